"""Returns with a lower bound and exactly a given mean and covariance: lognormal, or a scale mixture of lognormals.

Given a variance multiplier w with mean 1, asset j returns ``floor_j + (mean_j - floor_j) Y_j``, where Y_j is lognormal
with mean 1 and a variance in proportion to w. For small variances this tends to the normal distribution if w = 1, and
to Student's t if w is inverse chi-square. The exponential of Student's t would have no mean.
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import chdtri

from robustsim.arrays import Floats
from robustsim.errors import NumericalError
from robustsim.estimate.moments import clip_eigenvalues, correlation_of
from robustsim.estimate.tails import create_probability_grid
from robustsim.simulate.noise import noise_blocks

_MIN_MULTIPLIER_CAP = 4.0
_MAX_MULTIPLIER_CAP = 200.0
_MULTIPLIER_GRID_EDGE = 1e-9
_SERIES_TOLERANCE = 1e-10
_NEWTON_STEP_COUNT = 12
_MAX_CORRELATION_ERROR = 0.05


@dataclass(frozen=True, eq=False)
class VarianceMultiplier:
    """w = min(dof / chi2, cap) / normalizer, which has mean 1. With no `degrees_of_freedom`, w = 1."""

    degrees_of_freedom: float | None = None
    cap: float = 1.0
    normalizer: float = 1.0

    def compute_quantiles(self, levels: Floats) -> Floats:
        if self.degrees_of_freedom is None:
            return np.ones_like(levels)
        multipliers = self.degrees_of_freedom / chdtri(self.degrees_of_freedom, levels)
        return np.asarray(np.minimum(multipliers, self.cap) / self.normalizer)


@dataclass(frozen=True, eq=False)
class LognormalMixture:
    mean: Floats
    scales: Floats
    """The distance from each asset's lower bound to its mean."""
    relative_variances: Floats
    """The variances divided by the squares of `scales`."""
    log_correlation: Floats
    correlation_root: Floats
    multiplier: VarianceMultiplier

    def transform_noise(self, uniforms: Floats, normals: Floats) -> Floats:
        """Return a row of returns for each uniform variate and row of independent standard normal variates."""
        log_variances = np.log1p(np.outer(self.multiplier.compute_quantiles(uniforms), self.relative_variances))
        logs = np.sqrt(log_variances) * (normals @ self.correlation_root) - log_variances / 2
        return np.asarray(self.mean + self.scales * np.expm1(logs))

    def draw_rows(self, row_count: int, random: np.random.Generator) -> Floats:
        blocks = noise_blocks(row_count, len(self.mean), False, random)
        return np.vstack([self.transform_noise(uniforms, normals) for _, uniforms, normals in blocks])


def fit_lognormal_mixture(
    mean: Floats, covariance: Floats, floor: Floats | float, degrees_of_freedom: float | None = None
) -> LognormalMixture:
    """Match `mean` and `covariance` with returns above `floor`. Raise `NumericalError` if that is not possible."""
    scales = mean - floor
    if scales.min() <= 0:
        raise NumericalError(f"a mean return of {mean[scales.argmin()]:.0%} a row cannot keep a price above zero")
    relative_covariance = covariance / np.outer(scales, scales)
    variances = np.maximum(np.diagonal(relative_covariance), 0)
    multiplier, multipliers, probabilities = _fit_multiplier(variances.max(), degrees_of_freedom)

    # A riskless asset has no correlation to match. Any variance will do for it in the meantime.
    positive_variances = np.where(variances > 0, variances, 1e-12)
    deviation_products = np.sqrt(np.outer(positive_variances, positive_variances))
    target = relative_covariance / deviation_products
    np.fill_diagonal(target, 1.0)
    log_deviations = np.sqrt(np.log1p(np.outer(multipliers, positive_variances)))
    coefficients = [term / deviation_products for term in _expand_covariance(log_deviations, probabilities)]

    log_correlation = np.clip(target, -1, 1)
    for _ in range(_NEWTON_STEP_COUNT):
        correlation, slope = _evaluate_series(coefficients, log_correlation)
        step = (correlation - target) / slope
        log_correlation = np.clip(log_correlation - step, -1, 1)
        if np.abs(step).max() < _SERIES_TOLERANCE:
            break
    log_correlation = correlation_of(clip_eigenvalues(log_correlation))
    if (error := np.abs(_evaluate_series(coefficients, log_correlation)[0] - target).max()) > _MAX_CORRELATION_ERROR:
        raise NumericalError(
            f"lognormal returns this volatile cannot have the given correlations, and miss one by {error:.2f}. "
            "Use the bootstrap distribution, or rows of a shorter period"
        )
    root = compute_matrix_power(log_correlation, 0.5)
    return LognormalMixture(mean, scales, variances, log_correlation, root, multiplier)


def compute_matrix_power(matrix: Floats, exponent: float) -> Floats:
    """Return the symmetric power of a correlation matrix, with zero on its null space."""
    values, vectors = np.linalg.eigh(matrix)
    is_positive = values > 1e-12 * values[-1]
    vectors = vectors[:, is_positive]
    return np.asarray(vectors * values[is_positive] ** exponent @ vectors.T)


def _fit_multiplier(max_variance: float, degrees_of_freedom: float | None) -> tuple[VarianceMultiplier, Floats, Floats]:
    """Return the multiplier, and quadrature nodes and probabilities for it.

    The cap keeps the variance out of rows too rare to be drawn. It is lower where an asset's deviation would pass
    100% a row, since lognormal returns then lose their correlation.
    """
    if degrees_of_freedom is None:
        return VarianceMultiplier(), np.ones(1), np.ones(1)
    cap = max(1 / max(max_variance, 1 / _MAX_MULTIPLIER_CAP), _MIN_MULTIPLIER_CAP)
    levels, probabilities = create_probability_grid(_MULTIPLIER_GRID_EDGE, 1001)
    multipliers = VarianceMultiplier(degrees_of_freedom, cap).compute_quantiles(levels)
    normalizer = float(probabilities @ multipliers)
    return VarianceMultiplier(degrees_of_freedom, cap, normalizer), multipliers / normalizer, probabilities


def _expand_covariance(log_deviations: Floats, probabilities: Floats) -> list[Floats]:
    """Return the coefficients of rho, rho^2, ... in Cov(Y_i, Y_j) = E exp(rho s_i s_j) - 1. Axes of s: node, asset."""
    coefficients: list[Floats] = []
    powers = np.sqrt(probabilities)[:, None] * log_deviations
    while not coefficients or np.any(np.diagonal(coefficients[-1]) > _SERIES_TOLERANCE * np.diagonal(coefficients[0])):
        coefficients.append(powers.T @ powers)
        powers = powers * log_deviations / np.sqrt(len(coefficients) + 1)
    return coefficients


def _evaluate_series(coefficients: list[Floats], points: Floats) -> tuple[Floats, Floats]:
    """Return the values and derivatives of a power series that has no constant term, entry by entry."""
    values, slopes = np.zeros_like(points), np.zeros_like(points)
    for coefficient in reversed(coefficients):
        slopes = values + coefficient + slopes * points
        values = (values + coefficient) * points
    return values, slopes
