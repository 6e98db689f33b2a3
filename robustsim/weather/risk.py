"""The worst-case loss of a portfolio of temperature futures (Gülpınar and Çanakoğlu 2016, theorems 1 and 2).

With D the base less the expected temperature, choose a net exposure y to each station and day between minus the
cooling weight and the heating weight. The profit in index points is then at least

    sum y D - radius sum_t |g_t| - price'x,   g_t = sigma' B_t,   B_t(i) = rho_it sum_{k >= t} psi_i(k - t) y_ik

and the best y gives the worst case exactly. Arrays over stations and days have those axes, in that order.
"""

from dataclasses import dataclass
from functools import cached_property

import clarabel
import numpy as np
from scipy import sparse

from robustsim.arrays import Flags, Floats, Ints
from robustsim.errors import NumericalError
from robustsim.problems.terms import Form, OwnForm
from robustsim.weather.climate import ORDER, Forecast


@dataclass(frozen=True, eq=False)
class WeatherLoss(OwnForm):
    """Minus the worst-case profit above, in index points. Its batch is one problem."""

    forecast: Forecast
    degrees: Floats
    """D"""
    station: Ints
    side: Floats
    """1 for heating degree days; -1 for cooling ones and for temperature sums."""
    floored: Flags
    """False for temperature sums, whose days can count negatively."""
    prices: Floats
    """For a temperature sum, less the base on each day."""
    radius: float
    forward: Floats
    backward: Floats

    def unscaled(self, index: int, x: Floats) -> float:
        held = np.where(x > 1e-8, x, 0.0)  # a solver's leftovers would leave the cone program no interior
        _, exposure, noise = self.optimise(np.flatnonzero(held), held, held)
        profits, _ = self.outcome(noise)
        if not profits @ held - self.guaranteed(held, exposure) <= 1e-6 * self.size(index, x):
            raise NumericalError("the worst weather for the portfolio was not found")
        return -float(profits @ x)

    def size(self, index: int, x: Floats) -> float:
        return float(np.abs(self.prices).mean()) + 1

    def conic_form(self, index: int, scale: float) -> tuple[Form, tuple[Floats, ...]]:
        from robustsim.weather.conic import worst_loss  # cvxpy takes a second to import

        forecast, spread = self.forecast, scale * self.radius * self.forecast.factor.T
        shocks = forecast.volatility, forecast.lags, self.forward[:, None] * spread, self.backward[:, None] * spread
        return worst_loss, (scale * self.prices, scale * self.degrees, *self.exposure_limits, *shocks)

    @cached_property
    def symmetric(self) -> bool:
        return bool(np.all(self.forward == 1) and np.all(self.backward == 1))

    @cached_property
    def exposure_limits(self) -> tuple[Floats, Floats]:
        """Times the weights, the least and the most that each station's y may be."""
        signed = (self.station == np.arange(len(self.degrees))[:, None]) * self.side
        return signed * ((self.side < 0) | ~self.floored), signed * ((self.side > 0) | ~self.floored)

    def sensitivity(self, exposure: Floats) -> Floats:
        """g: the loss per unit of each factor's noise on each day."""
        return self.forecast.factor.T @ (exposure[:, None] @ self.forecast.response)[:, 0]

    def deviations(self, sensitivity: Floats) -> Floats:
        return np.where(sensitivity >= 0, self.forward[:, None], self.backward[:, None])

    def guaranteed(self, x: Floats, exposure: Floats) -> float:
        """A profit that x is sure of. The exposure is first brought within its limits."""
        least, most = self.exposure_limits
        exposure = np.clip(exposure, (least @ x)[:, None], (most @ x)[:, None])
        sensitivity = self.sensitivity(exposure)
        risk = np.linalg.norm(sensitivity * self.deviations(sensitivity), axis=0).sum()
        return float(np.sum(exposure * self.degrees) - self.radius * risk - self.prices @ x)

    def worst_noise(self, exposure: Floats) -> Floats:
        """For a fixed exposure; zero on days that make no difference to it."""
        sensitivity = self.sensitivity(exposure)
        deviations = self.deviations(sensitivity)
        lengths = np.linalg.norm(sensitivity * deviations, axis=0)
        return np.asarray(self.radius * deviations**2 * sensitivity / np.maximum(lengths, 1e-300))

    @cached_property
    def alone(self) -> tuple[Floats, Flags]:
        """Each contract's profit and counted days when the noise pushes against it alone, every day in full."""
        pushes = self.side[:, None] * self.forecast.factor[self.station]
        strength = self.radius * np.linalg.norm(pushes * np.where(pushes >= 0, self.forward, self.backward), axis=1)
        points = (
            self.side[:, None] * self.degrees[self.station]
            - strength[:, None] * self.forecast.response.sum(axis=2)[self.station]
        )
        counted = (points > 0) | ~self.floored[:, None]
        return np.sum(points * counted, axis=1) - self.prices, counted

    def within_set(self, noise: Floats) -> Floats:
        lengths = np.linalg.norm(noise / self.deviations(noise), axis=0)
        return np.asarray(noise * np.minimum(1, self.radius / np.maximum(lengths, 1e-300)))

    def outcome(self, noise: Floats) -> tuple[Floats, Flags]:
        """Each contract's profit under this noise, and the days that count toward its index."""
        warming = (self.forecast.response @ (self.forecast.factor @ noise)[..., None])[..., 0]
        points = self.side[:, None] * (self.degrees - warming)[self.station]
        counted = (points > 0) | ~self.floored[:, None]
        return np.sum(points * counted, axis=1) - self.prices, counted

    def optimise(self, chosen: Ints, lower: Floats, upper: Floats) -> tuple[Floats, Floats, Floats]:
        """The best weights on the chosen contracts, their exposure, and the worst noise, by Clarabel directly.

        The variables are the weights, u_it = B_t(i) / rho_it, in which y is banded, and each day's norm.
        """
        stations, days = np.unique(self.station[chosen]), self.degrees.shape[1]
        cells = np.arange(len(stations) * days).reshape(len(stations), days)
        own = self.forecast.factor[stations]
        basis = np.linalg.qr(own.T)[0] if self.symmetric else np.eye(own.shape[1])
        cone = np.arange(days * (basis.shape[1] + 1)).reshape(days, -1).T
        program = _Assembly(len(chosen) + cells.size + days + (0 if self.symmetric else cone[1:].size))
        weights, u = np.arange(len(chosen)), len(chosen) + cells
        norms = len(chosen) + cells.size + np.arange(days)

        if lower is upper:
            program.add(clarabel.ZeroConeT, lower[chosen], (weights, weights, 1.0))
        else:
            capped = np.flatnonzero(upper[chosen] < 1)
            program.add(clarabel.ZeroConeT, np.ones(1), (0, weights, 1.0))
            program.add(clarabel.NonnegativeConeT, -lower[chosen], (weights, weights, -1.0))
            program.add(clarabel.NonnegativeConeT, upper[chosen][capped], (np.arange(len(capped)), capped, 1.0))
        band = np.column_stack([np.ones(len(stations)), -self.forecast.lags[stations]])
        for sign, limits in zip((-1, 1), self.exposure_limits, strict=True):
            place, contract = np.nonzero(limits[np.ix_(stations, chosen)])
            entries = [(cells[:, : days - lag], u[:, lag:], sign * band[:, lag, None]) for lag in range(ORDER + 1)]
            entries.append((cells[place], contract[:, None], -sign * self.side[chosen[contract], None]))
            program.add(clarabel.NonnegativeConeT, np.zeros(cells.size), *entries)

        loadings = (own @ basis).T[:, :, None] * self.forecast.volatility[stations]  # axes: factor, station, day
        if self.symmetric:
            loadings *= np.triu(np.ones(loadings.shape[:2]))[..., None]  # the rest is only rounding
            inner, slots = (cone[1:, None], u, -loadings), []
        else:
            places = np.arange(cone[1:].size).reshape(-1, days)
            worst = norms[-1] + 1 + places
            inner = (cone[1:], worst, np.array(-1.0))
            slots = [
                program.add(
                    clarabel.NonnegativeConeT,
                    np.zeros(places.size),
                    (places[:, None], u, scale[:, None, None] * loadings),
                    (places, worst, -1.0),
                )
                for scale in (self.forward, -self.backward)
            ]
        cones = program.add(clarabel.SecondOrderConeT, np.zeros(cone.size), (cone[0], norms, -1.0), inner, pieces=days)

        costs = np.zeros(program.variables)
        costs[weights], costs[norms] = self.prices[chosen], self.radius
        for lag in range(ORDER + 1):
            costs[u[:, lag:]] -= band[:, lag, None] * self.degrees[stations, : days - lag]
        values, duals = program.solve(costs)

        x, exposure = np.zeros(len(self.prices)), np.zeros_like(self.degrees)
        x[chosen] = values[weights]
        for lag in range(ORDER + 1):
            exposure[stations, : days - lag] += band[:, lag, None] * values[u[:, lag:]]
        if self.symmetric:
            return x, exposure, self.within_set(-basis @ duals[cones][cone[1:]])
        up, down = (duals[slot].reshape(-1, days) for slot in slots)
        return x, exposure, self.within_set(self.forward[:, None] * up - self.backward[:, None] * down)


class _Assembly:
    """Collects `A z + slack = b`, with each block of slacks in a cone."""

    def __init__(self, variables: int) -> None:
        self.variables, self._rows = variables, 0
        self._entries: list[tuple[np.ndarray, ...]] = []
        self._levels: list[Floats] = []
        self._cones: list[object] = []

    def add(self, cone: type, levels: Floats, *entries: tuple[object, object, object], pieces: int = 1) -> slice:
        """Each entry is rows, columns and values that broadcast together. Returns the block's rows."""
        block = slice(self._rows, self._rows + len(levels))
        for rows, columns, values in entries:
            arrays = np.broadcast_arrays(np.add(np.asarray(rows), self._rows), np.asarray(columns), np.asarray(values))
            self._entries.append(tuple(each.ravel() for each in arrays))
        self._levels.append(levels)
        self._cones += [cone(len(levels) // pieces)] * pieces * (len(levels) > 0)
        self._rows = block.stop
        return block

    def solve(self, costs: Floats) -> tuple[Floats, Floats]:
        """The last primal and dual points, whatever the status: callers judge them by their gap."""
        rows, columns, values = map(np.concatenate, zip(*self._entries, strict=True))
        matrix = sparse.csc_matrix(
            (values[values != 0], (rows[values != 0], columns[values != 0])), (self._rows, self.variables)
        )
        settings = clarabel.DefaultSettings()
        settings.verbose, settings.max_threads, settings.direct_solve_method = False, 1, "qdldl"
        settings.tol_gap_abs = settings.tol_gap_rel = settings.tol_feas = 1e-10
        nothing = sparse.csc_matrix((self.variables, self.variables))
        solution = clarabel.DefaultSolver(
            nothing, costs, matrix, np.concatenate(self._levels), self._cones, settings
        ).solve()
        return np.array(solution.x), np.array(solution.z)
