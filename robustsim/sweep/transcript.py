"""What the user's code printed during a sweep, kept as printed.txt."""

from collections.abc import Sequence
from contextlib import suppress

from robustsim.errors import listing
from robustsim.results.shelf import Shelf

_NAME = "printed.txt"
_MOST_BYTES = 20_000_000


class Transcript:
    def __init__(self, shelf: Shelf) -> None:
        self._shelf, self._content, self._is_saved = shelf, bytearray(), True
        with suppress(FileNotFoundError):
            self._content += shelf.get(_NAME)

    def add(self, runs: Sequence[str], printed: str) -> None:
        if len(self._content) <= _MOST_BYTES:
            self._content += f"--- {listing(runs, 3)}\n{printed}".encode(errors="backslashreplace")
            self._is_saved = False
            if len(self._content) > _MOST_BYTES:
                self._content += f"--- Nothing is kept past {_MOST_BYTES // 10**6} MB.\n".encode()

    def save(self) -> None:
        if not self._is_saved:
            self._shelf.put(_NAME, bytes(self._content))
            self._is_saved = True
