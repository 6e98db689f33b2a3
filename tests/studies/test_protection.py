import shutil
from math import comb
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

import robustsim as rs
from robustsim.metrics.guarantees import bertsimas_sim_bound, optimised_bound, predictive_bounds
from tests.helpers import ROOT, only, run, saved, synthetic_returns

RETURNS = synthetic_returns(200, 4)
RETURNS.iloc[122:126] -= 0.06
KEYS = "study=protection", "model=protection", "study.split=2015-06-17", "study.horizons=[20,50]", "uncertainty=breaks"


def test_checked_predictive_bounds():
    assert predictive_bounds(25, 25, 554, 554) == pytest.approx((0.956822, 1), abs=1e-6)
    assert predictive_bounds(50, 48, 554, 540) == pytest.approx((0.840676, 0.860993), abs=1e-6)
    assert predictive_bounds(500, 500, 10**6, 10**6)[0] == pytest.approx(10**6 / (10**6 + 500))


@given(st.integers(1, 30), st.integers(1, 30), st.integers(1, 40), st.integers(0, 39))
def test_bounds_equal_equations_28_and_29(h, k, s, failures):
    k, rows = min(k, h), s + failures
    ways = [comb(s + count - 1, s - 1) * comb(failures + h - count, failures) for count in range(h + 1)]
    upper = comb(s + k, s) * comb(failures + h - k, failures) + sum(ways[k + 1 :])
    assert predictive_bounds(h, k, rows, s) == pytest.approx(
        (1 - sum(ways[:k]) / comb(rows + h, rows), upper / comb(rows + h, rows)), abs=1e-10
    )


def test_a_level_fixed_in_advance_holds_as_often_as_the_bounds_say():
    random = np.random.default_rng(0)
    returns = random.normal(random.normal(0, 1.5, (200_000, 1)), 1, (200_000, 50))  # exchangeable, not independent
    holds = returns > -1.5
    for held in (40, 38, 34):
        kept = holds[holds[:, :40].sum(axis=1) == held, 40:].sum(axis=1) >= 9
        lower, upper = predictive_bounds(10, 9, 40, held)
        margin = 3 * kept.std() / np.sqrt(len(kept))
        assert lower - margin <= kept.mean() <= upper + margin and upper - lower < 0.1


def test_the_bertsimas_sim_bound_holds_for_independent_symmetric_returns():
    moves = np.random.default_rng(0).choice([-1, 1], (100_000, 9)).sum(axis=1)
    for budget in (2, 4, 6):
        assert 0.6 < bertsimas_sim_bound(budget, 9) <= np.mean(moves >= -budget)


def test_guarantees_violations_and_costs():
    results = run(*saved(RETURNS), *KEYS, "study.crisis_start=2015-06-18", "study.crisis_end=2015-06-30")
    summary, past, following = results.summary.iloc[0], RETURNS.iloc[:120], RETURNS.iloc[120:]
    weights = only(results, "portfolio")["weight"]
    np.testing.assert_allclose(weights, rs.optimize(past, rs.Protection(), uncertainty=rs.Breaks()).weights)

    guarantees = only(results, "guarantees").set_index(["horizon", "at_least"], append=True).sort_index()
    calm = following.drop(following["2015-06-18":"2015-06-30"].index)
    for period, rows in (("all rows", following), ("without crisis", calm)):
        row = guarantees.loc[period, 50, 50]
        assert row["violations"] == (rows.head(50) @ weights < summary["protection_level"]).sum()
        assert row["paper_lower"] == pytest.approx(120 / 170)
        assert row["heuristic_lower"] == pytest.approx(1 - 50 / (170 + summary["intermediate_scenarios"]))
    assert summary["violations"] >= 3 and summary["intermediate_scenarios"] > 0

    cost = only(results, "cost").iloc[0]
    assert cost["perfect_foresight_mean"] == pytest.approx(following.head(20).mean().max())
    assert cost["maximum_return_mean"] == pytest.approx(following.head(20)[past.mean().idxmax()].mean())
    assert cost["protected_total"] == pytest.approx((1 + following.head(20) @ weights).prod() - 1)

    statistics = only(results, "statistics").query("period == 'fitted'")
    np.testing.assert_allclose(statistics["jarque_bera"], stats.jarque_bera(past, axis=0).statistic)
    together = past["A"].nsmallest(6).index.intersection(past["B"].nsmallest(6).index)
    assert only(results, "tail_dependence_5pc").loc["A", "B"] == pytest.approx(len(together) / 6)


def test_an_explicit_level_between_two_break_counts():
    data = saved(RETURNS)
    free = run(*data, *KEYS)
    weights, lowest = only(free, "portfolio")["weight"], free.summary["protection_level"].item()
    level = (lowest + (RETURNS.iloc[:120] @ weights).min()) / 2
    results = run(*data, *KEYS, f"study.level={level},0")
    chosen, refused = results.summary.iloc[0], results.summary.iloc[1]
    assert lowest < level <= chosen["protection_level"] < level + 1e-3
    assert chosen["intermediate_scenarios"] < free.summary["intermediate_scenarios"].item()
    assert results.table(chosen.name, "scenario")["return"] @ weights == pytest.approx(chosen["protection_level"])
    assert f"must lie between {lowest:.6g}" in refused["error"]


def test_the_preset_runs_on_the_default_data():
    summary = run(
        "experiment=mankai_guesmi", "constraints.max_weight=0.34", "model.aversion=inf", "study.epsilon=1e-3"
    ).summary
    assert (summary["status"] == "ok").all()
    assert summary.query("strategy == 'breaks'")["protection_level"].round(12).is_monotonic_decreasing


def test_the_guarantee_of_the_best_worst_return_allows_for_the_rows_that_fix_it():
    results = run(*saved(RETURNS), *KEYS, "uncertainty.breaks=0", "model.aversion=inf")
    summary, table = results.summary.iloc[0], only(results, "guarantees")
    assert summary["guarantee"] == pytest.approx(comb(120, 4) / comb(140, 4))
    assert summary["paper_guarantee"] == pytest.approx(120 / 140)
    allowed = table["horizon"] - table["at_least"]
    np.testing.assert_allclose(table["lower"], stats.betabinom.cdf(allowed, table["horizon"], 4, 117))
    assert (table["bertsimas_sim"] <= table["lower"]).all()
    assert f"{summary['guarantee']:.1%} that 20 of the next 20 rows reach the level (proved)" in results.verdicts[0]


def test_few_assets_held_of_many_are_judged_in_hindsight():
    chance = optimised_bound(1, 1, np.zeros(300), 0.0, np.repeat([0.2, 0], [5, 195]))
    series = sum(comb(rows, 5) * chance ** (rows - 5) for rows in range(5, 301))
    assert 0.05 / 301 * series == pytest.approx(comb(300, 5) * chance**295) and 0.9 < chance < 1 - 5 / 300


def test_where_nothing_is_proved_held_out_rows_cut_the_guarantee():
    returns = synthetic_returns(140, 2) + np.array([0.02, 0])
    returns.iloc[5:8, 0] = -0.2  # the fit on the second half is caught out three times in the first
    results = run(*saved(returns), "study=protection", "model=protection", "model.aversion=0", "study.horizons=[40]")
    short = np.sum(returns["A"].iloc[:50] < returns["A"].iloc[50:100].min())
    expected = (comb(50 - short, 40) / comb(50, 40) + 1) / 2
    assert results.summary["guarantee"].item() == pytest.approx(expected) and expected < comb(100, 2) / comb(140, 2)
    assert "from held-out rows" in results.verdicts[0]


def test_with_too_few_rows_to_hold_out_there_is_no_guarantee():
    results = run(*saved(RETURNS), "study=protection", "model=protection", "study.horizons=[80]")
    assert np.isnan(results.summary["guarantee"].item()) and "too few" in results.summary["warnings"].item()
    assert "too few rows" in results.verdicts[0]


def test_clustered_volatility_is_said_to_break_the_assumption():
    calm_then_wild = RETURNS.mul(np.repeat([1, 8], [60, 140]), axis=0)
    assert "assume independent rows" in run(*saved(calm_then_wild), *KEYS).summary["warnings"].item()


def test_a_report_of_format_1_repeats_no_guarantee(command):
    shutil.copytree(ROOT / "tests/release/0.1.0/stored/finished", "old")
    assert command("report", "old").status == 0
    results = rs.Results(Path("old"))
    (verdict,) = (each for each in results.verdicts if "protection run" in each)
    assert "are left out" in verdict and "guarantee of" not in verdict
    assert f">{results.summary.loc['protection', 'guarantee']:.2%}<" not in Path("old/report.html").read_text("utf-8")


def test_the_bertsimas_sim_bound_claims_no_more_than_estimated_ranges_allow():
    metrics = rs.optimize(RETURNS.iloc[:20], rs.Protection(), uncertainty=rs.BertsimasSim(radius=4)).metrics
    assert metrics["paper_bertsimas_sim"] == pytest.approx(stats.norm.cdf(1.5))
    assert metrics["bertsimas_sim_bound"] == pytest.approx(1 - 4 / 21)
