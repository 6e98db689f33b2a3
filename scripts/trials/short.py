"""Three hosts: submit with own data and strategy, and lose a host."""

from pathlib import Path

from scripts.trials.network import Host, background
from scripts.trials.workload import Workload, advance, allow, worker

NEEDS = ("nsenter",)


def trial(scratch: Path) -> str:
    head = Host(scratch, 2, "results")
    head.start_head(RAY_health_check_period_ms="1000", RAY_health_check_timeout_ms="2000")  # so that a loss shows soon
    first, second = worker(scratch, 3, head), worker(scratch, 4, head)
    sweep, at = Workload(scratch / "disk/work", runs=2), f"--address=http://{head.address}:8265"
    output = f"output={scratch}/disk/lasting/out"
    submitter = background(scratch / "logs/submit.log", "robustsim", "submit", *sweep.keys, "tracking=none", output, at)
    advance(40, first, second)
    first.kill()
    allow(second, None)
    assert submitter.wait(600) == 0, (scratch / "logs/submit.log").read_text()
    sweep.require_same(scratch / "volumes/results/out")
    head.require_no_look_outside()
    second.require_no_look_outside()
    return "The serial run's bits, after a host was lost."
