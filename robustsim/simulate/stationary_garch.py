"""GARCH paths that start from the stationary distribution, and have a given mean and covariance on every row."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from robustsim.arrays import Floats
from robustsim.errors import NumericalError
from robustsim.estimate.garch import Garch
from robustsim.estimate.moments import clip_eigenvalues, correlation_of, sample_estimate
from robustsim.simulate.lognormal import compute_matrix_power

ResidualSampler = Callable[[int, np.random.Generator, bool], Floats]
"""Takes a row count, a generator, and whether to use a Sobol sequence. Its columns have mean 0 and variance 1."""

_PILOT_ROW_COUNT = 1 << 15
_PILOT_CHAIN_COUNT = 256
_PILOT_SNAPSHOT_COUNT = 32
_MAX_PERSISTENCE = 0.998
_MAX_CALIBRATION_STEPS = 60
_CALIBRATION_TOLERANCE = 1e-4


@dataclass(frozen=True, eq=False)
class StationaryGarch:
    """Returns are ``center + shocks @ loadings``, kept above `floor`. Each shock is a GARCH(1,1) of variance 1."""

    draw_residuals: ResidualSampler
    alpha: Floats
    beta: Floats
    initial_variances: Floats
    """Rows from the joint stationary distribution of the conditional variances."""
    center: Floats
    loadings: Floats
    floor: Floats | float
    threshold: Floats
    """See `compress_losses`."""

    def draw_paths(self, path_count: int, row_count: int, random: np.random.Generator) -> Floats:
        """Axes: path, row, asset."""
        residuals = self.draw_residuals(path_count * row_count, random, False).reshape(path_count, row_count, -1)
        initial = self.initial_variances[random.integers(len(self.initial_variances), size=path_count)]
        variances = compute_variances(residuals, 1 - self.alpha - self.beta, self.alpha, self.beta, initial)
        return self.convert_shocks(residuals * np.sqrt(variances))

    def convert_shocks(self, shocks: Floats) -> Floats:
        return compress_losses(self.center + shocks @ self.loadings, self.floor, self.threshold)


def compute_variances(residuals: Floats, omega: Floats, alpha: Floats, beta: Floats, initial: Floats) -> Floats:
    """Return the conditional variance of each of the standardized `residuals`. Axes: path, row, asset."""
    multipliers, variances = alpha * residuals**2 + beta, np.empty_like(residuals)
    variance = initial
    for row in range(residuals.shape[1]):
        variances[:, row] = variance
        variance = omega + multipliers[:, row] * variance
    return variances


def compress_losses(returns: Floats, floor: Floats | float, threshold: Floats) -> Floats:
    """Map the returns below `threshold` smoothly into the interval between `floor` and `threshold`."""
    width, excess = threshold - floor, np.maximum(threshold - returns, 0)
    return np.asarray(np.where(excess > 0, floor + width**2 / (width + excess), returns))


def fit_stationary_garch(
    sample: Floats, fits: Sequence[Garch], draw_residuals: ResidualSampler, floor: Floats | float
) -> StationaryGarch:
    """Match the mean and covariance of `sample`, whose returns must lie above `floor`.

    Separate volatilities weaken the correlations, and `compress_losses` raises the means. Neither has a closed form, so
    a pilot simulation with a fixed seed measures both, and `center` and `loadings` make up for them.
    """
    random = np.random.default_rng(0)
    alpha, beta = np.array([_limit_persistence(fit, column) for fit, column in zip(fits, sample.T, strict=True)]).T
    residuals = draw_residuals(_PILOT_ROW_COUNT, random, True)
    residuals = (residuals - residuals.mean(axis=0)) / residuals.std(axis=0)
    variances = _simulate_stationary_variances(residuals, alpha, beta, random)
    deviations = np.sqrt(variances)
    # Volatilities are independent of the current residuals, so the expectation of their product factors.
    shock_correlation = (deviations.T @ deviations / len(deviations)) * (residuals.T @ residuals / len(residuals))
    whitening = compute_matrix_power(shock_correlation, -0.5)
    shocks = residuals * deviations[random.integers(len(deviations), size=len(residuals))]

    mean, covariance, _ = sample_estimate(sample)
    scales = np.sqrt(np.diagonal(covariance))
    process = StationaryGarch(draw_residuals, alpha, beta, variances, mean, whitening, floor, sample.min(axis=0))
    center, linear_covariance = mean, covariance
    for _ in range(_MAX_CALIBRATION_STEPS):
        root = compute_matrix_power(correlation_of(linear_covariance), 0.5) * np.sqrt(np.diagonal(linear_covariance))
        process = replace(process, center=center, loadings=whitening @ root)
        linear, compressed = (
            sample_estimate(center + shocks @ process.loadings),
            sample_estimate(process.convert_shocks(shocks)),
        )
        next_center = mean - (compressed.mean - linear.mean)
        next_covariance = clip_eigenvalues(covariance - (compressed.covariance - linear.covariance))
        covariance_change = np.abs(next_covariance - linear_covariance) / np.outer(scales, scales)
        if max(np.max(np.abs(next_center - center) / scales), covariance_change.max()) < _CALIBRATION_TOLERANCE:
            return process
        center, linear_covariance = next_center, next_covariance
    raise NumericalError("the copula cannot keep the sample's moments with prices above zero. Use study.law=bootstrap")


def _limit_persistence(fit: Garch, returns: Floats) -> tuple[float, float]:
    """Return alpha and beta, lowered until the conditional variance varies no more than it did in the sample.

    A fit near alpha + beta = 1 has no fourth moment: most of its paths are calmer than the sample, and a few explode.
    With p = alpha + beta and k = alpha^2 Var(z^2), its squared coefficient of variation is k / (1 - p^2 - k).
    """
    is_informative = fit.residuals != 0
    variances = ((returns - fit.mean)[is_informative] / fit.residuals[is_informative]) ** 2
    dispersion = variances.var() / variances.mean() ** 2
    if dispersion < 1e-8:
        return 0.0, 0.0
    squares = fit.residuals**2
    penalty = squares.var() / squares.mean() ** 2 * (1 + 1 / dispersion)
    alpha = min(fit.alpha, (1 + penalty) ** -0.5)
    persistence = min(alpha + fit.beta, np.sqrt(1 - penalty * alpha**2), _MAX_PERSISTENCE)
    return alpha, max(persistence - alpha, 0.0)


def _simulate_stationary_variances(
    residuals: Floats, alpha: Floats, beta: Floats, random: np.random.Generator
) -> Floats:
    """Return rows of conditional variances from chains that have run for three time constants, with means of 1."""
    time_constant = int(np.ceil(1 / (1 - np.max(alpha + beta))))
    spacing = max(time_constant // 4, 4)
    omega, multipliers = 1 - alpha - beta, alpha * residuals**2 + beta
    variance, snapshots = np.ones((_PILOT_CHAIN_COUNT, len(alpha))), []
    for step_count in (3 * time_constant, *[spacing] * (_PILOT_SNAPSHOT_COUNT - 1)):
        for rows in random.integers(len(residuals), size=(step_count, _PILOT_CHAIN_COUNT)):
            variance = omega + multipliers[rows] * variance
        snapshots.append(variance)
    variances = np.vstack(snapshots)
    return np.asarray(variances / variances.mean(axis=0))
