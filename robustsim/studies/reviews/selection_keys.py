"""The keys that say how a sweep's backtests are chosen among, as their history unfolds."""

from typing import Annotated, ClassVar, Literal

from pydantic import Field

from robustsim.metrics.block_bootstrap import FEWEST_ROWS
from robustsim.settings import Settings

_CHOICES_A_YEAR = 4


class Selection(Settings):
    """Every `every` rows, hold the run with the highest Sharpe ratio on the last `lookback` rows.

    `auto` is a quarter of a year. No default depends on how long the history is, so later rows change no choice.
    """

    group: ClassVar[str] = "selection"
    every: Annotated[int, Field(ge=1)] | Literal["auto"] = "auto"
    lookback: Annotated[int, Field(ge=2)] | Literal["all"] = "all"

    def step(self, periods_per_year: float) -> int:
        """The rows from one choice to the next."""
        return max(round(periods_per_year / _CHOICES_A_YEAR), 1) if self.every == "auto" else self.every

    def warm_up(self, periods_per_year: float) -> int:
        """The rows that the first choice sees."""
        return max(self.step(periods_per_year), FEWEST_ROWS) if self.lookback == "all" else self.lookback
