"""Daily temperatures as a trend, a yearly cosine and an AR(3) with seasonal, correlated shocks.

The model of Gülpınar and Çanakoğlu (2016), section 3. Days are counted from 1970-01-01, so leap days are days
like any other. Gaps are left out of every regression.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from robustsim.arrays import Flags, Floats, Ints
from robustsim.errors import NumericalError
from robustsim.estimate.moments import clip_eigenvalues, correlation_of
from robustsim.jit import compiled_inner

YEAR = 365.25
ORDER = 3
FEWEST_DAYS = 700
_LEAST_EIGENVALUE = 1e-6
CYCLE = 1461  # days after which the seasons repeat exactly


@dataclass(frozen=True, eq=False)
class Forecast:
    """Temperatures over some days: `expected` plus a linear function of independent unit noise. Axes: station, day."""

    expected: Floats
    volatility: Floats
    lags: Floats
    factor: Floats
    """sigma: the Cholesky factor of the shocks' correlation."""

    @cached_property
    def response(self) -> Floats:
        """[i, k, t]: what a unit shock on day t adds on day k, which is psi_i(k - t) rho_it."""
        days = self.expected.shape[1]
        impulse = np.zeros((days, len(self.lags)))
        impulse[0] = 1
        psi = autoregress(impulse, self.lags, np.zeros((ORDER, len(self.lags)))).T
        response = np.zeros((len(psi), days, days))
        _spread_shocks(np.ascontiguousarray(psi), np.array(self.volatility, order="C"), response)
        return response

    @cached_property
    def deviation(self) -> Floats:
        return np.asarray(np.sqrt(np.sum(self.response**2, axis=2)))

    def temperatures(self, noise: Floats) -> Floats:
        """Axes of both: station or factor, day, path."""
        shocks = (self.factor @ noise.reshape(len(noise), -1)).reshape(noise.shape)
        return self.expected[..., None] + self.response @ shocks


@dataclass(frozen=True, eq=False)
class Climate:
    """T = season + u, where u_it = sum_l lags_il u_i(t-l) + rho_it (sigma eps_t)_i, for unit noise eps.

    rho is `volatility` and sigma is `factor`. T is in the data's own degrees. Arrays have a row per station.
    """

    stations: tuple[str, ...]
    last_day: int
    season: Floats
    """Coefficients of 1, years after the last day, cosine and sine."""
    lags: Floats
    log_variance: Floats
    """Coefficients of 1, cosine and sine. A plain cosine can turn a variance negative; its exponential cannot."""
    factor: Floats
    state: Floats
    """The last three departures from the season, oldest first, with a column per station."""
    find_errors: Callable[[], Floats]

    @cached_property
    def errors(self) -> Floats:
        """One-step forecast errors by day and station, NaN at gaps."""
        return self.find_errors()

    def volatility(self, days: Ints) -> Floats:
        return np.exp(_harmonics(days) @ self.log_variance.T / 2)

    def forecast(self, days: int) -> Forecast:
        coming = self.last_day + 1 + np.arange(days)
        departures = autoregress(np.zeros((days, len(self.stations))), self.lags, self.state)
        expected = season_regressors(coming, self.last_day) @ self.season.T + departures
        return Forecast(np.ascontiguousarray(expected.T), self.volatility(coming).T, self.lags, self.factor)

    def simulate(self, noise: Floats) -> Floats:
        """The days that follow the last, from unit noise. Axes: day, station."""
        coming = self.last_day + 1 + np.arange(len(noise))
        departures = autoregress(self.volatility(coming) * (noise @ self.factor.T), self.lags, self.state)
        return season_regressors(coming, self.last_day) @ self.season.T + departures

    @cached_property
    def standardised(self) -> Floats:
        return self.errors / self.volatility(self.last_day + 1 + np.arange(-len(self.errors), 0))

    @cached_property
    def noise(self) -> Floats:
        """The independent factors, on the days that every station has."""
        complete = self.standardised[~np.isnan(self.errors).any(axis=1)]
        if len(complete) < 100:
            raise NumericalError(
                "the stations share under 100 days, too few to learn their noise from. Use data.exclude"
            )
        factors = np.linalg.solve(self.factor, complete.T).T
        return np.asarray((factors - factors.mean(axis=0)) / factors.std(axis=0))


def autoregress(shocks: Floats, lags: Floats, state: Floats) -> Floats:
    """Axes: day, station."""
    values = np.empty((ORDER + len(shocks), len(lags)))
    values[:ORDER], values[ORDER:] = state, shocks
    _add_lags(values, np.array(lags, order="C"))
    return values[ORDER:]


@compiled_inner
def _add_lags(values: Floats, lags: Floats) -> None:
    """The AR recursion in place, in degrees: v[t] += sum_l lags[l] v[t - l]. The first rows are the state."""
    for day in range(ORDER, len(values)):
        for station in range(len(lags)):
            carried = 0.0
            for lag in range(ORDER, 0, -1):  # oldest first: stored fingerprints depend on the order of this sum
                carried += lags[station, lag - 1] * values[day - lag, station]
            values[day, station] += carried


@compiled_inner
def _spread_shocks(psi: Floats, volatility: Floats, response: Floats) -> None:
    """response[i, k, t] = psi_i(k - t) rho_it: the degrees that a unit shock on day t adds on a later day k."""
    for station in range(len(psi)):
        for day in range(psi.shape[1]):
            for shock in range(day + 1):
                response[station, day, shock] = psi[station, day - shock] * volatility[station, shock]


def fit_climate(temperatures: Floats, last_day: int, stations: tuple[str, ...]) -> Climate:
    """`temperatures` has a row for every day up to `last_day`, and NaN at gaps."""
    days = last_day + 1 + np.arange(-len(temperatures), 0)
    present, regressors = ~np.isnan(temperatures), season_regressors(days, last_day)
    known = np.where(present, temperatures, 0.0)
    season = solve_each(_gram(regressors, present.astype(float)), known.T @ regressors)
    departures = (known - regressors @ season.T) * present

    windows = [slice(ORDER - lag, len(days) - lag) for lag in range(ORDER + 1)]
    usable = np.logical_and.reduce([present[window] for window in windows])
    shifted = [departures[window] * usable for window in windows]
    products = np.empty((len(stations), ORDER + 1, ORDER + 1))
    for i, j in zip(*np.triu_indices(ORDER + 1), strict=True):
        products[:, i, j] = products[:, j, i] = np.einsum("ds,ds->s", shifted[i], shifted[j])
    for station in np.flatnonzero((usable.sum(axis=0) < FEWEST_DAYS / 2) | (products[:, 0, 0] < 1e-6)):
        raise NumericalError(
            f"the temperatures of {stations[station]} are constant or too often missing. Name it in data.exclude"
        )
    lags = solve_each(products[:, 1:, 1:], products[:, 1:, 0])
    errors = shifted[0]
    for lag in range(ORDER):
        errors -= lags[:, lag] * shifted[lag + 1]

    counted = usable.astype(float)
    log_variance = _seasonal_variance(errors**2, counted, days[ORDER:])
    standard = errors * _by_day(np.exp(-_harmonics(np.arange(CYCLE)) @ log_variance.T / 2), days[ORDER:])
    factor = correlation_factor(standard.T @ standard, counted.T @ counted)
    state = last_departures(departures, present, lags)
    return Climate(
        stations, last_day, season, lags, log_variance, factor, state, lambda: np.where(usable, errors, np.nan)
    )


def correlation_factor(products: Floats, shared_days: Floats) -> Floats:
    """From the sums of products of standardised errors. Gaps can leave their correlation in need of repair."""
    correlation = correlation_of(products / np.maximum(shared_days, 1))
    try:  # a fraction of the cost of the eigenvalues
        np.linalg.cholesky(correlation - _LEAST_EIGENVALUE * np.eye(len(correlation)))
    except np.linalg.LinAlgError:
        correlation = clip_eigenvalues(correlation, floor=_LEAST_EIGENVALUE)
    return np.asarray(np.linalg.cholesky(correlation_of(correlation)))


@cache
def cycle_harmonics() -> Floats:
    """1, cosine and sine, by day of the cycle."""
    angle = 2 * np.pi / YEAR * np.arange(CYCLE)
    return np.column_stack([np.ones(CYCLE), np.cos(angle), np.sin(angle)])


def _harmonics(days: Ints) -> Floats:
    return _by_day(cycle_harmonics(), days)


def _by_day(cycle: Floats, days: Ints) -> Floats:
    return cycle.take(days % CYCLE, axis=0)


def season_regressors(days: Ints, last_day: int) -> Floats:
    """By day: 1, years after `last_day`, cosine and sine."""
    regressors = np.ones((len(days), 4))
    regressors[:, 1], regressors[:, 2:] = (days - last_day) / YEAR, _harmonics(days)[:, 1:]
    return regressors


def _gram(regressors: Floats, weights: Floats) -> Floats:
    size = regressors.shape[1]
    pairs = (regressors[:, :, None] * regressors[:, None]).reshape(len(regressors), -1)
    return (weights.T @ pairs).reshape(-1, size, size)


def solve_each(matrices: Floats, vectors: Floats) -> Floats:
    return np.asarray(np.linalg.solve(matrices, vectors[..., None])[..., 0])


def _seasonal_variance(squares: Floats, counted: Floats, days: Ints) -> Floats:
    def folded(values: Floats) -> Floats:
        total = np.zeros((CYCLE, values.shape[1]))
        for start in range(0, len(values), CYCLE):
            block = values[start : start + CYCLE]
            total[: len(block)] += block
        return total

    harmonics, sums, counts = _harmonics(days[0] + np.arange(CYCLE)), folded(squares), folded(counted)
    information = _gram(harmonics, counts)

    def scoring_step(coefficients: Floats) -> Floats:
        return solve_each(information, (sums * np.exp(-harmonics @ coefficients.T) - counts).T @ harmonics)

    return fit_log_variance(sums.sum(axis=0) / counts.sum(axis=0), scoring_step)


def fit_log_variance(mean_squares: Floats, scoring_step: Callable[[Floats], Floats]) -> Floats:
    """A gamma regression with a log link, by Fisher scoring from a constant variance. Arrays are by station."""
    coefficients = np.zeros((len(mean_squares), 3))
    coefficients[:, 0] = np.log(mean_squares)
    for _ in range(100):
        step = scoring_step(coefficients)
        coefficients += step
        if np.abs(step).max() < 1e-4:
            return coefficients
    raise NumericalError("the seasonal variance of the temperatures did not converge")


def last_departures(departures: Floats, present: Flags, lags: Floats) -> Floats:
    """A day that is missing takes its forecast from the days before."""
    recent, known = departures[-30:].copy(), present[-30:]
    for day in np.flatnonzero(~known[ORDER:].all(axis=1)) + ORDER:
        recent[day] = np.where(known[day], recent[day], (lags.T[::-1] * recent[day - ORDER : day]).sum(axis=0))
    return recent[-ORDER:]
