"""The runs of several sweeps as one field: each configuration once, under a name of its own."""

import functools
import json
import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from itertools import count
from typing import Any

from robustsim.config.groups import CELL_GROUPS, build
from robustsim.config.secret_settings import mask_stored_config
from robustsim.errors import InputError, counted, listing
from robustsim.registry import is_built_in, options
from robustsim.results.earlier import EarlierRun, EarlierSweep, code_digests, file_digests, strategy_key
from robustsim.usercode import refuse_user_code

_TOLERANCE = 1e-3  # solvers and processors differ in the last digits
_ABOUT_SOLVING = ("solves", "worst_gap")


@dataclass(frozen=True, eq=False)
class Entrants:
    runs: dict[str, EarlierRun]
    """By their new names. Their settings have today's keys."""
    notes: list[str]


def enter(sweeps: Sequence[EarlierSweep]) -> Entrants:
    tags, notes = _tags(sweeps), []
    ended = [replace(run, config=_with_todays_keys(run.config)) for each in sweeps for run in each.runs if run.ended]
    for each in sweeps:
        if missing := sum(not run.ended for run in each.runs):
            notes.append(f"{each.folder.location} is unfinished: {counted(missing, 'run')} never ended.")

    versions: dict[str, list[EarlierRun]] = {}
    for run in ended:
        versions.setdefault(_identity(run), []).append(run)
    kept = [run for same in versions.values() for run in _distinct(same)]
    if repeats := len(ended) - len(kept):
        notes.append(f"{counted(repeats, 'run')} repeated a configuration, which counts once, by its newest result.")
    if unlike := len(kept) - len(versions):
        notes.append(f"{counted(unlike, 'run')} had another's settings and data but other numbers, so both count.")
    if damaged := [run.location for run in kept if not run.is_intact()]:
        raise InputError(
            f"The tables of {listing(damaged)} are missing or have changed since they were written. "
            "Restore them, or let `robustsim resume` compute those runs again."
        )
    order = {id(run): place for place, run in enumerate(ended)}
    kept.sort(key=lambda run: order[id(run)])
    labels = _labels(kept, tags)
    kept = [replace(run, config={**run.config, "label": label}) for run, label in zip(kept, labels, strict=True)]
    return Entrants(dict(zip(_names(kept, tags), kept, strict=True)), notes)


def _identity(run: EarlierRun) -> str:
    manifest = run.sweep.manifest
    own = code_digests(run.config, manifest["strategies"]), file_digests(run.config, manifest.get("files", {}))
    return json.dumps([run.fingerprint, strategy_key(run.config), own])


def _distinct(same: list[EarlierRun]) -> list[EarlierRun]:
    """The newest result stands for the rest, unless something that is not recorded gave one of them other numbers."""

    def merit(run: EarlierRun) -> tuple[bool, int, datetime]:
        return run.is_ok, run.ended["format_version"], datetime.fromisoformat(run.sweep.manifest["started"])

    best, *others = sorted(same, key=merit, reverse=True)
    kept = [best]
    for run in others:
        is_peer = run.is_ok and run.ended["format_version"] == best.ended["format_version"]
        if is_peer and not any(_agree(run, each) for each in kept):
            kept.append(run)
    return kept


def _agree(one: EarlierRun, other: EarlierRun) -> bool:
    theirs = other.ended["metrics"]
    return all(
        math.isclose(value, theirs[name], rel_tol=_TOLERANCE, abs_tol=_TOLERANCE**2)
        for name, value in one.ended["metrics"].items()
        if name in theirs and not name.startswith(_ABOUT_SOLVING) and math.isfinite(value + theirs[name])
    )


def _with_todays_keys(config: Any) -> dict[str, Any]:
    config = mask_stored_config(config)
    return {**config, **{group: _completed(group, json.dumps(config[group])) for group in CELL_GROUPS}}


@functools.lru_cache(4096)
def _completed(group: str, text: str) -> dict[str, Any]:
    """A key that an earlier release lacked stands at its default. A user's own options are left as they are."""
    stored: dict[str, Any] = json.loads(text)
    option = options(group).get(stored["name"])
    if option is None or not is_built_in(option) or option.model_fields.keys() <= stored.keys():
        return stored
    try:
        with refuse_user_code("A comparison imports no user code."):
            return dict(build(group, stored).describe())
    except InputError:  # what that release accepted and this one refuses, or what needs the user's code
        return stored


def _tags(sweeps: Sequence[EarlierSweep]) -> dict[EarlierSweep, str]:
    """A short name for each: its folder's."""
    names = [re.sub(r"[^\w.=+-]+", "-", each.folder.path.resolve().name)[:40].strip(".-=+") for each in sweeps]
    return dict(zip(sweeps, _numbered([name or "sweep" for name in names]), strict=True))


def _names(runs: Sequence[EarlierRun], tags: dict[EarlierSweep, str]) -> list[str]:
    uses = Counter(run.name.lower() for run in runs)
    return _numbered([run.name if uses[run.name.lower()] == 1 else f"{tags[run.sweep]}.{run.name}" for run in runs])


def _labels(runs: Sequence[EarlierRun], tags: dict[EarlierSweep, str]) -> list[str | None]:
    """A strategy's name makes one family across sweeps only if it means the same models and sets in each."""
    meanings: dict[str, dict[EarlierSweep, set[tuple[str, ...]]]] = {}
    for run in (run for sweep in tags for run in sweep.runs if run.config["label"]):
        model = run.config["model"]
        meaning = model["name"], str(model.get("target")), run.config["uncertainty"]["name"]
        meanings.setdefault(run.config["label"], {}).setdefault(run.sweep, set()).add(meaning)
    clashing = {label for label, by_sweep in meanings.items() if not set.intersection(*by_sweep.values())}
    return [f"{tags[run.sweep]}.{label}" if (label := run.config["label"]) in clashing else label for run in runs]


def _numbered(names: Sequence[str]) -> list[str]:
    """Unique, also where letter case is ignored."""
    unique: dict[str, str] = {}
    for name in names:
        copies = (name if copy == 1 else f"{name}_{copy}" for copy in count(1))
        free = next(each for each in copies if each.lower() not in unique)
        unique[free.lower()] = free
    return list(unique.values())
