"""Changes to the working set, which keep the metric in step."""

import numpy as np

from robustsim.arrays import Floats
from robustsim.jit import part, small_part
from robustsim.solvers.kinked.algebra import close_up
from robustsim.solvers.kinked.metric import extend, factorise_core, link_row, relink_rows, shrink
from robustsim.solvers.kinked.problem import LINEAR, NO_MATRIX, Limits, Objective, Risks
from robustsim.solvers.kinked.scratch import AGE, FREE, STALE, TIGHT, Face, Rows, Scratch

_RIDGE = 1e-7  # keeps the metric regular where the Hessian is not. It changes the path, never the answer


@part
def open_segment(limits: Limits, held: float, face: Face, j: int, weight: float, rising: bool) -> None:
    """List weight j as free in the segment around it, or from a kink in the one above or below."""
    floor, ceiling = limits.lower[j], limits.upper[j]
    for which in range(2):
        kink = held if which else 0.0
        if face.kinks[which, j]:
            if weight > kink or (weight == kink and rising):
                floor = max(floor, kink)
            else:
                ceiling = min(ceiling, kink)
    place = face.counts[FREE]
    face.counts[FREE] += 1
    face.free[place], face.is_free[j], face.floor[j], face.ceiling[j] = j, True, floor, ceiling
    for i in range(len(limits.kind)):
        slope = limits.linear[i, j]
        if limits.kind[i] != LINEAR:
            slope += limits.absolute[i, j] * side(floor, 0.0) + limits.traded[i, j] * side(floor, held)
        face.slopes[i, place] = slope


@small_part
def side(floor: float, kink: float) -> float:
    """The slope of `|x - kink|` on the segment that starts at `floor`."""
    return 1.0 if floor >= kink else -1.0


@small_part
def impact_curvature(impact: float, trade: float, outward_slope: float) -> float:
    """Of `impact |z|^1.5`, between this trade and the one that would cancel the slope. At z = 0 it is infinite."""
    root = np.sqrt(abs(trade))
    return float(1.5 * impact / (root + max(root - outward_slope / (1.5 * impact), 0.0) + 1e-9))


@small_part
def own_curvature(objective: Objective, risks: Risks, x: Floats, scratch: Scratch, place: int, unit: float) -> float:
    """The metric's diagonal part for a free weight."""
    j, bends = scratch.face.free[place], scratch.metric.bends
    curvature = 0.01 * _RIDGE * unit
    for k in range(len(bends)):
        curvature += bends[k] * (risks.diagonals[k, j] + _RIDGE * scratch.point.typical[k])
    if objective.impact[j] > 0.0:
        outward_slope = scratch.move.residual[place] * side(scratch.face.floor[j], objective.held[j])
        curvature += impact_curvature(objective.impact[j], x[j] - objective.held[j], outward_slope)
    return curvature


@small_part
def rebuild(objective: Objective, risks: Risks, x: Floats, scratch: Scratch, unit: float) -> None:
    """Build the metric afresh at x."""
    face, metric = scratch.face, scratch.metric
    for which in range(len(metric.shares)):
        metric.shares[which] = 0.0
    for k in range(len(metric.bends)):
        metric.bends[k] = scratch.point.bends[k]
        if risks.matrix_of[k] != NO_MATRIX:
            metric.shares[risks.matrix_of[k]] += metric.bends[k]
    for i in range(len(metric.core)):
        for j in range(len(metric.core)):
            metric.core[i, j] = 1.0 if i == j else 0.0
    for place in range(face.counts[FREE]):
        metric.diagonal[place] = own_curvature(objective, risks, x, scratch, place, unit)
        extend(risks, face.free, metric, place, scratch.spare.vectors[0])
    factorise_core(metric.core, metric.triangle)
    for slot in range(face.counts[TIGHT]):
        link_row(risks, face, metric, scratch.rows.tight, slot, scratch.spare)
    face.counts[AGE] = 0


@small_part
def release(
    objective: Objective, risks: Risks, limits: Limits, x: Floats, scratch: Scratch, j: int, unit: float
) -> None:
    """Free a pinned weight, on the side that its regret points to."""
    face, metric, place = scratch.face, scratch.metric, scratch.face.counts[FREE]
    open_segment(limits, objective.held[j], face, j, x[j], scratch.regrets[j] > 0.0)
    scratch.move.residual[place] = -scratch.regrets[j]
    if face.counts[AGE] == STALE:
        return
    face.counts[AGE] += 1
    metric.diagonal[place] = own_curvature(objective, risks, x, scratch, place, unit)
    extend(risks, face.free, metric, place, scratch.spare.vectors[0])
    if risks.factored and not factorise_core(metric.core, metric.triangle):
        face.counts[AGE] = STALE
    for slot in range(face.counts[TIGHT]):
        metric.images[scratch.rows.tight[slot], place] = 0.0
    relink_rows(risks, face, metric, scratch.rows.tight, place, 1.0, scratch.spare)


@small_part
def pin(risks: Risks, scratch: Scratch, place: int) -> None:
    face, metric, count = scratch.face, scratch.metric, scratch.face.counts[FREE]
    face.counts[AGE] += 1
    relink_rows(risks, face, metric, scratch.rows.tight, place, -1.0, scratch.spare)
    shrink(risks, face, metric, place)
    for slot in range(face.counts[TIGHT]):
        close_up(metric.images[scratch.rows.tight[slot]], place, count)
    for i in range(len(face.slopes)):
        close_up(face.slopes[i], place, count)
    face.is_free[face.free[place]] = False
    for later in range(place, count - 1):
        face.free[later] = face.free[later + 1]
    face.counts[FREE] -= 1


@small_part
def tighten(risks: Risks, scratch: Scratch, i: int, state: int) -> None:
    slot = scratch.face.counts[TIGHT]
    scratch.face.counts[TIGHT] += 1
    scratch.rows.tight[slot], scratch.rows.state[i], scratch.rows.prices[i] = i, state, 0.0
    link_row(risks, scratch.face, scratch.metric, scratch.rows.tight, slot, scratch.spare)


@small_part
def loosen(face: Face, rows: Rows, slot: int, state: int) -> None:
    """Let a tight row go INSIDE its range, or ABOVE or BELOW it at its steep price."""
    i = rows.tight[slot]
    rows.state[i], rows.prices[i] = state, 0.5 * state * rows.steepness[i]
    face.counts[TIGHT] -= 1
    rows.tight[slot] = rows.tight[face.counts[TIGHT]]
