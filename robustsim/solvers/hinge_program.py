"""A portfolio problem with a piecewise-linear risk, stated as hinges for the simplex method.

The risk is `threshold + sum_s share_s * max(loss_s - threshold, 0)`. Shares of probability over alpha give the
expected shortfall, and shares of 1 the worst loss.
"""

from collections.abc import Sequence

import numpy as np

from robustsim.arrays import Floats, read_only
from robustsim.factored import dense
from robustsim.jit import compiled
from robustsim.problems.problem import Limit, Problem
from robustsim.problems.terms import (
    AbsoluteSum,
    Borrowing,
    Deviation,
    Impact,
    LargestAbsolute,
    Linear,
    Term,
    Traded,
    Variance,
)
from robustsim.solvers.hinge_solve import Statement, assemble, normalise, pick, settle
from robustsim.solvers.hinges import STEEP

_ROUNDING = 1e-12
_IN_LIMITS = frozenset({Linear, AbsoluteSum, Traded, Deviation, Variance, LargestAbsolute})
_IN_OBJECTIVES = _IN_LIMITS | {Impact, Borrowing}
_ZERO, HELD, _SLOPES = range(3)  # the parts of a form
IMPACT, _LOWER, _UPPER = range(2, 5)  # the rest of the box
FIRST_LIMIT = 3  # after the objective and both ends of the budget


class HingeBatch:
    """All of a batch of problems but the scenarios of their first term, scaled so that losses are about 1."""

    def __init__(self, problem: Problem, typical_returns: Floats) -> None:
        risk, *costs = problem.objective.terms
        self.unit, self._assets = _typical_size(read_only(typical_returns)), len(problem.assets)
        every_limit = problem.limits if problem.target is None else (*problem.limits, problem.target)
        self.held = _holdings([*costs, *(term for limit in every_limit for term in limit.expression.terms)])
        """The centre of its terms of trading, if it has any."""
        self.limits: list[Limit] = []
        """Those that it states, from row `FIRST_LIMIT` on."""
        self.left_out: list[Limit] = []
        for limit in every_limit:
            is_known = _are_known(limit.expression.terms, _IN_LIMITS, self.held)
            (self.limits if is_known else self.left_out).append(limit)
        self._problem, self._lower, self._upper = problem, problem.lower, problem.tightest_upper()
        self.statements = self._blank([*costs, *(term for limit in self.limits for term in limit.expression.terms)])
        """Each array leads with the batch. They are not yet normalised."""

        forms, sides = self.statements.forms, self.statements.sides
        forms[:, 0, _SLOPES, -1], sides[:, 0, 1] = 1.0, 1.0
        forms[:, 1, _SLOPES, : self._assets], sides[:, 1, 0] = 1.0, problem.budget.high
        forms[:, 2, _SLOPES, : self._assets], sides[:, 2, 0] = -1.0, -problem.budget.low
        self._next_row, self._next_curve, self._next_maximum = FIRST_LIMIT + len(self.limits), 0, forms.shape[-1] - 2
        for term in costs:
            self._add(0, term, term.scale / (risk.scale * self.unit))
        for row, limit in enumerate(self.limits, FIRST_LIMIT):
            sides[:, row, 0] = limit.bound
            for term in limit.expression.terms:
                self._add(row, term, term.scale)

    @staticmethod
    def takes(problem: Problem) -> bool:
        costs = problem.objective.terms[1:]
        return _are_known(costs, _IN_OBJECTIVES, _holdings(costs))

    def point(self, weights: Floats, threshold: float) -> Floats:
        """The variables, with the threshold in the program's unit."""
        z = np.zeros(self.statements.box.shape[-1])
        z[: self._assets], z[-1] = weights, threshold
        return z

    def _blank(self, stated: Sequence[Term]) -> Statement:
        count, assets, kinds = self._problem.count, self._assets, [type(term) for term in stated]
        curves, maxima = kinds.count(Deviation) + kinds.count(Variance), kinds.count(LargestAbsolute)
        rows = FIRST_LIMIT + len(self.limits) + kinds.count(Borrowing) + maxima * assets
        size = assets + curves + maxima + 1
        sides, box = np.zeros((count, rows, 2)), np.zeros((count, 5, size))
        sides[:, :, 1], box[:, _LOWER, :assets], box[:, _UPPER, :assets] = STEEP, self._lower, self._upper
        if self.held is not None:
            box[:, HELD, :assets] = self.held
        matrices, references = np.empty((count, curves, assets, assets)), np.zeros((curves, assets))
        forms = np.zeros((count, rows, 3, size))
        return Statement(forms, sides, box, matrices, references, np.empty(curves), self.unit)

    def _add(self, row: int, term: Term, scale: Floats) -> None:
        forms, sides, assets = self.statements.forms, self.statements.sides, self._assets
        match term:
            case Linear():
                forms[:, row, _SLOPES, :assets] += scale[:, None] * term.coefficients
            case AbsoluteSum():
                forms[:, row, HELD if _is_of_trading(term) else _ZERO, :assets] += scale[:, None] * term.weights
            case Impact():
                self.statements.box[:, IMPACT, :assets] += scale[:, None] * term.weights
            case Borrowing():
                loan, self._next_row = self._next_row, self._next_row + 1
                forms[:, loan, _SLOPES, :assets], sides[:, loan, 0], sides[:, loan, 1] = 1.0, 1.0, scale
            case Deviation() | Variance():
                self._add_curve(row, term, scale)
            case LargestAbsolute():
                self._add_maximum(row, term.weights, scale)

    def _add_curve(self, row: int, term: Deviation | Variance, scale: Floats) -> None:
        """A ceiling, in units of a typical asset's risk, and no higher than if all risks added up."""
        stated, curve, matrices = self.statements, self._next_curve, dense(term.matrix)
        power, variances = 1 + isinstance(term, Variance), np.abs(matrices.diagonal(axis1=1, axis2=2))
        typical = np.where(variances.any(axis=1), variances.mean(axis=1), 1.0)
        np.divide(matrices, typical[:, None, None], out=stated.matrices[:, curve])
        if term.reference is not None:
            stated.references[curve] = term.reference
        furthest = np.maximum(self._upper - stated.references[curve], stated.references[curve] - self._lower)
        most = np.sqrt(variances / typical[:, None]) @ furthest + 1
        stated.powers[curve], stated.box[:, _UPPER, self._assets + curve] = power, most**power
        stated.forms[:, row, _SLOPES, self._assets + curve] = scale * typical ** (power / 2)
        self._next_curve += 1

    def _add_maximum(self, row: int, weights: Floats, scale: Floats) -> None:
        """A ceiling, and a row per asset that keeps the asset under it."""
        forms, ceiling, each = self.statements.forms, self._next_maximum, np.arange(self._assets)
        largest = np.where(weights.any(axis=1), weights.max(axis=1), 1.0)
        forms[:, row, _SLOPES, ceiling] = scale * largest
        forms[:, self._next_row + each, _ZERO, each] = weights / largest[:, None]
        forms[:, self._next_row + each, _SLOPES, ceiling] = -1.0
        self.statements.box[:, _UPPER, ceiling] = max(self._upper.max(), -self._lower.min()) + 1
        self._next_row, self._next_maximum = self._next_row + self._assets, ceiling - 1


class HingeProgram(HingeBatch):
    """A batch of one, ready to solve."""

    def __init__(self, problem: Problem, typical_returns: Floats) -> None:
        super().__init__(problem, typical_returns)
        self.statement = pick(self.statements, 0)
        normalise(self.statement)

    def verdict(self, z: Floats, gap: float) -> tuple[Floats, Floats]:
        """The answer as a batch of one. Its gap is infinite unless it keeps every limit.

        Limits with other terms were left out: an optimum that keeps them anyway is their optimum too.
        """
        x = z[: self._assets]
        for limit in self.left_out:
            tolerance = _ROUNDING * (self.unit if limit is self._problem.target else 1.0)
            if gap < np.inf and not limit.expression.value(0, x) <= limit.bound + tolerance:
                gap = np.inf
        return x[None], np.array([gap if gap < np.inf else np.inf])

    def solve_on(self, returns: Floats, shares: Floats, z: Floats, cuts: Floats, rough: bool) -> float:
        """Move z to the optimum on these scenarios alone, as `settle` does. `cuts` are kept from call to call."""
        hinges = assemble(self.statement, cuts, read_only(returns), np.arange(len(returns)), shares)
        return settle(self.statement, hinges, cuts, z, rough)


@compiled
def _typical_size(returns: Floats) -> float:
    """The mean absolute return over evenly spaced rows: the unit of losses."""
    total, count = 0.0, 0
    for row in range(0, len(returns), max(len(returns) // 64, 1)):
        for value in returns[row]:
            total, count = total + abs(value), count + 1
    return total / count if total else 1.0


def _is_of_trading(term: AbsoluteSum | Impact) -> bool:
    return isinstance(term, Traded | Impact) or bool(np.count_nonzero(term.centre))


def _holdings(terms: Sequence[Term]) -> Floats | None:
    """The one centre besides 0 that a program can have."""
    for term in terms:
        if isinstance(term, AbsoluteSum | Impact) and _is_of_trading(term):
            return term.centre
    return None


def _are_known(terms: Sequence[Term], kinds: frozenset[type], held: Floats | None) -> bool:
    for term in terms:
        if type(term) not in kinds:
            return False
        if not isinstance(term, AbsoluteSum | Impact) or term.centre is held or not _is_of_trading(term):
            continue
        if held is None or (term.centre != held).any():
            return False
    return True
