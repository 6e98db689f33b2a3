"""The user's files that a sweep needs on other machines, which share no disk with this one."""

import hashlib
import importlib.util
import json
import os
import posixpath
import shutil
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import count
from pathlib import Path, PurePath
from typing import Any

from robustsim.config.cell import Cell
from robustsim.config.expansion import Sweep
from robustsim.data.reader.files import find_files
from robustsim.errors import InputError
from robustsim.paths import MOVED_FILES, is_uri, locate
from robustsim.privacy import environment
from robustsim.registry import source_of
from robustsim.results.confinement import require_plain_names
from robustsim.sweep.needs import Needs, files_in, is_installed
from robustsim.usercode import Target, home_of

_INDEX, _FIRST_INDEX = "robustsim.json", "index.json"
_FILE_OR_COLUMN = ("data.benchmark", "data.risk_free")


def strategy_needs(sweep: Sweep) -> dict[str, Needs]:
    """Of the user's files and packages that are not installed, by the way that the settings name them."""
    settings: dict[str, set[str]] = {}
    for part in (part for cell in sweep.cells.values() if cell.code for part in cell.parts):
        if isinstance(part, Target) and isinstance(part.target, str):
            settings.setdefault(home_of(part.target), set()).update(_texts([part.target, part.params]))
        elif source := source_of(type(part)):
            settings.setdefault(home_of(source), set()).update(_texts([source, part.describe()]))
    sources = _sources(sweep).items()
    return {name: Needs(source, settings.get(name, ())) for name, source in sources if not is_installed(source)}


def strategy_digests(sweep: Sweep) -> dict[str, str]:
    """Of that code with what it imports and reads, and of installed plugins."""
    plugins = {home_of(source) for cell in sweep.cells.values() for source in cell.plugins}
    needs = strategy_needs(sweep)
    return {
        name: _digest(source, *(needs[name].decisive if name in needs else ()))
        for name, source in _sources(sweep).items()
        if name in plugins or name in needs
    }


def edited_code(sweep: Sweep, stored: Mapping[str, str]) -> list[str]:
    """What no longer has its stored digest. The first release left all but the file or package itself out of it."""
    sources = _sources(sweep)
    digests = strategy_digests(sweep).items()
    return [name for name, digest in digests if stored.get(name, digest) not in (digest, _digest(sources[name]))]


def setting_digests(sweep: Sweep) -> dict[str, str]:
    """Of the files that settings name, by their typed paths. The data's own are in its fingerprint."""
    parts = (part for cell in sweep.cells.values() for part in cell.parts if part.group != "data")
    paths = dict.fromkeys(
        typed for part in parts for key in part.file_keys if isinstance(typed := getattr(part, key), str)
    )
    return {
        typed: hashlib.sha256(b"".join(map(Path.read_bytes, find_files(typed)))).hexdigest()[:32] for typed in paths
    }


def named_paths(sweep: Sweep) -> dict[str, str]:
    """Each setting that may be a path or a URI, with its key."""
    return {typed: key for cell in sweep.cells.values() for typed, key in _files_of(cell) if isinstance(typed, str)}


def pack_inputs(sweep: Sweep, folder: Path, with_data: bool = True, included: Sequence[str] = ()) -> None:
    """Copy code and data into a folder that indexes them, and that stands in for the working folder.

    Data at a URI stays there. `included` are further files, folders or globs within the working folder.
    """
    folder.mkdir(parents=True)
    sources, needs = _sources(sweep), strategy_needs(sweep)
    index: dict[str, str] = {}
    _copy(_included(included), folder)
    for name, each in needs.items():
        _copy(each.from_working_folder | ({} if name.endswith(".py") else each.beside), folder)

    files = {name: sources[name].resolve() for name in needs if name.endswith(".py")}
    for parent in dict.fromkeys(file.parent for file in files.values()):
        names = [name for name, file in files.items() if file.parent == parent]
        beside = {place: file for name in names for place, file in needs[name].beside.items()}
        if parent.is_relative_to(Path.cwd()):  # its code may look for what is included from its own place
            beside |= {Path(os.path.relpath(file, parent)).as_posix(): file for file in _included(included).values()}
        above = max(place.split("/").count("..") for place in beside)
        home, own = _unused(folder, "code"), parent.parts[max(len(parent.parts) - above, 1) :]
        _copy({posixpath.join(*own, place): file for place, file in beside.items()}, home)
        index |= {name: posixpath.join(home.name, *own, files[name].name) for name in names}

    for typed, key in named_paths(sweep).items() if with_data else ():
        if not is_uri(typed) and (key not in _FILE_OR_COLUMN or locate(typed).exists()):
            tables, home = find_files(typed), _unused(folder, "data")
            # Numbered folders keep the order, and the names, of a glob.
            _copy({f"{order:06}/{file.name}": file for order, file in enumerate(tables)}, home)
            index[typed] = f"{home.name}/000000/{tables[0].name}" if len(tables) == 1 else f"{home.name}/*/*"
    (folder / _INDEX).write_text(json.dumps(index), encoding="utf-8")


def moved_files(folder: Path, as_seen: PurePath | None = None) -> dict[str, str]:
    """The environment in which typed paths lead into a packed folder, which others may know as `as_seen`."""
    places = {typed: ((as_seen or folder) / place).as_posix() for typed, place in _index(folder).items()}
    return {MOVED_FILES: json.dumps(places)}


@contextmanager
def strategy_environment(sweep: Sweep) -> Iterator[dict[str, Any]]:
    """Ray's runtime environment for actors that must import the user's code."""
    is_packed = MOVED_FILES in os.environ and any(Path(name).exists() for name in (_INDEX, _FIRST_INDEX))
    job = json.loads(os.environ.get("RAY_JOB_CONFIG_JSON_ENV_VAR", "{}"))
    if not strategy_needs(sweep) or (not is_packed and "working_dir" in job.get("runtime_env", ())):
        yield {}  # a job that someone made by hand has sent its own
        return
    with tempfile.TemporaryDirectory() as temporary, environment({"RAY_OVERRIDE_JOB_RUNTIME_ENV": "1"}):
        folder = Path(temporary, "inputs")
        if is_packed:  # actors are given their data, and need no files of it
            data = {place.split("/")[0] for place in _index(Path()).values() if place.startswith("data")}
            _copy({file.as_posix(): file for file in files_in(Path()) if file.parts[0] not in data}, folder)
        else:
            pack_inputs(sweep, folder, with_data=False)
        yield {"working_dir": str(folder), "env_vars": moved_files(folder, Path())}


def _files_of(cell: Cell) -> Iterator[tuple[Any, str]]:
    yield from ((cell.setting(key), key) for key in ("data.path", *_FILE_OR_COLUMN))
    yield from ((getattr(part, key), f"{part.group}.{key}") for part in cell.parts for key in part.file_keys)


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        if value.isprintable():
            yield value
    elif isinstance(value, dict | list | tuple):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _texts(item)


def _sources(sweep: Sweep) -> dict[str, Path]:
    sources = {}
    for name in dict.fromkeys(name for cell in sweep.cells.values() for name in cell.code):
        if name.endswith(".py"):
            sources[name] = locate(name)
        elif (found := importlib.util.find_spec(name)) and found.origin and Path(found.origin).exists():
            sources[name] = Path(found.origin).parent if found.submodule_search_locations else Path(found.origin)
        elif found and found.submodule_search_locations:  # a folder with no __init__.py
            sources[name] = Path(next(iter(found.submodule_search_locations)))
    return sources


def _digest(source: Path, *others: Path) -> str:
    """By names and contents, so that a copy has the digest of its original."""
    source = source.resolve()
    own = sorted(source.rglob("*.py")) if (source / "__init__.py").exists() else [source] if source.is_file() else []
    rest = sorted({os.fsencode(file.name) + file.read_bytes() for file in set(others) - set(own)})
    return hashlib.sha256(b"".join((*map(Path.read_bytes, own), *rest))).hexdigest()[:32]


def _included(patterns: Sequence[str]) -> dict[str, Path]:
    found: dict[str, Path] = {}
    for pattern in patterns:
        path = Path(os.path.relpath(pattern))
        if ".." in path.parts:
            raise InputError(f"--include {pattern} is outside the working folder. Submit from a folder that holds it.")
        if not (matches := [path] if path.exists() else sorted(Path().glob(path.as_posix()))):
            raise InputError(f"--include {pattern} matches no file. Check the path.")
        found |= {file.as_posix(): Path.cwd() / file for match in matches for file in files_in(match)}
    return found


def _copy(files: Mapping[str, Path], folder: Path) -> None:
    for place, file in files.items():
        if not (place := posixpath.normpath(place)).startswith("../"):
            (folder / place).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, folder / place)


def _unused(folder: Path, name: str) -> Path:
    return next(path for number in count() if not (path := folder / f"{name}{number}").exists())


def _index(folder: Path) -> dict[str, str]:
    file = folder / _INDEX if (folder / _INDEX).exists() else folder / _FIRST_INDEX
    index = {typed: path.replace("\\", "/") for typed, path in json.loads(file.read_text(encoding="utf-8")).items()}
    require_plain_names((part for path in index.values() for part in path.split("/")), file)
    return index
