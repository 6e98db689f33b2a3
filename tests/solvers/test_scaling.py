"""The general path's optimum does not depend on the magnitude of the objective or of the constraints."""

import cvxpy as cp
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import robustsim as rs
from tests.helpers import only

pytestmark = pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")
NOISE = np.random.default_rng(0).normal(0, 1, (60, 5))
UNIT_RETURNS = NOISE * [1, 1.2, 0.8, 2, 1.5] + [0.1, 0.3, 0.05, 0.5, 0.2]
FIRST_ASSET_CAP = rs.CustomConstraint(target=lambda weights: weights[0] <= 0.1)


def optimize_weights(values, model, *constraints):
    returns = pd.DataFrame(values, pd.date_range("2000-01-31", periods=len(values), freq="ME")).add_prefix("A")
    return rs.optimize(returns, model, kind="returns", constraints=constraints).weights.to_numpy()


def solve_reference(objective, constrain):
    weights = cp.Variable(5, nonneg=True)
    problem = cp.Problem(cp.Minimize(objective(weights)), [cp.sum(weights) == 1, constrain(weights)])
    problem.solve(cp.CLARABEL, tol_gap_abs=1e-10, tol_gap_rel=1e-10, tol_feas=1e-10)
    return weights.value


@settings(max_examples=8)
@given(exponent=st.floats(-7, -1.5), perturbation=st.sampled_from([0, 1e-12, 1e-7]))
def test_an_objective_that_vanishes_at_equal_weights(exponent, perturbation):
    reference = 0.2 + perturbation * np.arange(-2, 3)
    active_rows = np.array([np.ones(5), np.eye(5)[0]])
    directions = np.linalg.solve(np.cov(NOISE.T), active_rows.T)
    expected = reference + directions @ np.linalg.solve(active_rows @ directions, [0, 0.1 - reference[0]])
    benchmark = rs.Reference(weights={f"A{index}": weight for index, weight in enumerate(reference)})
    actual = optimize_weights(NOISE * 10**exponent, rs.MinTrackingError(), FIRST_ASSET_CAP, benchmark)
    np.testing.assert_allclose(actual, expected, atol=1e-7)


CONSTRAINTS = {
    "quad_form": lambda weights, returns, scale: cp.quad_form(weights, np.cov(returns.T)) <= 0.5 * scale**2,
    "sum_squares": lambda weights, returns, scale: cp.sum_squares(cp.neg(returns @ weights)) <= 9 * scale**2,
    "norm": lambda weights, returns, scale: cp.norm(returns @ weights) <= 5.5 * scale,
    "huge_equality": lambda weights, returns, scale: np.arange(5) / scale**2 @ weights == 1.5 / scale**2,
}


@pytest.mark.parametrize("scale", [1e-2, 1e-6])
@pytest.mark.parametrize("name", CONSTRAINTS)
def test_a_custom_constraint_binds_at_any_scale(name, scale):
    constrain = CONSTRAINTS[name]
    expected = solve_reference(lambda x: -UNIT_RETURNS.mean(axis=0) @ x, lambda x: constrain(x, UNIT_RETURNS, 1))
    constraint = rs.CustomConstraint(target=constrain, params={"scale": scale})
    np.testing.assert_allclose(optimize_weights(UNIT_RETURNS * scale, rs.MaxReturn(), constraint), expected, atol=2e-5)


OBJECTIVES = {
    "tracking": lambda weights, returns: cp.quad_form(weights - 0.2, np.cov(returns.T)),
    "constant_term": lambda weights, returns: 0.01 + cp.quad_form(weights, np.cov(returns.T)),
    "cubic": lambda weights, returns: cp.sum(cp.power(cp.abs(returns @ weights), 3)),
}


@pytest.mark.parametrize("name", OBJECTIVES)
def test_a_tiny_custom_objective_has_the_same_optimum(name):
    expected = solve_reference(lambda x: OBJECTIVES[name](x, UNIT_RETURNS), lambda x: x[0] <= 0.1)
    actual = optimize_weights(UNIT_RETURNS * 1e-5, rs.CustomObjective(target=OBJECTIVES[name]), FIRST_ASSET_CAP)
    np.testing.assert_allclose(actual, expected, atol=5e-5)


def test_a_rule_is_projected_onto_a_tiny_volatility_cap():
    weights = optimize_weights(UNIT_RETURNS * 1e-7, rs.EqualWeight(), rs.MaxVolatility(limit=1.9e-7))
    assert np.std(UNIT_RETURNS @ weights, ddof=1) * 12**0.5 == pytest.approx(1.9, rel=1e-6)


def test_one_volatile_asset_does_not_hide_the_differences_between_the_others():
    values = NOISE * [1e-7, 2e-7, 1e-7, 0.05, 1.5e-7]
    pd.DataFrame(values, pd.date_range("2000-01-31", periods=60, freq="ME"), list("ABCDE")).to_csv("returns.csv")
    keys = "data=file data.path=returns.csv data.kind=returns data.unit=fraction cluster=serial tracking=none"
    results = rs.run(*keys.split(), "study=optimize", "solver=conic", "model.tau=0", "constraints.min_weight=-1")
    expected = np.linalg.solve(np.corrcoef(values.T), 1 / values.std(axis=0)) / values.std(axis=0)
    np.testing.assert_allclose(only(results, "portfolio")["weight"], expected / expected.sum(), atol=1e-5)


def test_kelly_on_tiny_returns_meets_its_first_order_conditions():
    values = 1e-5 * (UNIT_RETURNS - UNIT_RETURNS.mean(axis=0)) + 1e-10 * np.array([0.2, 0.5, 0.1, 0.9, 0.4])
    weights = optimize_weights(values, rs.Kelly(), rs.CustomConstraint(target=lambda weights: weights[0] == 0.1))
    gradient = np.mean(values / (1 + values @ weights)[:, None], axis=0)
    assert weights.min() > 0.01 and np.ptp(gradient[1:]) < 1e-15
