"""Several sweeps as one output folder, which is then judged and reported like any other."""

import datetime
import json
import os
import shutil
import uuid
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import pandas as pd
import yaml

from robustsim.config.cell import split_key
from robustsim.config.groups import CELL_GROUPS
from robustsim.config.secret_settings import mask_stored_config
from robustsim.data.kept import get_comparison_path, kept_path
from robustsim.errors import InputError, counted, listing
from robustsim.results.corrections import may_be_corrected
from robustsim.results.earlier import Config, EarlierRun, EarlierSweep
from robustsim.results.entrants import enter
from robustsim.results.files import write_table, write_text
from robustsim.results.folder import OutputFolder, cell_text
from robustsim.results.lineage import lineages
from robustsim.stages import counting
from robustsim.studies.reviews.selection_keys import Selection
from robustsim.versions import FORMAT_VERSION, all_versions

_APART = "-corrected"
_FORMAT_BY_RELEASE = {"0.1.0": 1, "0.2.0": 2}
_CORRECTED = (
    "An earlier release stored these runs, and this one corrects or redefines some of their numbers, so they are "
    "judged apart from newer runs. Run them again to compare."
)


class Combination:
    """Raises `InputError` before anything is written. `selection` has the keys that override the sweeps' own."""

    def __init__(self, sweeps: Sequence[EarlierSweep], selection: Mapping[str, Any]) -> None:
        entrants = enter(sweeps)
        self._sweeps, self._runs, self._notes = sweeps, entrants.runs, entrants.notes
        if not any(run.is_ok for run in self._runs.values()):
            raise InputError(f"No run in {listing(self._sources)} has a result, so there is nothing to compare.")
        self._selection = self._agreed(selection)
        self._lineage = lineages(list(self._runs.values()))
        self._data_of = self._set_apart()
        self._notes += self._cautions()

    def write(self, folder: OutputFolder) -> None:
        copied_markets: set[Path] = set()
        for name, run in counting(self._runs.items(), "Gathering runs"):
            folder.run_path(name).mkdir()
            for file in filter(Path.is_file, run.path.glob("[!.]*")):
                _link(file, folder.run_path(name) / file.name)
            if run.ended["format_version"] < 3 and '"params"' in json.dumps(run.config):
                _mask_config_file(folder.run_path(name) / "config.yaml")
            market = kept_path(run.sweep.folder.path, run.fingerprint)
            if market.parent.parent == run.sweep.folder.path:  # stored by format 2
                (target := get_comparison_path(folder.path, self._data_of[name])).parent.mkdir(exist_ok=True)
                if target not in copied_markets:
                    copied_markets.add(shutil.copyfile(market, target))
        configs = self._configs()
        swept = _swept(list(configs.values()), [key for each in self._sweeps for key in each.manifest["swept"]])
        write_text(folder.path / "sweep.json", json.dumps({"format_version": FORMAT_VERSION, "cells": configs}))
        write_table(folder.path / "summary.csv", self._summary(configs, swept))
        folder.write_manifest(
            id=uuid.uuid4().hex,
            title=f"compare {listing(self._sources, 4)}",
            state="finished",
            started=datetime.datetime.now().astimezone().isoformat(timespec="seconds"),
            overrides=[],
            swept=swept,
            selection=self._selection.describe(),
            compared={"sources": self._sources, "notes": self._notes},
            versions=all_versions(),
            data=list(self._data()),
            runs={name: {"study": configs[name]["study"]["name"], "data": key} for name, key in self._data_of.items()},
        )

    @property
    def _sources(self) -> list[str]:
        return [each.folder.location for each in self._sweeps]

    def _agreed(self, given: Mapping[str, Any]) -> Selection:
        stored = (each.manifest["selection"] for each in self._sweeps if "selection" in each.manifest)
        selections = {Selection(**{**own, **given}) for own in stored}
        if len(selections) > 1:
            self._notes.append("The sweeps differ in their selection keys, so the defaults are used.")
        return selections.pop() if len(selections) == 1 else Selection(**given)

    def _set_apart(self) -> dict[str, str]:
        """Each run's key of data. Reviews rank only within one, so runs that may be wrong get their own."""

        def field(run: EarlierRun) -> tuple[str, str]:
            return self._lineage[run.fingerprint], run.config["study"]["name"]

        newest_format = Counter[tuple[str, str]]()
        for run in (run for run in self._runs.values() if run.is_ok):
            newest_format[field(run)] = max(newest_format[field(run)], run.ended["format_version"])

        def is_apart(run: EarlierRun) -> bool:
            return run.ended["format_version"] < newest_format[field(run)] and may_be_corrected(run)

        return {name: run.fingerprint + _APART * is_apart(run) for name, run in self._runs.items()}

    def _cautions(self) -> Iterator[str]:
        if old := [run for run in self._runs.values() if run.is_ok and _is_old(run)]:
            suspect = sum(map(may_be_corrected, old))
            yield (
                f"An earlier release stored {counted(len(old), 'run')}. summary.csv keeps its figures, and names the "
                "release; rankings measure backtests anew from their returns."
                + f" This release corrects or redefines the results of up to {suspect:,} of them, which are never "
                "ranked with newer runs." * bool(suspect)
            )
        by_place: dict[str, set[str]] = {}
        for run in self._runs.values():
            by_place.setdefault(run.config["data"].get("path") or run.config["data"]["name"], set()).add(
                self._lineage[run.fingerprint]
            )
        if unlike := [place for place, found in by_place.items() if len(found) > 1]:
            yield f"The runs differ in what they read from {listing(unlike)}. Runs on different data are judged apart."

    def _configs(self) -> dict[str, dict[str, Any]]:
        """The same data is spelled one way, so that reviews can pair runs from different sweeps."""
        spelling: dict[str, Any] = {}
        return {
            name: {**run.config, "data": spelling.setdefault(run.fingerprint, run.config["data"])}
            for name, run in self._runs.items()
        }

    def _data(self) -> Iterator[dict[str, Any]]:
        oldest_first = sorted(self._runs.items(), key=lambda pair: not _is_old(pair[1]))
        for key, run in {self._data_of[name]: run for name, run in oldest_first}.items():
            apart = key.removeprefix(run.fingerprint)
            own = {"fingerprint": key, "lineage": self._lineage[run.fingerprint] + apart}
            yield run.sweep.data[run.fingerprint] | own | ({"caveat": _CORRECTED} if apart else {})

    def _summary(self, configs: Mapping[str, Config], swept: Sequence[str]) -> pd.DataFrame:
        labelled = any(config["label"] for config in configs.values())
        metrics = dict.fromkeys(("solves", *(name for run in self._runs.values() for name in run.ended["metrics"])))
        rows = [
            {
                "status": run.ended["status"],
                **({"strategy": run.config["label"]} if labelled else {}),
                **{key: cell_text(_setting(configs[name], key)) for key in swept},
                **{metric: run.ended["metrics"].get(metric) for metric in metrics},
                "warnings": " ".join(run.ended["warnings"]),
                "error": run.ended["error"],
                "source": run.location,
                "release": _release(run),
            }
            for name, run in self._runs.items()
        ]
        return pd.DataFrame(rows, index=pd.Index(list(self._runs), name="run"), dtype=object)


def _is_old(run: EarlierRun) -> bool:
    return bool(run.ended["format_version"] < FORMAT_VERSION)


def _release(run: EarlierRun) -> str:
    """A sweep may have been resumed by a later release than the one that its manifest names."""
    release = run.sweep.manifest["versions"]["robustsim"]
    was_upgraded = run.ended["format_version"] > _FORMAT_BY_RELEASE.get(release, FORMAT_VERSION)
    return f"{'after ' * was_upgraded}{release}"


def _swept(configs: Sequence[Config], declared: Sequence[str]) -> list[str]:
    """The keys that a sweep varied, and those in which the sweeps differ."""
    values: dict[str, set[str]] = {}
    for config in configs:
        for group in CELL_GROUPS:
            for field, value in config[group].items():
                values.setdefault(group if field == "name" else f"{group}.{field}", set()).add(repr(value))
        values.setdefault("seed", set()).add(repr(config["seed"]))
    covered = {".".join(key.split(".")[:2]) for key in declared}
    keys = dict.fromkeys((*declared, *(key for key, own in values.items() if len(own) > 1 and key not in covered)))
    return sorted(keys, key=lambda key: ("." in key, [*CELL_GROUPS, "seed"].index(key.split(".")[0])))


def _setting(config: Config, key: str) -> Any:
    group, *path = split_key(key)
    value = config[group]
    for step in path or (["name"] if group in CELL_GROUPS else []):
        value = value.get(step) if isinstance(value, dict) else None
    return value


def _mask_config_file(file: Path) -> None:
    """Formats 1 and 2 stored secrets in config.yaml. The link is replaced, so the original is not changed."""
    with suppress(FileNotFoundError, TypeError, ValueError, yaml.YAMLError):
        config = yaml.safe_load(file.read_bytes())
        if (masked_config := mask_stored_config(config)) != config:
            write_text(file, yaml.safe_dump(masked_config, sort_keys=False, allow_unicode=True))


def _link(file: Path, target: Path) -> None:
    """A hard link takes no room, and is safe since stored files are replaced and never rewritten."""
    try:
        os.link(file, target)
    except OSError:  # another disk, or one without links
        shutil.copyfile(file, target)
