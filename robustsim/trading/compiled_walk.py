"""Decide, trade and drift in compiled code.

A batch of decisions is stated once, with stand-in holdings. Holdings and wealth enter a problem in four places, which
the loop fills in by date: the centre of a trade, a cap on turnover, the impact, and the bounds of halted assets.
"""

import math
from typing import NamedTuple

import numpy as np

from robustsim.arrays import Flags, Floats, Ints
from robustsim.jit import compiled_inner
from robustsim.mandate.constraints import CostAversion, TradingCost, Turnover
from robustsim.models.base import Optimiser
from robustsim.problems.problem import Problem
from robustsim.solvers.kinked.batch import Batch, pick
from robustsim.solvers.kinked.entry import call_kernel, kernel_address
from robustsim.solvers.kinked.scratch import Scratch, make_scratch
from robustsim.solvers.kinked.statement import restate
from robustsim.trading.account import Account, reach
from robustsim.trading.book import WEALTH, place
from robustsim.trading.strategy import Strategy


def walks_compiled(strategy: Strategy) -> bool:
    """Whether it reads its holdings in those places alone, and decides by one solve. Its terms must also fit."""
    model, readers = strategy.model, (type(each) for each in strategy.constraints if each.needs_holdings)
    return (
        (strategy.rolls or (strategy.needs_holdings and strategy.batched))
        and all(each.batched for each in strategy.constraints)
        and not strategy.solves_slowly
        and isinstance(model, Optimiser)
        and type(model).decide is Optimiser.decide
        and not model.needs_holdings
        and all(reader in (Turnover, TradingCost, CostAversion) for reader in readers)
    )


class _Blanks(NamedTuple):
    """What the loop fills a problem in from."""

    columns: Ints
    """Each weight's place among all the assets."""
    halted: Flags
    """By decision and weight."""
    lower: Floats
    upper: Floats
    impact: Floats
    """At a wealth of 1, by decision or for all."""
    capped_rows: Ints
    most_traded: Floats
    reinvests: Flags


class _Room(NamedTuple):
    held: Floats
    """Of all the assets."""
    x: Floats
    prices: Floats
    scratch: Scratch


class CompiledWalk:
    """Writes a batch's `targets`, over all the assets, and the `gaps` of those that it certifies."""

    def __init__(self, problem: Problem, account: Account, first: int, columns: Flags, halted: Flags) -> None:
        """`first` is the batch's first decision."""
        (objective, risks, limits), caps = restate(problem)
        self._account, self._first = account, first
        self._blanks = _Blanks(
            np.flatnonzero(columns),
            np.ascontiguousarray(halted),
            limits.lower[0].copy(),
            limits.upper[0].copy(),
            objective.impact,
            np.array(list(caps), dtype=np.int64),
            np.array([cap.most for cap in caps.values()], dtype=float),
            np.array([cap.reinvests for cap in caps.values()], dtype=bool),
        )
        self._batch = Batch(objective._replace(impact=objective.impact[:1].copy()), risks, limits)
        rows, weights = limits.linear.shape[1:]
        self._room = _Room(np.zeros(len(columns)), np.zeros(weights), np.zeros(rows), make_scratch(risks, limits))
        self.gaps = np.full(problem.count, np.inf)

    def go(self, start: int, targets: Floats) -> int:
        """From that index of the batch to the first that gets no certificate, or to its end. Gives where it stopped."""
        stated = self._batch, self._blanks, self._room
        return _follow(kernel_address(), *stated, self._account, self._first, start, targets, self.gaps)


@compiled_inner
def _follow(
    kernel: int,
    batch: Batch,
    blanks: _Blanks,
    room: _Room,
    account: Account,
    first: int,
    start: int,
    targets: Floats,
    gaps: Floats,
) -> int:
    """From decision `start` on: bring the book to each date, fill in its holdings, and solve."""
    x, columns = room.x, blanks.columns
    for index in range(start, len(gaps)):
        invested = reach(account, first + index, room.held)
        objective, risks, limits = pick(batch, index)
        impact, growth = blanks.impact[index % len(blanks.impact)], math.sqrt(account.book.status[WEALTH])
        total = 0.0
        for j in range(len(columns)):
            held = objective.held[j] = room.held[columns[j]]
            # Few weights trade, and those that were on a bound mostly go back to it.
            was_on_bound = invested and index > start and (x[j] == blanks.lower[j] or x[j] == blanks.upper[j])
            x[j] = x[j] if was_on_bound else held
            total += held
            objective.impact[j] = growth * impact[j]
            limits.lower[j] = held if blanks.halted[index, j] else blanks.lower[j]
            limits.upper[j] = held if blanks.halted[index, j] else blanks.upper[j]
        for cap in range(len(blanks.capped_rows)):
            allowed = blanks.most_traded[cap] + blanks.reinvests[cap] * abs(1.0 - total)
            limits.high[blanks.capped_rows[cap]] = allowed if invested else np.inf

        gaps[index] = call_kernel(kernel, (objective, risks, limits, x, room.prices, room.scratch))
        if not gaps[index] < np.inf:
            for j in range(len(x)):
                x[j] = 0.0
            return index
        target = targets[index]
        for j in range(len(target)):
            target[j] = 0.0
        for j in range(len(columns)):
            target[columns[j]] = x[j]
        place(account.tape, account.rules, account.book, target)
    return len(gaps)
