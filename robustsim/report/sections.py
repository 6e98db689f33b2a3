"""What the page shows, within its limits of size."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import pandas as pd

from robustsim.plots import Figure
from robustsim.report import tables
from robustsim.report.archive import archive
from robustsim.report.figures import questions
from robustsim.report.verdicts import statements
from robustsim.results.folder import OutputFolder
from robustsim.studies.reviews.base import Review, Verdict

_MOST_GROUPS = 60
_MOST_RUNS = 2000
_HUGE, _RUNS_OF_HUGE = 10_000, 500  # judging so many takes long enough
_FEWEST_RUNS = 12
_ARCHIVE_BYTES = 16_000_000
_MOST_MESSAGES = 50


def contents(
    judged: Mapping[Review, Verdict], folder: OutputFolder, summary: pd.DataFrame, swept: Sequence[str]
) -> dict[str, Any]:
    """The groups share the room by their numbers of runs."""
    shown = list(judged)[:_MOST_GROUPS]
    total = sum(len(review.runs) for review in shown)
    sections, listed = [], _MOST_RUNS if total <= _HUGE else _RUNS_OF_HUGE
    for review in shown:
        share = len(review.runs) / total
        most, room = max(round(share * listed), _FEWEST_RUNS), _ARCHIVE_BYTES * (share + 1 / len(shown)) / 2
        sections.append(_section(review, judged[review], swept, most, int(room)))
    return {
        "sections": sections,
        "groups_left_out": len(judged) - len(shown),
        "errors": _messages(summary["error"], lambda _, error: [error]),
        "warnings": _messages(summary["warnings"], lambda run, joined: folder.warnings_of(run) or [joined]),
    }


def _section(review: Review, verdict: Verdict, swept: Sequence[str], most: int, room: int) -> dict[str, Any]:
    parts, packed = questions(review, swept), archive(review, swept, most, room)
    ranking = tables.ranking(review, verdict, most)
    return {
        "study": review.study,
        "scope": review.scope,
        "verdict": statements(verdict.sentence.removeprefix(f"For {review.scope}: ")),
        "details": verdict.details,
        "count": len(review.runs),
        "opened": sum(packed["sizes"]),
        "ranking": ranking,
        "parts": [(part, [tables.further(table, review.period) for table in part.tables]) for part in parts],
        "data": {"parts": [_frames(part.figures) for part in parts], "archive": packed},
    }


def _frames(figures: Iterable[Figure]) -> list[list[Figure]]:
    frames: dict[object, list[Figure]] = {}
    for place, each in enumerate(figures):
        frames.setdefault(each.get("frame", place), []).append(each)
    return list(frames.values())


def _messages(column: "pd.Series[Any]", apart: Callable[[str, str], Sequence[str]]) -> dict[str, Any]:
    """Each message with its runs. `apart` gives those that a run's cell of the summary joins."""
    cells, parts, runs = column.dropna(), dict[str, Sequence[str]](), dict[str, list[str]]()
    for run, cell in zip(map(str, cells.index), map(str, cells), strict=True):
        if cell not in parts:
            parts[cell] = apart(run, cell)
        for message in parts[cell]:
            runs.setdefault(message, []).append(run)
    shown = list(runs.items())[:_MOST_MESSAGES]
    return {"shown": shown, "left_out": len(runs) - len(shown), "runs": len(cells)}
