"""Many windows on one table."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import overload

from robustsim.arrays import Dates, Floats, Ints
from robustsim.data.window import Window


@dataclass(frozen=True, eq=False)
class Spans(Sequence[Window]):
    """The windows `table[start:stop]`, moving forward. `offset` is the place of the table's first row in the data."""

    table: Floats
    dates: Dates | None
    starts: Ints
    stops: Ints
    offset: int = 0

    def __len__(self) -> int:
        return len(self.starts)

    @overload
    def __getitem__(self, index: int) -> Window: ...

    @overload
    def __getitem__(self, index: slice) -> Spans: ...

    def __getitem__(self, index: int | slice) -> Window | Spans:
        if isinstance(index, slice):
            return replace(self, starts=self.starts[index], stops=self.stops[index])
        rows = slice(int(self.starts[index]), int(self.stops[index]))
        return Window(self.table[rows], None if self.dates is None else self.dates[rows], self.offset + rows.stop - 1)
