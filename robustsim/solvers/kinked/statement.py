"""A problem in the language of terms, restated for the kernel."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from robustsim.arrays import Floats
from robustsim.factored import Factored, Matrices, dense
from robustsim.problems.problem import Limit, Problem, TradeLimit
from robustsim.problems.terms import (
    AbsoluteSum,
    Borrowing,
    Deviation,
    Expression,
    Impact,
    LargestAbsolute,
    Linear,
    Term,
    Traded,
    Variance,
)
from robustsim.solvers.kinked.batch import Batch, make_batch
from robustsim.solvers.kinked.build import Form, Risk, Row, make_limits, make_objective, make_risks, maximum_rows
from robustsim.solvers.kinked.problem import NO_MATRIX

_ANYWHERE = Linear, Variance, Deviation, AbsoluteSum, Traded, LargestAbsolute
_MOST_MAXIMUM_NUMBERS = 8_000_000  # a largest-of term takes a dense row per asset, for each problem


class Statement(NamedTuple):
    """The kernel's weights are the assets', and then one for each largest-of term."""

    batch: Batch
    trade_limits: dict[int, TradeLimit]
    """By row."""


def fits(problem: Problem) -> bool:
    """Whether the kernel has a form for every term."""
    terms = _all_terms(problem)
    own = len(problem.objective.terms)
    if not (
        all(type(term) in (*_ANYWHERE, Impact, Borrowing) for term in terms[:own])
        and all(type(term) in _ANYWHERE for term in terms[own:])
    ):
        return False
    centres = [term.centre for term in terms if isinstance(term, Traded | Impact)]
    has_maximum = any(isinstance(term, LargestAbsolute) for term in terms)
    return (
        all(centre is centres[0] or np.array_equal(centre, centres[0]) for centre in centres)
        and not any(type(term) is AbsoluteSum and term.centre.any() for term in terms)
        and not (has_maximum and problem.count * len(problem.assets) ** 2 > _MOST_MAXIMUM_NUMBERS)
    )


def restate(problem: Problem) -> Statement:
    """For a problem that `fits`."""
    terms = _all_terms(problem)
    layout = _Layout.of(terms, len(problem.assets))
    risks, pad = make_risks(*layout.risks(), factored=layout.is_factored), layout.pad
    total = Form(pad(np.ones(layout.assets)))

    rows, trade_limits = [Row(total, *problem.budget)], {}
    for limit in _all_limits(problem):
        row = layout.row(limit)
        if isinstance(limit, TradeLimit):
            trade_limits[len(rows)] = limit
        if len(rows) > 1 and _are_opposite(rows[-1], row):  # a cap and a floor are one row with a range
            rows[-1] = rows[-1]._replace(low=-limit.bound)
        else:
            rows.append(row)
    rows += [Row(total, high=1.0, penalty=term.scale) for term in terms if isinstance(term, Borrowing)]
    for slot, weights in enumerate(layout.maxima):
        rows += maximum_rows(pad(weights / _largest(weights)[:, None]), layout.assets, layout.assets + slot)

    held = next((pad(term.centre) for term in terms if isinstance(term, Traded | Impact)), 0.0)
    impact = sum(pad(_scaled(term.scale, term.weights)) for term in terms if isinstance(term, Impact))
    objective = make_objective(risks, layout.form(problem.objective), held=held, impact=impact)
    beyond_any_weight = 2 * max(-problem.lower.min(), problem.tightest_upper().max()) if layout.maxima else 0.0
    limits = make_limits(risks, pad(problem.lower), pad(problem.upper, beyond_any_weight), rows)
    return Statement(make_batch(objective, risks, limits), trade_limits)


@dataclass(frozen=True, eq=False)
class _Layout:
    """Where each term goes: one risk for each matrix and reference, and one more weight for each maximum."""

    assets: int
    risk_terms: dict[tuple[int, bytes], Variance | Deviation]
    matrices: list[Matrices]
    """Those that are not diagonal."""
    maxima: list[Floats]

    @classmethod
    def of(cls, terms: tuple[Term, ...], assets: int) -> _Layout:
        risks = {_risk_key(term): term for term in terms if isinstance(term, Variance | Deviation)}
        matrices = {id(term.matrix): term.matrix for term in risks.values() if not _is_diagonal(term.matrix)}
        maxima = {id(term.weights): term.weights for term in terms if isinstance(term, LargestAbsolute)}
        return cls(assets, risks, list(matrices.values()), list(maxima.values()))

    @property
    def is_factored(self) -> bool:
        return not self.matrices or (len(self.matrices) == 1 and isinstance(self.matrices[0], Factored))

    def pad(self, array: Floats, filling: float = 0.0) -> Floats:
        if not self.maxima:
            return array
        return np.concatenate([array, np.full((*array.shape[:-1], len(self.maxima)), filling)], axis=-1)

    def risks(self) -> tuple[Floats, list[Risk]]:
        slots, risks = [id(matrix) for matrix in self.matrices], []
        for term in self.risk_terms.values():
            matrix, reference = term.matrix, 0.0 if term.reference is None else self.pad(term.reference)
            slot = slots.index(id(matrix)) if id(matrix) in slots else NO_MATRIX
            is_apart = self.is_factored or slot == NO_MATRIX
            diagonal = self.pad(matrix.specific) if isinstance(matrix, Factored) and is_apart else 0.0
            risks.append(Risk(slot, diagonal, reference))
        return self._stacked_matrices(), risks

    def _stacked_matrices(self) -> Floats:
        more = len(self.maxima)
        if not self.matrices:
            return np.zeros((1, self.assets + more, 1))
        if isinstance(first := self.matrices[0], Factored) and self.is_factored:
            stacked, margins = first.loadings[:, None], ((0, more), (0, 0))
        elif len(self.matrices) == 1:
            written = dense(first)
            is_repeated = written.strides[0] == 0
            stacked, margins = written[: 1 if is_repeated else None, None], ((0, more), (0, more))
        else:
            stacked, margins = np.stack([dense(matrix) for matrix in self.matrices], axis=1), ((0, more), (0, more))
        return np.pad(stacked, ((0, 0), (0, 0), *margins)) if more else stacked

    def form(self, expression: Expression) -> Form:
        """Of all its terms but impact and borrowing."""
        sums: dict[str, Floats | float] = dict.fromkeys(Form._fields, 0.0)
        for term in expression.terms:
            if isinstance(term, Linear):
                name, values = "linear", self.pad(_scaled(term.scale, term.coefficients))
            elif isinstance(term, AbsoluteSum):
                name = "traded" if isinstance(term, Traded) else "absolute"
                values = self.pad(_scaled(term.scale, term.weights))
            elif isinstance(term, Variance | Deviation):
                name = "square" if isinstance(term, Variance) else "root"
                values = _scaled(term.scale, np.array([key == _risk_key(term) for key in self.risk_terms]))
            elif isinstance(term, LargestAbsolute):
                place = np.array([False] * self.assets + [each is term.weights for each in self.maxima])
                name, values = "linear", _scaled(term.scale * _largest(term.weights), place)
            else:
                continue
            sums[name] = sums[name] + values
        return Form(**sums)

    def row(self, limit: Limit) -> Row:
        form = self.form(limit.expression)
        if [type(term) for term in limit.expression.terms] == [Deviation] and limit.bound > 0:
            return Row(Form(square=np.square(form.root)), high=limit.bound**2)  # a square has no apex
        return Row(form, high=limit.bound)


def _all_limits(problem: Problem) -> tuple[Limit, ...]:
    return problem.limits if problem.target is None else (*problem.limits, problem.target)


def _all_terms(problem: Problem) -> tuple[Term, ...]:
    """The objective's come first."""
    return (*problem.objective.terms, *(term for limit in _all_limits(problem) for term in limit.expression.terms))


def _risk_key(term: Variance | Deviation) -> tuple[int, bytes]:
    return id(term.matrix), b"" if term.reference is None else term.reference.tobytes()


def _is_diagonal(matrix: Matrices) -> bool:
    return isinstance(matrix, Factored) and not matrix.factors


def _largest(weights: Floats) -> Floats:
    largest = weights.max(axis=1)
    return np.where(largest > 0, largest, 1.0)


def _scaled(scale: Floats, values: np.ndarray) -> Floats:
    """A row per problem, or a single one if all are the same."""
    rows = scale[:, None] * values
    return np.asarray(rows[0] if len(rows) == 1 or (rows == rows[0]).all() else rows)


def _are_opposite(first: Row, second: Row) -> bool:
    """Whether both are linear, and the second gives the floor that the first lacks."""
    are_linear = all(isinstance(part, float) for row in (first, second) for part in row.form[1:])
    return are_linear and first.low == -np.inf and np.array_equal(first.form.linear, np.negative(second.form.linear))
