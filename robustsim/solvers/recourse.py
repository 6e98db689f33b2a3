"""The fast path for last-stage tree problems: Newton's method on many at once, with the Frank-Wolfe gap.

With the worst probabilities worked out exactly, such a problem is a convex function of the weights alone. Each
Newton step is a small quadratic program, which the smooth kernel solves.
"""

from dataclasses import dataclass, replace

import numpy as np

from robustsim.arrays import Floats, Ints
from robustsim.problems import terms
from robustsim.problems.problem import Problem
from robustsim.problems.tree import Disutility, StageSets, worst_probabilities
from robustsim.solvers.corners import cheapest_corner
from robustsim.solvers.smooth import SmoothSolver

_AIM = 1e-10
_MOST_STEPS = 30
_DAMPING = 1e-7  # keeps each step's program strictly convex where the disutility is flat


@dataclass(frozen=True, eq=False)
class LastStages:
    """Axes: problem, child, asset."""

    returns: Floats
    probabilities: Floats
    wealth: Floats
    sets: StageSets
    loss: Disutility

    def only(self, rows: Ints) -> LastStages:
        return replace(
            self, returns=self.returns[rows], probabilities=self.probabilities[rows], wealth=self.wealth[rows]
        )

    def value(self, x: Floats) -> Floats:
        losses = self.loss(self._final_wealth(x))
        chances = worst_probabilities(self.probabilities, losses, self.sets.theta).chances
        return np.asarray(np.sum(chances * losses, axis=1))

    def expand(self, x: Floats) -> tuple[Floats, Floats, Floats]:
        """The value, a subgradient and the Hessian."""
        spread = self.sets.shape @ self.sets.shape.T
        risk = np.linalg.norm(x @ self.sets.shape, axis=1)
        per_risk = np.where(risk > 1e-12, 1 / np.maximum(risk, 1e-12), 0.0)[:, None]
        pull = x @ spread * per_risk
        rates = self.wealth[:, None, None] * (self.returns - pull[:, None])  # of final wealth in the weights
        losses, slopes, curvatures = self.loss.derivatives(self._final_wealth(x))
        chances, support, tilt = worst_probabilities(self.probabilities, losses, self.sets.theta)

        hessian = _gram(rates, chances * curvatures)
        bend = -np.sum(chances * slopes, axis=1, keepdims=True) * self.wealth[:, None] * per_risk
        hessian += bend[..., None] * (spread - pull[:, :, None] * pull[:, None])
        # The worst probabilities turn with the losses, except along the losses themselves.
        moves = slopes[..., None] * rates
        shares = support / support.sum(axis=1, keepdims=True)
        turning = support[..., None] * (moves - shares[:, None] @ moves)
        along = support * (losses - np.sum(shares * losses, axis=1, keepdims=True))
        along /= np.maximum(np.linalg.norm(along, axis=1, keepdims=True), 1e-300)
        turning -= along[..., None] * (along[:, None] @ turning)
        hessian += _gram(turning, tilt[:, None])
        return np.sum(chances * losses, axis=1), (chances[:, None] @ moves)[:, 0], hessian

    def _final_wealth(self, x: Floats) -> Floats:
        growth = (self.returns @ x[..., None])[..., 0] - np.linalg.norm(x @ self.sets.shape, axis=1, keepdims=True)
        return np.asarray(self.wealth[:, None] * growth)


def _gram(rows: Floats, weights: Floats) -> Floats:
    return np.asarray((rows * weights[..., None]).swapaxes(1, 2) @ rows)


def solve_last_stages(problems: LastStages, region: Problem) -> tuple[Floats, Floats]:
    """Weights, and a bound on each one's relative error that is infinite where there is no certificate."""
    lower, upper = region.lower, region.tightest_upper()
    even = lower + (upper - lower) * (1 - lower.sum()) / max((upper - lower).sum(), 1e-300)
    weights, gaps = np.tile(even, (len(problems.wealth), 1)), np.full(len(problems.wealth), np.inf)
    open_rows = np.flatnonzero(np.isfinite(problems.value(weights)))
    for _ in range(_MOST_STEPS if problems.loss.kind != "linear_shortfall" else 0):
        x = weights[open_rows]
        value, gradient, hessian = problems.only(open_rows).expand(x)
        gradient -= gradient.mean(axis=1, keepdims=True)  # along the budget, nothing can move
        size = np.maximum(np.abs(value) + np.abs(gradient).max(axis=1), 1e-12)
        gaps[open_rows] = np.sum(gradient * (x - cheapest_corner(gradient, lower, upper)), axis=1) / size
        going = gaps[open_rows] > _AIM
        open_rows, x, value, size = open_rows[going], x[going], value[going], size[going]
        if not len(open_rows):
            break
        step = _newton_points(x, gradient[going] / size[:, None], hessian[going] / size[:, None, None], region) - x
        pending = np.arange(len(x))
        for _ in range(30):
            trial = problems.only(open_rows[pending]).value(x[pending] + step[pending])
            pending = pending[~(trial <= value[pending] + 1e-14 * size[pending])]
            if not len(pending):
                break
            step[pending] /= 2
        step[pending] = 0
        weights[open_rows], gaps[open_rows] = np.clip(x + step, lower, upper), np.inf
        open_rows = np.delete(open_rows, pending)
    if region.limits:  # which the steps left out
        gaps[[not region.keeps_limits(0, x, 1e-12) for x in weights]] = np.inf
    return weights, gaps


def _newton_points(x: Floats, gradient: Floats, hessian: Floats, region: Problem) -> Floats:
    centring = np.eye(x.shape[1]) - 1 / x.shape[1]  # drops the large curvature across the budget
    hessian = centring @ hessian @ centring
    hessian += _DAMPING * (1 + np.trace(hessian, axis1=1, axis2=2))[:, None, None] * np.eye(x.shape[1])
    model = terms.variance(hessian / 2) + terms.linear(gradient - (hessian @ x[..., None])[..., 0])
    return SmoothSolver().solve(Problem(len(x), region.assets, model, region.lower, region.upper))[0]
