import argparse
import contextlib
import importlib
import os
import platform
import tempfile

from robustsim.cluster.threads import SINGLE_THREAD, single_threaded

RACES = ("book", "grid", "monte_carlo", "shortfall", "tree", "protection", "weather", "models")
SUITES = (*RACES, "book_large", "accounts", "sobol", "job", "large", "reader", "estimate", "scale", "verdict")

parser = argparse.ArgumentParser(prog="scripts/benchmark", description="Run it while nothing else runs.")
parser.add_argument("suites", nargs="*", metavar="suite", help=f"{', '.join(SUITES)} (default: all)")
chosen = parser.parse_args().suites or SUITES
if unknown := set(chosen) - set(SUITES):
    parser.error(f"there is no suite {unknown.pop()}")

os.environ.update(SINGLE_THREAD)
single_threaded()
print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
for name in chosen:
    suite = importlib.import_module(f"benchmarks.{name}")
    print(f"\n## {name}: {suite.__doc__}")
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        suite.main()
