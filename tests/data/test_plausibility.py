import numpy as np
import pandas as pd
import pytest

import robustsim as rs
from robustsim import DataError
from tests.helpers import dated, load, synthetic_prices

ROWS = 250


def loaded(values, **keys):
    dated(X=values).to_csv("t.csv")
    return load("t.csv", **keys)


def walk(random, deviation, rows=ROWS):
    return np.exp(np.cumsum(deviation * random.standard_t(3, rows) / np.sqrt(3)))


@pytest.mark.parametrize(
    ("values", "keys", "cause"),
    [
        (lambda random: random.integers(2e6, 3e6, 30), {}, "volume"),
        (lambda random: random.lognormal(8, 0.4, ROWS), {}, "volume"),
        (lambda random: 50 * walk(random, 0.01) * random.choice([1, 100], ROWS), {}, "units"),
        (lambda random: 0.04 * walk(random, 0.01), {"kind": "returns"}, "yearly rate"),
        (lambda random: 8 * walk(random, 0.01), {"kind": "returns", "unit": "fraction"}, "a price"),
    ],
)
def test_what_no_market_produces_is_refused_unless_confirmed(values, keys, cause):
    values = values(np.random.default_rng(0))
    with pytest.raises(DataError, match=rf"X .* no market produces.*{cause}.*data\.confirm=true"):
        loaded(values, **keys)
    assert "data.confirm" in loaded(values, confirm=True, **keys).warnings[0]


@pytest.mark.parametrize(
    "values",
    [
        lambda random: 30_000 * walk(random, 0.08, 30),
        lambda random: 1e-5 * walk(random, 0.15),
        lambda random: 500 * walk(random, 0.15),
        lambda random: random.choice([0.01, 0.02, 0.03], ROWS),
        lambda random: np.maximum(0.05 * walk(random, 0.1), 0.01).round(2),
        lambda random: 100 * 1.1 ** np.arange(60),
        lambda random: [100, 200, 50, 400, 100],
        lambda random: [100, 150] * 30,
    ],
    ids=["crypto", "cheap coin", "leveraged", "bouncing penny", "penny", "steady", "short", "alternating"],
)
def test_wild_markets_and_made_up_tables_pass(values):
    for seed in range(10):
        prices = np.asarray(values(np.random.default_rng(seed)), dtype=float)
        np.testing.assert_allclose(loaded(prices, kind="prices").returns[:, 0], prices[1:] / prices[:-1] - 1)


def test_a_cheap_coin_is_not_taken_for_interest():
    prices = 1e-7 * synthetic_prices(ROWS, 1, freq="D")
    prices.to_csv("t.csv")
    np.testing.assert_allclose(load("t.csv").returns, prices.pct_change()[1:], atol=1e-14)


@pytest.mark.parametrize("rebalance", [1, 100])
def test_a_price_that_falls_to_zero_and_stays_is_a_total_loss(rebalance):
    prices = dated(A=[10, 10, 10, 10, 10, 11], B=[10, 10, 10, 0, 0, 0])
    with pytest.warns(rs.RobustsimWarning, match="B falls to 0 on 2020-01-06"):
        result = rs.backtest(prices, rs.EqualWeight(), window=1, rebalance=rebalance)
    pd.testing.assert_series_equal(result.returns, pd.Series([0, -0.5, 0, 0.1], result.returns.index, name="return"))


def test_nothing_is_bought_at_a_last_price_of_zero():
    with pytest.warns(rs.RobustsimWarning):
        portfolio = rs.optimize(dated(A=range(10, 20), B=[*range(10, 19), 0]), rs.EqualWeight())
    assert portfolio.weights.tolist() == [1, 0]
