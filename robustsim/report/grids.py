"""What the swept keys change, family by family. Each point is one run: no runs are averaged."""

import itertools
import math
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

import numpy as np
import pandas as pd

from robustsim import plots
from robustsim.arrays import Floats, Ints
from robustsim.plots import Figure, figure, line, percent, thinned, trace
from robustsim.report.across_runs import are_alike, axis_of, error_bars, label_of
from robustsim.report.families import Family, as_number, in_order
from robustsim.studies.reviews import labels
from robustsim.studies.reviews.base import Review
from robustsim.studies.reviews.history import by_asset

_MOST_VIEWS = 48
_MOST_CURVES = 8
_MOST_POINTS = 200
_MOST_BARS = 12
_MOST_WRITTEN_CELLS = 80
_FLAT = 0.01
_FIRST_KEYS = ("uncertainty.radius", "uncertainty.breaks", "uncertainty.confidence", "model.min_return", "model.tau")
_DIVERGING = [[0, "#B8500A"], [0.5, "#FFFFFF"], [1, "#0072B2"]]
_SEQUENTIAL = [[0, "#F2F7FB"], [0.5, "#79B4D8"], [1, "#00507E"]]


class Grids:
    def __init__(self, review: Review, families: Sequence[Family]) -> None:
        self._review, self._families, self._summary = review, families, review.runs.summary
        self._names = review.runs.names
        shown = [name for name in review.ranking if not str(name).endswith("_se")]
        shown[1:1] = [review.edge] if review.edge in self._summary else []
        columns = {str(name): self._summary[name].to_numpy(float) for name in shown}
        self._metrics = {name: column for name, column in columns.items() if _varies(column)}
        self._labels = {name: label_of(review, name) for name in self._metrics}
        self._weights = cache(review.weights)
        self.left_out = 0
        """How many settings have no figure, for lack of room."""

    def curves(self) -> Iterator[Figure]:
        """Each metric against each key. A key of a model or a set means something else in another, so those part."""
        owners: dict[tuple[str, str], list[Family]] = {}
        for family in self._families:
            for key in family.keys:
                owners.setdefault((key, family.options.get(key.split(".")[0], "")), []).append(family)
        views = []
        for (key, owner), families in owners.items():
            if len(families) > 1 and sum(len(family.slices(key)) for family in families) > _MOST_CURVES:
                views += [(key, f"{key} of {family.name}", [family]) for family in families]
            else:
                views.append(
                    (key, f"{key} of {owner}" if sum(each == key for each, _ in owners) > 1 else key, families)
                )
        for view in self._capped(sorted(views, key=lambda each: _precedence(each[0], each[2][0]))):
            yield from self._against(*view)

    def heat_maps(self) -> Iterator[Figure]:
        """Each pair of a family's keys, with its other keys as in its best run."""
        pairs = [(family, pair) for family in self._families for pair in itertools.combinations(_keys(family), 2)]
        for family, (across, up) in self._capped(pairs):
            others, cells = next(iter(family.slices(up, across).items()))
            ys, xs = family.levels[up], family.levels[across]
            if len(cells) < max(3, len(xs) * len(ys) / 4):  # the keys move together, or most runs failed
                continue
            rows = np.array([[cells.get((y, x), -1) for x in xs] for y in ys])
            name = family.name + f": {across} by {up}" * (len(family.keys) > 2)
            note = _held(family.settings(others, up, across)) + "A blank has no result." * bool((rows < 0).any())
            for metric, column in self._metrics.items():
                label, values = self._labels[metric], np.where(rows < 0, np.nan, column[rows])
                if not _varies(values):  # the colours would show rounding
                    continue
                axes = (plots.categories(labels.of_key(key), showgrid=False) for key in (across, up))
                cells_drawn = self._cells(metric, xs, ys, values)
                drawn = figure(f"{label.capitalised} over the grid of {name}", next(axes), next(axes), [cells_drawn])
                yield drawn | {"note": note, "frame": "grid", "choice": {"family": name, "metric": label.words}}

    def weights(self) -> Iterator[Figure]:
        """Against each key of each family, with its other keys as in its best run."""
        if not any(family.keys for family in self._families) or self._weights(self._names[0]) is None:
            return
        views = [(family, key) for family in self._families for key in _keys(family)]
        for family, key in self._capped(views):
            others, cells = next(iter(family.slices(key).items()))
            levels = [level for level in family.levels[key] if (level,) in cells]
            shown = [levels[each] for each in thinned(len(levels), _MOST_BARS)]
            if len(shown) < 2:
                continue
            table = pd.DataFrame([self._weights(self._names[cells[level,]]) for level in shown]).fillna(0.0)
            if are_alike(table):
                continue
            held = by_asset(table.columns.to_list(), table.to_numpy(float), table.abs().sum().to_numpy())
            bars = [trace(name, shown, values, type="bar", marker={"color": colour}) for name, colour, values in held]
            axes = plots.categories(labels.of_key(key)), percent(self._review.weights_name)
            drawn = plots.laid_out(figure(f"Weights against {key}: {family.name}", *axes, bars), barmode="relative")
            note = _held(family.settings(others, key))
            note += f"{len(shown)} of the {len(levels)} values are drawn." * (len(shown) < len(levels))
            if bars:
                yield drawn | {"note": note, "frame": "weights", "choice": {"family": family.name, "key": key}}

    def _against(self, key: str, setting: str, families: Sequence[Family]) -> Iterator[Figure]:
        found = [(f, others, cells) for f in families for others, cells in f.slices(key).items() if len(cells) > 1]
        found.sort(key=lambda curve: min(curve[2].values()))
        shown = [found[each] for each in thinned(len(found), _MOST_CURVES)]
        shown.sort(key=lambda curve: (families.index(curve[0]), [in_order(level) for level in curve[1]]))
        levels = sorted({level for family in families for level in family.levels[key]}, key=in_order)
        axis, places = _key_axis(key, [levels[each] for each in thinned(len(levels), _MOST_POINTS)])
        curves = []
        for family, others, cells in shown:
            name = ", ".join(filter(None, (family.name * (len(self._families) > 1), family.settings(others, key))))
            if own := [level for level in family.levels[key] if level in places]:
                rows = np.array([cells.get((level,), -1) for level in own])
                curves.append((name or family.name, plots.plain(places[level] for level in own), rows))
        some = f"{len(shown)} of the {len(found):,} curves, from best to worst. " * (len(shown) < len(found))
        some += f"{len(places)} of the {len(levels):,} values are drawn. " * (len(places) < len(levels))
        mode = "markers" if axis.get("type") == "category" and len(curves) == 1 else "lines+markers"
        drawn_rows = np.array([row for *_, rows in curves for row in rows if row >= 0], dtype=int)
        for metric, column in sorted(self._metrics.items(), key=lambda each: self._is_flat(each[0], drawn_rows)):
            if not _varies(column[drawn_rows]):
                continue
            traces = [line(name, x, np.where(rows < 0, np.nan, column[rows]), mode=mode) for name, x, rows in curves]
            note = some
            if len(curves) == 1 and (errors := error_bars(self._summary.iloc[curves[0][2]], metric)):
                traces[0]["error_y"], note = errors, f"{some}With {self._review.interval_name}."
            label = self._labels[metric]
            drawn = figure(f"{label.capitalised} against {setting}", axis, axis_of(self._review, metric), traces)
            choice = {"key": setting, "metric": label.words}
            yield plots.laid_out(drawn, showlegend=True) | {"note": note, "frame": "curves", "choice": choice}

    def _is_flat(self, metric: str, rows: Ints) -> bool:
        """Whether it moves by too little to be what this key is swept for."""
        return not _varies(self._metrics[metric][rows], _FLAT)

    def _cells(self, metric: str, xs: list[str], ys: list[str], values: Floats) -> plots.Trace:
        pattern = self._review.formats.of(metric)
        cells = trace("", xs, ys, type="heatmap", hoverongaps=False, zhoverformat=pattern)
        cells["z"] = [plots.plain(row) for row in values]
        cells |= {"colorscale": _DIVERGING, "zmid": 0} if metric == self._review.edge else {"colorscale": _SEQUENTIAL}
        if values.size <= _MOST_WRITTEN_CELLS:
            written = [[self._review.readable(metric, v) * (not math.isnan(v)) for v in row] for row in values.tolist()]
            cells |= {"text": written, "texttemplate": "%{text}", "hoverinfo": "x+y+z", "xgap": 2, "ygap": 2}
        title = {"text": plots.inert(self._labels[metric]), "side": "right"}
        ticks = {"tickformat": ".4~%"} if self._review.is_percent(metric) else {}
        return cells | {"colorbar": {"title": title, "thickness": 10, "outlinewidth": 0, **ticks}}

    def _capped(self, views: list[Any]) -> list[Any]:
        self.left_out += max(len(views) - _MOST_VIEWS, 0)
        return views[:_MOST_VIEWS]


def _varies(values: Floats, share: float = 1e-7) -> bool:
    finite = values[np.isfinite(values)]
    return len(finite) > 1 and not np.allclose(finite, finite[0], rtol=share, atol=1e-12)


def _precedence(key: str, family: Family) -> tuple[bool, int, int]:
    """Two values make no curve, so such a key comes last."""
    levels = len(family.levels[key])
    return levels < 3, _FIRST_KEYS.index(key) if key in _FIRST_KEYS else len(_FIRST_KEYS), -levels


def _keys(family: Family) -> list[str]:
    return sorted(family.keys, key=lambda key: _precedence(key, family))


def _held(settings: str) -> str:
    return f"At {settings}, as in the family's best run. " if settings else ""


def _key_axis(key: str, levels: list[str]) -> tuple[dict[str, Any], dict[str, Any]]:
    """And where each level stands on it."""
    numbers, title = np.array([as_number(level) for level in levels]), labels.of_key(key)
    if key == "seed" or not np.isfinite(numbers).all():
        return plots.categories(title, categoryarray=plots.plain(levels)), {level: level for level in levels}
    is_geometric = numbers[0] > 0 and numbers[-1] > 30 * numbers[0] and np.median(numbers) < numbers[-1] / 5
    axis = plots.axis(f"{title}, log scale", type="log") if is_geometric else plots.axis(title, zeroline=False)
    return axis, dict(zip(levels, numbers.tolist(), strict=True))
