"""Finds the columns of a table that are equal but for rounding, in time and memory that are linear in its size."""

import math

import numpy as np

from robustsim.arrays import Floats, Ints, by_columns

_PROJECTION_COUNT = 4
_RETURN_TOLERANCE = 1e-4  # relative to the root mean square of a run's returns; covers a solver's tolerance


def project_columns(values: Floats) -> Floats:
    """Return four fixed random sums of the rows. Two columns' sums differ by about their root mean square distance."""
    weights = np.random.default_rng(0).standard_normal((_PROJECTION_COUNT, len(values)))
    return np.asarray(weights @ values / math.sqrt(max(len(values), 1)))


def find_first_copies(signatures: Floats, tolerance: float) -> Ints:
    """Return, for each column of `signatures`, the first column that is within `tolerance` of it in every row."""
    signatures = signatures.T
    order = np.argsort(signatures[:, 0])
    starts, stops = np.searchsorted(signatures[order, 0], signatures[:, 0] + tolerance * np.array([[-2], [2]]))
    first_copies, is_unmatched = np.arange(len(order)), np.ones(len(order), dtype=bool)
    for column in np.flatnonzero(stops - starts > 1):
        candidates = starts[column] + np.flatnonzero(is_unmatched[starts[column] : stops[column]])
        matches = candidates[np.abs(signatures[order[candidates]] - signatures[column]).max(axis=1) <= tolerance]
        first_copies[order[matches]], is_unmatched[matches] = column, False
    return np.asarray(first_copies[first_copies])


def find_equal_runs(returns: Floats, benchmarks: Floats, order: Ints) -> Ints:
    """Return, for each run, the first column in `order` with the same returns and the same benchmark, at any scale."""

    def compute_signatures(run_returns: Floats, benchmark_returns: Floats) -> Floats:
        scales = np.maximum(np.linalg.norm(run_returns, axis=0) / math.sqrt(max(len(run_returns), 1)), 1e-12)
        projections = np.vstack([project_columns(run_returns), project_columns(benchmark_returns)])
        return np.vstack([projections / scales, np.log(scales)])

    signatures = by_columns(compute_signatures, returns, benchmarks)
    first_copies = np.empty_like(order)
    first_copies[order] = order[find_first_copies(signatures[:, order], _RETURN_TOLERANCE)]
    return first_copies
