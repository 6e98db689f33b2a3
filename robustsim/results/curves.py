"""A run's wealth over time, thinned, for overlaying runs in MLflow."""

from pathlib import Path

import numpy as np

from robustsim.plots import thinned
from robustsim.results.files import read_table

_POINTS = 60


def step_metrics(run_folder: Path) -> list[tuple[str, float, int]]:
    """Key, value and step, which is the number of rows since the first purchase. Monte Carlo gives its median."""
    if (run_folder / "returns.csv").exists():
        wealth = np.cumprod(np.append(1, 1 + read_table(run_folder / "returns.csv")["return"].to_numpy()))
        return [("wealth", float(wealth[step]), int(step)) for step in thinned(len(wealth), _POINTS)]
    if (run_folder / "wealth.csv").exists():
        medians = read_table(run_folder / "wealth.csv")["q50"]
        return [("wealth", float(value), int(step)) for step, value in zip(medians.index, medians, strict=True)]
    return []
