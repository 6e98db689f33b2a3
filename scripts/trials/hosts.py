"""Three hosts: lose one, cut one off and let it back, stop the job, kill the head, and fetch 200 MB."""

import json
import os
import random
import time
import urllib.request
from contextlib import suppress
from pathlib import Path

import psutil

from scripts.trials.network import Host, background, until
from scripts.trials.workload import Workload, advance, allow, robustsim, taken, worker

NEEDS = ("nsenter",)
_MEGABYTES = 200


def trial(scratch: Path) -> str:
    head = Host(scratch, 2, "results")
    head.start_head()
    first, second = worker(scratch, 3, head), worker(scratch, 4, head)
    sweep, at = Workload(scratch / "disk/work", runs=10), f"--address=http://{head.address}:8265"
    output = scratch / "disk/lasting/out"
    keys = *sweep.keys, "tracking=none", f"output={output}", at
    assert "2 nodes can run it" in robustsim("doctor", *keys)
    job = robustsim("submit", *keys, "--detach").split()[1]
    advance(50, first, second)
    assert not [file for host in (head, first) for file in host.disk.rglob("secrets.py")]

    first.kill()
    first = worker(scratch, 3, head)
    advance(50, first, second)

    second.cut_off()  # for too short a time to be given up
    advance(40, first)
    second.cut_off(False)
    advance(50, second)

    second.cut_off()  # until Ray gives it up, and it finishes its chunk meanwhile
    allow(second, 100)
    until(lambda: _dead(head) == [first.address, second.address], "Ray to give the host up")
    second.cut_off(False)
    until(lambda: not second.processes("ray::Worker"), "its actor to end")
    allow(second, 0)
    second.join(head)
    advance(50, first, second)

    assert "STOPPED" in robustsim("stop", job, at)
    resumed = robustsim("resume", job, at, "--detach").split()[1]
    advance(50, first, second)
    assert "still running" in robustsim("resume", job, at, status=2)
    assert "done before" in robustsim("status", resumed, at)

    for host in (head, first, second):
        host.kill()
    head = Host(scratch, 2, "results")
    head.start_head()
    allow(first := worker(scratch, 3, head), None)
    said = robustsim("resume", output, at)
    assert "done before" in said and taken(first) > 0, said

    large = random.Random(0).randbytes(_MEGABYTES * 10**6)
    (scratch / "volumes/results/out/large.bin").write_bytes(large)
    growth = _fetch(scratch, said.split()[1], at, head)
    sweep.require_same("fetched")
    assert Path("fetched/large.bin").read_bytes() == large and growth < _MEGABYTES / 2, growth
    return f"The serial run's bits. Fetching {_MEGABYTES} MB grew no process on the head by more than {growth:.0f} MB."


def _fetch(scratch: Path, job: str, at: str, head: Host) -> float:
    """The most megabytes by which a process grew. One that starts meanwhile is measured from 100."""
    before = {process: process.memory_info().rss for process in head.processes("")}
    fetching, growth = background(scratch / "logs/fetch.log", "robustsim", "fetch", job, at, "--to=fetched"), 0
    while fetching.poll() is None:
        for process in head.processes(""):
            with suppress(psutil.Error):
                growth = max(growth, process.memory_info().rss - before.get(process, 10**8))
        time.sleep(0.2)
    assert fetching.returncode == 0, (scratch / "logs/fetch.log").read_text()
    assert not any(log.stat().st_size > 10**6 for log in head.disk.glob("ray/session_2*/logs/job-driver-*"))
    return growth / 1e6


def _dead(head: Host) -> list[str]:
    token = {"Authorization": f"Bearer {os.environ['RAY_AUTH_TOKEN']}"}
    with urllib.request.urlopen(
        urllib.request.Request(f"http://{head.address}:8265/api/v0/nodes", None, token)
    ) as reply:
        nodes = json.load(reply)["data"]["result"]["result"]
    return sorted(node["node_ip"] for node in nodes if node["state"] == "DEAD")
