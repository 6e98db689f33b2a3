"""Gülpınar and Çanakoğlu's (2016) robust weather model, from the AR recursion itself."""

import cvxpy as cp
import numpy as np


def impulse_response(lags, days):
    psi = [0.0, 0.0, 1.0]
    for _ in range(days - 1):
        psi.append(lags[0] * psi[-1] + lags[1] * psi[-2] + lags[2] * psi[-3])
    return np.array(psi[2:])


def responses(forecast):
    """[i][k, t]: the effect on station i's day k of its shock on day t."""
    days = forecast.expected.shape[1]
    psis = [impulse_response(lags, days) for lags in forecast.lags]
    return [
        np.array([[psi[k - t] * rho[t] if k >= t else 0 for t in range(days)] for k in range(days)])
        for psi, rho in zip(psis, forecast.volatility, strict=True)
    ]


def worst_profit(forecast, base, contracts, weights, radius, forward=1.0, backward=1.0):
    """The inner minimisation over the noise, in index points. A contract is (station, kind, price)."""
    up, down = (cp.Variable(forecast.expected.shape, nonneg=True) for _ in range(2))
    shocks = forecast.factor @ (up - down)
    temperatures = [forecast.expected[i] + response @ shocks[i] for i, response in enumerate(responses(forecast))]
    indices = {
        "hdd": lambda days: cp.pos(base - days),
        "cdd": lambda days: cp.pos(days - base),
        "cat": lambda days: days,
    }
    profit = sum(
        max(x, 0) * (cp.sum(indices[kind](temperatures[i])) - price)
        for (i, kind, price), x in zip(contracts, weights, strict=True)
    )
    scaled = up / np.reshape(forward, (-1, 1)) + down / np.reshape(backward, (-1, 1))
    return cp.Problem(cp.Minimize(profit), [cp.norm(scaled, axis=0) <= radius]).solve(solver=cp.CLARABEL)


def robust_optimum(forecast, base, contracts, radius):
    """Theorem 1, for heating and cooling contracts: the weights and the worst-case profit."""
    stations, kinds, prices = map(np.array, zip(*contracts, strict=True))
    x = cp.Variable(len(contracts), nonneg=True)
    a, b = (cp.Variable(forecast.expected.shape, nonneg=True) for _ in range(2))
    owns = stations == np.arange(len(forecast.expected))[:, None]
    limits = [a <= ((owns & (kinds == "hdd")) @ x)[:, None], b <= ((owns & (kinds == "cdd")) @ x)[:, None]]
    reach = cp.vstack([(a[i] - b[i]) @ response for i, response in enumerate(responses(forecast))])
    risk = cp.sum(cp.norm(forecast.factor.T @ reach, axis=0))
    problem = cp.Problem(
        cp.Maximize(cp.sum(cp.multiply(a - b, base - forecast.expected)) - radius * risk - prices @ x),
        [cp.sum(x) == 1, *limits],
    )
    problem.solve(solver=cp.CLARABEL)
    return x.value, problem.value
