"""Signs that a table of forecasts is misdated, or in the wrong unit.

Correlations are of ranks through time, so that a few wild rows can neither hide a leak nor feign one.
"""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from robustsim.arrays import Floats
from robustsim.data.datasets import History
from robustsim.errors import listing

PLAUSIBLE = 0.15
"""The most that a forecast is believed to correlate with the next row's return."""
_ERRORS_OF_ALL, _ERRORS_OF_ONE = 3.0, 4.5  # standard errors beyond that; more for one asset, since each is tried
_REPEATS = 0.95
_FEWEST_ROWS = 12


def doubts_of_forecasts(forecasts: Floats, history: History) -> Iterator[str]:
    returns, assets = np.where(history.quoted, history.returns, np.nan), np.array(history.assets)
    ahead = _rank_products(forecasts[:-1], returns[1:])
    if _is_implausible(ahead, _ERRORS_OF_ALL):
        yield _foresight(ahead, "")
    elif leaking := [j for j in range(len(assets)) if _is_implausible(ahead[:, [j]], _ERRORS_OF_ONE)]:
        yield _foresight(ahead[:, leaking], f" for {listing(assets[leaking])}")

    repeating = np.asarray((pd.DataFrame(_rank_products(forecasts, returns)).mean() > _REPEATS).to_numpy())
    if repeating.any():
        yield (
            f"data.forecasts repeats each row's own return for {listing(assets[repeating])}. The row dated t must "
            "hold what was expected, at the close of t, of the row after it. Check the file and its dates."
        )

    sizes, deviations = pd.DataFrame(np.abs(forecasts)).median(), pd.DataFrame(returns).std()
    if (sizes > deviations).mean() > 0.5:
        yield (
            f"data.forecasts is typically {sizes.median():.3g} in size, more than the returns' deviation per row of "
            f"{deviations.median():.3g}. It must hold expected returns per row, as fractions: not scores or yearly "
            "figures. For percentages, set data.forecasts_options.unit=percent."
        )


def _foresight(products: Floats, whose: str) -> str:
    return (
        f"data.forecasts{whose} has a rank correlation of {np.nanmean(products):.2f} with the return that it precedes, "
        "which is implausible. It may hold the future: the row dated t must be known at the close of t."
    )


def _rank_products(forecasts: Floats, returns: Floats) -> Floats:
    """By row and asset, terms whose mean is Spearman's correlation. NaN where there is too little to judge by."""
    known = ~np.isnan(forecasts) & ~np.isnan(returns)
    known &= known.sum(axis=0) >= _FEWEST_ROWS
    first, second = (pd.DataFrame(np.where(known, each, np.nan)).rank() for each in (forecasts, returns))
    return ((first - first.mean()) * (second - second.mean()) / (first.std(ddof=0) * second.std(ddof=0))).to_numpy()


def _is_implausible(products: Floats, errors: float) -> bool:
    """The standard error is from the rows' sums, since assets move together."""
    if not (count := int(np.sum(~np.isnan(products)))):
        return False
    correlation = np.nanmean(products)
    error = np.linalg.norm(np.nansum(products - correlation, axis=1)) / count
    return bool(abs(correlation) - errors * max(float(error), count**-0.5) > PLAUSIBLE)
