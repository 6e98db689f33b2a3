"""All that is measured of one series of returns: its metrics, their error bars, and what to beware of."""

import math
from dataclasses import dataclass

import numpy as np

from robustsim.arrays import Floats
from robustsim.metrics.block_bootstrap import FEWEST_ROWS, compute_drawdown_intervals
from robustsim.metrics.performance import annual_return, deviation, performance
from robustsim.metrics.ratio_intervals import compute_ratio_intervals
from robustsim.metrics.risk_intervals import compute_volatility_ratio_bound, explain_missing_intervals, risk_intervals

PAIRED = ("sharpe", "annual_return", "mean_annual_return", "annual_volatility", "max_drawdown", "cvar")
_MEAN_OVER_RISK = ("sharpe", "sortino", "information_ratio")
_CASH_LIKE = 10  # a yearly Sharpe ratio that no risky asset keeps up


@dataclass(frozen=True, eq=False)
class TrackRecord:
    """Three series of simple returns, on the same rows. `alpha` is the tail of VaR and CVaR."""

    returns: Floats
    benchmark: Floats
    risk_free: Floats
    periods_per_year: float
    alpha: float

    def metrics(self) -> dict[str, float]:
        """With intervals, unless the series is too short for them or ends in ruin."""
        own, other = self._performance(self.returns, self.benchmark), self._performance(self.benchmark, self.returns)
        metrics = own | {f"{name}_difference": own[name] - other[name] for name in PAIRED}
        if self._has_intervals:
            series, periods_per_year = (self.returns, self.benchmark), self.periods_per_year
            volatility_bound = compute_volatility_ratio_bound(self.returns, periods_per_year, self.alpha)
            metrics |= compute_ratio_intervals(metrics, *series, self.risk_free, periods_per_year, volatility_bound)
            metrics |= compute_drawdown_intervals(*series) | risk_intervals(*series, periods_per_year, self.alpha)
        if np.array_equal(self.benchmark, self.risk_free):  # cash has no Sharpe ratio, and counts as 0
            suffixes = ("", "_se", "_low", "_high") if self._has_intervals else ("",)
            metrics |= {f"sharpe_difference{suffix}": metrics[f"sharpe{suffix}"] for suffix in suffixes}
        if ruin_row(self.benchmark) is not None:
            metrics = {name: math.nan if "_difference_" in name else value for name, value in metrics.items()}
        lived = slice(None if (ruin := ruin_row(self.returns)) is None else ruin + 1)
        return metrics | {
            "risk_free_rate": float(annual_return(self.risk_free, self.periods_per_year)),
            "tracking_error": float(tracking_error(self.returns[lived], self.benchmark[lived], self.periods_per_year)),
            "ruined": int(ruin_row(self.returns) is not None),
        }

    def warnings(self, sharpe: float) -> list[str]:
        if not self._has_intervals:
            return []
        if math.isnan(sharpe):
            return [
                "The return in excess of the riskless rate varies by rounding at most, so the Sharpe ratio is "
                "undefined and the run is not ranked."
            ]
        found = explain_missing_intervals(self.returns, self.benchmark, self.periods_per_year, self.alpha)
        if abs(sharpe) > _CASH_LIKE and abs(sharpe) > math.sqrt(self.periods_per_year):
            found.append(
                f"A Sharpe ratio beyond {_CASH_LIKE} is that of cash or of stale prices, and says little about risk. "
                "Check data.risk_free, and whether cash is among the assets."
            )
        return found

    @property
    def _has_intervals(self) -> bool:
        return len(self.returns) >= FEWEST_ROWS and ruin_row(self.returns) is None

    def _performance(self, returns: Floats, rival: Floats) -> dict[str, float]:
        """A ruined portfolio is measured while it lived. Its mean may be positive, so it gets no ratio of means."""
        ruin = ruin_row(returns)
        lived = slice(None if ruin is None else ruin + 1)
        measured = performance(returns[lived], rival[lived], self.risk_free[lived], self.periods_per_year, self.alpha)
        undefined = () if ruin is None else _MEAN_OVER_RISK
        return {name: math.nan if name in undefined else float(value) for name, value in measured.items()}


def tracking_error(returns: Floats, benchmark: Floats, periods_per_year: float) -> Floats:
    """The yearly standard deviation of the difference, along the last axis. Undefined for one row."""
    return deviation(returns - benchmark) * math.sqrt(periods_per_year)


def ruin_row(returns: Floats) -> int | None:
    """The row on which all capital was lost, if it was."""
    lost = np.flatnonzero(returns <= -1)
    return int(lost[0]) if len(lost) else None
