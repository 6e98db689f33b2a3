"""Every registered distribution keeps its stated mean and covariance, and no simulated price reaches zero."""

import functools

import numpy as np
import pytest
from scipy.signal import lfilter

import robustsim as rs
from robustsim.data.window import Window
from robustsim.simulate.generators import Generator
from robustsim.simulate.laws import Autoregressive, GarchCopula
from robustsim.studies.monte_carlo import MonteCarlo
from robustsim.trading.strategy import Strategy
from tests.calibration.known_returns import as_history
from tests.calibration.synthetic_rows import Rows
from tests.conformance.examples import built_in

GENERATORS = {
    name: option
    for name, option in built_in("scenarios").items()
    if issubclass(option, Generator) and option.knows_mean and not option.replaces_rows
}
"""A user's function states no moments, and temperatures are not returns."""
SAMPLE_KINDS = ("calm", "volatile", "clustered", "skewed", "yearly", "zero_filled")
CORRELATION = np.array([[1, 0.8, -0.3], [0.8, 1, -0.1], [-0.3, -0.1, 1]])
PATH_COUNT, PATH_ROW_COUNT = 400, 100
MAX_STANDARD_ERRORS = 4.5
"""The module makes thousands of comparisons, some of which would exceed three standard errors by chance."""


@functools.cache
def create_sample(kind):
    random = np.random.default_rng(SAMPLE_KINDS.index(kind))
    row_count = {"yearly": 100, "volatile": 150}.get(kind, 500)
    shocks = Rows(row_count, 6, (0.12, 0.87)) if kind == "clustered" else Rows(row_count)
    scores = shocks.draw(random, 1, 3)[0] @ np.linalg.cholesky(CORRELATION).T
    if kind == "clustered":  # and it ends in a calm period, whose variance paths must not start from
        scores[-60:] *= 0.3
    elif kind == "skewed":
        scores = 2 * (1.1 - np.exp(scores / 2))
    elif kind == "volatile":
        scores = lfilter([1], [1, -0.3], scores, axis=0)
    deviation = {"calm": 0.002, "volatile": 0.15, "yearly": 0.4}.get(kind, 0.02)
    returns = np.expm1(deviation * (scores * [1, 0.8, 0.5] + [0.4, 0, 0.1]))
    if kind == "zero_filled":
        returns[np.arange(row_count) % 7 >= 5] = 0.0
    return returns


def assert_moments_match(draws, expected_mean, expected_covariance):
    """`draws` has the axes independent path, row and asset."""
    centered = draws - expected_mean
    products = np.einsum("pri,prj->pij", centered, centered) / draws.shape[1]
    for errors in (centered.mean(axis=1), products - expected_covariance):
        standard_errors = errors.std(axis=0, ddof=1) / np.sqrt(len(errors))
        assert np.max(np.abs(errors.mean(axis=0)) / standard_errors) < MAX_STANDARD_ERRORS


def compute_stated_covariance(generator, sample):
    """Resampled rows and a maximum-likelihood mixture divide by the row count."""
    return np.cov(sample.T, ddof=0 if isinstance(generator, rs.IidBootstrap | rs.NormalMixture) else 1)


def compute_stated_means(sample, asset_means):
    gaps = sample - sample.mean(axis=1, keepdims=True)
    noise_share = gaps.var(axis=0, ddof=1).sum() / len(gaps) / np.sum(gaps.mean(axis=0) ** 2)
    retained_share = {"fitted": 1, "shrunk": max(1 - noise_share, 0), "equal": 0}[asset_means]
    return sample.mean() + retained_share * gaps.mean(axis=0)


def create_market_view(generator, sample):
    data = as_history(sample)
    strategy = Strategy(rs.ExpectedShortfall(), scenarios=generator)
    return strategy.evidence(data, 0, data.assets, [Window(sample)])


@pytest.mark.parametrize(
    ("kind", "asset_means"),
    [
        pytest.param(
            kind, means, marks=() if f"{kind} {means}" in ("clustered fitted", "yearly equal") else pytest.mark.long
        )
        for kind in SAMPLE_KINDS
        for means in ("fitted", "shrunk", "equal")
    ],
)
@pytest.mark.parametrize("name", GENERATORS)
def test_monte_carlo_paths_keep_moments_and_positive_prices(name, kind, asset_means):
    sample, generator, horizon = create_sample(kind), GENERATORS[name](), PATH_ROW_COUNT - 10
    study = MonteCarlo(law=generator, asset_means=asset_means, window=10, horizon=horizon, rebalance=horizon)
    data, strategy = as_history(sample), Strategy(rs.EqualWeight())
    study.check(data, strategy)
    ((_, schedule),) = study._worlds(data).simulate(strategy, range(PATH_COUNT), SAMPLE_KINDS.index(kind))
    paths = schedule.data.returns.reshape(PATH_COUNT, PATH_ROW_COUNT, -1)

    assert paths.min() > -1 and not schedule.data.warnings
    moments = compute_stated_means(sample, asset_means), compute_stated_covariance(generator, sample)
    assert_moments_match(paths, *moments)
    assert_moments_match(paths[:, :10], *moments)  # so paths are stationary from the start
    # Standard errors are no measure of a variance that lies in paths too rare to be drawn.
    np.testing.assert_allclose(paths.std(axis=(0, 1)), sample.std(axis=0), rtol=0.1)


@pytest.mark.parametrize(
    "kind", [kind if kind == "zero_filled" else pytest.param(kind, marks=pytest.mark.long) for kind in SAMPLE_KINDS]
)
@pytest.mark.parametrize("name", GENERATORS)
def test_scenarios_keep_their_stated_moments(name, kind):
    sample, generator = create_sample(kind), GENERATORS[name](count=40_000)
    market_view = create_market_view(generator, sample)
    (law,), (scenario_set,) = market_view.laws, market_view.scenario_sets
    mean, covariance, draws = sample.mean(axis=0), compute_stated_covariance(generator, sample), scenario_set.returns

    if isinstance(law, Autoregressive):  # which is conditional on the last row
        intercept, coefficients, covariance, state = law.process
        mean, draws = intercept + coefficients @ state, np.log1p(draws)
    if isinstance(law, GarchCopula):  # which states the next row's variances, and a rank correlation
        for column, fit in enumerate(law.garch):
            assert_moments_match(draws[:, None, [column]], mean[column], fit.next_variance)
    else:
        assert_moments_match(draws[:, None], mean, covariance)
        np.testing.assert_allclose(draws.var(axis=0), np.diagonal(covariance), rtol=0.25)


@pytest.mark.parametrize("name", GENERATORS)
def test_paths_of_scenario_trees_keep_positive_prices(name):
    sample = create_sample("yearly")
    (law,) = create_market_view(GENERATORS[name](), sample).laws
    assert law.paths(20_000, 3, np.random.default_rng(0)).min() > -1
