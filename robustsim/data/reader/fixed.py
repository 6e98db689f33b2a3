"""Tables with a fixed format: named leading columns, then one per asset."""

from collections.abc import Sequence

import numpy as np

from robustsim.arrays import Floats
from robustsim.data.reader.files import SizeAllowance, find_files, unpack
from robustsim.data.reader.formats import read_lines
from robustsim.data.reader.numbers import count_values, is_text, looks_like_number, parse_numbers
from robustsim.data.reader.options import Limits, ReadOptions
from robustsim.data.reader.raw import RawTable
from robustsim.data.reader.table import require_few_enough
from robustsim.data.reader.vocabulary import plain
from robustsim.errors import DataError, listing


def read_fixed(
    path: str, leading: Sequence[str], options: ReadOptions, limits: Limits, most_rows: int | None = None
) -> RawTable:
    """With the leading columns first. Headings, footers, and columns with no numbers are left out."""
    notes: list[str] = []
    allowance = SizeAllowance(limits.file_mb)
    (file, content), *others = (each for file in find_files(path) for each in unpack(file, allowance, options, notes))
    lines = read_lines(content, file, options, allowance, notes)
    rows = [row for row in range(len(lines)) if not lines.is_blank(row)]
    first = next((row for row in rows[:60] if _named_columns(lines.cells(row), leading)), len(lines))
    titles = lines.cells(first) if first < len(lines) else []
    below = [row for row in rows if row > first and not lines.text[row].startswith("#")]
    for end in (0, -1):
        while below and _is_text_row(lines.cells(below[end]), titles):
            row = below.pop(end)
            notes.append(f"Row {row + 1} is no part of the table, and was left out: '{lines.text[row][:60]}'.")
    unfit = DataError(f"{path} must be one table that needs the columns {', '.join(leading)}, and then one per asset.")
    if others or not below:
        raise unfit
    require_few_enough(sum(map(bool, titles)) - len(leading), path, limits)
    if most_rows is not None and len(below) > most_rows:
        raise DataError(f"{path} has {len(below):,} nodes, above limits.nodes={most_rows}. Raise that limit to go on.")

    columns = lines.columns(below, max(at for at, title in enumerate(titles) if title) + 1)
    named = _named_columns(titles, leading)
    rest = [at for at in range(len(columns)) if at not in named and (titles[at] or at > min(named))]
    texts = [at for at in rest if not count_values(columns[at]) and (not titles[at] or is_text(columns[at]))]
    if remarks := [titles[at] for at in texts if titles[at]]:
        notes.append(f"Columns of text were left out: {listing(remarks)}.")
    kept = [*named, *(at for at in rest if at not in texts)]
    if len(kept) == len(leading):
        raise unfit
    header, columns = [[titles[at] for at in kept]], [columns[at] for at in kept]
    return RawTable(lines.source, header, columns, np.array(below) + 1, delimiter=lines.delimiter, notes=notes)


def _named_columns(cells: list[str], leading: Sequence[str]) -> list[int]:
    """Where the leading columns are, or nowhere. The first may have any title if it stands before the second."""
    titles = [plain(cell) for cell in cells]
    if not set(leading[1:]) <= set(titles):
        return []
    named = [titles.index(title) for title in leading[1:]]
    first = titles.index(leading[0]) if leading[0] in titles else named[0] - 1
    return [first, *named] if first >= 0 and first not in named else []


def _is_text_row(cells: list[str], titles: list[str]) -> bool:
    """Units, a remark or a total. A row named like a column is an asset's, whatever it holds."""
    label = next(filter(None, cells), "")
    return label not in titles and (plain(label) == "total" or not any(map(looks_like_number, cells[1:])))


def read_numbers(table: RawTable, columns: Sequence[int], options: ReadOptions) -> Floats:
    """With none missing."""
    values, percent = parse_numbers(table, columns, options)
    if np.isnan(values).any():
        row, slot = np.argwhere(np.isnan(values))[0]
        raise DataError(f"{table.place(row, columns[slot])}: the value is missing. Fill it in.")
    return values / np.where(percent, 100, 1)
