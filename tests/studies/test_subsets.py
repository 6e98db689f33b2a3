"""Backtests on random subsets, against plain backtests of the same assets and dates."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import robustsim as rs
from robustsim.config.expansion import configure
from robustsim.data.reader.options import Limits
from robustsim.studies.measures.pooled import pooled_sharpe
from tests.helpers import run, saved, synthetic_prices, synthetic_returns

SMALL = "study=subsets", "study.samples=4", "study.assets=3", "study.rows=70", "study.window=40"


def outcome(*overrides):
    (cell,) = configure(overrides).cells.values()
    return cell.study.run(cell.data.load(Limits()), cell.strategy, cell.seed)


@pytest.mark.parametrize(
    "keys",
    [
        "uncertainty=ellipsoid study.cost=0.002 study.rebalance=weekly study.lag=1 data.risk_free=0.03",
        "constraints=long_short constraints.max_turnover=0.1 study.short_fee=0.02 study.expanding=true study.band=0.01",
    ],
)
def test_each_sample_is_the_backtest_of_its_assets_and_dates(keys):
    returns = synthetic_returns()
    found = outcome(*saved(returns), *SMALL, *keys.split())
    samples, series = found.tables["samples"], []
    (cell,) = configure([*saved(returns, "own.csv"), "study=backtest", "study.window=40", *keys.split()]).cells.values()
    assert samples["assets"].nunique() > 1 and samples["start"].nunique() > 1
    for sample in samples.itertuples():
        own = returns.loc[sample.start : sample.end, sample.assets.split(", ")]
        own.to_csv("own.csv")
        plain = cell.study.run(cell.data.load(Limits()), cell.strategy)
        assert own.shape == (70, 3) and plain.tables["returns"].index[0] == sample.first_tested
        for name in ("sharpe", "sharpe_difference", "max_drawdown", "turnover", "annual_cost"):
            assert getattr(sample, name) == pytest.approx(plain.metrics[name], abs=1e-7)
        series.append(plain.tables["returns"]["return"] - plain.tables["benchmark"]["risk_free"])
    pooled = pd.concat(series)
    deviation = pooled.std(ddof=0) * np.sqrt(pooled.index.nunique() / (pooled.index.nunique() - 1))
    assert found.metrics["sharpe"] == pytest.approx(pooled.mean() / deviation * 252**0.5, abs=1e-6)
    assert found.metrics["max_drawdown"] == pytest.approx(samples["max_drawdown"].mean())


def test_copies_of_the_whole_backtest_are_no_surer_than_it():
    data = *saved(synthetic_returns(300)), "study.window=40", "model=inverse_volatility"
    plain = outcome(*data, "study=backtest").metrics
    one, many = (
        outcome(*data, "study=subsets", "study.assets=5", "study.rows=300", f"study.samples={count}").metrics
        for count in (1, 20)
    )
    for name in ("sharpe", "sharpe_difference", "annual_return", "cvar"):
        assert many[name] == pytest.approx(plain[name])
    for name in ("sharpe_se", "sharpe_difference_se"):
        assert many[name] == pytest.approx(one[name], rel=0.005) and one[name] == pytest.approx(plain[name], rel=0.12)


@settings(max_examples=10)
@given(st.integers(0, 10**6))
def test_a_date_s_term_is_what_more_weight_on_that_date_would_add(seed):
    random = np.random.default_rng(seed)
    dates = np.array([[0], [10], [15]]) + np.arange(25)
    returns, benchmark = random.normal(0.003, 0.01, (2, 3, 25))
    _, table = pooled_sharpe(returns, benchmark, 0 * returns, dates, pd.RangeIndex(40), 1)

    def gain(weights):
        means = [[np.average(each**power, weights=weights) for power in (1, 2)] for each in (returns, benchmark)]
        own, rival = (mean / np.sqrt(square - mean**2) for mean, square in means)
        return own - rival

    slopes = [(gain(1 + 1e-6 * (dates == date)) - gain(np.ones(dates.shape))) / 1e-6 for date in range(40)]
    np.testing.assert_allclose(table["gain"] - table["gain"].mean(), 40 * np.array(slopes), atol=0.03, rtol=0.03)


def test_strategies_meet_the_same_samples_and_get_one_verdict():
    data = saved(synthetic_returns())
    results = run(*data, *SMALL, "model=equal_weight,inverse_volatility,mean_variance")
    drawn = [results.table(name, "samples")[["start", "assets"]] for name in results.summary.index]
    assert drawn[0].equals(drawn[1]) and drawn[0].equals(drawn[2])
    (verdict,) = results.verdicts
    assert verdict.startswith("Over 4 samples of 3 assets and 30 tested rows") and "3 strategies" in verdict
    assert "Can the runs be told from each other?" in (results.folder / "report.html").read_text()

    def assets(*more):
        return list(outcome(*data, *SMALL[:1], *SMALL[2:], "model=equal_weight", *more).tables["samples"]["assets"])

    assert assets("study.samples=20")[:4] == list(drawn[0]["assets"]) != assets("study.samples=4", "seed=1")


def test_assets_are_drawn_by_what_is_known_at_the_first_decision():
    prices = synthetic_prices(121, 4)
    prices.iloc[:30, 0] = prices.iloc[75:, 1] = np.nan
    samples = outcome(*saved(prices), SMALL[0], "study.samples=25", *SMALL[2:], "model=equal_weight").tables["samples"]
    late, ended = (samples[samples["assets"].str.contains(name)] for name in "AB")
    assert len(late) and late["start"].min() > f"{prices.index[30]:%F}"
    assert ended["end"].max() > f"{prices.index[90]:%F}"  # no survivors' bias


def test_a_sample_that_cannot_meet_the_mandate_stops_the_run_or_is_left_out():
    keys = *saved(synthetic_returns()), SMALL[0], "study.samples=8", *SMALL[2:], "study.rebalance=15"
    keys += ("constraints.groups={core:{assets:[A],min_weight:0.3}}",)
    with pytest.raises(rs.InfeasibleError, match=r"sample \d: with [B-E, ]+: .*core.*study.on_failure=hold"):
        outcome(*keys)
    found = outcome(*keys, "study.on_failure=hold")
    samples = found.tables["samples"]
    assert samples["sharpe"].notna().equals(samples["assets"].str.contains("A"))
    assert f"{8 - found.metrics['samples']} of 8 samples had no solution" in " ".join(found.warnings)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("study.assets=6", "study.assets=6, but the data has 5 assets"),
        ("study.rows=121", "study.rows=121, but the data has 120 rows"),
        ("study.rows=40 study.window=40", "includes the first window of 40 rows"),
        ("study.window=120", "leaves nothing to test on"),
        ("study.assets=3 constraints.max_weight=0.3", "In a sample of 3 assets.*cannot be met"),
        ("constraints.groups={g:{assets:[Z],max_weight:0.5}}", "names 'Z'"),
        ("study.cost={A:0.001}", "no value for B"),
        ("model=fixed model.weights={A:1}", "study.assets=5"),
        ("estimator=worst_case_box", "study.rows=120"),
        ("study.samples=10000000", "limits.results"),
    ],
)
def test_what_cannot_work_is_refused_before_the_work(keys, message):
    with pytest.raises(rs.InputError, match=message):
        run(*saved(synthetic_returns()), "study=subsets", *keys.split())
