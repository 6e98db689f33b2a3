"""The packed inputs of an output directory: kept while the sweep is unfinished, then moved to the private cache."""

import hashlib
import json
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import chdir, contextmanager, suppress
from pathlib import Path

from robustsim.paths import MOVED_FILES
from robustsim.privacy import environment
from robustsim.results.folder import OutputFolder
from robustsim.storage.private_cache import get_cache_directory
from robustsim.sweep.bundle import moved_files

INPUTS = "inputs"
_BYTECODE = "__pycache__"


def compute_inputs_digest(directory: Path) -> str:
    """Of the names and contents of its files. Bytecode caches are left out, and are never run."""
    state = hashlib.sha256()
    for name in sorted(file.relative_to(directory).as_posix() for file in directory.rglob("*") if file.is_file()):
        if _BYTECODE not in name.split("/"):
            with (directory / name).open("rb") as stream:
                state.update(json.dumps([name, hashlib.file_digest(stream, "sha256").hexdigest()]).encode())
    return state.hexdigest()[:32]


def find_inputs(output_directory: OutputFolder) -> Path | None:
    """The sweep's packed inputs, in its directory or in the private cache."""
    if (output_directory.path / INPUTS).is_dir():
        return output_directory.path / INPUTS
    digest = output_directory.manifest.get(INPUTS)
    return archive if digest and (archive := get_cache_directory(INPUTS) / digest).is_dir() else None


def archive_inputs(output_directory: OutputFolder) -> None:
    """Move the inputs of a finished sweep to the private cache. A directory begun under format 1 or 2 keeps them."""
    if INPUTS not in output_directory.manifest or not (inputs := output_directory.path / INPUTS).is_dir():
        return
    archive = get_cache_directory(INPUTS) / compute_inputs_digest(inputs)
    with suppress(OSError), tempfile.TemporaryDirectory(dir=archive.parent) as temporary:  # needed only after damage
        if not archive.exists():
            Path(shutil.move(inputs, temporary)).rename(archive)
    shutil.rmtree(inputs, ignore_errors=True)


@contextmanager
def use_inputs(inputs: Path, is_trusted: bool) -> Iterator[None]:
    """Make typed paths lead to the packed files. Only trusted inputs become the working directory.

    Code runs from a copy, so that the files that it writes do not change the digest of the inputs.
    """
    if not is_trusted:
        with environment(moved_files(inputs)):
            yield
        return
    with tempfile.TemporaryDirectory(prefix="robustsim-", ignore_cleanup_errors=True) as temporary:
        copy = shutil.copytree(inputs, Path(temporary, INPUTS), ignore=shutil.ignore_patterns(_BYTECODE))
        with environment(moved_files(copy)), chdir(copy):
            yield


def map_paths(paths: list[str], working_directory: Path) -> dict[str, str]:
    """The environment in which relative `paths` lead into `working_directory`, without changing to it."""
    relative_paths = (path for path in paths if "://" not in path and not path.startswith("~"))
    return {MOVED_FILES: json.dumps({path: str(working_directory / path) for path in relative_paths})}
