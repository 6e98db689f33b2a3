import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import robustsim as rs
from robustsim.solvers import conic
from robustsim.solvers.smooth import SmoothSolver
from robustsim.trading.ledger import stopped_at_ruin
from robustsim.trading.schedule import Schedule
from tests.helpers import PLAIN, dated, load, run, saved, synthetic_returns
from tests.oracles.accounts import net_returns

RETURNS = synthetic_returns(90, 4)


@given(
    st.integers(6, 60), st.integers(1, 40), st.integers(0, 3), st.sampled_from([0, 0.01]), st.booleans(), st.booleans()
)
def test_accounts_and_decisions_equal_a_plain_loop(window, rebalance, lag, cost, expanding, shorts):
    constraints = [rs.Bounds(min_weight=-0.3)] if shorts else []
    settings = {"window": window, "rebalance": rebalance, "lag": lag, "cost": cost, "expanding": expanding}
    result = rs.backtest(RETURNS, rs.MeanVariance(), constraints=constraints, **settings)

    rows = range(window - 1, 89 - lag, rebalance)
    assert list(result.weights.index) == list(RETURNS.index[rows])
    assert list(result.returns.index) == list(RETURNS.index[window + lag :])
    past = RETURNS.iloc[0 if expanding else rows[-1] + 1 - window : rows[-1] + 1]
    alone = rs.optimize(past, rs.MeanVariance(), constraints=constraints, kind="returns")
    np.testing.assert_allclose(result.weights.iloc[-1], alone.weights, atol=1e-8)

    targets = {row + lag: weights for row, weights in zip(rows, result.weights.to_numpy(), strict=True)}
    expected = net_returns(RETURNS.to_numpy(), targets, cost)
    np.testing.assert_allclose(result.returns, expected, atol=1e-14)
    if len(expected) > 2:
        active = expected - net_returns(RETURNS.to_numpy(), dict.fromkeys(targets, np.full(4, 0.25)), cost)
        assert result.metrics["information_ratio"] == pytest.approx(active.mean() / active.std(ddof=1) * 252**0.5)


def test_weights_drift():
    result = rs.backtest(dated(A=[0, 0.5, 0], B=[0, 0, 0.5]), rs.EqualWeight(), window=1, rebalance=5, kind="returns")
    assert result.metrics["total_return"] == pytest.approx(0.5)


def test_turnover_is_half_of_what_is_traded_after_the_first_purchase():
    result = rs.backtest(dated(A=[0, 0.5, 0], B=[0, 0, 0]), rs.EqualWeight(), window=1, kind="returns")
    assert result.metrics["turnover"] == pytest.approx(0.1)


def test_a_cost_is_paid_once():
    result = rs.backtest(
        dated(A=[0] * 22, B=[0] * 22), rs.EqualWeight(), window=1, rebalance=21, cost=0.001, kind="returns"
    )
    assert result.returns.tolist() == [-0.001] + [0] * 20


def test_risk_free_rate_is_per_year():
    result = rs.backtest(RETURNS, rs.EqualWeight(), window=10, risk_free=0.01)
    excess = result.returns - (1.01 ** (1 / 252) - 1)
    assert result.metrics["sharpe"] == pytest.approx(excess.mean() / excess.std() * 252**0.5)


def test_rate_series_earns_the_rate_known_when_each_row_began():
    rates = pd.Series(np.linspace(0, 0.1, 90), RETURNS.index)
    result = rs.backtest(RETURNS, rs.EqualWeight(), window=10, risk_free=rates)
    excess = (result.returns - ((1 + rates.shift()) ** (1 / 252) - 1)).dropna()
    assert result.metrics["sharpe"] == pytest.approx(excess.mean() / excess.std() * 252**0.5)
    with pytest.raises(rs.InputError, match=r"^risk_free has no value for"):
        rs.backtest(RETURNS, rs.EqualWeight(), window=10, risk_free=rates.iloc[:40])


@pytest.mark.parametrize(
    "benchmark", ["D", RETURNS["D"], 50 * (1 + RETURNS["D"]).cumprod()], ids=["column", "returns", "prices"]
)
def test_named_benchmark(benchmark):
    data = RETURNS if isinstance(benchmark, str) else RETURNS.drop(columns="D")
    result = rs.backtest(data, rs.EqualWeight(), window=10, benchmark=benchmark)
    active = (RETURNS[["A", "B", "C"]].mean(axis=1) - RETURNS["D"]).iloc[10:]
    assert result.metrics["information_ratio"] == pytest.approx(active.mean() / active.std() * 252**0.5)


def test_rebalancing_by_calendar():
    dates = rs.backtest(RETURNS, rs.EqualWeight(), window=10, rebalance="monthly").weights.index
    assert list(dates.strftime("%m-%d")) == ["01-14", "01-30", "02-27", "03-31", "04-30"]


def test_an_undefined_sharpe_is_never_ranked_first(command):
    data = saved(dated(A=[0.001] * 250, B=synthetic_returns(250)["A"].to_numpy() - 0.01))
    ended = command("run", *PLAIN, *data, "data.kind=returns", "model=equal_weight", "data.assets=[A],[B]")
    assert ended.out.index("assets=B") < ended.out.index("assets=A")


def test_later_rows_never_change_a_decision():
    returns = synthetic_returns(75, 4)
    altered = returns.copy()
    altered.iloc[66:] = altered.iloc[66:] * -3 + 0.02
    grid = (
        "model=equal_weight,mean_variance,worst_case_var,normal_cvar,mixture_cvar,expected_shortfall,protection",
        "estimator=glob(*)",
        "estimator.start=2015-01",
        "estimator.end=2015-02",
        "model.tau=1",
        "uncertainty=box",
        "study.window=60",
        "study.rebalance=5",
        "constraints.max_turnover=null,0.1",
    )
    first, second = run(*saved(returns), *grid), run(*saved(altered), *grid)
    assert (first.summary["status"] == "ok").all()
    changed = 0
    for name in first.summary.index:
        before, after = first.table(name, "weights"), second.table(name, "weights")
        assert before.iloc[:2].equals(after.iloc[:2])
        changed += not before.equals(after)
    assert changed > len(first.summary) / 2


@pytest.fixture
def kernel_fails_in_window_7(monkeypatch):
    solve = SmoothSolver.solve

    def faulty(self, problem):
        weights, gaps = solve(self, problem)
        weights[6], gaps[6] = 0.25, 1e-3
        return weights, gaps

    expected = rs.backtest(RETURNS, rs.MeanVariance(), window=70)
    monkeypatch.setattr(SmoothSolver, "solve", faulty)
    return expected


def test_an_uncertified_window_is_retried_on_the_general_path(kernel_fails_in_window_7):
    result = rs.backtest(RETURNS, rs.MeanVariance(), window=70)
    np.testing.assert_allclose(result.weights, kernel_fails_in_window_7.weights, atol=1e-6)
    assert [result.metrics[f"solves_{path}"] for path in ("fast", "retried", "general", "failed")] == [19, 1, 1, 0]


def test_when_both_paths_fail_the_run_stops_or_holds(kernel_fails_in_window_7, monkeypatch):
    monkeypatch.setattr(conic, "_ATTEMPTS", ({"max_iter": 1},))
    with pytest.raises(rs.NumericalError, match=f"{RETURNS.index[75]:%F}: Clarabel"):
        rs.backtest(RETURNS, rs.MeanVariance(), window=70)
    with pytest.warns(rs.RobustsimWarning, match="1 of 20 decisions failed"):
        result = rs.backtest(RETURNS, rs.MeanVariance(), window=70, on_failure="hold")
    drifted = result.weights.iloc[5] * (1 + RETURNS.iloc[75])
    np.testing.assert_allclose(result.weights.iloc[6], drifted / drifted.sum())
    assert result.metrics["solves_failed"] == 1


def test_a_target_out_of_reach_names_the_date_and_the_best_value(command):
    best = RETURNS.rolling(30).mean().max(axis=1).iloc[29:-1]
    target = best.nsmallest(2).mean()
    ended = command(
        "run",
        *PLAIN,
        *saved(RETURNS),
        "study=backtest",
        "study.window=30",
        f"model.min_return=-1,{target}",
        "output=out",
    )
    assert ended.status == 1
    assert f"infeasible: {best.idxmin():%F}" in ended.err and f"is {best.min():.6g} per row" in ended.err
    assert pd.read_csv("out/summary.csv")["status"].tolist() == ["ok", "infeasible"]


def crashing(rows=60, crash=40):
    frame = synthetic_returns(rows, 2)
    frame.iloc[crash] = [-0.4, 0.0]
    return frame


def levered(returns, leverage=3.0):
    return [leverage, 1 - leverage]


@pytest.mark.parametrize("constraints", [[], [rs.Turnover(limit=1)]], ids=["batched", "from holdings"])
def test_ruin_is_a_result(constraints):
    frame, limits = crashing(), [rs.Bounds(min_weight=-5, max_weight=5), *constraints]
    with pytest.warns(rs.RobustsimWarning, match=f"On {frame.index[40]:%F} the portfolio lost all its capital"):
        result = rs.backtest(frame, rs.Custom(target=levered), constraints=limits, window=10, kind="returns")
    lived = np.append((frame @ [3, -2]).iloc[10:40], -1)
    np.testing.assert_allclose(result.returns, [*lived, *[0] * 19], atol=1e-7)
    assert not result.weights.iloc[31:].any(axis=None) and result.weights.iloc[30].any()
    expected = {"total_return": -1, "annual_return": -1, "max_drawdown": 1, "ruined": 1}
    assert {name: result.metrics[name] for name in expected} == expected
    assert result.metrics["annual_volatility"] == pytest.approx(lived.std(ddof=1) * 252**0.5)
    assert np.isnan([result.metrics[name] for name in ("sharpe", "sortino", "information_ratio")]).all()
    assert result.metrics["annual_turnover"] == pytest.approx(result.metrics["turnover"] * 30 * 252 / 31)


def test_the_ledger_stays_empty_after_ruin_however_it_is_advanced():
    history = load(saved(crashing())[1].removeprefix("data.path="), kind="returns")
    ledger = Schedule.of(history, 1, False, 1, 0).ledger(np.tile([3.0, -2.0], (59, 1)))
    for row in range(60):
        ledger.advance(row)
    assert ledger.returns[40] == -1 and not (
        ledger.returns[41:].any() or ledger.book.held.any() or ledger.traded[40:].any()
    )
    assert stopped_at_ruin(np.array([[0.1, -1.5, 0.2, -2], [0.1, 0, 0, -1]])).tolist() == [
        [0.1, -1, 0, 0],
        [0.1, 0, 0, -1],
    ]


def test_a_decision_that_fails_after_ruin_does_not_hide_it():
    def gives_up(returns):
        return [np.nan, np.nan] if returns.min(axis=None) < -0.3 else [3, -2]

    limits = rs.Bounds(min_weight=-5, max_weight=5)
    with pytest.warns(rs.RobustsimWarning, match="lost all its capital"):
        result = rs.backtest(crashing(), rs.Custom(target=gives_up), constraints=[limits], window=10, kind="returns")
    assert result.metrics["total_return"] == -1


def test_an_ended_asset_is_sold_at_a_cost_and_its_cash_earns_the_rate():
    frame = dated(A=[0] * 5, B=[0, 0, np.nan, np.nan, np.nan])
    settings = {"window": 1, "rebalance": 9, "cost": 0.01, "risk_free": 0.21, "periods_per_year": 2, "max_halt": 0}
    result = rs.backtest(frame, rs.EqualWeight(), kind="returns", **settings)
    assert result.returns.tolist() == pytest.approx([-0.01, 0, 0.995 * 1.05 - 1, 0.1 * 0.55 / 1.05])
    assert result.metrics["risk_free_rate"] == pytest.approx(0.21)


def test_an_asset_with_no_quote_is_not_traded():
    frame = dated(A=[0, 1, 0, 0], B=[0, 0, 0, 0], C=[0, 0, 0, 0]).iloc[[0] * 5 + [1, 2, 3]]
    frame.index = pd.bdate_range("2020-01-01", periods=8)
    frame.iloc[5, 2] = np.nan
    result = rs.backtest(frame, rs.EqualWeight(), window=5, kind="returns")
    assert result.weights.iloc[1].tolist() == pytest.approx([5 / 12, 1 / 3, 0.25])


@pytest.mark.parametrize(("noise", "warning"), [(0, "varies by rounding at most"), (1e-5, "that of cash")])
def test_a_cash_like_portfolio_draws_a_warning(noise, warning):
    growth = 1.001 + noise * np.random.default_rng(0).standard_normal(250)
    with pytest.warns(rs.RobustsimWarning, match=warning):
        result = rs.backtest(dated(A=np.round(100 * growth.cumprod(), 6)), rs.EqualWeight(), window=10)
    assert np.isnan([result.metrics["sharpe"], result.metrics["sharpe_se"]]).tolist() == [not noise] * 2
