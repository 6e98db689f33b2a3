"""What an actor does with its tasks."""

import time
from collections.abc import Sequence
from typing import Any

from numba.core import event

from robustsim.cluster import board
from robustsim.cluster.compiling import Beating, OnCompile, take_turns
from robustsim.cluster.executor import Answer, Task, attempt
from robustsim.cluster.threads import single_threaded
from robustsim.solvers import pulse


class Shift:
    """While its work advances, it says so on the board under `pulse_key`, at most every `pulse_seconds`."""

    def __init__(self, shared: Any, pulse_key: str, pulse_seconds: float) -> None:
        single_threaded()
        self._shared, self._key, self._seconds = shared, pulse_key, pulse_seconds
        self._said = 0.0
        pulse.listeners.append(self._beat)
        event.register("numba:run_pass", Beating())
        event.register("numba:compile", OnCompile(lambda: board.post(compiling_key(pulse_key), True)))
        take_turns()

    def run(self, tasks: Sequence[Task], seconds: float) -> list[Answer]:
        """The answers to the first tasks. Once they have taken `seconds`, the rest are left for others."""
        self._said = start = time.monotonic()
        answers = []
        for task in tasks:
            answers.append(attempt(task, self._shared))
            if time.monotonic() - start > seconds:
                break
            self._beat()
        return answers

    def _beat(self) -> None:
        if (now := time.monotonic()) - self._said >= self._seconds:
            self._said = now
            board.post(self._key, now)


def compiling_key(pulse_key: str) -> str:
    """One for all the actors of a sweep."""
    return f"{pulse_key.rpartition('/')[0]}/compiling"
