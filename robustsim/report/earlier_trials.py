"""The strategies that reused sweeps tried on the same data. A verdict allows for them as it does for its own runs."""

import hashlib
import json
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

import pandas as pd

from robustsim.config.groups import CELL_GROUPS
from robustsim.registry import options
from robustsim.results.earlier import EarlierRun, EarlierSweep, code_digests, file_digests
from robustsim.results.entrants import _with_todays_keys
from robustsim.versions import VERSION

_SIGNATURE_METRICS = ("sharpe", "annual_volatility", "annual_return")
_SAME_HISTORY_KEYS = ("start", "end", "risk_free")
"""Keys of `data` that change its fingerprint, and leave it the history on which the trials were made."""


def collect_earlier_trials(sweeps: Sequence[EarlierSweep], runs: Sequence[EarlierRun]) -> list[dict[str, Any]]:
    """Return the manifest's `earlier_trials`: by study and data of `runs`, the trials of `sweeps` that `runs` lack.

    `trials` maps a digest of each trial's settings to a signature of its results, which is empty if it has none. The
    trials that `sweeps` themselves inherited are included.
    """
    earlier_groups = [
        (group[0], _identify_trials(group) | _get_inherited_trials(group[0]))
        for sweep in sweeps
        for group in _group_by_data(run for run in sweep.runs if run.ended)
    ]
    entries = []
    for group in _group_by_data(runs):
        study = group[0].config["study"]["name"]
        if not getattr(getattr(options("study").get(study), "review", None), "counts_trials", False):
            continue
        related = [(run, trials) for run, trials in earlier_groups if _share_history(run, group[0])]
        current = _identify_trials(group)
        missing = {key: value for _, trials in related for key, value in trials.items() if key not in current}
        if missing:
            identifiers = sorted({run.sweep.manifest["id"] for run, _ in related})
            entries.append({"study": study, "data": group[0].fingerprint, "sweeps": identifiers, "trials": missing})
    return entries


def count_earlier_trials(
    manifest: Mapping[str, Any], study: str, fingerprints: Collection[str], summary: pd.DataFrame
) -> int:
    """Count the earlier trials on `fingerprints`. Those with equal results are one, or none if `summary` has them."""
    entries = (entry for entry in manifest.get("earlier_trials", ()) if entry["study"] == study)
    trials = {
        key: value for entry in entries if entry["data"] in fingerprints for key, value in entry["trials"].items()
    }
    if not trials:
        return 0
    current = {_sign_results(row) for row in summary.reindex(columns=list(_SIGNATURE_METRICS)).to_dict("records")}
    return len({signature or key for key, signature in trials.items()} - current)


def _group_by_data(runs: Iterable[EarlierRun]) -> list[list[EarlierRun]]:
    groups: dict[tuple[str, str], list[EarlierRun]] = {}
    for run in runs:
        groups.setdefault((run.config["study"]["name"], run.fingerprint), []).append(run)
    return list(groups.values())


def _identify_trials(runs: Sequence[EarlierRun]) -> dict[str, str]:
    """Seeds of one strategy share a key. Runs that repeat settings and seed under another name each have their own."""
    trials, occurrences = {}, Counter[tuple[str, int]]()
    for run in runs:
        config, manifest = _with_todays_keys(run.config), run.sweep.manifest
        digests = (
            code_digests(run.config, manifest.get("strategies", {})),
            file_digests(run.config, manifest.get("files", {})),
        )
        settings = json.dumps([[config[group] for group in CELL_GROUPS if group != "data"], digests], sort_keys=True)
        occurrences[settings, config["seed"]] += 1
        key = hashlib.blake2b(f"{settings}{occurrences[settings, config['seed']]}".encode(), digest_size=8).hexdigest()
        trials[key] = _sign_results(run.ended.get("metrics", {}))
    return trials


def _get_inherited_trials(run: EarlierRun) -> dict[str, str]:
    for entry in run.sweep.manifest.get("earlier_trials", ()):
        if (entry["study"], entry["data"]) == (run.config["study"]["name"], run.fingerprint):
            return dict(entry["trials"])
    return {}


def _sign_results(metrics: Mapping[Any, Any]) -> str:
    values = [metrics.get(name) for name in _SIGNATURE_METRICS]
    return "" if any(map(pd.isna, values)) else " ".join(f"{value:.6g}" for value in values)


def _share_history(earlier: EarlierRun, current: EarlierRun) -> bool:
    """Return whether both are runs of one study on one history, be it cut to other dates or net of another rate."""
    if earlier.config["study"]["name"] != current.config["study"]["name"]:
        return False
    if earlier.fingerprint == current.fingerprint:
        return True
    before, after = earlier.config["data"], current.config["data"]
    changed_keys = {key for key in before.keys() & after.keys() if (before[key] or None) != (after[key] or None)}
    descriptions = [run.sweep.data[run.fingerprint] for run in (earlier, current)]
    if descriptions[0]["assets"] != descriptions[1]["assets"]:
        return False
    if changed_keys:
        return all(key.startswith(_SAME_HISTORY_KEYS) for key in changed_keys)
    # Equal settings and another fingerprint are other data, unless another release computed the fingerprint.
    return bool(earlier.sweep.manifest["versions"]["robustsim"] != VERSION)
