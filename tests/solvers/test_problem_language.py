"""Budgets, references and costs: the general path against plain cvxpy, and no fast path answering wrongly."""

import cvxpy as cp
import numpy as np
import pytest

from robustsim.metrics.tail import ScenarioSet
from robustsim.problems import terms
from robustsim.problems.problem import BudgetRange, Limit, Problem
from robustsim.problems.worst_terms import WorstWithBreaks
from robustsim.solvers.solver import Auto, Conic, Solver, Tally

RANDOM = np.random.default_rng(4)
ROWS = RANDOM.normal(0.01, 0.04, (60, 5))
MEAN, COVARIANCE = ROWS.mean(axis=0), np.cov(ROWS.T)
ROOT = np.linalg.cholesky(COVARIANCE).T
HELD, RATES, ONE = RANDOM.dirichlet(np.ones(5)), RANDOM.uniform(0.001, 0.004, 5), np.ones(1)

RISKS = {
    "variance": (terms.variance(COVARIANCE[None]).times(5), lambda x: 5 * cp.sum_squares(ROOT @ x)),
    "active": (terms.variance(COVARIANCE[None], HELD).times(5), lambda x: 5 * cp.sum_squares(ROOT @ (x - HELD))),
    "shortfall": (
        terms.Expression((terms.Shortfall(0.2 * ONE, (ScenarioSet.equally_likely(ROWS),), 0.1),)),
        lambda x: 0.2 * cp.sum_largest(-ROWS @ x, 6) / 6,
    ),
    "worst": (
        terms.Expression((WorstWithBreaks(0.2 * ONE, ROWS, ROWS.min(axis=0), ROWS.max(axis=0), 0),)),
        lambda x: 0.2 * cp.max(-ROWS @ x),
    ),
}
COSTS = {
    "none": (terms.Expression(), lambda x: 0),
    "all": (
        terms.traded(RATES[None] / 4, HELD)
        + terms.impact(RATES[None], HELD)
        + terms.shorts(RATES[None])
        + terms.borrowing(0.001 * ONE),
        lambda x: (
            RATES @ (cp.abs(x - HELD) / 4 + cp.power(cp.abs(x - HELD), 1.5) + cp.neg(x)) + 0.001 * cp.pos(cp.sum(x) - 1)
        ),
    ),
}


@pytest.mark.parametrize("risk", RISKS)
@pytest.mark.parametrize(
    ("budget", "cost", "cap"),
    [((1, 1), "none", None), ((0, 0), "none", None), ((0.5, 1.5), "all", None), ((1.2, 1.2), "all", 0.01)],
)
def test_either_path_gives_the_plain_optimum(risk, budget, cost, cap):
    (stated, plain), (costs, plain_costs) = RISKS[risk], COSTS[cost]
    limits = (Limit(terms.deviation(COVARIANCE[None], HELD), cap),) if cap else ()
    bounds = np.full(5, -0.5), np.full(5, np.inf)
    objective = stated + terms.linear(-MEAN[None]) + costs
    problem = Problem(1, tuple("ABCDE"), objective, *bounds, limits, budget=BudgetRange(*budget))

    x = cp.Variable(5)
    sides = [x >= -0.5, cp.sum(x) >= budget[0], cp.sum(x) <= budget[1]]
    sides += [cp.norm(ROOT @ (x - HELD)) <= cap] if cap else []
    best = cp.Problem(cp.Minimize(100 * (plain(x) - MEAN @ x + plain_costs(x))), sides).solve(cp.CLARABEL) / 100
    for choice in (Auto(), Conic()):
        (weights,), errors = Solver(choice, Tally()).solve(problem)
        assert not errors and problem.allows(0, weights, 1e-7)
        assert objective.value(0, weights) == pytest.approx(best, abs=2e-8)


def test_an_optimum_in_cash_holds_exactly_nothing():
    bounds = np.zeros(5), np.full(5, np.inf)
    problem = Problem(1, tuple("ABCDE"), RISKS["variance"][0], *bounds, budget=BudgetRange(0, 1))
    assert not Solver(Conic(), Tally()).solve(problem)[0].any()
