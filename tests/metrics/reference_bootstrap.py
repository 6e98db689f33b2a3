"""A studentized circular block bootstrap of one series, written directly from its definition, as a reference."""

from typing import NamedTuple

import numpy as np


class ReferenceBootstrap(NamedTuple):
    standard_error: float
    statistic: float
    studentized_replicates: np.ndarray
    normalized_replicates: np.ndarray
    """Divided by the sample's standard error instead of their own."""


def run_reference_bootstrap(values, block_length, replicate_count=1000):
    """Draw the same blocks as the product, so that the results agree to rounding."""
    row_count, centered = len(values), values - values.mean()
    block_count = round(row_count / block_length)
    block_means = np.mean([np.roll(centered, -lag) for lag in range(block_length)], axis=0)
    variance = np.mean(block_means**2)

    # The long-run variance of an AR(1), over the part of it that lies within a block.
    correlation = max(centered[1:] @ centered[:-1] / (centered @ centered) + 1 / row_count, 0)
    lags = np.abs(np.subtract.outer(range(block_length), range(block_length)))
    inflation = (1 + correlation) / (1 - correlation) / (np.sum(correlation**lags) / block_length)
    standard_error = np.sqrt(inflation * variance * block_length / (row_count - block_length))

    draws = block_means[np.random.default_rng(0).integers(row_count, size=(replicate_count, block_count))]
    means, errors = draws.mean(axis=1), np.sqrt(np.maximum(draws.var(axis=1), variance / 4) / (block_count - 1))
    return ReferenceBootstrap(
        standard_error, values.mean() / standard_error, means / errors, means / np.sqrt(variance / block_count)
    )
