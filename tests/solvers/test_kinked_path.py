"""Problems in the language of terms, on the kernel and on the general path."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from robustsim.errors import InfeasibleError
from robustsim.factored import Factored, dense, diagonals
from robustsim.problems import terms
from robustsim.problems.problem import BudgetRange, Limit, Problem
from robustsim.solvers import solver as solvers
from robustsim.solvers.solver import Auto, Conic, Solver, Tally

FEATURES = (
    *("shorts", "cash", "borrowing", "neutral", "factors", "singular", "ties", "ellipsoid", "diagonal", "box"),
    *("maximum", "groups", "redundant", "clash", "leverage", "turnover", "costs", "impact", "volatility"),
    *("tracking", "target"),
)
N, COUNT = 8, 2


def random_problem(seed, features):
    rng, has = np.random.default_rng(seed), features.__contains__
    loadings, specific = rng.normal(0.01, 0.02, (COUNT, N, 3)), rng.uniform(2e-4, 2e-3, (COUNT, N))
    mean, ones, held = rng.normal(0.008, 0.006, (COUNT, N)), np.ones((COUNT, N)), rng.dirichlet(np.full(N, 9.0))
    specific *= not has("singular")
    if has("ties"):
        loadings[:, 1], specific[:, :2], mean[:, 1] = loadings[:, 0], 0.0, mean[:, 0]
    risk = Factored(loadings, specific) if has("factors") else dense(Factored(loadings, specific))
    loss = terms.linear(-mean)
    loss += terms.deviation(risk).times(0.1 * has("ellipsoid"))
    loss += terms.deviation(Factored.of_diagonals(diagonals(risk))).times(0.1 * has("diagonal"))
    loss += terms.absolute_sum(np.sqrt(diagonals(risk))).times(0.05 * has("box"))
    loss += terms.largest_absolute(np.abs(mean)).times(0.5 * has("maximum"))
    objective = terms.variance(risk) + loss.times(0.5)
    objective += terms.traded(rng.uniform(0, 1e-3, (COUNT, N)), held).times(has("costs"))
    objective += terms.impact(rng.uniform(0, 1e-2, (COUNT, N)), held).times(has("impact"))
    objective += (terms.borrowing(rng.uniform(0, 2e-3, COUNT)) + terms.shorts(1e-3 * ones)).times(has("borrowing"))

    first, limits = ones * (np.arange(N) < 3), []
    if has("groups"):
        limits += [Limit(terms.linear(first), 0.4), Limit(terms.linear(-first), -0.3)]
    if has("redundant"):
        limits += [Limit(terms.linear(first), 0.4), Limit(terms.linear(first - ones), -0.6)] * 2
    if has("clash"):
        limits += [Limit(terms.linear(first), 0.1), Limit(terms.linear(-2 * first), -0.4)]
    if has("leverage"):
        limits.append(Limit(terms.absolute_sum(ones), 1.3))
    if has("turnover"):
        limits.append(Limit(terms.traded(ones, held), 0.4))
    if has("volatility"):
        limits.append(Limit(terms.deviation(risk).times(12**0.5), 0.09))
    if has("tracking"):
        limits.append(Limit(terms.deviation(risk, np.full(N, 1 / N)).times(12**0.5), 0.04))
    budget = (0.0, 0.0) if has("neutral") else (0.0 if has("cash") else 1.0, 1.5 if has("borrowing") else 1.0)
    lower = np.full(N, -0.3 if has("shorts") or has("neutral") else 0.0)
    target = Limit(loss, -0.007) if has("target") else None
    assets = tuple("ABCDEFGH")
    return Problem(COUNT, assets, objective, lower, np.full(N, np.inf), tuple(limits), target, BudgetRange(*budget))


def compare(problem):
    """Gives how many were certified, and how many the general path solved."""
    weights, gaps = Solver(Auto(), Tally()).solve_fast(problem)
    plain, errors = Solver(Conic(), Tally()).solve(problem)
    for index in np.flatnonzero(gaps <= solvers.MAX_GAP):
        assert not isinstance(errors.get(index), InfeasibleError)
        x, objective = weights[index], problem.objective
        assert problem.allows(index, x, 1e-9)
        assert problem.target is None or problem.target.expression.value(index, x) <= problem.target.bound + 1e-10
        if index not in errors:
            assert objective.value(index, x) == pytest.approx(objective.value(index, plain[index]), abs=2e-8)
    return (gaps <= solvers.MAX_GAP).sum(), COUNT - len(errors)


@pytest.mark.parametrize("feature", sorted(set(FEATURES) - {"clash", "neutral"}))
def test_each_term_and_limit_is_certified_within_a_mandate(feature):
    assert compare(random_problem(1, {"shorts", "groups", "leverage", "costs", feature})) == (COUNT, COUNT)


@settings(max_examples=25)
@given(st.integers(0, 10**6), st.sets(st.sampled_from(FEATURES), max_size=8))
def test_random_mandates_match_the_general_path(seed, features):
    compare(random_problem(seed, features))


@pytest.mark.long
def test_nearly_all_random_mandates_that_can_be_met_are_certified():
    rng = np.random.default_rng(0)
    mixes = ({feature for feature in FEATURES if rng.random() < 0.25} for _ in range(150))
    certified, solvable = np.sum([compare(random_problem(*each)) for each in enumerate(mixes)], axis=0)
    print(certified, "of", solvable)
    assert certified >= 0.95 * solvable > 100


def test_limits_that_clash_are_left_to_the_general_path_to_refuse():
    solver = Solver(Auto(), Tally())
    weights, errors = solver.solve(random_problem(0, {"clash"}))
    assert np.isnan(weights).all()
    assert [type(error) for error in errors.values()] == [InfeasibleError] * COUNT
    assert solver.tally.counts["retried"] == COUNT


def test_a_frictionless_problem_whose_limits_are_slack_never_needs_the_long_compilation(monkeypatch):
    monkeypatch.delattr(solvers.KinkedSolver, "solve")
    slack = Limit(terms.absolute_sum(np.ones((COUNT, N))), 2.0)
    solver = Solver(Auto(), Tally())
    solver.solve(replace(random_problem(0, {"ellipsoid", "factors"}), limits=(slack,)))
    assert solver.tally.counts["fast"] == COUNT
