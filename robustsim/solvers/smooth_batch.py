"""The compiled loop over a batch of smooth problems, with the search that meets a return target."""

import numpy as np

from robustsim.arrays import Floats
from robustsim.jit import allocating_part, compiled
from robustsim.solvers.newton import Scratch, evaluate, minimise

_ON_TARGET = 1e-11  # relative to the size of the mean


@compiled
def solve_batch(
    objectives: Floats,
    losses: Floats,
    most_loss: float,
    matrices: Floats,
    slopes: Floats,
    lower: Floats,
    upper: Floats,
    start: Floats,
    scratch: Scratch,
) -> tuple[Floats, Floats]:
    """Weights and relative gaps, each problem starting from the last one solved. `start` is moved along.

    `most_loss` is infinite if there is no return target.
    """
    weights, gaps = np.empty((len(objectives), len(start))), np.empty(len(objectives))
    x = start.copy()
    for i in range(len(objectives)):
        gap, size = minimise(objectives[i], matrices[i], slopes[i], lower, upper, x, scratch)
        if most_loss < np.inf and gap < np.inf:
            loss, _ = evaluate(losses[i], matrices[i], slopes[i], x, scratch)
            if not loss <= most_loss:
                gap = _meet_target(
                    objectives[i], losses[i], most_loss, matrices[i], slopes[i], lower, upper, x, scratch
                )
                _, size = evaluate(objectives[i], matrices[i], slopes[i], x, scratch)
        gaps[i] = gap / size if gap < np.inf else np.inf
        for j in range(len(x)):
            weights[i, j] = x[j]
            if gap < np.inf:
                start[j] = x[j]
            x[j] = start[j]
    return weights, gaps


@allocating_part
def _meet_target(
    objective: Floats,
    loss: Floats,
    most_loss: float,
    matrices: Floats,
    slopes: Floats,
    lower: Floats,
    upper: Floats,
    x: Floats,
    scratch: Scratch,
) -> float:
    """Find the price at which minimising `objective + price * loss` just meets the target; return the gap.

    By weak duality the error is at most that problem's gap plus the price of any slack. The excess loss falls
    as the price rises, so the Illinois variant of regula falsi finds it.
    """
    _, objective_size = evaluate(objective, matrices, slopes, x, scratch)
    value, loss_size = evaluate(loss, matrices, slopes, x, scratch)
    loss_size += abs(most_loss)
    low, low_excess, high, high_excess = 0.0, value - most_loss, np.inf, 0.0
    price = objective_size / loss_size
    dearest, last_side = 1e6 * price, 0
    priced = np.empty(len(objective))
    for _ in range(100):
        for j in range(len(priced)):
            priced[j] = objective[j] + price * loss[j]
        gap, _ = minimise(priced, matrices, slopes, lower, upper, x, scratch)
        value, _ = evaluate(loss, matrices, slopes, x, scratch)
        excess = value - most_loss
        if not gap < np.inf or price > dearest:
            break
        if abs(excess) <= _ON_TARGET * loss_size:
            return gap + price * abs(excess)
        if excess > 0.0:
            high_excess /= 2 if last_side > 0 else 1
            low, low_excess, last_side = price, excess, 1
        else:
            low_excess /= 2 if last_side < 0 else 1
            high, high_excess, last_side = price, excess, -1
        price = 4 * price if high == np.inf else low + (high - low) * low_excess / (low_excess - high_excess)
    return np.inf
