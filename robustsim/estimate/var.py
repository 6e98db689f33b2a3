"""A first-order vector autoregression of log-returns."""

import numpy as np

from robustsim.arrays import Floats
from robustsim.data.datasets import Autoregression
from robustsim.errors import NumericalError


def compute_log_returns(sample: Floats) -> Floats:
    if sample.min() <= -1:
        raise NumericalError("a VAR cannot be fitted to a loss of 100%, which has no log-return")
    return np.log1p(sample)


def fit_autoregression(sample: Floats) -> Autoregression:
    """Least squares. Unlike statsmodels' VAR, this takes a riskless asset's constant column."""
    logs = compute_log_returns(sample)
    before, after = logs[:-1] - logs[:-1].mean(axis=0), logs[1:] - logs[1:].mean(axis=0)
    slopes, _, rank, _ = np.linalg.lstsq(before, after, rcond=1e-10)
    residuals = after - before @ slopes
    intercept = logs[1:].mean(axis=0) - logs[:-1].mean(axis=0) @ slopes
    freedom = len(after) - rank - 1
    return Autoregression(intercept, slopes.T, residuals.T @ residuals / freedom, logs[-1])
