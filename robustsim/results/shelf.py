"""The files of an output folder as bytes by name, for many processes to write at once."""

import uuid
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

SCRATCH = "checkpoints"
"""The folder for what a finished sweep no longer needs, such as the half-written file of a killed worker."""


@dataclass(frozen=True)
class Shelf:
    """Names are relative to the folder, with forward slashes. Any trouble is an `OSError`."""

    root: str

    def put(self, name: str, content: bytes) -> None:
        """The file appears whole or not at all."""
        target, partial = Path(self.root, name), Path(self.root, SCRATCH, f".{uuid.uuid4().hex}.partial")
        try:
            target.parent.mkdir(exist_ok=True)
            partial.write_bytes(content)
            partial.replace(target)
        except BaseException:
            partial.unlink(missing_ok=True)
            raise

    def get(self, name: str) -> bytes:
        return Path(self.root, name).read_bytes()

    def remove(self, name: str) -> None:
        Path(self.root, name).unlink(missing_ok=True)

    def names(self, folder: str) -> list[str]:
        path = Path(self.root, folder)
        return sorted(f"{folder}/{file.name}" for file in path.iterdir()) if path.is_dir() else []

    def remove_if_empty(self, folder: str) -> None:
        with suppress(OSError):
            Path(self.root, folder).rmdir()
