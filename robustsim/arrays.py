"""Short names for array types, and ways to work on large arrays in little memory."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]
Dates = NDArray[np.datetime64]

_SLAB = 2**16  # numbers; a few temporaries of this size stay in the processor's cache


def read_only(array: NDArray[Any], dtype: type = np.float64) -> NDArray[Any]:
    """As a view in row order that cannot be written, so that a kernel is compiled for one kind of array only."""
    view: NDArray[Any] = np.ascontiguousarray(array, dtype=dtype).view()
    view.setflags(write=False)
    return view


def slabs(rows: int, columns: int, numbers: int = _SLAB) -> list[slice]:
    """The columns of a table, cut into stretches of about so many numbers."""
    step = max(numbers // max(rows, 1), 1)
    return [slice(start, min(start + step, columns)) for start in range(0, max(columns, 1), step)]


def by_columns(function: Callable[..., NDArray[Any]], *tables: Floats, only: Ints | None = None) -> NDArray[Any]:
    """`function(*tables)`, a slab at a time, for one that treats each column alone and puts columns on its last axis.

    `only` picks the columns.
    """
    rows, count = len(tables[0]), tables[0].shape[1] if only is None else len(only)
    whole = None
    for part in slabs(rows, count):
        found = function(*(table[:, part if only is None else only[part]] for table in tables))
        if whole is None:
            whole = np.empty((*found.shape[:-1], count), found.dtype, order="F")
        whole[..., part] = found
    assert whole is not None
    return whole
