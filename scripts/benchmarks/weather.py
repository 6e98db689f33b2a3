"""Monte Carlo of robust weather futures on 24 cities: single runs by radius, and the paper's grid of 9 radii"""

import os
import time
from collections.abc import Callable, Sequence
from itertools import compress
from pathlib import Path

import numpy as np

from benchmarks.weather_rivals import by_clarabel, by_cvxpy
from robustsim import Ellipsoid
from robustsim.data.reader.options import Limits
from robustsim.studies.monte_carlo import MonteCarlo
from robustsim.trading.decider import Decider
from robustsim.trading.strategy import Strategy
from robustsim.weather.evidence import WeatherEvidence
from robustsim.weather.history import WeatherHistory
from robustsim.weather.models import Weather
from robustsim.weather.record import Record
from robustsim.weather.sources import SyntheticClimate, Temperatures

RADII = (0.0, 0.05, 0.14, 0.28, 0.5, 0.83, 1.29, 1.92, 2.76)
RIVALS = {"cvxpy": by_cvxpy, "Clarabel": by_clarabel}
MONTHS = 12


def main() -> None:
    file = Path(os.environ.get("ROBUSTSIM_DATA", "")) / "temperature/us_cities_daily.csv.gz"
    print("real US cities, to 2013" if file.exists() else "synthetic cities; set ROBUSTSIM_DATA for real ones")

    def load(min_price: float) -> WeatherHistory:
        if file.exists():
            return Temperatures(path=str(file), unit="F", end="2013", min_price=min_price).load(Limits())
        return SyntheticClimate(min_price=min_price).load(Limits())

    print("ms a solve: with refits, and (in brackets) the solve alone")
    every_contract, in_season = load(10), load(200)
    _Year(every_contract).report("min_price 10, radius 0.28, rolling window", [0.28], expanding=False)
    _Year(every_contract).report("min_price 10, radius 0.28", [0.28])
    year = _Year(in_season)
    for radius in RADII:
        year.report(f"min_price 200, radius {radius:g}", [radius])
    year.report("min_price 200, the nine radii together", RADII)


class _Year:
    """The rivals solve the 12 months of one simulated year, and refit by plain NumPy. Ours runs 12 whole years.

    They take turns, a month of theirs and a year of ours, so that a change in the machine's pace touches both.
    """

    def __init__(self, market: WeatherHistory) -> None:
        self._market, record = market, market.record
        days = record.day(market.rows + MONTHS) - record.day(market.rows)
        noise = np.random.default_rng(0).standard_normal((days, len(record.stations)))
        self._path = market.extended(record.climate(0, market.rows).simulate(noise), MONTHS, 0, 0)
        self._measured: dict[tuple[int, float], dict[str, float]] = {}

    def report(self, name: str, radii: Sequence[float], expanding: bool = True) -> None:
        strategies = [Strategy(Weather(), Ellipsoid(radius=radius)) for radius in radii]
        study, solves = MonteCarlo(paths=MONTHS, expanding=expanding), MONTHS * MONTHS * len(radii)
        study.compute(self._market, strategies, range(1), 0)  # loads the compiled kernels
        ours, refits, certified, months = 0.0, 0.0, 0, []
        for turn in range(MONTHS):
            seconds, pieces = _timed(study.compute, self._market, strategies, range(turn, turn + 1), 0)
            ours, certified = ours + seconds / solves, certified + sum(each.tally.counts["fast"] for each in pieces)
            month, record = self._market.rows + turn, self._path.record
            plain = Record(record.stations, record.first_month, record.temperatures)
            for first in {0, 0 if expanding else turn}:  # prices always come from all the months
                refits += _timed(plain.climate, first, month)[0] / (MONTHS * len(radii))
            months += [self._solve(month, radius) for radius in radii]
        alone = {who: np.mean([each[who] for each in months]) for who in ("robustsim", *RIVALS)}
        rivals = ", ".join(
            f"{who} {(alone[who] + refits) * 1e3:.0f} ({alone[who] * 1e3:.0f}), "
            f"ratio {(alone[who] + refits) / ours:.0f} ({alone[who] / alone['robustsim']:.0f})"
            for who in RIVALS
        )
        print(
            f"{name}: robustsim {ours * 1e3:.2f} ({alone['robustsim'] * 1e3:.2f}), {rivals}; {certified} of {solves} "
            f"certified; values within {max(each['difference'] for each in months):.0e} index points"
        )

    def _solve(self, month: int, radius: float) -> dict[str, float]:
        """Each one's seconds, and the largest difference between their optima."""
        if (month, radius) not in self._measured:
            outlook, decider = self._path.outlook(0, month), Decider(Strategy(Weather(), Ellipsoid(radius=radius)))
            assets = tuple(compress(self._path.assets, self._path.investable(0, month)))
            evidence = WeatherEvidence.of(self._path, decider.strategy, 0, assets, range(month))
            seconds, decisions = _timed(decider.decide, evidence)
            optimum = decider.strategy.model.objective_value(decisions, 0) / outlook.terms.tick
            measured = self._measured[month, radius] = {"robustsim": seconds, "difference": 0.0}
            for who, rival in RIVALS.items():
                measured[who], value = _timed(rival, outlook, radius)
                measured["difference"] = max(measured["difference"], abs(value - optimum))
        return self._measured[month, radius]


def _timed(work: Callable, *arguments: object) -> tuple:
    """Processor seconds, and the result."""
    start = time.process_time()
    result = work(*arguments)
    return time.process_time() - start, result
