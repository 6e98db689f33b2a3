"""What one cohort would cost, from timing a little of its work in this process."""

import sys
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numba.core import event

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset
from robustsim.results.checkpoints import decode, encode
from robustsim.results.run_files import run_files
from robustsim.studies.base import Piece
from robustsim.sweep.chunks import Cohort
from robustsim.sweep.tasks import conclude

_PARTS = 3
_RUNS_REDUCED = 3
_GROWTH = 4


@dataclass(frozen=True)
class Cost:
    seconds: float
    longest_seconds: float
    """Of what cannot be spread over workers: its longest chunk, or all of them if they go in sequence."""
    disk: float
    held: float
    """Bytes of the pieces that are reduced together."""
    solves_timed: int
    failure: str | None


class _Timed(NamedTuple):
    """The first `items` of a part."""

    items: int
    pieces: list[Piece]
    seconds: float
    seconds_per_item: float

    def seconds_for(self, items: int) -> float:
        if items < self.items:
            return self.seconds * items / self.items
        return self.seconds + (items - self.items) * self.seconds_per_item


def cost_of(cohort: Cohort, datasets: Mapping[str, Dataset], budget: float) -> Cost:
    """Takes about `budget` seconds, unless single items take longer."""
    parts, timed = cohort.plan.parts, _time_parts(cohort, datasets, budget)
    ordinary = [part for part in timed if part != parts[0] or len(part) > 1] or list(timed)
    seconds, whole = [], []
    for part in parts:
        nearest = timed.get(part) or timed[min(ordinary, key=lambda each: abs(each.start - part.start))]
        seconds.append(nearest.seconds_for(len(part)))
        whole.append((nearest, len(part)))

    runs, reduced, disk, held, failure = list(cohort.cells), [], [], [], None
    for slot in spread(len(runs), _RUNS_REDUCED):
        pieces = [_stretched(sample.pieces[slot], sample.items, items) for sample, items in whole]

        def reduce(run: str = runs[slot], pieces: list[Piece] = pieces) -> tuple[str | None, dict[str, bytes]]:
            record, tables = conclude(run, cohort.cells[run], datasets[cohort.data_key], pieces)
            return record.error, run_files(record, tables)

        spent, (error, files) = _timed(reduce)
        reduced.append(spent)
        disk.append(sum(map(len, files.values())))
        held.append(sum(piece.values.nbytes for piece in pieces))
        failure = failure or (error and f"{runs[slot]}: {error}")
    return Cost(
        seconds=sum(seconds) + len(runs) * float(np.mean(reduced)),
        longest_seconds=(sum if cohort.plan.sequential else max)(seconds) + max(reduced),
        disk=len(runs) * float(np.mean(disk)),
        held=len(runs) * float(np.mean(held)),
        solves_timed=len(runs) * cohort.plan.solves_per_item * sum(each.items for each in timed.values()),
        failure=failure,
    )


def spread(count: int, most: int) -> list[int]:
    """Up to so many of the numbers below `count`, from the middles of equal stretches."""
    return sorted({int((place + 0.5) * count / most) for place in range(most)})


def _time_parts(cohort: Cohort, datasets: Mapping[str, Dataset], budget: float) -> dict[range, _Timed]:
    """The first part, which may be unlike the rest, and a few others. In a sequence, those that can be reached."""
    first, *rest = cohort.plan.parts
    budget /= min(len(rest), _PARTS) + 1
    timed = {first: (last := _time_part(cohort, datasets, first, {}, budget))}
    if cohort.plan.sequential:
        for before, part in zip(cohort.plan.parts, rest[:_PARTS], strict=False):
            if last.items < len(before):
                break
            states = {run: piece.state for run, piece in zip(cohort.cells, last.pieces, strict=True)}
            timed[part] = last = _time_part(cohort, datasets, part, states, budget)
        return timed
    for place in spread(len(rest), _PARTS) if rest else ():
        timed[rest[place]] = last = _time_part(cohort, datasets, rest[place], {}, budget)
    if not _can_stretch(last.pieces[0], last.items):
        timed |= {part: _time_part(cohort, datasets, part, {}, budget) for part in rest if part not in timed}
    return timed


def _time_part(
    cohort: Cohort, datasets: Mapping[str, Dataset], part: range, states: Mapping[str, Floats | None], budget: float
) -> _Timed:
    """Ever more of its items, until the budget is met. The last two times tell its fixed cost from that per item."""

    def compute() -> list[Piece]:
        pieces = cohort.chunk(part[:items], None, states).run(datasets)
        stored = encode(part[:items], dict(zip(cohort.cells, pieces, strict=True)))
        return list(decode(stored, cohort.cells)[0].values())

    items, before, earlier = 1, 0, 0.0
    while True:
        seconds, pieces = _timed(compute)
        per_item = max(seconds - earlier, 0) / (items - before)
        is_enough = seconds * 2 > budget and before and _can_stretch(pieces[0], items)
        if items == len(part) or is_enough:
            return _Timed(items, pieces, seconds, per_item)
        before, earlier = items, seconds
        items = min(items * (2 if seconds > budget else _GROWTH), len(part))


def _timed[Result](work: Callable[[], Result]) -> tuple[float, Result]:
    """Work that had to import a module or load a kernel is done again, since a worker pays for that only once."""
    modules, start = len(sys.modules), time.process_time()
    with event.install_recorder("numba:compiler_lock") as loading:
        result = work()
    if loading.buffer or len(sys.modules) > modules:
        start, result = time.process_time(), work()
    return time.process_time() - start, result


def _can_stretch(piece: Piece, items: int) -> bool:
    return bool(piece.errors) or (not piece.tables and len(piece.values) == items)


def _stretched(piece: Piece, items: int, wanted: int) -> Piece:
    """A stand-in for a piece of more or fewer items, good enough to time and size what is made of it."""
    if items == wanted or len(piece.values) != items:
        return piece
    return replace(piece, values=piece.values[np.arange(wanted) % items])
