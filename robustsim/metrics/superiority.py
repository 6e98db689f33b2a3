"""Hansen's (2005) test of superior predictive ability, on a studentized circular block bootstrap.

`gains` has a row per date and a column per strategy. A column's mean is 0 if the strategy has no edge. Each replicate
is divided by its own standard error (Götze and Künsch 1996; Ledoit and Wolf 2008). A replicate that misses a strategy's
rare losses then has a high mean and a low error, as a history that misses them has, so skewness raises the critical
value.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array
from scipy.special import ndtr, stdtr

from robustsim.arrays import Floats, Ints, by_columns, slabs
from robustsim.metrics.block_bootstrap import block_length
from robustsim.metrics.mean_tests import REPLICATE_COUNT, estimate_error_inflation
from robustsim.metrics.performance import ratio
from robustsim.metrics.selection import SOLVER_NOISE

_MAX_REPLICATE_COUNT = 20_000
_MAX_BLOCK_DRAWS = 4_000_000  # replicates times blocks times columns, beyond which no replicate is added
_MIN_ERROR_RATIO = 0.5
"""The floor on a replicate's standard error, relative to the sample's.

Without it, one strategy that leaves its benchmark on a single row would give unbounded statistics, and hide every edge.
"""
_MIN_TAIL_COUNT = 10  # replicates beyond a statistic, below which the bootstrap does not resolve its tail
_GRID_STEP = 0.01
_GRID = np.arange(0, 30, _GRID_STEP)


@dataclass(frozen=True, eq=False)
class NullDistribution:
    """The distribution of the largest statistic when no strategy has an edge."""

    maxima: Floats
    """The largest statistic of the tested columns in each replicate, sorted."""
    marginal_tail: Floats
    """The probability that one strategy's statistic exceeds each point of `_GRID`."""
    untested_count: int
    """Trials with no column. Each counts as independent of all others (Šidák)."""

    def compute_pvalues(self, statistics: Floats) -> Floats:
        """Return the probability that any trial reaches each of `statistics`. It is never 0."""
        exceedance_counts = len(self.maxima) - np.searchsorted(self.maxima, statistics)
        marginal_pvalues = np.interp(statistics, _GRID, self.marginal_tail)
        pvalues = np.maximum((exceedance_counts + 1) / (len(self.maxima) + 1), ndtr(-statistics))
        return np.where(statistics > 0, 1 - (1 - pvalues) * (1 - marginal_pvalues) ** self.untested_count, 1.0)

    def find_critical_value(self, level: float) -> float:
        """Return the smallest statistic with a p-value below `level`."""
        return float(_GRID[min(int(np.sum(self.compute_pvalues(_GRID) >= level)), len(_GRID) - 1)])


@dataclass(frozen=True, eq=False)
class SuperiorityTest:
    """The test's result. Arrays have an entry per column of `gains`."""

    row_count: int
    means: Floats
    standard_errors: Floats
    """NaN for a column that varies by a solver's noise at most."""
    statistics: Floats
    pvalues: Floats
    """Of "this column's mean is not positive", adjusted for all trials. The smallest is the test's p-value."""
    null_distribution: NullDistribution
    asymptotic_distribution: NullDistribution
    """The limit of `null_distribution` on a long history, where the standard errors are known."""


def run_superiority_test(
    gains: Floats, untested_count: int = 0, excess_returns: tuple[Floats, Floats] | None = None
) -> SuperiorityTest:
    """Test whether any column has a positive mean, counting `untested_count` further trials that have no column.

    If `gains` linearize differences of Sharpe ratios, `excess_returns` holds the runs' and the benchmarks' series,
    and each replicate then has the exact difference. The linear one understates the effect of missing a rare loss.
    """
    row_count, column_count = gains.shape
    block = block_length(row_count)
    block_count = round(row_count / block)
    deviations = by_columns(lambda part: part.std(axis=0), gains)
    columns = np.flatnonzero(deviations > SOLVER_NOISE)
    # The marginal tail is raised to the power of `untested_count`, so it needs a finer resolution than the maxima.
    affordable_count = _MAX_BLOCK_DRAWS // (block_count * max(len(columns), 1)) if untested_count else 0
    resampler = _build_resampler(
        row_count, block_count, min(max(affordable_count, REPLICATE_COUNT), _MAX_REPLICATE_COUNT)
    )

    means, standard_errors = gains.mean(axis=0), np.full(column_count, np.nan)
    maxima, asymptotic_maxima = np.full((2, REPLICATE_COUNT), -np.inf)
    histogram = np.zeros(len(_GRID))
    for part in slabs(max(resampler.shape), len(columns)) if len(columns) else ():
        indices = columns[part]
        centered = np.subtract(gains[:, indices], means[indices], order="C")
        block_means = _compute_block_means(centered, block)
        squares = block_means**2
        # Rows that cancel exactly within every block would otherwise leave no variance to divide by.
        variances = np.maximum(squares.mean(axis=0), (SOLVER_NOISE * deviations[indices]) ** 2)
        standard_errors[indices] = np.sqrt(variances * block / (row_count - block)) * estimate_error_inflation(centered)

        errors = resampler @ block_means
        replicate_variances, remainders = resampler @ squares - errors**2, np.zeros(1)
        if excess_returns is not None:
            (remainders, scales), (benchmark_remainders, benchmark_scales) = (
                _resample_sharpe_ratios(table, indices, resampler) for table in excess_returns
            )
            remainders = remainders - benchmark_remainders
            benchmark_scales = np.where(np.isnan(benchmark_scales), scales, benchmark_scales)
            # The variance of the difference once each side is standardized by the replicate's own deviation.
            replicate_variances -= (scales - benchmark_scales) ** 2 / block
            replicate_variances /= np.nan_to_num(scales * benchmark_scales, nan=1.0)
        replicate_variances = np.fmax(replicate_variances, _MIN_ERROR_RATIO**2 * variances)
        replicates = (errors + remainders) / np.sqrt(replicate_variances / (block_count - 1))
        # A clearly negative mean stays in the replicates, so that poor strategies do not hide a good one.
        shifts = means[indices] / standard_errors[indices]
        shifts[shifts > -math.sqrt(2 * math.log(math.log(row_count)))] = 0.0
        maxima = np.maximum(maxima, (replicates[:REPLICATE_COUNT] + shifts).max(axis=1))
        normalized = errors[:REPLICATE_COUNT] / np.sqrt(variances / block_count)
        asymptotic_maxima = np.maximum(asymptotic_maxima, (normalized + shifts).max(axis=1))
        if untested_count:
            bins = np.minimum(replicates[replicates > 0] / _GRID_STEP, len(_GRID) - 1).astype(int)
            histogram += np.bincount(bins, minlength=len(_GRID)) / (len(replicates) * len(columns))

    # An untested trial gets at least a normal tail, and Student's where the replicates are too few to resolve it.
    student_tail = stdtr(count_degrees_of_freedom(row_count), -_GRID)
    resolution = _MIN_TAIL_COUNT / (resampler.shape[0] * max(len(columns), 1))
    marginal_tail = np.max([histogram[::-1].cumsum()[::-1], ndtr(-_GRID), np.minimum(student_tail, resolution)], axis=0)
    null_distribution = NullDistribution(np.sort(maxima), marginal_tail, untested_count)
    asymptotic_distribution = NullDistribution(np.sort(asymptotic_maxima), ndtr(-_GRID), untested_count)
    statistics = np.nan_to_num(means / standard_errors, nan=-np.inf)
    pvalues = null_distribution.compute_pvalues(statistics)
    return SuperiorityTest(
        row_count, means, standard_errors, statistics, pvalues, null_distribution, asymptotic_distribution
    )


def count_degrees_of_freedom(row_count: int) -> float:
    """Return the degrees of freedom of a variance that is estimated from overlapping blocks."""
    return 1.5 * (row_count / block_length(row_count) - 1)


def _build_resampler(row_count: int, block_count: int, replicate_count: int) -> csr_array:
    """Return a matrix whose rows each average `block_count` random blocks. It depends on its shape alone."""
    starts = np.random.default_rng(0).integers(row_count, size=replicate_count * block_count)
    weights, offsets = np.full(len(starts), 1 / block_count), np.arange(replicate_count + 1) * block_count
    return csr_array((weights, starts, offsets), shape=(replicate_count, row_count))


def _resample_sharpe_ratios(excess: Floats, columns: Ints, resampler: csr_array) -> tuple[Floats, Floats]:
    """Return each replicate's Sharpe ratio less its linearization, and its deviation relative to the sample's.

    For a constant series, such as cash, they are 0 and NaN.
    """
    is_shared = excess.strides[1] == 0
    values = np.ascontiguousarray(excess[:, :1] if is_shared else excess[:, columns])
    means, deviations, block = values.mean(axis=0), values.std(axis=0), block_length(len(values))
    inverses = np.nan_to_num(ratio(1.0, deviations))
    sharpe, scores = means * inverses, (values - means) * inverses
    shifts = resampler @ _compute_block_means(scores, block)
    squares = resampler @ _compute_block_means(scores**2, block)
    scales = np.sqrt(np.maximum(squares - shifts**2, _MIN_ERROR_RATIO**2))
    return (sharpe + shifts) * (1 / scales - 1) + sharpe / 2 * (squares - 1), np.where(inverses > 0, scales, np.nan)


def _compute_block_means(values: Floats, block: int) -> Floats:
    """Return the mean of the circular block of `block` rows that starts at each row."""
    sums = np.cumsum(np.vstack([np.zeros_like(values[:1]), values, values[: block - 1]]), axis=0)
    return np.asarray((sums[block:] - sums[:-block]) / block)
