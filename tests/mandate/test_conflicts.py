"""Limits that clash: what is said, and what relaxing them trades."""

import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import linprog

import robustsim as rs
from robustsim.mandate.base import allowed_region
from robustsim.mandate.conflicts import explain_conflict
from tests.helpers import run, saved, synthetic_returns

RETURNS = synthetic_returns(120, 5, seed=3)
HELD = {"A": 0.7, "B": 0.1, "C": 0.1, "D": 0.1}
DRIFTED = [rs.Bounds(max_weight=0.4), rs.Turnover(limit=0.1)]


def optimum(constraints, model=None, **keys):
    return rs.optimize(RETURNS, model or rs.MeanVariance(), constraints=constraints, kind="returns", **keys)


def test_a_clash_with_the_holdings_names_both_limits_and_the_remedies():
    with pytest.raises(rs.InfeasibleError) as raised:
        optimum([*DRIFTED, rs.Group(assets=["B", "C"], max_weight=0.9)], holdings=HELD)
    assert str(raised.value) == (
        "no portfolio meets constraints.max_turnover (0.1) and max_weight of A (0.4) together. Loosen "
        "constraints.max_turnover by 0.2 to 0.3, or max_weight of A by 0.2 to 0.6. Or constraints.on_conflict=relax "
        "would trade as far toward the limits as turnover allows"
    )


def test_groups_that_clash_are_refused_by_name():
    groups = "{x:{assets:[A,B],min_weight:0.6},y:{assets:[C,D],min_weight:0.6},z:{assets:[A],max_weight:0.5}}"
    with pytest.raises(rs.InputError) as raised:
        run(*saved(RETURNS), "data.kind=returns", f"constraints.groups={groups}")
    message = str(raised.value)
    assert "group x by 0.2 to 0.4" in message and "group y by 0.2 to 0.4" in message
    assert "group z" not in message and "relax" not in message


def test_a_volatility_cap_out_of_reach_gives_the_least_there_is():
    least = optimum([], rs.MeanVariance(tau=0)).metrics["estimated_annual_volatility"]
    with pytest.raises(rs.InfeasibleError) as raised:
        optimum([rs.MaxVolatility(limit=0.01), rs.RelaxOnConflict(), rs.Turnover(limit=0.1)], holdings=HELD)
    assert "max_volatility" in str(raised.value) and "relax" not in str(raised.value)
    with pytest.raises(rs.InfeasibleError) as raised:
        optimum([rs.MaxVolatility(limit=0.01)])
    enough = float(re.search(r"max_volatility by \S+ to ([\d.]+)", str(raised.value))[1])
    assert least <= enough <= 1.001 * least


@settings(max_examples=6, deadline=None, derandomize=True)
@given(st.integers(0, 10**6))
def test_the_named_groups_clash_and_none_is_to_spare(seed):
    random, assets = np.random.default_rng(seed), np.array([*"ABCDEF"])
    members = np.array([random.permutation([1, 1, 0, 0, 0, 0]) for _ in range(6)])
    floors = random.uniform(0.2, 0.6, 6).round(3)
    groups = [rs.Group(assets=assets[members[k] > 0].tolist(), min_weight=floors[k], label=f"g{k}") for k in range(6)]

    def is_feasible(kept):
        return not linprog(np.zeros(6), -members[kept], -floors[kept], np.ones((1, 6)), [1]).status

    message = explain_conflict(allowed_region(groups, tuple(assets)))
    assert (message is None) == is_feasible(list(range(6)))
    if message:
        named = sorted({int(k) for k in re.findall(r"group g(\d)", message)})
        assert not is_feasible(named) and all(is_feasible([k for k in named if k != spared]) for spared in named)


@pytest.mark.parametrize("model", [rs.MeanVariance(), rs.ExpectedShortfall(), rs.EqualWeight()], ids=repr)
def test_relaxing_trades_all_it_may_toward_the_cap_and_leaves_the_rest_to_the_model(model):
    with pytest.warns(rs.RobustsimWarning) as caught:
        portfolio = optimum([*DRIFTED, rs.RelaxOnConflict()], model, holdings=HELD)
        by_hand = optimum([*DRIFTED, rs.Bounds(assets=["A"], max_weight=0.6)], model, holdings=HELD)
    assert any("conflicts_relaxed" in str(each.message) for each in caught)
    assert (portfolio.metrics["conflicts_relaxed"], portfolio.metrics["solves_failed"]) == (1, 0)
    np.testing.assert_allclose(portfolio.weights, by_hand.weights, atol=1e-5)


@pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")
def test_a_relaxed_backtest_keeps_its_turnover_and_counts_each_breach():
    returns = RETURNS.copy()
    returns.iloc[100, 0] = 1.0
    limits, keys = [rs.Bounds(max_weight=0.21), rs.Turnover(limit=0.03)], {"window": 95, "kind": "returns"}
    with pytest.raises(rs.InfeasibleError, match="on_conflict=relax"):
        rs.backtest(returns, rs.MeanVariance(), constraints=limits, **keys)
    with pytest.warns(rs.RobustsimWarning, match="as far toward them"):
        result = rs.backtest(returns, rs.MeanVariance(), constraints=[*limits, rs.RelaxOnConflict()], **keys)
    weights = result.weights.to_numpy()
    grown = weights[:-1] * (1 + returns.to_numpy()[95:-1])
    traded = np.abs(weights[1:] - grown / grown.sum(axis=1, keepdims=True)).sum(axis=1) / 2
    breaches = weights.max(axis=1) > 0.21 + 1e-6
    assert result.metrics["conflicts_relaxed"] == breaches.sum() >= 3 and not breaches[-1]
    assert traded.max() <= 0.03 + 1e-7
    np.testing.assert_allclose(traded[breaches[1:]], 0.03, atol=1e-6)


def test_relaxing_approaches_a_budget_that_turnover_cannot_reach():
    limits = [rs.NetExposure(budget=0.5), rs.Turnover(limit=0.1), rs.RelaxOnConflict()]
    with pytest.warns(rs.RobustsimWarning, match="as far toward them"):
        assert optimum(limits, holdings=HELD).weights.sum() == pytest.approx(0.8, abs=1e-6)
