"""Moments from a regression on the user's factor returns."""

from collections.abc import Sequence
from typing import Any, ClassVar

import numpy as np
from pydantic import Field, field_validator

from robustsim.arrays import Flags, Floats, Ints
from robustsim.data.datasets import Dataset, History, require_input
from robustsim.data.names import require_known
from robustsim.data.side_tables import no_value
from robustsim.data.window import Window
from robustsim.errors import InputError, SolveError
from robustsim.estimate.estimators import BOTH_MOMENTS, COVARIANCE, Estimator, Rates
from robustsim.estimate.moments import Estimate, Moments
from robustsim.factored import Factored
from robustsim.metrics.performance import NO_VARIATION

_DEPENDENT = 1e-7
_UNDATED = "estimator=regression needs the factors' returns on each row, and these rows have no dates"


class Regression(Estimator):
    """Least squares of each asset on the `columns` of `data.factors` (all by default), with an intercept.

    With loadings B and the factors' covariance F, the covariance is BFB' plus the residuals' variances, all divided by
    rows - 1. With `alphas`, the means are the sample's. Without, they are the riskless rate of the last row plus B
    times the factors' means, which suits factors that are excess or long-short returns.
    """

    name: ClassVar[str] = "regression"
    name_keys = ("columns",)
    needs_keys = ("data.factors",)
    dated_inputs = frozenset({"factors"})
    columns: tuple[str, ...] | None = Field(default=None, min_length=1)
    alphas: bool = True

    @field_validator("columns", mode="before")
    @classmethod
    def _one_name_is_a_list(cls, value: Any) -> Any:
        return [value] if isinstance(value, str) else value

    @property
    def changes(self) -> frozenset[str]:  # type: ignore[override]
        return COVARIANCE if self.alphas else BOTH_MOMENTS

    def check(self, data: Dataset, rows: int | None) -> None:
        require_known(self.columns or (), require_input(data, "factors", self.subject).names, "estimator.columns")
        if rows is not None and rows < (count := len(self._names(data))) + 2:
            raise InputError(
                f"estimator=regression needs {count + 2} rows for {count} factors, and has {rows}. "
                "Use more rows, or choose fewer with estimator.columns."
            )

    def check_decisions(self, data: History, last_rows: Ints, window: int, eligible: Flags) -> None:
        unknown = np.isnan(self._factors(data))
        unknown[: last_rows[0] + 1 - window] = unknown[last_rows[-1] + 1 :] = False
        for column in np.flatnonzero(unknown.any(axis=0))[:1]:
            raise no_value(f"data.factors ({self._names(data)[column]})", unknown[:, column], data.labels)

    def warnings(self, data: Dataset) -> tuple[str, ...]:
        if self.columns is None and "RF" in (name.upper() for name in self._names(data)):
            return ("The column RF of data.factors is used as a factor. If it is a rate, set estimator.columns.",)
        return ()

    def fit(self, sample: Floats, assets: tuple[str, ...]) -> Estimate:
        raise SolveError(_UNDATED)

    def moments(self, windows: Sequence[Window], assets: tuple[str, ...], data: Dataset, rates: Rates) -> Moments:
        if any(window.simulated for window in windows):
            raise SolveError(_UNDATED)
        factors = self._factors(data)
        fitted = [(*_regress(each.returns, factors[each.rows]), len(each.returns)) for each in windows]
        means, premiums, loadings, specific, rows = (np.array(each, dtype=float) for each in zip(*fitted, strict=True))
        if not self.alphas:
            means = rates()[:, None] + premiums
        return Moments(assets, means, Factored(loadings, specific), rows)

    def _names(self, data: Dataset) -> tuple[str, ...]:
        return self.columns or require_input(data, "factors", self.subject).names

    def _factors(self, data: Dataset) -> Floats:
        table = require_input(data, "factors", self.subject)
        return table.values[:, table.columns(self._names(data))]


def _regress(returns: Floats, factors: Floats) -> tuple[Floats, Floats, Floats, Floats]:
    """Each asset's mean, the premium that the factors give it, its loadings and its residual variance.

    The loadings are on uncorrelated mixes of the factors with variance 1, and are 0 on a mix that does not vary.
    """
    if np.isnan(factors).any():
        raise SolveError("data.factors has no value for some of the rows that this decision sees")
    mean, factor_means, root_of_rows = returns.mean(axis=0), factors.mean(axis=0), np.sqrt(len(returns) - 1)
    basis, deviations, mixes = np.linalg.svd((factors - factor_means) / root_of_rows, full_matrices=False)
    varies = deviations > max(_DEPENDENT * deviations[0], NO_VARIATION)
    centred = (returns - mean) / root_of_rows
    loadings = centred.T @ basis * varies
    premiums = loadings[:, varies] @ (mixes[varies] @ factor_means / deviations[varies])
    return mean, premiums, loadings, np.sum((centred - basis @ loadings.T) ** 2, axis=0)
