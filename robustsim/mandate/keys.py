"""The keys of the `constraints` config group, and the objects they stand for."""

from collections.abc import Iterator
from typing import Any, ClassVar, Literal

from pydantic import Field, SerializeAsAny, field_serializer, field_validator

from robustsim.mandate.base import Constraint, NamedConstraint
from robustsim.mandate.constraints import (
    Bounds,
    CostAversion,
    Exposure,
    Group,
    Leverage,
    NetExposure,
    RelaxOnConflict,
    TradingCost,
    Turnover,
)
from robustsim.mandate.limits_file import LimitsFile
from robustsim.mandate.risk_caps import MaxTrackingError, MaxVolatility, Reference
from robustsim.mandate.sparsity import SEARCH_NODES, L2Penalty, MaxAssets
from robustsim.problems.problem import FULLY_INVESTED
from robustsim.registry import by_label
from robustsim.settings import Proportion, Settings, UnitProportion


class LongOnly(Settings):
    group: ClassVar[str] = "constraints"
    name: ClassVar[str] = "long_only"
    name_keys = ("exposures", "reference")
    file_keys = ("file",)
    budget: Proportion | tuple[Proportion, Proportion] = 1.0
    min_weight: Proportion = 0.0
    min_relative_weight: UnitProportion | None = None
    max_weight: Proportion | None = Field(default=None, gt=0)
    bounds: dict[str, tuple[Proportion | None, Proportion | None]] = Field(default_factory=dict)
    groups: dict[str, Group] = Field(default_factory=dict)
    exposures: dict[str, Exposure] = Field(default_factory=dict)
    file: str | None = None
    max_leverage: Proportion | None = Field(default=None, gt=0)
    max_assets: int | None = Field(default=None, ge=1)
    search_nodes: int = Field(default=SEARCH_NODES, ge=2)
    l2_penalty: float = Field(default=0.0, ge=0)
    max_volatility: Proportion | None = Field(default=None, gt=0)
    max_tracking_error: Proportion | None = Field(default=None, gt=0)
    reference: dict[str, Proportion] | Literal["equal"] | None = None
    max_turnover: Proportion | None = Field(default=None, ge=0)
    on_conflict: Literal["stop", "relax"] = "stop"
    trade_cost: float = Field(default=0.0, ge=0)
    cost_aversion: float = Field(default=0.0, ge=0)
    custom: dict[str, SerializeAsAny[NamedConstraint]] = Field(default_factory=dict)

    @field_validator("custom", mode="before")
    @classmethod
    def _build(cls, entries: Any) -> Any:
        return by_label(NamedConstraint.group, entries, NamedConstraint, "constraint")

    @field_serializer("custom")
    def _describe(self, custom: dict[str, NamedConstraint]) -> dict[str, Any]:
        return {label: constraint.describe() for label, constraint in custom.items()}

    def build(self) -> tuple[Constraint, ...]:
        return (*self._on_weights(), *self._on_risk(), *self._on_trades())

    def _on_weights(self) -> Iterator[Constraint]:
        net = NetExposure(budget=self.budget)
        if net.range != FULLY_INVESTED:
            yield net
        for name, (low, high) in self.bounds.items():
            yield Bounds(assets=(name,), min_weight=low, max_weight=high)
        for label, linear in (*self.groups.items(), *self.exposures.items()):
            yield linear.model_copy(update={"label": label})
        yield from self.custom.values()
        if self.file is not None:
            yield LimitsFile(path=self.file)
        if self.min_weight or self.max_weight is not None:
            yield Bounds(min_weight=self.min_weight or None, max_weight=self.max_weight)
        if self.min_relative_weight is not None:
            yield Bounds(min_relative_weight=self.min_relative_weight)
        if self.max_leverage is not None:
            yield Leverage(limit=self.max_leverage)
        if self.max_assets is not None:
            yield MaxAssets(limit=self.max_assets, search_nodes=self.search_nodes)
        if self.l2_penalty:
            yield L2Penalty(strength=self.l2_penalty)

    def _on_risk(self) -> Iterator[Constraint]:
        if self.reference:
            yield Reference(weights=self.reference)
        if self.max_volatility is not None:
            yield MaxVolatility(limit=self.max_volatility)
        if self.max_tracking_error is not None:
            yield MaxTrackingError(limit=self.max_tracking_error)

    def _on_trades(self) -> Iterator[Constraint]:
        if self.max_turnover is not None:
            yield Turnover(limit=self.max_turnover)
        if self.on_conflict == "relax":
            yield RelaxOnConflict()
        if self.trade_cost:
            yield TradingCost(rate=self.trade_cost)
        if self.cost_aversion:
            yield CostAversion(multiple=self.cost_aversion)


class LongShort(LongOnly):
    name: ClassVar[str] = "long_short"
    min_weight: Proportion = -1.0
    max_leverage: Proportion | None = Field(default=1.6, gt=0)
