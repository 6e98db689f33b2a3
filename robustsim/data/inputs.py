"""A table of the user's own that is lined up with a history: forecasts, factor returns or membership."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import pandas as pd

from robustsim.arrays import Floats
from robustsim.data.window import Window

INPUTS = ("forecasts", "factors", "membership")


@dataclass(frozen=True, eq=False)
class InputTable:
    names: tuple[str, ...]
    values: Floats
    """A row per row of the history, known at its close. NaN is unknown."""

    def rows(self, kept: slice) -> InputTable:
        return replace(self, values=self.values[kept])

    def columns(self, names: Sequence[str]) -> list[int]:
        places = {name: column for column, name in enumerate(self.names)}
        return [places[name] for name in names]

    def beside(self, window: Window, names: Sequence[str]) -> pd.DataFrame:
        """A copy of those columns on the window's rows, for a user's code."""
        return replace(window, returns=self.values[window.rows][:, self.columns(names)]).frame(tuple(names))
