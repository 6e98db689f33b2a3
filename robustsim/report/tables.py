"""The page's tables, as text."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from robustsim.errors import counted
from robustsim.studies.reviews import labels
from robustsim.studies.reviews.base import Review, Table, Verdict

_COMPARISON = ("deflated_sharpe", "confidence_set_pvalue")
_OFTEN_EQUAL = {"sample_cvar": "cvar"}
_MOST_FURTHER_ROWS = 250


class Cell(NamedTuple):
    text: str
    value: str = ""
    """To sort by."""
    interval: str = ""


class Written(NamedTuple):
    title: str
    note: str
    first: str
    """The heading of the names."""
    headings: list[labels.Label]
    worded: list[bool]
    """Which columns hold text."""
    rows: list[tuple[str, str, tuple[Cell, ...]]]
    """A name, a remark and cells."""


def ranking(review: Review, verdict: Verdict, most: int) -> Written:
    ranked = review.runs.summary.head(most)
    columns = [name for name in review.ranking.columns if not (name.endswith("_se") and f"{name[:-3]}_low" in ranked)]
    columns = [name for name in columns if not _repeats_another(ranked, name)]
    columns[1:1] = [review.edge] if review.edge and review.edge in ranked else []
    if verdict.table is not None:
        ranked, columns = ranked.join(verdict.table[list(_COMPARISON)]), [*columns, *_COMPARISON]
    has_intervals = any(f"{name}_low" in ranked for name in columns)
    note = review.caption + f" {review.interval_note}" * has_intervals
    table = Table(f"Ranking of {counted(len(ranked), 'run')}", note, ranked.rename_axis("run"), review.formats)
    return _written(table, columns, review.period, review.remarks)


def _repeats_another(rows: pd.DataFrame, name: str) -> bool:
    other = _OFTEN_EQUAL.get(name)
    return other is not None and other in rows and np.allclose(rows[name], rows[other], rtol=1e-9, atol=0)


def further(table: Table, period: str) -> Written:
    rows, note = table.rows, table.note
    if len(rows) > _MOST_FURTHER_ROWS:
        note += f" Only the first {_MOST_FURTHER_ROWS} of its {len(rows):,} rows are shown."
    shown = Table(table.title, note, rows.head(_MOST_FURTHER_ROWS), table.formats)
    pairs = ({f"{name}_low", f"{name}_high"} for name in rows.columns)
    ends = {end for pair in pairs if pair <= set(rows.columns) for end in pair}
    return _written(shown, [name for name in rows.columns if name not in ends], period, {})


def _written(table: Table, columns: list[str], period: str, remarks: Mapping[str, str]) -> Written:
    rows = table.rows
    cells = [_cells(rows, name, "z" + table.formats.of(name)) for name in columns]
    names = [str(name) for name in rows.index]
    return Written(
        table.title,
        table.note,
        str(rows.index.name or ""),
        [labels.of_metric(str(name), period) for name in columns],
        [any(isinstance(value, str) for value in rows[name].tolist()) for name in columns],
        [(name, remarks.get(name, ""), tuple(own)) for name, *own in zip(names, *cells, strict=True)],
    )


def _cells(rows: pd.DataFrame, name: str, pattern: str) -> list[Cell]:
    ends = (rows[end].tolist() if end in rows else [math.nan] * len(rows) for end in (f"{name}_low", f"{name}_high"))

    def cell(value: Any, low: float, high: float) -> Cell:
        if isinstance(value, str):
            return Cell(value)
        if pd.isna(value):
            return Cell("n/a")
        interval = "" if pd.isna(low) or pd.isna(high) else f"{low:{pattern}} to {high:{pattern}}"
        return Cell(format(float(value), pattern), f"{value:.7g}", interval)

    return list(map(cell, rows[name].tolist(), *ends, strict=True))
