"""Sets of one period's returns, for protection (Mankaï and Guesmi 2014)."""

from typing import ClassVar

from pydantic import Field

from robustsim.data.datasets import Dataset
from robustsim.errors import InputError
from robustsim.uncertainty.base import Uncertainty


class BertsimasSim(Uncertainty):
    """At most `radius` assets, the budget Gamma, are at the worst end of their range at once.

    The worst return is mu'x less the Gamma largest of range_j |x_j| (Bertsimas and Sim 2004).
    """

    name: ClassVar[str] = "bertsimas_sim"
    radius: float = Field(default=2.0, ge=0)


class Breaks(Uncertainty):
    """All assets but `breaks` share one past date, and those may each take the return of any date.

    With none, the set is history itself (Mankaï and Guesmi 2014).
    """

    name: ClassVar[str] = "breaks"
    breaks: int = Field(default=1, ge=0)

    def check(self, data: Dataset, rows: int | None, allows_shorts: bool) -> None:
        if self.breaks >= len(data.assets):
            raise InputError(
                f"uncertainty.breaks={self.breaks} is more than {len(data.assets)} assets allow. "
                f"With {len(data.assets) - 1}, every asset can already be at its worst."
            )
