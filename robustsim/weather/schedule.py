"""The weather market's side of a backtest: what is known before a month, and what its contracts then earn."""

from dataclasses import dataclass
from itertools import compress
from typing import Self

import numpy as np

from robustsim.arrays import Flags, Floats
from robustsim.errors import InputError
from robustsim.evidence import Evidence
from robustsim.trading import book
from robustsim.trading.ledger import Ledger
from robustsim.trading.schedule import Schedule
from robustsim.trading.strategy import Strategy
from robustsim.weather.caveats import was_misaccounted
from robustsim.weather.evidence import WeatherEvidence, check_strategy
from robustsim.weather.history import WeatherHistory

_FEWEST_MONTHS = 24


@dataclass(frozen=True, eq=False)
class WeatherSchedule(Schedule):
    """The window is the months of temperatures that the investor's model is fitted to."""

    data: WeatherHistory
    batched = False

    @property
    def requirement(self) -> str:
        return "a contract needs a price of data.min_price or more, and a station that still reports"

    def check(self, strategy: Strategy) -> None:
        if self.lag or np.any(np.diff(self.rows) != 1) or strategy.needs_holdings:
            raise InputError(
                "Weather contracts expire each month and are bought anew, so study.lag, study.rebalance, "
                "constraints.max_turnover and constraints.trade_cost cannot apply."
            )
        if self.window < _FEWEST_MONTHS:
            raise InputError(
                f"study.window is {self.window} months here, and the temperature model needs {_FEWEST_MONTHS}."
            )
        check_strategy(self.data, strategy)

    def waiting_out_halts(self, max_halt: int) -> Self:
        return self

    @property
    def pins(self) -> bool:
        return False

    def outdated(self, strategy: Strategy, cost: float, format_version: int) -> bool:
        return was_misaccounted(float(self.data.risk_free[0]), cost, format_version)

    def eligible(self, decisions: range | None = None) -> Flags:
        rows = self.rows if decisions is None else self.rows[decisions.start : decisions.stop]
        return np.array([self.data.investable(self._first(row), row + 1) for row in rows.tolist()])

    def halted(self) -> Flags:
        return np.zeros((len(self.rows), len(self.data.assets)), dtype=bool)

    def evidence(self, strategy: Strategy, seed: int, batch: range, columns: Flags) -> Evidence:
        row = int(self.rows[batch.start])
        assets = tuple(compress(self.data.assets, columns))
        return WeatherEvidence.of(self.data, strategy, seed, assets, range(self._first(row), row + 1))

    def ledger(self, targets: Floats, strategy: Strategy | None = None) -> Ledger:
        return _ExpiringLedger(self, targets)

    def _first(self, row: int) -> int:
        return 0 if self.expanding else row + 1 - self.window


class _ExpiringLedger(Ledger):
    """Nothing drifts: each month's contracts are bought, pay, and are gone. With no order, nothing is held.

    return = riskless rate + (profit - cost * value traded) / capital, where a contract's value is its price times the
    tick. The excess return is in proportion to 1 / capital, so no ratio of reward to risk depends on the capital.
    """

    def __init__(self, schedule: WeatherSchedule, targets: Floats) -> None:
        super().__init__(schedule.tape, schedule.costs, schedule.rules(), schedule.start, schedule.rows, targets)
        data, months = schedule.data, schedule.rows + 1
        self.weights = np.nan_to_num(targets)
        profits = np.sum(self.weights * np.nan_to_num(data.returns[months]), axis=1)
        values = np.abs(self.weights * np.nan_to_num(data.prices[months])) * data.terms.tick / data.terms.capital
        gross, fees = data.risk_free[months] + profits, values @ schedule.costs.spread[0]
        self.journal[months, book.GROSS], self.journal[months, book.NET] = gross, gross - fees
        self.journal[months, book.SPREAD], self.journal[months, book.CHARGED] = fees, values.sum(axis=1)
        self.journal[months, book.NET_EXPOSURE] = self.weights.sum(axis=1)
        self.journal[months, book.GROSS_EXPOSURE] = self.journal[months, book.TRADED] = np.abs(self.weights).sum(axis=1)

    def advance(self, row: int) -> Ledger:
        return self

    def run_paths(self, paths: int, horizon: int) -> Ledger:
        return self
