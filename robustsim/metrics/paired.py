"""How series of returns differ from their competitors on the same rows. Tables have a column per pair.

The error of each difference is, to first order, the mean of its influence function. `mean` takes the standard error
from the lowest-frequency cosine terms, for use with Student's quantile (Lazarus, Lewis, Stock and Watson 2018).
`persistent_error` gives margins that also allow for the memory of the weights.
"""

import math

import numpy as np
from scipy.fft import dct
from scipy.special import stdtrit

from robustsim.arrays import Floats
from robustsim.metrics.performance import ratio
from robustsim.metrics.risk import tail_risk
from robustsim.metrics.selection import SIGNIFICANCE

_USUAL_FEWEST_WAVES = 6
_FEWEST_WAVES = 4


def usual_waves(rows: int) -> int:
    """For terms that forget quickly, as gains do."""
    return max(round(0.4 * math.cbrt(rows) ** 2), _USUAL_FEWEST_WAVES)


def quantile(waves: int, comparisons: int) -> float:
    """Standard errors either side, for so many intervals to hold all at once (Bonferroni).

    Where storms hold most of the variance, neighbouring waves tell the same story, so the later ones count for less.
    """
    return -float(stdtrit(min(waves, _FEWEST_WAVES + waves / 3), SIGNIFICANCE / 2 / comparisons))


def mean(terms: Floats, waves: int) -> Floats:
    return np.array([terms.mean(axis=0), _error(terms, waves)])


def linearize_growth_gap(returns: Floats, competitors: Floats, periods_per_year: float) -> tuple[Floats, Floats]:
    """Geometric return a year less the competitor's, and its influence function by row."""
    first, second = (np.log1p(series) * periods_per_year for series in (returns, competitors))
    first_growth, second_growth = np.exp(first.mean(axis=0)), np.exp(second.mean(axis=0))
    return first_growth - second_growth, first * first_growth - second * second_growth


def linearize_volatility_ratio(returns: Floats, competitors: Floats) -> tuple[Floats, Floats]:
    """The logarithm of the ratio, and its influence function by row.

    A volatile period raises both volatilities, so their ratio is far better known than their difference.
    """
    squares = [(series - series.mean(axis=0)) ** 2 for series in (returns, competitors)]
    first, second = (ratio(1.0, np.sqrt(series.mean(axis=0))) for series in squares)
    return np.log(second / first), (squares[0] * first**2 - squares[1] * second**2) / 2


def linearize_cvar_ratio(returns: Floats, competitors: Floats, alpha: float) -> tuple[Floats, Floats]:
    """The logarithm of the ratio, and its influence function by row. Undefined unless both tails are losses."""
    (var, cvar), (competitor_var, competitor_cvar) = (tail_risk(series.T, alpha) for series in (returns, competitors))
    first, second = ratio(1.0, cvar), ratio(1.0, competitor_cvar)
    influence = np.maximum(-returns - var, 0) * first - np.maximum(-competitors - competitor_var, 0) * second
    return np.log(second / first), influence / alpha


def _error(terms: Floats, waves: int) -> Floats:
    slow = dct(terms, norm="ortho", axis=0)[1 : waves + 1]
    return np.asarray(np.sqrt(np.sum(slow**2, axis=0) / waves / len(terms)))
