"""The current user's cache directory, which holds what an output directory must not."""

import getpass
import os
import tempfile
from contextlib import suppress
from pathlib import Path

from robustsim.errors import InputError


def get_cache_directory(name: str) -> Path:
    """The subdirectory `name` of the cache, which is created with access for this user only."""
    (directory := _get_cache_root() / name).mkdir(mode=0o700, exist_ok=True)
    return directory


def _get_cache_root() -> Path:
    with suppress(RuntimeError, OSError):  # there is no home, or it is read-only
        caches = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
        (root := Path(caches, "robustsim").resolve()).mkdir(parents=True, exist_ok=True)
        if os.access(root, os.W_OK):
            return root
    user = os.getuid() if hasattr(os, "getuid") else getpass.getuser()
    with suppress(OSError):
        (root := Path(tempfile.gettempdir(), f"robustsim-copies-{user}")).mkdir(mode=0o700, exist_ok=True)
        if isinstance(user, str) or root.lstat().st_uid == user:  # a sweep's code is run from here
            return root.resolve()
    raise InputError("There is no directory for robustsim's cache. Set XDG_CACHE_HOME to one that can be written.")
