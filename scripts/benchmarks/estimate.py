"""what `robustsim run --estimate` says, over what the sweep then takes"""

import multiprocessing
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from benchmarks.grid import ALL_CELLS, WINDOW, keys_of
from benchmarks.harness import synthetic_returns, watch
from robustsim.cluster.executor import SerialExecutor
from robustsim.cluster.threads import single_threaded
from robustsim.config.expansion import configure
from robustsim.results.folder import OutputFolder
from robustsim.sweep import estimate
from robustsim.sweep.progress import Progress
from robustsim.sweep.workload import prepare

SWEEPS = {
    "20-asset grid, 4 seeds": (*keys_of(ALL_CELLS), "seed=0,1,2,3"),
    "backtest, general path": ("model=mean_variance", "solver=conic", "model.tau=0.1,1"),
    "Monte Carlo": ("study=monte_carlo", "study.paths=1000", "model.tau=0.1,1"),
    "shortfall bootstrap": (
        *("study=bootstrap", "model=expected_shortfall", "scenarios=normal", "scenarios.count=100000"),
        *("study.resample=scenarios", "study.replicates=1000"),
    ),
}


def estimated(overrides):
    """The estimate, and the processor seconds that all the tasks then take."""
    estimate._SECONDS = 2.0  # these sweeps are short, so that the sample is a small part of each, as in real use
    said = estimate.estimate(sweep := configure(overrides))
    (folder := OutputFolder.create(None)).write_manifest()
    with single_threaded():
        progress, start = Progress(sweep, prepare(sweep), folder), time.process_time()
        list(progress.compute(SerialExecutor(), lambda _: None))
    return said, time.process_time() - start


def main() -> None:
    synthetic_returns(WINDOW + 6144, 20).to_parquet("returns.parquet")
    for number, (name, overrides) in enumerate(SWEEPS.items()):
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as fresh:
            said, seconds = fresh.submit(estimated, overrides).result()
        keys = *overrides, "cluster.workers=1", "tracking=none", f"output={number}"
        _, _, actor = watch(["-m", "robustsim", "run", *keys])
        disk = sum(file.stat().st_size for file in Path(str(number)).glob("runs/*/*"))
        print(
            f"{name}, {said.solves_timed / said.solves:.0%} of its solves timed: time {said.seconds / seconds:.2f} "
            f"of {seconds:.1f} s, memory {said.worker_memory / 1e6 / actor:.2f} of {actor:.0f} MB "
            f"(asked for {said.asked_memory / 1e6:.0f}), disk {said.disk / disk:.2f} of {disk / 1e6:.2f} MB",
            flush=True,
        )
