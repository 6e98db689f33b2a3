"""How much of the best Sharpe ratio among many is luck. Excess returns have a column per strategy."""

import math
from itertools import combinations

import numpy as np
from scipy.special import ndtr, ndtri, stdtrit

from robustsim.arrays import Floats, Ints, by_columns, slabs
from robustsim.metrics import mean_tests
from robustsim.metrics.block_bootstrap import block_length
from robustsim.metrics.copies import find_first_copies, project_columns
from robustsim.metrics.performance import mean_over_deviation, ratio

SIGNIFICANCE = 0.05
_SLICES = 12
_MOST_FOR_RANGE = 100
_TIE_TOLERANCE = 1e-9  # between Sharpe ratios per row
SOLVER_NOISE = 1e-5  # in standard deviations of a row's return


def sharpe_terms(excess: Floats) -> Floats:
    """Terms with the Sharpe ratio's mean and, to first order, its sampling error (Ledoit and Wolf 2008).

    With them a test of mean losses is a test of Sharpe ratios.
    """
    sharpe, scores = mean_over_deviation(excess.T), _scores(excess)
    return np.asarray(sharpe + scores - sharpe / 2 * (scores**2 - 1))


def deflated_sharpe(excess: Floats, trials: int) -> Floats:
    """Per strategy, one less the p-value for "it tops the luckiest of so many trials with no excess return".

    `trials` may exceed the number of columns. Rows and trials are taken as independent. The hurdle uses the deviation
    that a Sharpe ratio has with no excess return. The deviation across the columns would fall as similar trials are
    added, and lower the hurdle.
    """
    rows, (sharpe, skewness, kurtosis) = len(excess), by_columns(_shape, excess)
    hurdle = expected_best(trials, 1 / math.sqrt(rows - 1)) if trials > 1 else 0.0
    return probabilistic_sharpe(sharpe, hurdle, rows, skewness, kurtosis)


def expected_best(trials: int, spread: float) -> float:
    """Of independent normal trials with mean zero (Bailey and López de Prado 2014)."""
    gamma = np.euler_gamma
    return float(spread * ((1 - gamma) * ndtri(1 - 1 / trials) + gamma * ndtri(1 - 1 / (trials * math.e))))


def probabilistic_sharpe(sharpe: Floats, hurdle: float, rows: int, skewness: Floats, kurtosis: Floats) -> Floats:
    variance = (1 - skewness * sharpe + (kurtosis - 1) / 4 * sharpe**2) / (rows - 1)
    return np.asarray(ndtr(ratio(sharpe - hurdle, np.sqrt(np.maximum(variance, 0)))))


def overfitting_probability(excess: Floats, slices: int = _SLICES, group_sizes: Ints | None = None) -> float:
    """How often the best on half of the time slices is below the median on the rest (Bailey et al. 2017).

    Exactly at the median counts as a half, and strategies that tie for the best share the split. Strategies that differ
    only in leverage count once; the result is NaN if that leaves one. With `group_sizes`, each strategy is a group of
    adjacent columns, and its Sharpe ratio is their mean.
    """
    signatures = by_columns(lambda part: project_columns(np.nan_to_num(ratio(part, part.std(axis=0)))), excess)
    distinct = np.unique(find_first_copies(average_groups(signatures, group_sizes), SOLVER_NOISE))
    if len(distinct) < 2:
        return math.nan
    parts = np.array_split(excess, slices)
    sizes = np.array([[len(part)] for part in parts])
    sums, squares = (np.array([(part**power).sum(axis=0) for part in parts]) for power in (1, 2))
    halves = np.array([np.isin(range(slices), half) for half in combinations(range(slices), slices // 2)], dtype=float)

    def sharpe(chosen: Floats) -> Floats:
        mean, square = chosen @ sums / (chosen @ sizes), chosen @ squares / (chosen @ sizes)
        ratios = np.nan_to_num(ratio(mean, np.sqrt(np.maximum(square - mean**2, 0))))
        return average_groups(ratios, group_sizes)[:, distinct]

    def below_median(inside: Floats) -> Floats:
        shares = []
        for in_sample, out_of_sample in zip(sharpe(inside), sharpe(1 - inside), strict=True):
            selected = out_of_sample[in_sample >= in_sample.max() - _TIE_TOLERANCE]
            ordered = np.sort(out_of_sample)
            worse_counts = np.searchsorted(ordered, selected - _TIE_TOLERANCE)
            better_counts = len(ordered) - np.searchsorted(ordered, selected + _TIE_TOLERANCE)
            shares.append((1 + np.sign(better_counts - worse_counts).sum() / len(selected)) / 2)
        return np.array(shares)

    return float(np.concatenate([below_median(halves[part]) for part in slabs(excess.shape[1], len(halves))]).mean())


def average_groups(values: Floats, group_sizes: Ints | None) -> Floats:
    """Average each group of adjacent entries along the last axis. With no `group_sizes`, each entry is a group."""
    if group_sizes is None:
        return values
    return np.asarray(np.add.reduceat(values, np.cumsum(group_sizes) - group_sizes, axis=-1) / group_sizes)


def confidence_set_pvalues(terms: Floats) -> Floats:
    """A column is in the model confidence set (Hansen, Lunde and Nason 2011) at any level below its p-value."""
    # The test cannot tell copies apart, so one of each stands for all.
    distinct, copy_of = np.unique(find_first_copies(project_columns(terms), SOLVER_NOISE), return_inverse=True)
    if (count := len(distinct)) == 1:
        return np.ones(terms.shape[1])
    means = terms.mean(axis=0)[distinct]
    errors = mean_tests.resampled_means(terms)[:, distinct] - means
    # The range statistic has far more power, but it looks at every pair of columns.
    test = mean_tests.range_set_pvalues if count <= _MOST_FOR_RANGE else mean_tests.max_set_pvalues
    # The test is of differences, so their autocorrelation counts, and not that of what all columns share.
    average = terms @ np.bincount(distinct, minlength=terms.shape[1])[:, None] / count
    inflation = by_columns(lambda part: _estimate_inflation(part - average), terms, only=distinct).mean()
    return test(tempering(len(terms), count * (count - 1)) / inflation * means, errors)[copy_of]


def tempering(rows: int, comparisons: int) -> float:
    """What shrinks a mean for the bootstrap's variance being low and itself an estimate, as Student's t would.

    Without it the confidence set rejects too often on a few hundred rows.
    """
    level, block = 1 - SIGNIFICANCE / comparisons, block_length(rows)
    return float(math.sqrt(1 - block / rows) * ndtri(level) / stdtrit(1.5 * (rows / block - 1), level))


def _estimate_inflation(values: Floats) -> Floats:
    return mean_tests.estimate_error_inflation(values - values.mean(axis=0))


def _shape(excess: Floats) -> Floats:
    """The Sharpe ratio, skewness and kurtosis of each column."""
    scores = _scores(excess)
    squares = scores**2
    return np.array([mean_over_deviation(excess.T), np.mean(squares * scores, axis=0), np.mean(squares**2, axis=0)])


def _scores(excess: Floats) -> Floats:
    return ratio(excess - excess.mean(axis=0), excess.std(axis=0))
