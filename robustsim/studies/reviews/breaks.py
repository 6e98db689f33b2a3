"""The figures of Mankaï and Guesmi (2014): what breaks cost, what was promised, and what followed."""

import json
from collections.abc import Iterator

import pandas as pd

from robustsim import plots
from robustsim.plots import COLOURS, Figure, categories, figure, line, percent, thinned, trace
from robustsim.studies.reviews.base import Formats, Question, Table
from robustsim.studies.reviews.runs import Runs

_MOST_RUNS = 200
_MOST_ASSETS = 40
_MAX_BUDGET_BARS = len(COLOURS) - 3
_BY_BREAKS = {
    "protection_level": ("Protection level", percent("protection level, return per row")),
    "induced_budget": ("Induced budget of uncertainty", plots.axis("ranges used by the worst scenario")),
}
_PROMISES = {
    "lower": "guarantee",
    "paper_lower": "the paper's predictive figure (no bound)",
    "paper_bertsimas_sim": "Bertsimas and Sim's, with ranges taken as known",
}
_RIVALS = {"protected": "this portfolio", "maximum_return": "highest estimated mean", "perfect_foresight": "foresight"}


def against_breaks(runs: Runs) -> Iterator[Question]:
    """A figure for each aversion, with a curve for each set of the other settings."""
    curves: dict[str, dict[str, dict[int, str]]] = {}
    for run in runs.names:
        if (config := runs.configs[run])["uncertainty"]["name"] == "breaks":
            others = json.dumps({**config, "uncertainty": {**config["uncertainty"], "breaks": None}}, sort_keys=True)
            aversion = f"{float(config['model']['aversion']):g}"
            curves.setdefault(aversion, {}).setdefault(others, {})[config["uncertainty"]["breaks"]] = run
    figures = []
    for aversion in sorted(curves, key=float, reverse=True):
        drawn = [dict(sorted(curve.items())) for curve in curves[aversion].values() if len(curve) > 1]
        named = sorted(_named(runs, drawn[: len(COLOURS)]).items())
        note = f"The {len(named)} of {len(drawn)} curves with the highest levels." * (len(named) < len(drawn))
        for metric, (title, axis) in _BY_BREAKS.items() if drawn else ():
            values = runs.summary[metric]
            traces = [line(name, list(each), values[list(each.values())], mode="lines+markers") for name, each in named]
            chart = figure(f"{title} at an aversion of {aversion}", plots.axis("breaks", dtick=1), axis, traces)
            extras = {"note": note, "frame": metric, "choice": {"aversion": aversion}}
            figures.append(plots.laid_out(chart, showlegend=True) | extras)
    if figures:
        answer = "With each break, one more asset may take its worst return from another date than the rest."
        yield Question("What does each break cost?", answer, figures)


def _named(runs: Runs, curves: list[dict[int, str]]) -> dict[str, dict[int, str]]:
    """By the cap on a weight if that tells them apart, or else by their first runs."""
    firsts = [next(iter(curve.values())) for curve in curves]
    caps = [runs.configs[run]["constraints"].get("max_weight") for run in firsts]
    names = [f"max_weight={cap:g}" if isinstance(cap, int | float) else "no cap" for cap in caps]
    return dict(zip(names if len(set(names)) == len(names) else firsts, curves, strict=True))


def promises(runs: Runs) -> Iterator[Question]:
    """For each horizon and period, at the first number of violations that the study allows."""
    if len(runs) < 2:
        return
    names = runs.summary.index[thinned(len(runs), _MOST_RUNS)]
    table = pd.concat({run: runs.table(run, "guarantees") for run in names}, names=["run"]).reset_index()
    table = table.drop_duplicates(["run", "period", "horizon"])
    table["set"] = [runs.configs[run]["uncertainty"]["name"] for run in table["run"]]
    figures = []
    groups = table.groupby(["set", "period", "horizon", "at_least"], sort=False)
    for (set_name, period, horizon, at_least), rows in groups:
        levels = runs.summary["protection_level"][rows["run"]]
        style = {"mode": "markers", "hovertext": plots.plain(rows["run"]), "marker": {"size": 5}}
        axis = percent("protection level, return per row")
        choice = {"set": set_name, "period": period, "rows ahead": f"{horizon:g}"}
        said = [trace(name, levels, rows[column], **style) for column, name in _PROMISES.items()]
        kept = [trace("", levels, 1 - rows["violation_rate"], **style)]
        charts = {
            "said": figure(
                f"The chance that {at_least:g} of {horizon:g} rows reach the level", axis, percent("probability"), said
            ),
            "kept": figure(
                f"Of the {horizon:g} rows that followed, those that did: {period}",
                axis,
                percent("share of the rows"),
                kept,
            ),
        }
        figures += [chart | {"frame": frame, "choice": choice} for frame, chart in charts.items()]
    answer = "Each point is a run. All runs met the same rows, so together they are one trial of the guarantees."
    answer += f" {len(names)} of the {len(runs):,} runs are drawn." * (len(names) < len(runs))
    yield Question("What was promised at each level, and what followed?", answer, figures)


def realised(cost: pd.DataFrame) -> Iterator[Figure]:
    """One run beside two that maximise a mean under the same constraints."""
    for period, rows in cost.groupby(level=0, sort=False):
        horizons = [f"{horizon:g}" for horizon in rows["horizon"]]
        bars = [trace(name, horizons, rows[f"{rival}_total"], type="bar") for rival, name in _RIVALS.items()]
        yield figure(f"The cost of protection: {period}", categories("rows held"), percent("total return"), bars)


def compare_realised_returns(runs: Runs) -> Iterator[Question]:
    """Figures 9 and 10: the run with the most breaks, beside the Bertsimas-Sim runs that share its other settings."""

    def serialize_shared_settings(run: str) -> str:
        return json.dumps({**runs.configs[run], "label": None, "uncertainty": None}, sort_keys=True)

    def select_runs(group: Runs, set_name: str, key: str) -> list[tuple[float, str]]:
        """The value of `uncertainty.<key>` and the name of each run with that set, in ascending order."""
        sets = {run: runs.configs[run]["uncertainty"] for run in group.names}
        return sorted((config[key], run) for run, config in sets.items() if config["name"] == set_name)

    figures = []
    for group in runs.split(serialize_shared_settings):
        breaks_runs, budget_runs = select_runs(group, "breaks", "breaks"), select_runs(group, "bertsimas_sim", "radius")
        if not (breaks_runs and budget_runs):
            continue
        break_count, breaks_run = breaks_runs[-1]
        displayed_runs = [budget_runs[index] for index in thinned(len(budget_runs), _MAX_BUDGET_BARS)]
        budget_costs = {radius: runs.table(run, "cost") for radius, run in displayed_runs}
        for period, costs in runs.table(breaks_run, "cost").groupby(level=0, sort=False):
            totals = {
                _RIVALS["perfect_foresight"]: costs["perfect_foresight_total"],
                _RIVALS["maximum_return"]: costs["maximum_return_total"],
                f"breaks={break_count:g}": costs["protected_total"],
            }
            for radius, table in budget_costs.items():
                totals[f"Bertsimas-Sim, radius={radius:g}"] = table["protected_total"][table.index == period]
            horizons = [f"{horizon:g}" for horizon in costs["horizon"]]
            bars = [trace(name, horizons, values, type="bar") for name, values in totals.items()]
            chart = figure(f"Realised returns by set: {period}", categories("rows held"), percent("total return"), bars)
            figures.append(chart | {"frame": "sets", "choice": {"run": breaks_run, "period": period}, "wide": True})
    if figures:
        answer = "The portfolios of one figure have the same constraints, and the protected ones the same aversion."
        yield Question("What did each set earn?", answer, figures[:_MOST_RUNS])


def data(runs: Runs) -> Iterator[Question]:
    run, figures = runs.names[0], []
    for level in (1, 5):
        shares = runs.table(run, f"tail_dependence_{level}pc").iloc[:_MOST_ASSETS, :_MOST_ASSETS]
        shares = shares.rename_axis(index="when this asset is in its tail", columns="this one is too")
        chart = plots.heat_map(f"Dependence in the lowest {level}% of the fitted rows", shares, "share of the rows")
        chart["data"][0] |= {"zmin": 0, "zmax": 1}
        figures.append(chart)
    formats = Formats(
        percent=("min", "max", "volatility"),
        fine_percent=("mean", "bayes_stein_mean"),
        ratios=("skewness", "excess_kurtosis", "jarque_bera", "p_value"),
    )
    note = "Per row. The p-value is Jarque and Bera's, for normal and independent rows."
    tables = [
        Table(f"Returns of the {period} rows", note, rows.drop(columns="period"), formats)
        for period, rows in runs.table(run, "statistics").groupby("period", sort=False)
    ]
    yield Question("How far do the assets crash together?", figures=figures, tables=tables)
