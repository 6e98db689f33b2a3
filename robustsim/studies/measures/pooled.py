"""The Sharpe ratio of many samples of one history, with an error that allows for their overlap.

All rows of all samples are pooled. To first order, the ratio's error is then a sum of one term for each row of each
sample. Terms of the same date move together, so they are added up first, and only dates count as observations.
"""

import math

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from robustsim.arrays import Floats, Ints
from robustsim.metrics.block_bootstrap import FEWEST_ROWS, block_length
from robustsim.metrics.intervals import LEVEL
from robustsim.metrics.mean_tests import variance_of_means
from robustsim.metrics.performance import sharpe_ratio
from robustsim.metrics.selection import sharpe_terms
from robustsim.studies.reviews.comparison import sharpe_gains


def pooled_sharpe(
    returns: Floats, benchmark: Floats, risk_free: Floats, dates: Ints, labels: pd.Index, periods_per_year: float
) -> tuple[dict[str, float], pd.DataFrame]:
    """Metrics, and a table by date. Each array has a row per sample, and `dates` are positions in `labels`.

    The table's `sharpe` and `gain` have as their means the Sharpe ratio per row and its lead over the benchmark's.
    They are NaN where that is undefined, as after a ruin in any sample.
    """
    own, rival, rates = (each.reshape(-1, 1) for each in (returns, benchmark, risk_free))
    count, counts = len(labels), np.bincount(dates.ravel(), minlength=len(labels))
    # The deviation's correction for a small sample is by dates, since rows that share one add little.
    scale = math.sqrt(len(own) / max(len(own) - 1, 1) * (count - 1) / count)
    sharpe, rival_sharpe = (
        scale * float(sharpe_ratio(each.T, rates.T)[0]) if each.min() > -1 else math.nan for each in (own, rival)
    )

    def by_date(terms: Floats) -> Floats:
        sums = np.bincount(dates.ravel(), (terms - terms.mean()).ravel(), count)
        return np.asarray(scale * (terms.mean() + sums * count / len(terms)))

    table = pd.DataFrame({"samples": counts.astype(float), "sharpe": math.nan, "gain": math.nan}, labels)
    if not math.isnan(sharpe):
        table["sharpe"] = by_date(sharpe_terms(own - rates))
        if rival.min() > -1:
            table["gain"] = by_date(sharpe_gains(own, rival, rates))
    to_annual = math.sqrt(periods_per_year)
    metrics = {"benchmark_sharpe": rival_sharpe * to_annual}
    difference = sharpe if np.array_equal(benchmark, risk_free) else sharpe - rival_sharpe  # cash counts as 0
    for name, estimate, column in (("sharpe", sharpe, "sharpe"), ("sharpe_difference", difference, "gain")):
        metrics |= _with_interval(name, estimate * to_annual, table[column].to_numpy() * to_annual)
    return metrics, table


def _with_interval(name: str, estimate: float, terms: Floats) -> dict[str, float]:
    """From the circular block bootstrap of the dates, corrected for a short history as a backtest's is."""
    rows, block = len(terms), block_length(len(terms))
    if rows < FEWEST_ROWS or math.isnan(estimate):
        return {name: estimate}
    error = math.sqrt(float(variance_of_means(terms[:, None])[0]) / (1 - block / rows))
    margin = error * float(stdtrit(1.5 * (rows / block - 1), (1 + LEVEL) / 2))
    return {name: estimate, f"{name}_se": error, f"{name}_low": estimate - margin, f"{name}_high": estimate + margin}
