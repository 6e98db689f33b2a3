"""Pools runs that differ in their seed alone. They are replicates of one strategy, and are never ranked or selected."""

import json
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from robustsim.studies.reviews.runs import Runs

_SEED_IN_NAME = re.compile(r"(^|_)seed=\d+")
_AGGREGATIONS = {"ruined": "max", "ruined_samples": "sum", "ruined_paths": "sum", "guarantee_proved": "min"}
"""How the metrics that are not averaged are pooled."""


def name_pooled_strategies(
    names: Sequence[str], configs: Mapping[str, Mapping[str, Any]], data: Mapping[str, Mapping[str, Any]]
) -> dict[str, str]:
    """Return the name of the pooled strategy for each run in `names` that has a replicate under another seed."""
    if len({configs[run]["seed"] for run in names}) < 2:
        return {}
    by_settings: dict[str, list[str]] = {}
    for run in sorted(names, key=lambda run: (configs[run]["seed"], run)):
        settings = {**configs[run], "seed": None, "label": None, "data": data[run]["fingerprint"]}
        by_settings.setdefault(json.dumps(settings, sort_keys=True), []).append(run)

    pooled_names: dict[str, str] = {}
    used_names = set(configs)
    for replicates in (group for runs in by_settings.values() for group in _split_repeated_seeds(runs, configs)):
        if len(replicates) > 1:
            name = _SEED_IN_NAME.sub("", replicates[0]).lstrip("_") or "run"
            while name in used_names:
                name += "_pooled"
            used_names.add(name)
            pooled_names |= dict.fromkeys(replicates, name)
    return pooled_names


def pool_seeds(runs: Runs, pooled_names: Mapping[str, str], metric: str, are_errors_independent: bool) -> Runs:
    """Return `runs` with one row per strategy: the mean over its seeds, and the spread of `metric` across them.

    Standard errors and intervals are averaged, which is never too narrow whatever the seeds share. With
    `are_errors_independent`, they shrink by the root of the number of seeds.
    """
    replicates: dict[str, list[str]] = {}
    for run in sorted(pooled_names.keys() & set(runs.names), key=lambda run: runs.configs[run]["seed"]):
        replicates.setdefault(pooled_names[run], []).append(run)
    if not replicates:
        return replace(runs, pooled_names=pooled_names)

    strategies = np.array([pooled_names.get(run, run) for run in runs.names])
    numbers = runs.summary.select_dtypes("number").groupby(strategies, sort=False)
    summary = runs.summary.groupby(strategies, sort=False).first().rename_axis("run")
    means, minima, maxima = numbers.mean(skipna=False), numbers.min(skipna=False), numbers.max(skipna=False)
    varying = list(means.columns[(minima != maxima).any()])
    summary[varying] = means.mask(minima == maxima, minima)[varying]
    for column in _AGGREGATIONS.keys() & set(means.columns):
        summary[column] = numbers[column].agg(_AGGREGATIONS[column])
    for name in (
        column.removesuffix("_se") for column in means.columns if are_errors_independent and column.endswith("_se")
    ):
        shrinkage = 1 / np.sqrt(numbers.size())
        summary[f"{name}_se"] *= shrinkage
        for end in {f"{name}_low", f"{name}_high"} & set(means.columns):
            summary[end] = summary[name] + (summary[end] - summary[name]) * shrinkage
    spread = {"seed": np.nan, "seed_min": numbers[metric].min(), "seed_max": numbers[metric].max()}
    return replace(
        runs,
        summary=pd.concat([summary.drop(columns="seed", errors="ignore"), pd.DataFrame(spread)], axis=1),
        configs={**runs.configs, **{name: runs.configs[members[0]] for name, members in replicates.items()}},
        data={**runs.data, **{name: runs.data[members[0]] for name, members in replicates.items()}},
        tested=None,
        pooled_names=pooled_names,
        replicates={name: tuple(members) for name, members in replicates.items()},
        unpooled=runs,
    )


def _split_repeated_seeds(names: Sequence[str], configs: Mapping[str, Mapping[str, Any]]) -> list[list[str]]:
    """Split runs with equal settings so that no group repeats a seed. Such runs differ in code or in their label."""
    if len({configs[run]["seed"] for run in names}) == len(names):
        return [list(names)]
    occurrences = Counter[tuple[str | None, int]]()
    groups: dict[tuple[str | None, int], list[str]] = {}
    for run in names:
        label, seed = configs[run].get("label"), configs[run]["seed"]
        occurrences[label, seed] += 1
        groups.setdefault((label, occurrences[label, seed]), []).append(run)
    return list(groups.values())


def tabulate_seeds(runs: Runs, metric: str) -> pd.DataFrame:
    """Return a row per pooled strategy, in the order of the ranking, with the spread of `metric` over its seeds."""
    summary = runs.summary[runs.summary.index.isin(runs.replicates)]
    columns = {
        "metric": metric,
        "seed_count": [len(runs.replicates[name]) for name in summary.index],
        "mean": summary[metric],
        "min": summary["seed_min"],
        "max": summary["seed_max"],
    }
    return pd.DataFrame(columns, summary.index).rename_axis("strategy")
