"""The track records of ways to use a sweep: choosing on past rows, blending, and, for scale, hindsight."""

from dataclasses import dataclass
from itertools import cycle, islice
from statistics import fmean

import numpy as np
import pandas as pd

from robustsim.arrays import Floats, Ints, by_columns, slabs
from robustsim.metrics.choice import NOBODY, leaders, ruin_rows
from robustsim.metrics.track_record import ruin_row
from robustsim.studies.reviews.rates import apply_max_rate
from robustsim.studies.reviews.runs import Runs
from robustsim.studies.reviews.series import Backtests
from robustsim.studies.reviews.switching import Books
from robustsim.trading.ledger import stopped_at_ruin


@dataclass(frozen=True, eq=False)
class Record:
    returns: Floats
    benchmark: Floats


@dataclass(frozen=True, eq=False)
class Tuned:
    """What one set of runs gave, from the first row on which a choice was held."""

    runs: int
    held: list[str]
    """The run that the selection followed, by row."""
    selection: Record
    switching_cost: float
    """The mean by which the selection earned less than the runs that it followed, per row."""
    blend: Record
    hindsight: Record | None
    best: str | None
    """The survivor with the highest Sharpe ratio on those rows."""
    today: str | None
    """What a choice at the last close gives."""
    is_rate_dependent: bool = False
    """Whether no risk-free rate is set and `today` would differ at another. `today` is then None."""


class WalkForward:
    """A choice at the close of a row sees the returns up to it, and is traded after the longest lag of any run."""

    def __init__(self, runs: Runs, tested: Backtests, books: Books) -> None:
        self._tested, self._books, rows = tested, books, len(tested.dates)
        periods_per_year, keys = float(runs.summary["periods_per_year"].iloc[0]), runs.selection
        self.every, self.warm_up = keys.step(periods_per_year), keys.warm_up(periods_per_year)
        self.lag = max(int(runs.configs[run]["study"].get("lag", 0)) for run in runs.names)
        self.first = min(self.warm_up + self.lag, rows)
        self.dates: pd.Index = tested.dates[self.first :]
        self.risk_free = tested.risk_free[self.first :, 0]
        self._lookback = rows if keys.lookback == "all" else keys.lookback
        self._ruin = ruin_by_run(runs, tested)
        self._get_replicates = runs.get_replicates
        self._at_max_rate = apply_max_rate(runs, tested) if runs.is_rate_unset else None

    def tune(self, columns: Ints) -> Tuned | None:
        """None if no row is left to hold a choice on, or no run."""
        tested, rows = self._tested, len(self._tested.dates)
        if self.first == rows:
            return None
        # The runs are ranked by the whole history, so their order must not break ties.
        among = np.array(sorted(columns.tolist(), key=tested.runs.__getitem__))
        among = among[np.sort(np.unique(tested.first_copies[among], return_index=True)[1])]
        trades = np.arange(self.first, rows, self.every)
        stops, held_from = np.append(trades - self.lag, [rows, rows]), np.append(trades, [rows, rows])
        starts = np.append(np.maximum(stops[:-1] - self._lookback, 0), self.first)
        *chosen, today, best = leaders(
            tested.returns, tested.risk_free[:, 0], among, starts, stops, self._ruin, held_from
        ).tolist()
        if chosen[0] == NOBODY:
            return None
        is_rate_dependent = False
        if (shifted := self._at_max_rate) is not None:
            last_span = starts[-2:-1], stops[-2:-1], self._ruin, held_from[-2:-1]
            is_rate_dependent = leaders(shifted.returns, shifted.risk_free[:, 0], among, *last_span).item() != today
        held, selection, cost = self._follow(np.repeat(chosen, self.every)[: rows - self.first])
        hindsight = Record(tested.returns[self.first :, best], tested.benchmarks[self.first :, best])
        return Tuned(
            len(among),
            [tested.runs[column] for column in held],
            selection,
            cost,
            self._blend(among),
            None if best == NOBODY else hindsight,
            None if best == NOBODY else tested.runs[best],
            None if today == NOBODY or is_rate_dependent else tested.runs[today],
            is_rate_dependent,
        )

    def _follow(self, held: Ints) -> tuple[Ints, Record, float]:
        """It starts from cash, and is ruined with the run that it holds."""
        tested, rows = self._tested, np.arange(self.first, len(self._tested.dates))
        followed = tested.returns[rows, held]
        returns, old = followed.copy(), None
        for row in np.flatnonzero(np.diff(held[: _rows_lived(followed)], prepend=NOBODY)).tolist():
            new = tested.runs[held[row]]
            returns[row] = self._price_switch(returns[row], old, new, self.first + row - 1)
            old = new
        lived = _rows_lived(returns)
        held[lived:] = held[lived - 1]
        record = Record(stopped_at_ruin(returns), tested.benchmarks[rows, held])
        return held, record, float(np.mean((followed - returns)[:lived]))

    def _price_switch(self, earned: float, old: str | None, new: str, row: int) -> float:
        """Return what is earned after a switch. A pooled strategy is held in equal shares of its seeds."""
        sources, targets = [None] if old is None else self._get_replicates(old), self._get_replicates(new)
        pairs = islice(zip(cycle(sources), cycle(targets), strict=False), max(len(sources), len(targets)))
        return fmean(self._books.switched(earned, source, target, row) for source, target in pairs)

    def _blend(self, among: Ints) -> Record:
        """Equal shares, on each row, of the runs that have not yet been ruined. Those that have, return 0."""
        tested, rows = self._tested, np.arange(self.first, len(self._tested.dates))
        returns, benchmark = (
            sum(table[self.first :, among[part]].sum(axis=1) for part in slabs(len(rows), len(among)))
            for table in (tested.returns, tested.benchmarks)
        )
        living = len(among) - np.searchsorted(np.sort(self._ruin[among]), rows)
        return Record(stopped_at_ruin(returns / np.maximum(living, 1)), np.asarray(benchmark / len(among)))


def ruin_by_run(runs: Runs, tested: Backtests) -> Ints:
    """The row of each run's ruin: the number of rows if it had none on them, and -1 if it came before them."""
    ruin = by_columns(ruin_rows, tested.returns)
    for column in np.flatnonzero(runs.summary["ruined"] > 0):
        if not tested.returns[:, column].any():
            ruin[column] = -1
    return ruin


def _rows_lived(returns: Floats) -> int:
    return len(returns) if (ruin := ruin_row(returns)) is None else ruin + 1
