"""The names of runs, which never contradict their settings."""

import re
from collections.abc import Mapping, Sequence
from pathlib import PurePath
from typing import Any

from robustsim.config.cell import Cell, split_key
from robustsim.config.groups import CELL_GROUPS

_LONGEST_NAME = 100
_EFFORT = ("study.paths", "study.replicates", "study.samples", "study.trees", "scenarios.count")


def label_holds(
    own: Mapping[str, list[Any]],
    preset: Mapping[str, list[Any]],
    asked: Mapping[str, list[Any]],
    used: Mapping[str, Any],
) -> bool:
    """Whether a preset's name for a strategy is still true of a run that the command line has changed.

    The name stands for the strategy's model and set, and for each key that it fixes at one value. `own` has the
    strategy's values, `preset` also those that it inherits, `asked` the command line's, and `used` the run's.
    """
    for key in asked.keys() & used.keys():
        defining = key in ("model", "uncertainty") or (len(own.get(key, ())) == 1 and key not in _EFFORT)
        switches_set_off = key.startswith("uncertainty.") and asked[key] == [0]
        unused_by_model = (key, used[key]) == ("uncertainty", "none") and "none" not in asked[key]
        if (defining or switches_set_off) and not unused_by_model and used[key] not in preset.get(key, ()):
            return False
    return True


def name_runs(cells: Sequence[Cell], swept: Sequence[str]) -> list[str]:
    """Readable names that are safe as folders and unique, also where letter case is ignored."""
    kin: dict[str | None, list[Cell]] = {}
    for cell in cells:
        kin.setdefault(cell.label, []).append(cell)
    varying = {
        label: [key for key in swept if len({repr(cell.setting(key)) for cell in family} - {"None"}) > 1]
        for label, family in kin.items()
    }
    names, taken = [], set()
    for cell in cells:
        keys = varying[cell.label] if cell.label else dict.fromkeys(("model", "uncertainty", *swept))
        words = [cell.label, *(_word(key, cell.setting(key)) for key in keys)]
        base = _shortened([re.sub(r"[^\w.=+-]+", "-", word) for word in words if word]).strip(".-=+") or "run"
        name, copy = base, 1
        while name.lower() in taken:
            copy += 1
            name = f"{base}_{copy}"
        taken.add(name.lower())
        names.append(name)
    return names


def _word(key: str, value: Any) -> str | None:
    if value is None or (key, value) == ("uncertainty", "none"):
        return None
    if key in CELL_GROUPS:
        return str(value)
    if isinstance(value, list | dict):
        value = "-".join(re.findall(r"[\w.-]+", str(value)))
    text = f"{value:.12g}" if isinstance(value, float) else PurePath(str(value)).name
    return f"{split_key(key)[-1]}={text}"


def _shortened(words: list[str]) -> str:
    """By whole words, since a number that is cut short is another number."""
    while len(words) > 1 and len("_".join(words)) > _LONGEST_NAME:
        words.pop()
    return "_".join(words)[:_LONGEST_NAME]
