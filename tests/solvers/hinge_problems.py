"""Random mandates around a scenario risk. Limits are set about one portfolio, so most can be met and many bind."""

import numpy as np

from robustsim.metrics.tail import ScenarioSet
from robustsim.problems import terms
from robustsim.problems.problem import BudgetRange, Limit, Problem
from robustsim.problems.worst_terms import WorstWithBreaks
from robustsim.solvers import hinge_program, hinge_solve, shortfall
from robustsim.solvers.hinges import STEEP
from robustsim.solvers.simplex import descend
from tests.helpers import synthetic_returns

DATA = ["ties", "twins", "riskless", "resampled"]
STRAIGHT = ["shorts", "caps", "halted", "groups", "redundant", "exposure", "leverage", "turnover", "frozen", "clash"]
STRAIGHT += ["mean", "spread", "short fee", "loan", "box", "budget set", "target"]
CURVED = ["impact", "volatility", "tracking", "ellipsoid", "ridge"]
FEATURES = DATA + STRAIGHT + CURVED
BUDGETS = [(1, 1), (1, 1), (0, 1), (0.5, 1.4), (0, 0)]
FAULTS = ["costs", "thinner tail", "shares that miss 1", "tighter bounds", "shifted losses"]
MANDATE_FAULTS = ["no bends", "double impact", "tighter limits"]


def random_problem(seed, assets, count, features, budget=(1, 1), alpha=0.1, breaks=None):
    random, ones = np.random.default_rng(seed), np.ones((1, assets))
    returns = synthetic_returns(count, assets, seed).to_numpy(copy=True)
    returns = returns.round(2) if "ties" in features else returns
    if "twins" in features:
        returns[:, 0] = returns[:, -1]
    if "riskless" in features:
        returns[:, assets // 2] = 0.0
    chances = np.full(count, 1 / count)
    chances = random.multinomial(count, chances) / count if "resampled" in features else chances
    mean, covariance = returns.mean(axis=0)[None], np.atleast_2d(np.cov(returns.T))[None]

    has_shorts = "shorts" in features or budget == (0, 0)
    inside = random.dirichlet(np.full(assets, 3.0)) * np.mean(budget)
    if has_shorts:
        tilt = random.normal(size=assets) / assets
        inside += tilt - tilt.mean()
    held = inside if "frozen" in features else inside + random.normal(size=assets) * 0.02 / assets
    lower = np.full(assets, min(inside.min(), 0) - 0.2 * has_shorts)
    upper = np.full(assets, inside.max() + 0.01 if "caps" in features else np.inf)
    if "halted" in features:
        lower[-1] = upper[-1] = inside[-1]

    def near(expression, slack):
        return Limit(expression, expression.value(0, inside) + slack)

    sectors = [terms.linear(1.0 * (np.arange(assets) % 3 == k)[None]) for k in range(3)]
    floors = [terms.linear(-each.terms[0].coefficients) for each in sectors]
    reference = inside + random.normal(size=assets) * 0.3 / assets
    limits = {
        "groups": [near(each, 0.03) for each in sectors + floors],
        "redundant": [near(each, 0.0) for each in sectors + floors + sectors],
        "exposure": [near(terms.linear(random.normal(size=(1, assets))), 0.0)],
        "leverage": [near(terms.absolute_sum(ones), 0.05)],
        "turnover": [near(terms.traded(ones, held), 0.2)],
        "frozen": [near(terms.traded(ones, held), 0.0)],
        "clash": [near(sectors[0], -0.01), near(floors[0], 0.0)],
        "volatility": [near(terms.deviation(covariance).times(16), 0.002)],
        "tracking": [near(terms.deviation(covariance, reference).times(16), 0.002)],
    }
    sets = {
        "box": terms.absolute_sum(np.abs(mean)).times(0.2),
        "budget set": terms.largest_absolute(np.abs(mean)).times(0.5),
        "ellipsoid": terms.deviation(covariance).times(0.05),
    }
    worst_loss = sum((sets[name] for name in sets if name in features), terms.linear(-mean))
    costs = {
        "mean": worst_loss.times(random.choice([1, 10, 40])),
        "spread": terms.traded(random.uniform(0, 0.003, (1, assets)), held),
        "short fee": terms.shorts(random.uniform(0, 0.002, (1, assets))),
        "loan": terms.borrowing(np.array([0.005])),
        "impact": terms.impact(random.uniform(0, 0.03, (1, assets)), held),
        "ridge": terms.variance(np.eye(assets)[None]).times(0.005),
    }
    risk = terms.Shortfall(np.ones(1), (ScenarioSet(returns, chances),), alpha)
    if breaks is not None:
        risk = WorstWithBreaks(np.ones(1), returns, returns.min(axis=0), returns.max(axis=0), breaks)
    return Problem(
        1,
        tuple(map(str, range(assets))),
        sum((costs[name] for name in costs if name in features), terms.Expression((risk,))),
        lower,
        upper,
        tuple(limit for name in limits if name in features for limit in limits[name]),
        near(worst_loss, 1e-5) if "target" in features else None,
        BudgetRange(*map(float, budget)),
    )


def replace_simplex(monkeypatch, simplex):
    """Compiled code has its callees built in, so the loops around the simplex method run as Python."""
    settle, minimise = (getattr(each, "py_func", each) for each in (hinge_solve.settle, shortfall.minimise_shortfall))
    monkeypatch.setattr(hinge_solve, "descend", simplex)
    monkeypatch.setattr(hinge_program, "settle", settle)
    monkeypatch.setattr(shortfall, "settle", settle)
    monkeypatch.setattr(shortfall, "minimise_shortfall", minimise)


def faulty_simplex(fault, random):
    """Answers another problem than it was asked, so that one part of the certificate alone has to notice."""

    def solve(hinges, z, mesh):
        wrong, scenarios = (
            type(hinges)(*(np.copy(each) for each in hinges[:-1]), hinges.fixed),
            slice(hinges.fixed, None),
        )
        if fault == "costs":
            wrong.rows[0, :-1] += random.normal(size=len(z) - 1)
        elif fault == "thinner tail":
            wrong.high[scenarios] *= 10
        elif fault == "shares that miss 1":
            wrong.rows[0, -1] = 0.05
        elif fault == "tighter bounds":
            wrong.lower[:-1] += 0.09
            wrong.upper[:-1] -= 0.09
            np.clip(z, wrong.lower, wrong.upper, out=z)
        elif fault == "shifted losses":
            wrong.levels[scenarios] += random.normal(size=len(wrong.levels[scenarios]))
        elif fault == "no bends":
            wrong.bends[:, 0] = 0
        elif fault == "double impact":
            wrong.impact[:] *= 2
        elif fault == "tighter limits":
            wrong.levels[3 : wrong.bends.shape[1]] -= 0.02 * (wrong.high[3 : wrong.bends.shape[1]] == STEEP)
        return descend(wrong, z, mesh)

    return solve
