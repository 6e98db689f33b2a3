"""Rivals on protection under breaks, long-only: maximise mean + aversion * worst return. A step is a cold solve.

Both use cutting planes: a linear program over the scenarios found so far, and a sort to find worse ones.
"""

import numpy as np
from exchange import answer
from scipy.optimize import linprog

PERCENT = 100


def worse_scenarios(returns, lows, breaks, x, level):
    """The worst rows below `level`, once the assets that they hurt most have moved to their own lowest return."""
    harm = (returns - lows) * (x + 1e-12)
    values = returns @ x - np.sort(harm, axis=1)[:, len(x) - breaks :].sum(axis=1)
    rows = np.argsort(values)[: 2 * len(x)]
    rows = rows[values[rows] < level - 1e-6]
    scenarios, broken = returns[rows], np.argsort(harm[rows], axis=1)[:, len(x) - breaks :]
    np.put_along_axis(scenarios, broken, lows[broken], axis=1)
    return np.column_stack([-scenarios, np.ones(len(rows))])  # level - scenario'x <= 0


def plain_scipy(returns, breaks, aversion):
    returns, assets = PERCENT * returns, returns.shape[1]
    budget, bounds = [[1] * assets + [0]], [(0, None)] * assets + [(None, None)]
    while True:
        lows, costs = returns.min(axis=0), -np.append(returns.mean(axis=0), aversion)
        z, cuts = np.append(np.full(assets, 1 / assets), np.inf), np.empty((0, assets + 1))
        while len(fresh := worse_scenarios(returns, lows, breaks, z[:-1], z[-1])):
            cuts = np.vstack([cuts, fresh])
            z = linprog(costs, cuts, np.zeros(len(cuts)), budget, [1], bounds).x
        yield z[:-1]


def highs(returns, breaks, aversion):
    """Cuts are added to one model, so the dual simplex method goes on from its last basis."""
    import highspy

    returns, assets = PERCENT * returns, returns.shape[1]
    size, model = assets + 1, highspy.Highs()
    for option, value in {"output_flag": False, "presolve": "off", "simplex_scale_strategy": 0}.items():
        model.setOptionValue(option, value)
    while True:
        lows, costs = returns.min(axis=0), -np.append(returns.mean(axis=0), aversion)
        model.clearModel()
        model.addCols(size, costs, np.append(np.zeros(assets), -np.inf), np.full(size, np.inf), 0, [], [], [])
        model.addRow(1, 1, assets, np.arange(assets), np.ones(assets))
        z = np.append(np.full(assets, 1 / assets), np.inf)
        while count := len(fresh := worse_scenarios(returns, lows, breaks, z[:-1], z[-1])):
            matrix = size * np.arange(count), np.tile(np.arange(size), count), fresh.ravel()
            model.addRows(count, np.full(count, -np.inf), np.zeros(count), fresh.size, *matrix)
            model.run()
            z = np.array(model.getSolution().col_value)
        yield z[:-1]


if __name__ == "__main__":
    answer({"HiGHS": highs, "SciPy": plain_scipy})
