"""Rows as instants and periods, and side series lined up by them."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import robustsim as rs
from robustsim import DataError
from robustsim.data.side_tables import line_up
from tests.helpers import load, only, run, saved, synthetic_prices, synthetic_returns

DAILY = synthetic_prices(2000, 2)
FREQUENCIES = {"weekly": "W", "monthly": "M", "quarterly": "Q"}
LABELS = {
    "last trading day": lambda dates, periods: dates,
    "last day": lambda dates, periods: periods.end_time.normalize(),
    "first day": lambda dates, periods: periods.start_time,
    "first trading day": lambda dates, periods: periods.start_time + pd.offsets.BDay(0),
    "period": lambda dates, periods: dates if periods.freqstr[0] == "W" else periods.astype(str).str.replace("-", ""),
}


def loaded(frame, side=None, **keys):
    frame.to_csv("t.csv")
    if side is not None:
        side.to_csv("side.csv")
    return load("t.csv", **keys)


def written(prices, period, label, as_returns):
    if period != "daily":
        prices = prices.groupby(prices.index.to_period(FREQUENCIES[period])).tail(1)
        prices = prices.set_axis(LABELS[label](prices.index, prices.index.to_period(FREQUENCIES[period])))
    return (prices.pct_change()[1:] if as_returns else prices).rename_axis("date")


@settings(max_examples=80)
@given(
    st.sampled_from(
        [
            *(("daily", "daily", each) for each in (None, *FREQUENCIES, "yearly")),
            *(("daily", each, each) for each in FREQUENCIES),
            *((each, side, None) for each in FREQUENCIES for side in ("daily", each)),
            *(("monthly", side, "quarterly") for side in ("daily", "monthly", "quarterly")),
            ("quarterly", "monthly", None),
        ]
    ),
    st.tuples(st.sampled_from(list(LABELS)), st.booleans()),
    st.tuples(st.sampled_from(list(LABELS)), st.booleans()),
)
def test_an_asset_never_differs_from_itself_as_benchmark(periods, main_form, side_form):
    (main, side, resample), prices = periods, DAILY[["A"]][:"2021-12-31"]
    frames = written(prices, main, *main_form), written(prices, side, *side_form)
    history = loaded(*frames, benchmark="side.csv", resample=resample)
    np.testing.assert_allclose(history.benchmark[1:], history.returns[1:, 0], atol=1e-12)


def test_a_rate_dated_by_month_is_each_months_own():
    rate = pd.Series(np.linspace(0.001, 0.004, 100), pd.period_range("2015-01", periods=100, freq="M"), name="RF")
    factors = pd.DataFrame({"Mkt": 0.01, "RF": rate}).set_axis(rate.index.strftime("%Y%m"))
    history = loaded(DAILY, factors, resample="monthly", risk_free="side.csv", risk_free_unit="per_row")
    np.testing.assert_allclose(history.risk_free, rate[1 : history.rows + 1])


@pytest.mark.parametrize(
    ("side", "keys", "message"),
    [
        (DAILY["A"].drop(DAILY.loc["2017"].index), {}, "benchmark has no value .* from 2017-01-.* to 2018-01-01"),
        (DAILY["A"].pct_change().drop(DAILY.loc["2017"].index), {}, "from 2017-01-02 to 2018-01-01"),
        (DAILY["A"].pct_change().drop(DAILY.loc["2017-03"].index), {"resample": "yearly"}, "from 2017-12-29"),
        (DAILY["A"].resample("ME").last(), {}, r"far fewer dates .* 2015-01-31 to 2022-08-31.*data\.resample"),
        (DAILY["A"].resample("ME").last().drop("2016-05-31"), {"resample": "monthly"}, "2016-05-31 to 2016-06-30"),
        (DAILY, {}, r"2 series: A, B.*data\.benchmark_options\.column"),
        (DAILY["A"] / 1e6, {}, r"prices or returns.*data\.benchmark_kind=returns"),
    ],
)
def test_a_benchmark_that_does_not_fit_is_refused(side, keys, message):
    with pytest.raises(DataError, match=message):
        loaded(DAILY, side, benchmark="side.csv", **keys)


def test_a_benchmarks_holiday_is_said_and_loses_no_return():
    history = loaded(DAILY, DAILY["A"].drop(DAILY.index[50]), benchmark="side.csv")
    assert np.prod(1 + history.benchmark) == pytest.approx(DAILY["A"].iloc[-1] / DAILY["A"].iloc[0])
    assert any(f"no quote on 1 row ({DAILY.index[50]:%F})" in note for note in history.notes)


def test_a_benchmark_that_is_a_row_off_is_warned_of():
    assert "a row earlier or later" in loaded(DAILY, DAILY["A"].shift(1), benchmark="side.csv").warnings[0]


def test_a_side_file_has_its_own_keys():
    data = *saved(DAILY), f"data.benchmark={saved(DAILY)[1].partition('=')[2]}", "model=equal_weight"
    results = run(*data, "data.benchmark_options.column=B", "data.benchmark_kind=prices")
    np.testing.assert_allclose(only(results, "benchmark")["return"][-50:], DAILY["B"].pct_change()[-50:])


@pytest.mark.parametrize(("name", "scale"), [("RF", 1), ("bills", 1), ("T-bill", 100)])
def test_interest_is_not_taken_for_prices(name, scale):
    dates = pd.date_range("2015", periods=80, freq="ME", name="date")
    bills = pd.Series(scale * (0.003 + 0.002 * np.sin(np.arange(80) / 9)), dates, name=name)
    with pytest.raises(DataError, match=r"data\.kind=returns"):
        loaded(bills)
    keys = {"benchmark": "side.csv", "benchmark_options": {"unit": "percent" if scale > 1 else "auto"}}
    history = loaded(DAILY, bills, resample="monthly", benchmark_kind="returns", **keys)
    np.testing.assert_allclose(history.benchmark[:79], bills[1:] / scale)


def test_a_rate_held_as_an_asset_is_warned_of():
    frame = synthetic_returns(60, 2, freq="ME").assign(RF=np.linspace(0.001, 0.004, 60))
    assert "data.risk_free=RF" in loaded(frame).warnings[0]
    assert not loaded(frame, risk_free="RF").warnings
    assert not loaded(DAILY.rename(columns={"A": "RF"})).warnings


def test_a_holiday_on_the_last_row_ends_no_asset():
    prices = DAILY[:200].copy()
    weight = rs.optimize(prices, rs.MeanVariance(tau=0)).weights["A"]
    prices.iloc[-1, 0] = np.nan
    assert rs.optimize(prices, rs.MeanVariance(tau=0)).weights["A"] == pytest.approx(weight, abs=0.02)
    assert loaded(prices, gaps="drop").rows == 198
    prices.iloc[-4:, 0] = np.nan
    assert np.isnan(loaded(prices).returns[-4:, 0]).all()


def test_missing_returns_are_warned_of():
    returns = synthetic_returns(600, 2)
    returns.iloc[3::6, 1] = np.nan
    assert "B (17% of its rows, so volatility 9% too low)" in loaded(returns).warnings[0]


@pytest.mark.parametrize(
    ("weekdays", "dropped", "rows", "used", "noted"),
    [
        (6, 0, 600, 313, True),
        (5, 9, 900, 232, True),
        (5, 0, 900, 252, True),
        (5, 29, 900, 252, False),
        (5, 9, 30, 252, False),
    ],
)
def test_rows_in_a_year_are_measured(weekdays, dropped, rows, used, noted):
    dates = pd.date_range("2015-01-05", periods=2 * rows, name="date")
    prices = DAILY[:rows].set_axis(dates[dates.day_of_week < weekdays][:rows])
    if dropped:
        prices.iloc[4::dropped, 0] = np.nan
    history = loaded(prices, gaps="drop")
    assert history.periods_per_year == used
    assert any("data.periods_per_year" in note for note in history.notes) == noted


def test_a_stub_is_not_a_whole_period():
    dates = pd.bdate_range("2014-12-31", "2019-01-03", name="date")
    prices = pd.DataFrame({"A": 100 * 1.1 ** ((dates - dates[0]).days / 365.25)}, dates)
    np.testing.assert_allclose(loaded(prices, resample="yearly").returns, [[0.1]] * 4, atol=0.002)
    assert loaded(prices, resample="yearly", stubs="keep").rows == 5
    assert loaded(prices[:"2018-12-28"], resample="yearly").rows == 4
    assert loaded(prices.pct_change()["2015-07":], resample="yearly", kind="returns").labels[0] == "2016-12-30"


@pytest.mark.parametrize(
    "stamp", [lambda times: times, lambda times: times.tz_localize(None), lambda times: times.as_unit("s").asi8]
)
def test_midnight_bars_stamped_in_utc(stamp):
    prices = DAILY[:300].set_axis(stamp(DAILY.index[:300].tz_localize("Europe/Paris").tz_convert("UTC")))
    assert "data.time_zone" in loaded(prices.rename_axis("date")).warnings[0]
    history = loaded(prices.rename_axis("date"), time_zone="Europe/Paris")
    assert history.labels == tuple(DAILY.index[1:300].strftime("%F")) and not history.warnings


def hourly():
    times = pd.date_range("2021-03-01", "2021-04-10", freq="h", tz="America/New_York", name="time")
    times = times[(times.day_of_week < 5) & (times.hour >= 10) & (times.hour <= 16)]
    return synthetic_prices(len(times), 2).set_axis(times)


def test_hourly_rows_are_backtested_or_resampled():
    prices = hourly()
    result = rs.backtest(prices, rs.EqualWeight(), window=20)
    assert result.metrics["periods_per_year"] == 7 * 252
    np.testing.assert_allclose(result.returns, prices.pct_change().mean(axis=1)[21:], atol=1e-15)
    assert len(rs.backtest(prices, rs.EqualWeight(), window=20, rebalance="daily").weights) == 27
    days = loaded(prices, resample="daily")
    np.testing.assert_allclose(days.returns, prices.at_time("16:00").pct_change()[1:])
    assert (days.labels[0], days.periods_per_year) == ("2021-03-02", 252)


def test_hourly_tables_must_share_a_clock():
    prices = hourly()
    with pytest.raises(DataError, match=r"different zones.*data\.time_zone"):
        loaded(prices, prices["A"].tz_convert("UTC"), benchmark="side.csv")
    history = loaded(prices, prices["A"].tz_convert("UTC"), benchmark="side.csv", time_zone="America/New_York")
    np.testing.assert_array_equal(history.benchmark, history.returns[:, 0])


def test_no_hour_is_lost_when_the_clock_goes_back():
    prices = DAILY[:100].set_axis(pd.date_range("2021-10-29", periods=100, freq="h", tz="Europe/Paris"))
    np.testing.assert_allclose(loaded(prices).returns, prices.pct_change()[1:])


@pytest.mark.parametrize(
    ("measure", "expected"),
    [
        ("flow", lambda months: months.sum()),
        ("return", lambda months: months.apply(lambda values: (1 + values).prod() - 1)),
        ("level", lambda months: months.last()),
        ("state", lambda months: months.last()),
    ],
)
def test_side_tables_equal_pandas_and_never_see_ahead(measure, expected):
    history, side = loaded(DAILY, resample="monthly"), synthetic_returns(2000, 3, seed=5)[["C", "B", "A"]]
    lined = line_up(side, history, "data.side", measure)
    assert lined.names == ("A", "B")
    np.testing.assert_allclose(
        lined.values, expected(side[["A", "B"]].resample("ME"))[1 : history.rows + 1], atol=1e-13
    )
    side[side.index > history.labels[40]] *= -1
    np.testing.assert_array_equal(line_up(side, history, "data.side", measure).values[:41], lined.values[:41])


def test_a_level_is_not_used_before_it_is_known():
    days = pd.Series(np.arange(2000.0), DAILY.index, name="day")
    first_days = loaded(written(DAILY, "monthly", "first day", False))
    known = line_up(days, first_days, "data.side", "level", by_asset=False).values[:, 0].astype(int)
    assert (DAILY.index[known] <= pd.DatetimeIndex(first_days.dates)).all()
    daily = pd.Series(np.arange(60.0), pd.date_range("2021-02-20", periods=60))
    assert line_up(daily, loaded(hourly()), "data.side", "level", by_asset=False).values[0, 0] == daily["2021-02-28"]


@pytest.mark.parametrize("measure", ["flow", "return", "level"])
def test_side_tables_give_no_silent_zero(measure):
    history, side = loaded(DAILY), synthetic_returns(2000, 2).drop(DAILY.loc["2017"].index)
    with pytest.raises(DataError, match=r"data\.side \(A\) has no value .* from 2017-0\d-\d\d to 201[78]"):
        line_up(side, history, "data.side", measure)
    assert np.isnan(line_up(side, history, "data.side", measure, needed_from=None).values[650]).all()
    assert not np.isnan(line_up(side, history, "data.side", "state").values).any()
    with pytest.raises(DataError, match=r"data\.side has no column for B"):
        line_up(side[["A"]], history, "data.side", measure)
