"""The fit of `fit_climate`, from running sums: for refitting after each simulated month.

The season and the autoregression are least squares, so sums of products over the days are all that they need, and
those over any window are a difference of running totals. The variance and the correlation depend on both, and take
one compiled pass over the days each. Arrays over stations and days have those axes, in that order.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

import numpy as np

from robustsim.arrays import Flags, Floats, Ints
from robustsim.jit import compiled_inner, part
from robustsim.weather import climate as temperature
from robustsim.weather.climate import CYCLE, ORDER, YEAR, Climate

_NODES = 49
_STEEPEST = 4.0  # up to this amplitude of the log-variance, interpolating between the nodes loses only rounding
_SEASON = slice(ORDER + 1, None)  # among a day's features: its temperature, three lags, 1, years, cosine and sine
_HARMONICS = np.array([0, 2, 3]) + ORDER + 1


class Sums(NamedTuple):
    """Over some days, by station."""

    season: Floats
    """Products of the season's regressors with themselves and, in a last column, the temperature."""
    features: Floats
    """Products of the features, on usable days: those present together with their lags."""
    shared: Floats
    """The usable days of each pair of stations."""

    def plus(self, other: Sums) -> Sums:
        return Sums(self.season + other.season, self.features + other.features, self.shared + other.shared)


@dataclass(frozen=True, eq=False)
class RunningFit:
    """Days of temperatures, with the sums up to the start of each month. Adding months changes no earlier sum."""

    first_day: int
    starts: tuple[int, ...]
    """Of each month, and of the one to come, in days from the first."""
    known: Floats
    """Zero at gaps. The first columns are padding, for the lags of the first days."""
    present: Flags
    usable: Flags
    regressors: Floats
    """Of the season, by regressor and day; years count from the first day."""
    totals: tuple[Sums, ...]

    @classmethod
    def empty(cls, first_day: int, stations: int) -> RunningFit:
        padding, size = np.zeros((stations, ORDER)), ORDER + 5
        nothing = Sums(np.zeros((stations, 4, 5)), np.zeros((stations, size, size)), np.zeros((stations, stations)))
        return cls(first_day, (0,), padding, padding > 0, np.empty((stations, 0), bool), np.empty((4, 0)), (nothing,))

    def extended(self, temperatures: Floats, ends: list[int]) -> RunningFit:
        """With more months, which end before these days. `temperatures` has a row per new day."""
        old, seen = self.starts[-1], ~np.isnan(temperatures.T)
        present = np.hstack([self.present, seen])
        usable = np.logical_and.reduce([present[:, old + lag : ends[-1] + lag] for lag in range(ORDER + 1)])
        regressors = temperature.season_regressors(self.first_day + np.arange(old, ends[-1]), self.first_day).T
        longer = replace(
            self,
            starts=(*self.starts, *ends),
            known=_joined(self.known, np.where(seen, temperatures.T, 0.0)),
            present=present,
            usable=_joined(self.usable, usable),
            regressors=_joined(self.regressors, regressors),
        )
        totals = list(self.totals)
        for start, stop in zip((old, *ends), ends, strict=False):
            totals.append(totals[-1].plus(longer._sums(start, stop)))
        return replace(longer, totals=tuple(totals))

    def days_present(self, first: int, stop: int) -> Floats:
        return self.totals[stop].season[:, 0, 0] - self.totals[first].season[:, 0, 0]

    def fit(self, first: int, stop: int, chosen: Ints, names: tuple[str, ...]) -> Refit | None:
        """To the chosen stations over these months; None where only the direct fit can be trusted."""
        start, end = self.starts[first], self.starts[stop]
        before = self.totals[first]
        lagged = before.plus(self._sums(start, start + ORDER)) if first else before  # whose lags precede the window
        products = (self.totals[stop].season - before.season)[chosen]
        features = (self.totals[stop].features - lagged.features)[chosen]
        shared = (self.totals[stop].shared - lagged.shared)[chosen][:, chosen]
        if shared.diagonal().min() < temperature.FEWEST_DAYS / 2:
            return None
        season = temperature.solve_each(products[..., :4], products[..., 4])

        to_departures = np.empty((len(chosen), ORDER + 1, ORDER + 5))  # from the features, by lag
        to_departures[..., : ORDER + 1] = np.eye(ORDER + 1)
        to_departures[..., _SEASON] = -(season @ _days_back()).swapaxes(0, 1)
        departures = to_departures @ features @ to_departures.swapaxes(1, 2)
        if np.any(departures[:, 0, 0] < 1e-5 * features[:, 0, 0]):  # the difference would keep too few digits
            return None
        lags = temperature.solve_each(departures[:, 1:, 1:], departures[:, 1:, 0])
        to_error = to_departures[:, 0] - (lags[:, None] @ to_departures[:, 1:])[:, 0]

        errors = _Errors(self, chosen, to_error, start + ORDER, end)
        log_variance = _log_variance(errors, features[:, _HARMONICS[:, None], _HARMONICS])
        if not np.hypot(log_variance[:, 1], log_variance[:, 2]).max() <= _STEEPEST:
            return None

        recent = slice(end + ORDER - 30, end + ORDER)
        seen = self.present[chosen, recent]
        latest = (self.known[chosen, recent] - season @ self.regressors[:, end - 30 : end]) * seen
        season[:, 0] += season[:, 1] * (end - 1) / YEAR  # a Climate counts years from its last day
        state = temperature.last_departures(latest.T, seen.T, lags)
        return Refit(names, self.first_day + end - 1, season, lags, log_variance, state, errors, shared)

    def _sums(self, start: int, stop: int) -> Sums:
        days, padded = slice(start, stop), slice(start + ORDER, stop + ORDER)
        features = np.empty((len(self.known), ORDER + 5, stop - start))
        for lag in range(ORDER + 1):
            features[:, lag] = self.known[:, start + ORDER - lag : stop + ORDER - lag]
        features[:, _SEASON] = self.regressors[:, days]
        usable, by_day = self.usable[:, days].astype(float), features.swapaxes(1, 2)
        season = (features[:, _SEASON] * self.present[:, None, padded]) @ by_day
        return Sums(season[..., [4, 5, 6, 7, 0]], (features * usable[:, None]) @ by_day, usable @ usable.T)


class _Errors(NamedTuple):
    """The one-step errors of a fit, worked out a cycle of days at a time so that they stay in the cache."""

    days: RunningFit
    chosen: Ints
    weights: Floats
    """Of each feature, by chosen station."""
    start: int
    stop: int

    def squares_by_day_of_cycle(self) -> Floats:
        squares, days = np.zeros((len(self.chosen), CYCLE)), self.days
        _add_squares(days.known, days.usable, days.regressors, days.first_day, *self[1:], np.empty(CYCLE), squares)
        return squares

    def scaled_products(self, scales: Floats) -> Floats:
        """By pair of stations. `scales` is by station and day of the cycle."""
        block, days, total = np.empty_like(scales), self.days, np.zeros((len(scales), len(scales)))
        for origin in range(self.start - (days.first_day + self.start) % CYCLE, self.stop, CYCLE):
            start, stop = max(origin, self.start), min(origin + CYCLE, self.stop)
            _scale_errors(
                days.known, days.usable, days.regressors, origin, self.chosen, self.weights, start, stop, scales, block
            )
            filled = block[:, start - origin : stop - origin]
            total += filled @ filled.T
        return total


class Refit(NamedTuple):
    """A fit that lacks only the correlation, which takes as long as the rest and which futures prices do not need."""

    stations: tuple[str, ...]
    last_day: int
    season: Floats
    lags: Floats
    log_variance: Floats
    state: Floats
    errors: _Errors
    shared_days: Floats

    def climate(self, correlated: bool, find_errors: Callable[[], Floats]) -> Climate:
        factor = np.eye(len(self.stations))
        if correlated:
            scales = -0.5 * self.log_variance @ temperature.cycle_harmonics().T
            products = self.errors.scaled_products(np.exp(scales, out=scales))
            factor = temperature.correlation_factor(products, self.shared_days)
        return Climate(
            self.stations, self.last_day, self.season, self.lags, self.log_variance, factor, self.state, find_errors
        )


def _log_variance(errors: _Errors, information: Floats) -> Floats:
    """The same steps as the direct fit takes, with each sum over the cycle's days replaced by one over the nodes."""
    at_nodes, nodes = errors.squares_by_day_of_cycle() @ _interpolation(), _node_harmonics()
    inverse, counts = np.linalg.inv(information), information[:, 0]

    def scoring_step(coefficients: Floats) -> Floats:
        score = (at_nodes * np.exp(-coefficients @ nodes.T)) @ nodes - counts
        return np.asarray(inverse @ score[..., None])[..., 0]

    return temperature.fit_log_variance(at_nodes.sum(axis=1) / counts[:, 0], scoring_step)


def _joined(old: np.ndarray, new: np.ndarray) -> np.ndarray:
    return np.ascontiguousarray(np.hstack([old, new]))


@cache
def _days_back() -> Floats:
    """By lag, the matrix that turns a day's regressors into those of so many days before."""
    shifts = np.tile(np.eye(4), (ORDER + 1, 1, 1))
    for lag, shift in enumerate(shifts):
        cosine, sine = np.cos(2 * np.pi * lag / YEAR), np.sin(2 * np.pi * lag / YEAR)
        shift[1, 0], shift[2:, 2:] = -lag / YEAR, [[cosine, sine], [-sine, cosine]]
    return shifts


@cache
def _node_harmonics() -> Floats:
    angles = 2 * np.pi * np.arange(_NODES) / _NODES
    return np.column_stack([np.ones(_NODES), np.cos(angles), np.sin(angles)])


@cache
def _interpolation() -> Floats:
    """By day of the cycle and node: trigonometric interpolation of a smooth yearly function from its nodes."""
    apart = 2 * np.pi * (np.arange(CYCLE)[:, None] / YEAR - np.arange(_NODES) / _NODES)
    return np.asarray((1 + 2 * sum(np.cos(wave * apart) for wave in range(1, _NODES // 2 + 1))) / _NODES)


@part
def _write_errors(known: Floats, usable: Flags, regressors: Floats, weights: Floats, start: int, out: Floats) -> None:
    """One station's errors from day `start`. Slices that count from zero let the compiler vectorise the loop."""
    today, one_back, two_back, three_back = known[start + 3 :], known[start + 2 :], known[start + 1 :], known[start:]
    years, cosine, sine, counts = regressors[1, start:], regressors[2, start:], regressors[3, start:], usable[start:]
    first, second, third, level = weights[1], weights[2], weights[3], weights[4]
    trend, of_cosine, of_sine = weights[5], weights[6], weights[7]
    for day in range(len(out)):
        own = today[day] + first * one_back[day] + second * two_back[day] + third * three_back[day]
        seasonal = level + trend * years[day] + of_cosine * cosine[day] + of_sine * sine[day]
        out[day] = (own + seasonal) * counts[day]


@compiled_inner
def _add_squares(
    known: Floats,
    usable: Flags,
    regressors: Floats,
    first_day: int,
    chosen: Ints,
    weights: Floats,
    start: int,
    stop: int,
    scratch: Floats,
    squares: Floats,
) -> None:
    """Add each chosen station's squared errors, from day `start` to `stop`, to its sums by day of the cycle."""
    for origin in range(start - (first_day + start) % CYCLE, stop, CYCLE):
        low, high = max(origin, start), min(origin + CYCLE, stop)
        for row, station in enumerate(chosen):
            errors, sums = scratch[: high - low], squares[row, low - origin :]
            _write_errors(known[station], usable[station], regressors, weights[row], low, errors)
            for day in range(len(errors)):
                sums[day] += errors[day] * errors[day]


@compiled_inner
def _scale_errors(
    known: Floats,
    usable: Flags,
    regressors: Floats,
    origin: int,
    chosen: Ints,
    weights: Floats,
    start: int,
    stop: int,
    scales: Floats,
    block: Floats,
) -> None:
    """For days within the cycle that begins on day `origin`."""
    for row, station in enumerate(chosen):
        errors, own_scales = block[row, start - origin : stop - origin], scales[row, start - origin :]
        _write_errors(known[station], usable[station], regressors, weights[row], start, errors)
        for day in range(len(errors)):
            errors[day] *= own_scales[day]
