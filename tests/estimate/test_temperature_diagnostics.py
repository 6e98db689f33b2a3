"""The diagnostics of the temperature model, against SciPy, statsmodels and pandas."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from statsmodels.tsa.stattools import acf, pacf_yw

from robustsim.data.reader.options import Limits
from robustsim.report.figures import figures
from robustsim.simulate.noise_laws import Hyperbolic, build_extreme_value_transform
from robustsim.weather.diagnostics import compute_stage_diagnostics, diagnose
from robustsim.weather.record import Record
from robustsim.weather.sources import SyntheticClimate
from tests.helpers import only, run

PROBABILITIES = np.array([0.001, 0.03, 0.5, 0.9, 0.999])


@pytest.fixture(scope="module")
def market():
    return SyntheticClimate(cities=2, years=5).load(Limits())


def test_statistics_and_correlograms_match_scipy_and_statsmodels(market):
    outlook, station = market.outlook(0, market.rows), market.record.stations[1]
    tables = diagnose(outlook) | compute_stage_diagnostics(market.record, outlook.climate)
    temperatures = market.record.temperatures[3:, 1]  # the first three days have no residual
    expected = stats.describe(temperatures)
    assert tables["temperature_statistics"].loc[station].tolist() == pytest.approx(
        [expected.mean, expected.variance, expected.skewness, expected.kurtosis + 3]
    )
    correlograms = tables["temperature_autocorrelation"].loc[station].set_index("series")
    for series, values in (("temperature", temperatures), ("squared residual", outlook.climate.errors[:, 1] ** 2)):
        rows = correlograms.loc[series]
        np.testing.assert_allclose(rows["autocorrelation"], acf(values, True, 740)[rows["lag"]], atol=1e-5)
        np.testing.assert_allclose(rows["partial_autocorrelation"][:30], pacf_yw(values, 30)[1:], atol=1e-5)
    partial = correlograms.loc["deseasonalised temperature", "partial_autocorrelation"].to_numpy()
    assert partial[2] == pytest.approx(outlook.climate.lags[1, 2], abs=0.005)  # the last coefficient of an AR(3)
    histogram = tables["temperature_histograms"].loc[station].query("series == 'temperature'")
    assert np.average(histogram["degrees"], weights=histogram["density"]) == pytest.approx(expected.mean, abs=0.1)
    test = stats.kstest(stats.zscore(outlook.climate.standardised[:, 1]), "norm", method="asymp")
    assert tables["temperature_model"].loc[station, "normal_ks_pvalue"] == pytest.approx(test.pvalue)


@pytest.mark.parametrize(("index", "concentration", "tilt"), [(1, 2, -0.5), (-2, 0.5, 0.1), (3, 20, -2)])
def test_hyperbolic_quantiles_match_scipy(index, concentration, tilt):
    beta = tilt * np.sqrt(concentration)
    expected = stats.genhyperbolic(index, np.hypot(concentration, beta), beta)
    quantiles = Hyperbolic(index, concentration, tilt).compute_quantiles(PROBABILITIES)
    np.testing.assert_allclose(expected.cdf(expected.mean() + expected.std() * quantiles), PROBABILITIES, rtol=2e-3)


@pytest.mark.parametrize("shape", [-0.1, 0.5])
def test_extreme_value_quantiles_match_scipy(shape):
    expected = stats.genextreme(shape)
    quantiles = build_extreme_value_transform(float(expected.stats("s")))(-np.log(PROBABILITIES))
    np.testing.assert_allclose(expected.mean() + expected.std() * quantiles, expected.ppf(PROBABILITIES), rtol=1e-6)


def test_autocorrelation_is_nan_without_observed_pairs(market):
    temperatures = market.record.temperatures.copy()
    temperatures[:-720, 0] = np.nan
    record = Record(market.record.stations, market.record.first_month, temperatures)
    table = compute_stage_diagnostics(record, record.climate(0, market.rows))["temperature_autocorrelation"]
    rows = table.loc[record.stations[0]].query("series == 'temperature'")
    assert rows["autocorrelation"].isna().tolist() == (rows["lag"] >= 720).tolist()


def test_report_draws_stored_quantiles():
    results = run("data=synthetic_climate", "data.cities=1", "data.years=4", "study=optimize", "model=weather")
    table, run_figures = only(results, "noise_quantiles"), figures(results.folder, results.summary.index[0])
    traces = pd.DataFrame(run_figures[f"Residuals against fitted distributions: {table.index[0]}"]["data"])
    fitted = traces.set_index("name").loc["generalized_hyperbolic"]
    np.testing.assert_allclose([fitted["x"], fitted["y"]], table[["generalized_hyperbolic", "observed"]].T, atol=1e-5)
    errors = table.drop(columns="probability").sub(table["observed"], axis=0).abs().mean()
    assert errors["generalized_hyperbolic"] < errors["normal"]  # the synthetic noise is skewed
