"""What a book pays, against a ledger of shares and cash."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import robustsim as rs
from robustsim.config.expansion import configure
from robustsim.sweep.workload import prepare
from scripts.benchmarks import accounts
from tests.helpers import only, run, saved, synthetic_prices, synthetic_returns
from tests.oracles.accounts import wealth_in_shares

PRICES = synthetic_prices(80, 4)
VOLUME = pd.DataFrame(np.random.default_rng(1).uniform(1e6, 9e6, PRICES.shape), PRICES.index, PRICES.columns)
pytestmark = pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")


def per_row(yearly):
    return (1 + yearly) ** (1 / 252) - 1


def impact_in_money(impact, window):
    """By row of the prices, from the rows up to it."""
    returns, volume = PRICES.pct_change().to_numpy(), VOLUME.to_numpy()
    table = np.zeros(PRICES.shape)
    for row in range(window, len(PRICES)):
        past = slice(row + 1 - window, row + 1)
        table[row] = impact * returns[past].std(axis=0, ddof=1) / np.sqrt(volume[past].mean(axis=0))
    return table


@settings(max_examples=30)
@given(
    seed=st.integers(0, 10**6),
    lag=st.integers(0, 2),
    rebalance=st.integers(1, 9),
    kind=st.sampled_from(["number", "by asset", "by date"]),
    budget=st.sampled_from([0.0, 0.6, 1.0, 1.5]),
)
def test_a_ledger_of_shares_and_cash_gives_the_same_wealth(seed, lag, rebalance, kind, budget):
    random, window = np.random.default_rng(seed), 20
    weights = random.normal(0, 0.3, PRICES.shape)
    weights = pd.DataFrame(weights - weights.mean(axis=1, keepdims=True) + budget / 4, PRICES.index)
    rates = random.uniform(0, 0.01, {"number": (1, 1), "by asset": (1, 4), "by date": PRICES.shape}[kind])
    spread = pd.DataFrame(np.broadcast_to(rates, PRICES.shape), PRICES.index, PRICES.columns)
    cost = {"number": rates[0, 0], "by asset": spread.iloc[0].to_dict(), "by date": spread}[kind]
    start = random.normal(0.2, 0.3, 4)
    fees = {"short_fee": 0.05, "loan_spread": 0.08}

    result = rs.backtest(
        PRICES,
        rs.Custom(target=lambda past: weights.loc[past.index[-1]].to_numpy()),
        constraints=[rs.Bounds(min_weight=-3), rs.NetExposure(budget=budget)],
        holdings=dict(zip(PRICES, start, strict=True)),
        window=window,
        lag=lag,
        rebalance=rebalance,
        risk_free=0.04,
        cost=cost,
        **{"impact": 0.8, "capital": 3e6, "volume": VOLUME, **fees},
    )

    def wealth(targets):
        orders = {row + lag: targets[row] for row in range(window, len(PRICES) - 1 - lag, rebalance)}
        terms = spread.to_numpy(), impact_in_money(0.8, window), *map(per_row, fees.values()), 3e6, start
        return wealth_in_shares(PRICES.to_numpy(), orders, per_row(0.04), *terms) / 3e6

    own, equal = wealth(weights.to_numpy()), wealth(np.full(PRICES.shape, 0.25))
    np.testing.assert_allclose((1 + result.returns).cumprod(), own, rtol=1e-11)
    benchmark_growth = 1 + per_row(0.04) if budget == 0 else equal / np.append(1, equal[:-1])
    active = own / np.append(1, own[:-1]) - benchmark_growth
    assert result.metrics["tracking_error"] == pytest.approx(active.std(ddof=1) * 252**0.5, rel=1e-9)


def test_gross_less_each_cost_is_net_and_the_report_shows_them():
    VOLUME.to_csv("volume.csv")
    book = "constraints=long_short", "constraints.budget=1.2", "model.tau=1", "study=backtest", "study.window=30"
    fees = "study.cost=0.001", "study.short_fee=0.02", "study.loan_spread=0.01", "study.impact=1", "study.capital=1e6"
    results = run(*saved(PRICES), "data.volume=volume.csv", *book, *fees, "study.rebalance=10", "output=out")
    rows, row = only(results, "accounts"), results.summary.iloc[0]
    paid = rows.filter(like="_cost")
    np.testing.assert_allclose(rows["gross_return"] - paid.sum(axis=1), only(results, "returns")["return"])
    assert paid.shape[1] == 4 and (paid.sum() > 0).all()
    np.testing.assert_allclose(row[paid.columns].astype(float), 252 * paid.mean())
    assert row["annual_cost"] == pytest.approx(252 * paid.sum(axis=1).mean())
    assert row["gross_annual_return"] == pytest.approx((1 + rows["gross_return"]).prod() ** (252 / 49) - 1)
    np.testing.assert_allclose(rows["cash"].iloc[::10], -0.2, atol=1e-7)
    np.testing.assert_allclose(rows["gross_exposure"].iloc[::10], only(results, "weights").abs().sum(axis=1))
    page = Path("out/report.html").read_text(encoding="utf-8")
    for shown in ("Costs and exposure", "Costs by kind", "Costs so far", '"Exposure"', f"{row['loan_cost']:.3%}"):
        assert shown in page


@pytest.mark.parametrize(
    ("book", "theirs", "tolerance"),
    [
        ("free, with shorts and cash", 2.1259759692775373, 1e-12),
        ("10 bp", 2.357576248102963, 1e-4),
        ("spread by asset", 2.080460923325657, 1e-4),
        ("short fee", 1.8875294564823148, 4e-4),
        ("impact", 2.0383643763910766, 1e-4),
    ],
)
def test_final_wealth_is_cvxportfolios_but_for_when_a_cost_is_debited(book, theirs, tolerance):
    """Its figures are from version 1.5.1, through `scripts/benchmark accounts`."""
    assert accounts.our_wealth(**accounts.BOOKS[book]) == pytest.approx(theirs, rel=tolerance)


def test_one_portfolio_pays_the_impact_of_the_last_rows():
    result = rs.optimize(PRICES, rs.EqualWeight(), holdings={"A": 1}, impact=0.8, capital=1e6, volume=VOLUME)
    money = 1e6 * np.array([0.75, 0.25, 0.25, 0.25])
    assert result.metrics["cost_of_orders"] == pytest.approx(impact_in_money(0.8, 79)[-1] @ money**1.5 / 1e6)


def test_a_changed_file_of_costs_or_volume_is_other_data():
    def fingerprint(cost, volume):
        (COSTS * cost).to_csv("costs.csv")
        (VOLUME * volume).to_csv("volume.csv")
        files = *saved(PRICES, "prices.csv"), "data.volume=volume.csv", "study.cost=costs.csv"
        return prepare(configure([*files, "study=backtest", "model=equal_weight"])).datasets.popitem()[0]

    assert fingerprint(1, 1) == fingerprint(1, 1)
    assert len({fingerprint(1, 1), fingerprint(2, 1), fingerprint(1, 2)}) == 3


def knows_the_future(past):
    coming = PRICES.pct_change().shift(-1).loc[past.index[-1]]
    return (coming == coming.max()).astype(float)


def test_at_the_break_even_cost_the_edge_is_gone():
    def tested(cost):
        return rs.backtest(PRICES, rs.Custom(target=knows_the_future), window=20, cost=cost).metrics

    cost = tested(0.0)["break_even_cost"]
    assert cost > 0.001 and tested(0.002)["break_even_cost"] == pytest.approx(cost)
    assert tested(cost)["annual_return_difference"] == pytest.approx(0, abs=1e-9)
    assert rs.backtest(PRICES, rs.EqualWeight(), window=20, cost=0.01).metrics["break_even_cost"] == 0


def test_simulated_paths_break_even_at_their_cost_and_pay_by_asset():
    simulated = "study=monte_carlo", "study.paths=20", "study.horizon=24", "model=mean_variance", "model.tau=1"
    free = run(*simulated).summary.iloc[0]
    assert free["break_even_cost"] > 0 and free["annual_cost"] == 0
    assets = only(run("study=optimize"), "portfolio").index
    cost = ",".join(f"{asset}:{free['break_even_cost']}" for asset in assets)
    paid = run(*simulated[:3], "model=mean_variance,equal_weight", "model.tau=1", f"study.cost={{{cost}}}").summary
    own, equal = paid.iloc[0], paid.iloc[1]
    assert own["gross_annual_return"] == pytest.approx(free["annual_return"])
    assert abs(own["annual_return"] - equal["annual_return"]) < 0.03 * own["annual_cost"]


@pytest.mark.parametrize("study", [["study=backtest"], ["study=monte_carlo", "study.paths=4", "study.horizon=40"]])
def test_a_sweep_over_capital_shows_capacity(study):
    VOLUME.to_csv("volume.csv")
    impact = "data.volume=volume.csv", "study.impact=1", "study.capital=1e2,1e4,1e8"
    summary = run(*saved(PRICES), *study, "study.window=30", "model.tau=1", *impact, "output=out").summary
    small, larger, largest = (row for _, row in summary.sort_values("study.capital").iterrows())
    assert larger["impact_cost"] == pytest.approx(10 * small["impact_cost"], rel=0.01)
    page = Path("out/report.html").read_text(encoding="utf-8")
    assert f"starts with 100,000,000 in place of 100, impact costs {largest['impact_cost']:.2%} a year" in page
    assert "starting capital (log scale)" in page


def test_later_volume_and_costs_change_nothing_earlier():
    def tested(factor):
        later = np.where(np.arange(80) > 60, factor, 1.0)[:, None]
        costs = {"cost": (VOLUME * 0 + 0.0001) * later, "impact": 1, "capital": 1e4, "volume": VOLUME / later}
        limits = [rs.CostAversion(multiple=1)]
        return rs.backtest(PRICES, rs.MeanVariance(tau=1), constraints=limits, window=50, **costs)

    first, second = tested(1), tested(50)
    pd.testing.assert_series_equal(first.returns[: PRICES.index[61]], second.returns[: PRICES.index[61]])
    assert first.weights[: PRICES.index[60]].equals(second.weights[: PRICES.index[60]])
    assert not np.allclose(first.weights, second.weights, atol=1e-3)


def test_cost_aversion_trades_about_as_much_on_daily_as_on_monthly_rows():
    daily = 100 * (1 + synthetic_returns(21 * 90, 4) - 0.0007).cumprod()

    def turnover(prices, window, rebalance, multiple):
        model, limits = rs.MeanVariance(tau=0.2), [rs.CostAversion(multiple=multiple)] if multiple else []
        result = rs.backtest(prices, model, constraints=limits, window=window, rebalance=rebalance, cost=0.001)
        return result.metrics["annual_turnover"]

    monthly = daily.iloc[::21].set_axis(pd.date_range("2015-01-31", periods=90, freq="ME"))
    on_days, on_months = turnover(daily, 21 * 36, 21, 1), turnover(monthly, 36, 1, 1)
    assert on_days == pytest.approx(on_months, rel=0.3)
    assert 0 < on_months < 0.7 * turnover(monthly, 36, 1, 0)


def test_a_cost_file_may_have_one_column_and_few_dates():
    Path("costs.csv").write_text(f"date,bp\n2014-12-01,0.001\n{PRICES.index[50]:%F},0.004\n", encoding="utf-8")
    results = run(*saved(PRICES), "study=backtest", "model=equal_weight", "study.cost=costs.csv", "study.window=20")
    rows = only(results, "accounts")
    paid = rows["spread_cost"] / rows["traded"] / (1 + rows["gross_return"])
    np.testing.assert_allclose(paid, [0.001] * 30 + [0.004] * 29)


def test_a_price_that_goes_to_zero_is_a_loss_and_is_not_bought_again():
    prices = pd.DataFrame({"A": 100.0, "B": [100.0] * 20 + [0.0] * 20}, PRICES.index[:40])
    result = rs.backtest(prices, rs.EqualWeight(), window=10, kind="prices")
    assert result.metrics["total_return"] == pytest.approx(-0.5)
    assert (result.weights[prices.index[20] :] == [1, 0]).all(axis=None)


def with_value(frame, rows, value):
    frame = frame.copy()
    frame.iloc[rows, 1] = value
    return frame


IMPACT = {"impact": 1, "capital": 1e6}
COSTS = VOLUME * 0 + 0.001


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"cost": 10}, "10 basis points are 0.001"),
        ({"cost": {"A": 0.001}}, "no value for B, C"),
        ({"cost": {"E": 0.001}}, "E"),
        ({"cost": with_value(COSTS, 40, 5.0)}, r"\(B\) is 5 on 2015-02-26"),
        ({"cost": COSTS.iloc[30:]}, r"\(A\) has no value for 10 rows"),
        ({"impact": 1, "volume": VOLUME}, "needs .*capital"),
        (IMPACT, "needs .*volume"),
        (IMPACT | {"volume": with_value(VOLUME, 40, np.nan)}, r"\(B\) has no value for 1 row"),
        (IMPACT | {"volume": with_value(VOLUME, slice(30, 60), 0.0)}, r"\(B\) is 0 on all 20 rows"),
        (IMPACT | {"volume": with_value(VOLUME, 40, -1.0)}, r"\(B\) is negative on 2015-02-26"),
        ({"holdings": {"A": 60, "B": 40}}, "fractions of wealth"),
    ],
)
def test_bad_costs_are_refused(keywords, message):
    with pytest.raises(rs.InputError, match=message):
        rs.backtest(PRICES, rs.EqualWeight(), window=20, **keywords)


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        (["study=monte_carlo", "study.cost=costs.csv"], "have no dates, so give study.cost"),
        (["study=monte_carlo", "study.rebalance=friday"], "no calendar"),
        (["data=synthetic_climate", "study=backtest", "study.short_fee=0.01"], "study.short_fee cannot apply"),
        (["data=synthetic_climate", "study=monte_carlo", "study.band=0.1"], "study.band cannot apply"),
    ],
)
def test_what_a_market_has_no_meaning_for_is_refused(overrides, message):
    COSTS.to_csv("costs.csv")
    with pytest.raises(rs.InputError, match=message):
        run("model=equal_weight", *overrides)


@pytest.mark.parametrize("key", ["short_fee", "loan_spread", "capital"])
def test_a_cost_that_cannot_arise_draws_a_warning(key):
    with pytest.warns(rs.RobustsimWarning, match=f"{key} changes nothing"):
        rs.backtest(PRICES, rs.EqualWeight(), window=20, **{key: 0.01})
