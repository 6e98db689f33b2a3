"""Margins for the mean of a series that follows a strategy's weights, as a paired difference does.

Weights inherit the estimation error of their window, so such a series is white noise plus a persistent component whose
spectrum the window determines. Only the ratio of their variances is unknown. It is integrated over a grid, with the
likelihood of the series' low-frequency cosine terms. That uses many more terms than the few in which the spectrum is
flat, and so needs a much smaller quantile of Student's t.
"""

from functools import lru_cache

import numpy as np
from scipy.fft import dct, dctn
from scipy.special import stdtr, stdtrit

from robustsim.arrays import Floats
from robustsim.metrics.paired import usual_waves
from robustsim.metrics.selection import SIGNIFICANCE

# Of the persistent component's contribution to the variance of the mean over the white noise's. The prior is lognormal.
_VARIANCE_RATIOS = np.geomspace(0.01, 1000, 16)
_PRIOR_LOG_DEVIATION = 1.3
_ROLLING_PRIOR_MEDIAN = 4.0
_EXPANDING_PRIOR_MEDIAN = 30.0  # the error of the first rows never leaves an expanding window
_DEGREES_PER_TERM = 0.8  # under volatility clustering, neighboring cosine terms are not independent
_LOG_QUANTILES = np.linspace(-4, 6, 512)
_SECANT_STEPS = 4
_NEIGHBOR_COUNT = 16
_MAX_POINTS = 256
_CROSSINGS_PER_RADIAN = 1.3


def compute_persistent_margins(
    values: Floats, window: int, expanding: bool, comparison_count: int, prior_scale: float = 1.0
) -> Floats:
    """Half-widths of simultaneous 95% intervals for the mean of each column of `values`.

    The columns are some or all of `comparison_count` comparisons. `prior_scale` multiplies the prior median of the
    variance ratio.
    """
    row_count = len(values)
    spectra = _tabulate_spectra(row_count, window, expanding)
    term_count = spectra.shape[1]
    degrees = _DEGREES_PER_TERM * term_count
    coefficients = dct(values, norm="ortho", axis=0)[1 : term_count + 1]
    variances = (1 / spectra) @ coefficients**2 / (term_count * row_count)  # of the mean, by ratio and column
    log_variances = np.log(np.maximum(variances, np.finfo(float).tiny))

    prior_median = prior_scale * (_EXPANDING_PRIOR_MEDIAN if expanding else _ROLLING_PRIOR_MEDIAN)
    log_prior = -((np.log(_VARIANCE_RATIOS / prior_median) / _PRIOR_LOG_DEVIATION) ** 2) / 2
    log_posterior = log_prior[:, None] - degrees / 2 * (np.log(spectra).mean(axis=1)[:, None] + log_variances)
    posterior = np.exp(log_posterior - log_posterior.max(axis=0))
    posterior /= posterior.sum(axis=0)

    effective_count = max(comparison_count * _estimate_independent_share(coefficients), 1)
    return _solve_mixture_quantiles(posterior, log_variances / 2, degrees, SIGNIFICANCE / 2 / effective_count)


def _solve_mixture_quantiles(probabilities: Floats, log_scales: Floats, degrees: float, tail: float) -> Floats:
    """By column, the value above which a scale mixture of Student's t has the probability `tail`.

    The logarithm of that probability is nearly linear in that of the value, so a few secant steps suffice.
    """

    def compute_residuals(log_values: Floats) -> Floats:
        log_tails = np.interp(log_values - log_scales, _LOG_QUANTILES, _tabulate_log_tails(degrees))
        return np.asarray(np.log((probabilities * np.exp(log_tails)).sum(axis=0) / tail))

    current = np.log(-stdtrit(degrees, tail)) + (probabilities * log_scales).sum(axis=0)
    previous = current + 0.2
    previous_residuals = compute_residuals(previous)
    for _ in range(_SECANT_STEPS):
        residuals = compute_residuals(current)
        change = previous_residuals - residuals
        steps = np.divide(residuals * (current - previous), change, np.zeros_like(change), where=np.abs(change) > 1e-12)
        previous, previous_residuals, current = current, residuals, current + steps
    return np.asarray(np.exp(current))


@lru_cache(maxsize=8)
def _tabulate_log_tails(degrees: float) -> Floats:
    return np.asarray(np.log(np.maximum(stdtr(degrees, -np.exp(_LOG_QUANTILES)), np.finfo(float).tiny)))


@lru_cache(maxsize=8)
def _tabulate_spectra(row_count: int, window: int, expanding: bool) -> Floats:
    """By variance ratio, the variance of each cosine term relative to that of the constant term."""
    offsets = np.linspace(0, row_count, min(row_count, _MAX_POINTS), endpoint=False)
    if expanding:  # means of nested samples have the covariance of the larger one
        covariance = 1 / (window + np.maximum(offsets, offsets[:, None]))
    else:
        covariance = np.maximum(1 - np.abs(offsets - offsets[:, None]) / window, 0)
    variances = np.diag(dctn(covariance, norm="ortho"))[: usual_waves(row_count) + 1]
    ratios = _VARIANCE_RATIOS[:, None]
    return np.asarray((1 + ratios * variances[1:] / variances[0]) / (1 + ratios))


def _estimate_independent_share(coefficients: Floats) -> float:
    """The fraction of Bonferroni's count that these columns need, given each one's closest preceding neighbor.

    By Hunter's (1976) bound, a comparison adds only the probability that it errs while its neighbor does not. At the
    usual quantiles, that is under `_CROSSINGS_PER_RADIAN` times its own per radian of the angle between the two.
    """
    norms = np.linalg.norm(coefficients, axis=0)
    is_defined = norms > 0
    directions = coefficients[:, is_defined] / norms[is_defined]
    correlations = np.zeros(directions.shape[1])
    for lag in range(1, min(_NEIGHBOR_COUNT + 1, len(correlations))):
        lagged = np.abs(np.einsum("ij,ij->j", directions[:, lag:], directions[:, :-lag]))
        correlations[lag:] = np.maximum(correlations[lag:], lagged)
    return float(np.minimum(_CROSSINGS_PER_RADIAN * np.arccos(np.minimum(correlations, 1)), 1).sum() / len(norms))
