"""Small tables with a row of titles and no dates, in any format that prices may have."""

import numpy as np

from robustsim.data.reader.delimited import Lines
from robustsim.data.reader.files import SizeAllowance, decode_lines, find_files, unpack
from robustsim.data.reader.formats import read_lines
from robustsim.data.reader.options import Limits, ReadOptions
from robustsim.data.reader.raw import RawTable
from robustsim.data.reader.workbooks import WORKBOOK_MAGIC
from robustsim.errors import DataError


def read_undated(path: str) -> RawTable:
    """Every cell as text. Blank lines, lines that start with #, and a heading above the titles are skipped."""
    file, *others = find_files(path)
    if others:
        raise DataError(f"{path} must be one file.")
    allowance, options = SizeAllowance(Limits().file_mb), ReadOptions()
    (file, content), *packed_with_it = unpack(file, allowance, options, [])
    if packed_with_it:
        raise DataError(f"{path} must hold one table.")
    if content.startswith((b"PAR1", *WORKBOOK_MAGIC)):
        lines = read_lines(content, file, options, allowance, [])
        if content.startswith(b"PAR1") and not lines.cells(0)[0]:  # an unnamed index only numbers the rows
            lines = lines.of_rows([lines.cells(row)[1:] for row in range(len(lines))], str(file))
    else:
        text = decode_lines(content, file, None, [])
        lines = Lines(["" if line.startswith("#") else line for line in text], str(file))
    filled = [row for row in range(len(lines)) if not lines.is_blank(row)]
    while filled and not any(lines.cells(filled[0])[1:]):
        filled.pop(0)
    if len(filled) < 2:
        raise DataError(f"{path} has no table: it needs a row of titles, and rows below it.")
    titles, body = lines.cells(filled[0]), filled[1:]
    while not titles[-1]:
        titles.pop()
    for row in body:  # empty cells at the end of a row are often left out
        lines.text[row] += lines.delimiter * (len(titles) - len(lines.cells(row)))
    return RawTable(
        str(file), [titles], lines.columns(body, len(titles)), np.array(body) + 1, delimiter=lines.delimiter
    )
