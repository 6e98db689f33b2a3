"""Performance of series of simple returns, along the last axis. What is undefined is NaN."""

import math

import numpy as np

from robustsim.arrays import Floats
from robustsim.metrics.risk import tail_risk
from robustsim.metrics.rounding import NO_VARIATION as NO_VARIATION
from robustsim.metrics.rounding import only_rounding


def performance(
    returns: Floats, benchmark: Floats, risk_free: Floats, periods_per_year: float, alpha: float
) -> dict[str, Floats]:
    """Every metric of a backtest but turnover. All three series are per row."""
    to_annual, excess = math.sqrt(periods_per_year), returns - risk_free
    downside = np.sqrt(np.mean(np.minimum(excess, 0) ** 2, axis=-1))
    growth, drawdown = annual_return(returns, periods_per_year), max_drawdown(returns)
    var, cvar = tail_risk(returns, alpha)
    sharpe = sharpe_ratio(returns, risk_free)
    return {
        "annual_return": growth,
        "mean_annual_return": compute_mean_annual_return(returns, periods_per_year),
        "annual_volatility": deviation(returns) * to_annual,
        "sharpe": sharpe * to_annual,
        "sortino": np.where(np.isnan(sharpe), np.nan, ratio(excess.mean(axis=-1), downside)) * to_annual,
        "max_drawdown": drawdown,
        "calmar": np.where(only_rounding(returns), np.nan, ratio(growth, drawdown)),
        "var": var,
        "cvar": cvar,
        "information_ratio": sharpe_ratio(returns, benchmark) * to_annual,
        "mean_return": returns.mean(axis=-1),
        "total_return": np.prod(1 + returns, axis=-1) - 1,
    }


def annual_return(returns: Floats, periods_per_year: float) -> Floats:
    """Geometric growth per year."""
    with np.errstate(divide="ignore"):  # losing everything is a logarithm of minus infinity, and a growth of -1
        return np.asarray(np.expm1(np.log1p(np.maximum(returns, -1)).mean(axis=-1) * periods_per_year))


def compute_mean_annual_return(returns: Floats, periods_per_year: float) -> Floats:
    """The arithmetic mean return per row times `periods_per_year`. Rows after a return of -100% are excluded."""
    is_ruin = returns <= -1
    if not is_ruin.any():
        return np.asarray(returns.mean(axis=-1) * periods_per_year)
    return np.asarray(returns.mean(axis=-1, where=is_ruin.cumsum(axis=-1) == is_ruin) * periods_per_year)


def max_drawdown(returns: Floats) -> Floats:
    """The deepest compounded fall from a peak, with starting capital as the first peak."""
    wealth = np.cumprod(1 + returns, axis=-1)
    return np.asarray(np.max(1 - wealth / np.maximum(np.maximum.accumulate(wealth, axis=-1), 1), axis=-1))


def deviation(values: Floats) -> Floats:
    return np.asarray(values.std(axis=-1, ddof=1)) if values.shape[-1] > 1 else np.full(values.shape[:-1], np.nan)


def sharpe_ratio(returns: Floats, less: float | Floats) -> Floats:
    """Mean over deviation of `returns - less`, per row. It is undefined where they vary by rounding alone."""
    return np.where(only_rounding(returns, less), np.nan, mean_over_deviation(returns - less))


def mean_over_deviation(values: Floats) -> Floats:
    return ratio(values.mean(axis=-1), deviation(values))


def ratio(reward: float | Floats, risk: float | Floats) -> Floats:
    return np.asarray(reward / np.where(np.greater(risk, NO_VARIATION), risk, np.nan))
