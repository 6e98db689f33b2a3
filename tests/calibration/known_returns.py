"""Synthetic returns whose law is known, as the studies of one portfolio take them."""

import numpy as np

from robustsim.data.datasets import History

LAWS = ("normal", "heavy tails", "clustered")
_BURN_IN = 300


def moments(assets):
    deviations = np.linspace(0.03, 0.05, assets)
    return np.linspace(0.004, 0.008, assets), (0.3 + 0.7 * np.eye(assets)) * np.outer(deviations, deviations)


def histories(law, count, rows, assets, seed=0):
    """Axes: history, row, asset. Heavy tails are t(4); clustering is one GARCH(0.08, 0.90) variance, with t(8)."""
    random, (mean, covariance) = np.random.default_rng(seed), moments(assets)
    length = rows + _BURN_IN * (law == "clustered")
    shocks = random.standard_normal((count, length, assets))
    if freedom := {"heavy tails": 4, "clustered": 8}.get(law):
        shocks *= np.sqrt((freedom - 2) / random.chisquare(freedom, (count, length, 1)))
    variance = np.ones((count, 1))
    for row in range(length if law == "clustered" else 0):
        shocks[:, row] *= np.sqrt(variance)
        variance = 0.02 + 0.08 * shocks[:, row].sum(axis=1, keepdims=True) ** 2 / assets + 0.90 * variance
    return mean + shocks[:, -rows:] @ np.linalg.cholesky(covariance).T


def as_history(returns):
    rows, assets = returns.shape
    names, labels = tuple(f"S{j}" for j in range(assets)), tuple(map(str, range(rows)))
    return History(names, labels, None, returns, np.ones(returns.shape, dtype=bool), 12.0, np.zeros(rows))


def margin(chance, count):
    """Three standard errors of a share."""
    return 3 * np.sqrt(chance * (1 - chance) / count)
