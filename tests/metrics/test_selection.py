from itertools import combinations

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from robustsim.metrics import selection
from robustsim.metrics.block_bootstrap import block_length
from robustsim.metrics.superiority import run_superiority_test
from robustsim.studies.reviews.comparison import Entrants, compare
from robustsim.studies.reviews.series import Backtests
from tests.metrics.reference_bootstrap import run_reference_bootstrap


def judged(returns, benchmark, entrants=None, rate=0.0):
    rows, runs = returns.shape
    names, benchmarks = tuple(f"run{number}" for number in range(runs)), np.tile(benchmark[:, None], runs)
    tested = Backtests(names, pd.RangeIndex(rows), returns, benchmarks, np.full_like(returns, rate), False)
    return compare(tested, 12, "equal weights", entrants or Entrants(runs))


def compute_pvalue(gains):
    return run_superiority_test(gains).pvalues.min()


def standardised(seed, *shape):
    drawn = np.random.default_rng(seed).standard_normal(shape)
    return (drawn - drawn.mean(axis=0)) / drawn.std(axis=0, ddof=1)


def test_a_planted_edge_is_found_at_any_leverage():
    drawn = 0.006 + 0.04 * standardised(0, 240, 1) + 0.015 * standardised(1, 240, 13)
    drawn[:, 0] += 0.012
    found = judged(drawn[:, :12] * np.linspace(0.5, 2, 12), drawn[:, 12])
    assert "run0 beats equal weights" in found.sentence
    assert found.statistics["overfitting_probability"] < 0.05 and found.statistics["confidence_set_size"] == 1
    assert found.table["deflated_sharpe"].idxmax() == "run0"


def test_leverage_alone_wins_nothing_once_the_rate_is_taken_off():
    benchmark = 0.02 + 0.02 * standardised(0, 240)
    found = judged(0.01 + np.outer(benchmark - 0.01, [0.5, 3]), benchmark, rate=0.01)
    assert "none of the 2 strategies beats" in found.sentence and found.statistics["spa_pvalue"] == 1
    np.testing.assert_allclose(found.table[["sharpe", "benchmark_sharpe"]], 0.5 * 12**0.5)
    np.testing.assert_allclose(found.table["risk_free_rate"], 1.01**12 - 1)


def test_the_verdict_names_the_surest_edge_and_not_the_largest():
    market, near, far = standardised(0, 240, 3).T
    found = judged(np.column_stack([0.1 + far, 0.05 + market + 0.05 * near]) / 100, market / 100)
    assert "run1 beats" in found.sentence and "highest Sharpe ratio is that of run0" in found.details[0]


def test_runs_with_no_result_count_against_the_others():
    market, own = standardised(0, 240, 2).T
    series = (0.07 + market + own / 2)[:, None] / 100, market / 100
    alone, among_many = judged(*series), judged(*series, Entrants(30))
    assert "run0 beats" in alone.sentence and "none of the 30 strategies" in among_many.sentence
    first, second, last = (
        1 - each.statistics["spa_pvalue"] for each in (alone, judged(*series, Entrants(2)), among_many)
    )
    assert last == pytest.approx(first * (second / first) ** 29)  # Šidák: one factor per run with no result
    assert among_many.statistics["best_deflated_sharpe"] < 0.5 < alone.statistics["best_deflated_sharpe"]


def test_the_sidak_factor_is_the_tail_of_one_run_on_20000_replicates():
    gains = 0.14 + standardised(0, 240, 1)
    reference = run_reference_bootstrap(gains[:, 0], block_length(240), 20_000)
    replicates, grid = reference.studentized_replicates, np.arange(400) / 100
    own_pvalue = (np.sum(replicates[:1000] >= reference.statistic) + 1) / 1001
    tail = np.interp(reference.statistic, grid, np.mean(replicates[:, None] >= grid, axis=0))
    assert 1 - run_superiority_test(gains, 29).pvalues.item() == pytest.approx((1 - own_pvalue) * (1 - tail) ** 29)


def test_a_ruined_run_is_never_named_whatever_its_mean():
    market, own = standardised(0, 240, 2).T / 100
    returns = np.column_stack([np.append(0.1 + own[1:], -1), market + own / 10])
    found = judged(returns, market, Entrants(2, frozenset({"run0"})))
    assert "none of the 2 strategies" in found.sentence and "1 of the 2 lost all its capital" in found.sentence
    assert found.table["sharpe"].isna().tolist() == [True, False]
    assert judged(returns[:, 1:], returns[:, 0]).sentence.startswith("No verdict: equal weights lost all capital")


@pytest.mark.parametrize(("rate", "wins"), [(0.002, True), (0.012, False)])
def test_to_beat_a_riskless_benchmark_is_to_earn_more(rate, wins):
    found = judged(0.01 + 0.02 * standardised(0, 240, 1), np.full(240, rate))
    assert ("run0 beats" in found.sentence) == wins and "the test is of mean returns" in found.sentence


def test_sharpe_terms_are_the_jackknife_pseudo_values():
    excess = np.random.default_rng(0).gamma(4, size=(2000, 1)) - 2
    without = np.array([(rest := np.delete(excess, row)).mean() / rest.std(ddof=1) for row in range(100)])
    pseudo = 2000 * excess.mean() / excess.std(ddof=1) - 1999 * without
    np.testing.assert_allclose(selection.sharpe_terms(excess)[:100, 0], pseudo, atol=0.02, rtol=0.02)


def test_on_a_short_sample_the_tests_ask_for_more_than_a_normal_quantile():
    """A mean of 1.8 or 2.1 errors is significant, one- or two-sided, only if the error is taken as known."""
    noise = standardised(0, 24, 1)
    error = np.sqrt(np.mean(sum(np.roll(noise, lag) for lag in range(3)) ** 2) / 3 / 24)
    reference = run_reference_bootstrap(noise[:, 0], 3)
    critical_mean = np.sort(reference.studentized_replicates)[-50] * reference.standard_error
    assert compute_pvalue(noise + 1.8 * error) > 0.05
    assert compute_pvalue(noise + critical_mean - 1e-9) > 0.05 > compute_pvalue(noise + critical_mean + 1e-9)
    pvalues = [selection.confidence_set_pvalues(np.hstack([noise + z * error, 0 * noise]))[1] for z in (2.1, 2.9)]
    assert pvalues[0] > 0.05 > pvalues[1]


@pytest.mark.long
def test_on_24_normal_rows_the_size_is_neither_above_nor_below_its_level():
    samples = np.random.default_rng(0).standard_normal((2000, 24, 1))
    size = np.mean([compute_pvalue(sample) < 0.05 for sample in samples])
    assert size == pytest.approx(0.05, abs=2.5 * np.sqrt(0.05 * 0.95 / len(samples)))


def test_a_slow_swing_is_less_evidence_than_the_same_rows_shuffled():
    swing = 0.2 + np.repeat(standardised(0, 36, 1), 6, axis=0)
    shuffled = np.random.default_rng(0).permutation(swing)
    assert compute_pvalue(shuffled) < 0.01 and compute_pvalue(swing) > 0.05


def test_the_deflated_ratio_follows_its_authors_with_the_deviation_under_the_null():
    excess = np.random.default_rng(0).gamma(2, size=(60, 5)) - 1.6
    sharpe = excess.mean(axis=0) / excess.std(axis=0, ddof=1)
    hurdle = 59**-0.5 * (0.422784 * stats.norm.ppf(7 / 8) + 0.577216 * stats.norm.ppf(1 - 1 / (8 * np.e)))
    variance = 1 - stats.skew(excess) * sharpe + (stats.kurtosis(excess) + 2) / 4 * sharpe**2
    expected = stats.norm.cdf((sharpe - hurdle) * np.sqrt(59 / variance))
    np.testing.assert_allclose(selection.deflated_sharpe(excess, 8), expected, rtol=1e-5)


def test_the_example_of_bailey_and_lopez_de_prado():
    hurdle = selection.expected_best(100, (0.5 / 250) ** 0.5)
    assert hurdle == pytest.approx(0.1132, abs=5e-5)
    assert selection.probabilistic_sharpe(2.5 / 250**0.5, hurdle, 1250, -3, 10) == pytest.approx(0.9004, abs=5e-5)


def test_overfitting_probability_by_enumeration():
    excess = np.random.default_rng(2).normal(0.05, 1, (60, 8))
    slices, below = np.arange(60) // 10, []
    for half in combinations(range(6), 3):
        inside, outside = (
            rows.mean(0) / rows.std(0)
            for rows in (excess[np.isin(slices, half, invert=flip)] for flip in (False, True))
        )
        below.append(outside[inside.argmax()] < np.median(outside))
    assert selection.overfitting_probability(excess, 6) == pytest.approx(np.mean(below))


def test_copies_and_solver_noise_are_not_told_apart():
    random = np.random.default_rng(3)
    good, bad = random.normal([[1], [0]], 1, (2, 200))
    pvalues = selection.confidence_set_pvalues(np.column_stack([good, bad, good, good + 1e-9]))
    assert pvalues[1] < 0.01 and list(pvalues[[0, 2, 3]]) == [1, 1, 1]
    assert compute_pvalue(1e-9 * good[:, None]) == 1
