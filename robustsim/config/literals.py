"""Values that hold names and paths, read as typed.

Hydra's grammar refuses `données (1).csv` and `^GSPC`, and reads the ticker `1E5` as a number. This keeps its
lists, dicts, quotes and commas, and leaves every single value as text for the typed settings to convert.
"""

import re
from pathlib import Path
from typing import Any

from robustsim.errors import InputError

_QUOTED = re.compile(r"""\s*(?:'((?:\\'|[^'])*)'|"((?:\\"|[^"])*)")\s*""")


def parse_literals(text: str) -> list[Any]:
    """The comma-separated values of a sweep."""
    values, end = _sequence(text, 0, closer="")
    if end < len(text):
        raise InputError(f"'{text}' has an unmatched bracket or quote.")
    return values


def parse_paths(text: str) -> list[Any]:
    """Like `parse_literals`, but a file that exists is one value whatever its name holds."""
    try:
        exists = Path(text).expanduser().exists()
    except OSError, RuntimeError:
        exists = False
    return [text] if exists else parse_literals(text)


def _sequence(text: str, at: int, closer: str) -> tuple[list[Any], int]:
    """Values, or key-value pairs inside braces, up to the closing bracket."""
    items: list[Any] = []
    if closer and text[at:].lstrip().startswith(closer):
        return items, text.index(closer, at) + 1
    while True:
        if closer == "}":
            key, at = _atom(text, at, ":,}")
            if not text.startswith(":", at):
                raise InputError(f"'{text}': write the entries of a dict as key:value.")
            value, at = _value(text, at + 1, closer)
            items.append((key, value))
        else:
            value, at = _value(text, at, closer)
            items.append(value)
        if not text.startswith(",", at):
            break
        at += 1
    if not text.startswith(closer, at):
        raise InputError(f"'{text}' has an unmatched bracket or quote.")
    return items, at + len(closer)


def _value(text: str, at: int, closer: str) -> tuple[Any, int]:
    start = len(text) - len(text[at:].lstrip())
    if not text.startswith(("[", "{"), start):
        return _atom(text, at, "," + closer)
    items, at = _sequence(text, start + 1, "]" if text[start] == "[" else "}")
    return items if text[start] == "[" else dict(items), len(text) - len(text[at:].lstrip())


def _atom(text: str, at: int, stops: str) -> tuple[str | None, int]:
    if quoted := _QUOTED.match(text, at):
        return re.sub(r"""\\(['"])""", r"\1", quoted[1] or quoted[2] or ""), quoted.end()
    end = at
    while end < len(text) and (text[end] not in stops or text[end - 1 : end] == "\\"):
        end += 1
    word = re.sub(r"\\([,() =\[\]{}:])", r"\1", text[at:end].strip())
    return None if word == "null" else word, end
