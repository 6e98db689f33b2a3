"""Chooses the path for each solve: a fast answer with a certificate, or else the general path."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import ClassVar, Protocol

import numpy as np

from robustsim.arrays import Flags, Floats
from robustsim.errors import SolveError
from robustsim.problems.problem import Limit, Problem
from robustsim.settings import Settings
from robustsim.solvers.branching import UNPROVED, holdings_limit, search
from robustsim.solvers.breaks import BreaksSolver
from robustsim.solvers.kinked.path import KinkedSolver
from robustsim.solvers.pulse import beat
from robustsim.solvers.shortfall import ShortfallSolver
from robustsim.solvers.smooth import SmoothSolver


class Auto(Settings):
    """A certified fast path where one applies, and the general path for the rest."""

    group: ClassVar[str] = "solver"
    name: ClassVar[str] = "auto"


class Conic(Settings):
    """The general path for every solve."""

    group: ClassVar[str] = "solver"
    name: ClassVar[str] = "conic"


MAX_GAP = 1e-9
"""A fast answer counts if its certified error, relative to the size of the objective, is at most this."""


@dataclass
class Tally:
    """How decisions were reached."""

    counts: Counter[str] = field(default_factory=Counter)
    worst_gap: float = 0.0
    warnings: dict[str, None] = field(default_factory=dict)

    def add(self, other: Tally) -> None:
        self.counts.update(other.counts)
        self.worst_gap = max(self.worst_gap, other.worst_gap)
        self.warnings.update(other.warnings)

    def add_once(self, steps: Tally, made: int) -> None:
        """Add the solves behind `made` decisions, as one each: general while there were that many such solves."""
        general = min(steps.counts["general"], made)
        once = {"fast": 0, "direct": 0, "general": general, "retried": min(steps.counts["retried"], general)}
        once["fast" if steps.counts["fast"] else "direct"] = made - general
        self.add(replace(steps, counts=Counter(dict(steps.counts) | once)))

    def certify(self, gaps: Floats) -> Flags:
        """Which fast answers count; the others will be retried on the general path."""
        certified = gaps <= MAX_GAP
        self.counts.update(fast=int(certified.sum()), retried=int((~certified).sum()))
        self.worst_gap = float(gaps[certified].max(initial=self.worst_gap))
        beat()
        return certified

    def metrics(self) -> dict[str, float]:
        paths = {f"solves_{path}": self.counts[path] for path in ("fast", "general", "direct", "failed")}
        retried = self.counts["retried"]
        return {
            "solves": sum(paths.values()),
            **paths,
            "solves_retried": retried,
            "conflicts_relaxed": self.counts["relaxed"],
            "worst_gap": self.worst_gap,
        }


class FastPath(Protocol):
    def takes(self, problem: Problem) -> bool: ...

    def solve(self, problem: Problem) -> tuple[Floats, Floats]:
        """A row of weights per problem, and a bound on each one's relative error, infinite if it has none."""


class Solver:
    """Solves the problems of one strategy within one chunk, so warm starts never cross a chunk's border."""

    def __init__(self, choice: Auto | Conic, tally: Tally, own_paths: Sequence[FastPath] = ()) -> None:
        """`own_paths` are a model's, for terms of its own."""
        self.is_fast, self.tally = isinstance(choice, Auto), tally
        self._smooth, self._kinked = SmoothSolver(), KinkedSolver()
        paths: list[FastPath] = [self._smooth, ShortfallSolver(), BreaksSolver(), *own_paths, self._kinked]
        self._fast_paths = paths if self.is_fast else []
        self._limits_mostly_bind = False

    def solve(self, problem: Problem) -> tuple[Floats, dict[int, SolveError]]:
        """A row of weights per problem, and the errors of those that have none."""
        if limit := holdings_limit(problem):
            return self._search(problem, limit)
        weights = np.empty((problem.count, len(problem.assets)))
        certified = np.zeros(problem.count, dtype=bool)
        if fast := self._path_for(problem):
            weights, gaps = self._solve_on(fast, problem)
            certified = self.tally.certify(gaps)

        errors: dict[int, SolveError] = {}
        for index in np.flatnonzero(~certified).tolist():
            from robustsim.solvers.conic import solve_conic  # cvxpy takes a second to import
            from robustsim.solvers.tail_conic import solve_on_tails

            try:
                weights[index] = (solve_on_tails if self.is_fast else solve_conic)(problem, index)
                self.tally.counts["general"] += 1
            except SolveError as error:
                weights[index], errors[index] = np.nan, error
            beat()
        return weights, errors

    def solve_fast(self, problem: Problem) -> tuple[Floats, Floats]:
        """Weights and gaps from the fast paths alone, and uncounted. The gaps are infinite if none takes it."""
        if fast := self._path_for(problem):
            return self._solve_on(fast, problem)
        return np.full((problem.count, len(problem.assets)), np.nan), np.full(problem.count, np.inf)

    @contextmanager
    def steps(self) -> Iterator[Tally]:
        """Tally apart the solves that are only steps toward a decision."""
        outer, self.tally = self.tally, Tally()
        try:
            yield self.tally
        finally:
            self.tally = outer

    def _search(self, problem: Problem, limit: Limit) -> tuple[Floats, dict[int, SolveError]]:
        try:
            with self.steps() as steps:
                weights, gap = search(problem, limit, self.solve)
        except SolveError as error:
            return np.full((1, len(problem.assets)), np.nan), {0: error}
        if gap > MAX_GAP:
            steps.worst_gap, steps.warnings[UNPROVED] = gap, None
        self.tally.add_once(steps, 1)
        return weights[None], {}

    def _path_for(self, problem: Problem) -> FastPath | None:
        return next((path for path in self._fast_paths if path.takes(problem)), None)

    def _solve_on(self, fast: FastPath, problem: Problem) -> tuple[Floats, Floats]:
        """The smooth path leaves limits out. It is the quicker where none binds, and needs no long compilation."""
        if fast is not self._smooth or not problem.limits or not self._kinked.takes(problem):
            return fast.solve(problem)
        if self._limits_mostly_bind:
            return self._kinked.solve(problem)
        weights, gaps = fast.solve(problem)
        if (left := ~(gaps <= MAX_GAP)).any():
            weights[left], gaps[left] = (each[left] for each in self._kinked.solve(problem, left))
            self._limits_mostly_bind = bool(left.mean() > 0.5)
        return weights, gaps
