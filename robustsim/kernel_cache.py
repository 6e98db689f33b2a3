"""Where compiled kernels are kept when that cannot be beside their sources: for a job, or a read-only install."""

import functools
import getpass
import hashlib
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from numba.core import config
from numba.core.caching import InTreeCacheLocator

_PACKAGE = Path(__file__).parent
_CAME_WITH_A_JOB = "runtime_resources" in _PACKAGE.parts  # where Ray unpacks it, under a new name each time


@contextmanager
def kernels_cached() -> Iterator[bool]:
    """For the kernels that are declared in the block. False if they can be kept nowhere."""
    before = config.CACHE_LOCATOR_CLASSES
    usual = () if _CAME_WITH_A_JOB else ("UserProvidedCacheLocator", "InTreeCacheLocator")
    config.CACHE_LOCATOR_CLASSES = before or ",".join((*usual, f"{__name__}.ByContent"))
    try:
        yield cache_folder() is not None
    finally:
        config.CACHE_LOCATOR_CLASSES = before


@functools.cache
def cache_folder() -> Path | None:
    """Numba's folder if one is set, else the package's own, else the user's, else a private temporary one."""
    if config.CACHE_DIR and _is_writable(Path(config.CACHE_DIR)):
        return Path(config.CACHE_DIR)
    return _PACKAGE if not _CAME_WITH_A_JOB and _is_writable(_PACKAGE / "__pycache__") else _users_folder()


class ByContent(InTreeCacheLocator):  # type: ignore[misc]
    """A folder for each version of a source file, wherever that file lies."""

    def __init__(self, function: Any, file: str) -> None:
        super().__init__(function, file)
        self._cache_path = str(_folder_for(Path(file)))


@functools.cache
def _folder_for(source: Path) -> Path:
    """It starts with the kernels of an installed copy of the same file, such as those built into an image."""
    if (root := cache_folder()) == _PACKAGE:
        root = _users_folder()
    if root is None:
        raise OSError("no folder can be written")
    text, options = source.read_bytes(), (_PACKAGE / "jit.py").read_bytes()
    folder = root / f"{source.stem}-{hashlib.sha256(text + options).hexdigest()[:16]}"
    for copy in () if folder.exists() or not source.is_relative_to(_PACKAGE) else _copies():
        twin = copy / source.relative_to(_PACKAGE)
        with suppress(OSError), tempfile.TemporaryDirectory(dir=root) as temporary:
            kernels = list((twin.parent / "__pycache__").glob(f"{source.stem}.*.nb[ic]"))
            if kernels and (twin.read_bytes(), (copy / "jit.py").read_bytes()) == (text, options):
                (whole := Path(temporary, "whole")).mkdir()
                for kernel in kernels:
                    shutil.copyfile(kernel, whole / kernel.name)
                whole.rename(folder)  # fails if another process got here first
                break
    return folder


def _copies() -> Iterator[Path]:
    """Of this package: itself, those on the import path, and an editable install."""
    yield from (_PACKAGE, *(Path(entry, _PACKAGE.name) for entry in sys.path))
    for finder in sys.meta_path:
        if (found := finder.find_spec(_PACKAGE.name, None)) and found.origin:
            yield Path(found.origin).parent


@functools.cache
def _users_folder() -> Path | None:
    with suppress(RuntimeError):  # there is no home
        caches = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
        if _is_writable(folder := Path(caches, "robustsim", "kernels")):
            return folder
    with suppress(OSError):  # or no temporary folder
        user = os.getuid() if hasattr(os, "getuid") else getpass.getuser()
        folder = Path(tempfile.gettempdir(), f"robustsim-kernels-{user}")
        folder.mkdir(mode=0o700, exist_ok=True)
        # Kernels are code, so a folder that another user could write to is not read.
        if isinstance(user, str) or (folder.lstat().st_uid == user and not folder.lstat().st_mode & 0o022):
            return folder if _is_writable(folder) else None
    return None


def _is_writable(folder: Path) -> bool:
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
        return True
    return False
