"""Uncertainty sets for the mean and covariance (Arabacı 2020, chapter 4).

A set gives a portfolio's worst-case mean m and worst-case variance. Below, mu and S are the estimates and U
is the radius.
"""

import math
from collections.abc import Iterator
from typing import Any, ClassVar, Literal

import numpy as np
from pydantic import Field, model_validator
from scipy.special import fdtri

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset
from robustsim.errors import InputError, SolveError
from robustsim.estimate.moments import Moments
from robustsim.factored import Factored
from robustsim.metrics.performance import NO_VARIATION
from robustsim.problems import terms
from robustsim.problems.terms import Expression
from robustsim.uncertainty.base import Uncertainty

_MIN_DIAGONAL_ROW_COUNT = 6  # a squared t statistic needs 5 degrees of freedom for a variance


class Box(Uncertainty):
    """Each mean may be off by U w_j, so m = mu'x - U w'|x|.

    `width` makes w the mean's standard error, its absolute value, or 1 as in Arabacı (2020). U is `radius`.
    """

    name: ClassVar[str] = "box"
    radius: float = Field(default=1.0, ge=0)
    width: Literal["standard_error", "mean", "one"] = "standard_error"

    @property
    def reads_covariance(self) -> bool:
        return self.width == "standard_error"

    def check(self, data: Dataset, rows: int | None, allows_shorts: bool) -> None:
        if self.width == "standard_error":
            self._require_rows(rows, "uncertainty.width=mean")

    def idle_without_shorts(self) -> Iterator[str]:
        if self.width == "one" and self.radius:
            yield "uncertainty.width=one changes nothing without shorts: it lowers every portfolio's mean alike."

    def mean_error(self, moments: Moments) -> Expression:
        if self.width == "standard_error":
            widths = moments.standard_errors
        else:
            widths = np.abs(moments.mean) if self.width == "mean" else np.ones_like(moments.mean)
        return terms.absolute_sum(widths).times(self.radius)


class Budget(Uncertainty):
    """The relative errors of the means sum to at most U, so m = mu'x - U max_j |mu_j x_j|.

    U is `radius`, and has no unit (Arabacı 2020).
    """

    name: ClassVar[str] = "budget"
    radius: float = Field(default=0.5, ge=0)

    def mean_error(self, moments: Moments) -> Expression:
        return terms.largest_absolute(np.abs(moments.mean)).times(self.radius)


class _RoundSet(Uncertainty):
    """An ellipsoid for the mean, sized by `radius` (0.1 if neither is given) or by `confidence`."""

    radius: float | None = Field(default=None, ge=0)
    confidence: float | None = Field(default=None, gt=0, lt=1)

    @model_validator(mode="before")
    @classmethod
    def _one_size(cls, values: dict[str, Any]) -> dict[str, Any]:
        sizes = [key for key in ("radius", "confidence") if values.get(key) is not None]
        if len(sizes) == 2:
            raise InputError("uncertainty.radius and uncertainty.confidence both size the set. Give only one.")
        return values if sizes else {**values, "radius": 0.1}

    def check(self, data: Dataset, rows: int | None, allows_shorts: bool) -> None:
        if self.confidence is not None:
            self._require_rows(rows, "uncertainty.radius instead of uncertainty.confidence")
            if rows is not None and rows < self._get_min_row_count(len(data.assets)):
                raise InputError(f"{self._describe_row_shortage(len(data.assets), rows)}.")

    def _radius(self, moments: Moments) -> float | Floats:
        if self.confidence is None:
            return self.radius or 0.0
        if (row_count := moments.rows.min()) < self._get_min_row_count(len(moments.assets)):
            raise SolveError(self._describe_row_shortage(len(moments.assets), row_count))
        return np.sqrt(self._compute_quantiles(moments, self.confidence) / moments.rows)

    def _compute_quantiles(self, moments: Moments, confidence: float) -> Floats:
        """Return the quantile of rows times the squared distance to the true means: that of Hotelling's T^2."""
        asset_count, residual_dof = len(moments.assets), moments.rows - len(moments.assets)
        return np.asarray(
            asset_count * (moments.rows - 1) / residual_dof * fdtri(asset_count, residual_dof, confidence)
        )

    def _get_min_row_count(self, asset_count: int) -> int:
        return asset_count + 1

    def _describe_row_shortage(self, asset_count: int, row_count: float) -> str:
        return (
            f"uncertainty.confidence needs {self._get_min_row_count(asset_count)} rows to bound the means of "
            f"{asset_count} assets, and an estimate has {row_count:.0f}. Use more rows, uncertainty.radius, or "
            "uncertainty=ellipsoid with uncertainty.shape=diagonal"
        )


class Ellipsoid(_RoundSet):
    """m = mu'x - U sqrt(x'Wx), where `shape` makes W the covariance, its diagonal or the identity.

    U is `radius`: with the covariance, in standard deviations of one row (Arabacı 2020).
    A `confidence` gives the U at which the set holds the true means with that probability, allowing for the error of
    the estimated covariance: Hotelling's T^2 for `shape=covariance`.
    """

    name: ClassVar[str] = "ellipsoid"
    shape: Literal["covariance", "diagonal", "identity"] = "covariance"

    @property
    def reads_covariance(self) -> bool:
        return self.shape != "identity"

    def check(self, data: Dataset, rows: int | None, allows_shorts: bool) -> None:
        if self.confidence is not None and self.shape == "identity":
            raise InputError("uncertainty.confidence cannot size shape=identity. Give uncertainty.radius.")
        super().check(data, rows, allows_shorts)

    def _get_min_row_count(self, asset_count: int) -> int:
        return _MIN_DIAGONAL_ROW_COUNT if self.shape == "diagonal" else super()._get_min_row_count(asset_count)

    def _compute_quantiles(self, moments: Moments, confidence: float) -> Floats:
        """With `shape=diagonal`, the distance is a sum of correlated squared t statistics.

        Its distribution is approximated by an F distribution with three matched cumulants (Pearson 1959).
        """
        if self.shape != "diagonal":
            return super()._compute_quantiles(moments, confidence)
        deviations = np.sqrt(np.maximum(moments.variances, NO_VARIATION**2))
        correlation = moments.covariance / (deviations[:, :, None] * deviations[:, None, :])
        square = correlation @ correlation
        first, second, third = (
            np.maximum(trace, 1)
            for trace in (
                np.einsum("dii->d", correlation),
                np.einsum("dii->d", square),
                np.einsum("dij,dij->d", square, correlation),
            )
        )
        dof, row_dof = second**3 / third**2, moments.rows - 1
        # F's mean is 1 only in the limit, so divide by it, and multiply by that of a squared t statistic.
        quantiles = fdtri(dof, dof * row_dof, confidence) * (1 - 2 / (dof * row_dof))
        return np.asarray((first + (quantiles - 1) * np.sqrt(second * dof)) * row_dof / (row_dof - 2))

    def mean_error(self, moments: Moments) -> Expression:
        matrix = moments.risk
        if self.shape != "covariance":
            diagonal = moments.variances if self.shape == "diagonal" else np.ones_like(moments.mean)
            matrix = Factored.of_diagonals(diagonal)
        return terms.deviation(matrix).times(self._radius(moments))


class CovarianceInterval(Uncertainty):
    """The covariance lies between (1 - beta) S and (1 + beta) S; the upper end is always the worst.

    So s^2 = (1 + beta) x'Sx (Arabacı 2020).
    """

    name: ClassVar[str] = "covariance"
    beta: float = Field(default=0.2, ge=0, le=1)

    @property
    def variance_factor(self) -> float:
        return 1 + self.beta


class Joint(_RoundSet, CovarianceInterval):
    """A covariance interval, and an ellipsoid shaped by that same unknown covariance.

    m = mu'x - U sqrt((1 + beta) x'Sx): the closed form of Arabacı's (2020) semidefinite programs.
    """

    name: ClassVar[str] = "joint"

    def mean_error(self, moments: Moments) -> Expression:
        return terms.deviation(moments.risk).times(self._radius(moments) * math.sqrt(1 + self.beta))
