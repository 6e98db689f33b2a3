"""A book's accounts as compiled steps over an explicit state. No step allocates.

A book stands at the close of a row, before that close's trades. A decision there reads `holdings` and calls `place`;
`advance` then trades and earns up to a later close. Weights are fractions of wealth, and the rest is cash.
"""

import math
from typing import NamedTuple

import numpy as np

from robustsim.arrays import Flags, Floats, read_only
from robustsim.jit import compiled_inner, part
from robustsim.mandate.costs import Costs, impact_rate, spread_rate
from robustsim.trading.fill_constraints import NO_NEW_VIOLATION, STRICT, FillConstraints, project_fill
from robustsim.trading.fills import fill

SAME_WEIGHT = 1e-6
_NO_ORDER = -1.0

# Places in `Book.status`.
ROW, WEALTH, RUINED, _FIRST_TRADE, _ALLOWANCE, _WORKING = range(6)
# Columns of a journal. Line t holds what row t earned, and the trades at the close before it. NET is GROSS
# less the four costs, unless it is ruin. CHARGED is the fall in NET per unit of spread on every asset.
NET, GROSS, SPREAD, IMPACT, SHORT_FEE, LOAN, TRADED, CHARGED, BLOCKED, NET_EXPOSURE, GROSS_EXPOSURE = range(11)
JOURNAL_COLUMNS = 11


class Tape(NamedTuple):
    """A market by row and asset."""

    returns: Floats
    quoted: Flags
    gone: Flags
    """Silent for so long that a position is closed at its last price."""
    risk_free: Floats

    @classmethod
    def of(cls, returns: Floats, quoted: Flags, gone: Flags, risk_free: Floats) -> Tape:
        """Of the kinds of array that the steps are compiled for."""
        return cls(read_only(returns), read_only(quoted, bool), read_only(gone, bool), read_only(risk_free))


class Rules(NamedTuple):
    """How orders are carried out."""

    lag: int = 0
    band: float = 0.0
    """An order is dropped unless it moves some weight by more than this."""
    from_holdings: bool = False
    """Whether decisions weigh their trades. What one leaves alone is then left alone after the lag, too."""
    max_traded: float = math.inf
    """Twice the turnover limit. Drift takes no order past it."""
    constraints: FillConstraints | None = None
    """What a fill that differs from its target must satisfy."""


class Book(NamedTuple):
    """All that carries over from one row to the next. A copy of the arrays is a checkpoint."""

    status: Floats
    held: Floats
    claims: Floats
    """Positions closed at a stale price. If the asset quotes again, the move is still booked."""
    waiting: Floats
    """The targets of orders that wait out the lag, each on line `due row % (lag + 1)`."""
    moves: Flags
    """The assets that each of them trades."""
    allowances: Floats
    """The most that each of them may trade. Negative where no order waits."""
    aim: Floats
    """The target of the last order that fell due."""
    unfilled: Flags
    """The assets that it has yet to take there."""
    stuck: Flags
    """Those of them whose next quote it waits for."""
    line: Floats
    """The journal's next line."""
    scratch: Floats

    @classmethod
    def blank(cls, assets: int, lag: int) -> Book:
        """To be given to `open_book`."""
        held, claims, aim = (np.zeros(assets) for _ in range(3))
        unfilled, stuck = (np.zeros(assets, dtype=bool) for _ in range(2))
        orders = np.zeros((lag + 1, assets)), np.zeros((lag + 1, assets), dtype=bool), np.zeros(lag + 1)
        work = np.zeros(JOURNAL_COLUMNS), np.zeros((2, assets))
        return cls(np.zeros(_WORKING + 1), held, claims, *orders, aim, unfilled, stuck, *work)


@compiled_inner
def open_book(book: Book, row: int, start: Floats) -> None:
    """Begin, or begin again, at the close of `row` with these weights and a wealth of 1.

    The record starts when the first order falls due, so neither moves until then.
    """
    for place_in_status in range(len(book.status)):
        book.status[place_in_status] = 0.0
    lag = len(book.allowances) - 1
    book.status[ROW], book.status[_FIRST_TRADE], book.status[WEALTH] = row, row + lag, 1.0
    for slot in range(len(book.allowances)):
        book.allowances[slot] = _NO_ORDER
    for j in range(len(start)):
        book.held[j], book.claims[j] = start[j], 0.0


@part
def holdings(tape: Tape, rules: Rules, book: Book, out: Floats) -> bool:
    """What a decision trades from: the weights once the waiting orders are filled, at today's prices and quotes.

    Gives False if that is all cash, which makes the decision a first purchase.
    """
    row, after = int(book.status[ROW]), book.scratch[0]
    for j in range(len(out)):
        out[j] = 0.0 if tape.gone[row, j] else book.held[j]
    for due in range(row, row + rules.lag):
        slot = due % (rules.lag + 1)
        if book.allowances[slot] >= 0.0:
            target, allowance = book.waiting[slot], book.allowances[slot]
            fill(out, target, book.moves[slot], tape.quoted[row], allowance, after)
            project_fill(rules.constraints, out, target, tape.quoted[row], allowance, STRICT, after)
            for j in range(len(out)):
                out[j] = after[j]
    invested = False
    for j in range(len(out)):
        invested = invested or out[j] != 0.0
    return invested


@part
def place(tape: Tape, rules: Rules, book: Book, target: Floats) -> None:
    """Order these weights, for the close `lag` rows on. A target of NaN is no order."""
    if math.isnan(target[0]):
        return
    slot = (int(book.status[ROW]) + rules.lag) % (rules.lag + 1)
    spares_untraded = rules.from_holdings and rules.lag > 0
    before, allowance = book.scratch[1], rules.max_traded
    if spares_untraded or rules.band > 0.0 or allowance < math.inf:
        invested = holdings(tape, rules, book, before)
        ordered = widest = 0.0
        for j in range(len(target)):
            ordered += abs(target[j] - before[j])
            widest = max(widest, abs(target[j] - before[j]))
        if invested and rules.band > 0.0 and widest <= rules.band:
            return
        allowance = max(allowance, ordered)  # the limit spares a first purchase, and forced trades
    for j in range(len(target)):
        book.waiting[slot, j] = target[j]
        book.moves[slot, j] = not spares_untraded or target[j] == 0.0 or abs(target[j] - before[j]) > SAME_WEIGHT
    book.allowances[slot] = allowance


@part
def advance(tape: Tape, costs: Costs, rules: Rules, book: Book, journal: Floats, row: int) -> None:
    """Go on to the close of `row`, or to ruin. The journal has a line per row of the tape, or none."""
    while book.status[ROW] < row and not book.status[RUINED]:
        trade(tape, costs, rules, book)
        earn(tape, costs, book, journal)


@part
def trade(tape: Tape, costs: Costs, rules: Rules, book: Book) -> None:
    """The trades of this close: the order that falls due, or else the rest of one that lacked a quote."""
    row, held, line = int(book.status[ROW]), book.held, book.line
    for column in range(len(line)):
        line[column] = 0.0
    for j in range(len(held)):
        if tape.gone[row, j] and held[j] != 0.0:
            line[SPREAD] += spread_rate(costs, row, j) * abs(held[j])
            line[CHARGED] += abs(held[j])
            book.claims[j], held[j] = held[j], 0.0

    slot = row % (rules.lag + 1)
    if book.allowances[slot] >= 0.0:
        for j in range(len(held)):
            book.aim[j], book.unfilled[j] = book.waiting[slot, j], book.moves[slot, j]
        book.status[_ALLOWANCE], book.allowances[slot] = book.allowances[slot], _NO_ORDER
        _work_order(tape, costs, rules, book, STRICT)
        line[BLOCKED] = book.status[_WORKING]
    elif book.status[_WORKING]:
        for j in range(len(held)):
            if book.stuck[j] and (tape.quoted[row, j] or tape.gone[row, j]):
                _work_order(tape, costs, rules, book, NO_NEW_VIOLATION)
                break


@part
def _work_order(tape: Tape, costs: Costs, rules: Rules, book: Book, enforcement_level: int) -> None:
    """Fill what the quotes and the allowance permit of the open order, and charge its spread and impact."""
    row, held, line, after = int(book.status[ROW]), book.held, book.line, book.scratch[0]
    fill(held, book.aim, book.unfilled, tape.quoted[row], book.status[_ALLOWANCE], after)
    project_fill(rules.constraints, held, book.aim, tape.quoted[row], book.status[_ALLOWANCE], enforcement_level, after)
    book.status[_WORKING] = 0.0
    for j in range(len(held)):
        size = abs(after[j] - held[j])
        if size != 0.0:
            line[TRADED] += size
            line[SPREAD] += spread_rate(costs, row, j) * size
            line[IMPACT] += impact_rate(costs, row, j, book.status[WEALTH]) * size * math.sqrt(size)
            held[j] = after[j]
        book.unfilled[j] = book.unfilled[j] and abs(book.aim[j] - held[j]) > SAME_WEIGHT
        book.stuck[j] = book.unfilled[j] and not (tape.quoted[row, j] or tape.gone[row, j])
        if book.stuck[j]:
            book.status[_WORKING] = 1.0
    book.status[_ALLOWANCE] = max(book.status[_ALLOWANCE] - line[TRADED], 0.0)


@part
def earn(tape: Tape, costs: Costs, book: Book, journal: Floats) -> None:
    """After `trade`: the next row's return, less that close's costs, and the drift that it leaves.

    A row that loses all capital returns -1, and nothing is held after it.
    """
    row, held, claims, line = int(book.status[ROW]) + 1, book.held, book.claims, book.line
    if row <= book.status[_FIRST_TRADE]:
        book.status[ROW] = row
        return
    returns = tape.returns[row]
    gross, cash, shorts = 0.0, 1.0, 0.0
    for j in range(len(held)):
        if held[j] != 0.0 or claims[j] != 0.0:  # a return is NaN before its asset is listed
            gross += (held[j] + claims[j]) * returns[j]
            cash -= held[j]
            shorts += max(-held[j], 0.0)
    gross += cash * tape.risk_free[row]
    line[SHORT_FEE], line[LOAN] = costs.short_fee * shorts, costs.loan_spread * max(-cash, 0.0)
    gain = gross - line[SHORT_FEE] - line[LOAN]
    grown = max(1.0 + gain, 0.0)  # what a trade paid would have grown with the rest
    line[SPREAD] *= grown
    line[IMPACT] *= grown
    line[CHARGED] = (line[CHARGED] + line[TRADED]) * grown
    net = gain - line[SPREAD] - line[IMPACT]
    ruined = gain <= -1.0 or net <= -1.0

    line[NET], line[GROSS] = -1.0 if ruined else net, gross
    line[NET_EXPOSURE], line[GROSS_EXPOSURE] = 1.0 - cash, 1.0 - cash + 2.0 * shorts
    if len(journal):
        for column in range(len(line)):
            journal[row, column] = line[column]
    book.status[ROW], book.status[RUINED] = row, ruined
    book.status[WEALTH] *= 1.0 + line[NET]
    for j in range(len(held)):
        if held[j] != 0.0:
            held[j] = 0.0 if ruined else held[j] * ((1.0 + returns[j]) / (1.0 + gain))
        if claims[j] != 0.0:
            claims[j] = 0.0 if ruined or tape.quoted[row, j] else claims[j] * (1.0 + returns[j]) / (1.0 + net)
