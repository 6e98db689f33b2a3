"""whole commands under the book suite's mandate: a Monte Carlo grid on two cores, and a wide factor model on one"""

from pathlib import Path

from benchmarks.book import mandate_keys
from benchmarks.grid import ALL_CELLS, ONE_CELL, WINDOW, keys_of
from benchmarks.harness import certified, synthetic_returns, watch
from robustsim.results.reading import Results
from robustsim.solvers.kinked.entry import kernel_address


def main() -> None:
    kernel_address()  # compiled once per installation
    paths = "study=monte_carlo", "study.paths=1000", "study.horizon=120", "cluster.workers=2"
    _run("1,000 paths x 120 rebalances x 24 cells, 20 assets", 20, 2520, *keys_of(ALL_CELLS), *paths)
    factors = "estimator=factor", "estimator.factors=50", "cluster=serial"
    _run("3,000 assets on 50 factors, 250 rebalances", 3000, 250, *keys_of(ONE_CELL), *factors)


def _run(title: str, assets: int, rows: int, *keys: str) -> None:
    returns = synthetic_returns(WINDOW + rows, assets)
    returns.to_parquet("returns.parquet")
    keys += *mandate_keys(list(returns.columns)), "study.cost=0.0001", "tracking=none", f"output={assets}-assets"
    seconds, driver, actor = watch(["-m", "robustsim", "run", *keys])
    memory = f"{driver:.0f} MB" + (f", and {actor:.0f} MB in an actor" if actor else "")
    print(f"{title}: {seconds:.1f} s, {memory} ({certified(Results(Path(f'{assets}-assets')))})", flush=True)
