"""A slow sweep whose progress a test can see and hold back, and ways to run it as a process."""

import os
import subprocess
import sys
import time
from pathlib import Path

from tests.helpers import run, saved, stored_files, synthetic_returns

STRATEGY = '''
import os, pathlib, time

def watched(returns, desk, power):
    """While the desk exists, sign it. From April on, wait until it is opened."""
    if os.path.isdir(desk):
        pathlib.Path(desk, f"{os.getppid()}.{os.getpid()}.{returns.index[-1]:%F}.{power}").touch()
        while returns.index[-1].month >= 4 and power == 2 and not os.path.exists(f"{desk}/open"):
            time.sleep(0.05)
    inverse = returns.std() ** -power
    return inverse / inverse.sum()

def total(returns):
    return returns.sum()
'''


class Sweep:
    """Two runs of 6 chunks. The second cannot finish until `release`."""

    def __init__(self, folder):
        (folder / "elsewhere").mkdir()
        self.strategy, self.data, self.desk = (
            folder / "elsewhere/mine.py",
            folder / "elsewhere/données.csv",
            folder / "desk",
        )
        self.strategy.write_text(STRATEGY)
        target = f"model.target={self.strategy}:watched", f"model.params.desk='{self.desk}'", "model.params.power=1,2"
        self.keys = *saved(synthetic_returns(200, 3), str(self.data)), "model=custom", "study.window=10", *target
        self.serial = stored_files(run(*self.keys).folder)
        self.desk.mkdir()

    def signatures(self):
        """Parent process, process, date and run of every decision so far."""
        return [tuple(file.name.split(".")) for file in self.desk.iterdir() if file.name != "open"]

    def wait_until_held(self, actors=1):
        def held():
            return {
                (int(node), int(pid))
                for node, pid, date, power in self.signatures()
                if date >= "2015-04" and power == "2"
            }

        wait_for(lambda: len(held()) >= actors)
        return held()

    def release(self):
        (self.desk / "open").touch()


def wait_for(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "waited too long"
        time.sleep(0.1)
    return result


def start(*arguments, variables=None, **options):
    command = [sys.executable, "-m", "robustsim", *map(str, arguments)]
    return subprocess.Popen(
        command,
        env=os.environ | (variables or {}),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        **options,
    )


def ended(process):
    try:
        output, _ = process.communicate(timeout=180)
    finally:
        process.kill()
    return process.returncode, output


def all_text(folder):
    return b"".join(file.read_bytes() for file in Path(folder).rglob("*") if file.is_file()).decode(errors="replace")
