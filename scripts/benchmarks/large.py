"""seconds and peak memory of whole commands on large problems, synthetic returns"""

from pathlib import Path

import pandas as pd

from benchmarks.grid import GRID, WINDOW
from benchmarks.harness import FILE, synthetic_returns, watch
from benchmarks.shortfall import COUNT, MODEL
from robustsim import Results

SERIAL = "-m", "robustsim", "run", "cluster=serial", "tracking=none"


def main() -> None:
    _shortfall()
    _tree()
    _protection()
    _monte_carlo()


def _shortfall() -> None:
    sample = synthetic_returns(1000, 50)
    pd.concat([sample.mean().rename("mean"), sample.cov()], axis=1).rename_axis("asset").to_csv("moments.csv")
    start = *SERIAL, *MODEL, "scenarios=normal"
    for alpha in (0.01, 0.05):
        keys = (
            "data=moments",
            "data.path=moments.csv",
            "study=optimize",
            "scenarios.count=1000000",
            f"model.alpha={alpha}",
        )
        seconds, peak, _ = watch([*start, *keys])
        print(f"1,000,000 x 50, tail {alpha}, whole command: {seconds:.1f} s, {peak:.0f} MB")
    for replicates in (1000, 10_000):
        _, peak, _ = watch(
            [*start, "data=published", "study=bootstrap", f"scenarios.count={COUNT}", f"study.replicates={replicates}"]
        )
        print(f"{replicates:,} replicates: {peak:.0f} MB")


def _tree() -> None:
    synthetic_returns(1000, 10).to_parquet("returns.parquet")
    keys = "study=optimize", "model=tree", "model.stage_rows=5", "scenarios=var", "uncertainty=tree"
    for depth in (2, 3, 4):
        seconds, peak, _ = watch([*SERIAL, *FILE, *keys, f"model.branching={[10] * depth}"])
        print(f"10 assets, {'1' * depth}0 nodes, every node's decision, whole command: {seconds:.1f} s, {peak:.0f} MB")


def _protection() -> None:
    synthetic_returns(2500, 200).to_parquet("returns.parquet")
    for breaks in (0, 5, 20, 100):
        keys = (
            "study=optimize",
            "model=protection",
            "uncertainty=breaks",
            f"uncertainty.breaks={breaks}",
            f"output=out{breaks}",
        )
        seconds, peak, _ = watch([*SERIAL, *FILE, *keys])
        certified = Results(Path(f"out{breaks}")).summary["solves_fast"].item()
        print(f"2,500 x 200, {breaks} breaks, whole command: {seconds:.1f} s, {peak:.0f} MB, {certified} certified")


def _monte_carlo() -> None:
    synthetic_returns(WINDOW + 2520, 20).to_parquet("returns.parquet")
    for count in (1000, 10_000):
        seconds, driver, actor = watch(
            ["-m", "robustsim", "run", *GRID, "study=monte_carlo", f"study.paths={count}", "tracking=none"]
        )
        print(f"{count:,} paths on all cores: {seconds:.0f} s, driver {driver:.0f} MB, largest actor {actor:.0f} MB")
