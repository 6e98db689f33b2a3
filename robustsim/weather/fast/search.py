"""The fast path for robust weather futures.

Any exposure proves a profit that the weights are sure of, and any noise in the set prices every contract, which
caps what any weights can be sure of. Methods of rising cost try to close the gap between the two.
"""

from collections.abc import Callable, Iterable
from functools import partial

import numpy as np

from robustsim.arrays import Flags, Floats, Ints
from robustsim.problems.problem import Problem
from robustsim.solvers.corners import cheapest_corner
from robustsim.solvers.newton import make_scratch
from robustsim.solvers.smooth_batch import solve_batch
from robustsim.weather.fast.adverse_noise import press_down
from robustsim.weather.fast.banded_cones import BandedCones
from robustsim.weather.fast.day_patterns import PatternMix
from robustsim.weather.risk import WeatherLoss

_AIM = 1e-9
_FIRST_LOOK = 1e-5  # the gap at which an interior point starts to show which contracts are missing
_FIRST_ROUNDS, _MORE_ROUNDS = 3, 12


class WeatherSolver:
    @staticmethod
    def takes(problem: Problem) -> bool:
        return problem.is_fully_invested and [type(term) for term in problem.objective.terms] == [WeatherLoss]

    def solve(self, problem: Problem) -> tuple[Floats, Floats]:
        """Weights, and a bound on their relative error that is infinite if there is no certificate.

        Limits other than bounds are left out: an optimum that keeps them anyway is their optimum too.
        """
        (risk,) = problem.objective.terms
        assert isinstance(risk, WeatherLoss)
        search = _Search(risk, problem.lower, problem.tightest_upper())
        for method in search.methods():
            if not search.gap <= _AIM:
                method()
        x, target = search.weights, problem.target
        allowed = problem.allows(0, x, 1e-9) and (target is None or target.expression.value(0, x) <= target.bound)
        return x[None], np.array([search.gap if allowed else np.inf])


class _Search:
    def __init__(self, risk: WeatherLoss, lower: Floats, upper: Floats) -> None:
        self._risk, self._lower, self._upper = risk, lower, upper
        self._unbounded = not lower.any() and upper.min() >= 1
        self._size = risk.size(0, lower)
        self._floor = -np.inf
        self._profits, self._days = risk.outcome(np.zeros_like(risk.degrees))
        self._patterns = PatternMix(risk, self._profits, self._days)
        self.weights = self._promising = self._best_for(self._profits)
        self._ceiling = float(self._profits @ self.weights)
        if not (risk.radius and risk.symmetric and self._unbounded):  # day patterns do better at once
            self._floor = risk.guaranteed(self.weights, self._exposure(self.weights, self._days))

    @property
    def gap(self) -> float:
        """A floor above the ceiling would be an error of that size too."""
        return abs(self._ceiling - self._floor) / self._size

    def methods(self) -> tuple[Callable[[], None], ...]:
        """Cheapest first."""
        if not self._risk.symmetric:
            return self.on_fixed_days, self.out_of_the_money, self.on_working_set
        cones = partial(self.on_working_set, banded=True), self.on_working_set
        if not self._unbounded:
            return self.on_fixed_days, *cones
        return self.on_day_patterns, self.out_of_the_money, self.on_more_day_patterns, *cones

    def on_day_patterns(self, rounds: int = _FIRST_ROUNDS) -> None:
        """The best mix of contracts at risk, against the best one that has no day left to lose."""
        risk, patterns = self._risk, self._patterns
        spent = np.where(risk.floored, -risk.prices, -np.inf)  # an index of degree days cannot fall below zero
        if (rival := float(spent.max())) > self._floor:
            self._floor, self.weights = rival, self._best_for(spent)
        patterns.improve(rounds, rival, _AIM * self._size / 2)
        if (x := patterns.weights).any():
            self._promising = self._promising + x
            self._offer(x, patterns.exposure, patterns.noise)

    def on_more_day_patterns(self) -> None:
        if not self._patterns.has_idle_days:
            self.on_day_patterns(_MORE_ROUNDS)

    def on_fixed_days(self) -> None:
        """While the days in the money stay the same, this is the smooth kernel with a root term per day."""
        risk, days, x = self._risk, self._days, self.weights.copy()
        own = risk.forecast.factor[risk.station]
        spread, count = own @ own.T, risk.degrees.shape[1]
        scratch = make_scratch(len(x), count, 0)
        for _ in range(3 if risk.symmetric else 8):
            signed = risk.side[:, None] * days
            loadings = (signed[:, None] @ risk.forecast.response[risk.station])[:, 0].T
            if not risk.symmetric:
                scaled = own * risk.deviations(risk.sensitivity(self._exposure(x, days))).T[:, None]
                spread = scaled @ scaled.swapaxes(1, 2)
            matrices = np.ascontiguousarray(loadings[:, :, None] * loadings[:, None] * spread)
            costs = risk.prices - np.sum(signed * risk.degrees[risk.station], axis=1)
            coefficients = np.concatenate([costs, np.zeros(count), risk.radius * loadings.any(axis=1)], dtype=float)[
                None
            ]
            solved, gaps = solve_batch(
                coefficients,
                coefficients,
                np.inf,
                matrices[None],
                np.empty((1, 0, len(x))),
                self._lower,
                self._upper,
                x,
                scratch,
            )
            exposure = self._exposure(solved[0], days)
            noise = risk.worst_noise(exposure)
            self._promising = solved[0]
            _, days = self._offer(solved[0], exposure, noise)
            if self.gap <= _AIM or not np.isfinite(gaps[0]):
                return

    def out_of_the_money(self) -> None:
        """One contract alone may be best, having little left to lose. Look for noise that shows no other is better."""
        risk = self._risk
        if not self._unbounded:
            return
        profits, days = risk.alone
        contract = int(profits.argmax())
        x = np.eye(len(profits))[contract]
        if profits[contract] < self._floor - _AIM * self._size:
            return
        exposure = self._exposure(x, days)
        noise = risk.worst_noise(exposure)
        movable = np.asarray(~noise.any(axis=0))  # on the other days, that contract's own worst case fixes the noise
        ceilings = (
            np.maximum(profits[contract] + risk.prices, np.where(risk.floored, 0, -np.inf)) + 0.1 * _AIM * self._size
        )
        model = (
            risk.degrees,
            np.ascontiguousarray(risk.forecast.volatility),
            np.ascontiguousarray(risk.forecast.lags),
            risk.forecast.factor,
        )
        contracts, limits = (risk.station, risk.side, risk.floored), (risk.radius, risk.forward, risk.backward)
        noise = press_down(noise, movable, ceilings, 0.5, *model, *contracts, *limits)
        self._offer(x, exposure, noise)

    def on_working_set(self, banded: bool = False) -> None:
        """The cone program on a few contracts, joined by any that its worst noise shows to be better."""
        chosen = (self.weights > 1e-9) | (self._promising > 1e-9) | (self._best_for(self._profits) > 0)
        while True:
            better = None
            for x, exposure, noise in self._cone_answers(np.flatnonzero(chosen), banded):
                if not abs(x.sum() - 1) <= 1e-9:
                    return  # with no certificate, the next method takes over
                profits, _ = self._offer(np.clip(x, self._lower, self._upper), exposure, noise)
                level = profits[x > self._lower + 1e-3].min(initial=np.inf)
                better = np.flatnonzero(~chosen & (profits > level))
                if self.gap <= _AIM:
                    return
                if len(better):
                    break
            if better is None or not len(better):
                return
            chosen[better if banded else better[np.argsort(-profits[better])[:4]]] = True  # Clarabel minds the size

    def _cone_answers(self, chosen: Ints, banded: bool) -> Iterable[tuple[Floats, Floats, Floats]]:
        if banded:
            return BandedCones(self._risk, chosen, self._lower, self._upper).approach(_FIRST_LOOK * self._size)
        return [self._risk.optimise(chosen, self._lower, self._upper)]

    def _offer(self, x: Floats, exposure: Floats, noise: Floats) -> tuple[Floats, Flags]:
        if (sure := self._risk.guaranteed(x, exposure)) > self._floor:
            self._floor, self.weights = sure, x
        profits, days = self._risk.outcome(self._risk.within_set(noise))
        if (ceiling := profits @ self._best_for(profits)) < self._ceiling:
            self._ceiling, self._profits = float(ceiling), profits
        return profits, days

    def _best_for(self, profits: Floats) -> Floats:
        if self._unbounded:
            return np.where(np.arange(len(profits)) == profits.argmax(), 1.0, 0.0)
        return cheapest_corner(-profits, self._lower, self._upper)

    def _exposure(self, x: Floats, days: Flags) -> Floats:
        least, most = self._risk.exposure_limits
        return np.asarray((np.where(least != 0, least, most) * x) @ days)
