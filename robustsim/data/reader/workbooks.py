"""Workbooks as lines of cells: Excel old and new, OpenDocument, and the web pages that pass for .xls."""

import datetime
import html
import io
import re
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from robustsim.data.reader.delimited import Lines, join_cells
from robustsim.data.reader.numbers import looks_like_number
from robustsim.errors import DataError, suggest

WORKBOOK_MAGIC = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", *(bytes([9, version]) + b"\x06\x00" for version in (2, 4)))
WORKBOOK_MAGIC += (b"\x09\x00\x04\x00", b"\x09\x08\x08\x00", b"\x09\x08\x10\x00")  # bare sheets of Excel 2 to 97
_TABLE_ROWS = 10  # a sheet with so many rows of numbers is no cover sheet

Rows = Sequence[Sequence[object]]
Book = tuple[list[str], Callable[[str], Rows]]
"""The sheets' names, and a way to read one."""


def read_workbook(content: bytes, file: Path, wanted: str | None, notes: list[str]) -> Lines:
    reasons = []
    for open_book in (_by_calamine, _by_xlrd):
        try:
            names, rows_of = open_book(content)
            name, rows = _choose_sheet(names, rows_of, wanted, file)
            break
        except DataError, KeyboardInterrupt, SystemExit:
            raise
        except BaseException as error:  # on a damaged file both raise what they like, and calamine panics
            reasons.append(str(error))
    else:
        raise DataError(f"{file} cannot be opened as a workbook: {reasons[0]}. Save it again, or as CSV.")
    if len(names) == 1:
        return lines_of(rows, str(file))
    notes.append(f"Sheet '{name}' of {len(names)} was read; data.table picks another.")
    return lines_of(rows, f"{file} (data.table={name})")


def _choose_sheet(names: list[str], rows_of: Callable[[str], Rows], wanted: str | None, file: Path) -> tuple[str, Rows]:
    if wanted is not None:
        if wanted not in names and not (wanted.isdecimal() and 1 <= int(wanted) <= len(names)):
            raise DataError(f"data.table={wanted}: {file} has no such sheet. {suggest(wanted, names)}")
        name = wanted if wanted in names else names[int(wanted) - 1]
        return name, rows_of(name)
    sheets = []
    for name in names:
        rows = rows_of(name)
        filled = ([text for cell in row[:50] if (text := _cell_text(cell))] for row in rows[:200])
        with_numbers = sum(any(map(looks_like_number, cells[1:])) for cells in filled)
        if with_numbers >= _TABLE_ROWS:
            return name, rows
        sheets.append((with_numbers, name, rows))
    return max(sheets, key=lambda sheet: sheet[0])[1:]


def _by_calamine(content: bytes) -> Book:
    from python_calamine import CalamineWorkbook

    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    get_sheet = partial(book.get_sheet_by_name, load_merged_cells=False)
    return book.sheet_names, lambda name: get_sheet(name).to_python(skip_empty_area=False)


def _by_xlrd(content: bytes) -> Book:
    import xlrd

    book = xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), ignore_workbook_corruption=True)

    def value(cell: xlrd.sheet.Cell) -> object:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        return xlrd.error_text_from_code[cell.value] if cell.ctype == xlrd.XL_CELL_ERROR else cell.value

    return book.sheet_names(), lambda name: [list(map(value, row)) for row in book.sheet_by_name(name).get_rows()]


def web_page_rows(text: str) -> Rows:
    rows = []
    for row in re.split(r"<tr\b", text, flags=re.I)[1:]:
        cells = []
        for cell in re.split(r"<t[dh]\b", row, flags=re.I)[1:]:
            attributes, _, inner = re.split(r"</t[dhr]", cell, flags=re.I)[0].partition(">")
            span = re.search(r"colspan=\W?(\d{1,3})", attributes, re.I)
            cells += [html.unescape(re.sub(r"<[^<>]*>", "", inner)).strip(), *[""] * (int(span[1]) - 1 if span else 0)]
        rows.append(cells)
    return rows


def lines_of(rows: Rows, source: str) -> Lines:
    """Without the empty columns at the left."""
    margin = min((next((at for at, cell in enumerate(row) if cell != ""), 1 << 20) for row in rows), default=0)
    return Lines([join_cells([_cell_text(cell) for cell in row[margin:]], "\t") for row in rows] or [""], source, "\t")


def _cell_text(cell: object) -> str:
    if isinstance(cell, float):
        return repr(cell).removesuffix(".0")
    return cell.isoformat() if isinstance(cell, datetime.date) else " ".join(str(cell).splitlines())
