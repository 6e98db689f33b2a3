"""Tests that compare the means of many series, from one block bootstrap. Values have a column per series.

They give the p-values of the `arch` package, on the same draws. It takes memory and time that grow with the square of
the number of series, or faster; here both grow in proportion, but for the range statistic.
"""

import math

import numpy as np

from robustsim.arrays import Floats, by_columns, slabs
from robustsim.metrics.block_bootstrap import block_length
from robustsim.stages import reached

REPLICATE_COUNT = 1000
_COUNTS_AT_ONCE = 2**21
_ONE_BY_ONE = 1000
_SHARE_DROPPED = 0.01
_MAX_AUTOCORRELATION = 0.9
_TINY = float(np.finfo(float).eps)


def resampled_means(values: Floats) -> Floats:
    """A row per replicate. Circular blocks are drawn alike for all columns, and for all tables of one length."""
    rows, random = len(values), np.random.default_rng(0)
    block, means = block_length(rows), np.empty((REPLICATE_COUNT, values.shape[1]))
    for part in slabs(rows, REPLICATE_COUNT, _COUNTS_AT_ONCE):
        starts = random.integers(rows, size=(part.stop - part.start, math.ceil(rows / block), 1))
        drawn = (starts + np.arange(block)).reshape(len(starts), -1)[:, :rows] % rows
        means[part] = np.array([np.bincount(each, minlength=rows) for each in drawn]) / rows @ values
    return means


def variance_of_means(values: Floats) -> Floats:
    """What the circular block bootstrap gives with endless replicates."""
    rows = len(values)
    block = block_length(rows)
    whole, rest = divmod(rows, block)

    def variance(part: Floats) -> Floats:
        centred = part - part.mean(axis=0)
        running = np.cumsum(np.vstack([np.zeros_like(centred[:1]), centred, centred[:block]]), axis=0)
        of_whole, of_rest = (np.mean((running[n : n + rows] - running[:rows]) ** 2, axis=0) for n in (block, rest))
        return np.asarray((whole * of_whole + of_rest) / rows**2)

    return by_columns(variance, values)


def estimate_error_inflation(centered: Floats) -> Floats:
    """Return, by column, the factor by which blocks understate the standard error of an autocorrelated mean.

    Blocks cut the dependence at their ends. The factor is exact for an AR(1) with the column's own first
    autocorrelation, and is 1 where that is negative.
    """
    row_count = len(centered)
    block = block_length(row_count)
    squares = np.maximum(np.einsum("ij,ij->j", centered, centered), _TINY**2)
    # Centering biases a sample autocorrelation by -1 / row_count.
    correlations = np.einsum("ij,ij->j", centered[1:], centered[:-1]) / squares + 1 / row_count
    correlations = np.clip(correlations, 0.0, _MAX_AUTOCORRELATION)
    lags = np.arange(1, block)[:, None]
    within_blocks = 1 + 2 * np.sum((1 - lags / block) * correlations**lags, axis=0)
    return np.asarray(np.sqrt((1 + correlations) / (1 - correlations) / within_blocks))


def range_set_pvalues(means: Floats, errors: Floats) -> Floats:
    """Of the model confidence set (Hansen, Lunde and Nason 2011), by the widest gap between two series."""
    deviations = np.array([_root_mean_square((errors - own[:, None]).T) for own in errors.T])
    behind = (means - means[:, None]) / deviations
    left, dropped, gaps = list(range(len(means))), [], []
    while len(left) > 1:
        worst_gaps = behind[np.ix_(left, left)].max(axis=1)
        gaps.append(worst_gaps.max())
        dropped.append(left.pop(int(worst_gaps.argmax())))

    # The sets are nested, so from the last to the first each adds only the pairs of one series.
    pvalues, widest = np.ones(len(means)), np.zeros(len(errors))
    for series, gap in zip(dropped[::-1], gaps[::-1], strict=True):
        pairs = np.abs(errors[:, left] - errors[:, [series]]) / deviations[series, left]
        widest = np.maximum(widest, pairs.max(axis=1))
        pvalues[series] = np.mean(gap < widest)
        left.append(series)
    pvalues[dropped] = np.maximum.accumulate(pvalues[dropped])
    return pvalues


def max_set_pvalues(means: Floats, errors: Floats, one_by_one: int = _ONE_BY_ONE) -> Floats:
    """Of the model confidence set, by the series that is furthest behind the average of those left.

    While more than `one_by_one` are left, a step drops the worst hundredth. Each of them gets the p-value of its own
    statistic against the maximum over all that are left, as in Romano and Wolf's (2005) stepwise test.
    """
    count, level = len(means), 0.0
    pvalues, left, noise = np.ones(count), np.arange(count), np.array(errors.T, order="C")
    while len(left) > 1 and level < 1:
        reached("Finding the confidence set", count - len(left), count)
        highest, deviations = _highest_standardised(noise)
        behind = (means[left].mean() - means[left]) / deviations
        step = 1 if len(left) <= one_by_one else math.ceil(_SHARE_DROPPED * len(left))
        worst = np.argsort(-behind, kind="stable")[:step]
        pvalues[left[worst]] = np.maximum(np.mean(behind[worst, None] < highest, axis=1), level)
        level = float(pvalues[left[worst[-1]]])

        size = len(left) - step  # the last rows fill the holes, so that the rest are not copied
        holes, movers = worst[worst < size], np.setdiff1d(np.arange(size, len(left)), worst)
        noise[holes], left[holes] = noise[movers], left[movers]
        noise, left = noise[:size], left[:size]
    return pvalues


def _highest_standardised(noise: Floats) -> tuple[Floats, Floats]:
    """Of how far each series is behind the average: the maximum of each replicate, and each one's deviation."""
    average, deviations = noise.mean(axis=0), np.empty(len(noise))
    highest = np.full_like(average, -np.inf)
    for part in slabs(len(average), len(noise)):
        centred = average - noise[part]
        deviations[part] = _root_mean_square(centred)
        centred *= 1 / deviations[part, None]
        np.maximum(highest, centred.max(axis=0), out=highest)
    return highest, deviations


def _root_mean_square(rows: Floats) -> Floats:
    return np.asarray(np.maximum(np.sqrt(np.einsum("ij,ij->i", rows, rows) / rows.shape[1]), _TINY))
