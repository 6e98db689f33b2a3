"""The general path on the worst rows only, for large problems that the simplex method cannot take."""

from dataclasses import replace

import numpy as np

from robustsim.arrays import Floats
from robustsim.metrics.tail import ScenarioSet
from robustsim.problems.problem import Problem
from robustsim.problems.terms import Expression, Shortfall, Term
from robustsim.problems.worst_terms import WorstWithBreaks
from robustsim.solvers.conic import solve_conic

_WORTH_IT_ABOVE = 1000


def solve_on_tails(problem: Problem, index: int) -> Floats:
    """Leaving scenarios out can only lower the risk, so an optimum whose whole tail was in is the true one."""
    risk = next(iter(problem.objective.terms), None)
    if isinstance(risk, Shortfall) and max(len(law.returns) for law in risk.laws) > _WORTH_IT_ABOVE:
        return _solve_shortfall(problem, risk)
    if isinstance(risk, WorstWithBreaks) and risk.returns.size > _WORTH_IT_ABOVE:
        return _solve_protection(problem, risk)
    return solve_conic(problem, index)


def _solve_with(problem: Problem, risk: Term) -> Floats:
    return solve_conic(replace(problem, objective=Expression((risk, *problem.objective.terms[1:]))), 0)


def _solve_protection(problem: Problem, risk: WorstWithBreaks) -> Floats:
    x, kept = np.full(len(problem.assets), 1 / len(problem.assets)), np.empty(0, dtype=np.int64)
    while (worst := np.argsort(-risk.losses(x))[:25])[0] not in kept:
        kept = np.union1d(kept, worst)
        x = _solve_with(problem, replace(risk, returns=risk.returns[kept]))
    return x


def _solve_shortfall(problem: Problem, risk: Shortfall) -> Floats:
    assets = len(problem.assets)
    x, kept = np.full(assets, 1 / assets), [np.empty(0, dtype=np.int64) for _ in risk.laws]
    while True:
        kept = [
            np.union1d(rows, law.worst(law.returns @ -x, 1.5 * risk.alpha, 2 * assets))
            for rows, law in zip(kept, risk.laws, strict=True)
        ]
        laws = tuple(
            ScenarioSet(law.returns[rows], law.probabilities[rows]) for rows, law in zip(kept, risk.laws, strict=True)
        )
        x = _solve_with(problem, replace(risk, laws=laws))
        tails = [law.tail(x, risk.alpha) for law in risk.laws]
        if all(np.isin(tail.rows[tail.losses >= tail.var], rows).all() for tail, rows in zip(tails, kept, strict=True)):
            return x
