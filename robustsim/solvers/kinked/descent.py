"""The active-set descent, for fixed prices on the curved rows.

Absolute values need no extra variables: between kinks they are linear, so leverage and turnover are plain rows on a
face. A row outside its range is a steep hinge in the objective. Each round either steps along the face, until something
blocks and joins the working set, or finds the face nearly settled and lets go of what it regrets most. From a start
near the optimum few weights are free, and a round costs little more than a pass over the assets.
"""

import numpy as np

from robustsim.arrays import Floats
from robustsim.jit import small_part
from robustsim.solvers.kinked.direction import conjugate, count_independent, find_downhill, find_residual
from robustsim.solvers.kinked.face import loosen, own_curvature, pin, rebuild, release, tighten
from robustsim.solvers.kinked.forms import price_risks, set_bends
from robustsim.solvers.kinked.problem import CURVED, Limits, Objective, Risks
from robustsim.solvers.kinked.regrets import find_regrets, largest_residual, worst_row, worst_weight
from robustsim.solvers.kinked.scratch import ABOVE, AGE, BELOW, FREE, INSIDE, STALE, STEPS, TIGHT, Rows, Scratch
from robustsim.solvers.kinked.step import advance, best_length, longest_step, trace_risks

SETTLED, UNBOUNDED, STUCK = 0, 1, 2

_SETTLED = 3e-13  # a slope this small, relative to its parts, counts as none
_CLEAR = 2.0  # a regret is trusted once it is this many times the largest slope left on the face
_PATIENCE = 8  # steps on one face between rebuilds of the metric
_MOST_ON_FACE = 100  # steps after which rounding must be what is left
_CYCLING = 30  # steps in a row that go nowhere, after which the weight to free is picked by rote
_FAR = 1e9  # a step this long means that there is no minimum


@small_part
def descend(
    objective: Objective, risks: Risks, limits: Limits, x: Floats, scratch: Scratch, unit: float, steep: float
) -> int:
    """Minimise the Lagrangian from x. `unit` is the scale of the objective's slopes; hinges are `steep` times that."""
    face, rows, counts = scratch.face, scratch.rows, scratch.face.counts
    price_risks(objective, limits, rows.prices, scratch.point)
    unit = _price_hinges(limits, rows, unit, steep)
    on_face = idle = pinned = 0
    batch, last_fall, may_release = 1, 0.0, False
    for _ in range(500 + 30 * (len(x) + len(rows.state))):
        counts[STEPS] += 1
        set_bends(scratch.point)
        size = find_residual(objective, x, scratch)
        if not size < np.inf:
            return STUCK
        if counts[AGE] == STALE or _is_outdated(objective, risks, x, scratch, unit):
            rebuild(objective, risks, x, scratch, unit)
            last_fall = 0.0
        independent = count_independent(scratch)
        is_accurate = independent == counts[TIGHT] and find_downhill(risks, scratch)
        if not is_accurate and counts[AGE] != 0:
            counts[AGE] = STALE
            continue
        if independent < counts[TIGHT]:
            loosen(face, rows, independent, INSIDE)
            last_fall = 0.0
            continue

        unsettled, tolerance = largest_residual(objective, x, scratch), _SETTLED * max(size, 1e-6 * unit)
        is_settled = unsettled <= tolerance or on_face >= _MOST_ON_FACE
        if may_release or is_settled:
            least = max(tolerance, unsettled) * _CLEAR
            slot, state = worst_row(limits, scratch, least)
            released = 0
            if slot >= 0:
                loosen(face, rows, slot, state)
            else:
                # Where many weights are free and the last ones freed stayed so, free more at a time.
                batch = max(1, min(2 * batch if 4 * pinned < batch else batch // 2, counts[FREE] // 4))
                first = (counts[STEPS] * 7919) % len(x) if idle > _CYCLING else -1
                released = _release_worst(objective, risks, limits, x, scratch, (least, unit), (batch, first))
                pinned = 0 if released else pinned
            if slot >= 0 or released:
                on_face, last_fall, may_release = 0, 0.0, False
                continue
            if is_settled:
                return SETTLED

        on_face += 1
        last_fall, slope = conjugate(scratch, last_fall)
        may_release = True
        if slope < 0.0:
            longest, speed, place, row, state = longest_step(limits, x, scratch)
            length = 0.0
            if longest > 0.0:
                trace_risks(risks, scratch)
                length = best_length(objective, x, scratch, slope, longest)
                if not length * speed < _FAR:
                    return UNBOUNDED
                if advance(risks, limits, x, scratch, length):
                    last_fall = 0.0
            idle = 0 if length * speed > 1e-14 else idle + 1
            if length == longest:
                if row >= 0:
                    tighten(risks, scratch, row, state)
                else:
                    j = face.free[place]
                    x[j] = face.ceiling[j] if scratch.move.direction[place] > 0.0 else face.floor[j]
                    pin(risks, scratch, place)
                    pinned += 1
                on_face, last_fall, may_release = 0, 0.0, False
        if on_face % _PATIENCE == _PATIENCE - 1:
            counts[AGE] = STALE
    return STUCK


@small_part
def _price_hinges(limits: Limits, rows: Rows, unit: float, steep: float) -> float:
    """Set each hinge's slope, and price the broken rows. Returns the unit with the priced curved rows added."""
    for i in range(len(rows.state)):
        if limits.kind[i] == CURVED:
            unit += rows.prices[i] * rows.scales[i]
    for i in range(len(rows.state)):
        rows.steepness[i] = limits.penalty[i] if limits.penalty[i] < np.inf else steep * unit / rows.scales[i]
        if rows.state[i] == ABOVE or rows.state[i] == BELOW:
            rows.prices[i] = 0.5 * rows.state[i] * rows.steepness[i]
    return unit


@small_part
def _is_outdated(objective: Objective, risks: Risks, x: Floats, scratch: Scratch, unit: float) -> bool:
    """Whether a risk's bend, or the impact's curvature in many weights, is far from what the metric has."""
    metric, face = scratch.metric, scratch.face
    for k in range(len(metric.bends)):
        if not 0.5 * metric.bends[k] <= scratch.point.bends[k] <= 2.0 * metric.bends[k]:
            return True
    misfits = 0
    for place in range(face.counts[FREE]):
        if objective.impact[face.free[place]] > 0.0:
            ratio = own_curvature(objective, risks, x, scratch, place, unit) / metric.diagonal[place]
            misfits += not 0.3 < ratio < 3.0
    return bool(8 * misfits > face.counts[FREE])


@small_part
def _release_worst(
    objective: Objective,
    risks: Risks,
    limits: Limits,
    x: Floats,
    scratch: Scratch,
    sizes: tuple[float, float],
    choice: tuple[int, int],
) -> int:
    """Free up to `batch` weights whose regret is above `least`, and return how many."""
    (least, unit), (batch, first) = sizes, choice
    find_regrets(objective, limits, x, scratch.point, scratch.rows.prices, scratch.spare, scratch.regrets)
    for released in range(batch):
        j = worst_weight(objective, x, scratch, least, first)
        if j < 0:
            return released
        if risks.factored and released == 0 and batch > 30:  # a rebuild then costs less than the updates
            scratch.face.counts[AGE] = STALE
        release(objective, risks, limits, x, scratch, j, unit)
        least = max(least, 0.1 * abs(scratch.regrets[j])) if released == 0 else least
    return batch
