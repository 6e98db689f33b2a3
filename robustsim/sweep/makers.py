"""The code that computes a sweep, beyond the user's own files: robustsim's source, and installed packages."""

import functools
import hashlib
import importlib.util
import sys
import uuid
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import robustsim
from robustsim.config.expansion import Sweep
from robustsim.paths import locate
from robustsim.results.folder import OutputFolder
from robustsim.sweep.bundle import strategy_needs
from robustsim.versions import differences, numerical_versions

_first_seen: dict[Path, bytes] = {}


def made_by(sweep: Sweep) -> dict[str, Any]:
    """For the manifest. `installed` has, for each of the user's files or packages, a digest of what it calls on."""
    needs, installed = strategy_needs(sweep), {}
    for name in dict.fromkeys(name for cell in sweep.cells.values() for name in cell.code):
        installed[name] = ",".join(map(_installed_digest, sorted(needs[name].installed) if name in needs else [name]))
        if name in needs and _runs_older_text(needs[name].decisive):
            installed[name] = uuid.uuid4().hex  # which matches nothing
    return {"robustsim": _own_digest(), "installed": installed}


def note_other_makers(sweep: Sweep, folder: OutputFolder) -> None:
    """A sweep that goes on with other code or libraries can no longer say which made a given run."""
    manifest = folder.manifest
    if manifest.get("made_by") and (
        manifest["made_by"] != made_by(sweep) or differences(numerical_versions(), manifest["versions"])
    ):
        folder.write_manifest(made_by=None)


def _runs_older_text(files: Iterable[Path]) -> bool:
    """Whether one of them was edited after this process imported it, as in a notebook. Python keeps the old module."""
    texts = {file: file.read_bytes() for file in files if file.suffix == ".py" and _is_imported(file)}
    return texts != {file: _first_seen.setdefault(file, text) for file, text in texts.items()}


def _is_imported(file: Path) -> bool:
    """Under its own name. A file that a setting names by its path is read again when it changes."""
    parts = file.parent.parts if file.stem == "__init__" else file.with_suffix("").parts
    modules = (sys.modules.get(".".join(parts[start:])) for start in range(len(parts)))
    return any(Path(getattr(module, "__file__", None) or "").resolve() == file for module in modules if module)


@functools.cache
def _own_digest() -> str:
    package = Path(robustsim.__file__).parent
    return _digest(file for file in package.rglob("*.py") if file.parent != package / "conf")  # only installs have it


def _installed_digest(module: str) -> str:
    """The numerical libraries are known by their versions."""
    if module.endswith(".py"):
        return _digest([locate(module)])
    found = None if module in numerical_versions() else importlib.util.find_spec(module)
    if found is None:
        return ""
    if found.submodule_search_locations:
        return _digest(file for folder in found.submodule_search_locations for file in Path(folder).rglob("*.py"))
    return _digest([Path(found.origin)] if found.origin and found.has_location else [])


def _digest(files: Iterable[Path]) -> str:
    state = hashlib.sha256()
    for file in sorted(files, key=Path.as_posix):
        state.update(file.read_bytes())
    return state.hexdigest()[:32]
