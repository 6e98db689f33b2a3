"""A value that is pickled once, and unpickled only by the workers that need it."""

import functools
import pickle
from typing import Any

from robustsim.cluster.pickling import serialize_value


class Parcel[Content]:
    """Whatever goes wrong in opening it, such as a module that a worker lacks, fails one task and not the worker."""

    def __init__(self, content: Content) -> None:
        self._content: Content | None = content
        self._sealed = b""

    def seal(self) -> bytes:
        self._sealed = self._sealed or serialize_value(self._content)
        return self._sealed

    def open(self) -> Content:
        content: Content = _unpickled(self._sealed) if self._content is None else self._content
        return content

    def __getstate__(self) -> dict[str, Any]:
        return {"_content": None, "_sealed": self.seal()}


@functools.lru_cache(maxsize=8)  # a worker that kept them all would grow with the sweep
def _unpickled(sealed: bytes) -> Any:
    return pickle.loads(sealed)
