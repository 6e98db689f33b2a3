"""Telling variation from the rounding of prices."""

import numpy as np

from robustsim.arrays import Flags, Floats

# Returns computed from prices carry rounding of about 1e-16; variation this small is only that.
NO_VARIATION = 1e-13

_OF_THE_MEAN = 1e-3  # bills vary by a hundredth of their return even in a calm year
_OF_THE_RETURNS = 1e-4  # what a solver's tolerance leaves between two equal portfolios
FINE_TICK, COARSE_TICK = 1e-4, 5e-3  # deviations of a row's return; the second is of a tick of 1% of the price


def only_rounding(returns: Floats, less: float | Floats = 0.0) -> Flags:
    """Whether `returns - less` varies by rounding alone, along the last axis, so that no ratio can rest on it.

    Either the variation is negligible beside the returns, or it is small and cancels. A price that is rounded up
    on one row gives that back on the next, so the running sum of the deviations keeps about half of one row's
    variance. That of independent rows has `rows / 12` times as much, and under `rows / 100` once in 30,000 series
    (Watson 1961). The first row is left out, since it bears the cost of the first purchase.
    """
    values = np.asarray(returns - less)
    if values.shape[-1] > 10:
        returns, values = returns[..., 1:], values[..., 1:]
    deviations = values - values.mean(axis=-1, keepdims=True)
    spread, level = deviations.std(axis=-1), np.abs(returns.mean(axis=-1))
    negligible = spread <= NO_VARIATION + _OF_THE_MEAN * level + _OF_THE_RETURNS * returns.std(axis=-1)

    one_way = (returns.min(axis=-1) >= 0) | (returns.max(axis=-1) <= 0)
    small = spread < np.where(one_way, COARSE_TICK, FINE_TICK)
    # A short series cannot show that it cancels; if it is also nearly constant, it need only fit that reading.
    most_kept = np.maximum(values.shape[-1] / 100, np.where(spread < level / 20, 1.5, 0.0))
    cancels = deviations.cumsum(axis=-1).var(axis=-1) < most_kept * spread**2
    return np.asarray(negligible | (small & cancels))
