"""Long steps say how far they are, to whoever listens. Nobody need listen, and no listener is passed down to them."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Listener = Callable[[str, int, int], None]
"""Is given a stage in words, how many of its steps are done, and how many it has."""
NO_STEPS = -1

_listener: ContextVar[Listener | None] = ContextVar("listener", default=None)


@contextmanager
def listening(listener: Listener) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def reached(stage: str, done: int, total: int) -> None:
    if (listener := _listener.get()) is not None:
        listener(stage, done, total)


def remark(sentence: str) -> None:
    """Explain a wait that cannot be counted. It reaches the listener as a stage of no steps, to be shown at once."""
    reached(sentence, 0, NO_STEPS)


def counting[Item](items: Collection[Item], stage: str) -> Iterator[Item]:
    """The items, each as a step of that stage."""
    for done, item in enumerate(items):
        reached(stage, done, len(items))
        yield item
    reached(stage, len(items), len(items))
