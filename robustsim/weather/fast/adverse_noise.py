"""A search for noise in the set under which no weather contract beats its threshold."""

import numpy as np

from robustsim.arrays import Flags, Floats, Ints
from robustsim.jit import compiled

_MOST_STEPS = 300


@compiled
def press_down(
    noise: Floats,
    movable: Flags,
    ceilings: Floats,
    margin: float,
    degrees: Floats,
    volatility: Floats,
    lags: Floats,
    factor: Floats,
    station: Ints,
    side: Floats,
    floored: Flags,
    radius: float,
    forward: Floats,
    backward: Floats,
) -> Floats:
    """Noise that keeps each contract's index under its ceiling, if a projected gradient method finds one.

    It descends on the squared excess over `ceilings - margin`, with Nesterov's momentum, and changes `movable`
    days only. Axes: station, day.
    """
    stations, days = degrees.shape
    order, transposed = lags.shape[1], factor.T.copy()
    ahead, before, best = noise.copy(), noise.copy(), noise.copy()
    least, step, patience = np.inf, 0.0, 0
    for iteration in range(_MOST_STEPS):
        warming = factor @ noise
        for i in range(stations):
            for t in range(days):
                warming[i, t] *= volatility[i, t]
                for lag in range(min(order, t)):
                    warming[i, t] += lags[i, lag] * warming[i, t - lag - 1]

        pressure, squares, met = np.zeros((stations, days)), 0.0, True
        for c in range(len(station)):
            i, excess = station[c], -ceilings[c]
            for t in range(days):
                points = side[c] * (degrees[i, t] - warming[i, t])
                excess += max(points, 0.0) if floored[c] else points
            met = met and excess <= 1e-12
            excess += min(margin, ceilings[c]) if floored[c] else margin
            if excess > 0.0:
                squares += excess * excess
                for t in range(days):
                    if not floored[c] or side[c] * (degrees[i, t] - warming[i, t]) > -0.02:
                        pressure[i, t] += side[c] * excess
        if met:
            return noise
        patience = 0 if squares < 0.98 * least else patience + 1
        if squares < least:
            least, best = squares, noise.copy()
        if patience > 25:
            break

        for i in range(stations):
            for t in range(days - 1, -1, -1):
                for lag in range(min(order, days - 1 - t)):
                    pressure[i, t] += lags[i, lag] * pressure[i, t + lag + 1]
        direction = transposed @ (pressure * volatility)
        step = squares / max(np.sum(direction * direction), 1e-300)
        momentum = iteration / (iteration + 3.0) if patience == 0 else 0.5
        for t in range(days):
            if movable[t]:
                length = 0.0
                for j in range(stations):
                    ahead[j, t] = noise[j, t] + step * direction[j, t] + momentum * (noise[j, t] - before[j, t])
                    length += (ahead[j, t] / (forward[j] if ahead[j, t] > 0.0 else backward[j])) ** 2
                shrink = min(1.0, radius / np.sqrt(max(length, 1e-300)))
                for j in range(stations):
                    ahead[j, t] *= shrink
        before, noise = noise, ahead.copy()
    return best
