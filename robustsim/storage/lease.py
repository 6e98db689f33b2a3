"""One writer at a time, in a store that has no locks.

A writer owns the highest-numbered file in `.writers`, and rewrites it every few seconds. Whoever sees that file stay
the same for long enough creates the next number, which the store grants to one alone. No two clocks need agree.
"""

import json
import socket
import threading
import time
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import count

from robustsim.errors import InputError, StorageError
from robustsim.storage.store import Store, StoreError

WRITERS = ".writers"
SECONDS_PER_BEAT = 3.0
SECONDS_OF_SILENCE = 20.0


class Lease:
    """`seat` names a place where the caller knows that no other writer is alive, so that its old lease is void."""

    def __init__(self, store: Store, seat: str) -> None:
        self._store, self._name, self._beats = store, "", count()
        self._holder = {"host": socket.gethostname(), "seat": seat, "token": uuid.uuid4().hex}
        self._confirmed, self._confirming, self.lost = -SECONDS_OF_SILENCE, threading.Lock(), False

    @contextmanager
    def held(self, warn: Callable[[str], None]) -> Iterator[None]:
        self._take(warn)
        ended = threading.Event()
        beating = threading.Thread(target=self._beat, args=[ended], name="lease", daemon=True)
        beating.start()
        try:
            yield
        finally:
            ended.set()
            beating.join()
            with suppress(StorageError):  # then it lapses, or is already another's
                self.require_held()
                for name in sorted(name for name in self._store.versions(WRITERS) if name <= self._name):
                    self._store.remove(name)

    def require_held(self) -> None:
        """Asks the store only if so long has passed that another could be about to take over."""
        with self._confirming:
            if not self.lost and time.monotonic() - self._confirmed > SECONDS_OF_SILENCE / 2:
                self._renew()
        self.require_not_lost()

    def require_not_lost(self) -> None:
        if self.lost:
            raise StorageError(
                f"Another process took over {self._store.uri} while this one was silent, so this one stops."
            )

    def _take(self, warn: Callable[[str], None]) -> None:
        name, content = self._latest()
        holder = json.loads(content or "{}")
        if content and any(holder.get(key) != self._holder[key] for key in ("host", "seat")):
            warn(
                f"A process on {holder.get('host')} was writing {self._store.uri}. It counts as gone if it stays "
                f"silent for {SECONDS_OF_SILENCE:g} s."
            )
            deadline = time.monotonic() + SECONDS_OF_SILENCE
            while content and time.monotonic() < deadline:
                time.sleep(SECONDS_PER_BEAT / 3)
                if (latest := self._latest())[1] not in (content, None):
                    raise self._taken(latest[1])
                name, content = latest
        self._name = f"{WRITERS}/{int(name.rpartition('/')[2] or 0) + 1:08}"
        self._confirmed = time.monotonic()
        # A request that was sent twice finds its own file there.
        if not self._store.create(self._name, self._content()) and not self._is_own(*(latest := self._latest())):
            raise self._taken(latest[1])

    def _beat(self, ended: threading.Event) -> None:
        while not ended.wait(SECONDS_PER_BEAT) and not self.lost:
            with self._confirming, suppress(StoreError):
                self._renew()

    def _renew(self) -> None:
        began = time.monotonic()
        self.lost = self.lost or not self._is_own(*self._latest())
        if not self.lost:
            self._store.write(self._name, self._content())
            # After a long silence, another may have taken over just before that.
            self.lost = began - self._confirmed > SECONDS_OF_SILENCE / 2 and not self._is_own(*self._latest())
            self._confirmed = began

    def _latest(self) -> tuple[str, bytes | None]:
        name = max(self._store.versions(WRITERS), default="")
        return name, self._store.read(name) if name else None

    def _is_own(self, name: str, content: bytes | None) -> bool:
        return name == self._name and json.loads(content or "{}").get("token") == self._holder["token"]

    def _content(self) -> bytes:
        return json.dumps(self._holder | {"beat": next(self._beats)}).encode()

    def _taken(self, content: bytes | None) -> InputError:
        host = json.loads(content or "{}").get("host", "another machine")
        return InputError(f"Another process is writing {self._store.uri}, on {host}. Wait for it, or stop it first.")
