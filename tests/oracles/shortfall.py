"""Isaksson's (2016) linear program 2.16, with every scenario, in HiGHS."""

import numpy as np
from scipy.optimize import linprog


def minimum_shortfall(returns, alpha, probabilities=None, bounds=(0, None), rows=(), levels=()):
    """`rows @ x <= levels` are further limits. Returns the weights and the shortfall, or None if infeasible."""
    count, assets = returns.shape
    probabilities = np.full(count, 1 / count) if probabilities is None else probabilities
    limits = np.hstack([np.reshape(rows, (-1, assets)), np.zeros((len(levels), 1 + count))])
    result = linprog(
        np.concatenate([np.zeros(assets), [1], probabilities / alpha]),
        A_ub=np.vstack([np.hstack([-100 * returns, -np.ones((count, 1)), -np.eye(count)]), 100 * limits]),
        b_ub=np.concatenate([np.zeros(count), 100 * np.array(levels)]),
        A_eq=[[1] * assets + [0] * (1 + count)],
        b_eq=[1],
        bounds=[bounds] * assets + [(None, None)] + [(0, None)] * count,
    )
    return None if result.status else (result.x[:assets], result.fun / 100)
