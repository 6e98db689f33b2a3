"""Projection of a partial fill onto the constraints that its target satisfies.

A fill differs from its target if an asset has no quote, or if an asset that the order omits drifts during a lag.
Each trade is restricted to the interval from 0 to the full trade. There the turnover is linear and the gross exposure
has a linear upper bound, so the nearest feasible fill is a least-squares problem with a box and linear inequalities.
It is solved by coordinate ascent on the dual (Hildreth 1957), with a Newton step after each sweep.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple, cast

import numpy as np

from robustsim.arrays import Flags, Floats
from robustsim.jit import part
from robustsim.mandate.base import Constraint, allowed_region
from robustsim.mandate.constraints import Leverage
from robustsim.mandate.sparsity import MaxAssets
from robustsim.problems.terms import Linear

# Levels of enforcement. Each is tried if the one before it is infeasible.
# They are NumPy integers, since Numba compiles a function again for each literal that it is called with.
STRICT, _KEEP_BUDGET, NO_NEW_VIOLATION, _NO_NEW_POSITION = (cast("int", level) for level in np.arange(4))
# Rows of `FillConstraints.coefficients`. The groups and exposures follow.
_TURNOVER, _LEVERAGE, _MAX_BUDGET, _MIN_BUDGET = range(4)
# Outcomes of a Newton step.
_COMPLETED, _BLOCKED, _INFEASIBLE = range(3)
_TOLERANCE = 1e-10
_TARGET_TOLERANCE = 1e-7
_REGULARIZATION = 1e-8
_MAX_DUAL_STEP = 100.0
_MAX_ITERATIONS = 1000
_MAX_LINE_SEARCH_STEPS = 100


class FillConstraints(NamedTuple):
    """The constraints that depend on the weights alone, and the workspace of the projection."""

    lower: Floats
    upper: Floats
    max_assets: int
    coefficients: Floats
    """A row per inequality `coefficients @ weights <= bounds`. Those of turnover and leverage are set at each fill."""
    bounds: Floats
    asset_workspace: Floats
    row_workspace: Floats
    hessian: Floats

    @classmethod
    def from_constraints(cls, constraints: Sequence[Constraint], assets: tuple[str, ...]) -> FillConstraints:
        region, ones = allowed_region(constraints, assets), np.ones(len(assets))
        max_leverage = min((cap.limit for cap in constraints if isinstance(cap, Leverage)), default=math.inf)
        max_assets = min((cap.limit for cap in constraints if isinstance(cap, MaxAssets)), default=len(assets))
        rows = [(ones, math.inf), (ones, max_leverage), (ones, region.budget.high), (-ones, -region.budget.low)]
        rows += [
            (term.scale[0] * term.coefficients[0], limit.bound)
            for limit in region.limits
            if isinstance(term := limit.expression.terms[0], Linear) and len(limit.expression.terms) == 1
        ]
        coefficients, bounds = map(np.array, zip(*rows, strict=True))
        workspaces = np.zeros((4, len(assets))), np.zeros((3, len(rows))), np.zeros((len(rows), len(rows)))
        return cls(region.lower, region.upper, max_assets, coefficients, bounds, *workspaces)


@part
def project_fill(
    constraints: FillConstraints | None,
    current: Floats,
    target: Floats,
    quoted: Flags,
    max_traded: float,
    first_level: int,
    filled: Floats,
) -> None:
    """Move `filled` to the nearest weights that satisfy `constraints` and trade at most `max_traded` from `current`.

    A constraint that both `current` and `target` violate is relaxed to admit the nearer. If no weights are feasible,
    all but the budget are relaxed to admit `current`, and then the budget is. With None, Numba compiles none of this.
    """
    if constraints is None:
        return
    for level in range(first_level, _NO_NEW_POSITION + 1):
        if not _set_trade_ranges(constraints, current, target, quoted, level):
            continue
        _set_inequalities(constraints, current, target, max_traded, level)
        workspace = constraints.asset_workspace
        min_trades, max_trades, trades = workspace[0], workspace[1], workspace[2]
        for j in range(len(current)):
            trades[j] = filled[j] - current[j]
        if _solve_projection(constraints):
            for j in range(len(current)):
                trade = min(max(trades[j], min_trades[j]), max_trades[j])
                if trade != filled[j] - current[j]:
                    filled[j] = current[j] + trade
            return


@part
def _set_trade_ranges(constraints: FillConstraints, current: Floats, target: Floats, quoted: Flags, level: int) -> bool:
    """Set the box of the trades. Return False if `max_assets` requires closing a position that has no quote."""
    min_trades, max_trades = constraints.asset_workspace[0], constraints.asset_workspace[1]
    position_count = 0
    for j in range(len(current)):
        position_count += current[j] != 0.0 or target[j] != 0.0
    limits_positions = position_count > constraints.max_assets
    for j in range(len(current)):
        lower = min(constraints.lower[j], current[j]) - _TARGET_TOLERANCE
        upper = max(constraints.upper[j], current[j]) + _TARGET_TOLERANCE
        endpoint = min(max(target[j], lower), upper) if target[j] != 0.0 else 0.0  # an ineligible asset has no floor
        full_trade, required_trade = endpoint - current[j], 0.0
        if limits_positions and level < _NO_NEW_POSITION and target[j] == 0.0 and current[j] != 0.0:
            if not quoted[j]:
                return False
            required_trade = full_trade
        elif not quoted[j] or (limits_positions and level == _NO_NEW_POSITION and current[j] == 0.0):
            full_trade = 0.0
        elif level == STRICT:
            lower, upper = min(constraints.lower[j], endpoint), max(constraints.upper[j], endpoint)
            required_trade = min(max(current[j], lower), upper) - current[j]
        min_trades[j], max_trades[j] = min(required_trade, full_trade), max(required_trade, full_trade)
    return True


@part
def _set_inequalities(
    constraints: FillConstraints, current: Floats, target: Floats, max_traded: float, level: int
) -> None:
    """Restate each inequality as `coefficients @ trades <= slacks`."""
    coefficients, slacks = constraints.coefficients, constraints.row_workspace[0]
    gross_exposure = 0.0
    for j in range(len(current)):
        full_trade = target[j] - current[j]
        coefficients[_TURNOVER, j] = math.copysign(1.0, full_trade)
        coefficients[_LEVERAGE, j] = (abs(target[j]) - abs(current[j])) / full_trade if full_trade != 0.0 else 0.0
        gross_exposure += abs(current[j])
    slacks[_TURNOVER] = max_traded
    for row in range(_LEVERAGE, len(slacks)):
        current_value = target_change = 0.0
        for j in range(len(current)):
            current_value += coefficients[row, j] * current[j]
            target_change += coefficients[row, j] * (target[j] - current[j])
        slack = constraints.bounds[row] - (gross_exposure if row == _LEVERAGE else current_value)
        is_relaxed = level > (_KEEP_BUDGET if _MAX_BUDGET <= row <= _MIN_BUDGET else STRICT)
        admitted_change = min(target_change, max(slack, 0.0) + _TARGET_TOLERANCE)
        slacks[row] = max(slack, admitted_change, 0.0 if is_relaxed else -math.inf)


@part
def _solve_projection(constraints: FillConstraints) -> bool:
    """Update the unclipped trades until their clipped values are feasible. Return whether they became so."""
    coefficients, workspace = constraints.coefficients, constraints.asset_workspace
    slacks, multipliers = constraints.row_workspace[0], constraints.row_workspace[1]
    for row in range(len(slacks)):
        multipliers[row] = 0.0
    for _ in range(_MAX_ITERATIONS):
        max_violation = 0.0
        for row in range(len(slacks)):
            max_violation = max(max_violation, _evaluate_row(workspace, coefficients[row], 0.0)[0] - slacks[row])
        if max_violation <= _TOLERANCE:
            return True
        for row in range(len(slacks)):
            multipliers[row] += _apply_dual_step(workspace, coefficients[row], slacks[row], -multipliers[row], math.inf)
            if multipliers[row] == math.inf:
                return False
        outcome = _BLOCKED
        while outcome == _BLOCKED:  # each such step sets one more multiplier to 0
            outcome = _apply_newton_step(constraints)
        if outcome == _INFEASIBLE:
            return False
    return False


@part
def _apply_newton_step(constraints: FillConstraints) -> int:
    """Search along the Newton direction of the positive multipliers, and return the outcome."""
    coefficients, workspace, rows = constraints.coefficients, constraints.asset_workspace, constraints.row_workspace
    slacks, multipliers, direction, combined_row = rows[0], rows[1], rows[2], workspace[3]
    _compute_newton_direction(constraints, direction)
    norm, combined_slack, max_step, blocking_row = 0.0, 0.0, math.inf, -1
    for row in range(len(slacks)):
        norm += abs(direction[row])
    if not norm > 0.0:
        return _COMPLETED
    for j in range(len(combined_row)):
        combined_row[j] = 0.0
    for row in range(len(slacks)):
        direction[row] /= norm
        if direction[row] != 0.0:
            combined_slack += direction[row] * slacks[row]
            for j in range(len(combined_row)):
                combined_row[j] += direction[row] * coefficients[row, j]
        if direction[row] < 0.0 and multipliers[row] / -direction[row] < max_step:
            max_step, blocking_row = multipliers[row] / -direction[row], row
    step = _apply_dual_step(workspace, combined_row, combined_slack, 0.0, max_step)
    if step == math.inf:
        return _INFEASIBLE
    for row in range(len(slacks)):
        multipliers[row] = max(multipliers[row] + step * direction[row], 0.0)
    if step < max_step:
        return _COMPLETED
    multipliers[blocking_row] = 0.0
    return _BLOCKED


@part
def _compute_newton_direction(constraints: FillConstraints, direction: Floats) -> None:
    """Solve the regularized Newton system by Gauss-Jordan elimination. Rows with a multiplier of 0 get 0."""
    coefficients, workspace = constraints.coefficients, constraints.asset_workspace
    min_trades, max_trades, trades = workspace[0], workspace[1], workspace[2]
    slacks, multipliers, hessian = constraints.row_workspace[0], constraints.row_workspace[1], constraints.hessian
    for row in range(len(slacks)):
        is_active = multipliers[row] > 0.0
        direction[row] = _evaluate_row(workspace, coefficients[row], 0.0)[0] - slacks[row] if is_active else 0.0
        for column in range(len(slacks)):
            hessian[row, column] = _REGULARIZATION if row == column else 0.0
            for j in range(len(trades) if is_active and multipliers[column] > 0.0 else 0):
                if min_trades[j] < trades[j] < max_trades[j]:
                    hessian[row, column] += coefficients[row, j] * coefficients[column, j]
    for pivot in range(len(slacks)):
        for row in range(len(slacks)):
            if row != pivot and hessian[row, pivot] != 0.0:
                factor = hessian[row, pivot] / hessian[pivot, pivot]
                direction[row] -= factor * direction[pivot]
                for column in range(pivot, len(slacks)):
                    hessian[row, column] -= factor * hessian[pivot, column]
    for row in range(len(slacks)):
        direction[row] /= hessian[row, row]


@part
def _apply_dual_step(workspace: Floats, coefficients: Floats, slack: float, min_step: float, max_step: float) -> float:
    """Subtract a multiple of `coefficients` from the unclipped trades, so that the inequality becomes tight.

    Returns the multiple, which is limited to the given range. Infinity proves that the problem is infeasible.
    """
    min_trades, max_trades, trades = workspace[0], workspace[1], workspace[2]
    step = min_step
    if _evaluate_row(workspace, coefficients, min_step)[0] > slack + _TOLERANCE / 10:
        min_value, last_breakpoint = 0.0, min_step
        for j in range(len(trades)):
            if coefficients[j] != 0.0:
                extreme_trade = min_trades[j] if coefficients[j] > 0.0 else max_trades[j]
                min_value += coefficients[j] * extreme_trade
                last_breakpoint = max(last_breakpoint, (trades[j] - extreme_trade) / coefficients[j])
        is_unreachable = min_value > slack + _TOLERANCE
        if is_unreachable and max_step == math.inf:
            return math.inf
        low, high = min_step, max_step if is_unreachable else min(last_breakpoint, max_step)
        high = min(high, _MAX_DUAL_STEP)
        step = high if _evaluate_row(workspace, coefficients, high)[0] > slack + _TOLERANCE / 10 else min(0.0, high)
        for _ in range(_MAX_LINE_SEARCH_STEPS):  # Newton's method, safeguarded by bisection
            value, slope = _evaluate_row(workspace, coefficients, step)
            low, high = (step, high) if value > slack else (low, step)
            if abs(value - slack) <= _TOLERANCE / 10 or high - low <= 1e-15:
                break
            newton_step = step + (value - slack) / slope if slope > 0.0 else high
            step = newton_step if low < newton_step < high else (low + high) / 2
    for j in range(len(trades)):
        trades[j] -= step * coefficients[j]
    return step


@part
def _evaluate_row(workspace: Floats, coefficients: Floats, step: float) -> tuple[float, float]:
    """Return `coefficients @ clip(trades - step * coefficients)`, and the rate at which it falls with `step`."""
    min_trades, max_trades, trades = workspace[0], workspace[1], workspace[2]
    value = slope = 0.0
    for j in range(len(trades)):
        trade = trades[j] - step * coefficients[j]
        value += coefficients[j] * min(max(trade, min_trades[j]), max_trades[j])
        if min_trades[j] < trade < max_trades[j]:
            slope += coefficients[j] * coefficients[j]
    return value, slope
