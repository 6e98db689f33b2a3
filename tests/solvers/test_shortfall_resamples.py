import numpy as np
import pandas as pd
import pytest

import robustsim as rs
from robustsim.metrics.tail import ScenarioSet
from robustsim.solvers import shortfall_resamples
from robustsim.solvers.shortfall import ShortfallSolver
from robustsim.solvers.solver import MAX_GAP
from tests.helpers import run, saved, synthetic_returns
from tests.oracles.shortfall import minimum_shortfall
from tests.solvers.hinge_problems import random_problem


@pytest.mark.parametrize(("tails", "per_asset"), [(4, 20), (1.5, 0), (0.5, 0)])
def test_no_answer_rests_on_the_size_of_the_core(monkeypatch, tails, per_asset):
    monkeypatch.setattr(shortfall_resamples, "_CORE_TAILS", tails)
    monkeypatch.setattr(shortfall_resamples, "_CORE_PER_ASSET", per_asset)
    problem, random = random_problem(0, 5, 400, set(), alpha=0.05), np.random.default_rng(0)
    returns = problem.objective.terms[0].laws[0].returns
    resamples = shortfall_resamples.Resamples(problem, ShortfallSolver().solve(problem)[0][0])
    for rows in random.integers(400, size=(8, 400)):
        resamples.draw(rows)
        (x,), (gap,) = resamples.solve()
        assert gap <= MAX_GAP
        assert resamples.tail(x, 0.05).cvar == pytest.approx(minimum_shortfall(returns[rows], 0.05)[1], rel=1e-9)
        for weights, alpha in ((x, 0.3), (random.normal(size=5), 0.02)):
            plain = ScenarioSet.equally_likely(returns[rows]).tail(weights, alpha)
            assert resamples.tail(weights, alpha)[:2] == pytest.approx(plain[:2], rel=1e-10)


@pytest.mark.parametrize("keys", ["", "model.tau=2 uncertainty=box study.alpha=0.2", "model.min_return=0.0012"])
def test_replicates_equal_those_stated_one_at_a_time(monkeypatch, keys):
    study = "study=bootstrap", "study.resample=scenarios", "study.replicates=12", "model=expected_shortfall"
    settings = *saved(synthetic_returns(500, 6)), *study, *keys.split()
    together = run(*settings)
    monkeypatch.setattr(rs.ExpectedShortfall, "rolls", False)
    apart = run(*settings)
    assert together.summary["solves_fast"].item() == apart.summary["solves_fast"].item() == 13
    for table in ("replicates", "replicate_weights"):
        tables = (each.table(each.summary.index[0], table) for each in (together, apart))
        pd.testing.assert_frame_equal(*tables, atol=1e-11, rtol=1e-9)
