"""Writing and reading the files of an output folder."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

import pandas as pd
import pyarrow as pa
import pyarrow.compute
import pyarrow.csv

from robustsim.data.reader.layout import unescaped

_FORMULA = re.compile(r"[=+\-@]")


@contextmanager
def atomically(path: Path) -> Iterator[IO[bytes]]:
    """The file appears whole or not at all."""
    partial = path.with_name(f".{path.name}.partial")
    try:
        partial.unlink(missing_ok=True)  # writing to a leftover link would change its target
        with partial.open("xb") as stream:
            yield stream
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def write_text(path: Path, text: str) -> None:
    with atomically(path) as stream:
        stream.write(text.encode(errors="backslashreplace"))


def write_table(path: Path, table: pd.DataFrame) -> None:
    with atomically(path) as stream:
        stream.write(table_bytes(table))


def table_bytes(table: pd.DataFrame) -> bytes:
    """CSV at full precision, the index first. Text that a spreadsheet would run gets a leading apostrophe."""
    header = io.StringIO()
    csv.writer(header, lineterminator="\n").writerow(map(_inert, [table.index.name, *table.columns]))
    labels = pa.array(table.index).cast(pa.string())
    plain_labels = not pyarrow.compute.any(pyarrow.compute.match_substring_regex(labels, r'[,"\r\n]|^[=+@-]')).as_py()
    with io.BytesIO() as stream:
        stream.write(header.getvalue().encode())
        if plain_labels and all(dtype == "float64" for dtype in table.dtypes):
            # A backtest's weights are most of what a sweep writes, and Arrow formats numbers ten times faster.
            columns = [labels, *(pa.array(column, from_pandas=True) for column in table.to_numpy().T)]
            numbers = pa.Table.from_arrays(columns, [str(position) for position in range(len(columns))])
            pyarrow.csv.write_csv(numbers, stream, pyarrow.csv.WriteOptions(include_header=False, quoting_style="none"))
        else:
            cells = table.astype(object).map(_inert).rename(index=_inert)
            stream.write(cells.to_csv(header=False, lineterminator="\n").encode(errors="backslashreplace"))
        return stream.getvalue()


def read_table(path: Path) -> pd.DataFrame:
    """The inverse of `write_table`, with names such as NA and 0700 kept as text."""
    with path.open(encoding="utf-8", newline="") as stream:
        index_title = next(csv.reader(stream))[0]
    table = pd.read_csv(
        path,
        index_col=0,
        dtype={index_title: str},
        keep_default_na=False,
        na_values=[""],
    )
    return table.rename(index=unescaped, columns=unescaped)


def _inert(value: Any) -> Any:
    return f"'{value}" if isinstance(value, str) and _FORMULA.match(value) else value
