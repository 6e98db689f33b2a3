import cvxpy as cp
import numpy as np
import pandas as pd
import pytest

import robustsim as rs
from tests.helpers import only, run, saved, synthetic_returns

pytestmark = pytest.mark.filterwarnings("ignore:Where the weights")
RETURNS = synthetic_returns(200, 5, seed=1)
HELD = np.array([0.5, 0.3, 0.2, 0, 0])
CASES = {
    "bounds": ([rs.Bounds(min_weight=0.1, max_weight=0.25)], lambda x: [x >= 0.1, x <= 0.25]),
    "own bounds": (
        [rs.Bounds(assets=["A"], min_weight=0.5, max_weight=0.6), rs.Bounds(max_weight=0.2)],
        lambda x: [x >= 0, x[0] >= 0.5, x[0] <= 0.6, x[1:] <= 0.2],
    ),
    "groups": (
        [rs.Group(assets=["A", "B"], min_weight=0.7), rs.Group(assets=["B", "C"], max_weight=0.1)],
        lambda x: [x >= 0, x[0] + x[1] >= 0.7, x[1] + x[2] <= 0.1],
    ),
    "leverage": ([rs.Bounds(min_weight=-1), rs.Leverage(limit=1.3)], lambda x: [x >= -1, cp.norm1(x) <= 1.3]),
    "turnover": ([rs.Turnover(limit=0.1)], lambda x: [x >= 0, cp.norm1(x - HELD) / 2 <= 0.1]),
}


def optimum(model, constraints):
    needs = any(each.needs_holdings for each in constraints)
    return rs.optimize(
        RETURNS, model, constraints=constraints, holdings=dict(zip("ABCDE", HELD, strict=True)) if needs else None
    )


def plain_optimum(objective, limits):
    x = cp.Variable(5)
    cp.Problem(cp.Minimize(1e4 * objective(x)), [cp.sum(x) == 1, *limits(x)]).solve(solver=cp.CLARABEL)
    return x.value


def mean_variance(x):
    return cp.quad_form(x, RETURNS.cov().to_numpy()) - 0.5 * RETURNS.mean().to_numpy() @ x


@pytest.mark.parametrize("case", CASES)
def test_constraints_equal_a_plain_program(case):
    constraints, limits = CASES[case]
    np.testing.assert_allclose(
        optimum(rs.MeanVariance(), constraints).weights, plain_optimum(mean_variance, limits), atol=1e-5
    )


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize(
    "model",
    [
        rs.EqualWeight(),
        rs.WorstCaseVaR(),
        rs.NormalCVaR(tau=50),
        rs.MixtureCVaR(),
        rs.ExpectedShortfall(),
        rs.Protection(),
        rs.Tree(branching=[4, 3]),
        rs.Custom(target=lambda _: [0, 0, 1, 0, 0]),
    ],
    ids=lambda model: model.name,
)
def test_every_model_keeps_every_constraint(model, case):
    constraints, limits = CASES[case]
    x = cp.Variable(5, value=optimum(model, constraints).weights.to_numpy())
    assert x.value.sum() == pytest.approx(1, abs=1e-8)
    assert max(np.max(limit.violation()) for limit in limits(x)) < 1e-8


def test_cost_in_the_objective():
    portfolio = optimum(rs.MeanVariance(), [rs.TradingCost(rate=2e-4)])
    expected = plain_optimum(lambda x: mean_variance(x) + 2e-4 * cp.norm1(x - HELD), lambda x: [x >= 0])
    np.testing.assert_allclose(portfolio.weights, expected, atol=1e-5)
    assert portfolio.metrics["solves_fast"] == 1
    np.testing.assert_allclose(optimum(rs.MeanVariance(), [rs.TradingCost(rate=1)]).weights, HELD, atol=1e-8)


def test_a_rule_takes_the_nearest_allowed_weights_and_says_so():
    with pytest.warns(rs.RobustsimWarning, match="nearest allowed"):
        weights = optimum(rs.EqualWeight(), [rs.Bounds(assets=["A"], max_weight=0.04)]).weights
    np.testing.assert_allclose(weights, [0.04, 0.24, 0.24, 0.24, 0.24])


def test_turnover_limit_spares_the_first_purchase_and_binds_after():
    result = rs.backtest(RETURNS, rs.MeanVariance(), constraints=[rs.Turnover(limit=0.05)], window=40, rebalance=10)
    free = rs.backtest(RETURNS, rs.MeanVariance(), window=40, rebalance=10)
    pd.testing.assert_series_equal(result.weights.iloc[0], free.weights.iloc[0])
    for start, end in zip(result.weights.index[:-1], result.weights.index[1:], strict=True):
        drifted = result.weights.loc[start] * (1 + RETURNS.loc[start:end].iloc[1:]).prod()
        assert abs(result.weights.loc[end] - drifted / drifted.sum()).sum() / 2 <= 0.05 + 1e-8
    assert 0.04 < result.metrics["turnover"] < 0.05 + 1e-8 < free.metrics["turnover"]


def test_config_keys_build_the_same_constraints():
    keys = (
        "constraints=long_short",
        "constraints.bounds.A=[0.1,0.2]",
        "constraints.groups={g:{assets:[B,C],max_weight:0.3}}",
    )
    weights = only(run(*saved(RETURNS), "study=optimize", *keys), "portfolio")["weight"]
    limits = lambda x: [x >= -1, cp.norm1(x) <= 1.6, x[0] >= 0.1, x[0] <= 0.2, x[1] + x[2] <= 0.3]  # noqa: E731
    np.testing.assert_allclose(weights, plain_optimum(mean_variance, limits), atol=1e-5)


@pytest.mark.parametrize(
    ("assets", "constraints", "message"),
    [
        (73, [rs.Bounds(min_weight=0.15)], "adds up to 10.95 over 73 assets"),
        (5, [rs.Bounds(max_weight=0.1)], "adds up to 0.5"),
        (5, [rs.Group(assets=["A"], min_weight=0.6), rs.Group(assets=["B"], min_weight=0.6)], "no portfolio"),
        (5, [rs.Group(assets=["AA"], max_weight=0.6)], "Did you mean 'A'"),
        (5, [rs.Turnover(limit=0.1)], "holdings, the weights you hold now"),
    ],
)
def test_impossible_constraints_are_refused(assets, constraints, message):
    with pytest.raises(rs.InputError, match=message):
        rs.optimize(synthetic_returns(100, assets), rs.MeanVariance(), constraints=constraints)
