"""A sign of life after each solve or decision, by which slow work is told from work that hangs."""

from collections.abc import Callable

listeners: list[Callable[[], None]] = []


def beat() -> None:
    for listener in listeners:
        listener()
