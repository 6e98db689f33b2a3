"""Runs of one kind of strategy, and the swept keys that tell them apart."""

import math
from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from robustsim.config.cell import split_key
from robustsim.studies.reviews.runs import Runs

_NAMING = ("strategy", "model", "uncertainty")
_ABSENT = object()
Point = tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Family:
    """Runs with the same name in their preset, the same model and set, and the same keys."""

    name: str
    keys: tuple[str, ...]
    """The swept keys that vary among them."""
    rows: Mapping[Point, int]
    """By the values of those keys, as text: the run's place in the ranking. The best comes first."""
    options: Mapping[str, str]
    """The model and the set."""

    @cached_property
    def levels(self) -> dict[str, list[str]]:
        """Each key's values: numbers in order, then words."""
        by_key = zip(self.keys, zip(*self.rows, strict=True), strict=True)
        return {key: sorted(set(values), key=in_order) for key, values in by_key}

    def slices(self, *keys: str) -> dict[Point, dict[Point, int]]:
        """For each setting of the other keys, the best first: the runs by their values of these."""
        own = [self.keys.index(key) for key in keys]
        rest = [place for place in range(len(self.keys)) if place not in own]
        found: dict[Point, dict[Point, int]] = {}
        for point, row in self.rows.items():
            found.setdefault(tuple(point[each] for each in rest), {})[tuple(point[each] for each in own)] = row
        return found

    def settings(self, others: Point, *keys: str) -> str:
        """One of the `slices` over these keys, in words."""
        rest = (key for key in self.keys if key not in keys)
        return ", ".join(f"{self._short(key)}={value}" for key, value in zip(rest, others, strict=True))

    def _short(self, key: str) -> str:
        last = split_key(key)[-1]
        return last if sum(split_key(each)[-1] == last for each in self.keys) == 1 else key


def families(runs: Runs, swept: Sequence[str]) -> list[Family]:
    """In the order of their best runs."""
    paths = {key: split_key(key) for key in swept if key not in _NAMING}
    values = {key: settings(runs, key) for key in paths}
    labels = settings(runs, "strategy") if "strategy" in runs.summary else ["null"] * len(runs)
    groups: dict[tuple[str, str, str, tuple[str, ...], int], dict[Point, int]] = {}
    seen = Counter[Hashable]()
    for row, (run, label) in enumerate(zip(runs.names, labels, strict=True)):
        config = runs.configs[run]
        keys = tuple(key for key, path in paths.items() if _setting(config, path) is not _ABSENT)
        kind = "" if label == "null" else label, config["model"]["name"], config["uncertainty"]["name"], keys
        point = tuple(values[key][row] for key in keys)
        seen[kind, point] += 1  # runs that no swept key tells apart must not hide each other
        groups.setdefault((*kind, seen[kind, point]), {})[point] = row

    names, fixed = [], []
    for (label, model, uncertainty, keys, _), rows in groups.items():
        names.append(label or (model if uncertainty == "none" else f"{model}, {uncertainty}"))
        by_key = zip(keys, map(set, zip(*rows, strict=True)), strict=True)
        fixed.append({"model": model, "uncertainty": uncertainty} | {k: v.pop() for k, v in by_key if len(v) == 1})
    found = []
    for name, own, ((*_, keys, _), rows) in zip(_distinct(names, fixed), fixed, groups.items(), strict=True):
        places = [place for place, key in enumerate(keys) if key not in own]
        varied = {tuple(point[place] for place in places): row for point, row in rows.items()}
        options = {group: own[group] for group in ("model", "uncertainty")}
        found.append(Family(name, tuple(keys[place] for place in places), varied, options))
    return found


def settings(runs: Runs, key: str) -> list[str]:
    """Each run's value of a swept key. Words come from its config, since summary.csv gives 0700 back as a number."""
    path = split_key(key)
    pairs = zip((_setting(runs.configs[run], path) for run in runs.names), runs.summary[key].tolist(), strict=True)
    return [typed if isinstance(typed, str) and value == value else as_text(value) for typed, value in pairs]


def as_text(value: Any) -> str:
    if isinstance(value, float):
        return "null" if math.isnan(value) else f"{value:.12g}"
    return "null" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def as_number(level: str) -> float:
    """NaN for a word."""
    try:
        number = float(level)
    except ValueError:
        return math.nan
    return math.nan if level[:1] == "0" and level[1:2].isdigit() else number


def in_order(level: str) -> tuple[bool, float, str]:
    return (True, 0.0, level) if math.isnan(number := as_number(level)) else (False, number, level)


def _setting(config: Any, path: Sequence[str]) -> Any:
    for step in path:
        if not isinstance(config, Mapping) or step not in config:
            return _ABSENT
        config = config[step]
    return config


def _distinct(names: list[str], fixed: list[dict[str, str]]) -> list[str]:
    """Namesakes add the settings that differ between them, or else a number."""
    namesakes: dict[str, list[dict[str, str]]] = {}
    for name, own in zip(names, fixed, strict=True):
        namesakes.setdefault(name, []).append(own)
    telling = {name: _telling_keys(group) for name, group in namesakes.items()}
    distinct, seen = [], Counter[str]()
    for name, own in zip(names, fixed, strict=True):
        longer = ", ".join((name, *(f"{key}={own[key]}" for key in telling[name] if own.get(key, "null") != "null")))
        seen[longer] += 1
        distinct.append(longer if seen[longer] == 1 else f"{longer} ({seen[longer]})")
    return distinct


def _telling_keys(group: list[dict[str, str]]) -> list[str]:
    """Those that tell apart some which the keys before them do not."""
    keys, kinds = list[str](), 1
    for key in dict.fromkeys(key for own in group for key in own):
        if (more := len({tuple(own.get(each, "null") for each in (*keys, key)) for own in group})) > kinds:
            keys, kinds = [*keys, key], more
    return keys
