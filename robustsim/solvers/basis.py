"""The basis of the simplex method for hinges: as many free variables as rows that are held at zero.

All other variables are pinned, most of them at a bound or a kink, and cost nothing in the algebra. A free variable
stays within one segment between such points, where every row is linear in it. Impact counts by its chord over the
segment, so a variable with impact also has a breakpoint at each multiple of a `mesh`.
"""

import math
from typing import NamedTuple

import numpy as np

from robustsim.arrays import Floats, Ints
from robustsim.jit import NOWHERE, ZERO, allocating_part, part, small_part
from robustsim.solvers.hinges import Hinges, add_multiple, dot

TIED = 2e-13
"""A residual this small is zero but for rounding."""
_CLEAR_PIVOT = 1e-9


class Basis(NamedTuple):
    """Its arrays have room for every variable. Its `rank`, the number of entries in use, is passed beside it."""

    free: Ints
    active: Ints
    """Rows. `~j` stands for a pin that holds the free variable j where it is."""
    edges: Floats
    """`edges[a]` is the move of the free variables that raises active row a by 1, and keeps the others."""
    columns: Floats
    """Per free variable, the slope of every row on its segment."""
    segments: Floats
    work: Floats


@part
def segment_end(hinges: Hinges, j: int, value: float, way: float, mesh: float) -> float:
    """The next breakpoint past `value`, upward if `way` is 1 and downward if it is -1."""
    start, end = way * value, hinges.upper[j] if way > 0 else -hinges.lower[j]
    for kink in range(2):
        if start < way * hinges.kinks[kink, j] < end:
            end = way * hinges.kinks[kink, j]
    if hinges.impact[j]:
        end = min(end, (np.floor(start / mesh) + 1) * mesh)
    return float(way * end)


@small_part
def side_of(kink: float, value: float, way: float) -> float:
    """The slope of `|z - kink|` on leaving `value` that way."""
    return way if value == kink else 1.0 if value > kink else -1.0


@part
def impact_slope(hinges: Hinges, j: int, value: float, way: float, mesh: float) -> float:
    """The chord over the segment that lies that way, in a form that does not cancel."""
    if not hinges.impact[j]:
        return 0.0
    end, held = segment_end(hinges, j, value, way, mesh), hinges.kinks[1, j]
    far, near = math.sqrt(abs(end - held)), math.sqrt(abs(segment_end(hinges, j, end, -way, mesh) - held))
    return side_of(held, value, way) * float(hinges.impact[j]) * (far + near - far * near / (far + near))


@small_part
def row_slope(hinges: Hinges, i: int, j: int, value: float, way: float) -> float:
    """The slope of row i in variable j, as it moves from `value` in the direction `way`."""
    slope = hinges.rows[i, j]
    if i < hinges.bends.shape[1]:
        for kink in range(2):
            slope += hinges.bends[kink, i, j] * side_of(hinges.kinks[kink, j], value, way)
    return float(slope)


@part
def trace_edge(hinges: Hinges, basis: Basis, rank: int, j: int, value: float, way: float) -> None:
    """Write to `edges[rank]` how the free variables keep the active rows at zero, while the pinned j rises by 1."""
    edge = basis.edges[rank]
    for p in range(rank):
        edge[p] = 0.0
    edge[rank] = 1.0
    for a in range(rank):
        if basis.active[a] >= 0:
            add_multiple(edge, -row_slope(hinges, basis.active[a], j, value, way), basis.edges[a], rank)


@part
def release(hinges: Hinges, basis: Basis, rank: int, j: int, value: float, way: float, mesh: float) -> int:
    """Free a variable whose edge was just traced, with a pin as its active row. Gives the new rank."""
    basis.free[rank], basis.active[rank] = j, ~j
    end, column = segment_end(hinges, j, value, way, mesh), basis.columns[rank]
    start = segment_end(hinges, j, end, -way, mesh)
    basis.segments[rank, 0], basis.segments[rank, 1] = min(start, end), max(start, end)
    for a in range(rank):
        basis.edges[a, rank] = 0.0
    for i in range(hinges.bends.shape[1]):
        column[i] = row_slope(hinges, i, j, value, way)
    for i in range(hinges.bends.shape[1], len(column)):
        column[i] = hinges.rows[i, j]
    column[0] += impact_slope(hinges, j, value, way, mesh)
    return rank + 1


@part
def find_pivots(basis: Basis, rank: int, row: int) -> None:
    """Write to `work[0]` how fast each edge raises a row."""
    for p in range(rank):
        basis.work[1, p] = basis.columns[p, row]
    for a in range(rank):
        basis.work[0, a] = dot(basis.edges[a], basis.work[1], rank)


@part
def exchange(basis: Basis, rank: int, leaving: int, row: int) -> None:
    """Make the row whose pivots were just found active, in the place `leaving`."""
    edge, pivots = basis.edges[leaving], basis.work[0]
    per_unit = 1 / pivots[leaving]
    for p in range(rank):
        edge[p] *= per_unit
    for a in range(rank):
        if a != leaving:
            add_multiple(basis.edges[a], -pivots[a], edge, rank)
    basis.active[leaving] = row


@part
def pin(basis: Basis, rank: int, leaving: int, place: int) -> int:
    """Drop the active row `leaving` and the free variable at `place`. Gives the new rank."""
    for a in range(rank):
        basis.work[0, a] = basis.edges[a, place]
    exchange(basis, rank, leaving, ~basis.free[place])
    last = rank - 1
    for p in range(rank):
        basis.edges[leaving, p] = basis.edges[last, p]
    for a in range(last):
        basis.edges[a, place] = basis.edges[a, last]
    for i in range(basis.columns.shape[1]):
        basis.columns[place, i] = basis.columns[last, i]
    for end in range(2):
        basis.segments[place, end] = basis.segments[last, end]
    basis.active[leaving], basis.free[place] = basis.active[last], basis.free[last]
    return last


@allocating_part
def basis_at(hinges: Hinges, z: Floats, residuals: Floats, mesh: float) -> tuple[Basis, int]:
    """A basis of the rows that are zero at z, and its rank. So a vertex is all that a warm start needs."""
    count, size = hinges.rows.shape
    free, active, rank = np.empty(size, np.int64), np.empty(size, np.int64), ZERO
    basis = Basis(
        free, active, np.empty((size, size)), np.empty((size, count)), np.empty((size, 2)), np.empty((2, size))
    )
    for j in range(size):
        above = segment_end(hinges, j, z[j], 1.0, mesh)
        if segment_end(hinges, j, above, -1.0, mesh) < z[j] < above:
            trace_edge(hinges, basis, rank, j, z[j], 1.0)
            rank = release(hinges, basis, rank, j, z[j], 1.0, mesh)
    pins = rank
    for i in range(count):
        if pins and abs(residuals[i]) <= TIED and hinges.low[i] < hinges.high[i]:
            find_pivots(basis, rank, i)
            best, largest = NOWHERE, _CLEAR_PIVOT
            for a in range(rank):
                if active[a] < 0 and abs(basis.work[0, a]) > largest:
                    best, largest = a, abs(basis.work[0, a])
            if best >= 0:
                exchange(basis, rank, best, i)
                pins -= 1
    for a in range(rank - 1, -1, -1):
        if active[a] < 0:
            rank = pin(basis, rank, a, a)  # a pin and its variable keep sharing their place
    return basis, rank
