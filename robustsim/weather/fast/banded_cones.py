"""An interior-point method for robust weather futures with a symmetric set, on a few contracts.

In u_it = B_t(i) / rho_it the exposure y is banded, so the program of `WeatherLoss` is

    minimise price'x - sum y D + radius sum_t tau_t,   least x <= y <= most x,   |L' (rho_t u_t)| <= tau_t

over weights within their bounds that sum to 1, with L L' the stations' correlation. With u ordered by day, the
Newton system is a band with the weights as its border. The steps are Mehrotra's (1992), in the scaling of Nesterov
and Todd (1997). Nothing here is trusted: the caller certifies the weights, exposure and noise that come out.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.linalg.lapack import dgetrf, dgetrs

from robustsim.arrays import Floats, Ints
from robustsim.weather.climate import ORDER
from robustsim.weather.fast import band, cone_scaling
from robustsim.weather.risk import WeatherLoss

_MOST_STEPS = 50
_TO_BOUNDARY = 0.99
_NO_ROOM = 1e-9


class _Slacks(NamedTuple):
    """A point in the cones, or their duals, or a step in either."""

    linear: Floats
    """Exposure over its least and under its most, by day and station; then the weights over and under their bounds."""
    cones: Floats
    """A row per day."""

    def moved(self, step: _Slacks, length: float) -> _Slacks:
        return _Slacks(self.linear + length * step.linear, self.cones + length * step.cones)

    def dot(self, other: _Slacks) -> float:
        return float(self.linear @ other.linear + np.vdot(self.cones, other.cones))

    def room(self, step: _Slacks) -> float:
        return cone_scaling.longest_step(self.linear, step.linear, self.cones, step.cones)


class BandedCones:
    """Arrays over days and stations have those axes, in that order. The variables are u, then x, then tau."""

    def __init__(self, risk: WeatherLoss, chosen: Ints, lower: Floats, upper: Floats) -> None:
        self._risk, self._chosen, self._stations = risk, chosen, np.unique(risk.station[chosen])
        self._lower, self._upper = lower[chosen], np.where(upper[chosen] < 1, upper[chosen], 2.0)
        self.least, self.most = (limits[np.ix_(self._stations, chosen)] for limits in risk.exposure_limits)
        self.taps = np.column_stack([np.ones(len(self._stations)), -risk.forecast.lags[self._stations]])
        self._basis, triangle = np.linalg.qr(risk.forecast.factor[self._stations].T)
        self.root, self.correlation = triangle.T, triangle.T @ triangle
        self.volatility = np.ascontiguousarray(risk.forecast.volatility[self._stations].T)
        self.days, self.cells = len(self.volatility), self.volatility.size
        self.x = slice(self.cells, self.cells + len(chosen))
        gains = band.filter_back(np.ascontiguousarray(risk.degrees[self._stations].T), self.taps)
        self._costs = np.concatenate([-gains.ravel(), risk.prices[chosen], np.full(self.days, risk.radius)])

    def approach(self, first_gap: float) -> Iterator[tuple[Floats, Floats, Floats]]:
        """Weights, exposure and noise after each step, once their gap seems to be under `first_gap`."""
        z, slacks = self._middle()
        if not slacks.linear.min() > _NO_ROOM:  # a pinned weight, or a station with only a temperature sum
            return
        duals = self._central_duals(slacks)
        budget_price, degree = 0.0, len(slacks.linear) + self.days
        for _ in range(_MOST_STEPS):
            try:
                newton = _Newton(self, slacks, duals)
            except np.linalg.LinAlgError:  # rounding has caught up
                return
            gap, unpaid = slacks.dot(duals), self._costs - self.pull(duals)
            unpaid[self.x] += budget_price
            _, _, slack_step, dual_step = newton.direction(unpaid, _Slacks(-duals.linear, -duals.cones))
            reach = min(1.0, slacks.room(slack_step), duals.room(dual_step))
            aim = newton.corrected_aim((1 - reach) ** 3 * gap / degree, slack_step, dual_step)
            step, price_step, slack_step, dual_step = newton.direction(unpaid, aim)
            length = min(1.0, _TO_BOUNDARY * min(slacks.room(slack_step), duals.room(dual_step)))
            if not length > 1e-6:
                return
            z, budget_price = z + length * step, budget_price + length * price_step
            slacks, duals = slacks.moved(slack_step, length), duals.moved(dual_step, length)
            if slacks.dot(duals) < first_gap:
                yield self._answer(z, duals)

    def push(self, z: Floats) -> _Slacks:
        """What a step in the variables adds to the slacks."""
        u, x = z[: self.cells].reshape(self.days, -1), z[self.x]
        y = band.filter_ahead(u, self.taps)
        cones = np.empty((self.days, u.shape[1] + 1))
        cones[:, 0], cones[:, 1:] = z[self.x.stop :], (self.volatility * u) @ self.root
        return _Slacks(np.concatenate([(y - self.least @ x).ravel(), (self.most @ x - y).ravel(), x, -x]), cones)

    def pull(self, duals: _Slacks) -> Floats:
        """The transpose of `push`."""
        (over, under), (floors, caps) = self.split(duals.linear)
        on_u = band.filter_back(over - under, self.taps) + self.volatility * (duals.cones[:, 1:] @ self.root.T)
        on_x = under.sum(axis=0) @ self.most - over.sum(axis=0) @ self.least + floors - caps
        return np.concatenate([on_u.ravel(), on_x, duals.cones[:, 0]])

    def split(self, linear: Floats) -> tuple[Floats, Floats]:
        return linear[: 2 * self.cells].reshape(2, self.days, -1), linear[2 * self.cells :].reshape(2, -1)

    def _middle(self) -> tuple[Floats, _Slacks]:
        """A start that is well within every limit."""
        room = np.minimum(self._upper, 1) - self._lower
        x = self._lower + room * (1 - self._lower.sum()) / max(room.sum(), _NO_ROOM)
        u = np.zeros((self.days + ORDER, len(self._stations)))
        for day in reversed(range(self.days)):
            later = (self.taps[:, 1:].T * u[day + 1 : day + 1 + ORDER]).sum(axis=0)
            u[day] = (self.least + self.most) @ x / 2 - later
        z = np.concatenate([u[: self.days].ravel(), x, np.zeros(self.days)])
        z[self.x.stop :] = 2 * np.linalg.norm(self.push(z).cones, axis=1) + 1
        slacks = self.push(z)
        slacks.linear[2 * self.cells :] += np.concatenate([-self._lower, self._upper])
        return z, slacks

    def _central_duals(self, slacks: _Slacks) -> _Slacks:
        cone_duals = np.zeros_like(slacks.cones)
        cone_duals[:, 0] = self._risk.radius
        central = np.abs(self._risk.degrees[self._stations]).mean() / len(self._chosen)
        return _Slacks(central / slacks.linear, cone_duals)

    def _answer(self, z: Floats, duals: _Slacks) -> tuple[Floats, Floats, Floats]:
        x, exposure = np.zeros(len(self._risk.prices)), np.zeros_like(self._risk.degrees)
        x[self._chosen] = z[self.x]
        exposure[self._stations] = band.filter_ahead(z[: self.cells].reshape(self.days, -1), self.taps).T
        return x, exposure, -self._basis @ duals.cones[:, 1:].T


class _Newton:
    """The factorised system at one point. Each tau is eliminated by hand, which leaves a dense block for its day."""

    def __init__(self, program: BandedCones, slacks: _Slacks, duals: _Slacks) -> None:
        self._program, self._slacks, self._duals = program, slacks, duals
        self._stiffness = duals.linear / slacks.linear
        self._points, self._sizes = cone_scaling.scaling(slacks.cones, duals.cones)
        heads, tilts = self._points[:, 0], program.volatility * (self._points[:, 1:] @ program.root.T)
        stretch = 2 * heads**2 - 1
        self._on_tau, self._tau_by_u = stretch / self._sizes**2, (2 * heads / stretch)[:, None] * tilts

        (over, under), bounds = program.split(self._stiffness)
        least, most, size = program.least, program.most, bounds.shape[1]
        scales, tilts = program.volatility / self._sizes[:, None], tilts * (np.sqrt(2 / stretch) / self._sizes)[:, None]
        self._rows = band.assemble(over, under, least, most, program.taps, program.correlation, scales, tilts)
        if not band.factorise(self._rows, size):
            raise np.linalg.LinAlgError
        self._border = np.ascontiguousarray(self._rows[:, -size:])
        own = (least.T * over.sum(axis=0)) @ least + (most.T * under.sum(axis=0)) @ most + np.diag(bounds.sum(axis=0))
        corner = np.ones((size + 1, size + 1))  # the weights and the budget
        corner[:size, :size], corner[size, size] = own - self._border.T @ self._border, 0.0
        self._corner, self._pivots, singular = dgetrf(corner)
        if singular:
            raise np.linalg.LinAlgError

    def direction(self, unpaid: Floats, aim: _Slacks) -> tuple[Floats, float, _Slacks, _Slacks]:
        """Steps in the variables, the budget's price, the slacks and the duals, which go by `aim` if slacks stay."""
        program, size = self._program, self._border.shape[1]
        right = program.pull(aim) - unpaid
        on_tau = right[program.x.stop :]
        u = right[: program.cells] + (self._tau_by_u * on_tau[:, None]).ravel()
        band.substitute_forward(self._rows, size, u)
        right_side: Floats = np.append(right[program.x] - u @ self._border, 0.0)
        solved, _ = dgetrs(self._corner, self._pivots, right_side)
        u -= self._border @ solved[:size]
        band.substitute_back(self._rows, size, u)
        tau = on_tau / self._on_tau + (self._tau_by_u * u.reshape(program.days, -1)).sum(axis=1)
        step = np.concatenate([u, solved[:size], tau])
        slack_step = program.push(step)
        resisted = cone_scaling.unscale_twice(self._points, self._sizes, slack_step.cones)
        dual_step = _Slacks(aim.linear - self._stiffness * slack_step.linear, aim.cones - resisted)
        return step, float(solved[size]), slack_step, dual_step

    def corrected_aim(self, centre: float, slack_step: _Slacks, dual_step: _Slacks) -> _Slacks:
        """Toward products of `centre`, allowing for the product of the predicted steps."""
        linear = (centre - slack_step.linear * dual_step.linear) / self._slacks.linear - self._duals.linear
        cones = cone_scaling.corrected_aim(
            self._points, self._sizes, self._duals.cones, slack_step.cones, dual_step.cones, centre
        )
        return _Slacks(linear, cones)
