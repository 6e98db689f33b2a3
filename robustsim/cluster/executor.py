"""The interface of executors, and the serial one."""

import time
import traceback
from collections import deque
from collections.abc import Generator, Hashable
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

from robustsim.cluster.printing import overheard
from robustsim.errors import RobustsimError
from robustsim.privacy import redacted


class Task(Protocol):
    """Its result depends on itself and the shared data alone, so it may run anywhere and more than once."""

    @property
    def kind(self) -> Hashable:
        """Equal for tasks that take about as long."""

    def run(self, shared: Any) -> Any: ...


@dataclass(frozen=True)
class Crash:
    """Stands in for the result of a task that raised, hung, or took its process down."""

    reason: str


class Answer(NamedTuple):
    result: Any
    seconds: float = 0.0
    printed: str = ""


type Answers[SomeTask: Task] = Generator[tuple[SomeTask, Answer]]


class Executor(Protocol):
    def run[SomeTask: Task](self, waiting: deque[SomeTask], shared: Any, memory: int = 0) -> Answers[SomeTask]:
        """Each task with its answer, in any order. Between answers, the caller may add to or take from `waiting`.

        `memory` is the bytes that a worker is expected to need.
        """


class SerialExecutor:
    def run[SomeTask: Task](self, waiting: deque[SomeTask], shared: Any, memory: int = 0) -> Answers[SomeTask]:
        from robustsim.cluster.compiling import telling_of_compiling  # which imports Numba

        with telling_of_compiling():
            while waiting:
                task = waiting.popleft()
                yield task, attempt(task, shared)


def attempt(task: Task, shared: Any) -> Answer:
    start = time.perf_counter()
    with overheard() as printed:
        try:
            result = task.run(shared)
        except RobustsimError as error:
            result = Crash(redacted(str(error)))
        except Exception:
            result = Crash(redacted(f"unexpected error:\n{traceback.format_exc().rstrip()}"))
    return Answer(result, time.perf_counter() - start, printed.text())
