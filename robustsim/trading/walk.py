"""Making a schedule's decisions in order, for strategies that share their evidence."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from robustsim.arrays import Flags, Floats
from robustsim.errors import InfeasibleError, SolveError
from robustsim.evidence import Evidence
from robustsim.mandate.costs import Tariff
from robustsim.models.base import Decisions, Optimiser, Rule
from robustsim.problems.problem import Problem
from robustsim.solvers.kinked.statement import fits
from robustsim.solvers.solver import Tally
from robustsim.trading.account import Account, order_all
from robustsim.trading.compiled_walk import CompiledWalk, walks_compiled
from robustsim.trading.decider import Decider
from robustsim.trading.schedule import Schedule
from robustsim.trading.shortfall_walk import ShortfallWalk
from robustsim.trading.strategy import Strategy

_PINNED = "Where assets with no quote left no way to meet the constraints, nothing was traded."


@dataclass(eq=False)
class Orders:
    targets: Floats
    """A row of weights per decision, NaN where it failed."""
    tally: Tally
    errors: dict[int, SolveError] = field(default_factory=dict)
    state: Floats | None = None
    """What the next part goes on from, if it depends on this one. Empty once a failure has ended the run."""


def _is_unconstrained_rule(strategy: Strategy) -> bool:
    return isinstance(strategy.model.base_model, Rule) and not strategy.constraints


def depends_on_holdings(schedule: Schedule, strategy: Strategy) -> Flags:
    """Per decision: whether it must wait for the ones before it."""
    if strategy.needs_holdings or schedule.lag or _is_unconstrained_rule(strategy) or schedule.data.quoted.all():
        return np.full(len(schedule.rows), strategy.needs_holdings)
    return np.asarray(schedule.halted().any(axis=1))


def walk(
    schedule: Schedule,
    deciders: Sequence[Decider],
    part: range,
    seed: int,
    stop_on_failure: bool,
    states: Sequence[Floats | None] = (),
    per_path: int | None = None,
) -> list[Orders]:
    """Each strategy's orders for that part.

    One that depends on its holdings needs the state that it was left in, unless the part begins a history. The
    schedule may hold many histories end to end, each of `per_path` decisions.
    """
    leader = deciders[0].strategy
    walkers = [
        _Walker(schedule, decider, part, stop_on_failure, state, per_path or len(schedule.rows))
        for decider, state in zip(deciders, states or [None] * len(deciders), strict=True)
    ]
    for batch, columns in schedule.batches(part, singly=not (schedule.batched and (leader.batched or leader.rolls))):
        if not (going := [walker for walker in walkers if not walker.has_stopped]):
            break
        try:
            if not columns.any():
                raise InfeasibleError(f"nothing can be held: {schedule.requirement}")
            evidence = schedule.evidence(leader, seed, batch, columns)
        except SolveError as error:
            for walker in going:
                walker.fail(batch, error)
            continue
        for walker in going:
            walker.decide(evidence, batch, columns)
    return [walker.finish() for walker in walkers]


class _Walker:
    """One strategy's way through a part. It keeps an account only if some decision reads it."""

    def __init__(
        self, schedule: Schedule, decider: Decider, part: range, stops: bool, state: Floats | None, per_path: int
    ) -> None:
        self._schedule, self._decider, self._part, self._stops = schedule, decider, part, stops
        self._orders = Orders(np.full((len(part), len(schedule.data.assets)), np.nan), decider.tally)
        self._dependent = depends_on_holdings(schedule, decider.strategy)
        self._had_stopped = state is not None and not len(state)
        self._account = None
        if self._dependent.any() and not self._had_stopped:
            self._account = Account.of(schedule, decider.strategy, per_path, state)

    @property
    def has_stopped(self) -> bool:
        return self._had_stopped or (self._stops and bool(self._orders.errors))

    def finish(self) -> Orders:
        if self._dependent.any():
            self._orders.state = np.empty(0) if self._account is None or self.has_stopped else self._account.state()
        return self._orders

    def fail(self, batch: range, error: SolveError) -> None:
        self._orders.errors |= dict.fromkeys(batch, error)
        self._orders.tally.counts["failed"] += len(batch)
        self._order(batch)

    def decide(self, evidence: Evidence, batch: range, columns: Flags) -> None:
        strategy = self._decider.strategy
        has_loop = walks_compiled(strategy) and (strategy.batched or len(batch) > 1)
        if has_loop and self._decide_compiled(evidence, batch, columns):
            return
        alone = self._dependent[batch.start : batch.stop] | (not strategy.batched)
        edges = [0, *(np.flatnonzero(alone[1:] | alone[:-1]) + 1).tolist(), len(batch)]
        for start, stop in pairwise(edges):
            if not self.has_stopped:
                self._decide_plainly(evidence.part(start, stop), batch[start:stop], columns)

    def _decide_compiled(self, evidence: Evidence, batch: range, columns: Flags) -> bool:
        """False, with nothing decided, if the kernel cannot take these problems."""
        model, tally = self._decider.strategy.model, self._orders.tally
        assert isinstance(model, Optimiser)
        try:
            question = self._decider.question(
                evidence, np.zeros(len(evidence.assets)), None, self._tariff(batch, columns)
            )
            goal = model.goal_for(question)
            problem = model.problem(question, goal)
        except SolveError:
            return False  # it may be the fault of one date alone
        if goal.remark or (loop := self._loop(problem, batch, columns)) is None:
            return False

        targets, start = self._targets(batch), 0
        while not self.has_stopped and (start := loop.go(start, targets) + 1) <= len(batch):
            self._decide_plainly(evidence.part(start - 1, start), batch[start - 1 : start], columns)
        certified = loop.gaps < np.inf
        tally.certify(loop.gaps[certified])
        tally.warnings |= dict.fromkeys(model.cautions(goal, problem, targets[certified]))
        return True

    def _loop(self, problem: Problem, batch: range, columns: Flags) -> CompiledWalk | ShortfallWalk | None:
        strategy, halted = self._decider.strategy, self._halted(batch, columns)
        account = self._account or Account.of(self._schedule, strategy, len(self._schedule.rows))
        if strategy.rolls:
            return ShortfallWalk.of(problem, account, batch.start, columns, halted, self._account is not None)
        return CompiledWalk(problem, account, batch.start, columns, halted) if fits(problem) else None

    def _decide_plainly(self, evidence: Evidence, batch: range, columns: Flags) -> None:
        """A single decision that reads the holdings, or any number that do not."""
        if self._account is None or not self._dependent[batch.start]:
            self._record(self._decider.decide(evidence), batch, columns, pinned=False)
        else:
            held, wealth = self._account.before(batch.start)
            halted, tariff = self._halted(batch, columns)[0], self._tariff(batch, columns, wealth)
            if _is_unconstrained_rule(self._decider.strategy):  # the ledger fills its order around a halt
                halted = np.zeros_like(halted)
            decisions = self._decider.decide(evidence, None if held is None else held[columns], halted, tariff)
            self._record(decisions, batch, columns, pinned=bool(halted.any()))
        self._order(batch)

    def _halted(self, batch: range, columns: Flags) -> Flags:
        rows = self._schedule.rows[batch.start : batch.stop]
        return np.asarray(~self._schedule.data.quoted[rows][:, columns] & self._schedule.pins)

    def _tariff(self, batch: range, columns: Flags, wealth: float = 1.0) -> Tariff | None:
        """With a row per decision."""
        if not any(each.sees_charges for each in self._decider.strategy.constraints):
            return None
        return self._schedule.costs.at(self._schedule.rows[batch.start : batch.stop], wealth, columns)

    def _targets(self, batch: range) -> Floats:
        return self._orders.targets[batch.start - self._part.start : batch.stop - self._part.start]

    def _order(self, batch: range) -> None:
        if self._account is not None:
            order_all(self._account, batch.start, self._targets(batch), np.empty(len(self._account.start)))

    def _record(self, decisions: Decisions, batch: range, columns: Flags, pinned: bool) -> None:
        targets = self._targets(batch)
        targets[:] = 0
        targets[:, slice(None) if columns.all() else columns] = decisions.weights
        for index, error in decisions.errors.items():
            targets[index] = np.nan
            if pinned and isinstance(error, InfeasibleError):
                self._orders.tally.warnings[_PINNED] = None
            else:
                self._orders.errors[batch[index]] = error
