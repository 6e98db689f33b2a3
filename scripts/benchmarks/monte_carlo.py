"""the 20-asset problems of the grid suite on 200 simulated paths of 120 rebalances"""

import numpy as np

from benchmarks.grid import ACTIVE_SET, ALL_CELLS, ONE_CELL, WINDOW, Cells, keys_of, question_of
from benchmarks.harness import certified, race, synthetic_returns, timed_sweep
from robustsim import BlockBootstrap, MeanVariance
from robustsim.data.reader.options import Limits
from robustsim.data.sources import File
from robustsim.simulate.streams import Purpose, stream
from robustsim.trading.market import whole_sample
from robustsim.trading.strategy import Strategy

PATHS, HORIZON = 200, 120


def main() -> None:
    synthetic_returns(WINDOW + 2520, 20).to_parquet("returns.parquet")
    evidence = whole_sample(File(path="returns.parquet").load(Limits())).evidence(Strategy(MeanVariance()), 0)
    law = BlockBootstrap().fit(evidence)
    paths = np.array([law.paths(1, WINDOW + HORIZON, stream(0, Purpose.PATH, path))[0] for path in range(PATHS)])
    for cells in (ONE_CELL, ALL_CELLS):
        _race(paths, cells)


def _race(paths: np.ndarray, cells: Cells) -> None:
    """The rivals are handed the study's own paths, and keep no accounts."""
    whole, results = timed_sweep(*keys_of(cells), "study=monte_carlo", f"study.paths={PATHS}")
    swept = [key for key in ("model.tau", "uncertainty.radius") if key in results.summary]
    runs = results.summary.sort_values(swept).index
    wealth = 1 + np.column_stack([results.table(run, "paths")["total_return"] for run in runs])

    def excess(theirs: np.ndarray) -> np.ndarray:
        """In final wealth, on the paths that they finished: the study keeps no weights."""
        done = len(theirs) // HORIZON
        weights = theirs[: done * HORIZON].reshape(done, HORIZON, len(runs), -1)
        return np.prod(1 + np.einsum("pdca,pda->pdc", weights, paths[:done, WINDOW:]), axis=1) / wealth[:done] - 1

    title = f"{len(runs)} cells ({certified(results)})"
    race(title, {"whole sweep": whole}, "grid", ACTIVE_SET, question_of(paths, cells), excess, len(runs))
