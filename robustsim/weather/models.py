"""Portfolios of weather contracts (Gülpınar and Çanakoğlu 2016). Objectives are in currency, per contract."""

from collections.abc import Sequence
from typing import Annotated, ClassVar

import numpy as np
from pydantic import Field

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset
from robustsim.data.names import require_known
from robustsim.errors import InputError
from robustsim.evidence import Evidence
from robustsim.models.base import Goal, Optimiser, Report
from robustsim.models.expected_shortfall import ExpectedShortfall
from robustsim.problems import terms
from robustsim.problems.terms import Expression
from robustsim.solvers.solver import FastPath
from robustsim.uncertainty.base import NoUncertainty, Uncertainty
from robustsim.uncertainty.moments import Ellipsoid
from robustsim.weather.contracts import CAT, HDD
from robustsim.weather.evidence import outlook_of
from robustsim.weather.fast.search import WeatherSolver
from robustsim.weather.history import WeatherHistory
from robustsim.weather.risk import WeatherLoss

Deviation = Annotated[float, Field(gt=0)]
_AT_ZERO = (
    "In some months the worst-case index of the portfolio is zero, so the model just buys the cheapest contract on "
    "degree days that it may hold. That is the model at this radius; data.min_price sets how cheap a listed contract "
    "may be."
)


class Asymmetric(Uncertainty):
    """Each factor of the noise may rise by its `forward` deviation and fall by its `backward` one, within `radius`.

    A deviation is one number, a number per station, or fitted to the residuals if left out.
    """

    name: ClassVar[str] = "asymmetric"
    name_keys = ("forward", "backward")
    radius: float = Field(default=0.1, ge=0)
    forward: Deviation | dict[str, Deviation] | None = None
    backward: Deviation | dict[str, Deviation] | None = None

    def check(self, data: Dataset, rows: int | None, allows_shorts: bool) -> None:
        stations = require_weather(data, "uncertainty=asymmetric").record.stations
        for key, given in (("uncertainty.forward", self.forward), ("uncertainty.backward", self.backward)):
            if isinstance(given, dict):
                require_known(given, stations, key)
                if len(given) < len(stations):
                    raise InputError(f"{key} must give every station a deviation, or be one number for all.")


class Weather(Optimiser):
    """Maximise the month's expected profit; or with a set, its worst case when each day's noise lies in it."""

    name: ClassVar[str] = "weather"
    uses = frozenset({"uncertainty", "scenarios"})
    sets = frozenset({"none", "ellipsoid", "asymmetric"})
    ignores = frozenset({"uncertainty.confidence", "uncertainty.shape"})
    batched = False
    sign = -1.0
    tradeoff = ""
    reads_sample = False

    def mean_weight(self, evidence: Evidence) -> float:
        return outlook_of(evidence).terms.capital

    def fast_paths(self) -> Sequence[FastPath]:
        return [WeatherSolver()]

    def check(self, data: Dataset, rows: int | None) -> None:
        require_weather(data, "model=weather")

    def check_uncertainty(self, uncertainty: Uncertainty, data: Dataset, rows: int | None, allows_shorts: bool) -> None:
        uncertainty.check(data, rows, allows_shorts)
        if not isinstance(uncertainty, NoUncertainty) and (
            allows_shorts or require_weather(data, "model=weather").contracts.has_options
        ):
            raise InputError(
                "The robust weather model holds long futures only. For shorts or options, use model=weather_cvar."
            )

    def goal(self, evidence: Evidence, uncertainty: Uncertainty) -> Goal:
        outlook = outlook_of(evidence)
        if evidence.scenarios.generators or outlook.contracts.has_options:
            mean = evidence.sample.mean(axis=0)
        else:
            mean = outlook.expected_returns
        mean_loss = terms.linear(-mean[None])
        if not isinstance(uncertainty, Ellipsoid | Asymmetric):
            return Goal(mean_loss.times(outlook.terms.capital), mean_loss)
        risk = weather_loss(evidence, uncertainty)
        return Goal(Expression((risk,)), mean_loss, remark=lambda x: _AT_ZERO if _has_no_floor(risk, x) else None)


class WeatherCVaR(ExpectedShortfall):
    """Minimise the CVaR of the month's profit over temperature scenarios; `target` is a floor on its mean."""

    name: ClassVar[str] = "weather_cvar"
    uses = frozenset({"scenarios"})
    target: float | None = None

    def check(self, data: Dataset, rows: int | None) -> None:
        require_weather(data, "model=weather_cvar")
        if self.target is not None and self.min_return is not None:
            raise InputError(
                "model.target and model.min_return are the same floor, in currency and per capital. Give one."
            )

    def mean_weight(self, evidence: Evidence) -> float:
        return super().mean_weight(evidence) * outlook_of(evidence).terms.capital

    def floor(self, evidence: Evidence) -> float | None:
        return self.min_return if self.target is None else self.target / outlook_of(evidence).terms.capital

    def goal(self, evidence: Evidence, uncertainty: Uncertainty) -> Goal:
        goal = super().goal(evidence, uncertainty)
        return Goal(
            goal.objective.times(outlook_of(evidence).terms.capital), terms.linear(-evidence.moments.mean), goal.warning
        )

    def report(self, evidence: Evidence, uncertainty: Uncertainty, weights: Floats) -> Report:
        return Report({"mean_profit": float(evidence.estimate.mean @ weights) * outlook_of(evidence).terms.capital}, {})


def require_weather(data: Dataset, needed_by: str) -> WeatherHistory:
    if not isinstance(data, WeatherHistory):
        raise InputError(f"{needed_by} trades weather contracts. Add data=temperatures or data=synthetic_climate.")
    return data


def weather_loss(evidence: Evidence, uncertainty: Ellipsoid | Asymmetric) -> WeatherLoss:
    outlook = outlook_of(evidence)
    stations, index, degrees = (
        outlook.climate.stations,
        outlook.contracts.index,
        outlook.terms.base - outlook.forecast.expected,
    )

    def deviations(given: float | dict[str, float] | None, side: int) -> Floats:
        if isinstance(given, dict):
            return np.array([given[station] for station in stations])
        return outlook.deviations[side] if given is None else np.full(len(stations), given)

    forward, backward = (
        (uncertainty.forward, uncertainty.backward) if isinstance(uncertainty, Asymmetric) else (1.0, 1.0)
    )
    return WeatherLoss(
        scale=np.array([outlook.terms.tick]),
        forecast=outlook.forecast,
        degrees=degrees,
        station=outlook.contracts.station,
        side=np.where(index == HDD, 1.0, -1.0),
        floored=index != CAT,
        prices=outlook.prices - (index == CAT) * outlook.terms.base * degrees.shape[1],
        radius=uncertainty.radius or 0.0,
        forward=deviations(forward, 0),
        backward=deviations(backward, 1),
    )


def _has_no_floor(risk: WeatherLoss, x: Floats) -> bool:
    """Whether x is all in one contract whose index the set can push to zero."""
    contract = int(x.argmax())
    return bool(x[contract] > 1 - 1e-6 and not risk.alone[1][contract].any())
