"""Column generation for robust weather futures with a symmetric set and no bounds but x >= 0.

A column is a contract together with a pattern of days that count toward its index. Any allowed exposure is a mix
of columns, and the best mix of a few is a problem for the smooth kernel, with a root term per day. That mix's worst
noise then shows which pattern of each contract would do better. A day that the worst case puts exactly at the base
ends up shared between two patterns.
"""

import numpy as np

from robustsim.arrays import Flags, Floats, Ints
from robustsim.solvers.newton import make_scratch
from robustsim.solvers.smooth_batch import solve_batch
from robustsim.weather.risk import WeatherLoss

_NEW_COLUMNS = 12  # in a round
_ROUNDED_TIP = 1e-8  # index points under each day's root, so that it has a slope on days with no exposure


class PatternMix:
    """It starts from the contracts' `profits` and counted `days` under some noise."""

    def __init__(self, risk: WeatherLoss, profits: Floats, days: Flags) -> None:
        self._risk, self._profits, self._days = risk, profits, days
        self._contracts = np.empty(0, dtype=int)
        self._signs, self._mix = np.empty((0, days.shape[1])), np.empty(0)
        self._value, self._stuck = -np.inf, False
        self.noise = np.zeros_like(risk.degrees)
        self.has_idle_days = False
        """Whether the mix leaves the noise of some day free. Columns pin such noise down only slowly."""

    @property
    def weights(self) -> Floats:
        return np.bincount(self._contracts, self._mix, len(self._profits)).astype(float)

    @property
    def exposure(self) -> Floats:
        owns = self._risk.station[self._contracts] == np.arange(len(self.noise))[:, None]
        return np.asarray((owns * self._mix) @ self._signs)

    def improve(self, rounds: int, rival: float, tolerance: float) -> None:
        """Until no contract earns `tolerance` more than the mix, or than `rival`, a profit known to be sure."""
        for _ in range(rounds):
            best = np.argsort(-self._profits)[:_NEW_COLUMNS]
            best = best[self._profits[best] > max(rival, self._value) + tolerance]
            if self._stuck or not len(best):
                return
            self._admit(best)
            self._solve()

    def _admit(self, contracts: Ints) -> None:
        kept, count = self._mix > 0, len(contracts)
        self._contracts = np.concatenate([self._contracts[kept], contracts])
        self._signs = np.concatenate([self._signs[kept], self._risk.side[contracts, None] * self._days[contracts]])
        self._mix = np.concatenate([self._mix[kept], np.full(count, 0.0 if kept.any() else 1 / count)])

    def _solve(self) -> None:
        risk, signs = self._risk, self._signs
        stations = risk.station[self._contracts]
        loadings, own = (signs[:, None] @ risk.forecast.response[stations])[:, 0], risk.forecast.factor[stations]
        gains = (signs * risk.degrees[stations]).sum(axis=1) - risk.prices[self._contracts]
        self._mix, solved = _best_mix(gains, loadings, own @ own.T, risk.radius, self._mix)
        self._stuck = not solved

        sensitivity = (own.T * self._mix) @ loadings
        lengths = np.sqrt((sensitivity * sensitivity).sum(axis=0) + _ROUNDED_TIP**2)
        self.noise = sensitivity * (risk.radius / lengths)
        self.has_idle_days = bool(lengths.min() < 1e4 * _ROUNDED_TIP)
        self._value = float(gains @ self._mix - risk.radius * lengths.sum())
        self._profits, self._days = risk.outcome(self.noise)


def _best_mix(gains: Floats, loadings: Floats, spread: Floats, radius: float, start: Floats) -> tuple[Floats, bool]:
    columns, days = loadings.shape
    by_day = np.ascontiguousarray(loadings.T)
    matrices = by_day[:, :, None] * by_day[:, None] * spread + _ROUNDED_TIP**2  # as the mix sums to 1
    coefficients = np.concatenate([-gains, np.zeros(days), np.full(days, radius)])[None]
    no_maxima, bounds = np.empty((1, 0, columns)), (np.zeros(columns), np.ones(columns))
    mixes, gaps = solve_batch(
        coefficients, coefficients, np.inf, matrices[None], no_maxima, *bounds, start, make_scratch(columns, days, 0)
    )
    return mixes[0], bool(gaps[0] < np.inf)
