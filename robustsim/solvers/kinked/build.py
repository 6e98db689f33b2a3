"""The kernel's arrays, from terms and rows stated one at a time. Any array may lead with a batch axis."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from robustsim.arrays import Floats
from robustsim.solvers.kinked.problem import CURVED, KINKED, LINEAR, NO_MATRIX, Limits, Objective, Risks


class Risk(NamedTuple):
    """`(x - reference)'(matrices[matrix] + diag(diagonal))(x - reference)`. A ridge is `Risk(NO_MATRIX, 1.0)`."""

    matrix: int = 0
    diagonal: ArrayLike = 0.0
    reference: ArrayLike = 0.0


class Form(NamedTuple):
    """Coefficients by weight, and for `square` and `root` by risk. A number stands for all."""

    linear: ArrayLike = 0.0
    absolute: ArrayLike = 0.0
    traded: ArrayLike = 0.0
    square: ArrayLike = 0.0
    root: ArrayLike = 0.0


class Row(NamedTuple):
    """`low <= form <= high`. With a finite penalty the row may be broken, at that price per unit."""

    form: Form
    low: ArrayLike = -np.inf
    high: ArrayLike = np.inf
    penalty: ArrayLike = np.inf


def make_risks(matrices: Floats, terms: Sequence[Risk], *, factored: bool = False) -> Risks:
    """`matrices` is (count, n, n), or if `factored` the loadings of uncorrelated unit factors, (1, n, factors)."""
    count, n, width = matrices.shape[-3:]
    if count != 1 if factored else width != n:
        raise ValueError(f"Expected square matrices, or one matrix of loadings, not the shape {matrices.shape}.")
    if not all(NO_MATRIX <= term.matrix < count for term in terms):
        raise ValueError(f"A risk names a matrix that is not among the {count} given.")
    return Risks(
        writable(matrices),
        np.array([term.matrix for term in terms], dtype=np.int64),
        _stack([term.diagonal for term in terms], n),
        _stack([term.reference for term in terms], n),
        bool(factored),
    )


def make_objective(risks: Risks, form: Form, *, held: ArrayLike = 0.0, impact: ArrayLike = 0.0) -> Objective:
    terms, n = risks.diagonals.shape[-2:]
    linear, absolute, traded = (_spread(values, n) for values in form[:3])
    square, root = (_spread(values, terms) for values in form[3:])
    return Objective(linear, absolute, traded, _spread(impact, n), _spread(held, n), square, root)


def make_limits(risks: Risks, lower: ArrayLike, upper: ArrayLike, rows: Sequence[Row]) -> Limits:
    """A row's kind is fixed here, by which of its coefficients are not all zero."""
    terms, n = risks.diagonals.shape[-2:]
    forms = [row.form for row in rows]
    return Limits(
        lower=_spread(lower, n),
        upper=_spread(upper, n),
        kind=np.array([_kind(form) for form in forms], dtype=np.int64),
        linear=_stack([form.linear for form in forms], n),
        absolute=_stack([form.absolute for form in forms], n),
        traded=_stack([form.traded for form in forms], n),
        square=_stack([form.square for form in forms], terms),
        root=_stack([form.root for form in forms], terms),
        low=_by_row([row.low for row in rows]),
        high=_by_row([row.high for row in rows]),
        penalty=_by_row([row.penalty for row in rows]),
    )


def maximum_rows(slopes: Floats, count: int, bound: int) -> list[Row]:
    """Rows `slopes_j |x_j| <= t` for the first `count` weights. t is weight number `bound`, and has no risk.

    A linear cost w on t then adds `w max_j slopes_j |x_j|` to the objective. Give t finite bounds that cannot bind.
    """
    units = np.eye(slopes.shape[-1])
    return [Row(Form(linear=-units[bound], absolute=slopes * units[j]), high=0.0) for j in range(count)]


def writable(array: Floats) -> Floats:
    """As the kernel was compiled for. It is copied only if it must be."""
    array = np.ascontiguousarray(array, dtype=np.float64)
    return array if array.flags.writeable else array.copy()


def _kind(form: Form) -> int:
    if np.count_nonzero(form.square) or np.count_nonzero(form.root):
        return CURVED
    return KINKED if np.count_nonzero(form.absolute) or np.count_nonzero(form.traded) else LINEAR


def _spread(values: ArrayLike, width: int) -> Floats:
    return _stack([values], width)[..., 0, :]


def _stack(vectors: Sequence[ArrayLike], width: int) -> Floats:
    arrays = [np.asarray(vector) for vector in vectors]
    batch = max((array.shape[:-1] for array in arrays), default=())
    stacked = np.empty((*batch, len(arrays), width))
    for place, array in enumerate(arrays):
        stacked[..., place, :] = array
    return stacked


def _by_row(numbers: Sequence[ArrayLike]) -> Floats:
    return _stack([np.asarray(number)[..., None] for number in numbers], 1)[..., 0]
