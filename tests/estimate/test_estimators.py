import numpy as np
import pandas as pd
import pytest
from sklearn.decomposition import PCA
from sklearn.mixture import GaussianMixture

import robustsim as rs
from robustsim.estimate.mixture import fit_mixture
from tests.helpers import synthetic_returns

RETURNS = synthetic_returns(80, 5)
SAMPLE, ASSETS, COVARIANCE = RETURNS.to_numpy(), tuple(RETURNS), RETURNS.cov().to_numpy()


@pytest.mark.parametrize(
    ("estimator", "moving"),
    [(rs.Sample(), RETURNS.expanding()), (rs.Exponential(half_life=20), RETURNS.ewm(halflife=20))],
)
def test_against_pandas(estimator, moving):
    mean, covariance, _ = estimator.fit(SAMPLE, ASSETS)
    np.testing.assert_allclose(mean, moving.mean().iloc[-1])
    np.testing.assert_allclose(covariance, moving.cov().iloc[-5:])


def test_ledoit_wolf_follows_the_paper():
    centred = SAMPLE - SAMPLE.mean(axis=0)
    plain = centred.T @ centred / 80
    goal = np.trace(plain) / 5 * np.eye(5)
    share = sum(np.sum((np.outer(row, row) - plain) ** 2) for row in centred) / 80**2 / np.sum((plain - goal) ** 2)
    np.testing.assert_allclose(rs.LedoitWolf().fit(SAMPLE, ASSETS).covariance, share * goal + (1 - share) * plain)


def test_bayes_stein_on_uncorrelated_assets_by_hand():
    sample = np.tile([[1, 1], [1, -1], [-1, 1], [-1, -1]], (3, 1)) * 0.1 + [0.0, 0.1]
    # Variances are 0.12 / (12 - 2 - 2), so the shrinkage is 4 / (4 + 12 * 0.005 / 0.015) = 1/2.
    np.testing.assert_allclose(rs.BayesStein().fit(sample, ("A", "B")).mean, [0.025, 0.075])


def test_factor_model_keeps_variances_and_the_leading_components():
    covariance, pca = rs.Factor(factors=2).fit(SAMPLE, ASSETS).covariance, PCA(2).fit(SAMPLE)
    common = pca.components_.T * pca.explained_variance_ @ pca.components_
    np.testing.assert_allclose(covariance, common + np.diag(np.diag(COVARIANCE - common)))


def test_black_litterman_equals_the_precision_form():
    views = [rs.View(weights={"A": 1, "B": -1}, value=0.002), rs.View(weights={"C": 1}, value=-0.001, confidence=0.8)]
    market = dict(zip(ASSETS, [5, 2, 1, 1, 1], strict=True))
    mean, covariance, _ = rs.BlackLitterman(views=views, market=market).fit(SAMPLE, ASSETS)

    picks, prior = np.array([[1, -1, 0, 0, 0], [0, 0, 1, 0, 0]]), np.linalg.inv(0.05 * COVARIANCE)
    trust = np.diag(1 / (np.diag(picks @ (0.05 * COVARIANCE) @ picks.T) * [1, 0.25]))
    doubt = np.linalg.inv(prior + picks.T @ trust @ picks)
    equilibrium = 2.5 * COVARIANCE @ [0.5, 0.2, 0.1, 0.1, 0.1]
    np.testing.assert_allclose(mean, doubt @ (prior @ equilibrium + picks.T @ trust @ [0.002, -0.001]))
    np.testing.assert_allclose(covariance, COVARIANCE + doubt)


def test_mixture_recovers_known_parameters_and_matches_scikit_learn():
    random = np.random.default_rng(0)
    sample = np.vstack([random.normal(0.01, 0.02, (4000, 3)), random.normal(-0.03, 0.06, (1000, 3))])
    fit = fit_mixture(random.permutation(sample))
    np.testing.assert_allclose(fit.shares, [0.8, 0.2], atol=0.01)
    np.testing.assert_allclose(fit.components[1].mean, -0.03, atol=0.006)
    reference = GaussianMixture(2, tol=1e-10, reg_covar=0, max_iter=2000, random_state=0).fit(sample)
    assert fit.log_likelihood == pytest.approx(reference.score(sample), abs=1e-7)


def test_mixture_passes_the_local_optimum_on_the_thesis_data(real_data):
    fit = fit_mixture(pd.read_csv(real_data / "returns/sp500_sectors_monthly.csv", index_col=0).to_numpy())
    assert fit.log_likelihood == pytest.approx(20.8025, abs=5e-5)
    np.testing.assert_allclose(fit.shares, [0.819, 0.181], atol=1e-3)


def test_mixture_takes_twin_and_constant_columns():
    padded = np.column_stack([SAMPLE, SAMPLE[:, 0], np.full(80, 0.001)])
    assert np.isfinite(fit_mixture(padded).log_likelihood)


def test_black_litterman_finds_its_rate_on_rows_without_dates():
    frame = synthetic_returns(40, 3)
    rate = pd.Series(np.linspace(0.01, 0.3, 40), frame.index)
    views = rs.BlackLitterman(views=[rs.View(weights={"A": 1}, value=0.001)])
    keys = {"estimator": views, "window": 20, "periods_per_year": 252}
    dated = rs.backtest(frame, rs.MeanVariance(), risk_free=rate, **keys)
    plain = frame.reset_index(drop=True)
    undated = rs.backtest(plain, rs.MeanVariance(), risk_free=rate.reset_index(drop=True), **keys)
    np.testing.assert_array_equal(undated.weights, dated.weights)
