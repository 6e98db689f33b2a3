"""The distributions behind Monte Carlo paths, and the tails that are reported under them."""

from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import integrate, stats

import robustsim as rs
from robustsim.estimate.moments import sample_estimate
from robustsim.estimate.student import fit_freedom
from robustsim.metrics.proportions import compute_proportion_interval
from robustsim.simulate.lognormal import fit_lognormal_mixture
from robustsim.studies.monte_carlo import MonteCarlo
from robustsim.trading.strategy import Strategy
from tests.calibration.known_returns import as_history
from tests.helpers import run, saved, synthetic_returns

EQUAL_WEIGHT = Strategy(rs.EqualWeight())


@settings(max_examples=15, derandomize=True, deadline=None)
@given(
    deviations=st.tuples(st.floats(1e-4, 0.6), st.floats(1e-4, 0.6)),
    correlation=st.floats(-0.5, 0.8),
    dof=st.none() | st.floats(2.1, 30),
)
def test_lognormal_mixture_has_the_given_covariance(deviations, correlation, dof):
    mean = np.array([0.1, -0.02])
    covariance = np.array([[1, correlation], [correlation, 1]]) * np.outer(deviations, deviations)
    mixture = fit_lognormal_mixture(mean, covariance, -1.0, dof)
    # A product rule: midpoints for the multiplier, and Gauss-Hermite nodes for the normal variates.
    edges = np.append(1 - np.geomspace(1, 1e-7, 1000), 1)
    nodes, node_weights = np.polynomial.hermite_e.hermegauss(12)
    levels, *normals = (grid.ravel() for grid in np.meshgrid((edges[1:] + edges[:-1]) / 2, nodes, nodes, indexing="ij"))
    weights = np.einsum("i,j,k->ijk", np.diff(edges), node_weights, node_weights).ravel()
    returns = mixture.transform_noise(levels, np.column_stack(normals))

    assert returns.min() > -1
    np.testing.assert_allclose(np.average(returns, axis=0, weights=weights), mean, atol=1e-6)
    errors = np.cov(returns.T, aweights=weights, ddof=0) - covariance
    assert np.max(np.abs(errors) / np.outer(deviations, deviations)) < 2e-3


def test_volatile_normal_paths_grow_at_the_lognormal_rate():
    sample = np.expm1(np.random.default_rng(0).normal(0.1, 0.35, (60, 1)))
    draw_paths, _ = MonteCarlo(law="normal")._worlds(as_history(sample))._fit_path_sampler(30)
    growth = np.exp(np.log1p(draw_paths(5000, 30, np.random.default_rng(1))).mean())
    gross_mean = 1 + sample.mean()
    assert growth == pytest.approx(gross_mean / np.sqrt(1 + sample.var(ddof=1) / gross_mean**2), abs=0.003)


def test_lognormal_mixture_rejects_an_unreachable_correlation():
    with pytest.raises(rs.NumericalError, match="cannot have the given correlations"):
        fit_lognormal_mixture(np.zeros(2), np.array([[1.0, -0.9], [-0.9, 1.0]]), -1.0)


@pytest.mark.parametrize("rate", [0.0, 1e-4])
@pytest.mark.parametrize("asset_count", [1, 4])
def test_filled_rows_do_not_change_the_fitted_dof(asset_count, rate):
    sample = 0.01 * stats.multivariate_t(shape=np.eye(asset_count), df=6).rvs(500, random_state=0).reshape(500, -1)
    filled = np.insert(sample, np.arange(5, 500, 5).repeat(2), 0.0, axis=0)
    assert fit_freedom(filled - rate) == pytest.approx(fit_freedom(sample), rel=1e-4)


@pytest.mark.parametrize("match_covariance", [True, False])
def test_student_cvar_reports_the_tail_of_its_own_distribution(match_covariance):
    returns = synthetic_returns(100, 3)
    portfolio = rs.optimize(returns, rs.StudentCVaR(dof=3, alpha=0.02, match_covariance=match_covariance))
    series = returns @ portfolio.weights
    distribution = stats.t(3, series.mean(), series.std() / (np.sqrt(3) if match_covariance else 1))
    expected_cvar = -integrate.quad(distribution.ppf, 0, 0.02)[0] / 0.02

    assert portfolio.metrics["var"] == pytest.approx(-distribution.ppf(0.02))
    assert portfolio.metrics["cvar"] == pytest.approx(expected_cvar)
    assert portfolio.table["cvar_contribution"].sum() == pytest.approx(expected_cvar)


def test_block_must_fit_ten_times_into_the_rows():
    data = as_history(synthetic_returns(36, 2).to_numpy())
    for law in (None, "block_bootstrap", {"name": "block_bootstrap", "block": 3}):
        MonteCarlo(law=law).check(data, EQUAL_WEIGHT)
    with pytest.raises(rs.InputError, match=r"study.law.block=252 is too long for 36 rows"):
        MonteCarlo(law={"name": "block_bootstrap", "block": 252}).check(data, EQUAL_WEIGHT)
    rs.BlockBootstrap(block=252, horizon=3).check(data, 36)
    with pytest.raises(rs.InputError, match=r"scenarios.block=252 is too long for 36 rows"):
        rs.BlockBootstrap(block=252, horizon=12).check(data, 36)


def test_default_block_keeps_the_spread_of_paths_from_a_short_sample():
    ratios = []
    for sample in np.random.default_rng(0).normal(0, 0.04, (100, 24, 1)):
        draw_paths, _ = MonteCarlo()._worlds(as_history(sample))._fit_path_sampler(120)
        ratios.append(draw_paths(100, 120, np.random.default_rng(1)).mean(axis=1).var() * 120 / sample.var())
    assert np.mean(ratios) > 0.8


def test_shift_that_would_wipe_out_a_resampled_row_is_refused():
    sample = np.column_stack([np.tile([-0.9, 2.0, 1.0], 10), np.tile([0.01, 0.03], 15)])
    with pytest.raises(rs.InputError, match=r"worst return of S0, -90.0%, into -124.0%"):
        MonteCarlo(asset_means="equal").check(as_history(sample), EQUAL_WEIGHT)
    draw_paths, shift = MonteCarlo(law="normal", asset_means="equal")._worlds(as_history(sample))._fit_path_sampler(50)
    assert np.min(draw_paths(1000, 50, np.random.default_rng(0)) + shift) > -1


@pytest.mark.parametrize("trial_count", [2, 20, 300])
def test_proportion_interval_covers_every_probability(trial_count):
    counts, probabilities = np.arange(trial_count + 1), np.linspace(0, 1, 401)[:, None]
    low, high = np.array([compute_proportion_interval(count, trial_count) for count in counts]).T
    is_covered = (low <= probabilities) & (probabilities <= high)
    assert np.sum(stats.binom.pmf(counts, trial_count, probabilities) * is_covered, axis=1).min() >= 0.95
    assert low.min() == 0 and high.max() == 1


def test_monte_carlo_gives_the_binomial_interval_of_beats_benchmark():
    keys = "study=monte_carlo", "study.window=30", "study.horizon=5", "study.paths=6"
    row = run(*saved(synthetic_returns(150, 3)), *keys).summary.iloc[0]
    expected = stats.binomtest(round(6 * row["beats_benchmark"]), 6).proportion_ci()
    assert (row["beats_benchmark_low"], row["beats_benchmark_high"]) == pytest.approx(tuple(expected))


def test_confidence_ellipsoid_needs_more_rows_than_assets():
    returns = synthetic_returns(8, 8)
    with pytest.raises(rs.InputError, match="needs 9 rows to bound the means of 8 assets"):
        rs.optimize(returns, rs.MeanVariance(), uncertainty=rs.Ellipsoid(confidence=0.9))


def test_filled_rows_hardly_change_the_dof_of_a_copula():
    sample = 0.01 * stats.multivariate_t(shape=np.eye(3) + 1, df=6).rvs(500, random_state=0)
    filled = np.insert(sample, np.arange(5, 500, 5).repeat(2), 0.0, axis=0)
    expected, actual = (
        rs.TCopula().fit(SimpleNamespace(sample=rows, assets="ABC", estimate=sample_estimate(rows))).copula.freedom
        for rows in (sample, filled)
    )
    assert actual == pytest.approx(expected, rel=0.2)
