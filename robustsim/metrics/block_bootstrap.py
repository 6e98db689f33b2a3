"""The circular block bootstrap (Politis and Romano 1992): the exact error of a mean, and replicates of a drawdown."""

import math
from functools import lru_cache

import numpy as np
from scipy.special import stdtrit

from robustsim.arrays import Floats, Ints
from robustsim.jit import compiled
from robustsim.metrics.intervals import LEVEL, name_error_bar

FEWEST_ROWS = 20
_REPLICATES = 400


def block_length(rows: int) -> int:
    return max(1, round(math.cbrt(rows)))


def compute_standard_errors(values: Floats) -> Floats:
    """Of the means along the last axis, in the limit of infinitely many replicates."""
    row_count = values.shape[-1]
    block = block_length(row_count)
    centered = values - values.mean(axis=-1, keepdims=True)
    cumulative = np.concatenate([centered, centered[..., :block]], axis=-1).cumsum(axis=-1)
    block_sums = cumulative[..., block:] - cumulative[..., :-block]
    # Blocks of centered rows understate the variance by the fraction block / row_count.
    return np.asarray(np.sqrt((block_sums**2).mean(axis=-1) / (block * (row_count - block))))


def compute_critical_value(row_count: int, level: float = LEVEL) -> float:
    """Student's two-sided quantile for `compute_standard_errors`."""
    return float(stdtrit(1.5 * (round(row_count / block_length(row_count)) - 1), (1 + level) / 2))


def compute_drawdown_intervals(returns: Floats, benchmark: Floats) -> dict[str, float]:
    """`_se`, `_low` and `_high` of the maximum drawdown, and of its difference from the benchmark's.

    A drawdown is an extreme of one path and has no influence function, so these are percentiles of replicates.
    """
    row_count, starts = len(returns), _starts(len(returns))
    drawdowns = resample_drawdowns(returns, starts)
    replicates = np.array([drawdowns, drawdowns - resample_drawdowns(benchmark, starts)])
    block = block_length(row_count)
    errors = replicates.std(axis=1, ddof=1) * math.sqrt(block * starts.shape[1] / (row_count - block))
    lows, highs = np.quantile(replicates, [(1 - LEVEL) / 2, (1 + LEVEL) / 2], axis=1)
    own, difference = np.column_stack([errors, lows, highs]).tolist()
    return name_error_bar("max_drawdown", *own) | name_error_bar("max_drawdown_difference", *difference)


def resample_drawdowns(returns: Floats, starts: Ints) -> Floats:
    """The maximum drawdown of each replicate, whose blocks begin at the indices in a row of `starts`."""
    log_returns = np.log(np.maximum(1 + returns, np.finfo(float).tiny))
    return np.asarray(-np.expm1(-_compute_log_drawdowns(log_returns, starts, block_length(len(returns)))))


@lru_cache(maxsize=4)
def _starts(rows: int) -> Ints:
    """The same for all runs of one length, so that no run is luckier in its draws than another."""
    return np.random.default_rng(rows).integers(rows, size=(_REPLICATES, round(rows / block_length(rows))))


@compiled
def _compute_log_drawdowns(log_returns: Floats, starts: Ints, block: int) -> Floats:
    """Each block is summarized once, so a replicate costs one step per block."""
    row_count = len(log_returns)
    summaries = np.zeros((row_count, 4))
    for start in range(row_count):
        level = highest = lowest = drawdown = 0.0
        for step in range(start, start + block):
            level += log_returns[step if step < row_count else step - row_count]
            highest, lowest = max(highest, level), min(lowest, level)
            drawdown = max(drawdown, highest - level)
        summaries[start, 0], summaries[start, 1] = level, highest
        summaries[start, 2], summaries[start, 3] = lowest, drawdown

    drawdowns = np.zeros(len(starts))
    for replicate in range(len(starts)):
        level = peak = drawdown = 0.0
        for start in starts[replicate]:
            drawdown = max(drawdown, max(summaries[start, 3], peak - level - summaries[start, 2]))
            peak = max(peak, level + summaries[start, 1])
            level += summaries[start, 0]
        drawdowns[replicate] = drawdown
    return drawdowns
