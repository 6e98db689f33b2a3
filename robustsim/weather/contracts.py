"""Monthly contracts on heating and cooling degree days and on cumulative average temperature."""

from dataclasses import dataclass
from functools import cache, cached_property
from typing import Literal

import numpy as np
from scipy.special import ndtr

from robustsim.arrays import Flags, Floats, Ints
from robustsim.metrics.risk import normal_density
from robustsim.weather.climate import Forecast

Kind = Literal["hdd", "cdd", "cat", "hdd_call", "hdd_put", "cdd_call", "cdd_put", "cat_call", "cat_put"]
INDICES = ("hdd", "cdd", "cat")
HDD, CDD, CAT = range(3)
_RIGHTS = {"": 0, "call": 1, "put": -1}


@dataclass(frozen=True)
class Terms:
    kinds: tuple[Kind, ...]
    base: float
    tick: float
    capital: float
    min_price: float
    strike: float
    price_noise: float


@dataclass(frozen=True, eq=False)
class Contracts:
    """Arrays have an entry per contract. Prices and strikes are in index points."""

    station: Ints
    index: Ints
    right: Ints
    """0 for a future, 1 for a call and -1 for a put."""

    @classmethod
    @cache
    def on(cls, stations: int, kinds: tuple[Kind, ...]) -> Contracts:
        parts = [(INDICES.index(kind[:3]), _RIGHTS[kind[4:]]) for kind in kinds]
        index, right = np.repeat(np.array(parts), stations, axis=0).T
        return cls(np.tile(np.arange(stations), len(kinds)), index, right)

    def only(self, chosen: Flags, stations: Flags) -> Contracts:
        """With their stations numbered among those that are kept."""
        return Contracts((np.cumsum(stations) - 1)[self.station[chosen]], self.index[chosen], self.right[chosen])

    @cached_property
    def has_options(self) -> bool:
        return bool(self.right.any())

    def settle(self, temperatures: Floats, base: float, strikes: Floats) -> Floats:
        """What each contract pays in index points, by path. Axes of `temperatures`: station, day, path."""
        total, heating = temperatures.sum(axis=1), np.maximum(base - temperatures, 0).sum(axis=1)
        cooling = np.maximum(heating + total - base * temperatures.shape[1], 0)
        points = np.array([heating, cooling, total])[self.index, self.station].T
        return np.where(self.right == 0, points, np.maximum(self.right * (points - strikes), 0))

    def expected_index(self, forecast: Forecast, base: float) -> Floats:
        """Exact under normal noise."""
        z = (base - forecast.expected) / forecast.deviation
        heating = np.sum(forecast.deviation * (z * ndtr(z) + normal_density(z)), axis=1)
        cooling = np.sum(forecast.deviation * (normal_density(z) - z * ndtr(-z)), axis=1)
        return np.asarray(np.array([heating, cooling, forecast.expected.sum(axis=1)])[self.index, self.station])


def contract_names(stations: tuple[str, ...], kinds: tuple[Kind, ...]) -> tuple[str, ...]:
    """Such as 'Atlanta HDD' and 'Atlanta CDD put'."""
    return tuple(f"{station} {kind[:3].upper()} {kind[4:]}".rstrip() for kind in kinds for station in stations)
