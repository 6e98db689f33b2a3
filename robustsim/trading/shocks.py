"""Returns whose shocks are not as estimated. What a shift means depends on no count or order of the assets."""

from typing import NamedTuple

import numpy as np

from robustsim.arrays import Floats
from robustsim.evidence import Evidence
from robustsim.metrics.performance import NO_VARIATION
from robustsim.simulate.noise_laws import NoiseName, fit_noise
from robustsim.simulate.streams import Purpose, stream


class Shocks(NamedTuple):
    """`mean` and `deviation` are in standard deviations of each asset's row, or of each station's day."""

    noise: NoiseName
    mean: float
    deviation: float
    skew: float | None
    kurtosis: float | None


def portfolio_returns(truth: Evidence, weights: Floats, shocks: Shocks, paths: int, rows: int, seed: int) -> Floats:
    """By path, for assets bought in these weights and held for so many rows.

    The law, with its skew or kurtosis, is that of the portfolio's own shock, in which each asset shares by its beta.
    Laws for independent factors would average out to a normal one, the more so the more assets there are.
    """
    mean, covariance, _ = truth.estimate
    volatility = np.sqrt(max(float(weights @ covariance @ weights), 0.0))
    is_shaped = shocks.noise != "normal" and volatility > NO_VARIATION

    def residuals() -> Floats:
        return standardised(truth.sample @ weights[:, None])

    law = fit_noise(shocks.noise, residuals, 1, shocks.skew, shocks.kurtosis) if is_shaped else None
    root = symmetric_root(covariance)[np.argsort(truth.assets)]
    centre = 1 + mean + shocks.mean * np.sqrt(np.diagonal(covariance))
    normals, shapes, growth = stream(seed, Purpose.PATH), stream(seed, Purpose.PATH, 1), np.ones((paths, len(mean)))
    for _ in range(rows):
        moves = normals.standard_normal((len(mean), paths)).T @ root
        if law is not None:
            change = law.draw((paths,), shapes)[0] - moves @ weights / volatility
            moves += np.outer(change, covariance @ weights / volatility)
        growth *= np.maximum(centre + shocks.deviation * moves, 0)  # limited liability
    return np.asarray((growth - 1) @ weights)


def symmetric_root(covariance: Floats) -> Floats:
    """The symmetric one, in which no asset comes first."""
    values, vectors = np.linalg.eigh(covariance)
    return np.asarray(vectors * np.sqrt(np.maximum(values, 0)) @ vectors.T)


def standardised(columns: Floats) -> Floats:
    return np.asarray((columns - columns.mean(axis=0)) / columns.std(axis=0))
