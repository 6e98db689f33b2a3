"""Backtests that differ in their dates, measured again on those that they share."""

import numpy as np
import pandas as pd

from robustsim.arrays import Ints, slabs
from robustsim.metrics.performance import annual_return, performance
from robustsim.metrics.track_record import PAIRED, TrackRecord, tracking_error
from robustsim.stages import counting
from robustsim.studies.reviews.series import Backtests

_MOST_INTERVALS = 2000  # as many as the report lists


def remeasured(summary: pd.DataFrame, tested: Backtests, most_intervals: int = _MOST_INTERVALS) -> pd.DataFrame:
    """The summary with its metrics replaced. Intervals cost ten times the rest, so only the best runs get them."""
    stored = [{str(name): value for name, value in row.items()} for row in summary.to_dict("records")]
    survivors = np.flatnonzero([row.get("ruined") != 1 for row in stored])  # ruin counts whenever it came
    measured: dict[int, dict[str, float]] = {}
    if len(survivors) > most_intervals:
        solvent = np.minimum(tested.returns.min(axis=0), tested.benchmarks.min(axis=0)) > -1
        estimates = _estimates(summary, tested, survivors[solvent[survivors]])
        rest = estimates.sort_values("sharpe", ascending=False, kind="stable").iloc[most_intervals:]
        ends = (f"{name}_{end}" for name in rest for end in ("se", "low", "high"))
        blank = {name: np.nan for name in ends if name in summary}
        measured = {
            column: dict(zip(rest.columns, row, strict=True)) | blank for column, *row in rest.itertuples(name=None)
        }
    for column in counting(
        [each for each in survivors.tolist() if each not in measured], "Measuring on the shared dates"
    ):
        series = tested.returns[:, column], tested.benchmarks[:, column], tested.risk_free[:, column]
        measured[column] = TrackRecord(*series, stored[column]["periods_per_year"], stored[column]["tail"]).metrics()
    return pd.DataFrame([row | measured.get(column, {}) for column, row in enumerate(stored)], summary.index)


def _estimates(summary: pd.DataFrame, tested: Backtests, columns: Ints) -> pd.DataFrame:
    """`TrackRecord`'s metrics without their intervals, by column, where neither side is ruined."""
    pace, tails, parts = float(summary["periods_per_year"].iloc[0]), summary["tail"].to_numpy(float)[columns], []
    for tail in np.unique(tails):
        alike = columns[tails == tail]
        for part in counting(slabs(len(tested.dates), len(alike)), "Ranking on the shared dates"):
            own, rival, rate = (each.T[alike[part]] for each in (tested.returns, tested.benchmarks, tested.risk_free))
            metrics, other = performance(own, rival, rate, pace, tail), performance(rival, own, rate, pace, tail)
            other["sharpe"] = np.where((rival == rate).all(axis=-1), 0.0, other["sharpe"])  # cash counts as 0
            metrics |= {f"{name}_difference": metrics[name] - other[name] for name in PAIRED}
            metrics |= {"risk_free_rate": annual_return(rate, pace), "tracking_error": tracking_error(own, rival, pace)}
            parts.append(pd.DataFrame(metrics | {"ruined": np.zeros(len(own))}, alike[part]))
    return pd.concat(parts) if parts else pd.DataFrame(columns=["sharpe"])
