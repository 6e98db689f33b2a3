"""Constraint objects as the keys of the `constraints` group, which is how a sweep stores and compares them."""

from collections.abc import Iterable, Mapping
from typing import Any

from robustsim.errors import InputError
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
from robustsim.mandate.keys import LongOnly, LongShort
from robustsim.mandate.limits_file import LimitsFile
from robustsim.mandate.risk_caps import MaxTrackingError, MaxVolatility, Reference
from robustsim.mandate.sparsity import L2Penalty, MaxAssets

_CAPS: dict[type[Constraint], str] = {
    Leverage: "max_leverage",
    MaxAssets: "max_assets",
    MaxVolatility: "max_volatility",
    MaxTrackingError: "max_tracking_error",
    Turnover: "max_turnover",
}
_PENALTIES: dict[type[Constraint], tuple[str, str]] = {
    L2Penalty: ("l2_penalty", "strength"),
    TradingCost: ("trade_cost", "rate"),
    CostAversion: ("cost_aversion", "multiple"),
}


def as_keys(constraints: Iterable[Constraint]) -> LongOnly:
    """The keys that allow the same portfolios: later bounds replace earlier ones, caps all hold, penalties add up."""
    keys: dict[str, Any] = {"max_leverage": None, "bounds": {}, "groups": {}, "exposures": {}, "custom": {}}
    for constraint in constraints:
        _add(constraint, keys)
    return (LongShort if keys.get("min_weight", 0) < 0 else LongOnly)(**keys)


def _add(constraint: Any, keys: dict[str, Any]) -> None:
    kind = type(constraint)
    if kind in _CAPS:
        earlier = keys.get(_CAPS[kind])
        keys[_CAPS[kind]] = constraint.limit if earlier is None else min(earlier, constraint.limit)
        if kind is MaxAssets:
            keys["search_nodes"] = constraint.search_nodes
    elif kind in _PENALTIES:
        key, field = _PENALTIES[kind]
        keys[key] = keys.get(key, 0.0) + getattr(constraint, field)
    elif kind is Bounds:
        _add_bounds(constraint, keys)
    elif kind in (Group, Exposure):
        labelled = keys["groups" if kind is Group else "exposures"]
        labelled[_unused(constraint.label or "+".join(constraint.named_assets()[:3]), labelled)] = constraint
    elif kind is NetExposure:
        keys["budget"] = constraint.budget
    elif kind is Reference:
        keys["reference"] = constraint.weights
    elif kind is RelaxOnConflict:
        keys["on_conflict"] = "relax"
    elif kind is LimitsFile:
        if keys.setdefault("file", constraint.path) != constraint.path:
            raise InputError("A strategy in a sweep takes one LimitsFile. Join the tables.")
    elif isinstance(constraint, NamedConstraint):
        keys["custom"][_unused(constraint.name or kind.__name__, keys["custom"])] = constraint
    else:
        raise InputError(f"A sweep cannot store the constraint {kind.__name__}. Derive it from rs.BaseConstraint.")


def _add_bounds(bounds: Bounds, keys: dict[str, Any]) -> None:
    low, high, relative = bounds.min_weight, bounds.max_weight, bounds.min_relative_weight
    if bounds.assets is not None:
        if relative is not None:
            raise InputError("In a sweep, min_relative_weight holds for every asset. Give those assets a min_weight.")
        for asset in bounds.assets:
            earlier = keys["bounds"].get(asset, (None, None))
            keys["bounds"][asset] = earlier[0] if low is None else low, earlier[1] if high is None else high
        return
    if low is not None:
        keys |= {"min_weight": low, "min_relative_weight": None}
    if relative is not None:
        keys["min_relative_weight"] = max(keys.get("min_relative_weight") or 0.0, relative)
    if high is not None:
        keys["max_weight"] = high


def _unused(label: str, taken: Mapping[str, object]) -> str:
    return _unused(f"{label}_{len(taken) + 1}", taken) if label in taken else label
