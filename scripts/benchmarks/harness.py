"""What the suites share."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import psutil

from robustsim.cluster.executor import SerialExecutor
from robustsim.config.expansion import configure
from robustsim.data.reader.options import Limits
from robustsim.data.sources import File
from robustsim.results.folder import OutputFolder
from robustsim.results.reading import Results
from robustsim.studies.optimize import Optimize
from robustsim.sweep.progress import Progress
from robustsim.sweep.runner import start_folder
from robustsim.sweep.workload import prepare
from robustsim.trading.strategy import Strategy

FILE = "data=file", "data.path=returns.parquet"
_SAME_OPTIMUM = 1e-5
_LONG_ENOUGH = 1.0  # seconds


def synthetic_returns(rows: int, assets: int, seed: int = 0) -> pd.DataFrame:
    """Daily stock-like returns: a market, five sectors and heavy-tailed noise."""
    random = np.random.default_rng(seed)
    market = 0.007 * random.standard_t(5, (rows, 1)) * random.uniform(0.5, 1.5, assets)
    sectors = random.normal(0, 0.005, (rows, 5))[:, np.arange(assets) % 5]
    own = random.standard_t(5, (rows, assets)) * random.uniform(0.006, 0.016, assets)
    dates = pd.date_range("1970-01-01", periods=rows, freq="B", name="date", unit="s")
    return pd.DataFrame(0.0004 + market + sectors + own, index=dates, columns=[f"S{j}" for j in range(assets)])


def median_seconds(work: Callable[[], object], repeats: int = 3) -> float:
    """In processor time. Work that takes long is steady enough to be repeated less."""
    times: list[float] = []
    while len(times) < repeats and sum(times) < _LONG_ENOUGH:
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return float(np.median(times))


def timed_sweep(*overrides: str, repeats: int = 3) -> tuple[float, Results]:
    """Seconds per solve on one core, with estimation, accounting and writing, and without start-up."""
    sweep = configure(overrides)
    workload = prepare(sweep)
    folders = []

    def work() -> None:
        folders.append(folder := OutputFolder.create(None))
        start_folder(folder, sweep, workload)
        folder.write_summary(sweep, list(Progress(sweep, workload, folder).compute(SerialExecutor(), lambda _: None)))

    workload.chunks[0].run(workload.datasets)  # imports, and loads the compiled kernels
    return median_seconds(work, repeats) / workload.solves, Results(folders[-1].path)


def timed_chunks(*overrides: str, repeats: int = 3) -> float:
    """Seconds per solve in the chunks alone. In a backtest that is estimating and solving, as for a rival."""
    workload = prepare(configure(overrides))

    def work() -> None:
        states: dict[str, Any] = {}
        for chunk in workload.chunks:
            pieces = replace(chunk, states=states).run(workload.datasets)
            states |= {run: piece.state for run, piece in zip(chunk.runs, pieces, strict=True)}

    return median_seconds(work, repeats) / workload.solves


def timed_optimum(returns: pd.DataFrame, strategy: Strategy) -> tuple[float, np.ndarray]:
    """Seconds for one cold solve with its risk report, and the weights."""
    returns.to_parquet("returns.parquet")
    solve = partial(Optimize().compute, File(path="returns.parquet").load(Limits()), [strategy], range(1), 0)
    weights = solve()[0].values[:, 0]
    return median_seconds(solve, 7), weights


def race(
    title: str,
    ours: Mapping[str, float],
    script: str,
    rivals: Sequence[str],
    question: Mapping[str, Any],
    excess: Callable[[np.ndarray], np.ndarray],
    solves_per_step: int = 1,
) -> None:
    """Print our seconds per solve beside those of `rivals`, from a script under peers/ run in their environment.

    A rival gets the arrays of `question`, and answers as many steps as it has time for. `excess` takes those
    answers, and gives how much worse than ours they are, relative to the objective's size.
    """
    ask(script, rivals, question)
    compare(title, ours, rivals, excess, solves_per_step)


def ask(script: str, rivals: Sequence[str], question: Mapping[str, Any]) -> None:
    np.savez("question.npz", **question)
    subprocess.run([os.environ["PEERS_PYTHON"], Path(__file__).parent / "peers" / f"{script}.py", *rivals], check=True)


def compare(
    title: str,
    ours: Mapping[str, float],
    rivals: Sequence[str],
    excess: Callable[[np.ndarray], np.ndarray],
    solves_per_step: int = 1,
) -> None:
    """Print the answers that those rivals gave when they were last asked."""
    print(f"{title}: " + ", ".join(f"{name} {_duration(seconds)}" for name, seconds in ours.items()))
    with np.load("answer.npz") as answer:
        for rival in sorted(rivals, key=lambda rival: answer[f"{rival} seconds"]):
            seconds, worse = answer[f"{rival} seconds"] / solves_per_step, excess(answer[rival])
            ratios = " and ".join(f"{seconds / each:.3g}" for each in ours.values())
            doubt = "" if np.abs(worse).max() <= _SAME_OPTIMUM else "  NOT THE SAME OPTIMUM"
            print(
                f"  {rival:<19} {_duration(seconds):>9}  ratio {ratios:<22} {len(answer[rival]) * solves_per_step:>6}"
                f" solves, theirs less ours {worse.min():+.0e} to {worse.max():+.0e}{doubt}",
                flush=True,
            )


def certified(results: Results) -> str:
    return f"{results.summary['solves_fast'].sum():,} of {results.summary['solves'].sum():,} certified"


def _duration(seconds: float) -> str:
    scale, unit = (1e6, "us") if seconds < 1e-3 else (1e3, "ms") if seconds < 1 else (1, "s")
    return f"{seconds * scale:.3g} {unit}"


def watch(arguments: Sequence[str]) -> tuple[float, float, float]:
    """Run Python with these arguments: seconds, and peak resident MB of that process and of any one actor."""
    start, driver, actor = time.perf_counter(), 0, 0
    with psutil.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            try:
                driver = max(driver, _peak(process))
                actors = (each for each in process.children(recursive=True) if each.name().startswith("ray::Worker"))
                actor = max(actor, *map(_peak, actors), 0)
            except psutil.Error, OSError:
                pass  # it ended between two looks
            time.sleep(0.1)
    if process.returncode:
        raise RuntimeError(f"{arguments} ended with {process.returncode}")
    return time.perf_counter() - start, driver / 1e6, actor / 1e6


def _peak(process: psutil.Process) -> int:
    if sys.platform != "linux":
        return int(process.memory_info().rss)
    lines = Path(f"/proc/{process.pid}/status").read_text().splitlines()
    return next((1024 * int(line.split()[1]) for line in lines if line.startswith("VmHWM")), 0)
