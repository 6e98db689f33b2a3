"""From prices to returns, across gaps and onto coarser calendars. NaN means no quote throughout."""

import numpy as np

from robustsim.arrays import Flags, Floats


def last_known(values: Floats) -> Floats:
    """Each column's latest value so far, which stays NaN until its first."""
    missing = np.isnan(values)
    if not missing.any():
        return values
    latest = np.maximum.accumulate(np.where(missing, 0, np.arange(len(values))[:, None]), axis=0)
    return np.take_along_axis(values, latest, axis=0)


def returns_from_prices(prices: Floats) -> Floats:
    """One row fewer. The first return after a gap spans all of it."""
    returns = np.divide(prices[1:], last_known(prices)[:-1], order="C")  # as a history holds them, saving a copy
    returns -= 1
    return returns


def listed_span(values: Floats) -> Flags:
    """From each column's first value to its last."""
    present = ~np.isnan(values)
    if present.all():
        return present
    return np.logical_or.accumulate(present, axis=0) & np.logical_or.accumulate(present[::-1], axis=0)[::-1]


def last_in_period(prices: Floats, ends: Flags) -> Floats:
    """Each period's last price. `ends` marks the last row of each period."""
    return np.where(_quoted_in_period(prices, ends), last_known(prices)[ends], np.nan)


def compound(returns: Floats, ends: Flags) -> Floats:
    """Each period's return."""
    starts = _starts(ends)
    rows = returns[: np.flatnonzero(ends)[-1] + 1]
    growth = np.multiply.reduceat(1 + np.nan_to_num(rows), starts, axis=0)
    return np.where(_quoted_in_period(returns, ends), growth - 1, np.nan)


def _starts(ends: Flags) -> np.ndarray:
    return np.append(0, np.flatnonzero(ends)[:-1] + 1)


def _quoted_in_period(values: Floats, ends: Flags) -> Flags:
    present = ~np.isnan(values[: np.flatnonzero(ends)[-1] + 1])
    return np.logical_or.reduceat(present, _starts(ends), axis=0)
