"""The weather wing's side of the `Market` interface."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import compress

from robustsim.arrays import Floats
from robustsim.errors import InputError
from robustsim.evidence import Evidence
from robustsim.trading.market import Market
from robustsim.trading.schedule import Schedule, window_rows
from robustsim.trading.shocks import Shocks
from robustsim.trading.strategy import Strategy
from robustsim.trading.timing import Occasion
from robustsim.trading.whole_sample import WholeSample
from robustsim.trading.worlds import WorldKeys, Worlds
from robustsim.weather.evidence import TemperatureNoise, WeatherEvidence, check_strategy, outlook_of
from robustsim.weather.history import WeatherHistory
from robustsim.weather.schedule import WeatherSchedule
from robustsim.weather.shocks import contract_returns
from robustsim.weather.worlds import WeatherWorlds

_MONTHS_A_YEAR = 12


@dataclass(frozen=True, eq=False)
class WeatherMarket(Market):
    """Contracts that are bought for one month, and judged on simulated temperatures."""

    data: WeatherHistory
    simulates_rows = True

    def schedule(self, window: int, expanding: bool, rebalance: int | Occasion, lag: int) -> Schedule:
        return WeatherSchedule.of(self.data, window, expanding, rebalance, lag)

    def whole_sample(self) -> WholeSample:
        data = self.data
        if not (assets := tuple(compress(data.assets, data.investable(0, data.rows)))):
            raise InputError(
                f"No contract is listed for the month after {data.labels[-1]}. Check data.prices, "
                "data.contracts and data.end."
            )
        return _ComingMonth(data, assets)

    def worlds(self, keys: WorldKeys) -> Worlds:
        if keys.asset_means != "fitted":
            raise InputError(
                f"study.asset_means={keys.asset_means} cannot apply to weather, where a contract's mean follows from "
                "its price. Leave it out; data.price_noise=0 gives fairly priced contracts."
            )
        months = self.data.rows
        window = months if keys.window == "auto" else window_rows(keys.window, months, _MONTHS_A_YEAR)
        timing = window, keys.horizon or _MONTHS_A_YEAR, keys.expanding, keys.rebalance, keys.lag
        return WeatherWorlds(self.data, keys.law, _MONTHS_A_YEAR, *timing)

    def stressed(
        self, truth: Evidence, shocks: Shocks, portfolios: Iterable[Floats], paths: int, rows: int, seed: int
    ) -> Iterator[Floats]:
        returns = contract_returns(outlook_of(truth), shocks, paths, seed)
        return (returns @ weights for weights in portfolios)

    def check_terms(self, keys: Sequence[str], simulated: bool) -> None:
        if keys:
            raise InputError(
                f"{keys[0]} cannot apply to weather contracts, which are bought anew each month against a fixed "
                "capital, and pay a fixed study.cost alone. Leave it out."
            )

    def require_lasting(self, needed_by: str, advice: str) -> None:
        raise InputError(f"{needed_by} holds one portfolio for many rows, and weather contracts last one. {advice}")


@dataclass(frozen=True, eq=False)
class _ComingMonth(WholeSample):
    """The contracts of the month after the last, and all the temperatures."""

    data: WeatherHistory

    @property
    def rows(self) -> int:
        return TemperatureNoise().count

    def evidence(self, strategy: Strategy, seed: int) -> Evidence:
        return WeatherEvidence.of(self.data, strategy, seed, self.assets, range(self.data.rows))

    def _check_strategy(self, strategy: Strategy, rows: int | None) -> None:
        check_strategy(self.data, strategy)
