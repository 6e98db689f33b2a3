"""Ctrl-C and SIGTERM both end a command tidily, whenever they come."""

import _thread
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_SECONDS_TO_RETRY = 0.05


@contextmanager
def interruptible() -> Iterator[None]:
    """Either signal raises `KeyboardInterrupt` in the block."""

    def interrupt_again(lost: sys.UnraisableHookArgs) -> None:
        # Python discards what is raised inside a finaliser, so a signal that lands in one would be ignored.
        if issubclass(lost.exc_type, KeyboardInterrupt):
            threading.Timer(_SECONDS_TO_RETRY, _thread.interrupt_main, [signal.SIGTERM]).start()
        else:
            hook(lost)

    handler = signal.signal(signal.SIGTERM, signal.default_int_handler)
    hook, sys.unraisablehook = sys.unraisablehook, interrupt_again
    try:
        yield
    finally:
        sys.unraisablehook = hook
        signal.signal(signal.SIGTERM, handler)
