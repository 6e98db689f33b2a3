"""A file as the reader understands it, for a caller in Python."""

import os
import warnings
from dataclasses import replace
from typing import Any

import pandas as pd

from robustsim.data.frames import in_python, speaking_python
from robustsim.data.meaning import as_fractions, find_kind
from robustsim.data.prepare import choose_assets
from robustsim.data.reader.options import Limits, ReadOptions
from robustsim.data.reader.table import read_table
from robustsim.data.sources import File
from robustsim.errors import InputError, RobustsimWarning, suggest

_KEYWORDS = (*ReadOptions.model_fields, "assets", "exclude", "start", "end")


def read(path: str | os.PathLike[str], *, limits: dict[str, Any] | None = None, **keys: Any) -> pd.DataFrame:
    """A file, folder or glob as a DataFrame with a column per asset and a row per date, oldest first.

    Prices stay prices. Returns become simple returns as fractions, however they were written. A missing value is NaN.
    The keywords are the reader's keys of `data=file`, such as `kind`, `table` and `date_order`, and `assets`,
    `exclude`, `start` and `end`. `attrs["kind"]` says what the values are, and `attrs["notes"]` what was decided.
    """
    for key in keys.keys() - {*_KEYWORDS}:
        later = key in File.model_fields
        advice = "Give it to compare, backtest or optimize." if later else suggest(key, _KEYWORDS)
        raise InputError(f"read has no keyword '{key}'. {advice}")
    with speaking_python(_KEYWORDS):
        source = File(path=os.fspath(path), **keys)
        table = choose_assets(read_table(source.path, source, Limits(**(limits or {})), source.uses), source)
        kind, notes = find_kind(table, source.kind), list(table.notes)
        if kind in ("returns", "log_returns"):
            table, kind = replace(table, values=as_fractions(table, source.unit, kind != "returns", notes)), "returns"
        table = source.cut(table)
    for message in table.warnings:
        warnings.warn(in_python(message, _KEYWORDS), RobustsimWarning, stacklevel=2)
    index: pd.Index = pd.Index(table.labels) if table.dates is None else pd.DatetimeIndex(table.dates, name="date")
    if table.dates is None and table.labels == tuple(str(row + 1) for row in range(len(index))):
        index = pd.RangeIndex(1, len(index) + 1)
    frame = pd.DataFrame(table.values, index, list(table.names))
    frame.attrs = {"kind": kind, "notes": [in_python(note, _KEYWORDS) for note in notes]}
    return frame
