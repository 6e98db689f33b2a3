"""The general path for risk parity: the least of `risk(y) - sum_j budget_j ln y_j`, scaled to sum to 1."""

from collections.abc import Callable
from typing import Any

import numpy as np

from robustsim.arrays import Floats
from robustsim.errors import NumericalError
from robustsim.estimate.moments import thin_root
from robustsim.metrics.tail import ScenarioSet

_ON_BUDGET = 1e-4  # Clarabel's tolerance is on the objective, so shares are good to about its root


def share_variance_slowly(covariance: Floats, budgets: Floats) -> Floats:
    import cvxpy as cp

    y, volatilities = cp.Variable(len(budgets)), np.sqrt(np.diagonal(covariance))
    correlation = covariance / np.outer(volatilities, volatilities)
    risk = cp.sum_squares(thin_root(correlation) @ y) / 2
    return _minimise(y, volatilities, risk, [], budgets, lambda: correlation @ y.value)


def share_shortfall(law: ScenarioSet, alpha: float, budgets: Floats) -> tuple[Floats, Floats]:
    """Weights, and each asset's mean loss in their tail.

    The optimum ties several scenarios at the edge of the tail. The multipliers say how much of each is in it.
    """
    import cvxpy as cp

    units = np.abs(law.returns).mean(axis=0)
    units[units == 0] = 1.0
    y, var, excess = cp.Variable(len(budgets)), cp.Variable(), cp.Variable(len(law.returns), nonneg=True)
    in_tail = excess >= law.returns / -units @ y - var

    def marginal() -> Floats:
        return np.asarray(-(in_tail.dual_value @ law.returns) / units)

    shortfall = var + law.probabilities / alpha @ excess
    return _minimise(y, units, shortfall, [in_tail], budgets, marginal), units * marginal()


def _minimise(
    y: Any, units: Floats, risk: Any, sides: list[Any], budgets: Floats, marginal: Callable[[], Floats]
) -> Floats:
    """`y` is the weights times each asset's risk in `units`, so that assets of any volatility are scaled alike."""
    import cvxpy as cp

    from robustsim.solvers.conic import run_clarabel

    program = cp.Problem(cp.Minimize(risk - budgets @ cp.log(y)), sides)
    try:
        run_clarabel(program, lambda: bool(np.abs(y.value * marginal() - budgets).max() <= _ON_BUDGET))
    except NumericalError:
        raise NumericalError(
            "no weights were found that share the risk as budgeted. There are none if some long-only portfolio has "
            "no risk: leave out a riskless asset, or use more rows"
        ) from None
    weights = y.value / units
    return np.asarray(weights / weights.sum())
