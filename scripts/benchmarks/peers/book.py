"""Rivals on a book: minimise s^2 + tau radius s - tau m + cost |x - held|, within its limits.

A step is one problem, and its estimates are handed over. The solvers that are called directly are also told the
optimal s, which makes the problem a single quadratic program and spares them the search for it.
"""

from functools import partial
from types import SimpleNamespace

import numpy as np
from exchange import answer
from scipy import sparse

SCALE = 1e4  # daily variances are near the solvers' tolerances


def programs(book):
    """In (x, shorts, purchases): the Hessian in x, the costs, and the upper ends of `inequalities`."""
    assets, sectors = book.means.shape[1], len(book.sectors)
    for step, (mean, held, tau) in enumerate(zip(book.means, book.holdings, book.taus, strict=True)):
        bend = 2 + tau * book.radii[step] / book.deviations[step]
        costs = np.concatenate([-tau * mean, np.zeros(assets), np.full(assets, 2 * book.cost)])
        ranges = np.repeat([book.ceiling, -book.floor], sectors)
        highs = np.concatenate([np.zeros(assets), held, ranges, [(book.leverage - 1) / 2, book.turnover]])
        yield SCALE * bend * book.covariances[step], SCALE * costs, highs


def inequalities(book):
    """With a budget of 1, purchases equal sales, and leverage is 1 plus twice the shorts."""
    one, total = sparse.eye(book.means.shape[1]), np.ones((1, book.means.shape[1]))
    blocks = [[-one, -one, None], [one, None, -one], [book.sectors, None, None], [-book.sectors, None, None]]
    return sparse.bmat([*blocks, [None, total, None], [None, None, total]], format="csc")


def budget_and_bounds(book):
    repeat = partial(np.repeat, repeats=book.means.shape[1])
    return repeat([1.0, 0.0, 0.0])[None], repeat([-book.cap, 0.0, 0.0]), repeat([book.cap, 1.0, 1.0])


def upper_triangle(hessian):
    """Padded for the shorts and purchases."""
    triangle = sparse.csc_matrix(np.triu(hessian))
    triangle.resize(3 * len(hessian), 3 * len(hessian))
    return triangle


def direct_daqp(book):
    """Each solve starts from the last one's active set."""
    import daqp

    (budget, lower, upper), assets, model = budget_and_bounds(book), book.means.shape[1], None
    rows, square = np.vstack([inequalities(book).toarray(), budget]), np.zeros((3 * assets, 3 * assets))
    lows = np.concatenate([lower, np.full(len(rows) - 1, -1e30), [1.0]])
    for hessian, costs, highs in programs(book):
        square[:assets, :assets], ends = hessian, np.concatenate([upper, highs, [1.0]])
        if model is None:
            model = daqp.Model()
            model.settings = {"eps_prox": 1e-4}
            model.setup(square, costs, rows, ends, lows, (5 * (lows == ends)).astype(np.intc))
        else:
            model.update(H=square, f=costs, bupper=ends, blower=lows)
        yield model.solve()[0][:assets]


def direct_piqp(book):
    import piqp

    (budget, lower, upper), solver = budget_and_bounds(book), None
    for hessian, costs, highs in programs(book):
        if solver is None:
            solver, equality = piqp.SparseSolver(), (sparse.csc_matrix(budget), np.ones(1))
            solver.setup(upper_triangle(hessian), costs, *equality, inequalities(book), None, highs, lower, upper)
        else:
            solver.update(P=upper_triangle(hessian), c=costs, h_u=highs)
        solver.solve()
        yield solver.result.x[: len(hessian)]


def direct_clarabel(book):
    import clarabel

    (budget, lower, upper), assets, solver = budget_and_bounds(book), book.means.shape[1], None
    sides = sparse.vstack([budget, inequalities(book), -sparse.eye(3 * assets), sparse.eye(assets, 3 * assets)], "csc")
    cones = [clarabel.ZeroConeT(1), clarabel.NonnegativeConeT(sides.shape[0] - 1)]
    settings = clarabel.DefaultSettings()
    settings.verbose, settings.presolve_enable, settings.max_threads = False, False, 1
    for hessian, costs, highs in programs(book):
        levels = np.concatenate([[1.0], highs, -lower, upper[:assets]])
        if solver is None:
            solver = clarabel.DefaultSolver(upper_triangle(hessian), costs, sides, levels, cones, settings)
        else:
            solver.update(P=upper_triangle(hessian).data, q=costs, b=levels)
        yield solver.solve().x[:assets]


def plain_cvxpy(book):
    """Compiled once with parameters. Past 100 assets, a constant factor is faster."""
    import cvxpy as cp

    assets = book.means.shape[1]
    x, spread, scale = cp.Variable(assets), cp.Variable(), cp.Parameter(nonneg=True)
    reward, held, factor = cp.Parameter(assets), cp.Parameter(assets), cp.Parameter((assets, assets))
    traded, shares = cp.norm1(x - held), book.sectors @ x
    sides = [cp.sum(x) == 1, x >= -book.cap, x <= book.cap, shares >= book.floor, shares <= book.ceiling]
    sides += [cp.norm1(x) <= book.leverage, traded <= 2 * book.turnover]
    objective = cp.Minimize(spread**2 + scale * spread - reward @ x + SCALE * book.cost * traded)
    program = cp.Problem(objective, [*sides, cp.norm(factor @ x) <= spread])
    for step, tau in enumerate(book.taus):
        factor.value, held.value = np.linalg.cholesky(SCALE * book.covariances[step]).T, book.holdings[step]
        reward.value, scale.value = SCALE * tau * book.means[step], SCALE**0.5 * tau * book.radii[step]
        if assets > 100:
            program = cp.Problem(objective, [*sides, cp.norm(factor.value @ x) <= spread])
        program.solve(solver=cp.CLARABEL)
        yield x.value


def cvxportfolio(book):
    """A step is its own backtest through all the dates, from our first holdings."""
    import cvxportfolio as cvx
    import pandas as pd

    count, assets = book.means.shape
    names, dates = [f"S{j:03}" for j in range(assets)], pd.bdate_range("2000-01-03", periods=count + 3)
    traded, sectors = dates[2:-1], pd.DataFrame(book.sectors.T, names)
    returns = pd.DataFrame(np.pad(book.earned, ((2, 1), (0, 1))), dates, [*names, "cash"])
    risks = pd.DataFrame(SCALE * np.vstack(book.covariances), pd.MultiIndex.from_product([traded, names]), names)
    market = cvx.UserProvidedMarketData(returns, cash_key="cash", min_history=pd.Timedelta(0))
    for _ in range(3):
        gain = cvx.ReturnsForecast(pd.DataFrame(SCALE * book.taus[0] * book.means, traded, names))
        objective = gain - cvx.FullCovariance(risks) - cvx.TransactionCost(a=SCALE * book.cost, b=None)
        limits = [cvx.NoCash(), cvx.MinWeights(-book.cap), cvx.MaxWeights(book.cap), cvx.LeverageLimit(book.leverage)]
        limits += [cvx.FactorMinLimit(sectors, book.floor), cvx.FactorMaxLimit(sectors, book.ceiling)]
        limits.append(cvx.TurnoverLimit(book.turnover))
        policy = cvx.SinglePeriodOptimization(objective, limits, include_cash_return=False, solver="CLARABEL")
        start = pd.Series(1e6 * np.append(book.holdings[0], 0.0), returns.columns)
        result = cvx.MarketSimulator(market_data=market, costs=[]).backtest(policy, traded[0], dates[-1], h=start)
        yield result.w_plus[names].to_numpy()[:count]


if __name__ == "__main__":
    rivals = {"DAQP": direct_daqp, "PIQP": direct_piqp, "Clarabel": direct_clarabel}
    rivals |= {"cvxpy": plain_cvxpy, "cvxportfolio": cvxportfolio}
    answer({name: lambda rival=rival, **book: rival(SimpleNamespace(**book)) for name, rival in rivals.items()})
