import cvxpy as cp
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import robustsim as rs
from tests.helpers import synthetic_returns
from tests.models.solving import solve
from tests.oracles.risks import least, measured, stated

RETURNS = synthetic_returns(150, 6, seed=3) + 0.001
ROWS, MEAN, COVARIANCE = RETURNS.to_numpy(), RETURNS.mean().to_numpy(), RETURNS.cov().to_numpy()


@pytest.mark.parametrize("cap", [None, 0.25])
@pytest.mark.parametrize("risk", ["volatility", "cvar", "semivariance", "mad", "evar", "cdar", "max_drawdown"])
def test_the_ratio_is_that_of_the_homogeneous_program(risk, cap):
    weights, outcome = solve(RETURNS, rs.MaxSharpe(risk=risk, alpha=0.1), rate=0.05, max_weight=cap)
    rate, y, p = outcome.metrics["riskless_return"], cp.Variable(6, nonneg=True), ROWS @ weights
    objective, sides = stated(risk, ROWS @ y, 0.1)
    best = 1 / least(objective, [*sides, (MEAN - rate) @ y == 1, y <= (cap or 1) * cp.sum(y)])
    borne = measured(risk, p, 0.1) ** (0.5 if risk == "semivariance" else 1)
    assert rate > 0
    assert outcome.metrics["objective"] == pytest.approx((p.mean() - rate) / borne, rel=1e-7)
    assert outcome.metrics["objective"] == pytest.approx(best, rel=1e-5)
    assert outcome.metrics["solves_fast"] == outcome.metrics["solves"] == 1


def test_with_free_shorts_it_is_the_tangency_portfolio():
    tangency = np.linalg.solve(COVARIANCE, MEAN)
    assert solve(RETURNS, rs.MaxSharpe(), min_weight=-10)[0] == pytest.approx(tangency / tangency.sum(), abs=1e-6)


@pytest.mark.parametrize("uncertainty", [rs.Box(radius=0.5), rs.Ellipsoid(radius=0.05, shape="diagonal")])
def test_the_robust_ratio_takes_the_worst_mean(uncertainty):
    y, deviations = cp.Variable(6, nonneg=True), np.sqrt(np.diag(COVARIANCE))
    error = deviations @ y / np.sqrt(150) if uncertainty.name == "box" else cp.norm(cp.multiply(deviations, y))
    best = 1 / least(stated("volatility", ROWS @ y)[0], [MEAN @ y - uncertainty.radius * error >= 1])
    assert solve(RETURNS, rs.MaxSharpe(), uncertainty)[1].metrics["objective"] == pytest.approx(best, rel=1e-6)


def test_a_set_shaped_like_the_covariance_keeps_the_weights_and_says_so():
    plain, nominal = solve(RETURNS, rs.MaxSharpe())
    weights, robust = solve(RETURNS, rs.MaxSharpe(), rs.Ellipsoid(radius=0.03))
    assert weights == pytest.approx(plain, abs=1e-6)
    assert robust.metrics["objective"] == pytest.approx(nominal.metrics["objective"] - 0.03)
    assert "keeps their order" in robust.warnings[0]


@settings(max_examples=10)
@given(
    seed=st.integers(0, 999), assets=st.integers(1, 12), model=st.sampled_from([rs.MaxSharpe, rs.MaxDiversification])
)
def test_both_paths_agree(seed, assets, model):
    returns = synthetic_returns(60, assets, seed) + 0.006
    (fast, ours), (general, theirs) = solve(returns, model()), solve(returns, model(), conic=True)
    assert fast == pytest.approx(general, abs=1e-4)
    assert ours.metrics["objective"] == pytest.approx(theirs.metrics["objective"], rel=1e-8)


def test_every_holding_of_the_most_diversified_portfolio_is_equally_correlated_with_it():
    weights, outcome = solve(RETURNS, rs.MaxDiversification())
    correlations = RETURNS.corrwith(RETURNS @ weights).to_numpy()
    assert correlations[weights > 0] == pytest.approx(1 / outcome.metrics["objective"])


def test_only_the_dates_with_no_positive_mean_fail():
    returns = RETURNS[:60] + np.where(np.arange(60) < 30, 0.01, -0.02)[:, None]
    with pytest.raises(rs.SolveError, match="no allowed portfolio has a mean above the riskless rate"):
        solve(returns[30:], rs.MaxSharpe())
    with pytest.warns(rs.RobustsimWarning):
        metrics = rs.backtest(returns, rs.MaxSharpe(), window=20, on_failure="hold", kind="returns").metrics
    hopeless = (returns.rolling(20).mean().max(axis=1)[19:-1] <= 0).sum()
    assert 0 < metrics["solves_failed"] == hopeless < metrics["solves"] == 40


def test_a_riskless_gain_has_no_best_ratio():
    with pytest.raises(rs.SolveError, match="gains and has no risk"):
        solve(RETURNS.assign(cash=1e-4), rs.MaxSharpe())


def test_a_trading_cost_comes_off_the_mean():
    held = np.full(6, 1 / 6)
    weights, outcome = solve(RETURNS, rs.MaxSharpe(), holdings=dict(zip(RETURNS, held, strict=True)), trade_cost=1e-4)
    y = cp.Variable(6, nonneg=True)
    best = 1 / least(stated("volatility", ROWS @ y)[0], [MEAN @ y - 1e-4 * cp.norm1(y - held * cp.sum(y)) >= 1])
    assert outcome.metrics["objective"] == pytest.approx(best, rel=1e-6)
    assert np.abs(weights - held).sum() < np.abs(solve(RETURNS, rs.MaxSharpe())[0] - held).sum()


@pytest.mark.parametrize(
    ("model", "keys", "message"),
    [
        (rs.MaxSharpe(), {"budget": (0, 1)}, r"cannot use constraints.budget=\[0,1\]"),
        (rs.MaxSharpe(risk="mad"), {"uncertainty": rs.Joint()}, "cannot use uncertainty=joint"),
        (rs.MaxDiversification(), {"l2_penalty": 1}, "has no mean"),
    ],
)
def test_refusals(model, keys, message):
    with pytest.raises(rs.InputError, match=message):
        solve(RETURNS, model, **keys)


def test_the_highest_return_under_a_cap_lies_on_the_frontier():
    efficient, outcome = solve(RETURNS, rs.MeanVariance(tau=0.05))
    cap = outcome.metrics["volatility"] * np.sqrt(252)
    assert solve(RETURNS, rs.MaxReturn(), max_volatility=cap)[0] == pytest.approx(efficient, abs=1e-5)
    assert "no cap on its risk" in solve(RETURNS, rs.MaxReturn())[1].warnings[0]


def test_tracking_follows_the_reference_as_far_as_it_may():
    reference = {"A": 0.7, "B": 0.3}
    assert solve(RETURNS, rs.MinTrackingError(), reference=reference)[0][:2] == pytest.approx([0.7, 0.3], abs=1e-6)
    _, outcome = solve(RETURNS, rs.MinTrackingError(), reference=reference, max_weight=0.4)
    x = cp.Variable(6, nonneg=True)
    active = stated("volatility", 100 * (ROWS @ x - ROWS[:, :2] @ [0.7, 0.3]))[0]
    assert outcome.metrics["objective"] == pytest.approx(least(active, [cp.sum(x) == 1, x <= 0.4]) / 100, rel=1e-6)
