"""Robust runs against their twins, results by period and by day, and what the test could have found."""

import json

import numpy as np
import pytest
from scipy import stats

from tests.helpers import run, saved, synthetic_returns
from tests.metrics.reference_bootstrap import run_reference_bootstrap
from tests.results.test_choosing import read, returns_of, sharpe

RETURNS = synthetic_returns(300, 4)
ROBUST = ("study.window=30", "uncertainty=none,ellipsoid")


def test_each_robust_run_meets_the_run_that_differs_by_its_set_alone():
    results = run(*saved(RETURNS), *ROBUST, "model.tau=0,0.5", "uncertainty.radius=0.1,1")
    twins, summary = read(results, "twins"), results.summary
    own, other = summary.loc[twins.index], summary.loc[twins["twin"]].set_index(twins.index)
    assert len(twins) == 4 and own["model.tau"].equals(other["model.tau"]) and set(other["uncertainty"]) == {"none"}
    assert twins["radius"].tolist() == own["uncertainty.radius"].tolist() == [0.1, 1, 0.1, 1]
    for metric in ("sharpe", "annual_return", "annual_turnover"):
        np.testing.assert_allclose(
            twins[metric.removeprefix("annual_") + "_gap"], own[metric] - other[metric], atol=1e-10
        )
    for measure, metric in (("volatility_change", "annual_volatility"), ("cvar_change", "cvar")):
        np.testing.assert_allclose(twins[measure], own[metric] / other[metric] - 1, atol=1e-10)
    # With no reward for the mean, a set for the means changes nothing, and noise must not pass for a difference.
    assert twins["volatility_change_low"].isna().tolist() == (own["model.tau"] == 0).tolist()
    lower = (twins["volatility_change_high"] < 0).sum()
    assert f"volatility is lower in {lower};" in results.verdicts[0]
    assert "in 2 the two are the same" in results.verdicts[0]


@pytest.mark.long
def test_intervals_widen_with_the_number_of_radii_and_a_radius_of_zero_is_a_twin():
    keys = (*saved(RETURNS), "study.window=30", "uncertainty=ellipsoid")
    few, many = (read(run(*keys, f"uncertainty.radius={radii}"), "twins") for radii in ("0,0.1", "0,0.1,0.2,0.3,0.4"))
    assert few["twin"].item().endswith("radius=0") and len(many) == 4
    for measure in ("sharpe_gap", "volatility_change", "turnover_gap"):
        assert many[measure].iloc[0] == pytest.approx(few[measure].item())
        assert many[f"{measure}_low"].iloc[0] < few[f"{measure}_low"].item() < few[measure].item()


@pytest.mark.long
def test_a_robust_run_with_no_twin_is_told_how_to_get_one():
    results = run(*saved(RETURNS), "uncertainty=ellipsoid", "uncertainty.radius=0.1,0.2")
    assert not (results.folder / "twins.csv").exists()
    assert "also sweep uncertainty=none" in (results.folder / "report.html").read_text()


@pytest.mark.long
def test_without_turnover_by_row_as_in_format_1_the_gap_has_no_interval(command):
    results = run(*saved(RETURNS), *ROBUST)
    before = read(results, "twins")
    for file in results.folder.glob("runs/*/turnover.csv"):
        file.unlink()
        result = json.loads((result_file := file.with_name("result.json")).read_text())
        del result["checksums"][file.name]
        result_file.write_text(json.dumps(result))
    assert command("report", results.folder).status == 0
    after = read(results, "twins")
    assert after["turnover_gap"].item() == pytest.approx(before["turnover_gap"].item())
    assert after["turnover_gap_low"].isna().all() and "turnover" not in results.verdicts[0]


def test_periods_and_the_benchmarks_worst_falls():
    frame = RETURNS.copy()
    frame.iloc[200:210] = -0.03
    frame.iloc[:200] = frame.iloc[:200].abs()
    results = run(*saved(frame), "study=backtest", "study.window=30", "model.tau=0,1")
    periods, runs = read(results, "periods"), returns_of(results)
    assert periods["kind"].value_counts()["period"] == 10
    assert periods.query("kind == 'spell'")["first"].iloc[0] == f"{frame.index[200]:%F}"
    for name, row in periods.iterrows():
        own, benchmark = runs[name][row["first"] : row["last"]], frame[row["first"] : row["last"]].mean(axis=1)
        assert row["total_return"] == pytest.approx((1 + own).prod() - 1)
        assert row["benchmark_total_return"] == pytest.approx((1 + benchmark).prod() - 1)
        assert len(own) < 20 or row["sharpe"] == pytest.approx(sharpe(own))


@pytest.mark.parametrize("days", ["study.rebalance=5 study.offset=0,1,2", "study.rebalance=monday,tuesday,weekly"])
def test_runs_that_differ_in_their_day_alone_give_a_range(days):
    results = run(*saved(RETURNS), "study=backtest", "study.window=30", "model.tau=0,1", *days.split())
    table, ratios = read(results, "days"), results.summary.groupby("model.tau")["sharpe"]
    assert table["days"].tolist() == [3, 3] and set(table.index) == set(ratios.idxmax())
    assert sorted(table["lowest_sharpe"]) == pytest.approx(sorted(ratios.min()))
    best = table.iloc[0]
    assert f"Sharpe ratio of {best['lowest_sharpe']:.2f} to {best['highest_sharpe']:.2f}" in results.verdicts[0]


def test_the_edge_that_could_be_shown_agrees_with_the_textbook_for_one_run():
    frame = synthetic_returns(1020, 2)
    frame = (frame - frame[20:].mean()) / frame.std() * 0.01 + np.array([0.0002, 0])
    results = run(*saved(frame), "model=fixed", "model.weights={A:1}", "data.benchmark=B", "study.window=20")
    (found,) = json.loads((results.folder / "manifest.json").read_text())["statistics"]
    years, correlation = 1000 / 252, frame.corr().iloc[0, 1]
    error = np.sqrt(2 * (1 - correlation) / years)  # Jobson and Korkie (1981), at small Sharpe ratios
    assert found["detectable_edge"] == pytest.approx((1.645 + 0.842) * error, rel=0.2)
    edge = results.summary["sharpe_difference"].item()
    # The small-sample part of the detectable edge decays with the number of blocks, and the rest with the root of time.
    returns = frame[20:].to_numpy()
    scores, ratios = stats.zscore(returns), returns.mean(axis=0) / returns.std(axis=0, ddof=1)
    reference = run_reference_bootstrap((scores - ratios / 2 * (scores**2 - 1)) @ [1, -1], 10)
    critical_value = max(np.ceil(100 * np.sort(reference.normalized_replicates)[-50]) / 100, 1.65)
    limit = (critical_value + stats.norm.ppf(0.8)) * reference.standard_error * 252**0.5
    multiple = found["years_needed"] / years
    assert edge * multiple**0.5 == pytest.approx(limit + (found["detectable_edge"] - limit) / multiple ** (2 / 3))
    assert f"would need about {float(format(found['years_needed'], '.2g')):g} years" in results.verdicts[0]
