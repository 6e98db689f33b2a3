"""Times of day and zones: whether rows are days or instants within them, and on whose clock."""

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd

from robustsim.arrays import Dates, Floats, Ints
from robustsim.data.calendar import days_of, weekdays_of

_HOUR = 3600
_TIME = re.compile(
    r"(?:T|,?\s+)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*([AP]M)?\s*(Z|[A-Z]{3,4})?(?:([+-])(\d\d):?(\d*))?$", re.I
)


def split_time(text: str) -> tuple[str, int, float]:
    """The date's text, the seconds since midnight, and the seconds ahead of UTC, or NaN if no zone is given."""
    if ":" not in text or len(text) > 60 or not (match := _TIME.search(text)):
        return text, 0, np.nan
    hour, minute, second, half, zone, sign, hours, minutes = match.groups()
    hour = int(hour) % 12 + 12 * (half.upper() == "PM") if half else int(hour)
    offset = 0.0 if (zone or "").upper() in ("Z", "UTC", "GMT") else np.nan
    if sign:
        offset = int(f"{sign}1") * (_HOUR * int(hours) + 60 * int(minutes[:2] or 0))
    return text[: match.start()], min(_HOUR * hour + 60 * int(minute) + int(second or 0), 24 * _HOUR - 1), offset


@dataclass(frozen=True, eq=False)
class Stamps:
    """Per row, as written."""

    days: Dates
    seconds: Ints
    offsets: Floats

    def settle(
        self, owner: Ints | int, zone: str | None, notes: list[str], warnings: list[str]
    ) -> tuple[Dates, frozenset[int]]:
        """Days, or seconds if assets have several rows a day; and the latter's offsets from UTC, where known."""
        if not self.seconds.any():
            return self.days, frozenset()
        local, offsets, zoned = self.days + self.seconds.astype("timedelta64[s]"), self.offsets, ~np.isnan(self.offsets)
        utc = local - np.nan_to_num(offsets).astype("timedelta64[s]")
        intraday = _distinct(local, owner) >= 1.5 * _distinct(self.days, owner)
        if zone is not None:
            there = pd.DatetimeIndex(utc, tz="UTC").tz_convert(zone).tz_localize(None).to_numpy("datetime64[s]")
            # A daily bar stamped at midnight has its date already. One with no zone is in UTC if that makes it so.
            moved = zoned if intraday else (self.seconds != 0) & (zoned | (there == days_of(there)))
            local, offsets = np.where(moved, there, local), np.where(moved, (there - utc).astype(float), offsets)
            notes.append(f"{moved.sum():,} of {len(moved):,} times were converted to {zone}; the rest are as written.")
        if not intraday:
            if zone is None and self._look_a_day_early():
                warnings.append(
                    "The rows are stamped late in the day, like midnight bars from east of Greenwich in UTC, and "
                    "may be dated a day early. Set data.time_zone to the market's zone, such as Europe/Paris."
                )
            return days_of(local), frozenset()
        if zoned.all() and _distinct(local, 0) < _distinct(utc, 0):
            local, offsets = utc + np.timedelta64(int(offsets.min()), "s"), offsets.min(keepdims=True)
            notes.append("The clock goes back within the data, so all times are given in winter time.")
        notes.append("The rows are times within the day; data.resample=daily makes days of them.")
        return local, frozenset(int(offset) for offset in np.unique(offsets[~np.isnan(offsets)]))

    def _look_a_day_early(self) -> bool:
        late = (self.seconds >= 11 * _HOUR) & (self.seconds % 1800 == 0) & (np.nan_to_num(self.offsets) == 0)
        weekdays, hours = weekdays_of(self.days[late]), set(self.seconds[late] / _HOUR)
        on_sundays = np.sum(weekdays == 6) > 0.1 * late.sum()
        return hours == {22, 23} or bool(on_sundays and (4 not in weekdays or hours <= {22, 23}))


def _distinct(dates: Dates, owner: Ints | int) -> int:
    return len(pd.unique(dates.astype(np.int64) * (np.max(owner) + 1) + owner))
