"""Replicates that only reweight the scenarios of a shortfall, so that their problem is stated once."""

from collections.abc import Iterator

import numpy as np

from robustsim.arrays import Floats
from robustsim.errors import SolveError
from robustsim.evidence import Evidence
from robustsim.mandate.costs import Tariff
from robustsim.models.base import Optimiser
from robustsim.problems.problem import Problem
from robustsim.problems.terms import Expression, Shortfall
from robustsim.simulate.streams import Purpose, stream
from robustsim.solvers.shortfall import ShortfallSolver
from robustsim.solvers.shortfall_resamples import Resamples
from robustsim.solvers.solver import MAX_GAP
from robustsim.studies.measures.portfolio import mean_and_volatility
from robustsim.trading.decider import Decider


def reweighted_optima(
    decider: Decider, base: Evidence, held: Floats | None, tariff: Tariff | None, items: range, seed: int, alpha: float
) -> Iterator[tuple[int, Floats, tuple[float, ...]]]:
    """Those replicates that get a certificate: the number, the weights, and the objective with the `MEASURES`."""
    if (problem := _shared_problem(decider, base, held, tariff)) is None:
        return
    (optimum,), (gap,) = ShortfallSolver().solve(problem)
    if not gap <= MAX_GAP:
        return
    risk, others = problem.objective.terms[0], Expression(problem.objective.terms[1:])
    assert isinstance(risk, Shortfall)
    resamples, count, gaps = Resamples(problem, optimum), len(risk.laws[0].returns), []
    for item in items:
        resamples.draw(stream(seed, Purpose.RESAMPLE, item).integers(count, size=count))
        (x,), (gap,) = resamples.solve()
        if gap <= MAX_GAP:
            own = resamples.tail(x, risk.alpha)
            reported = own if alpha == risk.alpha else resamples.tail(x, alpha)
            objective = risk.scale[0] * own.cvar + others.value(0, x)
            gaps.append(gap)
            yield item, x, (objective, *mean_and_volatility(base.sample_moments, 0, x), reported.var, reported.cvar)
    decider.tally.certify(np.array(gaps))


def _shared_problem(decider: Decider, base: Evidence, held: Floats | None, tariff: Tariff | None) -> Problem | None:
    """The problem on the scenarios as they are, if nothing but its first term can read them."""
    model = decider.strategy.model
    if not isinstance(model, Optimiser) or not model.rolls or decider.strategy.solves_slowly:
        return None
    try:
        question = decider.question(base, held, tariff=tariff)
        goal = model.goal_for(question)
        problem = model.problem(question, goal)
    except SolveError:
        return None  # each replicate will say why
    risk = problem.objective.terms[0]
    if not (isinstance(risk, Shortfall) and risk.laws == base.scenario_sets and ShortfallSolver.takes(problem)):
        return None
    if goal.warning:
        decider.tally.warnings[goal.warning] = None
    return problem if problem.is_fully_invested else None
