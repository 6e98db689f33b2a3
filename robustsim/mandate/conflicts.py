"""When no portfolio meets every limit: which ones clash, and how far toward them a trade can go."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import cvxpy as cp
import numpy as np

from robustsim.arrays import Flags, Floats
from robustsim.errors import InfeasibleError, NumericalError, listing
from robustsim.mandate.base import Region
from robustsim.problems.problem import BudgetRange, Limit, TradeLimit
from robustsim.problems.terms import OwnForm
from robustsim.solvers.conic import run_clarabel
from robustsim.solvers.conic_forms import conic_form, has_conic_form

_MET = 1e-8
"""An excess this small is the solver's rounding. A relaxed limit gets as much room, so that it has an interior."""
_PRICED = 1e-5
_RELAX_HELPS = "constraints.on_conflict=relax would trade as far toward the limits as turnover allows"


@dataclass(frozen=True, eq=False)
class _Rule:
    """A limit, the budget, or all floors or caps, on cvxpy's weights: it is met where `excess <= 0`."""

    excess: Any
    sides: list[Any]
    """What its form needs."""
    limit: Limit | None = None
    side: int = 0
    """-1 for the floors, 1 for the caps."""
    assets: Flags | None = None
    """Those that the floors or caps are on."""

    @property
    def is_trade(self) -> bool:
        return isinstance(self.limit, TradeLimit)

    @property
    def is_users(self) -> bool:
        """A user's own constraint, which has no amount to loosen it by."""
        return self.limit is not None and any(isinstance(term, OwnForm) for term in self.limit.expression.terms)


class _Mandate:
    """One decision's region, rule by rule. `pinned` assets have no quote, and keep their weights come what may."""

    def __init__(self, region: Region, index: int, pinned: Flags | None) -> None:
        self.region, self.index, self.x = region, index, cp.Variable(len(region.assets))
        x, (low, high) = self.x, region.budget
        free = np.ones(x.size, dtype=bool) if pinned is None else ~pinned
        capped = free & np.isfinite(region.upper)
        self.pins = [] if free.all() else [x[~free] == region.lower[~free]]
        self.budget = _Rule(cp.maximum(low - cp.sum(x), cp.sum(x) - high), [])
        floors = [_Rule(region.lower[free] - x[free], [], side=-1, assets=free)] if free.any() else []
        caps = [_Rule(x[capped] - region.upper[capped], [], side=1, assets=capped)] if capped.any() else []
        convex = (limit for limit in region.limits if all(map(has_conic_form, limit.expression.terms)))
        self.rules = [*map(self._stated, convex), *caps, *floors, self.budget]

    def _stated(self, limit: Limit) -> _Rule:
        sides: list[Any] = []
        forms = (conic_form(term, self.index, 1.0) for term in limit.expression.terms)
        total = sum((form(self.x, sides, *numbers) for form, numbers in forms), cp.Constant(0))
        return _Rule(total - limit.bound, sides, limit)

    def least(self, objective: Any, constraints: Sequence[Any], rules: Sequence[_Rule]) -> float:
        """Infinite if the constraints cannot be met. `rules` are those whose forms they use."""
        program = cp.Problem(cp.Minimize(objective), [*constraints, *(side for rule in rules for side in rule.sides)])
        try:
            run_clarabel(program, lambda: True)
        except InfeasibleError:
            return np.inf
        return float(program.value)

    def clash(self, rules: Sequence[_Rule], pinned: bool = True) -> bool:
        """Whether no portfolio meets them all."""
        room = cp.Variable(nonneg=True)
        sides = [*(rule.excess <= room for rule in rules), *(self.pins if pinned else [])]
        return bool(rules) and self.least(room, sides, rules) > _MET

    def drift_is_the_cause(self) -> bool:
        """Whether a portfolio bought afresh could meet the rest."""
        is_tied = bool(self.pins) or any(rule.is_trade for rule in self.rules)
        return is_tied and not self.clash([rule for rule in self.rules if not rule.is_trade], pinned=False)

    def shortfall(self, rule: _Rule, others: Sequence[_Rule]) -> tuple[float, Flags]:
        """The least that it must give for the others to hold, and which of its entries stand in the way."""
        room = cp.Variable(nonneg=True)
        loosened = rule.excess <= room
        amount = self.least(room, [loosened, *(each.excess <= 0 for each in others), *self.pins], [rule, *others])
        return amount, np.atleast_1d(loosened.dual_value if np.isfinite(amount) else 1.0) > _PRICED


def explain_conflict(region: Region, index: int = 0) -> str | None:
    """Names limits that cannot all be met, though any fewer of them can, and what each would have to give.

    None if the region has room for a portfolio, or the solver cannot tell.
    """
    mandate = _Mandate(region, index, None)
    try:
        if not mandate.clash(mandate.rules):
            return None
        clashing = _minimal(mandate.clash, [], mandate.rules)
        names, remedies = zip(*(_describe(mandate, rule, clashing) for rule in clashing), strict=True)
        can_relax = not region.relaxes and mandate.drift_is_the_cause()
    except NumericalError:
        return None
    together = f"{', '.join(names[:-1])} and {names[-1]} together" if len(names) > 1 else names[0]
    advice = [f"no portfolio meets {together}"]
    if enough := [remedy for remedy, suffices in filter(None, remedies) if suffices]:
        advice.append(f"Loosen {', or '.join(enough)}")
    elif partial := [remedy for remedy, _ in filter(None, remedies)]:
        advice.append(f"Loosen {', or '.join(partial)}, and then the other limits that clash")
    return ". ".join([*advice, *([f"Or {_RELAX_HELPS}"] if can_relax else [])])


def _minimal(clash: Callable[[list[_Rule]], bool], kept: list[_Rule], rules: list[_Rule]) -> list[_Rule]:
    """Some of `rules` that clash beside `kept`, with none to spare, found by halving (Junker 2004)."""
    if len(rules) == 1:
        return rules
    first, second = rules[: len(rules) // 2], rules[len(rules) // 2 :]
    if clash(kept + first):
        return _minimal(clash, kept, first)
    from_second = _minimal(clash, kept + first, second)
    return ([] if clash(kept + from_second) else _minimal(clash, kept + from_second, first)) + from_second


def _describe(mandate: _Mandate, rule: _Rule, clashing: list[_Rule]) -> tuple[str, tuple[str, bool] | None]:
    """Its name; how to loosen it, and whether that alone leaves room for a portfolio."""
    if rule.is_users:
        return _Setting.of(mandate, rule, np.ones(1, dtype=bool)).key, None
    amount, in_the_way = mandate.shortfall(rule, [each for each in mandate.rules if each is not rule])
    suffices = bool(np.isfinite(amount))
    if not suffices:
        amount, in_the_way = mandate.shortfall(rule, [each for each in clashing if each is not rule])
    setting = _Setting.of(mandate, rule, in_the_way)
    return str(setting), (setting.loosened(amount), suffices) if np.isfinite(amount) else None


@dataclass(frozen=True)
class _Setting:
    key: str
    value: float
    """NaN if it has several."""
    slope: float
    """How far it moves per unit of room."""

    @classmethod
    def of(cls, mandate: _Mandate, rule: _Rule, in_the_way: Flags) -> _Setting:
        region = mandate.region
        if (limit := rule.limit) is not None:
            return cls(limit.key or "a constraint of your own", limit.value, limit.slope)
        if rule.assets is None:
            (low, high), total = region.budget, np.nan if mandate.x.value is None else float(mandate.x.value.sum())
            return cls("constraints.budget", *((low, -1.0) if total < low else (high, 1.0)))
        chosen = np.flatnonzero(rule.assets)
        chosen = chosen[in_the_way] if len(in_the_way) == len(chosen) and in_the_way.any() else chosen
        values, key = ((region.lower, "min_weight"), (region.upper, "max_weight"))[rule.side > 0]
        value = float(values[chosen[0]]) if np.ptp(values[chosen]) == 0 else np.nan
        return cls(f"{key} of {listing(region.assets[j] for j in chosen)}", value, rule.side)

    def __str__(self) -> str:
        return self.key if np.isnan(self.value) else f"{self.key} ({self.value:g})"

    def loosened(self, room: float) -> str:
        """Rounded outward, so that the figure given is enough."""
        step = 10.0 ** (np.floor(np.log10(max(abs(self.slope) * room, _MET))) - 3)
        change = np.sign(self.slope) * step * np.ceil(abs(self.slope) * room / step - 1e-3)
        target = "" if np.isnan(self.value) else f" to {round(self.value + change, 12) + 0.0:.8g}"
        return f"{self.key} by {abs(change):.4g}{target}"


def relaxed(region: Region, pinned: Flags | None) -> Region | None:
    """The region with its limits loosened just enough for the trade that comes nearest to them.

    Turnover holds, and no limit ends further from being met than it began. The budget is approached first, and then
    the sum of the other excesses is made least. None unless the holdings are what leaves no room.
    """
    mandate, held = _Mandate(region, 0, pinned), region.held
    if held is None or not mandate.clash(mandate.rules) or not mandate.drift_is_the_cause():
        return None
    soft = [rule for rule in mandate.rules if not (rule.is_trade or rule.is_users or rule is mandate.budget)]
    sides = [*mandate.pins, *(rule.excess <= 0 for rule in mandate.rules if rule.is_trade or rule.is_users)]
    sides += [rule.excess <= np.maximum(_excess_at(region, rule, held), 0) for rule in soft]
    off_budget = mandate.least(cp.pos(mandate.budget.excess), sides, mandate.rules)
    if np.isinf(off_budget):
        return None
    sides.append(mandate.budget.excess <= off_budget + _MET / 10)
    if np.isinf(mandate.least(sum(cp.sum(cp.pos(rule.excess)) for rule in soft), sides, mandate.rules)):
        return None
    return _admitting(region, np.asarray(mandate.x.value), [rule.limit for rule in soft])


def _excess_at(region: Region, rule: _Rule, x: Floats) -> Floats | float:
    if rule.limit is not None:
        return rule.limit.expression.value(0, x) - rule.limit.bound
    return (x - region.upper if rule.side > 0 else region.lower - x)[rule.assets]


def _admitting(region: Region, x: Floats, soft: Sequence[Limit | None]) -> Region:
    def limits() -> Iterator[Limit]:
        for limit in region.limits:
            is_broken = limit in soft and limit.expression.value(0, x) > limit.bound + _MET
            yield replace(limit, bound=limit.expression.value(0, x) + _MET) if is_broken else limit

    total = float(x.sum())
    is_off_budget = abs(total - region.budget.nearest(total)) > _MET
    return replace(
        region,
        lower=np.where(x < region.lower - _MET, x - _MET, region.lower),
        upper=np.where(x > region.upper + _MET, x + _MET, region.upper),
        budget=BudgetRange(total - _MET, total + _MET) if is_off_budget else region.budget,
        limits=list(limits()),
    )
