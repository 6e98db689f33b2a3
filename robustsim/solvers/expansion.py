"""The fast path for smooth risks over scenarios: Newton's method, with the kernels for moments taking each step.

A step minimises the risk's quadratic expansion at x, with the rest of the problem as it is. The kernel certifies its
answer y from the expansion's gradient there. The risk's own gradient differs from that by some e, which adds at most
`|e'(y - z)|` to the gap, for any allowed z.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from robustsim.arrays import Floats
from robustsim.problems.problem import Problem
from robustsim.problems.scenario_terms import SmoothRisk
from robustsim.problems.terms import Expression, Linear, Variance

_MOST_STEPS = 60
_MOST_HALVINGS = 30
_AIM = 5e-10
_ROUNDING = 1e-12

Quadratic = Callable[[Problem], tuple[Floats, Floats]]
"""Gives the weights and relative gaps of a problem in moments."""


class ExpansionSolver:
    """Keeps the last optimum as the next start."""

    def __init__(self, quadratic: Quadratic) -> None:
        self._quadratic = quadratic
        self._starts: dict[tuple[str, ...], Floats] = {}

    @staticmethod
    def takes(problem: Problem) -> bool:
        return isinstance(next(iter(problem.objective.terms), None), SmoothRisk)

    def solve(self, problem: Problem) -> tuple[Floats, Floats]:
        """Weights, and a bound on their relative error that is infinite if there is no certificate."""
        risk, rest = problem.objective.terms[0], Expression(problem.objective.terms[1:])
        assert isinstance(risk, SmoothRisk)
        assets, scale = len(problem.assets), risk.scale[0]
        x = self._starts.get(problem.assets, np.full(assets, 1 / assets))
        widths, slope = problem.tightest_upper() - problem.lower, risk.slope(x)
        for _ in range(_MOST_STEPS):
            if not np.isfinite(slope.gradient).all():
                break
            root = risk.curvature_root(x)
            hessian = root.T @ root
            at_zero = slope.gradient - hessian @ x
            # In a ratio's search the slopes cancel. A constant keeps the risk's size, which the gap is relative to.
            level = max(slope.value - x @ hessian @ x / 2, 0.0) if problem.budget.low == problem.budget.high else 0.0
            parts = Variance(risk.scale / 2, hessian[None]), Linear(risk.scale, at_zero[None] + level)
            expansion = Expression((*parts, *rest.terms))
            (y,), (gap,) = self._quadratic(replace(problem, objective=expansion))
            if not gap < np.inf:
                break
            reached = risk.slope(y)
            error = scale * np.abs(reached.gradient - at_zero - hessian @ y) @ widths
            if error < _AIM * (size := expansion.size(0, y)):
                self._starts = {problem.assets: y}
                return y[None], np.array([gap + error / size])

            highest = scale * slope.value + rest.value(0, x) + _ROUNDING * size
            for _ in range(_MOST_HALVINGS):
                is_smooth = np.isfinite(reached.gradient).all()
                if is_smooth and (scale * reached.value + rest.value(0, y) <= highest or not _meets_all(problem, x)):
                    break
                y = (x + y) / 2
                reached = risk.slope(y)
            else:
                break
            x, slope = y, reached
        return x[None], np.array([np.inf])


def _meets_all(problem: Problem, x: Floats) -> bool:
    """A start that does not may be better than the optimum, so a step from it need not descend."""
    target = problem.target
    on_target = target is None or target.expression.value(0, x) <= target.bound + _ROUNDING
    return on_target and problem.allows(0, x, 1e-9)
