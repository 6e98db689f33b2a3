"""Text, Excel and Parquet files, each as a raw table."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from robustsim.data.reader.dates import looks_like_date
from robustsim.data.reader.delimited import Lines
from robustsim.data.reader.files import SizeAllowance, decode_lines, stem, unpack
from robustsim.data.reader.locate import column_number, given_titles
from robustsim.data.reader.options import ReadOptions
from robustsim.data.reader.raw import Column, RawTable, column_texts
from robustsim.data.reader.shapes import find_tables
from robustsim.data.reader.vocabulary import date_part
from robustsim.data.reader.workbooks import WORKBOOK_MAGIC, lines_of, read_workbook, web_page_rows
from robustsim.errors import DataError

CALLED = b"robustsim.called"
"""In the metadata of a Parquet file that stands in for a caller's DataFrame: what messages call it."""


def read_raw(path: Path, options: ReadOptions, allowance: SizeAllowance) -> list[RawTable]:
    """The format is told by the content, whatever the name says."""
    shared: list[str] = []
    members, tables = unpack(path, allowance, options, shared), []
    while members:
        file, content = members.pop(0)
        picked = file != path and options.table in (stem(file), file.name, str(file.relative_to(path)))
        own, notes = options.model_copy(update={"table": None}) if picked else options, list(shared)
        if content.startswith(b"PAR1"):
            found = [raw_from_frame(*_read_parquet(content, file, allowance), own)]
        else:
            lines = read_lines(content, file, own, allowance, notes)
            own = own.model_copy(update={"table": None}) if content.startswith(WORKBOOK_MAGIC) else own
            del content
            found = find_tables(lines, own, notes)
        tables += [replace(raw, name=raw.name or stem(file)) for raw in found]
    return tables


def read_lines(content: bytes, file: Path, options: ReadOptions, allowance: SizeAllowance, notes: list[str]) -> Lines:
    if content.startswith(WORKBOOK_MAGIC):
        return read_workbook(content, file, options.table, notes)
    if content.startswith(b"PAR1"):
        return Lines(_read_parquet(content, file, allowance)[0].to_csv().splitlines(), str(file), ",")
    text = decode_lines(content, file, options.encoding, notes)
    if "".join(text[:5]).lstrip().startswith("<") and b"<td" in content.lower():
        return lines_of(web_page_rows(" ".join(text)), str(file))
    return Lines(text, str(file))


def _read_parquet(content: bytes, file: Path, allowance: SizeAllowance) -> tuple[pd.DataFrame, str]:
    """The table, and what messages call it."""
    import pyarrow.parquet

    try:
        parquet = pyarrow.parquet.ParquetFile(pa.BufferReader(content))
        shape = parquet.metadata
        stored = sum(shape.row_group(group).total_byte_size for group in range(shape.num_row_groups))
        allowance.spend(max(stored, 8 * shape.num_rows * shape.num_columns) - len(content), file)
        table = parquet.read()
        table.validate(full=True)
        frame: pd.DataFrame = table.to_pandas()
    except (pa.ArrowException, OSError, ValueError, LookupError, TypeError) as error:
        raise DataError(f"{file} cannot be read as Parquet: {error}. Check that the file is whole.") from None
    return frame, (table.schema.metadata or {}).get(CALLED, b"").decode(errors="replace") or str(file)


def raw_from_frame(frame: pd.DataFrame, source: str, options: ReadOptions) -> RawTable:
    """An index counts as a column, unless it only numbers the rows."""
    if frame.empty:
        raise DataError(f"{source} has no rows or no columns.")
    dated = [isinstance(axis, pd.DatetimeIndex | pd.PeriodIndex) for axis in frame.axes]
    if options.layout == "across" or (options.layout == "auto" and dated == [False, True]):
        frame = frame.T
    levels = frame.columns.nlevels
    header = [[str(title).strip() for title in frame.columns.get_level_values(level)] for level in range(levels)]
    columns = [_column(frame.iloc[:, position]) for position in range(frame.shape[1])]
    for level in reversed(range(frame.index.nlevels)):
        index = frame.index.get_level_values(level)
        if index.name is not None or not pd.api.types.is_integer_dtype(index):
            columns.insert(0, _column(index.to_series()).cast(pa.string()))
            for titles in header:
                titles.insert(0, str(index.name or ""))

    header = [given_titles(options.names, len(columns), 0, source)] if options.names else header

    def holds_dates(position: int) -> bool:
        column, titled = columns[position], bool(date_part(header[0][position]))
        if not (titled or pa.types.is_string(column.type)):
            return False
        return any(looks_like_date(text, titled) for text in column_texts(column.drop_null()[:1]))

    date_column = next(filter(holds_dates, range(len(columns))), None)
    if options.date_column:
        wanted = options.date_column[0]
        date_column = None if wanted == "none" else column_number(wanted, header, "data.date_column", source)
    return RawTable(source, header[-2:], columns, np.arange(len(frame)) + 1, date_column)


def _column(values: "pd.Series[Any]") -> Column:
    if pd.api.types.is_numeric_dtype(values) and not pd.api.types.is_bool_dtype(values):
        return pa.array(values.to_numpy(dtype=float, na_value=np.nan), from_pandas=True)
    if isinstance(values.dtype, pd.PeriodDtype):
        values = values.dt.end_time.dt.date
    return pa.array(values.astype(str).to_numpy(dtype=object), pa.string(), mask=values.isna().to_numpy())
