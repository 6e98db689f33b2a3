"""Where a user's files are when a sweep runs away from home. Configs keep each path as it was typed."""

import json
import os
import re
from pathlib import Path

ENTRY_POINTS = "robustsim.plugins"
"""The group in which an installed package names its module of options."""
MOVED_FILES = "ROBUSTSIM_MOVED_FILES"
"""An environment variable, so that actors inherit it: JSON that maps typed paths to their copies."""


def is_uri(typed: object) -> bool:
    """Whether it names a place in a store, such as s3://bucket/name, and not on a disk."""
    return isinstance(typed, str) and re.match(r"(?!file:)[A-Za-z][\w+.-]+://", typed) is not None


def on_disk(typed: str | os.PathLike[str]) -> Path:
    """A path, which may begin with ~ or be written as a file:// URI."""
    if isinstance(typed, str) and typed.startswith("file://"):
        from urllib.request import url2pathname

        return Path(url2pathname(typed.removeprefix("file://").removeprefix("localhost")))
    return Path(typed).expanduser()


def locate(typed: str) -> Path:
    return on_disk(json.loads(os.environ.get(MOVED_FILES, "{}")).get(typed, typed))
