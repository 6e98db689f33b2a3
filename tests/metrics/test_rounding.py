import numpy as np
import pytest
from linearmodels.datasets import french
from numpy.lib.stride_tricks import sliding_window_view

from robustsim.metrics.performance import performance
from robustsim.metrics.rounding import only_rounding

RATIOS = ("sharpe", "sortino", "calmar", "information_ratio")


def returns_of(prices):
    return prices[1:] / prices[:-1] - 1


def rounded_growth(growth, decimals, rows=250):
    return returns_of(np.round(100 * (1 + growth) ** np.arange(rows + 1), decimals))


@pytest.mark.parametrize("decimals", [0, 1, 2, 4, 6, 10])
@pytest.mark.parametrize(("growth", "rows"), [(0.001, 250), (0.0002, 2500), (-0.001, 500), (0.005, 120)])
def test_constant_growth_has_no_ratios_at_any_number_of_decimals(growth, rows, decimals):
    metrics = performance(rounded_growth(growth, decimals, rows), np.zeros(rows), np.zeros(rows), 252, 0.05)
    assert np.isnan([metrics[name] for name in RATIOS]).all()


@pytest.mark.parametrize("decimals", [2, 3, 6])
def test_nor_has_a_short_series_or_one_that_paid_for_its_purchase(decimals):
    assert only_rounding(rounded_growth(0.005, decimals, 24))
    assert only_rounding(rounded_growth(0.001, decimals) - 0.002 * (np.arange(250) == 0))


def test_cash_has_no_sharpe_ratio_net_of_its_own_rate():
    rate = french.load()["RF"].to_numpy()
    fund = returns_of(np.round(100 * np.cumprod(np.append(1, 1 + rate)), 2))
    metrics = performance(fund, 0 * rate, rate, 12, 0.05)
    assert np.isnan([metrics["sharpe"], metrics["sortino"]]).all() and np.isfinite(metrics["information_ratio"])


def test_solver_noise_and_smooth_drift_are_not_variation():
    returns, noise = np.random.default_rng(0).normal(0, 0.01, (2, 300))
    assert only_rounding(returns + 1e-6 * noise, returns) and not only_rounding(returns + 1e-3 * noise, returns)
    assert only_rounding(np.linspace(0.001, 0.001001, 300))


@pytest.mark.parametrize("rows", [24, 60, 240])
def test_treasury_bills_keep_their_ratios(rows):
    bills = sliding_window_view(french.load()["RF"].to_numpy(), rows)
    assert not only_rounding(bills[bills.std(axis=1) > 1e-4]).any()


@pytest.mark.parametrize(("mean", "deviation"), [(2e-4, 1e-4), (2e-4, 2e-6), (1e-6, 1e-5), (0.01, 0.002)])
def test_small_but_real_variation_is_kept(mean, deviation):
    assert not only_rounding(np.random.default_rng(1).normal(mean, deviation, (300, 250))).any()


def test_a_swing_that_is_too_large_for_rounding_is_kept():
    assert not only_rounding(np.tile([[0.002, -0.001], [0.01, 0.03]], 100)).any()
