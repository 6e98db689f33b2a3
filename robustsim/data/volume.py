"""The money traded in each asset, on a history's rows."""

from dataclasses import replace

import numpy as np

from robustsim.data.datasets import History
from robustsim.data.reader.options import Limits, ReadOptions
from robustsim.data.side_tables import SideSource, line_up
from robustsim.errors import DataError


def with_volume(history: History, source: SideSource | None, reading: ReadOptions, limits: Limits) -> History:
    """Unknown values stay NaN, for the study that needs them to refuse."""
    if source is None:
        return history
    side = line_up(source, history, "data.volume", "flow", needed_from=None, options=reading, limits=limits)
    for row, column in np.argwhere(side.values < 0)[:1]:
        raise DataError(
            f"data.volume ({side.names[column]}) is negative on {history.labels[row]}. Give the money traded, or name "
            "a code for missing values in data.volume_options.missing."
        )
    notes, warnings = (*history.notes, *side.notes), (*history.warnings, *side.warnings)
    return replace(history, volume=side.values, notes=notes, warnings=warnings)
