"""A table on coarser rows."""

from dataclasses import replace

import numpy as np

from robustsim.arrays import Flags
from robustsim.data.calendar import (
    ONE_DAY,
    PERIODS_PER_YEAR,
    Period,
    days_of,
    find_periods_per_year,
    is_intraday,
    period_bounds,
    period_ends,
    weekdays_of,
)
from robustsim.data.reader.table import Table, iso_labels
from robustsim.data.returns import compound, last_in_period
from robustsim.data.timeline import readings
from robustsim.errors import DataError

_HOLIDAYS: dict[Period, int] = {"weekly": 1, "monthly": 2, "quarterly": 3, "yearly": 5}
"""The trading days that may be absent at either end of a whole period."""


def merge_rows(table: Table, ends: Flags, from_prices: bool) -> Table:
    """Each row that `ends` marks takes in the unmarked ones before it."""
    if not ends.any():
        raise DataError(f"{table.source} has no row on which every listed asset is quoted. Set data.gaps=carry.")
    merged = last_in_period(table.values, ends) if from_prices else compound(table.values, ends)
    return replace(table.rows(ends), values=merged)


def resample(table: Table, period: Period, keep_stubs: bool, from_prices: bool, notes: list[str]) -> Table:
    if table.dates is None:
        raise DataError(f"{table.source} has no dates, so data.resample cannot apply.")
    pace = find_periods_per_year(table.dates)
    if (pace or np.inf) < min(PERIODS_PER_YEAR[period], 252):
        raise DataError(f"data.resample={period} is finer than the rows of {table.source}.")
    notes.append(f"Resampled to {period} rows, each dated by its last day.")
    merged = merge_rows(table, period_ends(table.dates, period), from_prices)
    if is_intraday(table.dates) and merged.dates is not None:
        days = days_of(merged.dates)
        merged = replace(merged, dates=days, labels=iso_labels(days), zones=frozenset())

    whole = np.full(len(merged.labels), True)
    late_start, early_end = _stubs(table, period)
    whole[0] &= from_prices or not late_start  # the first price only opens the next period
    whole[-1] &= not early_end
    for row in np.flatnonzero(~whole):
        fate = "counts as a whole one" if keep_stubs else "was left out; data.stubs=keep counts it as a whole one"
        notes.append(f"The row of {merged.labels[row]} covers only part of its period, and {fate}.")
    if not keep_stubs and whole.sum() <= from_prices:
        raise DataError(f"{table.source} covers no whole period of data.resample={period}. Choose a shorter one.")
    return merged if keep_stubs else merged.rows(whole)


def _stubs(table: Table, period: Period) -> tuple[bool, bool]:
    """Whether the data begins after its first period does, and whether it ends before its last one does."""
    assert table.dates is not None
    rows = readings(table.dates, table.dated_by)[0]
    closes = np.unique(days_of(rows.closes))
    if rows.period and rows.period != "weekly":
        closes = period_bounds(closes, rows.period)[1]
    if period == "daily" or len(closes) < 2 or find_periods_per_year(closes) == PERIODS_PER_YEAR[period]:
        return False, False
    first, last = period_bounds(days_of(table.dates[[0, -1]]), period)
    step = int(np.median(np.diff(closes).astype(np.int64)))
    trading = np.bincount(weekdays_of(closes), minlength=7) > 0 if step == 1 else np.full(7, True)
    room = _HOLIDAYS[period] if step == 1 else step - 1 if step < 28 else step - 7  # for no further row
    before = np.busday_count(first[0], closes[0], weekmask=trading)
    after = np.busday_count(closes[-1] + ONE_DAY, last[1] + ONE_DAY, weekmask=trading)
    return bool(before > (room if step == 1 else step + 3)), bool(after > room)
