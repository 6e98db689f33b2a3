import re
import warnings

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import robustsim as rs
from robustsim.errors import SolveError
from tests.helpers import synthetic_returns

RETURNS = 3 * synthetic_returns(120, 3, freq="ME")
MARKET = {"A": 0.5, "B": 0.3, "C": 0.2}
EQUILIBRIUM = 2.5 * RETURNS.cov() @ pd.Series(MARKET)
MODEL = rs.MeanVariance(tau=2 * 1.05 / 2.5)


@pytest.mark.parametrize("weights", [{"A": 1}, {"A": 1, "B": -1}, {"A": 2, "C": -0.5}])
def test_a_view_that_agrees_with_the_equilibrium_and_the_rate_leaves_the_market(weights):
    total = EQUILIBRIUM + 1.05 ** (1 / 12) - 1
    view = rs.View(weights=weights, value=sum(total[asset] * weight for asset, weight in weights.items()))
    portfolio = rs.optimize(RETURNS, MODEL, estimator=rs.BlackLitterman(views=[view], market=MARKET), risk_free=0.05)
    np.testing.assert_allclose(portfolio.table["mean"], total)
    np.testing.assert_allclose(portfolio.weights, list(MARKET.values()), atol=0.02)


def test_each_decision_uses_the_rate_of_its_own_date():
    estimator = rs.BlackLitterman(views=[rs.View(weights={"A": 1}, value=0.006)], market=MARKET)

    def weights(rate):
        return rs.backtest(RETURNS, MODEL, estimator=estimator, window=60, risk_free=rate).weights

    # The rate quoted on row 89 is earned over row 90, on which the 32nd decision is made.
    risen, low, high = (
        weights(pd.Series(np.repeat([0.01, 0.06], [89, 31]), RETURNS.index)),
        weights(0.01),
        weights(0.06),
    )
    np.testing.assert_allclose(risen, pd.concat([low.iloc[:31], high.iloc[31:]]), atol=1e-7)
    assert (low["A"] > high["A"]).all()


@pytest.mark.parametrize(("value", "is_large"), [(0.08, True), (-0.01, True), (0.08 / 252, False), (0.001, False)])
def test_a_yearly_view_on_daily_rows_draws_a_warning(value, is_large):
    estimator = rs.BlackLitterman(views=[rs.View(weights={"A": 1}, value=value)])
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        rs.optimize(synthetic_returns(), MODEL, estimator=estimator)
    assert any("estimator.views" in str(each.message) for each in caught) == is_large


def estimate_means(returns, *views):
    estimator = rs.BlackLitterman(views=[rs.View(weights=w, value=q, confidence=c) for w, q, c in views])
    return estimator.fit(returns.to_numpy(), tuple(returns)).mean


@given(st.floats(1e-5, 0.01), st.floats(0.05, 1), st.booleans())
def test_view_on_a_constant_asset_moves_no_other_mean(constant_return, confidence, has_other_view):
    returns = RETURNS.assign(CASH=constant_return)
    other_views = [({"A": 1, "B": -1}, 0.004, 0.5)] if has_other_view else []
    means = estimate_means(returns, ({"CASH": 1}, 0.02, confidence), *other_views)
    np.testing.assert_allclose(means[:3], estimate_means(returns, *other_views)[:3], rtol=1e-12)
    assert means[3] == pytest.approx(0.02 * confidence)


def test_view_on_two_identical_assets_moves_no_other_mean():
    returns = RETURNS.assign(COPY=RETURNS["A"] + 0.001)
    means = estimate_means(returns, ({"COPY": 1, "A": -1}, 0.001, 1))
    np.testing.assert_allclose(means - estimate_means(returns), [-0.0005, 0, 0, 0.0005], atol=1e-15)


def test_posterior_mean_matches_the_precision_form():
    views = [({"A": 1}, 0.01, 0.3), ({"A": 1, "C": -1}, -0.002, 0.8), ({"A": 1}, 0.0, 0.6)]
    picks, (_, values, confidences) = (
        np.array([[1, 0, 0], [1, 0, -1], [1, 0, 0]]),
        map(np.array, zip(*views, strict=True)),
    )
    prior_covariance = 0.05 * RETURNS.cov().to_numpy()
    view_precision = np.diag(confidences / (1 - confidences) / np.diag(picks @ prior_covariance @ picks.T))
    prior_precision = np.linalg.inv(prior_covariance)
    expected = np.linalg.solve(
        prior_precision + picks.T @ view_precision @ picks,
        prior_precision @ (2.5 * RETURNS.cov().mean(axis=1)) + picks.T @ view_precision @ values,
    )
    np.testing.assert_allclose(estimate_means(RETURNS, *views), expected)


@pytest.mark.parametrize(
    ("weights_and_values", "expected_numbers"),
    [
        ([({"A": 1}, 0.01), ({"C": 1}, 0.0), ({"A": 2}, 0.01)], ["1", "3"]),
        ([({"A": 1}, 0.01), ({"B": 1}, 0.004), ({"A": 1, "B": -1}, 0.005), ({"C": 1}, 0.0)], ["1", "2", "3"]),
    ],
)
def test_contradictory_certain_views_are_refused_by_number(weights_and_values, expected_numbers):
    views = [rs.View(weights=weights, value=value, confidence=1) for weights, value in weights_and_values]
    with pytest.raises(rs.InputError, match="contradict") as raised:
        rs.optimize(RETURNS, MODEL, estimator=rs.BlackLitterman(views=views))
    assert re.findall(r"view (\d)", str(raised.value)) == expected_numbers


def test_redundant_certain_views_all_hold():
    means = estimate_means(RETURNS, ({"A": 1}, 0.01, 1), ({"B": 1}, 0.004, 1), ({"A": 1, "B": -1}, 0.006, 1))
    np.testing.assert_allclose(means[:2], [0.01, 0.004])


def test_certain_views_that_a_singular_covariance_cannot_meet_are_not_averaged():
    with pytest.raises(SolveError, match="contradict"):
        estimate_means(RETURNS.assign(COPY=RETURNS["A"]), ({"A": 1}, 0.01, 1), ({"COPY": 1}, 0.02, 1))
