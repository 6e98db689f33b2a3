"""a 130/30 book with sector ranges, 5% turnover and a trading cost; 504-row window, synthetic returns"""

from collections.abc import Sequence
from itertools import product

import numpy as np
import pandas as pd

from benchmarks.grid import ALL_CELLS, SECTORS, WINDOW, Cells, keys_of
from benchmarks.harness import certified, race, synthetic_returns, timed_chunks, timed_sweep

MANDATE = {"floor": 0.15, "ceiling": 0.25, "leverage": 1.6, "turnover": 0.05, "cost": 1e-5}
PLAIN_CELL = (0.1,), (0.0,)
"""cvxportfolio has no ellipsoid."""
_DATES_PER_CELL = 8  # in a rival's sample of the grid, so that its warm starts serve it
_OWN_BACKTEST = 100  # dates


def weight_cap(assets: int) -> float:
    return 0.2 if assets <= 20 else 0.05


def mandate_keys(assets: Sequence[str]) -> tuple[str, ...]:
    cap, ends = weight_cap(len(assets)), f"min_weight:{MANDATE['floor']},max_weight:{MANDATE['ceiling']}"
    groups = (f"g{first}:{{assets:[{','.join(assets[first::SECTORS])}],{ends}}}" for first in range(SECTORS))
    return (
        "constraints=long_short",
        f"constraints.min_weight={-cap}",
        f"constraints.max_weight={cap}",
        f"constraints.groups={{{','.join(groups)}}}",
        f"constraints.max_leverage={MANDATE['leverage']}",
        f"constraints.max_turnover={MANDATE['turnover']}",
        f"constraints.trade_cost={MANDATE['cost']}",
    )


def main() -> None:
    _race(20, 2520, ALL_CELLS, ("DAQP", "PIQP", "Clarabel", "cvxpy"), 192)
    _race(100, 1008, ALL_CELLS, ("DAQP", "PIQP", "Clarabel", "cvxpy"), 192)
    _race(500, 126, ALL_CELLS, ("PIQP", "Clarabel", "cvxpy"), 8)
    _race(20, 2520, PLAIN_CELL, ("cvxportfolio",), _OWN_BACKTEST, together=True)
    _race(100, 1008, PLAIN_CELL, ("cvxportfolio",), _OWN_BACKTEST // 4, together=True)


def _race(assets: int, decisions: int, cells: Cells, rivals: Sequence[str], steps: int, together: bool = False) -> None:
    """The rivals get so many of our problems, estimates included. If `together`, they walk through them themselves."""
    returns = synthetic_returns(WINDOW + decisions, assets)
    returns.to_parquet("returns.parquet")
    keys = *keys_of(cells), *mandate_keys(list(returns.columns))
    whole, results = timed_sweep(*keys)
    swept = [key for key in ("model.tau", "uncertainty.radius") if key in results.summary]
    runs = results.summary.sort_values(swept).index
    weights = np.stack([results.table(run, "weights").to_numpy() for run in runs], axis=1)

    dates = 1 + np.arange(steps)
    chosen = 7 * (1 + np.arange(steps) // _DATES_PER_CELL) % len(runs)
    question = _problems(returns, weights[dates - 1, chosen], dates, np.array(list(product(*cells)))[chosen])
    best, sizes, question["deviations"] = _objectives(question, weights[dates, chosen])

    def excess(theirs: np.ndarray) -> np.ndarray:
        theirs = theirs[-1] if together else theirs
        return (_objectives(question, theirs)[0] - best[: len(theirs)]) / sizes[: len(theirs)]

    title = f"{assets} assets, {len(runs)} cells ({certified(results)})"
    ours = {"whole sweep": whole, "estimating and solving": timed_chunks(*keys)}
    race(title, ours, "book", rivals, question | MANDATE, excess, steps if together else 1)


def _problems(returns: pd.DataFrame, before: np.ndarray, dates: np.ndarray, cells: np.ndarray) -> dict[str, np.ndarray]:
    path, assets = returns.to_numpy(), returns.shape[1]
    windows = [path[date : date + WINDOW] for date in dates]
    grown = before * (1 + path[WINDOW - 1 + dates])
    return {
        "means": np.array([window.mean(axis=0) for window in windows]),
        "covariances": np.array([np.cov(window.T) for window in windows]),
        "holdings": grown / grown.sum(axis=1, keepdims=True),
        "earned": path[WINDOW + dates],
        "taus": cells[:, 0],
        "radii": cells[:, 1],
        "sectors": 1.0 * (np.arange(assets) % SECTORS == np.arange(SECTORS)[:, None]),
        "cap": np.array(weight_cap(assets)),
    }


def _objectives(question: dict[str, np.ndarray], x: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Of the first problems: values, their sizes, and the portfolios' deviations."""
    means, covariances, holdings, taus, radii = (
        question[name][: len(x)] for name in ("means", "covariances", "holdings", "taus", "radii")
    )
    deviations, gains = np.sqrt(np.einsum("ki,kij,kj->k", x, covariances, x)), taus * np.sum(means * x, axis=1)
    losses = deviations**2 + taus * radii * deviations + MANDATE["cost"] * np.abs(x - holdings).sum(axis=1)
    return losses - gains, losses + np.abs(gains), deviations
