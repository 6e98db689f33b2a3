from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from robustsim import DataError, InputError
from robustsim.data.reader.options import Limits
from robustsim.data.sources import Industries, MomentsFile
from tests.helpers import load, run, saved, synthetic_prices, synthetic_returns

PRICES, RETURNS = synthetic_prices(200, 3), synthetic_returns(200, 3)


def loaded(frame, **keys):
    frame.to_csv("t.csv")
    return load("t.csv", **keys)


def altered(frame, row, value):
    frame = frame.copy()
    frame.iloc[row, 1] = value
    return frame


@pytest.mark.parametrize(("freq", "periods"), [("ME", 12), ("W", 52), ("B", 252), ("D", 365), ("QE", 4)])
def test_periods_per_year_are_found_and_shown(freq, periods):
    assert f"{periods} periods a year" in loaded(synthetic_prices(40, freq=freq)).summary()


def test_periods_per_year_are_asked_for_without_dates():
    data = saved(RETURNS.reset_index(drop=True))
    with pytest.raises(InputError, match=r"Set data\.periods_per_year"):
        run(*data, "study=backtest")
    assert run(*data, "study=backtest", "data.periods_per_year=52").summary["periods_per_year"].tolist() == [52]


@pytest.mark.parametrize(
    ("frame", "keys"),
    [
        (PRICES, {}),
        (PRICES / 1000, {}),
        (RETURNS.iloc[1:], {}),
        (RETURNS.iloc[1:] * 100, {}),
        (RETURNS.iloc[1:].map(lambda value: f"{100 * value}%"), {}),
        (np.log1p(RETURNS.iloc[1:]), {"kind": "log_returns"}),
    ],
    ids=["prices", "pennies", "returns", "percent", "percent signs", "logs"],
)
def test_every_form_gives_the_same_returns(frame, keys):
    np.testing.assert_allclose(loaded(frame, **keys).returns, RETURNS.iloc[1:], atol=1e-14)


@pytest.mark.parametrize(
    ("frame", "keys", "message"),
    [
        (RETURNS, {"kind": "prices"}, r"\(2015-01-0\d\), column .: -0.* is not a price.*data\.kind=returns"),
        (PRICES, {"kind": "returns"}, r"\(2015-01-01\), column A: .* are not returns"),
        (1 + RETURNS, {}, r"prices or returns.*data\.kind"),
        (altered(RETURNS, 3, -2.5), {}, r"row 5 \(2015-01-06\), column B: -2.5 would be a loss of more than 100%"),
        (altered(PRICES, 3, 0), {}, r"row 5 \(2015-01-06\), column B: 0 is not a price"),
        (RETURNS.clip(-0.009) * 100, {}, r"may be in percent.*data\.unit"),
        (RETURNS * [1, 100, 1], {}, "column B: .* though A looks like fractions"),
        (altered(PRICES, 3, np.nan), {"gaps": "refuse"}, "row 5 .* column B: the value is missing"),
        (PRICES, {"start": "2030"}, "leave no rows"),
        (PRICES, {"assets": ["A", "b"]}, "Did you mean 'B'"),
        (PRICES.iloc[::21], {"resample": "weekly"}, "finer than the rows"),
        (PRICES, {"risk_free": "C"}, r"data\.risk_free_unit"),
        (PRICES, {"risk_free": 2}, "2% is 0.02"),
    ],
)
def test_doubtful_values_are_refused(frame, keys, message):
    with pytest.raises(InputError, match=message):
        loaded(frame, **keys)


def test_a_spike_and_a_filled_gap_are_warned_of():
    (spike,) = loaded(altered(PRICES, 50, 4 * PRICES.iloc[49, 1])).warnings
    assert f"B moves +300% on {PRICES.index[50]:%F} and back" in spike
    (stale,) = loaded(altered(PRICES, slice(50, 90), PRICES.iloc[49, 1])).warnings
    assert "B (40 rows" in stale


@pytest.mark.parametrize(("period", "rule"), [("weekly", "W"), ("monthly", "ME")])
def test_resampling_equals_pandas(period, rule):
    prices = altered(PRICES, [21, 41], np.nan)
    np.testing.assert_allclose(
        loaded(prices, resample=period, stubs="keep").returns, prices.resample(rule).last().pct_change().iloc[1:]
    )
    whole = ((1 + RETURNS).resample(rule).prod() - 1).iloc[
        int(period == "weekly") : -1
    ]  # from a Thursday to a Wednesday
    np.testing.assert_allclose(loaded(RETURNS, resample=period).returns, whole)


def test_dropping_holidays_keeps_the_dates_that_all_share():
    prices = altered(PRICES, [5, 6, 30], np.nan)
    np.testing.assert_allclose(loaded(prices, gaps="drop").returns, prices.dropna().pct_change().iloc[1:])


def test_choice_of_assets_and_dates():
    history = loaded(RETURNS, assets=["C", "A"], start="2015-02", end="2015-03")
    assert history.assets == ("C", "A")
    np.testing.assert_array_equal(history.returns, RETURNS.loc["2015-02":"2015-03", ["C", "A"]])


def test_side_series_follow_resampling_and_may_be_files():
    pd.Series(5.0, pd.date_range("2014-12-01", "2015-12-01", name="date"), name="DGS3MO").to_csv("rate.csv")
    history = loaded(RETURNS, resample="monthly", benchmark="C", risk_free="rate.csv", risk_free_unit="yearly_percent")
    assert history.assets == ("A", "B")
    np.testing.assert_allclose(history.benchmark, ((1 + RETURNS["C"]).resample("ME").prod() - 1).iloc[:-1])
    np.testing.assert_allclose(history.risk_free, 1.05 ** (1 / 12) - 1)


def test_industries_equal_the_packaged_data():
    from linearmodels.datasets import french

    expected, history = french.load(), Industries(risk_free="RF", benchmark="Market").load(Limits())
    assert (len(history.assets), history.labels[0], history.periods_per_year) == (12, "1949-01-31", 12)
    np.testing.assert_allclose(history.returns, expected[list(history.assets)])
    np.testing.assert_allclose(history.risk_free, expected["RF"])
    np.testing.assert_allclose(history.benchmark, expected["MktRF"] + expected["RF"])


def test_french_library_file(real_data):
    file = real_data / "returns/49_Industry_Portfolios.CSV"
    header = next(row for row, line in enumerate(file.read_text().splitlines()) if line.startswith(",Agric"))
    expected = pd.read_csv(file, skiprows=header, nrows=1182, index_col=0).replace(-99.99, np.nan) / 100
    history = load(file)
    np.testing.assert_allclose(np.where(history.quoted, history.returns, np.nan), expected)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("asset,A,B\nA,1,0\nB,0,1", "needs the columns asset, mean"),
        ("asset,mean,A,B\nA,0,1,0\nC,0,0,1", "fails for B, C"),
        ("asset,mean,A,B\nA,0,1,0.5\nB,0,0.4,1", "0.5 one way and 0.4 the other"),
        ("asset,mean,A,B\nA,0,1,2\nB,0,2,1", "negative variance"),
        ("asset,mean,A,B\nA,0,1,\nB,0,0,1", "row 2, column B: the value is missing"),
    ],
)
def test_bad_moments(text, message):
    Path("m.csv").write_text(text)
    with pytest.raises(DataError, match=message):
        MomentsFile(path="m.csv").load(Limits())
