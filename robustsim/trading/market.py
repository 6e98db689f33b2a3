"""All that the studies need to know of how a kind of data is traded."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import ClassVar

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset, require_history
from robustsim.errors import InputError
from robustsim.evidence import Evidence
from robustsim.trading.schedule import Schedule, window_rows
from robustsim.trading.shocks import Shocks, portfolio_returns
from robustsim.trading.strategy import Strategy
from robustsim.trading.timing import Occasion
from robustsim.trading.whole_sample import WholeSample
from robustsim.trading.worlds import AssetWorlds, WorldKeys, Worlds

COSTS_BY_DATE = "A file in study.cost"
_USUAL_REBALANCES = 120
_ROWS_IF_UNKNOWN = 240


class Market(ABC):
    """Data that is not of plain assets brings its own market, through a method `market()`."""

    simulates_rows: ClassVar[bool] = False
    """Whether models see draws from a fitted law in place of past rows. Decisions then come one at a time."""

    @abstractmethod
    def schedule(self, window: int, expanding: bool, rebalance: int | Occasion, lag: int) -> Schedule:
        """The decisions of a backtest, with the ledger that settles them."""

    @abstractmethod
    def whole_sample(self) -> WholeSample:
        """What a single decision after the last row may see and hold."""

    @abstractmethod
    def worlds(self, keys: WorldKeys) -> Worlds:
        """Simulated histories."""

    @abstractmethod
    def stressed(
        self, truth: Evidence, shocks: Shocks, portfolios: Iterable[Floats], paths: int, rows: int, seed: int
    ) -> Iterator[Floats]:
        """Each portfolio's return over so many rows, by path. All meet the same random numbers."""

    @abstractmethod
    def require_lasting(self, needed_by: str, advice: str) -> None:
        """Refuse if a position cannot be held for more than one row."""

    @abstractmethod
    def check_terms(self, keys: Sequence[str], simulated: bool) -> None:
        """Refuse those of these keys of a study that have no meaning in this market, or in its simulated worlds."""

    def batches(self, strategy: Strategy) -> bool:
        """Whether many of this strategy's decisions are made in one call."""
        return strategy.batched and not self.simulates_rows

    def kin(self, strategy: Strategy) -> str:
        """Equal for strategies that can be given the same evidence."""
        return "" if strategy.batched or self.simulates_rows else strategy.model.name


@dataclass(frozen=True, eq=False)
class AssetMarket(Market):
    """Assets that are bought, and drift until they are sold."""

    data: Dataset

    def schedule(self, window: int, expanding: bool, rebalance: int | Occasion, lag: int) -> Schedule:
        return Schedule.of(require_history(self.data, "A backtest"), window, expanding, rebalance, lag)

    def whole_sample(self) -> WholeSample:
        return WholeSample.of_assets(self.data)

    def worlds(self, keys: WorldKeys) -> Worlds:
        pace = keys.periods_per_year or self.data.periods_per_year
        if pace is None:
            raise InputError("The number of rows in a year is not known for this data. Set study.periods_per_year.")
        window = window_rows(keys.window, self.data.rows or _ROWS_IF_UNKNOWN, pace)
        horizon = keys.horizon or _USUAL_REBALANCES * keys.rebalance
        timing = window, horizon, keys.expanding, keys.rebalance, keys.lag
        return AssetWorlds(self.data, keys.law, pace, *timing, keys.asset_means)

    def stressed(
        self, truth: Evidence, shocks: Shocks, portfolios: Iterable[Floats], paths: int, rows: int, seed: int
    ) -> Iterator[Floats]:
        return (portfolio_returns(truth, weights, shocks, paths, rows, seed) for weights in portfolios)

    def require_lasting(self, needed_by: str, advice: str) -> None:
        pass

    def check_terms(self, keys: Sequence[str], simulated: bool) -> None:
        if simulated and "study.max_halt" in keys:
            raise InputError("Simulated histories have no halts, so study.max_halt cannot apply. Leave it out.")
        if simulated and COSTS_BY_DATE in keys:
            raise InputError(
                "Simulated histories have no dates, so give study.cost as a number, or one for each asset."
            )


def market_of(data: Dataset) -> Market:
    market: Market = data.market() if hasattr(data, "market") else AssetMarket(data)
    return market


def whole_sample(data: Dataset) -> WholeSample:
    return market_of(data).whole_sample()
