"""The way down along the current face, and the prices of its tight rows.

With g the gradient in the free weights, the prices solve `(A H^-1 A') prices = -A H^-1 g`, and the way down is
`-H^-1 (g + A' prices)`. Both are found as corrections to the last prices, so that rounding does not build up.
"""

import numpy as np

from robustsim.arrays import Floats
from robustsim.jit import small_part
from robustsim.solvers.kinked.algebra import add, divide, dot, factorise
from robustsim.solvers.kinked.face import side
from robustsim.solvers.kinked.metric import apply_inverse
from robustsim.solvers.kinked.problem import Objective, Risks
from robustsim.solvers.kinked.scratch import FREE, TIGHT, Scratch

_DEPENDENT = 1e-14  # a pivot this small, relative to its row, means that the other tight rows imply it
_ALONG = 1e-14  # how far a direction may leave a tight row, relative to its length


@small_part
def find_residual(objective: Objective, x: Floats, scratch: Scratch) -> float:
    """The Lagrangian's gradient in the free weights. Returns the size of its parts, which sets its rounding error."""
    face, rows, point, residual = scratch.face, scratch.rows, scratch.point, scratch.move.residual
    size = 0.0
    for place in range(face.counts[FREE]):
        j = np.uint64(face.free[place])
        pull, trading = 0.0, objective.traded[j]
        for k in range(len(point.bends)):
            pull += point.bends[k] * point.pulls[k, j]
        if objective.impact[j] > 0.0:
            trading += 1.5 * objective.impact[j] * np.sqrt(abs(x[j] - objective.held[j]))
        kinked = objective.absolute[j] * side(face.floor[j], 0.0) + trading * side(face.floor[j], objective.held[j])
        residual[place] = objective.linear[j] + pull + kinked
        size = max(size, abs(objective.linear[j]) + abs(pull) + objective.absolute[j] + trading)
    for i in range(len(rows.prices)):
        if rows.prices[i] != 0.0:
            add(residual, rows.prices[i], face.slopes[i], face.counts[FREE])
            size = max(size, abs(rows.prices[i]) * rows.scales[i])
    return size


@small_part
def count_independent(scratch: Scratch) -> int:
    """Factorise the Gram matrix. Returns the slot of the first tight row that earlier ones imply, or their number."""
    metric, tight = scratch.metric, scratch.rows.tight
    order = min(scratch.face.counts[TIGHT], scratch.face.counts[FREE])
    for slot in range(order):
        for earlier in range(slot + 1):
            metric.gram_triangle[earlier, slot] = metric.gram[np.uint64(tight[slot]), np.uint64(tight[earlier])]
    return factorise(metric.gram_triangle, order, _DEPENDENT)


@small_part
def find_downhill(risks: Risks, scratch: Scratch) -> bool:
    """Set `downhill`, and correct the prices and the residual. False if rounding keeps it off the tight rows."""
    face, rows, metric, move = scratch.face, scratch.rows, scratch.metric, scratch.move
    count, tight, downhill = face.counts[FREE], face.counts[TIGHT], move.downhill
    changes = scratch.spare.vectors[0]
    at_vertex = count == tight
    for place in range(count):
        downhill[place] = 0.0 if at_vertex else -move.residual[place]
    if not at_vertex:
        apply_inverse(risks, face, metric, downhill, scratch.spare)
    for _ in range(5):
        length = drift = 0.0
        for place in range(count):
            length += abs(downhill[place])
        for slot in range(tight):
            i = rows.tight[slot]
            if at_vertex:
                changes[slot] = -dot(metric.images[i], move.residual, count)
            else:
                changes[slot] = dot(face.slopes[i], downhill, count)
            drift = max(drift, abs(changes[slot]) / rows.scales[i])
        if drift <= _ALONG * length:
            return True
        divide(metric.gram_triangle, changes, tight)
        for slot in range(tight):
            i, change = rows.tight[slot], changes[slot]
            rows.prices[i] += change
            for place in range(count):
                move.residual[place] += change * face.slopes[i, place]
                downhill[place] -= 0.0 if at_vertex else change * metric.images[i, place]
        if at_vertex:
            return True
    return False


@small_part
def conjugate(scratch: Scratch, last_fall: float) -> tuple[float, float]:
    """Set the direction by Polak and Ribière's rule, which makes up for what the metric lacks.

    `last_fall` is the first result of the last call, or 0 to start anew. The second is the slope along the direction.
    """
    move, count = scratch.move, scratch.face.counts[FREE]
    fall = -dot(move.residual, move.downhill, count)
    memory, slope = 0.0, -fall
    if last_fall > 0.0:
        memory = max((fall + dot(move.residual, move.last_downhill, count)) / last_fall, 0.0)
        slope += memory * dot(move.residual, move.direction, count)
        if not slope < -0.1 * fall:
            memory, slope = 0.0, -fall
    for place in range(count):
        move.direction[place] = move.downhill[place] + (memory * move.direction[place] if memory > 0.0 else 0.0)
        move.last_downhill[place] = move.downhill[place]
    return fall, slope
