"""daily mean-variance rebalances under an ellipsoid, alone and as 24 cells; 504-row window, synthetic returns"""

from collections.abc import Sequence
from itertools import product

import numpy as np

from benchmarks.harness import FILE, certified, race, synthetic_returns, timed_chunks, timed_sweep

WINDOW = 504
ONE_CELL = (0.1,), (0.1,)
ALL_CELLS = (0.05, 0.1, 0.5, 1.0), (0.0, 0.02, 0.05, 0.1, 0.2, 0.4)
SECTORS, SECTOR_CAP = 5, 0.22

ACTIVE_SET = "DAQP", "DAQP, working set"
DIRECT = *ACTIVE_SET, "OSQP", "PIQP", "Clarabel"
LIBRARIES = "cvxpy", "PyPortfolioOpt", "skfolio"

Cells = tuple[Sequence[float], Sequence[float]]
"""Values of tau, and radii."""


def keys_of(cells: Cells) -> tuple[str, ...]:
    taus, radii = (",".join(map(str, values)) for values in cells)
    return *FILE, f"study.window={WINDOW}", "uncertainty=ellipsoid", f"model.tau={taus}", f"uncertainty.radius={radii}"


def question_of(paths: np.ndarray, cells: Cells, sectors: int = 0) -> dict[str, object]:
    members = np.arange(paths.shape[2]) % SECTORS == np.arange(sectors)[:, None]
    return {
        "paths": paths,
        "window": WINDOW,
        "cells": list(product(*cells)),
        "sectors": 1.0 * members,
        "cap": SECTOR_CAP,
    }


GRID = keys_of(ALL_CELLS)


def main() -> None:
    for assets, decisions in ((20, 2520), (100, 1008)):
        _race(assets, decisions, ONE_CELL, (*DIRECT, *LIBRARIES))
        _race(assets, decisions, ALL_CELLS, DIRECT)
        _race(assets, 2000 // assets, ONE_CELL, (*ACTIVE_SET, "Clarabel", "cvxpy"), SECTORS)
    _race(476, 126, ONE_CELL, (*ACTIVE_SET, "Clarabel"))
    _race(476, 126, ALL_CELLS, ACTIVE_SET)


def _race(assets: int, decisions: int, cells: Cells, rivals: Sequence[str], sectors: int = 0) -> None:
    returns, keys = synthetic_returns(WINDOW + decisions, assets), keys_of(cells)
    returns.to_parquet("returns.parquet")
    if sectors:
        members = (",".join(returns.columns[first::sectors]) for first in range(sectors))
        groups = (f"g{number}:{{assets:[{names}],max_weight:{SECTOR_CAP}}}" for number, names in enumerate(members))
        keys += (f"constraints.groups={{{','.join(groups)}}}",)
    whole, results = timed_sweep(*keys)
    swept = [key for key in ("model.tau", "uncertainty.radius") if key in results.summary]
    runs = results.summary.sort_values(swept).index
    weights = np.stack([results.table(run, "weights").to_numpy() for run in runs], axis=1)
    path, (tau, radius) = returns.to_numpy(), np.transpose(list(product(*cells)))

    def objectives(first: int, x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        earned = x @ path[first : first + WINDOW].T
        mean, deviation = earned.mean(axis=1), earned.std(axis=1, ddof=1)
        risk = deviation**2 + tau * radius * deviation
        return risk - tau * mean, risk + tau * np.abs(mean)

    def excess(theirs: np.ndarray) -> np.ndarray:
        ours, sizes = np.swapaxes([objectives(first, weights[first]) for first in range(len(theirs))], 0, 1)
        return ([objectives(first, x)[0] for first, x in enumerate(theirs)] - ours) / sizes

    title = f"{assets} assets, {len(runs)} cells, {sectors} sector caps ({certified(results)})"
    ours = {"whole sweep": whole, "estimating and solving": timed_chunks(*keys)}
    race(title, ours, "grid", rivals, question_of(path[None], cells, sectors), excess, len(runs))
