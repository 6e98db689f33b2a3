"""Whether a result holds throughout: by period, in the benchmark's worst spells, and on other rebalancing days."""

import json
import math
from collections.abc import Iterator

import numpy as np
import pandas as pd

from robustsim import plots
from robustsim.arrays import Floats, by_columns
from robustsim.metrics.block_bootstrap import FEWEST_ROWS
from robustsim.metrics.performance import sharpe_ratio
from robustsim.metrics.spells import deepest_falls, equal_periods
from robustsim.plots import Figure, figure, trace
from robustsim.stages import counting
from robustsim.studies.reviews.base import Formats, Question, Table
from robustsim.studies.reviews.finding import Finding
from robustsim.studies.reviews.runs import Runs
from robustsim.studies.reviews.series import Backtests, span
from robustsim.studies.reviews.walk_forward import ruin_by_run
from robustsim.trading.timing import pace_of

_PERIODS = 5
_SPELLS = 3
_MOST_BARS = 5
_ROUNDING = 1e-5
_DAY_FORMATS = Formats(ratios=("lowest_sharpe", "median_sharpe", "highest_sharpe", "lowest_edge", "highest_edge"))


def by_period(runs: Runs, tested: Backtests) -> Finding:
    """The spells are those of the first run's benchmark."""
    stretches = [("period", rows) for rows in equal_periods(len(tested.dates), _PERIODS, FEWEST_ROWS)]
    stretches += [("spell", rows) for rows in deepest_falls(tested.benchmarks[:, 0], _SPELLS)]
    if not stretches:
        return Finding()
    ruin, to_annual = ruin_by_run(runs, tested), math.sqrt(runs.summary["periods_per_year"].iloc[0])
    parts = []
    for kind, rows in counting(stretches, "Measuring the periods"):
        (total, sharpe), (rival_total, rival_sharpe) = (
            _measured(table[rows], tested.risk_free[rows, 0]) for table in (tested.returns, tested.benchmarks)
        )
        columns = {
            "kind": kind,
            "first": tested.dates[rows.start],
            "last": tested.dates[rows.stop - 1],
            "total_return": np.where(ruin < rows.start, np.nan, total),
            "benchmark_total_return": rival_total,
            "sharpe": np.where(ruin < rows.stop, np.nan, sharpe) * to_annual,
            "benchmark_sharpe": rival_sharpe * to_annual,
        }
        parts.append((kind, span(tested.dates[rows]), pd.DataFrame(columns, pd.Index(tested.runs, name="run"))))

    is_shared = not np.ptp(tested.benchmarks, axis=1).any()
    benchmark = f"({runs.benchmark if is_shared else 'benchmark of the best'})"
    periods, spells = (
        _wide({dates: table for own, dates, table in parts if own == kind}, metric, benchmark)
        for kind, metric in (("period", "sharpe"), ("spell", "total_return"))
    )
    tables = []
    if not periods.empty:
        note = "Equal parts of the history. Each is too short to be a test."
        tables.append(Table("Sharpe ratio by period", note, periods, Formats(ratios=tuple(periods.columns))))
    if not spells.empty:
        note = "From peak to trough. They are picked by the benchmark's losses, which flatters any run that differs."
        tables.append(
            Table("Return in the benchmark's worst falls", note, spells, Formats(percent=tuple(spells.columns)))
        )
    measured = pd.concat([table for *_, table in parts])
    answer = " ".join((*_in_words(measured), *_day_advice(runs)))
    question = Question("Does the result hold throughout?", answer, list(_bars(periods, spells)), tables)
    return Finding(questions=(question,), files={"periods": measured})


def by_day(runs: Runs) -> Finding:
    """Of runs that differ only in the day on which they rebalance. Each set goes by the name of its best."""
    studies = (runs.configs[run]["study"] for run in runs.names)
    if len({(study["rebalance"], study.get("offset", 0)) for study in studies}) == 1:
        return Finding()
    summary = runs.summary[["sharpe", "sharpe_difference", "ruined"]].rename(columns={"sharpe_difference": "edge"})
    table = (
        summary.assign(run=summary.index, ahead=summary["edge"] > _ROUNDING)
        .groupby(np.array([_but_for_the_day(runs, run) for run in runs.names]), sort=False)
        .agg(
            run=("run", "first"),
            days=("run", "size"),
            days_ahead=("ahead", "sum"),
            days_ruined=("ruined", "sum"),
            lowest_sharpe=("sharpe", "min"),
            median_sharpe=("sharpe", "median"),
            highest_sharpe=("sharpe", "max"),
            lowest_edge=("edge", "min"),
            highest_edge=("edge", "max"),
        )
        .set_index("run")
        .query("days > 1")
    )
    if table.empty:
        return Finding()
    best, sentence = table.iloc[0], ""
    if math.isfinite(best["lowest_sharpe"]):
        benchmark = runs.get_benchmark_name(table.index[0])
        ruined = f", and it is ruined on {best['days_ruined']:.0f}" if best["days_ruined"] else ""
        sentence = (
            f"Over {best['days']:.0f} rebalancing days, the strategy of {table.index[0]} has a Sharpe ratio of "
            f"{best['lowest_sharpe']:z.2f} to {best['highest_sharpe']:z.2f}, above that of {benchmark} on "
            f"{best['days_ahead']:.0f}{ruined}."
        )
    note = (
        "Runs that differ only in the day, under the name of the best. The edge is the Sharpe ratio less that of the "
        "benchmark on the same days. A gap between two strategies that is smaller than this range may be the day's."
    )
    shown = Table("By rebalancing day", note, table, _DAY_FORMATS)
    return Finding(sentence, (Question("Does the rebalancing day matter?", sentence, tables=[shown]),), {"days": table})


def _measured(returns: Floats, risk_free: Floats) -> Floats:
    """Each column's total return, and its Sharpe ratio per row if there are rows enough."""

    def measure(part: Floats) -> Floats:
        total, enough = np.prod(1 + part, axis=0) - 1, len(part) >= FEWEST_ROWS
        return np.array([total, np.where((total > -1) & enough, sharpe_ratio(part.T, risk_free), np.nan)])

    shared = returns.strides[1] == 0  # as most benchmarks are
    return np.broadcast_to(by_columns(measure, returns[:, :1] if shared else returns), (2, returns.shape[1]))


def _wide(stretches: dict[str, pd.DataFrame], metric: str, benchmark: str) -> pd.DataFrame:
    """A column per stretch, with the benchmark above the runs."""
    if not stretches:
        return pd.DataFrame()
    columns = {dates: [own[f"benchmark_{metric}"].iloc[0], *own[metric]] for dates, own in stretches.items()}
    return pd.DataFrame(columns, next(iter(stretches.values())).index.insert(0, benchmark))


def _in_words(table: pd.DataFrame) -> Iterator[str]:
    """Of the best run that is not its own benchmark."""
    gaps = (table["total_return"] - table["benchmark_total_return"]).abs().groupby(level=0, sort=False).max()
    for run in gaps.index[gaps > _ROUNDING][:1]:
        claims = []
        for kind, metric, claim, noun in (
            ("period", "sharpe", "has a higher Sharpe ratio than its benchmark", "periods"),
            ("spell", "total_return", "did better than its benchmark", "worst falls"),
        ):
            own = table[(table.index == run) & (table["kind"] == kind)]
            if len(own) and own[f"benchmark_{metric}"].notna().all():
                ahead = int((own[metric] > own[f"benchmark_{metric}"] + _ROUNDING).sum())
                claims.append(f"{claim} in {ahead} of the {len(own)} {noun}")
        if claims:
            yield f"{run} {', and '.join(claims)}."


def _day_advice(runs: Runs) -> Iterator[str]:
    studies = [runs.configs[run]["study"] for run in runs.names]
    days = {(study["rebalance"], study.get("offset", 0)) for study in studies}
    if len(days) == 1 and studies[0]["rebalance"] not in (1, "daily", "never"):
        yield "All runs rebalance on the same days. Sweep study.offset to see how much that matters."


def _bars(periods: pd.DataFrame, spells: pd.DataFrame) -> Iterator[Figure]:
    for table, title, scale in (
        (periods, "Sharpe ratio by period", plots.axis("Sharpe ratio")),
        (spells, "The benchmark's worst falls", plots.percent("return from peak to trough")),
    ):
        if not table.empty:
            bars = [trace(run, table.columns, row, type="bar") for run, row in table[1 : _MOST_BARS + 1].iterrows()]
            benchmark = str(table.index[0]).strip("()")
            bars.append(trace(benchmark, table.columns, table.iloc[0], type="bar", marker={"color": "grey"}))
            heading = plots.among_best(title, len(table) - 1, _MOST_BARS)
            yield figure(heading, plots.categories("dates"), scale, bars) | {"wide": True}


def _but_for_the_day(runs: Runs, run: str) -> str:
    config = runs.configs[run]
    study = {**config["study"], "rebalance": pace_of(config["study"]["rebalance"]), "offset": 0}
    return json.dumps({**config, "study": study, "label": None}, sort_keys=True)
