"""the verdicts and the report on many backtests of 2,500 rows, from their files"""

import json
import os
import shutil
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.harness import FILE, synthetic_returns, watch
from robustsim.metrics.performance import performance
from robustsim.results.files import read_table, write_table
from robustsim.results.integrity import compute_checksum, read_result
from robustsim.sweep.interface import run

ROWS, RADII = 2500, 50
CASES = ((1000, [250]), (5000, [250]), (20_000, [250]), (20_000, [200, 250]))
"""Runs, and windows. With two windows every run is measured again, on the dates that all share."""


def grown(path: Path, count: int, windows: list[int]) -> None:
    """The folder of a grid of so many runs, grown from a small one. Solving them would take far longer.

    Each run has synthetic returns in a file of its own: the benchmark's, plus noise that is partly shared. Its other
    tables are links to those of a real run, and are opened and read like any file.
    """
    synthetic_returns(max(windows) + ROWS, 10).to_parquet("returns.parquet")
    keys = "study.rebalance=21", "study.cost=0.001", "uncertainty=ellipsoid", "uncertainty.radius=0.1,0.2"
    grid = "model.tau=0.1,1", f"study.window={','.join(map(str, windows))}"
    model = run(*FILE, *keys, *grid, "cluster=serial", "tracking=none", f"output={path}_model").folder
    manifest, sweep = (json.loads((model / f"{name}.json").read_text()) for name in ("manifest", "sweep"))
    real = read_table(model / "summary.csv").drop_duplicates("window").to_dict("index")
    for entry in model.iterdir():
        if entry.is_dir() and entry.name != "runs":
            shutil.copytree(entry, path / entry.name)

    random, cells, rows = np.random.default_rng(0), {}, {}
    styles = random.normal(0, 0.001, (max(windows) + ROWS, 10))
    for source, row in real.items():
        cell, files = sweep["cells"][source], list((model / "runs" / source).iterdir())
        result = read_result(model / "runs" / source)
        benchmark = read_table(model / "runs" / source / "benchmark.csv")["return"]
        for number in range(count // len(real)):
            tau, radius = (1 + number // RADII) / 100, number % RADII / 100
            (folder := path / "runs" / f"window={row['window']}_tau={tau:g}_radius={radius:g}").mkdir(parents=True)
            for file in files:
                if file.name not in ("returns.csv", "result.json"):
                    os.link(file, folder / file.name)
            own = random.normal(random.normal(0, 1e-4), 0.001, len(benchmark))
            returns = benchmark + styles[-len(benchmark) :] @ random.normal(0, 1, 10) + own
            write_table(folder / "returns.csv", returns.to_frame())
            result["checksums"]["returns.csv"] = compute_checksum(folder / "returns.csv")
            (folder / "result.json").write_text(json.dumps(result))
            changed = {"model": cell["model"] | {"tau": tau}, "uncertainty": cell["uncertainty"] | {"radius": radius}}
            cells[folder.name] = cell | changed
            metrics = performance(returns.to_numpy(), benchmark.to_numpy(), np.zeros(len(own)), 252, 0.05)
            settings = {"model.tau": tau, "uncertainty.radius": radius}
            rows[folder.name] = row | {key: float(value) for key, value in metrics.items()} | settings
    write_table(path / "summary.csv", pd.DataFrame.from_dict(rows, orient="index").rename_axis("run"))
    (path / "sweep.json").write_text(json.dumps(sweep | {"cells": cells}))
    (path / "manifest.json").write_text(json.dumps(manifest | {"runs": dict.fromkeys(cells, manifest["runs"][source])}))


def main() -> None:
    for count, windows in CASES:
        grown(path := Path(f"sweep_{count}_{len(windows)}"), count, windows)
        seconds, peak, _ = watch(["-m", "robustsim", "report", str(path)])
        size = (path / "report.html").stat().st_size / 1e6
        print(f"{count:,} runs, windows {windows}: {seconds:.0f} s, {peak:,.0f} MB, report {size:.1f} MB", flush=True)
        shutil.rmtree(path)
