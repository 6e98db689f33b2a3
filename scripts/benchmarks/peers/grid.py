"""Rivals on rolling mean-variance under an ellipsoid: minimise s^2 + tau radius s - tau m, long-only.

`paths` are histories of returns, and `cells` pairs of tau and radius. The weights in each row of `sectors` add up
to at most `cap`. A step is a date, on which all cells share one estimate.
"""

import math
from functools import partial

import numpy as np
from exchange import answer
from scipy import sparse

PERCENT = 100  # daily variances are near the solvers' tolerances
SETTLED = 1e-4  # in the tilt, which leaves about 1e-8 in the objective


def rolling_moments(paths, window):
    """From running sums, in percent."""
    for path in PERCENT * paths:
        total, products = path[:window].sum(axis=0), path[:window].T @ path[:window]
        for first in range(len(path) - window):
            mean = total / window
            yield mean, (products - np.outer(total, mean)) / (window - 1)
            swapped = path[first : first + window + 1 : window]
            total += swapped[1] - swapped[0]
            products += (swapped.T * (-1, 1)) @ swapped


def limits(sectors, cap):
    """The budget and the sectors, as low <= rows @ x <= high."""
    caps = np.full(len(sectors), cap)
    return np.vstack([np.ones(sectors.shape[1]), sectors]), np.append(1, 0 * caps - 1), np.append(1, caps)


def search(program, paths, window, cells, sectors, cap):
    """The optimum also minimises x'Sx / 2 - tilt m, where tilt = tau / (2 + tau radius / s). Secants find that."""
    solver = program(*limits(sectors, cap))
    tilts, cells = (PERCENT * cells[:, 0] / 2).tolist(), (cells * (PERCENT, 1)).tolist()
    slopes = [-1.0] * len(cells)
    for mean, covariance in rolling_moments(paths, window):
        solver.estimate(mean, covariance)
        weights = []
        for cell, (tau, radius) in enumerate(cells):
            last = None
            while True:
                x, variance = solver.solve(cell, tilt := tilts[cell])
                miss = tau / (2 + tau * radius / math.sqrt(variance)) - tilt
                if abs(miss) <= SETTLED * tilt:
                    break
                if last:
                    slopes[cell] = min(max((miss - last[1]) / (tilt - last[0]), -1), -0.3)
                last, tilts[cell] = (tilt, miss), max(tilt - miss / slopes[cell], tilt / 4)
            weights.append(x)
        yield weights


class Daqp:
    """One factorisation a date, and each solve starts from the last one's active set."""

    def __init__(self, rows, low, high):
        import daqp

        assets, self.model = rows.shape[1], daqp.Model()
        sense = np.append(np.zeros(assets), 5 * (low == high)).astype(np.intc)
        bounds = np.append(np.full(assets, 1e30), high), np.append(np.zeros(assets), low)
        self.model.setup(np.eye(assets), np.zeros(assets), rows, *bounds, sense)

    def estimate(self, mean, covariance):
        self.mean = mean
        self.model.update(H=covariance)

    def solve(self, cell, tilt):
        self.model.update(f=-tilt * self.mean)
        x, value, _, _ = self.model.solve()
        return x, 2 * (value + tilt * float(self.mean @ x))


class DaqpOnHeld:
    """Few assets are held, so each cell solves on those, and takes in any other whose reduced cost is negative."""

    def __init__(self, rows, low, high):
        import daqp

        self.daqp, self.rows, self.held, assets = daqp.solve, rows, {}, rows.shape[1]
        self.high, self.low = np.append(np.full(assets, 1e30), high), np.append(np.zeros(assets), low)
        self.sense = np.append(np.zeros(assets), 5 * (low == high)).astype(np.intc)

    def estimate(self, mean, covariance):
        self.mean, self.covariance = mean, covariance

    def solve(self, cell, tilt):
        held = self.held[cell] if cell in self.held else np.arange(min(len(self.mean), 20))
        while True:
            band, last = self.covariance[held], slice(len(self.mean) - len(held), None)
            sides = self.rows.take(held, axis=1), self.high[last], self.low[last], self.sense[last]
            part, _, _, info = self.daqp(band.take(held, axis=1), -tilt * self.mean[held], *sides)
            pull = part @ band
            reduced = pull - tilt * self.mean + info["lam"][len(held) :] @ self.rows
            reduced[held] = 0
            if reduced.min() > -1e-7:
                x = np.zeros(len(self.mean))
                x[held], self.held[cell] = part, held[part > 1e-10]
                return x, float(pull @ x)
            held = np.append(held, np.flatnonzero(reduced < -1e-7))


class Piqp:
    def __init__(self, rows, low, high):
        import piqp

        assets, self.solver = rows.shape[1], piqp.DenseSolver()
        sectors = {"G": np.asfortranarray(rows[1:]), "h_u": high[1:]} if len(rows) > 1 else {}
        self.solver.setup(np.eye(assets).T, np.zeros(assets), rows[:1], high[:1], x_l=np.zeros(assets), **sectors)

    def estimate(self, mean, covariance):
        self.mean, self.covariance = mean, covariance
        self.solver.update(P=covariance.T)

    def solve(self, cell, tilt):
        self.solver.update(c=-tilt * self.mean)
        self.solver.solve()
        x = self.solver.result.x.copy()
        return x, float(x @ self.covariance @ x)


class Osqp:
    """One factorisation a date, and each cell starts from its own last answer."""

    def __init__(self, rows, low, high):
        import osqp

        assets, self.solver, self.starts = rows.shape[1], osqp.OSQP(), {}
        self.triangle, pattern = np.tril_indices(assets), sparse.csc_matrix(np.triu(1 + np.eye(assets)))
        sides = sparse.csc_matrix(np.vstack([np.eye(assets), rows]))
        bounds = np.append(np.zeros(assets), low), np.append(np.full(assets, np.inf), high)
        self.solver.setup(pattern, np.zeros(assets), sides, *bounds, eps_abs=1e-7, eps_rel=1e-7, verbose=False)

    def estimate(self, mean, covariance):
        self.mean, self.covariance = mean, covariance
        self.solver.update(Px=covariance[self.triangle])

    def solve(self, cell, tilt):
        self.solver.update(q=-tilt * self.mean)
        if cell in self.starts:
            self.solver.warm_start(*self.starts[cell])
        result = self.solver.solve(raise_error=False)
        x, _ = self.starts[cell] = result.x.copy(), result.y.copy()
        return x, float(x @ self.covariance @ x)


def direct_clarabel(paths, window, cells, sectors, cap):
    """The cone program in (x, s), set up once and then updated."""
    import clarabel

    (rows, _, high), assets, solver = limits(sectors, cap), paths.shape[2], None
    sides = np.zeros((len(rows) + 2 * assets + 1, assets + 1))
    sides[: len(rows) + assets, :assets], sides[-assets - 1, -1] = np.vstack([rows, -np.eye(assets)]), -1
    sides[-assets:, :assets] = np.triu(np.ones((assets, assets)))
    columns, cells_of_column = np.nonzero(sides.T)
    cones = [clarabel.ZeroConeT(1), clarabel.NonnegativeConeT(len(sectors) + assets)]
    cones.append(clarabel.SecondOrderConeT(assets + 1))
    settings = clarabel.DefaultSettings()
    settings.verbose, settings.presolve_enable, settings.max_threads = False, False, 1
    for mean, covariance in rolling_moments(paths, window):
        sides[-assets:, :assets] = -np.linalg.cholesky(covariance).T
        if solver is None:
            square = sparse.csc_matrix(([2.0], ([assets], [assets])))
            levels = np.append(high, np.zeros(2 * assets + 1))
            solver = clarabel.DefaultSolver(
                square, np.append(-mean, 1), sparse.csc_matrix(sides), levels, cones, settings
            )
        solver.update(A=sides[cells_of_column, columns])
        weights = []
        for tau, radius in cells:
            solver.update(q=PERCENT * tau * np.append(-mean, radius))
            weights.append(solver.solve().x[:assets])
        yield weights


def plain_cvxpy(paths, window, cells, sectors, cap):
    """Compiled once with parameters while that is faster, which is up to about 100 assets."""
    import cvxpy as cp

    assets = paths.shape[2]
    x, scale = cp.Variable(assets), cp.Parameter(nonneg=True)
    spread, reward, factor = cp.Variable(), cp.Parameter(assets), cp.Parameter((assets, assets))
    sides = [cp.sum(x) == 1, x >= 0, *([sectors @ x <= cap] if len(sectors) else [])]
    objective = cp.Minimize(spread**2 + scale * spread - reward @ x)
    program = cp.Problem(objective, [*sides, cp.norm(factor @ x) <= spread])
    for mean, covariance in rolling_moments(paths, window):
        factor.value, weights = np.linalg.cholesky(covariance).T, []
        if assets > 100:
            program = cp.Problem(objective, [*sides, cp.norm(factor.value @ x) <= spread])
        for tau, radius in cells:
            reward.value, scale.value = PERCENT * tau * mean, PERCENT * tau * radius
            program.solve(solver=cp.CLARABEL)
            weights.append(x.value)
        yield weights


def pyportfolioopt(paths, window, cells, **_):
    import cvxpy as cp
    from pypfopt import EfficientFrontier

    ((tau, radius),) = cells
    for mean, covariance in rolling_moments(paths, window):
        frontier = EfficientFrontier(mean, covariance, solver="CLARABEL")
        frontier.add_objective(lambda x, *, root=np.linalg.cholesky(covariance).T: radius * cp.norm(root @ x))  # noqa: B008
        frontier.max_quadratic_utility(risk_aversion=2 / (PERCENT * tau))
        yield [frontier.weights]


def skfolio(paths, window, cells, **_):
    import cvxpy as cp
    from skfolio.optimization import MeanRisk, ObjectiveFunction

    ((tau, radius),), (path,) = cells, paths
    for first in range(len(path) - window):
        sample = path[first : first + window]
        root = radius * np.linalg.cholesky(np.cov(sample.T)).T
        model = MeanRisk(
            ObjectiveFunction.MAXIMIZE_UTILITY,
            risk_aversion=1 / tau,
            add_objective=lambda x, *, root=root: -cp.norm(root @ x),
            scale_objective=1e3,
        )
        yield [model.fit(sample).weights_]


if __name__ == "__main__":
    programs = {"DAQP": Daqp, "DAQP, working set": DaqpOnHeld, "PIQP": Piqp, "OSQP": Osqp}
    others = {"Clarabel": direct_clarabel, "cvxpy": plain_cvxpy, "PyPortfolioOpt": pyportfolioopt, "skfolio": skfolio}
    answer({name: partial(search, program) for name, program in programs.items()} | others)
