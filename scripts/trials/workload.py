"""A user's own data and strategy, whose progress on each host a trial can see and hold back."""

import os
import subprocess
from pathlib import Path

from scripts.trials.network import Host, until
from tests.helpers import stored_files, synthetic_returns

_FILES = {
    "mine.py": """
import json, os, pathlib, time
from kit.turnstile import wait_for_turn

TILT = json.loads((pathlib.Path(__file__).parent / "tilt.json").read_text())

def weigh(returns, power):
    wait_for_turn()
    inverse = returns.std() ** -(power / 10 + TILT)
    return inverse / inverse.sum()
""",
    "kit/__init__.py": "",
    "kit/turnstile.py": """
import os, pathlib, time

def wait_for_turn():
    allowed, taken = (pathlib.Path(os.environ["TMPDIR"], name) for name in ("allowed", "taken"))
    while allowed.exists() and (taken.stat().st_size if taken.exists() else 0) >= allowed.stat().st_size:
        time.sleep(0.1)
    with taken.open("a") as stream:
        stream.write("x")
""",
    "tilt.json": "0.5",
    "secrets.py": "KEY = 'not for the cluster'",
}
DECISIONS = 190
"""In each run."""


class Workload:
    def __init__(self, folder: Path, runs: int, code: str = "code") -> None:
        """Writes its files there, makes that the working folder, and runs it serially."""
        for name, text in _FILES.items():
            (folder / code / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / code / name).write_text(text)
        os.chdir(folder)
        synthetic_returns(DECISIONS + 10, 3).to_csv("returns.csv")
        own = "model=custom", f"model.target={code}/mine.py:weigh", f"model.params.power=range(1,{runs + 1})"
        self.keys = "data=file", "data.path=returns.csv", "study.window=10", *own
        robustsim("run", *self.keys, "cluster=serial", "tracking=none", "output=serial")
        self._serial = stored_files("serial")

    def require_same(self, folder: Path | str) -> None:
        found = stored_files(folder)
        assert found == self._serial, [
            name for name in found | self._serial if found.get(name) != self._serial.get(name)
        ]


def allow(host: Host, decisions: int | None) -> None:
    """So many more on this host, or any number. Until the first call, there is no limit."""
    with (host.disk / "tmp/allowed").open("ab") as stream:
        stream.truncate(10**9 if decisions is None else taken(host) + decisions)


def taken(host: Host) -> int:
    return (host.disk / "tmp/taken").stat().st_size if (host.disk / "tmp/taken").exists() else 0


def advance(decisions: int, *hosts: Host) -> None:
    """Let each make so many decisions. Its actor is then held in the middle of a chunk."""
    for host in hosts:
        goal = taken(host) + decisions
        allow(host, decisions)
        until(lambda host=host, goal=goal: taken(host) >= goal, f"{decisions} decisions on {host.name}")


def worker(scratch: Path, number: int, head: Host) -> Host:
    allow(host := Host(scratch, number), 0)
    host.join(head)
    return host


def robustsim(*arguments: object, status: int = 0) -> str:
    command = ["robustsim", *map(str, arguments)]
    ended = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, timeout=900)
    assert ended.returncode == status, f"{' '.join(command)} gave {ended.returncode}:\n{ended.stdout}"
    return ended.stdout
