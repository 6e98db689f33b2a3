"""What backtests, real or simulated, paid and held: a table, figures, the break-even cost and capacity."""

import json
import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

from robustsim import plots
from robustsim.plots import Figure, figure, line, percent, thinned, trace
from robustsim.studies.reviews.base import Formats, Question, Table
from robustsim.studies.reviews.runs import Runs

KINDS = {"spread_cost": "spread", "impact_cost": "impact", "short_cost": "short fee", "loan_cost": "loan spread"}
_EXPOSURES = ("gross_exposure", "net_exposure", "cash")
_RETURNS = ("gross_annual_return", "annual_return")
_FORMATS = Formats(
    percent=(*_RETURNS, "annual_turnover", "tracking_error", *_EXPOSURES),
    fine_percent=(*KINDS, "break_even_cost"),
    ratios=("gross_sharpe", "sharpe"),
)
_GROSS = "Before costs means the same trades with nothing paid. Costs are fractions of wealth."
_BREAK_EVEN = (
    "The break-even cost is the one cost per unit traded at which a run's growth equals its benchmark's, with the "
    "trades of both, and all other costs, held as they were: 0 if it has no edge even then, and n/a if no cost "
    "removes the edge."
)
_FREE = "Nothing was paid, so every return here is before costs. study.cost=0.001 charges 10 basis points a trade."
NOTES_OF_SILENCE = ("End early", "Rows with no quote")
_MOST_BARS = 15
_MOST_LINES = 6
_MOST_DATES = 250
_ROUNDING = 1e-5


def questions(runs: Runs, summary: pd.DataFrame) -> Iterator[Question]:
    """None for runs of format 1, which did not record their costs."""
    if "annual_cost" in summary:
        answer = _FREE if (summary["annual_cost"] == 0).all() else ""
        drawn = [*_paid(summary), *_exposure(summary), *_capacity(runs)]
        yield Question("What did they pay and hold?", answer, drawn, [_table(summary)])


def _table(summary: pd.DataFrame) -> Table:
    paid = [kind for kind in KINDS if (summary[kind] > 0).any()]
    returns = [*_RETURNS, "gross_sharpe", "sharpe"] if paid else []
    plain = _is_invested(summary)
    columns = [*returns, *paid, "annual_turnover", "break_even_cost", "tracking_error"]
    columns = [name for name in (*columns, *(() if plain else _EXPOSURES)) if name in summary]
    notes = "Each run is on its own rows.", _GROSS * bool(paid), "Exposures are means." * (not plain), _BREAK_EVEN
    return Table("Costs and exposure", " ".join(filter(None, notes)), summary[columns], _FORMATS)


def break_even(runs: Runs) -> Iterator[str]:
    """Of the best run whose edge a cost can remove."""
    costs = runs.summary.reindex(columns=["break_even_cost"])["break_even_cost"]
    for run, cost in costs[costs > 0].head(1).items():
        benchmark = runs.get_benchmark_name(str(run))
        yield (
            f"On its own rows, with its trades held fixed, {run} would grow no faster than {benchmark} at a cost of "
            f"{1e4 * cost:,.1f} basis points per unit traded. That is a point estimate, and no test of the edge."
        )


def describe_break_even(runs: Runs, winner: str) -> str:
    """Return the break-even cost of the run that a verdict names. Empty if its stored format has none."""
    if "break_even_cost" not in runs.summary:
        return ""
    cost, benchmark = float(runs.summary["break_even_cost"][winner]), runs.get_benchmark_name(winner)
    if math.isnan(cost):
        is_recorded = runs.format_version(winner) > 1
        return f"It has no break-even cost: no cost removes its lead in growth over {benchmark}." * is_recorded
    if cost <= 0:
        return f"Its break-even cost is 0: even before costs it grows no faster than {benchmark}."
    return f"Its break-even cost against {benchmark} is {1e4 * cost:,.1f} basis points per unit traded."


def capacity(runs: Runs) -> str:
    """What a sweep over `study.capital` shows, for the best strategy that is not the benchmark itself."""
    families = [each for each in _by_capital(runs) if (each["sharpe_difference"].abs() > _ROUNDING).any()]
    if not families:
        return ""
    family = families[0]
    capitals, (least, most) = family["capital"].tolist(), family.iloc[[0, -1]].to_dict("records")
    benchmark = runs.get_benchmark_name(family.index[0])
    ahead = int(np.logical_and.accumulate((family["sharpe_difference"] > _ROUNDING).to_numpy()).sum())
    if ahead == 0:
        edge = f"is no higher than that of {benchmark} even at {capitals[0]:,.0f}"
    elif ahead == len(capitals):
        edge = f"is above that of {benchmark} at every capital tried"
    else:
        edge = f"is above that of {benchmark} up to {capitals[ahead - 1]:,.0f}, and not at {capitals[ahead]:,.0f}"
    return (
        f"Capacity: if {family.index[0]} starts with {capitals[-1]:,.0f} in place of {capitals[0]:,.0f}, impact costs "
        f"{most['impact_cost']:.2%} a year in place of {least['impact_cost']:.2%}, and it returns "
        f"{most['annual_return']:.2%} in place of {least['annual_return']:.2%}. Its Sharpe ratio {edge}. These are "
        "point estimates, under the given study.impact."
    )


def misaccounted(runs: Runs, halts: bool) -> str:
    """A caveat if some were stored in format 1, and met what it got wrong. `halts` is whether the data's can matter."""

    def affected(run: str) -> bool:
        study, limits = runs.configs[run]["study"], runs.configs[run]["constraints"]
        weighs_trades = limits.get("max_turnover") is not None or limits.get("trade_cost")
        silent = halts and any(note.startswith(NOTES_OF_SILENCE) for note in runs.data[run]["notes"])
        return bool(silent or (study.get("lag") and weighs_trades)) and runs.format_version(run) == 1

    if not any(map(affected, runs.names)):
        return ""
    return (
        "Runs here were stored by a release that mishandled assets with no quote, and turnover under study.lag, so "
        "their figures may be wrong. Run them again."
    )


def _is_invested(summary: pd.DataFrame) -> bool:
    """Whether every run was long and fully invested."""
    return not ((summary[["gross_exposure", "net_exposure"]] - 1).abs() > _ROUNDING).to_numpy().any()


def _by_run(title: str, unit: str, summary: pd.DataFrame, columns: Mapping[str, str], **style: Any) -> Figure:
    best = summary.head(_MOST_BARS)
    traces = [trace(name, best[column], best.index, **style) for column, name in columns.items()]
    drawn = figure(plots.among_best(title, len(summary), _MOST_BARS), percent(unit), "", traces)
    return plots.laid_out(drawn, showlegend=True, **plots.listed(len(best) + 1))


def _paid(summary: pd.DataFrame) -> Iterator[Figure]:
    if not (summary["annual_cost"] > 0).any():
        return
    summary = summary.reindex(columns=[*_RETURNS, *KINDS])
    returns, dots = dict(zip(_RETURNS, ("before costs", "after costs"), strict=True)), {"size": 8}
    yield _by_run("Return before and after costs", "return, a year", summary, returns, mode="markers", marker=dots)
    kinds = {kind: name for kind, name in KINDS.items() if summary[kind].any()}
    drawn = _by_run("Costs by kind", "share of wealth, a year", summary, kinds, type="bar", orientation="h")
    yield plots.laid_out(drawn, barmode="stack")


def _exposure(summary: pd.DataFrame) -> Iterator[Figure]:
    exposures = summary[["gross_exposure", "net_exposure"]]
    if (exposures.max() - exposures.min()).max() > _ROUNDING:  # or the table says it all
        gross, net = summary["gross_exposure"], summary["net_exposure"]
        sides = pd.DataFrame({"long": (net + gross) / 2, "short": (net - gross) / 2, "cash": summary["cash"]})
        held = {side: side for side in ("long", "short", "cash") if (sides[side].abs() > _ROUNDING).any()}
        drawn = _by_run("Mean exposure", "share of wealth", sides, held, type="bar", orientation="h")
        yield plots.laid_out(drawn, barmode="relative")


def _capacity(runs: Runs) -> Iterator[Figure]:
    if families := _by_capital(runs):
        lines = [
            line(each.index[0], each["capital"], each["annual_return"], mode="lines+markers")
            for each in families[:_MOST_LINES]
        ]
        title, capital = plots.among_best("Capacity", len(families), _MOST_LINES), "starting capital (log scale)"
        yield figure(title, plots.axis(capital, type="log"), percent("net return a year"), lines)


def over_time(accounts: pd.DataFrame, points: int = _MOST_DATES) -> Iterator[Figure]:
    rows, columns = thinned(len(accounts), points), dict(zip(accounts.columns, accounts.to_numpy().T, strict=True))
    dates = plots.plain(accounts.index[rows])
    paid = {name: columns[kind].cumsum()[rows] for kind, name in KINDS.items() if columns[kind].any()}
    if kinds := [line(name, dates, plots.plain(total, 4), stackgroup="all") for name, total in paid.items()]:
        drawn = figure("Costs so far", "date", percent("sum of each row's share of wealth"), kinds)
        yield plots.laid_out(drawn, showlegend=True)
    if not np.allclose([columns["gross_exposure"], columns["net_exposure"]], 1, rtol=0, atol=_ROUNDING):
        held = [line(name.replace("_", " "), dates, plots.rounded(columns[name][rows], 4)) for name in _EXPOSURES]
        yield figure("Exposure", "date", percent("share of wealth"), held)


def _by_capital(runs: Runs) -> list[pd.DataFrame]:
    """Families of runs that pay impact and differ in capital alone, the best first, each by rising capital."""

    def family(run: str) -> str:
        config = runs.configs[run]
        return json.dumps({**config, "study": {**config["study"], "capital": None}}, sort_keys=True)

    def capital(run: str) -> float:
        study = runs.configs[run]["study"]
        return float(study["capital"]) if study.get("impact") else math.nan

    if all(math.isnan(capital(run)) for run in runs.names):
        return []
    columns = ["sharpe_difference", "annual_return", "impact_cost"]
    tables = (
        each.summary.reindex(columns=columns).assign(capital=[capital(run) for run in each.names])
        for each in runs.split(family)
    )
    return [table.sort_values("capital") for table in tables if table["capital"].nunique() > 1]
