"""What tracking error is measured against."""

import numpy as np
import pytest

import robustsim as rs
from tests.helpers import run, saved, synthetic_returns

pytestmark = pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")
RETURNS = synthetic_returns(70, 4, freq="ME")
CAP = rs.MaxTrackingError(limit=0.005)
AS_ASSET = "data.benchmark=B", "data.assets=[A,B,C,D]"


def run_backtest(model, *constraints, **keywords):
    return rs.backtest(RETURNS, model, constraints=constraints, window=60, kind="returns", **keywords).weights


def test_bagging_keeps_the_reference():
    model, reference = rs.Bagged(base=rs.MinTrackingError(), samples=5), rs.Reference(weights={"A": 0.7, "B": 0.3})
    weights = rs.optimize(RETURNS, model, constraints=[reference], kind="returns").weights
    assert weights.tolist() == pytest.approx([0.7, 0.3, 0, 0], abs=1e-6)


def test_relaxing_keeps_the_reference():
    constraints = (
        rs.Reference(weights={"A": 1}),
        rs.Bounds(max_weight=0.5),
        rs.Turnover(limit=0.1),
        rs.RelaxOnConflict(),
    )
    returns = RETURNS.assign(B=RETURNS[["A", "B", "D"]].mean(axis=1))  # the best purchase against equal weights is B
    portfolio = rs.optimize(
        returns, rs.MinTrackingError(), constraints=constraints, holdings={"C": 0.8, "D": 0.2}, kind="returns"
    )
    candidates = np.array([[0.1 * share, 0.1 * (1 - share), 0.7, 0.2] for share in np.linspace(0, 1, 101)])
    variances = (returns.to_numpy() @ (candidates - [1, 0, 0, 0]).T).var(axis=0)
    assert portfolio.weights.tolist() == pytest.approx(candidates[variances.argmin()], abs=1e-3)


@pytest.mark.parametrize(
    "model", [rs.MaxReturn(), rs.EqualWeight(), rs.Bagged(samples=3)], ids=lambda model: model.name
)
def test_cap_is_against_a_benchmark_that_is_an_asset(model):
    weights = run_backtest(model, CAP, benchmark=RETURNS["B"], benchmark_kind="returns").to_numpy()
    for index, row in enumerate(weights):
        window = RETURNS.iloc[index : index + 60]
        assert (window @ row - window["B"]).std() * 12**0.5 <= 0.005 + 1e-7


@pytest.mark.parametrize("model", [rs.MinTrackingError(), rs.Bagged(base=rs.MinTrackingError(), samples=3)], ids=repr)
def test_minimum_tracking_error_holds_the_benchmark(model):
    weights = run_backtest(model, benchmark="B", data_options={"assets": list("ABCD")})
    np.testing.assert_allclose(weights["B"], 1, atol=1e-6)


@pytest.mark.parametrize(("model", "constraints"), [(rs.MinTrackingError(), []), (rs.MaxReturn(), [CAP])], ids=repr)
def test_another_benchmark_needs_a_reference(model, constraints):
    with pytest.raises(rs.InputError, match="reference"):
        run_backtest(model, *constraints, benchmark="B")
    explicit = run_backtest(model, *constraints, rs.Reference(weights="equal"), benchmark="B")
    np.testing.assert_allclose(explicit, run_backtest(model, *constraints, data_options={"exclude": ["B"]}))


def test_monte_carlo_follows_the_same_rule():
    keys = *saved(RETURNS), "study=monte_carlo", "study.paths=4", "study.horizon=6", "model=min_tracking_error"
    assert run(*keys, *AS_ASSET).summary["tracking_error"].item() < 1e-6
    with pytest.raises(rs.InputError, match=r"constraints\.reference"):
        run(*keys, "data.benchmark=B")


def test_neutral_portfolio_is_capped_against_cash():
    weights = run_backtest(rs.MaxReturn(), CAP, rs.NetExposure(budget=0), rs.Bounds(min_weight=-1))
    assert (RETURNS.iloc[:60] @ weights.iloc[0]).std() * 12**0.5 == pytest.approx(0.005)


def test_portfolio_reports_its_tracking_error_against_the_benchmark():
    summary = run(*saved(RETURNS), "study=optimize", "model=equal_weight", "data.benchmark=B").summary
    expected = (RETURNS[["A", "C", "D"]].mean(axis=1) - RETURNS["B"]).std() * 12**0.5
    assert summary["estimated_annual_tracking_error"].item() == pytest.approx(expected)


def test_bagging_meets_the_return_target_on_the_real_rows():
    target = RETURNS.mean().quantile(0.6)
    portfolio = rs.optimize(
        RETURNS, rs.Bagged(base=rs.MeanVariance(tau=0, min_return=target), samples=20), kind="returns"
    )
    assert RETURNS.mean() @ portfolio.weights >= target - 1e-9
