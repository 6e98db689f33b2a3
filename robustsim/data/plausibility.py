"""The last check, blind to the file's layout: values that no market produces."""

import numpy as np

from robustsim.arrays import Floats
from robustsim.data.calendar import find_periods_per_year
from robustsim.data.meaning import wanders
from robustsim.data.reader.table import Table
from robustsim.errors import DataError

_FEWEST_ROWS = 20  # anything can happen in a short table
_JUDGED_ROWS = 2000


def check_plausible(table: Table, from_prices: bool, confirmed: bool) -> list[str]:
    """Refuse prices, or returns as fractions, that are something else. If `confirmed`, give warnings instead."""
    pace = (None if table.dates is None else find_periods_per_year(table.dates)) or 12
    judge, warnings = _odd_prices if from_prices else _odd_returns, []
    for name, column in zip(table.names, table.values.T, strict=True):
        values = column[-_JUDGED_ROWS:] if np.isfinite(column[-1]) else column
        values = values[values > 0 if from_prices else ~np.isnan(values)][-_JUDGED_ROWS:]
        if len(values) >= _FEWEST_ROWS and (found := judge(values, pace)):
            symptom, advice = found
            if not confirmed:
                raise DataError(
                    f"{table.source}: {name} {symptom}, which no market produces. {advice} "
                    "If the data is right, set data.confirm=true."
                )
            warnings.append(f"{name} {symptom}. It is used as it is, since data.confirm is set.")
    return warnings


def _odd_prices(prices: Floats, pace: int) -> tuple[str, str] | None:
    ratios = prices[1:] / prices[:-1]
    usual_limit = 0.08 if pace > 100 else 0.15
    if not np.any((ratios > 1 + usual_limit) | (ratios < 1 / (1 + usual_limit))):
        return None
    moves = np.log(ratios)
    typical, level = float(np.median(np.abs(moves))), np.median(prices)
    if min(np.sum(moves > np.log(50)), np.sum(moves < -np.log(50))) >= 3 and prices.max() > 5:
        return (
            "jumps up and down by a factor of over 50, again and again",
            "It may mix units or separators (data.decimal), or hold a code for missing values (data.missing).",
        )
    if len(np.unique(prices)) < len(prices) / 2 or moves.std() < 1e-3:  # a cheap stock's few ticks; steady growth
        return None
    # A price keeps its moves. A volume or a count falls back, so that one move undoes the one before.
    reversal = np.corrcoef(moves[1:], moves[:-1])[0, 1] if moves[1:].std() and moves[:-1].std() else 0
    counts = level >= 100_000 and np.all(prices == prices.round())
    falls_back = reversal < (-0.2 if counts else -max(0.25, 3 / np.sqrt(len(moves))))
    if (typical > usual_limit and level > 50 and falls_back) or (typical > np.log(2) and pace >= 12):
        return (
            f"moves by {np.expm1(typical):.0%} on a typical row{' and falls back' if falls_back else ''}",
            "It is probably a volume or another field, not a price: pick the prices with data.column or "
            "data.assets, or name it in data.exclude.",
        )
    return None


def _odd_returns(returns: Floats, pace: int) -> tuple[str, str] | None:
    if returns.mean() * pace < 1 or np.ptp(returns) < 1e-6:
        return None
    typical = float(np.median(returns))
    if typical > 1 or (typical * pace > 1 and np.mean(returns < 0) < 0.05 and wanders(returns)):
        return (
            f"gains {typical:.1%} on a typical row and hardly ever loses",
            "It is probably in percent (data.unit=percent), a price (data.kind=prices) or a yearly rate "
            "(data.risk_free).",
        )
    return None
