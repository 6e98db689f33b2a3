"""The highest ratio of a concave reward to a convex risk (Dinkelbach 1967).

At the best ratio q, no portfolio has `reward - q risk` above 0. Maximising that for the best ratio so far gives a
better one, and converges faster than linearly.
"""

from dataclasses import replace

import numpy as np

from robustsim.arrays import Floats
from robustsim.errors import NumericalError, SolveError
from robustsim.factored import dense
from robustsim.problems.problem import Problem
from robustsim.problems.terms import AbsoluteSum, Deviation, Expression, Linear
from robustsim.solvers.cone import best_ratio
from robustsim.solvers.solver import MAX_GAP, Solver

_MOST_PASSES = 50
_NO_RISK = 1e-6  # relative to the risk of even weights
_ROUNDING = 1e-12


class NoRewardError(SolveError):
    def __init__(self, best: float) -> None:
        super().__init__(best)
        self.best = best


def maximise_ratio(problem: Problem, risk: Expression, solver: Solver) -> tuple[Floats, dict[int, SolveError]]:
    """Weights and errors, as from `Solver.solve`. The problem's objective is minus the reward."""
    if solver.is_fast and (weights := _by_scaling(problem, risk, solver)) is not None:
        return weights, {}
    even = np.full(len(problem.assets), 1 / len(problem.assets))
    weights, ratios = np.full((problem.count, len(even)), np.nan), np.zeros(problem.count)
    rising = {index: _NO_RISK * risk.estimate_magnitude(index, len(even)) for index in range(problem.count)}
    errors: dict[int, SolveError] = {}
    for _ in range(_MOST_PASSES):
        found, failed = solver.solve(replace(problem, objective=risk.times(ratios.copy()) + problem.objective))
        for index, negligible in list(rising.items()):
            if index in failed:
                errors[index] = failed[index]
                continue
            x, before = found[index], ratios[index]
            reward, borne = -problem.objective.value(index, x), risk.value(index, x)
            is_rewarded = reward > MAX_GAP * problem.objective.size(index, np.abs(x) + even)
            if not is_rewarded and not before:
                errors[index] = NoRewardError(reward)
            elif is_rewarded and borne <= negligible:
                errors[index] = SolveError(
                    "some portfolio gains and has no risk on these rows, so the ratio has no maximum. Leave out a "
                    "riskless asset, or use more rows"
                )
            elif is_rewarded and reward >= (1 - MAX_GAP) * before * borne:
                weights[index], ratios[index] = x, reward / borne
            if ratios[index] <= (1 + MAX_GAP) * before:
                del rising[index]
        if not (rising := {index: each for index, each in rising.items() if index not in errors}):
            break
    errors |= dict.fromkeys(rising, NumericalError("the search for the best ratio did not settle"))
    weights[list(errors)] = np.nan
    return weights, errors


def _by_scaling(problem: Problem, risk: Expression, solver: Solver) -> Floats | None:
    """The best long-only portfolios with no other limit, if all are certified and keep the limits anyway."""
    (deviation, *others), total = risk.terms, problem.budget.high
    if others or not isinstance(deviation, Deviation) or problem.lower.min() < 0 or total <= 0:
        return None
    rewards = np.zeros((problem.count, len(problem.assets)))
    for term in problem.objective.terms:
        if isinstance(term, Linear):
            rewards -= term.scale[:, None] * term.coefficients
        elif isinstance(term, AbsoluteSum) and not term.centre.any():
            rewards -= term.scale[:, None] * term.weights
        else:
            return None
    shares, gaps = best_ratio(dense(deviation.matrix), rewards)
    weights = total * shares
    if not (gaps.max() <= MAX_GAP and np.all((weights >= problem.lower) & (weights <= problem.upper))):
        return None
    for limit in (*problem.limits, *([problem.target] if problem.target else [])):
        if not all(limit.is_satisfied(index, x, _ROUNDING) for index, x in enumerate(weights)):
            return None
    solver.tally.certify(gaps)
    return weights
