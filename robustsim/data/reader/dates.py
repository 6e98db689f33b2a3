"""Dates in their usual spellings. The order of day and month is settled by the whole column, never guessed."""

import calendar
import datetime
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import lru_cache

import numpy as np

from robustsim.data.reader.clock import Stamps, split_time
from robustsim.data.reader.months import is_month, month_numbers
from robustsim.data.reader.options import TableOptions
from robustsim.data.reader.vocabulary import plain
from robustsim.errors import DataError

_FILLERS = {"de", "del", "d", "of", "r", "roku", "m", "g", "gada", "г", "года", "р", "року"}  # noqa: RUF001
_WEEKDAY = re.compile(r"^(?:(?:mon|tue|wed|thu|fri|sat|sun)(?:[a-z]*day|s|rs?)?\.?,?|[^\W\d_][\w-]*\.?,)\s+", re.I)
_ISO = re.compile(r"(\d{4})-(\d\d)-(\d\d)")
_TRIPLE = re.compile(r"(\d{1,4})\s?[-/.年 ]\s?(\d{1,2})\s?[-/.月 ]\s?(\d{1,4})[.日]?")
_COMPACT = re.compile(r"((?:1[89]|2[0-2])\d\d)(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])?")
_COMPACT_TIME = re.compile(rf"(?P<date>{_COMPACT.pattern})[T ]?(?P<h>[0-2]\d)(?P<m>[0-5]\d)(?P<s>[0-5]\d)?")
_YEAR = r"(?:1[89]|2[0-2])\d\d"
_YEAR_MONTH = re.compile(rf"(?P<y>{_YEAR})(?:[-/:年]|[- ]?[Mm])(?P<m>\d\d?)月?|(?P<m2>\d\d?)[-/](?P<y2>{_YEAR})")
_DOTTED_MONTH = re.compile(rf"({_YEAR})\.(0?[1-9]|1[0-2])")
_QUARTER = re.compile(r"(?P<y>\d{4})[- :]?Q(?P<q>[1-4])|Q(?P<q2>[1-4])[- /]?(?P<y2>\d{4})", re.I)
_NUMBER = re.compile(r"-?\d{1,19}(?:\.\d*)?")
_EXCEL_EPOCH, _UNIX_EPOCH = datetime.date(1899, 12, 30), datetime.date(1970, 1, 1)
_LAST_DAY = -1

Parts = tuple[int, int | str, int]
"""Year, month and day. A month's name is left for the whole column to settle."""
Readings = dict[str, Parts]
"""The parts under each order that fits the spelling, or under 'any' if there is no doubt."""


def looks_like_date(text: str, titled: bool = False) -> bool:
    """`titled` says that the column is headed as dates, which lets plain numbers count."""
    if _ISO.fullmatch(text) or _readings(split_time(text)[0], titled):
        return True
    return titled and (_is_unix_time(text) or bool(_COMPACT_TIME.fullmatch(text)))


def _is_unix_time(text: str) -> bool:
    """Before March 1973 it has few digits, and is told from other numbers by being whole minutes."""
    if not _NUMBER.fullmatch(text):
        return False
    size = abs(float(text))
    return size >= 1e8 or (size % 60 == 0 and not 0 < size < 3600)


def _spelled_out(texts: list[str]) -> list[str]:
    """Numbers whose meaning only the whole column shows, as ordinary dates."""
    if all(map(_COMPACT_TIME.fullmatch, texts)) and len(texts[0]) >= 12:
        return [_COMPACT_TIME.sub(lambda at: f"{at['date']} {at['h']}:{at['m']}:{at['s'] or '00'}", t) for t in texts]
    if not all(map(_NUMBER.fullmatch, texts)):
        return texts
    if all(map(_DOTTED_MONTH.fullmatch, texts)):  # as a number, 1901.10 loses its last digit
        padded = not any(re.search(r"\.[2-9]$|\.10", text) for text in texts)
        return [text.ljust(7, "0") if padded else text for text in texts]
    numbers = np.array(texts, dtype=float)
    largest, compact = np.abs(numbers).max(), sum(bool(_COMPACT.fullmatch(text.removesuffix(".0"))) for text in texts)
    if largest >= 1e6 and 2 * compact < len(texts) and (largest >= 1e8 or all(map(_is_unix_time, texts))):
        seconds = numbers // 1000 ** max(np.ceil(np.log10(largest / 1e10) / 3), 0)  # it may be finer than seconds
        return [f"{text}Z" for text in seconds.astype(np.int64).astype("datetime64[s]").astype(str)]
    if numbers.min() >= 7000 and largest < 80_000 and np.any(numbers % 1):  # a spreadsheet's days, with times
        seconds = np.minimum(np.round(numbers * 86_400), (numbers // 1 + 1) * 86_400 - 1)
        return list((np.datetime64(_EXCEL_EPOCH) + seconds.astype("timedelta64[s]")).astype(str))
    return texts


def parse_dates(cells: Sequence[str], options: TableOptions, place: Callable[[int], str], notes: list[str]) -> Stamps:
    distinct = {cell: number for number, cell in enumerate(dict.fromkeys(cells))}
    texts, seconds, offsets = zip(*map(split_time, _spelled_out(list(distinct))), strict=True)
    of_row = np.array([distinct[cell] for cell in cells])
    days = _days(texts, options, lambda number: place(int(np.argmax(of_row == number))), notes)
    return Stamps(np.array(days).astype("datetime64[D]")[of_row], np.array(seconds)[of_row], np.array(offsets)[of_row])


def _days(texts: Sequence[str], options: TableOptions, place: Callable[[int], str], notes: list[str]) -> list[int]:
    if all(map(_ISO.fullmatch, texts)):
        with suppress(ValueError):  # the slow way names the row
            return [(datetime.date.fromisoformat(text) - _UNIX_EPOCH).days for text in texts]
    order, spellings = options.date_order, {text: _readings(text, titled=True) for text in dict.fromkeys(texts)}
    words = {month for found in spellings.values() for _, month, _ in found.values() if isinstance(month, str)}
    months = month_numbers(words, options.language, place(0)) if words else {}
    open_orders = [each for each in ("dmy", "mdy", "ymd") if any(each in found for found in spellings.values())]
    orders = [order] if order != "auto" and open_orders else open_orders or ["any"]
    attempts = {each: {text: _date(found, each, months) for text, found in spellings.items()} for each in orders}
    working = {each: dates for each, dates in attempts.items() if all(dates.values())}
    if not working:
        closest = max(attempts, key=lambda each: sum(map(bool, attempts[each].values())))
        bad = next(text for text, date in attempts[closest].items() if date is None)
        manner = f" in the order {closest} (data.date_order)" if open_orders else ""
        raise DataError(
            f"{place(texts.index(bad))}: '{bad}' is not a date{manner}. Correct or remove that row, "
            "or set data.date_column."
        )

    if len(working) > 1:  # two-digit years: a reading that jumps about in time is not the one meant
        working = {each: dates for each, dates in working.items() if each != "ymd" or _in_order(dates)} or working
        if "ymd" in working:
            working = {each: dates for each, dates in working.items() if _in_order(dates)} or working
    (chosen, dates), *others = working.items()
    for other, other_dates in others:
        if text := next((text for text in dates if dates[text] != other_dates[text]), None):
            raise DataError(
                f"{place(texts.index(text))}: '{text}' can be {dates[text]} or {other_dates[text]}, and no row "
                f"settles it. Set data.date_order={chosen} or data.date_order={other}."
            )
    if open_orders:
        notes.append(f"Dates were read in the order {chosen}: '{texts[0]}' is {dates[texts[0]]}.")
    days = {text: (date - _UNIX_EPOCH).days for text, date in dates.items() if date}
    return [days[text] for text in texts]


@lru_cache(maxsize=1024)
def _readings(text: str, titled: bool) -> Readings:
    if match := _ISO.fullmatch(text):
        return {"any": (int(match[1]), int(match[2]), int(match[3]))}
    text = text.strip().lstrip("'")
    if len(text) > 60:
        return {}
    if match := _TRIPLE.fullmatch(text):
        return _triple(*match.groups())
    if match := _COMPACT.fullmatch(text.removesuffix(".0") if titled else text):
        return {"any": (int(match[1]), int(match[2]), int(match[3] or _LAST_DAY))}
    if match := _YEAR_MONTH.fullmatch(text):
        return {"any": (int(match["y"] or match["y2"]), int(match["m"] or match["m2"]), _LAST_DAY)}
    if match := _QUARTER.fullmatch(text):
        return {"any": (int(match["y"] or match["y2"]), 3 * int(match["q"] or match["q2"]), _LAST_DAY)}
    if titled and (match := _DOTTED_MONTH.fullmatch(text)):
        return {"any": (int(match[1]), int(match[2]), _LAST_DAY)}
    if _NUMBER.fullmatch(text):
        return _serial(float(text)) if titled else {}
    bare = _WEEKDAY.sub("", text)
    return (bare != text and _readings(bare, titled)) or _with_month_name(text)


def _triple(first: str, second: str, third: str) -> Readings:
    if len(first) == 4:
        return {"any": (int(first), int(second), int(third))}
    if len(first) == 3 or len(third) not in (2, 4):
        return {}
    readings: Readings = {
        "dmy": (_year(third), int(second), int(first)),
        "mdy": (_year(third), int(first), int(second)),
    }
    if len(first) == len(third) == 2:
        readings["ymd"] = (_year(first), int(second), int(third))
    return readings


def _with_month_name(text: str) -> Readings:
    tokens = re.findall(r"\d+|[^\W\d_]+", re.sub(r"(?<=\d)(?:st|nd|rd|th|er)\b", "", plain(text)))
    numbers = [token for token in tokens if token.isdecimal()]
    words = [token for token in tokens if not token.isdecimal() and token not in _FILLERS]
    if len(words) != 1 or not 1 <= len(numbers) <= 2:
        return {}
    year, *day = numbers if len(numbers[0]) == 4 else numbers[::-1]
    if len(year) not in (2, 4) or not is_month(words[0]):
        return {}
    return {"any": (_year(year), words[0], int(day[0]) if day else _LAST_DAY)}


def _serial(number: float) -> Readings:
    """A year, or a spreadsheet's count of days."""
    if 1800 <= number <= 2200 and number.is_integer():
        return {"any": (int(number), 12, 31)}
    if not 7000 <= number < 80_000:
        return {}
    date = _EXCEL_EPOCH + datetime.timedelta(days=int(number))
    return {"any": (date.year, date.month, date.day)}


def _year(digits: str) -> int:
    """Two digits mean 1950 to 2049. The rule is fixed, so that a file reads the same in any year."""
    year = int(digits)
    return year if len(digits) == 4 else year + (2000 if year < 50 else 1900)


def _date(readings: Readings, order: str, months: dict[str, int]) -> datetime.date | None:
    parts = readings.get("any") or readings.get(order)
    if parts is None:
        return None
    year, month, day = parts
    month = months[month] if isinstance(month, str) else month
    try:
        return datetime.date(year, month, calendar.monthrange(year, month)[1] if day == _LAST_DAY else day)
    except ValueError, OverflowError:
        return None


def _in_order(dates: dict[str, datetime.date | None]) -> bool:
    values = [date for date in dates.values() if date]
    return values in (sorted(values), sorted(values, reverse=True))
