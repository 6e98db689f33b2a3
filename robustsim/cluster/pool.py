"""Deals tasks out to warm Ray actors, and deals them again when an actor dies or hangs."""

import sys
import time
from collections import Counter, deque
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import ray
from ray.exceptions import RayError

from robustsim.cluster import board
from robustsim.cluster.compiling import REMARK
from robustsim.cluster.crew import Actor, Crew, Terms, is_alive
from robustsim.cluster.executor import Answer, Answers, Crash, Task
from robustsim.cluster.grouping import Grouping
from robustsim.cluster.shift import compiling_key
from robustsim.stages import remark

_MOST_DEATHS = 3
_MOST_NODES_TRIED = 3
_OVERRUN = 3  # a group that takes so many times too long hands back the rest of its tasks
_REVIEW_SECONDS = 1.0
_IDLE_SECONDS = 3.0  # a task that ends may bring new ones, and an actor takes about as long to start
_MOST_ECHOED = 200_000


@dataclass(frozen=True)
class ActorPool:
    terms: Terms

    def run[SomeTask: Task](self, waiting: deque[SomeTask], shared: Any, memory: int = 0) -> Answers[SomeTask]:
        crew = Crew[SomeTask](self.terms, shared, memory)
        try:
            yield from _Dealer(self.terms, crew, waiting).answers()
        finally:
            if ray.is_initialized():
                crew.close()


class _Dealer[SomeTask: Task]:
    """An actor has one call at a time, so that nothing waits behind a slow task."""

    def __init__(self, terms: Terms, crew: Crew[SomeTask], waiting: deque[SomeTask]) -> None:
        self._terms, self._crew, self._waiting = terms, crew, waiting
        self._grouping = Grouping[SomeTask]()
        self._busy: dict[Any, Actor[SomeTask]] = {}
        """By the reply that is awaited."""
        self._idle: dict[Actor[SomeTask], None] = {}
        self._deaths = Counter[SomeTask]()
        self._raised_on: dict[SomeTask, set[str]] = {}
        self._reviewed, self._echoed, self._has_told = float("-inf"), 0, False

    def answers(self) -> Iterator[tuple[SomeTask, Answer]]:
        while self._waiting or self._busy:
            self._feed()
            if time.monotonic() - self._reviewed >= _REVIEW_SECONDS:
                yield from self._review()
                continue
            replies = [*self._busy, *self._crew.starting]
            if not replies:
                time.sleep(0.05)
            elif ray.wait(replies, timeout=_REVIEW_SECONDS)[0]:
                for reply in ray.wait(replies, num_returns=len(replies), timeout=0)[0]:
                    if reply in self._busy:
                        yield from self._receive(reply)
                    elif reply in self._crew.starting and (actor := self._crew.greet(reply)):
                        self._idle[actor] = None
                    self._feed()

    def _feed(self) -> None:
        """The actor that was busy last goes first: it is warm, and the others may leave."""
        while self._waiting and self._idle:
            actor = self._idle.popitem()[0]
            if actor.is_leaving:
                self._release(actor)
            else:
                self._deal(actor, self._grouping.take(self._waiting, len(self._crew.ready)))

    def _deal(self, actor: Actor[SomeTask], tasks: list[SomeTask]) -> None:
        allowed = _OVERRUN * self._grouping.seconds(len(self._crew.ready))
        self._idle.pop(actor, None)
        self._busy[actor.handle.run.remote(tasks, allowed)] = actor
        actor.tasks, actor.since = tasks, time.monotonic()

    def _review(self) -> Iterator[tuple[SomeTask, Answer]]:
        now = time.monotonic()
        for reply in [reply for reply, actor in self._busy.items() if self._hangs(actor, reply, now)]:
            reason = f"a chunk hung: it made no progress for cluster.timeout={self._terms.timeout:g} seconds"
            yield from self._lose(self._busy.pop(reply), Crash(reason))
        for actor in [each for each in self._idle if each.is_leaving or now - each.since > _IDLE_SECONDS]:
            self._release(actor)
        self._tell_of_compiling()
        self._crew.review(len(self._busy), len(self._waiting))
        self._reviewed = time.monotonic()

    def _tell_of_compiling(self) -> None:
        if self._busy and not self._has_told and board.read(compiling_key(next(iter(self._busy.values())).pulse_key)):
            self._has_told = True
            remark(REMARK)

    def _hangs(self, actor: Actor[SomeTask], reply: Any, now: float) -> bool:
        interval = self._terms.pulse_seconds
        if now - max(actor.since, actor.polled) < interval:
            return False
        actor.polled = now
        if (pulse := board.read(actor.pulse_key)) != actor.pulse:
            actor.pulse, actor.since = pulse, now
        # For up to one interval after a pulse, an actor keeps its progress to itself.
        return now - actor.since > self._terms.timeout + interval and not ray.wait([reply], timeout=0)[0]

    def _receive(self, reply: Any) -> Iterator[tuple[SomeTask, Answer]]:
        actor = self._busy.pop(reply)
        try:
            answers: list[Answer] = ray.get(reply)
        except RayError as error:
            # A task is not to blame for a node that was lost or taken back.
            self._deaths[actor.tasks[0]] += len(actor.tasks) == 1 and is_alive(actor.node)
            reason = f"its worker died {_MOST_DEATHS} times, from a crash or lack of memory ({type(error).__name__})"
            yield from self._lose(actor, Crash(reason) if self._deaths[actor.tasks[0]] >= _MOST_DEATHS else None)
            return
        tasks, actor.tasks, actor.since = actor.tasks, [], time.monotonic()
        self._waiting.extendleft(reversed(tasks[len(answers) :]))
        if actor.is_leaving:
            self._release(actor)
        elif actor.retries:
            self._deal(actor, [actor.retries.pop()])
        else:
            self._idle[actor] = None
        for task, answer in zip(tasks, answers, strict=False):
            if not isinstance(answer.result, Crash):
                self._grouping.note(task, answer.seconds)
            elif self._try_another_node(task, actor.node):
                continue
            if answer.printed:
                self._echo(answer.printed)
            yield task, answer

    def _try_another_node(self, task: SomeTask, node: str) -> bool:
        """The cause may be this node's alone, such as a missing package."""
        (tried := self._raised_on.setdefault(task, set())).add(node)
        others = [each for each in self._crew.ready if each.node not in tried and not each.is_leaving]
        if not others or len(tried) >= _MOST_NODES_TRIED:
            return False
        if (actor := min(others, key=lambda each: bool(each.tasks) + len(each.retries))).tasks:
            actor.retries.append(task)
        else:
            self._deal(actor, [task])
        return True

    def _lose(self, actor: Actor[SomeTask], crash: Crash | None) -> Iterator[tuple[SomeTask, Answer]]:
        """Its tasks are dealt again, each alone, unless it had only one and that is to blame."""
        self._release(actor)
        if crash is not None and len(actor.tasks) == 1:
            yield actor.tasks[0], Answer(crash)
        else:
            self._grouping.suspects.update(actor.tasks)
            self._waiting.extendleft(reversed(actor.tasks))

    def _release(self, actor: Actor[SomeTask]) -> None:
        self._crew.release(actor)
        self._idle.pop(actor, None)
        self._waiting.extendleft(actor.retries)

    def _echo(self, printed: str) -> None:
        if self._echoed <= _MOST_ECHOED:
            sys.stdout.write(printed)
            self._echoed += len(printed)
            if self._echoed > _MOST_ECHOED:
                self._terms.warn("The workers print a great deal. The rest is only in printed.txt.")
