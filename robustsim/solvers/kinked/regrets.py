"""What the working set gives up: how fast the Lagrangian would fall if a pinned weight or a tight row were let go."""

import numpy as np

from robustsim.arrays import Floats
from robustsim.jit import part, small_part
from robustsim.solvers.kinked.algebra import add
from robustsim.solvers.kinked.problem import LINEAR, Limits, Objective
from robustsim.solvers.kinked.scratch import ABOVE, AT_HIGH, BELOW, FREE, INSIDE, TIGHT, Point, Scratch, Spare


@part
def find_regrets(
    objective: Objective, limits: Limits, x: Floats, point: Point, prices: Floats, spare: Spare, regrets: Floats
) -> None:
    """For each weight, the rate of fall on moving up (positive) or down (negative); 0 if no allowed move helps."""
    n, smooth, absolute, traded = len(x), spare.vectors[0], spare.vectors[1], spare.vectors[2]
    for j in range(n):
        trade = x[j] - objective.held[j]
        smooth[j] = objective.linear[j] + 1.5 * objective.impact[j] * np.copysign(np.sqrt(abs(trade)), trade)
    for j in range(n):
        absolute[j], traded[j] = objective.absolute[j], objective.traded[j]
    for k in range(len(point.bends)):
        add(smooth, point.bends[k], point.pulls[k], n)
    for i in range(len(prices)):
        if prices[i] != 0.0:
            add(smooth, prices[i], limits.linear[i], n)
            if limits.kind[i] != LINEAR:
                add(absolute, prices[i], limits.absolute[i], n)
                add(traded, prices[i], limits.traded[i], n)
    for j in range(n):
        weight, held, at_zero, at_held = x[j], objective.held[j], absolute[j], traded[j]
        above = smooth[j] + (at_zero if weight >= 0.0 else -at_zero) + (at_held if weight >= held else -at_held)
        below = smooth[j] + (at_zero if weight > 0.0 else -at_zero) + (at_held if weight > held else -at_held)
        rising = -above if (above < 0.0) & (weight < limits.upper[j]) else 0.0
        regrets[j] = -below if (below > 0.0) & (weight > limits.lower[j]) else rising


@small_part
def _resolution(objective: Objective, x: Floats, j: int) -> float:
    """How much the slope of the impact jumps between neighbouring floats. No step can settle a weight more finely."""
    if objective.impact[j] == 0.0:
        return 0.0
    spacing = 1e-15 * abs(x[j]) + 1e-30
    return float(1.5 * objective.impact[j] * spacing / np.sqrt(abs(x[j] - objective.held[j]) + spacing))


@small_part
def largest_residual(objective: Objective, x: Floats, scratch: Scratch) -> float:
    largest = 0.0
    for place in range(scratch.face.counts[FREE]):
        largest = max(largest, abs(scratch.move.residual[place]) - _resolution(objective, x, scratch.face.free[place]))
    return largest


@small_part
def worst_weight(objective: Objective, x: Floats, scratch: Scratch, least: float, first: int) -> int:
    """The pinned weight of the largest regret above `least`, or -1. If `first` >= 0, the next such one from there."""
    worst, n = -1, len(x)
    for j in range(n):
        regret = abs(scratch.regrets[j])
        if regret > least and not scratch.face.is_free[j] and regret > least + _resolution(objective, x, j):
            if first < 0:
                least, worst = regret, j
            elif worst < first:
                worst = j
    return worst


@small_part
def worst_row(limits: Limits, scratch: Scratch, least: float) -> tuple[int, int]:
    """The slot of the tight row whose price is furthest from what it may be (or -1), and where it wants to go."""
    rows, worst, state = scratch.rows, -1, 0
    for slot in range(scratch.face.counts[TIGHT]):
        i = rows.tight[slot]
        price = rows.prices[i]
        pushes_out = limits.low[i] == limits.high[i] or (price > 0.0) == (rows.state[i] == AT_HIGH)
        regret = (abs(price) - (rows.steepness[i] if pushes_out else 0.0)) * rows.scales[i]
        if regret > least:
            least, worst = regret, slot
            state = (ABOVE if price > 0.0 else BELOW) if pushes_out else INSIDE
    return worst, state
