"""The unit of work, and the runs that go through it together."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from robustsim.arrays import Floats
from robustsim.config.cell import Cell
from robustsim.data.datasets import Dataset
from robustsim.studies.base import Piece, Plan, Study
from robustsim.trading.strategy import Strategy
from robustsim.user_random import use_run_seed


@dataclass(frozen=True, eq=False)
class Chunk:
    """One part of a study, for strategies that share their data and estimates."""

    study: Study
    data_key: str
    runs: tuple[str, ...]
    strategies: tuple[Strategy, ...]
    part: range
    seed: int
    states: Mapping[str, Floats | None] = field(default_factory=dict)
    """By run, what the part before left, if the plan is sequential."""

    def run(self, shared: Mapping[str, Dataset]) -> list[Piece]:
        states = [self.states.get(run) for run in self.runs]
        with use_run_seed(self.seed):
            return self.study.carry_on(shared[self.data_key], self.strategies, self.part, self.seed, states)


@dataclass(frozen=True, eq=False)
class Cohort:
    """Runs with one plan, which share their data and estimates."""

    cells: Mapping[str, Cell]
    data_key: str
    plan: Plan

    @property
    def leader(self) -> Cell:
        return next(iter(self.cells.values()))

    @property
    def solves(self) -> int:
        return len(self.cells) * sum(map(len, self.plan.parts)) * self.plan.solves_per_item

    @property
    def options(self) -> tuple[str, ...]:
        return tuple(settings.name for settings in self.leader.groups.values())

    @property
    def kind(self) -> object:
        """Equal for cohorts whose chunks are likely to take about as long."""
        # The parameters of a user's code may change its time at will. A run of one part has no other guide.
        own = next(iter(self.cells)) if self.leader.code and len(self.plan.parts) > 1 else self.leader.code
        return self.options, own, self.data_key, len(self.cells), len(self.plan.parts[0])

    def chunk(
        self, part: range, runs: Sequence[str] | None = None, states: Mapping[str, Floats | None] | None = None
    ) -> Chunk:
        """A run's piece does not depend on which others share the chunk."""
        runs = tuple(self.cells if runs is None else runs)
        strategies = tuple(self.cells[run].strategy for run in runs)
        return Chunk(self.leader.study, self.data_key, runs, strategies, part, self.leader.seed, states or {})
