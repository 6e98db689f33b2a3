"""Checks that no link or stored name in an output directory leads outside it."""

import os
import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from robustsim.errors import InputError

_UNSAFE_NAME = re.compile(r"\.{0,2}$|[A-Za-z]:|.*[/\\\x00]", re.DOTALL)


def require_plain_names(names: Iterable[object], source: object) -> None:
    """Refuse any of `names`, which were read from `source`, that is not the name of a single file."""
    for name in names:
        if not isinstance(name, str) or _UNSAFE_NAME.match(name):
            raise InputError(f"{source} has the name {name!r}, which could lead outside the output directory.")


def require_no_links(directory: Path) -> None:
    """Refuse symbolic links, junctions and special files anywhere below `directory`."""
    pending = [os.fspath(directory)]
    while pending:
        with suppress(FileNotFoundError, NotADirectoryError, PermissionError), os.scandir(pending.pop()) as entries:
            for entry in entries:
                if entry.is_dir(follow_symlinks=False) and not entry.is_junction():
                    pending.append(entry.path)
                elif not entry.is_file(follow_symlinks=False) or (entry.name == ".lock" and entry.stat().st_nlink > 1):
                    raise InputError(
                        f"{entry.path} is a link or a special file, which could lead outside the output directory. "
                        "Remove it."
                    )
