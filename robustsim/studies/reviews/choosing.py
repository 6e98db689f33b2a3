"""Which run to hold now, and whether choosing that way has ever worked: over all runs, and within each strategy."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import combinations
from typing import Any

import numpy as np
import pandas as pd

from robustsim import plots
from robustsim.arrays import Floats, Ints
from robustsim.errors import counted, listing
from robustsim.metrics.block_bootstrap import FEWEST_ROWS
from robustsim.metrics.performance import annual_return, deviation, max_drawdown, sharpe_ratio
from robustsim.plots import Figure, figure, line, thinned
from robustsim.stages import counting
from robustsim.studies.reviews import pairs
from robustsim.studies.reviews.base import Formats, Question, Table
from robustsim.studies.reviews.finding import Finding
from robustsim.studies.reviews.pairs import Pairing, clear_signs
from robustsim.studies.reviews.runs import Runs
from robustsim.studies.reviews.series import Backtests, span
from robustsim.studies.reviews.switching import Books, MissingReturnsError
from robustsim.studies.reviews.walk_forward import Record, Tuned, WalkForward

ALL = "(all)"
_MOST_PAIRED = 12
_MOST_POINTS = 600
_SMALLEST_WEIGHT = 5e-5
_GIVEN_TERMS = ("cost", "impact", "capital")
_FORMATS = Formats(
    percent=("annual_return", "annual_volatility", "max_drawdown", "weight", "drifted"),
    fine_percent=("switching_cost",),
    ratios=("sharpe", "benchmark_sharpe", "sharpe_difference", "shortfall"),
)
_RULES_NOTE = (
    "The selection starts from cash and pays for each switch: its switching cost is what that took a year, beyond the "
    "runs' own trades. The blend gives each run an equal share on every row, and neither nets their trades nor pays "
    "to even the shares. Short of hindsight is the Sharpe ratio of the best run, less this one. Small figures are "
    "95% intervals of the difference from the benchmark. The selection's run is the one that it picks now."
)


def find(runs: Runs, tested: Backtests) -> Finding:
    books = Books(runs.unpooled or runs, tested)
    try:
        finding = _evaluate_selection(runs, tested, books)
    except MissingReturnsError as error:
        return _nothing(f"Choosing among the runs was not tested: {error}." if len(runs) > 1 else "")
    switches = books.get_switches()
    return replace(finding, files={**finding.files, "switches": switches}) if len(switches) else finding


def _evaluate_selection(runs: Runs, tested: Backtests, books: Books) -> Finding:
    walk = WalkForward(runs, tested, books)
    if (whole := walk.tune(np.arange(len(runs)))) is None:
        cause = (
            "all runs were ruined before the first choice"
            if len(walk.dates)
            else f"the first choice needs {counted(walk.warm_up + walk.lag, 'row')}, and none is left after them"
        )
        return _nothing(
            f"Choosing among the runs was not tested: {cause}." if len(set(tested.first_copies)) > 1 else ""
        )

    families = counting(_families(runs, tested).items(), "Choosing on past rows")
    within = {name: tuned for name, columns in families if (tuned := walk.tune(columns))}
    rules = pd.concat([_rules(runs, walk, each) for each in ({ALL: whole}, within) if each])
    files = {
        "selection": pd.DataFrame({"run": whole.held, "return": whole.selection.returns}, walk.dates),
        "tuning": rules,
    }
    today = {name: tuned.today for name, tuned in {ALL: whole, **within}.items() if tuned.today}
    if today:
        held = (_get_portfolio(runs, books, run).assign(strategy=name) for name, run in today.items())
        files["choice"] = pd.concat(held)
    if whole.runs == 1:
        return Finding(files=files)

    overall = rules.loc[[ALL]].set_index("rule")
    figures = _figures(overall)
    outcome = _outcome(runs, walk, figures)
    answer = " ".join((outcome, *_caveats(runs, walk)))
    table = Table("Ways to use the runs", _RULES_NOTE, overall.drop(columns="runs"), _FORMATS)
    questions = [Question("Would choosing on the past have worked?", answer, list(_drawn(walk, whole)), [table])]
    if whole.today:
        questions.append(_today(files["choice"].query("strategy == @ALL"), books))
        outcome += f" It now picks {whole.today} (weights in choice.csv)."
    elif whole.is_rate_dependent:
        outcome += " Its next choice depends on data.risk_free, which is not set."
    if len(within) > 1 and len(walk.dates) >= FEWEST_ROWS:
        files["tuned_pairs"] = _pairs(runs, walk, within, rules)
        questions.append(_between_families(rules.drop(index=ALL), files["tuned_pairs"]))
    statistics = {name: value for name, value in figures.items() if math.isfinite(value)}
    return Finding(outcome, tuple(questions), files, statistics, leads=True)


def _get_portfolio(runs: Runs, books: Books, run: str) -> pd.DataFrame:
    """Return the last weights of `run`, averaged over its seeds."""
    portfolios = [books.portfolio(replicate) for replicate in runs.get_replicates(run)]
    means = {name: np.mean([table[name] for table in portfolios], axis=0) for name in ("weight", "drifted")}
    return portfolios[0].assign(run=run, **means)


def _nothing(sentence: str) -> Finding:
    no_rows = pd.DataFrame(columns=["run", "return"], index=pd.Index([], dtype=str, name="date"))
    return Finding(sentence, files={"selection": no_rows}, leads=True)


def _families(runs: Runs, tested: Backtests) -> dict[str, Ints]:
    """The columns of each named strategy, or of each model and set. None unless there are two, and one has a choice."""
    members: dict[str, list[int]] = {}
    for column, run in enumerate(runs.names):
        config = runs.configs[run]
        unnamed = f"{config['model']['name']}_{config['uncertainty']['name']}".removesuffix("_none")
        members.setdefault(config.get("label") or unnamed, []).append(column)
    distinct: dict[frozenset[int], str] = {}  # a strategy that repeats another's runs is no further comparison
    for name in sorted(members):
        distinct.setdefault(frozenset(tested.first_copies[members[name]].tolist()), name)
    if len(distinct) < 2 or max(map(len, distinct)) < 2:
        return {}
    names = set(distinct.values())
    return {name: np.array(columns) for name, columns in members.items() if name in names}


def _rules(runs: Runs, walk: WalkForward, tuned: Mapping[str, Tuned]) -> pd.DataFrame:
    """A row per strategy and rule. The best in hindsight was picked by these very rows, so it has no interval."""
    pairing, rows = Pairing.of(runs, walk.risk_free, len(tuned)), []
    pace = pairing.periods_per_year
    for name, own in tuned.items():
        records = {"selection": own.selection, "blend": own.blend}
        records |= {"hindsight": own.hindsight} if own.hindsight else {}
        returns, benchmarks = (np.array(each) for each in zip(*map(_series, records.values()), strict=True))
        sharpe, edges = _sharpe(returns, pairing), pairing.sharpe(returns.T, benchmarks.T, "sharpe_difference")
        edges["sharpe_difference_low"][2:] = edges["sharpe_difference_high"][2:] = np.nan
        columns: dict[str, Any] = {
            "rule": list(records),
            "runs": own.runs,
            "run": [own.today or "", "", own.best][: len(records)],
            "sharpe": sharpe,
            "benchmark_sharpe": _sharpe(benchmarks, pairing),
            **edges,
            "shortfall": sharpe[2] - sharpe if own.hindsight else np.nan,
            "annual_return": annual_return(returns, pace),
            "annual_volatility": np.where(returns.min(axis=1) > -1, deviation(returns), np.nan) * math.sqrt(pace),
            "max_drawdown": max_drawdown(returns),
            "switches": [sum(map(str.__ne__, own.held, own.held[1:], strict=False)), 0, 0][: len(records)],
            "switching_cost": [own.switching_cost * pace, 0.0, 0.0][: len(records)],
        }
        rows.append(pd.DataFrame(columns, pd.Index([name] * len(records), name="strategy")))
    return pd.concat(rows)


def _series(record: Record) -> tuple[Floats, Floats]:
    return record.returns, record.benchmark


def _sharpe(returns: Floats, pairing: Pairing) -> Floats:
    sharpe = sharpe_ratio(returns, pairing.risk_free) * math.sqrt(pairing.periods_per_year)
    return np.where(returns.min(axis=1) > -1, sharpe, np.nan)


def _figures(overall: pd.DataFrame) -> dict[str, float]:
    whole = overall.reindex(["selection", "blend", "hindsight"])
    own = "sharpe", "benchmark_sharpe", "sharpe_difference_low", "sharpe_difference_high", "shortfall", "annual_return"
    figures = {f"selection_{name}": float(whole[name]["selection"]) for name in own}
    return figures | {f"{rule}_sharpe": float(whole["sharpe"][rule]) for rule in ("blend", "hindsight")}


def _outcome(runs: Runs, walk: WalkForward, figures: Mapping[str, float]) -> str:
    rule = f"Choosing by past Sharpe ratio every {counted(walk.every, 'row').removeprefix('1 ')} from {walk.dates[0]}"
    if figures["selection_annual_return"] == -1:
        return f"{rule} lost all capital."
    if len(walk.dates) < FEWEST_ROWS:
        return f"{rule} leaves {counted(len(walk.dates), 'row')} to judge it on, and a test needs {FEWEST_ROWS}."
    if math.isnan(sharpe := figures["selection_sharpe"]):
        return f"{rule} gave an excess return that varies by rounding at most."
    rival, low, high = (
        figures[f"selection_{name}"] for name in ("benchmark_sharpe", "sharpe_difference_low", "sharpe_difference_high")
    )
    interval = "" if math.isnan(low) else f" (95% interval of the gap: {low:+z.2f} to {high:+z.2f})"
    risk_free_benchmark = "cash" if runs.cash_benchmarked else "a riskless benchmark"
    against = risk_free_benchmark if math.isnan(rival) else f"{rival:z.2f} for {runs.benchmark}"
    best = figures["hindsight_sharpe"]
    hindsight = "" if math.isnan(best) else f" and {best:z.2f} for the best run in hindsight"
    terms = _unlike_terms(runs)
    warning = f"; it also chose {listing(terms)}, which no investor can" if terms else ""
    return f"{rule} gave {sharpe:z.2f}, against {against}{interval}{hindsight}{warning}."


def _unlike_terms(runs: Runs) -> list[str]:
    studies = [runs.configs[run]["study"] for run in runs.names]
    return [f"study.{key}" for key in _GIVEN_TERMS if len({repr(study.get(key) or 0) for study in studies}) > 1]


def _caveats(runs: Runs, walk: WalkForward) -> Iterator[str]:
    lookback = runs.selection.lookback
    seen = "all earlier rows" if lookback == "all" else f"the last {lookback:,} rows"
    traded = f", and was traded {counted(walk.lag, 'row')} later" if walk.lag else ""
    yield f"Each choice saw {seen}{traded}. All these figures are for {span(walk.dates)}."
    if runs.failed:
        yield f"{counted(len(runs.failed), 'run')} gave no result and could not be chosen, which nobody knew then."


def _drawn(walk: WalkForward, whole: Tuned) -> Iterator[Figure]:
    rows = thinned(len(walk.dates), _MOST_POINTS)
    records = {"selection": whole.selection, "even blend": whole.blend, "best in hindsight": whole.hindsight}
    wealth = {name: np.cumprod(1 + record.returns)[rows] for name, record in records.items() if record}
    benchmark = np.cumprod(1 + whole.selection.benchmark)[rows]
    traces = [line(name, walk.dates[rows], values) for name, values in wealth.items()]
    traces.append(plots.reference("benchmark", walk.dates[rows], benchmark))
    scale = plots.wealth_axis(np.array([*wealth.values(), benchmark]))
    yield figure("Wealth from choosing", "date", scale, traces) | {"wide": True}

    held = pd.Series(whole.held, walk.dates)
    often = held.value_counts().index[:_MOST_PAIRED]
    shown = held.where(held.isin(often), "(another run)").iloc[rows]
    steps = line("held", shown.index, shown, line={"shape": "hv"})
    runs = plots.categories("", dtick=1, tickfont={"size": 10})
    yield figure("The run that was held", "date", runs, [steps]) | {"wide": True}


def _today(choice: pd.DataFrame, books: Books) -> Question:
    first = choice.iloc[0]
    traded = f" and traded at the close of {first['traded']}" if first["traded"] else ""
    later = (
        "They have since expired." if not books.positions_last else "The backtest makes no decision on its last row."
    )
    answer = (
        f"At the close of {first['as_of']} the rule picks {first['run']}. Its last weights were decided on rows up to "
        f"{first['decided']}{traded}. {later} For a decision on the latest rows, use study=optimize."
    )
    weights = choice[["weight", "drifted"]].dropna(axis=1, how="all")
    shown = weights[weights["weight"].abs() >= _SMALLEST_WEIGHT].sort_values("weight", key=abs, ascending=False)
    note = f"Drifted weights are what they had become by the close of {first['as_of']}." if books.drifts else ""
    return Question("Which run would it hold now?", answer, tables=[Table("Its weights", note, shown, _FORMATS)])


def _pairs(runs: Runs, walk: WalkForward, within: Mapping[str, Tuned], rules: pd.DataFrame) -> pd.DataFrame:
    """The leading strategies, each less those below it. They were picked by result, so all pairs are allowed for."""
    pairing, tables = Pairing.of(runs, walk.risk_free, math.comb(len(within), 2)), []
    for rule in ("selection", "blend"):
        sharpe = rules["sharpe"][rules["rule"] == rule].drop(ALL).sort_values(ascending=False, kind="stable")
        names, rivals = zip(*combinations(sharpe.index[:_MOST_PAIRED], 2), strict=True)
        returns = {name: own.selection if rule == "selection" else own.blend for name, own in within.items()}
        sides = (np.array([returns[name].returns for name in side]).T for side in (names, rivals))
        columns = {"rival": rivals, "rule": rule, **pairing.all_measures(*sides)}
        tables.append(pd.DataFrame(columns, pd.Index(names, name="strategy")))
    return pd.concat(tables)


def _between_families(rules: pd.DataFrame, compared: pd.DataFrame) -> Question:
    selected = compared[compared["rule"] == "selection"].drop(columns="rule")
    clear = selected[clear_signs(selected, "sharpe_gap") > 0]
    ahead = [f"{name} over {rival}" for name, rival in clear["rival"].items()]
    found = (
        f"these have the higher Sharpe ratio by more than luck: {listing(ahead)}"
        if ahead
        else "none has a higher Sharpe ratio than another by more than luck"
    )
    answer = f"With each strategy choosing among its own runs on past rows, {found}."
    note = "Small figures are 95% intervals of the difference from the benchmark, for all strategies at once."
    tables = [
        Table(title, note, _by_sharpe(rules[rules["rule"] == rule].drop(columns=["rule", *idle])), _FORMATS)
        for title, rule, idle in (
            ("Each strategy, choosing among its runs", "selection", ()),
            ("Each strategy, as an even blend", "blend", ("run", "switches", "switching_cost")),
        )
    ]
    versus = selected.set_index(pd.Index(selected.index + " less " + selected["rival"], name="pair"))
    note = "Risks are relative to the second strategy's. Each measure's 95% intervals hold for all pairs at once."
    tables.append(Table("Tuned strategies in pairs", note, versus.drop(columns="rival"), pairs.FORMATS))
    return Question("Which strategy is better, once each is tuned?", answer, tables=tables)


def _by_sharpe(table: pd.DataFrame) -> pd.DataFrame:
    return table.sort_values("sharpe", ascending=False, kind="stable")
