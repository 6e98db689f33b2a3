"""How far a sample's means and covariances may be from the truth, by the bootstrap.

Every error is measured in units of the replicate's own estimates, as the sample's is in its own (the bootstrap-t).
Means use the wild bootstrap (Wu 1986): each centred row keeps its size and gets a random sign. That keeps heavy tails
and changing volatility, and needs no new covariance per replicate. Covariances are blind to signs, so they use the
stationary bootstrap, and each replicate is scaled by how far a window's volatility may lie from its long-run level.
"""

import math
from functools import lru_cache

import numpy as np

from robustsim.arrays import Floats
from robustsim.metrics.block_bootstrap import block_length
from robustsim.metrics.performance import NO_VARIATION
from robustsim.simulate.resampling import stationary_indices
from robustsim.simulate.streams import Purpose, stream
from robustsim.uncertainty.volatility_level import compute_variance_levels

_DEPENDENT = 1e-10


class Radii:
    """Radii at a `confidence`. Samples of one length meet the same random numbers, so that noise causes no trades."""

    def __init__(self, confidence: float, replicates: int, block: int, seed: int) -> None:
        self._confidence, self._draws = confidence, (replicates, block, seed)

    def ellipsoid(self, sample: Floats) -> float:
        """U such that the true means lie within (m - mean)' S^-1 (m - mean) <= U^2."""
        scores = _standardised(sample)
        rows = len(scores)
        values, vectors = np.linalg.eigh(scores.T @ scores / rows)
        real = values > _DEPENDENT
        uncorrelated = scores @ (vectors[:, real] / np.sqrt(values[real]))
        return self._studentised(np.sum((_signs(rows, *self._draws) @ uncorrelated / rows) ** 2, axis=1), rows)

    def box(self, sample: Floats) -> float:
        """U such that every true mean is within U standard errors of the sample's."""
        scores = _standardised(sample)
        rows = len(scores)
        largest = np.max((_signs(rows, *self._draws) @ scores / rows) ** 2, axis=1, initial=0)
        return self._studentised(largest, rows) * math.sqrt(rows)

    def covariances(self, sample: Floats) -> float:
        """c such that every long-run covariance is within c sd_i sd_j of the sample's."""
        scores = _standardised(sample)
        rows, errors = len(scores), []
        correlation = scores.T @ scores / rows
        replicates = _shares(rows, *self._draws)
        levels = compute_variance_levels(scores, self._confidence, len(replicates))
        for shares, level in zip(replicates, levels, strict=True):
            mean = shares @ scores
            covariance = level * ((scores.T * shares) @ scores - np.outer(mean, mean))
            deviations = np.sqrt(np.maximum(np.diagonal(covariance), _DEPENDENT))
            errors.append(np.max(np.abs(covariance - correlation) / np.outer(deviations, deviations), initial=0))
        return self._quantile(np.array(errors))

    def _studentised(self, squares: Floats, rows: int) -> float:
        """Signs leave the second moments at 1, so a replicate whose mean has the square q has the variance 1 - q."""
        square = self._quantile(squares)
        return math.sqrt(square / max(1 - square, _DEPENDENT) * (rows - 1) / rows)

    def _quantile(self, errors: Floats) -> float:
        return float(np.quantile(errors, self._confidence, method="weibull"))  # the rank is (count + 1) confidence


def _standardised(sample: Floats) -> Floats:
    """The columns that vary, with mean 0 and mean square 1."""
    deviations = sample.std(axis=0)
    varying = deviations > NO_VARIATION
    return np.asarray((sample - sample.mean(axis=0))[:, varying] / deviations[varying])


@lru_cache(maxsize=2)
def _signs(rows: int, replicates: int, block: int, seed: int) -> Floats:
    """By replicate and row. The rows of a block share one."""
    signs = stream(seed, Purpose.RADIUS, 0).choice([-1.0, 1.0], (-(-rows // block), replicates))
    return np.ascontiguousarray(signs.repeat(block, axis=0)[:rows].T)


@lru_cache(maxsize=2)
def _shares(rows: int, replicates: int, block: int, seed: int) -> Floats:
    """By replicate, the share of it that each row makes up. Volatility clusters, so blocks are never very short."""
    drawn = stationary_indices(
        rows, (replicates, rows), max(block, block_length(rows)), stream(seed, Purpose.RADIUS, 1)
    )
    return np.array([np.bincount(each, minlength=rows) / rows for each in drawn])
