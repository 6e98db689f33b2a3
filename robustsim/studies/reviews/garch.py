"""How well the GARCH filter and the Pareto tails behind a copula's scenarios fit (Isaksson 2016, appendix D)."""

import math
from collections.abc import Iterator

import numpy as np
import pandas as pd
from scipy.special import ndtri

from robustsim import plots
from robustsim.arrays import Floats
from robustsim.errors import counted
from robustsim.estimate.tails import ParetoTail
from robustsim.metrics.selection import SIGNIFICANCE
from robustsim.plots import COLOURS, Figure, figure, line, thinned, trace
from robustsim.studies.reviews.base import Formats, Question, Table
from robustsim.studies.reviews.runs import Runs

_MOST_POINTS = 400
_EXTREMES = 25
_TITLES = {
    **{name + end: name + title for name in ("omega", "alpha", "beta") for end, title in (("", ""), ("_se", " s.e."))},
    "returns_clustering_pvalue": "p, returns",
    "residuals_clustering_pvalue": "p, residuals",
    **{f"{side}_{part}": f"{side} {part}" for side in ("lower", "upper") for part in ("threshold", "shape", "scale")},
}
_NOTE = (
    "The variance is omega, plus alpha times the last squared surprise, plus beta times the last variance. A fit with "
    "alpha or beta at 0, or their sum at 1, has no standard errors. Each p is Ljung and Box's, for no autocorrelation "
    "of the squares; heavy tails make it rough. The Pareto tails are of the standardised residuals, with shapes kept "
    "within ±0.5."
)


def questions(runs: Runs) -> Iterator[Question]:
    """Of the best run with a copula. The filter is fitted to the rows, so other estimators leave it the same."""
    copulas = (run for run in runs.names if "copula" in runs.configs[run]["scenarios"]["name"])
    run = next(copulas, None)
    if run is None or not (runs.get_directory(run) / "garch.csv").exists():
        return
    fits, residuals, squares = (runs.table(run, name) for name in ("garch", "garch_residuals", "garch_squares"))
    before, after = ((fits[f"{name}_clustering_pvalue"] < SIGNIFICANCE).sum() for name in ("returns", "residuals"))
    answer = (
        f"At the 5% level, volatility clusters in the returns of {before or 'none'} of {counted(len(fits), 'asset')}, "
        f"and after the GARCH filter in {after or 'none'}. These checks are in sample, for {run}."
    )
    answer += f" The figures are for the first {residuals.shape[1]} assets." * (residuals.shape[1] < len(fits))
    figures = []
    for asset in map(str, residuals):
        ordered = np.sort(residuals[asset].to_numpy())
        drawn = {
            "series": _series(residuals[asset]),
            "squares": _squares(squares[squares.index == asset], len(ordered)),
            "quantiles": _quantiles(ordered),
            "tails": _tails(ordered, {name: float(fits[name][asset]) for name in fits.columns}),
        }
        figures += [
            each | {"title": f"{each['title']}: {asset}", "frame": frame, "choice": {"asset": asset}}
            for frame, each in drawn.items()
        ]
    formats = Formats(ratios=tuple(_TITLES.values())[2:])
    table = Table(
        "GARCH(1,1) and its tails", _NOTE, fits.reindex(columns=list(_TITLES)).rename(columns=_TITLES), formats
    )
    yield Question("Does the copula's model of each asset fit?", answer, figures, [table])


def _series(residuals: "pd.Series[float]") -> Figure:
    """Thinning keeps the lowest and the highest of each stretch, which is all that a line so dense shows."""
    values = residuals.to_numpy()
    stretches = np.array_split(np.arange(len(values)), min(len(values), _MOST_POINTS))
    rows = np.unique([each[pick(values[each])] for each in stretches for pick in (np.argmin, np.argmax)])
    drawn = line("", residuals.index[rows], plots.plain(values[rows], 3), line={"width": 0.8})
    return figure("Standardised residuals", str(residuals.index.name), "standard deviations", [drawn])


def _squares(table: pd.DataFrame, rows: int) -> Figure:
    lags, margin = table["lag"].tolist(), 1.96 / math.sqrt(rows)
    traces = [trace(name, lags, table[name], type="bar") for name in ("returns", "residuals")]
    ends = [lags[0] - 0.5, lags[-1] + 0.5]
    traces.append(plots.reference("95% if independent", [*ends, None, *ends], [margin, margin, None, -margin, -margin]))
    return figure("Autocorrelation of the squares", "lag, rows", "autocorrelation", traces)


def _quantiles(ordered: Floats) -> Figure:
    count = len(ordered)
    ends = np.arange(min(_EXTREMES, count))
    kept = np.union1d(thinned(count, _MOST_POINTS // 4), [*ends, *(count - 1 - ends)])
    normal = ndtri((kept + 0.5) / count)
    traces = [
        trace("residuals", normal, ordered[kept], mode="markers", marker={"size": 4}),
        plots.reference("normal", normal[[0, -1]], normal[[0, -1]]),
    ]
    return figure("Residuals against the normal law", "normal quantile", "residual quantile", traces)


def _tails(ordered: Floats, fit: dict[str, float]) -> Figure:
    """On a log scale, where a misfit in the tail can be seen."""
    count, traces = round(fit["tail_share"] * len(ordered)), []
    ranks = np.unique(np.geomspace(1, count, 2 * _EXTREMES).round().astype(int))
    chances = (ranks - 0.5) / len(ordered)
    for colour, side, sign, seen in (COLOURS[5], "lower", -1, ordered), (COLOURS[0], "upper", 1, ordered[::-1]):
        excess = ParetoTail(fit[f"{side}_shape"], fit[f"{side}_scale"]).excess(chances / fit["tail_share"])
        traces += [
            trace(f"{side} tail", sign * seen[ranks - 1], chances, mode="markers", marker={"size": 5, "color": colour}),
            line(f"{side} fit", sign * fit[f"{side}_threshold"] + excess, chances, line={"color": colour}),
        ]
    chance = plots.axis("chance of a larger one, log scale", type="log", tickformat=".2~%", dtick=1)
    return figure("Tails and their Pareto fits", "size of the residual", chance, traces)
