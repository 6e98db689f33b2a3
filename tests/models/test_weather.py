import functools
import itertools
import pickle
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from robustsim import Bounds, DataError, Ellipsoid, InputError
from robustsim.data.reader.options import Limits
from robustsim.solvers.solver import Conic
from robustsim.studies.monte_carlo import MonteCarlo
from robustsim.studies.optimize import Optimize
from robustsim.trading.decider import Decider
from robustsim.trading.market import whole_sample
from robustsim.trading.strategy import Strategy
from robustsim.weather.diagnostics import diagnose
from robustsim.weather.models import Asymmetric, Weather, WeatherCVaR
from robustsim.weather.sources import SyntheticClimate, Temperatures
from robustsim.weather.synthetic import synthetic_temperatures
from tests.helpers import only, run
from tests.oracles import gulpinar_canakoglu as paper
from tests.oracles.shortfall import minimum_shortfall

SMALL = "data=synthetic_climate", "data.cities=4", "data.years=4"
DATES = np.arange("2010-01-01", "2014-01-01", dtype="datetime64[D]")


@functools.cache
def market(month, contracts=("hdd", "cdd")):
    return SyntheticClimate(cities=4, years=4, end=f"2019-{month:02}", contracts=contracts, min_price=25).load(Limits())


def solved(data, strategy):
    evidence, decider = whole_sample(data).evidence(strategy, 0), Decider(strategy)
    decisions = decider.decide(evidence)
    outlook = evidence.outlook
    contracts = [
        (i, name[-3:].lower(), price)
        for i, name, price in zip(outlook.contracts.station, evidence.assets, outlook.prices, strict=True)
    ]
    return decisions.only(), strategy.model.objective_value(decisions, 0) / 20, outlook, contracts, decider.tally


def temperatures():
    names, values = synthetic_temperatures(3, DATES, 0)
    return pd.DataFrame(values.round(1), pd.Index(DATES, name="date"), ["Alpha", "Beta", "Gamma"][: len(names)])


def from_file(frame, **keys):
    frame.to_csv("t.csv")
    return Temperatures(path="t.csv", **{"unit": "F", **keys}).load(Limits())


@settings(max_examples=30)
@given(
    st.integers(1, 12),
    st.sampled_from([0.02, 0.05, 0.14, 0.5, 2.76]),
    st.sampled_from([("hdd", "cdd"), ("hdd", "cdd", "cat")]),
    st.booleans(),
    st.booleans(),
)
def test_value_is_the_inner_minimum_and_the_general_paths_optimum(month, radius, kinds, asymmetric, capped):
    uncertainty = Asymmetric(radius=radius, forward=1.4, backward=0.8) if asymmetric else Ellipsoid(radius=radius)
    constraints = (Bounds(max_weight=0.4),) if capped else ()
    weights, value, outlook, contracts, tally = solved(
        market(month, kinds), Strategy(Weather(), uncertainty, constraints=constraints)
    )
    assert tally.counts["fast"] == 1
    deviations = (1.4, 0.8) if asymmetric else ()
    assert value == pytest.approx(
        paper.worst_profit(outlook.forecast, 65, contracts, weights, radius, *deviations), abs=2e-4
    )
    assert value == pytest.approx(
        solved(market(month, kinds), Strategy(Weather(), uncertainty, constraints=constraints, solver=Conic()))[1],
        abs=2e-4,
    )


@pytest.mark.parametrize("month", [3, 9, 12])
def test_equals_theorem_1_and_unit_deviations_are_symmetric(month):
    _, value, outlook, contracts, _ = solved(market(month), Strategy(Weather(), Ellipsoid(radius=0.05)))
    assert value == pytest.approx(paper.robust_optimum(outlook.forecast, 65, contracts, 0.05)[1], abs=1e-4)
    assert solved(market(month), Strategy(Weather(), Asymmetric(radius=0.05, forward=1, backward=1)))[
        1
    ] == pytest.approx(value)
    assert solved(market(month), Strategy(Weather(), Asymmetric(radius=0.05)))[1] < value + 1e-6


def test_radius_zero_is_the_deterministic_problem():
    _, value, outlook, contracts, _ = solved(market(4), Strategy(Weather(), Ellipsoid(radius=0)))
    days = outlook.forecast.expected - 65
    assert value == pytest.approx(
        max(np.maximum(days[i] * (1 if kind == "cdd" else -1), 0).sum() - price for i, kind, price in contracts)
    )


def test_a_large_radius_buys_the_cheapest_contract_and_says_so():
    weights, value, outlook, _, tally = solved(market(4), Strategy(Weather(), Ellipsoid(radius=2.76)))
    assert weights[outlook.prices.argmin()] == 1 and value == pytest.approx(-outlook.prices.min())
    assert "cheapest contract" in next(iter(tally.warnings))


def test_the_warning_is_given_only_when_the_worst_index_is_zero():
    warned = []
    for month, radius in itertools.product((1, 4, 7, 10), (0, 0.14, 0.83, 2.76)):
        weights, value, outlook, _, tally = solved(market(month), Strategy(Weather(), Ellipsoid(radius=radius)))
        warned.append(bool(tally.warnings))
        if tally.warnings:
            assert weights.argmax() == outlook.prices.argmin() and value == pytest.approx(-outlook.prices.min())
    assert any(warned) and not all(warned)


def contracts_held(*data):
    keys = "study.expanding=true", "data.contracts=[hdd,cdd]", "model=weather"
    results = run("experiment=gulpinar_canakoglu_backtest", *data, *keys)
    assert (results.summary["solves_fast"] == 12).all()
    return np.array([(results.table(name, "weights") > 1e-3).sum(axis=1).mean() for name in results.summary.index])


def test_in_season_contracts_are_spread_ever_wider_until_only_the_cheapest_is_left():
    held = contracts_held("data.years=4", "study.window=36")
    assert held[0] == 1 and np.all(np.diff(held[:6]) > 0) and held[6] > 4 and held[8] < 1.5


@pytest.mark.long
def test_that_pattern_on_the_real_cities(real_data):
    """The reference counts are rounded to one decimal, and are for a temperature model fitted from 2003."""
    keys = f"data.path={real_data}/temperature/us_cities_daily.csv.gz", "data.unit=F", "data.end=2013"
    held = contracts_held("data=temperatures", *keys, "data.start=2003", "study.window=120")
    np.testing.assert_allclose(held, [1, 3.2, 6.7, 9.2, 11.5, 12.8, 11.6, 4.2, 1], atol=0.05)


@pytest.mark.parametrize("window", [{"expanding": True}, {"window": 30}])
def test_simulated_paths_do_not_depend_on_the_chunks(window):
    study, data = MonteCarlo(paths=3, horizon=3, **window), market(6)
    strategies = [Strategy(Weather(), Ellipsoid(radius=radius)) for radius in (0.05, 0.5)]
    together = study.compute(data, strategies, range(3), 0)[1].values
    alone = [study.compute(pickle.loads(pickle.dumps(data)), strategies[1:], range(p, p + 1), 0)[0] for p in range(3)]
    np.testing.assert_array_equal(together, np.vstack([piece.values for piece in alone]))


def test_coverage_is_the_share_of_known_days_within_the_normal_interval():
    frame = temperatures()
    frame.iloc[::37, 0] = np.nan
    frame.iloc[5:1400:20, 1] += 40  # outliers, which the normal interval must be seen to miss
    outlook = from_file(frame).outlook(0, 48)
    table, climate = diagnose(outlook)["temperature_model"], outlook.climate
    for column, name in enumerate(frame):
        days = DATES.astype(int)
        angle = 2 * np.pi * days / 365.25
        regressors = np.column_stack([days**0, (days - days[-1]) / 365.25, np.cos(angle), np.sin(angle)])
        departure = frame[name] - regressors @ climate.season[column]
        error = departure - sum(climate.lags[column, lag] * departure.shift(lag + 1) for lag in range(3))
        scaled = (error / np.exp(regressors[:, [0, 2, 3]] @ climate.log_variance[column] / 2)).dropna().abs()
        expected = (scaled <= 1.959964).mean(), (scaled <= 2.575829).mean()
        assert tuple(table.loc[name, ["coverage_95", "coverage_99"]]) == pytest.approx(expected)
    assert table.loc["Beta", "coverage_99"] < 0.97


def test_nominal_and_cvar_models_on_futures_and_options():
    data = market(12, ("hdd", "hdd_call", "hdd_put"))
    scenarios = whole_sample(data).evidence(Strategy(WeatherCVaR()), 0).sample * 100_000
    assert Optimize().run(data, Strategy(Weather())).metrics["objective"] == pytest.approx(scenarios.mean(axis=0).max())
    target = 0.6 * scenarios.mean(axis=0).max()
    metrics = Optimize().run(data, Strategy(WeatherCVaR(target=target))).metrics
    expected = (
        1e5 * minimum_shortfall(scenarios / 1e5, 0.05, rows=[-scenarios.mean(axis=0) / 1e5], levels=[-target / 1e5])[1]
    )
    assert (metrics["objective"], metrics["solves_fast"]) == pytest.approx((expected, 1), rel=1e-6)
    assert metrics["mean_profit"] >= target - 1e-6
    parity = scenarios[:, 4:8] - scenarios[:, 8:] - scenarios[:, :4]
    np.testing.assert_allclose(parity.std(axis=0), 0, atol=1e-8)


def test_exact_expected_index_agrees_with_simulation():
    outlook = market(4, ("hdd", "cdd", "cat")).outlook(0, 40)
    points = outlook.draw(40_000, np.random.default_rng(0)) * 100_000 / 20 + outlook.prices
    assert np.all(
        np.abs(points.mean(axis=0) - outlook.contracts.expected_index(outlook.forecast, 65))
        < 4 * points.std(axis=0) / 200
    )


def test_settlement_on_the_users_prices_in_either_unit():
    frame = temperatures()
    months = pd.date_range("2012-01-01", periods=25, freq="MS", name="month")
    pd.DataFrame({"Alpha HDD": 500.0, "Beta CDD": 40.0, "Beta HDD": 5.0}, months).to_csv("prices.csv")
    data = from_file(frame, prices="prices.csv")
    returns = (
        pd.DataFrame(data.returns, pd.DatetimeIndex(data.dates), data.assets)
        .dropna(how="all")
        .dropna(axis=1, how="all")
    )
    assert list(returns) == ["Alpha HDD", "Beta CDD"]
    np.testing.assert_allclose(
        returns["Alpha HDD"], ((65 - frame["Alpha"]["2012":]).clip(0).resample("ME").sum() - 500) * 20 / 100_000
    )
    np.testing.assert_allclose(
        returns["Beta CDD"],
        ((frame["Beta"]["2012":] - 65).clip(0).resample("ME").sum() - 40) * 20 / 100_000,
        atol=1e-14,
    )

    celsius = from_file((frame - 32) / 1.8, unit="C", base=33 / 1.8, tick=36, min_price=10 / 1.8)
    np.testing.assert_allclose(celsius.returns, from_file(frame).returns, atol=1e-10)
    with pytest.raises(DataError, match=r"no daily mean on Earth\. Check data\.unit"):
        from_file(frame, unit="C")


def test_backtest_has_no_look_ahead_in_fit_or_prices():
    frame = temperatures()
    frame.iloc[[100, 101, 900, 1184], 0] = np.nan
    altered = frame.copy()
    altered["2013-04-01":] += 9
    keys = "data=temperatures", "data.path=t.csv", "data.unit=F", "study.window=30", "study.cost=0.001"
    sweep = (
        "model=weather,weather_cvar,equal_weight",
        "uncertainty=none,ellipsoid,asymmetric",
        "uncertainty.radius=0.03",
    )
    data, first = from_file(frame), run(*keys, *sweep)
    other, second = from_file(altered), run(*keys, *sweep)
    np.testing.assert_array_equal(data.prices[:40], other.prices[:40])
    assert "simulated" in " ".join(data.notes) and first.summary["status"].tolist() == ["ok"] * 5
    for name in first.summary.index:
        weights = first.table(name, "weights")
        assert weights[:"2013-03"].equals(second.table(name, "weights")[:"2013-03"])
        gross = np.nansum(weights.to_numpy() * data.returns[30:], axis=1)
        fees = 0.001 * np.nansum(weights.to_numpy() * data.prices[30:-1], axis=1) * 20 / 100_000
        np.testing.assert_allclose(first.table(name, "returns")["return"], gross - fees, atol=1e-12)
    assert not weights.equals(second.table(name, "weights"))


def test_diagnostics_and_the_cvar_frontier():
    results = run(*SMALL, "study=optimize", "model=weather")
    model = only(results, "temperature_model")
    assert model["coverage_95"].between(0.93, 0.97).all() and model["hottest_day"].between(185, 215).all()
    assert (model["mae"] < model["rmse"]).all() and only(results, "residual_autocorrelation").loc[
        "1":"3"
    ].abs().max().max() < 0.08
    true = only(run(*SMALL, "study=frontier", "study.samples=3", "model=weather_cvar"), "frontier").loc["true"]
    assert (
        true["mean"].round(12).is_monotonic_increasing
        and true["cvar"].round(12).is_monotonic_increasing
        and true["mean"].nunique() > 2
    )


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("model=weather uncertainty=ellipsoid data.contracts=[hdd,hdd_put]", "long futures only"),
        ("model=weather study.rebalance=3", "expire each month"),
        ("model=weather study.window=12", "needs 24"),
        ("model=weather_cvar scenarios=normal", "scenarios=temperatures"),
        ("model=weather study=bootstrap", "reads no sample"),
    ],
)
def test_senseless_combinations(keys, message):
    with pytest.raises(InputError, match=message):
        run(*SMALL, *keys.split())
    assert not Path("outputs").exists()


@pytest.mark.parametrize(("name", "unit"), [("us", "F"), ("europe", "C")])
def test_real_stations_with_their_gaps(real_data, name, unit):
    keys = (
        f"data.path={real_data}/temperature/{name}_cities_daily.csv.gz",
        f"data.unit={unit}",
        "data.start=2008",
        "data.end=2013",
    )
    summary = run(
        "data=temperatures",
        *keys,
        "model=weather",
        "uncertainty=ellipsoid",
        "uncertainty.radius=0.05",
        "study.window=60",
    ).summary
    assert summary[["status", "solves", "solves_fast"]].to_numpy().tolist() == [["ok", 12, 12]]
