import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.cluster.hierarchy import leaves_list, linkage
from scipy.spatial.distance import squareform

import robustsim as rs
from tests.helpers import synthetic_returns
from tests.models.solving import solve
from tests.oracles.risks import cvar

RETURNS = synthetic_returns(150, 5, seed=3)
BUDGETS = dict(zip(RETURNS, [5, 2, 1, 1, 1], strict=True))
SHARES = np.array([0.5, 0.2, 0.1, 0.1, 0.1])
RULES = [rs.InverseVolatility(), rs.RiskParity(), rs.HierarchicalRiskParity()]


@settings(max_examples=15)
@given(seed=st.integers(0, 999), assets=st.integers(1, 30), conic=st.booleans())
def test_shares_of_variance_equal_the_budgets(seed, assets, conic):
    random = np.random.default_rng(seed)
    returns = synthetic_returns(80, assets, seed) * random.choice([-1, 0.05, 1, 2], assets)
    budgets = random.uniform(0.1, 1, assets)
    weights, outcome = solve(returns, rs.RiskParity(budgets=dict(zip(returns, budgets, strict=True))), conic=conic)
    parts = weights * (returns.cov().to_numpy() @ weights)
    assert parts / parts.sum() == pytest.approx(budgets / budgets.sum(), abs=1e-4 if conic else 1e-9)
    assert outcome.metrics["solves_general" if conic else "solves_fast"] == outcome.metrics["solves"] == 1


def test_each_budget_of_cvar_lies_between_the_contributions_from_either_side():
    weights, outcome = solve(RETURNS, rs.RiskParity(risk="cvar", budgets=BUDGETS, alpha=0.1))

    def log_risk(step):
        return np.log([cvar(-RETURNS.to_numpy() @ (weights * np.exp(step * each)), 0.1) for each in np.eye(5)])

    assert np.all((log_risk(0) - log_risk(-1e-3)) / 1e-3 <= SHARES + 1e-4)
    assert np.all((log_risk(1e-3) - log_risk(0)) / 1e-3 >= SHARES - 1e-4)
    assert outcome.tables["risk_budgets"]["risk_share"].to_numpy() == pytest.approx(SHARES, abs=1e-4)


@pytest.mark.parametrize("risk", ["variance", "cvar"])
def test_a_perfect_hedge_leaves_no_risk_to_share(risk):
    with pytest.raises(rs.SolveError, match="some long-only portfolio has no risk"):
        solve(RETURNS.assign(B=0.001 - RETURNS["A"]), rs.RiskParity(risk=risk))


def halved(covariance, leaves):
    if len(leaves) == 1:
        return {leaves[0]: 1.0}
    halves, risks = (leaves[: len(leaves) // 2], leaves[len(leaves) // 2 :]), []
    for half in halves:
        block = covariance[np.ix_(half, half)]
        x = 1 / np.diag(block) / np.sum(1 / np.diag(block))
        risks.append(x @ block @ x)
    return {
        leaf: weight * (1 - risk / sum(risks))
        for half, risk in zip(halves, risks, strict=True)
        for leaf, weight in halved(covariance, half).items()
    }


@settings(max_examples=20)
@given(
    seed=st.integers(0, 999),
    assets=st.integers(2, 25),
    method=st.sampled_from(["single", "complete", "average", "ward"]),
    ordering=st.sampled_from(["plain", "optimal"]),
)
def test_hrp_follows_the_recursion(seed, assets, method, ordering):
    returns = synthetic_returns(60, assets, seed)
    distances = squareform(np.sqrt((1 - returns.corr().to_numpy()) / 2), checks=False)
    leaves = leaves_list(linkage(distances, method, optimal_ordering=ordering == "optimal")).tolist()
    expected = halved(returns.cov().to_numpy(), leaves)
    weights, _ = solve(returns, rs.HierarchicalRiskParity(linkage=method, ordering=ordering))
    assert weights == pytest.approx([expected[asset] for asset in range(assets)], abs=1e-12)


def test_inverse_volatility_gives_each_asset_the_same_risk_alone():
    weights, _ = solve(RETURNS, rs.InverseVolatility())
    assert np.ptp(weights * RETURNS.std().to_numpy()) < 1e-15
    assert weights.sum() == pytest.approx(1)


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.name)
def test_a_rule_keeps_the_mandate(rule):
    assert solve(RETURNS, rule, budget=0.6)[0] == pytest.approx(0.6 * solve(RETURNS, rule)[0])
    weights, outcome = solve(RETURNS, rule, max_weight=0.21)
    assert weights.max() == pytest.approx(0.21)
    assert "nearest allowed" in outcome.warnings[0]


@pytest.mark.parametrize("rule", [*RULES, rs.MaxDiversification()], ids=lambda rule: rule.name)
def test_a_constant_asset_fails_only_the_dates_that_see_nothing_else(rule):
    returns = RETURNS[:60].copy()
    returns.iloc[30:52, 2] = 1e-4
    with pytest.raises(rs.SolveError, match="the returns of C are constant"):
        solve(returns[30:52], rule)
    with pytest.warns(rs.RobustsimWarning):
        metrics = rs.backtest(returns, rule, window=20, on_failure="hold").metrics
    assert (metrics["solves_failed"], metrics["solves"]) == (3, 40)


def test_fixed_weights_are_restored_at_each_rebalance():
    result = rs.backtest(RETURNS, rs.Fixed(weights={"D": 0.4, "A": 0.6}), window=1)
    assert result.returns.to_numpy() == pytest.approx((0.6 * RETURNS["A"] + 0.4 * RETURNS["D"]).to_numpy()[1:])
    assert solve(RETURNS, rs.Fixed(weights={"A": 0.6}), budget=(0, 1))[0].tolist() == [0.6, 0, 0, 0, 0]


@pytest.mark.parametrize(
    ("model", "message"),
    [
        (rs.Fixed(weights={"A": 60, "B": 40}), "add up to 100"),
        (rs.Fixed(weights={"a": 1}), "Did you mean 'A'"),
        (rs.Fixed(weights={"A": 1.5, "B": -0.5}), "is short B"),
        (rs.RiskParity(budgets={"A": 1, "B": 1}), "leaves out C, D, E"),
    ],
)
def test_refusals(model, message):
    with pytest.raises(rs.InputError, match=message):
        solve(RETURNS, model)
