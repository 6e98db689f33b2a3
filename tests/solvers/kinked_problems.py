"""Random kinked problems on synthetic returns, and their plain statement in cvxpy."""

from typing import NamedTuple

import cvxpy as cp
import numpy as np

from robustsim.solvers.kinked.build import Form, Risk, Row, make_limits, make_objective, make_risks, maximum_rows
from robustsim.solvers.kinked.problem import NO_MATRIX, Limits, Objective, Risks

FEATURES = (
    *("root", "costs", "impact", "short_fee", "ridge", "diagonal_root", "second_matrix", "tracking", "linear"),
    *("cash", "borrowing", "neutral", "long_only", "unbounded", "pinned", "sectors", "redundant", "exposures"),
    *("leverage", "turnover", "no_trade", "volatility_cap", "tracking_cap", "target", "robust_target"),
    *("factored", "singular", "ties", "from_cash", "maximum"),
)
PLAIN, ABOUT_REFERENCE, DIAGONAL, SECOND, RIDGE = np.eye(5)


class Problem(NamedTuple):
    objective: Objective
    risks: Risks
    limits: Limits


def random_problem(seed, features, n=12):
    """Daily magnitudes. Limits are drawn so that they often bind, and at times cannot be met."""
    rng, has = np.random.default_rng(seed), set(features).__contains__
    loadings = np.c_[rng.uniform(0.005, 0.012, n), rng.normal(0, 0.004, (n, 2))]
    specific = np.zeros(n) if has("singular") else rng.uniform(0.005, 0.02, n) ** 2
    mean = rng.normal(4e-4, 6e-4, n)
    if has("ties"):
        loadings[1::2], specific[1::2], mean[1::2] = loadings[0], specific[0], mean[0]
    covariance = loadings @ loadings.T + np.diag(specific)
    deviations, equal = np.sqrt(np.diag(covariance)), np.full(n, 1 / n)
    volatility = np.sqrt(equal @ covariance @ equal)
    held = equal * (1 + rng.normal(0, 0.3, n)) * (rng.random(n) < 0.9)
    held = np.zeros(n) if has("from_cash") else held - held.mean() if has("neutral") else held / max(held.sum(), 0.1)

    extra = int(has("maximum"))

    def pad(values, last=0.0):
        return np.r_[np.broadcast_to(values, n), np.full(extra, last)]

    if has("factored"):
        matrices, diagonal = np.pad(loadings, ((0, extra), (0, 0)))[None], pad(specific)
    else:
        stressed = 0.5 * covariance + np.outer(deviations, deviations)
        matrices, diagonal = np.pad([covariance, stressed], ((0, 0), (0, extra), (0, extra))), 0.0
    terms = [Risk(0, diagonal), Risk(0, diagonal, pad(equal)), Risk(NO_MATRIX, pad(deviations**2))]
    terms += [Risk(len(matrices) - 1, diagonal), Risk(NO_MATRIX, pad(1.0))]
    risks = make_risks(matrices, terms, factored=has("factored"))

    tau = rng.choice([0.02, 0.1, 1.0])
    main = ABOUT_REFERENCE if has("tracking") else PLAIN
    fee = tau * 2e-4 * has("short_fee")
    form = Form(
        linear=pad(-tau * mean - fee / 2, tau * rng.uniform(0, 0.1)),
        absolute=pad(fee / 2),
        traded=pad(tau * rng.uniform(0, 4e-4, n) * has("costs")),
        square=(main + 0.1 * SECOND * has("second_matrix") + 1e-4 * RIDGE * has("ridge")) * (not has("linear")),
        root=tau * rng.uniform(0, 0.15) * (main * has("root") + DIAGONAL * has("diagonal_root")),
    )
    impact = pad(tau * 10 ** rng.uniform(-4, -2) * rng.uniform(0.2, 1, n) * has("impact"))
    objective = make_objective(risks, form, held=pad(held), impact=impact)

    upper = np.full(n, np.inf if has("unbounded") else rng.choice([2 / n, 4 / n, 1.0]))
    lower = np.zeros(n) if has("long_only") and not has("neutral") else -upper
    if has("pinned"):
        lower[:2] = upper[:2] = 0.0, held[1]
    budget = 0.0 if has("neutral") else 1.0
    invested = Form(pad(1.0))
    rows = [Row(invested, 0.0 if has("cash") else budget, budget + 0.5 * has("borrowing"))]
    if has("borrowing"):
        rows.append(Row(invested, high=1.0, penalty=tau * 2e-4))
    sectors = [Form(pad(np.arange(n) % 3 == sector)) for sector in range(3)]
    if has("sectors"):
        rows += [Row(sector, budget / 3 - 0.05, budget / 3 + 0.05) for sector in sectors]
    if has("redundant"):
        rows += [Row(sector, high=budget / 3) for sector in sectors] + [Row(sectors[0], low=budget / 3), rows[0]]
    if has("exposures"):
        beta = loadings[:, 0] / loadings[:, 0].mean()
        rows += [Row(Form(pad(beta)), budget - 0.05, budget + 0.05), Row(Form(pad(rng.normal(0, 100, n))), 0.0, 0.0)]
    if has("leverage"):
        rows.append(Row(Form(absolute=pad(1.0)), high=rng.choice([1.0, 1.6])))
    if has("turnover") or has("no_trade"):
        most = 0.0 if has("no_trade") else rng.choice([0.1, 0.3, 0.6]) + has("from_cash")
        rows.append(Row(Form(traded=pad(1.0)), high=most))
    if has("volatility_cap"):
        rows.append(Row(Form(square=PLAIN), high=(rng.uniform(0.9, 1.3) * volatility) ** 2))
    if has("tracking_cap"):
        rows.append(Row(Form(square=ABOUT_REFERENCE), high=(rng.uniform(0.15, 0.6) * volatility) ** 2))
    if has("target") or has("robust_target"):
        radius = 0.02 * has("robust_target")
        loss = Form(pad(-mean), pad(0.002 * deviations), root=radius * PLAIN)
        rows.append(Row(loss, high=radius * volatility - mean.mean() - rng.uniform(0, 2e-4)))
    if has("maximum"):
        rows += maximum_rows(pad(deviations), len(deviations), len(deviations))
    return Problem(objective, risks, make_limits(risks, pad(lower), pad(upper, 10.0), rows))


def _roots(risks):
    """For each risk an F with F'F = M."""
    for which, diagonal in zip(risks.matrix_of, risks.diagonals, strict=True):
        matrix = np.diag(diagonal)
        if which != NO_MATRIX:
            given = risks.matrices[which]
            matrix = matrix + (given @ given.T if risks.factored else given)
        values, vectors = np.linalg.eigh(matrix)
        yield np.sqrt(np.where(values > 1e-14 * values[-1], values, 0))[:, None] * vectors.T


class Plain:
    """The problem as cvxpy states it, scaled for Clarabel."""

    def __init__(self, problem):
        objective, risks, limits = problem
        self.x = x = cp.Variable(len(objective.linear))
        offsets = [100 * root @ (x - ref) for root, ref in zip(_roots(risks), risks.references, strict=True)]
        trade = cp.abs(x - objective.held)

        def convex_part(absolute, traded, square, root):
            parts = [weights @ term for weights, term in ((absolute, cp.abs(x)), (traded, trade)) if weights.any()]
            parts += [q / 1e4 * cp.sum_squares(offset) for q, offset in zip(square, offsets, strict=True) if q]
            parts += [r / 100 * cp.norm(offset) for r, offset in zip(root, offsets, strict=True) if r]
            return sum(parts, cp.Constant(0.0))

        self.convex = convex_part(objective.absolute, objective.traded, objective.square, objective.root)
        if objective.impact.any():
            self.convex += objective.impact @ cp.power(trade, 1.5)
        self.constraints = [x[j] >= bound for j, bound in enumerate(limits.lower) if np.isfinite(bound)]
        self.constraints += [x[j] <= bound for j, bound in enumerate(limits.upper) if np.isfinite(bound)]
        for i, (low, high, penalty) in enumerate(zip(limits.low, limits.high, limits.penalty, strict=True)):
            row = limits.linear[i] @ x
            row += convex_part(limits.absolute[i], limits.traded[i], limits.square[i], limits.root[i])
            scale = high if limits.square[i].any() else np.abs([limits.linear[i], limits.absolute[i]]).max() or 1.0
            excesses = [row - high] if high < np.inf else []
            excesses += [low - row] if low > -np.inf else []
            if penalty < np.inf:
                self.convex += penalty * sum(cp.pos(excess) for excess in excesses)
            else:
                self.constraints += [(row - high) / scale == 0] if low == high else [e / scale <= 0 for e in excesses]
        self.linear = objective.linear

    def solve(self):
        """The status and, if it is optimal, the weights."""
        problem = cp.Problem(cp.Minimize(1e4 * (self.linear @ self.x + self.convex)), self.constraints)
        try:
            problem.solve(solver="CLARABEL")
        except cp.SolverError:
            return "failed", None
        return problem.status, self.x.value

    def judge(self, weights):
        """The objective, its size, and the most by which a limit is broken."""
        self.x.value = weights
        broken = max((float(np.max(constraint.violation())) for constraint in self.constraints), default=0.0)
        return (
            self.linear @ weights + self.convex.value,
            np.abs(self.linear * weights).sum() + self.convex.value,
            broken,
        )
