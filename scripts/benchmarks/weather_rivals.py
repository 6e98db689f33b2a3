"""Robust weather futures as an expert would script them: the sparse cone program, in cvxpy or straight to Clarabel.

Only stations with a listed contract take part. The variables are u, the exposure summed over the impulse response,
in which the exposure itself is banded; the weights x; and each day's norm. Both return the worst-case profit in
index points, at the solver's default tolerances.
"""

import clarabel
import cvxpy as cp
import numpy as np
from scipy import sparse

from robustsim.weather.contracts import CDD, HDD
from robustsim.weather.outlook import Outlook


def _matrices(outlook: Outlook) -> tuple:
    """With cells ordered by day and then station: u to exposure, u to shocks, x to both limits, and the degrees."""
    contracts, forecast = outlook.contracts, outlook.forecast
    stations, days = np.unique(contracts.station), forecast.expected.shape[1]
    exposure = sparse.eye(days * len(stations)) - sum(
        sparse.kron(sparse.eye(days, k=lag + 1), sparse.diags(weights))
        for lag, weights in enumerate(forecast.lags[stations].T)
    )
    own = forecast.factor[stations]
    root = sparse.csr_matrix(np.linalg.cholesky(own @ own.T).T)
    shocks = sparse.kron(sparse.eye(days), root, "csr") @ sparse.diags(forecast.volatility[stations].T.ravel())
    owns = contracts.station == stations[:, None]
    heating, cooling = (
        sparse.csr_matrix(np.tile(owns & (contracts.index == index), (days, 1)), dtype=float) for index in (HDD, CDD)
    )
    return exposure, shocks, heating, cooling, (outlook.terms.base - forecast.expected[stations]).T.ravel()


def by_cvxpy(outlook: Outlook, radius: float) -> float:
    exposure, shocks, heating, cooling, degrees = _matrices(outlook)
    u, x = cp.Variable(len(degrees)), cp.Variable(len(outlook.prices), nonneg=True)
    y, by_day = exposure @ u, cp.reshape(shocks @ u, (outlook.forecast.expected.shape[1], -1), order="C")
    profit = degrees @ y - radius * cp.sum(cp.norm(by_day, axis=1)) - outlook.prices @ x
    problem = cp.Problem(cp.Maximize(profit), [cp.sum(x) == 1, y <= heating @ x, y >= -cooling @ x])
    return float(problem.solve(solver=cp.CLARABEL, direct_solve_method="qdldl"))


def by_clarabel(outlook: Outlook, radius: float) -> float:
    exposure, shocks, heating, cooling, degrees = _matrices(outlook)
    (cells, count), days = heating.shape, outlook.forecast.expected.shape[1]
    blocks = [
        [None, np.ones((1, count)), None],
        [None, -sparse.eye(count), None],
        [exposure, -heating, None],
        [-exposure, -cooling, None],
        [None, None, -sparse.eye(days)],
        [-shocks, None, None],
    ]
    linear = 1 + count + 2 * cells
    by_cone = linear + np.column_stack([np.arange(days), days + np.arange(cells).reshape(days, -1)])
    matrix = sparse.bmat(blocks, "csr")[np.append(np.arange(linear), by_cone)].tocsc()
    matrix.eliminate_zeros()
    costs = np.concatenate([-exposure.T @ degrees, outlook.prices, np.full(days, radius)])
    cones = [clarabel.ZeroConeT(1), clarabel.NonnegativeConeT(linear - 1)]
    cones += [clarabel.SecondOrderConeT(by_cone.shape[1])] * days
    settings = clarabel.DefaultSettings()
    settings.verbose, settings.direct_solve_method = False, "qdldl"
    levels, no_squares = np.eye(1, matrix.shape[0])[0], sparse.csc_matrix((len(costs), len(costs)))
    return -float(clarabel.DefaultSolver(no_squares, costs, matrix, levels, cones, settings).solve().obj_val)
