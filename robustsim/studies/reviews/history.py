"""Figures of backtests through time."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

import numpy as np
import pandas as pd

from robustsim import plots
from robustsim.arrays import Floats, Ints
from robustsim.errors import counted
from robustsim.plots import MANY_COLOURS, Figure, Plain, figure, line, percent, rounded, thinned, trace
from robustsim.studies.reviews import costs
from robustsim.studies.reviews.base import Question
from robustsim.studies.reviews.numbers import read_numbers
from robustsim.studies.reviews.runs import Runs
from robustsim.studies.reviews.series import Backtests

_MOST_LINES = 4
_MOST_POINTS = 750
_FEWEST_POINTS = 80
_POINTS_FOR_ALL = 40_000
_POINTS_PER_DECISION = 3
_MOST_NARROW_BARS = 100
DUST = 5e-5
_DATE = re.compile(r"\d{4}-\d\d")


class Timeline:
    """Draws series of returns on these dates."""

    def __init__(self, dates: pd.Index, periods_per_year: float) -> None:
        self._dates, self._pace = plots.plain(dates), periods_per_year
        self._is_dated = all(isinstance(date, str) and _DATE.match(date) for date in self._dates)
        self._title = "date" if self._is_dated else "row"

    def figures(
        self, names: Sequence[str], returns: Floats, benchmarks: Floats, benchmark: str, points: int = _MOST_POINTS
    ) -> Iterator[Figure]:
        """A column of `returns` and of `benchmarks` per name. The first's benchmark is drawn beside them."""
        wealth, rivals = (_wealth(each) for each in (returns, benchmarks))
        both = np.column_stack([wealth, rivals[:, 0]])
        with np.errstate(divide="ignore", invalid="ignore"):  # nothing grows from no wealth
            drawn = [*self._levels(names, benchmark, both[1:], points), *self._rolling(names, wealth, rivals, points)]
            drawn += self._yearly(names, benchmark, both)
        for place, each in enumerate(drawn):
            yield each | {"overlay": each["title"], "runs": list(names), "wide": place > 1 and self._is_crowded(names)}

    def years_ahead(self, returns: Floats, benchmark: Floats) -> tuple[int, int]:
        """In how many calendar years the first returned more, and how many there are."""
        with np.errstate(divide="ignore", invalid="ignore"):
            own, rival = self._by_year(_wealth(np.column_stack([returns, benchmark]))).T
        return int(np.sum(own > rival + 1e-9)), len(own)

    def _levels(self, names: Sequence[str], benchmark: str, wealth: Floats, points: int) -> Iterator[Figure]:
        drawdown = wealth / np.maximum(np.maximum.accumulate(wealth), 1) - 1
        rows = np.union1d(thinned(len(wealth), points), drawdown.argmin(axis=0))  # thinning must spare the troughs
        fine, dates = points >= _MOST_POINTS, self._at(rows)
        reach = wealth.max() / wealth.min() - 1 if wealth.all() else 1.0
        grown = [plots.plain(column, 6 if fine else max(_decimals(reach) + 1, 3)) for column in wealth[rows].T]
        fallen = [rounded(column, 6 if fine else _decimals(drawdown)) for column in drawdown[rows].T]
        for title, columns, axis in (
            ("Wealth", grown, plots.wealth_axis(wealth)),
            ("Drawdown", fallen, percent("fall from the peak")),
        ):
            traces = [line(name, dates, column) for name, column in zip(names, columns, strict=False)]
            traces.append(plots.reference(benchmark, dates, columns[-1]))
            yield figure(title, self._title, axis, traces) | _some(len(rows), len(wealth), "rows")

    def _rolling(self, names: Sequence[str], wealth: Floats, rivals: Floats, points: int) -> Iterator[Figure]:
        count = len(self._dates)
        years = 3 if count >= 10 * self._pace else 1 if count >= 3 * self._pace else 0
        window = max(round(years * self._pace), 1) if years else count // 4
        if window < 1 or count - window < 2:
            return
        ends = window + thinned(count + 1 - window, points)
        own, rival = ((each[ends] / each[ends - window]) ** (1 / max(years, 1)) for each in (wealth, rivals))
        dates, decimals = self._at(ends - 1), 6 if points >= _MOST_POINTS else _decimals(own - rival)
        traces = [line(name, dates, rounded(gap, decimals)) for name, gap in zip(names, (own - rival).T, strict=True)]
        span = counted(years, "year").removeprefix("1 ") if years else counted(window, "row")
        axis = percent("difference in return" + ", a year" * bool(years))
        note = f"Over the {span} up to each {self._title}. Windows overlap, so a long swing is few observations."
        yield figure("Rolling return less the benchmark's", self._title, axis, traces) | {"note": note}

    def _yearly(self, names: Sequence[str], benchmark: str, wealth: Floats) -> Iterator[Figure]:
        years = Plain(self._years[0])
        if len(years) < 2:
            return
        *own, rival = (rounded(column, 4) for column in self._by_year(wealth).T)
        traces = [trace(name, years, column, type="bar") for name, column in zip(names, own, strict=True)]
        width = 550 if self._is_crowded(names) else 220
        mark = {"symbol": "line-ew", "size": min(1 + width // len(years), 30), "line": {"width": 2, "color": "black"}}
        traces.append(trace(benchmark, years, rival, mode="markers", marker=mark))
        axis = plots.axis("calendar year", tickformat="d", dtick=1 + len(years) // 12)
        note = f"The first row ends on {self._dates[0]} and the last on {self._dates[-1]}: those years may be partial."
        yield figure("Yearly returns", axis, percent("return"), traces) | {"note": note}

    def _is_crowded(self, names: Sequence[str]) -> bool:
        return len(names) * len(self._years[0]) > _MOST_NARROW_BARS

    def _by_year(self, wealth: Floats) -> Floats:
        levels = wealth[self._years[1]]
        return np.asarray(levels[1:] / levels[:-1] - 1)

    @cached_property
    def _years(self) -> tuple[list[int], Ints]:
        """The calendar years, and how many rows lie before each and after the last."""
        if not self._is_dated:
            return [], np.zeros(1, np.int64)
        years, starts = np.unique([int(date[:4]) for date in self._dates], return_index=True)
        return years.tolist(), np.append(starts, len(self._dates))

    def _at(self, rows: Ints) -> Plain:
        return Plain(map(self._dates.__getitem__, rows.tolist()))


class History:
    """The figures of a group of backtests, on the dates that they share."""

    def __init__(self, runs: Runs, tested: Backtests) -> None:
        self._runs, self._tested = runs, tested
        self._columns = {run: column for column, run in enumerate(tested.runs)}
        self._ruined = runs.summary["ruined"].to_numpy() > 0
        self._timeline = Timeline(tested.dates, float(runs.summary["periods_per_year"].iloc[0]))

    def questions(self) -> Iterator[Question]:
        if not len(self._tested.dates):
            return
        shown, sentences = self._representatives(), []
        first = self._tested.runs[shown[0]]
        benchmark = self._runs.get_benchmark_name(first)
        ahead, years = self._timeline.years_ahead(self._returns(shown[:1]), self._tested.benchmarks[:, shown[0]])
        if years > 1:
            sentences.append(f"{first} returned more than {benchmark} in {ahead} of {years} calendar years.")
        if len(shown) < len(self._runs):
            sentences.append(f"{len(shown)} of the {len(self._runs):,} runs are drawn at first, picked in hindsight.")
        yield Question("When did they gain and lose?", " ".join(sentences), list(self._through_time(shown)))

    def details(self, run: str, points: int = _MOST_POINTS) -> Iterator[Figure]:
        folder = self._runs.get_directory(run)
        weights, decisions = read_numbers(folder / "weights.csv", points // _POINTS_PER_DECISION)
        for drawn in weights_over_time(weights, 5 if points >= _MOST_POINTS else 3):
            yield drawn | _some(len(weights), decisions, "decisions")
        if len(self._tested.dates):
            yield from self._through_time([self._columns[run]], points)
        if (folder / "accounts.csv").exists():
            yield from costs.over_time(read_numbers(folder / "accounts.csv")[0], points // _POINTS_PER_DECISION)

    def sketch(self, run: str) -> Iterator[Figure]:
        return self.details(run, min(max(_POINTS_FOR_ALL // len(self._runs), _FEWEST_POINTS), _MOST_POINTS))

    def mean_weights(self, run: str) -> "pd.Series[float]":
        paths = (self._runs.get_directory(seed_run) / "weights.csv" for seed_run in self._runs.get_replicates(run))
        first, *others = (read_numbers(path)[0].mean() for path in paths)
        return sum(others, first) / (len(others) + 1)

    def _through_time(self, columns: list[int], points: int = _MOST_POINTS) -> Iterator[Figure]:
        names, benchmarks = [self._tested.runs[each] for each in columns], self._tested.benchmarks[:, columns]
        benchmark = self._runs.get_benchmark_name(names[0]).removeprefix("the ")
        benchmark += f", as for {names[0]}" * (not np.allclose(benchmarks, benchmarks[:, :1], 0, 1e-12))
        return self._timeline.figures(names, self._returns(columns), benchmarks, benchmark, points)

    def _returns(self, columns: list[int]) -> Floats:
        """A run that was ruined before the shared dates has nothing left on them."""
        returns = self._tested.returns[:, columns]
        returns[0, self._ruined[columns] & (returns > -1).all(axis=0)] = -1
        return returns

    def _representatives(self) -> list[int]:
        """The best run of each kind of strategy, then the worst and the median. The benchmark is drawn anyway."""
        tested, count = self._tested, len(self._runs)
        if count <= _MOST_LINES:
            return list(range(count))
        best: dict[tuple[str, ...], int] = {}
        labels = self._runs.summary.get("strategy", [""] * count)
        for column, (run, label) in enumerate(zip(tested.runs, labels, strict=True)):
            best.setdefault((str(label), *_options(self._runs.configs[run])), column)
        picks = list(dict.fromkeys((*best.values(), count - 1, count // 2)))
        rivals = [each for each in picks if not np.allclose(tested.returns[:, each], tested.benchmarks[:, each])]
        return sorted((rivals or picks)[:_MOST_LINES])


def weights_over_time(weights: pd.DataFrame, decimals: int = 5) -> Iterator[Figure]:
    """Long positions are stacked upward, and short ones downward."""
    rows = thinned(len(weights), _MOST_POINTS // _POINTS_PER_DECISION)
    labels, values, traces = weights.index.to_list(), weights.to_numpy()[rows], list[plots.Trace]()
    dates = plots.plain(labels[row] for row in rows.tolist())
    for side, held in (("long", np.maximum(values, 0)), ("short", np.minimum(values, 0))):
        for name, colour, column in by_asset(weights.columns.to_list(), held, np.abs(values).sum(axis=0)):
            area = {"mode": "lines", "stackgroup": side, "fillcolor": colour, "line": {"width": 0, "color": colour}}
            bars = {"type": "bar", "marker": {"color": colour, "line": {"width": 0}}}
            is_new = all(each["legendgroup"] != colour for each in traces)
            style = {"legendgroup": colour, "showlegend": is_new, **(area if len(rows) > _MOST_NARROW_BARS else bars)}
            traces.append(trace(name, dates, rounded(column, decimals), **style))
    drawn = figure("Weights over time", "date of the decision", percent("weight"), traces)
    yield plots.laid_out(drawn, barmode="relative", bargap=0, showlegend=True) | {"wide": True}


def by_asset(assets: Sequence[str], weights: Floats, sizes: Floats) -> Iterator[tuple[str, str, Floats]]:
    """A name, a colour and a column for each asset that is held. If there are many, the smallest are summed."""
    shown = np.sort(np.argsort(-sizes, kind="stable")[: len(MANY_COLOURS)])
    is_held = np.abs(weights).max(axis=0) > DUST
    for colour, column in zip(MANY_COLOURS, shown.tolist(), strict=False):
        if is_held[column]:
            yield assets[column], colour, weights[:, column]
    if np.abs(rest := np.delete(weights, shown, axis=1).sum(axis=1)).max() > DUST:
        yield counted(len(assets) - len(shown), "other"), plots.OTHERS, rest


def _wealth(returns: Floats) -> Floats:
    """From 1, before the first row."""
    return np.cumprod(np.vstack([np.ones(returns.shape[1]), 1 + returns]), axis=0)


def _decimals(values: Floats | float) -> int:
    """Enough for three digits of the largest."""
    largest = float(np.max(np.abs(values), initial=1e-6, where=np.isfinite(values)))
    return 2 - math.floor(math.log10(largest))


def _options(config: Mapping[str, Mapping[str, str]]) -> tuple[str, str]:
    return config["model"]["name"], config["uncertainty"]["name"]


def _some(shown: int, count: int, things: str) -> dict[str, str]:
    return {"note": f"Drawn at {shown:,} of the {count:,} {things}."} if shown < count else {}
