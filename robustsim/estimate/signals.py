"""Estimators whose means come from a signal."""

from collections.abc import Sequence
from typing import ClassVar, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from robustsim.arrays import Flags, Floats, Ints
from robustsim.data.datasets import Dataset, History, require_input
from robustsim.data.window import Window
from robustsim.errors import DataError, InputError, SolveError, counted
from robustsim.estimate.correlations import ConstantCorrelation, Denoised
from robustsim.estimate.estimators import AutoEstimator, Estimator, LedoitWolf, Rates, Sample
from robustsim.estimate.moments import Estimate

_COVARIANCES: dict[str, Estimator] = {
    each.name: each for each in (AutoEstimator(), Sample(), LedoitWolf(), ConstantCorrelation(), Denoised())
}


class _Signal(Estimator):
    """Its subclass replaces the means. `covariance` names the estimator of the rest."""

    covariance: Literal["auto", "sample", "ledoit_wolf", "constant_correlation", "denoised"] = "auto"

    def resolve_auto(self, shrink: bool) -> Estimator:
        if self.covariance != "auto":
            return self
        return self.model_copy(update={"covariance": AutoEstimator().resolve_auto(shrink).name})

    def fit(self, sample: Floats, assets: tuple[str, ...]) -> Estimate:
        return _COVARIANCES[self.covariance].fit(sample, assets)


class Momentum(_Signal):
    """Each mean is the asset's average return over the last `lookback` rows, less the latest `skip` of them.

    The defaults are the usual twelve months less one, on monthly rows (Jegadeesh and Titman 1993). Standard errors
    count the rows that are averaged.
    """

    name: ClassVar[str] = "momentum"
    lookback: int = Field(default=12, ge=1)
    skip: int = Field(default=1, ge=0)

    @model_validator(mode="after")
    def _leaves_rows(self) -> Self:
        if self.skip >= self.lookback:
            raise InputError(f"estimator.skip={self.skip} leaves nothing of estimator.lookback={self.lookback} rows.")
        return self

    def check(self, data: Dataset, rows: int | None) -> None:
        super().check(data, rows)
        if rows is not None and rows < self.lookback:
            raise InputError(
                f"estimator.lookback={self.lookback} is longer than the {rows} rows that an estimate sees. "
                "Shorten it, or use a longer study.window."
            )

    def fit(self, sample: Floats, assets: tuple[str, ...]) -> Estimate:
        recent = sample[-self.lookback : -self.skip or None]
        return Estimate(recent.mean(axis=0), super().fit(sample, assets).covariance, len(recent))


class Forecast(_Signal):
    """The means are the row of `data.forecasts` that is dated like the last row seen: expected returns per row."""

    name: ClassVar[str] = "forecast"
    needs_keys = ("data.forecasts",)
    dated_inputs = frozenset({"forecasts"})

    def check(self, data: Dataset, rows: int | None) -> None:
        require_input(data, "forecasts", self.subject)

    def check_decisions(self, data: History, last_rows: Ints, window: int, eligible: Flags) -> None:
        table = data.inputs["forecasts"]
        unknown = np.isnan(table.values[last_rows][:, table.columns(data.assets)]) & eligible
        if unknown.any():
            column = int(np.argwhere(unknown)[0, 1])
            dates = [data.labels[row] for row in last_rows[unknown[:, column]]]
            raise DataError(
                f"data.forecasts ({data.assets[column]}) has no value for {counted(len(dates), 'decision')}, from "
                f"{dates[0]} to {dates[-1]}. Fill those dates in, or leave them out with data.start and data.end."
            )

    def fit_all(
        self, windows: Sequence[Window], assets: tuple[str, ...], data: Dataset, rates: Rates
    ) -> list[Estimate]:
        table = require_input(data, "forecasts", self.subject)
        means = table.values[[window.last_row for window in windows]][:, table.columns(assets)]
        if np.isnan(means).any():
            raise SolveError("data.forecasts has no value for this decision")
        return [self.fit(each.returns, assets)._replace(mean=mean) for each, mean in zip(windows, means, strict=True)]
