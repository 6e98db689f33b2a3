"""Shen and Zhang's (2006) programs, written node by node. A node is (probability, gross returns, children)."""

import cvxpy as cp
import numpy as np


def nominal_value(children, loss, cap=1.0):
    """The expected disutility of program P2, at any depth."""
    constraints = []

    def expected(children, wealth):
        if not children:
            return loss(wealth)
        holdings = cp.Variable(len(children[0][1]), nonneg=True)
        constraints.extend([cp.sum(holdings) == wealth, holdings <= cap * wealth])
        return sum(chance * expected(below, returns @ holdings) for chance, returns, below in children)

    return cp.Problem(cp.Minimize(1e3 * expected(children, 1.0)), constraints).solve(solver=cp.CLARABEL) / 1e3


def robust_value(children, target, shapes, thetas):
    """Program (12), at any depth. `shapes` has radius times C for each stage."""
    constraints = []

    def ceiling(children, wealth, depth):
        value = cp.Variable()
        if not children:
            constraints.append(value >= cp.square(30 * cp.pos(target - wealth)))
            return value
        holdings = cp.Variable(len(children[0][1]), nonneg=True)
        constraints.append(cp.sum(holdings) <= wealth if depth else cp.sum(holdings) == wealth)
        risk = cp.norm(shapes[depth].T @ holdings)
        values = cp.hstack([ceiling(below, returns @ holdings - risk, depth + 1) for _, returns, below in children])
        chances = np.array([chance for chance, _, _ in children])
        constraints.append(value >= chances @ values + thetas[depth] * cp.norm(values - cp.mean(values)))
        return value

    return cp.Problem(cp.Minimize(ceiling(children, 1.0, 0)), constraints).solve(solver=cp.CLARABEL) / 900


def worst_expectation(chances, values, theta):
    """By a cone program over the probabilities themselves."""
    worst, scale = cp.Variable(len(chances), nonneg=True), np.abs(values).max() or 1
    problem = cp.Problem(cp.Maximize(worst @ values / scale), [cp.sum(worst) == 1, cp.norm(worst - chances) <= theta])
    return problem.solve(solver=cp.CLARABEL) * scale
