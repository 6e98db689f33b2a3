"""Which of many series has the highest Sharpe ratio, on each of many spans of rows. Tables have a column per series."""

import numpy as np

from robustsim.arrays import Flags, Floats, Ints, slabs
from robustsim.metrics.performance import ratio
from robustsim.metrics.rounding import COARSE_TICK, FINE_TICK, only_rounding

NOBODY = -1
_UNDEFINED = -1e300  # below any Sharpe ratio, and above a series that is barred
_DECIMALS = 9  # what differs beyond them is a solver's noise


def ruin_rows(returns: Floats) -> Ints:
    """Per series, the row on which it lost all capital, or else the number of rows."""
    return np.asarray(np.sum(~np.logical_or.accumulate(returns <= -1, axis=0), axis=0))


def leaders(
    returns: Floats, risk_free: Floats, among: Ints, starts: Ints, stops: Ints, ruin: Ints, held_from: Ints
) -> Ints:
    """Per span from `starts` to before `stops`, the best of the columns `among`, and of equals the first.

    It reads no row outside the span. A column is barred if its row of `ruin` comes before the span's `held_from`, and
    a span that bars all has `NOBODY`. One with no Sharpe ratio leads only where none has.
    """
    best, highest = np.full(len(stops), NOBODY), np.full(len(stops), -np.inf)
    for part in slabs(len(returns), len(among)):
        columns = among[part]
        own = returns[:, columns]
        excess = own - risk_free[:, None]
        sharpe = np.round(ratio(*_moments(excess, starts, stops)), _DECIMALS)
        scores = np.where(ruin[columns] < held_from[:, None], -np.inf, np.nan_to_num(sharpe, nan=_UNDEFINED))
        quiet = _may_be_rounding(own, excess, starts, stops) & (scores > _UNDEFINED)
        # Telling rounding from variation takes a pass over the span, so it is done only where it could matter.
        ahead = scores.argmax(axis=1)
        for step in np.flatnonzero(quiet[np.arange(len(stops)), ahead] & (scores.max(axis=1) > highest)):
            rows, doubtful = slice(starts[step], stops[step]), np.flatnonzero(quiet[step])
            if only_rounding(own[rows, ahead[step]], risk_free[rows]):
                scores[step, doubtful[only_rounding(own[rows, doubtful].T, risk_free[rows])]] = _UNDEFINED
        better = scores.max(axis=1) > highest
        best[better], highest[better] = columns[scores.argmax(axis=1)[better]], scores.max(axis=1)[better]
    return best


def _may_be_rounding(returns: Floats, excess: Floats, starts: Ints, stops: Ints) -> Flags:
    """True wherever `only_rounding` is, and seldom elsewhere. That leaves out a span's first row."""
    deviation = _moments(excess, starts + 1, stops)[1]
    one_way = (_sums(returns < 0, starts + 1, stops) == 0) | (_sums(returns > 0, starts + 1, stops) == 0)
    return np.asarray(deviation < 2 * np.where(one_way, COARSE_TICK, FINE_TICK))


def _moments(values: Floats, starts: Ints, stops: Ints) -> tuple[Floats, Floats]:
    """The mean and the deviation, by span and column."""
    rows, sums, squares = (stops - starts)[:, None], _sums(values, starts, stops), _sums(values**2, starts, stops)
    mean = sums / np.maximum(rows, 1)
    return mean, np.sqrt(np.maximum(squares - sums * mean, 0) / np.maximum(rows - 1, 1))


def _sums(values: Floats | Flags, starts: Ints, stops: Ints) -> Floats:
    running = np.zeros((values.shape[1], len(values) + 1))
    np.cumsum(values.T, axis=1, out=running[:, 1:])
    return np.asarray(running[:, stops] - running[:, starts]).T
