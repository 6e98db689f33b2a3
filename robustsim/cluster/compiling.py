"""Compiling kernels, on a first run: saying that it happens, and doing it once for all the workers of a machine."""

import time
from collections.abc import Callable
from contextlib import AbstractContextManager, ExitStack, suppress
from pathlib import Path
from typing import Any, cast

from filelock import FileLock, Timeout
from numba.core import event
from numba.core.dispatcher import Dispatcher

from robustsim.cluster.printing import overheard
from robustsim.cluster.rehearsals import REHEARSALS
from robustsim.solvers.pulse import beat
from robustsim.stages import remark

REMARK = "Compiling numerical kernels, which can take a minute. They are kept, so later runs need not wait."
_MOST_SECONDS_TO_WAIT = 300


class OnCompile(event.Listener):  # type: ignore[misc]
    """For the event `numba:compile`. Calls back when the first of robustsim's kernels is found not to be cached."""

    def __init__(self, callback: Callable[[], None]) -> None:
        self._callbacks = [callback]

    def on_start(self, compiling: Any) -> None:
        if self._callbacks and _is_ours(compiling.data["dispatcher"]):
            self._callbacks.pop()()

    def on_end(self, _: Any) -> None:
        pass


class Beating(event.Listener):  # type: ignore[misc]
    """For the event `numba:run_pass`: compiling is progress too."""

    def on_start(self, _: Any) -> None:
        beat()

    on_end = on_start


def telling_of_compiling() -> AbstractContextManager[Any]:
    """For tasks that run in this process."""

    def tell() -> None:
        with overheard():  # or it would be kept among what the task printed
            remark(REMARK)

    return cast("AbstractContextManager[Any]", event.install_listener("numba:compile", OnCompile(tell)))


def take_turns() -> None:
    """From now on, this process leaves a kernel to any other that is compiling it, and then loads it.

    Meanwhile it compiles the usual kernels that no other has begun.
    """
    kernels: Any = Dispatcher
    if (compile_alone := getattr(kernels, "_compile_for_args", None)) is None:  # private, so a later Numba may lack it
        return
    turns = _Turns()

    # Only a call from Python comes this way, not a kernel's call of another. So no lock is taken within a lock.
    def compile_in_turn(kernel: Any, *arguments: Any) -> Any:
        with ExitStack() as turn:
            with suppress(OSError, AttributeError):  # the cache is another user's, or there is none
                if _is_ours(kernel) and not kernel._cache._cache_file._load_index():
                    turns.take(FileLock(Path(kernel.stats.cache_path, f"{kernel.py_func.__qualname__}.lock")), turn)
            return compile_alone(kernel, *arguments)

    kernels._compile_for_args = compile_in_turn


class _TakenError(Exception):
    """Another process is compiling the kernel that a rehearsal has come to."""


class _Turns:
    def __init__(self) -> None:
        self._rehearsals, self._is_rehearsing = list(REHEARSALS), False

    def take(self, lock: FileLock, turn: ExitStack) -> None:
        deadline = time.monotonic() + _MOST_SECONDS_TO_WAIT
        while time.monotonic() < deadline:
            with suppress(Timeout):
                turn.enter_context(lock.acquire(timeout=0 if self._rehearsals or self._is_rehearsing else 0.5))
                return
            if self._is_rehearsing:
                raise _TakenError
            if self._rehearsals:
                self._rehearse()
            beat()

    def _rehearse(self) -> None:
        self._is_rehearsing = True
        try:
            with suppress(_TakenError):
                self._rehearsals.pop(0)()
        finally:
            self._is_rehearsing = False


def _is_ours(kernel: Any) -> bool:
    return str(kernel.py_func.__module__).startswith("robustsim.")
