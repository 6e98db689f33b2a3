"""Stretches of a history: equal periods, and the worst falls."""

from itertools import pairwise

import numpy as np

from robustsim.arrays import Floats


def equal_periods(rows: int, most: int, shortest: int) -> list[slice]:
    """None if the rows do not make two."""
    count = min(most, rows // shortest)
    return [slice(rows * part // count, rows * (part + 1) // count) for part in range(count if count > 1 else 0)]


def deepest_falls(returns: Floats, most: int) -> list[slice]:
    """The rows from a peak to the lowest point before the next peak, deepest first. Starting capital is a peak."""
    wealth = np.cumprod(np.append(1.0, 1 + returns))
    fall = 1 - wealth / np.maximum.accumulate(wealth)
    peaks = [*np.flatnonzero(fall == 0).tolist(), len(wealth)]
    falls = [slice(peak, peak + int(fall[peak:end].argmax())) for peak, end in pairwise(peaks) if end > peak + 1]
    return sorted(falls, key=lambda rows: -fall[rows.stop])[:most]
