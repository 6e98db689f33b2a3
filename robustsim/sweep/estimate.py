"""What a sweep would take, from a timed sample of its work. Nothing is started or written."""

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

import psutil

from robustsim.cluster.compiling import telling_of_compiling
from robustsim.cluster.threads import single_threaded
from robustsim.config.expansion import Sweep
from robustsim.errors import InputError, RobustsimError
from robustsim.stages import counting
from robustsim.sweep.chunks import Cohort
from robustsim.sweep.demand import bytes_of, worker_memory
from robustsim.sweep.reuse import find_reusable
from robustsim.sweep.sampling import Cost, cost_of, spread
from robustsim.sweep.workload import prepare

_SECONDS = 10.0
_COHORTS_PER_KIND = 5
_BARE_WORKER_BYTES = 300_000_000  # an actor that has imported the package


@dataclass(frozen=True)
class Estimate:
    """Times are processor seconds on this machine, and sizes are bytes."""

    runs: int
    solves: int
    solves_timed: int
    most_workers: int
    """How many chunks can run at once."""
    seconds: float
    longest_seconds: float
    """Which no number of workers shortens."""
    worker_memory: float
    asked_memory: float
    driver_memory: float
    """Before any run has ended."""
    disk: float
    failures: tuple[str, ...]

    def seconds_on(self, workers: int) -> float:
        return max(self.seconds / workers, self.longest_seconds)


def estimate(sweep: Sweep) -> Estimate:
    """Cohorts with the same options are one kind. A few of each are timed, and the rest scaled by their solves."""
    with single_threaded():
        workload = prepare(sweep)
        reused, kinds = find_reusable(sweep, workload).taken, dict[object, list[Cohort]]()
        for cohort in workload.cohorts:
            if cells := {run: cell for run, cell in cohort.cells.items() if run not in reused}:
                kinds.setdefault((cohort.options, cohort.leader.code), []).append(replace(cohort, cells=cells))
        samples = [(kind, kind[place]) for kind in kinds.values() for place in spread(len(kind), _COHORTS_PER_KIND)]
        try:
            with telling_of_compiling(), _resident_sizes() as resident:
                budget = _SECONDS / max(len(samples), 1)
                costs = {each: cost_of(each, workload.datasets, budget) for _, each in counting(samples, "Timing")}
        except RobustsimError as error:
            raise InputError(f"The sample cannot be timed: {error}") from None

    cohorts = [cohort for kind in kinds.values() for cohort in kind]
    scaled = [(scale, cost) for kind in kinds.values() for scale, cost in _scaled(kind, costs)]
    data = max(map(bytes_of, workload.datasets.values()))
    held = max((cost.held for cost in costs.values()), default=0)
    return Estimate(
        runs=sum(len(cohort.cells) for cohort in cohorts),
        solves=sum(cohort.solves for cohort in cohorts),
        solves_timed=sum(cost.solves_timed for cost in costs.values()),
        most_workers=sum(1 if each.plan.sequential else len(each.plan.parts) for each in cohorts),
        seconds=sum(scale * cost.seconds for scale, cost in scaled),
        longest_seconds=max((cost.longest_seconds for cost in costs.values()), default=0),
        worker_memory=_BARE_WORKER_BYTES + data + max(resident) - resident[0] + held,
        asked_memory=1e9 * (getattr(sweep.cluster, "memory", None) or 0) or worker_memory(workload, cohorts),
        driver_memory=resident[0],
        disk=sum(scale * cost.disk for scale, cost in scaled),
        failures=tuple(cost.failure for cost in costs.values() if cost.failure),
    )


def _scaled(kind: Sequence[Cohort], costs: dict[Cohort, Cost]) -> Iterator[tuple[float, Cost]]:
    sampled = [cohort for cohort in kind if cohort in costs]
    scale = sum(cohort.solves for cohort in kind) / sum(cohort.solves for cohort in sampled)
    return ((scale, costs[cohort]) for cohort in sampled)


@contextmanager
def _resident_sizes() -> Iterator[list[int]]:
    """Of this process: at first, and then every few milliseconds."""
    process, has_ended = psutil.Process(), threading.Event()
    sizes = [process.memory_info().rss]

    def watch() -> None:
        while not has_ended.wait(0.02):
            sizes.append(process.memory_info().rss)

    (thread := threading.Thread(target=watch, daemon=True)).start()
    try:
        yield sizes
    finally:
        has_ended.set()
        thread.join()
