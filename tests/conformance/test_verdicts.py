"""No study's conclusion depends on the order of the assets or the runs, the scale of returns, or a copy of a run."""

import json
import re

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import robustsim as rs
from robustsim.studies.reviews.comparison import Entrants, compare
from robustsim.studies.reviews.series import Backtests
from tests.helpers import synthetic_returns

pytestmark = pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")

STRATEGIES = {
    "inverse": rs.InverseVolatility(),
    "minimum": rs.MeanVariance(tau=0),
    "parity": rs.RiskParity(),
}
STUDIES = {
    "backtest": rs.Backtest(window=30, rebalance=10),
    "subsets": rs.Subsets(window=30, rebalance=30, samples=4, assets=4),
    "monte_carlo": rs.MonteCarlo(window=30, horizon=20, rebalance=20, paths=8),
    "optimize": rs.Optimize(),
    "bootstrap": rs.Bootstrap(replicates=40),
    "stress": rs.Stress(paths=200),
}
SIMULATED_BY_ASSET = ("monte_carlo", "stress")
"""Their random draws are assigned to assets by column, so another order is another sample of paths."""
SCALE_FREE_STATISTICS = ("spa_pvalue", "best_deflated_sharpe", "overfitting_probability", "confidence_set_size")


def run_study(study, returns, strategies):
    results = rs.compare(returns, strategies, study=STUDIES[study], kind="returns", risk_free=0.0, cluster="serial")
    (verdict,) = results.verdicts
    (statistics,) = json.loads((results.folder / "manifest.json").read_text())["statistics"] or [{}]
    return verdict, statistics


def extract_words(verdict):
    """Return the verdict without its figures and its note on copies."""
    return re.sub(r"[-+]?\d[\d.,]*(e-?\d+)?", "#", re.sub(r" \d+ runs? repeats? [^.]*\.", "", verdict))


@pytest.mark.long
@pytest.mark.parametrize("study", STUDIES)
def test_conclusions_survive_reordering_rescaling_and_copies(study):
    returns = synthetic_returns(130, 4)
    expected_verdict, expected_statistics = run_study(study, returns, STRATEGIES)
    near_copy = rs.Strategy(rs.MeanVariance(tau=1e-12))
    variants = {
        "reversed runs": (returns, dict(reversed(STRATEGIES.items()))),
        "copies": (returns, {"repeated": STRATEGIES["parity"], "rounded": near_copy, **STRATEGIES}),
        "rescaled": (returns / 2, STRATEGIES),
    }
    if study not in SIMULATED_BY_ASSET:
        variants["reversed assets"] = returns.iloc[:, ::-1], STRATEGIES
    for name, (data, strategies) in variants.items():
        verdict, statistics = run_study(study, data, strategies)
        assert extract_words(verdict) == extract_words(expected_verdict), name
        if name == "rescaled":  # weights drift with the size of the returns, which moves the figures a little
            for key in expected_statistics.keys() & set(SCALE_FREE_STATISTICS):
                assert statistics[key] == pytest.approx(expected_statistics[key], abs=0.05), key
        else:
            assert statistics == pytest.approx(expected_statistics, rel=1e-4), name
        if name == "reversed runs":
            assert verdict == expected_verdict


def judge_series(returns, benchmark, names):
    benchmarks = np.broadcast_to(benchmark, returns.shape)
    tested = Backtests(tuple(names), pd.RangeIndex(len(returns)), returns, benchmarks, 0 * returns, False)
    return compare(tested, 12, "equal weights", Entrants(len(names)))


@settings(max_examples=8, deadline=None, derandomize=True)
@given(st.integers(0, 10**6), st.floats(0.01, 2), st.sampled_from([0, 1e-15, 1e-7]))
def test_statistics_are_invariant_to_order_scale_and_near_copies(seed, scale, rounding):
    random = np.random.default_rng(seed)
    benchmark = random.normal(0.005, 0.04, (96, 1))
    returns, names = benchmark + random.normal(random.normal(0, 0.005, 5), 0.02, (96, 5)), list("abcde")
    expected = judge_series(returns, benchmark, names)

    sources = random.integers(5, size=7)
    extended = np.hstack([returns, returns[:, sources] * (1 + random.normal(0, rounding, (96, 7)))])
    extended_names = np.array(names + [f"{names[source]}_copy{index}" for index, source in enumerate(sources)])
    order = random.permutation(12)
    actual = judge_series(scale * extended[:, order], scale * benchmark, extended_names[order].tolist())
    assert actual.winner == expected.winner
    assert actual.statistics == pytest.approx(expected.statistics, rel=1e-6)
    pd.testing.assert_frame_equal(actual.table.loc[names], expected.table)
