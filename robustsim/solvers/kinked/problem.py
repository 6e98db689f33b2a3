"""The kinked problem. With the risks `V_k = (x - reference_k)' M_k (x - reference_k)`, a *form* is

    linear'x + absolute'|x| + traded'|x - held| + sum_k (square_k V_k + root_k sqrt(V_k)).

The kernel minimises one form plus `impact'|x - held|^1.5` over `lower <= x <= upper`. Each row is another form, kept
between `low` and `high`. Convexity needs every M_k positive semidefinite, no negative coefficient outside `linear`,
and `low = -inf` on a row that is not linear. Arrays are C-contiguous; n counts weights, K risks and m rows.
"""

from typing import NamedTuple

from robustsim.arrays import Floats, Ints

LINEAR, KINKED, CURVED = 0, 1, 2  # a row's kind: it has `linear` alone, also absolute values, or also risks
NO_MATRIX = -1


class Objective(NamedTuple):
    linear: Floats  # (n,)
    absolute: Floats  # (n,)
    traded: Floats  # (n,)
    impact: Floats  # (n,)
    held: Floats  # (n,)
    square: Floats  # (K,)
    root: Floats  # (K,)


class Risks(NamedTuple):
    """`M_k = matrices[matrix_of[k]] + diag(diagonals[k])`. If `factored`, the one matrix is a B that stands for BB'."""

    matrices: Floats  # (count, n, n), or (1, n, factors)
    matrix_of: Ints  # (K,); NO_MATRIX for a diagonal risk
    diagonals: Floats  # (K, n)
    references: Floats  # (K, n)
    factored: bool


class Limits(NamedTuple):
    """Bounds and rows. A row with both ends infinite is switched off."""

    lower: Floats  # (n,)
    upper: Floats  # (n,)
    kind: Ints  # (m,)
    linear: Floats  # (m, n)
    absolute: Floats  # (m, n)
    traded: Floats  # (m, n)
    square: Floats  # (m, K)
    root: Floats  # (m, K)
    low: Floats  # (m,)
    high: Floats  # (m,)
    penalty: Floats  # (m,) what a unit outside the range adds to the objective. Infinite if hard, as curved rows are
