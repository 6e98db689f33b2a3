"""The arrays that solves reuse. Nothing in them carries over from one solve to the next."""

from typing import NamedTuple

import numpy as np

from robustsim.arrays import Flags, Floats, Ints
from robustsim.solvers.kinked.problem import Limits, Risks

# Where a row stands. It is tight, which means held as an equality, when it is AT_LOW or AT_HIGH.
BELOW, AT_LOW, INSIDE, AT_HIGH, ABOVE, OFF = -2, -1, 0, 1, 2, 3
# Entries of `Face.counts`. AGE counts the updates since the metric was built, and is STALE if it must be rebuilt.
FREE, TIGHT, AGE, STEPS = 0, 1, 2, 3
STALE = -1


class Point(NamedTuple):
    """The risks at x, and the Lagrangian's coefficients on them."""

    pulls: Floats  # M_k (x - reference_k)
    variances: Floats  # V_k
    peaks: Floats  # the largest V_k since it was last computed afresh
    typical: Floats  # the mean of M_k's diagonal
    square: Floats
    root: Floats
    bends: Floats  # the gradient of the risk terms is bends @ pulls


class Face(NamedTuple):
    """The working set. A weight is pinned at a kink or bound, or free between two, where every row is linear in it."""

    counts: Ints
    free: Ints  # the free weights; an index into this list is a *place*
    is_free: Flags
    floor: Floats  # the ends of a free weight's segment
    ceiling: Floats
    kinks: Flags  # whether each weight has one at zero, and at `held`
    slopes: Floats  # by row and place


class Rows(NamedTuple):
    state: Ints
    tight: Ints
    values: Floats
    prices: Floats  # Lagrange multipliers: positive against `high`, negative against `low`
    scales: Floats  # the size of a row's coefficients
    steepness: Floats  # the price of a row that is out of its range


class Metric(NamedTuple):
    """H, a positive definite stand-in for the Hessian in the free weights, and its products with the tight rows A."""

    bends: Floats  # those it was built with
    shares: Floats  # of each matrix in H
    diagonal: Floats  # the rest of H, by place
    triangle: Floats  # Cholesky factor of H, or in factor form of `core`
    core: Floats  # I + share B' diagonal^-1 B
    images: Floats  # H^-1 A', by row and place
    gram: Floats  # A H^-1 A', by row and row
    gram_triangle: Floats


class Move(NamedTuple):
    """A step in the making. Vectors over the free weights are by place."""

    residual: Floats  # the Lagrangian's gradient
    downhill: Floats  # steepest descent in the metric, along the tight rows
    last_downhill: Floats
    direction: Floats
    products: Floats  # each matrix times the direction
    along: Floats  # V_k after a step t is V_k + 2 t along[k, 0] + t^2 along[k, 1]
    rates: Floats  # of the rows along the direction


class Spare(NamedTuple):
    """Room that any function may overwrite."""

    vectors: Floats
    indices: Ints


class Scratch(NamedTuple):
    point: Point
    face: Face
    rows: Rows
    metric: Metric
    move: Move
    spare: Spare
    regrets: Floats  # how fast the Lagrangian falls as each weight moves; the sign says which way
    searches: Floats  # by row, the state of the search for a curved row's price


def make_scratch(risks: Risks, limits: Limits) -> Scratch:
    """Room for any problem of these shapes. In factor form it grows in proportion to the number of weights."""
    count, n, order = risks.matrices.shape[-3:]
    terms, m = len(risks.matrix_of), len(limits.kind)
    factors = order if risks.factored else 0
    zeros = np.zeros

    def integers(size: int) -> Ints:
        return zeros(size, np.int64)

    return Scratch(
        Point(zeros((terms, n)), *zeros((6, terms))),
        Face(integers(4), integers(n), zeros(n, bool), zeros(n), zeros(n), zeros((2, n), bool), zeros((m, n))),
        Rows(integers(m), integers(m), *zeros((4, m))),
        Metric(
            bends=zeros(terms),
            shares=zeros(count),
            diagonal=zeros(n),
            triangle=zeros((order, order)),
            core=zeros((factors, factors)),
            images=zeros((m, n)),
            gram=zeros((m, m)),
            gram_triangle=zeros((m, m)),
        ),
        Move(zeros(n), zeros(n), zeros(n), zeros(n), zeros((count, n)), zeros((terms, 2)), zeros(m)),
        Spare(zeros((3, max(n, m, order))), integers(n)),
        regrets=zeros(n),
        searches=zeros((m, 4)),
    )
