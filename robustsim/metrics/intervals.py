"""Error bars."""

import math

import numpy as np
from scipy.special import stdtrit

from robustsim.arrays import Floats
from robustsim.metrics.performance import deviation

LEVEL = 0.95


def mean_with_interval(name: str, values: Floats) -> dict[str, float]:
    """The mean of independent values, its standard error, and Student's interval."""
    mean, error = float(values.mean()), float(deviation(values)) / math.sqrt(len(values))
    margin = float(stdtrit(max(len(values) - 1, 1), (1 + LEVEL) / 2)) * error
    return {name: mean, f"{name}_se": error, f"{name}_low": mean - margin, f"{name}_high": mean + margin}


def growth_with_interval(name: str, log_growth: Floats) -> dict[str, float]:
    """exp(mean) - 1 of independent rates of log growth, with the interval of their mean carried over.

    One total loss makes it -1, and leaves it no error bar.
    """
    if np.isneginf(log_growth).any():
        return {name: -1.0} | {f"{name}_{part}": math.nan for part in ("se", "low", "high")}
    logs = mean_with_interval(name, log_growth)
    rates = {key: float(np.expm1(value)) for key, value in logs.items()}
    return rates | {f"{name}_se": (1 + rates[name]) * logs[f"{name}_se"]}


def name_error_bar(name: str, error: float, low: float, high: float) -> dict[str, float]:
    """The metrics `_se`, `_low` and `_high` of the metric `name`."""
    return {f"{name}_se": error, f"{name}_low": low, f"{name}_high": high}
