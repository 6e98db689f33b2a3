"""Risks of a portfolio's returns, written out from their definitions, and their plain programs."""

import cvxpy as cp
import numpy as np
from scipy.optimize import minimize_scalar
from scipy.special import logsumexp


def cvar(losses, alpha):
    return min(level + np.maximum(losses - level, 0).mean() / alpha for level in losses)


def drawdowns(p):
    level = peak = 0.0
    depths = []
    for each in p:
        level += each
        peak = max(peak, level)
        depths.append(peak - level)
    return np.array(depths)


def evar(p, alpha):
    def bound(log_z):
        return np.exp(log_z) * (logsumexp(-p / np.exp(log_z)) - np.log(len(p) * alpha))

    return minimize_scalar(bound, bounds=(-30, 3), method="bounded", options={"xatol": 1e-10}).fun


def measured(risk, p, alpha=0.05, threshold="mean"):
    return {
        "volatility": lambda: p.std(ddof=1),
        "semivariance": lambda: np.sum(np.minimum(p - p.mean() * (threshold == "mean"), 0) ** 2) / (len(p) - 1),
        "mad": lambda: np.abs(p - p.mean()).mean(),
        "cvar": lambda: cvar(-p, alpha),
        "evar": lambda: evar(p, alpha),
        "cdar": lambda: cvar(drawdowns(p), alpha),
        "max_drawdown": lambda: drawdowns(p).max(),
    }[risk]()


def stated(risk, p, alpha=0.05):
    """A risk of the cvxpy vector p, of degree one in it, and the constraints that it needs."""
    rows, level = p.size, cp.Variable()
    centred = p - cp.sum(p) / rows
    if risk in ("volatility", "semivariance"):
        return cp.norm(centred if risk == "volatility" else cp.pos(-centred)) / np.sqrt(rows - 1), []
    if risk == "mad":
        return cp.norm1(centred) / rows, []
    if risk == "cvar":
        return level + cp.sum(cp.pos(-p - level)) / (alpha * rows), []
    if risk == "evar":
        z, terms = cp.Variable(nonneg=True), cp.Variable(rows)
        return level - z * np.log(alpha * rows), [cp.ExpCone(-p - level, z * np.ones(rows), terms), cp.sum(terms) <= z]
    running, peaks = cp.cumsum(p), cp.Variable(rows, nonneg=True)
    sides = [peaks >= running, peaks[1:] >= peaks[:-1]]
    if risk == "max_drawdown":
        return cp.max(peaks - running), sides
    return level + cp.sum(cp.pos(peaks - running - level)) / (alpha * rows), sides


def least(objective, sides):
    return cp.Problem(cp.Minimize(objective), sides).solve(solver=cp.CLARABEL)
