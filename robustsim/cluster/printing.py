"""A copy of what a task prints, which on a worker would otherwise reach nobody."""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, TextIO

from robustsim.privacy import redacted

_MOST_CHARACTERS = 100_000


class Printed:
    def __init__(self) -> None:
        self._parts: list[str] = []
        self._length = 0

    def add(self, text: str) -> None:
        if self._length < _MOST_CHARACTERS:
            self._parts.append(text[: _MOST_CHARACTERS - self._length])
        self._length += len(text)

    def text(self) -> str:
        if not self._length:
            return ""
        text, lost = redacted("".join(self._parts).removesuffix("\n")), self._length - _MOST_CHARACTERS
        return f"{text}\n[{lost:,} more characters]\n" if lost > 0 else f"{text}\n"


_current = threading.local()


@contextmanager
def overheard() -> Iterator[Printed]:
    """Both standard streams go on working, and what this thread writes to them is copied."""
    streams, outer = (sys.stdout, sys.stderr), getattr(_current, "printed", None)
    _current.printed = printed = Printed()
    sys.stdout, sys.stderr = map(_Tee, streams)
    try:
        yield printed
    finally:
        (sys.stdout, sys.stderr), _current.printed = streams, outer


class _Tee:
    """A logging handler may keep it after its task, so it looks up the copy at each write."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def write(self, text: str) -> int:
        if (printed := getattr(_current, "printed", None)) is not None:
            printed.add(text)
        self._stream.write(redacted(text))  # Ray keeps a worker's streams in its log files
        return len(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)
