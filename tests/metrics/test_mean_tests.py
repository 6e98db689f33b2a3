"""The tests of many means, against the `arch` package on the same draws."""

import numpy as np
import pytest
from arch.bootstrap import MCS
from hypothesis import given
from hypothesis import strategies as st

from robustsim.arrays import by_columns
from robustsim.metrics import mean_tests, selection
from robustsim.metrics.block_bootstrap import block_length
from robustsim.metrics.copies import find_first_copies, project_columns


def series(rows, count, seed, spread=0.15):
    """Correlated, with unequal means and variances."""
    random = np.random.default_rng(seed)
    shocks = random.standard_t(5, (rows, 1)) + random.standard_t(5, (rows, count)) * random.uniform(0.3, 2, count)
    return shocks + random.normal(0, spread, count)


def means_and_errors(values):
    return values.mean(axis=0), mean_tests.resampled_means(values) - values.mean(axis=0)


@pytest.mark.parametrize(("rows", "count"), [(20, 3), (125, 1), (203, 40), (2503, 4)])
def test_the_variance_of_means_is_that_of_the_replicates(rows, count):
    values = series(rows, count, rows, spread=3 / rows**0.5)
    variances = mean_tests.variance_of_means(values)
    np.testing.assert_allclose(variances, mean_tests.resampled_means(values).var(axis=0), rtol=0.2)


@pytest.mark.parametrize(("method", "count"), [("r", 2), ("r", 25), ("max", 2), ("max", 120)])
def test_the_confidence_set_is_that_of_arch(method, count):
    values = series(203, count, count)
    theirs = MCS(-values, 0.05, 1000, block_length(203), method, "circular", seed=0)
    theirs.compute()
    ours = (mean_tests.range_set_pvalues if method == "r" else mean_tests.max_set_pvalues)(*means_and_errors(values))
    np.testing.assert_array_equal(ours, theirs.pvalues["Pvalue"].sort_index())
    assert len(set(ours)) > count / 10


def test_dropping_many_at_a_step_gives_nearly_the_same_set():
    drawn = means_and_errors(series(120, 500, 0, spread=0.4))
    exact, stepped = mean_tests.max_set_pvalues(*drawn), mean_tests.max_set_pvalues(*drawn, one_by_one=50)
    assert 50 < np.sum(exact >= 0.05) < 450
    assert np.sum((exact >= 0.05) != (stepped >= 0.05)) <= 5 and np.abs(exact - stepped)[exact < 0.1].max() < 0.02


@given(st.integers(0, 10**6))
def test_copies_are_those_that_a_look_at_every_pair_finds(seed):
    random = np.random.default_rng(seed)
    terms = series(30, 4, seed)[:, random.integers(4, size=40)] + random.normal(0, 5e-6, (30, 40))
    signatures = np.random.default_rng(0).standard_normal((4, 30)) @ terms / 30**0.5
    same = np.abs(signatures[:, :, None] - signatures[:, None]).max(axis=0) <= 1e-5
    first_matches = same.argmax(axis=0)
    np.testing.assert_array_equal(find_first_copies(project_columns(terms), 1e-5), first_matches[first_matches])


def test_a_table_worked_in_slabs_gives_what_it_gives_whole():
    values, only = series(3000, 50, 0), np.arange(50)[::-2]
    np.testing.assert_allclose(by_columns(selection.sharpe_terms, values), selection.sharpe_terms(values), atol=1e-12)
    np.testing.assert_array_equal(by_columns(lambda part: part.max(axis=0), values, only=only), values.max(0)[only])
