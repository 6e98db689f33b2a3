"""One step along a direction: to the least point on the line, or to the first kink, bound or row in the way."""

import numpy as np

from robustsim.arrays import Floats
from robustsim.jit import small_part
from robustsim.solvers.kinked.algebra import add, dot
from robustsim.solvers.kinked.face import side
from robustsim.solvers.kinked.forms import measure_risks, multiply, rounded_root
from robustsim.solvers.kinked.problem import CURVED, NO_MATRIX, Limits, Objective, Risks
from robustsim.solvers.kinked.scratch import ABOVE, AT_HIGH, AT_LOW, BELOW, FREE, INSIDE, Scratch
from robustsim.solvers.kinked.start import ON_EDGE

_STILL = 1e-11  # a rate this small, relative to the direction, is rounding: the tight rows hold that weight or row
_FLAT = 1e-4  # the line search ends when the slope has shrunk to this share
_CANCELLED = 1e-4  # a variance that falls to this share of its peak has lost digits, and is computed afresh


@small_part
def longest_step(limits: Limits, x: Floats, scratch: Scratch) -> tuple[float, float, int, int, int]:
    """How far the face reaches, the direction's largest entry, and what blocks: a place, or a row and its state."""
    face, rows, move, count = scratch.face, scratch.rows, scratch.move, scratch.face.counts[FREE]
    longest, speed, blocking_place, blocking_row, state = np.inf, 0.0, -1, -1, 0
    for place in range(count):
        speed = max(speed, abs(move.direction[place]))
    for place in range(count):
        j, rate = np.uint64(face.free[place]), move.direction[place]
        room = face.ceiling[j] - x[j] if rate > 0.0 else x[j] - face.floor[j]
        if abs(rate) > _STILL * speed and room < longest * abs(rate):
            longest, blocking_place = room / abs(rate), place
    for i in range(len(rows.state)):
        move.rates[i] = 0.0
        if limits.kind[i] == CURVED or not (rows.state[i] == INSIDE or abs(rows.state[i]) == ABOVE):
            continue
        move.rates[i] = rate = dot(face.slopes[i], move.direction, count)
        if abs(rate) > _STILL * speed * rows.scales[i] and rate * rows.state[i] <= 0.0:
            meets_high = rows.state[i] == ABOVE or (rows.state[i] == INSIDE and rate > 0.0)
            reach = max(((limits.high[i] if meets_high else limits.low[i]) - rows.values[i]) / rate, 0.0)
            if reach < longest:
                longest, blocking_place, blocking_row, state = reach, -1, i, AT_HIGH if meets_high else AT_LOW
    return longest, speed, blocking_place, blocking_row, state


@small_part
def trace_risks(risks: Risks, scratch: Scratch) -> None:
    """Each risk as a parabola along the direction."""
    face, move, count = scratch.face, scratch.move, scratch.face.counts[FREE]
    for which in range(len(risks.matrices)):
        matrix, product = risks.matrices[which], move.products[which]
        multiply(matrix, risks.factored, face.free, move.direction, count, product, scratch.spare.vectors[0])
    for k in range(len(risks.matrix_of)):
        first = second = 0.0
        for place in range(count):
            j, rate = np.uint64(face.free[place]), move.direction[place]
            product_j = 0.0 if risks.matrix_of[k] == NO_MATRIX else move.products[risks.matrix_of[k], j]
            first += rate * scratch.point.pulls[k, j]
            second += rate * (product_j + risks.diagonals[k, j] * rate)
        move.along[k, 0], move.along[k, 1] = first, max(second, 0.0)


@small_part
def _rise(objective: Objective, x: Floats, scratch: Scratch, length: float) -> tuple[float, float]:
    """How much the slope along the direction has risen after a step of this length, and the curvature there."""
    point, face, move = scratch.point, scratch.face, scratch.move
    rise = curvature = 0.0
    for k in range(len(point.square)):
        first, second = move.along[k, 0], move.along[k, 1]
        rise += 2.0 * point.square[k] * second * length
        curvature += 2.0 * point.square[k] * second
        if point.root[k] != 0.0:
            before = rounded_root(point.variances[k], point.typical[k])
            after = rounded_root(point.variances[k] + length * (2.0 * first + length * second), point.typical[k])
            growth = (first + length * second) / after
            rise += point.root[k] * (growth - first / before)
            curvature += point.root[k] * max(second - growth * growth, 0.0) / after
    for place in range(face.counts[FREE]):
        j = np.uint64(face.free[place])
        if objective.impact[j] > 0.0:
            trade, outward = (
                abs(x[j] - objective.held[j]),
                move.direction[place] * side(face.floor[j], objective.held[j]),
            )
            if trade == 0.0 and outward < 0.0:  # rounding error in the direction: `advance` keeps this weight fixed
                continue
            root = np.sqrt(max(trade + length * outward, 0.0)) + 1e-100
            rise += 1.5 * objective.impact[j] * outward * outward * length / (root + np.sqrt(trade))
            curvature += 0.75 * objective.impact[j] * outward * outward / root
    return rise, curvature


@small_part
def best_length(objective: Objective, x: Floats, scratch: Scratch, slope: float, longest: float) -> float:
    """Where the slope vanishes, by Newton's method within a bracket; at most `longest`. Infinite if it never does."""
    low, high, length = 0.0, np.inf, min(1.0, longest)
    for _ in range(60):
        rise, curvature = _rise(objective, x, scratch, length)
        here = slope + rise
        if abs(here) <= -_FLAT * slope or (here < 0.0 and length == longest):
            return length
        if here < 0.0:
            low = length
        else:
            high = length
        length = min(length - here / curvature, longest)
        if length == np.inf and high == np.inf:
            return length
        if not low < length < high:
            length = 0.5 * (low + high)
    return length


@small_part
def advance(risks: Risks, limits: Limits, x: Floats, scratch: Scratch, length: float) -> bool:
    """Take the step. True if it brought a broken row back to the edge of its range."""
    point, face, rows, move = scratch.point, scratch.face, scratch.rows, scratch.move
    for place in range(face.counts[FREE]):
        j, change = np.uint64(face.free[place]), length * move.direction[place]
        x[j] = min(max(x[j] + change, face.floor[j]), face.ceiling[j])
        for k in range(len(risks.matrix_of)):
            point.pulls[k, j] += risks.diagonals[k, j] * change
    cancelled = mended = False
    for k in range(len(risks.matrix_of)):
        if risks.matrix_of[k] != NO_MATRIX:
            add(point.pulls[k], length, move.products[risks.matrix_of[k]], len(x))
        point.variances[k] += length * (2.0 * move.along[k, 0] + length * move.along[k, 1])
        point.peaks[k] = max(point.peaks[k], point.variances[k])
        cancelled |= point.variances[k] < _CANCELLED * point.peaks[k]
    if cancelled:
        measure_risks(risks, x, point, scratch.spare)
    for i in range(len(rows.state)):
        rows.values[i] += length * move.rates[i]
        # Of rows that imply each other only one turns tight. The others must not keep their steep price.
        if (rows.state[i] == ABOVE or rows.state[i] == BELOW) and move.rates[i] * rows.state[i] < 0.0:
            excess = max(rows.values[i] - limits.high[i], limits.low[i] - rows.values[i])
            if excess <= ON_EDGE * rows.scales[i] < length * abs(move.rates[i]):
                rows.state[i], rows.prices[i], mended = INSIDE, 0.0, True
    return mended
