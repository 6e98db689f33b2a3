"""A setting draws the warning exactly where leaving it out gives the same weights."""

import warnings

import numpy as np
import pytest

import robustsim as rs
from tests.helpers import run, synthetic_returns

RETURNS = synthetic_returns(60, 4)
SHORTS = rs.Bounds(min_weight=-1)
MEANS = rs.ExpectedShortfall(tau=20)
HALF_INVESTED = rs.NetExposure(budget=0.5)
HALF_INVESTED_CVAR = {"model": rs.NormalCVaR(), "constraints": [HALF_INVESTED]}
CASES = [
    # The key that the warning names (None if there is none), the setting, and the rest of the strategy
    ("estimator=ledoit_wolf", {"estimator": rs.LedoitWolf()}, {"model": rs.Protection()}),
    ("estimator=factor", {"estimator": rs.Factor(factors=1)}, {"model": MEANS}),
    ("estimator=bayes_stein", {"estimator": rs.BayesStein()}, {"model": rs.MeanVariance(tau=0)}),
    ("estimator=exponential", {"estimator": rs.Exponential()}, {"model": rs.ExpectedShortfall()}),
    ("uncertainty=ellipsoid", {"uncertainty": rs.Ellipsoid()}, {"model": rs.MeanVariance(tau=0)}),
    ("uncertainty=covariance", {"uncertainty": rs.CovarianceInterval()}, {"model": rs.MeanVariance(tau=0)}),
    ("uncertainty=budget", {"uncertainty": rs.Budget()}, {"model": rs.ExpectedShortfall()}),
    ("uncertainty.width", {"uncertainty": rs.Box(width="one")}, {"model": rs.MeanVariance(tau=0.05)}),
    (
        "constraints.groups",
        {"constraints": [HALF_INVESTED, rs.Group(assets=["A"], max_weight=0.9)]},
        HALF_INVESTED_CVAR,
    ),
    (
        "constraints.bounds",
        {"constraints": [HALF_INVESTED, rs.Bounds(assets=["A"], max_weight=0.9)]},
        HALF_INVESTED_CVAR,
    ),
    ("constraints.max_leverage", {"constraints": [rs.Leverage(limit=1.6)]}, {"model": rs.NormalCVaR()}),
    ("model.aversion", {"model": rs.Tree(branching=[4], aversion=9)}, {"model": rs.Tree(branching=[4])}),
    (None, {"estimator": rs.LedoitWolf()}, {"model": rs.MeanVariance(tau=0)}),
    (None, {"estimator": rs.BayesStein()}, {"model": rs.Protection(aversion=0.03)}),
    (None, {"estimator": rs.LedoitWolf()}, {"model": MEANS, "uncertainty": rs.Ellipsoid(radius=0.5)}),
    (None, {"estimator": rs.LedoitWolf()}, {"model": rs.ExpectedShortfall(), "scenarios": rs.Normal(count=500)}),
    (None, {"uncertainty": rs.Ellipsoid()}, {"model": rs.MeanVariance(tau=0.05)}),
    (None, {"uncertainty": rs.Box(width="one")}, {"model": rs.MeanVariance(), "constraints": [SHORTS]}),
    (
        None,
        {"constraints": [SHORTS, rs.Bounds(max_weight=1.1)]},
        {"model": rs.MeanVariance(tau=9), "constraints": [SHORTS]},
    ),
]


@pytest.mark.parametrize(("key", "setting", "rest"), CASES)
def test_the_warning_is_true(key, setting, rest):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        weights = rs.optimize(RETURNS, **{**rest, **setting}).weights
        idle = [str(each.message) for each in caught if "changes nothing" in str(each.message)]
        without = rs.optimize(RETURNS, **rest).weights
    assert [key in message for message in idle] == ([True] if key else [])
    assert np.allclose(weights, without, atol=1e-6) == bool(key)


def test_a_sweep_warns_of_the_runs_concerned_and_a_frontier_varies_tau():
    summary = run("study=backtest", "study.rebalance=120", "model.tau=0,1", "uncertainty=box").summary
    assert summary["warnings"].fillna("").str.contains("uncertainty=box changes nothing").tolist() == [True, False]
    frontier = run("study=frontier", "study.samples=2", "model=expected_shortfall", "uncertainty=box").summary
    assert "changes nothing" not in str(frontier["warnings"].item())


def test_a_rule_can_share_a_sweep_that_is_averse_to_costs():
    keys = "model=equal_weight", "study.cost=0.01", "study.rebalance=60", "constraints.cost_aversion=0,5"
    results = run(*keys, "constraints.bounds={Utils:[0,0.02]}")
    plain, averse = (results.table(name, "weights") for name in results.summary.index)
    np.testing.assert_allclose(averse, plain, atol=1e-7)
    assert "cost_aversion changes nothing" in results.summary["warnings"].iloc[1]
