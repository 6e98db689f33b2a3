"""The model of time: a row is an instant or stands for a calendar period, and tables are paired by that."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from robustsim.arrays import Dates, Flags, Floats, Ints
from robustsim.data.calendar import (
    ONE_DAY,
    ONE_WEEK,
    PERIODS_PER_YEAR,
    Period,
    days_of,
    find_periods_per_year,
    is_intraday,
    period_bounds,
    weekdays_of,
)

Measure = Literal["price", "return", "flow", "level", "state"]
"""What a series' values are, which decides how they move onto other rows. See `Pairing.gather`."""

_DAY = 86_400
_RHYTHMS: dict[int | None, Period] = {52: "weekly", 12: "monthly", 4: "quarterly", 1: "yearly"}
_LONG_WEEKEND = 4 * _DAY
_LONGEST_HOLIDAY = 11 * _DAY  # the lunar new year, or Japan's Golden Week of 2019
_STALE_LEVEL = 45 * _DAY
_MAX_CLOSING_HOLIDAYS = 2  # weekdays between a month's last trading day and its end; a week has at most 1


@dataclass(frozen=True, eq=False)
class Timeline:
    dates: Dates
    """As the rows are labelled."""
    closes: Dates
    """When each row's value was set: later than its date if a period is labelled by its first day."""
    observed: Dates
    """The closes before any rows were merged."""
    period: Period | None = None
    """The calendar period that each row stands for; None if the rows are instants."""
    doubtful: bool = False
    """Whether the rows may be instants after all."""

    @classmethod
    def of_instants(cls, dates: Dates) -> Timeline:
        return cls(dates, dates, dates)

    def merged(self, dates: Dates, period: Period | None) -> Timeline:
        """Of the rows that are left after resampling to `period`, or after dropping some."""
        if is_intraday(self.dates) and not is_intraday(dates):
            return Timeline(dates, dates, np.unique(days_of(self.dates)), None if period == "daily" else period)
        closes = self.closes[np.searchsorted(self.dates, dates)]
        return replace(self, dates=dates, closes=closes, period=self.period if period in (None, "daily") else period)

    def compute_period_ends(self) -> Dates:
        """Return the last day of each row's period. A week that is resampled belongs to the period of its date."""
        assert self.period is not None
        return period_bounds(self.closes if self.period == "weekly" else self.dates, self.period)[1]

    def compute_information_dates(self) -> Dates:
        """Return, per row, the last date on which another table's period may close and still be known at that row.

        It is the row's close, or the end of its period if the rows are last trading days: Friday 29 January then
        matches 31 January, and the 25th of each month does not. The last row's period may still be running.
        """
        period_ends = self.compute_period_ends()
        weekdays_left = np.busday_count(self.closes + ONE_DAY, period_ends + ONE_DAY)
        if _step(_seconds(self.observed)) <= _LONG_WEEKEND:  # resampled from daily rows
            is_last_trading_day = _seconds(period_ends) - _seconds(self.closes) <= _LONGEST_HOLIDAY
        elif len(weekdays_left) > 1 and _mostly(weekdays_left <= 0):
            is_last_trading_day = weekdays_left <= (1 if self.period == "weekly" else _MAX_CLOSING_HOLIDAYS)
        else:
            return self.closes
        is_last_trading_day[-1] &= weekdays_left[-1] <= _MAX_CLOSING_HOLIDAYS
        return np.where(is_last_trading_day, np.maximum(period_ends, self.closes), self.closes)


def readings(dates: Dates, dated_by: str = "auto") -> list[Timeline]:
    """What the dates can mean, the likeliest first."""
    instants = Timeline.of_instants(dates)
    period = None if is_intraday(dates) else _RHYTHMS.get(find_periods_per_year(dates))
    if period is None and dated_by == "period" and _are_month_labels(dates):
        period = "monthly"
    if period is None or dated_by == "instant":
        return [instants]
    first, last = period_bounds(dates, period)
    if len(np.unique(last)) < len(dates):
        return [instants]
    labelled, whole = replace(instants, period=period), Timeline(dates, last, last, period)
    if dated_by == "period":
        return [whole]
    if _mostly(_near_end(dates, period)):
        sundays = period == "weekly" and _mostly(weekdays_of(dates) == 6)  # to some vendors a week starts then
        return [labelled, Timeline(dates, last + ONE_WEEK, last + ONE_WEEK, period, True)] if sundays else [labelled]
    month_start, month_end = period_bounds(dates, "monthly")
    in_outer_month = (month_start == first) | (month_end == last)
    if period != "weekly" and ((dates == month_start) & in_outer_month)[1:].all():
        return [replace(whole, doubtful=True), instants]
    if _mostly((dates - first).astype(np.int64) <= (1 if period == "weekly" else 4)):  # first trading days
        return [replace(labelled, doubtful=True), replace(whole, doubtful=True), instants]
    return [instants]


def _are_month_labels(dates: Dates) -> bool:
    """Return whether irregular dates are all month ends, or all month starts that cannot be quarter starts."""
    if is_intraday(dates):
        return False
    month_starts, month_ends = period_bounds(dates, "monthly")
    are_quarter_starts = (dates == period_bounds(dates, "quarterly")[0]).all()
    return bool((dates == month_ends).all() or ((dates == month_starts).all() and not are_quarter_starts))


def _mostly(flags: Flags) -> bool:
    """The last row may be a period that is still running."""
    return bool(flags[:-1].mean() >= 0.8)


def _near_end(dates: Dates, period: Period) -> Flags:
    return (period_bounds(dates, period)[1] - dates).astype(np.int64) <= (2 if period == "weekly" else 6)


def _seconds(dates: Dates) -> Ints:
    """A day's value is known when the day ends."""
    return dates.astype("datetime64[s]").astype(np.int64) + (0 if is_intraday(dates) else _DAY - 1)


def _step(times: Ints) -> float:
    return float(np.median(np.diff(times))) if len(times) > 1 else 0.0


@dataclass(frozen=True, eq=False)
class Gathered:
    values: Floats
    """Per row; NaN where unknown."""
    holes: Flags
    """Unknown, though the series began earlier and ends later."""
    carried: Flags
    """The series has no row of its own here, as on its holidays, and so did not move."""
    is_premature: Flags
    """The row is matched with its calendar period, which the series closes after the row does."""
    too_coarse: bool = False


class Pairing:
    """A side table's rows against the data's, on one clock.

    With `delay`, a row whose period the side table closes later gets the latest periods that have closed instead.
    """

    def __init__(self, rows: Timeline, side: Timeline, measure: Measure, *, delay: bool = False) -> None:
        self._rows, self._side, self._measure, self._delay = rows, side, measure, delay
        self.by_period = _nested(side.period, rows.period)
        edges, closes = rows.closes, side.closes
        information_dates = rows.compute_information_dates() if self.by_period else rows.closes
        if measure in ("level", "state"):  # without `dated_by=period`, a value is known on its date
            edges = rows.dates if rows.doubtful and not self.by_period else information_dates
            closes = side.dates if side.doubtful else side.closes
        elif self.by_period:
            edges, closes = rows.compute_period_ends(), side.compute_period_ends()
        self._edges, self._closes = _seconds(edges), _seconds(closes)
        self._information_times, self._side_times = _seconds(information_dates), _seconds(side.closes)

    def gather(self, series: Floats) -> Gathered:
        """One column of the side table on the data's rows. A row runs from the close before it to its own.

        price: the return between the two closes. return: compounded over the row. flow: summed over the row.
        level: the latest value at the row's close, unless that is overdue. state: the latest, however old.
        """
        present = np.full(len(series), True) if self._measure == "flow" else ~np.isnan(series)
        gathered = self._gather_present(series, present)
        if not (self._delay and gathered.is_premature.any()):
            return gathered
        known_counts = np.searchsorted(self._side_times[present], self._information_times, side="right")
        delays = np.searchsorted(self._closes[present], self._edges, side="right") - known_counts
        values, shifted_series = gathered.values.copy(), series.copy()
        for delay in np.unique(delays[gathered.is_premature]):
            shifted_series[present] = series[present][np.maximum(np.arange(present.sum()) - delay, 0)]
            is_delayed = gathered.is_premature & (delays == delay)
            values[is_delayed] = self._gather_present(shifted_series, present).values[is_delayed]
        values[1:][known_counts[1:] == 0] = np.nan  # the first row has no decision, and keeps the first value
        return replace(gathered, values=values)

    def _gather_present(self, series: Floats, present: Flags) -> Gathered:
        edges, measure = self._edges, self._measure
        closes, values, none = self._closes[present], series[present], np.zeros(len(edges), dtype=bool)
        if not len(closes):
            return Gathered(np.full(len(edges), np.nan), none, none, none)
        count = np.searchsorted(closes, edges, side="right")
        fresh = (count > 0) & (edges - closes[count - 1] <= self._oldest(closes, present))
        inside = np.append(False, edges[:-1] >= closes[0]) & (edges <= closes[-1])
        latest = np.where(fresh, values[count - 1], np.nan)
        if measure in ("level", "state"):
            return Gathered(latest, inside & ~fresh, none, none)
        if measure == "price":
            gathered = np.append(np.nan, latest[1:] / latest[:-1] - 1)
        else:
            gathered = self._accumulate(closes, values, self._side.dates[present], count, fresh)
        carried = np.append(False, count[1:] == count[:-1]) & ~np.isnan(gathered)
        too_coarse = min(len(closes), len(edges)) > 2 and _step(closes) > 1.5 * _step(edges)
        is_premature = (self._side_times[present][count - 1] > self._information_times) & ~np.isnan(gathered)
        return Gathered(gathered, inside & np.isnan(gathered), carried, is_premature, too_coarse)

    def _oldest(self, closes: Ints, present: Flags) -> Floats:
        """Per row: how old, in seconds, the series' latest value may be."""
        step = _step(closes)
        if self._measure == "state":
            within = beyond = np.inf
        elif self._measure == "level":  # one with no rhythm, such as a policy rate, holds until it changes
            regular = find_periods_per_year(self._side.dates[present]) is not None
            within, beyond = max(_STALE_LEVEL, 1.5 * step) if regular else np.inf, step + _LONG_WEEKEND
        elif self.by_period:
            within = beyond = 0
        elif step <= _LONG_WEEKEND:
            within, beyond = _LONGEST_HOLIDAY, step + (0 if is_intraday(self._rows.dates) else _LONG_WEEKEND)
        else:
            within = beyond = max(_LONG_WEEKEND, min(step, _step(self._edges) / 4))
        return np.where(self._edges > closes[-1], beyond, within)

    def _accumulate(self, closes: Ints, values: Floats, dates: Dates, count: Ints, fresh: Flags) -> Floats:
        edges, rows, step = self._edges, self._rows, _step(closes)
        finer = 0 < step < _step(edges) / 1.5
        if finer and rows.period:
            opening = _seconds(period_bounds(rows.closes[:1], rows.period)[0] - ONE_DAY)[0]
        else:
            opening = edges[0] - 1
        opens = np.append(opening, edges[:-1])
        before = np.searchsorted(closes, opens, side="right")
        reach = 1.5 * step + (_LONG_WEEKEND if step <= _LONG_WEEKEND else 0)
        starts_in_time = (before == 0) & (closes[0] - opens <= reach)
        alone = (count - before == 1) & (closes[count - 1] == edges) & (not finer)
        opened = np.append(before[0] > 0, fresh[:-1]) | starts_in_time
        opened[0] &= finer and rows.period is not None  # otherwise nothing says when the first row began
        known = fresh & (opened | alone) & ~self._lacking(closes, step)

        if self._measure == "flow":
            bounds = np.column_stack([before, count]).ravel()
            sums = np.add.reduceat(np.append(np.nan_to_num(values), 0), bounds)[::2]
            filled = np.append(0, np.cumsum(~np.isnan(values)))
            return np.where(known & (filled[count] > filled[before]), sums, np.nan)
        with np.errstate(all="ignore"):  # after a total loss, nothing more is known
            wealth = np.append(1, np.cumprod(1 + values))
            compounded = wealth[count] / wealth[before] - 1
        same_row = (count - before == 1) & (dates[count - 1] == rows.dates)  # keep its value to the last bit
        return np.where(known, np.where(same_row, values[count - 1], compounded), np.nan)

    def _lacking(self, closes: Ints, step: float) -> Flags:
        """The rows over which the series lacks a stretch that the data does not lack too."""
        lacking, observed = np.zeros(len(self._edges), dtype=bool), _seconds(self._rows.observed)
        for gap in np.flatnonzero(np.diff(closes) > max(_LONGEST_HOLIDAY + _DAY, 1.5 * step)):
            start, stop = closes[gap], closes[gap + 1]
            seen = np.any((observed > start + step / 2) & (observed < stop - step / 2))
            if seen or _step(observed) > 1.5 * step:
                lacking |= (self._edges > start) & (np.append(self._edges[0], self._edges[:-1]) < stop - step)
        return lacking


def _nested(inner: Period | None, outer: Period | None) -> bool:
    """Whether each outer period is made of whole inner ones."""
    if inner is None or outer is None:
        return False
    return inner == outer or (inner != "weekly" and PERIODS_PER_YEAR[inner] > PERIODS_PER_YEAR[outer])
