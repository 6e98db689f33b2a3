"""Minimum shortfall on many resamples of one set of scenarios.

Their optima lie near that of the set itself, so few scenarios ever reach their tails. Those are the core, and the
simplex method sees no others. The rest are proved out of each tail with no product: between the weights x0 and x, the
loss on returns r rises by at most `|r| |x - x0|`.
"""

import numpy as np

from robustsim.arrays import Floats, Ints, read_only
from robustsim.jit import compiled
from robustsim.metrics.tail import ScenarioSet, Tail
from robustsim.problems.problem import Problem
from robustsim.problems.terms import Shortfall
from robustsim.solvers.hinge_program import HingeProgram
from robustsim.solvers.hinges import dot
from robustsim.solvers.shortfall import MOST_ROUNDS, minimise_shortfall

_CORE_TAILS, _CORE_PER_ASSET = 4, 20  # the size of the core
_USUAL_DISTANCE = 0.1  # between optima. It ranks the scenarios; a longer one only takes more checking


class Resamples:
    """`draw` a resample, then ask for its optimum and for tails. No answer depends on an earlier resample."""

    def __init__(self, problem: Problem, optimum: Floats) -> None:
        """For a problem that `ShortfallSolver` takes."""
        risk = problem.objective.terms[0]
        assert isinstance(risk, Shortfall)
        returns, self._alpha, self._optimum = risk.laws[0].returns, risk.alpha, optimum.copy()
        self._program = HingeProgram(problem, returns)
        losses, lengths = returns @ -optimum, np.sqrt(np.einsum("ij,ij->i", returns, returns))
        self._order = np.argsort(-(losses + _USUAL_DISTANCE * lengths), kind="stable")
        self._returns, losses, lengths = read_only(returns[self._order]), losses[self._order], lengths[self._order]
        self._screen = np.column_stack([losses, lengths, np.maximum.accumulate(lengths[::-1])[::-1]])
        """Per scenario: its loss at the optimum, its length, and the most length from it on."""
        self._core = min(int(_CORE_TAILS * risk.alpha * len(returns)) + _CORE_PER_ASSET * len(optimum), len(returns))
        self._counts, self._core_chances = np.empty(len(returns), np.int32), np.empty(self._core)
        self._core_law = ScenarioSet(self._returns[: self._core], self._core_chances)

    def draw(self, rows: Ints) -> None:
        """As many rows as there are scenarios."""
        _count(rows, self._order, self._counts, self._core_chances)

    def solve(self) -> tuple[Floats, Floats]:
        """The weights as a batch of one, and the bound on their relative error."""
        z, gap = self._program.point(self._optimum, 0.0), np.inf
        if self._core_chances.sum() > self._alpha:
            gap = self._minimise(self._core_law, z)
        if not (gap < np.inf and self._rest_is_below(z[: len(self._optimum)], z[-1] * self._program.unit)):
            gap = self._minimise(self._whole_law(), z)
        return self._program.verdict(z, gap)

    def tail(self, weights: Floats, alpha: float) -> Tail:
        if self._core_chances.sum() > 1.001 * alpha:
            tail = self._core_law.tail(weights, alpha)
            if self._rest_is_below(weights, tail.var):
                return tail
        return self._whole_law().tail(weights, alpha)

    def _whole_law(self) -> ScenarioSet:
        return ScenarioSet(self._returns, self._counts[self._order] / len(self._counts))

    def _minimise(self, law: ScenarioSet, z: Floats) -> float:
        scenarios, guess = (law.returns, law.probabilities, len(self._counts)), z[: len(self._optimum)].copy()
        return minimise_shortfall(self._program.statement, *scenarios, self._alpha, guess, z, MOST_ROUNDS)

    def _rest_is_below(self, weights: Floats, level: float) -> bool:
        ranked = self._returns, self._screen, self._order
        return _is_below(*ranked, self._counts, self._core, self._optimum, weights, level)


@compiled
def _count(rows: Ints, order: Ints, counts: np.ndarray, core_chances: Floats) -> None:
    """How often a resample drew each scenario, and from that the probabilities of the first in `order`."""
    for row in range(len(counts)):
        counts[row] = 0
    for row in rows:
        counts[np.uint64(row)] += 1
    for place in range(len(core_chances)):
        core_chances[place] = counts[order[place]] / len(rows)


@compiled
def _is_below(
    returns: Floats,
    screen: Floats,
    order: Ints,
    counts: np.ndarray,
    first: int,
    reference: Floats,
    weights: Floats,
    level: float,
) -> bool:
    """Whether no scenario that was drawn, from place `first` on, loses more than `level`."""
    square = 0.0
    for j in range(len(weights)):
        square += (weights[j] - reference[j]) ** 2
    distance = np.sqrt(square) + 1e-12  # for the rounding of the losses
    for place in range(first, len(screen)):
        loss, length, longest = screen[place, 0], screen[place, 1], screen[place, 2]
        if loss + _USUAL_DISTANCE * length + max(distance - _USUAL_DISTANCE, 0.0) * longest <= level:
            break  # which holds for all that rank lower too
        is_proved = loss + distance * length <= level
        if not is_proved and counts[order[place]] and not -dot(returns[place], weights, len(weights)) <= level:
            return False
    return True
