"""Which sets of data in several sweeps are cuts of one history, so that backtests on them can be ranked together."""

import json
from collections.abc import Sequence
from itertools import combinations

import numpy as np

from robustsim.data.kept import kept_path, read_kept
from robustsim.results.earlier import EarlierRun

_DATES = ("start", "end")


def lineages(runs: Sequence[EarlierRun]) -> dict[str, str]:
    """By fingerprint, a text that is equal for cuts of one history.

    Within a sweep, the settings say so. Across sweeps a file may have changed under its name, so the rows must agree.
    """
    lineage = {run.fingerprint: run.fingerprint for run in runs}
    cuts: dict[str, dict[tuple[int, str], EarlierRun]] = {}
    for run in runs:
        source = {key: value for key, value in run.config["data"].items() if key not in _DATES}
        source["risk_free"] = source.get("risk_free") or 0.0  # format 2 stored an unset rate as 0
        cuts.setdefault(json.dumps(source, sort_keys=True), {}).setdefault((id(run.sweep), run.fingerprint), run)
    for one, other in (pair for own in cuts.values() for pair in combinations(own.values(), 2)):
        kept, merged = lineage[one.fingerprint], lineage[other.fingerprint]
        if kept != merged and (one.sweep is other.sweep or _are_cuts(one, other)):
            lineage = {key: kept if value == merged else value for key, value in lineage.items()}
    return lineage


def _are_cuts(one: EarlierRun, other: EarlierRun) -> bool:
    files = [kept_path(run.sweep.folder.path, run.fingerprint) for run in (one, other)]
    if all(one.config["data"].get(key) == other.config["data"].get(key) for key in _DATES):
        return False
    if not all(file.exists() for file in files):
        return False
    first, second = map(read_kept, files)
    _, these, those = np.intersect1d(first.labels, second.labels, return_indices=True)
    return (
        first.assets == second.assets
        and len(these) > 0
        and np.array_equal(first.returns[these], second.returns[those], equal_nan=True)
        and np.array_equal(first.risk_free[these], second.risk_free[those], equal_nan=True)
    )
