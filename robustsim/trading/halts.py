"""Assets that stop quoting. On the day, nobody knows whether one will quote again, so both kinds are treated alike."""

from dataclasses import replace

import numpy as np

from robustsim.arrays import Flags
from robustsim.data.datasets import History

_FEWEST_ROWS = 3


def usual_max_halt(periods_per_year: float | None) -> int:
    """A month of rows, and no fewer than three."""
    return max(round((periods_per_year or 0) / 12), _FEWEST_ROWS)


def as_seen(data: History, max_halt: int) -> tuple[History, Flags]:
    """The history without the knowledge of which assets have ended, and where each is given up.

    An ended asset stands at its last price, as a halted one does. Either is given up once it has had no quote for
    more than `max_halt` rows, or has lost everything, and until it quotes again.
    """
    lost = data.returns == -1
    if data.quoted.all() and not lost.any():
        return data, lost
    listed = np.logical_or.accumulate(~np.isnan(data.returns), axis=0)
    quoted, rows = data.quoted & ~lost, np.arange(data.rows, dtype=np.int32)[:, None]
    last_quote, last_loss = (np.maximum.accumulate(np.where(flags, rows, -1), axis=0) for flags in (quoted, lost))
    gone = listed & ((rows - last_quote > max_halt) | (last_loss > last_quote))
    returns = np.where(listed & np.isnan(data.returns), 0.0, data.returns)
    return replace(data, returns=returns, quoted=quoted), gone
