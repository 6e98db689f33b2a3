"""Worst-case parameters, fixed before optimising or simulating (Isaksson 2016, section 3.1.2)."""

from collections.abc import Sequence
from typing import ClassVar

import numpy as np
from pydantic import Field

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset, History, require_history
from robustsim.data.history_options import DateRange
from robustsim.data.window import Window
from robustsim.errors import InputError, listing
from robustsim.estimate.estimators import Estimator, Rates, Refinement
from robustsim.estimate.moments import Estimate, clip_eigenvalues, sample_estimate


class WorstCaseBox(Estimator, DateRange):
    """Mean mu - epsilon |mu|, and the covariance of the crisis from `start` to `end` (Isaksson 2016, 3.2 and 3.3).

    `epsilon` is a share of each mean's size. A backtest's first decision must come after the crisis.
    """

    name: ClassVar[str] = "worst_case_box"
    epsilon: float = Field(default=0.2, ge=0)
    start: str | None = "2007"
    end: str | None = "2009"

    def check(self, data: Dataset, rows: int | None) -> None:
        history = require_history(data, f"estimator={self.name}")
        if history.dates is None or self.covers(history.dates).sum() < 2:
            raise InputError(
                f"The data has no rows in the crisis from {self.start} to {self.end}. "
                "Name a period that it covers with estimator.start and estimator.end."
            )
        absent = np.asarray(np.isnan(history.returns[self.covers(history.dates)]).any(axis=0))
        if names := [asset for asset, missing in zip(history.assets, absent, strict=True) if missing]:
            raise InputError(f"{listing(names)} were not listed throughout the crisis. Name them in data.exclude.")

    def last_fixed_row(self, data: History) -> int:
        assert data.dates is not None
        return int(np.flatnonzero(self.covers(data.dates))[-1])

    def fit(self, sample: Floats, assets: tuple[str, ...]) -> Estimate:
        estimate = sample_estimate(sample)
        return estimate._replace(mean=estimate.mean - self.epsilon * np.abs(estimate.mean))

    def fit_all(
        self, windows: Sequence[Window], assets: tuple[str, ...], data: Dataset, rates: Rates
    ) -> list[Estimate]:
        assert isinstance(data, History) and data.dates is not None
        crisis = data.returns[self.covers(data.dates)][:, [data.assets.index(asset) for asset in assets]]
        covariance = sample_estimate(crisis).covariance
        return [self.fit(window.returns, assets)._replace(covariance=covariance) for window in windows]


class WorstCaseEllipsoid(Refinement):
    """The lowest sum of means, and the highest sum of covariances, in two ellipsoids (Isaksson 2016, 3.4 and 3.5).

    The mean is mu - radius S1 / sqrt(1'S1). The covariance is `cap` times S, as the thesis prints it. A
    `covariance_radius`, in standard errors of the Wishart law, limits the rise of each entry further.
    """

    name: ClassVar[str] = "worst_case_ellipsoid"
    radius: float = Field(default=0.1, ge=0)
    cap: float = Field(default=2.0608, ge=1)
    covariance_radius: float | None = Field(default=None, ge=0)

    def check(self, data: Dataset, rows: int | None) -> None:
        if self.covariance_radius is not None and rows is None:
            raise InputError("estimator.covariance_radius is sized by the length of the sample: set data.rows.")

    def refine(self, estimate: Estimate, assets: tuple[str, ...]) -> Estimate:
        mean, covariance, rows = estimate
        if covariance.sum() > 0:
            mean = mean - self.radius * covariance.sum(axis=1) / np.sqrt(covariance.sum())
        if self.covariance_radius is None or not covariance.any():
            return Estimate(mean, self.cap * covariance, rows)
        once_each = (1 + np.eye(len(mean))) / 2  # so that the sum runs over the upper triangle
        direction = covariance @ once_each @ covariance
        to_one_standard_error = np.sqrt(2 / ((rows - 1) * np.sum(once_each * direction)))
        rise = self.covariance_radius * direction * to_one_standard_error
        capped = covariance + np.minimum(rise, (self.cap - 1) * np.abs(covariance))
        return Estimate(mean, clip_eigenvalues(capped), rows)
