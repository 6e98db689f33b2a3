"""Measures of a portfolio's downside, from its return in each scenario and that scenario's probability."""

import numpy as np

from robustsim.arrays import Floats, Ints
from robustsim.jit import compiled


def drawdowns(returns: Floats) -> Floats:
    """How far the running sum of the returns lies below its peak so far. It starts at 0, and does not compound."""
    level = np.cumsum(returns)
    return np.asarray(np.maximum.accumulate(np.maximum(level, 0)) - level)


def peak_rows(levels: Floats) -> Ints:
    """For each row, the last one so far at which the level was highest."""
    at_peak = levels >= np.maximum.accumulate(levels)
    return np.maximum.accumulate(np.where(at_peak, np.arange(len(levels)), 0))


@compiled
def entropic_var(losses: Floats, probabilities: Floats, alpha: float) -> tuple[float, float, Floats]:
    """EVaR (Ahmadi-Javid 2012), the least over z > 0 of `z ln(E exp(loss / z) / alpha)`; 1 / z; and the tilted law.

    EVaR is the mean loss under the law in proportion to `probability * exp(loss / z)`, where z makes that law's
    relative entropy `-ln alpha`. If no z does, EVaR is the worst loss, and 1 / z is infinite.
    """
    worst, best, at_worst = -np.inf, np.inf, 0.0
    for s in range(len(losses)):
        if probabilities[s] > 0.0:
            worst, best = max(worst, losses[s]), min(best, losses[s])
    for s in range(len(losses)):
        at_worst += probabilities[s] if losses[s] == worst else 0.0
    tilted = np.zeros(len(losses))
    if at_worst >= alpha:
        return worst, np.inf, tilted

    low, high, tilt, value = 0.0, np.inf, 8.0 / (worst - best), np.nan
    for _ in range(200):
        total = first = second = 0.0
        for s in range(len(losses)):
            below = min(losses[s] - worst, 0.0)
            tilted[s] = probabilities[s] * np.exp(tilt * below)
            total += tilted[s]
            first += tilted[s] * below
            second += tilted[s] * below * below
        mean, spare = first / total, np.log(total / alpha)
        value, excess_entropy = worst + spare / tilt, tilt * mean - spare
        for s in range(len(losses)):
            tilted[s] /= total
        if abs(excess_entropy) <= 1e-13 or high - low <= 1e-15 * low:
            break
        low, high = (low, tilt) if excess_entropy > 0.0 else (tilt, high)
        newton = tilt - excess_entropy / (tilt * (second / total - mean * mean))
        tilt = newton if low < newton < min(high, 4 * tilt) else min((low + high) / 2, 4 * tilt)
    return value, tilt, tilted
