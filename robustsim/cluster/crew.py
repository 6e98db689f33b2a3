"""A sweep's actors: how many, on which nodes, and with how much memory.

An actor that waits for a CPU is what an autoscaler sees as demand. Ray ends it with its driver, however that ends.
"""

import itertools
import time
import uuid
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import ray
from ray.exceptions import RayError, RayTaskError

from robustsim.cluster import board, worker
from robustsim.cluster.executor import Task
from robustsim.cluster.shares import Sharing
from robustsim.errors import InputError
from robustsim.versions import numerical_versions

_MOST_NEW = 200  # at a time, so that those at work are not kept waiting
_MOST_FAILED_ROUNDS = 5
_PATIENCE_SECONDS = 30
_MEND = "Install the same everywhere, or use `robustsim submit`, which sends robustsim along."

ray.cloudpickle.register_pickle_by_value(worker)


@dataclass(frozen=True)
class Terms:
    most_workers: int
    timeout: float
    """Seconds that a task may go without progress."""
    memory: float | None
    """Gigabytes that each actor asks for, if not what its tasks are expected to need."""
    variables: Mapping[str, str]
    """Set in each actor's environment."""
    warn: Callable[[str], None]
    is_own: bool = False
    """Whether the cluster is this sweep's alone, and cannot grow."""
    runtime_env: Mapping[str, Any] | None = None

    @property
    def pulse_seconds(self) -> float:
        return self.timeout / 10


@dataclass(eq=False)
class Actor[SomeTask: Task]:
    handle: Any
    pulse_key: str
    memory: int
    greeting: Any
    """The awaited reply to `introduce` and then to `begin`. None once it is ready."""
    node: str = ""
    """Empty while it waits for a CPU."""
    tasks: list[SomeTask] = field(default_factory=list)
    retries: list[SomeTask] = field(default_factory=list)
    """Tasks that raised on another node, and come next."""
    is_leaving: bool = False
    since: float = 0.0
    """When it was last known to begin, end or advance any work."""
    pulse: float | None = None
    polled: float = 0.0


class _Node(NamedTuple):
    cpus: int
    memory: int
    address: str


class Crew[SomeTask: Task]:
    def __init__(self, terms: Terms, shared: Any, memory: int) -> None:
        self._terms, self._stored = terms, ray.put(shared)
        self._need = memory if terms.memory is None else int(terms.memory * 1e9)
        self._identity, self._numbers = uuid.uuid4().hex, itertools.count()
        self._sharing = None if terms.is_own else Sharing(self._identity)
        self._worker: Any = ray.remote(num_cpus=1)(worker.Worker)
        self.starting: dict[Any, Actor[SomeTask]] = {}
        """By the reply that is awaited."""
        self.ready: dict[Actor[SomeTask], None] = {}
        self._nodes: dict[str, _Node] = {}
        self._barred: dict[str, str] = {}
        self._failure: str | None = None
        self._failed_rounds, self._has_worked, self._has_told_of_memory = 0, False, False
        self._last_worker = time.monotonic()

    def review(self, busy: int, unassigned: int) -> None:
        """Bring the number of actors toward what the work, the cluster and other sweeps allow."""
        self._nodes = {node["NodeID"]: _described(node) for node in ray.nodes() if node["Alive"]}
        self._require_hope()
        usable = [node for key, node in self._nodes.items() if node.cpus and key not in self._barred]
        memory = self._need
        if self._terms.memory is None or self._terms.is_own:  # otherwise a larger node may come
            memory = min(memory, max((node.memory for node in usable), default=memory))
        cpus = sum(node.cpus for node in usable)
        places = sum(min(node.cpus, node.memory // memory) for node in usable) if memory else cpus
        wanted = min(self._terms.most_workers, busy + unassigned)
        if places < min(cpus, wanted) and not self._has_told_of_memory:
            self._has_told_of_memory = True
            self._terms.warn(
                f"Each worker asks for {self._need / 1e9:.1f} GB, so only {places} of {cpus} CPUs can be used. "
                "cluster.memory sets another amount."
            )
        if self._sharing is None:
            wanted = min(wanted, places)
        else:
            held = len(self.ready) + sum(bool(actor.node) for actor in self.starting.values())
            share = self._sharing.limit(min(wanted, places), held, sum(node.cpus for node in self._nodes.values()))
            self._give_way(share)
            wanted = wanted if share is None else min(wanted, share)

        # An autoscaler whose node types state no memory would never meet a demand for some. So actors for nodes
        # that are yet to come ask for none, until memory proves scarcer than CPUs.
        is_scarce = places < cpus or self._terms.memory is not None
        for actor in (*self.starting.values(), *self.ready) if is_scarce and memory else ():
            actor.is_leaving |= not actor.memory
        self._thin_out(wanted - len(self.ready))
        count = len(self.ready) + len(self.starting)
        for number in range(count, min(wanted, count + _MOST_NEW)):
            self._hire(memory if is_scarce or number < places else 0)
        self._warn_if_stuck()

    def greet(self, reply: Any) -> Actor[SomeTask] | None:
        """Take a starting actor's reply. Gives the actor once it is ready."""
        actor = self.starting[reply]
        try:
            answer = ray.get(reply)
        except RayError as error:
            cause = str(error).strip().splitlines()[-1]
            if actor.node and isinstance(error, RayTaskError):
                self._bar(actor, f"cannot load the sweep ({cause})")
            else:
                self._failure = cause
                self.release(actor)
            return None
        if actor.node:
            del self.starting[reply]
            actor.greeting, actor.since, self.ready[actor] = None, time.monotonic(), None
            self._has_worked, self._failed_rounds = True, 0
            return actor
        actor.node, objection = answer
        if objection:
            self._bar(actor, objection)
        else:
            actor.greeting = actor.handle.begin.remote(self._stored, actor.pulse_key, self._terms.pulse_seconds)
            self.starting[actor.greeting] = self.starting.pop(reply)
        return None

    def release(self, actor: Actor[SomeTask]) -> None:
        ray.kill(actor.handle)
        self.starting.pop(actor.greeting, None)
        self.ready.pop(actor, None)

    def close(self) -> None:
        for actor in (*self.starting.values(), *self.ready):
            self.release(actor)
        if self._sharing is not None:
            self._sharing.withdraw()
            board.erase(f"pulse/{self._identity}")

    def _hire(self, memory: int) -> None:
        elsewhere = {"ray.io/node-id": f"!in({','.join(self._barred)})"} if self._barred else None
        handle = self._worker.options(
            memory=memory or None, label_selector=elsewhere, runtime_env=self._terms.runtime_env
        ).remote()
        greeting = handle.introduce.remote(dict(self._terms.variables), numerical_versions())
        self.starting[greeting] = Actor(handle, f"pulse/{self._identity}/{next(self._numbers)}", memory, greeting)

    def _thin_out(self, most: int) -> None:
        """Of the starting actors, keep those that have a node, and then the oldest."""
        ranked = sorted(self.starting.values(), key=lambda actor: (actor.is_leaving, not actor.node))
        for place, actor in enumerate(ranked):
            if actor.is_leaving or (place >= most and not actor.node):
                self.release(actor)

    def _give_way(self, share: int | None) -> None:
        """Actors beyond the share leave when their present task ends."""
        staying = sorted((actor for actor in self.ready if not actor.is_leaving), key=lambda actor: not actor.tasks)
        for actor in () if share is None else staying[share:]:
            actor.is_leaving = True

    def _bar(self, actor: Actor[SomeTask], objection: str) -> None:
        if actor.node not in self._barred:
            node = self._nodes.get(actor.node)
            self._barred[actor.node] = f"The node {node.address if node else actor.node[:8]} {objection}."
            self._terms.warn(f"{self._barred[actor.node]} It is left out.")
            for other in [each for each in self.starting.values() if not each.node]:  # they could land there too
                self.release(other)
        self.release(actor)

    def _require_hope(self) -> None:
        """A cluster on which an actor has worked may get such a node back, and is waited for."""
        with_cpus = {key for key, node in self._nodes.items() if node.cpus}
        if not self._has_worked and with_cpus and with_cpus <= self._barred.keys():
            raise InputError(f"No node can be used. {self._barred[min(with_cpus)]} {_MEND}")
        failure, self._failure = self._failure, None
        self._failed_rounds += failure is not None
        if self._failed_rounds >= _MOST_FAILED_ROUNDS and not self.ready:
            raise InputError(f"Workers cannot start: {failure}")

    def _warn_if_stuck(self) -> None:
        if self._terms.is_own or self.ready or any(actor.node for actor in self.starting.values()):
            self._last_worker = time.monotonic()
        elif time.monotonic() - self._last_worker > _PATIENCE_SECONDS:
            self._terms.warn(
                f"The cluster has no free CPU with {self._need / 1e9:.1f} GB of memory. The sweep waits for one; "
                "Ctrl-C keeps what is done."
            )
            self._last_worker = float("inf")


def is_alive(node: str) -> bool:
    return any(each["NodeID"] == node and each["Alive"] for each in ray.nodes())


def _described(node: Mapping[str, Any]) -> _Node:
    resources = node["Resources"]
    return _Node(int(resources.get("CPU", 0)), int(resources.get("memory", 0)), node["NodeManagerAddress"])
