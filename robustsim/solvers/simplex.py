"""A simplex method for sums of hinges (see hinges.py), with long steps along the steepest edge.

Each row has a price y in `[low, high]`. It rests at one end, or is basic while the row is held at zero. As hard limits
are only steep, any point within the bounds is a valid start.
"""

import numpy as np

from robustsim.arrays import Flags, Floats, Ints
from robustsim.jit import NOWHERE, ZERO, allocating_part, part, small_part
from robustsim.metrics.heap import heapify, pop
from robustsim.solvers.basis import (
    TIED,
    Basis,
    basis_at,
    exchange,
    find_pivots,
    impact_slope,
    pin,
    release,
    side_of,
    trace_edge,
)
from robustsim.solvers.hinges import STEEP, Hinges, add_multiple, dot, residuals_at

_SETTLED = 1e-13  # a slope this small, relative to the prices, is level
_SMALLEST_PIVOT = 1e-10
_NUDGE = 1e-13  # parts tied hinges, so that every step gains and the method cannot cycle
_DUST = 1e-14
_GOLDEN = 0.6180339887498949


@allocating_part
def descend(hinges: Hinges, z: Floats, mesh: float) -> Floats:
    """Move z to the minimum, and give the prices y. The method may stall, which the certificate then shows."""
    count, size = hinges.rows.shape
    residuals = residuals_at(hinges, z)
    basis, rank = basis_at(hinges, z, residuals, mesh)
    # `side` is 1 where y rests at its high end and -1 at its low end. `resting` is the pull of the scenarios at rest.
    y, side, resting = np.zeros(count), np.empty(count), np.zeros(size)
    rates, steps, ahead = np.empty(count), np.empty(count), np.empty(count, np.int64)
    basic_y, move, prices, is_free = np.empty(size), np.empty(size), np.empty((3, size)), np.zeros(size, np.bool_)
    for i in range(count):
        side[i] = 1.0 if residuals[i] > TIED else -1.0
    for a in range(rank):
        side[basis.active[a]], is_free[basis.free[a]] = 0.0, True
    for i in range(count):
        _rest(hinges, i, side[i], side, y, resting)
        if hinges.high[i] < STEEP:
            residuals[i] = side[i] * (abs(residuals[i]) + _NUDGE * (1 + i * _GOLDEN % 1))

    for _ in range(500 + 100 * size):
        settled = _price_rows(hinges, basis, rank, y, resting, basic_y)
        leaving, way, descent, steepness = _steepest_row(hinges, basis, rank, basic_y, settled)
        _price_variables(hinges, basis, rank, y, resting, basic_y, prices)
        j, its_way, its_descent = _best_variable(hinges, z, is_free, prices, mesh, settled)
        if j >= 0:
            trace_edge(hinges, basis, rank, j, z[j], its_way)
            if its_descent**2 > steepness * dot(basis.edges[rank], basis.edges[rank], rank + 1):
                leaving, way, descent, is_free[j] = rank, its_way, its_descent, True
                rank = release(hinges, basis, rank, j, z[j], way, mesh)
        if leaving < 0:
            break

        # Follow that edge past every hinge that leaves the slope downhill, or until a variable reaches a breakpoint.
        for i in range(count):
            rates[i] = 0.0
        for p in range(rank):
            move[p] = way * basis.edges[leaving, p]
            add_multiple(rates, move[p], basis.columns[p], count)
        smallest = _SMALLEST_PIVOT * np.sqrt(dot(move, move, rank))
        place, step = _first_breakpoint(basis, rank, z, move, smallest)
        waiting, entering = _hinges_ahead(residuals, rates, side, smallest, step, steps, ahead), NOWHERE
        while waiting and entering < 0:
            i = ahead[0]
            descent -= (hinges.high[i] - hinges.low[i]) * abs(rates[i])
            if descent <= settled:
                entering, step = i, steps[0]
            else:
                _rest(hinges, i, -side[i], side, y, resting)
                waiting = pop(steps, ahead, waiting)
        if not step < np.inf:
            break

        add_multiple(residuals, step, rates, count)
        for p in range(rank):
            z[basis.free[p]] += step * move[p]
        if basis.active[leaving] >= 0:
            _rest(hinges, basis.active[leaving], way, side, y, resting)
        if entering >= 0:
            _rest(hinges, entering, 0.0, side, y, resting)
            find_pivots(basis, rank, entering)
            exchange(basis, rank, leaving, entering)
        else:
            z[basis.free[place]], is_free[basis.free[place]] = basis.segments[place, int(move[place] > 0)], False
            rank = pin(basis, rank, leaving, place)

    for _ in range(2):
        _refine(basis, rank, residuals_at(hinges, z), z, y)
    return y


@small_part
def _rest(hinges: Hinges, i: int, end: float, side: Floats, y: Floats, resting: Floats) -> None:
    """Put a row's price at one end of its range. A basic one, with `end` 0, counts apart."""
    price = hinges.high[i] if end > 0 else hinges.low[i] if end < 0 else 0.0
    if i >= hinges.fixed:
        add_multiple(resting, price - y[i], hinges.rows[i], len(resting))
    side[i], y[i] = end if hinges.low[i] < hinges.high[i] else 0.0, price


@part
def _price_rows(hinges: Hinges, basis: Basis, rank: int, y: Floats, resting: Floats, basic_y: Floats) -> float:
    """Write the prices of the active rows that leave the free variables level. Gives the noise in any slope.

    The limits are summed afresh, since a steep price that came and went would leave its rounding in a running sum.
    """
    slopes, total = basis.work[0], 10.0
    for p in range(rank):
        slopes[p] = resting[basis.free[p]]
    for i in range(hinges.fixed):
        if y[i]:
            total += abs(y[i])
            for p in range(rank):
                slopes[p] += y[i] * basis.columns[p, i]
    for a in range(rank):
        basic_y[a] = -dot(basis.edges[a], slopes, rank)
    return _SETTLED * total


@part
def _steepest_row(
    hinges: Hinges, basis: Basis, rank: int, basic_y: Floats, settled: float
) -> tuple[int, float, float, float]:
    """The active row best let go, or -1: which way, its descent, and the square of that per unit of length."""
    best = -1, 0.0, 0.0, 0.0
    for a in range(rank):
        above, below = basic_y[a] - hinges.high[basis.active[a]], hinges.low[basis.active[a]] - basic_y[a]
        descent = max(above, below)
        if descent > settled:
            steepness = descent**2 / dot(basis.edges[a], basis.edges[a], rank)
            if steepness > best[3]:
                best = a, 1.0 if above > below else -1.0, descent, steepness
    return best


@part
def _price_variables(
    hinges: Hinges, basis: Basis, rank: int, y: Floats, resting: Floats, basic_y: Floats, prices: Floats
) -> None:
    """Write each variable's bends in the Lagrangian, and then its slope without them."""
    size = len(resting)
    for j in range(size):
        prices[0, j], prices[1, j], prices[2, j] = 0.0, 0.0, resting[j]
    for entry in range(hinges.fixed + rank):
        a = entry - hinges.fixed
        i, price = (entry, y[entry]) if a < 0 else (basis.active[a], basic_y[a])
        if price:
            add_multiple(prices[2], price, hinges.rows[i], size)
            if i < hinges.bends.shape[1]:
                for kink in range(2):
                    add_multiple(prices[kink], price, hinges.bends[kink, i], size)


@part
def _best_variable(
    hinges: Hinges, z: Floats, is_free: Flags, prices: Floats, mesh: float, settled: float
) -> tuple[int, float, float]:
    """The pinned variable with the most descent, or -1: which way, and that descent."""
    best = -1, 0.0, settled
    for j in range(len(z)):
        for way in (1.0, -1.0):
            if not is_free[j] and (z[j] < hinges.upper[j] if way > 0 else z[j] > hinges.lower[j]):
                slope = prices[2, j]
                for kink in range(2):
                    slope += prices[kink, j] * side_of(hinges.kinks[kink, j], z[j], way)
                if hinges.impact[j]:
                    slope += impact_slope(hinges, j, z[j], way, mesh)
                if -way * slope > best[2]:
                    best = j, way, -way * slope
    return best


@part
def _first_breakpoint(basis: Basis, rank: int, z: Floats, move: Floats, smallest: float) -> tuple[int, float]:
    """The place of the free variable that first reaches the end of its segment, and the step to there."""
    place, step = -1, np.inf
    for p in range(rank):
        if abs(move[p]) > smallest:
            room = max((basis.segments[p, int(move[p] > 0)] - z[basis.free[p]]) / move[p], 0.0)
            if room < step:
                place, step = p, room
    return place, step


@part
def _hinges_ahead(
    residuals: Floats, rates: Floats, side: Floats, smallest: float, reach: float, steps: Floats, ahead: Ints
) -> int:
    """Make a heap of the rows that reach zero within a step of `reach`, and give their number."""
    count = ZERO
    for i in range(len(rates)):  # with no branch, as it could not be predicted
        closing, distance = -side[i] * rates[i], side[i] * residuals[i]
        ahead[count] = i
        count += (closing > smallest) & (distance < reach * closing)
    for entry in range(count):
        steps[entry] = max(-residuals[ahead[entry]] / rates[ahead[entry]], 0.0)
    heapify(steps, ahead, count)
    return count


@part
def _refine(basis: Basis, rank: int, residuals: Floats, z: Floats, y: Floats) -> None:
    """Undo the nudges, and the rounding that the updates have gathered. Fills in the basic prices."""
    slopes, move = basis.work[0], basis.work[1]
    for p in range(rank):
        slopes[p], move[p] = dot(basis.columns[p], y, len(y)), 0.0
    for a in range(rank):
        if basis.active[a] >= 0:
            y[basis.active[a]] -= dot(basis.edges[a], slopes, rank)
            add_multiple(move, -residuals[basis.active[a]], basis.edges[a], rank)
    for p in range(rank):
        value, floor, ceiling = z[basis.free[p]] + move[p], basis.segments[p, 0], basis.segments[p, 1]
        z[basis.free[p]] = floor if value < floor + _DUST else ceiling if value > ceiling - _DUST else value
