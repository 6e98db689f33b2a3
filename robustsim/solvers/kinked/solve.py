"""One certified solve. It allocates nothing, and compiled code can call it."""

import numpy as np

from robustsim.arrays import Floats
from robustsim.jit import compiled_inner, small_part
from robustsim.solvers.kinked.certificate import FEASIBLE, duality_gap, row_penalties
from robustsim.solvers.kinked.curved import MOVED, OUT_OF_REACH, reprice, reset_search
from robustsim.solvers.kinked.descent import STUCK, UNBOUNDED, descend
from robustsim.solvers.kinked.forms import evaluate, measure_risks, measure_rows, unit_size
from robustsim.solvers.kinked.problem import CURVED, Limits, Objective, Risks
from robustsim.solvers.kinked.scratch import ABOVE, AGE, BELOW, OFF, STALE, Rows, Scratch
from robustsim.solvers.kinked.start import begin, place_rows

MAX_GAP = 1e-9
LEAST_SIZE = 1e-4  # of the objective, relative to its size with one unit in a typical asset

_STEEP, _STEEPEST = 1e2, 1e8  # the slope of a hard row's hinge, relative to the objective's: at first, and at most
_NEAR_APEX = 1e-8  # a variance, relative to a typical asset's
_MOST_DESCENTS = 3000
_MOST_RETRIES = 2


@compiled_inner
def solve(objective: Objective, risks: Risks, limits: Limits, x: Floats, prices: Floats, scratch: Scratch) -> float:
    """Move x to the optimum and return a proven bound on its error, relative to the objective's size.

    The bound is at most MAX_GAP, or else infinite: then x means nothing, and the problem may have no solution. Any
    finite x is a valid start, but it must not share memory with `objective.held`. `prices` has an entry per row: the
    curved rows' are read as first guesses (0 for none), and a certified solve writes every row's multiplier.
    """
    point, rows = scratch.point, scratch.rows
    if not begin(objective, risks, limits, x, scratch):
        return np.inf
    unit = unit_size(objective, point.typical)
    if not unit < np.inf:
        return np.inf
    is_curved = False
    for i in range(len(prices)):
        if limits.kind[i] == CURVED and rows.state[i] != OFF:
            is_curved = True
            rows.prices[i] = prices[i] if 0.0 < prices[i] < 1e6 * unit / rows.scales[i] else 0.0
            reset_search(scratch.searches[i])

    steep, retries = _STEEP, 0
    for _ in range(_MOST_DESCENTS):
        ending = descend(objective, risks, limits, x, scratch, unit, steep)
        if ending == STUCK:
            break
        if _leans_on_hinge(limits, rows):
            steep *= 1e3
            if steep > _STEEPEST:
                break
            continue
        if is_curved or ending == UNBOUNDED:
            measure_rows(limits, objective.held, x, point.variances, rows)
            size = max(evaluate(objective, x, point.variances)[1], LEAST_SIZE * unit)
            outcome = reprice(limits, rows, scratch.searches, size, unit, ending == UNBOUNDED)
            if outcome == OUT_OF_REACH:
                break
            if outcome == MOVED:
                continue
        gap = _certify(objective, risks, limits, x, scratch, unit)
        if gap <= MAX_GAP:
            for i in range(len(prices)):
                prices[i] = rows.prices[i]
            return max(gap, 0.0)
        retries += 1
        if retries > _MOST_RETRIES:
            break
        scratch.face.counts[AGE] = STALE  # go on from the fresh values, without the rounding of the updates
        place_rows(limits, rows)
        for i in range(len(prices)):
            reset_search(scratch.searches[i])
    return np.inf


@small_part
def _leans_on_hinge(limits: Limits, rows: Rows) -> bool:
    """Whether a hard row is still broken: its hinge is too gentle, or nothing meets all the limits."""
    for i in range(len(rows.state)):
        is_outside = limits.penalty[i] == np.inf and (rows.state[i] == ABOVE or rows.state[i] == BELOW)
        if (
            is_outside
            and max(rows.values[i] - limits.high[i], limits.low[i] - rows.values[i]) > FEASIBLE * rows.scales[i]
        ):
            return True
    return False


@small_part
def _certify(objective: Objective, risks: Risks, limits: Limits, x: Floats, scratch: Scratch, unit: float) -> float:
    """The relative gap at x, or at a reference close by, such as all cash, to which it then moves x.

    The search stops just short of a root's apex. Its bound on the minimum holds for the apex too. The objective may
    have no size there, so that gap is relative to the size with one unit in a typical asset.
    """
    point, rows, apex = scratch.point, scratch.rows, scratch.move.direction
    measure_risks(risks, x, point, scratch.spare)
    measure_rows(limits, objective.held, x, point.variances, rows)
    value, size = evaluate(objective, x, point.variances)
    penalties = row_penalties(limits, rows)
    gap = duality_gap(objective, risks, limits, x, scratch)
    for k in range(len(point.variances)):
        if point.variances[k] < _NEAR_APEX * point.typical[k]:
            for j in range(len(x)):
                apex[j] = min(max(risks.references[k, j], limits.lower[j]), limits.upper[j])
            measure_risks(risks, apex, point, scratch.spare)
            measure_rows(limits, objective.held, apex, point.variances, rows)
            apex_value, apex_size = evaluate(objective, apex, point.variances)
            apex_value += row_penalties(limits, rows)
            apex_gap = (apex_value - value + gap) / max(apex_size, unit)
            if apex_gap <= MAX_GAP and apex_value <= value + penalties + 1e-15 * unit:
                for j in range(len(x)):
                    x[j] = apex[j]
                return apex_gap
            measure_risks(risks, x, point, scratch.spare)
            measure_rows(limits, objective.held, x, point.variances, rows)
    return (gap + penalties) / max(size + penalties, LEAST_SIZE * unit) if np.isfinite(value + penalties) else np.inf
