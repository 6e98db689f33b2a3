"""The fast path for protection under structural breaks: cutting planes, each found by a sort."""

import numpy as np

from robustsim.arrays import Floats
from robustsim.problems.problem import Problem
from robustsim.problems.worst_terms import WorstWithBreaks
from robustsim.solvers.hinge_program import HingeProgram
from robustsim.solvers.hinge_solve import vacant_cuts

_MOST_ROUNDS = 2000
_SETTLED = 1e-12


class BreaksSolver:
    """Keeps the last optimum as the next start."""

    def __init__(self) -> None:
        self._starts: dict[tuple[str, ...], Floats] = {}

    @staticmethod
    def takes(problem: Problem) -> bool:
        return isinstance(next(iter(problem.objective.terms), None), WorstWithBreaks) and HingeProgram.takes(problem)

    def solve(self, problem: Problem) -> tuple[Floats, Floats]:
        """Weights, and a bound on their relative error: the cuts' own gap, plus what the true worst case adds."""
        risk, assets = problem.objective.terms[0], len(problem.assets)
        assert isinstance(risk, WorstWithBreaks)
        program = HingeProgram(problem, risk.returns)
        z = program.point(self._starts.get(problem.assets, np.full(assets, 1 / assets)), -np.inf)
        x, tangents = z[:assets], vacant_cuts(program.statement)  # x is a view, and moves with z
        cuts, idle, gap, rough = np.empty((0, assets)), np.empty(0), 0.0, True
        for _ in range(_MOST_ROUNDS):
            losses = risk.losses(x) / program.unit
            worst = np.argsort(-losses)[: 2 * assets + 10]
            if gap == np.inf or not np.isfinite(losses[worst[0]]):
                break
            missed = (losses[worst[0]] - z[-1]) / max(abs(losses[worst[0]]), 1.0)
            if missed <= _SETTLED and not np.isnan(gap):
                self._starts = {problem.assets: x.copy()}
                return program.verdict(z, gap + max(missed, 0.0))
            # Cuts that stay slack only slow the simplex method, and return if they are needed again.
            idle = np.where(-(cuts @ x) / program.unit < z[-1] - 1e-9, idle + 1, 0)
            fresh = risk.scenarios(x, worst[losses[worst] > z[-1] + _SETTLED])
            cuts, idle = np.vstack([cuts[idle < 6], fresh]), np.append(idle[idle < 6], np.zeros(len(fresh)))
            z[-1], rough = max(z[-1], losses[worst[-1]]) if len(fresh) else z[-1], rough and missed > _SETTLED
            gap = program.solve_on(cuts, np.full(len(cuts), 2.0), z, tangents, rough)
        return program.verdict(z, np.inf)
