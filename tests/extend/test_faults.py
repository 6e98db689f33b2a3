"""What a user is told when their own code is wrong."""

from pathlib import Path

import cvxpy as cp
import numpy as np
import pytest

import robustsim as rs
from tests.helpers import run, synthetic_returns

RETURNS = synthetic_returns(40, 3)
BAD_DAY = RETURNS.index[33]


def objective(target):
    return {"model": rs.CustomObjective(target=target)}


def constraint(target, model=None):
    return {"model": model or rs.MeanVariance(), "constraints": [rs.CustomConstraint(target=target)]}


def estimator(target):
    return {"model": rs.MeanVariance(), "estimator": rs.CustomEstimator(target=target)}


def scenarios(target):
    return {"model": rs.ExpectedShortfall(), "scenarios": rs.CustomScenarios(target=target, count=50)}


def fail_on_the_bad_day(returns):
    if np.array_equal(np.asarray(returns)[-1], RETURNS.loc[BAD_DAY]):
        raise ValueError("not today")


def moments(returns):
    fail_on_the_bad_day(returns)
    return returns.mean(), returns.cov()


def draws(returns, count, rng):
    fail_on_the_bad_day(returns)
    return rng.choice(returns, count)


def risk(weights, returns):
    fail_on_the_bad_day(returns)
    return cp.sum_squares(returns @ weights)


def cap(weights, returns):
    fail_on_the_bad_day(returns)
    return weights <= 0.9


@pytest.mark.parametrize(
    ("parts", "culprit"),
    [
        (estimator(moments), "estimator.target=moments"),
        (scenarios(draws), "scenarios.target=draws"),
        (objective(risk), "model.target=risk"),
        (constraint(cap), "constraints.custom.target=cap"),
        (constraint(cap, rs.EqualWeight()), "constraints.custom.target=cap"),
        (estimator(moments) | objective(lambda weights, mean: -mean @ weights), "estimator.target=moments"),
    ],
)
def test_an_error_has_the_date_and_the_users_own_traceback(parts, culprit):
    with pytest.raises(rs.StrategyError) as caught:
        rs.backtest(RETURNS, **parts, window=30)
    message = str(caught.value)
    assert message.startswith(f"{BAD_DAY:%F}: {culprit} raised:") and message.endswith("ValueError: not today")
    assert "in fail_on_the_bad_day" in message and message.count('File "') == 2


@pytest.mark.parametrize(
    "parts",
    [
        objective(lambda weights: -cp.sum_squares(weights)),
        objective(lambda weights: weights[0] * weights[1]),
        objective(lambda weights: cp.quad_form(weights, cp.diag(weights))),
        objective(lambda weights: weights[0] ** weights[1]),
        objective(lambda weights: np.sqrt(weights)),
        objective(lambda weights: (cp.sum(weights), [cp.norm(weights) >= 0.7])),
        constraint(lambda weights: cp.norm(weights) >= 0.7),
        constraint(lambda weights: weights <= cp.Variable(3, boolean=True)),
        constraint(lambda weights: weights != 0),
        constraint(lambda weights, holdings: cp.norm(weights - holdings) == 0.1),
    ],
)
def test_a_term_that_is_not_convex_is_refused_before_work_starts(parts):
    with pytest.raises(rs.InputError, match=r"target=<lambda> is not convex"):
        rs.backtest(RETURNS, **parts, window=30)


def test_convexity_is_checked_on_given_moments_too():
    Path("bad.py").write_text("import cvxpy\ndef best(weights, scenarios): return cvxpy.min(-scenarios @ weights)")
    with pytest.raises(rs.InputError, match=r"bad\.py:best is not convex"):
        run("data=published", "study=optimize", "model=convex", "model.target=bad.py:best", "scenarios=normal")


@pytest.mark.parametrize(
    ("parts", "error", "message"),
    [
        (objective(None), rs.InputError, "model=convex needs model.target"),
        (estimator(None), rs.InputError, "estimator=custom needs estimator.target"),
        (scenarios(None), rs.InputError, "scenarios=custom needs scenarios.target"),
        (constraint(None), rs.InputError, "needs constraints.custom.target"),
        (estimator(3), rs.InputError, "must be a function"),
        (objective(lambda weights, sigma: 0), rs.InputError, "missing a required argument: 'sigma'"),
        (scenarios(lambda returns: 0), rs.InputError, "cannot be called with returns, count, rng"),
        (objective(lambda weights: weights), rs.StrategyError, "one cvxpy number"),
        (objective(lambda weights: weights @ np.full(3, np.nan)), rs.StrategyError, "holds a NaN"),
        (constraint(lambda weights: weights <= cp.Parameter()), rs.StrategyError, "parameter with no value"),
        (constraint(lambda weights: None), rs.StrategyError, "must give cvxpy constraints"),
        (constraint(lambda weights: weights <= 0.1), rs.InfeasibleError, "no portfolio meets"),
        (estimator(lambda returns: returns.cov()), rs.StrategyError, r"must return \(mean, covariance\)"),
        (estimator(lambda returns: (returns.mean(), -returns.cov())), rs.StrategyError, "not positive semidefinite"),
        (estimator(lambda returns: (returns.mean()[:2], returns.cov())), rs.StrategyError, "fails for C"),
        (scenarios(lambda returns, count, rng: returns), rs.StrategyError, r"shape \(50, 3\), not \(40, 3\)"),
        ({"model": rs.EqualWeight(), "metrics": {"x": lambda returns: returns}}, rs.StrategyError, "one number"),
        ({"model": rs.EqualWeight(), "metrics": {"volatility": np.std}}, rs.RobustsimError, "name"),
        (
            {"model": rs.EqualWeight(), "metrics": {"x": None}},
            rs.InputError,
            r'"my_file.py:my_function"}\.$',
        ),
    ],
)
def test_other_mistakes(parts, error, message):
    with pytest.raises(error, match=message):
        rs.optimize(RETURNS, **parts)


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ("estimator=clipped estimator.share=0.7", "estimator.share: 0.7 is refused"),
        ("estimator=clipped estimator.shar=0.1", "Did you mean 'estimator.share'"),
        ("estimator.share=0.1", "It belongs to estimator=clipped"),
        ("constraints.custom.effective.least=0", "constraints.custom.effective.least: 0 is refused"),
        ("constraints.custom.efective.least=2", "Did you mean 'effective'"),
        ("study.metrics.omega.level=0", "Unknown key 'study.metrics.omega.level'"),
        ("study.metrics.x=mine.py:absent", "cannot be imported"),
        ("model=convex model.target=null", "needs model.target"),
        ("model=convex model.target=mine.py:downside scenarios=normal", "has no parameter `scenarios`"),
        ("study=monte_carlo study.law=recent study.asset_means=equal", "those of scenarios=recent are not known"),
        ("plugins=[absent.py]", "plugins=absent.py cannot be imported"),
    ],
)
def test_settings_are_checked_like_a_built_ins(mine, data, overrides, message):
    with pytest.raises(rs.InputError, match=message):
        run(*data, "model=mean_variance", "plugins=[mine.py]", *overrides.split())


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("name = 'sample'", "estimator=sample is built in"),
        ("name = 'two words'", "needs a name"),
        ("name = 'odd'; prior: np.ndarray = np.zeros(3)", "Odd.prior cannot be stored"),
        ("name = 'odd'; prior: object = np.zeros(3)", "Odd.prior cannot be stored"),
        ("name = 'odd'; centre: Callable = np.median", "Odd.centre cannot be stored"),
    ],
)
def test_a_class_that_cannot_be_an_option(body, message):
    Path("odd.py").write_text(
        "from collections.abc import Callable\nimport numpy as np, robustsim as rs\n"
        f"@rs.register\nclass Odd(rs.BaseEstimator):\n    {body}\n    def estimate(self, returns): ..."
    )
    with pytest.raises(rs.InputError, match=message + r".*odd\.py, line"):
        run("plugins=[odd.py]")
