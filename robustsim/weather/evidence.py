"""What models may know of the coming month. Past returns say little of it, so simulated ones stand in."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import pandas as pd
from pydantic import Field

from robustsim.data.datasets import Dataset
from robustsim.data.window import Window
from robustsim.errors import InputError
from robustsim.estimate.estimators import Exponential
from robustsim.estimate.worst_case import WorstCaseBox
from robustsim.evidence import Evidence
from robustsim.models.tree import Tree
from robustsim.simulate.generators import Basis, Generator, Historical, Scenarios
from robustsim.simulate.laws import Law
from robustsim.simulate.noise_laws import NoiseName
from robustsim.simulate.streams import Purpose, stream
from robustsim.trading.strategy import Strategy
from robustsim.weather.diagnostics import compute_stage_diagnostics, diagnose
from robustsim.weather.history import WeatherHistory
from robustsim.weather.outlook import Outlook


class TemperatureNoise(Generator):
    """For weather contracts: the temperature model, with this law of `noise` fitted to its residuals."""

    name: ClassVar[str] = "temperatures"
    replaces_rows = True
    count: int = Field(default=1000, ge=2)
    noise: NoiseName = "empirical"

    def check(self, data: Dataset, rows: int | None) -> None:
        if not isinstance(data, WeatherHistory):
            raise InputError(
                "The law `temperatures` is for weather contracts. Add data=temperatures or data=synthetic_climate."
            )

    def fit(self, basis: Basis) -> Law:
        return outlook_of(basis).with_noise(self.noise)


@dataclass(frozen=True, eq=False, kw_only=True)
class WeatherEvidence(Evidence):
    outlook: Outlook

    @classmethod
    def of(
        cls, data: WeatherHistory, strategy: Strategy, seed: int, assets: tuple[str, ...], months: range
    ) -> Evidence:
        """For the month after those that the temperature model is fitted to."""
        outlook = data.outlook(months.start, months.stop)
        return cls(data, strategy.estimator, strategy.scenarios, seed, assets, outlook=outlook)

    @cached_property
    def windows(self) -> Sequence[Window]:
        if self._windows:
            return self._windows
        return [Window(_generator(self.scenarios).draw(self.true_law(), stream(self.seed, Purpose.SCENARIOS)))]

    def true_law(self) -> Law:
        return _generator(self.scenarios).fit(self)

    def diagnose(self) -> dict[str, pd.DataFrame]:
        assert isinstance(self._data, WeatherHistory)
        return diagnose(self.outlook) | compute_stage_diagnostics(self._data.record, self.outlook.climate)


def outlook_of(evidence: Basis) -> Outlook:
    assert isinstance(evidence, WeatherEvidence), "weather models and laws refuse other data"
    return evidence.outlook


def check_strategy(data: WeatherHistory, strategy: Strategy) -> None:
    """Refuse what cannot work on simulated months."""
    if not isinstance(strategy.scenarios, Historical | TemperatureNoise):
        raise InputError(
            "Weather scenarios come from the temperature model. Use scenarios=temperatures, not "
            f"{strategy.scenarios.name}."
        )
    if isinstance(strategy.model, Tree) or isinstance(strategy.estimator, WorstCaseBox | Exponential):
        raise InputError(
            "Weather contracts last one month and are judged on simulated ones, so model=tree and "
            "estimators that read dates cannot apply."
        )
    strategy.check(data, _generator(strategy.scenarios).count)


def _generator(scenarios: Scenarios) -> Generator:
    return (scenarios.generators or (TemperatureNoise(),))[0]
