"""Which pieces of a sweep are checkpointed, and so which tasks come next. Nothing here reads or writes."""

from collections import deque
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from robustsim.arrays import Floats
from robustsim.results.checkpoints import Entry
from robustsim.results.shelf import Shelf
from robustsim.sweep.chunks import Cohort
from robustsim.sweep.tasks import Compute, Conclude, Enclosed

_FEW_RUNS = 64
_CONCLUDED_TOGETHER = 4  # when so few are left, so that one worker does not reduce them all


class Agenda:
    """A run is open until `close`. `waiting` holds the tasks that can be done now."""

    def __init__(self, cohorts: Sequence[Cohort], runs: Collection[str], stored: Iterable[Entry]) -> None:
        self._cohorts, kinds = cohorts, dict[object, int]()
        self._kinds = [kinds.setdefault(cohort.kind, len(kinds) + 1) for cohort in cohorts]
        self._plans = {run: cohort.plan for cohort in cohorts for run in cohort.cells if run in runs}
        self._parts = {run: plan.parts for run, plan in self._plans.items()}
        self._done: dict[str, dict[int, Entry]] = {run: {} for run in self._plans}
        """For each open run, its checkpoints by the start of their part."""
        self._needed_by: dict[str, set[str]] = {}
        self._given_up: set[str] = set()
        self.sent_from: Shelf | None = None
        """Set once a worker cannot reach the checkpoints. From then on, they are sent with the tasks that need them."""
        for entry in stored:
            self._note(
                entry._replace(states={run: each for run, each in entry.states.items() if self._fits(run, entry)})
            )
        self.waiting = deque[Compute | Conclude]()
        for number, cohort in enumerate(cohorts):
            self.waiting.extend(self._tasks(number, [run for run in cohort.cells if run in runs]))

    def is_open(self, run: str) -> bool:
        return run in self._done

    def is_needed(self, checkpoint: str) -> bool:
        return bool(self._needed_by.get(checkpoint))

    def solves_left(self, runs: Iterable[str] | None = None) -> int:
        return sum(
            len(part) * self._plans[run].solves_per_item
            for run in (self._done if runs is None else runs)
            for part in self._parts[run]
            if part.start not in self._done[run]
        )

    def computed(self, task: Compute, checkpoint: str, states: Sequence[Floats | None]) -> int:
        """Gives the number of solves that this adds."""
        entry = Entry(checkpoint, task.part, dict(zip(task.runs, states, strict=True)))
        runs, plan = self._note(entry), self._cohorts[task.cohort].plan
        if plan.sequential:
            self.waiting.extendleft(self._next_in_sequence(task.cohort, runs))
        self.waiting.extendleft(self._conclusions(task.cohort, runs))
        return len(runs) * len(task.part) * plan.solves_per_item

    def split(self, task: Compute | Conclude) -> None:
        """Try each of its runs alone, so that only the one at fault is held up."""
        for run in filter(self.is_open, task.runs):
            if isinstance(task, Compute):
                self.waiting.appendleft(Compute(task.cohort, (run,), task.part, task.kind, task.states))
            else:
                self.waiting.extendleft(self._conclusions(task.cohort, [run]))

    def forget(self, task: Conclude, checkpoint: str) -> int:
        """That checkpoint is lost, so its part is computed again. Gives the number of solves that this undoes."""
        for run in task.runs:
            self._done[run] = {start: entry for start, entry in self._done[run].items() if entry.name != checkpoint}
        self._needed_by[checkpoint].difference_update(task.runs)
        self.waiting.extendleft(self._tasks(task.cohort, task.runs))
        return self.solves_left(task.runs)

    def close(self, runs: Sequence[str]) -> list[str]:
        """Those runs are stored whole. Gives the checkpoints that are no longer needed."""
        spent = []
        for name in {entry.name for run in runs for entry in self._done.pop(run).values()}:
            self._needed_by[name].difference_update(runs)
            if not self._needed_by[name]:
                del self._needed_by[name]
                spent.append(name)
        return spent

    def give_up(self, cohort: int, run: str) -> int:
        """Its checkpoints stay needed, for the next attempt. Gives the number of solves that it is spared."""
        left = self.solves_left([run])
        del self._done[run]
        self._given_up.add(run)
        for task in [each for each in self.waiting if each.cohort == cohort and run in each.runs] if left else ():
            self.waiting.remove(task)
            if isinstance(task, Compute) and (others := tuple(filter(self.is_open, task.runs))):
                self.waiting.appendleft(Compute(cohort, others, task.part, task.kind, task.states))
        return left

    def _fits(self, run: str, entry: Entry) -> bool:
        if run in self._plans and self._plans[run].sequential and entry.part == range(self._parts[run][-1].stop):
            self._parts[run] = (entry.part,)  # format 1 did not cut such a run
        return entry.part in self._parts.get(run, ())

    def _note(self, entry: Entry) -> list[str]:
        """Gives the open runs to which it is news."""
        start = entry.part.start
        runs = [run for run in entry.states if run in self._done and start not in self._done[run]]
        for run in runs:
            self._done[run][start] = entry
        if needing := runs + [run for run in entry.states if run in self._given_up]:
            self._needed_by.setdefault(entry.name, set()).update(needing)
        return runs

    def _tasks(self, cohort: int, runs: Sequence[str]) -> Iterator[Compute | Conclude]:
        yield from self._conclusions(cohort, runs)
        plan, everyone = self._cohorts[cohort].plan, tuple(runs)
        if plan.sequential:
            yield from self._next_in_sequence(cohort, runs)
            return
        is_begun = any(self._done[run] for run in runs)
        for part in plan.parts:
            lacking = tuple(run for run in runs if part.start not in self._done[run]) if is_begun else everyone
            if lacking:
                yield Compute(cohort, lacking, part, self._kinds[cohort])

    def _next_in_sequence(self, cohort: int, runs: Sequence[str]) -> Iterator[Compute]:
        """For each run, the first part that is missing, from the state before it. Those that can, share it."""
        states: dict[range, dict[str, Floats | None]] = {}
        for run in runs:
            done, before = self._done[run], None
            for part in self._parts[run]:
                if part.start not in done:
                    states.setdefault(part, {})[run] = None if before is None else done[before].states[run]
                    break
                before = part.start
        return (Compute(cohort, tuple(own), part, self._kinds[cohort], own) for part, own in states.items())

    def _conclusions(self, cohort: int, runs: Sequence[str]) -> Iterator[Conclude]:
        """For those of the runs that have all their parts. Runs with the same checkpoints read them together."""
        for checkpoints, alike in self._by_checkpoints(runs).items():
            size = _CONCLUDED_TOGETHER if len(self._done) <= _FEW_RUNS and self.sent_from is None else len(alike)
            for start in range(0, len(alike), size):
                members = set(together := tuple(alike[start : start + size]))
                spent = tuple(name for name in checkpoints if self._needed_by[name] <= members)
                enclosed = None if self.sent_from is None else Enclosed(self.sent_from, checkpoints)
                yield Conclude(cohort, together, checkpoints, -self._kinds[cohort], spent, enclosed)

    def _by_checkpoints(self, runs: Sequence[str]) -> Mapping[tuple[str, ...], list[str]]:
        whole: dict[tuple[str, ...], list[str]] = {}
        for run in runs:
            if len(done := self._done[run]) == len(parts := self._parts[run]):
                whole.setdefault(tuple([done[part.start].name for part in parts]), []).append(run)
        return whole
