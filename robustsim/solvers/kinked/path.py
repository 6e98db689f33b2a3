"""The fast path for moment models under any limit, cost or budget."""

import numpy as np

from robustsim.arrays import Flags, Floats
from robustsim.problems.problem import Problem
from robustsim.solvers.kinked.batch import solve_stacked
from robustsim.solvers.kinked.statement import fits, restate


class KinkedSolver:
    """Starts at the holdings, since few weights trade. With none, it starts at the last optimum."""

    def __init__(self) -> None:
        self._assets: tuple[str, ...] = ()
        self._last = np.empty(0)

    @staticmethod
    def takes(problem: Problem) -> bool:
        return fits(problem)

    def solve(self, problem: Problem, wanted: Flags | None = None) -> tuple[Floats, Floats]:
        """Weights, and a bound on each one's relative error: infinite if it has none, or is not `wanted`."""
        batch = restate(problem).batch
        held = batch.objective.held[0]
        if problem.assets != self._assets or len(held) != len(self._last):
            self._assets, self._last = problem.assets, np.zeros(len(held))
        wanted = np.ones(problem.count, dtype=bool) if wanted is None else wanted
        weights, gaps, _ = solve_stacked(batch, None if held.any() else self._last, wanted)
        if len(solved := np.flatnonzero(gaps < np.inf)):
            self._last = weights[solved[-1]].copy()
        return weights[:, : len(problem.assets)], gaps
