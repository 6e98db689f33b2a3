"""`robustsim run --estimate`."""

import os
from contextlib import closing

from robustsim.cli.progress import TerminalObserver
from robustsim.config.expansion import Sweep
from robustsim.config.services import MlflowTracking, SerialCluster
from robustsim.errors import counted
from robustsim.stages import listening
from robustsim.sweep.estimate import estimate

_MOST_FAILURES = 3


def show_estimate(sweep: Sweep) -> None:
    with closing(TerminalObserver()) as observer, listening(observer.stage):
        found = estimate(sweep)
    for warning in sweep.warnings:
        observer.warn(warning)
    for failure in found.failures[:_MOST_FAILURES]:
        observer.warn(f"A sampled run fails, so the estimate may be too low. {failure}")
    allowed = 1 if isinstance(sweep.cluster, SerialCluster) else sweep.cluster.workers or os.cpu_count() or 1
    workers = max(min(allowed, found.most_workers), 1)
    copy = ", and as much again in MLflow" if isinstance(sweep.tracking, MlflowTracking) else ""
    lines = (
        f"Estimate for {sweep.title}, from timing {counted(found.solves_timed, 'solve')} on this machine:",
        f"  Work      {counted(found.runs, 'run')}, {counted(found.solves, 'solve')}, for up to "
        f"{counted(found.most_workers, 'worker')} at once",
        f"  CPU time  {_duration(found.seconds)}; at best {_duration(found.seconds_on(workers))} on "
        f"{counted(workers, 'worker')}, without start-up and the verdict",
        f"  Memory    {_size(found.worker_memory)} a worker (each asks Ray for {_size(found.asked_memory)}); the "
        f"driver starts at {_size(found.driver_memory)}",
        f"  Disk      {_size(found.disk)} for the runs{copy}",
        "Nothing was written.",
    )
    observer.console.print("\n".join(lines))


def _duration(seconds: float) -> str:
    scale, unit = (3600, "hours") if seconds >= 7200 else (60, "minutes") if seconds >= 120 else (1, "seconds")
    return f"{_rounded(seconds / scale)} {unit}"


def _size(count: float) -> str:
    scale, unit = (1e9, "GB") if count >= 1e9 else (1e6, "MB") if count >= 1e6 else (1e3, "kB")
    return f"{_rounded(count / scale)} {unit}"


def _rounded(number: float) -> str:
    """Two digits, which is as much as a sample can tell."""
    return f"{float(f'{number:.2g}'):,.10g}"
