"""What every constraint provides, and the region that they leave."""

from abc import abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property
from typing import ClassVar, NamedTuple

import numpy as np

from robustsim.arrays import Flags, Floats
from robustsim.data.datasets import Dataset
from robustsim.evidence import Evidence
from robustsim.mandate.cash import BUDGET_TOLERANCE
from robustsim.problems.problem import FULLY_INVESTED, BudgetRange, Limit, Problem
from robustsim.problems.terms import Expression
from robustsim.settings import Settings

MAX_NEUTRAL_BUDGET = 0.2
"""The largest absolute net exposure that counts as neutral."""


@dataclass(eq=False)
class Region:
    """The allowed portfolios of a batch of decisions, while constraints are being applied."""

    count: int
    assets: tuple[str, ...]
    held: Floats | None
    """Weights before trading; None at the first purchase."""
    lower: Floats
    upper: Floats
    evidence: Evidence | None
    """None while settings are checked, before any estimate exists."""
    reference: Floats
    """The weights that tracking error is measured against."""
    has_explicit_floor: Flags
    """Per asset, whether a constraint sets its lower bound. The others are long-only by default."""
    charges: Expression = field(default_factory=Expression)
    """What the ledger will charge, per row: the fees of holding, and those of the trade over the rows it is held."""
    budget: BudgetRange = FULLY_INVESTED
    limits: list[Limit] = field(default_factory=list)
    penalty: Expression = field(default_factory=Expression)
    """Added to any objective as it is."""
    costs: Expression = field(default_factory=Expression)
    """A loss of return per row, which a model weighs as it does the mean."""
    relaxes: bool = False
    """Whether limits give way where the holdings leave no way to meet them all."""
    warnings: list[str] = field(default_factory=list)

    @cached_property
    def positions(self) -> dict[str, int]:
        return {asset: position for position, asset in enumerate(self.assets)}

    @property
    def is_neutral(self) -> bool:
        """Whether it allows shorts, and its budget is centered on 0 or lies within `MAX_NEUTRAL_BUDGET`."""
        low, high = self.budget
        return bool(self.lower.min() < 0) and (low == -high or max(-low, high) <= MAX_NEUTRAL_BUDGET)

    def columns(self, names: Iterable[str]) -> list[int]:
        """Of those that can be held."""
        return [self.positions[name] for name in names if name in self.positions]

    def members(self, names: Iterable[str] | None = None) -> Floats:
        """1 for each named asset, or for all, with a row per decision."""
        members = np.zeros((self.count, len(self.assets)))
        members[:, slice(None) if names is None else self.columns(names)] = 1.0
        return members

    def find_default_short_violations(self, weights: Floats) -> Flags:
        """Per asset, whether any row of `weights` is short where only the long-only default forbids it."""
        is_short = np.atleast_2d(weights).min(axis=0) < -BUDGET_TOLERANCE
        return np.asarray(is_short & ~self.has_explicit_floor & (self.lower >= 0))

    def problem(self, objective: Expression, target: Limit | None = None) -> Problem:
        objective, limits = objective + self.penalty, tuple(self.limits)
        return Problem(self.count, self.assets, objective, self.lower, self.upper, limits, target, self.budget)


class Stage(IntEnum):
    """The order in which constraints apply. Later bounds replace earlier ones."""

    FIRST = 0
    GENERAL = 1
    FILE = 2
    NAMED = 3


class Reach(NamedTuple):
    """The most that the budget, the floors and any cap on leverage allow."""

    net: float
    shorts: float
    gross: float

    @property
    def longs(self) -> float:
        return min((self.net + self.gross) / 2, self.gross)


class Constraint(Settings):
    """Narrows the region of allowed weights, or adds a penalty to any objective over it."""

    group: ClassVar[str] = "constraints"
    batched: ClassVar[bool] = True
    """Whether it is applied to many decisions in one call. If not, a failure is that of one date."""
    reads_reference: ClassVar[bool] = False

    @property
    def needs_holdings(self) -> bool:
        """Whether it depends on the weights before trading."""
        return False

    @property
    def sees_charges(self) -> bool:
        """Whether it reads what the ledger will charge."""
        return False

    @property
    def binds_later_stages(self) -> bool:
        """Whether it also holds at the later nodes of a tree."""
        return not self.needs_holdings

    @property
    def reads(self) -> frozenset[str]:
        """Which of the estimator's moments it depends on."""
        return frozenset()

    def check(self, data: Dataset) -> None:
        """Refuse data that it cannot work on."""

    def check_units(self, reach: Reach, data: Dataset) -> None:
        """Reject a limit that lies beyond `reach`, and so is probably a percentage without its percent sign."""

    @abstractmethod
    def apply(self, region: Region) -> None: ...

    def named_assets(self) -> tuple[str, ...]:
        return ()

    @property
    def stage(self) -> Stage:
        return Stage.NAMED if self.named_assets() else Stage.GENERAL

    def idle(self, reach: Reach) -> Iterator[str]:
        """A warning if it can never bind."""
        yield from ()


class NamedConstraint(Constraint):
    """One that is registered, and chosen by name under `constraints.custom`."""

    group: ClassVar[str] = "constraints.custom"


def reads_estimates(constraints: Iterable[Constraint]) -> bool:
    """Whether they give the estimator a use, even under a model that has none for it."""
    return any(each.reads for each in constraints)


def allowed_region(
    constraints: Sequence[Constraint],
    assets: tuple[str, ...],
    held: Floats | None = None,
    evidence: Evidence | None = None,
    charges: Expression | None = None,
) -> Region:
    count = 1 if evidence is None else evidence.count
    lower, upper = np.zeros(len(assets)), np.full(len(assets), np.inf)
    equal_weights, has_explicit_floor = np.full(len(assets), 1 / len(assets)), np.zeros(len(assets), dtype=bool)
    region = Region(count, assets, held, lower, upper, evidence, equal_weights, has_explicit_floor)
    region.charges = charges or Expression()
    for constraint in sorted(constraints, key=lambda constraint: constraint.stage):
        constraint.apply(region)
    return region
