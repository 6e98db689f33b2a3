"""What a verdict may claim about seeds, an unset risk-free rate, costs, power, and trials that have no result here."""

import json

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import robustsim as rs
from robustsim.metrics.selection import deflated_sharpe, overfitting_probability
from robustsim.metrics.superiority import run_superiority_test
from robustsim.report.verdicts import reviews
from robustsim.results.folder import OutputFolder
from robustsim.studies.reviews.comparison import Entrants
from tests.helpers import run, saved, synthetic_returns
from tests.metrics.test_selection import judged, standardised

pytestmark = pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")
long = pytest.mark.long


def build_returns(means, deviations, row_count=240):
    """Return monthly returns of independent assets with exactly these sample means and deviations."""
    values = np.array(means) + np.array(deviations) * standardised(0, row_count, len(means))
    return pd.DataFrame(values, pd.date_range("2000-01-31", periods=row_count, freq="ME")).add_prefix("A")


def compare_assets(returns, assets, study=None, **options):
    strategies = {f"only_{asset}": rs.Fixed(weights={asset: 1}) for asset in assets}
    study = study or rs.Backtest(window=2)
    return rs.compare(returns, strategies, study=study, kind="returns", cluster="serial", **options)


def read_statistics(results):
    return json.loads((results.folder / "manifest.json").read_text())["statistics"][0]


def test_a_pvalue_below_the_bootstraps_resolution_is_still_corrected_for_failed_runs():
    returns = np.random.default_rng(276).normal([0.02, 0.007], 0.04, (242, 2))[2:]
    alone, among_failures = (judged(returns[:, :1], returns.mean(axis=1), Entrants(count)) for count in (1, 200))
    assert alone.winner == "run0" and 0.002 < alone.statistics["spa_pvalue"] < 0.01
    assert among_failures.winner is None and among_failures.statistics["spa_pvalue"] > 0.4


def test_an_overwhelming_edge_survives_many_failed_runs():
    assert run_superiority_test(0.6 + standardised(0, 240, 1), untested_count=20_000).pvalues[0] < 0.05


def test_failed_runs_count_in_full_beside_runs_that_are_nearly_alike():
    gains = 0.16 + standardised(0, 240, 1) + 0.01 * standardised(1, 240, 20)
    single, similar = (run_superiority_test(table, 20).pvalues.min() for table in (gains[:, :1], gains))
    assert similar == pytest.approx(single, rel=0.3) and similar > 0.05


def test_a_run_that_leaves_its_benchmark_once_does_not_hide_an_edge():
    single_loss = 1e-3 * standardised(1, 240, 1) - np.eye(240, 1)
    assert run_superiority_test(np.hstack([0.25 + standardised(0, 240, 1), single_loss])).pvalues[0] < 0.05


def test_copies_and_leverage_do_not_move_the_probability_of_overfitting():
    good, bad = (np.array([0.5, 0.0]) + standardised(0, 240, 2)).T
    noise = np.random.default_rng(0).normal(0, 1e-16, (240, 5))
    assert overfitting_probability(np.column_stack([bad, good[:, None] * [1, 1, 1, 2, 3] + noise])) == 0


def test_added_trials_never_raise_the_deflated_sharpe_ratio():
    random = np.random.default_rng(6)
    excess = random.normal(0, 0.04, (240, 10))
    extended = np.hstack([excess, excess[:, :1] + random.normal(0, 4e-4, (240, 300))])
    assert np.all(deflated_sharpe(extended, 310)[:10] < deflated_sharpe(excess, 10))


def test_the_detectable_edge_names_its_run_and_gives_the_range():
    market, near, far = standardised(0, 600, 3).T
    verdict = judged(np.column_stack([market + 0.1 * near + 0.001, far]) / 100, market / 100)
    expected = (stats.norm.ppf(0.975) + stats.norm.ppf(0.8)) * 0.1 * (12 / 600) ** 0.5
    assert verdict.statistics["detectable_edge"] == pytest.approx(expected, rel=0.2)
    assert "in Sharpe ratio for run0 (" in verdict.sentence and "across the runs)" in verdict.sentence


@pytest.mark.parametrize(
    "study",
    [
        rs.Backtest(window=2),
        pytest.param(rs.Subsets(window=2, assets=2, samples=3, rows=230), marks=long),
        pytest.param(rs.MonteCarlo(window=2, paths=40), marks=long),
    ],
    ids=lambda study: study.name,
)
def test_with_no_rate_a_leader_that_depends_on_it_is_not_named(study):
    """A0 has the higher Sharpe ratio at 5% a year, and A1 at 0."""
    returns = build_returns([0.009, 0.004], [0.04, 0.005])
    unset, zero = (compare_assets(returns, ["A0", "A1"], study, **rate) for rate in ({}, {"risk_free": 0.0}))
    assert "set data.risk_free" in unset.verdicts[0] and "only_" not in unset.verdicts[0]
    assert "set data.risk_free" not in zero.verdicts[0] and "only_A1" in zero.verdicts[0]


def test_a_winner_at_every_rate_is_named_before_costs_with_its_break_even_cost():
    returns = build_returns([0.025, 0.0, 0.0], [0.04, 0.04, 0.04])
    strategies = {"tilted": rs.Fixed(weights={"A0": 0.7, "A1": 0.3}), "poor": rs.Fixed(weights={"A2": 1})}
    free, charged = (
        rs.compare(returns, strategies, study=rs.Backtest(window=2, cost=cost), kind="returns", cluster="serial")
        for cost in (0, 0.001)
    )
    assert "tilted beats equal weights" in free.verdicts[0] and "set data.risk_free" not in free.verdicts[0]
    assert "before costs" in free.verdicts[0] and "before costs" not in charged.verdicts[0]
    assert "break-even cost" in free.verdicts[0] and "break-even cost" in charged.verdicts[0]


@pytest.mark.parametrize(
    ("study", "metric"),
    [
        (("study.window=60", "study.rebalance=30", "study.cost=0.001"), "sharpe"),
        (("study=optimize",), "mean_to_volatility"),
        pytest.param(
            ("study=monte_carlo", "study.paths=4", "study.window=40", "study.horizon=20", "study.rebalance=20"),
            "sharpe",
            marks=long,
        ),
        pytest.param(
            ("study=subsets", "study.samples=3", "study.window=40", "study.rebalance=30"), "sharpe", marks=long
        ),
    ],
    ids=["backtest", "optimize", "monte_carlo", "subsets"],
)
def test_seeds_are_pooled_and_never_ranked_or_selected(study, metric):
    model = "model=expected_shortfall", "scenarios=normal", "scenarios.count=40,100"
    results = run(*saved(synthetic_returns(150, 4)), "data.risk_free=0", *model, *study, "seed=0,1,2")
    (review,) = reviews(OutputFolder.open(results.folder), results.summary)
    assert "seed=" not in results.verdicts[0] and "over its 3 seeds" in results.verdicts[0]

    expected = results.summary.groupby("scenarios.count")[metric].agg(["mean", "min", "max"])
    expected = expected.sort_values("mean", ascending=False)
    assert review.runs.names == [f"expected_shortfall_count={count}" for count in expected.index]
    np.testing.assert_allclose(pd.read_csv(results.folder / "seeds.csv")[["mean", "min", "max"]], expected)
    if review.study == "backtest":
        assert " 2 strategies" in results.verdicts[0]
        choice = pd.read_csv(results.folder / "choice.csv")
        seed_runs = results.summary.index[results.summary["scenarios.count"] == int(choice["run"][0].split("=")[1])]
        weights = [results.table(name, "weights").iloc[-1] for name in seed_runs]
        np.testing.assert_allclose(choice["weight"], np.mean(weights, axis=0))


@pytest.mark.parametrize("earlier_release", [None, pytest.param("0.0.1", marks=long)])
def test_reusing_a_winner_keeps_the_trials_that_found_it(earlier_release):
    returns = build_returns([0.031] + [0.005] * 11, [0.04] * 12)
    sweep = compare_assets(returns, returns.columns, risk_free=0.0)
    if earlier_release:
        folder = OutputFolder.open(sweep.folder)
        folder.write_manifest(versions=folder.manifest["versions"] | {"robustsim": earlier_release})
    alone = compare_assets(returns, ["A0"], risk_free=0.0)
    reused = compare_assets(returns, ["A0"], risk_free=0.0, reuse=sweep.folder)
    reused_again = compare_assets(returns, ["A0"], risk_free=0.0, reuse=reused.folder)
    assert bool(reused.reused) == (earlier_release is None)
    assert "counts 11 more trials" in reused.verdicts[0] and reused_again.verdicts == reused.verdicts
    sidak = 1 - (1 - read_statistics(alone)["spa_pvalue"]) ** 12
    assert read_statistics(reused)["spa_pvalue"] == pytest.approx(sidak, abs=0.1)
    assert read_statistics(reused)["spa_pvalue"] > read_statistics(alone)["spa_pvalue"]
