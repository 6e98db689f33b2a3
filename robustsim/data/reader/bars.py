"""Telling one asset's open, high, low and close from four assets by the numbers, in whatever language."""

import numpy as np

from robustsim.arrays import Floats
from robustsim.data.reader.dates import parse_dates
from robustsim.data.reader.numbers import parse_numbers
from robustsim.data.reader.options import ReadOptions
from robustsim.data.reader.raw import RawTable, column_texts
from robustsim.errors import DataError

# The places of the high and the low among four neighbouring columns, and then the usual ones of close and open.
_ORDERS = ((1, 2, 3, 0), (2, 3, 0, 1), (0, 1, 3, 2), (1, 0, 3, 2), (2, 1, 3, 0))
_JUDGED_ROWS = 250


def find_close(table: RawTable, numbers: list[int], sure: bool) -> int | None:
    """The close's column. `sure` says that there is other cause to expect quotes, so that fewer rows will do."""
    if table.date_column is None or not 4 <= len(numbers) <= 12 or len(table.row_numbers) < (3 if sure else 15):
        return None
    top = RawTable(
        "", table.header, [column[:_JUDGED_ROWS] for column in table.columns], table.row_numbers[:_JUDGED_ROWS]
    )
    for start in range(min(len(numbers) - 3, 3)):
        try:
            values = parse_numbers(top, numbers[start : start + 4], ReadOptions())[0]
        except DataError:
            continue
        values = values[~np.isnan(values).any(axis=1)]
        for high, low, close, opening in _ORDERS:
            if _are_bars(values, high, low, close):
                values = values[::-1] if _newest_first(top, table.date_column) else values
                # An open lies near the close before it, whereas a close is two moves from the open before it.
                usual, swapped = (_distance(values, *pair) for pair in ((close, opening), (opening, close)))
                return numbers[start + (opening if swapped < 0.6 * usual else close)]
    return None


def _are_bars(values: Floats, high: int, low: int, close: int) -> bool:
    """High and low bound the others on every row, and stay within a few moves of each other."""
    if len(values) < 3 or values.min() <= 0:
        return False
    bounded = np.all(values[:, high] == values.max(axis=1)) and np.all(values[:, low] == values.min(axis=1))
    widest = min(6 * _distance(values, close, close), 0.2 * float(np.median(values[:, close])))
    return bool(bounded and 0 < np.median(values[:, high] - values[:, low]) <= widest)


def _distance(values: Floats, earlier: int, later: int) -> float:
    return float(np.median(np.abs(values[1:, later] - values[:-1, earlier])))


def _newest_first(table: RawTable, date_column: int) -> bool:
    try:
        stamps = parse_dates(column_texts(table.columns[date_column]), ReadOptions(), str, [])
    except DataError:  # it is told when the dates are read
        return False
    return (stamps.days[0], stamps.seconds[0]) > (stamps.days[-1], stamps.seconds[-1])
