"""Estimators that keep the sample's means and variances, and clean its correlations."""

from typing import ClassVar

import numpy as np
from pydantic import Field

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset
from robustsim.errors import InputError
from robustsim.estimate.estimators import COVARIANCE, Estimator, Refinement
from robustsim.estimate.moments import Estimate, correlation_of, sample_estimate
from robustsim.metrics.performance import NO_VARIATION


class ConstantCorrelation(Estimator):
    """The covariance is d F + (1 - d) S, where F has the variances of S and its average correlation throughout.

    d is Ledoit and Wolf's (2004, "Honey, I shrunk the sample covariance matrix") estimate of the share with the least
    squared error. S divides by rows - 1. Constant assets are left out of the average.
    """

    name: ClassVar[str] = "constant_correlation"
    changes = COVARIANCE

    def fit(self, sample: Floats, assets: tuple[str, ...]) -> Estimate:
        mean, covariance, rows = sample_estimate(sample)
        varying = _varying(covariance)
        if len(varying) > 2:  # the only correlation of two assets is the average already
            block = np.ix_(varying, varying)
            target = _with_average_correlation(covariance[block])
            covariance[block] += _intensity((sample - mean)[:, varying]) * (target - covariance[block])
        return Estimate(mean, covariance, rows)


class Denoised(Refinement):
    """The eigenvalues of the correlation matrix that noise could explain are replaced by their average.

    For n assets, noise reaches v (1 + sqrt(n / rows))^2, where v is the share of variance that the largest eigenvalue
    leaves (Laloux, Cizeau, Bouchaud and Potters 1999). `keep` fixes the number of eigenvalues that stay instead.
    The result is scaled back to the sample's variances.
    """

    name: ClassVar[str] = "denoised"
    changes = COVARIANCE
    keep: int | None = Field(default=None, ge=0)

    def check(self, data: Dataset, rows: int | None) -> None:
        if self.keep is None and rows is None:
            raise InputError("estimator=denoised needs the length of the sample: set data.rows, or estimator.keep.")
        if self.keep is not None and self.keep >= len(data.assets):
            raise InputError(f"estimator.keep={self.keep} must be below the {len(data.assets)} assets.")

    def refine(self, estimate: Estimate, assets: tuple[str, ...]) -> Estimate:
        varying = _varying(estimate.covariance)
        if len(varying) < 2:
            return estimate
        block, covariance = np.ix_(varying, varying), estimate.covariance.copy()
        values, vectors = np.linalg.eigh(correlation_of(covariance[block]))
        kept = _above_noise(values, estimate.rows) if self.keep is None else self.keep
        noise = slice(max(len(values) - kept, 1))
        values[noise] = values[noise].mean()
        root = vectors * np.sqrt(np.maximum(values, 0))
        root *= np.sqrt(np.diagonal(covariance[block]) / np.sum(root**2, axis=1))[:, None]
        covariance[block] = root @ root.T
        return estimate._replace(covariance=covariance)


def _varying(covariance: Floats) -> np.ndarray:
    return np.flatnonzero(np.diagonal(covariance) > NO_VARIATION**2)


def _average_correlation(covariance: Floats) -> float:
    count = len(covariance)
    return float(correlation_of(covariance).sum() - count) / (count * (count - 1))


def _with_average_correlation(covariance: Floats) -> Floats:
    variances = np.diagonal(covariance)
    target = _average_correlation(covariance) * np.sqrt(np.outer(variances, variances))
    np.fill_diagonal(target, variances)
    return np.asarray(target)


def _intensity(centred: Floats) -> float:
    """(pi - rho) / (gamma rows), within 0 and 1. As in the paper, these moments divide by rows."""
    rows, squares = len(centred), centred**2
    covariance = centred.T @ centred / rows
    variances = np.diagonal(covariance)
    entry_noise = squares.T @ squares / rows - covariance**2
    noise_with_variance = (squares * centred).T @ centred / rows - variances[:, None] * covariance
    shared_with_target = (
        _average_correlation(covariance) * np.sqrt(variances / variances[:, None]) * noise_with_variance
    )
    removable = entry_noise - shared_with_target
    np.fill_diagonal(removable, 0)
    misfit = np.sum((_with_average_correlation(covariance) - covariance) ** 2)
    return float(np.clip(removable.sum() / (misfit * rows), 0, 1)) if misfit else 0.0


def _above_noise(eigenvalues: Floats, rows: float) -> int:
    """How many of a correlation matrix's eigenvalues, in rising order, lie beyond the Marchenko-Pastur law."""
    count = len(eigenvalues)
    edge = (1 + np.sqrt(count / rows)) ** 2
    if eigenvalues[-1] <= edge:
        return 0
    return int(np.sum(eigenvalues > edge * (1 - eigenvalues[-1] / count)))
