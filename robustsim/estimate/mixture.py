"""A mixture of two multivariate normals, fitted by expectation-maximisation.

A backtest fits one per window from several starts, so all starts advance together as stacked arrays.
"""

from dataclasses import dataclass

import numpy as np

from robustsim.arrays import Flags, Floats
from robustsim.errors import NumericalError
from robustsim.estimate.moments import Estimate

_TOLERANCE = 1e-9
_MOST_STEPS = 5000
_START_SHARES = (0.15, 0.4)
_SHAKES = 16
_DOUBT = 0.1
# Directions of the correlation matrix with less variance than this are rounding: twins or constants.
_FLAT = 1e-10
_RIDGE = 1e-10


@dataclass(frozen=True, eq=False)
class Mixture:
    """The more probable component first. Covariances are maximum-likelihood ones."""

    shares: Floats
    components: tuple[Estimate, ...]
    log_likelihood: float
    """Mean per row."""


def fewest_rows(assets: int) -> int:
    """Each component needs a regular covariance of its own."""
    return 2 * (assets + 2)


def fit_mixture(sample: Floats) -> Mixture:
    """The most likely fit from a fixed set of starts, leaving out those that collapse onto a few rows."""
    white, log_volume = whiten(sample)
    fits = _climb(white, _starts(white, sample.sum(axis=1)))
    # The likelihood has many peaks that differ in a few borderline rows, so look again round the best one.
    around = max(fits, key=lambda fit: fit[0])[1][1] if fits else np.full(len(sample), 0.5)
    shaken = np.random.default_rng(0).random((_SHAKES, len(sample))) < np.clip(around, _DOUBT, 1 - 3 * _DOUBT)
    fits += _climb(white, _memberships(shaken))
    if not fits:
        raise NumericalError(
            f"no mixture of two normals fits these {len(sample)} rows: from every start, one component collapsed. "
            "Use a longer window, fewer assets, or model=normal_cvar"
        )
    likelihood, membership = max(fits, key=lambda fit: fit[0])
    components = sorted((_weighted(sample, weights) for weights in membership), key=lambda part: -part.rows)
    shares = np.array([component.rows / len(sample) for component in components])
    return Mixture(shares, tuple(components), likelihood - log_volume)


def _climb(white: Floats, membership: Floats) -> list[tuple[float, Floats]]:
    """The likelihood and the memberships at which each start settles, unless it collapses."""
    fits, likelihood = [], np.full(len(membership), -np.inf)
    for _ in range(_MOST_STEPS):
        previous = likelihood
        membership, likelihood = _step(white, membership)
        sound: Flags = membership.sum(axis=2).min(axis=1) > white.shape[1] + 1
        settled = likelihood - previous < _TOLERANCE
        fits += [(float(likelihood[start]), membership[start]) for start in np.flatnonzero(sound & settled)]
        membership, likelihood = membership[sound & ~settled], likelihood[sound & ~settled]
        if not len(membership):
            break
    return fits


def whiten(sample: Floats) -> tuple[Floats, float]:
    """Uncorrelated unit-variance coordinates, and the log-volume that the change takes out of a density."""
    centred = sample - sample.mean(axis=0)
    deviations = centred.std(axis=0)
    varying = deviations > _FLAT * deviations.max()
    standard = centred[:, varying] / deviations[varying]
    values, vectors = np.linalg.eigh(standard.T @ standard / len(sample))
    kept = values > _FLAT
    log_volume = np.log(deviations[varying]).sum() + np.log(values[kept]).sum() / 2
    return standard @ (vectors[:, kept] / np.sqrt(values[kept])), float(log_volume)


def _starts(white: Floats, market: Floats) -> Floats:
    """Memberships that single out outlying rows, falls, large moves, or one end of the sample."""
    time = np.arange(len(white), dtype=float)
    scores = ((white**2).sum(axis=1), -market, np.abs(market - market.mean()), time, -time)
    chosen = np.array([score > np.quantile(score, 1 - share) for score in scores for share in _START_SHARES])
    return _memberships(chosen)


def _memberships(chosen: Flags) -> Floats:
    second = np.where(chosen, 0.95, 0.05)
    return np.stack([1 - second, second], axis=1)


def _step(white: Floats, membership: Floats) -> tuple[Floats, Floats]:
    """One step for every start. Axes: start, component, then dimension and row."""
    rows, dimension = white.shape
    counts = membership.sum(axis=2)
    weights = membership / counts[..., None]
    centred = white.T - (weights @ white)[..., None]
    covariance = (centred * weights[:, :, None]) @ centred.swapaxes(2, 3) + _RIDGE * np.eye(dimension)
    factor = np.linalg.cholesky(covariance)
    standard = np.linalg.inv(factor) @ centred
    log_scale = np.log(counts / rows) - np.log(np.diagonal(factor, axis1=2, axis2=3)).sum(axis=2)
    log_joint = log_scale[..., None] - np.einsum("scdr,scdr->scr", standard, standard) / 2
    log_density = np.logaddexp(log_joint[:, 0], log_joint[:, 1])
    likelihood = log_density.mean(axis=1) - dimension * np.log(2 * np.pi) / 2
    return np.exp(log_joint - log_density[:, None]), likelihood


def _weighted(sample: Floats, weights: Floats) -> Estimate:
    rows = float(weights.sum())
    mean = weights @ sample / rows
    scaled = (sample - mean) * np.sqrt(weights / rows)[:, None]
    return Estimate(mean, scaled.T @ scaled, rows)
