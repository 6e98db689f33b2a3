"""Figures of the temperature model's residuals."""

from collections.abc import Iterator

import pandas as pd
from scipy.special import ndtri

from robustsim import plots
from robustsim.plots import COLOURS, Figure, figure, line

_PLAIN_MEMORY = 0.25  # on an axis fitted to the data, noise would look like memory


def autocorrelation(table: pd.DataFrame) -> Iterator[Figure]:
    traces = [line(name, map(int, table.index), table[name]) for name in table.columns[: len(COLOURS)]]
    reach = max(1.1 * float(table.abs().to_numpy().max()), _PLAIN_MEMORY)
    axis = plots.axis("autocorrelation", range=plots.plain([-reach, reach]))
    yield figure(f"Temperature residuals: autocorrelation{_stations(table)}", "lag (days)", axis, traces)


def quantiles(table: pd.DataFrame) -> Iterator[Figure]:
    normal = ndtri(table.index.astype(float).to_numpy())
    traces = [line(name, normal, table[name]) for name in table.columns[: len(COLOURS)]]
    traces.append(plots.reference("normal", normal, normal))
    title = f"Temperature residuals: quantiles{_stations(table)}"
    yield figure(title, "normal quantile", "residual quantile (standard deviations)", traces)


def draw_histograms(table: pd.DataFrame) -> Iterator[Figure]:
    for (station, series), rows in table.groupby(["station", "series"], sort=False):
        bars = plots.trace(series, rows["degrees"], rows["density"], type="bar")
        chart = figure(f"Histogram of the {series}: {station}", "degrees", "density", [bars])
        yield chart | {"frame": "histogram", "choice": {"station": str(station), "series": series}}


def draw_correlograms(table: pd.DataFrame) -> Iterator[Figure]:
    for station, station_rows in table.groupby("station", sort=False):
        for column in ("autocorrelation", "partial_autocorrelation"):
            measure, groups = column.replace("_", " "), station_rows.dropna(subset=column).groupby("series", sort=False)
            traces = [line(series, rows["lag"], rows[column]) for series, rows in groups]
            chart = figure(f"Stages of the fit, {measure}: {station}", "lag (days)", measure, traces)
            yield chart | {"frame": column, "choice": {"station": str(station)}}


def draw_fitted_quantiles(table: pd.DataFrame) -> Iterator[Figure]:
    for station, rows in table.groupby("station", sort=False):
        observed, fitted = rows["observed"], rows.drop(columns=["probability", "observed"])
        traces = [line(name, values, observed, mode="lines+markers") for name, values in fitted.items()]
        traces.append(plots.reference("exact fit", observed, observed))
        axes = "fitted quantile", "residual quantile (standard deviations)"
        chart = figure(f"Residuals against fitted distributions: {station}", *axes, traces)
        yield chart | {"frame": "fitted quantiles", "choice": {"station": str(station)}}


def _stations(table: pd.DataFrame) -> str:
    return f", {len(COLOURS)} of {table.shape[1]} stations" if table.shape[1] > len(COLOURS) else ""
