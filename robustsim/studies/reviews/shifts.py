"""Stress runs side by side, along each shift of the noise (Gülpınar and Çanakoğlu 2016, figures 2 to 8)."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import pandas as pd

from robustsim import plots
from robustsim.plots import COLOURS, MANY_COLOURS, Figure, Trace, figure, percent, thinned, trace
from robustsim.studies.reviews.base import Question
from robustsim.studies.reviews.runs import Runs


class _Shift(NamedTuple):
    column: str
    title: str


_SHIFTS = {
    "mean": _Shift("noise_mean", "mean of the noise (fitted: 0)"),
    "deviation": _Shift("noise_deviation", "standard deviation of the noise (fitted: 1)"),
    "skew": _Shift("noise_skew", "skewness of the noise"),
    "kurtosis": _Shift("noise_kurtosis", "kurtosis of the noise"),
    "law": _Shift("noise", "law of the noise"),
}
_MEASURES = {"mean": "mean return", "cvar": "CVaR"}
_ORDER = ("uncertainty", "radius"), ("model", "tau"), ("model", "min_return"), ("model", "target")
_MOST_KINDS = 8
_MOST_CROSSED = 24
_MAX_FRONTIER_POINTS = 40
Tables = Mapping[str, pd.DataFrame]


def questions(runs: Runs) -> Iterator[Question]:
    kinds = _kinds(runs, len(MANY_COLOURS))
    tables = {run: table for by_run in kinds.values() for run, table in by_run.items()}
    together = {"all": tables} if len(runs) <= len(COLOURS) else kinds
    if curves := [each for kind, own in together.items() for each in _curves(kind, own)]:
        yield Question("What does each shift do?", "The intervals are of simulation error alone.", curves)
    frontier_kinds = kinds if len(tables) == len(runs) else _kinds(runs, _MAX_FRONTIER_POINTS)
    if frontiers := [each for kind, own in frontier_kinds.items() for each in _frontiers(kind, own)]:
        answer = "Each line is the same portfolios under one shift, in the order of their radius or trade-off."
        yield Question("How does a shift move the frontier?", answer, frontiers)
    if crossed := [each for run in list(tables)[:_MOST_CROSSED] for each in _by_law(run, tables[run])]:
        answer = _law_in_words(runs.names[0], tables[runs.names[0]])
        yield Question("Does the law of the noise matter beside its moments?", answer, crossed)


def _kinds(runs: Runs, max_run_count: int) -> dict[str, Tables]:
    """The runs' tables, by model and set. A kind is thinned to `max_run_count` runs, from best to worst."""

    def kind(run: str) -> str:
        names = (runs.configs[run][group]["name"] for group in ("model", "uncertainty"))
        return ", ".join(name for name in names if name != "none")

    def place(run: str) -> list[float]:
        values = (runs.configs[run][group].get(key) for group, key in _ORDER)
        return [value if isinstance(value, int | float) else 0.0 for value in values]

    kinds: dict[str, Tables] = {}
    for group in runs.split(kind)[:_MOST_KINDS]:
        shown = sorted(group.summary.index[thinned(len(group), max_run_count)], key=place)
        some = f" ({len(shown)} of {len(group):,})" * (len(shown) < len(group))
        kinds[kind(shown[0]) + some] = {run: runs.table(run, "stress") for run in shown}
    return kinds


def _along(table: pd.DataFrame, shift: str) -> pd.DataFrame:
    """With the base case, if it differs from those rows in that shift alone."""
    if shift not in table.index:
        return table.iloc[:0]
    rows = table[table.index.isin([shift, "base" if shift in ("law", "mean", "deviation") else shift])]
    rows = rows.drop_duplicates(_SHIFTS[shift].column)
    return rows if shift == "law" else rows.sort_values(_SHIFTS[shift].column)


def _measured(name: str, rows: pd.DataFrame, shift: str, measure: str) -> Trace:
    errors = {"array": plots.plain(1.96 * rows[f"{measure}_se"]), "thickness": 1, "width": 2}
    mode = "markers" if shift == "law" else "lines+markers"
    return trace(name, rows[_SHIFTS[shift].column], rows[measure], error_y=errors, mode=mode)


def _curves(kind: str, tables: Tables) -> Iterator[Figure]:
    for shift, (_, title) in _SHIFTS.items():
        shifted = {run: rows for run, table in tables.items() if len(rows := _along(table, shift))}
        for measure, label in _MEASURES.items() if shifted else ():
            traces = [_measured(run, rows, shift, measure) for run, rows in shifted.items()]
            chart = figure(f"Stressed {label}, with 95% intervals", title, percent(label), traces)
            chart = plots.laid_out(chart, colorway=MANY_COLOURS, scattermode="group" if shift == "law" else "overlay")
            yield chart | {"frame": measure, "choice": {"runs": kind, "shift": shift}}


def _frontiers(kind: str, tables: Tables) -> Iterator[Figure]:
    for shift in ("mean", "deviation") if len(tables) > 2 else ():
        rows = pd.concat({run: _along(table, shift) for run, table in tables.items()}, names=["run"]).reset_index()
        traces = [
            trace(
                f"{shift} {level:g}",
                each["cvar"],
                each["mean"],
                mode="lines+markers",
                hovertext=plots.plain(each["run"]),
            )
            for level, each in rows.groupby(_SHIFTS[shift].column)
        ]
        if traces:
            chart = figure(
                f"Mean against CVaR as the noise's {shift} shifts", percent("CVaR"), percent("mean return"), traces
            )
            yield chart | {"frame": f"frontier {shift}", "choice": {"runs": kind}}


def _law_in_words(run: str, table: pd.DataFrame) -> str:
    cases = table[~table.index.isin(["skew", "kurtosis"])]
    by_law, by_moments = (
        (cases.groupby(keys)["cvar"].max() - cases.groupby(keys)["cvar"].min()).max()
        for keys in (["noise_mean", "noise_deviation"], ["noise"])
    )
    return (
        f"For {run}, the laws tried differ in CVaR by at most {by_law:.2%}, simulation error included. The "
        f"shifts of mean and deviation move it by up to {by_moments:.2%}."
    )


def _by_law(run: str, table: pd.DataFrame) -> Iterator[Figure]:
    for shift in ("mean", "deviation"):
        if f"law_and_{shift}" in table.index:
            rows = table[table.index.isin(["base", "law", shift, f"law_and_{shift}"])].sort_values(
                _SHIFTS[shift].column
            )
            for measure, label in _MEASURES.items():
                traces = [_measured(str(law), each, shift, measure) for law, each in rows.groupby("noise")]
                chart = figure(f"Stressed {label} under each law", _SHIFTS[shift].title, percent(label), traces)
                yield chart | {"frame": f"laws {measure}", "choice": {"run": run, "shift": shift}}
