"""Long-only portfolios that do not depend on their scale: the best ratio to volatility, and risk parity.

Both minimise `y'Sy / 2 - c'y - sum_j b_j ln y_j` over y >= 0, and scale y to sum to 1. With b = 0 that is the
highest `c'x / sqrt(x'Sx)`. With c = 0 it gives asset j the share b_j of the variance. The method is cyclical
coordinate descent (Griveau-Billion et al. 2013), in which each step has a closed form.
"""

import numpy as np

from robustsim.arrays import Floats
from robustsim.jit import compiled

_MOST_SWEEPS = 3000
_RISKLESS = 1e-12  # a variance this far below the assets' is rounding
_SETTLED = 1e-12  # the largest move of a sweep, in units of the portfolio's volatility


def best_ratio(matrices: Floats, rewards: Floats) -> tuple[Floats, Floats]:
    """Weights, and for each a gap: no portfolio's reward exceeds `ratio * volatility` by more, relative to its own.

    The gradient of `reward - ratio * volatility` at x bounds that concave function, which is 0 at x.
    """
    x = _descend(np.ascontiguousarray(matrices), np.ascontiguousarray(rewards), np.zeros(rewards.shape[1]))
    pulls = (matrices @ x[:, :, None])[:, :, 0]
    reward, variance = np.sum(rewards * x, axis=1), np.sum(pulls * x, axis=1)
    with np.errstate(divide="ignore", invalid="ignore"):
        gaps = np.abs((rewards / reward[:, None] - pulls / variance[:, None]).max(axis=1))
    has_risk = variance > _RISKLESS * np.trace(matrices, axis1=1, axis2=2)
    return x, np.where((reward > 0) & has_risk, gaps, np.inf)


def share_variance(matrices: Floats, budgets: Floats) -> tuple[Floats, Floats]:
    """Weights, and by how much their shares of the variance miss the `budgets`, which sum to 1."""
    x = _descend(np.ascontiguousarray(matrices), np.zeros(matrices.shape[:2]), budgets)
    parts = x * (matrices @ x[:, :, None])[:, :, 0]
    with np.errstate(divide="ignore", invalid="ignore"):
        gaps = np.abs(parts / parts.sum(axis=1, keepdims=True) - budgets).max(axis=1)
    return x, np.where(np.isnan(gaps), np.inf, gaps)


@compiled
def _descend(matrices: Floats, rewards: Floats, barriers: Floats) -> Floats:
    """Each problem starts from the last one's answer. The weights are NaN where the descent did not settle."""
    count, n = rewards.shape
    weights, y, pulls, inverses = np.full((count, n), np.nan), np.zeros(n), np.zeros(n), np.zeros(n)
    for i in range(count):
        matrix = matrices[i]
        for j in range(n):
            pulls[j], inverses[j] = 0.0, 1.0 / matrix[j, j]
        for j in range(n):
            for k in range(n):
                pulls[k] += y[j] * matrix[j, k]
        settled = False
        for _ in range(_MOST_SWEEPS):
            largest = variance = 0.0
            for j in range(n):
                alone = y[j] + (rewards[i, j] - pulls[j]) * inverses[j]  # the optimum without the barrier and the floor
                best = max(alone, 0.0)
                if barriers[j] > 0.0:
                    push = barriers[j] * inverses[j]
                    root = np.sqrt(alone * alone + 4.0 * push)
                    best = (alone + root) / 2.0 if alone > 0.0 else 2.0 * push / (root - alone)
                move, y[j] = best - y[j], best
                if move != 0.0:
                    largest = max(largest, move * move * matrix[j, j])
                    for k in range(n):
                        pulls[k] += move * matrix[j, k]
            for j in range(n):
                variance += y[j] * pulls[j]
            settled = largest <= _SETTLED**2 * variance
            if settled or not variance < np.inf:
                break
        total = y.sum()
        for j in range(n):
            if settled:
                weights[i, j] = y[j] / total
            else:
                y[j] = 0.0
    return weights
