from itertools import combinations

import numpy as np
import pytest

import robustsim as rs
from tests.helpers import synthetic_returns
from tests.models.solving import solve

RETURNS = synthetic_returns(100, 6, seed=5) + 0.01
WIDE = synthetic_returns(100, 16, seed=1)


@pytest.mark.parametrize(
    ("model", "keys", "best"),
    [
        (rs.MeanVariance(tau=0), {}, min),
        (rs.MeanVariance(tau=0.02), {"min_weight": -0.5, "max_weight": 0.6}, min),
        (rs.ExpectedShortfall(alpha=0.1), {"max_weight": 0.4}, min),
        (rs.MeanRisk(), {}, min),
        (rs.MaxSharpe(), {"max_weight": 0.35}, max),
        (rs.MaxDiversification(), {}, max),
    ],
)
def test_the_search_finds_the_best_of_all_subsets(model, keys, best):
    weights, outcome = solve(RETURNS, model, max_assets=3, **keys)
    every = [solve(RETURNS[list(names)], model, **keys)[1].metrics["objective"] for names in combinations(RETURNS, 3)]
    assert np.count_nonzero(weights) <= 3 < np.count_nonzero(solve(RETURNS, model, **keys)[0])
    assert outcome.metrics["objective"] == pytest.approx(best(every), rel=1e-8)
    assert (outcome.metrics["solves"], outcome.warnings) == (1, ())


def test_a_search_that_is_cut_short_reports_a_gap_that_holds():
    _, exact = solve(WIDE, rs.MeanVariance(tau=0), max_assets=3)
    weights, brief = solve(WIDE, rs.MeanVariance(tau=0), max_assets=3, search_nodes=4)
    found, optimum = brief.metrics["objective"], exact.metrics["objective"]
    assert exact.metrics["worst_gap"] <= 1e-9 < brief.metrics["worst_gap"]
    assert found * (1 - brief.metrics["worst_gap"]) <= optimum <= found * (1 + 1e-12)
    assert np.count_nonzero(weights) == 3
    assert "not proved" in brief.warnings[0]


def test_a_floor_takes_a_place_and_a_rule_keeps_its_largest_weights():
    weights, _ = solve(RETURNS, rs.MeanVariance(), max_assets=2, bounds={"F": (0.01, None)})
    assert weights[5] >= 0.01 and np.count_nonzero(weights) <= 2
    largest = np.argsort(solve(RETURNS, rs.InverseVolatility())[0])[-2:]
    assert set(np.flatnonzero(solve(RETURNS, rs.InverseVolatility(), max_assets=2)[0])) == set(largest)


def test_a_backtest_keeps_the_limit_while_it_trades():
    constraints = [rs.MaxAssets(limit=2), rs.TradingCost(rate=1e-6)]
    weights = rs.backtest(RETURNS, rs.MeanVariance(tau=0), constraints=constraints, window=90).weights
    assert (weights != 0).sum(axis=1).tolist() == [2] * 10


@pytest.mark.parametrize(
    ("model", "keys", "message"),
    [
        (rs.MeanVariance(), {"max_weight": 0.3}, "max_weight adds up to only 0.9"),
        (rs.MeanVariance(), {"min_weight": 0.01}, "6 assets must be held"),
        (rs.Tree(), {}, "cannot keep constraints.max_assets"),
        (rs.Bagged(), {}, "cannot keep constraints.max_assets"),
    ],
)
def test_refusals(model, keys, message):
    with pytest.raises(rs.InputError, match=message):
        solve(RETURNS, model, max_assets=3, **keys)


def test_the_l2_penalty_is_a_ridge_on_the_covariance():
    ridge = np.linalg.solve(RETURNS.cov().to_numpy() + 1e-4 * np.eye(6), np.ones(6))
    weights, _ = solve(RETURNS, rs.MeanVariance(tau=0), min_weight=-1, l2_penalty=1e-4)
    assert weights == pytest.approx(ridge / ridge.sum(), abs=1e-8)
    with pytest.raises(rs.InputError, match=r"no objective to add constraints\.l2_penalty"):
        solve(RETURNS, rs.EqualWeight(), l2_penalty=1)
