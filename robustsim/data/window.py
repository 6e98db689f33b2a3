"""The rows that one decision sees."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from robustsim.arrays import Dates, Floats, Ints


@dataclass(frozen=True, eq=False)
class Window:
    """Rows of returns, oldest first, with their dates if they have any."""

    returns: Floats
    dates: Dates | None = None
    last_row: int = -1
    """Its place in the data. A made-up sample stands where the window that it replaces does."""
    picks: Ints | None = None
    """The data's rows that it holds, if not those up to `last_row`. Negative ones count from the end."""
    simulated: bool = False
    """Whether its rows are not the data's."""

    @property
    def rows(self) -> Ints:
        """Where its rows are in the data, and so in any table that is lined up with that."""
        return self.last_row + 1 + np.arange(-len(self.returns), 0) if self.picks is None else self.picks

    def take(self, rows: Ints) -> Window:
        """Some of its own rows, or a resample. One of full length keeps the dates, which so stay in order."""
        dates = self.dates if self.dates is None or len(rows) == len(self.returns) else self.dates[rows]
        return Window(self.returns.take(rows, axis=0), dates, self.last_row, self.rows[rows], self.simulated)

    def frame(self, assets: tuple[str, ...]) -> pd.DataFrame:
        """A copy, for a user's code."""
        index = None if self.dates is None else pd.DatetimeIndex(self.dates, name="date")
        return pd.DataFrame(self.returns, index=index, columns=list(assets), copy=True)
