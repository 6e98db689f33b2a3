"""Track records set against rivals on the same rows, with intervals that allow for the number of pairs."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from robustsim.arrays import Flags, Floats
from robustsim.metrics import paired
from robustsim.metrics.block_bootstrap import FEWEST_ROWS
from robustsim.metrics.performance import sharpe_ratio
from robustsim.metrics.persistent_error import compute_persistent_margins
from robustsim.studies.reviews.base import Formats
from robustsim.studies.reviews.comparison import sharpe_gains
from robustsim.studies.reviews.runs import Runs

MEASURES = {
    "sharpe_gap": "Sharpe ratio",
    "return_gap": "return",
    "volatility_change": "volatility",
    "cvar_change": "CVaR",
    "turnover_gap": "turnover",
}
FORMATS = Formats(percent=tuple(MEASURES)[1:], ratios=("sharpe_gap",))
_SOLVER_NOISE = 1e-3  # of the deviation of the returns
_FEWEST_TAIL_ROWS = 10
# White noise dominates a difference in returns far more than one in risk or turnover.
_RETURN_PRIOR_SCALE = 0.05

Columns = dict[str, Floats]


@dataclass(frozen=True, eq=False)
class Pairing:
    """Its methods take a column per pair, and give each measure with its `_low` and `_high`.

    A pair with a ruin in it has no figures. One that is too short, or the same but for noise, has no intervals.
    """

    risk_free: Floats
    periods_per_year: float
    window: int
    """The longest estimation window, or the first one if `expanding`."""
    tail: float
    comparisons: int
    """The intervals of one measure hold all at once, for so many pairs."""
    expanding: bool = False

    @classmethod
    def of(cls, runs: Runs, risk_free: Floats, comparisons: int) -> Pairing:
        summary = runs.summary
        pace, tail = float(summary["periods_per_year"].iloc[0]), float(summary["tail"].max())
        expanding = any(runs.configs[run]["study"]["expanding"] for run in runs.names)
        return cls(risk_free, pace, int(summary["window"].max()), tail, comparisons, expanding)

    def sharpe(self, returns: Floats, rivals: Floats, name: str = "sharpe_gap") -> Columns:
        waves = paired.usual_waves(len(returns))
        errors = paired.quantile(waves, self.comparisons) * self._testable(returns, rivals)
        return _interval(name, paired.mean(self._linearize_sharpe_gap(returns, rivals), waves), errors)

    def all_measures(self, returns: Floats, rivals: Floats, more_turnover: Floats | None = None) -> Columns:
        """Risks are relative to the rival's: a change of -0.1 is a tenth less. `more_turnover` is by row."""
        testable, survive = self._testable(returns, rivals), _survive(returns, rivals)
        gains = self._linearize_sharpe_gap(returns, rivals)
        found = _interval("sharpe_gap", self._add_margins(gains.mean(axis=0), gains, _RETURN_PRIOR_SCALE), testable)
        returns, rivals = (np.where(survive, each, np.nan) for each in (returns, rivals))
        gaps, influence = paired.linearize_growth_gap(returns, rivals, self.periods_per_year)
        found |= _interval("return_gap", self._add_margins(gaps, influence, _RETURN_PRIOR_SCALE), testable)
        volatility = self._add_margins(*paired.linearize_volatility_ratio(returns, rivals))
        found |= _interval("volatility_change", volatility, testable, np.expm1)
        cvar = self._add_margins(*paired.linearize_cvar_ratio(returns, rivals, self.tail))
        has_tail = self.tail * len(returns) >= _FEWEST_TAIL_ROWS
        found |= _interval("cvar_change", cvar, np.where(has_tail, testable, np.nan), np.expm1)
        if more_turnover is not None:
            annual_gaps = np.where(survive, more_turnover * self.periods_per_year, np.nan)
            turnover = self._add_margins(annual_gaps.mean(axis=0), annual_gaps)
            found |= _interval("turnover_gap", turnover, testable)
        return found

    def _linearize_sharpe_gap(self, returns: Floats, competitors: Floats) -> Floats:
        """Values by row whose mean is the difference in annual Sharpe ratio. NaN where that is undefined."""
        rates = np.broadcast_to(self.risk_free[:, None], returns.shape)
        is_ranked = np.isfinite(sharpe_ratio(returns.T, self.risk_free)) & _survive(returns, competitors)
        return np.where(is_ranked, sharpe_gains(returns, competitors, rates), np.nan) * math.sqrt(self.periods_per_year)

    def _add_margins(self, estimates: Floats, influence: Floats, prior_scale: float = 1.0) -> Floats:
        """Two rows: `estimates`, and the half-widths of their intervals."""
        margins = compute_persistent_margins(influence, self.window, self.expanding, self.comparisons, prior_scale)
        return np.array([estimates, margins])

    def _testable(self, returns: Floats, rivals: Floats) -> Floats:
        """1 where a pair can have an interval, and NaN where not."""
        differ = (returns - rivals).std(axis=0) > _SOLVER_NOISE * rivals.std(axis=0)
        return np.where(differ & (len(returns) >= FEWEST_ROWS), 1.0, np.nan)


def _interval(name: str, measured: Floats, errors: Floats, scale: Callable[[Floats], Floats] = np.asarray) -> Columns:
    """So many standard errors either side of the estimate."""
    estimate, margin = measured[0], measured[1] * errors
    return {name: scale(estimate), f"{name}_low": scale(estimate - margin), f"{name}_high": scale(estimate + margin)}


def restrict_turnover_gap(measures: Columns, turnover: Floats, competitor_turnover: Floats) -> Columns:
    """`measures`, with no end of the turnover gap's interval that implies a negative annual turnover for either run.

    An end is moved to that bound. If that would remove over half of its margin, it would no longer cover, and is NaN.
    """
    gap, ends = measures["turnover_gap"], {}
    for name, sign, distance in (("turnover_gap_low", -1, turnover), ("turnover_gap_high", 1, competitor_turnover)):
        margin = np.abs(measures[name] - gap)
        ends[name] = np.where(2 * distance < margin, np.nan, gap + sign * np.minimum(margin, distance))
    return measures | ends


def clear_signs(table: pd.DataFrame, measure: str) -> "pd.Series[int]":
    """Per pair, 1 or -1 if its interval lies wholly above or below zero, and else 0."""
    return (table[f"{measure}_low"] > 0).astype(int) - (table[f"{measure}_high"] < 0).astype(int)


def _survive(returns: Floats, rivals: Floats) -> Flags:
    return np.asarray((returns.min(axis=0) > -1) & (rivals.min(axis=0) > -1))
