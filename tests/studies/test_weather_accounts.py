"""Whose prices weather studies use, and what their trades earn."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from robustsim import DataError, EqualWeight, InputError
from robustsim.data.datasets import GivenMoments
from robustsim.data.reader.options import Limits
from robustsim.studies.backtest import Backtest
from robustsim.studies.monte_carlo import MonteCarlo
from robustsim.trading.strategy import Strategy
from robustsim.weather.caveats import caveats
from robustsim.weather.models import Weather
from robustsim.weather.sources import SyntheticClimate
from tests.helpers import only, run

SMALL = "data=synthetic_climate", "data.cities=2", "data.years=3"
HEATING = ["Synthetic 01 HDD", "Synthetic 02 HDD"]
RATIOS = ["sharpe", "sortino", "information_ratio"]


def write_prices(level, columns=HEATING, start="2019-01", name="prices.csv"):
    pd.DataFrame(float(level), pd.date_range(start, periods=13, freq="MS", name="month"), columns).to_csv(name)
    return name


def load(**keys):
    return SyntheticClimate(cities=2, years=3, **keys).load(Limits())


@pytest.mark.parametrize(
    ("study", "column"),
    [
        ("study=backtest study.window=24", "mean_return"),
        ("study=optimize", "mean_return"),
        ("study=stress study.paths=20", "stressed_mean"),
    ],
)
def test_paying_800_points_more_earns_800_ticks_less(study, column):
    files = write_prices(100, name="low.csv"), write_prices(900, name="high.csv")
    results = run(*SMALL, *study.split(), "model=weather", f"data.prices={','.join(files)}")
    low, high = results.summary[column]
    assert low - high == pytest.approx(800 * 20 / 100_000)
    assert "simulated." not in str(results.verdicts)


def test_monte_carlo_refuses_the_users_prices_and_labels_its_own():
    keys = *SMALL, "study=monte_carlo", "study.paths=2", "study.horizon=2", "model=weather"
    with pytest.raises(InputError, match=r"Set data\.prices=null"):
        run(*keys, f"data.prices={write_prices(100)}")
    assert not Path("outputs").exists()
    assert "Prices are simulated." in str(run(*keys).verdicts)


def test_every_price_is_used_or_accounted_for():
    data = load(prices=write_prices(100, [*HEATING, "Synthetic 01 HD"], start="2018-10"))
    assert "20 used. Not used: 6 outside the months" in " ".join(data.notes)
    assert "not used: Synthetic 01 HD." in data.warnings[0]
    options = load(prices=write_prices(9, ["Synthetic 01 HDD put"]), contracts=("hdd_put",))
    assert "gives no strikes" in options.warnings[0]
    with pytest.raises(DataError, match=r"26 below data\.min_price=10"):
        load(prices=write_prices(5))
    with pytest.raises(DataError, match=r"26 outside the months .*\(2019-01 to 2020-01 at most\)"):
        load(prices=write_prices(100, start="2001-01"))


def test_stored_runs_that_were_wrong_say_so():
    notes = load(prices=write_prices(100)).notes
    config = {"data": {"risk_free": 0.01}, "study": {"name": "monte_carlo"}}
    synthetic, unused, wrong = caveats(config, notes, lambda: 1)
    assert synthetic == "The temperatures are synthetic."
    assert "data.prices was not used" in unused and "Run them again" in wrong
    assert caveats(config | {"study": {"name": "backtest"}}, notes, lambda: 2) == [synthetic]
    assert caveats(config | {"study": {"name": "optimize"}}, notes, lambda: 1) == [synthetic]
    assert caveats(config, ("Some other data.",), lambda: 1) == []


@pytest.mark.parametrize("study", ["study.window=24", "study=monte_carlo study.paths=2"])
def test_ratios_do_not_depend_on_the_capital(study):
    keys = "data.contracts=[hdd,hdd_put]", "data.min_price=300", "study.cost=0.002", "study.on_failure=hold"
    sweep = "data.capital=20000,100000", "data.risk_free=0,0.05"
    summary = run(*SMALL, *study.split(), *keys, "model=weather", *sweep).summary
    assert (summary["solves_failed"] > 0).all()  # summers, with nothing to hold
    for column in summary.columns.intersection([*RATIOS, "sharpe_difference"]):
        np.testing.assert_allclose(summary[column], summary[column].iloc[0], rtol=1e-9, equal_nan=False)


def test_a_month_earns_interest_and_profit_less_the_cost_of_the_contracts_value():
    keys = "data.contracts=[hdd]", "data.min_price=300", "data.risk_free=0.05", "study.cost=0.002"
    results = run(*SMALL, *keys, "study.window=24", "study.on_failure=hold", "model=equal_weight")
    data, expected = load(contracts=("hdd",), min_price=300), []
    for month in range(24, 36):
        days = data.record.temperatures[data.record.day(month) : data.record.day(month + 1)]
        listed = ~np.isnan(data.prices[month])
        points = (np.maximum(65 - days, 0).sum(axis=0) - 1.002 * data.prices[month])[listed]
        expected.append(1.05 ** (1 / 12) - 1 + (20 * points.mean() / 100_000 if listed.any() else 0))
    assert np.isnan(data.prices[30]).all()
    np.testing.assert_allclose(only(results, "returns")["return"], expected, atol=1e-13)
    np.testing.assert_allclose(only(results, "benchmark")["return"], expected, atol=1e-13)


def test_unfinished_runs_with_the_wrong_accounts_are_done_again():
    plain, with_rate, strategy = load(), load(risk_free=0.01), Strategy(Weather())
    for study in Backtest, MonteCarlo:
        assert study(window=24).outdated(with_rate, strategy, 1) and study(window=24, cost=0.01).outdated(
            plain, strategy, 1
        )
        assert not study(window=24).outdated(with_rate, strategy, 2) and not study(window=24).outdated(
            plain, strategy, 1
        )
    moments = GivenMoments(("A",), np.zeros(1), np.eye(1))
    assert not MonteCarlo(periods_per_year=12).outdated(moments, Strategy(EqualWeight()), 1)
