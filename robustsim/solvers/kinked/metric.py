"""The metric H: the Hessian in the free weights, less the roots' radial parts, as it was when last built.

It only shapes directions, so it may be out of date. A weight joins or leaves at quadratic cost. In factor form
`H = D + s BB'` is never formed: by Woodbury's identity `H^-1 = D^-1 - s D^-1 B (I + s B'D^-1 B)^-1 B'D^-1`.
"""

import numpy as np

from robustsim.arrays import Floats, Ints
from robustsim.jit import part, small_part
from robustsim.solvers.kinked.algebra import add, close_up, delete, divide, dot, factorise, forward
from robustsim.solvers.kinked.problem import Risks
from robustsim.solvers.kinked.scratch import AGE, FREE, STALE, TIGHT, Face, Metric, Spare


@small_part
def apply_inverse(risks: Risks, face: Face, metric: Metric, vector: Floats, spare: Spare) -> None:
    """Replace a vector over the free weights by `H^-1 vector`. Uses the last spare vector."""
    if risks.factored:
        _woodbury(risks.matrices[0], face.free[: face.counts[FREE]], metric, vector, spare.vectors[2])
    else:
        divide(metric.triangle, vector, face.counts[FREE])


@part
def _woodbury(loadings: Floats, free: Ints, metric: Metric, vector: Floats, exposures: Floats) -> None:
    factors = loadings.shape[1]
    for factor in range(factors):
        exposures[factor] = 0.0
    for place in range(len(free)):
        if vector[place] != 0.0:
            add(exposures, metric.shares[0] * vector[place] / metric.diagonal[place], loadings[free[place]], factors)
    divide(metric.triangle, exposures, factors)
    for place in range(len(free)):
        vector[place] = (vector[place] - dot(loadings[free[place]], exposures, factors)) / metric.diagonal[place]


@part
def extend(risks: Risks, free: Ints, metric: Metric, place: int, column: Floats) -> None:
    """Take in the weight at this place, the earlier ones being in. In factor form, `factorise_core` must follow."""
    j = free[place]
    if risks.factored:
        _shift_core(metric.core, risks.matrices[0, j], metric.shares[0] / metric.diagonal[place])
        return
    for other in range(place + 1):
        column[other] = 0.0
    for which in range(len(metric.shares)):
        for other in range(place + 1):
            column[other] += metric.shares[which] * risks.matrices[which, j, np.uint64(free[other])]
    forward(metric.triangle, column, place)
    for other in range(place):
        metric.triangle[other, place] = column[other]
    unexplained = max(column[place] - dot(column, column, place), 0.0)
    metric.triangle[place, place] = np.sqrt(unexplained + metric.diagonal[place])


@part
def shrink(risks: Risks, face: Face, metric: Metric, place: int) -> None:
    """Take out the weight at this place, before the face forgets it."""
    if risks.factored:
        _shift_core(metric.core, risks.matrices[0, face.free[place]], -metric.shares[0] / metric.diagonal[place])
        if not factorise_core(metric.core, metric.triangle):
            face.counts[AGE] = STALE
    else:
        delete(metric.triangle, place, face.counts[FREE])
    close_up(metric.diagonal, place, face.counts[FREE])


@part
def _shift_core(core: Floats, loadings: Floats, multiple: float) -> None:
    for factor in range(len(core)):
        add(core[factor], multiple * loadings[factor], loadings, len(core))


@part
def factorise_core(core: Floats, triangle: Floats) -> bool:
    for i in range(len(core)):
        for j in range(len(core)):
            triangle[i, j] = core[i, j]
    return factorise(triangle, len(core), 0.0) == len(core)


@part
def link_row(risks: Risks, face: Face, metric: Metric, tight: Ints, slot: int, spare: Spare) -> None:
    """The image of the row in this slot of the tight list, and its products with the rows up to it."""
    i, count = tight[slot], face.counts[FREE]
    for place in range(count):
        metric.images[i, place] = face.slopes[i, place]
    apply_inverse(risks, face, metric, metric.images[i], spare)
    for earlier in range(slot + 1):
        other = tight[earlier]
        metric.gram[i, other] = metric.gram[other, i] = dot(face.slopes[other], metric.images[i], count)


@part
def relink_rows(risks: Risks, face: Face, metric: Metric, tight: Ints, place: int, sign: float, spare: Spare) -> None:
    """Update images and Gram matrix for a weight that has just joined (sign 1) or is about to leave (sign -1).

    With u its column of H^-1, the inverses with and without it differ by `uu' / u[place]`.
    """
    count, column, overlaps = face.counts[FREE], spare.vectors[0], spare.vectors[1]
    if face.counts[TIGHT] == 0:
        return
    for other in range(count):
        column[other] = 0.0
    column[place] = 1.0
    apply_inverse(risks, face, metric, column, spare)
    for slot in range(face.counts[TIGHT]):
        i = tight[slot]
        overlaps[slot] = dot(face.slopes[i], column, count)
        multiple = sign * overlaps[slot] / column[place]
        add(metric.images[i], multiple, column, count)
        for earlier in range(slot + 1):
            other = tight[earlier]
            metric.gram[i, other] = metric.gram[other, i] = metric.gram[i, other] + multiple * overlaps[earlier]
