import numpy as np
import pandas as pd
import pytest

import robustsim as rs
from tests.helpers import only, run, synthetic_prices

PRICES = synthetic_prices(100, 4)


def without(prices, asset, rows):
    prices = prices.copy()
    prices.loc[prices.index[rows], asset] = np.nan
    return prices


@pytest.mark.parametrize("model", [rs.EqualWeight(), rs.MeanVariance(tau=0)], ids=repr)
def test_a_late_listing_waits_for_a_full_window(model):
    prices = synthetic_prices(1000, 4)
    late = rs.backtest(without(prices, "D", slice(750)), model, window=100).weights
    admitted = prices.index[850]
    before, after = late[late.index < admitted], late[admitted:]
    assert (before["D"] == 0).all() and (after["D"] > 0).any()
    np.testing.assert_allclose(
        before[["A", "B", "C"]],
        rs.backtest(prices[["A", "B", "C"]], model, window=100).weights.loc[before.index],
        atol=1e-9,
    )
    np.testing.assert_allclose(after, rs.backtest(prices, model, window=100).weights[admitted:], atol=1e-9)


def test_a_delisted_asset_is_sold_at_its_last_price():
    settings = {"window": 10, "rebalance": 60, "cost": 0.01}
    whole = rs.backtest(PRICES, rs.EqualWeight(), **settings)
    ended = rs.backtest(without(PRICES, "A", slice(41, None)), rs.EqualWeight(), **settings)
    pd.testing.assert_series_equal(ended.returns[: PRICES.index[40]], whole.returns[: PRICES.index[40]])
    assert ended.weights.iloc[1].tolist() == pytest.approx([0, 1 / 3, 1 / 3, 1 / 3])

    values = 0.99 * PRICES / PRICES.iloc[10] / 4
    stale, others = values["A"].iloc[40], values.drop(columns="A").sum(axis=1)
    given_up = 40 + 21 + 1
    expected = (stale + others.iloc[70]) * (1 - 0.01 * stale / (stale + others.iloc[given_up]))
    assert (1 + ended.returns[: PRICES.index[70]]).prod() == pytest.approx(expected)


def test_no_return_is_lost_across_a_hole():
    result = rs.backtest(without(PRICES, "B", [50]), rs.EqualWeight(), window=10, rebalance=1000)
    assert result.metrics["total_return"] == pytest.approx((PRICES.iloc[-1] / PRICES.iloc[10]).mean() - 1)


@pytest.mark.parametrize(
    ("model", "cap"), [(rs.EqualWeight(), None), (rs.MeanVariance(tau=0), 0.35)], ids=["rule", "optimiser"]
)
def test_a_halted_asset_stays_held_and_is_not_traded(model, cap):
    prices = without(PRICES, "B", [50])
    weights = rs.backtest(prices, model, constraints=[rs.Bounds(max_weight=cap)] if cap else [], window=20).weights
    drifted = weights.loc[PRICES.index[49]] * (prices.iloc[50] / prices.iloc[49]).fillna(1)
    on_the_day = weights.loc[PRICES.index[50]]
    assert on_the_day["B"] == pytest.approx(drifted["B"] / drifted.sum()) and on_the_day["B"] > 0
    assert on_the_day.sum() == pytest.approx(1)
    assert on_the_day.drop("B").max() <= (cap or 1) + 1e-9


def test_a_long_halt_is_not_mistaken_for_low_risk():
    weights = rs.backtest(without(PRICES, "B", slice(30, 60)), rs.MeanVariance(tau=0), window=20).weights
    assert (weights.loc[PRICES.index[60] : PRICES.index[74], "B"] == 0).all()


def test_optimize_says_which_rows_and_assets_it_could_use():
    prices = without(without(PRICES, "A", slice(40)), "B", slice(90, None))
    with pytest.warns(rs.RobustsimWarning) as caught:
        portfolio = rs.optimize(prices, rs.MeanVariance(tau=0))
    assert "B cannot be held" in str(caught[0].message) and "59 of 99 rows" in str(caught[1].message)
    expected = rs.optimize(PRICES.iloc[40:].drop(columns="B"), rs.MeanVariance(tau=0)).weights
    np.testing.assert_allclose(portfolio.weights, expected.reindex(list("ABCD"), fill_value=0))


def test_a_cap_that_the_early_universe_cannot_meet_is_refused():
    with pytest.raises(rs.InputError, match="when only 3 assets can be held"):
        rs.backtest(
            without(PRICES, "A", slice(40)), rs.MeanVariance(), constraints=[rs.Bounds(max_weight=0.3)], window=20
        )


@pytest.mark.parametrize("name", ["us20_daily_prices_late_listings", "world_8_indices_daily", "sp_500_weekly_prices"])
def test_real_files_backtest_from_one_command(real_data, name):
    results = run("data=file", f"data.path={real_data}/returns/{name}.csv.gz", "uncertainty=ellipsoid")
    assert results.summary["status"].tolist() == ["ok"]
    np.testing.assert_allclose(only(results, "weights").sum(axis=1), 1, atol=1e-8)
    assert only(results, "returns")["return"].abs().max() < 0.4
