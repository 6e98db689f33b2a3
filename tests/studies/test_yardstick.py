"""One horizon and one yardstick, net of the riskless rate."""

import cvxpy as cp
import numpy as np
import pandas as pd
import pytest

import robustsim as rs
from robustsim.simulate.laws import Resampled
from robustsim.simulate.streams import Purpose, stream
from tests.helpers import only, run, saved, synthetic_returns

RETURNS = synthetic_returns(150, 4)
PINNED = [rs.Bounds(min_weight=0.25)]


def test_the_same_weights_score_the_same_under_any_estimator_and_law():
    held, cash = RETURNS.mean(axis=1), 1.05 ** (1 / 252) - 1
    for keys in (
        {"estimator": rs.WorstCaseEllipsoid(), "scenarios": rs.Normal(count=500)},
        {"estimator": rs.BlackLitterman(), "scenarios": rs.StudentT(count=500, dof=3)},
        {},
    ):
        portfolio = rs.optimize(RETURNS, rs.ExpectedShortfall(), constraints=PINNED, risk_free=0.05, **keys)
        metrics, table = portfolio.metrics, portfolio.table
        assert metrics["mean_to_volatility"] == pytest.approx((held.mean() - cash) / held.std())
        assert metrics["sample_cvar"] == pytest.approx(
            -(held.nsmallest(7).sum() + held.nsmallest(8).iloc[-1] / 2) / 7.5
        )
        assert metrics["estimated_mean_return"] == pytest.approx(table["mean"].mean())
        np.testing.assert_allclose(table["marginal_sharpe"], (table["mean"] - cash) / table["marginal_cvar"])


def test_undated_rows_take_their_pace_from_a_keyword():
    metrics = rs.optimize(RETURNS.reset_index(drop=True), rs.EqualWeight(), risk_free=0.21, periods_per_year=2).metrics
    assert metrics["riskless_return"] == pytest.approx(0.1)


@pytest.mark.parametrize("study", ["optimize", "bootstrap study.replicates=3", "frontier study.samples=3", "stress"])
def test_no_leader_that_earns_less_than_cash_is_praised(study):
    keys = *saved(RETURNS), *f"study={study}".split(), "model=equal_weight", "data.risk_free=0,0.9"
    praised, poor = sorted(run(*keys).verdicts, key=lambda verdict: "none earns more than cash" in verdict)
    praise = "has a mean over volatility of" if study.startswith(("optimize", "bootstrap")) else "has the highest"
    assert praise in praised and "none earns more than cash" not in praised
    assert "none earns more than cash" in poor and praise not in poor and "has the highest" not in poor


def test_a_frontier_is_net_of_the_rate():
    keys = "study=frontier", "study.samples=2", "model=equal_weight", "data.risk_free=0.05"
    held, summary = RETURNS.mean(axis=1), run(*saved(RETURNS), *keys).summary
    assert summary["actual_mean_to_volatility"].item() == pytest.approx(
        (held.mean() + 1 - 1.05 ** (1 / 252)) / held.std()
    )


def test_rounded_prices_of_constant_growth_have_no_ratio():
    prices = pd.DataFrame({"A": 100 * 1.0004 ** np.arange(150)}, RETURNS.index).round(6)
    keys = "study=optimize,frontier", "study.samples=2", "model=equal_weight"
    results = run(*saved(prices), *keys)
    assert all("none has a defined mean over volatility" in verdict for verdict in results.verdicts)
    assert "rounding alone" in results.summary["warnings"].iloc[0]


def test_a_perfect_hedge_has_no_ratio():
    hedged = pd.DataFrame({"A": RETURNS["A"], "B": 0.001 - RETURNS["A"] / 3})
    with pytest.warns(rs.RobustsimWarning):
        portfolio = rs.optimize(hedged, rs.MeanVariance(tau=0))
    assert np.isnan(portfolio.metrics["mean_to_volatility"]) and portfolio.table["variance_share"].isna().all()


@pytest.mark.parametrize("radius", [0, 0.05])
def test_risk_and_mean_cover_the_same_horizon(radius):
    sample, scenarios = RETURNS.to_numpy(), rs.IidBootstrap(horizon=12, count=600)
    drawn = Resampled(sample, 1, 12).draw(600, stream(0, Purpose.SCENARIOS))
    x, var = cp.Variable(4, nonneg=True), cp.Variable()
    error = radius * cp.norm(np.linalg.cholesky(RETURNS.cov()).T @ x)
    mean = ((1 + sample.mean(axis=0)) ** 12 - 1) @ x - 12 * error
    problem = cp.Problem(cp.Minimize(var + cp.mean(cp.pos(-drawn @ x - var)) / 0.05 - 3 * mean), [cp.sum(x) == 1])
    problem.solve(cp.CLARABEL)
    keys = {"uncertainty": rs.Ellipsoid(radius=radius), "scenarios": scenarios}
    metrics = rs.optimize(RETURNS, rs.ExpectedShortfall(tau=3), **keys).metrics
    assert metrics["objective"] == pytest.approx(problem.value, abs=1e-7)
    assert metrics["objective"] == pytest.approx(metrics["cvar"] - 3 * metrics["worst_mean_return"])
    assert metrics["solves_fast"] == 1 or radius


def test_reported_figures_cover_the_horizon_and_the_target_stays_per_row():
    target, laws = 0.99 * RETURNS.mean().max(), [rs.IidBootstrap(horizon=12, count=500)] * 2
    model = rs.ExpectedShortfall(min_return=target)
    portfolio = rs.optimize(RETURNS, model, scenarios=rs.WorstOf(laws=laws), risk_free=0.05)
    held = Resampled(RETURNS.to_numpy(), 1, 12).draw(100_000, np.random.default_rng(0)) @ portfolio.weights.to_numpy()
    assert RETURNS.mean() @ portfolio.weights == pytest.approx(target)
    assert portfolio.metrics["mean_return"] == pytest.approx(held.mean(), abs=4 * held.std() / 316)
    assert portfolio.metrics["volatility"] == pytest.approx(held.std(), rel=0.012)
    assert portfolio.metrics["riskless_return"] == pytest.approx(1.05 ** (12 / 252) - 1)


@pytest.mark.parametrize(
    ("keys", "groups"),
    [
        ("study=optimize estimator=sample,ledoit_wolf model.tau=0,1", 1),
        ("study=optimize study.alpha=0.05,0.1", 2),
        ("study=optimize model=expected_shortfall scenarios=bootstrap scenarios.count=200 scenarios.horizon=1,3", 2),
        ("study=bootstrap study.replicates=3 study.resample=auto,history,draws", 2),
        ("study=frontier study.samples=2 study.rows=30,60", 2),
        ("study=stress study.paths=20 study.mean=0,-1 model.tau=0,1", 2),
        ("study=protection model=protection model.aversion=inf study.horizons=[10],[20]", 2),
        ("study=tree study.trees=2 model=tree model.branching=[2] uncertainty=tree model.target=1.1,1.2", 2),
    ],
)
def test_only_measures_of_one_meaning_are_ranked_together(keys, groups):
    assert len(run(*saved(RETURNS), *keys.split()).verdicts) == groups


def test_a_lead_within_simulation_error_is_said_to_be():
    keys = *saved(RETURNS), "study=stress", "study.skews=[]", "study.kurtoses=[]", "study.deviations=[]"
    assert "do not set it apart from 1" in run(*keys, "model.tau=0,0.001").verdicts[0]
    assert "set it apart" not in run(*keys, "model.tau=0,100", "study.deviation=0.01").verdicts[0]


def test_robustness_is_credited_only_where_the_spread_fell():
    keys = "data=var", "scenarios=var", "study=tree", "model=tree", "model.branching=[6]", "uncertainty=tree"
    idle = run(*keys, "study.trees=4", "uncertainty.radius=0,0.001", "uncertainty.theta=0")
    assert "simulation error in none" in idle.verdicts[0]
    large = run(*keys, "study.trees=12", "uncertainty.radius=0.1", "uncertainty.theta=0.1")
    assert "simulation error in 1. " in large.verdicts[0]
    assert f"changes by -{large.summary['spread_fall'].item():.2%}" in large.verdicts[0]


def test_worst_wealth_is_the_least_within_the_sets():
    keys = "data=var", "scenarios=var", "study=optimize", "model=tree", "model.branching=[4]", "uncertainty=tree"
    pinned = "constraints.min_weight=0.25", "uncertainty.radius=0,0.1"
    nominal, robust = run(*keys, *pinned).summary["worst_wealth"]
    assert robust == pytest.approx(nominal - 0.1 * np.linalg.norm([0.25] * 4))
    assert nominal == pytest.approx(only(run(*keys, pinned[0], "uncertainty.radius=0"), "nodes")["wealth"].min())
