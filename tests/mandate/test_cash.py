"""Budgets other than 1: the optimum against plain formulations, and what cash adds to each reported figure."""

import cvxpy as cp
import numpy as np
import pandas as pd
import pytest

import robustsim as rs
from tests.helpers import only, run, saved, synthetic_returns

pytestmark = pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")
RETURNS = synthetic_returns(120, 5, seed=3)
YEARLY = 0.1
RATE = 1.1 ** (1 / 252) - 1
MEAN, COVARIANCE = RETURNS.mean().to_numpy(), RETURNS.cov().to_numpy()
FACES = [rs.Face(weights={asset: 1}, min=mean - 2e-4, max=mean + 1) for asset, mean in RETURNS.mean().items()]


def optimum(model, budget, *constraints, returns=RETURNS, risk_free=YEARLY, **parts):
    constraints = [rs.NetExposure(budget=budget), *constraints]
    return rs.optimize(returns, model, constraints=constraints, risk_free=risk_free, kind="returns", **parts)


def test_free_borrowing_gives_the_tangency_portfolio():
    weights = optimum(rs.MeanVariance(tau=0.1), (-10, 10), rs.Bounds(min_weight=-10)).weights
    np.testing.assert_allclose(weights, 0.05 * np.linalg.solve(COVARIANCE, MEAN - RATE), atol=1e-6)


def test_a_neutral_book_has_its_closed_form():
    weights = optimum(rs.MeanVariance(tau=0.1), 0, rs.Bounds(min_weight=-10)).weights
    by_mean, by_one = np.linalg.solve(COVARIANCE, MEAN), np.linalg.solve(COVARIANCE, np.ones(5))
    np.testing.assert_allclose(weights, 0.05 * (by_mean - by_one * by_mean.sum() / by_one.sum()), atol=1e-6)


@pytest.mark.parametrize(
    ("model", "uncertainty"),
    [
        (rs.MeanVariance(tau=0.1), rs.Box(width="mean", radius=0.3)),
        (rs.MeanVariance(tau=0.1), rs.Budget(radius=0.3)),
        (rs.NormalCVaR(tau=20), rs.Ellipsoid(radius=0.02)),
        (rs.WorstCaseVaR(min_return=5e-4), None),
        (rs.ExpectedShortfall(min_return=5e-4), None),
        (rs.Protection(aversion=0.03), None),
    ],
    ids=repr,
)
def test_models_judge_returns_in_excess_of_the_rate(model, uncertainty):
    with_rate = optimum(model, (0.2, 1.3), uncertainty=uncertainty)
    excess = optimum(model, (0.2, 1.3), returns=RETURNS - RATE, risk_free=0.0, uncertainty=uncertainty)
    np.testing.assert_allclose(with_rate.weights, excess.weights, atol=2e-6)
    signs = {"mean_return": 1, "worst_mean_return": 1, "estimated_mean_return": 1, "protection_level": 1}
    for name, sign in (signs | {"var": -1, "cvar": -1, "sample_cvar": -1, "mean_to_volatility": 0}).items():
        if name in excess.metrics:
            assert with_rate.metrics[name] == pytest.approx(excess.metrics[name] + sign * RATE, abs=1e-7), name


def test_faces_over_the_means_bound_total_returns():
    weights = optimum(rs.MeanVariance(tau=0.05), (0, 3), uncertainty=rs.Polytope(faces=FACES)).weights
    x = cp.Variable(5, nonneg=True)
    cp.Problem(cp.Minimize(1e4 * (cp.quad_form(x, COVARIANCE) - 0.05 * (MEAN - 2e-4 - RATE) @ x))).solve(cp.CLARABEL)
    np.testing.assert_allclose(weights, x.value, atol=1e-5)


def test_cash_earns_the_rate_known_at_the_decision():
    rates = pd.Series(np.where(np.arange(120) < 100, 0.0, YEARLY), RETURNS.index)
    portfolio = optimum(rs.MeanVariance(tau=0, min_return=2e-4), (0, 1), risk_free=rates)
    weights, metrics = portfolio.weights.to_numpy(), portfolio.metrics
    assert (MEAN - RATE) @ weights == pytest.approx(2e-4, rel=1e-5)
    assert metrics["cash"] == pytest.approx(1 - weights.sum()) and metrics["cash"] > 0.3
    assert metrics["mean_return"] == pytest.approx(2e-4 + RATE, rel=1e-5)
    excess = metrics["mean_return"] - metrics["riskless_return"]
    assert metrics["mean_to_volatility"] == pytest.approx(excess / metrics["volatility"])


def test_cash_compounds_over_the_rows_of_a_scenario():
    scenarios = rs.IidBootstrap(count=400, horizon=5)
    whole, half = (optimum(rs.ExpectedShortfall(tau=1), budget, scenarios=scenarios) for budget in (1, 0.5))
    np.testing.assert_allclose(half.weights, whole.weights / 2, atol=1e-7)
    for name, sign in (("mean_return", 1), ("worst_mean_return", 1), ("cvar", -1), ("sample_cvar", -1)):
        assert half.metrics[name] == pytest.approx((whole.metrics[name] + sign * ((1 + RATE) ** 5 - 1)) / 2), name


@pytest.mark.parametrize("model", [rs.MeanVariance(tau=0.05), rs.ExpectedShortfall(tau=25)], ids=repr)
def test_a_backtest_decides_on_each_dates_own_rate(model):
    rates = pd.Series(np.linspace(0, 0.1, 120), RETURNS.index)
    keys = {"constraints": [rs.NetExposure(budget=(0.2, 1.2))], "kind": "returns"}
    weights = rs.backtest(RETURNS, model, window=80, rebalance=10, risk_free=rates, **keys).weights
    assert weights.sum(axis=1).max() > 0.3
    for date, decided in weights.iterrows():
        last_earned = rates.shift()[date]  # a row earns the yearly rate that was quoted before it
        excess = RETURNS[:date].tail(80) - ((1 + last_earned) ** (1 / 252) - 1)
        np.testing.assert_allclose(decided, rs.optimize(excess, model, **keys).weights, atol=1e-6)


def test_a_budget_of_1_changes_no_bit():
    plain = rs.optimize(RETURNS, rs.NormalCVaR(), risk_free=YEARLY, kind="returns")
    assert optimum(rs.NormalCVaR(), 1).metrics == plain.metrics


def test_an_optimum_of_all_cash_is_said():
    with pytest.warns(rs.RobustsimWarning, match="nothing but cash"):
        portfolio = optimum(rs.MeanVariance(tau=0), (0, 1))
    assert not portfolio.weights.any() and portfolio.metrics["mean_return"] == pytest.approx(RATE)


def test_rules_share_out_the_budget_and_own_weights_keep_it():
    np.testing.assert_allclose(optimum(rs.EqualWeight(), (0.2, 0.8)).weights, 0.16)
    neutral = rs.Custom(target=lambda returns: {"A": 0.5, "B": -0.5})
    np.testing.assert_array_equal(optimum(neutral, 0, rs.Bounds(min_weight=-1)).weights, [0.5, -0.5, 0, 0, 0])
    with pytest.raises(rs.StrategyError, match=r"sum to 0\. They must sum to 0\.5"):
        optimum(neutral, 0.5, rs.Bounds(min_weight=-1))


@pytest.mark.parametrize(
    ("study", "metric", "score"),
    [
        (("study=stress", "study.paths=50", "study.horizon=3"), "stressed_mean", "mean_to_volatility"),
        (("study=frontier", "study.samples=3"), "actual_mean", "actual_mean_to_volatility"),
        (("study=bootstrap", "study.replicates=5"), "mean_return_low", "mean_to_volatility"),
    ],
)
def test_half_in_cash_earns_half_the_return_and_half_the_rate(study, metric, score):
    keys = *saved(RETURNS), "data.kind=returns", f"data.risk_free={YEARLY}", "model=equal_weight"
    summary = run(*keys, *study, "constraints.budget=1,0.5").summary.set_index("constraints.budget")
    rate = (1 + RATE) ** (3 if "study=stress" in study else 1) - 1
    assert summary[metric][0.5] == pytest.approx((summary[metric][1] + rate) / 2)
    assert summary[score][0.5] == pytest.approx(summary[score][1])


def test_a_frontier_is_scored_without_its_points_in_cash():
    keys = *saved(RETURNS), "data.kind=returns", "model=mean_variance", "constraints.budget=[0,1]", "study=frontier"
    summary = run(*keys, "study.samples=3", "study.tradeoffs=[0,0.1],[0.1]").summary
    with_cash, without = summary["actual_mean_to_volatility"]
    assert with_cash == pytest.approx(without)


def test_a_backtest_holds_cash_at_the_rate():
    keys = {"window": 60, "risk_free": YEARLY, "kind": "returns"}
    half = rs.backtest(RETURNS, rs.EqualWeight(), constraints=[rs.NetExposure(budget=0.5)], **keys)
    np.testing.assert_allclose(half.returns, (RETURNS[60:].mean(axis=1) + RATE) / 2)


def test_weights_above_1_make_sense_under_a_larger_budget():
    keys = "study=optimize", "constraints.budget=2", "constraints.max_weight=1.2", "model.tau=100"
    results = run(*saved(RETURNS), "data.kind=returns", *keys)
    assert only(results, "portfolio")["weight"].max() == pytest.approx(1.2)
    assert "changes nothing" not in str(results.summary["warnings"].iloc[0])


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (("constraints.budget=0",), "holds nothing without shorts"),
        (("constraints.budget=[1,0.5]",), "low end first"),
        (("constraints.budget=80",), r"write 0\.8"),
        (("constraints.budget=0.5", "constraints.min_weight=0.2"), r"above constraints\.budget=0\.5"),
        (("constraints.max_leverage=0.8",), r"max_leverage by 0\.2 to 1, or constraints\.budget by 0\.2 to 0\.8"),
        (("constraints.budget=0", "constraints=long_short", "model=equal_weight"), "shares out a positive sum"),
        (("constraints.budget=0.5", "model=tree"), "model=tree invests all its wealth"),
        (("constraints.budget=0.5", "model=protection", "study=protection"), "study=protection cannot take"),
    ],
)
def test_budgets_without_meaning_are_refused(keys, message):
    with pytest.raises(rs.InputError, match=message):
        run(*saved(RETURNS), "data.kind=returns", "study=optimize", *keys)
