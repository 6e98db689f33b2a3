"""What workers do: compute chunks, and reduce them to runs.

A worker that can reach the output folder reads and writes it itself. Any other gets and hands back finished bytes.
Tasks name their cohort by number, so they are small, and the driver spends little on each.
"""

import time
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import pandas as pd

from robustsim.arrays import Floats
from robustsim.cluster.parcel import Parcel
from robustsim.config.cell import Cell
from robustsim.data.datasets import Dataset
from robustsim.errors import InfeasibleError, RobustsimError, SolveError, StrategyError
from robustsim.results.checkpoints import DamagedError, checkpoint_name, decode, encode
from robustsim.results.faults import is_passing
from robustsim.results.record import Record, Status, Timing
from robustsim.results.run_files import run_files
from robustsim.results.shelf import Shelf
from robustsim.solvers.pulse import beat
from robustsim.studies.base import Piece, total_tally
from robustsim.sweep.chunks import Cohort
from robustsim.user_random import use_run_seed


@dataclass(eq=False)
class Site:
    """What every worker is given once."""

    datasets: Mapping[str, Dataset]
    cohorts: Sequence[Parcel[Cohort]]
    shelf: Shelf
    marker: str
    """A file that only this driver's folder has, and only while it waits for results. The same path on another
    host is not mistaken for it, and a worker that was cut off for long does not write into a finished sweep."""
    _is_reached: bool = True

    def is_reached(self) -> bool:
        try:
            return self._is_reached and self.shelf.get(self.marker) == b""
        except OSError:
            self._is_reached = False
            return False

    def store(self, files: dict[str, bytes]) -> dict[str, bytes]:
        """Gives back what it cannot write."""
        if self.is_reached():
            with suppress(OSError):  # the driver tries too, and reports it
                for name, content in files.items():
                    self.shelf.put(name, content)
                return {}
        return files


class Computed(NamedTuple):
    checkpoint: str
    states: list[Floats | None]
    files: dict[str, bytes]


@dataclass(eq=False, slots=True)
class Compute:
    cohort: int
    runs: tuple[str, ...]
    part: range
    kind: int
    states: Mapping[str, Floats | None] = field(default_factory=dict)

    def run(self, site: Site) -> Computed:
        started, clock = time.time(), time.perf_counter()
        chunk = site.cohorts[self.cohort].open().chunk(self.part, self.runs, self.states)
        pieces = dict(zip(self.runs, chunk.run(site.datasets), strict=True))
        for piece in pieces.values():
            _require_no_fault(piece, holds=getattr(chunk.study, "on_failure", None) == "hold")
        timing = Timing(started, time.time(), (time.perf_counter() - clock) / len(pieces))
        name = checkpoint_name(self.part, self.runs)
        unwritten = site.store({name: encode(self.part, pieces, timing)})
        return Computed(name, [piece.state for piece in pieces.values()], unwritten)


class Ending(NamedTuple):
    """A record without its cell, which the driver has."""

    status: Status
    metrics: dict[str, float]
    warnings: tuple[str, ...]
    error: str | None
    timing: Timing


class Concluded(NamedTuple):
    endings: list[Ending]
    files: dict[str, bytes]
    has_tidied: bool


class Unread(NamedTuple):
    checkpoint: str


@dataclass(frozen=True)
class Enclosed:
    """Checkpoints that are read as their task is sent, so that waiting tasks hold none."""

    shelf: Shelf
    names: tuple[str, ...]

    def read(self) -> dict[str, bytes]:
        contents = {}
        for name in self.names:
            with suppress(FileNotFoundError):
                contents[name] = self.shelf.get(name)
        return contents

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (self.read(),)


@dataclass(eq=False, slots=True)
class Conclude:
    cohort: int
    runs: tuple[str, ...]
    checkpoints: tuple[str, ...]
    """Those of each run, in the order of the parts."""
    kind: int
    spent: tuple[str, ...] = ()
    """The checkpoints that no other run needs."""
    enclosed: Enclosed | dict[str, bytes] | None = None

    def run(self, site: Site) -> Concluded | Unread:
        clock, cohort = time.perf_counter(), site.cohorts[self.cohort].open()
        enclosed = self.enclosed.read() if isinstance(self.enclosed, Enclosed) else self.enclosed
        if enclosed is None and not site.is_reached():
            return Unread(self.checkpoints[0])
        parts, timings = [], list[Timing]()
        for name in self.checkpoints:
            try:
                pieces, timing = decode(site.shelf.get(name) if enclosed is None else enclosed[name], self.runs)
            except OSError, KeyError, DamagedError:
                return Unread(name)
            parts.append(pieces)
            timings += filter(None, [timing])
            beat()
        started = min((timing.started for timing in timings), default=time.time())
        before = sum(timing.seconds for timing in timings) + (time.perf_counter() - clock) / len(self.runs)

        endings, unwritten = [], dict[str, bytes]()
        for run in self.runs:
            clock = time.perf_counter()
            record, tables = conclude(
                run, cohort.cells[run], site.datasets[cohort.data_key], [pieces.pop(run) for pieces in parts]
            )
            unwritten |= site.store(run_files(record, tables))
            timing = Timing(started, time.time(), before + time.perf_counter() - clock)
            endings.append(Ending(record.status, record.metrics, record.warnings, record.error, timing))
            beat()
        return Concluded(endings, unwritten, not unwritten and self._tidy(site))

    def _tidy(self, site: Site) -> bool:
        try:
            for name in self.spent:
                site.shelf.remove(name)
        except OSError:
            return False
        return True


def conclude(run: str, cell: Cell, data: Dataset, pieces: Sequence[Piece]) -> tuple[Record, dict[str, pd.DataFrame]]:
    try:
        with use_run_seed(cell.seed):
            outcome = cell.study.conclude(data, cell.strategy, pieces)
        return Record(run, cell, "ok", outcome.metrics, outcome.warnings), outcome.tables
    except SolveError as error:
        if is_passing(str(error)):
            raise
        tally = total_tally(pieces)
        if isinstance(error, InfeasibleError):
            return Record(run, cell, "infeasible", tally.metrics(), tuple(tally.warnings), f"infeasible: {error}"), {}
        return Record(run, cell, "failed", tally.metrics(), tuple(tally.warnings), str(error)), {}


def _require_no_fault(piece: Piece, holds: bool) -> None:
    """A piece that a fault has shaped must not be kept. A study that `holds` takes a missing input as its cue."""
    reasons = (str(error) for error in piece.errors.values() if isinstance(error, StrategyError))
    for reason in (*reasons, piece.measured.error):
        if reason and is_passing(reason, missing_input_is_allowed=holds):
            raise RobustsimError(reason)
