"""The prices of the curved rows: risk caps, and targets with a root.

At the Lagrangian's minimum a row's value falls as its price rises, so a secant search in the log of the price, within a
bracket, finds where the row is just met. Several rows are nested searches: a row's price moves only once all rows
before it are met, and theirs then start again from where they were.
"""

import numpy as np

from robustsim.arrays import Floats
from robustsim.jit import part
from robustsim.solvers.kinked.problem import CURVED, Limits
from robustsim.solvers.kinked.scratch import OFF, Rows

MET, MOVED, OUT_OF_REACH = 0, 1, 2

_CHEAP, _DEAR, _LAST_PRICE, _LAST_EXCESS = range(4)  # the entries of a search
_AIM = 2e-10  # of the last row, relative to its size. Earlier rows aim closer, so that their error does not mislead it
_DEAREST = 1e8  # relative to the natural price. A row that is still broken then is taken to be out of reach
_NUDGE, _LEAP = 0.05, float(np.log(10.0))  # steps in the log of a price: the first from a guess, and the longest


@part
def reset_search(search: Floats) -> None:
    search[_CHEAP], search[_DEAR] = -1.0, np.inf
    search[_LAST_PRICE] = search[_LAST_EXCESS] = 0.0


@part
def row_size(limits: Limits, rows: Rows, i: int) -> float:
    """What a curved row's error is measured against: its bound, or for a bound near zero its coefficients."""
    return float(max(abs(limits.high[i]), 1e-3 * rows.scales[i]))


@part
def reprice(limits: Limits, rows: Rows, searches: Floats, size: float, unit: float, unbounded: bool) -> int:
    """Move the price of the first curved row that is not just met. `size` and `unit` are the objective's."""
    aim = _AIM
    for i in range(len(limits.kind)):
        if limits.kind[i] == CURVED and rows.state[i] != OFF and rows.prices[i] > 0.0:
            aim *= 0.1
    for i in range(len(limits.kind)):
        if limits.kind[i] != CURVED or rows.state[i] == OFF:
            continue
        price, search = rows.prices[i], searches[i]
        aim *= 10.0 if price > 0.0 else 1.0
        excess = np.inf if unbounded else rows.values[i] - limits.high[i]
        is_met = excess <= aim * row_size(limits, rows, i) and -price * excess <= aim * size
        if is_met or search[_CHEAP] >= search[_DEAR] * (1.0 - 1e-14):
            continue
        natural = unit / rows.scales[i]
        if not price < _DEAREST * natural:
            return OUT_OF_REACH
        rows.prices[i] = _next_price(search, price, excess, natural)
        for earlier in range(i):
            reset_search(searches[earlier])
        return MOVED
    return OUT_OF_REACH if unbounded else MET


@part
def _next_price(search: Floats, price: float, excess: float, natural: float) -> float:
    search[_CHEAP if excess > 0.0 else _DEAR] = price
    cheap, dear = search[_CHEAP], search[_DEAR]
    if price == 0.0:
        search[_LAST_PRICE], search[_LAST_EXCESS] = 0.0, excess
        return natural if dear == np.inf else 0.1 * dear
    way = 1.0 if excess > 0.0 else -1.0
    step = way * (_NUDGE if search[_LAST_EXCESS] == 0.0 else _LEAP)
    is_slow = False
    if search[_LAST_PRICE] > 0.0:
        step = excess * np.log(price / search[_LAST_PRICE]) / (search[_LAST_EXCESS] - excess)
        step = way * (min(abs(step), _LEAP) if way * step > 0.0 else _LEAP)
        is_slow = abs(excess) > 0.5 * abs(search[_LAST_EXCESS]) and excess * search[_LAST_EXCESS] > 0.0
    search[_LAST_PRICE], search[_LAST_EXCESS] = price, excess
    proposal = price * np.exp(step)
    if cheap > 0.0 and dear < np.inf and (is_slow or not cheap < proposal < dear):
        return float(np.sqrt(cheap * dear))
    return 0.0 if cheap < 0.0 and step == -_LEAP else float(proposal)
