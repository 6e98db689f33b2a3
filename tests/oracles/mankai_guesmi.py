"""Mankaï and Guesmi's (2014) break sets by enumeration, and their cutting planes over an integer program."""

from itertools import combinations, product

import numpy as np
from scipy import sparse
from scipy.optimize import LinearConstraint, linprog, milp


def break_scenarios(returns, breaks):
    rows, assets = returns.shape
    dates = set()
    for shared, free in product(range(rows), combinations(range(assets), breaks)):
        for own in product(range(rows), repeat=breaks):
            moved = dict(zip(free, own, strict=True))
            dates.add(tuple(moved.get(asset, shared) for asset in range(assets)))
    return returns[np.array(sorted(dates)), np.arange(assets)]


def best_protected(scenarios, mean, aversion, bounds=(0, 1)):
    """Program (16): the weights, the worst return and the objective."""
    assets = len(mean)
    gains = np.append(0 * mean, 1) if np.isinf(aversion) else np.append(mean, aversion)
    limits = np.column_stack([-scenarios, np.ones(len(scenarios))])
    result = linprog(
        -gains, limits, np.zeros(len(scenarios)), [[1] * assets + [0]], [1], [bounds] * assets + [(None, None)]
    )
    return result.x[:-1], result.x[-1], -result.fun


def worst_scenario(returns, weights, breaks):
    """The lower level, (21)-(23), (25) and (27). Constraint (24) is left out: it would forbid the past itself."""
    rows, assets = returns.shape
    per_asset = sparse.hstack([sparse.kron(np.ones((1, rows)), sparse.eye(assets)), sparse.csr_array((assets, rows))])
    one_date = np.append(np.zeros(rows * assets), np.ones(rows))
    sharing = sparse.hstack(
        [-sparse.kron(sparse.eye(rows), np.ones((1, assets))), (assets - breaks) * sparse.eye(rows)]
    )
    result = milp(
        np.append(1e3 * (returns * weights).ravel(), np.zeros(rows)),
        constraints=[
            LinearConstraint(per_asset, 1, 1),
            LinearConstraint(one_date, 1, 1),
            LinearConstraint(sharing, ub=0),
        ],
        integrality=1,
        bounds=(0, 1),
        options={"mip_rel_gap": 1e-9},
    )
    return (returns * result.x[: rows * assets].reshape(rows, assets).round()).sum(axis=0)


def cutting_planes(returns, breaks, aversion, bounds=(0, 1)):
    """Section 3.3: the weights and the objective."""
    cuts = returns[:1]
    while True:
        weights, level, objective = best_protected(cuts, returns.mean(axis=0), aversion, bounds)
        cut = worst_scenario(returns, weights, breaks)
        if cut @ weights >= level - 1e-9:
            return weights, objective
        cuts = np.vstack([cuts, cut])
