"""What `study=bootstrap` resamples, and when it gives no interval."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import robustsim as rs
from robustsim.studies.bootstrap import Bootstrap
from robustsim.studies.measures.bootstrap_intervals import ReplicateSummary
from robustsim.trading.strategy import Strategy
from tests.calibration.known_returns import as_history, histories
from tests.calibration.synthetic_rows import Rows
from tests.helpers import run, saved, synthetic_returns

RETURNS = histories("normal", 1, 240, 3)[0]


def test_auto_measures_the_estimation_error_of_simulated_scenarios():
    strategy = Strategy(rs.ExpectedShortfall(), scenarios=rs.Normal(count=2000))
    metrics = Bootstrap(replicates=100).run(as_history(RETURNS), strategy).metrics
    expected_error = metrics["volatility"] * np.sqrt((1 + 2.063**2 / 2) / 240)  # of a normal CVaR's two estimates
    assert metrics["estimation_error_included"] == 1
    assert metrics["cvar_se"] == pytest.approx(expected_error, rel=0.2)


def test_a_block_that_is_too_long_for_the_rows_is_refused():
    Bootstrap(block=24).check(as_history(RETURNS), Strategy(rs.EqualWeight()))
    with pytest.raises(rs.InputError, match=r"study\.block=252 is too long for 240 rows"):
        Bootstrap(block=252).check(as_history(RETURNS), Strategy(rs.EqualWeight()))


def test_more_failures_than_a_tail_holds_leave_no_error_bars():
    returns = synthetic_returns(400, 3)
    target = f"model.min_return={0.95 * returns.mean().max()}"
    results = run(*saved(returns), "study=bootstrap", "study.replicates=40", target)
    summary = results.summary.iloc[0]
    assert summary["solves_failed"] > 1 and summary.filter(regex="_(se|low|high)$").isna().all()
    assert results.table(summary.name, "portfolio")[["weight_se", "weight_low", "weight_high"]].isna().all(axis=None)
    assert "no intervals or standard errors" in summary["warnings"] and "had no solution" in results.verdicts[0]


@settings(max_examples=30, deadline=None, derandomize=True)
@given(st.integers(0, 1000), st.integers(0, 10))
def test_an_interval_spans_the_percentiles_whichever_replicates_failed(seed, failure_count):
    values = np.sort(np.random.default_rng(seed).standard_normal(401))
    expected_low, expected_high = np.quantile(values, [0.025, 0.975])
    summary = ReplicateSummary(0.95, 401, failure_count)
    assert summary.summarize_columns(values[failure_count:])["low"] <= expected_low + 0.1 * np.ptp(values[:12])
    assert summary.summarize_columns(values[::-1][failure_count:])["high"] >= expected_high - 0.1 * np.ptp(values[-12:])


@pytest.mark.parametrize(("scenarios", "has_interval"), [(rs.Historical(), False), (rs.Normal(count=500), True)])
def test_an_empirical_tail_of_under_three_rows_has_no_interval(scenarios, has_interval):
    strategy = Strategy(rs.ExpectedShortfall(alpha=0.01), scenarios=scenarios)
    outcome = Bootstrap(replicates=10).run(as_history(RETURNS), strategy)
    assert np.isfinite([outcome.metrics["var_low"], outcome.metrics["cvar_high"]]).tolist() == [has_interval] * 2
    assert np.isfinite(outcome.metrics["volatility_high"])
    assert any("Fewer than 3 rows" in warning for warning in outcome.warnings) != has_interval


@pytest.mark.long
@pytest.mark.parametrize(
    ("rows", "name", "truth"),
    [(Rows(500, 8, (0.08, 0.9)), "volatility", 0.01), (Rows(500, memory=0.6), "mean_return", 0.0)],
    ids=str,
)
def test_intervals_cover_under_dependence_with_the_default_block(rows, name, truth):
    study, covered = Bootstrap(replicates=40), []
    for returns in rows.draw(np.random.default_rng(0), 50, 1) / 100:
        metrics = study.run(as_history(returns), Strategy(rs.EqualWeight())).metrics
        covered.append(metrics[f"{name}_low"] <= truth <= metrics[f"{name}_high"])
    assert np.mean(covered) >= 0.86  # three standard errors below 95%; percentiles alone cover under 70%
