"""Leaders by span, paired errors and falls, against plain formulations."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from robustsim.arrays import slabs
from robustsim.metrics import choice, paired
from robustsim.metrics.performance import max_drawdown
from robustsim.metrics.spells import deepest_falls, equal_periods


def led(returns, starts, stops, among=None):
    among = np.arange(returns.shape[1]) if among is None else among
    starts, stops, rate = np.array(starts), np.array(stops), np.full(len(returns), 1e-4)
    return choice.leaders(returns, rate, among, starts, stops, choice.ruin_rows(returns), stops).tolist()


@given(st.integers(0, 10**6), st.integers(5, 40), st.integers(1, 9))
def test_the_leader_has_the_highest_sharpe_ratio_on_its_span_however_the_columns_are_cut(seed, lookback, slab):
    random = np.random.default_rng(seed)
    returns, among = random.normal(0.002, 0.02, (60, 9)), random.permutation(9)[:7]
    stops = np.arange(lookback, 61, 3)
    windows = [returns[stop - lookback : stop, among] - 1e-4 for stop in stops]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(choice, "slabs", lambda rows, columns: slabs(1, columns, slab))
        found = led(returns, stops - lookback, stops, among)
    assert found == [among[np.argmax(window.mean(axis=0) / window.std(axis=0))] for window in windows]


def test_rounding_is_no_sharpe_ratio_and_ruin_bars_a_run_only_once_it_has_come():
    noise = np.random.default_rng(0).normal(0, 0.01, 90)
    prices = np.round(100 * 1.001 ** np.arange(91), 4)
    returns = np.column_stack([prices[1:] / prices[:-1] - 1, noise - 0.01, noise + 0.01])
    returns[50:, 2], returns[70:, 1] = [-1] + [0] * 39, [-1] + [0] * 19
    assert led(returns, [0] * 4, [30, 50, 51, 71]) == [2, 2, 1, 0]
    assert led(returns[:, 1:], [0], [71]) == [choice.NOBODY]


def test_paired_errors_match_the_closed_forms_of_normal_rows():
    rows, correlation, waves = 4000, 0.8, 2000
    first, other = np.random.default_rng(0).standard_normal((2, rows, 1))
    returns, rivals = 0.005 * (correlation * first + 0.6 * other), 0.01 * first
    ratio, influence = paired.linearize_volatility_ratio(returns, rivals)
    assert ratio.item() == pytest.approx(np.log(returns.std() / rivals.std()))
    assert paired.mean(influence, waves)[1, 0] == pytest.approx(np.sqrt((1 - correlation**2) / rows), rel=0.06)
    gap, influence = paired.linearize_growth_gap(returns, rivals, 12)
    assert gap.item() == pytest.approx(np.prod(1 + returns) ** (12 / rows) - np.prod(1 + rivals) ** (12 / rows))
    assert paired.mean(influence, waves)[1, 0] == pytest.approx(12 * (returns - rivals).std() / np.sqrt(rows), rel=0.06)
    ratio, influence = paired.linearize_cvar_ratio(rivals / 2, rivals, 0.05)
    assert [ratio.item(), influence.std()] == pytest.approx([np.log(0.5), 0])


def test_falls_run_from_a_peak_to_its_trough():
    wealth = np.array([1, 0.9, 0.95, 1.2, 1.1, 1.15, 0.6, 1.3, 1.4, 1.33])
    assert deepest_falls(wealth[1:] / wealth[:-1] - 1, 5) == [slice(3, 6), slice(0, 1), slice(8, 9)]
    assert deepest_falls(np.full(9, 0.01), 3) == []


@given(st.integers(0, 10**6), st.integers(40, 200))
def test_the_deepest_fall_is_the_drawdown_and_periods_cover_every_row_once(seed, rows):
    returns = np.random.default_rng(seed).normal(0, 0.03, rows)
    assert 1 - np.prod(1 + returns[deepest_falls(returns, 3)[0]]) == pytest.approx(max_drawdown(returns))
    assert np.concatenate([returns[period] for period in equal_periods(rows, 5, 20)]).tolist() == returns.tolist()
