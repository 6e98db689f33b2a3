"""Minimum shortfall on rolling windows, with the trades and the drift between them, in compiled code.

As in compiled_walk.py, a batch of decisions is stated once, and the loop fills in the holdings and the wealth. It
leaves a date with a halted asset to the caller.
"""

import math
from typing import NamedTuple

import numpy as np

from robustsim.arrays import Flags, Floats, Ints, read_only
from robustsim.data.spans import Spans
from robustsim.jit import compiled
from robustsim.problems.problem import Problem, TradeLimit
from robustsim.problems.terms import RollingShortfall
from robustsim.solvers.hinge_program import FIRST_LIMIT, HELD, IMPACT, HingeBatch
from robustsim.solvers.hinge_solve import Statement, normalise, pick
from robustsim.solvers.shortfall import MOST_ROUNDS, minimise_shortfall
from robustsim.solvers.solver import MAX_GAP
from robustsim.trading.account import Account, reach
from robustsim.trading.book import WEALTH, place


class _Dates(NamedTuple):
    table: Floats
    starts: Ints
    stops: Ints
    halted: Flags
    columns: Ints
    """Each weight's place among all the assets."""
    caps: Floats
    """Per cap on turnover: its row, the most traded, and 1 if it reinvests."""
    alpha: float
    reads_holdings: bool
    rounds: int


class ShortfallWalk:
    """Writes a batch's `targets`, over all the assets, and the `gaps` of those that it certifies."""

    def __init__(self, batch: HingeBatch, dates: _Dates, account: Account, first: int) -> None:
        self._batch, self._dates, self._account, self._first = batch, dates, account, first
        self._z = batch.point(np.zeros(len(dates.columns)), 0.0)
        self.gaps = np.full(len(dates.starts), np.inf)

    @classmethod
    def of(
        cls, problem: Problem, account: Account, first: int, columns: Flags, halted: Flags, reads_holdings: bool
    ) -> ShortfallWalk | None:
        """None if it cannot take the problem. Unless it `reads_holdings`, it leaves the account alone."""
        risk = problem.objective.terms[0]
        if not (isinstance(risk, RollingShortfall) and isinstance(risk.windows, Spans) and HingeBatch.takes(problem)):
            return None
        spans, batch = risk.windows, HingeBatch(problem, risk.windows[0].returns)
        if batch.left_out:
            return None
        rows = enumerate(batch.limits, FIRST_LIMIT)
        caps = [(row, limit.most, limit.reinvests) for row, limit in rows if isinstance(limit, TradeLimit)]
        dates = _Dates(
            read_only(spans.table),
            np.array(spans.starts, dtype=np.int64),
            np.array(spans.stops, dtype=np.int64),
            np.asarray(halted.any(axis=1)),
            np.flatnonzero(columns),
            np.array(caps, dtype=float).reshape(-1, 3),
            risk.alpha,
            reads_holdings,
            MOST_ROUNDS,
        )
        return cls(batch, dates, account, first)

    def go(self, start: int, targets: Floats) -> int:
        """From that index of the batch to the first that gets no certificate, or to its end. Gives where it stopped."""
        stated = self._batch.statements, self._dates
        return _follow(*stated, self._account, self._first, start, self._z, targets, self.gaps)


@compiled
def _follow(
    batch: Statement, dates: _Dates, account: Account, first: int, start: int, z: Floats, targets: Floats, gaps: Floats
) -> int:
    """Decide and trade from decision `start` on. Returns the first that it must hand over, or else their number."""
    columns, held, guess = dates.columns, np.zeros(targets.shape[1]), np.empty(len(dates.columns))
    for index in range(start, len(gaps)):
        if dates.halted[index]:
            return index
        statement, invested = pick(batch, index), False
        if dates.reads_holdings:
            invested, total = reach(account, first + index, held), 0.0
            for j in range(len(columns)):
                z[j] = statement.box[HELD, j] = held[columns[j]]
                statement.box[IMPACT, j] *= math.sqrt(account.book.status[WEALTH])
                total += z[j]
            for cap in dates.caps:
                statement.sides[int(cap[0]), 0] = cap[1] + cap[2] * abs(1.0 - total) if invested else np.inf
        normalise(statement)

        is_warm = invested or (index > start and not dates.reads_holdings)
        for j in range(len(columns)):
            guess[j] = z[j] if is_warm else 1 / len(columns)
        window = dates.table[dates.starts[index] : dates.stops[index]]
        chances = np.full(len(window), 1 / len(window))
        gap = minimise_shortfall(statement, window, chances, len(window), dates.alpha, guess, z, dates.rounds)
        if not gap <= MAX_GAP:
            for j in range(len(z)):
                z[j] = 0.0
            return index
        target, gaps[index] = targets[index], gap
        for j in range(len(target)):
            target[j] = 0.0
        for j in range(len(columns)):
            target[columns[j]] = z[j]
        if dates.reads_holdings:
            place(account.tape, account.rules, account.book, target)
    return len(gaps)
