"""Settings that no file describes: functions and objects given from Python, and classes that are not registered."""

import hashlib
from collections.abc import Iterator
from typing import Any

from robustsim.cluster.pickling import serialize_value
from robustsim.registry import is_built_in, options
from robustsim.settings import Settings
from robustsim.usercode import Target


def objects_of(part: Settings) -> Iterator[object]:
    """What it holds, or is, that its description in plain values leaves out."""
    if not is_built_in(type(part)) and options(part.group).get(part.name) is not type(part):
        yield part
    elif isinstance(part, Target):
        yield from (value for value in (part.target, *part.params.values()) if not _is_plain(value))


def fingerprint(objects: list[object]) -> str:
    """Differs for objects that differ, so that two lambdas are never taken for one.

    It leaves out the modules that they import, so an equal one does not prove that a stored result is still right.
    """
    try:
        content = serialize_value(objects)
    except Exception:  # they can still run in this process, where nothing else has their addresses
        content = repr(list(map(id, objects))).encode()
    return hashlib.sha256(content).hexdigest()[:16]


def _is_plain(value: Any) -> bool:
    if isinstance(value, dict):
        return all(map(_is_plain, (*value, *value.values())))
    if isinstance(value, list):
        return all(map(_is_plain, value))
    return isinstance(value, str | int | float | None)
