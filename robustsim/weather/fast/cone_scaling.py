"""Second-order cones for an interior-point method. Arrays have a row per cone: its head, then the rest.

The scaling W of Nesterov and Todd (1997) has `W dual = W^-1 slack`. It is a size times the hyperbolic rotation that
takes (1, 0) to a point w with `w_0^2 - |w_1|^2 = 1`.
"""

import numpy as np

from robustsim.arrays import Floats
from robustsim.jit import compiled, compiled_inner, part


@compiled
def scaling(slacks: Floats, duals: Floats) -> tuple[Floats, Floats]:
    """Each cone's point w, and size."""
    points, sizes = np.empty(slacks.shape), np.empty(len(slacks))
    for cone in range(len(slacks)):
        slack, dual = slacks[cone], duals[cone]
        slack_size, dual_size = np.sqrt(_lorentz(slack, slack)), np.sqrt(_lorentz(dual, dual))
        product = 2 * slack[0] * dual[0] - _lorentz(slack, dual)
        length = np.sqrt(2 + 2 * product / (slack_size * dual_size))
        for j in range(len(slack)):
            points[cone, j] = (slack[j] / slack_size + (-dual[j] if j else dual[j]) / dual_size) / length
        sizes[cone] = np.sqrt(slack_size / dual_size)
    return points, sizes


@compiled
def unscale_twice(points: Floats, sizes: Floats, steps: Floats) -> Floats:
    """W^-2 times each step."""
    result = steps.copy()
    for cone in range(len(steps)):
        for _ in range(2):
            _rotate(points[cone], -1.0, 1 / sizes[cone], result[cone])
    return result


@compiled
def corrected_aim(
    points: Floats, sizes: Floats, duals: Floats, slack_steps: Floats, dual_steps: Floats, centre: float
) -> Floats:
    """W^-1 q - dual, where in the cone's Jordan product `(W dual) q = centre - (W^-1 slack step) (W dual step)`."""
    aims, scaled, others = slack_steps.copy(), duals.copy(), dual_steps.copy()
    for cone in range(len(aims)):
        aim, here, other = aims[cone], scaled[cone], others[cone]
        _rotate(points[cone], -1.0, 1 / sizes[cone], aim)
        _rotate(points[cone], 1.0, sizes[cone], here)
        _rotate(points[cone], 1.0, sizes[cone], other)
        head = centre - (2 * aim[0] * other[0] - _lorentz(aim, other))
        for j in range(1, len(aim)):
            aim[j] = -(aim[0] * other[j] + other[0] * aim[j])
        aim[0] = head
        aim[0] = _lorentz(here, aim) / _lorentz(here, here)
        for j in range(1, len(aim)):
            aim[j] = (aim[j] - aim[0] * here[j]) / here[0]
        _rotate(points[cone], -1.0, 1 / sizes[cone], aim)
        for j in range(len(aim)):
            aim[j] -= duals[cone, j]
    return aims


@compiled_inner
def longest_step(linear: Floats, linear_step: Floats, cones: Floats, cone_steps: Floats) -> float:
    """How far the linear slacks stay positive and the others within their cones."""
    urgency = 0.0  # the inverse of that length
    for j in range(len(linear)):
        urgency = max(urgency, -linear_step[j] / linear[j])
    for cone in range(len(cones)):
        inside = _lorentz(cones[cone], cones[cone])
        along = _lorentz(cones[cone], cone_steps[cone]) / inside
        across = _lorentz(cone_steps[cone], cone_steps[cone]) / inside
        urgency = max(urgency, np.sqrt(max(along * along - across, 0.0)) - along)
    return 1 / urgency


@part
def _lorentz(first: Floats, second: Floats) -> float:
    """a_0 b_0 - a_1'b_1. That of a point with itself is positive inside the cone."""
    total = first[0] * second[0]
    for j in range(1, len(first)):
        total -= first[j] * second[j]
    return float(total)


@part
def _rotate(point: Floats, turn: float, size: float, vector: Floats) -> None:
    """In place. A `turn` of -1 undoes one of 1."""
    along = 0.0
    for j in range(1, len(vector)):
        along += turn * point[j] * vector[j]
    shift = turn * (vector[0] + along / (1 + point[0]))
    vector[0] = size * (point[0] * vector[0] + along)
    for j in range(1, len(vector)):
        vector[j] = size * (vector[j] + shift * point[j])
