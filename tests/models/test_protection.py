from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import robustsim as rs
from robustsim.studies.measures.break_levels import BreakLevels
from tests.helpers import dated, run, saved, synthetic_returns
from tests.oracles import mankai_guesmi

TABLE_1 = dated(A=[-0.1, 0, 0.2, 0.12], B=[-0.02, -0.05, -0.075, 0.15], C=[0.05, -0.01, -0.03, -0.2])
RETURNS = synthetic_returns(60, 4)


@pytest.mark.parametrize(
    ("breaks", "count", "best", "fixed"),
    [(0, 4, -0.015556, -0.046), (1, 40, -0.070315, -0.096), (2, 64, -0.075, -0.1125)],
)
def test_checked_values_on_table_1(breaks, count, best, fixed):
    assert len(mankai_guesmi.break_scenarios(TABLE_1.to_numpy(), breaks)) == count
    model, uncertainty = rs.Protection(aversion=np.inf), rs.Breaks(breaks=breaks)
    metrics = rs.optimize(TABLE_1, model, uncertainty=uncertainty).metrics
    assert (metrics["objective"], metrics["protection_level"]) == pytest.approx((best, best), abs=1e-6)
    pinned = [
        rs.Bounds(assets=[asset], min_weight=x, max_weight=x) for asset, x in zip("ABC", (0.5, 0.3, 0.2), strict=True)
    ]
    assert rs.optimize(TABLE_1, model, uncertainty=uncertainty, constraints=pinned).metrics[
        "protection_level"
    ] == pytest.approx(fixed)


@settings(max_examples=60)
@given(
    st.integers(0, 10**6),
    st.integers(0, 3),
    st.sampled_from([0, 0.05, 1, np.inf]),
    st.sampled_from([(0, 1), (0, 0.3), (-0.5, 1)]),
    st.booleans(),
)
def test_equals_enumeration(seed, breaks, aversion, bounds, ties):
    returns = synthetic_returns(7, 4, seed).round(2 if ties else 9)
    scenarios = mankai_guesmi.break_scenarios(returns.to_numpy(), breaks)
    settings = {
        "uncertainty": rs.Breaks(breaks=breaks),
        "constraints": [rs.Bounds(min_weight=bounds[0], max_weight=bounds[1])],
    }
    portfolio = rs.optimize(returns, rs.Protection(aversion=aversion), kind="returns", **settings)
    expected = mankai_guesmi.best_protected(scenarios, returns.mean().to_numpy(), aversion, bounds)[2]
    assert portfolio.metrics["objective"] == pytest.approx(expected, abs=1e-9)
    assert portfolio.metrics["protection_level"] == pytest.approx(
        (scenarios @ portfolio.weights.to_numpy()).min(), abs=1e-9
    )
    assert portfolio.metrics["solves_fast"] == 1 or not aversion

    scenario = portfolio.details["scenario"]
    assert [returns.loc[row["date"], asset] for asset, row in scenario.iterrows()] == scenario["return"].tolist()
    assert scenario["date"].value_counts().max() >= 4 - breaks


@pytest.mark.parametrize(("seed", "breaks"), [(0, 1), (1, 2), (2, 3)])
def test_equals_the_papers_integer_program(seed, breaks):
    returns = synthetic_returns(25, 6, seed)
    portfolio = rs.optimize(returns, rs.Protection(aversion=1), uncertainty=rs.Breaks(breaks=breaks))
    assert portfolio.metrics["objective"] == pytest.approx(
        mankai_guesmi.cutting_planes(returns.to_numpy(), breaks, 1)[1], abs=1e-8
    )


@pytest.mark.parametrize("keys", ["constraints.min_weight=-0.3", "constraints.max_turnover=0.1 study.holdings={A:1}"])
def test_both_paths_agree(keys):
    sweep = "study=optimize", "model=protection", "uncertainty=breaks", "uncertainty.breaks=0,2", "solver=auto,conic"
    values = run(*saved(synthetic_returns(300, 6)), *sweep, *keys.split()).summary["objective"].to_numpy()
    np.testing.assert_allclose(values[:2], values[2:], rtol=1e-7)


@pytest.mark.parametrize("bounds", [(0, 1), (-0.5, 1)])
@pytest.mark.parametrize(
    ("uncertainty", "allowed"),
    [
        (rs.Box(), lambda z: True),
        (rs.BertsimasSim(radius=1.5), lambda z: z.sum() <= 1.5),
        (rs.Polytope(), lambda z: z.sum() <= 2),
        (
            rs.Polytope(faces=[rs.Face(weights={"A": 1, "B": 1}, max=0.5), rs.Face(weights={"C": 1, "D": 1}, max=1)]),
            lambda z: z[:2].sum() <= 0.5 and z[2:].sum() <= 1,
        ),
    ],
    ids=["box", "budget", "polytope", "faces"],
)
def test_interval_sets_equal_their_corners(uncertainty, allowed, bounds):
    mean, widths = RETURNS.mean().to_numpy(), (RETURNS - RETURNS.mean()).abs().max().to_numpy()
    corners = np.array(
        [mean + z * widths for z in np.array(list(product([-1, -0.5, 0, 0.5, 1], repeat=4))) if allowed(np.abs(z))]
    )
    constraints = [rs.Bounds(min_weight=bounds[0], max_weight=bounds[1])]
    portfolio = rs.optimize(RETURNS, rs.Protection(aversion=0.2), uncertainty=uncertainty, constraints=constraints)
    assert portfolio.metrics["objective"] == pytest.approx(
        mankai_guesmi.best_protected(corners, mean, 0.2, bounds)[2], abs=1e-8
    )
    assert portfolio.metrics["protection_level"] == pytest.approx(
        (corners @ portfolio.weights.to_numpy()).min(), abs=1e-8
    )


def test_the_equivalent_budget_gives_the_same_level():
    portfolio = rs.optimize(RETURNS, rs.Protection(), uncertainty=rs.Breaks())
    pinned = [rs.Bounds(assets=[asset], min_weight=x) for asset, x in (portfolio.weights - 1e-10).items()]
    budget = rs.BertsimasSim(radius=portfolio.metrics["equivalent_budget"])
    same = rs.optimize(RETURNS, rs.Protection(), uncertainty=budget, constraints=pinned)
    assert same.metrics["protection_level"] == pytest.approx(portfolio.metrics["protection_level"], rel=1e-6)
    scenario = portfolio.details["scenario"]["return"]
    shares = (scenario - RETURNS.mean()) / (RETURNS - RETURNS.mean()).abs().max()
    assert portfolio.metrics["induced_budget"] == pytest.approx(shares.abs().sum())


@given(st.integers(0, 10**6), st.integers(1, 3), st.integers(0, 1000), st.booleans())
def test_intermediate_levels_equal_enumeration(seed, breaks, step, shorts):
    position = step / 1000  # a level within rounding of a scenario's has no one right answer
    sample = synthetic_returns(6, 4, seed).to_numpy()
    weights = np.random.default_rng(seed).dirichlet(np.ones(4)) * [1, -1 if shorts else 1, 1, seed % 2]
    values = [np.sort(mankai_guesmi.break_scenarios(sample, each) @ weights) for each in range(breaks + 1)]
    levels, level = BreakLevels(sample, weights, 0), values[-1][0] + position * (values[0][0] - values[-1][0])
    value, rows = levels.lowest_from(level, breaks)
    assert value == pytest.approx(values[-1][values[-1] >= level - 1e-14][0], abs=1e-12)
    assert sample[rows, np.arange(4)] @ weights == pytest.approx(value, abs=1e-12)

    count = 0
    for fewer, more in zip(values, values[1:], strict=False):  # noqa: RUF007
        last = more[0]
        for value in more[more < fewer[0] - 1e-14]:
            count, last = (count + 1, value) if value >= last + 2e-4 else (count, last)
    assert levels.count_between(values[-1][0], breaks, 2e-4) == count


def test_it_backtests_and_refuses_too_many_breaks():
    weights = rs.backtest(RETURNS, rs.Protection(), uncertainty=rs.Breaks(), window=40, rebalance=3).weights
    for date in weights.index:
        np.testing.assert_allclose(
            weights.loc[date],
            rs.optimize(RETURNS[:date].tail(40), rs.Protection(), uncertainty=rs.Breaks()).weights,
            atol=1e-8,
        )
    with pytest.raises(rs.InputError, match="more than 4 assets allow"):
        rs.optimize(RETURNS, rs.Protection(), uncertainty=rs.Breaks(breaks=4))
