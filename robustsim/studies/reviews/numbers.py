"""A run's table of numbers by date, read quickly enough to draw thousands of runs."""

import csv
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.csv

from robustsim.data.reader.layout import unescaped
from robustsim.plots import thinned


def read_numbers(path: Path, most: int | None = None) -> tuple[pd.DataFrame, int]:
    """All its rows, or the `most` spread evenly; and how many it has. Dates stay text."""
    with path.open("rb") as stream:
        _, *names = next(csv.reader(line.decode() for line in stream))
        lines = stream.readlines()
    kept = lines if most is None else [lines[row] for row in thinned(len(lines), most)]
    types = {str(column): pa.float64() if column else pa.string() for column in range(len(names) + 1)}
    dates, *columns = pyarrow.csv.read_csv(
        pa.BufferReader(b"".join(kept)),
        pyarrow.csv.ReadOptions(use_threads=False, column_names=list(types)),
        convert_options=pyarrow.csv.ConvertOptions(column_types=types),
    ).columns
    index, header = (pd.Index(each, dtype="object") for each in (dates.to_pylist(), list(map(unescaped, names))))
    return pd.DataFrame(np.column_stack([each.to_numpy() for each in columns]), index, header, copy=False), len(lines)
