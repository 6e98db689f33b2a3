"""The configurations that other sweeps tried on the same data, as MLflow remembers them."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from pydantic_core import to_jsonable_python

from robustsim.config.cell import Cell
from robustsim.config.groups import CELL_GROUPS
from robustsim.paths import is_uri
from robustsim.registry import options
from robustsim.results.backends.choice import for_reading
from robustsim.results.entries import Entries, as_text
from robustsim.results.store import OUTPUT_TAG, SWEEP_TAG

_NO_CHOICE = ("data", "solver", "plugins", "seed")
"""The data's settings are in its fingerprint, seeds are replicates, and the others change no portfolio."""

Tried = dict[tuple[str, str], dict[bytes, list[str]]]
"""By study and data, then by configuration: the folders that have it, the newest first."""


def tried_elsewhere(uri: str, entries: Entries) -> Tried:
    """Leave out what reused sweeps tried, where the verdict counts it already."""
    tried: Tried = defaultdict(lambda: defaultdict(list))
    counted = {(each["study"], each["data"]): each["sweeps"] for each in entries.manifest.get("earlier_trials", ())}
    counted_identities = set()
    if (backend := for_reading(uri)) is not None:
        for data in entries.manifest["data"]:
            for params, tags in backend.tried_on(data["fingerprint"]):
                if "study" in params and tags.get(SWEEP_TAG) not in (None, entries.manifest["id"]):
                    key, identity = (params["study"], data["fingerprint"]), _identity(params)
                    tried[key][identity].append(tags.get(OUTPUT_TAG, ""))
                    if tags[SWEEP_TAG] in counted.get(key, ()):
                        counted_identities.add((key, identity))
    for key, identity in counted_identities:
        del tried[key][identity]
    return tried


def other_trials(tried: Tried, entries: Entries, cells: Mapping[str, Cell]) -> list[dict[str, Any]]:
    """By study and data: how many configurations this sweep lacks, folders that have them, and how many none has."""
    own: dict[tuple[str, str], set[bytes]] = defaultdict(set)
    for run, cell in cells.items():
        if (key := (cell.config["study"]["name"], entries.manifest["runs"][run]["data"])) in tried:
            own[key].add(_identity(entries.params(run, cell.config, cell.code)))
    found, is_there = [], cache(_is_there)
    for (study, data), ours in own.items():
        homes = [list(filter(is_there, each)) for identity, each in tried[study, data].items() if identity not in ours]
        if homes:
            counts = {"configurations": len(homes), "without_folder": homes.count([])}
            found.append({"study": study, "data": data, **counts, "folders": _covering(homes)})
    return found


def _identity(params: Mapping[str, str]) -> bytes:
    """Keys at their defaults are left out, so that a run from before a key existed equals its repeat."""
    usual = {key: value for group in CELL_GROUPS for key, value in _defaults(group, params.get(group, "")).items()}
    chosen = {
        key: value
        for key, value in params.items()
        if usual.get(key) != value and key.partition(".")[0] not in _NO_CHOICE
    }
    return hashlib.blake2b(json.dumps(chosen, sort_keys=True).encode(), digest_size=16).digest()


def _defaults(group: str, name: str) -> dict[str, str]:
    return {} if (option := options(group).get(name)) is None else _defaults_of(option)


@cache
def _defaults_of(option: Any) -> dict[str, str]:
    return {
        f"{option.group}.{key}": as_text(to_jsonable_python(field.get_default(call_default_factory=True), fallback=str))
        for key, field in option.model_fields.items()
        if not field.is_required()
    }


def _covering(homes: list[list[str]]) -> list[str]:
    """Few folders that between them have every configuration."""
    holdings = defaultdict(set)
    for position, folders in enumerate(homes):
        for folder in folders:
            holdings[folder].add(position)
    chosen, left = [], set().union(*holdings.values())
    while left:
        chosen.append(max(holdings, key=lambda folder: len(holdings[folder] & left)))
        left -= holdings.pop(chosen[-1])
    return chosen


def _is_there(folder: str) -> bool:
    try:
        return is_uri(folder) or Path(folder, "manifest.json").is_file()
    except OSError:  # another user's
        return False
