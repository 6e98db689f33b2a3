"""An interval for each mean and for each entry of the covariance (Tütüncü and Koenig 2004)."""

from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np
from pydantic import Field, model_validator

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset
from robustsim.errors import InputError
from robustsim.estimate.estimators import Estimator
from robustsim.estimate.moments import Moments, thin_root
from robustsim.problems import terms
from robustsim.problems.terms import Expression, Form, OwnForm
from robustsim.uncertainty.bootstrap import Bootstrapped
from robustsim.uncertainty.radii import Radii

_RADII = ("radius", "covariance_radius")


class Intervals(Bootstrapped):
    """Each mean may be off by `radius` standard errors, and each covariance by c sd_i sd_j.

    c is `covariance_radius` times sqrt(2 / rows), the relative standard error of a normal variance. The worst matrix
    is S + c vv' with v_j = sign(x_j) sd_j. It is a valid covariance, so s^2 = x'Sx + c (sd'|x|)^2 is exact.

    Both radii are 1 if left out. A `confidence` has the bootstrap find them instead, so that all the intervals hold
    at once; means and covariances each get half of the chance of a miss. The covariances are the long-run ones, so
    their intervals allow for as much volatility clustering as the window cannot rule out.
    """

    name: ClassVar[str] = "intervals"
    radius: float | None = Field(default=None, ge=0)
    covariance_radius: float | None = Field(default=None, ge=0)
    confidence: float | None = Field(default=None, gt=0, lt=1)

    @model_validator(mode="before")
    @classmethod
    def _one_size(cls, values: dict[str, Any]) -> dict[str, Any]:
        given = {key: values[key] for key in _RADII if values.get(key) is not None}
        if values.get("confidence") is None:
            return {**values, **dict.fromkeys(_RADII, 1.0), **given}
        if given:
            raise InputError(f"uncertainty.{min(given)} and uncertainty.confidence both size the set. Give only one.")
        return values

    def check(self, data: Dataset, rows: int | None, allows_shorts: bool) -> None:
        if self.confidence is not None:
            self._require_sample(data, rows, self._level_of_each)
        elif self != Intervals(radius=self.radius, covariance_radius=self.covariance_radius):
            raise InputError("uncertainty.replicates and uncertainty.block apply only with uncertainty.confidence.")
        self._require_rows(rows, "use uncertainty=covariance")

    def check_estimator(self, estimator: Estimator, data: Dataset, rows: int | None) -> None:
        if self.confidence is not None and estimator.changes:
            raise InputError(
                f"uncertainty.confidence measures the error of the sample's moments, which estimator={estimator.name} "
                "replaces. Give uncertainty.radius and uncertainty.covariance_radius instead."
            )

    def mean_error(self, moments: Moments) -> Expression:
        radius = self._radii(Radii.box, self._level_of_each) if self.radius is None else self.radius
        return terms.absolute_sum(moments.standard_errors).times(radius)

    def worst_variance(self, moments: Moments) -> Expression:
        return self._worst_risk(moments, squared=True)

    def worst_deviation(self, moments: Moments) -> Expression:
        return self._worst_risk(moments, squared=False)

    @property
    def _level_of_each(self) -> float:
        assert self.confidence is not None
        return (1 + self.confidence) / 2

    def _worst_risk(self, moments: Moments, squared: bool) -> Expression:
        if self.covariance_radius is None:
            share = self._radii(Radii.covariances, self._level_of_each)
        else:
            share = self.covariance_radius * np.sqrt(2 / moments.rows)
        widths = np.sqrt(share[:, None] * moments.variances)
        if self._allows_shorts and widths.any():
            return Expression((WidenedRisk(np.ones(len(widths)), moments.covariance, widths, squared),))
        upper_ends = moments.covariance + widths[:, :, None] * widths[:, None, :]
        return terms.variance(upper_ends) if squared else terms.deviation(upper_ends)


@dataclass(frozen=True, eq=False)
class WidenedRisk(OwnForm):
    """x'Mx + (w'|x|)^2, or its root."""

    matrix: Floats
    widths: Floats
    squared: bool

    def unscaled(self, index: int, x: Floats) -> float:
        variance = max(float(x @ self.matrix[index] @ x), 0.0) + float(self.widths[index] @ np.abs(x)) ** 2
        return variance if self.squared else float(np.sqrt(variance))

    def conic_form(self, index: int, scale: float) -> tuple[Form, tuple[Floats, ...]]:
        form, size = (_widened_variance, np.sqrt(scale)) if self.squared else (_widened_deviation, scale)
        return form, (size * thin_root(self.matrix[index]), size * self.widths[index])


def _risks(x: Any, sides: list[Any], factor: Any, widths: Any) -> Any:
    """A vector whose squares sum to the variance."""
    import cvxpy as cp

    gross = cp.Variable(1)
    sides.append(cp.norm1(cp.multiply(widths, x)) <= gross)
    return cp.hstack([factor @ x, gross])


def _widened_variance(x: Any, sides: list[Any], factor: Any, widths: Any) -> Any:
    import cvxpy as cp

    return cp.sum_squares(_risks(x, sides, factor, widths))


def _widened_deviation(x: Any, sides: list[Any], factor: Any, widths: Any) -> Any:
    import cvxpy as cp

    return cp.norm(_risks(x, sides, factor, widths))
