"""A user's version of something built in gives the built-in's numbers."""

import cvxpy as cp
import numpy as np
import pytest

import robustsim as rs
from robustsim.studies.bootstrap import Bootstrap
from robustsim.trading.strategy import Strategy
from tests.helpers import load, synthetic_returns

pytestmark = pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")
RETURNS = synthetic_returns(90, 4)
TIMING = {"window": 60, "rebalance": 10}


def variance(weights, covariance, scale=1.0):
    return scale * cp.quad_form(weights, covariance)


def shortfall(weights, scenarios, scale=1.0):
    level, excess = cp.Variable(), cp.Variable(len(scenarios), nonneg=True)
    return cp.Minimize(scale * (level + cp.mean(excess) / 0.1)), [excess >= -scenarios @ weights - level]


def sample(returns):
    return returns.mean().iloc[::-1], returns.cov().iloc[::-1, ::-1]  # labels decide, not the order


def resampled(returns, count, rng):
    return returns.to_numpy()[rng.integers(len(returns), size=count)]


def assert_same_weights(own, built_in, tolerance=1e-5):
    for function, timing in ((rs.optimize, {}), (rs.backtest, TIMING)):
        np.testing.assert_allclose(
            function(RETURNS, **own, **timing).weights, function(RETURNS, **built_in, **timing).weights, atol=tolerance
        )


@pytest.mark.parametrize("settings", [{"tau": 0.0}, {"tau": 0.05}, {"tau": 0.0, "min_return": -0.0005}])
def test_variance(settings):
    robust = {"uncertainty": rs.Ellipsoid(radius=0.05)}
    own, built_in = rs.CustomObjective(target=variance, **settings), rs.MeanVariance(**settings)
    assert_same_weights({"model": own, **robust}, {"model": built_in, **robust})


@pytest.mark.parametrize(
    "scenarios",
    [
        rs.Historical(),
        rs.BlockBootstrap(count=100, horizon=3),
        rs.WorstOf(laws=[rs.Normal(count=100), rs.CustomScenarios(target=resampled, count=80)]),
    ],
    ids=lambda each: each.name,
)
def test_shortfall_with_its_own_variables(scenarios):
    own, built_in = rs.CustomObjective(target=shortfall, tau=0.5), rs.ExpectedShortfall(alpha=0.1, tau=0.5)
    assert_same_weights({"model": own, "scenarios": scenarios}, {"model": built_in, "scenarios": scenarios})


@pytest.mark.parametrize("scale", [1e-10, 1e8])
@pytest.mark.parametrize(
    ("target", "built_in"), [(variance, rs.MeanVariance(tau=0)), (shortfall, rs.ExpectedShortfall(alpha=0.1))]
)
def test_the_size_of_an_objective_does_not_matter(target, built_in, scale):
    own = rs.optimize(RETURNS, rs.CustomObjective(target=target, params={"scale": scale}))
    expected = rs.optimize(RETURNS, built_in)
    np.testing.assert_allclose(own.weights, expected.weights, atol=1e-5)
    assert own.metrics["objective"] == pytest.approx(scale * expected.metrics["objective"], rel=1e-5, abs=0)


@pytest.mark.parametrize("centre", [[0.25] * 4, [0.1, 0.2, 0.3, 0.4]])
def test_an_objective_that_is_zero_at_its_optimum(centre):
    model = rs.CustomObjective(target=lambda weights, covariance: cp.quad_form(weights - centre, covariance))
    np.testing.assert_allclose(rs.optimize(RETURNS, model).weights, centre, atol=1e-5)


def test_an_objective_of_zero_leaves_the_mean():
    model = rs.CustomObjective(target=lambda weights: cp.Constant(0), tau=1)
    assert rs.optimize(RETURNS, model).weights[RETURNS.mean().idxmax()] == pytest.approx(1, abs=1e-7)


@pytest.mark.parametrize("model", [rs.MeanVariance(tau=1), rs.ExpectedShortfall(), rs.Protection()], ids=str)
def test_a_cap(model):
    cap = rs.CustomConstraint(target=lambda weights: weights <= 0.3)
    assert_same_weights(
        {"model": model, "constraints": [cap]}, {"model": model, "constraints": [rs.Bounds(max_weight=0.3)]}
    )


def test_turnover_with_its_own_variables():
    def slow(weights, holdings):
        traded = cp.Variable(len(holdings))
        return [cp.abs(weights - holdings) <= traded, cp.sum(traded) <= 0.02]

    own, built_in = (
        rs.backtest(RETURNS, rs.MeanVariance(tau=0.1), constraints=[each], **TIMING)
        for each in (rs.CustomConstraint(target=slow), rs.Turnover(limit=0.01))
    )
    assert built_in.metrics["turnover"] == pytest.approx(0.01)
    np.testing.assert_allclose(own.weights, built_in.weights, atol=1e-5)


def test_the_sample_estimator():
    common = {"model": rs.MeanVariance(tau=0.05), "uncertainty": rs.Box(radius=0.5)}
    assert_same_weights({**common, "estimator": rs.CustomEstimator(target=sample)}, common, 1e-8)


def test_the_bootstrap_of_rows():
    own, built_in = rs.CustomScenarios(target=resampled, count=200), rs.IidBootstrap(count=200)
    model = {"model": rs.ExpectedShortfall()}
    assert_same_weights({**model, "scenarios": own}, {**model, "scenarios": built_in}, 0)


@pytest.mark.parametrize("share", [0.9, 0.995])
def test_a_rule_keeps_a_cap_on_the_variance_that_its_estimator_finds(share):
    """The smaller breach is under 1e-6 in units of daily variance, and still counts."""
    doubled = rs.CustomEstimator(target=lambda returns: (returns.mean(), 2 * returns.cov()))
    most = share * 2 * RETURNS.mean(axis=1).var()
    cap = rs.CustomConstraint(target=lambda weights, covariance: cp.quad_form(weights, covariance) <= most)
    weights = rs.optimize(RETURNS, rs.EqualWeight(), estimator=doubled, constraints=[cap]).weights
    assert 2 * (RETURNS @ weights).var() == pytest.approx(most, rel=1e-4)


def test_a_metric_and_its_error_in_a_backtest():
    metrics = {"own": lambda returns: returns.mean() / returns.std() * 252**0.5}
    found = rs.backtest(
        synthetic_returns(600), rs.EqualWeight(), window=10, periods_per_year=252, metrics=metrics
    ).metrics
    assert found["own"] == pytest.approx(found["sharpe"], rel=1e-12)
    assert found["own_se"] == pytest.approx(found["sharpe_se"], rel=0.15)  # each has its own few hundred resamples


@pytest.mark.parametrize("resample", ["history", "scenarios", "draws"])
def test_a_metric_and_its_error_in_a_bootstrap(resample):
    RETURNS.to_csv("r.csv")
    metrics = {"own": lambda returns: -returns.loc["2015"].nsmallest(len(RETURNS) // 5).mean()}
    study = Bootstrap(replicates=30, resample=resample, metrics=metrics)
    found = study.run(load("r.csv"), Strategy(rs.ExpectedShortfall(alpha=0.2))).metrics
    assert [found["own"], found["own_se"]] == pytest.approx([found["cvar"], found["cvar_se"]], rel=1e-9)
