import cvxpy as cp
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import robustsim as rs
from tests.helpers import dated, run, saved, synthetic_returns
from tests.models.solving import solve
from tests.oracles.risks import cvar, least, measured, stated

RISKS = ["semivariance", "mad", "evar", "cdar", "max_drawdown"]
RETURNS = synthetic_returns(150, 6, seed=3)
ROWS = RETURNS.to_numpy()
HELD = dict.fromkeys(RETURNS, 1 / 6)
MANDATES = {
    "long": ({}, lambda x: [x >= 0, cp.sum(x) == 1]),
    "shorts and a group": (
        {"min_weight": -0.2, "max_leverage": 1.1, "groups": {"g": {"assets": ["A", "B"], "min_weight": 0.6}}},
        lambda x: [x >= -0.2, cp.sum(x) == 1, cp.norm1(x) <= 1.1, x[0] + x[1] >= 0.6],
    ),
    "turnover": (
        {"max_turnover": 0.05, "holdings": HELD},
        lambda x: [x >= 0, cp.sum(x) == 1, cp.norm1(x - 1 / 6) <= 0.1],
    ),
    "cash": ({"budget": (0.5, 1.2)}, lambda x: [x >= 0, cp.sum(x) >= 0.5, cp.sum(x) <= 1.2]),
}


@pytest.mark.parametrize("risk", RISKS)
@settings(max_examples=6)
@given(seed=st.integers(0, 999), assets=st.integers(1, 8), alpha=st.sampled_from([0.05, 0.13, 0.5]))
def test_both_paths_agree_and_their_value_is_the_measure(risk, seed, assets, alpha):
    returns, model = synthetic_returns(90, assets, seed), rs.MeanRisk(risk=risk, alpha=alpha, tau=0.02)
    values = []
    for conic in (False, True):
        weights, outcome = solve(returns, model, conic=conic)
        p = returns.to_numpy() @ weights
        assert outcome.metrics["risk"] == pytest.approx(measured(risk, p, alpha), rel=1e-7)
        assert outcome.metrics["objective"] == pytest.approx(outcome.metrics["risk"] - 0.02 * p.mean(), rel=1e-9)
        values.append(outcome.metrics["objective"])
    assert values[0] == pytest.approx(values[1], rel=1e-6, abs=1e-10)


@pytest.mark.parametrize("mandate", MANDATES)
@pytest.mark.parametrize("risk", RISKS)
def test_the_fast_optimum_is_that_of_a_plain_program(risk, mandate):
    (keys, sides), x = MANDATES[mandate], cp.Variable(6)
    _, outcome = solve(RETURNS, rs.MeanRisk(risk=risk, alpha=0.1), **keys)
    objective, own = stated(risk, 100 * ROWS @ x, 0.1)
    expected = (least(objective, own + sides(x)) / 100) ** (2 if risk == "semivariance" else 1)
    assert outcome.metrics["objective"] == pytest.approx(expected, rel=2e-6)
    assert outcome.metrics["solves_fast"] == 1


@pytest.mark.parametrize("mandate", MANDATES)
def test_kelly_has_the_highest_growth(mandate):
    (keys, sides), x = MANDATES[mandate], cp.Variable(6)
    weights, outcome = solve(8 * RETURNS, rs.Kelly(), **keys)
    assert outcome.metrics["objective"] == pytest.approx(np.log1p(8 * ROWS @ weights).mean(), rel=1e-12)
    assert outcome.metrics["objective"] == pytest.approx(
        -least(-cp.sum(cp.log1p(8 * ROWS @ x)), sides(x)) / 150, rel=1e-6
    )
    assert outcome.metrics["solves_fast"] == 1


def test_kelly_stakes_the_edge_on_a_coin():
    coin = dated(bet=[0.5] * 12 + [-0.5] * 8)
    (stake,), _ = solve(coin, rs.Kelly(), budget=(0, 5))
    assert stake == pytest.approx((0.6 - 0.4) / 0.5, abs=1e-7)


def test_evar_with_a_tail_of_under_one_row_is_the_worst_loss():
    weights, outcome = solve(RETURNS[:15], rs.MeanRisk(risk="evar"))
    x = cp.Variable(6)
    assert outcome.metrics["objective"] == pytest.approx(-(ROWS[:15] @ weights).min())
    assert outcome.metrics["objective"] == pytest.approx(
        least(cp.max(-ROWS[:15] @ x), [x >= 0, cp.sum(x) == 1]), abs=1e-7
    )
    assert any("too few" in warning for warning in outcome.warnings)


@pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")
@pytest.mark.parametrize("risk", RISKS)
def test_a_rolling_solve_matches_a_cold_one(risk):
    model = rs.MeanRisk(risk=risk, alpha=0.1)
    result = rs.backtest(RETURNS, model, window=120)
    assert result.metrics["solves_fast"] == 30
    cold = solve(RETURNS[-121:-1], model)[1].metrics["objective"]
    assert measured(risk, ROWS[-121:-1] @ result.weights.iloc[-1].to_numpy(), 0.1) == pytest.approx(cold, rel=1e-7)


def test_the_wasserstein_objective_is_reached_by_moving_the_tail():
    radius, alpha, tau = 3e-4, 0.1, 0.5
    weights, outcome = solve(RETURNS, rs.ExpectedShortfall(alpha=alpha, tau=tau), rs.Wasserstein(radius=radius))
    moved = ROWS.copy()
    moved[np.argmin(ROWS @ weights), np.argmax(weights)] -= radius * len(ROWS)
    p, x = moved @ weights, cp.Variable(6)
    assert outcome.metrics["objective"] == pytest.approx(cvar(-p, alpha) - tau * p.mean(), rel=1e-9)
    nominal = stated("cvar", ROWS @ x, alpha)[0] - tau * ROWS.mean(axis=0) @ x
    plain = least(100 * (nominal + radius * (1 / alpha + tau) * cp.max(x)), [x >= 0, cp.sum(x) == 1]) / 100
    assert outcome.metrics["objective"] == pytest.approx(plain, rel=1e-6)


def test_a_wide_wasserstein_ball_gives_equal_weights_with_no_tau_and_no_warning():
    weights, outcome = solve(RETURNS, rs.ExpectedShortfall(), rs.Wasserstein(radius=0.1))
    assert weights == pytest.approx(np.full(6, 1 / 6), abs=1e-8)
    assert not outcome.warnings


@pytest.mark.long
def test_resampled_scenarios_are_weighted_as_if_repeated():
    keys = "study=bootstrap", "study.resample=scenarios", "study.replicates=4", "model=mean_risk"
    summary = run(*saved(RETURNS), *keys, "model.risk=semivariance,mad,evar", "solver=auto,conic").summary
    spreads = summary.groupby("model.risk")["objective_se"]
    assert spreads.min().to_numpy() == pytest.approx(spreads.max().to_numpy(), rel=1e-4)


@pytest.mark.parametrize(
    ("model", "keywords", "message"),
    [
        (rs.MeanRisk(risk="cdar"), {"scenarios": rs.Normal()}, "in their order, so scenarios=normal"),
        (rs.MeanRisk(), {"uncertainty": rs.Wasserstein()}, "cannot use uncertainty=wasserstein"),
        (rs.Kelly(), {"uncertainty": rs.Box()}, "no use for uncertainty=box"),
    ],
)
def test_refusals(model, keywords, message):
    with pytest.raises(rs.InputError, match=message):
        rs.optimize(RETURNS, model, **keywords)


def test_keys_of_another_risk_draw_a_warning():
    _, outcome = solve(RETURNS, rs.MeanRisk(risk="mad", alpha=0.2, threshold="zero"))
    assert [warning.split()[0] for warning in outcome.warnings] == ["model.alpha", "model.threshold"]
