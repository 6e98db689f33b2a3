"""What becomes of an order under halts, a lag, a band and a calendar."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import robustsim as rs
from robustsim.trading.fills import fill
from tests.helpers import run, saved, synthetic_prices

PRICES = synthetic_prices(200, 4)
LONG_SHORT = [rs.Bounds(min_weight=-1), rs.Leverage(limit=1.6)]
pytestmark = pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")


def shut(asset, rows, prices=PRICES):
    prices = prices.copy()
    prices.loc[prices.index[rows], asset] = np.nan
    return prices


@given(st.integers(0, 10**6), st.sampled_from([np.inf, 0.3, 0.0]))
def test_a_partial_fill_stays_between_holdings_and_target(seed, allowance):
    rng = np.random.default_rng(seed)
    (held, target), quoted, after = rng.normal(0.2, 0.4, (2, 6)), rng.random(6) < 0.7, np.empty(6)
    fill(held, target, np.ones(6, dtype=bool), quoted, allowance, after)
    assert (after[~quoted] == held[~quoted]).all() and np.abs(after - held).sum() <= allowance + 1e-12
    assert ((after - held) * (target - after) >= -1e-12).all()
    for side in (1, -1):
        before, wanted, got = (np.maximum(side * weights, 0).sum() for weights in (held, target, after))
        assert got <= max(before, wanted) + 1e-12


@pytest.mark.parametrize("lag", [1, 3])
def test_halts_under_a_lag_do_not_raise_leverage(lag):
    prices = synthetic_prices(200, 4)
    prices = shut("B", np.flatnonzero(np.random.default_rng(0).random(190) < 0.1) + 1, prices)
    weights = rs.backtest(prices, rs.MeanVariance(tau=5), constraints=LONG_SHORT, window=20, lag=lag).weights
    assert 1.59 < weights.abs().sum(axis=1).max() < 1.7


@pytest.mark.parametrize("model", [rs.EqualWeight(), rs.MeanVariance(tau=0)], ids=repr)
def test_what_could_not_be_bought_is_bought_at_the_next_quote(model):
    prices = PRICES.copy()
    prices.iloc[30:34] = prices.iloc[29].to_numpy()
    whole = rs.backtest(prices, model, window=30, rebalance="never")
    halted = rs.backtest(shut("B", [30, 31], prices), model, window=30, rebalance="never")
    assert halted.weights["B"].iloc[0] == 0 < whole.weights["B"].iloc[0]
    np.testing.assert_allclose(halted.weights.drop(columns="B"), whole.weights.drop(columns="B"))
    np.testing.assert_allclose(halted.returns, whole.returns, atol=1e-12)


def test_a_sale_that_waits_for_a_quote_holds_back_what_it_pays_for():
    prices = PRICES.copy()
    prices.iloc[30:34] = prices.iloc[29].to_numpy()
    settings = {"window": 30, "rebalance": "never", "holdings": {"B": 1}, "cost": 0.01}
    whole = rs.backtest(prices, rs.EqualWeight(), **settings)
    halted = rs.backtest(shut("B", [30, 31], prices), rs.EqualWeight(), **settings)
    assert halted.weights.iloc[0].tolist() == pytest.approx([0, 1, 0, 0])
    assert halted.returns.iloc[:3].tolist() == pytest.approx([0, 0, -0.015])
    np.testing.assert_allclose(halted.returns.iloc[3:], whole.returns.iloc[3:], atol=1e-12)
    assert halted.metrics["turnover"] == pytest.approx(0.75)


@pytest.mark.parametrize(("lag", "rebalance"), [(1, 21), (1, 1), (3, 2)])
def test_a_turnover_limit_binds_what_is_really_traded(lag, rebalance):
    settings = {"window": 150, "lag": lag, "rebalance": rebalance}
    for limit in (0, 0.002):
        result = rs.backtest(PRICES, rs.MeanVariance(tau=1), constraints=[rs.Turnover(limit=limit)], **settings)
        traded_at = PRICES.iloc[PRICES.index.get_indexer(result.weights.index) + lag].to_numpy()
        weights = result.weights.to_numpy()
        drifted = weights[:-1] * traded_at[1:] / traded_at[:-1]
        turnover = np.abs(weights[1:] - drifted / drifted.sum(axis=1, keepdims=True)).sum(axis=1) / 2
        assert turnover.max() == pytest.approx(limit, abs=1e-7)
        np.testing.assert_allclose(weights.sum(axis=1), 1, atol=1e-7)


def test_under_a_lag_a_prohibitive_cost_stops_trading_and_a_loose_limit_changes_nothing():
    def tested(*constraints):
        return rs.backtest(PRICES, rs.MeanVariance(), constraints=constraints, window=100, lag=1, rebalance=10)

    assert tested(rs.TradingCost(rate=0.1)).metrics["turnover"] < 1e-7
    np.testing.assert_allclose(tested(rs.Turnover(limit=1)).returns, tested().returns, atol=1e-7)


@pytest.mark.parametrize("model", [rs.EqualWeight(), rs.MeanVariance(tau=0)], ids=repr)
@pytest.mark.parametrize(("length", "lag", "rebalance"), [(5, 0, 1), (5, 1, 2), (40, 0, 1), (40, 2, 7)])
def test_a_halt_is_the_same_whether_or_not_it_will_end(model, length, lag, rebalance):
    settings = {"window": 120, "lag": lag, "rebalance": rebalance, "cost": 0.001, "risk_free": 0.03}
    resumes, ends = (
        rs.backtest(shut("B", slice(130, stop)), model, **settings) for stop in (130 + length, len(PRICES))
    )
    last = 129 + length
    pd.testing.assert_series_equal(resumes.returns[: PRICES.index[last]], ends.returns[: PRICES.index[last]])
    pd.testing.assert_frame_equal(resumes.weights[: PRICES.index[last - lag]], ends.weights[: PRICES.index[last - lag]])
    assert ends.weights["B"].iloc[-1] == 0 < resumes.weights["B"].iloc[0]


def test_giving_an_asset_up_escapes_no_loss():
    prices = pd.DataFrame(100.0 + np.arange(40)[:, None] * [0, 0], PRICES.index[:40], ["A", "B"])
    prices.iloc[30:, 1] = 60
    result = rs.backtest(shut("B", slice(15, 30), prices), rs.EqualWeight(), window=10, max_halt=3, kind="prices")
    assert result.weights.loc[prices.index[17]].tolist() == [0.5, 0.5]
    assert result.weights.loc[prices.index[18]].tolist() == [1, 0]
    assert result.metrics["total_return"] == pytest.approx(-0.2)


def test_a_band_trades_only_when_a_weight_has_drifted_past_it():
    result = rs.backtest(PRICES, rs.EqualWeight(), window=10, band=0.01)
    weights, expected, trades = np.full(4, 0.25), [], 0
    for growth in (PRICES / PRICES.shift()).to_numpy()[11:]:
        if np.abs(weights - 0.25).max() > 0.01:
            weights, trades = np.full(4, 0.25), trades + 1
        expected.append(weights)
        weights = weights * growth / (weights @ growth)
    np.testing.assert_allclose(result.weights, expected)
    assert 2 < trades < 60


@pytest.mark.parametrize(
    ("rebalance", "dates"),
    [
        ("month_start", ["01-07", "02-02", "03-02"]),
        ("quarter_start", ["01-07", "04-01", "07-01"]),
        ("week_start", ["01-07", "01-12", "01-19"]),
        ("friday", ["01-07", "01-09", "01-19"]),
        ("never", ["01-07"]),
    ],
)
def test_rebalancing_by_occasion(rebalance, dates):
    prices = PRICES.set_axis(pd.bdate_range("2015-01-01", periods=len(PRICES))).drop(pd.Timestamp("2015-01-16"))
    decided = rs.backtest(prices, rs.EqualWeight(), window=4, rebalance=rebalance).weights.index
    assert list(decided.strftime("%m-%d")[:3]) == dates


def test_a_report_says_when_format_1_met_a_halt(command):
    run(*saved(shut("B", [150])), "study=backtest", "model=equal_weight", "output=out")
    assert "mishandled" not in Path("out/report.html").read_text(encoding="utf-8")
    (stored,) = Path("out").glob("runs/*/result.json")
    stored.write_text(json.dumps(json.loads(stored.read_text(encoding="utf-8")) | {"format_version": 1}))
    assert command("report", "out").status == 0
    assert "mishandled assets with no quote" in Path("out/report.html").read_text(encoding="utf-8")
