"""The banded Newton system of `BandedCones`, and the AR filter that makes it so.

A system has a row per day and station: the entries from its diagonal rightward, then those of the border.
"""

import numpy as np

from robustsim.arrays import Floats
from robustsim.jit import compiled, compiled_inner, part


@compiled
def filter_ahead(u: Floats, taps: Floats) -> Floats:
    """y_ti = sum_l taps_il u_(t+l)i"""
    y = np.zeros(u.shape)
    for lag in range(taps.shape[1]):
        for day in range(len(u) - lag):
            for i in range(len(taps)):
                y[day, i] += taps[i, lag] * u[day + lag, i]
    return y


@compiled
def filter_back(y: Floats, taps: Floats) -> Floats:
    """The transpose of `filter_ahead`."""
    u = np.zeros(y.shape)
    for lag in range(taps.shape[1]):
        for day in range(len(y) - lag):
            for i in range(len(taps)):
                u[day + lag, i] += taps[i, lag] * y[day, i]
    return u


@compiled
def assemble(
    over: Floats,
    under: Floats,
    least: Floats,
    most: Floats,
    taps: Floats,
    correlation: Floats,
    scales: Floats,
    tilts: Floats,
) -> Floats:
    """`over` and `under` are the stiffness of the exposure's limits. A day's cone adds its scaled correlation, less
    the square of its tilt."""
    (days, stations), reach, contracts = over.shape, taps.shape[1], least.shape[1]
    width = (reach - 1) * stations + 1
    rows = np.zeros((days * stations, width + contracts))
    for day in range(days):
        for i in range(stations):
            for j in range(i, stations):
                curvature = scales[day, i] * scales[day, j] * correlation[i, j] - tilts[day, i] * tilts[day, j]
                rows[day * stations + i, j - i] += curvature
            for lag in range(min(reach, days - day)):
                row, tap = rows[(day + lag) * stations + i], taps[i, lag]
                for later in range(lag, min(reach, days - day)):
                    row[(later - lag) * stations] += (over[day, i] + under[day, i]) * tap * taps[i, later]
                for c in range(contracts):
                    row[width + c] -= tap * (over[day, i] * least[i, c] + under[day, i] * most[i, c])
    return rows


@compiled_inner
def factorise(rows: Floats, border: int) -> bool:
    """Cholesky's upper factor R in place, and R'^-1 times the border. False if the band is not positive definite."""
    width = rows.shape[1] - border
    for pivot in range(len(rows)):
        source = rows[pivot]
        if not source[0] > 0.0:
            return False
        inverse = 1 / np.sqrt(source[0])
        for j in range(len(source)):
            source[j] *= inverse
        for below in range(1, min(width, len(rows) - pivot)):
            if source[below] != 0.0:
                _subtract(rows[pivot + below], source[below], source[below:width])
                _subtract(rows[pivot + below, width:], source[below], source[width:])
    return True


@compiled_inner
def substitute_forward(rows: Floats, border: int, vector: Floats) -> None:
    """R'^-1 times the vector, in place, with R from `factorise`."""
    width = rows.shape[1] - border
    for pivot in range(len(rows)):
        vector[pivot] /= rows[pivot, 0]
        _subtract(vector[pivot + 1 :], vector[pivot], rows[pivot, 1 : min(width, len(rows) - pivot)])


@compiled_inner
def substitute_back(rows: Floats, border: int, vector: Floats) -> None:
    """R^-1 times the vector, in place."""
    width = rows.shape[1] - border
    for pivot in range(len(rows) - 1, -1, -1):
        rest, row, later = vector[pivot], rows[pivot], vector[pivot:]
        for j in range(min(width, len(later)) - 1, 0, -1):
            rest -= row[j] * later[j]
        vector[pivot] = rest / row[0]


@part
def _subtract(target: Floats, multiple: float, source: Floats) -> None:
    """target -= multiple * source, over the length of the source, with no temporary array."""
    for j in range(len(source)):
        target[j] -= multiple * source[j]
