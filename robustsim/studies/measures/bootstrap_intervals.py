"""Standard errors and intervals from the replicates of `study=bootstrap`."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.special import ndtri

from robustsim.arrays import Floats
from robustsim.metrics.block_bootstrap import FEWEST_ROWS, compute_critical_value, compute_standard_errors
from robustsim.metrics.performance import NO_VARIATION
from robustsim.metrics.risk_error import RiskMeasure, fit_risk_error_model
from robustsim.metrics.risk_intervals import MIN_TAIL_ROWS, has_enough_tail_rows

_RISK_MEASURES: tuple[RiskMeasure, ...] = ("volatility", "var", "cvar")
_AUTOCORRELATION_THRESHOLD = float(ndtri(0.975))  # in standard errors


@dataclass(frozen=True)
class ReplicateSummary:
    """Summaries, at confidence `level`, of `replicate_count` replicates, of which `failure_count` had no solution."""

    level: float
    replicate_count: int
    failure_count: int

    @property
    def has_error_bars(self) -> bool:
        """False if the failed replicates could fill a whole tail of an interval."""
        return self.failure_count <= self._tail_count

    @property
    def _tail_count(self) -> float:
        return round((1 - self.level) / 2 * self.replicate_count, 9)

    def summarize_columns(self, values: Floats) -> dict[str, Floats]:
        """`se`, `low`, `high` and `mean` of each column. A failed replicate is counted as beyond both ends."""
        if not self.has_error_bars:
            undefined = np.full(values.shape[1:], np.nan)
            return {"se": undefined, "low": undefined, "high": undefined, "mean": values.mean(axis=0)}
        tail = (self._tail_count - self.failure_count) / (self.replicate_count - self.failure_count)
        low, high = np.quantile(values, [tail, 1 - tail], axis=0)
        return {"se": values.std(axis=0, ddof=1), "low": low, "high": high, "mean": values.mean(axis=0)}

    def correct_for_optimism(
        self, name: str, metrics: Mapping[str, float], fitted: pd.DataFrame, actual: pd.DataFrame
    ) -> dict[str, float]:
        """The interval for the true measure `name` of the chosen weights, whose fitted value is optimistic.

        The optimism on the data is taken to be that of each replicate on its own weights, in units of its risk. The
        interval also spans the replicates' plain percentiles, since neither covers well in every setting.
        """
        low, high = metrics[f"{name}_low"], metrics[f"{name}_high"]
        percentiles = {f"{name}_replicate_low": low, f"{name}_replicate_high": high}
        if name == "cvar":
            units, unit = fitted["cvar"] + fitted["mean_return"], metrics["cvar"] + metrics["mean_return"]
        else:
            units, unit = fitted["volatility"], metrics["volatility"]
        if min(units.min(), unit) <= NO_VARIATION or not self.has_error_bars:
            return percentiles
        errors = self.summarize_columns(((actual[name] - fitted[name]) / units).to_numpy())
        corrected_low, corrected_high = (metrics[name] + unit * float(errors[end]) for end in ("low", "high"))
        return percentiles | {f"{name}_low": min(low, corrected_low), f"{name}_high": max(high, corrected_high)}


def widen_for_history(
    metrics: Mapping[str, float], returns: Floats, optimism: Mapping[str, float], level: float, has_empirical_tail: bool
) -> tuple[dict[str, float], list[str]]:
    """Intervals that also span the error that resamples of the rows lack, and the cause of each interval that is NaN.

    No resample has a return beyond the sample's, or dependence beyond its blocks. `returns` are the portfolio's on the
    history, and `optimism` is the replicates' mean understatement of each measure. Unless `has_empirical_tail`, VaR
    and CVaR come from a fitted distribution, and vary as its volatility does.
    """
    if len(returns) < 2 or returns.std() <= NO_VARIATION:
        return {}, []
    error_model, alpha = fit_risk_error_model(returns), metrics["tail"]
    bounds = {"mean_return": _bound_autocorrelated_mean(metrics, returns, level)}
    for name in _RISK_MEASURES:
        margins = error_model.compute_margins(name if has_empirical_tail else "volatility", alpha, level)
        scale = max(metrics[name] + (0 if name == "volatility" else metrics["mean_return"]), 0)
        bias = max(optimism.get(name, 0.0), 0)
        low = metrics[name] + scale * math.expm1(-margins.lower)
        bounds[name] = low, metrics[name] + bias + (scale + bias) * math.expm1(margins.upper)

    causes = []
    if not error_model.has_finite_variance:
        bounds |= dict.fromkeys(_RISK_MEASURES, (math.nan, math.nan))
        causes.append(
            "Volatility, VaR and CVaR have no intervals: the portfolio's tails are too heavy for a finite variance."
        )
    elif has_empirical_tail and not has_enough_tail_rows(len(returns), alpha):
        bounds |= dict.fromkeys(("var", "cvar"), (math.nan, math.nan))
        causes.append(
            f"Fewer than {MIN_TAIL_ROWS} rows lie in the tail of {100 * alpha:g}%, so VaR and CVaR are biased low and "
            "have no intervals. Raise study.alpha, or use more rows."
        )
    intervals = {}
    for metric, (low, high) in bounds.items():
        if f"{metric}_low" in metrics:
            intervals[f"{metric}_low"] = float(np.minimum(metrics[f"{metric}_low"], low))
            intervals[f"{metric}_high"] = float(np.maximum(metrics[f"{metric}_high"], high))
    return intervals, causes


def _bound_autocorrelated_mean(metrics: Mapping[str, float], returns: Floats, level: float) -> tuple[float, float]:
    """The block bootstrap's interval if the first autocorrelation is significantly positive, and else the estimate."""
    deviations, margin = returns - returns.mean(), 0.0
    statistic = deviations[1:] @ deviations[:-1] / (deviations @ deviations) * math.sqrt(len(returns))
    if len(returns) >= FEWEST_ROWS and statistic > _AUTOCORRELATION_THRESHOLD:
        margin = (
            metrics["horizon"] * compute_critical_value(len(returns), level) * float(compute_standard_errors(returns))
        )
    return metrics["mean_return"] - margin, metrics["mean_return"] + margin
