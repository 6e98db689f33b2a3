"""The smooth kernel: a warm-started active-set Newton method with a certificate.

It minimises

    c'x + sum_k (q_k x'M_k x + r_k sqrt(x'M_k x)) + sum_p w_p max_j D_pj x_j

over `lower <= x <= upper`, `sum x = 1`. The coefficients travel as one vector `[c, q, r, w]`, so that adding a
multiple of the return target is a vector sum. Each maximum is a variable t_p with rows `D_pj x_j <= t_p`.

The certificate: for a subgradient g at x and any scalar v, convexity gives, for every allowed y,
`f(x) - f(y) <= (g + v)'(x - y)`. The largest right-hand side over the bounds is the Frank-Wolfe gap or more.
"""

from typing import NamedTuple

import numpy as np

from robustsim.arrays import Floats, Ints
from robustsim.jit import part

_AIM = 1e-10  # gap at which to stop, relative to the size of the objective
_RIDGE = 1e-12  # keeps the Newton system regular when a covariance is not
_STILL = 1e-14  # a change in a weight that is only rounding
_APEX = 1e-12  # a variance that has cancelled to this share of its parts has no trustworthy root

AT_LOWER, FREE, AT_UPPER = -1, 0, 1


class Scratch(NamedTuple):
    """Arrays that one batch of solves reuses."""

    pulls: Floats  # M_k x
    variances: Floats  # x'M_k x
    gradient: Floats
    trial: Floats
    system: Floats  # the Newton system, with its right-hand side as the last column
    step: Floats  # its solution: free weights, tops, then multipliers
    tops: Floats  # t_p
    prices: Floats  # multiplier of each row D_pj x_j <= t_p
    tight: Ints  # 1 where that row is held as an equality
    place: Ints  # AT_LOWER, FREE or AT_UPPER
    free: Ints


def make_scratch(assets: int, matrices: int, maxima: int) -> Scratch:
    size = 2 * (assets + maxima) + 1
    return Scratch(
        pulls=np.zeros((matrices, assets)),
        variances=np.zeros(matrices),
        gradient=np.zeros(assets),
        trial=np.zeros(assets),
        system=np.empty(size * (size + 1)),
        step=np.zeros(size),
        tops=np.zeros(maxima),
        prices=np.zeros((maxima, assets)),
        tight=np.zeros((maxima, assets), dtype=np.int64),
        place=np.zeros(assets, dtype=np.int64),
        free=np.zeros(assets, dtype=np.int64),
    )


@part
def evaluate(
    coefficients: Floats, matrices: Floats, slopes: Floats, x: Floats, scratch: Scratch
) -> tuple[float, float]:
    """The objective and its size, the sum of its parts' magnitudes. Leaves the smooth part's gradient."""
    n, count = len(x), len(matrices)
    pulls, gradient = scratch.pulls, scratch.gradient
    value = size = 0.0
    for j in range(n):
        gradient[j] = coefficients[j]
        value += coefficients[j] * x[j]
        size += abs(coefficients[j] * x[j])
    for k in range(count):
        for j in range(n):
            pulls[k, j] = 0.0
        parts = variance = 0.0
        for i in range(n):
            weight = x[i]
            if weight != 0.0:
                parts += weight * weight * matrices[k, i, i]
                for j in range(n):
                    pulls[k, j] += weight * matrices[k, i, j]
        for j in range(n):
            variance += x[j] * pulls[k, j]
        scratch.variances[k] = variance
        square, root = coefficients[n + k], coefficients[n + count + k]
        risk, slope = square * variance, 2.0 * square
        if root != 0.0:
            if variance <= _APEX * parts:
                return np.nan, np.nan
            risk += root * np.sqrt(variance)
            slope += root / np.sqrt(variance)
        value += risk
        size += risk
        for j in range(n):
            gradient[j] += slope * pulls[k, j]
    for p in range(len(slopes)):
        top = 0.0
        for j in range(n):
            top = max(top, slopes[p, j] * x[j])
        value += coefficients[n + 2 * count + p] * top
        size += coefficients[n + 2 * count + p] * top
    return value, size


@part
def minimise(
    coefficients: Floats,
    matrices: Floats,
    slopes: Floats,
    lower: Floats,
    upper: Floats,
    x: Floats,
    scratch: Scratch,
) -> tuple[float, float]:
    """Move an allowed x to the optimum. Returns a bound on its error (infinite if stuck) and the size."""
    n = len(x)
    top_weights = coefficients[n + 2 * len(matrices) :]
    trial = scratch.trial
    _choose_working_set(top_weights, slopes, lower, upper, x, scratch)
    value, size = evaluate(coefficients, matrices, slopes, x, scratch)
    for _ in range(100 + 10 * n):
        if not size > 0.0:
            break
        free = _newton_step(coefficients, matrices, slopes, x, size, scratch)
        if free == 0:
            break
        longest, asset, top = _longest_step(top_weights, slopes, lower, upper, x, free, scratch)
        length, new_value = longest, np.nan
        for _ in range(40):
            for j in range(n):
                trial[j] = x[j]
            for a in range(free):
                j = scratch.free[a]
                trial[j] = min(max(x[j] + length * scratch.step[a], lower[j]), upper[j])
            if length == longest and asset >= 0 and top < 0:
                trial[asset] = lower[asset] if scratch.place[asset] == AT_LOWER else upper[asset]
            new_value, new_size = evaluate(coefficients, matrices, slopes, trial, scratch)
            if new_value <= value + 1e-13 * size:
                break
            length /= 2
        else:
            break
        value, size = new_value, new_size
        for j in range(n):
            x[j] = trial[j]
        for p in range(len(slopes)):
            scratch.tops[p] += length * scratch.step[free + p]
        if asset >= 0 and length < longest:  # backed off, so the blocking constraint was not reached
            if top < 0:
                scratch.place[asset] = FREE
            else:
                scratch.tight[top, asset] = 0
        elif length == 1.0 and asset < 0:
            gap = _certify_or_release(top_weights, slopes, lower, upper, x, _AIM * size, scratch)
            if gap <= _AIM * size:
                return gap, size
    return np.inf, size


@part
def _choose_working_set(
    top_weights: Floats, slopes: Floats, lower: Floats, upper: Floats, x: Floats, scratch: Scratch
) -> None:
    """Hold every weight that is on a bound, but for one to carry the budget, and each maximum's top row."""
    n = len(x)
    any_free, movable = False, 0
    for j in range(n):
        scratch.place[j] = AT_LOWER if x[j] <= lower[j] else AT_UPPER if x[j] >= upper[j] else FREE
        any_free = any_free or scratch.place[j] == FREE
        if scratch.place[j] == AT_UPPER:
            movable = j
    if not any_free:
        scratch.place[movable] = FREE
    for p in range(len(slopes)):
        highest = 0
        for j in range(n):
            scratch.tight[p, j] = 0
            if slopes[p, j] * x[j] > slopes[p, highest] * x[highest]:
                highest = j
        scratch.tops[p] = slopes[p, highest] * x[highest]
        scratch.tight[p, highest] = top_weights[p] > 0.0


@part
def _newton_step(
    coefficients: Floats, matrices: Floats, slopes: Floats, x: Floats, size: float, scratch: Scratch
) -> int:
    """Solve for the step on the working set. Returns the number of free weights, or 0 if it is singular."""
    n, count, maxima = len(x), len(matrices), len(slopes)
    indices, pulls, system = scratch.free, scratch.pulls, scratch.system
    free = rows = 0
    invested = 0.0
    for j in range(n):
        invested += x[j]
        if scratch.place[j] == FREE:
            indices[free] = j
            free += 1
        for p in range(maxima):
            rows += scratch.tight[p, j]
    budget = free + maxima
    last = budget + 1 + rows
    width = last + 1
    if rows >= budget:
        return 0
    for cell in range(last * width):
        system[cell] = 0.0

    for k in range(count):
        curvature, radial = 2.0 * coefficients[n + k] / size, 0.0
        if coefficients[n + count + k] != 0.0:
            slope = coefficients[n + count + k] / (np.sqrt(scratch.variances[k]) * size)
            curvature += slope
            radial = slope / scratch.variances[k]
        for a in range(free):
            i = indices[a]
            along = radial * pulls[k, i]
            for b in range(free):
                system[a * width + b] += curvature * matrices[k, i, indices[b]] - along * pulls[k, indices[b]]
    for a in range(free):
        system[a * width + a] += _RIDGE * (1.0 + system[a * width + a])
        system[a * width + budget] = system[budget * width + a] = 1.0
        system[a * width + last] = -scratch.gradient[indices[a]] / size
    system[budget * width + last] = 1.0 - invested

    row = budget + 1
    for p in range(maxima):
        top = free + p
        system[top * width + last] = -coefficients[n + 2 * count + p] / size
        if system[top * width + last] == 0.0:
            system[top * width + top] = 1.0
        a = 0
        for j in range(n):
            if scratch.tight[p, j]:
                system[top * width + row] = system[row * width + top] = -1.0
                if scratch.place[j] == FREE:
                    system[a * width + row] = system[row * width + a] = slopes[p, j]
                system[row * width + last] = scratch.tops[p] - slopes[p, j] * x[j]
                row += 1
            a += scratch.place[j] == FREE

    if not _eliminate(system, last, scratch.step):
        return 0
    row = budget + 1
    for p in range(maxima):
        for j in range(n):
            scratch.prices[p, j] = scratch.step[row] * size if scratch.tight[p, j] else 0.0
            row += scratch.tight[p, j]
    return free


@part
def _eliminate(system: Floats, order: int, solution: Floats) -> bool:
    """Gaussian elimination with row pivoting. At these sizes a call to LAPACK costs more than the work."""
    width = order + 1
    for column in range(order):
        pivot = column
        for row in range(column + 1, order):
            if abs(system[row * width + column]) > abs(system[pivot * width + column]):
                pivot = row
        if not abs(system[pivot * width + column]) > 0.0:
            return False
        if pivot != column:
            for c in range(column, width):
                kept = system[column * width + c]
                system[column * width + c] = system[pivot * width + c]
                system[pivot * width + c] = kept
        inverse = 1.0 / system[column * width + column]
        for row in range(column + 1, order):
            factor = system[row * width + column] * inverse
            if factor != 0.0:
                for c in range(column + 1, width):
                    system[row * width + c] -= factor * system[column * width + c]
    for row in range(order - 1, -1, -1):
        rest = system[row * width + order]
        for c in range(row + 1, order):
            rest -= system[row * width + c] * solution[c]
        solution[row] = rest / system[row * width + row]
    return True


@part
def _longest_step(
    top_weights: Floats, slopes: Floats, lower: Floats, upper: Floats, x: Floats, free: int, scratch: Scratch
) -> tuple[float, int, int]:
    """How much of the step stays allowed. What blocks it joins the working set.

    Returns the length, the blocking asset (-1 if none), and the maximum whose row blocks (-1 for a bound).
    """
    length, asset, top, side = 1.0, -1, -1, FREE
    a = 0
    for j in range(len(x)):
        move = 0.0
        if scratch.place[j] == FREE:
            move = scratch.step[a]
            a += 1
        if free > 1 and abs(move) > _STILL:
            room = ((upper[j] if move > 0.0 else lower[j]) - x[j]) / move
            if room < length:
                length, asset, top, side = room, j, -1, AT_UPPER if move > 0.0 else AT_LOWER
        for p in range(len(slopes)):
            closing = slopes[p, j] * move - scratch.step[free + p]
            if top_weights[p] > 0.0 and not scratch.tight[p, j] and closing > _STILL:
                room = max(scratch.tops[p] - slopes[p, j] * x[j], 0.0) / closing
                if room < length:
                    length, asset, top = room, j, p
    if top >= 0:
        scratch.tight[top, asset] = 1
    elif asset >= 0:
        scratch.place[asset] = side
    return length, asset, top


@part
def _certify_or_release(
    top_weights: Floats, slopes: Floats, lower: Floats, upper: Floats, x: Floats, aim: float, scratch: Scratch
) -> float:
    """The certified gap at x. If it is above `aim`, drop the constraint that costs most, once that is clear."""
    n = len(x)
    subgradient = scratch.trial
    gap = regret = 0.0
    asset = top = -1
    for j in range(n):
        subgradient[j] = scratch.gradient[j]
    for p in range(len(slopes)):
        total = highest = 0.0
        for j in range(n):
            total += max(scratch.prices[p, j], 0.0)
            highest = max(highest, slopes[p, j] * x[j])
            if -scratch.prices[p, j] * slopes[p, j] > regret:
                regret, asset, top = -scratch.prices[p, j] * slopes[p, j], j, p
        if top_weights[p] > 0.0:
            for j in range(n):  # any convex mix of the rows lies below their maximum
                share = top_weights[p] * max(scratch.prices[p, j], 0.0) / total
                subgradient[j] += share * slopes[p, j]
                gap += share * (highest - slopes[p, j] * x[j])

    level, free = 0.0, 0
    for j in range(n):
        if scratch.place[j] == FREE:
            level += subgradient[j]
            free += 1
    level /= free
    unsettled = 0.0
    for j in range(n):
        reduced = subgradient[j] - level
        gap += reduced * (x[j] - (lower[j] if reduced > 0.0 else upper[j]))
        if scratch.place[j] == FREE:
            unsettled = max(unsettled, abs(reduced))
        elif top < 0 and lower[j] < upper[j] and reduced * scratch.place[j] > regret:
            regret, asset = reduced * scratch.place[j], j

    if gap > aim and top >= 0:
        scratch.tight[top, asset] = 0
    elif gap > aim and regret > unsettled:
        scratch.place[asset] = FREE
    return gap
