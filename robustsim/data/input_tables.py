"""Reading the user's forecasts, factor returns and membership onto a history."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from robustsim.data.datasets import History
from robustsim.data.history_options import HistoryOptions
from robustsim.data.inputs import INPUTS, InputTable
from robustsim.data.leaks import doubts_of_forecasts
from robustsim.data.reader.options import Limits, ReadOptions
from robustsim.data.reader.table import Table
from robustsim.data.side_tables import SideTable, line_up, read_side
from robustsim.errors import DataError, listing


def with_inputs(
    history: History,
    options: HistoryOptions,
    reading: ReadOptions,
    limits: Limits,
    frames: Mapping[str, pd.DataFrame] | None = None,
) -> History:
    """With the tables that `options` names. `frames` stand in for their files."""
    for name in INPUTS:
        if (source := (frames or {}).get(name, getattr(options, name))) is None:
            continue
        if isinstance(source, pd.DataFrame):
            source = source.astype(dict.fromkeys(source.select_dtypes(["bool", "boolean"]), float))
        own = options.side_reading(name, reading)
        side = _READERS[name](read_side(source, f"data.{name}", own, limits), history, own)
        history = replace(
            history,
            inputs={**history.inputs, name: InputTable(side.names, side.values)},
            notes=(*history.notes, *side.notes),
            warnings=(*history.warnings, *side.warnings),
        )
    return history


def _forecasts(table: Table, history: History, reading: ReadOptions) -> SideTable:
    """Which dates need a forecast depends on the study, so unknown ones are left to it."""
    if reading.unit == "percent":
        table = replace(table, percent=np.ones_like(table.percent))
    side = line_up(table, history, "data.forecasts", "level", needed_from=None, options=reading)
    return replace(side, warnings=(*side.warnings, *doubts_of_forecasts(side.values, history)))


def _factors(table: Table, history: History, reading: ReadOptions) -> SideTable:
    return line_up(table, history, "data.factors", "return", by_asset=False, needed_from=None, options=reading)


def _membership(table: Table, history: History, reading: ReadOptions) -> SideTable:
    """An empty cell changes nothing, and no asset is a member before its first 1."""
    empty = np.isnan(table.values)
    if len(odd := np.argwhere(~empty & ~np.isin(table.values, (0, 1)))):
        raise DataError(
            f"data.membership: {table.place(*odd[0])} is {table.values[*odd[0]]:g}. "
            "Write 1 for a member, and 0 for an asset that is not."
        )
    lapses = empty & np.logical_or.accumulate(~empty, axis=0)
    if lapses.any() and not np.any(table.values == 0):
        raise DataError(
            f"data.membership has no 0, and {table.place(*np.argwhere(lapses)[0])} is empty after a 1. That may mean "
            "that the asset left, or that nothing changed. Fill in 0 or 1."
        )
    side = line_up(table, history, "data.membership", "state", needed_from=None, options=reading)
    members, notes = side.values == 1, list(side.notes)
    if not members.any():
        raise DataError(
            f"data.membership has no member from {history.labels[0]} to {history.labels[-1]}. Check its dates."
        )
    if (unstated := np.asarray(np.isnan(side.values).any(axis=0))).any():
        names = listing(np.array(side.names)[unstated])
        notes.append(f"data.membership: until their first entry, these are not members: {names}.")
    return replace(side, values=members.astype(float), notes=tuple(notes))


_READERS = {"forecasts": _forecasts, "factors": _factors, "membership": _membership}
