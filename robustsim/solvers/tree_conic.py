"""The general path for trees: program (12) of Shen and Zhang (2006) for any depth, vectorised over nodes."""

import functools
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any

import cvxpy as cp
import numpy as np

from robustsim.arrays import Floats
from robustsim.problems.problem import Problem
from robustsim.problems.terms import AbsoluteSum, Expression, Linear, OwnForm
from robustsim.problems.tree import Disutility, TreeProblem
from robustsim.solvers.conic import MOST_PARAMETERS, run_clarabel
from robustsim.solvers.conic_forms import conic_form

_FEASIBLE = 1e-7
_SHORTFALL_UNIT = 0.05  # of wealth; squared shortfalls would otherwise be near the solver's tolerances


@dataclass(frozen=True)
class _Shape:
    """Problems with equal keys share a compiled program."""

    key: tuple[object, ...]
    example: TreeProblem = field(compare=False)


def solve_tree(problem: TreeProblem) -> Floats:
    """The root's weights."""
    assert problem.first.is_fully_invested and problem.later.is_fully_invested
    numbers: list[Any] = [problem.wealth]
    for stage, sets in zip(problem.tree.stages, problem.sets, strict=True):
        numbers += [stage.returns, stage.probabilities, *([sets.shape] if sets.shape.any() else [])]
    first, later = problem.first, problem.later
    if first.limits or later.limits or first.objective.terms or sum(map(np.size, numbers)) > MOST_PARAMETERS:
        program, holdings = _build(problem, numbers)
    else:
        bounds = (array.tobytes() for array in (first.lower, first.upper, later.lower, later.upper))
        stages = (
            (stage.parents.tobytes(), sets.theta, sets.shape.any())
            for stage, sets in zip(problem.tree.stages, problem.sets, strict=True)
        )
        sizes, unit = tuple(map(np.shape, numbers)), _choose_shortfall_unit(problem)
        program, holdings, parameters = _compiled(_Shape((problem.loss, unit, sizes, *bounds, *stages), problem), sizes)
        for parameter, value in zip(parameters, numbers, strict=True):
            parameter.value = value
    run_clarabel(program, lambda: first.allows(0, holdings.value[0] / problem.wealth, _FEASIBLE))
    return np.array(holdings.value[0] / problem.wealth)


@functools.lru_cache(maxsize=16)
def _compiled(shape: _Shape, sizes: tuple[tuple[int, ...], ...]) -> tuple[Any, Any, list[Any]]:
    parameters = [cp.Parameter(size) for size in sizes]
    return *_build(shape.example, parameters), parameters


def _build(problem: TreeProblem, numbers: Iterable[Any]) -> tuple[Any, Any]:
    take: Callable[[], Any] = iter(numbers).__next__
    stages, assets = problem.tree.stages, len(problem.first.assets)
    holdings = [cp.Variable((int(stage.parents[-1]) + 1, assets)) for stage in stages]
    sides = [cp.sum(holdings[0]) == take()]
    chances = []
    for depth, (stage, sets, held) in enumerate(zip(stages, problem.sets, holdings, strict=True)):
        _constrain(held, problem.later if depth else problem.first, sides)
        wealth = cp.sum(cp.multiply(take(), held[stage.parents]), axis=1)
        chances.append(take())
        if sets.shape.any():
            risk = cp.Variable(held.shape[0])
            sides.append(cp.SOC(risk, held @ take(), axis=1))
            wealth = wealth - risk[stage.parents]
        if depth + 1 < len(stages):
            sides.append(cp.sum(holdings[depth + 1], axis=1) <= wealth)

    values, unit = _disutility(problem.loss, wealth, _choose_shortfall_unit(problem))
    for stage, sets, chance in zip(stages[::-1], problem.sets[::-1], chances[::-1], strict=True):
        # That these may exceed the children's values is what keeps the worst probabilities non-negative.
        ceilings, above = cp.Variable(len(stage.parents)), cp.Variable(int(stage.parents[-1]) + 1)
        sides.append(values <= ceilings)
        weighted = cp.multiply(chance, ceilings)
        for parents, children in stage.families:
            margin = above[parents] - cp.sum(_rows(weighted, children), axis=1)
            if sets.theta:
                level = cp.Variable((len(parents), 1))  # the norm is least when this is the mean
                sides.append(cp.SOC(margin, sets.theta * (_rows(ceilings, children) - level), axis=1))
            else:
                sides.append(margin >= 0)
        values = above
    cost = _total(problem.first.objective, holdings[0][0], sides, unit)
    return cp.Problem(cp.Minimize(values[0] + cost), sides), holdings[0]


def _rows(vector: Any, indices: np.ndarray) -> Any:
    return cp.reshape(vector[indices.ravel()], indices.shape, order="C")


def _constrain(held: Any, region: Problem, sides: list[Any]) -> None:
    """Limits on weights are limits on holdings in proportion to what each node invests."""
    invested, capped = cp.sum(held, axis=1, keepdims=True), np.flatnonzero(np.isfinite(region.upper))
    sides.append(held >= (invested @ region.lower[None] if region.lower.any() else 0))
    if len(capped):
        sides.append(held[:, capped] <= invested @ region.upper[None, capped])
    for limit in region.limits:
        term, *others = limit.expression.terms
        unit = limit.estimate_unit(0, len(region.assets))
        if others or not isinstance(term, Linear | AbsoluteSum):  # at the root only, where holdings are weights
            sides.append(_total(limit.expression, held[0], sides, unit) + cp.Constant(0) <= limit.bound / unit)
            continue
        if isinstance(term, Linear):
            amounts = held @ term.coefficients[0]
        else:
            amounts = cp.abs(held - invested @ term.centre[None]) @ term.weights[0]
        sides.append(term.scale[0] / unit * amounts <= limit.bound / unit * invested[:, 0])


def _total(expression: Expression, x: Any, sides: list[Any], unit: float) -> Any:
    if any(isinstance(term, OwnForm) for term in expression.terms):  # these may assign values to their argument
        weights = cp.Variable(x.shape)
        sides.append(weights == x)
        x = weights
    forms = (conic_form(term, 0, unit) for term in expression.terms)
    return sum(form(x, sides, *numbers) for form, numbers in forms)


def _choose_shortfall_unit(problem: TreeProblem) -> float:
    """`_SHORTFALL_UNIT`, lowered for small returns by powers of 10, so that compiled programs are still shared."""
    stage_returns = sum(float(np.abs(stage.returns - 1).mean()) for stage in problem.tree.stages)
    magnitude = abs(problem.loss.target - problem.wealth) + problem.wealth * stage_returns
    return _SHORTFALL_UNIT * 10.0 ** min(math.ceil(math.log10(max(magnitude, 1e-12) / _SHORTFALL_UNIT)), 0)


def _disutility(loss: Disutility, wealth: Any, unit: float) -> tuple[Any, float]:
    """And the unit that it is measured in."""
    match loss.kind:
        case "squared_shortfall":
            return cp.square(cp.pos(loss.target - wealth) / unit), unit**2
        case "linear_shortfall":
            return cp.pos(loss.target - wealth) / unit, unit
        case "exponential":
            return cp.exp(loss.aversion * (loss.target - wealth)), 1.0
        case "log":
            return -cp.log(wealth), 1.0
    return cp.power(wealth, 1 - loss.aversion) / (loss.aversion - 1), 1.0
