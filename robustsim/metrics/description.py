"""Descriptive statistics of a sample of returns."""

import numpy as np
from scipy.special import chdtrc

from robustsim.arrays import Floats
from robustsim.metrics.performance import NO_VARIATION

_LAGS = 10
_SIGNIFICANCE = 0.01


def summary_statistics(sample: Floats) -> dict[str, Floats]:
    """Per asset and row, with Jarque and Bera's test of normality, whose p-value is for many independent rows."""
    spread = sample.std(axis=0)
    standard = (sample - sample.mean(axis=0)) / np.where(spread > NO_VARIATION, spread, np.nan)
    skewness, excess = np.mean(standard**3, axis=0), np.mean(standard**4, axis=0) - 3
    statistic = len(sample) / 6 * (skewness**2 + excess**2 / 4)
    return {
        "mean": sample.mean(axis=0),
        "min": sample.min(axis=0),
        "max": sample.max(axis=0),
        "volatility": sample.std(axis=0, ddof=1),
        "skewness": skewness,
        "excess_kurtosis": excess,
        "jarque_bera": statistic,
        "p_value": chdtrc(2, statistic),
    }


def volatility_clusters(returns: Floats) -> bool:
    """Whether large moves follow each other, at a significance of 1%.

    Ljung and Box's test, on the ranks of the moves' sizes so that heavy tails do not mislead it.
    """
    rows = len(returns)
    sizes = np.abs(returns - np.median(returns))
    ranks, lags = np.searchsorted(np.sort(sizes), sizes).astype(float), np.arange(1, min(_LAGS, rows // 4) + 1)
    ranks -= ranks.mean()
    if not len(lags) or not ranks.any():
        return False
    correlations = np.array([ranks[lag:] @ ranks[:-lag] for lag in lags]) / (ranks @ ranks)
    return bool(chdtrc(len(lags), rows * (rows + 2) * np.sum(correlations**2 / (rows - lags))) < _SIGNIFICANCE)


def lower_tail_dependence(sample: Floats, quantile: float) -> Floats:
    """Of the rows on which the row's asset is below its quantile, the share on which the column's asset is too."""
    extreme = (sample < np.quantile(sample, quantile, axis=0)).astype(float)
    counts = extreme.sum(axis=0)[:, None]
    return np.asarray(extreme.T @ extreme / np.where(counts > 0, counts, np.nan))
