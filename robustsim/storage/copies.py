"""Copies of a store's files in the user's cache, fetched again only when they have changed."""

import json
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path, PurePosixPath

from filelock import FileLock

from robustsim.storage.private_cache import get_cache_directory
from robustsim.storage.store import Store, before_work, for_each


class Copies:
    """A folder, and a note of which version each of its files is a copy of. Hold `gate` to change either."""

    def __init__(self, store: Store, kind: str) -> None:
        self.store, self.home = store, get_cache_directory(kind) / store.identity
        self.home.mkdir(mode=0o700, parents=True, exist_ok=True)
        self.path = self.home / "files" / PurePosixPath(store.uri).name
        self.gate = FileLock(self.home / "gate")

    def known(self) -> dict[str, tuple[str, str]]:
        """By name: the store's version, and the `stamp` of its copy."""
        with suppress(FileNotFoundError, ValueError):
            noted = json.loads((self.home / "versions.json").read_bytes())
            return {name: (version, copy) for name, (version, copy) in noted.items()}
        return {}

    def note(self, known: Mapping[str, tuple[str, str]]) -> None:
        (self.home / "versions.json").write_text(json.dumps(known), encoding="utf-8")

    def fetch(self, versions: Mapping[str, str]) -> None:
        """Bring those files up to date. A copy that was changed here is replaced."""
        known = self.known()

        def fetch_one(name: str) -> None:
            if self.store.download(name, self.path / name):
                known[name] = versions[name], stamp(self.path / name)

        stale = [name for name, version in versions.items() if known.get(name) != (version, stamp(self.path / name))]
        try:
            for_each(fetch_one, stale)
        finally:
            if stale:
                self.note(known)


def local_copies(uri: str, wanted: Callable[[Path], bool] = lambda _: True) -> list[Path]:
    """Of a file, of the `wanted` files in a folder, or of the matches of a glob. They keep their names."""
    checked = Store(uri).uri
    scheme, _, rest = checked.partition("://")
    bucket, _, pattern = rest.partition("/")
    copies = Copies(Store(f"{scheme}://{bucket}"), "data")
    with before_work():
        found = {
            name: version
            for name, version in copies.store.matches(pattern).items()
            if name.rpartition("/")[0] != pattern or wanted(Path(name))
        }
        with copies.gate:
            copies.fetch(found)
    return sorted(copies.path / name for name in found)


def stamp(file: Path) -> str:
    """Changes when the file does. Empty if there is none."""
    try:
        status = file.stat()
    except FileNotFoundError, NotADirectoryError:
        return ""
    return f"{status.st_ino} {status.st_size} {status.st_mtime_ns}"
