"""Finding the table among a file's titles, blank rows, footers and further tables."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from robustsim.data.reader.dates import looks_like_date
from robustsim.data.reader.delimited import Lines
from robustsim.data.reader.header import find_header
from robustsim.data.reader.numbers import is_missing, looks_like_number
from robustsim.data.reader.options import TableOptions
from robustsim.data.reader.raw import RawTable
from robustsim.data.reader.vocabulary import NAME_TITLES, date_part, is_about_columns, is_summary, plain
from robustsim.errors import DataError, suggest

_LEADING_CELLS = 12  # enough to tell a row of data from text
_LETTER = re.compile(r"[^\W\d_]")
_COMMENT = re.compile(r"#(?![Nn]|[A-Z/0]+!)")  # but not a spreadsheet's error, such as #DIV/0!
_SPAN_OF_YEARS = re.compile(r"(?:1[89]|20)\d\d ?(?:[-\u2013/]|to) ?(?:1[89]|20)\d\d")


@dataclass
class _Block:
    """Rows of data, and the rows of text above them."""

    above: list[int] = field(default_factory=list)
    body: list[int] = field(default_factory=list)


def locate_table(lines: Lines, options: TableOptions, notes: list[str]) -> RawTable:
    title_rows = sorted(row - 1 for row in options.header_rows or () if row)
    start = max(title_rows, default=-1) + 1
    if start >= len(lines):
        raise DataError(f"data.header_rows names row {start}, and {lines.source} has no values below that.")
    date_column, titled = _find_date_column(lines, options)
    blocks, footer = _split_blocks(lines, start, date_column, titled)
    if not blocks:
        raise DataError(
            f"{lines.source} holds no table of numbers. It needs a row of titles and rows of values; "
            "data.header_rows and data.date_column say where they are."
        )
    number, wanted = 1, options.table
    if wanted is not None:
        number = int(wanted) if wanted.isdecimal() else 0
        if not 1 <= number <= len(blocks):
            raise DataError(f"data.table={wanted}: {lines.source} has tables 1 to {len(blocks)}.")
    block = blocks[number - 1]
    if len(blocks) > 1:
        caption = lines.text[block.above[-2]].strip(" ,;\t") if len(block.above) > 1 else "no title"
        notes.append(
            f"The file has {len(blocks)} tables. Table {number} ({caption}) was read; data.table picks another."
        )
    if footer:
        notes.append(f"From row {footer[0] + 1} on is a footer, and was left out: '{lines.text[footer[0]][:60]}'.")

    given = options.header_rows is not None
    if not given:
        _refuse_bad_first_row(lines, block, date_column)
    header, width = find_header(lines, title_rows if given else block.above, block.body, date_column, given)
    if options.names:
        header = [given_titles(options.names, width, date_column, lines.source)]
    elif not header and not given:
        _refuse_numbers_as_titles(lines, block)
    if date_column is not None and date_column >= width:
        raise DataError(f"{lines.source} has rows of unequal length. Set data.date_column or data.header_rows.")
    if date_column is None and not options.date_column:
        _refuse_lost_dates(lines, block, header)
    preamble = tuple(lines.text[row] for row in blocks[0].above)
    columns = lines.columns(block.body, width)
    return RawTable(
        lines.source, header, columns, np.array(block.body) + 1, date_column, preamble, lines.delimiter, notes
    )


def given_titles(names: Sequence[str], width: int, date_column: int | None, source: str) -> list[str]:
    titles = list(names)
    if len(titles) == width - 1 and date_column is not None:
        titles.insert(date_column, "Date")
    if len(titles) != width:
        raise DataError(f"data.names has {len(names)} titles, and {source} has {width} columns. Give one for each.")
    return titles


def column_number(wanted: str, rows: Sequence[Sequence[str]], key: str, source: str) -> int:
    """The column that has this title in one of the rows, or this number, counting from 1."""
    if wanted.isdecimal() and 1 <= int(wanted) <= max(map(len, rows), default=0):
        return int(wanted) - 1
    for cells in rows:
        if plain(wanted) in (titles := [plain(cell) for cell in cells]):
            return titles.index(plain(wanted))
    widest = max(rows or [()], key=len)
    hint = suggest(wanted, widest)
    raise DataError(f"{key}={wanted}: {source} has no such column. {hint}")


def _find_date_column(lines: Lines, options: TableOptions) -> tuple[int | None, bool]:
    """The column of dates, and whether plain numbers in it are dates."""
    worded = (row for row in range(min(len(lines), 60)) if options.date_column or _LETTER.search(lines.text[row]))
    top = [lines.cells(row) for row in worded]
    if options.names:
        top.insert(0, list(options.names))
    if options.date_column == ("none",) or not (sample := lines.sample()):
        return None, False
    if options.date_column:
        return column_number(options.date_column[0], top, "data.date_column", lines.source), True
    rows = [lines.cells(row) for row in sample[:: max(len(sample) // 40, 1)]]
    rows = [cells for cells in rows if any(map(looks_like_number, cells[: _LEADING_CELLS + 1]))]
    words = ((column, cell) for cells in top for column, cell in enumerate(cells) if not cell[:1].isdigit())
    titled = {column: part for column, cell in words if cell[:1] != "-" and (part := date_part(cell))}
    width = max(map(len, rows), default=0)
    columns = [
        *sorted(titled, key=lambda column: (titled[column] == "time", column)),
        *range(_LEADING_CELLS),
        width - 1,
    ]
    for column in sorted(columns, key=lambda column: titled.get(column) == "year"):  # a whole date says more
        cells = [cells[column] for cells in rows if 0 <= column < len(cells)]
        dates = [cell for cell in cells if looks_like_date(cell, column in titled)]
        # An untitled number such as 190102 may be a price. Dates have few ways to be spelled, and all agree.
        bare = column not in titled and all(cell.isdigit() for cell in dates)
        if dates and len(dates) >= len(rows) / (4 if bare and column == 0 else 1 if bare else 2):
            return column, column in titled or (bare and column == 0)
    whole = [number for cells in rows if (number := cells[0].removesuffix(".0")).isdecimal()]
    return (0, True) if _count_seconds(whole, len(rows)) else (None, False)


def _count_seconds(numbers: list[str], rows: int) -> bool:
    """Whether the first column's numbers are Unix times, though no title says so."""
    if len(numbers) < max(rows - 1, 2) or not all(len(number) in (9, 10, 12, 13, 16, 19) for number in numbers):
        return False
    steps = np.diff(np.array(numbers, dtype=float))
    return bool(np.all(steps > 0) or np.all(steps < 0)) and np.median(np.abs(steps)) >= 60


def _is_data(lines: Lines, row: int, date_column: int | None, titled: bool, known_dates: dict[str, bool]) -> bool:
    if date_column is None:
        cells = lines.cells(row, _LEADING_CELLS)
        if is_summary(cells[0]):
            return False
        values = [cell for cell in cells[1:] or cells if not is_missing(cell)]
        # A row of missing-value marks is data too, unlike a title padded with separators.
        return (
            _mostly_numbers(values) if values else any(cells[1:]) or is_missing(cells[0]) or looks_like_number(cells[0])
        )
    cells = lines.cells(row, date_column + 1)
    cell = cells[date_column] if date_column < len(cells) else ""
    if cell not in known_dates:
        known_dates[cell] = looks_like_date(cell, titled)
    return known_dates[cell]


def _split_blocks(lines: Lines, start: int, date_column: int | None, titled: bool) -> tuple[list[_Block], list[int]]:
    """The file's tables, and the rows after the last one."""
    blocks: list[_Block] = []
    between: list[int] = []
    known_dates: dict[str, bool] = {}
    for row in range(len(lines)):
        if lines.is_blank(row):
            continue
        if _COMMENT.match(lines.text[row]):
            between += [] if blocks else [row]
        elif row < start or not _is_data(lines, row, date_column, titled, known_dates):
            between.append(row)
        else:
            if not blocks or (between and _starts_new_table(lines, blocks[-1], between, date_column)):
                blocks.append(_Block(between))
            blocks[-1].body.append(row)
            between = []
    # A title such as "As of 2024-01-31" can pass for a row of data, but has no titles above it.
    while len(blocks) > 1 and len(blocks[0].body) <= 2 and _is_heading(lines, blocks[0], blocks[1], date_column):
        heading = blocks.pop(0)
        blocks[0].above[:0] = heading.above
    if blocks and between:
        _refuse_bad_last_row(lines, between[0], date_column)
    return blocks, between


def _is_heading(lines: Lines, block: _Block, table: _Block, date_column: int | None) -> bool:
    no_values = date_column is not None and not any(_has_values(lines, row, date_column) for row in block.body)
    return no_values or not any(_is_titles(lines, row, table) for row in block.above)


def _refuse_bad_last_row(lines: Lines, row: int, date_column: int | None) -> None:
    """The row after the table opens a footer, unless it is one of the table's with a mistyped date."""
    label = "".join(lines.cells(row)[: (date_column or 0) + 1][-1:])
    in_words = date_column is not None and bool(label) and not re.search(r"\d", label)
    summary = in_words or is_summary(lines.cells(row, 1)[0]) or _SPAN_OF_YEARS.search(label)
    if _has_values(lines, row, date_column) and not summary:
        _refuse(lines, row, date_column)


def _starts_new_table(lines: Lines, block: _Block, between: list[int], date_column: int | None) -> bool:
    """Text amid the rows is another table's titles, this one's repeated, or a mistake."""
    # What came before may be only a date in the heading.
    begun = len(block.body) > 2 or any(sum(map(bool, lines.cells(row))) > 1 for row in block.above)
    begun = begun or (date_column is None and bool(block.above))
    for row in between:
        if _has_values(lines, row, date_column) and not _is_repeat(lines, row, block) and begun:
            _refuse(lines, row, date_column)
    if all(_is_repeat(lines, row, block) for row in between):
        return False
    if sum(map(bool, lines.cells(between[-1]))) < 2 and not _is_repeat(lines, between[-1], block) and begun:
        _refuse(lines, between[0], date_column)
    return True


def _is_repeat(lines: Lines, row: int, block: _Block) -> bool:
    return any(lines.text[row] == lines.text[above] for above in block.above[-3:])


def _is_titles(lines: Lines, row: int, block: _Block) -> bool:
    return sum(map(bool, lines.cells(row))) >= max(len(lines.cells(block.body[0])) - 1, 2)


def _has_values(lines: Lines, row: int, date_column: int | None) -> bool:
    """Whether a row that is not data nonetheless holds numbers where a table would."""
    cells = lines.cells(row)
    values = [cell for column, cell in enumerate(cells) if column != (date_column or 0) and not is_missing(cell)]
    labelled = len(cells) == 2 and cells[0].endswith(":")
    return not labelled and _mostly_numbers(values)


def _mostly_numbers(cells: list[str]) -> bool:
    return 2 * sum(map(looks_like_number, cells)) >= max(len(cells), 1)


def _refuse(lines: Lines, row: int, date_column: int | None) -> None:
    cells = lines.cells(row)
    column = min(date_column or 0, len(cells) - 1)
    wanted = "a row of numbers" if date_column is None else "a date"
    shown = lines.text[row] if date_column is None else cells[column]
    raise DataError(
        f"{lines.source}, row {row + 1}, column {column + 1}: '{shown[:60]}' is not {wanted}. Correct or remove "
        "it, or say where the table is with data.header_rows and data.date_column."
    )


def _refuse_bad_first_row(lines: Lines, block: _Block, date_column: int | None) -> None:
    """A first row with a mistyped date would otherwise pass for titles, as numeric tickers do."""
    if date_column is not None and block.above:
        *titles, last = block.above[-2:]
        label = "".join(lines.cells(last)[date_column : date_column + 1])
        is_title = not label or date_part(label) or plain(label) in NAME_TITLES or is_about_columns(label)
        headed = _is_titles(lines, titles[0], block) if titles else len(re.findall(r"\d", label)) > 4
        if not is_title and _has_values(lines, last, date_column) and headed:
            _refuse(lines, last, date_column)


def _refuse_numbers_as_titles(lines: Lines, block: _Block) -> None:
    """Whole numbers above fractions may be titles, such as 0, 1, 2 or Tokyo's tickers."""
    first, *rest = (lines.cells(row) for row in block.body[:4])
    whole = len(set(first)) == len(first) > 1 and all(cell.isdecimal() or not cell for cell in first)
    if whole and rest and not any(cell.isdecimal() for cells in rest for cell in cells[1:]):
        row = block.body[0] + 1
        raise DataError(
            f"{lines.source}, row {row} may be titles or values. Set data.header_rows={row}, or 0 if there are none."
        )


def _refuse_lost_dates(lines: Lines, block: _Block, header: list[list[str]]) -> None:
    """Taking unreadable dates for labels would leave the rows unsorted."""
    if header and plain(header[-1][0]) == "date":
        first = lines.cells(block.body[0], 1)[0]
        if len(re.findall(r"\d+", first)) != 1:
            _refuse(lines, block.body[0], 0)
