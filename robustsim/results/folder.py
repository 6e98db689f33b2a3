"""The output folder of a sweep."""

import datetime
import hashlib
import itertools
import json
import os
import shutil
import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd
from filelock import FileLock, Timeout

from robustsim.config.cell import Cell
from robustsim.config.expansion import Sweep
from robustsim.config.groups import SERVICE_GROUPS
from robustsim.config.secret_settings import list_secret_keys
from robustsim.config.services import MlflowTracking
from robustsim.config.stored import from_plain, to_plain
from robustsim.errors import InputError, RobustsimWarning, listing
from robustsim.paths import is_uri, on_disk
from robustsim.privacy import redacted
from robustsim.results import format_2
from robustsim.results.confinement import require_no_links, require_plain_names
from robustsim.results.files import write_table, write_text
from robustsim.results.integrity import find_damaged_files, read_result
from robustsim.results.mirror import Mirror
from robustsim.results.record import Record
from robustsim.results.store import tracking_uri
from robustsim.versions import FORMAT_VERSION


def _warn(message: str) -> None:
    warnings.warn(message, RobustsimWarning, stacklevel=2)


class OutputFolder:
    """`path` is always on this machine. For a sweep at a URI it is the folder's mirror."""

    def __init__(self, path: Path, mirror: Mirror | None = None, is_new: bool = False) -> None:
        self.path, self._mirror, self._is_new = path, mirror, is_new

    @classmethod
    def at(cls, location: str | os.PathLike[str]) -> OutputFolder:
        """A path or a URI, whatever it holds. Nothing is read or fetched."""
        if not is_uri(location):
            return cls(on_disk(location))
        mirror = Mirror(str(location))
        return cls(mirror.path, mirror)

    @property
    def location(self) -> str:
        """Its path or URI, as a user would give it."""
        return str(self.path) if self._mirror is None else self._mirror.store.uri

    @property
    def is_remote(self) -> bool:
        return self._mirror is not None

    def holds_sweep(self) -> bool:
        return (self.path / "manifest.json").exists() if self._mirror is None else self._mirror.holds_sweep()

    @classmethod
    def require_unused(cls, output: str | None) -> None:
        if output is not None and not (folder := cls.at(output))._is_unused():
            advice = f"`robustsim resume {output}` finishes a sweep in it." if folder.holds_sweep() else ""
            raise InputError(
                f"{output} is not empty, and results are never overwritten. Choose another folder. {advice}".strip()
            )

    def _is_unused(self) -> bool:
        if self._mirror is not None:
            return self._mirror.is_unused()
        return not (self.path.is_dir() and any(self.path.iterdir()))

    @classmethod
    def create(cls, output: str | None) -> OutputFolder:
        """A new or empty folder, claimed for this sweep. At a URI, `locked` claims it."""
        if output is not None and is_uri(output):
            mirror = Mirror(output)
            return cls(mirror.path, mirror, is_new=True)
        stamp = datetime.datetime.now().strftime("%Y-%m-%d_%H-%M-%S")
        dated = (Path("outputs", stamp + (f"_{copy}" if copy > 1 else "")) for copy in itertools.count(1))
        for path in dated if output is None else [on_disk(output)]:
            try:
                path.mkdir(parents=True, exist_ok=True)
                if not any(path.iterdir()):
                    (path / "runs").mkdir()  # fails if another sweep got here first
                    return cls(path)
            except OSError as error:
                if not (path / "runs").is_dir():
                    raise InputError(
                        f"The folder {path} cannot be made: {error.strerror}. Choose another output."
                    ) from None
        raise InputError(f"output={output} is not empty, and results are never overwritten. Choose another folder.")

    @classmethod
    def open(cls, path: str | os.PathLike[str], resolved: bool = False) -> OutputFolder:
        """A stored sweep. One at a URI is fetched. `resolved` lets it outlast a change of the working folder."""
        folder = cls.at(path)
        if folder._mirror is not None:
            folder._mirror.refresh()
        elif resolved:
            folder.path = folder.path.resolve()
        if (folder.path / "manifest.json").exists(follow_symlinks=False):
            require_no_links(folder.path)
        try:
            version = (manifest := folder.manifest)["format_version"]
        except OSError, ValueError, KeyError, TypeError:
            raise InputError(f"{path} is not an output folder: it has no readable manifest.json.") from None
        if version > FORMAT_VERSION:
            raise InputError(f"{path} was written by a newer robustsim (format {version}). Upgrade to open it.")
        require_plain_names(_list_names(manifest), f"{folder.location}/manifest.json")
        return folder

    def require_intact(self) -> None:
        """Refuse a sweep whose summary, or any run's results, are missing or damaged."""
        if damaged_files := find_damaged_files(self.path, self.manifest):
            raise InputError(self.describe_damage(damaged_files))

    def describe_damage(self, files: Sequence[Path]) -> str:
        names = listing(file.relative_to(self.path).as_posix() for file in files)
        is_comparison = "compared" in self.manifest
        advice = "Compare the sweeps again." if is_comparison else f"`robustsim resume {self.location}` repairs that."
        return f"{self.location} has damaged or missing files: {names}. {advice}"

    @contextmanager
    def locked(self, warn: Callable[[str], None] = _warn) -> Iterator[OutputFolder]:
        """For writing. The lock goes with its process, however that ends. A store has everything when the block has."""
        self._mirror = self._mirror or Mirror.kept_in(self.path)  # whoever writes to a copy means the original
        if self._mirror is not None:
            with self._mirror.writing(warn, self._is_new):
                self._is_new = False
                yield self
            return
        try:
            lock = FileLock(self.path / ".lock", blocking=False).acquire()
        except Timeout:
            raise InputError(f"Another process is writing {self.path}. Wait for it, or stop it first.") from None
        with lock:
            yield self

    def require_own(self) -> None:
        """Raises `StorageError` if a writer on another machine has taken over. It costs next to nothing."""
        if self._mirror is not None:
            self._mirror.require_own()

    def is_locked(self) -> bool:
        """By a process on this machine."""
        if self._mirror is not None:
            return self._mirror.is_written_here()
        if not self.path.is_dir():
            return False
        try:
            with FileLock(self.path / ".lock", blocking=False):
                return False
        except Timeout:
            return True

    def keep_inputs(self, inputs: Path) -> None:
        shutil.copytree(inputs, self.path / "inputs", ignore=shutil.ignore_patterns("__pycache__"))

    def write_sweep(self, sweep: Sweep) -> dict[str, Any]:
        """Store the resolved settings, and return the manifest's entries about them."""
        plain = to_plain(sweep)
        if isinstance(sweep.tracking, MlflowTracking):
            plain["tracking"]["uri"] = redacted(tracking_uri(sweep.tracking.uri))
        write_text(
            self.path / "sweep.json", json.dumps({"format_version": FORMAT_VERSION, **plain}, ensure_ascii=False)
        )
        return {key: plain[key] for key in ("overrides", "swept", "selection")} | {"settings": _digest(plain["cells"])}

    def read_sweep(
        self, secret_values: Mapping[str, Sequence[Any]] | None = None, requested: Sweep | None = None
    ) -> Sweep:
        """This imports the code that the settings name. See `from_plain`."""
        return from_plain(self._stored_sweep(), self.location, secret_values, requested)

    def read_secret_keys(self) -> list[str]:
        return list_secret_keys(self._stored_sweep())

    def read_services(self) -> dict[str, Any]:
        """The settings of where the sweep ran and was tracked, as plain values."""
        plain = self._stored_sweep()
        return {group: plain[group] for group in SERVICE_GROUPS}

    def checked_configs(self) -> dict[str, Any]:
        """Like `configs`, but refuses settings that were edited."""
        return dict(self._stored_sweep()["cells"])

    def _stored_sweep(self) -> dict[str, Any]:
        if "compared" in self.manifest:
            sources = ", ".join(self.manifest["compared"]["sources"])
            raise InputError(f"{self.location} is a comparison, not a sweep. It was made from {sources}.")
        try:
            plain = json.loads((self.path / "sweep.json").read_text(encoding="utf-8"))
            unchanged = _digest(plain["cells"]) == self.manifest["settings"]
        except OSError, ValueError, KeyError, TypeError:
            unchanged = False
        if not unchanged:
            raise InputError(
                f"The settings in {self.location}/sweep.json are missing or have changed. Restore them, or "
                "start anew with `robustsim run`."
            )
        require_plain_names(plain["cells"], f"{self.location}/sweep.json")
        return dict(plain)

    @property
    def configs(self) -> dict[str, Any]:
        """Each run's settings as they were stored. Unlike `read_sweep`, this needs none of the user's code."""
        return dict(json.loads((self.path / "sweep.json").read_text(encoding="utf-8"))["cells"])

    @property
    def manifest(self) -> dict[str, Any]:
        return dict(json.loads((self.path / "manifest.json").read_text(encoding="utf-8")))

    def write_manifest(self, **entries: Any) -> None:
        """Add to the manifest, or replace entries of it."""
        is_first = not (self.path / "manifest.json").exists()
        earlier = {"format_version": FORMAT_VERSION} if is_first else self.manifest
        write_text(self.path / "manifest.json", json.dumps(earlier | entries, indent=2, ensure_ascii=False) + "\n")
        if is_first and self._mirror is not None:  # no work starts that could not be resumed from the store
            self._mirror.send()

    def run_path(self, run: str) -> Path:
        return self.path / "runs" / run

    def set_aside(self, record: Record) -> None:
        """Keep a run that is to be computed again, under `superseded`."""
        (kept := self.path / "superseded" / f"format_{record.format_version}").mkdir(parents=True, exist_ok=True)
        self.run_path(record.run).rename(kept / record.run)

    def migrate_run(self, record: Record) -> Record:
        """Bring a format 2 run to format 3. If that changes its metrics, the original is kept under `superseded`."""
        directory = self.run_path(record.run)
        result = format_2.migrate_result(read_result(directory), record.cell.config, directory)
        if json.dumps(result["metrics"]) == json.dumps(record.metrics):
            return record
        shutil.copytree(directory, self.path / "superseded" / "format_2" / record.run, dirs_exist_ok=True)
        write_text(directory / "result.json", json.dumps(result))
        return replace(record, metrics=result["metrics"], warnings=tuple(result["warnings"]), format_version=3)

    def warnings_of(self, run: str) -> list[str]:
        return list(read_result(self.run_path(run)).get("warnings", ()))

    def read_run(self, run: str, cell: Cell) -> Record | None:
        if not (ended := read_result(self.run_path(run))):
            return None
        said = tuple(ended["warnings"])
        return Record(run, cell, ended["status"], ended["metrics"], said, ended["error"], ended["format_version"])

    def write_summary(self, sweep: Sweep, records: Sequence[Record]) -> None:
        labelled = any(record.cell.label for record in records)
        metrics = dict.fromkeys(("solves", *(name for record in records for name in record.metrics)))
        rows = [
            {
                "status": record.status,
                **({"strategy": record.cell.label} if labelled else {}),
                **{key: cell_text(record.cell.setting(key)) for key in sweep.swept},
                **{name: record.metrics.get(name) for name in metrics},
                "warnings": " ".join(record.warnings),
                "error": record.error,
            }
            for record in records
        ]
        index = pd.Index([record.run for record in records], name="run")
        write_table(self.path / "summary.csv", pd.DataFrame(rows, index=index, dtype=object))


def _list_names(manifest: Mapping[str, Any]) -> Iterator[object]:
    """The entries of `manifest` that become parts of paths."""
    yield from (manifest[key] for key in ("id", "inputs") if key in manifest)
    yield from (data["fingerprint"] for data in manifest.get("data", ()))
    for run, description in manifest.get("runs", {}).items():
        yield from (run, description["data"])


def _digest(cells: Mapping[str, Any]) -> str:
    return hashlib.sha256(json.dumps(cells).encode()).hexdigest()[:32]


def cell_text(value: Any) -> Any:
    return json.dumps(value, ensure_ascii=False) if isinstance(value, list | dict) else value
