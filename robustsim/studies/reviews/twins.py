"""What an uncertainty set changed: each robust run against the run that differs from it by having none."""

import json
import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

from robustsim import plots
from robustsim.arrays import Floats, slabs
from robustsim.errors import counted
from robustsim.metrics.block_bootstrap import FEWEST_ROWS
from robustsim.plots import Figure, Trace, figure, line
from robustsim.stages import counting
from robustsim.studies.reviews.base import Question, Table
from robustsim.studies.reviews.finding import Finding
from robustsim.studies.reviews.pairs import FORMATS, MEASURES, Pairing, clear_signs, restrict_turnover_gap
from robustsim.studies.reviews.runs import Runs
from robustsim.studies.reviews.series import Backtests, read_column

_TITLE = "What did robustness change?"
_SIZES = ("radius", "confidence", "beta", "breaks", "covariance_radius", "theta")
"""The keys that size a set. The first that it has counts as its radius."""
_COMPONENT = "uncertain"
"""A key of the mixture's model that only says where its set applies."""
_TURNOVER = "turnover_gap"
_IN_BRIEF = ("sharpe_gap", "return_gap", "volatility_change", _TURNOVER)
_MOST_LINES = 5
_FEWEST_WINDOWS = 2
_BRIEF = (
    "The tested rows span under two estimation windows, so the decisions rest on much the same rows, and the intervals "
    "of risk and turnover are very wide. A longer history or a shorter study.window narrows them."
)
_NOTE = (
    "The robust run less its twin, on the same rows. Return and turnover are a year, and risks are relative to the "
    "twin's. Small figures are 95% intervals, which hold for all the pairs at once, one measure at a time. There are "
    "none where the two runs are the same, and none for CVaR with fewer than 10 rows in its tail. An end of "
    "turnover's interval is left out where it would lie far beyond a turnover of zero."
)


def find(runs: Runs, tested: Backtests) -> Finding:
    twins = _twins(runs) if len(tested.dates) >= FEWEST_ROWS else {}
    alone = [run for run, twin in twins.items() if twin is None]
    advice = f"No nominal twin finished for {counted(len(alone), 'robust run')}: also sweep uncertainty=none."
    if len(alone) == len(twins):
        return Finding(questions=(Question(_TITLE, advice),) if alone else ())

    sets = {run: _set_of(runs.configs[run]) for run, twin in twins.items() if twin}
    described = [(run, twins[run], each["name"], _radius(each), _shape(each)) for run, each in sets.items()]
    table = pd.DataFrame(described, columns=["run", "twin", "uncertainty", "radius", "shape"]).set_index("run")
    table = table.sort_values(["twin", "uncertainty", "shape", "radius", "run"])
    shapes = table.pop("shape")
    table = table.assign(**_measured(runs, tested, table["twin"]))

    sentence = _sentence(table)
    is_brief = len(tested.dates) < _FEWEST_WINDOWS * runs.summary["window"].max()
    answer = " ".join((sentence, *[advice] * bool(alone), *[_BRIEF] * bool(is_brief)))
    shown = Table("Robust runs against their twins", _NOTE, table.drop(columns="uncertainty"), FORMATS)
    return Finding(sentence, (Question(_TITLE, answer, list(_by_radius(table, shapes)), [shown]),), {"twins": table})


def _twins(runs: Runs) -> dict[str, str | None]:
    """By robust run. Where no run is without a set, one whose set has no size stands in."""
    nominal: dict[tuple[str, str], str] = {}
    robust: dict[str, str] = {}
    for run in sorted(runs.names):
        config = runs.configs[run]
        rest = {key: value for key, value in config.items() if key not in ("uncertainty", "label", "plugins")}
        rest["model"] = {key: value for key, value in config["model"].items() if key != _COMPONENT}
        kin, chosen = json.dumps(rest, sort_keys=True), config["uncertainty"]
        sizes = [chosen[key] for key in _SIZES if chosen.get(key) is not None]
        if chosen["name"] == "none" or (sizes and not any(sizes)):
            nominal.setdefault((kin, chosen["name"]), run)
        else:
            robust[run] = kin
    return {
        run: nominal.get((kin, "none")) or nominal.get((kin, runs.configs[run]["uncertainty"]["name"]))
        for run, kin in robust.items()
    }


def _set_of(config: Mapping[str, Any]) -> dict[str, Any]:
    return {**config["uncertainty"], _COMPONENT: config["model"].get(_COMPONENT)}


def _size_key(chosen: Mapping[str, Any]) -> str | None:
    return next((key for key in _SIZES if isinstance(chosen.get(key), int | float)), None)


def _radius(chosen: Mapping[str, Any]) -> float:
    return math.nan if (key := _size_key(chosen)) is None else float(chosen[key])


def _shape(chosen: Mapping[str, Any]) -> str:
    """Equal for sets that differ in their radius alone."""
    return json.dumps({**chosen, _size_key(chosen) or "radius": "swept"}, sort_keys=True)


def _measured(runs: Runs, tested: Backtests, twins: "pd.Series[str]") -> dict[str, Floats]:
    names = pd.Index(tested.runs)
    own, other = names.get_indexer(twins.index), names.get_indexer(pd.Index(twins))
    # Pairs with equal returns are one comparison, so that a copy of a run changes no interval.
    pair_indices, _ = pd.factorize(tested.first_copies[own] * len(names) + tested.first_copies[other])
    _, distinct_pairs = np.unique(pair_indices, return_index=True)
    own, other = own[distinct_pairs], other[distinct_pairs]
    pairing, parts = Pairing.of(runs, tested.risk_free[:, 0], len(own)), []
    for part in counting(slabs(len(tested.dates), len(own)), "Comparing the twins"):
        needed, places = np.unique([own[part], other[part]], return_inverse=True)
        robust, nominal = np.array([_turnover(runs, tested, names[column]) for column in needed])[places.reshape(2, -1)]
        returns, rivals = tested.returns[:, own[part]], tested.returns[:, other[part]]
        measures = pairing.all_measures(returns, rivals, (robust - nominal).T)
        parts.append(restrict_turnover_gap(measures, *np.mean([robust, nominal], axis=2) * pairing.periods_per_year))
    found = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}

    # Format 1 stored only the mean turnover, over each run's own rows.
    yearly, survived = runs.summary["annual_turnover"].to_numpy(float), np.isfinite(found["return_gap"])
    found[_TURNOVER] = np.where(np.isnan(found[_TURNOVER]) & survived, yearly[own] - yearly[other], found[_TURNOVER])
    return {name: values[pair_indices] for name, values in found.items()}


def _turnover(runs: Runs, tested: Backtests, run: str) -> Floats:
    paths = [runs.get_directory(replicate) / "turnover.csv" for replicate in runs.get_replicates(run)]
    if not all(path.exists() for path in paths):
        return np.full(len(tested.dates), np.nan)
    dates = tested.dates if tested.cut else None
    return np.asarray(np.mean([read_column(path, "turnover", dates) for path in paths], axis=0))


def _sentence(table: pd.DataFrame) -> str:
    """Only what an interval shows."""
    one, found, even = len(table) == 1, [], []
    for measure in _IN_BRIEF:
        signs = clear_signs(table, measure)
        counts = {"lower": int((signs < 0).sum()), "higher": int((signs > 0).sum())}
        if ways := [way if one else f"{way} in {count:,}" for way, count in counts.items() if count]:
            found.append(f"{MEASURES[measure]} is {' and '.join(ways)}")
        elif table[[f"{measure}_low", f"{measure}_high"]].notna().any(axis=None):
            even.append(MEASURES[measure])
    if even:
        found.append(f"no difference in {' or '.join(filter(None, (', '.join(even[:-1]), even[-1])))} is shown")
    ruined = int(table["return_gap"].isna().sum())
    if same := int(table["return_gap_low"].isna().sum()) - ruined:
        found.append("the two are the same" if one else f"in {same:,} the two are the same")
    if ruined:
        found.append(f"{'' if one else f'in {ruined:,} '}one of the two lost all its capital")
    if one:
        return f"For {table.index[0]} against its nominal twin, {'; '.join(found)}."
    return f"Of {len(table):,} robust runs against their nominal twins, allowing for their number, {'; '.join(found)}."


def _by_radius(table: pd.DataFrame, shapes: "pd.Series[str]") -> Iterator[Figure]:
    """A set at a time, since radii of different sets have different units. The one that most runs have comes first."""
    for place, name in enumerate(table["uncertainty"].value_counts().index):
        groups = table[table["uncertainty"] == name].groupby(["twin", shapes], sort=False)
        sizes, reach = groups.size(), groups["volatility_change"].agg(lambda changes: changes.abs().max())
        drawn = [groups.get_group(key) for key in reach[sizes > 1].nlargest(_MOST_LINES).index]
        count = int((sizes > 1).sum())
        note = f"The {len(drawn)} of {count:,} curves along which volatility moves most." * (len(drawn) < count)
        for measure, words in MEASURES.items() if drawn else ():
            unit = f"{words}, {'relative to' if measure.endswith('change') else 'less'} the twin's"
            scale = plots.percent(unit) if FORMATS.of(measure).endswith("%") else plots.axis(unit)
            title = f"What the radius does to {words}" + f", with uncertainty={name}" * (place > 0)
            chart = figure(title, f"radius of uncertainty={name}", scale, [_curve(each, measure) for each in drawn])
            yield chart | {"note": note, "frame": "twins", "choice": {"set": name, "measure": words}}


def _curve(pairs: pd.DataFrame, measure: str) -> Trace:
    shown = pairs.iloc[plots.thinned(len(pairs), 50)]
    errors = plots.whiskers(shown[measure], shown[f"{measure}_low"], shown[f"{measure}_high"])
    return line(
        f"against {shown['twin'].iloc[0]}", shown["radius"], shown[measure], mode="lines+markers", error_y=errors
    )
