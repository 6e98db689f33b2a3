"""A table's cells, found but not yet understood."""

from collections.abc import Callable, Collection, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from robustsim.arrays import Ints

Column = Any
"""A pyarrow array: text with nulls for empty cells, or numbers where the format has types."""


@dataclass(frozen=True, eq=False)
class RawTable:
    source: str
    header: list[list[str]]
    """No row, one, or one per level."""
    columns: list[Column]
    row_numbers: Ints
    """Where each row stands in the file, counting from 1."""
    date_column: int | None = None
    preamble: tuple[str, ...] = ()
    delimiter: str = ","
    notes: list[str] = field(default_factory=list)
    name: str = ""
    """For a single series that the titles do not name."""
    turned: bool = False
    """Whether the file's rows have become columns."""

    @property
    def titles(self) -> list[str]:
        return self.header[-1] if self.header else [""] * len(self.columns)

    def first(self, column: int) -> str:
        return column_texts(self.columns[column][:1])[0]

    def is_empty(self, column: int) -> bool:
        return bool(self.columns[column].null_count == len(self.row_numbers))

    def without(self, dropped: Collection[int]) -> RawTable:
        kept = [column for column in range(len(self.columns)) if column not in dropped]
        return replace(
            self,
            header=[[titles[column] for column in kept] for titles in self.header],
            columns=[self.columns[column] for column in kept],
            date_column=None if self.date_column is None else kept.index(self.date_column),
        )

    def title(self, column: int) -> str:
        return " ".join(row[column] for row in self.header if row[column]) or f"#{column + 1}"

    def place(self, row: int | np.integer, column: int) -> str:
        return f"{self.source}, row {self.row_numbers[row]}, column {self.title(column)}"


def column_texts(column: Column) -> list[str]:
    if pa.types.is_floating(column.type):
        return ["" if cell is None else str(int(cell) if cell.is_integer() else cell) for cell in column.to_pylist()]
    return list(pc.utf8_trim_whitespace(column.cast(pa.string()).fill_null("")).to_pylist())


def side_by_side[Share, Result](work: Callable[[Share], Result], shares: Sequence[Share]) -> list[Result]:
    """For work in Arrow, which frees the interpreter's lock. Results and errors come in the order of the shares."""
    if len(shares) < 2:
        return list(map(work, shares))
    with ThreadPoolExecutor(2) as threads:
        return list(threads.map(work, shares))
