import numpy as np
import pytest

import robustsim as rs
from robustsim.simulate.streams import Purpose, stream
from tests.helpers import only, run, saved, synthetic_returns
from tests.models.solving import solve

RETURNS = synthetic_returns(80, 4, seed=2)
GROUP = {"groups": {"g": {"assets": ["A", "B"], "max_weight": 0.3}}}


@pytest.mark.parametrize(
    ("base", "keys"), [(rs.MeanVariance(), {}), (rs.MeanVariance(), GROUP), (rs.MeanRisk(), {}), (rs.RiskParity(), {})]
)
def test_it_is_the_mean_of_the_portfolios_of_the_resamples(base, keys):
    picks = np.sort((80 * stream(0, Purpose.BAG).random((5, 80))).astype(int))
    each = [solve(RETURNS.iloc[rows].set_axis(RETURNS.index), base, **keys)[0] for rows in picks]
    weights, outcome = solve(RETURNS, rs.Bagged(base=base, samples=5), **keys)
    assert weights == pytest.approx(np.mean(each, axis=0), abs=1e-6)
    assert outcome.metrics["solves"] == 1


def test_the_average_keeps_a_cap_on_the_risk_of_the_real_rows():
    _, outcome = solve(RETURNS, rs.Bagged(base=rs.MaxReturn(), samples=6), max_volatility=0.17)
    assert 0.15 < outcome.metrics["volatility"] * np.sqrt(252) <= 0.17 + 1e-8


def test_resamples_with_no_portfolio_are_never_dropped_in_silence():
    model, alone = rs.Bagged(base=rs.MaxSharpe(), samples=40), RETURNS[["A"]] - RETURNS["A"].mean()
    assert "the average is of the others" in solve(alone + 0.001, model)[1].warnings[0]
    with pytest.raises(rs.SolveError, match="of 40 resamples there is no portfolio"):
        solve(alone - 0.002, model)


def test_the_base_and_its_keys_come_from_the_command_line():
    keys = "model=bagged", "model.base.name=mean_risk", "model.base.risk=mad", "model.samples=3"
    weights = only(run(*saved(RETURNS), "study=optimize", *keys), "portfolio")["weight"]
    assert weights.to_numpy() == pytest.approx(solve(RETURNS, rs.Bagged(base=rs.MeanRisk(risk="mad"), samples=3))[0])


def test_what_the_base_cannot_use_is_refused():
    with pytest.raises(rs.InputError, match=r"model\.base=hrp has no use for uncertainty=box"):
        solve(RETURNS, rs.Bagged(base="hrp"), rs.Box())


@pytest.mark.long
def test_the_horse_race_runs_every_strategy_with_costs():
    summary = run("experiment=horse_race", *saved(synthetic_returns(66, 4) + 0.003), "study.window=60").summary
    assert summary["status"].tolist() == ["ok"] * 21
    assert not summary["solves_failed"].any()
