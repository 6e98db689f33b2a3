"""A certificate matters when the method behind it goes wrong, which a healthy method rarely does.

So these tests cripple each method, and require that the gap it then states still covers its distance from an
optimum that was found independently.
"""

from dataclasses import replace
from types import SimpleNamespace

import cvxpy as cp
import numpy as np
import pytest

import robustsim as rs
from robustsim.metrics.tail import ScenarioSet
from robustsim.problems import terms
from robustsim.problems.problem import Limit, Problem
from robustsim.problems.tree import Disutility, StageSets
from robustsim.problems.worst_terms import WorstWithBreaks
from robustsim.solvers import breaks, conic, newton, recourse, shortfall, smooth, smooth_batch
from robustsim.solvers.solver import MAX_GAP, Tally
from robustsim.solvers.tail_conic import solve_on_tails
from tests.helpers import synthetic_returns
from tests.oracles import mankai_guesmi
from tests.oracles.shortfall import minimum_shortfall
from tests.solvers.hinge_problems import FAULTS, faulty_simplex, replace_simplex

ASSETS = 5
EVEN = np.full(ASSETS, 1 / ASSETS)
RETURNS = synthetic_returns(200, ASSETS).to_numpy()
MEAN, COVARIANCE = RETURNS.mean(axis=0), np.cov(RETURNS.T)
BOUNDS = [(0, 1), (0, 0.3), (-0.3, 0.6)]


def problem_of(objective, bounds=(0, 1), limits=(), target=None):
    lower, upper = (np.full(ASSETS, float(bound)) for bound in bounds)
    return Problem(1, tuple("ABCDE"), objective, lower, upper, limits, target)


def shortfall_of(returns, alpha):
    return terms.Expression((terms.Shortfall(np.ones(1), (ScenarioSet.equally_likely(returns),), alpha),))


def least(objective, x, bounds, *sides):
    program = cp.Problem(cp.Minimize(objective), [cp.sum(x) == 1, x >= bounds[0], x <= bounds[1], *sides])
    return program.solve(solver=cp.CLARABEL)


def test_only_small_gaps_count():
    tally = Tally()
    assert tally.certify(np.array([0, 1e-10, 1e-8, np.inf, np.nan])).tolist() == [True, True, False, False, False]
    assert (tally.counts["fast"], tally.counts["retried"], tally.worst_gap) == (2, 3, 1e-10)


@pytest.mark.parametrize("bounds", BOUNDS)
@pytest.mark.parametrize("seed", range(3))
def test_smooth_gap_covers_the_error_at_any_point_with_any_multipliers(seed, bounds):
    random, x = np.random.default_rng(seed), cp.Variable(ASSETS)
    root, linear = random.normal(size=(8, ASSETS)) / 3, random.normal(size=ASSETS) * (0.01, 1, 5)[seed]
    slopes, top = random.uniform(0.5, 1, (1, ASSETS)), 20.0 * (bounds[0] >= 0)
    risk = 0.3 * cp.sum_squares(root @ x) + 0.5 * cp.norm(root @ x)
    objective = linear @ x + risk + top * cp.max(cp.multiply(slopes[0], x))
    optimum, best = least(objective, x, bounds), x.value

    coefficients, matrices = np.append(linear, [0.3, 0.5, top]), (root.T @ root)[None]
    lower, upper = (np.full(ASSETS, float(bound)) for bound in bounds)
    scratch = newton.make_scratch(ASSETS, 1, 1)
    newton.minimise(coefficients, matrices, slopes, lower, upper, EVEN.copy(), scratch)
    best_prices = scratch.prices.copy()
    for trial in range(40):
        elsewhere = EVEN + 0.1 * (random.dirichlet(np.ones(ASSETS)) - EVEN)
        x.value = best + random.uniform() ** 3 * (elsewhere - best)
        scratch.prices[:] = best_prices if trial % 2 else random.uniform(size=ASSETS)
        value, _ = newton.evaluate(coefficients, matrices, slopes, x.value, scratch)
        gap = newton._certify_or_release(coefficients[-1:], slopes, lower, upper, x.value, np.inf, scratch)
        assert value == pytest.approx(objective.value) and value - optimum <= gap + 1e-6


def test_a_variance_that_has_cancelled_gets_no_gradient():
    hedged, nearly_riskless = np.array([[[1.0, -1], [-1, 1]]]), np.array([0.5 + 1e-7, 0.5 - 1e-7])
    arguments = np.array([0, 0, 0, 1.0]), hedged, np.empty((0, 2)), nearly_riskless, newton.make_scratch(2, 1, 0)
    assert np.isnan(newton.evaluate(*arguments)[0])


def test_a_stuck_kernel_gets_no_certificate():
    opposed = np.outer([1, -1, 0.5, 2, -0.3], [1, -1, 0.5, 2, -0.3])[None]
    problem = problem_of(terms.deviation(opposed) + terms.linear(-MEAN[None]))
    assert smooth.SmoothSolver().solve(problem)[1][0] == np.inf


@pytest.mark.parametrize("slack", [1e-11, 0.01, 0.1, 0.3])
@pytest.mark.parametrize("share", [0.3, 0.6, 0.9])
def test_a_target_search_that_stops_early_says_what_that_costs(monkeypatch, slack, share):
    monkeypatch.setattr(smooth_batch, "_ON_TARGET", slack)
    monkeypatch.setattr(smooth_batch, "_meet_target", as_python(smooth_batch._meet_target))
    monkeypatch.setattr(smooth, "solve_batch", as_python(smooth_batch.solve_batch))
    floor, x = MEAN.mean() + share * (MEAN.max() - MEAN.mean()), cp.Variable(ASSETS)
    optimum = least(cp.quad_form(x, 1e4 * COVARIANCE), x, (0, 1), 1e3 * MEAN @ x >= 1e3 * floor) / 1e4
    problem = problem_of(terms.variance(COVARIANCE[None]), target=Limit(terms.linear(-MEAN[None]), -floor))
    (weights,), (gap,) = smooth.SmoothSolver().solve(problem)
    assert problem.objective.value(0, weights) * (1 - gap) <= optimum * (1 + 1e-7)
    assert gap > MAX_GAP or MEAN @ weights >= floor * (1 - 1e-9)


def as_python(kernel):
    """Compiled code has its constants built in."""
    return getattr(kernel, "py_func", kernel)


def test_a_target_out_of_reach_gets_no_certificate():
    target = Limit(terms.linear(-MEAN[None]), -1.01 * MEAN.max())
    assert smooth.SmoothSolver().solve(problem_of(terms.variance(COVARIANCE[None]), target=target))[1][0] == np.inf


def test_weights_that_miss_the_budget_get_no_certificate(monkeypatch):
    monkeypatch.setattr(smooth, "solve_batch", lambda *_: (EVEN[None] * (1 + 1e-9), np.zeros(1)))
    assert smooth.SmoothSolver().solve(problem_of(terms.variance(COVARIANCE[None])))[1][0] == np.inf


def breaks_of(returns, count):
    return terms.Expression((WorstWithBreaks(np.ones(1), returns, returns.min(axis=0), returns.max(axis=0), count),))


@pytest.mark.parametrize(
    ("solver", "objective"),
    [
        (smooth.SmoothSolver, terms.variance(COVARIANCE[None])),
        (shortfall.ShortfallSolver, shortfall_of(RETURNS, 0.1)),
        (breaks.BreaksSolver, breaks_of(RETURNS, 1)),
    ],
    ids=["smooth", "shortfall", "breaks"],
)
def test_a_limit_that_was_left_out_is_checked_afterwards(solver, objective):
    (free,), _ = solver().solve(problem_of(objective))
    turnover, spread = terms.absolute_sum(np.ones((1, ASSETS)), EVEN), breaks_of(RETURNS, 0)
    turnover += terms.absolute_sum(np.ones((1, ASSETS)), 2 * EVEN)  # no fast path takes two centres
    for margin, holds in ((1e-8, True), (-1e-8, False)):
        limit = Limit(turnover, turnover.value(0, free) + margin)
        assert (solver().solve(problem_of(objective, limits=(limit,)))[1][0] <= MAX_GAP) == holds
        if solver is not smooth.SmoothSolver:
            target = Limit(spread, spread.value(0, free) + margin)
            assert (solver().solve(problem_of(objective, target=target))[1][0] <= MAX_GAP) == holds


def assert_covered(problem, answer, optimum, returns):
    """Gaps are relative to a size that the largest loss before any cancelling exceeds. Returns the error."""
    (x,), (gap,) = answer
    error, size = problem.objective.value(0, x) - optimum, np.abs(returns).max(axis=0) @ np.abs(x)
    assert error <= gap * size + 1e-11
    return error


@pytest.mark.parametrize("fault", FAULTS)
def test_hinge_gap_covers_the_error_of_a_faulty_simplex(monkeypatch, fault):
    errors = []
    for seed, bounds in enumerate(2 * BOUNDS):
        replace_simplex(monkeypatch, faulty_simplex(fault, np.random.default_rng(seed)))
        returns = synthetic_returns(60, ASSETS, seed).to_numpy()
        problem = problem_of(shortfall_of(returns, 0.2), bounds)
        optimum = minimum_shortfall(returns, 0.2, bounds=bounds)[1]
        errors.append(assert_covered(problem, shortfall.ShortfallSolver().solve(problem), optimum, returns))
    assert max(errors) > 1e-5


@pytest.mark.parametrize("rounds", [1, 40])
def test_scenarios_outside_the_working_set_are_priced(monkeypatch, rounds):
    """The first asset crashes only when the others soar, so the start's tail shows none of its risk."""
    monkeypatch.setattr(shortfall, "MOST_ROUNDS", rounds)
    returns = RETURNS * [0.01, 1, 1, 1, 1]
    returns[:3] = [-0.1, 0.05, 0.05, 0.05, 0.05]
    problem = problem_of(shortfall_of(returns, 0.02))
    answer = shortfall.ShortfallSolver().solve(problem)
    assert_covered(problem, answer, minimum_shortfall(returns, 0.02)[1], returns)
    assert (answer[1][0] <= MAX_GAP) == (rounds > 1)


@pytest.mark.parametrize("handicap", ["one round", "easily satisfied", "faulty simplex"])
def test_breaks_gap_covers_the_error_of_unfinished_cutting_planes(monkeypatch, handicap):
    if handicap == "faulty simplex":
        replace_simplex(monkeypatch, faulty_simplex("costs", np.random.default_rng(0)))
    else:
        monkeypatch.setattr(breaks, *(("_MOST_ROUNDS", 1) if handicap == "one round" else ("_SETTLED", 0.3)))
    errors = []
    for seed in range(6):
        returns = synthetic_returns(8, ASSETS, seed).to_numpy()
        optimum = -mankai_guesmi.best_protected(mankai_guesmi.break_scenarios(returns, 1), 0 * MEAN, np.inf)[2]
        problem = problem_of(breaks_of(returns, 1))
        errors.append(assert_covered(problem, breaks.BreaksSolver().solve(problem), optimum, returns))
    assert max(errors) > 1e-5


@pytest.fixture(scope="module")
def last_stages():
    """Four problems on weights of at most 0.5, and their optima by program (12) of Shen and Zhang (2006)."""
    random, optima = np.random.default_rng(0), []
    returns, chances = random.normal(1.01, 0.08, (4, 8, ASSETS)), random.dirichlet(np.full(8, 5), 4)
    wealth = np.array([0.9, 0.95, 1, 1.02])
    for each in range(4):
        x, ceilings = cp.Variable(ASSETS), cp.Variable(8)
        losses = cp.square(10 * cp.pos(1.05 - wealth[each] * (returns[each] @ x - 0.02 * cp.norm(x))))
        worst = chances[each] @ ceilings + 0.1 * cp.norm(ceilings - cp.mean(ceilings))
        optima.append(least(worst, x, (0, 0.5), ceilings >= losses) / 100)
    sets, loss = StageSets(0.02 * np.eye(ASSETS), 0.1), Disutility("squared_shortfall", 1.05, 1)
    return recourse.LastStages(returns, chances, wealth, sets, loss), np.array(optima)


@pytest.mark.parametrize(("aim", "steps"), [(1e-10, 30), (0.01, 30), (np.inf, 30), (1e-10, 1)])
def test_recourse_gap_covers_the_error_of_an_unfinished_descent(monkeypatch, last_stages, aim, steps):
    monkeypatch.setattr(recourse, "_AIM", aim)
    monkeypatch.setattr(recourse, "_MOST_STEPS", steps)
    stages, optima = last_stages
    weights, gaps = recourse.solve_last_stages(stages, problem_of(terms.Expression(), (0, 0.5)))
    values, gradients, _ = stages.expand(weights)
    sizes = values + np.abs(gradients - gradients.mean(axis=1, keepdims=True)).max(axis=1)
    assert np.all(optima - 1e-8 <= values) and np.all(values <= optima + gaps * sizes + 1e-8)
    assert np.all(gaps <= MAX_GAP) == ((aim, steps) == (1e-10, 30))


def test_recourse_checks_the_limits_that_it_left_out(last_stages):
    region = problem_of(terms.Expression(), (0, 0.5))
    first = recourse.solve_last_stages(last_stages[0], region)[0][:, 0]
    limit = Limit(terms.linear(np.eye(ASSETS)[:1]), first.max() - 1e-8)
    gaps = recourse.solve_last_stages(last_stages[0], replace(region, limits=(limit,)))[1]
    assert np.array_equal(gaps > MAX_GAP, first > limit.bound)


@pytest.mark.parametrize(
    "wrong",
    [
        [0.2, 0.2, 0.2, 0.2, 0.19999],
        [-1e-5, 0.25, 0.25, 0.25, 0.25001],
        [0.1, 0.1, 0.1, 0.19999, 0.50001],
        [0.30001, 0.1, 0.2, 0.2, 0.19999],
        [0.1, 0.3001, 0.2, 0.2, 0.1999],
    ],
    ids=["budget", "floor", "cap", "limit", "target"],
)
def test_general_path_refuses_an_optimum_that_breaks_a_constraint(monkeypatch, wrong):
    limit, target = (Limit(terms.linear(row[None]), 0.3) for row in np.eye(ASSETS)[:2])
    problem = problem_of(terms.variance(COVARIANCE[None]), (0, 0.5), (limit,), target)
    program, x = SimpleNamespace(solve=lambda **_: None, status=cp.OPTIMAL), SimpleNamespace(value=EVEN)
    monkeypatch.setattr(conic, "MOST_PARAMETERS", 0)
    monkeypatch.setattr(conic, "_build", lambda *_: (program, x))
    assert np.array_equal(conic.solve_conic(problem, 0), EVEN)
    x.value = np.array(wrong)
    with pytest.raises(rs.SolveError):
        conic.solve_conic(problem, 0)


def test_general_path_refuses_a_solve_that_ran_out_of_steps(monkeypatch):
    monkeypatch.setattr(conic, "_ATTEMPTS", ({"max_iter": 3},))
    with pytest.raises(rs.NumericalError, match="user_limit"):
        conic.solve_conic(problem_of(terms.variance(COVARIANCE[None])), 0)


def test_general_path_on_tails_takes_in_the_rows_that_it_left_out():
    returns = synthetic_returns(1100, ASSETS).to_numpy() * [0.01, 1, 1, 1, 1]
    returns[:10] = [-0.1, 0.05, 0.05, 0.05, 0.05]
    worst = -mankai_guesmi.best_protected(returns, 0 * MEAN, np.inf)[2]
    for objective, optimum in (
        (shortfall_of(returns, 0.01), minimum_shortfall(returns, 0.01)[1]),
        (breaks_of(returns, 0), worst),
    ):
        assert objective.value(0, solve_on_tails(problem_of(objective), 0)) == pytest.approx(optimum, rel=1e-6)
