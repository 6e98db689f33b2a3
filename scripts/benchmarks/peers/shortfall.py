"""Rivals on minimum expected shortfall. A step is a row of `counts`: how often each scenario occurs."""

from functools import partial

import numpy as np
from exchange import answer

PERCENT = 100
NEW_ASSETS = 40  # in a round


class Dual:
    """Maximise t over shares 0 <= q <= p / alpha that sum to 1, with t + q'r <= 0 for each asset's returns r.

    It has a row per asset, whose prices are the weights, and a column per scenario. HiGHS keeps its basis.
    """

    def __init__(self, returns):
        import highspy

        assets, self.highs = returns.shape[1], highspy.Highs()
        self.entries = np.column_stack([PERCENT * returns, np.ones(len(returns))])
        self.kept, self.outside = np.empty(0, dtype=int), np.ones(len(returns), dtype=bool)
        for option, value in {"output_flag": False, "presolve": "off", "simplex_scale_strategy": 0}.items():
            self.highs.setOptionValue(option, value)
        self.highs.addRows(assets + 1, np.append(np.full(assets, -np.inf), 1), np.eye(assets + 1)[-1], 0, [], [], [])
        self.highs.addCol(-1, -np.inf, np.inf, assets, np.arange(assets), np.ones(assets))

    def add(self, scenarios, caps):
        count, height = len(scenarios), self.entries.shape[1]
        matrix = height * np.arange(count), np.tile(np.arange(height), count), self.entries[scenarios].ravel()
        self.highs.addCols(count, np.zeros(count), np.zeros(count), caps[scenarios], count * height, *matrix)
        self.kept, self.outside[scenarios] = np.append(self.kept, scenarios), False

    def cap(self, caps):
        count = len(self.kept)
        self.highs.changeColsBounds(count, np.arange(1, count + 1), np.zeros(count), caps[self.kept])

    def solve(self):
        """The weights, and the loss at which the tail starts."""
        self.highs.run()
        prices = -np.array(self.highs.getSolution().row_dual)
        return prices[:-1], prices[-1] / PERCENT


def highs(returns, counts, alpha, warm, working_set):
    """With a working set, only scenarios that come near the tail get a column."""
    dual = None
    for count in counts:
        caps = count / (alpha * count.sum())
        if dual is None or not warm:
            dual, losses = Dual(returns), -returns.mean(axis=1)
            edge = np.quantile(losses[count > 0], 1 - 2 * alpha) if working_set else -np.inf
        dual.cap(caps)
        missed = np.flatnonzero((losses > edge) & dual.outside & (count > 0))
        while True:
            if len(missed):
                dual.add(missed, caps)
            x, threshold = dual.solve()
            if not working_set:
                break
            losses = returns @ -x
            edge = 0.9 * threshold
            candidates = dual.outside & (count > 0)
            if not np.any(candidates & (losses > threshold)):
                break
            missed = np.flatnonzero(candidates & (losses > edge))
        yield x


def highs_with_assets(returns, counts, alpha, warm):
    """Always cold. An asset gets a row only once it would lower the shortfall, and a scenario a column as above."""
    import highspy

    for count in counts:
        caps, program = count / (alpha * count.sum()), highspy.Highs()
        for option, value in {"output_flag": False, "presolve": "off", "simplex_scale_strategy": 0}.items():
            program.setOptionValue(option, value)
        program.addRow(1, 1, 0, [], [])
        program.addCol(-1, -np.inf, np.inf, 0, [], [])
        losses, assets, kept = -returns.mean(axis=1), np.empty(0, dtype=int), np.empty(0, dtype=int)
        missed = np.flatnonzero(losses > np.quantile(losses, 1 - 2 * alpha))
        wanted = np.argsort(-returns[missed].mean(axis=0))[:NEW_ASSETS]
        while len(missed) or len(wanted):
            columns = np.column_stack([np.ones(len(missed)), PERCENT * returns[np.ix_(missed, assets)]])
            program.addCols(len(missed), *np.zeros((2, len(missed))), caps[missed], *dense_lines(columns))
            kept = np.append(kept, missed)
            rows = np.column_stack([np.ones(len(wanted)), PERCENT * returns[np.ix_(kept, wanted)].T])
            program.addRows(len(wanted), np.full(len(wanted), -np.inf), np.zeros(len(wanted)), *dense_lines(rows))
            assets = np.append(assets, wanted)
            program.run()
            solution, x = program.getSolution(), np.zeros(returns.shape[1])
            prices, values = -np.array(solution.row_dual), np.array(solution.col_value)
            x[assets], threshold, tail = prices[1:], prices[0] / PERCENT, np.flatnonzero(values[1:])
            losses, gains = returns @ -x, values[0] + PERCENT * values[1:][tail] @ returns[kept[tail]]
            losses[kept], gains[assets] = -np.inf, 0
            missed = np.flatnonzero(losses > (0.9 * threshold if losses.max() > threshold else np.inf))
            wanted = np.argsort(-gains)[: min(NEW_ASSETS, np.sum(gains > 1e-9))]
        yield x


def dense_lines(lines):
    count, length = lines.shape
    return lines.size, length * np.arange(count), np.tile(np.arange(length), count), lines.ravel()


def cvxpy_book(returns, counts, alpha, warm, held, leverage, turnover, solver):
    """With parameters, so that it is compiled once."""
    import cvxpy as cp

    rows, assets = int(counts[0].sum()), returns.shape[1]
    x, var, window, before = cp.Variable(assets), cp.Variable(), cp.Parameter((rows, assets)), cp.Parameter(assets)
    sides = [cp.sum(x) == 1, cp.norm1(x) <= leverage, cp.norm1(x - before) <= 2 * turnover]
    program = cp.Problem(cp.Minimize(var + cp.sum(cp.pos(-window @ x - var)) / (alpha * rows)), sides)
    for count, before.value in zip(counts, held, strict=True):
        window.value = PERCENT * returns[count > 0]
        program.solve(solver=solver)
        yield x.value


def samples(returns, counts):
    return (np.repeat(returns, count, axis=0) for count in counts)


def plain_cvxpy(returns, counts, alpha, warm):
    import cvxpy as cp

    for count in counts:
        x, var, drawn = cp.Variable(returns.shape[1]), cp.Variable(), count > 0
        excess = cp.pos(-PERCENT * returns[drawn] @ x - var)
        shortfall = var + count[drawn] / (alpha * count.sum()) @ excess
        cp.Problem(cp.Minimize(shortfall), [cp.sum(x) == 1, x >= 0]).solve(solver=cp.CLARABEL)
        yield x.value


def pyportfolioopt(returns, counts, alpha, warm):
    import pandas as pd
    from pypfopt import EfficientCVaR

    for sample in samples(returns, counts):
        frontier = EfficientCVaR(sample.mean(axis=0), pd.DataFrame(sample), beta=1 - alpha, solver="CLARABEL")
        frontier.min_cvar()
        yield frontier.weights


def skfolio(returns, counts, alpha, warm):
    from skfolio import RiskMeasure
    from skfolio.optimization import MeanRisk

    for sample in samples(returns, counts):
        yield MeanRisk(risk_measure=RiskMeasure.CVAR, cvar_beta=1 - alpha).fit(sample).weights_


def riskfolio_lib(returns, counts, alpha, warm):
    import pandas as pd
    import riskfolio

    for sample in samples(returns, counts):
        portfolio = riskfolio.Portfolio(returns=pd.DataFrame(sample), alpha=alpha)
        portfolio.assets_stats()
        yield portfolio.optimization(rm="CVaR", obj="MinRisk").to_numpy().ravel()


if __name__ == "__main__":
    answer(
        {
            "HiGHS": partial(highs, working_set=False),
            "HiGHS, working set": partial(highs, working_set=True),
            "HiGHS, assets too": highs_with_assets,
            "cvxpy": plain_cvxpy,
            "cvxpy, a book": partial(cvxpy_book, solver="CLARABEL"),
            "cvxpy, a book, HiGHS": partial(cvxpy_book, solver="HIGHS"),
            "PyPortfolioOpt": pyportfolioopt,
            "skfolio": skfolio,
            "Riskfolio-Lib": riskfolio_lib,
        }
    )
