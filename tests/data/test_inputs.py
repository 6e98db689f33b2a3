"""The user's forecasts, factors and membership, from the file to the weights."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from sklearn.linear_model import LinearRegression

import robustsim as rs
from robustsim.config.expansion import configure
from robustsim.simulate.resampling import stationary_indices
from robustsim.simulate.streams import Purpose, stream
from robustsim.sweep.bundle import moved_files, pack_inputs
from tests.helpers import load, only, run, saved, synthetic_returns

pytestmark = pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")
FACTORS = synthetic_returns(60, 2, seed=1).set_axis(["Market", "Size"], axis=1)
RETURNS = synthetic_returns(60, 4) + FACTORS.to_numpy() @ [[1, 0.8, 0.5, 1.2], [0.5, -0.5, 0, 0.2]]
FORECASTS = synthetic_returns(60, 4, seed=2) / 20
MEMBERSHIP = pd.DataFrame(1, RETURNS.index, RETURNS.columns).assign(B=[1] * 35 + [0] * 25, D=[0] * 40 + [1] * 20)
TABLES = {"forecasts": FORECASTS, "factors": FACTORS, "membership": MEMBERSHIP}
MODEL = rs.MeanVariance(tau=0.1)


def files(**tables):
    for name, table in tables.items():
        table.to_csv(f"{name}.csv")
    return *saved(RETURNS, "returns.csv"), *(f"data.{name}={name}.csv" for name in tables)


def given(estimate):
    return rs.CustomEstimator(target=estimate)


def by_forecast(returns):
    return FORECASTS.loc[returns.index[-1]], returns.cov()


def by_regression(returns, factors=FACTORS, rate=None):
    factors = factors.loc[returns.index]
    fit = LinearRegression().fit(factors, returns)
    covariance = fit.coef_ @ factors.cov().to_numpy() @ fit.coef_.T + np.diag((returns - fit.predict(factors)).var())
    return returns.mean() if rate is None else rate + fit.coef_ @ factors.mean().to_numpy(), covariance


def reads_all(returns, forecasts, factors, membership):
    assert all(each.index.equals(returns.index) for each in (forecasts, factors, membership))
    scores = np.exp(1e3 * forecasts.iloc[-1] + 10 * returns.mean() * factors.iloc[-1].sum()) * membership.sum()
    return scores / scores.sum()


@pytest.mark.parametrize("keys", [{}, {"lag": 2, "rebalance": 3}, {"expanding": True}])
@pytest.mark.parametrize(
    ("estimator", "plain"),
    [
        (rs.Forecast(), by_forecast),
        (rs.Regression(), by_regression),
        (rs.Regression(columns="Size", alphas=False), lambda returns: by_regression(returns, FACTORS[["Size"]], 0)),
    ],
)
def test_estimates_against_pandas_and_scikit_learn(estimator, plain, keys):
    shuffled = {"forecasts": FORECASTS.iloc[::-1, ::-1], "factors": FACTORS}
    found = rs.backtest(RETURNS, MODEL, estimator=estimator, window=48, **shuffled, **keys).weights
    np.testing.assert_allclose(
        found, rs.backtest(RETURNS, MODEL, estimator=given(plain), window=48, **keys).weights, atol=1e-7
    )


def test_means_without_alphas_start_from_the_riskless_rate_and_ignore_a_redundant_factor():
    factors = FACTORS.assign(Both=FACTORS.sum(axis=1))
    found = rs.optimize(RETURNS, MODEL, estimator=rs.Regression(alphas=False), factors=factors, risk_free=0.05)
    mean, covariance = by_regression(RETURNS, rate=1.05 ** (1 / 252) - 1)
    assert found.metrics["estimated_mean_return"] == pytest.approx(mean @ found.weights)
    assert found.metrics["estimated_volatility"] ** 2 == pytest.approx(found.weights @ covariance @ found.weights)


@pytest.mark.parametrize(
    ("name", "model", "keys"),
    [
        ("forecasts", MODEL, {"estimator": rs.Forecast()}),
        ("forecasts", MODEL, {"uncertainty": rs.WorstEstimate(estimators=["forecast"], periods=2)}),
        ("factors", MODEL, {"estimator": rs.Regression()}),
        ("membership", rs.EqualWeight(), {}),
        *((name, rs.Custom(target=reads_all), {}) for name in TABLES),
    ],
)
def test_the_future_changes_no_decision(name, model, keys):
    altered = TABLES[name].copy()
    altered.iloc[55:, -2] = 0 if name == "membership" else -0.02
    before, after = (
        rs.backtest(RETURNS, model, window=53, **keys, **(TABLES | {name: table})).weights.to_numpy()
        for table in (TABLES[name], altered)
    )
    np.testing.assert_array_equal(before[:3], after[:3])  # those of rows 52 to 54
    assert np.abs(before[3] - after[3]).max() > 1e-5


def test_only_members_are_held_and_the_benchmark_follows():
    changes = MEMBERSHIP.iloc[[0, 35, 40]].astype(float).mask(lambda table: table == table.shift())
    results = run(*files(membership=changes), "model=equal_weight", "study.window=20")
    expected = MEMBERSHIP.div(MEMBERSHIP.sum(axis=1), axis=0).iloc[19:-1]
    np.testing.assert_allclose(only(results, "weights"), expected)
    np.testing.assert_allclose(only(results, "benchmark")["return"], (expected.to_numpy() * RETURNS[20:]).sum(axis=1))
    last = rs.optimize(RETURNS, rs.EqualWeight(), membership=MEMBERSHIP == 1)
    np.testing.assert_allclose(last.weights, [1 / 3, 0, 1 / 3, 1 / 3])
    assert "B are not in membership on the last row" in last.warnings[-1]


def test_the_bootstrap_resamples_factors_with_their_rows():
    keys = "study=bootstrap", "study.replicates=2", "estimator=regression", "model.tau=0.1"
    found = only(run(*files(factors=FACTORS), *keys), "replicate_weights").iloc[0]
    rows = stationary_indices(60, (60,), 1, stream(0, Purpose.RESAMPLE, 1))
    resampled = given(lambda _: by_regression(RETURNS.iloc[rows]))
    np.testing.assert_allclose(found, rs.optimize(RETURNS, MODEL, estimator=resampled).weights, atol=1e-7)


def test_tables_enter_the_fingerprint_and_travel_with_a_job(monkeypatch):
    overrides, paths = files(**TABLES), {name: f"{name}.csv" for name in TABLES}
    (FORECASTS * 2).to_csv("other.csv")
    choices = [{}, *({name: path} for name, path in paths.items()), {"forecasts": "other.csv"}, paths]
    prints = [load("returns.csv", **keys).fingerprint() for keys in choices]
    assert len(set(prints)) == len(choices)
    pack_inputs(configure(overrides), folder := Path("packed").resolve())
    for path in paths.values():
        Path(path).unlink()
    for variable, value in moved_files(folder).items():
        monkeypatch.setenv(variable, value)
    assert load("returns.csv", **paths).fingerprint() == prints[-1]


def test_forecasts_in_percent():
    files(forecasts=100 * FORECASTS)
    history = load("returns.csv", forecasts="forecasts.csv", forecasts_options={"unit": "percent"})
    np.testing.assert_allclose(history.inputs["forecasts"].values, FORECASTS)


@pytest.mark.parametrize(
    ("forecasts", "message"),
    [
        (FORECASTS, None),
        (RETURNS.rolling(5).mean(), None),
        (RETURNS.shift(-1) / 10, "forecasts has a rank correlation of 1.00 with the return that it precedes"),
        (FORECASTS.assign(C=RETURNS["C"].shift(-1)), "forecasts for C has a rank correlation"),
        (RETURNS, "repeats each row's own return for A, B, C"),
        (FORECASTS * 252, "expected returns per row, as fractions"),
    ],
)
def test_doubtful_forecasts_draw_a_warning(forecasts, message):
    found = [each for each in rs.optimize(RETURNS, MODEL, forecasts=forecasts).warnings if "forecasts" in each]
    assert [message in each for each in found] == ([True] if message else [])


@pytest.mark.parametrize(
    ("tables", "keys", "message"),
    [
        ({}, "estimator=forecast", "estimator=forecast needs data.forecasts"),
        ({}, "estimator=regression", "needs data.factors"),
        ({}, "model=custom model.target=tests.data.test_inputs:reads_all", "parameter `factors`.* needs data.factors"),
        ({"forecasts": FORECASTS.iloc[:, :3]}, "", "no column for D"),
        ({"forecasts": FORECASTS[35:]}, "estimator=forecast", r"\(A\) has no value for 6 decisions, from 2015-02-11"),
        ({"forecasts": FORECASTS[:40]}, "estimator=forecast study=optimize", "no value for 1 decision"),
        ({"factors": FACTORS[5:]}, "estimator=regression", r"factors \(Market\) has no value for 5 rows"),
        ({"factors": FACTORS}, "estimator=regression estimator.columns=Value", "Value"),
        ({"factors": FACTORS}, "estimator=regression study.window=3", "needs 4 rows for 2 factors"),
        ({"membership": MEMBERSHIP * 0.5}, "", "is 0.5. Write 1"),
        ({"membership": MEMBERSHIP.replace(0, np.nan)}, "", "empty after a 1"),
        ({"membership": MEMBERSHIP[45:]}, "", "nothing can be held: an asset needs a 1 in data.membership"),
        ({"membership": MEMBERSHIP}, "constraints.max_weight=0.4", "when only 2 assets can be held"),
        (TABLES, "estimator=forecast study=bootstrap", "forecasts by date, and the samples of study=bootstrap"),
        (TABLES, "estimator=regression study=bootstrap study.resample=draws", "factors by date"),
        (TABLES, "estimator=regression study=frontier", "samples of study=frontier have no dates"),
        (TABLES, "uncertainty=worst_of uncertainty.estimators=[forecast] study=monte_carlo", "forecasts by date"),
        (TABLES, "model=custom model.target=tests.data.test_inputs:reads_all study=monte_carlo", "by date"),
    ],
)
def test_refusals(tables, keys, message):
    with pytest.raises(rs.InputError, match=message):
        run(*files(**tables), *keys.split())
