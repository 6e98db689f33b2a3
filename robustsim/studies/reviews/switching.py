"""What stored backtests held at any close, and what it costs to go from the book of one to that of another."""

import csv
import json
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
import pandas as pd

from robustsim.arrays import Floats, Ints
from robustsim.data.kept import kept_path, read_kept
from robustsim.data.reader.layout import unescaped
from robustsim.data.sources import Source
from robustsim.errors import RobustsimError
from robustsim.mandate.cost_keys import CostKeys
from robustsim.mandate.costs import Costs, Tariff
from robustsim.registry import options
from robustsim.studies.reviews.numbers import read_numbers
from robustsim.studies.reviews.runs import Runs
from robustsim.studies.reviews.series import Backtests
from robustsim.trading.book import Rules, Tape
from robustsim.trading.halts import usual_max_halt
from robustsim.trading.ledger import Ledger
from robustsim.trading.schedule import Schedule
from robustsim.trading.timing import decision_rows

_OPEN_BOOKS = 32
_OPEN_MARKETS = 4
_SWITCH_COLUMNS = ("date", "row", "from_run", "to_run", "cost", "saved_cost")

type _SwitchKey = tuple[str, int, str, str]
"""The date and the index of a common row, and the old and the new run. The old run is empty for cash."""


class MissingReturnsError(RobustsimError):
    """A switch has no stored cost, and the assets' returns that would price it are not in the private cache."""


@dataclass(frozen=True, eq=False)
class _Book:
    """One run. A close is a position in `calendar`."""

    assets: pd.Index
    calendar: pd.Index
    common: Ints
    """The closes of the rows that all the runs share."""
    decided: pd.Index
    due: Ints
    """The close at which each decision was traded."""
    weights: Floats
    costs: Costs
    tape: Tape | None
    """Without it, nothing drifts."""
    wealth: Floats

    def last_order(self, close: int) -> int:
        return int(np.searchsorted(self.due, close, side="right")) - 1

    def before(self, close: int) -> Floats:
        """The weights that the trades of that close start from, drifted by the ledger."""
        order = self.last_order(close - 1)
        if self.tape is None:
            return np.asarray(self.weights[order])
        no_order = np.full((1, len(self.assets)), np.nan)
        ledger = Ledger(self.tape, self.costs, Rules(), self.weights[order].copy(), self.due[[order]], no_order)
        return ledger.advance(close).book.held

    def after(self, close: int) -> Floats:
        if self.due[order := self.last_order(close)] == close or self.tape is None:
            return np.asarray(self.weights[order])
        return np.where(self.tape.gone[close], 0.0, self.before(close))

    def tariff(self, close: int) -> Tariff:
        return self.costs.at(close, float(self.wealth[close]))


class Books:
    """Of runs that share their data but for its first and last dates. A run's files are read when they are needed."""

    def __init__(self, runs: Runs, tested: Backtests) -> None:
        self._runs, self._tested = runs, tested
        source = options("data").get(runs.configs[runs.names[0]]["data"]["name"], Source)
        assert issubclass(source, Source)
        self.positions_last = source.positions_last
        fingerprints = {runs.data[run]["fingerprint"] for run in runs.names}
        self._paths = {fingerprint: kept_path(runs.stored.folder, fingerprint) for fingerprint in fingerprints}
        self.drifts = self.positions_last and all(path.exists() for path in self._paths.values())
        self._book = lru_cache(_OPEN_BOOKS)(self._read_book)
        self._market = lru_cache(_OPEN_MARKETS)(self._read_market)
        self._switch_costs: dict[_SwitchKey, tuple[float, float]] = {}

    def charges(self, run: str) -> bool:
        """Whether a switch into it costs more than its own returns have paid."""
        study = self._runs.configs[run]["study"]
        return self.positions_last and bool(study.get("cost") or study.get("impact"))

    def get_switches(self) -> pd.DataFrame:
        """The switches priced so far. Stored as switches.csv, they let a report repeat without the assets' returns."""
        rows = [(*key, *costs) for key, costs in self._switch_costs.items()]
        return pd.DataFrame(rows, columns=list(_SWITCH_COLUMNS)).astype({"date": str}).set_index("date")

    def switched(self, earned: float, old: str | None, new: str, row: int) -> float:
        """The return that `new` earned after that common row, for a book that held `old`, or cash, until its close.

        That book does not make the trade of `new`. It goes straight to the same weights, on the terms of `new`.
        """
        if not self.charges(new) or earned <= -1:
            return earned
        key = str(self._tested.dates[row]), row, old or "", new
        if key not in self._switch_costs:
            costs = self._price_switch(old, new, row) if self.drifts else self._stored_switch_costs.get(key)
            if costs is None:
                raise MissingReturnsError(
                    "pricing a switch needs the assets' returns, which only the user who ran the sweep has"
                )
            self._switch_costs[key] = costs
        cost, saved_cost = self._switch_costs[key]
        return max((1 + earned) * (1 - cost) / (1 - saved_cost) - 1, -1.0)

    @cached_property
    def _stored_switch_costs(self) -> dict[_SwitchKey, tuple[float, float]]:
        with suppress(OSError, ValueError):
            text = (self._runs.stored.folder / "switches.csv").read_text(encoding="utf-8")
            rows = list(csv.reader(text.split("\n")[1:-1]))  # without the header, or a line that was cut short
            return {
                (unescaped(date), int(row), old, new): (float(cost), float(saved_cost))
                for date, row, old, new, cost, saved_cost, *_ in rows
            }
        return {}

    def _price_switch(self, old: str | None, new: str, row: int) -> tuple[float, float]:
        """The cost of the switch, and that of the trade of `new` that it replaces, as fractions of wealth."""
        book = self._book(new)
        target, tariff = book.after(close := book.common[row]), book.tariff(close)
        spared, held, paid = tariff.paid(target - book.before(close)), np.zeros_like(target), 0.0
        if old is not None:
            left = self._book(old)
            held = left.before(left.common[row])
            if not left.assets.equals(book.assets):
                paid = left.tariff(left.common[row]).paid(np.where(left.assets.isin(book.assets), 0.0, held))
                held = np.asarray(pd.Series(held, left.assets).reindex(book.assets, fill_value=0.0), np.float64)
        return float(paid + tariff.paid(target - held)), float(spared)

    def portfolio(self, run: str) -> pd.DataFrame:
        """By asset, the weights after the run's last trade, and what they had drifted to by the last common close."""
        book = self._book(run)
        order = book.last_order(close := book.common[-1])
        columns = {
            "run": run,
            "decided": book.decided[order],
            "traded": book.calendar[book.due[order]],
            "weight": book.weights[order],
            "as_of": book.calendar[close],
            "drifted": book.after(close) if self.drifts else np.nan,
        }
        return pd.DataFrame(columns, book.assets)

    def _read_book(self, run: str) -> _Book:
        folder, study = self._runs.stored.folder / "runs" / run, self._runs.configs[run]["study"]
        weights, returns = (read_numbers(folder / f"{name}.csv")[0] for name in ("weights", "returns"))
        assets, decided, dates, lag = weights.columns.rename("asset"), weights.index, returns.index, study["lag"]
        terms = {key: study[key] for key in CostKeys.model_fields if key in study}
        if self.drifts:
            fingerprint, window = self._runs.data[run]["fingerprint"], int(self._runs.summary["window"][run])
            calendar, tape, costs = self._market(fingerprint, json.dumps(terms), window, study.get("max_halt"))
        else:  # of the rows before its first return, only the first decision's has a known date
            calendar, tape = pd.Index([decided[0], *[""] * lag, *dates]), None
            costs = Costs(np.zeros((1, len(assets))), np.zeros((1, len(assets))))  # unused: no switch is priced

        first = len(calendar) - len(dates)
        if isinstance(pace := study["rebalance"], int):  # rows with no dates may share a label
            possible = np.arange(first, len(calendar)) - 1 - lag
            rows = decision_rows(possible, pace, None, study.get("offset", 0))
        else:
            rows = np.append(first - 1 - lag, np.flatnonzero(calendar.isin(decided[1:])))
            rows = np.pad(rows, (len(decided) - len(rows), 0), "edge")  # those that the calendar has no date for
        common = first + np.flatnonzero(dates.isin(self._tested.dates))
        wealth = np.cumprod(np.append(np.ones(first), 1 + returns.to_numpy()), dtype=np.float64)
        return _Book(assets, calendar, common, decided, rows + lag, weights.to_numpy(), costs, tape, wealth)

    def _read_market(
        self, fingerprint: str, terms: str, window: int, max_halt: int | None
    ) -> tuple[pd.Index, Tape, Costs]:
        history = read_kept(self._paths[fingerprint])
        halt = usual_max_halt(history.periods_per_year) if max_halt is None else max_halt
        schedule = Schedule.of(history, window, False, 1, 0).waiting_out_halts(halt)
        costs = CostKeys(**json.loads(terms)).costs(schedule.data, window, window - 1, holding_rows=1.0)
        schedule = schedule.on_terms(costs, None, 0.0)
        return pd.Index(history.labels), schedule.tape, schedule.costs
