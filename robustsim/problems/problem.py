"""What a solver is given."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from robustsim.arrays import Floats
from robustsim.errors import InfeasibleError
from robustsim.problems.terms import Expression, OwnForm

_ROUNDING = 1e-12


class BudgetRange(NamedTuple):
    """`low <= sum x <= high`"""

    low: float
    high: float

    def nearest(self, total: float) -> float:
        return min(max(total, self.low), self.high)

    def __str__(self) -> str:
        return f"{self.low:g}" if self.low == self.high else f"[{self.low:g},{self.high:g}]"


FULLY_INVESTED = BudgetRange(1.0, 1.0)


@dataclass(frozen=True, eq=False)
class Limit:
    """`expression <= bound`"""

    expression: Expression
    bound: float
    key: str = ""
    """The setting behind it, as a message names it."""
    value: float = np.nan
    """That setting's."""
    slope: float = 1.0
    """How far it moves per unit of the bound."""

    def estimate_unit(self, index: int, asset_count: int) -> float:
        """The divisor that converts a violation to units of weight: 1 for a sum of weights."""
        return self.expression.estimate_slope(index, asset_count) or abs(self.bound) or 1.0

    def is_satisfied(self, index: int, x: Floats, tolerance: float) -> bool:
        """`tolerance` is in units of weight, so the result does not depend on the scale of the coefficients."""
        violation = self.expression.value(index, x) - self.bound
        return violation <= 0 or violation <= tolerance * self.estimate_unit(index, len(x))


@dataclass(frozen=True, eq=False, kw_only=True)
class TradeLimit(Limit):
    """A cap on a `Traded` term. A purchase from all cash has none.

    For other holdings h, the bound is `most`, plus `|1 - sum h|` if it `reinvests`.
    """

    most: float
    reinvests: bool


@dataclass(frozen=True, eq=False)
class Problem:
    """A batch of `count` problems: minimise `objective` over weights that keep the bounds, budget and limits."""

    count: int
    assets: tuple[str, ...]
    objective: Expression
    lower: Floats
    upper: Floats
    """Infinite where there is no cap."""
    limits: tuple[Limit, ...] = ()
    target: Limit | None = None
    """The return target, as a limit on the worst-case expected loss."""
    budget: BudgetRange = FULLY_INVESTED

    @property
    def is_fully_invested(self) -> bool:
        return self.budget == FULLY_INVESTED

    def require_room(self) -> None:
        """Raise if the bounds alone rule out every portfolio within the budget."""
        count, floors, caps = len(self.assets), self.lower.sum(), self.upper.sum()
        budget = "1" if self.is_fully_invested else f"constraints.budget={self.budget}"
        if np.any(self.lower > self.upper):
            asset = self.assets[int(np.argmax(self.lower > self.upper))]
            raise InfeasibleError(f"the min_weight of {asset} is above its max_weight")
        if floors > self.budget.high + _ROUNDING:
            raise InfeasibleError(f"min_weight adds up to {floors:.6g} over {count} assets, which is above {budget}")
        if caps < self.budget.low - _ROUNDING:
            raise InfeasibleError(f"max_weight adds up to {caps:.6g} over {count} assets, which is below {budget}")

    def tightest_upper(self) -> Floats:
        """Finite caps: no weight can exceed what the others' floors leave."""
        return np.minimum(self.upper, self.lower + max(self.budget.high - self.lower.sum(), 0))

    def keeps_limits(self, index: int, x: Floats, tolerance: float) -> bool:
        return all(limit.is_satisfied(index, x, tolerance) for limit in self.limits)

    def allows(self, index: int, x: Floats, tolerance: float) -> bool:
        """Whether x meets the budget, the bounds and the limits. The return target is not checked."""
        total = float(x.sum())
        return bool(
            abs(total - self.budget.nearest(total)) <= tolerance
            and np.all(x >= self.lower - tolerance)
            and np.all(x <= self.upper + tolerance)
            and self.keeps_limits(index, x, tolerance)
        )

    def allows_equal_weights(self) -> bool:
        """A proof that the first problem has room, with no solver. A user's own limit is left to one."""
        if any(isinstance(term, OwnForm) for limit in self.limits for term in limit.expression.terms):
            return False
        return self.allows(0, np.full(len(self.assets), self.budget.nearest(1.0) / len(self.assets)), 1e-12)
