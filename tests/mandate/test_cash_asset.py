"""A budget other than 1 is equivalent to a fully invested portfolio with a constant asset, on both solver paths."""

import numpy as np
import pandas as pd
import pytest

import robustsim as rs
from robustsim.data.reader.options import Limits
from robustsim.data.sources import File
from tests.helpers import synthetic_returns

MONTHLY_RATE = 0.002
RETURNS = synthetic_returns(96, 4, seed=3, freq="ME") + 0.004
parametrize_solver = pytest.mark.parametrize("solver", ["auto", "conic"])


def optimize(returns, annual_rate, model, solver, *constraints):
    returns.to_csv("returns.csv")
    data = File(path="returns.csv", kind="returns", unit="fraction", risk_free=annual_rate).load(Limits())
    outcome = rs.Optimize().run(data, rs.Strategy(model, constraints=constraints, solver=solver))
    return outcome.tables["portfolio"]["weight"], outcome.metrics


@parametrize_solver
def test_kelly_matches_the_closed_form_of_a_binary_bet(solver):
    up, down, rate = 0.3, -0.1, 0.05
    returns = pd.DataFrame({"A": [up, down] * 10}, pd.date_range("2000-12-31", periods=20, freq="YE"))
    weights, _ = optimize(returns, rate, rs.Kelly(), solver, rs.NetExposure(budget=(0, 10)))
    assert weights["A"] == pytest.approx((1 + rate) / 2 * (1 / (rate - down) - 1 / (up - rate)), abs=1e-5)


RISK_MODELS = [
    rs.MeanRisk(risk="semivariance", threshold="zero", tau=0.01),
    rs.MeanRisk(risk="semivariance", tau=0.01),
    rs.MeanRisk(risk="cdar", alpha=0.2, tau=2),
    rs.MeanRisk(risk="max_drawdown", tau=3),
    rs.MeanRisk(risk="evar", alpha=0.3, tau=1),
    rs.MeanRisk(risk="mad", tau=1),
    rs.ExpectedShortfall(tau=1),
    rs.Kelly(),
]
RATIO_MODELS = [
    *(rs.MaxSharpe(risk=risk, alpha=0.2) for risk in ("volatility", "cvar", "evar", "cdar", "max_drawdown")),
    rs.MaxSharpe(risk="semivariance", threshold="zero"),
]


@parametrize_solver
@pytest.mark.parametrize(
    ("model", "budget"),
    [*((model, (0.2, 1.5)) for model in RISK_MODELS), *((model, (0.7, 0.7)) for model in RATIO_MODELS)],
    ids=repr,
)
def test_cash_is_equivalent_to_a_constant_asset(model, budget, solver):
    annual_rate = (1 + MONTHLY_RATE) ** 12 - 1
    weights, metrics = optimize(RETURNS, annual_rate, model, solver, rs.NetExposure(budget=budget))
    cash_bounds = rs.Bounds(assets=["X"], min_weight=1 - budget[1], max_weight=1 - budget[0])
    expected, expected_metrics = optimize(RETURNS.assign(X=MONTHLY_RATE), annual_rate, model, "conic", cash_bounds)
    np.testing.assert_allclose(weights, expected[weights.index], atol=2e-4)
    assert metrics["solves_fast"] == (solver == "auto")
    for name in {"risk", "mean_return"} & metrics.keys():
        assert metrics[name] == pytest.approx(expected_metrics[name], rel=1e-3, abs=1e-9)


def test_risk_parity_scales_its_fully_invested_weights():
    model = rs.RiskParity(risk="cvar", alpha=0.2)
    half, whole = (optimize(RETURNS, 0.1, model, "auto", rs.NetExposure(budget=budget))[0] for budget in (0.5, 1))
    np.testing.assert_allclose(half, whole / 2, atol=1e-9)
