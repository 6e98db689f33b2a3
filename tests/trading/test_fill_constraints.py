"""Fills that differ from their targets keep the constraints."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linprog

import robustsim as rs
from robustsim.trading.fill_constraints import STRICT, FillConstraints, project_fill
from robustsim.trading.fills import fill
from tests.helpers import synthetic_returns

pytestmark = pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")
ASSETS = tuple("ABCDEFGH")


@given(st.integers(0, 10**6), st.booleans())
def test_net_exposure_of_a_fill_is_between_its_start_and_its_target(seed, has_same_budget):
    rng = np.random.default_rng(seed)
    (current, target), is_quoted, filled = rng.normal(0.1, 0.4, (2, 6)), rng.random(6) < 0.7, np.empty(6)
    target += has_same_budget * (current.mean() - target.mean())
    fill(current, target, np.ones(6, dtype=bool), is_quoted, np.inf, filled)
    low, high = sorted([current.sum(), target.sum()])
    assert low - 1e-11 <= filled.sum() <= high + 1e-11


@given(st.integers(0, 10**6))
def test_fill_is_feasible_whenever_a_linear_program_finds_one(seed):
    rng = np.random.default_rng(seed)
    target, betas = rng.dirichlet(np.ones(8)), rng.normal(1, 0.2, 8)
    current = 0.8 * target + 0.2 * rng.dirichlet(np.ones(8))
    max_traded = rng.uniform(0.3, 1) * np.abs(target - current).sum()
    rows, cap = np.array([betas, np.arange(8) < 3]), target.max()
    bounds = rows @ target + rng.uniform(0, 0.005, 2)
    constraints = (
        rs.Bounds(max_weight=cap),
        rs.Exposure(loadings=dict(zip(ASSETS, betas, strict=True)), max=bounds[0]),
        rs.Group(assets=ASSETS[:3], max_weight=bounds[1]),
    )
    filled, is_quoted = np.empty(8), np.ones(8, dtype=bool)
    fill(current, target, rng.random(8) < 0.6, is_quoted, max_traded, filled)
    fill_constraints = FillConstraints.from_constraints(constraints, ASSETS)
    project_fill(fill_constraints, current, target, is_quoted, max_traded, STRICT, filled)

    signs, box = np.sign(target - current), np.minimum(np.sort([current, target], axis=0).T, cap)
    least_trade = linprog(signs, rows, bounds, np.ones((1, 8)), [1], box).fun - signs @ current
    assert filled.sum() == pytest.approx(1, abs=1e-9)
    assert np.abs(filled - current).sum() <= max_traded + 1e-9
    if least_trade < max_traded - 1e-6:
        assert np.all(rows @ filled <= bounds + 1e-9) and filled.max() <= cap + 1e-9
    else:
        assert np.all(rows @ filled <= np.maximum(bounds, rows @ current) + 1e-9)


@pytest.mark.parametrize("lag", [1, 2, 5])
@pytest.mark.parametrize("budget", [1, 0])
def test_long_short_backtest_keeps_its_budget_and_turnover(lag, budget):
    returns = 4 * synthetic_returns(150, 8, freq="ME")
    constraints = rs.NetExposure(budget=budget), rs.Bounds(min_weight=-1), rs.Turnover(limit=0.1), rs.Leverage(limit=2)
    model = rs.MeanVariance(tau=0 if budget else 0.02)
    weights = rs.backtest(
        returns, model, constraints=constraints, window=30, lag=lag, kind="returns"
    ).weights.to_numpy()
    holding_returns = returns.to_numpy()[30 + lag : -1]
    drifted = weights[:-1] * (1 + holding_returns) / (1 + np.sum(weights[:-1] * holding_returns, axis=1, keepdims=True))
    np.testing.assert_allclose(weights.sum(axis=1), budget, atol=1e-7)
    assert np.abs(weights[1:] - drifted).sum(axis=1).max() / 2 == pytest.approx(0.1, abs=1e-7)


@pytest.mark.parametrize(("max_turnover", "is_violated"), [(0.02, True), (0.5, False)])
def test_bound_violations_after_a_lagged_fill_are_counted(max_turnover, is_violated):
    returns = synthetic_returns(40, 4, freq="ME") / 10
    returns["A"] += 0.01
    returns.iloc[-1] = 0
    returns.iloc[-2, 0] = 0.5  # between the last decision and its fill
    constraints = rs.Bounds(max_weight=0.3), rs.Turnover(limit=max_turnover)
    result = rs.backtest(returns, rs.MeanVariance(tau=1), constraints=constraints, window=30, lag=1, kind="returns")
    assert (result.weights["A"] > 0.301).sum() == is_violated
    assert any("After 1 trade the weights violated" in warning for warning in result.warnings) == is_violated
