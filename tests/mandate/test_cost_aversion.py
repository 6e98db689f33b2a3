"""What the optimiser sees of the ledger's costs."""

import cvxpy as cp
import numpy as np
import pytest

import robustsim as rs
from tests.helpers import only, run, saved, synthetic_returns

RETURNS = synthetic_returns(120, 5, seed=3)
MEAN, COVARIANCE = RETURNS.mean().to_numpy(), RETURNS.cov().to_numpy()
HELD = {"A": 0.4, "B": 0.3, "C": 0.3}
SPREADS = dict(zip("ABCDE", (0.001, 0.003, 0.002, 0.001, 0.004), strict=True))


def test_the_objective_holds_every_charge_per_row_weighed_like_the_mean():
    limits = [rs.NetExposure(budget=(0, 3)), rs.Bounds(min_weight=-1), rs.CostAversion(multiple=2)]
    keys = {"holdings": HELD, "cost": SPREADS, "short_fee": 0.01, "loan_spread": 0.02, "rebalance": "monthly"}
    portfolio = rs.optimize(RETURNS - 5e-4, rs.MeanVariance(tau=0.4), constraints=limits, kind="returns", **keys)

    x, held = cp.Variable(5), np.array([0.4, 0.3, 0.3, 0, 0])
    trading = np.array([*SPREADS.values()]) @ cp.abs(x - held)
    holding = (1.01 ** (1 / 252) - 1) * cp.sum(cp.neg(x)) + (1.02 ** (1 / 252) - 1) * cp.pos(cp.sum(x) - 1)
    objective = cp.quad_form(x, COVARIANCE) - 0.4 * ((MEAN - 5e-4) @ x - 2 * (trading / 21 + holding))
    cp.Problem(cp.Minimize(1e4 * objective), [x >= -1, cp.sum(x) >= 0, cp.sum(x) <= 3]).solve(cp.CLARABEL)
    assert x.value.min() < -0.01 and x.value.sum() > 1.01
    np.testing.assert_allclose(portfolio.weights, x.value, atol=1e-5)
    assert portfolio.metrics["cost_of_orders"] == pytest.approx(trading.value, rel=1e-4)
    assert portfolio.metrics["cost_of_holding"] == pytest.approx(holding.value, rel=1e-4)


@pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")
@pytest.mark.parametrize(
    "model",
    [
        rs.MeanVariance(tau=0.3),
        rs.WorstCaseVaR(),
        rs.NormalCVaR(tau=3),
        rs.MixtureCVaR(tau=3),
        rs.ExpectedShortfall(tau=3),
        rs.Protection(aversion=2),
        rs.Protection(aversion=np.inf),
    ],
    ids=repr,
)
def test_a_cost_that_cannot_be_avoided_counts_as_that_much_less_return(model):
    """A long-only purchase from cash pays the spread on all its capital, whatever it buys."""
    keys = {"constraints": [rs.CostAversion()], "holdings": {}, "cost": 0.002, "rebalance": 4}
    charged = rs.optimize(RETURNS, model, kind="returns", **keys)
    lowered = rs.optimize(RETURNS - 0.002 / 4, model, kind="returns")
    assert charged.metrics["objective"] == pytest.approx(lowered.metrics["objective"], abs=1e-7)


def test_the_same_aversion_trades_alike_on_daily_and_monthly_rows():
    daily = 100 * (1 + synthetic_returns(252 * 12, 5, seed=1)).cumprod()
    monthly = daily.groupby(daily.index.to_period("M")).tail(1)

    def turnover(prices, window, multiple):
        keys = {"constraints": [rs.CostAversion(multiple=multiple)], "cost": 0.004, "rebalance": "monthly"}
        return rs.backtest(prices, rs.MeanVariance(tau=0.1), window=window, **keys).metrics["turnover"]

    by_day, by_month = turnover(daily, 1305, 1), turnover(monthly, 60, 1)
    assert by_day == pytest.approx(by_month, rel=0.4) and by_month < turnover(monthly, 60, 0) / 2


@pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")
def test_a_compiled_backtest_with_cash_and_costs_decides_as_the_general_path():
    rates = RETURNS["A"] * 0 + np.linspace(0, 0.2, 120)
    rates.to_frame("rate").to_csv("rates.csv")
    keys = (
        *saved(RETURNS),
        "data.kind=returns",
        "data.risk_free=rates.csv",
        "data.risk_free_unit=yearly",
        "model=mean_variance",
    )
    limits = "budget=[0.2,1.2]", "max_volatility=0.12", "cost_aversion=1", "max_turnover=0.2", "on_conflict=relax"
    keys += tuple(f"constraints.{limit}" for limit in limits)
    keys += "study.window=60", "study.rebalance=10", "study.cost=0.001", "study.loan_spread=0.02"
    fast, general = (run(*keys, f"solver={solver}") for solver in ("auto", "conic"))
    assert fast.summary["solves_fast"].item() == 6
    np.testing.assert_allclose(only(fast, "weights"), only(general, "weights"), atol=1e-5)


@pytest.mark.parametrize(
    ("tau", "cost", "message"), [(0, 0.001, "gives the mean no weight"), (1, 0, "nothing is charged")]
)
def test_an_aversion_that_changes_nothing_is_said(tau, cost, message):
    with pytest.warns(rs.RobustsimWarning, match=message):
        rs.optimize(RETURNS, rs.MeanVariance(tau=tau), constraints=[rs.CostAversion()], holdings=HELD, cost=cost)


def test_a_tree_refuses_it_and_a_rule_says_that_it_has_no_effect():
    keys = {"constraints": [rs.CostAversion()], "holdings": HELD, "cost": 0.001}
    with pytest.raises(rs.InputError, match=r"constraints\.cost_aversion"):
        rs.optimize(RETURNS, rs.Tree(), **keys)
    with pytest.warns(rs.RobustsimWarning, match=r"constraints\.cost_aversion"):
        rs.optimize(RETURNS, rs.EqualWeight(), **keys)
