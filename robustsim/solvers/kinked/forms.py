"""The values of the risks, the rows and the objective at a point."""

import numpy as np

from robustsim.arrays import Floats, Ints
from robustsim.jit import part, small_part
from robustsim.solvers.kinked.algebra import add, dot
from robustsim.solvers.kinked.problem import CURVED, LINEAR, NO_MATRIX, Limits, Objective, Risks
from robustsim.solvers.kinked.scratch import OFF, Point, Rows, Spare

# The search rounds off the apex of each root, as sqrt(V + ROUNDING * typical). The certificate counts what that hides.
ROUNDING = 1e-14


@part
def multiply(
    matrix: Floats, factored: bool, indices: Ints, values: Floats, count: int, product: Floats, exposures: Floats
) -> None:
    """The matrix, or BB', times the sparse vector that has `count` values at these indices."""
    n, width = matrix.shape
    total = exposures if factored else product
    for j in range(width):
        total[j] = 0.0
    for block in range(count >> 2):  # four rows at a time, to store a quarter as often
        i = 4 * block
        a, b, c, d = matrix[indices[i]], matrix[indices[i + 1]], matrix[indices[i + 2]], matrix[indices[i + 3]]
        of_a, of_b, of_c, of_d = values[i], values[i + 1], values[i + 2], values[i + 3]
        for j in range(width):
            total[j] += (of_a * a[j] + of_b * b[j]) + (of_c * c[j] + of_d * d[j])
    for i in range(count - (count & 3), count):
        add(total, values[i], matrix[indices[i]], width)
    if factored:
        for j in range(n):
            product[j] = dot(matrix[j], exposures, width)


@small_part
def matrix_diagonal(risks: Risks, which: int, j: int) -> float:
    row = risks.matrices[which, j]
    return dot(row, row, len(row)) if risks.factored else row[j]


@part
def measure_risks(risks: Risks, x: Floats, point: Point, spare: Spare) -> None:
    """Pulls and variances, afresh."""
    offsets = spare.vectors[0]
    for k in range(len(risks.matrix_of)):
        pull, count, variance = point.pulls[k], 0, 0.0
        for j in range(len(x)):
            pull[j] = 0.0
            spare.indices[count], offsets[count] = j, x[j] - risks.references[k, j]
            count += offsets[count] != 0.0
        if risks.matrix_of[k] != NO_MATRIX:
            matrix = risks.matrices[risks.matrix_of[k]]
            multiply(matrix, risks.factored, spare.indices, offsets, count, pull, spare.vectors[1])
        for j in range(len(x)):
            offset = x[j] - risks.references[k, j]
            pull[j] += risks.diagonals[k, j] * offset
            variance += offset * pull[j]
        point.variances[k] = point.peaks[k] = 0.0 if variance < 0.0 else variance


@part
def measure_rows(limits: Limits, held: Floats, x: Floats, variances: Floats, rows: Rows) -> None:
    for i in range(len(limits.kind)):
        if rows.state[i] == OFF:
            continue
        value = dot(limits.linear[i], x, len(x))
        if limits.kind[i] != LINEAR:
            for j in range(len(x)):
                value += limits.absolute[i, j] * abs(x[j]) + limits.traded[i, j] * abs(x[j] - held[j])
        if limits.kind[i] == CURVED:
            for k in range(len(variances)):
                value += limits.square[i, k] * variances[k] + limits.root[i, k] * np.sqrt(variances[k])
        rows.values[i] = value


@part
def evaluate(objective: Objective, x: Floats, variances: Floats) -> tuple[float, float]:
    """The objective, soft rows aside, and its size: the sum of its parts' magnitudes."""
    signed = unsigned = convex = 0.0
    for j in range(len(x)):
        trade = abs(x[j] - objective.held[j])
        signed += objective.linear[j] * x[j]
        unsigned += abs(objective.linear[j] * x[j])
        convex += objective.absolute[j] * abs(x[j]) + trade * (
            objective.traded[j] + objective.impact[j] * np.sqrt(trade)
        )
    for k in range(len(variances)):
        convex += objective.square[k] * variances[k] + objective.root[k] * np.sqrt(variances[k])
    return signed + convex, unsigned + convex


@part
def unit_size(objective: Objective, typical: Floats) -> float:
    """The objective's size with one unit in a typical asset, which is also the scale of its slopes."""
    size = 0.0
    for j in range(len(objective.linear)):
        size += abs(objective.linear[j]) + objective.absolute[j] + objective.traded[j] + objective.impact[j]
    size /= len(objective.linear)
    for k in range(len(typical)):
        size += objective.square[k] * typical[k] + objective.root[k] * np.sqrt(typical[k])
    return 1.0 if size == 0.0 else size


@small_part
def rounded_root(variance: float, typical: float) -> float:
    return float(np.sqrt(max(variance, 0.0) + ROUNDING * typical + 1e-200))


@part
def price_risks(objective: Objective, limits: Limits, prices: Floats, point: Point) -> None:
    """The Lagrangian's coefficients on the risks: the objective's, and the curved rows' at their prices."""
    for k in range(len(point.square)):
        square, root = objective.square[k], objective.root[k]
        for i in range(len(prices)):
            if limits.kind[i] == CURVED:
                square += prices[i] * limits.square[i, k]
                root += prices[i] * limits.root[i, k]
        point.square[k], point.root[k] = square, root


@small_part
def set_bends(point: Point) -> None:
    for k in range(len(point.bends)):
        point.bends[k] = 2.0 * point.square[k]
        if point.root[k] != 0.0:
            point.bends[k] += point.root[k] / rounded_root(point.variances[k], point.typical[k])
