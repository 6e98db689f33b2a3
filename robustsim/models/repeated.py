"""Decisions that take several solves."""

from collections.abc import Callable

from robustsim.models.base import Decisions
from robustsim.solvers.solver import Solver


def tallied_once(solver: Solver, decide: Callable[[], Decisions]) -> Decisions:
    with solver.steps() as steps:
        decisions = decide()
    solver.tally.add_once(steps, len(decisions.weights) - len(decisions.errors))
    return decisions
