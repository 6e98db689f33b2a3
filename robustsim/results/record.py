"""What is known about a run once it has ended."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from robustsim.config.cell import Cell
from robustsim.versions import FORMAT_VERSION

Status = Literal["ok", "infeasible", "failed", "unfinished"]
"""An unfinished run met a fault of the machinery. That is never final: resuming tries it again."""


class Timing(NamedTuple):
    """Kept apart from a run's files, which have the same bits every time."""

    started: float
    ended: float
    """Both in seconds since 1970, by the workers' clocks."""
    seconds: float
    """Spent on it by workers. Runs that share a chunk share its time equally."""


@dataclass(frozen=True, eq=False)
class Record:
    run: str
    cell: Cell
    status: Status
    metrics: dict[str, float] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()
    error: str | None = None
    format_version: int = FORMAT_VERSION
    timing: Timing | None = None
