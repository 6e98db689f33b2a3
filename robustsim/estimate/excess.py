"""Means in excess of the riskless rate."""

from dataclasses import dataclass, fields

from robustsim.arrays import Floats
from robustsim.estimate.moments import Moments


@dataclass(frozen=True, eq=False, kw_only=True)
class ExcessMoments(Moments):
    """A set that brings means of its own must take `rates` off them too."""

    rates: Floats
    """What was taken off each estimate's means."""

    @classmethod
    def of(cls, total: Moments, rates: Floats) -> ExcessMoments:
        values = {field.name: getattr(total, field.name) for field in fields(Moments)}
        values["mean"] = total.mean - rates[:, None]
        excess = cls(**values, rates=rates)
        vars(excess)["warning"] = total.warning  # a factorisation, which the strategies that share `total` share too
        return excess
