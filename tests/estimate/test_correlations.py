from itertools import permutations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import robustsim as rs
from tests.helpers import run, synthetic_returns

pytestmark = pytest.mark.filterwarnings("ignore:Fewer than")
ASSETS = tuple("ABCDEFGH")


def two_factors():
    random = np.random.default_rng(3)
    common = random.standard_normal((200, 2)) @ np.array([[1] * 8, [1] * 4 + [-1] * 4])
    return 0.01 * (common * random.uniform(0.5, 1.5, 8) + random.standard_normal((200, 8)))


def test_constant_correlation_follows_the_paper_entry_by_entry():
    sample = two_factors()[:60]
    y, s, pairs = sample - sample.mean(axis=0), np.cov(sample.T, ddof=0), list(permutations(range(8), 2))
    average = np.mean([s[i, j] / np.sqrt(s[i, i] * s[j, j]) for i, j in pairs])
    target = s.copy()
    for i, j in pairs:
        target[i, j] = average * np.sqrt(s[i, i] * s[j, j])

    def together(i, j, k, m):
        return np.mean((y[:, i] * y[:, j] - s[i, j]) * (y[:, k] * y[:, m] - s[k, m]))

    pi = sum(together(i, j, i, j) for i in range(8) for j in range(8))
    rho = sum(together(i, i, i, i) for i in range(8)) + average / 2 * sum(
        np.sqrt(s[j, j] / s[i, i]) * together(i, i, i, j) + np.sqrt(s[i, i] / s[j, j]) * together(j, j, i, j)
        for i, j in pairs
    )
    share = (pi - rho) / np.sum((target - s) ** 2) / 60
    assert 0.05 < share < 0.95
    expected = (share * target + (1 - share) * s) * 60 / 59
    np.testing.assert_allclose(rs.ConstantCorrelation().fit(sample, ASSETS).covariance, expected)


@pytest.mark.parametrize(
    ("estimator", "first_row", "tolerance"),
    [
        # PyPortfolioOpt 1.6.0, whose intensity mixes the divisors rows and rows - 1.
        (
            rs.ConstantCorrelation(),
            [5.16566453, 4.01329563, 1.8056491, 1.75269861, 0.26860433, 0.46060286, 0.31062396, 0.37929034],
            2e-3,
        ),
        # skfolio 1.12.2, which fits the noise's level otherwise, and also keeps two eigenvalues here.
        (
            rs.Denoised(),
            [5.16566453, 3.40986151, 1.96885994, 1.8884328, 0.2842921, 0.34675368, 0.26409513, 0.249245],
            1e-7,
        ),
    ],
)
def test_the_values_of_other_libraries(estimator, first_row, tolerance):
    np.testing.assert_allclose(1e4 * estimator.fit(two_factors(), ASSETS).covariance[0], first_row, atol=tolerance)


def test_denoising_leaves_no_correlation_in_noise():
    sample = np.random.default_rng(0).normal(0, 0.01, (100, 8))
    covariance = rs.Denoised().fit(sample, ASSETS).covariance
    np.testing.assert_allclose(covariance, np.diag(sample.var(axis=0, ddof=1)), atol=1e-18)
    np.testing.assert_allclose(rs.Denoised(keep=7).fit(sample, ASSETS).covariance, np.cov(sample.T))


@pytest.mark.parametrize("estimator", [rs.ConstantCorrelation(), rs.Denoised()])
def test_both_come_nearer_the_truth_than_the_sample(estimator):
    truth = 1e-4 * (0.3 + 0.7 * np.eye(40))
    sample = np.random.default_rng(0).multivariate_normal(np.zeros(40), truth, 60)
    least = [np.linalg.solve(each, np.ones(40)) for each in (estimator.fit(sample, ()).covariance, np.cov(sample.T))]
    cleaned, plain = (x @ truth @ x / x.sum() ** 2 for x in least)
    assert cleaned < 0.8 * plain


@given(st.sampled_from([rs.ConstantCorrelation(), rs.Denoised()]), st.integers(2, 30), st.integers(1, 8), st.booleans())
def test_variances_stay_and_the_matrix_is_a_covariance(estimator, rows, assets, has_cash):
    sample = synthetic_returns(rows, assets, seed=rows).to_numpy(copy=True)
    if has_cash:
        sample[:, 0] = 0.001
    mean, covariance, _ = estimator.fit(sample, ASSETS[:assets])
    np.testing.assert_allclose(mean, sample.mean(axis=0))
    np.testing.assert_allclose(np.diag(covariance), sample.var(axis=0, ddof=1), atol=1e-18)
    assert np.linalg.eigvalsh(covariance)[0] > -1e-15


def test_momentum_against_pandas():
    returns = synthetic_returns(40, 4)
    mean, covariance, rows = rs.Momentum(covariance="ledoit_wolf").fit(returns.to_numpy(), ASSETS[:4])
    np.testing.assert_allclose(mean, returns.shift(1).rolling(11).mean().iloc[-1])
    np.testing.assert_allclose(covariance, rs.LedoitWolf().fit(returns.to_numpy(), ASSETS[:4]).covariance)
    assert rows == 11
    latest = rs.Momentum(lookback=1, skip=0)
    chased = rs.backtest(returns, rs.MeanVariance(tau=1e4), estimator=latest, window=20).weights
    assert chased.idxmax(axis=1).tolist() == returns.iloc[19:-1].idxmax(axis=1).tolist()


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (["estimator=momentum", "estimator.skip=12"], "leaves nothing"),
        (["estimator=momentum", "estimator.lookback=200"], "longer than the 120 rows"),
        (["estimator=denoised", "estimator.keep=12"], "below the 12 assets"),
        (["estimator=denoised", "data=published", "study=optimize"], "set data.rows"),
    ],
)
def test_refusals(keys, message):
    with pytest.raises(rs.InputError, match=message):
        run(*keys)
