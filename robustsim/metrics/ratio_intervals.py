"""Error bars for the returns and ratios of a backtest, in closed form.

The error of each metric is, to first order, the mean of its influence function. The standard error of that mean is the
circular block bootstrap's, computed exactly, so it has no simulation noise.
"""

import math
from collections.abc import Mapping

import numpy as np

from robustsim.arrays import Floats
from robustsim.metrics.block_bootstrap import compute_critical_value, compute_standard_errors
from robustsim.metrics.intervals import name_error_bar
from robustsim.metrics.performance import ratio

_RATIOS = ("sharpe", "sharpe_difference", "information_ratio")


def compute_ratio_intervals(
    estimates: Mapping[str, float],
    returns: Floats,
    benchmark: Floats,
    risk_free: Floats,
    periods_per_year: float,
    volatility_ratio_bound: float,
) -> dict[str, float]:
    """`_se`, `_low` and `_high` of those `estimates`, and of their differences from the benchmark's.

    The sample's volatility may be as low as `volatility_ratio_bound` times its long-run value, which would inflate
    every ratio. So the interval of a ratio also spans itself multiplied by that bound.
    """
    excess = np.array([returns - risk_free, benchmark - risk_free, returns - benchmark])
    means = excess.mean(axis=1, keepdims=True)
    precisions = ratio(1.0, excess.std(axis=1, ddof=1, keepdims=True))
    scores = (excess - means) * precisions
    sharpe, benchmark_sharpe, information = (scores - means * precisions * scores**2 / 2) * math.sqrt(periods_per_year)

    log_growth = np.log(np.maximum(1 + np.array([returns, benchmark]), np.finfo(float).tiny)) * periods_per_year
    growth, benchmark_growth = log_growth * np.exp(log_growth.mean(axis=1, keepdims=True))
    influences = {
        "sharpe": sharpe,
        "annual_return": growth,
        "mean_annual_return": returns * periods_per_year,
        "information_ratio": information,
        "sharpe_difference": sharpe - benchmark_sharpe,
        "annual_return_difference": growth - benchmark_growth,
        "mean_annual_return_difference": excess[2] * periods_per_year,
    }
    errors = compute_standard_errors(np.array(list(influences.values()))).tolist()
    critical_value = compute_critical_value(len(returns))
    metrics: dict[str, float] = {}
    for name, error in zip(influences, errors, strict=True):
        estimate = estimates[name]
        low, high = estimate - critical_value * error, estimate + critical_value * error
        if name in _RATIOS:
            low, high = min(low, low * volatility_ratio_bound), max(high, high * volatility_ratio_bound)
        elif name == "annual_return" and estimate > -1:  # symmetric in log growth, so that it stays above -100%
            log_margin = critical_value * error / (1 + estimate)
            low, high = ((1 + estimate) * np.exp([-log_margin, log_margin]) - 1).tolist()
        metrics |= name_error_bar(name, math.nan if math.isnan(estimate) else error, low, high)
    return metrics
