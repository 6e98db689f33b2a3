"""An output folder at a URI. It is written and read on this machine, and a thread keeps the store level with it.

Files are sent in such an order that the store holds a sweep that can be resumed, whenever this machine is lost.
"""

import json
import os
import shutil
import threading
import time
import uuid
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from robustsim.errors import InputError, StorageError
from robustsim.storage.copies import Copies, stamp
from robustsim.storage.lease import WRITERS, Lease
from robustsim.storage.store import Store, StoreError, before_work, for_each

_MANIFEST, _SEAL = "manifest.json", "/result.json"
_URI = "mirror-of"
_BEFORE_MANIFEST = ("inputs/", "sweep.json")
SECONDS_PER_ROUND = 1.0
SECONDS_TO_DELIVER = 120.0


class Mirror:
    def __init__(self, uri: str) -> None:
        self.store = Store(uri)
        self._copies = Copies(self.store, "outputs")
        self.path = self._copies.path
        self._lease: Lease | None = None
        self._sending = threading.Lock()
        self._sent: dict[str, str] = {}
        """By name, the stamp of the copy that the store has."""

    @classmethod
    def kept_in(cls, path: Path) -> Mirror | None:
        """If that folder is a mirror."""
        note = path.resolve().parent.parent / _URI
        if not note.is_file():
            return None
        mirror = cls(note.read_text(encoding="utf-8"))
        if mirror.path != path.resolve():
            raise InputError(f"{path} is only a copy of {mirror.store.uri}. Give that URI.")
        return mirror

    def holds_sweep(self) -> bool:
        with before_work():
            return self.store.read(_MANIFEST) is not None

    def is_unused(self) -> bool:
        """Empty, but for what a writer left that was lost before its sweep began."""
        with before_work():
            names = self.store.versions()
        claimed = any(name.startswith(f"{WRITERS}/") for name in names)
        return all(name.startswith(WRITERS) or (claimed and name.startswith(_BEFORE_MANIFEST)) for name in names)

    def require_writable(self) -> None:
        with before_work():
            self.store.write(probe := f"{WRITERS}.{uuid.uuid4().hex}", b"")
            self.store.remove(probe)

    def is_written_here(self) -> bool:
        try:
            with FileLock(self._copies.home / "writer", blocking=False):
                return False
        except Timeout:
            return True

    def refresh(self) -> None:
        """For a reader. While a process here writes the sweep, the copy is ahead of the store already."""
        with self._copies.gate, before_work():
            if not self.is_written_here():
                self._fetch(with_checkpoints=False)

    @contextmanager
    def writing(self, warn: Callable[[str], None], is_new: bool) -> Iterator[None]:
        """As the only writer. When the block has ended, the store has everything."""
        with ExitStack() as stack:
            with self._copies.gate, before_work():
                if self.is_written_here():
                    raise InputError(f"Another process is writing {self.store.uri}. Wait for it, or stop it first.")
                stack.enter_context(FileLock(self._copies.home / "writer"))
                was_unused = is_new and self.is_unused()  # afterwards, its own lease would count as a lost writer's
                self._lease = Lease(self.store, self._seat())
                stack.enter_context(self._lease.held(warn))
                if is_new and not (was_unused and self.is_unused()):
                    raise InputError(f"{self.store.uri} is not empty, and is never overwritten. Choose another folder.")
                self._fetch(with_checkpoints=True)
            ended = threading.Event()
            sender = threading.Thread(target=self._keep_sending, args=[ended, warn], name="mirror", daemon=True)
            sender.start()
            patience = 0.0  # whoever interrupts is waiting
            try:
                yield
                patience = SECONDS_TO_DELIVER
            finally:
                ended.set()
                sender.join()
                self._deliver(patience)

    def send(self) -> None:
        """Now, without waiting for the thread."""
        with self._sending:
            self._send()

    def require_own(self) -> None:
        """Raises if another writer has taken over. It asks nothing of the store."""
        if self._lease is not None:
            self._lease.require_not_lost()

    def _seat(self) -> str:
        if not (file := self._copies.home / "seat").exists():
            file.write_text(uuid.uuid4().hex, encoding="utf-8")
        return file.read_text(encoding="utf-8")

    def _fetch(self, with_checkpoints: bool) -> None:
        """The store's files win. Work that was done here and never sent is kept."""
        manifest = self.store.read(_MANIFEST)  # before the listing, so that it promises no more than that has
        versions = {name: version for name, version in self.store.versions().items() if not name.startswith(WRITERS)}
        own = (self.path / _MANIFEST).read_bytes() if (self.path / _MANIFEST).exists() else None
        if _identity(own) is None or _identity(own) != _identity(manifest):
            shutil.rmtree(self.path, ignore_errors=True)
            self._copies.note({})
        (self.path / "runs").mkdir(parents=True, exist_ok=True)
        (self._copies.home / _URI).write_text(self.store.uri, encoding="utf-8")
        if manifest is None:
            self._sent = dict.fromkeys(versions, "")
            return
        known = self._copies.known()
        if gone := known.keys() - versions.keys():
            for name in gone:
                (self.path / name).unlink(missing_ok=True)
            self._copies.note({name: known[name] for name in known.keys() - gone})
        wanted = (name for name in versions if with_checkpoints or not name.startswith("checkpoints/"))
        self._copies.fetch({name: versions[name] for name in wanted if name != _MANIFEST})
        if own != manifest or not (self.path / _MANIFEST).exists():
            (partial := self.path / f".{_MANIFEST}.partial").write_bytes(manifest)
            partial.replace(self.path / _MANIFEST)
        self._sent = {name: stamp(self.path / name) for name in versions}

    def _keep_sending(self, ended: threading.Event, warn: Callable[[str], None]) -> None:
        pause, failing = SECONDS_PER_ROUND / 4, False
        while not ended.wait(pause):
            began = time.thread_time()
            try:
                self.send()
                failing = False
            except StoreError as error:
                if not failing:
                    warn(f"{error} The sweep goes on, and its results are sent when the store answers.")
                failing = True
            except StorageError:  # the lease is lost
                return
            pause = max(SECONDS_PER_ROUND, 10 * (time.thread_time() - began))  # a large folder is slow to look through

    def _deliver(self, patience: float) -> None:
        deadline = time.monotonic() + patience
        while True:
            try:
                self.send()
                versions = self.store.versions()
                with self._copies.gate:
                    self._copies.note(
                        {name: (versions[name], self._sent[name]) for name in versions.keys() & self._sent}
                    )
                return
            except StoreError as error:
                if _MANIFEST not in self._sent:
                    raise
                if time.monotonic() >= deadline:
                    raise StorageError(
                        f"{error} What the store lacks is kept in {self.path}, and `robustsim resume "
                        f"{self.store.uri}` on this machine sends it."
                    ) from None
                time.sleep(SECONDS_PER_ROUND)

    def _send(self) -> None:
        """A run's tables go before its result.json, and that before its checkpoints are removed."""
        if not (manifest_stamp := stamp(self.path / _MANIFEST)):
            return
        manifest = (self.path / _MANIFEST).read_bytes()  # before the files that it speaks of are looked for
        here = dict(_stamps(self.path, ""))
        for name in [name for name in here if name.endswith(_SEAL) and here[name] != self._sent.get(name)]:
            here |= dict(_stamps(self.path, name.removesuffix(_SEAL) + "/")) | {name: here[name]}
        changed = [name for name in here if here[name] != self._sent.get(name) and name != _MANIFEST]
        gone = [name for name in self._sent.keys() - here.keys() if not stamp(self.path / name)]

        def upload(name: str) -> None:
            self._require_lease()
            try:
                self.store.upload(name, self.path / name)
                self._sent[name] = here[name]
            except StoreError:
                if stamp(self.path / name):  # a checkpoint may have served its purpose meanwhile
                    raise

        def remove(name: str) -> None:
            self._require_lease()
            self.store.remove(name)
            del self._sent[name]

        for_each(upload, [name for name in changed if not name.endswith(_SEAL)])
        for_each(upload, [name for name in changed if name.endswith(_SEAL)])
        for_each(remove, [name for name in gone if name.endswith(_SEAL)])
        for_each(remove, [name for name in gone if not name.endswith(_SEAL)])
        if self._sent.get(_MANIFEST) != manifest_stamp:
            self._require_lease()
            self.store.write(_MANIFEST, manifest)
            self._sent[_MANIFEST] = manifest_stamp

    def _require_lease(self) -> None:
        assert self._lease is not None
        self._lease.require_held()


def _stamps(root: Path, folder: str) -> Iterator[tuple[str, str]]:
    """In order of name, so that a checkpoint that is found missing has its run found whole."""
    entries = []
    with suppress(FileNotFoundError), os.scandir(root / folder) as found:
        entries = sorted((entry.name, entry.is_dir()) for entry in found)
    for name, is_folder in entries:
        if name == "__pycache__" or (name.startswith(".") and not folder.startswith("inputs/")):
            continue
        if is_folder:
            yield from _stamps(root, f"{folder}{name}/")
        elif found_stamp := stamp(root / folder / name):
            yield folder + name, found_stamp


def _identity(manifest: bytes | None) -> str | None:
    with suppress(ValueError, KeyError, TypeError):
        return str(json.loads(manifest or "")["id"])
    return None
