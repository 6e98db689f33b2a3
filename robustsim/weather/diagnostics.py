"""How well the temperature model fits."""

from collections.abc import Hashable, Mapping
from functools import lru_cache

import numpy as np
import pandas as pd
from scipy.linalg import toeplitz
from scipy.special import kolmogorov, ndtr, ndtri, stdtrit

from robustsim.arrays import Floats, Ints
from robustsim.simulate.noise_laws import build_extreme_value_transform, fit_hyperbolic, fit_student_dof
from robustsim.weather.climate import YEAR, Climate, season_regressors
from robustsim.weather.outlook import Outlook
from robustsim.weather.record import Record

_LAGS = 30
_AUTOCORRELATION_LAGS = np.array([*range(1, _LAGS + 1), *range(40, 741, 10)])  # two years show the seasons
_HISTOGRAM_BIN_COUNT = 30
_DETAILED_STATION_COUNT = 4
_STORED_DECIMALS = 5
_LEVELS = np.array([0.001, 0.003, 0.01, 0.03, *np.linspace(0.1, 0.9, 9), 0.97, 0.99, 0.997, 0.999]).round(3)


def diagnose(outlook: Outlook) -> dict[str, pd.DataFrame]:
    """Parameters and one-step errors by station; the residuals' autocorrelation; and their quantiles."""
    climate, standard = outlook.climate, outlook.climate.standardised
    level, trend, cosine, sine = climate.season.T
    volatility = climate.volatility(np.arange(365))
    columns = {
        "level": level,
        "trend_per_year": trend,
        "amplitude": np.hypot(cosine, sine),
        "hottest_day": np.arctan2(sine, cosine) / (2 * np.pi) % 1 * YEAR + 1,
        **{f"lag_{lag + 1}": values for lag, values in enumerate(climate.lags.T)},
        "volatility_min": volatility.min(axis=0),
        "volatility_max": volatility.max(axis=0),
        "skewness": np.nanmean(standard**3, axis=0),
        "kurtosis": np.nanmean(standard**4, axis=0),
        **dict(zip(("forward_deviation", "backward_deviation"), outlook.deviations, strict=True)),
        "mae": np.nanmean(np.abs(climate.errors), axis=0),
        "rmse": np.sqrt(np.nanmean(climate.errors**2, axis=0)),
    }
    for coverage in (95, 99):
        columns[f"coverage_{coverage}"] = np.sum(np.abs(standard) <= ndtri(0.5 + coverage / 200), axis=0) / np.sum(
            ~np.isnan(standard), axis=0
        )
    columns["normal_ks_pvalue"] = np.array([_compute_normal_ks_pvalue(residuals) for residuals in standard.T])
    lags, names = pd.RangeIndex(1, _LAGS + 1, name="lag"), list(climate.stations)
    products = _compute_autocorrelation(standard, lags.to_numpy())
    return {
        "temperature_model": pd.DataFrame(columns, pd.Index(names, name="station")),
        "residual_autocorrelation": pd.DataFrame(products, lags, names),
        "residual_quantiles": pd.DataFrame(
            np.nanquantile(standard, _LEVELS, axis=0), pd.Index(_LEVELS, name="probability"), names
        ),
    }


@lru_cache(maxsize=1)  # the runs of a sweep share one fit
def compute_stage_diagnostics(record: Record, climate: Climate) -> dict[str, pd.DataFrame]:
    """The temperatures before and after each stage of a `climate` that was fitted to the last days of `record`.

    `temperature_statistics` has every station. The other tables have the first `_DETAILED_STATION_COUNT`.
    """
    days = climate.last_day + 1 + np.arange(-len(climate.errors), 0)
    station_indices = [record.stations.index(station) for station in climate.stations]
    temperatures = record.temperatures[np.ix_(days - record.first_day, station_indices)]
    mean, deviation = np.nanmean(temperatures, axis=0), np.nanstd(temperatures, axis=0)
    statistics = {
        "mean": mean,
        "variance": np.nanvar(temperatures, axis=0, ddof=1),
        "skewness": np.nanmean(((temperatures - mean) / deviation) ** 3, axis=0),
        "kurtosis": np.nanmean(((temperatures - mean) / deviation) ** 4, axis=0),
    }
    stages = {
        "temperature": temperatures,
        "deseasonalised temperature": temperatures - season_regressors(days, climate.last_day) @ climate.season.T,
        "residual": climate.errors,
        "squared residual": climate.errors**2,
        "squared standardised residual": climate.standardised**2,
    }
    histograms, autocorrelations, quantiles = {}, {}, {}
    for index, station in enumerate(climate.stations[:_DETAILED_STATION_COUNT]):
        quantiles[station] = _compute_fitted_quantiles(climate.standardised[:, index])
        for stage, values in stages.items():
            autocorrelations[station, stage] = _compute_correlogram(values[:, index])
            if not stage.startswith("squared"):
                histograms[station, stage] = _compute_histogram(values[:, index])
    return {
        "temperature_statistics": pd.DataFrame(statistics, pd.Index(climate.stations, name="station")),
        "temperature_histograms": _concatenate_tables(histograms, ["station", "series"]),
        "temperature_autocorrelation": _concatenate_tables(autocorrelations, ["station", "series"]),
        "noise_quantiles": _concatenate_tables(quantiles, ["station"]),
    }


def _concatenate_tables[Key: Hashable](tables: Mapping[Key, pd.DataFrame], key_names: list[str]) -> pd.DataFrame:
    """Indexed by station alone. Every run stores the result, so it is rounded to `_STORED_DECIMALS`."""
    return pd.concat(tables, names=key_names).reset_index().set_index("station").round(_STORED_DECIMALS)


def _compute_autocorrelation(values: Floats, lags: Ints) -> Floats:
    """Of `values` with mean 0, along the first axis. NaN days are skipped, and a lag with no pair of days gives NaN."""
    is_observed, filled = ~np.isnan(values), np.nan_to_num(values)
    sums = np.array([np.sum(filled[lag:] * filled[:-lag], axis=0) for lag in lags])
    pair_counts = np.array([np.sum(is_observed[lag:] & is_observed[:-lag], axis=0) for lag in lags])
    return np.asarray(sums / np.where(pair_counts > 0, pair_counts, np.nan) / np.nanmean(values**2, axis=0))


def _compute_correlogram(values: Floats) -> pd.DataFrame:
    """By lag, up to half the series' length. Partial autocorrelations solve the Yule-Walker equations, to `_LAGS`."""
    lags = _AUTOCORRELATION_LAGS[len(values) // 2 >= _AUTOCORRELATION_LAGS]
    autocorrelation = _compute_autocorrelation(values - np.nanmean(values), lags)
    matrix, partial = toeplitz(np.append(1, autocorrelation[: _LAGS - 1])), np.full(len(lags), np.nan)
    for order in range(1, _LAGS + 1):
        partial[order - 1] = np.linalg.solve(matrix[:order, :order], autocorrelation[:order])[-1]
    columns = {"autocorrelation": autocorrelation, "partial_autocorrelation": partial}
    return pd.DataFrame(columns, pd.Index(lags, name="lag"))


def _compute_histogram(values: Floats) -> pd.DataFrame:
    densities, edges = np.histogram(values[~np.isnan(values)], _HISTOGRAM_BIN_COUNT, density=True)
    return pd.DataFrame({"density": densities}, pd.Index((edges[:-1] + edges[1:]) / 2, name="degrees"))


def _compute_fitted_quantiles(residuals: Floats) -> pd.DataFrame:
    """By probability: the quantile of the standardised `residuals`, and that of each distribution fitted to them."""
    observed = residuals[~np.isnan(residuals)]
    observed = (observed - observed.mean()) / observed.std()
    dof = fit_student_dof(observed)
    quantiles = {
        "observed": np.quantile(observed, _LEVELS),
        "normal": ndtri(_LEVELS),
        "student_t": stdtrit(dof, _LEVELS) * np.sqrt(1 - 2 / dof),
        "hyperbolic": fit_hyperbolic(observed, index=1.0).compute_quantiles(_LEVELS),
        "generalized_hyperbolic": fit_hyperbolic(observed).compute_quantiles(_LEVELS),
        "extreme_value": build_extreme_value_transform(float(np.mean(observed**3)))(-np.log(_LEVELS)),
    }
    return pd.DataFrame(quantiles, pd.Index(_LEVELS, name="probability"))


def _compute_normal_ks_pvalue(residuals: Floats) -> float:
    """Kolmogorov and Smirnov's asymptotic test. It is conservative, since the mean and the variance are fitted."""
    residuals = residuals[~np.isnan(residuals)]
    probabilities, count = ndtr(np.sort((residuals - residuals.mean()) / residuals.std())), len(residuals)
    distance = np.abs(probabilities - (np.arange(count) + 0.5) / count).max() + 0.5 / count
    return float(kolmogorov(np.sqrt(count) * distance))
