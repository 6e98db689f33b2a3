"""Every dated input, at every pair of frequencies: a decision uses what was known, and nothing that was not.

Inputs are discovered from the settings. The grid replaces the file reader by in-memory tables and compares all that
the history holds up to a decision's row. The other tests compare the weights of real backtests.
"""

import functools
import warnings
from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd
import pytest

import robustsim as rs
from robustsim.config.groups import CELL_GROUPS
from robustsim.data import side_tables, sources
from robustsim.data.reader.options import Limits, ReadOptions
from robustsim.data.reader.table import Table, iso_labels
from robustsim.errors import DataError
from robustsim.registry import options
from robustsim.trading.strategy import Strategy
from robustsim.weather.models import Weather
from robustsim.weather.sources import SyntheticClimate

ASSETS = ("A", "B")
FIRST_DAY, LAST_DAY = "2012-01-01", "2019-12-31"
DECISION_DAYS = ("2016-06-17", "2016-12-31")  # the rows on or before them: inside and at the end of a period
PERIOD_CODES = {"daily": "D", "weekly": "W", "monthly": "M", "quarterly": "Q", "yearly": "Y"}
POSITIONS = ("start", "middle", "near_end", "last_weekday", "end")
DATED_BY_VALUES = ReadOptions.model_fields["dated_by"].annotation.__args__
QUICK_CASE_COUNT, LONG_CASE_COUNT = 20, 300


class DateLayout(NamedTuple):
    frequency: str
    position: str
    dated_by: str = "auto"


class InputSpec(NamedTuple):
    """`is_level`: a value holds until the next one, so no pair of frequencies may be refused."""

    is_level: bool = False
    column_names: tuple[str, ...] = ASSETS
    extra_keys: tuple[tuple[str, object], ...] = ()
    delay_rows: int = 0


def discover_input_keys():
    """Return each key that names a file, or that has reader options, as `group.key`."""
    classes = [option for group in CELL_GROUPS for option in options(group).values()]
    return {
        f"{option.group}.{key}"
        for option in classes
        for key in option.model_fields
        if key in option.file_keys or f"{key}_options" in option.model_fields
    }


UNDATED_KEYS = {"constraints.file"}
MONTHLY_KEYS = {"data.prices"}
"""Weather prices are by contract month, and have a test of their own."""
INPUT_SPECS = {
    "data.forecasts": [InputSpec(is_level=True)],
    "data.membership": [InputSpec(is_level=True)],
    "study.cost": [InputSpec(is_level=True)],
    "data.factors": [InputSpec(extra_keys=(("factors_options", {"kind": "returns", "unit": "fraction"}),))],
    "data.benchmark": [InputSpec(False, ("index",), (("benchmark_options", {"kind": "returns", "unit": "fraction"}),))],
    "data.risk_free": [
        InputSpec(False, ("rate",), (("risk_free_unit", "per_row"),)),
        InputSpec(True, ("rate",), (("risk_free_unit", "yearly"),), delay_rows=1),
    ],
}
INPUT_CASES = [
    pytest.param(key, spec, id=f"{key}-{index}")
    for key in sorted(discover_input_keys() - UNDATED_KEYS - MONTHLY_KEYS)
    for index, spec in enumerate(INPUT_SPECS.get(key, [InputSpec()]))
]
LAYOUTS = [
    DateLayout(frequency, position, dated_by)
    for frequency, dated_by in product(PERIOD_CODES, DATED_BY_VALUES)
    for position in (("end",) if frequency == "daily" else POSITIONS)
]
DATA_LAYOUTS = [
    (layout, resample)
    for layout in LAYOUTS
    for resample in (None, *list(PERIOD_CODES)[list(PERIOD_CODES).index(layout.frequency) + 1 :])
]


@functools.cache
def build_dates(frequency, position):
    if frequency == "daily":
        return pd.bdate_range(FIRST_DAY, LAST_DAY, name="date")
    periods = pd.period_range(FIRST_DAY, LAST_DAY, freq=PERIOD_CODES[frequency])
    starts, ends = periods.start_time, periods.end_time.normalize()
    by_position = {
        "start": starts,
        "middle": starts + pd.to_timedelta((ends - starts).days // 2 - 1, "D"),
        "near_end": ends - pd.Timedelta(days=3 if frequency == "weekly" else 5),
        "last_weekday": pd.DatetimeIndex(np.busday_offset(ends.to_numpy("datetime64[D]"), 0, "backward")),
        "end": ends,
    }
    return by_position[position].rename("date")


def find_period_ends(dates, frequency):
    return dates.to_period(PERIOD_CODES[frequency]).end_time.normalize()


def find_close_bounds(dates, layout):
    """Return the earliest and the latest date on which each row can close.

    They differ only where the manual leaves a choice: under `auto`, a period's first day may stand for all of it.
    """
    period_ends = find_period_ends(dates, layout.frequency)
    if layout.dated_by == "period":
        return period_ends, period_ends
    return dates, period_ends if (layout.dated_by, layout.position) == ("auto", "start") else dates


@functools.cache
def build_table(frequency, position, column_names):
    dates = build_dates(frequency, position).to_numpy("datetime64[D]")
    values = np.zeros((len(dates), len(column_names)))
    return Table("table", column_names, iso_labels(dates), dates, values, np.zeros(len(column_names), dtype=bool))


def load_history(key, spec, data_layout, resample, side_layout, is_changed, monkeypatch):
    """Load returns of 0, and a constant input whose first column differs on the rows in `is_changed`."""
    group, field = key.split(".")
    side_table = build_table(side_layout.frequency, side_layout.position, spec.column_names)
    base_value, changed_value = (1.0, 0.0) if key == "data.membership" else (1e-4, 2e-4)
    values = np.full(side_table.values.shape, base_value)
    values[is_changed, 0] = changed_value
    tables = {"data.csv": build_table(*data_layout[:2], ASSETS), "side.csv": replace(side_table, values=values)}
    for module in (sources, side_tables):
        monkeypatch.setattr(module, "read_table", lambda path, keys, *_: replace(tables[path], dated_by=keys.dated_by))

    keys = {field: "side.csv", **dict(spec.extra_keys)}
    keys[f"{field}_options"] = {**keys.get(f"{field}_options", {}), "dated_by": side_layout.dated_by}
    data_keys = {"kind": "returns", "unit": "fraction", "dated_by": data_layout.dated_by, "resample": resample}
    source = sources.File(path="data.csv", confirm=True, **data_keys, **(keys if group == "data" else {}))
    return rs.Backtest(**(keys if group == "study" else {})).with_own_data(source.load(Limits()), Limits())


def stack_inputs(history):
    """Return every array that the history has by row, side by side."""
    arrays = [*vars(history).values(), *(table.values for table in history.inputs.values())]
    return np.column_stack([array for array in arrays if isinstance(array, np.ndarray) and array.dtype == float])


def check_case(key, spec, data_layout, resample, side_layout, decision_day, monkeypatch):
    """Return whether the input had a value at the decision. If not, it was refused or is unknown there."""
    load = functools.partial(load_history, key, spec, data_layout, resample, side_layout, monkeypatch=monkeypatch)
    side_dates = build_dates(*side_layout[:2])
    try:
        history = load(np.zeros(len(side_dates), dtype=bool))
    except DataError as error:
        assert not spec.is_level and key in str(error)
        return False
    data_dates, baseline = pd.DatetimeIndex(history.dates), stack_inputs(history)
    row = data_dates.searchsorted(decision_day, side="right") - 1
    earliest_decision, latest_decision = (bound[row] for bound in find_close_bounds(data_dates, data_layout))
    earliest_closes, latest_closes = find_close_bounds(side_dates, side_layout)
    if key == "data.benchmark":  # no decision reads it, and it is matched with the row's whole period
        latest_decision = max(latest_decision, find_period_ends(data_dates, resample or data_layout.frequency)[row])

    # No market is open between a Friday and the end of its weekend.
    is_future = earliest_closes >= latest_decision + pd.offsets.BDay(1)
    np.testing.assert_array_equal(stack_inputs(load(is_future))[: row + 1], baseline[: row + 1])

    last_row = row + spec.delay_rows
    if np.isnan(baseline[last_row]).any():
        assert not spec.is_level
        return False
    closes = earliest_closes if spec.is_level else latest_closes
    last_known_index = closes.searchsorted(earliest_decision, side="right") - 1
    changed = stack_inputs(load(np.arange(len(side_dates)) >= last_known_index))
    assert not np.array_equal(changed[last_row], baseline[last_row])
    return True


def check_sampled_cases(key, spec, case_count, monkeypatch):
    Path("side.csv").touch()
    cases = list(product(DATA_LAYOUTS, LAYOUTS, DECISION_DAYS))
    used_count = 0
    for index in np.random.default_rng(list(key.encode())).permutation(len(cases))[:case_count]:
        (data_layout, resample), side_layout, decision_day = cases[index]
        try:
            used_count += check_case(key, spec, data_layout, resample, side_layout, decision_day, monkeypatch)
        except AssertionError as error:
            error.add_note(f"{data_layout=}, {resample=}, {side_layout=}, {decision_day=}")
            raise
    assert used_count > 0


@pytest.mark.parametrize(("key", "spec"), INPUT_CASES)
def test_history_holds_only_known_values(key, spec, monkeypatch):
    check_sampled_cases(key, spec, QUICK_CASE_COUNT, monkeypatch)


@pytest.mark.long
@pytest.mark.parametrize(("key", "spec"), INPUT_CASES)
def test_history_holds_only_known_values_on_the_full_grid(key, spec, trials, monkeypatch):
    check_sampled_cases(key, spec, trials(LONG_CASE_COUNT, None), monkeypatch)


def test_declared_keys_are_discovered():
    assert UNDATED_KEYS | MONTHLY_KEYS | INPUT_SPECS.keys() | {"data.volume"} <= discover_input_keys()


BACKTEST_KEYWORDS = {
    "forecasts": {"estimator": rs.Forecast()},
    "membership": {},
    "cost": {"constraints": [rs.CostAversion()]},
    "volume": {"constraints": [rs.CostAversion()], "impact": 1.0, "capital": 1e-4},
    "risk_free": {"constraints": [rs.NetExposure(budget=(0, 5))], "data_options": {"risk_free_unit": "per_row"}},
}


def run_backtest(returns, keyword, table, dated_by="auto"):
    keywords = {keyword: table["A"] if keyword == "risk_free" else table, **BACKTEST_KEYWORDS[keyword]}
    if keyword != "cost":
        keywords["data_options"] = {**keywords.get("data_options", {}), f"{keyword}_options": {"dated_by": dated_by}}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", rs.RobustsimWarning)
        return rs.backtest(returns, rs.MeanVariance(tau=0.05), window=40, kind="returns", **keywords).weights


@pytest.mark.parametrize(
    ("keyword", "data_layout", "side_layout", "changed_day", "first_affected_day"),
    [
        ("forecasts", ("daily", "end"), ("monthly", "start", "period"), "2017-01-01", "2017-01-31"),
        ("membership", ("daily", "end"), ("monthly", "start", "period"), "2017-01-01", "2017-01-31"),
        ("forecasts", ("daily", "end"), ("monthly", "start", "auto"), "2017-02-01", "2017-02-01"),
        ("forecasts", ("monthly", "last_weekday"), ("monthly", "end", "auto"), "2016-12-31", "2016-12-30"),
        *(
            (keyword, ("monthly", "near_end"), ("monthly", "end", "auto"), "2016-12-31", "2017-01-26")
            for keyword in BACKTEST_KEYWORDS
        ),
    ],
)
def test_weights_change_at_the_first_decision_that_knows_a_value(
    keyword, data_layout, side_layout, changed_day, first_affected_day
):
    dates = build_dates(*data_layout)
    dates = dates[(dates < "2017-03-31") & (dates > ("2016-10-01" if data_layout[0] == "daily" else "2012-06-01"))]
    returns = pd.DataFrame(np.random.default_rng(0).normal(0.01, 0.03, (len(dates), 2)), dates, ASSETS)
    table = pd.DataFrame(1.0 if keyword == "membership" else 1e-5, build_dates(*side_layout[:2]), ASSETS)
    changed_table = table.copy()
    changed_table.loc[changed_day:, "A"] = 0.0 if keyword == "membership" else 0.004
    weights, changed_weights = (run_backtest(returns, keyword, side, side_layout[2]) for side in (table, changed_table))
    has_changed = (weights != changed_weights).any(axis=1)
    assert has_changed.any() and has_changed.idxmax() == pd.Timestamp(first_affected_day)


def test_factors_that_close_after_the_data_rows_are_refused():
    random = np.random.default_rng(0)
    returns, factors = (
        pd.DataFrame(random.normal(0, 0.03, (96, 2)), build_dates("monthly", position), ASSETS)
        for position in ("near_end", "end")
    )
    keywords = {"estimator": rs.Regression(), "factors": factors, "kind": "returns"}
    with pytest.raises(DataError, match=r"factors closes its period after.*dated_by"):
        rs.optimize(returns, rs.MeanVariance(), **keywords)
    by_period = rs.optimize(returns, rs.MeanVariance(), data_options={"dated_by": "period"}, **keywords)
    expected = rs.optimize(returns.set_axis(factors.index), rs.MeanVariance(), **keywords)
    pd.testing.assert_series_equal(by_period.weights, expected.weights)


def test_irregular_dates_with_dated_by_period_close_at_the_month_end_or_are_refused():
    returns = pd.DataFrame(
        np.random.default_rng(0).normal(0, 0.01, (120, 2)), build_dates("daily", "end")[:120], ASSETS
    )

    def run_with_changes(*days):
        membership = pd.DataFrame({"A": [1, 1, 0], "B": 1}, pd.DatetimeIndex(["2011-03-01", *days], name="date"))
        return run_backtest(returns, "membership", membership, "period")

    weights, later_weights = (run_with_changes("2011-11-01", day) for day in ("2012-03-01", "2013-03-01"))
    assert (weights != later_weights).any(axis=1).idxmax() == pd.Timestamp("2012-04-02")  # 31 March is a Saturday
    with pytest.raises(DataError, match="no such frequency"):
        run_with_changes("2011-11-09", "2012-05-01")


def test_weather_decision_uses_the_prices_of_its_own_contract_month_only():
    def run_with_prices(prices):
        prices.to_csv("prices.csv")
        data = SyntheticClimate(cities=2, years=3, prices="prices.csv").load(Limits())
        return rs.Backtest(window=24).run(data, Strategy(Weather())).tables["weights"]

    months = pd.date_range("2019-01", periods=12, freq="MS", name="month")
    prices = pd.DataFrame(100.0, months, ["Synthetic 01 HDD", "Synthetic 02 HDD"])
    changed_prices = prices.copy()
    changed_prices.loc["2019-03":] = [100.0, 3000.0]
    has_changed = (run_with_prices(prices) != run_with_prices(changed_prices)).any(axis=1)
    assert has_changed.idxmax() == "2019-02-28"
