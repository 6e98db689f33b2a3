"""What Monte Carlo reports, and the worlds that it reports on."""

import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import robustsim as rs
from robustsim.data.datasets import Autoregression
from robustsim.metrics.intervals import growth_with_interval
from robustsim.report.verdicts import reviews
from robustsim.results.folder import OutputFolder
from robustsim.simulate.laws import Autoregressive
from robustsim.studies.monte_carlo import MonteCarlo
from robustsim.trading.strategy import Strategy
from tests.helpers import PLAIN, load, only, run, saved, synthetic_returns

RETURNS = synthetic_returns(150, 3) + np.array([0.003, 0, -0.002])
SHORT = "study=monte_carlo", "study.window=30", "study.horizon=20"
EQUAL_WEIGHT = Strategy(rs.EqualWeight())


def history(frame, **keys):
    return load(saved(frame)[1].removeprefix("data.path="), **keys)


def simulated(data, paths, **keys):
    """The rows of all paths, with the benchmark last."""
    worlds = MonteCarlo(window=100, horizon=400, rebalance=400, **keys)._worlds(data)
    ((_, schedule),) = worlds.simulate(EQUAL_WEIGHT, range(paths), 0)
    return np.column_stack([schedule.data.returns, schedule.data.benchmark])


def verdicts(results):
    return OutputFolder(results.folder).manifest["verdicts"]


@pytest.mark.parametrize(
    "law",
    [
        "block_bootstrap",
        "student_t",
        *(pytest.param(law, marks=pytest.mark.long) for law in ("mixture", "normal_copula", "var")),
    ],
)
def test_equal_means_are_equal_under_every_law_on_the_same_paths(law):
    skewed = np.random.default_rng(0).exponential(0.01, 150) - 0.005
    data = history(RETURNS.assign(index=skewed), benchmark="index")
    fitted, equal = (simulated(data, 400, law=law, asset_means=means) for means in ("fitted", "equal"))
    by_path = (equal - equal[:, :3].mean(axis=1, keepdims=True)).reshape(400, -1, 4).mean(axis=1)
    assert np.all(np.abs(by_path.mean(axis=0)) < 3.5 * by_path.std(axis=0) / 20)
    shifts = (equal - fitted).reshape(400, -1, 4)
    assert np.ptp(shifts, axis=0).max() < 1e-15 < 1e-3 < np.abs(shifts).max()
    np.testing.assert_allclose(equal[:, :3].mean(axis=1), fitted[:, :3].mean(axis=1), atol=1e-15)


def test_a_volatile_autoregression_knows_its_mean_on_each_row():
    process = Autoregression(np.array([0.0, 0.1]), np.array([[0.5, 0.4], [0, -0.3]]), 0.09 * np.eye(2), np.ones(2))
    law = Autoregressive(process)
    np.testing.assert_allclose(law.paths(100_000, 4, np.random.default_rng(0)).mean(axis=0), law.expected(4), atol=0.01)


def test_the_benchmark_as_a_strategy_does_not_hide_how_far_the_others_trail():
    keys = "study.paths=20", "model=equal_weight,mean_variance", "model.tau=1", "study.asset_means=equal"
    (sentence,) = verdicts(run(*saved(RETURNS), *SHORT, *keys, "study.cost=0.01"))
    assert "none of 2 strategies" in sentence and "The nearest that differs is -" in sentence


def test_shrunk_means_keep_the_spread_that_noise_does_not_explain():
    data = history(RETURNS.assign(index=RETURNS @ [0.6, 0.3, 0.1]), benchmark="index")
    fitted, shrunk = (simulated(data, 1, asset_means=means) for means in ("fitted", "shrunk"))
    gaps = RETURNS.sub(RETURNS.mean(axis=1), axis=0)
    lost = (gaps.sem() ** 2).sum() / (gaps.mean() ** 2).sum()
    assert 0.01 < lost < 0.9
    np.testing.assert_allclose((shrunk - fitted)[0, :3], -lost * gaps.mean())
    np.testing.assert_allclose(shrunk[:, 3], shrunk[:, :3] @ [0.6, 0.3, 0.1], atol=1e-12)
    alike = history(RETURNS - 0.99 * gaps.mean())
    assert MonteCarlo(asset_means="shrunk")._worlds(alike).metrics()["mean_spread_kept"] == 0


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("data=synthetic_climate data.cities=2 data.years=4 model=weather study.asset_means=equal", "to weather"),
        ("data=published study.periods_per_year=252 study.asset_means=shrunk", "data.rows"),
        ("data.assets=[Utils] study.asset_means=equal", "two or more"),
    ],
)
def test_other_means_are_refused_where_they_mean_nothing(keys, message):
    with pytest.raises(rs.InputError, match=f"study.asset_means.*{message}"):
        run("study=monte_carlo", "study.paths=2", *keys.split())


def test_a_sweep_over_means_is_set_side_by_side_and_not_ranked_together():
    keys = "study.paths=30", "study.asset_means=fitted,shrunk,equal", "model.tau=0,1"
    results = run(*saved(RETURNS), *SHORT, *keys)
    bold = results.summary[results.summary["model.tau"] == 1]
    fitted, shrunk, equal = bold["sharpe_difference"]
    said, name = verdicts(results), bold.index[0]
    (sentence,) = (each for each in said if "with the sample's means and covariances, were the truth" in each)
    won = (results.table(name, "paths")["sharpe_difference"] > 0).mean()
    assert len(said) == 3 and fitted > shrunk > equal
    assert f"{fitted:+.3f} with fitted means, {shrunk:+.3f} with shrunk means, {equal:+.3f} with equal" in sentence
    assert f"so {fitted - equal:+.3f} comes from" in sentence
    assert f"{name}, which has the higher Sharpe ratio on {won:.0%} of paths" in sentence
    assert f"richer on {bold['beats_benchmark'].iloc[0]:.0%}" in sentence
    ahead = results.summary.query("`study.asset_means` == 'fitted' and sharpe_difference > 0")
    assert f"{len(ahead)} of 2 strategies" in sentence


@pytest.mark.parametrize(
    ("sweep", "groups"),
    [("study.law=normal,bootstrap", 2), ("study.horizon=20,30", 2), ("data.start=2015-01,2015-02", 2), ("seed=0,1", 1)],
)
def test_only_runs_in_one_world_are_ranked_together(sweep, groups):
    keys = "study=monte_carlo", "study.window=30", "study.paths=2", "model=equal_weight", sweep
    said = verdicts(run(*saved(RETURNS), *keys))
    assert len(said) == groups and all("none of" in each and "no difference" in each for each in said)


def test_the_horizon_and_the_kind_of_error_are_shown(command):
    ended = command("run", *saved(RETURNS), *SHORT, "study.paths=4", "model.tau=0,1", *PLAIN, "output=out")
    for text in (ended.out, Path("out/report.html").read_text()):
        words = " ".join(text.split())
        assert "drawdown included, are means over paths of 20 rows" in words and "simulation error alone" in words
        assert "Paths so short inflate Sharpe ratios" in words
    assert "with 95% intervals of simulation error" in words


def test_the_rate_and_the_costs_reach_strategy_and_benchmark_alike():
    keys = "study.paths=5", "model=equal_weight", "data.risk_free=0,0.05", "study.cost=0.01"
    results = run(*saved(RETURNS), *SHORT, *keys)
    free, net = (results.table(name, "paths") for name in results.summary.index)
    yearly_rate = 252 * (1.05 ** (1 / 252) - 1)
    np.testing.assert_allclose(free["sharpe"] - net["sharpe"], yearly_rate / net["annual_volatility"], rtol=1e-6)
    np.testing.assert_allclose(net["sharpe_difference"], 0, atol=1e-9)


def test_the_rate_is_that_of_the_rows_that_the_law_is_fitted_to():
    late = RETURNS.copy()
    late.iloc[:50, 0] = np.nan
    rates = np.repeat([1e-3, 1e-4, 1e-4], 50)
    study, data, whole = MonteCarlo(), *(replace(history(frame), risk_free=rates) for frame in (late, RETURNS))
    assert study._worlds(data).risk_free == pytest.approx(1e-4)
    assert study.outdated(data, EQUAL_WEIGHT, 1)
    assert not study.outdated(data, EQUAL_WEIGHT, 2) and not study.outdated(whole, EQUAL_WEIGHT, 1)


def test_growth_has_the_error_of_its_logarithm():
    growth = growth_with_interval("g", np.log([1.0, 4.0]))
    assert (growth["g"], growth["g_se"]) == pytest.approx((1, 2 * np.log(2)))
    assert growth["g_high"] == pytest.approx(2 * 2**12.7062 - 1, rel=1e-4)


def test_ruin_on_any_path_is_a_growth_rate_of_minus_one():
    returns = RETURNS.copy()
    returns.iloc[70] = [0.0, 0.0, 0.9]
    keys = "constraints.bounds={C:[-2,-2]}", "study.paths=40", "study.law=bootstrap", "data.kind=returns"
    results = run(*saved(returns), *SHORT, *keys)
    row, paths = results.summary.iloc[0], only(results, "paths")
    survivors = paths["total_return"][paths["total_return"] > -1]
    assert 0 < row["ruined_paths"] == 40 - len(survivors) < 40
    assert row["annual_return"] == -1 and pd.isna(row.get("annual_return_se"))
    assert f"grew by {np.prod(1 + survivors) ** (252 / 20 / len(survivors)) - 1:.2%}" in row["warnings"]


def test_a_report_on_format_1_shows_the_growth_rate():
    results = run(*saved(RETURNS), *SHORT, "study.paths=9")
    (stored,) = results.folder.glob("runs/*/result.json")
    stored.write_text(json.dumps(json.loads(stored.read_text()) | {"format_version": 1}))
    old = results.summary.drop(columns="equal_means_pvalue").assign(annual_return=9.0)
    (review,) = reviews(OutputFolder(results.folder), old)
    assert review.ranking["annual_return"].item() == pytest.approx(results.summary["annual_return"].item())
    assert "was not tested" in review.judge().sentence
