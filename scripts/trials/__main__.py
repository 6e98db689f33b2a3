"""Run sweeps on real clusters built on this machine, and break them. Needs Linux and root.

Each trial has namespaces of its own for the network, mounts and processes. So it can reach nothing outside, and
leaves nothing running. One that lacks a program is skipped, with the reason.
"""

import argparse
import importlib
import importlib.util
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from scripts.trials.network import ROOT, isolate

TRIALS = ("short", "hosts", "storage", "autoscaler", "slurm", "soak", "tracker", "image")
_UNSHARE = ["unshare", "--net", "--mount", "--pid", "--fork", "--kill-child", "--mount-proc", "--uts"]


def why_not(name: str) -> str | None:
    """The reason that a trial cannot run on this machine."""
    if sys.platform != "linux" or not shutil.which("unshare"):
        return "it needs Linux's namespaces"
    if (tried := subprocess.run([*_UNSHARE, "true"], capture_output=True, text=True)).returncode:
        return f"it needs root, to make namespaces ({tried.stderr.strip()})"
    needs = ("ip", *importlib.import_module(f"scripts.trials.{name}").NEEDS)
    missing = [each for each in needs if not shutil.which(each) and not importlib.util.find_spec(each)]
    return f"it needs {', '.join(missing)}" if missing else None


def run(name: str) -> bool:
    scratch, started = Path(tempfile.mkdtemp(prefix="trial-", dir="/tmp")), time.monotonic()  # sockets need it short
    if fetch := getattr(importlib.import_module(f"scripts.trials.{name}"), "fetch", None):
        fetch(scratch)  # packages, while their registries can still be reached
    command = [*_UNSHARE, sys.executable, "-m", "scripts.trials", "--inside", str(scratch), name]
    passed = subprocess.run(command, cwd=ROOT).returncode == 0
    outcome = "passed" if passed else f"FAILED, with its logs in {scratch},"
    print(f"{name}: {outcome} in {time.monotonic() - started:.0f} s", flush=True)
    if passed:
        shutil.rmtree(scratch)
    return passed


def main() -> int:
    described = (f"  {name:<11}{importlib.import_module(f'scripts.trials.{name}').__doc__}" for name in TRIALS)
    parser = argparse.ArgumentParser(
        description=__doc__,
        epilog="trials:\n" + "\n".join(each.splitlines()[0] for each in described),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("trials", nargs="*", metavar="trial", help="default: all")
    parser.add_argument("--inside", type=Path, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if unknown := set(options.trials) - set(TRIALS):
        parser.error(f"there is no trial {unknown.pop()}")
    if options.inside:
        isolate(options.inside)
        os.chdir(options.inside)
        print(importlib.import_module(f"scripts.trials.{options.trials[0]}").trial(options.inside), flush=True)
        return 0
    outcomes = []
    for name in options.trials or TRIALS:
        if reason := why_not(name):
            print(f"{name}: skipped, since {reason}", flush=True)
        outcomes.append(None if reason else run(name))
    print(f"{outcomes.count(True)} passed, {outcomes.count(False)} failed, {outcomes.count(None)} skipped")
    return int(False in outcomes)


if __name__ == "__main__":
    sys.exit(main())
