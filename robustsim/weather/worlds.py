"""Simulated years of weather, going on from the real temperatures."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from robustsim.errors import InputError
from robustsim.simulate.streams import Purpose, stream
from robustsim.sizes import Size
from robustsim.trading.schedule import Schedule
from robustsim.trading.strategy import Strategy
from robustsim.trading.worlds import Worlds
from robustsim.weather.evidence import TemperatureNoise
from robustsim.weather.history import WeatherHistory
from robustsim.weather.schedule import WeatherSchedule


@dataclass(frozen=True, eq=False)
class WeatherWorlds(Worlds):
    data: WeatherHistory

    @property
    def size(self) -> Size:
        """Each month's fit may read every day before it."""
        return Size("scenarios", 31 * (self.data.rows + self.horizon) * self.horizon, "study.horizon")

    def outdated(self, strategy: Strategy, cost: float, format_version: int) -> bool:
        return self._schedule(self.data).outdated(strategy, cost, format_version)

    def check(self, strategy: Strategy) -> None:
        if not isinstance(self.law, TemperatureNoise | None):
            raise InputError("Weather is simulated by the temperature model: study.law={name:temperatures,noise:...}.")
        if self.data.prices_given:
            raise InputError(
                "study=monte_carlo simulates months that have not happened, at simulated prices, so it cannot use "
                "data.prices. Set data.prices=null, or keep your prices with study=backtest or study=stress."
            )
        if self.window > self.data.rows:
            raise InputError(f"study.window={self.window} is more than the {self.data.rows} months of data.")
        self._schedule(self.data).check(strategy)

    def simulate(self, strategy: Strategy, paths: range, seed: int) -> Iterator[tuple[range, Schedule]]:
        record, months = self.data.record, self.data.rows
        climate, active = record.climate(0, months), record.active(0, months)
        law = self.law if isinstance(self.law, TemperatureNoise) else TemperatureNoise()
        noise = record.noise(law.noise, months)
        for path in paths:
            temperatures = np.full((record.day(months + self.horizon) - record.day(months), len(active)), np.nan)
            temperatures[:, active] = climate.simulate(
                noise.draw((len(temperatures),), stream(seed, Purpose.PATH, path)).T
            )
            yield range(path, path + 1), self._schedule(self.data.extended(temperatures, self.horizon, seed, path))

    def _schedule(self, market: WeatherHistory) -> WeatherSchedule:
        rows = self.data.rows - 1 + np.arange(0, self.horizon, self.rebalance)
        return WeatherSchedule(market, self.window, self.expanding, self.lag, rows)
