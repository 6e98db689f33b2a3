"""One strategy's book, as its decisions are made."""

from typing import NamedTuple

import numpy as np

from robustsim.arrays import Floats, Ints
from robustsim.jit import compiled_inner
from robustsim.mandate.costs import Costs
from robustsim.trading.book import JOURNAL_COLUMNS, WEALTH, Book, Rules, Tape, advance, holdings, open_book, place
from robustsim.trading.schedule import Schedule
from robustsim.trading.strategy import Strategy


class Account(NamedTuple):
    """The ledger's own steps move it, so a replay of its orders meets the same holdings, to the bit."""

    tape: Tape
    costs: Costs
    rules: Rules
    book: Book
    start: Floats
    rows: Ints
    """Of the decisions."""
    per_path: int
    """Decisions, after which the book is opened afresh."""
    no_journal: Floats

    @classmethod
    def of(cls, schedule: Schedule, strategy: Strategy, per_path: int, state: Floats | None = None) -> Account:
        """`state` is what an earlier part of the same run left."""
        rules = schedule.rules(strategy)
        book = Book.blank(len(schedule.start), rules.lag)
        if state is not None:
            for array, kept in zip(book, np.split(state, np.cumsum([each.size for each in book])[:-1]), strict=True):
                array[...] = kept.reshape(array.shape)
        rows, no_journal = np.array(schedule.rows, dtype=np.int64), np.zeros((0, JOURNAL_COLUMNS))
        return cls(schedule.tape, schedule.costs, rules, book, schedule.start.copy(), rows, per_path, no_journal)

    def state(self) -> Floats:
        return np.concatenate([array.ravel() for array in self.book], dtype=np.float64)

    def before(self, decision: int) -> tuple[Floats | None, float]:
        """The weights that it trades from, None for a first purchase, and the wealth."""
        held = np.empty(len(self.start))
        return held if reach(self, decision, held) else None, float(self.book.status[WEALTH])


@compiled_inner
def reach(account: Account, decision: int, held: Floats) -> bool:
    """Go on to that decision, and write what it trades from. False if that is all cash."""
    row = account.rows[decision]
    if decision % account.per_path == 0:
        open_book(account.book, row, account.start)
    advance(account.tape, account.costs, account.rules, account.book, account.no_journal, row)
    return holdings(account.tape, account.rules, account.book, held)


@compiled_inner
def order_all(account: Account, first: int, targets: Floats, room: Floats) -> None:
    """Place these targets, at decision `first` and those after it."""
    for index in range(len(targets)):
        reach(account, first + index, room)
        place(account.tape, account.rules, account.book, targets[index])
