"""Short tasks travel together, so that a call to an actor costs little beside the work in it."""

from collections import deque
from collections.abc import Hashable

from robustsim.cluster.executor import Task

_SECONDS_PER_ACTOR = 0.004  # several times what a call costs the driver, which all actors share
_SHORTEST, _LONGEST = 0.25, 4.0
_MOST_TASKS = 256


class Grouping[SomeTask: Task]:
    """Each task is still run by itself, so groups change no result."""

    def __init__(self) -> None:
        self._seconds: dict[Hashable, float] = {}
        self.suspects: set[SomeTask] = set()
        """They were in a group that hung or died, and now go alone."""

    def note(self, task: SomeTask, seconds: float) -> None:
        """A recent average, which soon forgets that the first tasks paid for imports."""
        self._seconds[task.kind] = (self._seconds.get(task.kind, seconds) + seconds) / 2

    @staticmethod
    def seconds(actors: int) -> float:
        """How long a group should take."""
        return min(max(_SECONDS_PER_ACTOR * actors, _SHORTEST), _LONGEST)

    def take(self, waiting: deque[SomeTask], actors: int) -> list[SomeTask]:
        """The next tasks of one kind, or one if it is not yet timed. Groups shrink toward the end, to end together."""
        group = [first := waiting.popleft()]
        if first.kind in self._seconds and first not in self.suspects:
            fitting = self.seconds(actors) / max(self._seconds[first.kind], 1e-6)
            size = int(min(fitting, len(waiting) / (2 * actors), _MOST_TASKS))
            while len(group) < size and waiting[0].kind == first.kind and waiting[0] not in self.suspects:
                group.append(waiting.popleft())
        return group
