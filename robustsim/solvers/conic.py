"""The general path: cvxpy and Clarabel, compiled once per shape of problem."""

import functools
import warnings
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

import cvxpy as cp
import numpy as np

from robustsim.arrays import Floats
from robustsim.errors import InfeasibleError, NumericalError
from robustsim.problems.problem import BudgetRange, Limit, Problem
from robustsim.problems.scenario_terms import LogLoss
from robustsim.problems.terms import Expression, Form, OwnForm, build_probe_weights
from robustsim.solvers.conic_forms import conic_form
from robustsim.solvers.expansion import ExpansionSolver

# Aim well past Clarabel's default accuracy, and accept no less than it. Shorter steps rescue most stalls.
_ACCEPTED = {"reduced_tol_gap_abs": 1e-8, "reduced_tol_gap_rel": 1e-8, "reduced_tol_feas": 1e-8}
_ATTEMPTS = (
    {"tol_gap_abs": 1e-11, "tol_gap_rel": 1e-11, "tol_feas": 1e-11},
    {"tol_gap_abs": 1e-9, "tol_gap_rel": 1e-9, "tol_feas": 1e-9, "max_step_fraction": 0.9},
    {"max_step_fraction": 0.7},
    # Where many portfolios are equally good, the Newton system is nearly singular and needs a firmer ridge.
    {"tol_gap_abs": 1e-10, "tol_gap_rel": 1e-10, "tol_feas": 1e-10, "static_regularization_constant": 1e-7},
    {"static_regularization_constant": 1e-6},
)
_FEASIBLE = 1e-7
_ON_TARGET = 1e-5  # relative; looser, since a worst-case mean may hold the root of a variance that has cancelled
MOST_PARAMETERS = 5000  # beyond this, compiling with parameters takes more time and memory than it saves
_RESCALE_BELOW = 1e-2
_MIN_RESCALE_FACTOR = 1e-6
_MAX_RESCALE_COUNT = 2
_MIN_LOG_RETURN = 2e-3  # below this mean absolute return, the curvature of ln(1 + r) nears the solver's tolerances

Layout = tuple[tuple[Form, int], ...]
"""The form of each term of an expression, and how many arrays it takes."""


@dataclass(frozen=True)
class _Shape:
    budget: BudgetRange
    capped: tuple[int, ...]
    objective: Layout
    limits: tuple[Layout, ...]


def solve_conic(problem: Problem, index: int) -> Floats:
    """The optimum of one problem of the batch. The answer does not depend on what was solved before."""
    if (weights := _solve_small_log_loss(problem, index)) is not None:
        return weights
    unit = problem.objective.estimate_magnitude(index, len(problem.assets)) or 1.0
    try:
        weights = _solve(problem, index, unit)
    except InfeasibleError, NumericalError:
        _explain_missed_target(problem, index)
        raise
    if _holding_nothing_is_as_good(problem, index, weights):
        return np.zeros_like(weights)
    # Tolerances are absolute, so an optimum far smaller than the unit is solved again at its own scale.
    for _ in range(_MAX_RESCALE_COUNT):
        size = problem.objective.size(index, weights)
        if size <= 1e-9 * unit:  # either a true 0, or a portfolio of assets whose returns are all tiny
            size = problem.objective.size(index, weights * build_probe_weights(len(weights)) * len(weights))
        if not 0 < size < _RESCALE_BELOW * unit:
            break
        unit = max(size, _MIN_RESCALE_FACTOR * unit)
        try:
            weights = _solve(problem, index, unit)
        except InfeasibleError, NumericalError:
            break  # already solved to the accepted accuracy in the previous unit
    return weights


def _solve_small_log_loss(problem: Problem, index: int) -> Floats | None:
    """Newton's method with quadratic subproblems, which can be rescaled as an exponential cone cannot."""
    risk = next(iter(problem.objective.terms), None)
    if not isinstance(risk, LogLoss) or risk.estimate_magnitude(index, len(problem.assets)) >= _MIN_LOG_RETURN:
        return None
    weights, gaps = ExpansionSolver(lambda step: (solve_conic(step, index)[None], np.zeros(1))).solve(problem)
    return weights[0] if np.isfinite(gaps[0]) else None


def _holding_nothing_is_as_good(problem: Problem, index: int, weights: Floats) -> bool:
    """An interior point stops short of an optimum that is all cash, and its dust would look like a portfolio."""
    nothing, target = np.zeros_like(weights), problem.target
    return (
        problem.allows(index, nothing, 0.0)
        and (target is None or target.expression.value(index, nothing) <= target.bound)
        and problem.objective.value(index, nothing) <= problem.objective.value(index, weights)
    )


def _explain_missed_target(problem: Problem, index: int) -> None:
    if problem.target is None:
        return
    loss = problem.target.expression
    best = -loss.value(index, solve_conic(replace(problem, objective=loss, target=None), index))
    if best < -problem.target.bound:
        raise InfeasibleError(
            f"the return target of {-problem.target.bound:g} is out of reach: the best reachable worst-case mean "
            f"is {best:.6g} per row"
        )


def _solve(problem: Problem, index: int, unit: float) -> Floats:
    shape, numbers = _describe(problem, index, unit)
    if sum(np.size(each) for each in numbers) > MOST_PARAMETERS or not _is_reusable(problem):
        program, x = _build(shape, numbers)
    else:
        program, x, parameters = _compiled(shape, tuple(np.shape(each) for each in numbers))
        for parameter, value in zip(parameters, numbers, strict=True):
            parameter.value = value

    run_clarabel(program, lambda: problem.allows(index, x.value, _FEASIBLE) and _on_target(problem, index, x.value))
    return np.array(x.value)


def _on_target(problem: Problem, index: int, x: Floats) -> bool:
    if (target := problem.target) is None:
        return True
    size = max(_target_unit(problem, target, index), target.expression.size(index, x))
    return target.expression.value(index, x) <= target.bound + _ON_TARGET * size


def _target_unit(problem: Problem, target: Limit, index: int) -> float:
    return target.expression.estimate_magnitude(index, len(problem.assets)) + abs(target.bound) or 1.0


def _is_reusable(problem: Problem) -> bool:
    expressions = problem.objective, *(limit.expression for limit in problem.limits)
    return all(term.reusable for each in expressions for term in each.terms if isinstance(term, OwnForm))


def run_clarabel(program: Any, is_feasible: Callable[[], bool]) -> None:
    """Leave the optimum in the program's variables, or raise."""
    status = "an error"
    for attempt in _ATTEMPTS:
        try:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", "Solution may be inaccurate")  # judged by its status below
                program.solve(solver=cp.CLARABEL, warm_start=False, max_threads=1, **_ACCEPTED, **attempt)
        except cp.SolverError:
            continue
        status = program.status
        if status == cp.INFEASIBLE:
            raise InfeasibleError("no portfolio meets all the constraints")
        if status in (cp.OPTIMAL, cp.OPTIMAL_INACCURATE) and is_feasible():
            return
    raise NumericalError(f"Clarabel did not reach the required accuracy (it ended with {status})")


def _describe(problem: Problem, index: int, unit: float) -> tuple[_Shape, list[Any]]:
    """Split a problem into what is compiled and the numbers that change, in the order `_build` takes them."""
    capped = np.flatnonzero(np.isfinite(problem.upper))
    numbers: list[Any] = [problem.lower, *([problem.upper[capped]] if len(capped) else [])]

    def layout(expression: Expression, unit: float) -> Layout:
        forms = [conic_form(term, index, unit) for term in expression.terms]
        numbers.extend(array for _, arrays in forms for array in arrays)
        return tuple((form, len(arrays)) for form, arrays in forms)

    objective = layout(problem.objective, unit)
    scaled = [(limit, limit.estimate_unit(index, len(problem.assets))) for limit in problem.limits]
    if target := problem.target:
        scaled.append((target, _target_unit(problem, target, index)))
    limits = []
    for limit, limit_unit in scaled:
        limits.append(layout(limit.expression, limit_unit))
        numbers.append(limit.bound / limit_unit)
    return _Shape(problem.budget, tuple(capped.tolist()), objective, tuple(limits)), numbers


@functools.lru_cache(maxsize=32)
def _compiled(shape: _Shape, sizes: tuple[tuple[int, ...], ...]) -> tuple[Any, Any, list[Any]]:
    parameters = [cp.Parameter(size) for size in sizes]
    return *_build(shape, parameters), parameters


def _build(shape: _Shape, numbers: Iterable[Any]) -> tuple[Any, Any]:
    take: Callable[[], Any] = iter(numbers).__next__
    lower = take()
    x = cp.Variable(lower.size)
    low, high = shape.budget
    sides = [*([cp.sum(x) == low] if low == high else [cp.sum(x) >= low, cp.sum(x) <= high]), x >= lower]
    if shape.capped:
        sides.append(x[list(shape.capped)] <= take())

    def total(layout: Layout) -> Any:
        return sum((form(x, sides, *[take() for _ in range(count)]) for form, count in layout), cp.Constant(0))

    objective = total(shape.objective)
    limits = [total(layout) <= take() for layout in shape.limits]
    return cp.Problem(cp.Minimize(objective), sides + limits), x
