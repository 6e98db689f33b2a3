"""The value objects between estimators and models."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from robustsim.arrays import Floats
from robustsim.errors import listing
from robustsim.factored import Factored, Matrices, dense, diagonals, some
from robustsim.metrics.performance import NO_VARIATION

_DEPENDENT = 1e-10
_ROUNDING = 1e-14  # an eigenvalue this far below the largest is what rounding leaves of 0


class Estimate(NamedTuple):
    """Mean and covariance per row. `rows` is the effective sample size, NaN if unknown."""

    mean: Floats
    covariance: Floats
    rows: float


@dataclass(frozen=True, eq=False)
class Moments:
    """A batch of estimates on the same assets, stacked along the first axis."""

    assets: tuple[str, ...]
    mean: Floats
    risk: Matrices
    """The covariances, in factor form if the estimator gives them so."""
    rows: Floats
    known_regular: bool = False

    @classmethod
    def stack(cls, assets: tuple[str, ...], estimates: Sequence[Estimate]) -> Moments:
        means, covariances, rows = zip(*estimates, strict=True)
        return cls(assets, np.array(means), np.array(covariances), np.array(rows, dtype=float))

    def part(self, chosen: slice) -> Moments:
        return Moments(self.assets, self.mean[chosen], some(self.risk, chosen), self.rows[chosen], self.warning is None)

    @cached_property
    def covariance(self) -> Floats:
        """Written out. Terms take `risk`, which spares a wide factor model that."""
        return dense(self.risk)

    @cached_property
    def variances(self) -> Floats:
        return diagonals(self.risk)

    @cached_property
    def standard_errors(self) -> Floats:
        """Of the means."""
        return np.sqrt(self.variances / self.rows[:, None])

    @cached_property
    def warning(self) -> str | None:
        """Why a covariance in the batch is singular, if one is."""
        if self.known_regular or (self._is_regular(slice(1)) and self._is_regular(slice(1, None))):
            return None
        first = next(index for index in range(len(self.mean)) if not self._is_regular(slice(index, index + 1)))
        return (
            f"The covariance is singular: {self._cause(first)}. The optimum may not be unique, and may "
            "understate risk. Shrinkage helps: estimator=ledoit_wolf."
        )

    def _is_regular(self, batch: slice) -> bool:
        risk, variances = some(self.risk, batch), self.variances[batch]
        if not len(risk) or variances.min() <= NO_VARIATION**2:
            return not len(risk)
        if not isinstance(risk, Factored):
            return _regular_cholesky(risk) is not None
        # Only assets with no risk of their own can be combinations of others.
        doubtful = risk.specific <= _DEPENDENT * variances
        for index in np.flatnonzero(doubtful.any(axis=1)):
            loadings = risk.loadings[index, doubtful[index]]
            if len(loadings) > risk.factors or _regular_cholesky(loadings @ loadings.T) is None:
                return False
        return True

    def _cause(self, index: int) -> str:
        deviations = np.sqrt(self.variances[index])
        constant = [name for name, size in zip(self.assets, deviations, strict=True) if size <= NO_VARIATION]
        if constant:
            return f"the returns of {listing(constant)} are constant"
        if self.rows[index] <= len(self.assets):
            return f"{len(self.assets)} assets need more rows than that, and the estimate has too few"
        correlation = self.risk[index] / np.outer(deviations, deviations)
        twins = np.argwhere(np.triu(np.abs(correlation) > 1 - _DEPENDENT, k=1))
        if len(twins):
            return f"{self.assets[twins[0, 0]]} and {self.assets[twins[0, 1]]} move identically"
        return "one asset is a combination of others"


def sample_estimate(sample: Floats) -> Estimate:
    """Sample mean, and covariance divided by rows - 1."""
    rows = len(sample)
    mean = np.ones(rows) @ sample / rows  # several times faster than a sum down the columns
    centred = sample - mean
    return Estimate(mean, centred.T @ centred / (rows - 1), rows)


def square_root(covariance: Floats) -> Floats:
    """F with F'F = covariance, also when that is singular."""
    try:
        return np.asarray(np.linalg.cholesky(covariance).T)
    except np.linalg.LinAlgError:
        values, vectors = np.linalg.eigh(covariance)
        return np.asarray(np.sqrt(np.maximum(values, 0))[:, None] * vectors.T)  # negatives are only rounding


def thin_root(covariance: Floats) -> Floats:
    """F with F'F = covariance, and only as many rows as that has rank, or one row of zeros.

    The square root of a singular matrix turns its rounding errors into rows 1e-8 times the others' size. They
    stall an interior-point method wherever some portfolio has no risk.
    """
    if (lower := _regular_cholesky(covariance)) is not None:
        return lower.T
    deviations = np.sqrt(np.diagonal(covariance))
    varying = np.flatnonzero(deviations > NO_VARIATION)
    if not len(varying):
        return np.zeros((1, len(covariance)))
    # On correlations, so that a calm asset is not taken for rounding beside a wild one.
    values, vectors = np.linalg.eigh(correlation_of(covariance[np.ix_(varying, varying)]))
    real = values > _ROUNDING * values[-1]
    root = np.zeros((real.sum(), len(covariance)))
    root[:, varying] = np.sqrt(values[real])[:, None] * vectors.T[real] * deviations[varying]
    return root


def are_regular_above(floor: Floats, variances: Floats) -> bool:
    """Whether all covariances that exceed `floor` by a semidefinite matrix, with at most these variances, are regular.

    Their Cholesky pivots are no smaller than the floor's.
    """
    lower = _regular_cholesky(floor)
    return lower is not None and bool(np.all(np.diagonal(lower) ** 2 > _DEPENDENT * variances))


def _regular_cholesky(covariance: Floats) -> Floats | None:
    """The lower factor of one matrix or a stack, unless some asset is constant or a combination of others."""
    variances = np.diagonal(covariance, axis1=-2, axis2=-1)
    if variances.min() <= NO_VARIATION**2:
        return None
    try:
        lower = np.asarray(np.linalg.cholesky(covariance))
    except np.linalg.LinAlgError:
        return None
    return lower if np.all(np.diagonal(lower, axis1=-2, axis2=-1) ** 2 > _DEPENDENT * variances) else None


def clip_eigenvalues(matrix: Floats, floor: float = 0.0) -> Floats:
    """The nearest symmetric matrix with no eigenvalue below `floor` (Rebonato and Jäckel 1999)."""
    values, vectors = np.linalg.eigh(matrix)
    if values[0] >= floor:
        return matrix
    scaled = vectors * np.sqrt(np.maximum(values, floor))
    return np.asarray(scaled @ scaled.T)


def correlation_of(covariance: Floats) -> Floats:
    deviations = np.sqrt(np.diagonal(covariance))
    return np.asarray(covariance / np.outer(deviations, deviations))
