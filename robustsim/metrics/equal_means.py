"""How much of the spread between assets' sample means is noise."""

import numpy as np

from robustsim.arrays import Floats
from robustsim.metrics.block_bootstrap import block_length

_FLIPS = 1999


def equal_means_pvalue(returns: Floats) -> float:
    """The p-value of "all columns have one mean", from the sum of squared gaps between their means.

    Its null law comes from flipping the signs of whole blocks of rows. That keeps each block's size and the ties
    between assets, so heavy tails and clustered volatility do no harm; and nothing is inverted, so there may be
    more assets than rows.
    """
    gaps = returns - returns.mean(axis=1, keepdims=True)
    blocks = np.add.reduceat(gaps, np.arange(0, len(gaps), block_length(len(gaps))))
    signs = np.random.default_rng(0).choice([-1.0, 1.0], (_FLIPS, len(blocks)))
    observed, flipped = np.sum(blocks.sum(axis=0) ** 2), np.sum((signs @ blocks) ** 2, axis=1)
    rounding = 1e-12 * observed + 1e-20 * np.sum(returns**2)
    return float((1 + np.sum(flipped >= observed - rounding)) / (1 + _FLIPS))


def share_beyond_noise(mean: Floats, covariance: Floats, rows: int) -> float:
    """max(0, 1 - noise / spread): what a James-Stein rule keeps of each gap from the average mean.

    `spread` is the sum of the squared gaps, and `noise` is its expectation if the true means are equal.
    """
    spread = float(np.sum((mean - mean.mean()) ** 2))
    noise = max(float(np.trace(covariance) - covariance.sum() / len(mean)), 0.0) / rows
    return 1 - noise / spread if spread > noise else 0.0
