"""Constraints on the weights, as small objects that work with every model.

A portfolio is fully invested unless `NetExposure` says otherwise, and long-only unless `Bounds` does.
"""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from typing import Self

import numpy as np
from pydantic import Field, model_validator

from robustsim.data.datasets import Dataset
from robustsim.errors import InputError, listing
from robustsim.mandate.base import Constraint, Reach, Region, Stage, allowed_region
from robustsim.mandate.units import (
    MAX_CAPITAL_MULTIPLE,
    check_capital_multiple,
    check_within_gross_exposure,
    check_within_long_exposure,
)
from robustsim.problems import terms
from robustsim.problems.problem import FULLY_INVESTED, BudgetRange, Limit, TradeLimit
from robustsim.settings import Proportion, UnitProportion


class NetExposure(Constraint):
    """The sum of the weights: one number, or `(low, high)`. 0 is dollar-neutral.

    The rest is cash, borrowed if negative. It earns the riskless rate that is known at the decision, and trades free.
    With any budget but 1, models judge returns in excess of that rate, and so does their `min_return`.
    """

    budget: Proportion | tuple[Proportion, Proportion] = 1.0

    @model_validator(mode="after")
    def _sensible(self) -> Self:
        low, high = self.range
        if low > high:
            raise InputError(f"constraints.budget={self.range} must be [low,high], with the low end first.")
        if (largest := max(high, -low)) >= MAX_CAPITAL_MULTIPLE:
            raise InputError(
                f"constraints.budget={self.range} is {largest:g} times the capital.{_as_fraction(largest)}"
            )
        return self

    @property
    def range(self) -> BudgetRange:
        return BudgetRange(*self.budget) if isinstance(self.budget, tuple) else BudgetRange(self.budget, self.budget)

    @property
    def stage(self) -> Stage:
        return Stage.FIRST

    def apply(self, region: Region) -> None:
        region.budget = self.range


class _Range(Constraint):
    min_weight: Proportion | None = None
    max_weight: Proportion | None = None

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.min_weight is not None and self.max_weight is not None and self.min_weight > self.max_weight:
            raise InputError(f"constraints: min_weight={self.min_weight:g} is above max_weight={self.max_weight:g}.")
        return self

    @model_validator(mode="after")
    def _check_max_weight(self) -> Self:
        """A range such as -99 to 99 is accepted, since it denotes unconstrained weights."""
        if self.max_weight is not None and -(self.min_weight or 0) < self.max_weight:
            check_capital_multiple(self._format_key("max_weight"), self.max_weight)
        return self

    @abstractmethod
    def _format_key(self, field_name: str) -> str:
        """Return the name of that field in an error message."""

    def check_units(self, reach: Reach, data: Dataset) -> None:
        check_within_gross_exposure(self._format_key("max_weight"), self.max_weight, reach.gross)
        check_within_gross_exposure(self._format_key("min_weight"), self.min_weight, reach.gross)
        check_within_long_exposure(self._format_key("max_weight"), self.max_weight, reach.longs)

    def _idle_cap(self, key: str, reach: Reach) -> Iterator[str]:
        if self.max_weight is not None and self.max_weight > reach.longs:
            yield (
                f"The max_weight of {self.max_weight:g} in {key} changes nothing, since no portfolio gets past "
                f"{reach.longs:g}.{_as_fraction(self.max_weight)}"
            )


class Bounds(_Range):
    """Limits on the weight of each of `assets`, or of every asset. A negative `min_weight` allows shorts.

    `min_relative_weight` is a further floor, as a share of the equal weight: 1/N of the budget, for the N assets that
    can be held. Bounds on named assets replace the general ones.
    """

    assets: tuple[str, ...] | None = None
    min_relative_weight: UnitProportion | None = None

    def _format_key(self, field_name: str) -> str:
        return (
            f"constraints.bounds ({listing(self.assets)}): {field_name}" if self.assets else f"constraints.{field_name}"
        )

    def named_assets(self) -> tuple[str, ...]:
        return self.assets or ()

    def idle(self, reach: Reach) -> Iterator[str]:
        return self._idle_cap(f"constraints.bounds ({listing(self.assets)})" if self.assets else "constraints", reach)

    def apply(self, region: Region) -> None:
        chosen = slice(None) if self.assets is None else region.columns(self.assets)
        if self.min_weight is not None:
            region.lower[chosen] = self.min_weight
        if self.min_weight is not None or self.min_relative_weight is not None:
            region.has_explicit_floor[chosen] = True
        if self.min_relative_weight is not None:
            floor = self.min_relative_weight * region.budget.nearest(1.0) / len(region.assets)
            region.lower[chosen] = np.maximum(region.lower[chosen], floor)
        if self.max_weight is not None:
            region.upper[chosen] = self.max_weight


class Group(_Range):
    """Limits on the total weight of `assets`. Messages call it `label`, or else list them."""

    assets: tuple[str, ...] = Field(min_length=1)
    label: str = Field(default="", exclude=True)

    def _format_key(self, field_name: str) -> str:
        return f"constraints.groups ({self.label or listing(self.assets)}): {field_name}"

    def named_assets(self) -> tuple[str, ...]:
        return self.assets

    def idle(self, reach: Reach) -> Iterator[str]:
        return self._idle_cap(f"constraints.groups ({listing(self.assets)})", reach)

    def apply(self, region: Region) -> None:
        members, of = region.members(self.assets), f"of the group {self.label or listing(self.assets)}"
        if (high := self.max_weight) is not None:
            region.limits.append(Limit(terms.linear(members), high, f"max_weight {of}", high))
        if (low := self.min_weight) is not None:
            region.limits.append(Limit(terms.linear(-members), -low, f"min_weight {of}", low, -1.0))


class Exposure(Constraint):
    """`min <= sum_j loadings_j x_j <= max`, for a beta, a duration or a score. An asset that is left out has 0."""

    group = "constraints.exposures"
    loadings: dict[str, float] = Field(min_length=1)
    min: float | None = None
    max: float | None = None
    label: str = Field(default="", exclude=True)

    @model_validator(mode="after")
    def _limits_something(self) -> Self:
        if (self.min is None and self.max is None) or not any(self.loadings.values()):
            raise InputError("Each of constraints.exposures needs a loading that is not 0, and a min or a max.")
        if self.min is not None and self.max is not None and self.min > self.max:
            raise InputError(f"constraints.exposures: min={self.min:g} is above max={self.max:g}.")
        return self

    def named_assets(self) -> tuple[str, ...]:
        return tuple(self.loadings)

    def apply(self, region: Region) -> None:
        unit = max(map(abs, self.loadings.values()))  # solvers' tolerances are absolute, and loadings have any size
        row = np.tile([self.loadings.get(asset, 0.0) / unit for asset in region.assets], (region.count, 1))
        of = f"of the exposure {self.label or 'to ' + listing(self.loadings)}"
        if self.max is not None:
            region.limits.append(Limit(terms.linear(row), self.max / unit, f"max {of}", self.max, unit))
        if self.min is not None:
            region.limits.append(Limit(terms.linear(-row), -self.min / unit, f"min {of}", self.min, -unit))


class Leverage(Constraint):
    """sum |x| <= limit. A 130/30 portfolio has 1.6, and a neutral one with all its capital on each side has 2."""

    limit: Proportion = Field(gt=0)

    @model_validator(mode="after")
    def _check_limit(self) -> Self:
        check_capital_multiple("constraints.max_leverage", self.limit)
        return self

    def idle(self, reach: Reach) -> Iterator[str]:
        if not reach.shorts and self.limit > reach.net:
            yield "constraints.max_leverage changes nothing without shorts. Give a negative constraints.min_weight."

    def apply(self, region: Region) -> None:
        gross = terms.absolute_sum(region.members())
        region.limits.append(Limit(gross, self.limit, "constraints.max_leverage", self.limit))


class Turnover(Constraint):
    """Half of sum |x - held| <= limit at each rebalance. Cash is not among the x, and so trades free.

    A purchase from all cash is spared. With a budget of 1, so is reinvesting what an asset that has left was worth.
    """

    limit: Proportion = Field(ge=0)

    @model_validator(mode="after")
    def _check_limit(self) -> Self:
        check_capital_multiple("constraints.max_turnover", self.limit)
        return self

    @property
    def needs_holdings(self) -> bool:
        return True

    def check_units(self, reach: Reach, data: Dataset) -> None:
        check_within_gross_exposure("constraints.max_turnover", self.limit, reach.gross)

    def apply(self, region: Region) -> None:
        if region.held is not None:
            most, reinvests = 2 * self.limit, region.budget == FULLY_INVESTED
            bound = most + reinvests * abs(1 - float(region.held.sum()))
            traded, key = terms.traded(region.members(), region.held), "constraints.max_turnover"
            region.limits.append(TradeLimit(traded, bound, key, self.limit, 0.5, most=most, reinvests=reinvests))


class RelaxOnConflict(Constraint):
    """Where the holdings leave no way to meet every limit, trade as far toward them as turnover allows, and count it.

    No limit ends further from being met than it began. Limits that clash whatever is held still stop the run.
    """

    def apply(self, region: Region) -> None:
        region.relaxes = True


class TradingCost(Constraint):
    """Adds `rate * sum |x - held|` to the objective. What a backtest pays is its own `cost`."""

    rate: float = Field(ge=0)

    @property
    def needs_holdings(self) -> bool:
        return True

    def apply(self, region: Region) -> None:
        region.penalty += terms.traded(region.members(), region.held).times(self.rate)


class CostAversion(Constraint):
    """The model sees `multiple` times what the ledger will charge, as a loss of return.

    The cost of a trade is spread over the rows until the next one, so the same multiple suits any frequency.
    """

    multiple: float = Field(default=1.0, ge=0)

    @property
    def needs_holdings(self) -> bool:
        return True

    @property
    def sees_charges(self) -> bool:
        return True

    def apply(self, region: Region) -> None:
        region.costs += region.charges.times(self.multiple)


def budget_of(constraints: Sequence[Constraint]) -> BudgetRange:
    return next((each.range for each in reversed(constraints) if isinstance(each, NetExposure)), FULLY_INVESTED)


def compute_reach(constraints: Sequence[Constraint], region: Region) -> Reach:
    """`region` is the one that `constraints` allow."""
    net, shorts = region.budget.high, float(-np.minimum(region.lower, 0).sum())
    gross = min([net + 2 * shorts, *(each.limit for each in constraints if isinstance(each, Leverage))])
    return Reach(net, shorts, gross)


def idle_constraints(constraints: Sequence[Constraint], assets: tuple[str, ...]) -> Iterator[str]:
    region = allowed_region(constraints, assets)
    reach = compute_reach(constraints, region)
    for constraint in constraints:
        yield from constraint.idle(reach)
    if region.relaxes and not any(isinstance(each, Turnover) for each in constraints):
        yield "constraints.on_conflict=relax has no max_turnover to act under: it changes nothing unless trading halts."


def _as_fraction(given: float) -> str:
    return f" Weights are fractions: for {given:g}%, write {given / 100:g}." if given > 1 else ""
