"""The accounts of a backtest: a book, the orders that it is given, and the record of what it did."""

import numpy as np

from robustsim.arrays import Flags, Floats, Ints
from robustsim.jit import compiled_inner
from robustsim.mandate.costs import Costs
from robustsim.trading import book as steps
from robustsim.trading.book import Book, Rules, Tape


class Ledger:
    """Orders `targets[k]` at the close of row `rows[k]`; a row of NaN means no order.

    It opens at the first of those closes, with the weights `start`. Targets may be filled in as it advances.
    """

    def __init__(self, tape: Tape, costs: Costs, rules: Rules, start: Floats, rows: Ints, targets: Floats) -> None:
        self._terms, self._start, self._rows, self._targets = (tape, costs, rules), start, rows, targets
        self.book = Book.blank(len(start), rules.lag)
        steps.open_book(self.book, int(rows[0]), start)
        self.journal = np.zeros((len(tape.returns), steps.JOURNAL_COLUMNS))
        self.weights = np.zeros_like(targets)
        """At the close on which each order fell due, after its trades."""

    def advance(self, row: int) -> Ledger:
        """Earn the returns up to `row`, stopping short of the trades at its close."""
        _replay(*self._terms, self.book, self.journal, self._rows, self._targets, self.weights, row)
        return self

    def run_paths(self, paths: int, horizon: int) -> Ledger:
        """The orders are those of so many histories, laid end to end. Run each from `start`, for `horizon` rows."""
        orders = self._rows, self._targets, self.weights
        _replay_paths(*self._terms, self.book, self.journal, *orders, self._start, paths, horizon)
        return self

    @property
    def has_order(self) -> Flags:
        """By decision: whether it gave a target."""
        return np.asarray(~np.isnan(self._targets[:, 0]))

    @property
    def wealth(self) -> float:
        return float(self.book.status[steps.WEALTH])

    @property
    def returns(self) -> Floats:
        """By row, net of costs."""
        return np.ascontiguousarray(self.journal[:, steps.NET])

    @property
    def traded(self) -> Floats:
        """By order, sum |after - before|, with what was filled late."""
        return np.add.reduceat(self.journal[:, steps.TRADED], self._first_lines)

    @property
    def blocked(self) -> Flags:
        """By order, whether part of it had to wait for a quote."""
        return np.asarray(self.journal[self._first_lines, steps.BLOCKED] > 0)

    @property
    def _first_lines(self) -> Ints:
        return self._rows + self._terms[2].lag + 1


def stopped_at_ruin(returns: Floats) -> Floats:
    """Along the last axis: -1 on the first row that loses all capital or more, and 0 after it."""
    ruined = np.logical_or.accumulate(returns <= -1, axis=-1)
    first = np.diff(ruined, axis=-1, prepend=False)
    return np.where(first, -1.0, np.where(ruined, 0.0, returns))


@compiled_inner
def _replay(
    tape: Tape,
    costs: Costs,
    rules: Rules,
    book: Book,
    journal: Floats,
    rows: Ints,
    targets: Floats,
    weights: Floats,
    stop: int,
) -> None:
    """Place, trade and earn row by row up to `stop`, or until ruin. Notes the weights after each order."""
    start, placed, due = int(book.status[steps.ROW]), 0, 0
    while placed < len(rows) and rows[placed] < start:
        due += rows[placed] + rules.lag < start
        placed += 1
    for row in range(start, stop):
        if book.status[steps.RUINED]:
            return
        if placed < len(rows) and rows[placed] == row:
            steps.place(tape, rules, book, targets[placed])
            placed += 1
        steps.trade(tape, costs, rules, book)
        if due < placed and rows[due] + rules.lag == row:
            for j in range(len(book.held)):
                weights[due, j] = book.held[j]
            due += 1
        steps.earn(tape, costs, book, journal)


@compiled_inner
def _replay_paths(
    tape: Tape,
    costs: Costs,
    rules: Rules,
    book: Book,
    journal: Floats,
    rows: Ints,
    targets: Floats,
    weights: Floats,
    start: Floats,
    paths: int,
    horizon: int,
) -> None:
    """`_replay` for each of several stacked paths, from a fresh book."""
    count = len(rows) // paths
    for first in range(0, len(rows), count):
        last, stop = first + count, rows[first] + rules.lag + horizon
        steps.open_book(book, rows[first], start)
        _replay(tape, costs, rules, book, journal, rows[first:last], targets[first:last], weights[first:last], stop)
