"""How much of an order is filled when some of its assets do not trade."""

from robustsim.arrays import Flags, Floats
from robustsim.jit import part

_ROUNDING = 1e-12


@part
def fill(held: Floats, target: Floats, ordered: Flags, quoted: Flags, allowance: float, after: Floats) -> None:
    """The weights after trading toward `target` in the assets that are both ordered and quoted.

    Trades that would have paid for a missing one, or been paid for by it, are reduced in proportion. Every weight,
    the size of each side and the net exposure end between their values in `held` and in `target`, and each side is as
    close to its target's size as that allows. At most `allowance` is traded.
    """
    long_missing = short_missing = long_opened = long_closed = short_opened = short_closed = 0.0
    for j in range(len(held)):
        long, short = _changes(held[j], target[j])
        if ordered[j] and quoted[j]:
            long_opened += max(long, 0.0)
            long_closed += max(-long, 0.0)
            short_opened += max(short, 0.0)
            short_closed += max(-short, 0.0)
        else:
            long_missing += long
            short_missing += short

    long_ordered, short_ordered = long_opened - long_closed, short_opened - short_closed
    target_net_change = (long_ordered + long_missing) - (short_ordered + short_missing)
    long_missing = min(max(long_missing, -long_opened), long_closed)
    short_missing = min(max(short_missing, -short_opened), short_closed)
    long_reduction, short_reduction = _balance_sides(
        long_ordered + long_missing, short_ordered + short_missing, target_net_change
    )
    long_missing -= long_reduction
    short_missing -= short_reduction
    traded = 0.0
    for j in range(len(held)):
        after[j] = held[j]
        if ordered[j] and quoted[j]:
            after[j] = target[j]
            if long_missing != 0.0 or short_missing != 0.0:
                long, short = _changes(held[j], target[j])
                after[j] -= _held_back(long, long_missing, long_opened, long_closed)
                after[j] += _held_back(short, short_missing, short_opened, short_closed)
            traded += abs(after[j] - held[j])
    if traded > allowance * (1.0 + _ROUNDING):
        for j in range(len(held)):
            after[j] = held[j] + (after[j] - held[j]) * (allowance / traded)


@part
def _balance_sides(long_change: float, short_change: float, target_net_change: float) -> tuple[float, float]:
    """Return what to subtract from each side's change, so that the net change lies from 0 to `target_net_change`."""
    net_change = long_change - short_change
    excess = net_change - min(max(net_change, min(target_net_change, 0.0)), max(target_net_change, 0.0))
    if abs(excess) <= _ROUNDING:
        return 0.0, 0.0
    long_share, short_share = max(long_change / excess, 0.0), max(-short_change / excess, 0.0)
    return excess * long_share / (long_share + short_share), -excess * short_share / (long_share + short_share)


@part
def _changes(held: float, target: float) -> tuple[float, float]:
    """How much a trade adds to the long side, and to the short."""
    return max(target, 0.0) - max(held, 0.0), max(-target, 0.0) - max(-held, 0.0)


@part
def _held_back(change: float, missing: float, opened: float, closed: float) -> float:
    """The part of one change to a side that waits, when changes that sum to `missing` cannot be made."""
    if change * missing >= 0.0:
        return 0.0
    return change * min(abs(missing) / (opened if change > 0.0 else closed), 1.0)
