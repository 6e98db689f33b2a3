from types import SimpleNamespace

import numpy as np
import pytest
from scipy import stats

import robustsim as rs
from robustsim.estimate.garch import fit_garch
from robustsim.estimate.mixture import fit_mixture
from robustsim.estimate.moments import sample_estimate
from robustsim.estimate.tails import fit_marginal, fit_pareto
from robustsim.simulate.resampling import stationary_indices
from tests.helpers import run, saved, synthetic_returns

SAMPLE = synthetic_returns(400, 3).to_numpy()
CORRELATION = np.array([[1, 0.7, -0.3], [0.7, 1, 0], [-0.3, 0, 1]])


def fitted(generator, sample):
    basis = SimpleNamespace(assets=("A", "B", "C"), sample=sample, estimate=sample_estimate(sample))
    basis.mixture = fit_mixture(sample) if isinstance(generator, rs.NormalMixture) else None
    return generator.fit(basis)


def garch_path(shocks, omega=2e-6, alpha=0.08, beta=0.9):
    returns, variance = np.empty_like(shocks), omega / (1 - alpha - beta)
    for row, shock in enumerate(shocks):
        returns[row] = np.sqrt(variance) * shock
        variance = omega + alpha * returns[row] ** 2 + beta * variance
    return returns, variance


@pytest.mark.parametrize(
    ("generator", "inflation"),
    [
        (rs.IidBootstrap(), 1),
        (rs.BlockBootstrap(), 1),
        (rs.Normal(), 1),
        (rs.Normal(sampling="sobol"), 1),
        (rs.StudentT(dof=8), 1),
        (rs.StudentT(dof=8, sampling="sobol", match_covariance=False), 8 / 6),
        (rs.NormalMixture(), 1),
        (rs.NormalMixture(sampling="sobol"), 1),
    ],
    ids=repr,
)
def test_draws_have_the_samples_moments(generator, inflation):
    generator = generator.model_copy(update={"count": 100_000})
    draws = generator.draw(fitted(generator, SAMPLE), np.random.default_rng(0))
    np.testing.assert_allclose(draws.mean(axis=0), SAMPLE.mean(axis=0), atol=2e-4)
    np.testing.assert_allclose(np.cov(draws.T), inflation * np.cov(SAMPLE.T), atol=8e-6)


def test_stationary_bootstrap_has_geometric_runs_and_even_coverage():
    indices = stationary_indices(1000, (200_000,), 8, np.random.default_rng(0))
    lengths = np.diff(np.flatnonzero(np.diff(indices) % 1000 != 1))
    assert (lengths.mean(), lengths.std()) == pytest.approx((8, np.sqrt(56)), rel=0.03)
    assert indices.mean() == pytest.approx(499.5, abs=8)


def test_blocks_keep_the_persistence_that_independent_rows_lose():
    trending = np.repeat([[0.01], [-0.01]] * 5, 100, axis=0)
    apart, together = (
        fitted(each, trending).draw(20_000, np.random.default_rng(0)).std()
        for each in (rs.IidBootstrap(horizon=4), rs.BlockBootstrap(horizon=4, block=1e6))
    )
    assert (apart, together) == pytest.approx((0.02, 0.04), rel=0.02)


def test_student_recovers_its_degrees_of_freedom():
    sample = stats.multivariate_t(shape=CORRELATION, df=4.5).rvs(10_000, random_state=0)
    assert fitted(rs.StudentT(), sample).freedom == pytest.approx(4.5, abs=0.3)


def test_garch_recovers_its_parameters_at_any_scale():
    returns, following = garch_path(np.random.default_rng(0).standard_normal(15_000))
    for scale in (1, 1e-3):
        fit = fit_garch(scale * returns, "A")
        assert (fit.alpha, fit.beta) == pytest.approx((0.08, 0.9), abs=0.012)
        assert fit.next_variance == pytest.approx(scale**2 * following, rel=0.08)


@pytest.mark.parametrize("shape", [-0.3, 0.0, 0.3])
def test_pareto_fit_equals_scipys(shape):
    excesses = stats.genpareto(shape, scale=2).rvs(3000, random_state=0)
    tail, (expected_shape, _, expected_scale) = fit_pareto(excesses, "A"), stats.genpareto.fit(excesses, floc=0)
    assert (tail.shape, tail.scale) == pytest.approx((expected_shape, expected_scale), abs=2e-3)
    assert tail.shape == pytest.approx(shape, abs=0.06)


def test_hybrid_marginal_follows_the_law_into_both_tails():
    law, levels = stats.nct(6, -0.5), np.array([0.002, 0.05, 0.1, 0.4, 0.9, 0.998])
    np.testing.assert_allclose(
        fit_marginal(law.rvs(60_000, random_state=0), 0.1, "A").quantile(levels), law.ppf(levels), rtol=0.05
    )


def test_copula_recovers_correlation_freedom_and_next_volatility():
    shocks = stats.multivariate_t(shape=CORRELATION, df=6).rvs(5000, random_state=1) * np.sqrt(4 / 6)
    returns, following = garch_path(shocks)
    law = fitted(rs.TCopula(), returns)
    np.testing.assert_allclose(law.copula.dispersion, CORRELATION, atol=0.035)
    assert law.copula.freedom == pytest.approx(6, abs=1.2)
    draws = law.draw(40_000, np.random.default_rng(0), sobol=True)
    np.testing.assert_allclose(draws.std(axis=0), np.sqrt(following), rtol=0.08)
    assert stats.kendalltau(draws[:, 0], draws[:, 1]).statistic == pytest.approx(2 / np.pi * np.arcsin(0.7), abs=0.02)


def test_a_fit_that_fails_names_the_asset():
    with pytest.raises(rs.NumericalError, match="GARCH cannot be fitted to B"):
        rs.optimize(synthetic_returns(200, 3).assign(B=0.0), rs.ExpectedShortfall(), scenarios=rs.NormalCopula())


def test_every_generator_backtests_without_seeing_ahead():
    returns = synthetic_returns(130, 3)
    altered = returns.copy()
    altered.iloc[120:] *= -3
    keys = (
        "model=expected_shortfall",
        "scenarios=glob(*,exclude=temperatures)",
        "scenarios.count=500",
        "study.window=110",
        "study.rebalance=10",
    )
    first, second = run(*saved(returns), *keys), run(*saved(altered), *keys)
    assert first.summary["status"].tolist() == ["ok"] * 10
    for name in first.summary.index:
        assert first.table(name, "weights").equals(second.table(name, "weights"))
