"""A user's own metrics, from the returns that each study gives them to a run's figures."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from robustsim.arrays import Floats
from robustsim.errors import StrategyError
from robustsim.evidence import Evidence
from robustsim.extend.metric import BaseMetric
from robustsim.mandate.cash import cash_income
from robustsim.metrics.intervals import mean_with_interval


@dataclass(eq=False)
class Measured:
    """A row of values per item of a piece, and the first error that any metric raised."""

    rows: list[list[float]] = field(default_factory=list)
    error: str | None = None

    def add(self, metrics: Mapping[str, BaseMetric], *series: "Floats | pd.Series[float]") -> None:
        """One row: each metric's mean over these series of returns."""
        if metrics and self.error is None:
            try:
                values = [[metric.value(pd.Series(each)) for metric in metrics.values()] for each in series]
                self.rows.append(np.mean(values, axis=0).tolist())
            except StrategyError as error:
                self.error = str(error)


def fitted_returns(evidence: Evidence, index: int, weights: Floats) -> "pd.Series[float]":
    """A portfolio's returns on the rows that it was fitted to. A row that a resample drew twice comes twice."""
    window = evidence.windows[index]
    returns = window.returns @ weights
    if evidence.count == 1 and (evidence.scenarios.replaces_rows or not evidence.scenarios.generators):
        (rows,) = evidence.scenario_sets
        returns = (rows.returns @ weights).repeat(np.rint(rows.probabilities * len(returns)).astype(int))
    return pd.Series(returns + cash_income(evidence, weights, 1, index), window.dates)


def summarise(
    labels: Sequence[str], measured: Sequence[Measured], resampled: bool
) -> tuple[dict[str, float], list[str]]:
    """Metrics and warnings. If `resampled`, the first row is the estimate and the others give its standard error.

    Otherwise the rows are independent, and their mean has an interval.
    """
    for error in filter(None, (each.error for each in measured)):
        raise StrategyError(error)
    metrics, warnings = dict[str, float](), []
    for label, values in zip(labels, np.array([row for each in measured for row in each.rows]).T, strict=False):
        varied = values[int(resampled) :]
        defined = varied[~np.isnan(varied)]
        if resampled or len(values) == 1 or not len(defined):
            metrics[label] = float(values[0])
            metrics |= {f"{label}_se": float(defined.std(ddof=1))} if len(defined) > 1 else {}
        else:
            metrics |= mean_with_interval(label, defined)
        if 0 < len(defined) < len(varied):
            warnings.append(
                f"study.metrics.{label} is undefined {len(varied) - len(defined)} times, which are left out."
            )
    return metrics, warnings
