"""When a backtest decides, what it may see and hold at each decision, and what that then earns.

This is for assets that are bought and held. Another market replaces what differs.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import compress, pairwise
from typing import ClassVar, Literal, Self

import numpy as np

from robustsim.arrays import Flags, Floats, Ints, read_only
from robustsim.data.datasets import History
from robustsim.data.spans import Spans
from robustsim.evidence import Evidence
from robustsim.mandate.constraints import Turnover
from robustsim.mandate.costs import Costs
from robustsim.trading.book import Rules, Tape
from robustsim.trading.fill_constraints import FillConstraints
from robustsim.trading.halts import as_seen
from robustsim.trading.ledger import Ledger
from robustsim.trading.strategy import Strategy
from robustsim.trading.timing import Occasion, decision_rows

MIN_COVERAGE = 0.8
"""The share of a window's rows on which an asset must be quoted, for its risk to be estimated."""

WindowKey = int | Literal["auto", "half"]
_USUAL_WINDOWS = {12: 120, 52: 156, 252: 504, 365: 730}
_BATCH_NUMBERS = 1_000_000  # in a batch's covariances: 8 MB
_WIDE_BATCH = 16  # windows, for which a batch may be four times that, since each batch sums its first afresh


def window_rows(window: WindowKey, rows: int, periods_per_year: float | None) -> int:
    """`auto` is the usual length for rows of that frequency. Like `half`, it is at most half of the data."""
    if isinstance(window, int):
        return window
    usual = _USUAL_WINDOWS.get(round(periods_per_year or 0), rows)
    return min(usual if window == "auto" else rows, rows // 2)


@dataclass(frozen=True, eq=False)
class Schedule:
    data: History
    window: int
    expanding: bool
    lag: int
    rows: Ints
    """The last row that each decision sees."""
    gone: Flags | None = None
    """Per row and asset: given up, for want of a quote."""
    charged: Costs | None = None
    initial: Floats | None = None
    band: float = 0.0

    batched: ClassVar[bool] = True

    @classmethod
    def of(cls, data: History, window: int, expanding: bool, rebalance: int | Occasion, lag: int) -> Schedule:
        rows = decision_rows(np.arange(window - 1, data.rows - 1 - lag), rebalance, data.dates)
        return cls(data, window, expanding, lag, rows)

    def delayed(self, rebalance: int | Occasion, offset: int) -> Self:
        """With the same first decision, and the later ones `offset` rows after their occasions."""
        rows = np.arange(self.rows[0], self.data.rows - 1 - self.lag)
        return replace(self, rows=decision_rows(rows, rebalance, self.data.dates, offset)) if offset else self

    def waiting_out_halts(self, max_halt: int) -> Self:
        data, gone = as_seen(self.data, max_halt)
        return replace(self, data=data, gone=gone)

    def on_terms(self, costs: Costs, start: Floats | None, band: float) -> Self:
        return replace(self, charged=costs, initial=start, band=band)

    @cached_property
    def costs(self) -> Costs:
        costs = self.charged or Costs.flat(0.0, len(self.data.assets))
        return costs._replace(spread=read_only(costs.spread), impact=read_only(costs.impact))

    @cached_property
    def start(self) -> Floats:
        """The weights before the first trade."""
        return np.zeros(len(self.data.assets)) if self.initial is None else self.initial

    @cached_property
    def tape(self) -> Tape:
        data = self.data
        gone = np.zeros(data.quoted.shape, dtype=bool) if self.gone is None else self.gone
        return Tape.of(data.returns, data.quoted, gone, data.risk_free)

    @cached_property
    def pins(self) -> bool:
        """Whether decisions work round an asset with no quote. They do if another comes before it could be traded."""
        return not self.lag and len(self.rows) == self.data.rows - self.window

    def rules(self, strategy: Strategy | None = None) -> Rules:
        """With no strategy, those of equal weights."""
        if strategy is None:
            return Rules(self.lag, self.band, False, math.inf)
        limits = (2.0 * each.limit for each in strategy.constraints if isinstance(each, Turnover))
        fills_partially = (self.lag and strategy.needs_holdings) or not self.data.quoted.all()
        constraints = None
        if fills_partially and strategy.constraints:
            constraints = FillConstraints.from_constraints(strategy.constraints, self.data.assets)
        return Rules(self.lag, self.band, strategy.needs_holdings, min(limits, default=math.inf), constraints)

    @property
    def requirement(self) -> str:
        member = "a 1 in data.membership, and " if "membership" in self.data.inputs else ""
        return (
            f"an asset needs {member}{self.window} rows of history with quotes on {MIN_COVERAGE:.0%} of them. "
            "A later data.start, a shorter study.window, data.gaps=drop or data.resample may help"
        )

    def check(self, strategy: Strategy) -> None:
        """Refuse what cannot work on this market and window."""
        strategy.check(self.data, self.window)
        if self.data.inputs:
            strategy.check_decisions(self.data, self.rows, self.window, self.eligible())

    def outdated(self, strategy: Strategy, cost: float, format_version: int) -> bool:
        """Whether this market's accounts, as stored in that format, have since been found wrong.

        Format 1 knew which halts would end, scaled or dropped orders during them, and traded the drift of a lag.
        """
        silent = ~self.data.quoted[self.rows[0] :] & ~np.isnan(self.data.returns[self.rows[0] :])
        return format_version < 2 and (bool(silent.any()) or (self.lag > 0 and strategy.needs_holdings))

    def eligible(self, decisions: range | None = None) -> Flags:
        """Per decision and asset: a member, listed for a full window, quoted on most of it, and not given up."""
        rows = self.rows if decisions is None else self.rows[decisions.start : decisions.stop]
        first = rows[0] + 1 - self.window
        quoted = self.data.quoted[first : rows[-1] + 1]
        if quoted.all():
            return self.data.members(rows)
        starts = rows + 1 - self.window
        before = np.vstack([np.zeros_like(quoted[0]), quoted]).cumsum(axis=0)
        covered = before[rows + 1 - first] - before[starts - first] >= MIN_COVERAGE * self.window
        covered &= self.data.members(rows)
        return np.asarray(covered & ~np.isnan(self.data.returns[starts]) & ~self.tape.gone[rows])

    def halted(self) -> Flags:
        """Per decision and asset: pinned at its holding, for want of a quote."""
        silent = ~self.data.quoted[self.rows] & ~np.isnan(self.data.returns[self.rows])
        return np.asarray(silent & ~self.tape.gone[self.rows] & self.pins)

    def batches(self, part: range, singly: bool) -> Iterator[tuple[range, Flags]]:
        """Runs of decisions with the same assets, and those assets."""
        eligible = self.eligible(part)
        breaks = (eligible[1:] != eligible[:-1]).any(axis=1) | singly
        edges = [0, *(np.flatnonzero(breaks) + 1).tolist(), len(part)]
        fitting = _BATCH_NUMBERS / len(self.data.assets) ** 2
        longest = int(max(fitting, min(4 * fitting, _WIDE_BATCH), 1))
        for start, stop in pairwise(edges):
            for first in range(start, stop, longest):
                yield part[first : min(first + longest, stop)], eligible[start]

    def equal_weights(self) -> Floats:
        eligible = self.eligible()
        counts = eligible.sum(axis=1, keepdims=True)
        return np.asarray(eligible / np.where(counts > 0, counts, np.nan))

    def ledger(self, targets: Floats, strategy: Strategy | None = None) -> Ledger:
        return Ledger(self.tape, self.costs, self.rules(strategy), self.start, self.rows, targets)

    def evidence(self, strategy: Strategy, seed: int, batch: range, columns: Flags) -> Evidence:
        return strategy.evidence(
            self.data, seed, tuple(compress(self.data.assets, columns)), self._windows(batch, columns)
        )

    def _windows(self, batch: range, columns: Flags) -> Spans:
        """The past, as read-only views. An expanding window starts when the youngest asset was listed."""
        stops = self.rows[batch.start : batch.stop] + 1
        first = int(stops[0]) - self.window
        if self.expanding:
            first = int(np.isnan(self.data.returns[: stops[0], columns]).sum(axis=0).max())
        past = np.ascontiguousarray(self.data.returns[first : stops[-1], slice(None) if columns.all() else columns])
        past.flags.writeable = False
        dates = None if self.data.dates is None else self.data.dates[first:]
        starts = np.zeros_like(stops) if self.expanding else stops - first - self.window
        return Spans(past, dates, starts, stops - first, first)
