"""Degrees of freedom of the multivariate t law and of the t copula, by maximum likelihood."""

from collections.abc import Callable
from functools import partial

import numpy as np
from scipy.optimize import minimize_scalar
from scipy.special import gammaln, stdtrit
from scipy.stats import kendalltau, rankdata

from robustsim.arrays import Flags, Floats
from robustsim.errors import NumericalError
from robustsim.estimate.mixture import fewest_rows, whiten
from robustsim.estimate.moments import clip_eigenvalues, correlation_of

_FREEDOM = (2.1, 200.0)  # from a variance that barely exists to a law that is all but normal


def find_filled_rows(sample: Floats) -> Flags:
    """Flag the rows on which no price moved, as on filled weekends. Excess returns have a common nonzero value there.

    A point mass has no density, and drives a fit of the degrees of freedom to its lower bound.
    """
    varying = sample[:, np.ptp(sample, axis=0) > 0]
    if not varying.size or not (is_uniform := np.ptp(varying, axis=1) == 0).any():
        return np.zeros(len(sample), bool)
    values, counts = np.unique(varying[is_uniform, 0], return_counts=True)
    is_filled = is_uniform & (varying[:, 0] == values[counts.argmax()])
    return np.asarray(is_filled & (1 < counts.max() <= len(sample) - fewest_rows(varying.shape[1])))


def fit_freedom(sample: Floats) -> float:
    """With the location and the dispersion fitted along, by Liu and Rubin's ECME."""
    white, _ = whiten(sample[~find_filled_rows(sample)])
    weights, freedom = np.ones(len(white)), np.inf
    for _ in range(500):
        centred = white - weights @ white / weights.sum()
        dispersion = (centred.T * weights) @ centred / weights.sum()
        distances = np.sum(centred @ np.linalg.inv(dispersion) * centred, axis=1)
        previous, freedom = freedom, _most_likely(partial(_log_likelihood, distances, white.shape[1]))
        weights = (freedom + white.shape[1]) / (freedom + distances)
        if abs(1 / freedom - 1 / previous) < 1e-6:
            return freedom
    raise NumericalError("the degrees of freedom of the t law did not converge. Set scenarios.dof")


def rank_correlation(sample: Floats) -> Floats:
    """The correlation of an elliptical copula: sin(pi tau / 2) of Kendall's tau, made positive definite."""
    matrix = np.eye(sample.shape[1])
    for i, j in zip(*np.triu_indices_from(matrix, k=1), strict=True):
        matrix[i, j] = matrix[j, i] = np.sin(np.pi / 2 * kendalltau(sample[:, i], sample[:, j]).statistic)
    return correlation_of(clip_eigenvalues(matrix, floor=1e-8))


def fit_copula_freedom(sample: Floats, correlation: Floats) -> float:
    """From the ranks alone."""
    levels, precision = rankdata(sample, axis=0) / (len(sample) + 1), np.linalg.inv(correlation)

    def likelihood(freedom: float) -> float:
        points = stdtrit(freedom, levels)
        joint = _log_likelihood(np.einsum("ri,ri->r", points @ precision, points), sample.shape[1], freedom)
        return joint - _log_likelihood(np.asarray(points**2, dtype=float), 1, freedom)

    return _most_likely(likelihood)


def _log_likelihood(squared_distances: Floats, dimension: int, freedom: float) -> float:
    """Of a t law with unit dispersion, at points with these Mahalanobis distances."""
    constant = gammaln((freedom + dimension) / 2) - gammaln(freedom / 2) - dimension / 2 * np.log(freedom * np.pi)
    return float(np.sum(constant - (freedom + dimension) / 2 * np.log1p(squared_distances / freedom)))


def _most_likely(likelihood: Callable[[float], float]) -> float:
    bounds = np.log(_FREEDOM[0]), np.log(_FREEDOM[1])
    return float(np.exp(minimize_scalar(lambda log: -likelihood(np.exp(log)), bounds=bounds, method="bounded").x))
