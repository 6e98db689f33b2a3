"""A limit on the assets held, by branch and bound over convex problems (after Bienstock 1996).

A node bars some assets and counts others as held. Its optimum with no limit on the rest bounds all below it. If that
holds too many, its children bar the largest uncounted holding; or count it and bar the next; and so on, until the
limit is reached and all others are barred. The effort is a number of nodes, so the answer never depends on a clock.
"""

import heapq
import itertools
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from robustsim.arrays import Flags, Floats
from robustsim.errors import InfeasibleError, NumericalError, SolveError
from robustsim.problems.holdings import DUST, AssetsHeld
from robustsim.problems.problem import Limit, Problem

UNPROVED = (
    "Some portfolios under constraints.max_assets are the best found, and not proved optimal. worst_gap bounds how "
    "much better the objective could be, relative to its size. Raise constraints.search_nodes to narrow that."
)
_TIE = 1e-9
_ROUNDING = 1e-12


class _Node(NamedTuple):
    """The lowest bound comes first, and then the node that is nearest to a portfolio."""

    bound: float
    places_left: int
    number: int
    counted: Flags
    barred: Flags


def holdings_limit(problem: Problem) -> Limit | None:
    return min(filter(_counts_assets, problem.limits), key=lambda limit: limit.bound, default=None)


def require_places(problem: Problem, most: int, counted: Flags | None = None) -> None:
    """Raise if the bounds alone rule out every portfolio of `most` assets, the `counted` ones among them."""
    forced = _forced(problem) if counted is None else counted
    if forced.sum() > most:
        raise InfeasibleError(f"{forced.sum()} assets must be held, which is more than constraints.max_assets={most}")
    largest = np.sort(problem.upper[~forced])[::-1][: most - forced.sum()]
    if (reach := problem.upper[forced].sum() + largest.sum()) < problem.budget.low - _ROUNDING:
        raise InfeasibleError(f"with constraints.max_assets={most}, max_weight adds up to only {reach:.6g}")


def search(
    problem: Problem, limit: Limit, solve: Callable[[Problem], tuple[Floats, dict[int, SolveError]]]
) -> tuple[Floats, float]:
    """The best weights found, and how much better the optimum can be, relative to the objective's size.

    `solve` is for convex problems.
    """
    (term,), most = limit.expression.terms, int(limit.bound)
    assert isinstance(term, AssetsHeld) and problem.count == 1
    convex = replace(problem, limits=tuple(itertools.filterfalse(_counts_assets, problem.limits)))
    require_places(problem, most)
    forced, numbers = _forced(problem), itertools.count()
    waiting = [_Node(-np.inf, most - int(forced.sum()), next(numbers), forced, np.zeros_like(forced))]
    best, least, size, unsettled = None, np.inf, 0.0, np.inf

    for _ in range(term.most_nodes):
        if not waiting or waiting[0].bound >= least - _TIE * size:
            break
        node = heapq.heappop(waiting)
        barred = node.barred if node.places_left else ~node.counted
        narrowed = replace(convex, lower=np.where(barred, 0, convex.lower), upper=np.where(barred, 0, convex.upper))
        try:
            require_places(narrowed, most, node.counted)
            (x,), errors = solve(narrowed)
            if errors:
                raise errors[0]
        except (InfeasibleError, NumericalError) as error:
            if not node.number:
                raise
            if isinstance(error, NumericalError):
                unsettled = min(unsettled, node.bound)
            continue
        x = np.where(barred, 0.0, x)
        value, held = problem.objective.value(0, x), np.abs(x) > DUST
        if value >= least:
            continue
        if held.sum() <= most:
            best, least, size = np.where(held, x, 0.0), value, problem.objective.size(0, x)
            continue
        counted = node.counted
        largest = np.argsort(np.where(counted, 0, -np.abs(x)), kind="stable")[: node.places_left]
        for taken, asset in enumerate(largest):
            alone = np.arange(len(x)) == asset
            heapq.heappush(waiting, _Node(value, node.places_left - taken, next(numbers), counted, barred | alone))
            counted = counted | alone
        heapq.heappush(waiting, _Node(value, 0, next(numbers), counted, barred))

    lowest = min(unsettled, waiting[0].bound if waiting else np.inf)
    if best is not None:
        return best, max(least - lowest, 0.0) / (size or 1.0)
    if lowest == np.inf:
        raise InfeasibleError(f"no portfolio within constraints.max_assets={most} meets the other limits")
    raise NumericalError(
        f"no portfolio within constraints.max_assets={most} was found, though there may be one. "
        "Raise constraints.search_nodes"
    )


def _counts_assets(limit: Limit) -> bool:
    return any(isinstance(term, AssetsHeld) for term in limit.expression.terms)


def _forced(problem: Problem) -> Flags:
    return (problem.lower > 0) | (problem.upper < 0)
