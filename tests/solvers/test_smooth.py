import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import robustsim as rs
from robustsim.problems import terms
from robustsim.problems.problem import Limit, Problem
from robustsim.solvers import conic, newton
from robustsim.solvers.smooth import SmoothSolver
from robustsim.solvers.solver import MAX_GAP
from tests.helpers import only, run, saved, synthetic_returns


def random_problem(seed, assets, root, maxima, bounds, target):
    random = np.random.default_rng(seed)
    samples = random.normal(0.003, 0.02, (3, 3 * assets + 5, assets)) + random.normal(0, 0.02, (3, 3 * assets + 5, 1))
    covariance = np.array([np.atleast_2d(np.cov(sample.T)) for sample in samples])
    loss = terms.linear(-samples.mean(axis=1))
    for _ in range(maxima if bounds[0] >= 0 else 0):
        loss += terms.largest_absolute(random.uniform(0, 0.01, (3, assets)))
    objective = terms.variance(covariance) + loss.times(random.uniform(0, 1))
    if root:
        loss += terms.deviation(covariance * np.eye(assets)).times(0.1)
        objective += terms.deviation(covariance).times(random.uniform(0.01, 1))
    even = np.full(assets, 1 / assets)
    limit = Limit(loss, max(loss.value(index, even) for index in range(3)) + 1e-5) if target else None
    return Problem(3, tuple(map(str, range(assets))), objective, even * bounds[0], even * bounds[1], (), limit)


@settings(max_examples=120)
@given(
    st.integers(0, 10**6),
    st.integers(1, 25),
    st.booleans(),
    st.integers(0, 2),
    st.sampled_from([(0, np.inf), (0, 2), (0.5, 1.5), (-1, np.inf), (-2, 3)]),
    st.booleans(),
)
def test_kernel_certifies_the_general_paths_optimum(seed, assets, root, maxima, bounds, target):
    problem = random_problem(seed, assets, root, maxima, bounds, target)
    weights, gaps = SmoothSolver().solve(problem)
    assert gaps.max() <= MAX_GAP
    for index, x in enumerate(weights):
        general = conic.solve_conic(problem, index)
        assert problem.allows(index, x, 1e-12)
        assert not target or problem.target.expression.value(index, x) <= problem.target.bound + 1e-12
        difference = problem.objective.value(index, x) - problem.objective.value(index, general)
        assert abs(difference) <= 1e-7 * problem.objective.size(index, x)
        np.testing.assert_allclose(x, general, atol=1e-3)


@given(st.integers(0, 10**6))
def test_certificate_bounds_the_error_of_any_point(seed):
    random = np.random.default_rng(seed)
    covariance, slopes = np.cov(random.normal(size=(6, 30)))[None], random.uniform(size=(1, 6))
    coefficients = np.concatenate([random.normal(size=6), random.uniform(size=3)])
    lower, upper, scratch = np.zeros(6), np.ones(6), newton.make_scratch(6, 1, 1)
    best = np.full(6, 1 / 6)
    newton.minimise(coefficients, covariance, slopes, lower, upper, best, scratch)
    optimum, _ = newton.evaluate(coefficients, covariance, slopes, best, scratch)

    x = best + random.uniform() ** 4 * (random.dirichlet(np.ones(6)) - best)
    value, _ = newton.evaluate(coefficients, covariance, slopes, x, scratch)
    gap = newton._certify_or_release(coefficients[-1:], slopes, lower, upper, x, np.inf, scratch)
    assert -1e-12 <= value - optimum <= gap + 1e-12


def test_general_path_does_not_depend_on_what_it_solved_before():
    problem = random_problem(0, 9, True, 1, (0, 2), True)
    conic._compiled.cache_clear()
    first = conic.solve_conic(problem, 0)
    conic.solve_conic(problem, 1)
    assert np.array_equal(first, conic.solve_conic(problem, 0))


@pytest.mark.parametrize("solver", ["auto", "conic"])
@pytest.mark.parametrize(("model", "tau"), [("mean_variance", "0.1"), ("normal_cvar", None)])
def test_tiny_returns_are_solved_as_accurately(solver, model, tau):
    def weights(scale):
        keys = [
            "study=optimize",
            f"solver={solver}",
            f"model={model}",
            "uncertainty=ellipsoid",
            "constraints.max_weight=0.3",
        ]
        keys += [f"model.tau={float(tau) * scale}"] if tau else []
        return only(run(*saved(synthetic_returns(200, 8) * scale), *keys), "portfolio")["weight"]

    np.testing.assert_allclose(weights(1e-3), weights(1), atol=1e-9 if solver == "auto" else 1e-5)


def test_one_huge_mean_or_tiny_variance_leaves_both_paths_accurate():
    returns = synthetic_returns(200, 8)
    for altered, tau in ((returns.assign(A=returns["A"] + 0.1), 0.5), (returns.assign(A=returns["A"] / 300), 0)):
        keys = "study=optimize", "solver=auto,conic", f"model.tau={tau}", f"constraints.max_weight={0.4 if tau else 1}"
        results = run(*saved(altered), *keys)
        fast, general = (results.table(name, "portfolio")["weight"] for name in results.summary.index)
        np.testing.assert_allclose(fast, general, atol=1e-6)
        assert fast.sum() == pytest.approx(1, abs=1e-12)
        assert fast.between(0, 0.4 if tau else 1).all()
        assert results.summary["objective"].iloc[0] == pytest.approx(results.summary["objective"].iloc[1], rel=1e-7)


@pytest.mark.parametrize("model", [rs.MeanVariance(tau=0), rs.MeanVariance(), rs.NormalCVaR()], ids=repr)
@pytest.mark.parametrize(
    ("returns", "cause"),
    [
        (synthetic_returns(20, 30), "30 assets need more rows"),
        (synthetic_returns().assign(E=lambda frame: frame["B"]), "B and E move identically"),
        (synthetic_returns().assign(C=0.0001), "returns of C are constant"),
    ],
    ids=["wide", "twins", "constant"],
)
def test_singular_covariances_solve_with_a_warning(returns, cause, model):
    with pytest.warns(rs.RobustsimWarning, match=f"{cause}.*Shrinkage"):
        portfolio = rs.optimize(returns, model, estimator=rs.Sample())
    keys = "study=optimize", "solver=conic", "estimator=sample", f"model={model.name}", f"model.tau={model.tau}"
    reference = run(*saved(returns), *keys)
    assert portfolio.weights.sum() == pytest.approx(1)
    assert portfolio.metrics["objective"] == pytest.approx(reference.summary["objective"].iloc[0], abs=1e-9)
