"""Risk caps and exposures against plain cvxpy, limits from a file, and the order list."""

import pickle
from pathlib import Path

import cvxpy as cp
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import robustsim as rs
from robustsim.cli.main import main
from robustsim.config.expansion import configure
from robustsim.sweep.bundle import pack_inputs
from tests.helpers import PLAIN, only, run, saved, synthetic_returns

RETURNS = synthetic_returns(120, 5, seed=3)
MEAN, ROOT = RETURNS.mean().to_numpy(), np.linalg.cholesky(RETURNS.cov()).T
BETAS = {"A": 1.2, "B": 0.8, "C": 1.0, "D": 0.5, "E": 1.4}
TABLE = """asset,min,max,sector,beta
A,5%,15%,tech,1.2
B,,,Tech,0.8
C,,0.3,banks,1
D,,,banks,0.5
E,,,,1.4
tech,0.3,0.5
beta,0.9,0.95
"""
SAME = [
    rs.Bounds(assets=["A"], min_weight=0.05, max_weight=0.15),
    rs.Bounds(assets=["C"], max_weight=0.3),
    rs.Group(assets=["A", "B"], min_weight=0.3, max_weight=0.5),
    rs.Exposure(loadings=BETAS, min=0.9, max=0.95),
]


def optimum(constraints, model=None, **keys):
    return rs.optimize(RETURNS, model or rs.MeanVariance(tau=1), constraints=constraints, kind="returns", **keys)


@pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")
@settings(max_examples=12, deadline=None, derandomize=True)
@given(st.integers(0, 10**6), st.booleans())
def test_random_mandates_give_the_plain_optimum(seed, on_scenarios):
    """Every limit is set a little beyond one random portfolio, so that there is room and some of them bind."""
    random, names = np.random.default_rng(seed), list(RETURNS)
    inside, reference = random.uniform(-0.2, 0.5, 5), random.dirichlet(np.ones(5))
    held, loadings = inside + random.normal(0, 0.05, 5), random.normal(0, 10 ** random.uniform(-2, 6), 5)
    low, high = inside.sum() - random.choice([0, 0.2]), inside.sum() + random.choice([0, 0.2])
    volatility, tracking = (1.1 * np.sqrt(252) * np.linalg.norm(ROOT @ x) for x in (inside, inside - reference))
    leverage, turnover, unit = 1.2 * np.abs(inside).sum(), np.abs(inside - held).sum(), np.abs(loadings).max()
    constraints = [
        rs.NetExposure(budget=(low, high)),
        rs.Bounds(min_weight=-0.3),
        rs.Leverage(limit=leverage),
        rs.Turnover(limit=turnover),
        rs.MaxVolatility(limit=volatility),
        rs.MaxTrackingError(limit=tracking),
        rs.Reference(weights=dict(zip(names, reference, strict=True))),
        rs.Exposure(loadings=dict(zip(names, loadings, strict=True)), max=loadings @ inside + 0.05 * unit),
    ]
    model = rs.ExpectedShortfall(tau=10) if on_scenarios else rs.MeanVariance(tau=1)
    portfolio = optimum(constraints, model, holdings=dict(zip(names, held, strict=True)))

    x = cp.Variable(5)
    sides = [
        cp.sum(x) >= low,
        cp.sum(x) <= high,
        x >= -0.3,
        cp.norm1(x) <= leverage,
        cp.norm1(x - held) <= 2 * turnover,
    ]
    sides += [
        np.sqrt(252) * cp.norm(ROOT @ x) <= volatility,
        np.sqrt(252) * cp.norm(ROOT @ (x - reference)) <= tracking,
    ]
    sides += [loadings / unit @ (x - inside) <= 0.05]
    shortfall = cp.sum_largest(-RETURNS.to_numpy() @ x, 6) / 6 - 10 * MEAN @ x
    objective = shortfall if on_scenarios else cp.sum_squares(ROOT @ x) - MEAN @ x
    best = cp.Problem(cp.Minimize(1e3 * objective), sides).solve(cp.CLARABEL) / 1e3
    assert portfolio.metrics["objective"] == pytest.approx(best, abs=2e-9)
    x.value = portfolio.weights.to_numpy()
    assert max(np.max(side.violation()) for side in sides) < 1e-7


def test_a_binding_cap_is_the_reported_risk_and_a_rule_keeps_it_too():
    metrics = optimum([rs.MaxTrackingError(limit=0.02)]).metrics
    assert metrics["estimated_annual_tracking_error"] == pytest.approx(0.02, rel=1e-6)
    with pytest.warns(rs.RobustsimWarning, match="nearest allowed"):
        rule = optimum([rs.NetExposure(budget=(0, 1)), rs.MaxVolatility(limit=0.05)], rs.EqualWeight())
    assert (RETURNS @ rule.weights).std() * np.sqrt(252) == pytest.approx(0.05, rel=1e-6)


def test_a_cap_binds_the_root_of_a_tree():
    with pytest.warns(rs.RobustsimWarning, match="max_tracking_error binds the first decision only"):
        metrics = optimum([rs.MaxTrackingError(limit=0.01)], rs.Tree(branching=(4, 2))).metrics
    assert metrics["estimated_annual_tracking_error"] == pytest.approx(0.01, rel=1e-4)


def test_an_estimated_cap_leaves_a_protection_guarantee_unproved():
    keys = *saved(RETURNS), "data.kind=returns", "study=protection", "study.horizons=[10]", "model=protection"
    summary = run(*keys, "model.aversion=inf", "constraints.max_tracking_error=null,0.02").summary
    is_capped = summary["constraints.max_tracking_error"] == 0.02
    assert summary["guarantee_proved"].tolist() == (~is_capped).astype(int).tolist() and is_capped.sum() == 1


def test_a_yearly_cap_on_moments_needs_their_pace():
    keys = "data=published", "data.table=arabaci_sp500_sectors", "study=optimize", "constraints.max_volatility=0.12"
    with pytest.raises(rs.InputError, match=r"Set data\.periods_per_year"):
        run(*keys)
    summary = run(*keys, "model.tau=10", "data.periods_per_year=12,4").summary.set_index("data.periods_per_year")
    np.testing.assert_allclose(summary["volatility"][[12, 4]], [0.12 / np.sqrt(12), 0.06], rtol=1e-6)


def test_a_reference_that_cannot_be_held_is_stood_in_for():
    returns, reference = RETURNS.copy(), rs.Reference(weights={"A": 0.5, "B": 0.3, "C": 0.2})
    returns.iloc[-30:, 0] = np.nan
    with pytest.warns(rs.RobustsimWarning) as caught:
        portfolio = rs.optimize(
            returns, rs.MeanVariance(), constraints=[reference, rs.MaxTrackingError(limit=1e-4)], kind="returns"
        )
    assert any("pro rata" in str(each.message) for each in caught)
    np.testing.assert_allclose(portfolio.weights, [0, 0.6, 0.4, 0, 0], atol=2e-3)


@pytest.mark.parametrize(
    ("constraints", "message"),
    [
        ([rs.Reference(weights={"A": 1})], "constraints.reference changes nothing"),
        ([rs.RelaxOnConflict()], "no max_turnover to act under"),
        ([rs.NetExposure(budget=0.5), rs.Bounds(max_weight=0.6)], r"no portfolio gets past 0\.5\.$"),
        ([rs.NetExposure(budget=(0, 0.5)), rs.Leverage(limit=0.8)], "max_leverage changes nothing"),
    ],
)
def test_idle_limits_are_said(constraints, message):
    with pytest.warns(rs.RobustsimWarning, match=message):
        optimum(constraints)


def test_a_leverage_cap_below_1_binds_a_long_book_with_cash():
    weights = optimum([rs.NetExposure(budget=(0, 1)), rs.Leverage(limit=0.6)]).weights
    assert weights.sum() == pytest.approx(0.6)


@pytest.mark.parametrize("form", ["csv", "german", "parquet"])
def test_a_file_gives_the_limits_that_it_lists(form):
    path = Path("limits.txt")
    path.write_text(TABLE)
    if form == "german":
        path.write_bytes(f"# Anlagegrenzen\n\n{TABLE.replace(',', ';').replace('.', ',')}".encode("utf-16"))
    elif form == "parquet":
        pd.read_csv(path).to_parquet(path)
    np.testing.assert_allclose(optimum([rs.LimitsFile(path=str(path))]).weights, optimum(SAME).weights, atol=1e-7)


def test_a_worker_is_sent_the_limits_and_needs_no_file():
    Path("limits.csv").write_text(TABLE)
    limits = rs.LimitsFile(path="limits.csv")
    weights = optimum([limits]).weights
    Path("limits.csv").unlink()
    np.testing.assert_array_equal(optimum([pickle.loads(pickle.dumps(limits))]).weights, weights)


def test_a_file_replaces_general_bounds_and_named_ones_replace_it():
    Path("limits.csv").write_text("Ticker,Name,Max weight (%)\nA,Alpha,30\nB,Beta,30\n")
    named, general = rs.Bounds(assets=["B"], max_weight=0.4), rs.Bounds(max_weight=0.1)
    with pytest.warns(rs.RobustsimWarning, match="the column Name"):
        weights = optimum([named, rs.LimitsFile(path="limits.csv"), general]).weights
    np.testing.assert_allclose(weights, [0.3, 0.4, 0.1, 0.1, 0.1], atol=1e-7)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("asset,max\nAA,0.2\n", "Did you mean 'A'"),
        ("asset,max\nA,0.2\nA,0.3\n", "more than one row for A"),
        ("asset,min,max\nA,0.3,0.2\n", "min of A is above"),
        ("asset,max\nA,much\n", "row 2, column max"),
        ("A,0.2\nB,0.3\n", "a column min or max"),
        ("asset,max,beta\nA,,1.2\nbeta,1,\n", "has no beta for B, C, D, E"),
        ("", "has no table"),
    ],
)
def test_bad_files_are_refused(text, message):
    Path("limits.csv").write_text(text)
    with pytest.raises(rs.InputError, match=message):
        optimum([rs.LimitsFile(path="limits.csv")])


def test_the_file_travels_with_a_job_and_a_change_stops_a_resume(capsys):
    Path("limits.csv").write_text(TABLE)
    keys = *saved(RETURNS), "data.kind=returns", "study=optimize", "model.tau=1", "constraints.file=limits.csv"
    weights = only(run(*keys, "output=out"), "portfolio")["weight"]
    np.testing.assert_allclose(weights, optimum(SAME).weights, atol=1e-7)
    pack_inputs(configure([*PLAIN, *keys]), Path("packed"))
    assert [file.read_text() for file in Path("packed").rglob("limits.csv")] == [TABLE]
    assert main(["resume", "out"]) == 0
    Path("limits.csv").write_text(TABLE.replace("15%", "16%"))
    next(Path("out").glob("runs/*/result.json")).unlink()
    assert main(["resume", "out"]) != 0 and "limits.csv has changed" in capsys.readouterr().err


def test_orders_lead_from_the_holdings_to_the_portfolio(capsys):
    holdings = {"A": 0.2, "B": 0.5, "C": 0.3}
    portfolio = optimum([], rs.EqualWeight(), holdings=holdings, capital=1e6)
    expected = {"from": [0.5, 0.3, 0, 0], "to": [0.2] * 4, "amount": [-3e5, -1e5, 2e5, 2e5]}
    pd.testing.assert_frame_equal(
        portfolio.details["orders"], pd.DataFrame(expected, pd.Index([*"BCDE"], name="asset"))
    )
    assert portfolio.metrics["turnover"] == pytest.approx(0.4)
    assert optimum([], rs.EqualWeight(), holdings=holdings).details["orders"]["amount"]["B"] == pytest.approx(-0.3)

    keys = *PLAIN, *saved(RETURNS), "data.kind=returns", "study=optimize", "model=equal_weight"
    assert main(["run", *keys, "study.holdings={A:0.2,B:0.5,C:0.3}", "study.capital=1e6"]) == 0
    assert ["B", "50.00%", "20.00%", "-300,000.00"] in [line.split() for line in capsys.readouterr().out.splitlines()]
    assert main(["run", *keys, "study.holdings={A:0.2,B:0.2,C:0.2,D:0.2,E:0.2}"]) == 0
    assert "Orders: none" in capsys.readouterr().out


def test_only_a_purchase_from_all_cash_is_spared_the_turnover_limit():
    limits = [rs.NetExposure(budget=(0, 1)), rs.Turnover(limit=0.05)]
    assert optimum(limits, holdings={"A": 0.0}).weights.sum() == pytest.approx(1)
    assert optimum(limits, holdings={"A": 0.01}).metrics["turnover"] == pytest.approx(0.05, abs=1e-7)
