"""The first working set. Any point within the bounds will do, since a broken row is only a steep hinge."""

import numpy as np

from robustsim.arrays import Floats
from robustsim.jit import part, small_part
from robustsim.solvers.kinked.face import open_segment
from robustsim.solvers.kinked.forms import matrix_diagonal, measure_risks, measure_rows
from robustsim.solvers.kinked.problem import CURVED, LINEAR, NO_MATRIX, Limits, Objective, Risks
from robustsim.solvers.kinked.scratch import ABOVE, AGE, BELOW, INSIDE, OFF, STALE, Face, Rows, Scratch

ON_EDGE = 1e-12  # a row this near its range, relative to its coefficients, is in it


@small_part
def begin(objective: Objective, risks: Risks, limits: Limits, x: Floats, scratch: Scratch) -> bool:
    """Move x within its bounds and read the face off it. False if a range is empty or the problem is not convex."""
    face, rows, point = scratch.face, scratch.rows, scratch.point
    sound = True
    for j in range(len(x)):
        x[j] = min(max(x[j], limits.lower[j]), limits.upper[j])
        face.kinks[0, j] = objective.absolute[j] > 0.0
        face.kinks[1, j] = objective.traded[j] > 0.0 or objective.impact[j] > 0.0
        sound &= limits.lower[j] <= limits.upper[j]
        sound &= min(objective.absolute[j], objective.traded[j], objective.impact[j]) >= 0.0
    for k in range(len(point.typical)):
        trace = 0.0
        for j in range(len(x)):
            trace += risks.diagonals[k, j]
            if risks.matrix_of[k] != NO_MATRIX:
                trace += matrix_diagonal(risks, risks.matrix_of[k], j)
        point.typical[k] = trace / len(x)
        sound &= min(objective.square[k], objective.root[k]) >= 0.0
    sound &= _scan_rows(limits, point.typical, face, rows)
    measure_risks(risks, x, point, scratch.spare)
    measure_rows(limits, objective.held, x, point.variances, rows)
    place_rows(limits, rows)
    for entry in range(len(face.counts)):
        face.counts[entry] = 0
    face.counts[AGE] = STALE
    for j in range(len(x)):
        face.is_free[j] = False
        on_kink = (face.kinks[0, j] and x[j] == 0.0) or (face.kinks[1, j] and x[j] == objective.held[j])
        if limits.lower[j] < x[j] < limits.upper[j] and not on_kink:
            open_segment(limits, objective.held[j], face, j, x[j], x[j] > 0.0)
    return sound


@part
def _scan_rows(limits: Limits, typical: Floats, face: Face, rows: Rows) -> bool:
    """Find each row's scale and the kinks that it brings."""
    sound = True
    for i in range(len(limits.kind)):
        sound &= limits.low[i] <= limits.high[i] and limits.penalty[i] >= 0.0
        is_off = limits.penalty[i] == 0.0 or (limits.low[i] == -np.inf and limits.high[i] == np.inf)
        rows.state[i], rows.prices[i], rows.scales[i] = OFF if is_off else INSIDE, 0.0, 1.0
        if is_off:
            continue
        scale = 0.0
        for j in range(len(limits.lower)):
            scale = max(scale, abs(limits.linear[i, j]))
        if limits.kind[i] != LINEAR:
            sound &= limits.low[i] == -np.inf
            for j in range(len(limits.lower)):
                scale = max(scale, limits.absolute[i, j] + limits.traded[i, j])
                sound &= min(limits.absolute[i, j], limits.traded[i, j]) >= 0.0
                face.kinks[0, j] |= limits.absolute[i, j] > 0.0
                face.kinks[1, j] |= limits.traded[i, j] > 0.0
        if limits.kind[i] == CURVED:
            for k in range(len(typical)):
                scale += limits.square[i, k] * typical[k] + limits.root[i, k] * np.sqrt(typical[k])
                sound &= min(limits.square[i, k], limits.root[i, k]) >= 0.0 and limits.penalty[i] == np.inf
        if scale > 0.0:
            rows.scales[i] = scale
    return sound


@small_part
def place_rows(limits: Limits, rows: Rows) -> None:
    """Mark the rows that x breaks, of those that were thought to be inside their range."""
    for i in range(len(limits.kind)):
        if rows.state[i] == INSIDE and limits.kind[i] != CURVED:
            if rows.values[i] > limits.high[i] + ON_EDGE * rows.scales[i]:
                rows.state[i] = ABOVE
            elif rows.values[i] < limits.low[i] - ON_EDGE * rows.scales[i]:
                rows.state[i] = BELOW
