"""Figures that set the runs of any study side by side."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from robustsim import plots
from robustsim.plots import Figure, figure, percent, trace
from robustsim.studies.reviews import labels
from robustsim.studies.reviews.base import Review
from robustsim.studies.reviews.history import by_asset

_MOST_BARS = 25
_SAME_WEIGHT = 1e-3
_ALONE = "Each interval is for its run alone. Among many runs, some will look good by chance."


def label_of(review: Review, metric: str) -> labels.Label:
    return labels.of_metric(metric, review.period)


def axis_of(review: Review, metric: str) -> dict[str, Any]:
    title = str(label_of(review, metric))
    return percent(title) if review.is_percent(metric) else plots.axis(title)


def error_bars(rows: pd.DataFrame, metric: str) -> dict[str, Any] | None:
    if f"{metric}_low" in rows and rows[f"{metric}_low"].notna().any():
        return plots.whiskers(rows[metric], rows[f"{metric}_low"], rows[f"{metric}_high"])
    if f"{metric}_se" in rows and rows[f"{metric}_se"].notna().any():
        return {"array": plots.plain(1.96 * rows[f"{metric}_se"]), "thickness": 1, "width": 2}
    return None


def standings(review: Review) -> Iterator[Figure]:
    """The best runs' edge, or the metric that ranks them. Without its errors it would only repeat the table."""
    ranked, metric = review.runs.summary, review.edge or review.headline[0]
    best = ranked.head(_MOST_BARS)
    if len(ranked) < 2 or metric not in ranked or not (errors := error_bars(best, metric)):
        return
    title = f"{label_of(review, metric).capitalised}, with {review.interval_name}"
    points = trace("", best[metric], best.index, mode="markers", marker={"size": 8})
    points["error_x"] = errors | {"thickness": 1.5, "width": 0}
    axis = axis_of(review, metric) | ({"rangemode": "tozero"} if review.edge else {})
    drawn = figure(plots.among_best(title, len(ranked), _MOST_BARS), axis, "", [points])
    yield plots.laid_out(drawn, **plots.listed(len(best))) | {"wide": True, "note": _ALONE}


def are_alike(weights: pd.DataFrame) -> bool:
    """Whether its rows, drawn as bars, would look the same."""
    return bool((weights.max() - weights.min()).max() < _SAME_WEIGHT)


def holdings(review: Review) -> Iterator[Figure]:
    names = review.runs.names[:_MOST_BARS]
    if len(names) < 2 or (first := review.weights(names[0])) is None:
        return
    table = pd.DataFrame([first, *map(review.weights, names[1:])]).fillna(0.0)
    if are_alike(table):
        return
    held = by_asset(table.columns.to_list(), table.to_numpy(float), table.abs().sum().to_numpy())
    bars = [trace(asset, own, names, type="bar", orientation="h", marker={"color": tint}) for asset, tint, own in held]
    some = f": the first {len(names)} of {len(review.runs):,}" * (len(names) < len(review.runs))
    if bars:
        drawn = figure(f"Weights of each run{some}", percent(review.weights_name), "", bars) | {"wide": True}
        yield plots.laid_out(drawn, barmode="relative", showlegend=True, **plots.listed(len(names) + 2))
