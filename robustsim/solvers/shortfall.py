"""The fast path for expected shortfall: the simplex method for hinges, on a working set of tail scenarios.

One product prices the other scenarios, and any that reach the tail join the set. Assets need no such set, since the
method only does algebra on those that lie between their bounds and kinks.
"""

import numpy as np

from robustsim.arrays import Floats, Ints
from robustsim.jit import allocating_part, compiled
from robustsim.metrics.tail import ScenarioSet, losses_of, worst_rows
from robustsim.problems.problem import Problem
from robustsim.problems.terms import Shortfall
from robustsim.solvers.hinge_program import HingeProgram
from robustsim.solvers.hinge_solve import Statement, assemble, settle, vacant_cuts

MOST_ROUNDS = 60
_THINNING = 8
_MARGIN = 1.6  # the first working set holds this many tails
_ROUNDING = 1e-15  # of a loss of about 1


class ShortfallSolver:
    """Keeps the last optimum as the next start."""

    def __init__(self) -> None:
        self._assets: tuple[str, ...] = ()
        self._last = np.empty(0)

    @staticmethod
    def takes(problem: Problem) -> bool:
        first = next(iter(problem.objective.terms), None)
        return isinstance(first, Shortfall) and len(first.laws) == 1 and HingeProgram.takes(problem)

    def solve(self, problem: Problem) -> tuple[Floats, Floats]:
        """Weights, and a bound on their relative error that is infinite if there is no certificate."""
        risk = problem.objective.terms[0]
        assert isinstance(risk, Shortfall)
        (law,), program = risk.laws, HingeProgram(problem, risk.laws[0].returns)
        if program.held is not None and np.count_nonzero(program.held):  # trading has a price, so few weights will move
            start = guess = program.held
        elif problem.assets == self._assets:
            start = guess = self._last
        else:
            start, guess = _cold_start(program, law, risk.alpha)
        weights, gaps = program.verdict(*_solve(program, law, risk.alpha, start, guess))
        if gaps[0] < np.inf:
            self._assets, self._last = problem.assets, weights[0].copy()
        return weights, gaps


def _cold_start(program: HingeProgram, law: ScenarioSet, alpha: float) -> tuple[Floats, Floats]:
    """Weights to start from, and weights whose tail is like the optimum's.

    Those are no weights and even ones, or for a large tail, the optimum of every few scenarios.
    """
    assets, chances = law.returns.shape[1], law.probabilities[::_THINNING]
    if alpha * len(chances) <= min(assets, 50) or not chances.any():
        return np.zeros(assets), np.full(assets, 1 / assets)
    thinned = ScenarioSet(np.ascontiguousarray(law.returns[::_THINNING]), chances / chances.sum())
    x = np.nan_to_num(_solve(program, thinned, alpha, *_cold_start(program, thinned, alpha))[0][:assets])
    return x, x


def _solve(program: HingeProgram, law: ScenarioSet, alpha: float, start: Floats, guess: Floats) -> tuple[Floats, float]:
    z, scenarios = program.point(start, 0.0), law.for_kernels()
    return z, minimise_shortfall(program.statement, *scenarios, len(law.returns), alpha, guess.copy(), z, MOST_ROUNDS)


@compiled
def minimise_shortfall(
    statement: Statement,
    returns: Floats,
    chances: Floats,
    out_of: int,
    alpha: float,
    guess: Floats,
    z: Floats,
    rounds: int,
) -> float:
    """Move z to the optimum, and bound its relative error. The scenarios may be a part, `out_of` a larger number."""
    count, assets = returns.shape
    working, shares, cuts = np.empty(count, np.int64), np.empty(count), vacant_cuts(statement)
    losses, used, rough = losses_of(returns, guess), 0, rounds > 1
    wanted = _MARGIN * alpha + 3 * min(assets, 50) / out_of
    z[-1] = losses[worst_rows(losses, chances, alpha)[0]] / statement.unit
    for _ in range(rounds):
        if wanted:
            for row in worst_rows(losses, chances, wanted):
                if losses[row] > -np.inf:
                    working[used], shares[used], used = row, chances[row] / alpha, used + 1
        gap = settle(statement, assemble(statement, cuts, returns, working[:used], shares), cuts, z, rough)
        if gap == np.inf:
            break
        losses = losses_of(returns, z[:assets])
        missed, covered = _missed(losses, chances, working[:used], (z[-1] + _ROUNDING) * statement.unit)
        if not missed and not np.isnan(gap):
            return gap
        # The scenarios that reached the tail join, and as many again, as those are likely to be next.
        wanted, rough = min(2 * missed + 10 / out_of, covered) if missed else 0.0, rough and missed > 0
    return np.inf


@allocating_part
def _missed(losses: Floats, chances: Floats, working: Ints, threshold: float) -> tuple[float, float]:
    """The chance of a loss past the threshold outside the working set, and that set's. Strikes out its losses."""
    missed, covered = 0.0, 0.0
    for row in working:
        losses[row], covered = -np.inf, covered + chances[row]
    for row in range(len(losses)):
        if not losses[row] <= threshold:
            missed += chances[row]
    return missed, covered
