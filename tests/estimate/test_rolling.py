import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from robustsim.estimate.rolling import TOLERANCE, move_window, open_window, rolling_moments


def assert_two_pass(table, starts, stops):
    means, covariances, _ = rolling_moments(table, starts, stops)
    for start, stop, mean, covariance in zip(starts, stops, means, covariances, strict=True):
        rows = table[start:stop].astype(np.longdouble)
        centred = (rows - rows[0]) - (rows - rows[0]).mean(axis=0)
        exact = centred.T @ centred / (len(rows) - 1)
        deviations = np.sqrt(np.diag(exact))
        assert np.all(np.abs(covariance - exact) <= 2 * TOLERANCE * np.outer(deviations, deviations))
        assert np.all(np.abs(mean - rows.mean(axis=0)) <= 2 * TOLERANCE * deviations + 4e-16 * np.abs(mean))
        assert np.array_equal(covariance, covariance.T)


def awkward_table(seed):
    table = np.random.default_rng(seed).standard_t(3, (300, 6)) * 0.01
    table[100, 0] = 1e7  # an outlier that enters and leaves
    table[:, 1] = 0.1  # constant throughout
    table[120:220, 2] = 0.003  # constant for a while
    table[:, 3] += 1e6  # far from zero
    table[150:, 4] += 1e4  # a level that moves
    return table


@given(st.integers(0, 10**6), st.integers(2, 80), st.sampled_from([1, 2, 21, 90]), st.booleans())
def test_moving_and_growing_windows_match_two_passes(seed, length, every, grows):
    stops = np.arange(length, 301, every)
    assert_two_pass(awkward_table(seed), 0 * stops if grows else stops - length, stops)


@given(st.lists(st.tuples(st.integers(0, 200), st.integers(2, 100)), min_size=1, max_size=20))
def test_windows_may_come_in_any_order(spans):
    starts, lengths = np.array(spans).T
    assert_two_pass(awkward_table(0), starts, starts + lengths)


def test_a_long_walk_is_refreshed_now_and_then():
    table = np.random.default_rng(0).normal(4e-4, 0.01, (20_000, 3))
    window, refreshes = open_window(3), 0
    for start in range(len(table) - 250):
        move_window(window, table, start, start + 250)
        refreshes += not window.wear.any()
    assert 2 <= refreshes <= 10


@pytest.mark.parametrize("bad", [np.nan, np.inf])
def test_a_bad_value_spoils_only_the_windows_that_hold_it(bad):
    table = np.random.default_rng(0).normal(0, 0.01, (60, 2))
    table[30, 0] = bad
    starts = np.arange(50)
    _, covariances, _ = rolling_moments(table, starts, starts + 10)
    assert np.array_equal(np.isfinite(covariances[:, 0, 0]), (starts > 30) | (starts <= 20))
    assert covariances[31] == pytest.approx(np.cov(table[31:41].T), rel=1e-12)


@pytest.mark.parametrize(("starts", "stops"), [([-1], [5]), ([0], [11]), ([3], [4]), ([0, 1], [5])])
def test_windows_outside_the_table_are_refused(starts, stops):
    with pytest.raises(ValueError, match="two or more of the 10 rows"):
        rolling_moments(np.zeros((10, 2)), starts, stops)
