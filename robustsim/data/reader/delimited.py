"""Splitting text into rows and cells."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress

import pyarrow as pa
import pyarrow.csv

from robustsim.data.reader.raw import Column, side_by_side
from robustsim.errors import DataError

_SAMPLE_LINES = 200
_BLOCK_BYTES = 4_000_000  # parsing is several times faster while a block fits the cache
_FEWEST_BLOCK_ROWS = 1250  # each block also has a fixed cost per column
_SPACES = " "


class Lines:
    """The lines of a file, split on demand: wide files have too many cells to split them all in Python."""

    def __init__(self, text: list[str], source: str, delimiter: str | None = None) -> None:
        self.text, self.source = text, source
        if declared := re.fullmatch(r'"?sep=(.)"?\W*', self.text[0], re.I):
            delimiter, self.text[0] = declared[1], ""
        self.delimiter = delimiter or self._find_delimiter()
        if self.delimiter == _SPACES:
            self._spaces_to_tabs()
        if any('"' in line for line in self.text):
            self._join_broken_cells()

    def __len__(self) -> int:
        return len(self.text)

    def cells(self, row: int, first: int | None = None) -> list[str]:
        """The row's cells without padding, or only the first few."""
        return [cell.strip() for cell in self._split(self.text[row], self.delimiter, first)[:first]]

    def of_rows(self, rows: Iterable[Sequence[str]], source: str) -> Lines:
        """Other cells in the same dialect."""
        return Lines([join_cells(cells, self.delimiter) for cells in rows], source, self.delimiter)

    def is_blank(self, row: int) -> bool:
        return re.fullmatch(rf'[\s"{re.escape(self.delimiter)}]*', self.text[row]) is not None

    def sample(self) -> list[int]:
        """Rows from all over the file that have something in them."""
        rows = range(0, len(self), max(len(self) // _SAMPLE_LINES, 1))
        return [row for row in rows if self.text[row].strip(' \t,;|"')]

    def columns(self, rows: Sequence[int], width: int) -> list[Column]:
        """The cells of these rows, each of which must have `width` of them, or further empty ones."""
        names = [str(column) for column in range(width)]
        options = (
            pyarrow.csv.ReadOptions(column_names=names, use_threads=False, block_size=1 << 30),
            pyarrow.csv.ParseOptions(delimiter=self.delimiter, ignore_empty_lines=False),
            pyarrow.csv.ConvertOptions(
                column_types=dict.fromkeys(names, pa.string()), null_values=[""], strings_can_be_null=True
            ),
        )
        step = max(_BLOCK_BYTES // (len(self.text[rows[-1]]) + width), _FEWEST_BLOCK_ROWS)

        def parse(lines: Iterable[str]) -> pa.Table:
            return pyarrow.csv.read_csv(pa.BufferReader("\n".join([*lines, ""]).encode()), *options)

        def read(block: Sequence[int]) -> pa.Table:
            if not any('"' in self.text[row] for row in block):
                with suppress(pa.ArrowInvalid):  # some row has another width
                    return parse(self.text[row] for row in block)
            return parse(self._fitted(row, width) for row in block)

        blocks = [rows[start : start + step] for start in range(0, len(rows), step)]
        return list(pa.concat_tables(side_by_side(read, blocks)).columns)

    def _fitted(self, row: int, width: int) -> str:
        line = self.text[row]
        if '"' not in line and line.count(self.delimiter) == width - 1:
            return line
        cells = self._split(line, self.delimiter)
        if len(cells) < width or any(cell.strip() for cell in cells[width:]) or line.count('"') % 2:
            raise DataError(
                f"{self.source}, row {row + 1}: it has {len(cells)} cells, and the table has {width} columns. "
                "Look for a cut-off line, a stray quote, or a separator inside a number."
            )
        return join_cells(cells[:width], self.delimiter)

    def _split(self, line: str, delimiter: str, first: int | None = None) -> list[str]:
        if '"' not in line:
            return line.split(delimiter, -1 if first is None else first)
        try:
            return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
        except csv.Error as error:
            raise DataError(f"{self.source} is not a table: {error}.") from None

    def _find_delimiter(self) -> str:
        """Commas and spaces also occur inside numbers and dates, so the other delimiters come first."""
        lines = [self.text[row] for row in self.sample()]
        for delimiter in ("\t", ";", "|", ","):
            if sum(len(self._split(line, delimiter, 1)) > 1 for line in lines) > len(lines) / 2:
                spaced = delimiter == "," and all(
                    re.fullmatch(r"[^,\s]+(?: +[^,\s]+(?:,\d+)?)+", line.strip()) for line in lines[-5:]
                )
                return _SPACES if spaced and "," not in lines[0] else delimiter
        return _SPACES if sum(len(line.split()) > 1 for line in lines) > len(lines) / 2 else ","

    def _spaces_to_tabs(self) -> None:
        rows = [[cell for cell in self._split(line.strip(), _SPACES) if cell] for line in self.text]
        width = Counter(map(len, filter(None, rows))).most_common(1)[0][0]
        for cells, line in zip(rows, self.text, strict=True):
            if len(cells) == width - 1 and line.startswith(_SPACES) and not re.match(r"[-\d.]", cells[-1]):
                cells.insert(0, "")  # aligned text leaves the title of the first column blank
        self.text, self.delimiter = [join_cells(cells, "\t") for cells in rows], "\t"

    def _join_broken_cells(self) -> None:
        """A quoted title may run over a few lines. Those become blank, so that rows keep their numbers."""
        opens = re.compile(rf'(?:^|{re.escape(self.delimiter)})"[^"]*$')
        for row in range(len(self)):
            for last in range(row + 1, min(row + 50, len(self))):
                if self.text[row].count('"') % 2 == 0 or not opens.search(self.text[row]):
                    break
                if not any('"' in line for line in self.text[last : last + 3]):
                    break
                self.text[row], self.text[last] = f"{self.text[row]} {self.text[last]}", ""


def join_cells(cells: Sequence[str], delimiter: str) -> str:
    line = delimiter.join(cells)
    if '"' not in line and line.count(delimiter) == len(cells) - 1:
        return line
    buffer = io.StringIO()
    csv.writer(buffer, delimiter=delimiter, lineterminator="").writerow(cells)
    return buffer.getvalue()
