"""Error bars for volatility and CVaR.

Standard errors come from the lowest-frequency cosine terms of each metric's influence function, with Student's quantile
for that many terms (Lazarus, Lewis, Stock and Watson 2018). The more volatility clusters, the fewer the terms. Each
interval also spans the margins of `risk_error`, which allow for extreme returns and volatile periods that the sample
does not contain.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.fft import dct
from scipy.special import stdtrit

from robustsim.arrays import Floats
from robustsim.metrics.intervals import LEVEL, name_error_bar
from robustsim.metrics.performance import NO_VARIATION, ratio
from robustsim.metrics.risk import tail_risk
from robustsim.metrics.risk_error import LogMargins, RiskErrorModel, fit_risk_error_model

MIN_TAIL_ROWS = 3
_FEWEST_WAVES = 4


class _RiskEstimate(NamedTuple):
    """An estimate whose error is, to first order, the mean of `influence`. Margins are distances from the estimate."""

    value: float
    influence: Floats
    wave_count: int
    error: float
    lower_margin: float
    upper_margin: float
    unobserved_margins: Floats
    """The parts of the lower and upper margins that the standard error does not explain, in quadrature."""


class _SeriesRisk(NamedTuple):
    error_model: RiskErrorModel
    estimates: dict[str, _RiskEstimate]
    """By metric. One that has no valid interval is absent."""


def risk_intervals(returns: Floats, benchmark: Floats, periods_per_year: float, alpha: float) -> dict[str, float]:
    """`_se`, `_low` and `_high` of volatility and CVaR, and of their differences from the benchmark's.

    They are NaN where no interval has nominal coverage. `explain_missing_intervals` gives the cause.
    """
    portfolio_risk, benchmark_risk = (
        _estimate_risk(series, periods_per_year, alpha).estimates for series in (returns, benchmark)
    )
    metrics: dict[str, float] = {}
    for name in ("annual_volatility", "cvar"):
        error_bar = difference_error_bar = (math.nan, math.nan, math.nan)
        if (risk := portfolio_risk.get(name)) is not None:
            error_bar = risk.error, risk.value - risk.lower_margin, risk.value + risk.upper_margin
            if name in benchmark_risk:
                difference_error_bar = _compute_difference_error_bar(risk, benchmark_risk[name])
        metrics |= name_error_bar(name, *error_bar) | name_error_bar(f"{name}_difference", *difference_error_bar)
    return metrics


def compute_volatility_ratio_bound(returns: Floats, periods_per_year: float, alpha: float) -> float:
    """The lower bound of sample volatility over long-run volatility if volatility clusters, and otherwise 1."""
    error_model, estimates = _estimate_risk(returns, periods_per_year, alpha)
    if not error_model.has_clustering or (volatility := estimates.get("annual_volatility")) is None:
        return 1.0
    return volatility.value / (volatility.value + float(volatility.unobserved_margins[1]))


def explain_missing_intervals(returns: Floats, benchmark: Floats, periods_per_year: float, alpha: float) -> list[str]:
    """Why `risk_intervals` gives NaN, if it does. The wording is the same for all runs."""
    causes = []
    for series, subject, metrics in (
        (returns, "portfolio", "Volatility and CVaR"),
        (benchmark, "benchmark", "The differences in volatility and CVaR"),
    ):
        if not _estimate_risk(series, periods_per_year, alpha).error_model.has_finite_variance:
            causes.append(f"{metrics} have no intervals: the {subject}'s tails are too heavy for a finite variance.")
            break
    if not has_enough_tail_rows(len(returns), alpha):
        causes.append(
            f"Fewer than {MIN_TAIL_ROWS} rows lie in the tail of {100 * alpha:g}%, so CVaR is biased low and has no "
            "interval. Raise study.alpha, or test on more rows."
        )
    return causes


def has_enough_tail_rows(row_count: int, alpha: float) -> bool:
    return round(alpha * row_count, 9) >= MIN_TAIL_ROWS


def _estimate_risk(returns: Floats, periods_per_year: float, alpha: float) -> _SeriesRisk:
    """Cached by the bytes of `returns`, since the runs of a sweep share their benchmark."""
    return _estimate_risk_from_bytes(np.asarray(returns, float).tobytes(), periods_per_year, alpha)


@lru_cache(maxsize=4)
def _estimate_risk_from_bytes(return_bytes: bytes, periods_per_year: float, alpha: float) -> _SeriesRisk:
    returns = np.frombuffer(return_bytes)
    error_model = fit_risk_error_model(returns)
    if not error_model.has_finite_variance:
        return _SeriesRisk(error_model, {})
    wave_count, mean = max(round(_waves(returns)), _FEWEST_WAVES), float(returns.mean())
    squares = (returns - mean) ** 2 * periods_per_year
    volatility = math.sqrt(squares.sum() / (len(returns) - 1))
    influence = squares / (2 * max(volatility, NO_VARIATION))
    margins = error_model.compute_margins("volatility", alpha, LEVEL)
    estimates = {"annual_volatility": _build_estimate(volatility, volatility, influence, wave_count, margins)}
    if has_enough_tail_rows(len(returns), alpha):
        var, cvar = map(float, tail_risk(returns, alpha))
        influence, margins = np.maximum(-returns - var, 0) / alpha, error_model.compute_margins("cvar", alpha, LEVEL)
        estimates["cvar"] = _build_estimate(cvar, max(cvar + mean, 0), influence, wave_count, margins)
    return _SeriesRisk(error_model, estimates)


def _build_estimate(value: float, scale: float, influence: Floats, wave_count: int, model: LogMargins) -> _RiskEstimate:
    """`scale` is the part of `value` that is proportional to volatility."""
    error, margin = _error_and_margin(influence, wave_count)
    relative_margin = margin / scale if scale > NO_VARIATION else 0.0
    # The standard error is proportional to the true variance, and not to its estimate, as in a chi-square interval.
    lower = scale * (1 - min(1 / math.sqrt(1 + 2 * relative_margin), math.exp(-model.lower)))
    upper = scale * math.expm1(model.upper)
    if model.lower > 0:  # volatility clusters, perhaps in regimes longer than those of any GARCH model on the grid
        upper = max(upper, margin * (1 + 2 * min(relative_margin, 1)))
    unobserved = np.sqrt(np.maximum(np.square([lower, upper]) - margin**2, 0))
    return _RiskEstimate(value, influence, wave_count, error, lower, upper, unobserved)


def _compute_difference_error_bar(portfolio: _RiskEstimate, benchmark: _RiskEstimate) -> tuple[float, float, float]:
    """Unobserved risk is shared as far as the two influence functions are correlated, and that part cancels."""
    difference = portfolio.value - benchmark.value
    if benchmark.error <= NO_VARIATION:  # cash, whose risk is known exactly
        return portfolio.error, difference - portfolio.lower_margin, difference + portfolio.upper_margin
    wave_count = min(portfolio.wave_count, benchmark.wave_count)
    error, margin = _error_and_margin(portfolio.influence - benchmark.influence, wave_count)
    first, second = (risk.influence - risk.influence.mean() for risk in (portfolio, benchmark))
    norm = math.sqrt((first @ first) * (second @ second))
    correlation = max(float(first @ second) / norm, 0) if norm > 0 else 0.0
    shared = 1 - (1 - correlation) ** 2  # row-level noise attenuates the correlation of the two conditional variances
    portfolio_excess = np.maximum(portfolio.unobserved_margins - shared * benchmark.unobserved_margins, 0)
    benchmark_excess = np.maximum(benchmark.unobserved_margins - shared * portfolio.unobserved_margins, 0)
    low = difference - math.hypot(margin, portfolio_excess[0], benchmark_excess[1])
    return error, low, difference + math.hypot(margin, portfolio_excess[1], benchmark_excess[0])


def _error_and_margin(terms: Floats, waves: int) -> tuple[float, float]:
    error = math.sqrt(_long_run_variance(terms, waves) / len(terms))
    return error, float(stdtrit(waves, (1 + LEVEL) / 2)) * error


def _long_run_variance(terms: Floats, waves: int) -> float:
    return float(np.mean(dct(terms, norm="ortho")[1 : waves + 1] ** 2))


def _waves(returns: Floats) -> float:
    """The usual 0.4 rows^(2/3), cut by clustering. The power is above 1 since the longest spells go unseen."""
    usual = max(0.4 * math.cbrt(len(returns)) ** 2, 6)
    return usual / math.pow(max(_clustering(returns), 1), 1.25)


def _clustering(returns: Floats) -> float:
    """Long-run over plain variance of the size of the moves, capped so that no crash decides it. 1 is none."""
    moves = np.abs(returns - returns.mean())
    moves = np.minimum(moves, 3 * moves.mean())
    slow = _long_run_variance(moves, max(round(math.sqrt(len(moves)) / 2), 6))
    return float(np.nan_to_num(ratio(math.sqrt(slow), moves.std()))) ** 2
