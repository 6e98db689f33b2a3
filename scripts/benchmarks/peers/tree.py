"""Rivals on the last-stage problems of a tree study: the least worst-case expected squared shortfall.

Axes: node, then child and asset for `returns` and `chances`, or policy (nominal, robust) and perturbed tree for
`wealth`. A step is a node, whose two programs are set up once and solved at each wealth.
"""

import numpy as np
from exchange import answer
from scipy import sparse

SCALE = 20  # squared shortfalls would otherwise be near the solver's tolerances
RIDGE = 1e-5  # DAQP needs a strictly convex objective; this moves its value by under 1e-9


def plain_cvxpy(returns, chances, wealth, size, target):
    """Two programs with parameters serve every node."""
    import cvxpy as cp

    children, assets = returns.shape[1:]
    growth, chance, budget = cp.Parameter((children, assets)), cp.Parameter(children, nonneg=True), cp.Parameter()
    held, short, ceilings = cp.Variable(assets, nonneg=True), cp.Variable(children), cp.Variable(children)
    invested, missing = cp.sum(held) == budget, SCALE * (target - growth @ held)
    nominal = cp.Problem(cp.Minimize(chance @ cp.square(short)), [invested, short >= missing])
    robust = cp.Problem(
        cp.Minimize(chance @ ceilings + size * cp.norm(ceilings - cp.mean(ceilings))),
        [invested, short >= missing + SCALE * size * cp.norm(held), ceilings >= cp.square(short)],
    )
    for growth.value, chance.value, amounts in zip(returns, chances, wealth, strict=True):
        weights = np.empty((*amounts.shape, assets))
        for (policy, world), budget.value in np.ndenumerate(amounts):
            (nominal, robust)[policy].solve(solver=cp.CLARABEL)
            weights[policy, world] = held.value / budget.value
        yield weights


def nominal_by_daqp(growth, chance, amounts, target):
    """A quadratic program in (holdings, shortfalls), each solve starting from the last one's active set."""
    import daqp

    (children, assets), model = growth.shape, daqp.Model()
    held, short = np.split(np.eye(assets + children), [assets])
    rows = np.vstack([short + SCALE * growth @ held, held.sum(axis=0)])
    low = np.concatenate([np.zeros(assets), np.full(children, SCALE * target), [1]])
    high, sense = np.append(np.full(assets + children, 1e30), 1), np.zeros(len(low), dtype=np.intc)
    sense[-1] = 5  # an equality
    model.setup(np.diag(2 * chance @ short + RIDGE), np.zeros(assets + children), rows, high, low, sense)
    for amount in amounts:
        low[-1] = high[-1] = amount
        model.update(bupper=high, blower=low)
        yield model.solve()[0][:assets] / amount


def robust_by_clarabel(growth, chance, amounts, size, target):
    """A cone program in (holdings, shortfalls, their squares' ceilings, two norms, the ceilings' mean)."""
    import clarabel

    children, assets = growth.shape
    variables = np.eye(assets + 2 * children + 3)
    held, short, ceilings, (risk, spread, mean) = np.split(variables, np.cumsum([assets, children, children]))
    linear = [held.sum(axis=0), -held, -short - SCALE * (growth @ held - size * risk)]
    norms = [-risk, -held, -spread, mean - ceilings]
    squares = np.stack([-ceilings, -ceilings, -2 * short], axis=1).reshape(3 * children, -1)  # |(c - 1, 2u)| <= c + 1
    levels = [np.zeros(1 + assets), np.full(children, -SCALE * target), np.zeros(assets + children + 2)]
    cones = [clarabel.ZeroConeT(1), clarabel.NonnegativeConeT(assets + children)]
    cones += [clarabel.SecondOrderConeT(length) for length in (assets + 1, children + 1, *[3] * children)]
    sides, levels = np.vstack([*linear, *norms, squares]), np.concatenate([*levels, np.tile([1, -1, 0], children)])
    settings = clarabel.DefaultSettings()
    settings.verbose, settings.presolve_enable, settings.max_threads = False, False, 1
    settings.iterative_refinement_enable = False
    costs = sparse.csc_matrix(variables.shape), chance @ ceilings + size * spread
    solver = clarabel.DefaultSolver(*costs, sparse.csc_matrix(sides), levels, cones, settings)
    for amount in amounts:
        levels[0] = amount
        solver.update(b=levels)
        yield np.divide(solver.solve().x[:assets], amount)


def direct(returns, chances, wealth, size, target):
    for growth, chance, (nominal, robust) in zip(returns, chances, wealth, strict=True):
        yield (
            list(nominal_by_daqp(growth, chance, nominal, target)),
            list(robust_by_clarabel(growth, chance, robust, size, target)),
        )


if __name__ == "__main__":
    answer({"DAQP and Clarabel": direct, "cvxpy": plain_cvxpy})
