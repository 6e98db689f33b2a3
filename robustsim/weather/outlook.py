"""What is known of the coming month's contracts."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from robustsim.arrays import Floats
from robustsim.simulate.laws import Law
from robustsim.simulate.noise_laws import Noise, NoiseName, fit_noise, forward_deviation
from robustsim.weather.climate import Climate, Forecast
from robustsim.weather.contracts import Contracts, Terms

_BLOCK = 1000


@dataclass(frozen=True, eq=False)
class Outlook(Law):
    """As a law, it draws each contract's profit over its capital."""

    climate: Climate
    forecast: Forecast
    contracts: Contracts
    terms: Terms
    prices: Floats
    strikes: Floats
    noise: Noise | None = None

    def with_noise(self, name: NoiseName) -> Outlook:
        return replace(self, noise=fit_noise(name, lambda: self.climate.noise, len(self.climate.stations)))

    @cached_property
    def expected_returns(self) -> Floats:
        """Of futures, under normal noise."""
        points = self.contracts.expected_index(self.forecast, self.terms.base) - self.prices
        return points * self.terms.tick / self.terms.capital

    @cached_property
    def deviations(self) -> tuple[Floats, Floats]:
        """Forward and backward, of each factor of the noise."""
        forward, backward = (
            np.array([forward_deviation(sign * each) for each in self.climate.noise.T]) for sign in (1, -1)
        )
        return forward, backward

    def draw(self, count: int, random: np.random.Generator, sobol: bool = False) -> Floats:
        noise, days = self.noise or self.with_noise("normal").noise, self.forecast.expected.shape[1]
        assert noise is not None
        blocks = (noise.draw((days, min(_BLOCK, count - start)), random) for start in range(0, count, _BLOCK))
        points = np.vstack(
            [self.contracts.settle(self.forecast.temperatures(each), self.terms.base, self.strikes) for each in blocks]
        )
        return (points - self.prices) * self.terms.tick / self.terms.capital
