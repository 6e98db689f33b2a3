"""How often the sets that the bootstrap sizes hold the true moments."""

import numpy as np
import pytest
from scipy.signal import lfilter

import robustsim as rs
from robustsim.data.window import Window
from robustsim.estimate.moments import Moments, sample_estimate
from robustsim.trading.strategy import Strategy
from robustsim.uncertainty.radii import Radii
from tests.calibration.known_returns import LAWS, as_history, histories, margin, moments

pytestmark = pytest.mark.long
ASSETS, LEVEL = 8, 0.9
MEAN, COVARIANCE = moments(ASSETS)


def fitted(uncertainty, samples):
    """The set and the estimates, with each sample as a window."""
    data = as_history(samples[0])
    evidence = Strategy(rs.MeanVariance()).evidence(data, 0, data.assets, [Window(each) for each in samples])
    return uncertainty.fitted(evidence, allows_shorts=False), evidence.moments


def holds_means(uncertainty, estimates):
    (term,), errors = uncertainty.mean_error(estimates).terms, estimates.mean - MEAN
    if hasattr(term, "weights"):
        return np.max(np.abs(errors) / term.weights, axis=1) <= term.scale
    return np.sum(errors * np.linalg.solve(term.matrix, errors[..., None])[..., 0], axis=1) <= term.scale**2


@pytest.mark.parametrize("rows", [60, 504])
@pytest.mark.parametrize("law", LAWS)
def test_the_means_are_held_as_often_as_stated(law, rows, trials):
    samples = histories(law, count := trials(200, 2000), rows, ASSETS)
    for shape in ("ellipsoid", "box"):
        held = holds_means(*fitted(rs.BootstrapSet(confidence=LEVEL, shape=shape), samples)).mean()
        print(f"\n{shape}, {law}, {rows} rows: {held:.1%} of {count}")
        # All samples meet the same 500 replicates, whose own error so does not average out.
        assert abs(held - LEVEL) < np.hypot(margin(LEVEL, count), margin(LEVEL, 500))


def test_blocks_make_up_for_autocorrelation(trials):
    shocks = histories("normal", count := trials(200, 2000), 504, ASSETS) - MEAN
    samples = MEAN + lfilter([1], [1, -0.2], shocks, axis=1)
    single, blocks = (holds_means(*fitted(rs.BootstrapSet(block=block), samples)).mean() for block in (1, 10))
    print(f"\nautocorrelation 0.2, 504 rows: {single:.1%} of {count}, and {blocks:.1%} with blocks of 10")
    assert single < 0.75 and blocks > 0.87 - margin(LEVEL, count)


@pytest.mark.parametrize("rows", [60, 504])
@pytest.mark.parametrize("law", LAWS)
def test_the_intervals_hold_all_moments_at_once(law, rows, trials):
    samples = histories(law, count := trials(100, 300), rows, ASSETS)
    intervals, estimates = fitted(rs.Intervals(confidence=LEVEL, replicates=trials(100, 500)), samples)
    widths = intervals.worst_variance(estimates).terms[0].matrix - estimates.covariance
    covered = np.all(np.abs(estimates.covariance - COVARIANCE) <= widths, axis=(1, 2))
    held = np.mean(covered & holds_means(intervals, estimates))
    median_width = np.median(widths[:, 0, 0] / estimates.variances[:, 0])
    print(f"\nintervals, {law}, {rows} rows: {held:.1%} of {count}, median c {median_width:.2f}")
    assert held > LEVEL - margin(LEVEL, count)


def test_covariance_intervals_approach_the_normal_width_on_long_unclustered_samples():
    widths = [Radii(0.95, 500, 1, 0).covariances(sample) for sample in histories("normal", 5, 4000, 1)]
    assert np.median(widths) == pytest.approx(1.96 * np.sqrt(2 / 4000), rel=0.25)


@pytest.mark.parametrize(("asset_count", "row_count"), [(12, 20), (12, 60), (3, 500)])
@pytest.mark.parametrize("shape", ["covariance", "diagonal"])
@pytest.mark.parametrize("law", LAWS)
def test_confidence_ellipsoid_has_nominal_coverage(law, shape, asset_count, row_count, trials):
    samples = histories(law, count := trials(1000, 4000), row_count, asset_count)
    estimates = Moments.stack(as_history(samples[0]).assets, [sample_estimate(sample) for sample in samples])
    (term,) = rs.Ellipsoid(confidence=0.95, shape=shape).mean_error(estimates).terms
    errors = estimates.mean - moments(asset_count)[0]
    matrices = estimates.covariance * (np.eye(asset_count) if shape == "diagonal" else 1)
    distances = np.sum(errors * np.linalg.solve(matrices, errors[..., None])[..., 0], axis=1)
    coverage = np.mean(distances <= term.scale**2)
    print(f"\nellipsoid, {shape}, {law}, {asset_count} assets, {row_count} rows: {coverage:.1%} of {count}")
    assert 0.95 - margin(0.95, count) < coverage < (0.95 + margin(0.95, count) if law == "normal" else 0.99)
