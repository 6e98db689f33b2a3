"""Row numbers for bootstraps."""

import math

import numpy as np

from robustsim.arrays import Ints
from robustsim.errors import InputError

MIN_BLOCK_COUNT = 10
"""Blocks lower the variance of a resampled mean by about 2 * block / rows, so its deviation by 10% at this limit."""


def stationary_indices(rows: int, shape: tuple[int, ...], block: float, random: np.random.Generator) -> Ints:
    """Along the last axis, runs of consecutive rows that wrap round and have mean length `block`.

    This is Politis and Romano's (1994) stationary bootstrap. With a block of 1 the rows are independent.
    """
    starts = random.integers(rows, size=shape)
    if block == 1:
        return starts
    steps = np.arange(shape[-1])
    began = np.maximum.accumulate(np.where(random.random(shape) < 1 / block, steps, 0), axis=-1)
    return np.asarray((np.take_along_axis(starts, began, axis=-1) + steps - began) % rows)


def get_max_block(row_count: int) -> float:
    """Return the largest mean block length that a sample of `row_count` rows supports."""
    return max(row_count / MIN_BLOCK_COUNT, 1.0)


def check_block_length(block: float, row_count: int, key: str) -> None:
    """Raise `InputError` if `block`, the value of the config key `key`, is too long for `row_count` rows."""
    max_block = get_max_block(row_count)
    if block > max_block:
        raise InputError(
            f"{key}={block:g} is too long for {row_count:,} rows: with fewer than {MIN_BLOCK_COUNT} blocks in the "
            "sample, resamples nearly repeat it and understate the variation between histories. "
            f"Set {key} to {int(max_block)} or less, or use at least {math.ceil(MIN_BLOCK_COUNT * block):,} rows."
        )
