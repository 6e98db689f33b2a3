"""On which rows a backtest decides."""

from typing import Literal, get_args

import numpy as np

from robustsim.arrays import Dates, Flags, Ints
from robustsim.data.calendar import Period, period_ends

PeriodStart = Literal["week_start", "month_start", "quarter_start", "year_start"]
Weekday = Literal["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"]
Occasion = Literal[Period, PeriodStart, Weekday, "never"]

_PERIODS: dict[str, Period] = {
    "week_start": "weekly",
    "month_start": "monthly",
    "quarter_start": "quarterly",
    "year_start": "yearly",
}
_PER_YEAR = {"daily": 252, "weekly": 52, "monthly": 12, "quarterly": 4, "yearly": 1, "never": 1}
_A_MONDAY = np.datetime64("1970-01-05")


def decision_rows(rows: Ints, rebalance: int | Occasion, dates: Dates | None, offset: int = 0) -> Ints:
    """Those of these consecutive rows that have a decision. The first always has, and the rest come `offset` late."""
    if isinstance(rebalance, int):
        return np.union1d(rows[:1], rows[offset::rebalance])
    if rebalance == "never":
        return rows[:1]
    assert dates is not None
    due = np.append(np.zeros(offset, dtype=bool), _occasions(dates, rebalance))
    return np.asarray(rows[due[rows] | (rows == rows[0])])


def holding_rows(rebalance: int | Occasion, periods_per_year: float) -> float:
    """The usual number of rows from one decision to the next. A portfolio that is never rebalanced counts a year."""
    if isinstance(rebalance, int):
        return float(rebalance)
    return max(periods_per_year / _PER_YEAR[str(pace_of(rebalance))], 1.0)


def pace_of(rebalance: int | str) -> int | str:
    """How often, without the day: `friday` is `weekly`."""
    return "weekly" if rebalance in get_args(Weekday) else _PERIODS.get(str(rebalance), rebalance)


def _occasions(dates: Dates, occasion: str) -> Flags:
    """A weekday that has no row, such as a holiday, passes to the next row."""
    if occasion in (weekdays := get_args(Weekday)):
        weeks = ((dates.astype("datetime64[D]") - _A_MONDAY).astype(np.int64) - weekdays.index(occasion)) // 7
        return np.asarray(np.diff(weeks, prepend=weeks[0]) > 0)
    if occasion in _PERIODS:
        return np.append(False, period_ends(dates, _PERIODS[occasion])[:-1])
    period: Period = next(each for each in get_args(Period) if each == occasion)
    return period_ends(dates, period)
