"""A proven bound on the error at x, from values computed afresh. It trusts nothing about how x was found.

Take prices of the right signs, no larger than a soft row's penalty. By weak duality every allowed y has f(y) >= L(y),
the Lagrangian, and `f(x) - L(x)` is the rows' slack at those prices. In L, replace each square by its tangent at x and
each root by `pull'(y - reference) / s`, where s is the rounded root at x; by Cauchy-Schwarz that lies below the root
everywhere, the apex included, and at x by `sqrt(V) - V / s`. What is left is a sum of convex functions of one weight
each. Each can fall by at most its regret at x times the distance over which it goes on falling. That distance ends at a
bound, at the width that a hard row leaves, or where the impact or the squares' own curvature has cancelled the regret.
The three losses add up to the gap. The arithmetic is floating point, so the bound holds up to rounding.
"""

import numpy as np

from robustsim.arrays import Floats
from robustsim.jit import part, small_part
from robustsim.solvers.kinked.algebra import factorise
from robustsim.solvers.kinked.curved import row_size
from robustsim.solvers.kinked.forms import price_risks, rounded_root, set_bends
from robustsim.solvers.kinked.problem import CURVED, KINKED, LINEAR, NO_MATRIX, Limits, Objective, Risks
from robustsim.solvers.kinked.regrets import find_regrets
from robustsim.solvers.kinked.scratch import AGE, OFF, STALE, Rows, Scratch

FEASIBLE = 1e-10  # how far a row may be broken, relative to its largest coefficient
FEASIBLE_CURVED = 1e-9  # and a curved row, relative to its bound
_DEFINITE = 1e-9  # a matrix counts as definite if it is at least this multiple of its own diagonal
_CANCELLATION = 1e-15  # the rounding error of a variance, relative to its parts


@part
def row_penalties(limits: Limits, rows: Rows) -> float:
    """What the soft rows add to the objective. Infinite if a hard row is broken."""
    total = 0.0
    for i in range(len(limits.kind)):
        if rows.state[i] == OFF:
            continue
        excess = max(rows.values[i] - limits.high[i], limits.low[i] - rows.values[i], 0.0)
        allowed = FEASIBLE_CURVED * row_size(limits, rows, i) if limits.kind[i] == CURVED else FEASIBLE * rows.scales[i]
        if not np.isfinite(rows.values[i]) or (limits.penalty[i] == np.inf and excess > allowed):
            return np.inf
        if limits.penalty[i] < np.inf:
            total += limits.penalty[i] * excess
    return total


@small_part
def duality_gap(objective: Objective, risks: Risks, limits: Limits, x: Floats, scratch: Scratch) -> float:
    """A bound on `f(x) - min f`, with the soft rows' penalties left out of f(x). Risks and rows must be fresh."""
    point, rows = scratch.point, scratch.rows
    gap = 0.0
    for i in range(len(limits.kind)):
        dearest = limits.penalty[i] if limits.high[i] < np.inf else 0.0
        cheapest = -limits.penalty[i] if limits.low[i] > -np.inf else 0.0
        rows.prices[i] = price = min(max(rows.prices[i], cheapest), dearest)
        if price != 0.0:
            slack = price * ((limits.high[i] if price > 0.0 else limits.low[i]) - rows.values[i])
            gap += 0.0 if slack < 0.0 and limits.penalty[i] == np.inf else slack  # no credit for breaking a hard row
    price_risks(objective, limits, rows.prices, point)
    for k in range(len(point.root)):
        if point.root[k] != 0.0:
            variance, parts = point.variances[k], 0.0
            for j in range(len(x)):
                parts += point.typical[k] * (x[j] - risks.references[k, j]) ** 2
            highest = np.sqrt(variance + _CANCELLATION * parts)
            gap += point.root[k] * (highest - variance / rounded_root(variance, point.typical[k]))

    set_bends(point)
    find_regrets(objective, limits, x, point, rows.prices, scratch.spare, scratch.regrets)
    distances, curvatures = scratch.spare.vectors[0], scratch.spare.vectors[1]
    is_open = False
    for j in range(len(x)):
        regret = scratch.regrets[j]
        distance = 0.0 if regret == 0.0 else limits.upper[j] - x[j] if regret > 0.0 else x[j] - limits.lower[j]
        if regret != 0.0 and objective.impact[j] > 0.0:
            growth = abs(regret) / (1.5 * objective.impact[j])  # of the root of the trade
            distance = min(distance, growth * (growth + 2.0 * np.sqrt(abs(x[j] - objective.held[j]))))
        distances[j], curvatures[j] = distance, 0.0
        is_open |= distance > 10.0
    if is_open and not _narrow_by_rows(limits, distances):
        scratch.face.counts[AGE] = STALE  # its triangle is borrowed
        _add_matrix_curvature(risks, point.square, scratch.metric.triangle, curvatures)
    for j in range(len(x)):
        regret = abs(scratch.regrets[j])
        if regret != 0.0:
            for k in range(len(point.square)):
                curvatures[j] += 2.0 * point.square[k] * risks.diagonals[k, j]
            gap += regret * min(distances[j], regret / curvatures[j])
    return gap


@part
def _narrow_by_rows(limits: Limits, distances: Floats) -> bool:
    """Cut each distance to the width that a hard row leaves that weight. True if all are then short."""
    n = len(limits.lower)
    for i in range(len(limits.kind)):
        if limits.penalty[i] < np.inf:
            continue
        least = most = 0.0  # of the linear part, over the bounds
        for j in range(n):
            slope = limits.linear[i, j]
            if slope != 0.0:
                least += min(slope * limits.lower[j], slope * limits.upper[j])
                most += max(slope * limits.lower[j], slope * limits.upper[j])
        margin = FEASIBLE * (1.0 + abs(least))
        for j in range(n):
            if limits.kind[i] == LINEAR and limits.linear[i, j] != 0.0:
                width = min(limits.high[i] - least, most - limits.low[i]) / abs(limits.linear[i, j])
                distances[j] = min(distances[j], abs(width) + FEASIBLE)
            elif limits.kind[i] == KINKED and limits.absolute[i, j] + limits.traded[i, j] > 0.0:
                width = 2.0 * (limits.high[i] - least + margin) / max(limits.absolute[i, j], limits.traded[i, j])
                distances[j] = min(distances[j], abs(width))
    longest = 0.0
    for j in range(n):
        longest = max(longest, distances[j])
    return longest <= 10.0


@part
def _add_matrix_curvature(risks: Risks, square: Floats, room: Floats, curvatures: Floats) -> None:
    """Add the curvature that each squared dense matrix has in every direction, where a factorisation proves it."""
    n = len(room)
    for k in range(len(square)):
        if risks.factored or square[k] == 0.0 or risks.matrix_of[k] == NO_MATRIX:
            continue
        matrix = risks.matrices[risks.matrix_of[k]]
        for i in range(n):
            for j in range(n):
                room[i, j] = matrix[i, j]
            room[i, i] *= 1.0 - 2.0 * _DEFINITE  # half of it covers the rounding of the factorisation
        if factorise(room, n, 0.0) == n:
            for j in range(n):
                curvatures[j] += 2.0 * square[k] * _DEFINITE * matrix[j, j]
