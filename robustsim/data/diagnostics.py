"""What looks wrong in a history, and what a user should know about its gaps."""

import numpy as np

from robustsim.arrays import Flags
from robustsim.data.calendar import days_of
from robustsim.data.datasets import History
from robustsim.data.reader.table import Table
from robustsim.data.reader.vocabulary import is_rate_title
from robustsim.errors import listing

_MOST_SHOWN = 5
_STALE_ROWS = 20
_MANY_MISSING = 0.03


def describe_universe(history: History) -> list[str]:
    listed = ~np.isnan(history.returns)
    names, labels, notes = history.assets, history.labels, []
    if late := [f"{names[j]} ({labels[listed[:, j].argmax()]})" for j in np.flatnonzero(~listed[0])]:
        notes.append(f"Start late, and get no weight until they have a full window: {listing(late)}.")
    if ended := [f"{names[j]} ({labels[-1 - listed[::-1, j].argmax()]})" for j in np.flatnonzero(~listed[-1])]:
        notes.append(f"End early, and are sold at their last price: {listing(ended)}.")
    gaps = _unquoted(history).sum(axis=0)
    if gaps.any():
        counts = listing(f"{names[j]} ({gaps[j]})" for j in np.argsort(-gaps, kind="stable") if gaps[j])
        notes.append(
            f"Rows with no quote: {counts}. There an asset is valued at its last price and not traded; "
            "data.gaps=drop keeps only the dates that all share."
        )
    return notes


def find_oddities(history: History, from_prices: bool) -> list[str]:
    missing = [] if from_prices else _missing_returns(history)
    return [*_jumps(history, from_prices), *_stale_runs(history), *_missing_stretches(history, from_prices), *missing]


def rates_held(table: Table, from_prices: bool, risk_free: float | str | None) -> list[str]:
    """Warnings of columns that are named and behave like a riskless rate."""
    warnings = []
    for column, name in enumerate(table.names):
        if name != risk_free and is_rate_title(name):
            values = table.values[~np.isnan(table.values[:, column]), column]
            is_stock = np.median(values) > 2 if from_prices else values.min() < -0.005  # RF is a bank's ticker too
            if not is_stock or (from_prices and name.upper() != "RF" and np.median(values) < 20):
                warnings.append(
                    f"{name} looks like a riskless rate, but is held as an asset. To use it as the rate, set "
                    f"data.risk_free={name}; to leave it out, name it in data.exclude."
                )
    return warnings


def _unquoted(history: History) -> Flags:
    return np.asarray(~history.quoted & (history.returns == 0))


def _missing_returns(history: History) -> list[str]:
    """A price's next quote brings the move across a gap, but a missing return is lost."""
    if history.quoted.all():
        return []
    shares = _unquoted(history).sum(axis=0) / np.sum(~np.isnan(history.returns), axis=0)
    lacking = [
        f"{history.assets[j]} ({shares[j]:.0%} of its rows, so volatility {1 - np.sqrt(1 - shares[j]):.0%} too low)"
        for j in np.argsort(-shares, kind="stable")
        if shares[j] >= _MANY_MISSING
    ]
    if not lacking:
        return []
    return [
        f"Missing returns count as 0, which understates risk unless the market was shut: {listing(lacking)}. "
        "Fill them in, give prices instead, or name the asset in data.exclude."
    ]


def _jumps(history: History, from_prices: bool) -> list[str]:
    pace = history.periods_per_year or 52
    factor = 1.9 if pace > 100 else 2.5 if pace >= 12 else 6  # just under 2, to catch a 2-for-1 split
    returns = np.expm1(history.returns) if history.logarithmic else history.returns
    extreme = (returns > factor - 1) | (returns < 1 / factor - 1)
    if from_prices:
        extreme &= history.quoted  # a price of 0 has its own warning
    jumps = np.argwhere(extreme) if extreme.any() else np.empty((0, 2), dtype=int)
    warnings, explained = [], set()
    for row, column in jumps[: 4 * _MOST_SHOWN].tolist():
        if (row, column) in explained:
            continue
        reverts = row + 1 < history.rows and 0.7 < np.prod(1 + returns[row : row + 2, column]) < 1.4
        if reverts:
            explained.add((row + 1, column))
        cause = " and back on the next row, like a wrong price" if reverts else ", like a split or a wrong price"
        move = returns[row, column]
        warnings.append(
            f"{history.assets[column]} moves {move:+.0%} on {history.labels[row]}{cause}. It is used as it is."
        )
    if len(warnings) > _MOST_SHOWN:
        return [*warnings[:_MOST_SHOWN], f"There are {len(jumps):,} such moves in all."]
    return warnings


def _stale_runs(history: History) -> list[str]:
    still = (history.returns == 0) & history.quoted
    stale = []
    both_ends = still[: 1 - _STALE_ROWS] & still[_STALE_ROWS - 1 :]  # rounded prices stand still often, but briefly
    for column in np.flatnonzero((both_ends & still[1 : 1 + len(both_ends)]).any(axis=0) & ~still.all(axis=0)):
        edges = np.flatnonzero(np.diff(still[:, column], prepend=False, append=False))
        lengths = edges[1::2] - edges[::2]
        if lengths.max() >= _STALE_ROWS:
            stale.append(
                f"{history.assets[column]} ({lengths.max()} rows from {history.labels[edges[2 * lengths.argmax()]]})"
            )
    return [f"No movement, like a gap that was filled in, which understates risk: {listing(stale)}."] if stale else []


def _missing_stretches(history: History, from_prices: bool) -> list[str]:
    if history.dates is None or history.rows < 3:
        return []
    gaps = np.diff(days_of(history.dates)).astype(np.int64)
    row = int(gaps.argmax())
    if gaps[row] <= max(1.8 * float(np.median(gaps)), 15):
        return []
    effect = "One return spans that stretch" if from_prices else "Nothing is earned in that stretch"
    return [f"There are no rows from {history.labels[row]} to {history.labels[row + 1]}. {effect}."]
