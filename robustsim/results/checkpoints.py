"""Finished chunks, kept until the runs that they belong to are whole.

A checkpoint is a NumPy archive: `about` is JSON, and the other members are arrays or Parquet tables.
"""

import hashlib
import io
import json
import zipfile
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from robustsim import errors
from robustsim.arrays import Floats
from robustsim.results.record import Timing
from robustsim.results.shelf import SCRATCH, Shelf
from robustsim.solvers.solver import Tally
from robustsim.studies.base import Piece
from robustsim.studies.measures.own_metrics import Measured
from robustsim.versions import FORMAT_VERSION

_KINDS: list[type[errors.SolveError]] = [errors.SolveError, *errors.SolveError.__subclasses__()]
_ERRORS = {kind.__name__: kind for kind in _KINDS}


class DamagedError(Exception):
    """A checkpoint fails its checksum, as after a power cut. Its chunk is simply done again."""


class Entry(NamedTuple):
    """What a checkpoint holds, without the bulk."""

    name: str
    part: range
    states: dict[str, Floats | None]
    """By run."""
    format_version: int = FORMAT_VERSION


def checkpoint_name(part: range, runs: Iterable[str]) -> str:
    return f"{SCRATCH}/{hashlib.sha256(repr(list(runs)).encode()).hexdigest()[:12]}-{part.start}.npz"


def encode(part: range, pieces: Mapping[str, Piece], timing: Timing | None = None) -> bytes:
    """`timing` is that of each piece."""
    members: dict[str, np.ndarray] = {}
    runs = {}
    for slot, (run, piece) in enumerate(pieces.items()):
        members[f"{slot}"] = piece.values
        if piece.state is not None:
            members[f"{slot}-state"] = piece.state
        members |= {
            f"{slot}.{name}": np.frombuffer(table.to_parquet(), np.uint8) for name, table in piece.tables.items()
        }
        runs[run] = {
            **vars(piece.tally),
            "errors": [(item, type(error).__name__, str(error)) for item, error in piece.errors.items()],
            "metrics": piece.metrics,
            "tables": list(piece.tables),
            "measured": vars(piece.measured),
        }
    about = {"format_version": FORMAT_VERSION, "part": (part.start, part.stop), "runs": runs, "timing": timing}
    members["about"] = np.frombuffer(json.dumps(about, default=np.generic.item).encode(), np.uint8)
    np.savez(stream := io.BytesIO(), allow_pickle=False, **members)
    return stream.getvalue()


def decode(content: bytes, runs: Collection[str]) -> tuple[dict[str, Piece], Timing | None]:
    with _opened(content) as (members, about):
        pieces = {
            run: Piece(
                members[f"{slot}"],
                Tally(Counter(kept["counts"]), kept["worst_gap"], kept["warnings"]),
                {item: _ERRORS[kind](message) for item, kind, message in kept["errors"]},
                kept["metrics"],
                {name: pd.read_parquet(io.BytesIO(members[f"{slot}.{name}"].tobytes())) for name in kept["tables"]},
                Measured(**kept.get("measured", {})),
                members.get(f"{slot}-state"),
            )
            for slot, (run, kept) in enumerate(about["runs"].items())
            if run in runs
        }
    return pieces, Timing(*about["timing"]) if about.get("timing") else None


def stored_entries(shelf: Shelf) -> Iterator[Entry]:
    for name in (name for name in shelf.names(SCRATCH) if name.endswith(".npz")):
        try:
            with _opened(shelf.get(name)) as (members, about):
                if about["format_version"] > FORMAT_VERSION:
                    raise errors.InputError(f"{name} was written by a newer robustsim. Upgrade to resume it.")
                states = {run: members.get(f"{slot}-state") for slot, run in enumerate(about["runs"])}
        except DamagedError, FileNotFoundError:
            shelf.remove(name)
        else:
            yield Entry(name, range(*about["part"]), states, about["format_version"])


@contextmanager
def _opened(content: bytes) -> Iterator[tuple[Any, dict[str, Any]]]:
    try:
        with np.load(io.BytesIO(content), allow_pickle=False) as members:
            yield members, json.loads(members["about"].tobytes())
    except (OSError, EOFError, ValueError, KeyError, zipfile.BadZipFile) as error:
        raise DamagedError from error
