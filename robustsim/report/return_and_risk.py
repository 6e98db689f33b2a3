"""Return against risk, across the runs of a sweep."""

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any

import numpy as np

from robustsim import plots
from robustsim.arrays import Floats
from robustsim.plots import MANY_COLOURS, Figure, Trace, figure, thinned, trace
from robustsim.report.across_runs import axis_of, label_of
from robustsim.report.families import Family, as_number, in_order
from robustsim.studies.reviews.base import Review

_MOST_IN_A_LEGEND = 25
_SAME_RETURN = 1e-8
_MOST_POINTS = 2000
_MOST_CURVES = 8
_MOST_FAMILIES = 40
_ALL = "(all)"  # in brackets, since a strategy may be called all
_TRADE_OFFS = ("model.min_return", "model.target", "model.tau", "model.aversion", "constraints.max_volatility")
_SYMBOLS = ("circle", "diamond", "square")
_SIDES = {
    f"{up} {across}": (x, y)
    for up, y in (("middle", 0), ("top", 1), ("bottom", -1))
    for across, x in (("right", 1), ("left", -1), ("center", 0))
    if x or y
}
Curve = tuple[str, list[int], dict[str, Any]]
"""A name, places in the ranking, and a style."""


def return_against_risk(review: Review, families: Sequence[Family]) -> Iterator[Figure]:
    """A point per run. Lines join the runs that differ in one key alone."""
    summary, reward = review.runs.summary, review.reward
    if reward is None or reward not in summary or len(summary) < 2:
        return
    if summary[reward].max() - summary[reward].min() < _SAME_RETURN:  # as under one target, which leaves no trade-off
        return
    tails_differ = "tail" in summary and summary["tail"].nunique() > 1
    rewards = [reward]
    if reward == "annual_return" and "mean_annual_return" in summary and summary["mean_annual_return"].notna().all():
        rewards.append("mean_annual_return")
    for runs, curves in {_ALL: _curves(families, len(summary)), **_family_by_family(families)}.items():
        for reward_metric, risk in product(rewards, review.risks):
            if risk in summary and not (tails_differ and risk.endswith("var")):
                yield _against_risk(review, reward_metric, risk, runs, curves)


def _against_risk(review: Review, reward: str, risk: str, runs: str, curves: Sequence[Curve]) -> Figure:
    summary, words = review.runs.summary, label_of(review, risk).words
    names = np.array([*plots.plain(summary.index), None])  # so that row -1 is a gap
    risks, rewards = (np.append(summary[metric].to_numpy(float), math.nan) for metric in (risk, reward))
    traces = [
        trace(name, risks[rows], rewards[rows], hovertext=names[rows].tolist(), hoverinfo="text+x+y", **style)
        for name, rows, style in curves
    ]
    traces += _benchmark(review, risk, reward)
    title = f"{label_of(review, reward).capitalised} against {words}" + f": {runs}" * (runs != _ALL)
    axes = (axis_of(review, metric) | {"zeroline": False} for metric in (risk, reward))
    note = f"{_MOST_POINTS:,} of the {len(summary):,} runs, from best to worst." * (len(summary) > _MOST_POINTS)
    drawn = figure(title, next(axes), next(axes), traces)
    if "text" in traces[0]:
        traces[0]["textposition"] = _clear_sides(risks[:-1], rewards[:-1], traces[0]["text"])
        drawn = plots.laid_out(drawn, height=600)
    choice = {"runs": runs, "return": label_of(review, reward).words, "risk": words}
    return drawn | {"note": note, "frame": "risk", "choice": choice}


def _family_by_family(families: Sequence[Family]) -> dict[str, list[Curve]]:
    """Where all the curves are too many to name: each family's, beside those of its model without a set."""
    if len(families) < 2 or sum(len(family.rows) for family in families) > _MOST_POINTS:
        return {}
    curves = {family: _along_trade_off(family) for family in families}
    views = {}
    for family in families if sum(map(len, curves.values())) > _MOST_CURVES else ():
        nominal = [each for each in families if each.options == {**family.options, "uncertainty": "none"}]
        drawn = [
            (", ".join(filter(None, (each.name, settings))), rows)
            for each in dict.fromkeys((family, *nominal[:1]))
            for settings, rows in curves[each].items()
        ]
        if 1 < len(drawn) <= _MOST_CURVES and len(curves[family]) < len(family.rows):
            views[family.name] = [(name, rows, _style(place, 0, True)) for place, (name, rows) in enumerate(drawn)]
    return dict(list(views.items())[:_MOST_FAMILIES])


def _curves(families: Sequence[Family], count: int) -> list[Curve]:
    """A trace per curve if there are few, or else per family, or else per option."""
    kept = thinned(count, _MOST_POINTS).tolist()
    if len(families) > _MOST_IN_A_LEGEND:
        return _by_option(families, kept, count)
    if len(families) == count > _MOST_CURVES:  # too many for a legend, and few enough to name in place
        named = {"mode": "markers+text", "text": plots.plain(each.name for each in families), "cliponaxis": False}
        return [("runs", kept, _style(0, count, False) | named)]
    by_family = [(family, _along_trade_off(family)) for family in families]
    traces = []
    if sum(len(curves) for _, curves in by_family) <= _MOST_CURVES and count <= _MOST_POINTS:
        for family, curves in by_family:
            for settings, rows in curves.items():
                name = ", ".join(filter(None, (family.name * (len(families) > 1), settings)))
                traces.append((name or family.name, rows, len(rows) > 1))
    elif len(families) == 1 and (keys := _numeric_keys(families[0])):
        return [(families[0].name, kept, _style(0, count, False) | _coloured(families[0], keys[:2][-1], kept))]
    else:
        shown = set(kept)
        for family, curves in by_family:
            joined = len(curves) <= _MOST_CURVES and len(curves) < len(family.rows) and count <= _MOST_POINTS
            rows = [row for curve in curves.values() for row in (*curve, -1) if row in shown or joined]
            traces += [(family.name, rows, joined)] if rows else []
    return [(name, rows, _style(place, count, joined)) for place, (name, rows, joined) in enumerate(traces)]


def _by_option(families: Sequence[Family], kept: list[int], count: int) -> list[Curve]:
    """For more families than a legend holds: by their sets, or their models if they have one set."""
    group = "uncertainty" if len({family.options["uncertainty"] for family in families}) > 1 else "model"
    names = {row: f"{group}={family.options[group]}" for family in families for row in family.rows.values()}
    rows: dict[str, list[int]] = {}
    for row in kept:
        rows.setdefault(names[row], []).append(row)
    return [(name, own, _style(place, count, False)) for place, (name, own) in enumerate(rows.items())]


def _style(place: int, count: int, joined: bool) -> dict[str, Any]:
    turn, colour = divmod(place, len(MANY_COLOURS))
    size = 9 if count <= 40 else 6 if count <= 200 else 4
    return {
        "mode": "lines+markers" if joined else "markers",
        "marker": {"color": MANY_COLOURS[colour], "symbol": _SYMBOLS[turn], "size": size},
        "line": {"color": MANY_COLOURS[colour], "width": 1.2},
    }


def _clear_sides(x: Floats, y: Floats, names: Sequence[str]) -> list[str]:
    """For each point in turn, the side on which its name covers the fewest points and earlier names, in pixels."""
    points = np.column_stack([x, y])
    with np.errstate(invalid="ignore", divide="ignore"):
        points = points / (np.fmax.reduce(points) - np.fmin.reduce(points)) * (1000, 430)
    centres, halves, sides = list(points), [np.array([4, 4])] * len(points), []
    for point, name in zip(points, names, strict=True):
        half = np.array([3.2 * len(name), 6])
        places = {side: point + np.multiply(step, half + 6) for side, step in _SIDES.items()}
        covered = {
            side: int((np.abs(np.array(centres) - place) < np.array(halves) + half).all(axis=1).sum())
            for side, place in places.items()
        }
        sides.append(min(covered, key=covered.__getitem__))
        centres.append(places[sides[-1]])
        halves.append(half)
    return sides


def _coloured(family: Family, key: str, rows: list[int]) -> dict[str, Any]:
    values = {row: as_number(point[family.keys.index(key)]) for point, row in family.rows.items()}
    bar = {"title": {"text": plots.inert(key), "side": "right"}, "thickness": 10, "outlinewidth": 0}
    colours = plots.plain(values[row] for row in rows)
    return {"marker": {"color": colours, "colorscale": "Viridis", "colorbar": bar, "size": 5}}


def _numeric_keys(family: Family) -> list[str]:
    """The one that trades return for risk comes first."""
    keys = [key for key in family.keys if all(math.isfinite(as_number(level)) for level in family.levels[key])]
    return sorted(set(keys) - {"seed"}, key=lambda key: (key not in _TRADE_OFFS, -len(family.levels[key]), key))


def _along_trade_off(family: Family) -> dict[str, list[int]]:
    """By the settings of the other keys: the rows, in the order of that key. Without one, each run stands alone."""
    keys, curves = _numeric_keys(family)[:1], {}
    for others, cells in sorted(family.slices(*keys).items(), key=lambda each: list(map(in_order, each[0]))):
        ordered = sorted(cells, key=lambda point: list(map(in_order, point)))
        curves[family.settings(others, *keys)] = [cells[point] for point in ordered]
    return curves


def _benchmark(review: Review, risk: str, reward: str) -> Iterator[Trace]:
    summary = review.runs.summary
    x, y = (summary[metric] - summary.get(f"{metric}_difference", math.nan) for metric in (risk, reward))
    if math.isfinite(x.iloc[0] + y.iloc[0]):
        name = (
            review.runs.benchmark if x.max() - x.min() + y.max() - y.min() < _SAME_RETURN else "benchmark of the best"
        )
        marker = {"symbol": "x-thin", "size": 12, "line": {"width": 2, "color": "black"}}
        yield trace(name, x.iloc[:1], y.iloc[:1], mode="markers", marker=marker)
