"""Calendar periods, and how many rows make a year."""

from typing import Literal

import numpy as np

from robustsim.arrays import Dates, Flags, Ints

Period = Literal["daily", "weekly", "monthly", "quarterly", "yearly"]

PERIODS_PER_YEAR: dict[Period, int] = {"daily": 365, "weekly": 52, "monthly": 12, "quarterly": 4, "yearly": 1}
_BY_GAP_IN_DAYS = (
    ((6, 8), 52),
    ((13, 15), 26),
    ((28, 33), 12),
    ((88, 94), 4),
    ((180, 186), 2),
    ((362, 368), 1),
)
_DAYS_PER_YEAR = 365.25
ONE_DAY = np.timedelta64(1, "D")
ONE_WEEK = np.timedelta64(7, "D")
ONE_MONTH = np.timedelta64(1, "M")


def is_intraday(dates: Dates) -> bool:
    """Rows within the day are kept in seconds, and all others in days."""
    return bool(dates.dtype != "datetime64[D]")


def days_of(dates: Dates) -> Dates:
    return dates.astype("datetime64[D]")


def weekdays_of(dates: Dates) -> Ints:
    """Monday is 0."""
    return (days_of(dates).astype(np.int64) + 3) % 7  # day 0 was a Thursday


def period_bounds(dates: Dates, period: Period) -> tuple[Dates, Dates]:
    """The first and the last day of each date's day, week (Monday to Sunday), month, quarter or year."""
    days = days_of(dates)
    if period == "daily":
        return days, days
    if period == "weekly":
        monday = days - weekdays_of(days) * ONE_DAY
        return monday, monday + 6 * ONE_DAY
    length = 12 // PERIODS_PER_YEAR[period]
    month = (days.astype("datetime64[M]").astype(np.int64) // length * length).astype("datetime64[M]")
    return days_of(month), days_of(month + length * ONE_MONTH) - ONE_DAY


def period_ends(dates: Dates, period: Period) -> Flags:
    """Which rows are the last of their period."""
    first, _ = period_bounds(dates, period)
    return np.append(first[1:] != first[:-1], True)


def find_periods_per_year(dates: Dates) -> int | None:
    """The convention for the dates' rhythm. None if they follow no usual rhythm, or more than one."""
    if is_intraday(dates):
        days, rows = np.unique(days_of(dates), return_counts=True)
        whole_days = rows[1:-1] if len(rows) > 2 else rows
        days_per_year = find_periods_per_year(days) or 252
        return round(float(whole_days.mean()) * count_periods_per_year(days, days_per_year, []))
    gaps = np.diff(dates).astype(np.int64)
    if not len(gaps):
        return None
    if np.mean(gaps <= 5) >= 0.95 and np.mean(gaps == 1) >= 0.5:
        weekdays = np.bincount(weekdays_of(dates), minlength=7)
        # Both weekend days must count: some exchanges trade Sunday to Thursday, and some once did on Saturday.
        return 365 if weekdays[5:].min() > 0.5 * np.median(weekdays[:5]) else 252
    for (shortest, longest), periods in _BY_GAP_IN_DAYS:
        if np.mean((gaps >= shortest) & (gaps <= longest)) >= 0.75 and np.mean(gaps < shortest / 2) <= 0.1:
            return periods
    return None


def count_periods_per_year(dates: Dates, convention: int, notes: list[str]) -> int:
    """The rows that a year really has if that is over 5% from the convention, and otherwise the convention."""
    gaps = np.diff(dates).astype(np.int64)
    if is_intraday(dates) or len(gaps) < 15:
        return convention
    if convention >= 252:  # whole weeks, so that a weekend more or less does not count
        gaps = gaps[: np.flatnonzero(weekdays_of(dates) == weekdays_of(dates[:1]))[-1]]
    gaps = gaps[gaps <= max(15, 4 * _DAYS_PER_YEAR / convention)]  # a missing stretch is no part of the rhythm
    measured = _DAYS_PER_YEAR / gaps.mean() if len(gaps) else convention
    excess = measured / convention - 1
    # A few holidays can thin a short sample, but only a longer week can crowd it.
    if abs(excess) <= 0.02 or (len(gaps) < 100 and excess < 0.15):
        return convention
    used = round(measured) if abs(excess) > 0.05 else convention
    notes.append(
        f"A year has about {measured:.0f} rows, where {convention} is usual. Yearly figures use {used}; "
        "data.periods_per_year sets another number."
    )
    return used
