"""A caller's DataFrames as Parquet files, so that their sweep is like any other: it is stored, reused and resumed."""

import hashlib
import json
import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow as pa
import pyarrow.parquet

from robustsim.config.groups import build
from robustsim.data.reader.formats import CALLED
from robustsim.data.side_tables import as_side_frame
from robustsim.data.sources import Source
from robustsim.errors import DataError, InputError, listing
from robustsim.mandate.cost_keys import CostKeys
from robustsim.paths import MOVED_FILES
from robustsim.studies.base import Study


class GivenTables:
    """Writes each table into `folder`, and gives the settings that name it."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.files: dict[str, str] = {}
        """By the path that the settings have."""

    @property
    def variables(self) -> dict[str, str]:
        """The environment in which those paths lead to the files."""
        return {MOVED_FILES: json.dumps(json.loads(os.environ.get(MOVED_FILES, "{}")) | self.files)}

    def source(self, keys: Mapping[str, Any]) -> Source:
        """`keys` are those of an option of the `data` group."""
        plain = {key: os.fspath(value) if isinstance(value, os.PathLike) else value for key, value in keys.items()}
        for key, table in keys.items():
            if key == "path" and isinstance(table, pd.DataFrame):
                plain[key] = self._file("data", table, "The DataFrame")
            elif isinstance(table, pd.DataFrame | pd.Series):
                plain[key] = self._side_file(key, table)
        source: Source = build("data", plain)
        return source

    def study(self, study: Study) -> Study:
        if not isinstance(study, Study):
            raise InputError(f"study must be an object such as rs.Backtest(), or a list of them, not {study!r:.100}.")
        if not isinstance(study, CostKeys) or study.given_cost_table is None:
            return study
        keys = {key: getattr(study, key) for key in study.model_fields_set}
        keys["cost"] = self._side_file("cost", study.given_cost_table)
        return type(study)(**keys)

    def _side_file(self, key: str, table: "pd.DataFrame | pd.Series[float]") -> str:
        title = re.sub(r"[^\w.^&-]+", " ", str(table.name or key)) if isinstance(table, pd.Series) else None
        return self._file(key, as_side_frame(table, key), f"the {type(table).__name__}", title)

    def _file(self, key: str, frame: pd.DataFrame, called: str, title: str | None = None) -> str:
        """Named by its content, so that the settings of two sweeps are equal only if their tables are.

        A verdict names the riskless rate as the settings do, so a Series goes by its `title`.
        """
        pyarrow.parquet.write_table(_as_arrow(frame, called), stream := pa.BufferOutputStream())
        content = stream.getvalue().to_pybytes()
        digest = hashlib.sha256(content).hexdigest()[:8]
        (file := self._folder / f"{key}-{digest}.parquet").write_bytes(content)
        typed = file.name if title is None else f"{title} ({digest})"
        self.files[typed] = str(file)
        return typed


def _as_arrow(frame: pd.DataFrame, called: str) -> pa.Table:
    if frame.columns.has_duplicates:
        twice = listing(map(str, frame.columns[frame.columns.duplicated()].unique()))
        raise DataError(f"{called} has more than one column named {twice}. Rename or drop the others.")
    frame = frame.copy(deep=False)
    frame.attrs = {}
    # Parquet holds one type a column. The reader parses anything but numbers and dates from its text.
    for position, dtype in enumerate(frame.dtypes):
        if pd.api.types.is_object_dtype(dtype):
            frame.isetitem(position, frame.iloc[:, position].astype(str).array)
    frame.index, frame.columns = (axis.astype(str) if _is_mixed(axis) else axis for axis in frame.axes)
    try:
        table = pa.Table.from_pandas(frame)
    except (pa.ArrowException, ValueError, TypeError) as error:
        raise DataError(f"{called} cannot be stored with the results: {error}. Give it plain numbers.") from None
    return table.replace_schema_metadata({**table.schema.metadata, CALLED: called})


def _is_mixed(axis: pd.Index) -> bool:
    return axis.nlevels == 1 and pd.api.types.is_object_dtype(axis)
