"""How far the volatility of a window may lie from its long-run level.

No resampling of a window can reveal a spell of volatility that the window missed. This module takes the least
favorable GARCH(1,1) that the window cannot reject, and simulates the variance of windows under it.
"""

import math
from functools import lru_cache

import numpy as np
from scipy.special import chdtri

from robustsim.arrays import Floats

_ALPHAS = (0.01, 0.02, 0.04, 0.06, 0.08, 0.12, 0.16, 0.24)
_BETAS = (0.5, 0.7, 0.8, 0.86, 0.9, 0.93, 0.95, 0.97)
_MAX_PERSISTENCE = 0.99
_MODELS = np.array(
    [(0.0, 0.0), *((alpha, beta) for beta in _BETAS for alpha in _ALPHAS if alpha + beta <= _MAX_PERSISTENCE + 1e-9)]
)
"""Rows of alpha and beta."""
_SHOCK_DOF = 8
_BURN_IN_ROW_COUNT = 300
_WINDOW_COUNT = 1000
_LENGTHS_PER_DOUBLING = 4


def compute_variance_levels(scores: Floats, confidence: float, level_count: int) -> Floats:
    """Return `level_count` evenly spaced quantiles of a window's mean conditional variance over the long-run variance.

    `scores` is the window, with columns of mean 0 and mean square 1. A model is plausible if it lies in the
    likelihood-ratio region of any column at `confidence`.
    """
    if not scores.shape[1]:
        return np.ones(level_count)
    # Rounding the length down is conservative, and lets expanding windows share a simulation.
    exponent = math.floor(_LENGTHS_PER_DOUBLING * math.log2(len(scores))) / _LENGTHS_PER_DOUBLING
    levels = _simulate_levels(int(2**exponent))
    is_plausible = _compute_deviances(scores).min(axis=1) <= chdtri(2, 1 - confidence)
    low_levels = np.where(is_plausible, levels[:, int((1 - confidence) * (_WINDOW_COUNT - 1))], np.inf)
    return np.asarray(np.quantile(levels[low_levels.argmin()], (np.arange(level_count) + 0.5) / level_count))


def _compute_deviances(scores: Floats) -> Floats:
    """Return quasi-likelihood-ratio statistics against the best model, scaled for heavy tails. Axes: model, column."""
    from scipy.signal import lfilter

    squares = scores**2
    losses, dispersions = np.empty((2, len(_MODELS), squares.shape[1]))
    for beta in np.unique(_MODELS[:, 1]):
        (indices,) = np.nonzero(_MODELS[:, 1] == beta)
        variances = 1 + _MODELS[indices, 0, None, None] * lfilter([0, 1], [1, -beta], squares - 1, axis=0)
        squared_residuals = squares / variances
        losses[indices] = np.sum(np.log(variances) + squared_residuals, axis=1)
        dispersions[indices] = squared_residuals.var(axis=1) / 2  # 1 for normal shocks
    best_dispersions = np.take_along_axis(dispersions, losses.argmin(axis=0)[None], axis=0)
    return np.asarray((losses - losses.min(axis=0)) / np.maximum(best_dispersions, 1))


@lru_cache(maxsize=8)
def _simulate_levels(row_count: int) -> Floats:
    """Return the sorted mean conditional variances of simulated windows. Axes: model, window."""
    random = np.random.default_rng(0)
    alpha, beta = _MODELS.T[:, :, None]
    variances, totals = np.ones((len(_MODELS), _WINDOW_COUNT)), np.zeros((len(_MODELS), _WINDOW_COUNT))
    for row in range(-_BURN_IN_ROW_COUNT, row_count):
        squares = random.standard_t(_SHOCK_DOF, _WINDOW_COUNT) ** 2 * (1 - 2 / _SHOCK_DOF)
        variances = 1 - alpha - beta + (alpha * squares + beta) * variances
        if row >= 0:
            totals += variances
    return np.sort(totals / row_count, axis=1)
