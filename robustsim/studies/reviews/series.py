"""Stored backtests as series, and on their common dates."""

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute
import pyarrow.csv

from robustsim.arrays import Flags, Floats, Ints, by_columns
from robustsim.metrics.copies import find_equal_runs
from robustsim.metrics.selection import average_groups
from robustsim.stages import counting


@dataclass(frozen=True)
class Backtests:
    """A row per date that all runs share, and a column per run. What is read from a folder cannot be written to."""

    runs: tuple[str, ...]
    dates: pd.Index
    returns: Floats
    benchmarks: Floats
    """Each run has its own, which trades when it does and pays the same costs."""
    risk_free: Floats
    cut: bool
    """Whether some run has dates that others lack."""
    spans: tuple[str, ...] = ()
    """Each run's own dates, in words."""
    replicates: Backtests | None = None
    """If seeds were pooled: a column per seed, with those of one strategy adjacent. `returns` is their even blend."""
    replicate_counts: tuple[int, ...] = ()

    @classmethod
    def read(cls, folder: Path, runs: Sequence[str]) -> Backtests:
        rivals = _rivals(folder, runs)
        calendars = {id(rival.dates): rival.dates for rival in rivals}
        common = rivals[0].dates
        for other in calendars.values():
            common = common[common.isin(other)]
        kept = {key: dates.isin(common) for key, dates in calendars.items()}
        rows = [kept[id(rival.dates)] for rival in rivals]

        returns = np.empty((len(common), len(runs)), order="F")
        for column, run in enumerate(counting(runs, "Reading the returns")):
            returns[:, column] = _read(folder / "runs" / run / "returns.csv", "return")[0].to_numpy()[rows[column]]
        returns.setflags(write=False)
        benchmarks = _side_by_side([rival.returns for rival in rivals], rows)
        risk_free = _side_by_side([rival.risk_free for rival in rivals], rows)
        spans = {key: span(dates) for key, dates in calendars.items()}
        cut = not all(each.all() for each in kept.values())
        return cls(tuple(runs), common, returns, benchmarks, risk_free, cut, tuple(spans[id(r.dates)] for r in rivals))

    def in_order(self, runs: Sequence[str]) -> Backtests:
        order, tables = pd.Index(self.runs).get_indexer(pd.Index(runs)), []
        for table in self.returns, self.benchmarks, self.risk_free:
            tables.append(table.T[order].T if table.strides[1] else table)  # one that all share has no order
            tables[-1].setflags(write=False)
        returns, benchmarks, risk_free = tables
        spans = tuple(self.spans[place] for place in order)
        return Backtests(tuple(runs), self.dates, returns, benchmarks, risk_free, self.cut, spans)

    def pool(self, names: Sequence[str], replicate_counts: Sequence[int]) -> Backtests:
        """Return a column per group of adjacent runs. A strategy is ruined on the first row on which any seed is."""
        counts = np.array(replicate_counts)
        starts = np.cumsum(counts) - counts
        returns, benchmarks, risk_free = (
            average_groups(table, counts) if table.strides[1] else table[:, : len(names)]
            for table in (self.returns, self.benchmarks, self.risk_free)
        )
        ruin_counts = np.logical_or.reduceat(self.returns <= -1, starts, axis=1).cumsum(axis=0).cumsum(axis=0)
        return replace(
            self,
            runs=tuple(names),
            returns=np.select([ruin_counts == 0, ruin_counts == 1], [returns, -1.0], 0.0),
            benchmarks=benchmarks,
            risk_free=risk_free,
            spans=tuple(self.spans[start] for start in starts),
            replicates=self,
            replicate_counts=tuple(replicate_counts),
        )

    def measure_replicates(self, function: Callable[..., Floats], columns: Ints) -> tuple[Floats, Ints | None]:
        """Return `function(returns, benchmarks, risk_free)` for every seed of `columns`, and the seeds per column."""
        if self.replicates is None:
            return by_columns(function, self.returns, self.benchmarks, self.risk_free, only=columns), None
        counts = np.array(self.replicate_counts)
        stops = np.cumsum(counts)
        indices = np.concatenate([np.arange(stops[column] - counts[column], stops[column]) for column in columns])
        return self.replicates.measure_replicates(function, indices)[0], counts[columns]

    def measure_strategies(self, function: Callable[..., Floats], columns: Ints) -> Floats:
        """Return the mean over the seeds of `function(returns, benchmarks, risk_free)`, for each of `columns`."""
        return average_groups(*self.measure_replicates(function, columns))

    @cached_property
    def first_copies(self) -> Ints:
        """For each column, that of the first run by name with the same returns and benchmark but for rounding."""
        return find_equal_runs(self.returns, self.benchmarks, np.argsort(self.runs))

    @cached_property
    def excess(self) -> Floats:
        return self.returns - self.risk_free


def span(dates: pd.Index) -> str:
    return f"{dates[0]} to {dates[-1]}"


def read_column(path: Path, column: str, dates: pd.Index | None) -> Floats:
    """On those dates, or on all of its own."""
    if dates is None:
        return np.asarray(_read(path, column)[0].to_numpy())
    table = _read(path, "date", column)
    wanted = pyarrow.compute.is_in(table[0], pa.array(dates).cast(pa.string()))  # pandas takes fifty times as long
    return np.asarray(table[1].filter(wanted).to_numpy())


class _Rival(NamedTuple):
    dates: pd.Index
    returns: Floats
    risk_free: Floats


def _rivals(folder: Path, runs: Sequence[str]) -> list[_Rival]:
    """Each run's benchmark. Most runs share theirs, or its dates and rates, and what is equal is one object."""
    files: dict[bytes, _Rival] = {}
    calendars: dict[str, pd.Index] = {}
    series: dict[bytes, Floats] = {}
    rivals = []
    for run in counting(runs, "Reading the benchmarks"):
        content = (folder / "runs" / run / "benchmark.csv").read_bytes()
        if (digest := hashlib.sha256(content).digest()) not in files:
            dates, *numbers = _read(pa.BufferReader(content), "date", "return", "risk_free").columns
            if (calendar := "\n".join(dates.to_pylist())) not in calendars:
                calendars[calendar] = pd.Index(dates.to_pandas(), name="date")
            raw = (column.to_numpy().tobytes() for column in numbers)
            files[digest] = _Rival(calendars[calendar], *(series.setdefault(each, np.frombuffer(each)) for each in raw))
        rivals.append(files[digest])
    return rivals


def _side_by_side(columns: Sequence[Floats], rows: Sequence[Flags]) -> Floats:
    """Those rows of each column. If all are equal, the table takes the memory of one."""
    first = columns[0][rows[0]]
    distinct = {(id(column), id(kept)): (column, kept) for column, kept in zip(columns, rows, strict=True)}
    if all(np.array_equal(column[kept], first) for column, kept in distinct.values()):
        return np.broadcast_to(first[:, None], (len(first), len(columns)))
    table = np.empty((len(first), len(columns)), order="F")
    for position, (column, kept) in enumerate(zip(columns, rows, strict=True)):
        table[:, position] = column[kept]
    table.setflags(write=False)
    return table


def _read(source: Path | pa.BufferReader, *columns: str) -> pa.Table:
    types = {name: pa.string() if name == "date" else pa.float64() for name in columns}
    options = pyarrow.csv.ConvertOptions(column_types=types, include_columns=columns)
    return pyarrow.csv.read_csv(source, pyarrow.csv.ReadOptions(use_threads=False), convert_options=options)
