"""Means and covariances of a moving or growing window, updated by the rows that enter and leave.

With `d = row - shift`, a window keeps `sums = sum d` and `products = sum dd'`. The mean is `shift + sums / count` and
the covariance `(products - sums sums' / count) / (count - 1)` (Chan, Golub and LeVeque 1983). An update rounds by about
one ulp of the running sum, so by column the window adds up the sums of squares that it has passed through. When that
bound passes TOLERANCE of a column's present variation, the window is summed afresh about its own mean. That happens
every few thousand updates, and at once when an outlier leaves, the level moves far, or a column turns constant.

An entry is thus within about `TOLERANCE * sd_i * sd_j` of a two-pass estimate, and a constant column has exactly no
variance. The bits depend on the windows visited since `open_window`, and on nothing else.
"""

from typing import NamedTuple

import numpy as np

from robustsim.arrays import Floats, Ints, read_only
from robustsim.estimate.moments import are_regular_above
from robustsim.jit import compiled_inner, part

TOLERANCE = 1e-12
_ULP = 2.0**-52


class Window(NamedTuple):
    span: Ints  # the first row, and the one after the last
    shift: Floats
    sums: Floats
    products: Floats
    wear: Floats  # by column, the sums of squares passed through since the last refresh
    entering: Floats  # room for two shifted rows
    leaving: Floats


def open_window(columns: int) -> Window:
    """An empty window. It serves one table: before it moves over another, or over changed rows, zero its `span`."""
    shift, sums, wear, entering, leaving = np.zeros((5, columns))
    return Window(np.zeros(2, np.int64), shift, sums, np.zeros((columns, columns)), wear, entering, leaving)


@part
def move_window(window: Window, table: Floats, start: int, stop: int) -> None:
    """Cover `table[start:stop]`, two rows or more. Any move is allowed, and short ones forward are cheap."""
    first, end = window.span[0], window.span[1]
    window.span[0], window.span[1] = start, stop
    if first <= start < end <= stop and max(start - first, stop - end) < stop - start:
        for step in range(max(start - first, stop - end)):
            _exchange(window, table, end + step, end + step < stop, first + step, first + step < start)
        is_accurate = True
        for j in range(len(window.sums)):
            variation = window.products[j, j] - window.sums[j] ** 2 / (stop - start)
            is_accurate &= _ULP * window.wear[j] <= TOLERANCE * variation  # false too for a NaN, which may have left
        if is_accurate:
            return

    columns = len(window.sums)
    for j in range(columns):
        window.sums[j] = 0.0
    for row in range(start, stop):
        for j in range(columns):
            window.sums[j] += table[row, j] - table[start, j]  # so that a constant column's mean is exact
    for i in range(columns):
        window.shift[i], window.sums[i] = table[start, i] + window.sums[i] / (stop - start), 0.0
        for j in range(columns):
            window.products[i, j] = 0.0
    for row in range(start, stop):
        _exchange(window, table, row, row < stop, row, row < start)
    for j in range(columns):
        window.wear[j] = 0.0


@part
def _exchange(window: Window, table: Floats, new: int, enters: bool, old: int, leaves: bool) -> None:
    """Add one row and remove another in a single pass over the products."""
    entering, leaving, products = window.entering, window.leaving, window.products
    for j in range(len(entering)):
        entering[j] = table[new, j] - window.shift[j] if enters else 0.0
        leaving[j] = table[old, j] - window.shift[j] if leaves else 0.0
        window.sums[j] += entering[j] - leaving[j]
        window.wear[j] += products[j, j] + entering[j] * entering[j]
    for i in range(len(entering)):
        gain, loss = entering[i], leaving[i]
        for j in range(len(entering)):
            products[i, j] += gain * entering[j] - loss * leaving[j]


@part
def read_window(window: Window, mean: Floats, covariance: Floats) -> None:
    """Write the sample mean, and the covariance divided by rows - 1. It is exactly symmetric."""
    count, sums = window.span[1] - window.span[0], window.sums
    per_row, per_degree = 1.0 / count, 1.0 / (count - 1)
    for i in range(len(sums)):
        own = sums[i]
        mean[i] = window.shift[i] + own * per_row
        for j in range(len(sums)):
            covariance[i, j] = (window.products[i, j] - own * sums[j] * per_row) * per_degree


def rolling_moments(table: Floats, starts: Ints, stops: Ints) -> tuple[Floats, Floats, bool]:
    """The mean and covariance of each `table[start:stop]`, stacked, and whether all are proven regular.

    The proof takes one factorisation: no window varies less, in any direction, than the rows that all of them share.
    """
    starts, stops = np.array(starts, np.int64), np.array(stops, np.int64)
    if starts.shape != stops.shape or np.any((starts < 0) | (stops > len(table)) | (stops - starts < 2)):
        raise ValueError(f"Each window needs a start and a stop that span two or more of the {len(table)} rows.")
    columns = table.shape[1]
    means, covariances = np.empty((len(starts), columns)), np.empty((len(starts), columns, columns))
    if not len(starts):
        return means, covariances, True
    window, shifted = _window_over(table, starts[0], stops[0])
    shared = slice(starts.max() - starts[0], stops.min() - starts[0])
    floor = None
    if shared.stop - shared.start > columns:
        others, sums = np.delete(shifted, shared, axis=0), shifted[shared].sum(axis=0)
        scatter = window.products - others.T @ others - np.outer(sums, sums / (shared.stop - shared.start))
        floor = scatter / (np.max(stops - starts) - 1)
    _fill(window, read_only(table), starts, stops, means, covariances)
    largest = np.diagonal(covariances, axis1=1, axis2=2).max(axis=0)
    return means, covariances, floor is not None and are_regular_above(floor, largest)


def _window_over(table: Floats, start: int, stop: int) -> tuple[Window, Floats]:
    """A window on those rows, by one matrix product, and the rows less its shift."""
    window, rows = open_window(table.shape[1]), table[start:stop]
    window.span[:] = start, stop
    window.shift[:] = rows[0] + np.ones(len(rows)) @ (rows - rows[0]) / len(rows)
    shifted = rows - window.shift
    window.sums[:] = np.ones(len(rows)) @ shifted
    np.matmul(shifted.T, shifted, out=window.products)
    return window, shifted


@compiled_inner
def _fill(window: Window, table: Floats, starts: Ints, stops: Ints, means: Floats, covariances: Floats) -> None:
    """The mean and covariance of each window `table[start:stop]`, moving on from the one before."""
    for index in range(len(starts)):
        move_window(window, table, starts[index], stops[index])
        read_window(window, means[index], covariances[index])
