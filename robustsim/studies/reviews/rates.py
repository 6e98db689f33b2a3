"""Checks whether a conclusion holds at every plausible risk-free rate, when `data.risk_free` is not set.

A Sharpe ratio is linear in a constant rate. So a run that leads at 0 and at `MAX_RATE` leads at every rate between.
"""

import math
from dataclasses import replace

import numpy as np
import pandas as pd

from robustsim.arrays import Floats
from robustsim.studies.reviews.runs import Runs
from robustsim.studies.reviews.series import Backtests

MAX_RATE = 0.05
RATE_REQUEST = f"depends on the risk-free rate between 0 and {MAX_RATE:.0%}: set data.risk_free"
_TIE_TOLERANCE = 1e-5
_EXPOSURE_TOLERANCE = 1e-6


def convert_max_rate(periods_per_year: float) -> float:
    """Return `MAX_RATE` per row."""
    return math.expm1(math.log1p(MAX_RATE) / periods_per_year)


def get_net_exposures(summary: pd.DataFrame) -> Floats:
    """Return each run's mean share of wealth in assets. The rest is cash, which earns the rate."""
    return summary.reindex(columns=["net_exposure"])["net_exposure"].fillna(1.0).to_numpy(float)


def apply_max_rate(runs: Runs, tested: Backtests) -> Backtests:
    """Return `tested` as it would be at `MAX_RATE`, with the same weights."""
    rate = convert_max_rate(float(runs.summary["periods_per_year"].iloc[0]))

    def add_interest(table: Floats, cash_shares: Floats) -> Floats:
        return table + rate * cash_shares if np.abs(cash_shares).max() > _EXPOSURE_TOLERANCE else table

    return replace(
        tested,
        returns=add_interest(tested.returns, 1 - get_net_exposures(runs.summary.loc[list(tested.runs)])),
        benchmarks=add_interest(
            tested.benchmarks, np.array([run in runs.cash_benchmarked for run in tested.runs], float)
        ),
        risk_free=np.broadcast_to(rate, tested.returns.shape),
        replicates=tested.replicates and apply_max_rate(runs.unpooled or runs, tested.replicates),
    )


def recover_benchmark_volatility(samples: pd.DataFrame) -> "pd.Series[float]":
    """Return the benchmark's annual volatility on each path or sample, from metrics measured at a rate of 0."""
    active_return = (samples["information_ratio"] * samples["tracking_error"]).fillna(0.0)
    mean_return = samples["sharpe"] * samples["annual_volatility"] - active_return
    return mean_return / (samples["sharpe"] - samples["sharpe_difference"])


def is_leader(scores: Floats, index: int) -> bool:
    """Return whether no entry of `scores` exceeds the one at `index` by more than a solver's noise."""
    return not np.any(scores > scores[index] + _TIE_TOLERANCE)


def is_leader_rate_dependent(runs: Runs, metric: str) -> bool:
    """Return whether no rate is set, and the first run does not lead in `metric` at `MAX_RATE`."""
    scores = runs.summary.reindex(columns=[f"{metric}_at_max_rate"]).to_numpy(float)[:, 0]
    return runs.is_rate_unset and not is_leader(scores, 0)
