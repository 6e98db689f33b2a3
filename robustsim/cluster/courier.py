"""Brings a folder from the head node. The Jobs API returns nothing but logs, so it travels as text in one.

On the head this file runs alone, as a script, and may import nothing of robustsim.
"""

import base64
import os
import signal
import sys
import time
import zlib
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

FILE, PART, END = b"@file ", b"@part ", b"@end"
_BLOCK = 1 << 18
_SECONDS_TO_COLLECT = 12 * 3600


def pack(folder: Path) -> Iterable[bytes]:
    """Short lines, so that nothing on the way holds more than a block."""
    for file in sorted(folder.rglob("*")):
        name = file.relative_to(folder)
        if file.is_file() and not file.name.startswith(".") and "__pycache__" not in name.parts:
            with suppress(FileNotFoundError), file.open("rb") as stream:  # a running sweep removes its checkpoints
                yield FILE + base64.b64encode(name.as_posix().encode())
                while block := stream.read(_BLOCK):
                    yield PART + base64.b64encode(zlib.compress(block, 1))
    yield END


def unpack(lines: Iterable[bytes], folder: Path) -> None:
    """Raises `ValueError` unless all of it came."""
    file = None
    for line in lines:
        if line.startswith(FILE):
            file = folder / base64.b64decode(line.removeprefix(FILE)).decode()
            if not file.resolve().is_relative_to(folder.resolve()):
                raise ValueError(f"{file} is outside the folder")
            file.parent.mkdir(parents=True, exist_ok=True)
            file.touch()
        elif line.startswith(PART) and file is not None:
            with file.open("ab") as stream:
                stream.write(zlib.decompress(base64.b64decode(line.removeprefix(PART))))
        elif line == END:
            return
    raise ValueError("it was cut short")


def _serve(folder: Path) -> None:
    """Print the folder, and wait to be stopped. Ray keeps logs for ever, so this one is emptied then."""
    if not (folder / "manifest.json").exists():
        sys.exit(f"{folder} holds no sweep")
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with suppress(KeyboardInterrupt):
            sys.stdout.buffer.writelines(line + b"\n" for line in pack(folder))
            sys.stdout.buffer.flush()
            time.sleep(_SECONDS_TO_COLLECT)
    finally:
        os.ftruncate(sys.stdout.fileno(), 0)


if __name__ == "__main__":
    _serve(Path(sys.argv[1]))
