"""Yearly caps on the risk that the estimator sees."""

import math
from typing import Annotated, ClassVar, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset, History
from robustsim.data.names import require_known
from robustsim.errors import InputError, SolveError, listing
from robustsim.estimate.estimators import COVARIANCE
from robustsim.mandate.base import Constraint, Reach, Region, Stage
from robustsim.mandate.units import build_percentage_error
from robustsim.problems import terms
from robustsim.problems.problem import Limit
from robustsim.settings import Proportion

_LARGEST_REFERENCE = 5.0
_MAX_ANNUAL_RISK = 5.0


class _RiskCap(Constraint):
    key: ClassVar[str]
    limit: Proportion = Field(gt=0)

    @model_validator(mode="after")
    def _check_limit(self) -> Self:
        if self.limit >= _MAX_ANNUAL_RISK:
            raise build_percentage_error(self.key, self.limit, f"allows {self.limit:.0%} a year")
        return self

    @property
    def subject(self) -> str:
        return self.key

    @property
    def binds_later_stages(self) -> bool:
        return False

    @property
    def reads(self) -> frozenset[str]:
        return COVARIANCE

    def check(self, data: Dataset) -> None:
        if data.periods_per_year is None:
            raise InputError(f"{self.key} is yearly, and this data has no calendar. Set data.periods_per_year.")

    def check_units(self, reach: Reach, data: Dataset) -> None:
        """Accept a `limit` of 100% or more only if the most volatile asset, at full leverage, would exceed it."""
        if self.limit < 1 or data.periods_per_year is None:
            return
        variances = np.nanvar(data.returns, axis=0) if isinstance(data, History) else np.diagonal(data.covariance)
        max_volatility = reach.gross * math.sqrt(np.nanmax(variances) * data.periods_per_year)
        if 0 < max_volatility < self.limit:
            reason = f"allows {self.limit:.0%} a year, and no allowed volatility exceeds {max_volatility:.0%}"
            raise build_percentage_error(self.key, self.limit, reason)

    def _cap(self, region: Region, reference: Floats | None) -> None:
        if (evidence := region.evidence) is not None:
            assert evidence.periods_per_year is not None
            per_row = terms.deviation(evidence.moments.risk, reference)
            region.limits.append(
                Limit(per_row.times(math.sqrt(evidence.periods_per_year)), self.limit, self.key, self.limit)
            )


class MaxVolatility(_RiskCap):
    """sqrt(x'Sx * rows a year) <= limit, with S the estimator's covariance."""

    key = "constraints.max_volatility"

    def apply(self, region: Region) -> None:
        self._cap(region, None)


class MaxTrackingError(_RiskCap):
    """The yearly volatility of x less the `Reference` weights, by default the benchmark, is at most `limit`."""

    key = "constraints.max_tracking_error"
    reads_reference = True

    def apply(self, region: Region) -> None:
        self._cap(region, region.reference)


class Reference(Constraint):
    """The weights that tracking error is measured against. An asset that is left out has 0.

    The default is the named benchmark, which must then be one of the assets, or else equal weights, or cash for a
    neutral portfolio. `weights="equal"` selects equal weights whatever the benchmark.

    While some of them cannot be held there is no estimate of their risk, and the others stand in for them pro rata.
    """

    weights: Annotated[dict[str, Proportion], Field(min_length=1)] | Literal["equal"]

    @property
    def stage(self) -> Stage:
        return Stage.FIRST

    def check(self, data: Dataset) -> None:
        if self.weights == "equal":
            return
        require_known(self.weights, data.assets, "constraints.reference")
        if (total := sum(self.weights.values())) > _LARGEST_REFERENCE:
            raise InputError(f"constraints.reference adds up to {total:g}. Give it as fractions of wealth.")

    def apply(self, region: Region) -> None:
        if self.weights == "equal":
            region.reference = np.full(len(region.assets), 1 / len(region.assets))
            return
        region.reference = np.array([self.weights.get(asset, 0.0) for asset in region.assets])
        absent = [asset for asset, weight in self.weights.items() if weight and asset not in region.positions]
        if absent and region.evidence is not None:
            total, present = sum(self.weights.values()), float(region.reference.sum())
            if total * present <= 0:
                raise SolveError(f"constraints.reference rests on {listing(absent)}, which cannot be held")
            region.reference *= total / present
            region.warnings.append(
                "Where assets of constraints.reference could not be held, its others stood in for them pro rata."
            )
