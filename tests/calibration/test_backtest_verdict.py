"""How often the verdict on a sweep of backtests errs, among synthetic strategies whose Sharpe ratios are known."""

import numpy as np
import pandas as pd
import pytest
from scipy.stats import norm

from robustsim.metrics.power import estimate_required_rows
from robustsim.metrics.selection import deflated_sharpe, sharpe_terms
from robustsim.metrics.superiority import run_superiority_test
from robustsim.studies.reviews.comparison import Entrants, compare
from robustsim.studies.reviews.series import Backtests
from tests.calibration.synthetic_rows import Rows


def sweeps(rows, count, runs=12, sharpe=0.15, edges=0.0):
    """Strategies at several leverages, correlated 0.5 to 0.99 with a benchmark, and with its Sharpe ratio per row."""
    shocks = rows.draw(np.random.default_rng(rows.count + runs), count, runs + 1)
    correlations, leverages = np.linspace(0.5, 0.99, runs), np.resize([0.5, 1, 2], runs)
    names, found = tuple(f"run{number}" for number in range(runs)), []
    for market, own in zip(shocks[..., :1], shocks[..., 1:], strict=True):
        returns = 0.01 * leverages * (sharpe + edges + correlations * market + np.sqrt(1 - correlations**2) * own)
        benchmarks = np.tile(0.01 * (sharpe + market), runs)
        tested = Backtests(names, pd.RangeIndex(rows.count), returns, benchmarks, 0 * returns, False)
        verdict = compare(tested, 12, "equal weights", Entrants(runs))
        named = next((name for name in names if f" {name} beats" in verdict.sentence), None)
        found.append(
            verdict.statistics | {"named": named, "first_pvalue": verdict.table["confidence_set_pvalue"].iloc[0]}
        )
    return pd.DataFrame(found)


def at_most(level, count):
    return level + 2.5 * np.sqrt(level * (1 - level) / count)


@pytest.mark.long
@pytest.mark.parametrize(
    ("rows", "runs"),
    [
        (Rows(36, 5), 12),
        (Rows(240), 12),
        (Rows(240, 4), 1),
        (Rows(360, memory=0.2), 12),
        (Rows(750, 8, (0.08, 0.9)), 12),
    ],
    ids=str,
)
def test_luck_passes_for_skill_no_more_often_than_the_level(rows, runs, trials):
    count = trials(60, 200)
    found = sweeps(rows, count, runs)
    errors = {"named a winner": found["named"].notna().mean()}
    if runs > 1:
        errors["the set lost a member"] = (found["confidence_set_size"] < runs).mean()
        overfitting = found["overfitting_probability"]
        low, high = overfitting.quantile([0.05, 0.95])
        print(f"\noverfitting: mean {overfitting.mean():.0%}, nine in ten from {low:.0%} to {high:.0%}")
        assert overfitting.mean() == pytest.approx(0.5, abs=0.1)
    print(f"{rows}, {runs} runs:", ", ".join(f"{name} {rate:.1%}" for name, rate in errors.items()))
    assert max(errors.values()) <= at_most(0.05, count)


@pytest.mark.parametrize("rows", [Rows(24), Rows(240, 4), Rows(240, 8, (0.08, 0.9))], ids=str)
@pytest.mark.parametrize(("runs", "correlation"), [(1, 0.0), (2, 0.0), (12, 0.0), (12, 0.9)])
def test_with_no_excess_return_the_deflated_ratio_seldom_passes_95_percent(rows, runs, correlation, trials):
    count = trials(200, 2000)
    shocks = rows.draw(np.random.default_rng(runs), count, runs + 1)
    excess = np.sqrt(correlation) * shocks[..., :1] + np.sqrt(1 - correlation) * shocks[..., 1:]
    passed = np.mean([deflated_sharpe(each, runs).max() > 0.95 for each in excess])
    print(f"\n{rows}, {runs} runs correlated {correlation}: passed {passed:.1%}")
    assert passed <= at_most(0.06, count)


def test_the_run_that_is_named_is_the_one_with_an_edge(trials):
    count = trials(20, 100)
    found = sweeps(Rows(240, 8, (0.08, 0.9)), count, runs=6, edges=np.array([0.25, 0, 0, 0, 0, 0]))
    right, wrong = (found["named"] == "run0").mean(), (found["named"].dropna() != "run0").sum() / count
    dropped = (found["first_pvalue"] < 0.05).mean()
    print(f"\nnamed the right run {right:.1%}, another {wrong:.1%}; the set lost the best {dropped:.1%}")
    assert right >= 0.6 and max(wrong, dropped) <= at_most(0.05, count)


@pytest.mark.long
@pytest.mark.parametrize("correlation", [0.4, 0.7])
def test_rare_large_losses_do_not_make_false_winners(correlation, trials):
    """Each of 12 runs has the benchmark's Sharpe ratio, and its own 2% chance a row of a loss of 6 deviations."""
    count, random, winner_count = trials(300, 1000), np.random.default_rng(0), 0
    for _ in range(count):
        market, noise = np.hsplit(random.standard_normal((120, 13)), [1])
        losses = 6 * ((random.random((120, 12)) < 0.02) - 0.02)
        shocks = (correlation * market + np.sqrt(1 - correlation**2) * noise - losses) / np.sqrt(1 + 36 * 0.02 * 0.98)
        returns, benchmarks = 0.15 + shocks, np.broadcast_to(0.15 + market, shocks.shape)
        gains = sharpe_terms(returns) - sharpe_terms(benchmarks)
        winner_count += run_superiority_test(gains, 0, (returns, benchmarks)).pvalues.min() < 0.05
    print(f"\ncorrelation {correlation}: named a winner {winner_count / count:.1%}")
    assert winner_count / count <= at_most(0.05, count)


@pytest.mark.long
def test_the_history_needed_does_not_depend_on_the_history_at_hand(trials):
    """A mean of 0.05 a row with a deviation of 0.45, among 12 independent runs, by the normal power formula."""
    expected = ((norm.ppf(0.95 ** (1 / 12)) + norm.ppf(0.8)) * 0.45 / 0.05) ** 2
    random = np.random.default_rng(0)
    for row_count in (24, 240):
        gains = random.normal(0, 0.45, (trials(100, 400), row_count, 12))
        gains += 0.05 * np.eye(12)[0] - gains.mean(axis=1, keepdims=True)
        median = np.median([estimate_required_rows(run_superiority_test(table), 0) for table in gains])
        print(f"\nfrom {row_count} rows: {median:.0f} rows needed, against {expected:.0f}")
        assert median == pytest.approx(expected, rel=0.15)
