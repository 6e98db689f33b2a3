"""The worst-case loss of weather futures as cvxpy sees it, for the general path."""

from typing import Any

import cvxpy as cp


def worst_loss(
    x: Any,
    sides: list[Any],
    prices: Any,
    degrees: Any,
    least: Any,
    most: Any,
    volatility: Any,
    lags: Any,
    up: Any,
    down: Any,
) -> Any:
    """`reach` is the sum over the impulse response; it is built by the AR recursion, which keeps this sparse."""
    (stations, days), order = degrees.shape, lags.shape[1]
    exposure, shocks, worst = (cp.Variable((stations, days)) for _ in range(3))
    reach = cp.Variable((stations, days + order))
    later = sum(cp.multiply(lags[:, lag : lag + 1], reach[:, lag + 1 : days + lag + 1]) for lag in range(order))
    sides += [
        reach[:, days:] == 0,
        reach[:, :days] == exposure + later,
        shocks == cp.multiply(volatility, reach[:, :days]),
    ]
    sides += [
        exposure >= (least @ x)[:, None],
        exposure <= (most @ x)[:, None],
        worst >= up @ shocks,
        worst >= -down @ shocks,
    ]
    return prices @ x - cp.sum(cp.multiply(degrees, exposure)) + cp.sum(cp.norm(worst, axis=0))
