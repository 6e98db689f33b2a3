"""Returns of exactly low rank, where the optimum often has no risk at all and so sits at the apex of a cone."""

from itertools import product
from types import SimpleNamespace

import cvxpy as cp
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import linprog
from scipy.stats import norm

import robustsim as rs
from robustsim.estimate.moments import Moments, sample_estimate, thin_root
from robustsim.mandate.base import allowed_region
from robustsim.problems.problem import Limit
from robustsim.solvers.solver import Auto, Conic, Solver, Tally
from robustsim.uncertainty.base import NoUncertainty
from tests.helpers import run, saved, synthetic_returns

KINDS = ("rank 1", "rank 2", "rank 3", "wide", "twins", "hedge", "cash", "all constant")
MODELS = (rs.MeanVariance(tau=0), rs.MeanVariance(), rs.WorstCaseVaR(), rs.NormalCVaR(), rs.NormalCVaR(tau=30))
SETS = (
    NoUncertainty(),
    rs.Box(),
    rs.Budget(),
    rs.Polytope(),
    rs.Ellipsoid(),
    rs.Ellipsoid(shape="diagonal"),
    rs.CovarianceInterval(),
    rs.Joint(),
)


def low_rank_returns(kind, assets, seed):
    """The returns, and the few columns F for which the deviation of a portfolio x is exactly |F'x|."""
    random = np.random.default_rng(seed)
    rows = max(assets // 2, 2) if kind == "wide" else 60
    rank = int(kind[-1]) if kind.startswith("rank") else assets
    factors = random.normal(0, 0.01, (rows, rank))
    factors -= factors.mean(axis=0)
    loadings = random.normal(random.choice([0, 1]), 1, (rank, assets))
    means = random.normal(0.0005, 0.001, assets) * random.choice([0, 1, 1])
    if kind == "twins":
        loadings[:, 0], means[0] = loadings[:, 1], means[1]
    elif kind == "hedge":
        loadings[:, 0] = -loadings[:, 1:3].sum(axis=1)
    elif kind == "cash":
        loadings[:, 0] = 0
    elif kind == "all constant":
        loadings[:] = 0
    _, sizes, directions = np.linalg.svd(factors @ loadings / np.sqrt(rows - 1), full_matrices=False)
    return factors @ loadings + means, directions[sizes >= 1e-10 * sizes[0]].T * sizes[sizes >= 1e-10 * sizes[0]]


def plain_optimum(returns, factor, model, uncertainty, floor, most_loss):
    """The optimum, and the objective as a function. Written from the definitions, in percent, with no covariance."""
    x, shared, mean = cp.Variable(returns.shape[1]), cp.Variable(), 100 * returns.mean(axis=0)
    exposure, own = 100 * factor.T @ x, 100 * np.linalg.norm(factor, axis=1)
    errors, inflation = cp.multiply(own / np.sqrt(len(returns)), x), 1 + getattr(uncertainty, "beta", 0)
    deviation = np.sqrt(inflation) * cp.norm(exposure)
    match uncertainty:
        case rs.Box():
            doubt = cp.norm1(errors)
        case rs.Budget():
            doubt = 0.5 * cp.norm_inf(cp.multiply(mean, x))
        case rs.Polytope():
            doubt = cp.norm1(errors - shared) + np.sqrt(x.size) * cp.abs(shared)
        case rs.Ellipsoid(shape="diagonal"):
            doubt = 0.1 * cp.norm(cp.multiply(own, x))
        case rs.Ellipsoid() | rs.Joint():
            doubt = 0.1 * deviation
        case _:
            doubt = 0
    loss = doubt - mean @ x
    match model:
        case rs.MeanVariance():
            objective = inflation * cp.sum_squares(exposure) / 100 + model.tau * loss
        case rs.WorstCaseVaR():
            objective = np.sqrt(0.95 / 0.05) * deviation + loss
        case _:
            objective = norm.pdf(norm.ppf(0.05)) / 0.05 * deviation + (1 + model.tau) * loss
    sides = [cp.sum(x) == 1, x >= floor, *([] if most_loss is None else [loss <= 100 * most_loss])]

    def value(weights):
        x.value, values = weights, []
        for shared.value in (0, *errors.value) if isinstance(uncertainty, rs.Polytope) else (0,):  # least at a kink
            values.append(objective.value / 100)
        return min(values)

    return cp.Problem(cp.Minimize(objective), sides).solve(solver=cp.CLARABEL) / 100, value


def check(kind, assets, seed, model, uncertainty, floor, has_target):
    returns, factor = low_rank_returns(kind, assets, seed)
    moments = Moments.stack(tuple(map(str, range(assets))), [sample_estimate(returns)])
    goal = model.goal(SimpleNamespace(moments=moments), uncertainty)
    most_loss = goal.worst_loss.value(0, np.full(assets, 1 / assets)) + 1e-5 if has_target else None
    region = allowed_region([rs.Bounds(min_weight=floor)], moments.assets)
    problem = region.problem(goal.objective, Limit(goal.worst_loss, most_loss) if has_target else None)
    optimum, value = plain_optimum(returns, factor, model, uncertainty, floor, most_loss)
    for path in (Auto(), Conic()):
        (x,), errors = Solver(path, Tally()).solve(problem)
        assert not errors and problem.allows(0, x, 1e-7)
        assert not has_target or goal.worst_loss.value(0, x) <= most_loss + 1e-9
        assert value(x) == pytest.approx(optimum, rel=1e-6, abs=1e-9)


@settings(max_examples=50)
@given(
    st.sampled_from(KINDS),
    st.sampled_from([3, 8, 12, 40]),
    st.integers(0, 10**6),
    st.sampled_from(MODELS),
    st.sampled_from(SETS),
    st.sampled_from([0, -0.3, -2]),
    st.booleans(),
)
def test_both_paths_reach_the_optimum(kind, assets, seed, model, uncertainty, floor, has_target):
    check(kind, assets, seed, model, uncertainty, floor, has_target)


@pytest.mark.long
@pytest.mark.parametrize("kind", KINDS)
def test_every_model_and_set_reaches_the_optimum(kind):
    for seed, (model, uncertainty) in enumerate(product(MODELS, SETS)):
        check(kind, 12, seed, model, uncertainty, (0, -0.3, -2)[seed % 3], seed % 7 < 2)


@pytest.mark.parametrize(
    "case",
    [
        ("rank 3", 40, 22, rs.NormalCVaR(), rs.Joint(), 0, False),
        ("wide", 12, 80, rs.WorstCaseVaR(), rs.CovarianceInterval(), -0.3, False),
        ("rank 1", 12, 255, rs.MeanVariance(), rs.Joint(), -0.3, False),
        ("rank 1", 40, 408, rs.MeanVariance(tau=0), rs.Ellipsoid(), -2, True),
    ],
    ids=["long-only", "wide", "shorts", "many optima"],
)
def test_problems_that_stall_an_interior_point_method(case):
    check(*case)


@pytest.mark.parametrize("floor", [0, -0.5])
@pytest.mark.parametrize(
    "model", ["normal_cvar", "worst_case_var", pytest.param("mixture_cvar", marks=pytest.mark.long)]
)
def test_a_study_finds_the_best_riskless_portfolio(model, floor):
    """Risk costs far more than it earns here, so the optimum is that of a linear program over riskless portfolios."""
    random = np.random.default_rng(1)
    factors, loadings = 0.01 * random.standard_t(4, (200, 2)), random.normal(size=(2, 10))
    means = random.uniform(0, 1e-4, 10)
    returns = synthetic_returns(200, 10) * 0 + (factors - factors.mean(axis=0)) @ loadings + means
    best = linprog(-1e4 * means, A_eq=[*loadings, np.ones(10)], b_eq=[0, 0, 1], bounds=(floor, None))
    keys = f"model={model}", "uncertainty=none,joint", "solver=auto,conic"
    results = run(*saved(returns), "study=optimize", f"constraints.min_weight={floor}", *keys)
    assert len(results.summary) == 4
    for name in results.summary.index:
        np.testing.assert_allclose(results.table(name, "portfolio")["weight"], best.x, atol=1e-5)


@pytest.mark.parametrize(("kind", "rank"), [("rank 2", 2), ("wide", 3), ("twins", 7), ("hedge", 7), ("cash", 7)])
def test_thin_root_has_the_rank_and_spares_a_calm_asset(kind, rank):
    returns = low_rank_returns(kind, 8, 0)[0]
    calm = 1e-10 * np.random.default_rng(1).normal(size=(len(returns), int(kind != "wide")))
    covariance = np.cov(np.hstack([returns, calm]).T)
    root = thin_root(covariance)
    assert len(root) == rank + calm.shape[1]
    np.testing.assert_allclose(root.T @ root, covariance, rtol=1e-9, atol=1e-30)
