"""Synthetic temperatures, from cities placed at random on a made-up continent."""

import numpy as np

from robustsim.arrays import Dates, Floats
from robustsim.simulate.noise_laws import Noise, chi_square
from robustsim.simulate.streams import Purpose, stream
from robustsim.weather.climate import ORDER, YEAR, Climate


def synthetic_climate(cities: int, last_day: int, random: np.random.Generator) -> Climate:
    """The north is colder, the interior has stronger seasons, and neighbours share their weather. In °F."""
    north, inland = random.random((2, cities))
    peak = 2 * np.pi * random.normal(201, 4, cities) / YEAR
    amplitude = 10 + 10 * north + 9 * inland
    season = np.column_stack(
        [71 - 24 * north, np.full(cities, 0.04), amplitude * np.cos(peak), amplitude * np.sin(peak)]
    )
    lags = np.array([0.88, -0.27, 0.1]) + random.normal(0, 0.02, (cities, ORDER))
    log_variance = np.column_stack(
        [2 * np.log(3 + 1.5 * north + 1.5 * inland), np.full(cities, 0.65), np.full(cities, 0.2)]
    )
    distances = np.hypot(north[:, None] - north, 2 * (inland[:, None] - inland))
    names = tuple(f"Synthetic {number + 1:02}" for number in range(cities))
    factor = np.linalg.cholesky(np.exp(-distances / 0.4))
    return Climate(
        names, last_day, season, lags, log_variance, factor, np.zeros((ORDER, cities)), lambda: np.empty((0, cities))
    )


def synthetic_temperatures(cities: int, dates: Dates, seed: int) -> tuple[tuple[str, ...], Floats]:
    random = stream(seed, Purpose.CLIMATE)
    climate = synthetic_climate(cities, int(dates[0].astype(int)) - 1, random)
    return climate.stations, climate.simulate(Noise([chi_square(-0.4)] * cities).draw((len(dates),), random).T)
