"""A sum of hinges over a box, and the certificate of its minimum.

The program is to minimise `sum_i max(low_i r_i, high_i r_i) + sum_j impact_j |z_j - kinks[1, j]|^1.5` over
`lower <= z <= upper`, where `r = rows @ z - levels`. The first few rows also bend: they add
`bends[c, i] @ |z - kinks[c]|` for both kinks c. So leverage and turnover are one row each, and need no new variables.
Row 0 has `low = high = 1`, and holds the plain costs. A hard limit is a steep hinge.
"""

import math
from typing import NamedTuple

import numpy as np

from robustsim.arrays import Floats
from robustsim.jit import allocating_part, compiled_sum, part, small_part

STEEP = 1e6
"""The slope of a hard limit's hinge, where costs are about 1."""


class Hinges(NamedTuple):
    rows: Floats
    levels: Floats
    low: Floats
    high: Floats
    bends: Floats
    """Not negative, and neither is the `low` of a row that has any."""
    kinks: Floats
    impact: Floats
    lower: Floats
    upper: Floats
    fixed: int
    """Rows from this one on are scenarios: neither bent nor steep."""


@compiled_sum
def dot(first: Floats, second: Floats, count: int) -> float:
    """The inner product of the first `count` entries."""
    total = 0.0
    for i in range(count):
        total += first[i] * second[i]
    return total


@small_part
def add_multiple(target: Floats, factor: float, source: Floats, count: int) -> None:
    """target += factor * source, over the first `count` entries."""
    if factor != 0.0:
        for i in range(count):
            target[i] += factor * source[i]


@allocating_part
def residuals_at(hinges: Hinges, z: Floats) -> Floats:
    """r = rows @ z - levels, with the bends at both kinks added to the first rows."""
    count, size = hinges.rows.shape
    residuals, distances = np.empty(count), np.empty(size)
    for i in range(count):
        residuals[i] = dot(hinges.rows[i], z, size) - hinges.levels[i]
    for kink in range(2):
        for j in range(size):
            distances[j] = abs(z[j] - hinges.kinks[kink, j])
        for i in range(hinges.bends.shape[1]):
            residuals[i] += dot(hinges.bends[kink, i], distances, size)
    return residuals


@allocating_part
def relative_gap(hinges: Hinges, z: Floats, y: Floats) -> float:
    """The objective at z, less a lower bound that holds for any y, over the size of the objective's parts.

    Each hinge is at least `y_i r_i`, and what then remains is a sum of functions of one variable each. Hard limits
    count as kept, which is for the caller to check. The last variable is a threshold, and has no part in the size.
    """
    count, size = hinges.rows.shape
    residuals, prices, gap, magnitude = residuals_at(hinges, z), np.zeros((3, size)), 0.0, 0.0
    for i in range(count):
        low, high, residual = hinges.low[i], hinges.high[i], residuals[i]
        price = min(max(y[i], low), high)
        gap += abs(price * residual) if high >= STEEP else max(low * residual, high * residual) - price * residual
        add_multiple(prices[2], price, hinges.rows[i], size)
        if i < hinges.bends.shape[1]:
            for kink in range(2):
                add_multiple(prices[kink], price, hinges.bends[kink, i], size)
        if price != 0.0 and high < STEEP:
            for j in range(size - 1):
                magnitude += price * abs(hinges.rows[i, j] * z[j])
    for j in range(size):
        gap += _regret(hinges, j, z[j], prices[2, j], prices[0, j], prices[1, j])
        for kink in range(2):
            magnitude += hinges.bends[kink, 0, j] * abs(z[j] - hinges.kinks[kink, j])
    return gap / max(magnitude, 1e-3) if gap < np.inf else np.inf


@part
def _regret(hinges: Hinges, j: int, value: float, slope: float, first_bend: float, second_bend: float) -> float:
    """How far one variable's part of the Lagrangian is above its least: at a bound, a kink or a level point."""
    first, second, impact = hinges.kinks[0, j], hinges.kinks[1, j], hinges.impact[j]
    lower, upper, trade, regret = hinges.lower[j], hinges.upper[j], abs(value - second), 0.0
    for candidate in range(8 if impact else 4):
        if candidate < 4:
            point = (lower, upper, first, second)[candidate]
        else:
            side, way = 1 - 2 * (candidate % 2), 1 - 2 * (candidate // 6)
            point = second + way * ((slope + side * first_bend + way * second_bend) / (1.5 * impact)) ** 2
        point = min(max(point, lower), upper)
        other = abs(point - second)
        saving = slope * (value - point) + first_bend * (abs(value - first) - abs(point - first))
        saving += second_bend * (trade - other) + impact * (trade * math.sqrt(trade) - other * math.sqrt(other))
        if math.isnan(saving):
            return np.inf
        regret = max(regret, saving)
    return regret
