import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import robustsim as rs
from robustsim.metrics.tail import ScenarioSet
from robustsim.problems import terms
from robustsim.problems.problem import Limit, Problem
from robustsim.solvers import shortfall
from robustsim.solvers.breaks import BreaksSolver
from robustsim.solvers.conic import solve_conic
from robustsim.solvers.solver import MAX_GAP
from tests.helpers import run, saved, synthetic_returns
from tests.oracles.shortfall import minimum_shortfall
from tests.solvers.hinge_problems import (
    BUDGETS,
    FEATURES,
    MANDATE_FAULTS,
    faulty_simplex,
    random_problem,
    replace_simplex,
)


def problem_of(returns, probabilities, alpha, bounds=(0, np.inf), rows=(), levels=()):
    assets = returns.shape[1]
    risk = terms.Expression((terms.Shortfall(np.ones(1), (ScenarioSet(returns, probabilities),), alpha),))
    limits = tuple(Limit(terms.linear(row[None]), level) for row, level in zip(rows, levels, strict=True))
    return Problem(
        1, tuple(map(str, range(assets))), risk, np.full(assets, float(bounds[0])), np.full(assets, bounds[1]), limits
    )


@settings(max_examples=200)
@given(
    st.integers(0, 10**6),
    st.integers(1, 14),
    st.integers(2, 300),
    st.sampled_from([0.003, 0.05, 0.25, 0.5, 0.9]),
    st.sampled_from([(0, np.inf), (0, 2), (0.5, 1.5), (-2, 3)]),
    st.sets(st.sampled_from(["ties", "duplicates", "twins", "cash", "target", "group"])),
)
def test_fast_path_equals_the_full_program_across_warm_resamples(seed, assets, count, alpha, bounds, quirks):
    random = np.random.default_rng(seed)
    returns = synthetic_returns(count, assets, seed).to_numpy(copy=True)
    returns = returns.round(2) if "ties" in quirks else returns
    returns = returns[random.integers(count // 2, size=count)] if "duplicates" in quirks else returns
    returns[:, 0] = returns[:, -1] if "twins" in quirks else 0 if "cash" in quirks else returns[:, 0]
    bounds = np.divide(bounds, assets)
    limits = {"target": -returns.mean(axis=0), "group": (np.arange(assets) % 2).astype(float)}
    rows = [row for name, row in limits.items() if name in quirks]
    levels = [row.mean() for row in rows]

    solver = shortfall.ShortfallSolver()
    for probabilities in (np.full(count, 1 / count), *random.multinomial(count, np.full(count, 1 / count), 2) / count):
        problem = problem_of(returns, probabilities, alpha, bounds, rows, levels)
        (x,), (gap,) = solver.solve(problem)
        assert gap <= MAX_GAP and problem.allows(0, x, 1e-12)
        _, value = minimum_shortfall(returns, alpha, probabilities, bounds, rows, levels)
        assert problem.objective.value(0, x) == pytest.approx(value, rel=1e-8, abs=1e-11)


def test_an_unfinished_simplex_gets_no_certificate(monkeypatch):
    def stalled(hinges, z, mesh):
        z[:-1] = 0.2
        return np.where(hinges.rows @ z > hinges.levels + 1e-12, hinges.high, hinges.low)

    replace_simplex(monkeypatch, stalled)
    returns = synthetic_returns(200)
    portfolio = rs.optimize(returns, rs.ExpectedShortfall())
    assert (portfolio.metrics["solves_retried"], portfolio.metrics["solves_general"]) == (1, 1)
    assert portfolio.metrics["objective"] == pytest.approx(minimum_shortfall(returns.to_numpy(), 0.05)[1], rel=1e-7)


@pytest.mark.parametrize(
    ("keys", "path"),
    [
        ("uncertainty=box uncertainty.radius=0.2 model.min_return=0.0012", "fast"),
        ("uncertainty=budget uncertainty.radius=0.2 model.min_return=0.0011", "fast"),
        ("uncertainty=box model.tau=20", "fast"),
        ("constraints.trade_cost=0.002 study.holdings={A:1}", "fast"),
        ("uncertainty=ellipsoid uncertainty.radius=0.01 model.min_return=0.0012", "fast"),
        ("uncertainty=polytope uncertainty.radius=0.2 model.min_return=0.0012", "general"),
        ("constraints.max_turnover=0.2 study.holdings={A:1}", "fast"),
        ("constraints=long_short constraints.max_leverage=1.02 model.tau=200", "fast"),
    ],
)
def test_sets_and_constraints_give_the_general_paths_optimum(keys, path):
    data = saved(synthetic_returns(1200, 6))
    summary = run(*data, "study=optimize", "model=expected_shortfall", "solver=auto,conic", *keys.split()).summary
    assert summary[f"solves_{path}"].iloc[0] == 1
    assert summary["objective"].iloc[0] == pytest.approx(summary["objective"].iloc[1], rel=1e-7)
    if "min_return" in keys:
        assert summary["worst_mean_return"].iloc[0] == pytest.approx(float(keys.rpartition("=")[2]), rel=1e-6)


def random_mandate(seed):
    """One in five is of protection."""
    random = np.random.default_rng(seed)
    features = {name for name in FEATURES if random.random() < (0.04 if name in ("clash", "frozen") else 0.25)}
    assets, breaks = int(random.integers(1, 25)), None if seed % 5 else int(random.integers(3))
    budget, count = BUDGETS[random.integers(len(BUDGETS))], int(random.integers(5, 300 if breaks is None else 40))
    problem = random_problem(seed, assets, count, features, budget, random.choice([0.01, 0.05, 0.3]), breaks)
    return problem, (shortfall.ShortfallSolver if breaks is None else BreaksSolver)(), features


@pytest.mark.parametrize("seeds", [range(60), pytest.param(range(60, 400), marks=pytest.mark.long)], ids=str)
def test_random_mandates_give_the_general_paths_optimum(seeds):
    uncertified = 0
    for seed in seeds:
        problem, solver, features = random_mandate(seed)
        (x,), (gap,) = solver.solve(problem)
        if "clash" in features:
            assert gap == np.inf
        elif gap > MAX_GAP:
            uncertified += 1
        else:
            assert problem.allows(0, x, 1e-10), seed
            assert not problem.target or problem.target.expression.value(0, x) <= problem.target.bound + 1e-12, seed
            general = problem.objective.value(0, solve_conic(problem, 0))
            assert problem.objective.value(0, x) == pytest.approx(general, abs=2e-9), seed
    assert uncertified <= len(seeds) / 50


@pytest.mark.parametrize("fault", ["costs", "thinner tail", *MANDATE_FAULTS])
def test_the_gap_covers_the_error_of_a_faulty_simplex_under_a_mandate(monkeypatch, fault):
    features, errors = {"shorts", "leverage", "turnover", "spread", "impact", "short fee", "loan"}, []
    for seed in range(4):
        problem = random_problem(seed, 5, 60, features | ({"volatility"} if seed == 3 else set()), (0.5, 1.4), 0.2)
        optimum = problem.objective.value(0, solve_conic(problem, 0))
        replace_simplex(monkeypatch, faulty_simplex(fault, np.random.default_rng(seed)))
        (x,), (gap,) = shortfall.ShortfallSolver().solve(problem)
        largest = np.abs(problem.objective.terms[0].laws[0].returns).max() * np.abs(x).sum()
        assert problem.objective.value(0, x) - optimum <= gap * largest + 1e-10
        errors += [problem.objective.value(0, x) - optimum] if gap < np.inf else []
    assert max(errors) > 1e-7


def test_a_wide_problem_equals_the_full_program():
    returns = synthetic_returns(400, 150).to_numpy()
    (x,), (gap,) = shortfall.ShortfallSolver().solve(problem_of(returns, np.full(400, 1 / 400), 0.1))
    assert gap <= MAX_GAP
    np.testing.assert_allclose(x, minimum_shortfall(returns, 0.1)[0], atol=1e-8)


def test_marginal_shortfall_does_not_depend_on_how_rounding_breaks_ties():
    returns = synthetic_returns(40, 12).to_numpy()
    law, x = ScenarioSet.equally_likely(returns), minimum_shortfall(returns, 0.05)[0]
    tied = np.isclose(returns @ x, (returns @ x).min(), atol=1e-12, rtol=0)
    assert tied.sum() > 4
    for nudge in np.random.default_rng(0).normal(size=(5, 12)) * 1e-9:
        np.testing.assert_allclose(law.marginal_cvar(x + nudge, 0.05), -returns[tied].mean(axis=0), atol=1e-12)
