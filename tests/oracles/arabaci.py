"""Arabacı's (2020) programs, by equation number. Each helper returns a worst-case value and its constraints."""

import cvxpy as cp
import numpy as np
from scipy.linalg import sqrtm


def minimise(x, pieces):
    problem = cp.Problem(
        cp.Minimize(sum(value for value, _ in pieces)),
        [cp.sum(x) == 1, x >= 0, *(constraint for _, constraints in pieces for constraint in constraints)],
    )
    problem.solve(solver=cp.CLARABEL)
    return x.value, problem.value


def deviation(x, covariance):
    return cp.norm(sqrtm(covariance).real @ x)


def polytope_loss(x, normals, bounds):
    """(4.3)"""
    prices = cp.Variable(len(bounds), nonneg=True)
    return prices @ bounds, [normals.T @ prices == -x]


def box_loss(x, mean, widths):
    """(4.7)"""
    identity = np.eye(len(mean))
    return polytope_loss(x, np.vstack([identity, -identity]), np.concatenate([widths + mean, widths - mean]))


def budget_loss(x, mean, radius):
    """(4.11), for positive means."""
    up, down, price = cp.Variable(len(mean), nonneg=True), cp.Variable(len(mean), nonneg=True), cp.Variable(nonneg=True)
    return cp.sum(up - down) + price * radius, [(up - down) / mean == -x, price - up - down == 0]


def _bordered(matrix, x, corner):
    column = cp.reshape(x, (x.size, 1), order="C")
    return cp.bmat([[matrix, column], [column.T, cp.reshape(corner, (1, 1), order="C")]])


def semidefinite(x, mean, covariance, beta, radius, mean_weight, risk_factor=None):
    """(4.22) for the variance; with a `risk_factor`, (4.39) and each component of (4.54).

    Without a radius they become (4.18), (4.35) and (4.50).
    """
    n = len(mean)
    above, below = cp.Variable((n, n), PSD=True), cp.Variable((n, n), PSD=True)
    value = (1 + beta) * cp.trace(covariance @ above) - (1 - beta) * cp.trace(covariance @ below)
    matrix, constraints = above - below, []
    if radius is None:
        value -= mean_weight * mean @ x
    else:
        gamma = cp.Variable((n + 1, n + 1), PSD=True)
        value += radius**2 * gamma[n, n] - 2 * mean @ gamma[:n, n]
        matrix -= gamma[:n, :n]
        constraints.append(2 * gamma[:n, n] == mean_weight * x)
    if risk_factor is None:
        return value, [*constraints, _bordered(matrix, x, cp.Constant(1)) >> 0]
    b, c = cp.Variable(), cp.Variable()
    constraints += [
        cp.norm(cp.hstack([-risk_factor / 2, b])) <= c,
        _bordered(matrix, x, 4 / risk_factor**2 * (b + c)) >> 0,
    ]
    return value + b + c, constraints
