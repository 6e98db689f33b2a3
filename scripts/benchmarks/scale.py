"""how many workers one driver can feed, the cost of tracking, and the driver's memory in a sweep of 20,000 cells"""

import sys
import threading
import time
from dataclasses import replace
from pathlib import Path
from unittest.mock import patch

from benchmarks.grid import ALL_CELLS, WINDOW, keys_of
from benchmarks.harness import FILE, synthetic_returns, watch
from robustsim.cluster.executor import SerialExecutor
from robustsim.cluster.grouping import Grouping
from robustsim.cluster.local import local_ray
from robustsim.config.expansion import configure
from robustsim.results.checkpoints import checkpoint_name
from robustsim.results.folder import OutputFolder
from robustsim.results.shelf import Shelf
from robustsim.sweep.progress import Progress
from robustsim.sweep.tasks import Compute, Computed, Conclude, Concluded
from robustsim.sweep.workload import prepare

WORKERS = 1000
REBALANCES = 6144
MANY_CELLS = (*FILE, "study.window=60", "uncertainty=ellipsoid", "uncertainty.radius=range(0.01,1.005,0.01)")


def progress_of(copies):
    """The 20-asset grid of 24 runs, so many times over."""
    sweep = configure(keys_of(ALL_CELLS))
    workload = prepare(sweep)
    (grid,) = workload.cohorts
    cohorts = [
        replace(grid, cells={f"{run}~{copy}": cell for run, cell in grid.cells.items()}) for copy in range(copies)
    ]
    sweep = replace(sweep, cells={run: cell for cohort in cohorts for run, cell in cohort.cells.items()})
    (folder := OutputFolder.create(None)).write_manifest()
    workload = replace(workload, cohorts=cohorts)
    workload.require_portable()
    return Progress(sweep, workload, folder)


def real_work():
    """The processor seconds of a chunk and of reducing the grid, and real answers for idle actors to give."""
    seconds, answers = {Compute: [], Conclude: []}, {}

    class Timed(SerialExecutor):
        def run(self, waiting, shared, memory):
            start = time.process_time()
            for task, answer in super().run(waiting, replace(shared, shelf=Shelf("nowhere"))):
                seconds[type(task)].append(time.process_time() - start)
                answers[type(task)] = answer.result
                yield task, answer
                start = time.process_time()

    list(progress_of(2).compute(Timed(), lambda _: None))  # the first copy pays for loading the kernels
    chunks = seconds[Compute][len(seconds[Compute]) // 2 :]
    return len(chunks), {Compute: sum(chunks) / len(chunks), Conclude: seconds[Conclude][-1]}, answers


def make_idle(site, answers, hands_back):
    """In an actor: from now on each task gives a real answer at once. All wait for the clock to be started."""
    (checkpoint,), files = answers[Compute].files.values(), answers[Conclude].files
    Path(f"ready-{id(site)}-{time.time_ns()}").touch()

    def compute(task, _):
        while not Path("started").exists():
            time.sleep(0.2)
        name = checkpoint_name(task.part, task.runs)
        return Computed(name, answers[Compute].states, {name: checkpoint} if hands_back else {})

    def conclude(task, _):
        own = {name.replace("~1/", f"~{task.cohort}/"): each for name, each in files.items()} if hands_back else {}
        return Concluded(answers[Conclude].endings[: len(task.runs)], own, not hands_back)

    Compute.run, Conclude.run = compute, conclude
    return site


def driver_seconds(copies, actors, seconds, answers, hands_back):
    """Processor seconds of the driver, with all its threads, per grid. Tasks are grouped as for 1,000 actors at work.

    The pool asks for 1,000 actors, and waits on all of them. Only `actors` get a CPU.
    """
    progress, clock, note, longest = progress_of(copies), [], Grouping.note, Grouping.seconds(WORKERS)

    class Site:
        def __init__(self, real):
            self.real = real

        def __reduce__(self):
            return make_idle, (self.real, answers, hands_back)

    class Idle:
        def run(self, waiting, shared, memory):
            return pool.run(waiting, Site(shared), memory)

    def start_clock():
        while len(list(Path().glob("ready-*"))) < actors:
            time.sleep(0.5)
        time.sleep(6)  # for the rest to be asked for
        clock.append(time.process_time())
        Path("started").touch()

    with (
        local_ray(actors, 3600, None, print) as pool,
        patch.object(Grouping, "seconds", staticmethod(lambda _: longest)),
        patch.object(Grouping, "note", lambda grouping, task, _: note(grouping, task, seconds[type(task)])),
    ):
        import ray.cloudpickle

        ray.cloudpickle.register_pickle_by_value(sys.modules[__name__])
        pool = replace(pool, terms=replace(pool.terms, most_workers=WORKERS, is_own=False))
        threading.Thread(target=start_clock, daemon=True).start()
        ends = [time.process_time() for _ in progress.compute(Idle(), lambda _: None)]
    for file in (*Path().glob("ready-*"), Path("started")):
        file.unlink()
    assert len(ends) == 24 * copies
    return (ends[-1] - clock[0]) / copies


def workers_fed() -> None:
    synthetic_returns(WINDOW + REBALANCES, 20).to_parquet("returns.parquet")
    chunks, seconds, answers = real_work()
    work = chunks * seconds[Compute] + seconds[Conclude]
    print(f"a grid is {chunks} chunks of {seconds[Compute]:.2f} s, and {seconds[Conclude]:.2f} s to reduce and write")
    for way, copies, actors in (("workers write", 1000, 16), ("workers hand back bytes", 20, 2)):
        driver = driver_seconds(copies, actors, seconds, answers, hands_back="bytes" in way)
        print(
            f"{way}, {copies:,} grids, {actors} idle actors: the driver spends {driver * 1e3:.2f} ms a grid, "
            f"so it would be busy with {work / driver:,.0f} workers",
            flush=True,
        )


def many_cells() -> None:
    synthetic_returns(120, 3).to_parquet("returns.parquet")
    seconds, driver, actor = watch(["-m", "robustsim", "run", *MANY_CELLS, "model.tau=range(1,201)", "output=many"])
    runs, size = len(list(Path("many/runs").iterdir())), Path("many/report.html").stat().st_size / 1e6
    print(
        f"{runs:,} cells: {seconds:.0f} s, driver {driver:.0f} MB, largest actor {actor:.0f} MB, report {size:.1f} MB"
    )


def tracking_cost() -> None:
    keys = "uncertainty=ellipsoid", "uncertainty.radius=range(0.01,0.405,0.01)", "model.tau=range(1,26)"
    for tracking in ("none", "mlflow"):
        seconds, _, _ = watch(["-m", "robustsim", "run", *keys, f"tracking={tracking}", f"output={tracking}"])
        print(f"1,000 cells on the default data, tracking={tracking}: {seconds:.1f} s", flush=True)


def main() -> None:
    workers_fed()
    tracking_cost()
    many_cells()
