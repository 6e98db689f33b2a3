"""Tables whose dates are not one column that runs down, brought into that shape."""

import re
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pyarrow as pa

from robustsim.data.calendar import find_periods_per_year
from robustsim.data.reader.dates import looks_like_date
from robustsim.data.reader.delimited import Lines
from robustsim.data.reader.locate import column_number, locate_table
from robustsim.data.reader.months import is_month, month_numbers
from robustsim.data.reader.numbers import is_missing, is_text, looks_like_number
from robustsim.data.reader.options import ReadOptions
from robustsim.data.reader.raw import RawTable, column_texts
from robustsim.data.reader.vocabulary import NAME_TITLES, date_part, field_of, is_summary, plain
from robustsim.errors import DataError

_TOP_ROWS = 30
_YEAR = re.compile(r"(?:1[89]|20)\d\d(?:\.0)?")
_CLOCK = re.compile(r"\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[AP]M)?", re.I)


def find_tables(lines: Lines, options: ReadOptions, notes: list[str]) -> list[RawTable]:
    """One table, or one per series if each has its own column of dates."""
    guessing = options.layout == "auto" and not options.date_column
    if (guessing or options.layout == "across") and (turned := _turned(lines, options)):
        notes.append("The dates run across the columns; data.layout=wide reads the table as it stands.")
        return [replace(locate_table(turned, options.model_copy(update={"header_rows": None}), notes), turned=True)]
    if options.layout == "across":
        raise DataError(f"{lines.source} has no row of dates above its values, which data.layout=across needs.")
    if guessing and not options.names and (parts := _side_by_side(lines)):
        notes.append("Each series has its own column of dates; data.date_column picks one for all.")
        return [_named_by_caption(locate_table(part, options, list(notes)), part) for part in parts]
    return [locate_table(lines, options, notes)]


def _heading_date(cell: str) -> str:
    """The date in a column's title, such as '2012 [YR2012]' or R's 'X2012.12.31'; empty if there is none."""
    text = re.sub(r"^(?:X|FY ?|YR)(?=\d{4})| \[.*", "", cell)
    is_number = re.fullmatch(r"(?:19|20)\d\d|[2-5]\d{4}", text)  # a year, or a spreadsheet's count of days
    return text if is_number or (re.search(r"\d\d", text) and looks_like_date(text)) else ""


def _turned(lines: Lines, options: ReadOptions) -> Lines | None:
    """The transposed table, if a row of dates heads rows of values."""
    forced, top = options.layout == "across", [row - 1 for row in options.header_rows or () if 0 < row <= len(lines)]
    for row in top or range(min(len(lines), _TOP_ROWS)):
        cells = lines.cells(row)
        filled = [cell for cell in cells if cell]
        if len(filled) < 3 - forced or not any(map(_heading_date, filled[-3:])):
            if sum(map(looks_like_number, filled[1:4])) >= 2 and not forced:
                return None  # the values have begun
            continue
        dated = [column for column, cell in enumerate(cells) if _heading_date(cell)]
        strays = [cell for cell in cells[min(dated) : max(dated)] if cell and not _heading_date(cell)]
        if len(dated) < 3 - forced or 2 * len(strays) >= len(dated):
            continue
        body = [(below, lines.cells(below)) for below in range(row + 1, len(lines)) if not lines.is_blank(below)]
        body = [(below, values) for below, values in body if any(values[dated[0] :]) and not is_summary(values[0])]
        if not body or (not forced and _are_names([cells[column] for column in dated], cells[0], body[0][1][0])):
            return None
        for stray in strays:
            raise DataError(
                f"{lines.source}, row {row + 1}: the dates run across, and '{stray[:60]}' is not one. Correct or "
                "remove its column, or set data.layout=wide."
            )
        for below, values in body:
            if len(values) <= dated[-1] or any(values[len(cells) :]):
                raise DataError(f"{lines.source}, row {below + 1}: it has {len(values)} cells, not {len(cells)}.")
        titles = _row_titles(cells[: dated[0]], [values for _, values in body], options.name_column, lines.source)
        rows = [[_heading_date(cells[column]), *(values[column] for _, values in body)] for column in dated]
        return lines.of_rows([*titles, *rows], f"{lines.source} (turned so that the dates run down)")
    return None


def _are_names(titles: list[str], corner: str, first_label: str) -> bool:
    """Tickers can look like years, and futures are named by month. Then the dates are in the first column."""
    if looks_like_date(first_label, bool(date_part(corner))):
        return True
    numbers = np.array([int(title) for title in titles if title.isdecimal() and len(title) < 6])
    if len(numbers) and numbers.min() > 9999:
        return find_periods_per_year(np.sort(numbers).astype("datetime64[D]")) is None or looks_like_number(first_label)
    return bool(len(numbers)) and set(np.diff(numbers)) not in ({1}, {-1})


def _row_titles(labels: list[str], body: list[list[str]], wanted: str | None, source: str) -> list[list[str]]:
    """Of the columns before the dates, the one that names the rows, and the one that gives their fields."""
    columns = [[values[column] for values in body] for column in range(len(labels))]
    fields = [cells for cells in columns if all(map(field_of, cells))]
    ranks = {title: rank for rank, title in enumerate(NAME_TITLES)}
    candidates = sorted(
        (column for column, cells in enumerate(columns) if cells not in fields),
        key=lambda column: (-len(set(columns[column])), ranks.get(plain(labels[column]), len(ranks))),
    )
    if wanted is not None:
        candidates = [column_number(wanted, [labels], "data.name_column", source)]
    corner = "Year" if {"year", "month"} & set(map(date_part, labels)) else "Date"  # the rows may be numbered months
    return [[corner, *cells] for cells in (*(columns[column] for column in candidates[:1]), *fields[:1])]


def _side_by_side(lines: Lines) -> list[Lines]:
    """The parts of a table that is made of like blocks, each a column of dates and then its values."""
    rows = [lines.cells(row) for row in range(min(len(lines), _TOP_ROWS))]
    titled = {column for cells in rows[:8] for column, cell in enumerate(cells) if date_part(cell) == "date"}
    body = [cells for cells in rows if any(map(looks_like_number, cells[:4]))]
    starts = sorted(
        {
            column
            for cells in body[:: max(len(body) - 1, 1)]
            for column, (cell, following) in enumerate(pairwise(cells))
            if (column in titled or not cell.replace(".", "", 1).lstrip("-").isdecimal())
            and looks_like_date(cell, column in titled)
            and (looks_like_number(following) or is_missing(following))
        }
    )
    if len(starts) < 2 or any(any(cells[: starts[0]]) for cells in body):
        return []
    spans = list(pairwise([*starts, max(map(len, rows))]))
    widths = {len({at for cells in rows for at, cell in enumerate(cells[a:b]) if cell}) for a, b in spans}
    words = {plain(cell) for cells in rows for at in starts for cell in cells[at : at + 1]}
    if len(widths) > 1 or any(
        re.search(r"\b(?:ex|pay\w*|report|record|expiry|maturity) ?date", word) for word in words
    ):
        return []
    rows = [lines.cells(row) for row in range(len(lines))]
    return [lines.of_rows([cells[a:b] for cells in rows], f"{lines.source} (columns {a + 1} to {b})") for a, b in spans]


def _named_by_caption(raw: RawTable, lines: Lines) -> RawTable:
    """Above a block's field, such as PX_LAST, stands its security."""
    above = (cell for row in reversed(range(raw.row_numbers[0] - 1)) for cell in lines.cells(row))
    names = (cell for cell in above if cell and not (date_part(cell) or field_of(cell) or looks_like_date(cell)))
    return replace(raw, name=next(names, lines.source.rpartition("(")[2][:-1]))


def with_whole_dates(raw: RawTable, options: ReadOptions) -> RawTable:
    """With the parts of a date in one column, and a row per month where the months were columns."""
    if options.layout == "auto" and (by_month := _month_by_year(raw, options.language)):
        return by_month
    if raw.date_column is None:
        return raw
    main, titles = raw.date_column, raw.titles
    if len(options.date_column or ()) > 1:
        given = [
            column_number(each, [*raw.header, titles], "data.date_column", raw.source)
            for each in options.date_column or ()
        ]
        in_parts = re.fullmatch(r"\d{4}", raw.first(main))
        parts = dict(zip(("year", "month", "day", "time") if in_parts else ("date", "time"), given, strict=False))
    else:
        found = [(date_part(title), column) for column, title in enumerate(titles)]
        parts = {part: column for part, column in reversed(found) if part and _is_part(raw, column, part, main)}
        if main + 1 < len(titles) and not titles[main + 1] and _CLOCK.fullmatch(raw.first(main + 1)):
            parts["time"] = main + 1
    spent = set(parts.values()) - {main}
    if not spent:
        return raw
    texts = {part: column_texts(raw.columns[column]) for part, column in parts.items()}
    dates = column_texts(raw.columns[main])
    if parts.get("year") == main and "month" in parts:
        months = _month_texts(texts["month"], options.language, raw.source)
        dates = [f"{year}-{month}" for year, month in zip(dates, months, strict=True)]
        dates = [f"{date}-{day}" for date, day in zip(dates, texts["day"], strict=True)] if "day" in parts else dates
    elif parts.get("year") == main and "quarter" in parts:
        dates = [f"{year}Q{quarter[-1:]}" for year, quarter in zip(dates, texts["quarter"], strict=True)]
    if parts.get("time", main) != main and ":" not in dates[0] and len(set(dates)) < len(dates):
        digits = max(map(len, texts["time"]))
        dates = [f"{date} {_clock_text(time, digits)}" for date, time in zip(dates, texts["time"], strict=True)]
    raw.notes.append(f"These columns belong to the date: {', '.join(raw.title(at) for at in sorted({main, *spent}))}.")
    columns = [pa.array(dates) if at == main else column for at, column in enumerate(raw.columns)]
    return replace(raw, columns=columns).without(spent)


def _is_part(raw: RawTable, column: int, part: str, main: int) -> bool:
    """DAY, MO and TIME are tickers too, so the cells must fit the title."""
    shape = {"year": r"\d{4}", "time": rf"{_CLOCK.pattern}|\d{{1,6}}"}.get(part, r"Q?\d\d?|[^\W\d_]+\.?")
    if column == main or part == "date":
        return column == main or looks_like_date(raw.first(column))
    texts = set(column_texts(raw.columns[column]))
    most = {"quarter": 4, "month": 12, "day": 31}.get(part, np.inf)
    return all(re.fullmatch(shape, text, re.I) and not (text.isdecimal() and int(text) > most) for text in texts)


def _clock_text(time: str, digits: int) -> str:
    """From hours, HHMM or HHMMSS, whose leading zeros may be lost."""
    if not time.isdecimal():
        return time
    padded = time.zfill(digits + digits % 2).ljust(6, "0")
    return f"{padded[:2]}:{padded[2:4]}:{padded[4:]}"


def _month_texts(texts: list[str], language: str | None, source: str) -> list[str]:
    words = {text: plain(text) for text in set(texts) if is_month(plain(text))}
    numbers = month_numbers(set(words.values()), language, source)
    return [str(numbers[words[text]]) if text in words else text for text in texts]


def _month_by_year(raw: RawTable, language: str | None) -> RawTable | None:
    """A row per year and a column per month. Other numbers, such as the year's total, are left out."""
    if not 13 <= len(raw.columns) <= 30:
        return None
    year = raw.date_column
    if year is None:
        year = next((at for at in range(len(raw.columns)) if _YEAR.fullmatch(raw.first(at))), None)
    if year is None or not _YEAR.fullmatch(raw.first(year)):
        return None
    titles = [re.sub(r"^M?0?(?=\d+$)", "", title) for title in raw.titles]
    numbered = date_part(raw.titles[year]) == "year" and "13" not in titles
    of_months = [at for at, title in enumerate(titles) if is_month(plain(title)) or (numbered and title.isdecimal())]
    if len(of_months) != 12:
        return None
    months = _month_texts([titles[at] for at in of_months], language, raw.source)
    if sorted(map(int, months)) != list(range(1, 13)):
        return None
    dates = [f"{each[:4]}-{month}" for month in months for each in column_texts(raw.columns[year])]
    cells = [cell for at in of_months for cell in raw.columns[at].cast(pa.string()).to_pylist()]
    owners = [at for at in range(of_months[0]) if at != year and is_text(raw.columns[at])][:1]
    names = [pa.array(column_texts(raw.columns[at]) * 12) for at in owners]
    raw.notes.append("The table has a row per year and a column per month; data.layout=wide reads it as it stands.")
    order = np.arange(len(dates)).reshape(12, -1).T.ravel()
    columns = [column.take(order) for column in (pa.array(dates), *names, pa.array(cells, pa.string()))]
    header = [["Date", "Name", "Value"]] if owners else []
    return replace(raw, header=header, columns=columns, row_numbers=raw.row_numbers.repeat(12), date_column=0)
