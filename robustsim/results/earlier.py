"""The runs of earlier sweeps, and what decided each. Nothing here writes to them, or loads a user's code."""

import json
import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from robustsim.config.groups import CELL_GROUPS
from robustsim.errors import InputError
from robustsim.results.folder import OutputFolder
from robustsim.results.integrity import find_damaged_tables, read_result
from robustsim.usercode import home_of

Config = Mapping[str, Any]


class EarlierSweep:
    def __init__(self, folder: OutputFolder) -> None:
        self.folder, self.manifest = folder, folder.manifest
        self.data = {each["fingerprint"]: each for each in self.manifest["data"]}
        self.runs = [EarlierRun(self, name, config) for name, config in folder.checked_configs().items()]


@dataclass(frozen=True, eq=False)
class EarlierRun:
    sweep: EarlierSweep
    name: str
    config: Config

    @property
    def path(self) -> Path:
        return self.sweep.folder.run_path(self.name)

    @property
    def location(self) -> str:
        return f"{self.sweep.folder.location}/runs/{self.name}"

    @property
    def fingerprint(self) -> str:
        return str(self.sweep.manifest["runs"][self.name]["data"])

    @cached_property
    def ended(self) -> dict[str, Any]:
        """Its result.json. Empty if it has none."""
        return read_result(self.path)

    @property
    def is_ok(self) -> bool:
        return self.ended.get("status") == "ok"

    def is_intact(self) -> bool:
        """Whether its tables are as they were written."""
        return not find_damaged_tables(self.path, self.ended)


def open_sweeps(locations: Iterable[str | os.PathLike[str]]) -> list[EarlierSweep]:
    """Each once, however its place is spelled."""
    folders: dict[Path, OutputFolder] = {}
    for folder in map(OutputFolder.open, locations):
        folders.setdefault(folder.path.resolve(), folder)
    return [EarlierSweep(folder) for folder in folders.values()]


def require_outside(output: str | None, sweeps: Iterable[EarlierSweep]) -> None:
    target = OutputFolder.at(output or "outputs")
    for source in (sweep.folder for sweep in sweeps):
        if target.path.resolve().is_relative_to(source.path.resolve()) or (
            source.is_remote and target.location.startswith(f"{source.location}/")
        ):
            raise InputError(f"{target.location} is within {source.location}, which is only read. Set another output.")


def strategy_key(config: Config) -> str:
    """Equal for runs that ask the same of their data."""
    return json.dumps([config[group] for group in (*CELL_GROUPS, "seed") if group != "data"], sort_keys=True)


def code_digests(config: Config, digests: Mapping[str, str]) -> list[str]:
    """Of the user's code that a run calls. `digests` has them by file or package."""
    homes = map(home_of, _texts({**config, "label": None}) if digests else ())
    return sorted({digests[name] for name in homes if name in digests})


def file_digests(config: Config, digests: Mapping[str, str]) -> list[str]:
    """Of the files that a run's settings name. `digests` has them by path."""
    return [digests[text] for text in sorted(_texts(config)) if text in digests] if digests else []


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, Mapping):
        yield from _texts(list(value.values()))
    elif isinstance(value, list):
        for item in value:
            yield from _texts(item)
