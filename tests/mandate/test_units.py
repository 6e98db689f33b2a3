"""Limits that are typed as percentages, and the long-only default."""

from pathlib import Path

import numpy as np
import pytest

import robustsim as rs
from robustsim.config.expansion import configure
from tests.helpers import saved, synthetic_returns

pytestmark = pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")
RETURNS = synthetic_returns(80, 4, freq="ME")
LONG_SHORT = [rs.Bounds(min_weight=-1), rs.Leverage(limit=1.6)]


def optimize_weights(*constraints, model=None):
    model = model or rs.MeanVariance(tau=100)
    return rs.optimize(RETURNS, model, constraints=constraints, holdings={"A": 1}, kind="returns").weights


@pytest.mark.parametrize(
    ("constraint_class", "fields", "fraction"),
    [
        (rs.Bounds, {"max_weight": 40}, "0.4"),
        (rs.Bounds, {"max_weight": 5}, "0.05"),
        (rs.Bounds, {"min_weight": 5}, "0.05"),
        (rs.Bounds, {"min_weight": -10}, "-0.1"),
        (rs.Bounds, {"assets": ["A"], "min_weight": -40, "max_weight": 40}, "0.4"),
        (rs.Bounds, {"min_relative_weight": 50}, "0.5"),
        (rs.Group, {"assets": ["A", "B"], "max_weight": 15}, "0.15"),
        (rs.Group, {"assets": ["A", "B"], "min_weight": 30}, "0.3"),
        (rs.Leverage, {"limit": 160}, "1.6"),
        (rs.Turnover, {"limit": 5}, "0.05"),
        (rs.Turnover, {"limit": 25}, "0.25"),
        (rs.MaxVolatility, {"limit": 10}, "0.1"),
        (rs.MaxVolatility, {"limit": 4}, "0.04"),
        (rs.MaxTrackingError, {"limit": 1}, "0.01"),
    ],
)
def test_bare_percentage_is_rejected_with_its_fraction(constraint_class, fields, fraction):
    with pytest.raises(rs.InputError, match=f"write {fraction} or"):
        optimize_weights(*LONG_SHORT, constraint_class(**fields))


@pytest.mark.parametrize("row", ["A,,40", "A,,8", "A,8,", "pair,,40", "pair,,8"])
def test_bare_percentage_in_a_file_is_rejected(row):
    Path("limits.csv").write_text(
        f"asset,min,max,sector\nB,0,0.9,pair\nC,0,0.9,pair\n{row},\n" + "pair,0,1,\n" * ("pair" not in row)
    )
    with pytest.raises(rs.InputError, match=r"write 0\.(4|08) or"):
        optimize_weights(rs.LimitsFile(path="limits.csv"))


@pytest.mark.parametrize(
    ("overrides", "fraction"),
    [
        ("constraints=long_short constraints.max_weight=40", "0.4"),
        ("constraints.max_volatility=10", "0.1"),
        ("constraints.bounds={A:[0,10]}", "0.1"),
        ("study.alpha=0.95", "0.05"),
    ],
)
def test_command_exits_with_status_2(overrides, fraction, command):
    result = command("run", *saved(RETURNS), "study=optimize", "cluster=serial", "tracking=none", *overrides.split())
    assert result.status == 2
    assert f"write {fraction}" in " ".join(result.err.split())


def test_percent_signs_give_the_same_config_as_fractions():
    keys = "max_weight={} bounds={{A:[{},{}]}} groups={{g:{{assets:[B],max_weight:{}}}}} max_turnover={} budget=[{},{}]"
    keys += " max_leverage={} max_volatility={} max_tracking_error={} reference={{A:{}}} min_relative_weight={}"
    percentages = 40, 5, 30, 20, 7, 80, 100, 160, 10, 0.7, 100, 50
    identities = set()
    for values in ([f"{value}%" for value in percentages], [f"{value / 100:g}" for value in percentages]):
        (cell,) = configure(
            ["model=mean_variance", *(f"constraints.{key}" for key in keys.format(*values).split())]
        ).cells.values()
        identities.add(cell.identity())
    assert len(identities) == 1
    assert optimize_weights(rs.Bounds(max_weight="40%")).max() == pytest.approx(0.4)


def test_leveraged_limits_are_accepted():
    assert optimize_weights(*LONG_SHORT, rs.Bounds(max_weight=1.5)).max() == pytest.approx(1.3)
    assert optimize_weights(rs.Bounds(min_weight=-1, max_weight=1.5)).max() == pytest.approx(1.5)
    assert optimize_weights(rs.NetExposure(budget=5), rs.Bounds(max_weight=3)).max() == pytest.approx(3)
    assert optimize_weights(rs.Bounds(min_weight=-1000), rs.Leverage(limit=8)).abs().sum() == pytest.approx(8)
    traded = optimize_weights(rs.Bounds(min_weight=-99, max_weight=99), rs.Turnover(limit=3))
    assert np.abs(traded - [1, 0, 0, 0]).sum() / 2 == pytest.approx(3)


SHORT_MODELS = [rs.Custom(target=lambda returns: [1.5, -0.5, 0, 0]), rs.Fixed(weights={"A": 1.5, "B": -0.5})]


@pytest.mark.parametrize("model", SHORT_MODELS, ids=lambda model: model.name)
@pytest.mark.parametrize(
    "constraint",
    [rs.Turnover(limit=0.9), rs.Bounds(max_weight=0.9), rs.Bounds(assets=["C"], min_weight=-1), rs.Leverage(limit=2)],
    ids=repr,
)
def test_unrelated_constraint_does_not_remove_a_short_position(model, constraint):
    with pytest.raises((rs.InputError, rs.StrategyError), match=r"short B.*constraints\.min_weight"):
        rs.backtest(RETURNS, model, constraints=[constraint], window=70, kind="returns")


@pytest.mark.parametrize("model", SHORT_MODELS, ids=lambda model: model.name)
def test_explicit_floor_projects_a_short_position(model):
    assert optimize_weights(rs.Bounds(min_weight=0), model=model).tolist() == pytest.approx([1, 0, 0, 0], abs=1e-7)


def test_cap_above_the_long_exposure_is_rejected():
    """Four floors of -0.5 allow a long exposure of 3 and a gross exposure of 5."""
    with pytest.raises(rs.InputError, match=r"write 0\.04 or"):
        optimize_weights(rs.Bounds(min_weight=-0.5, max_weight=4))
    assert optimize_weights(rs.Bounds(min_weight=-0.5, max_weight=2)).max() == pytest.approx(2)


def test_backtest_holdings_accept_percentages():
    assert rs.Backtest(holdings={"A": "40%", "B": 0.6}).holdings == {"A": 0.4, "B": 0.6}
