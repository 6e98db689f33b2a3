import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from robustsim.metrics.block_bootstrap import block_length, resample_drawdowns
from robustsim.metrics.performance import max_drawdown, performance
from robustsim.metrics.track_record import TrackRecord


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.integers(20, 300), st.integers(0, 1000))
def test_joined_blocks_give_the_drawdown_of_the_resampled_rows(row_count, seed):
    random = np.random.default_rng(seed)
    returns, starts = random.normal(0.005, 0.05, row_count), random.integers(row_count, size=(7, 9))
    indices = ((starts[..., None] + np.arange(block_length(row_count))) % row_count).reshape(7, -1)
    np.testing.assert_allclose(resample_drawdowns(returns, starts), max_drawdown(returns[indices]), atol=1e-12)


def test_closed_form_errors_match_a_simulated_block_bootstrap():
    random, row_count, block = np.random.default_rng(0), 512, 8
    shocks = random.standard_t(8, (2, row_count + 1))
    returns = 0.01 + 0.03 * (shocks[0, 1:] + 0.4 * shocks[0, :-1])
    benchmark, risk_free = 0.7 * returns + 0.02 * shocks[1, 1:], np.full(row_count, 0.002)
    indices = ((random.integers(row_count, size=(3000, 64, 1)) + np.arange(block)) % row_count).reshape(3000, -1)
    replicates, benchmark_replicates = (
        performance(first[indices], second[indices], risk_free, 12, 0.05)
        for first, second in ((returns, benchmark), (benchmark, returns))
    )
    metrics = TrackRecord(returns, benchmark, risk_free, 12, 0.05).metrics()
    assert metrics["information_ratio_se"] == pytest.approx(replicates["information_ratio"].std(), rel=0.04)
    for name in ("sharpe", "annual_return", "mean_annual_return"):
        differences = replicates[name] - benchmark_replicates[name]
        assert metrics[f"{name}_se"] == pytest.approx(replicates[name].std(), rel=0.04)
        assert metrics[f"{name}_difference_se"] == pytest.approx(differences.std(), rel=0.04)


def test_dropping_one_row_hardly_changes_the_error_of_the_sharpe_ratio():
    returns = np.random.default_rng(0).normal(0.01, 0.04, 560)
    errors = [
        TrackRecord(returns[start:], returns[start:] / 2, np.zeros(560 - start), 12, 0.05).metrics()["sharpe_se"]
        for start in range(20)
    ]
    assert np.abs(np.diff(np.log(errors))).max() < 0.015


def test_against_cash_the_sharpe_difference_is_the_sharpe_ratio():
    returns, cash = np.random.default_rng(0).normal(0.01, 0.04, 120), np.zeros(120)
    metrics = TrackRecord(returns, cash, cash, 12, 0.05).metrics()
    for suffix in ("", "_se", "_low", "_high"):
        assert metrics[f"sharpe_difference{suffix}"] == metrics[f"sharpe{suffix}"]
        assert metrics[f"cvar_difference{suffix}"] == pytest.approx(metrics[f"cvar{suffix}"], rel=0.1)


def test_errors_are_the_textbook_ones_on_long_normal_series():
    """Those of the Sharpe ratio (Lo 2002), of a normal deviation, and of a mean that remembers its last row."""
    found = []
    for shocks in np.random.default_rng(0).standard_normal((40, 2, 1001)):
        returns, active = 0.002 + 0.01 * shocks[0, 1:], 0.001 * (shocks[1, 1:] + shocks[1, :-1])
        metrics = TrackRecord(returns, returns - active, np.zeros(1000), 4, 0.05).metrics()
        names = ("sharpe", "annual_volatility", "annual_return_difference", "cvar")
        found.append([metrics[f"{name}_se"] for name in names])
    expected = np.array([2 * 1.02**0.5, 0.02 / 2**0.5, 4 * 0.002, 0.01 * 2.466]) / 1000**0.5
    np.testing.assert_allclose(np.mean(found, axis=0), expected, rtol=0.06)


def test_a_difference_from_a_near_copy_is_far_surer_than_either_side():
    returns, noise = np.random.default_rng(1).normal(0.001, 0.01, (2, 300))
    found = TrackRecord(returns, returns + noise / 100, np.zeros(300), 252, 0.05).metrics()
    for name in ("sharpe", "annual_return", "annual_volatility", "max_drawdown", "cvar"):
        widths = [found[f"{each}_high"] - found[f"{each}_low"] for each in (f"{name}_difference", name)]
        assert 0 < widths[0] < widths[1] / 20


def test_a_short_series_gets_differences_and_no_interval():
    returns = np.array([0.01, -0.02, 0.03])
    found = TrackRecord(returns, returns / 2, np.zeros(3), 12, 0.05).metrics()
    assert found["max_drawdown_difference"] == pytest.approx(0.01) and "sharpe_low" not in found


def test_on_a_short_series_the_error_is_unbiased_and_the_quantile_is_students():
    series = np.random.default_rng(2).normal(0, 0.001, (300, 20))
    found = [TrackRecord(returns, np.zeros(20), np.zeros(20), 1, 0.05).metrics() for returns in series]
    variance = np.mean([each["annual_return_se"] ** 2 for each in found])
    assert variance == pytest.approx(series.var() / 20, rel=0.08)
    margin = (found[0]["sharpe_high"] - found[0]["sharpe"]) / found[0]["sharpe_se"]
    assert margin == pytest.approx(2.262, abs=1e-3)  # 7 blocks give 9 degrees of freedom


@pytest.mark.parametrize("name", ["annual_volatility", "cvar"])
def test_a_stormy_spell_widens_the_intervals_of_risk_and_most_of_all_upwards(name):
    random = np.random.default_rng(3)
    stormy = random.normal(0, np.repeat([0.01, 0.03, 0.01], [800, 400, 800]))
    found, calm = (
        TrackRecord(returns, np.zeros(2000), np.zeros(2000), 252, 0.05).metrics()
        for returns in (stormy, random.permutation(stormy))
    )
    assert found[f"{name}_se"] > 5 * calm[f"{name}_se"]
    assert found[f"{name}_high"] - found[name] > 4 * found[f"{name}_se"] > found[name] - found[f"{name}_low"]
