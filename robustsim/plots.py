"""Plotly figures as plain data, in Okabe and Ito's colour-blind-safe palette."""

import html
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
import pandas as pd

from robustsim.arrays import Floats, Ints

Figure = dict[str, Any]
"""A `title`, and Plotly's `data` and `layout`. The page also reads these, if they are there:

- `note`: a line under the title. `wide`: whether it takes a whole row.
- `frame` and `choice`: figures of one frame share a place, and menus pick one by its choice: {"metric": "CVaR"}.
- `overlay`: a name. A run's figure lends its first trace to the sweep's figure of that name, which lists the `runs`
  that its own first traces stand for.
"""
Trace = dict[str, Any]
Drawing = Callable[[pd.DataFrame], Iterator[Figure]]
"""Makes the figures of one stored table."""
COLOURS = ("#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00", "#F0E442", "#555555")
MANY_COLOURS = (*COLOURS[:6], "#332288", "#88CCAA", "#882255", "#DDCC77", "#555555", "#B08B6B")
"""For assets and families, of which there are often more than eight."""
OTHERS = "#C8CDD3"


class Plain(list[Any]):
    """Values that are ready for a figure, so that many traces can share them."""


def figure(title: str, x: str | dict[str, Any], y: str | dict[str, Any], traces: Iterable[Trace]) -> Figure:
    """An axis is its title, or what `axis` returns."""
    xaxis, yaxis = (axis(each) if isinstance(each, str) else each for each in (x, y))
    return {"title": title, "data": list(traces), "layout": {"xaxis": xaxis, "yaxis": yaxis, "colorway": COLOURS}}


def axis(title: str, **settings: Any) -> dict[str, Any]:
    return {"title": {"text": inert(title)}, "automargin": True, "exponentformat": "none", **settings}


def percent(title: str) -> dict[str, Any]:
    return axis(title, tickformat=".4~%")


def wealth_axis(wealth: Floats) -> dict[str, Any]:
    """On a log scale, unless some is lost altogether."""
    if not wealth.all():
        return axis("wealth per unit invested")
    ticks = {"dtick": "D2"} if 5 < wealth.max() / wealth.min() < 1e4 else {}  # 1, 2, 5, 10: all nine would collide
    return axis("wealth per unit invested (log scale)", type="log", minorloglabels="complete", **ticks)


def categories(title: str, **settings: Any) -> dict[str, Any]:
    return axis(title, type="category", **settings)


def listed(names: int) -> dict[str, Any]:
    """The layout of a figure with a row for each of so many names, the first on top."""
    return {"yaxis": categories("", autorange="reversed", dtick=1), "height": 110 + 24 * max(names, 3)}


def laid_out(drawn: Figure, **layout: Any) -> Figure:
    return drawn | {"layout": drawn["layout"] | layout}


def trace(name: Any, x: Iterable[Any], y: Iterable[Any], **settings: Any) -> Trace:
    return {"name": inert(name), "x": plain(x), "y": plain(y), **settings}


def line(name: Any, x: Iterable[Any], y: Iterable[Any], **settings: Any) -> Trace:
    return trace(name, x, y, **{"mode": "lines", **settings})


def reference(name: str, x: Iterable[Any], y: Iterable[Any]) -> Trace:
    return line(name, x, y, line={"color": "black", "dash": "dot", "width": 1.5})


def band(name: str, x: Sequence[Any], low: Iterable[float], high: Iterable[float], colour: str) -> Trace:
    outline = [*x, *x[::-1]], [*low, *list(high)[::-1]]
    return line(name, *outline, fill="toself", fillcolor=colour, opacity=0.2, line={"width": 0}, hoverinfo="skip")


def whiskers(value: pd.Series, low: pd.Series, high: pd.Series) -> dict[str, Any]:
    return {"array": plain(high - value), "arrayminus": plain(value - low), "thickness": 1, "width": 2}


def heat_map(title: str, table: pd.DataFrame, measure: str) -> Figure:
    """The axes take their titles from the table's."""
    cells = trace("", map(str, table.columns), map(str, table.index), type="heatmap", colorscale="Viridis")
    cells |= {"z": [plain(row) for row in table.to_numpy()], "hoverongaps": False}
    cells["colorbar"] = {"title": {"text": inert(measure), "side": "right"}, "thickness": 12}
    return figure(title, categories(str(table.columns.name)), categories(str(table.index.name)), [cells])


def for_plotly(drawn: Figure) -> dict[str, Any]:
    """As `plotly.graph_objects.Figure` takes it."""
    title = {"text": inert(drawn["title"]), "subtitle": {"text": inert(drawn.get("note", ""))}}
    return {"data": drawn["data"], "layout": drawn["layout"] | {"title": title}}


def boxes(title: str, x: str, quantiles: pd.DataFrame) -> Figure:
    """A box for each row, whose five columns are the quantiles at 5%, 25%, 50%, 75% and 95%."""
    keys = ("lowerfence", "q1", "median", "q3", "upperfence")
    drawn = {"name": "", "type": "box", "orientation": "h", "y": plain(quantiles.index)}
    drawn |= {key: plain(column) for key, (_, column) in zip(keys, quantiles.items(), strict=True)}
    return laid_out(figure(title, x, "", [drawn]), **listed(len(quantiles))) | {"wide": True}


@lru_cache(64)
def thinned(count: int, most: int) -> Ints:
    """Evenly spread positions, with the first and the last."""
    positions = np.unique(np.linspace(0, count - 1, min(count, most)).round().astype(np.int64))
    positions.setflags(write=False)
    return positions


def among_best(title: str, runs: int, shown: int) -> str:
    return title if runs <= shown else f"{title}: the best {shown} of {runs:,}"


def plain(values: Iterable[Any], digits: int = 6) -> Plain:
    """Numbers to so many significant digits, dates as text, and text made inert."""
    if isinstance(values, Plain):
        return values
    if isinstance(values, np.ndarray | pd.Series) and values.dtype == np.float64:
        return _finite(_significant(np.asarray(values), digits))
    return Plain(_plain(value, digits) for value in values)


def rounded(values: Floats, decimals: int) -> Plain:
    return _finite(values.round(decimals) + 0.0)


def inert(text: Any) -> str:
    """Plotly reads tags in labels."""
    return html.escape(str(text), quote=False)


def _significant(values: Floats, digits: int) -> Floats:
    with np.errstate(all="ignore"):
        decimals = np.clip(digits - 1 - np.floor(np.log10(np.abs(values))), -300, 300)
        scale = 10.0 ** np.abs(decimals)
        large, small = np.round(values / scale) * scale, np.round(values * scale) / scale
    return np.asarray(np.where(decimals < 0, large, small))


def _finite(values: Floats) -> Plain:
    finite = np.isfinite(values)
    return Plain(values.tolist() if finite.all() else np.where(finite, values.astype(object), np.array(None)))


def _plain(value: Any, digits: int) -> Any:
    if isinstance(value, pd.Timestamp):
        return f"{value:%Y-%m-%d %H:%M:%S}".removesuffix(" 00:00:00")
    if value is None or isinstance(value, str):
        return value and inert(value)
    return float(f"{value:.{digits}g}") if math.isfinite(value) else None
