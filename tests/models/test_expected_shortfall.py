import numpy as np
import pandas as pd
import pytest
from scipy import stats
from scipy.stats import norm

import robustsim as rs
from robustsim.data.sources import Limits, Published
from robustsim.metrics.risk import student_cvar_factor
from robustsim.simulate.laws import Elliptical, Resampled
from robustsim.simulate.streams import Purpose, stream
from tests.helpers import dated, only, run, synthetic_returns
from tests.oracles.shortfall import minimum_shortfall

RETURNS = synthetic_returns(300, 4)
HELD = ["H&M B", "ICA Gruppen", "Swedish Match", "Bond index"]
THESIS = "data=published", "model.alpha=0.01", "model.min_return=2.0242e-4"
CHECKED = {
    "isaksson_empirical": ([0.0032, 0.0676, 0.1446, 0.7846], 0.007252),
    "isaksson_box": ([0, 0.1479, 0.3506, 0.5016], 0.021055),
    "isaksson_ellipsoidal": ([0.0029, 0.0036, 0.0045, 0.9891], 0.004982),
}


@pytest.mark.parametrize("table", CHECKED)
def test_checked_values_exactly_and_by_simulation(table):
    weights, shortfall = CHECKED[table]
    exact = run(*THESIS, f"data.table={table}", "study=optimize", "model=normal_cvar")
    assert only(exact, "portfolio")["weight"][HELD].tolist() == pytest.approx(weights, abs=6e-5)
    assert exact.summary["objective"].item() == pytest.approx(shortfall, abs=6e-7)

    keys = (
        "study=bootstrap",
        "study.replicates=60",
        "model=expected_shortfall",
        "scenarios=normal",
        "scenarios.count=15000",
    )
    simulated = run(*THESIS, f"data.table={table}", *keys)
    portfolio, summary = only(simulated, "portfolio").loc[HELD], simulated.summary.iloc[0]
    assert np.all(np.abs(portfolio["weight"] - weights) < 4 * portfolio["weight_se"] + 1e-4)
    assert abs(summary["objective"] - shortfall) < 3 * summary["objective_se"] < 0.06 * shortfall
    assert shortfall - 6e-7 < summary["exact_cvar"] < 1.01 * shortfall


def test_student_values_of_the_thesis():
    freedoms = [2.1, 3.58, 10, 20]
    assert [2 * student_cvar_factor(0.01, each) for each in freedoms] == pytest.approx(
        [25.23, 11.5313, 6.7265, 5.9538], rel=2e-4
    )
    keys = (
        "scenarios=student_t",
        "scenarios.match_covariance=false",
        "scenarios.dof=2.1,3.58,10,20",
        "scenarios.count=60000",
    )
    summary = run(*THESIS, "data.table=isaksson_box", "study=optimize", "model=expected_shortfall", *keys).summary
    assert summary["exact_cvar"].tolist() == pytest.approx([0.1004, 0.0458, 0.0266, 0.0235], rel=3e-3)
    assert summary["objective"].tolist() == pytest.approx(summary["exact_cvar"].tolist(), rel=0.1)

    keys = "model=student_cvar", "model.match_covariance=false", "model.dof=2.1,3.58,10,20"
    exact = run(*THESIS, "data.table=isaksson_box", "study=optimize", *keys).summary
    assert exact["objective"].tolist() == pytest.approx([0.1004, 0.0458, 0.0266, 0.0235], abs=6e-5)


def test_student_cvar_is_the_mean_loss_in_the_tail_of_a_t_with_the_samples_variance():
    found = rs.optimize(RETURNS, rs.StudentCVaR(alpha=0.025, dof=4), kind="returns")

    def shortfall(weights):
        held = RETURNS @ weights
        law = stats.t(4, held.mean(), held.std() / stats.t(4).std())
        return -law.expect(ub=law.ppf(0.025)) / 0.025

    assert found.metrics["objective"] == pytest.approx(shortfall(found.weights), rel=1e-6)
    assert found.metrics["objective"] < shortfall(0.95 * found.weights + 0.05 / 4)


def test_the_boundary_loss_counts_fractionally_in_optimiser_and_report():
    metrics = rs.optimize(dated(A=-np.arange(5) / 100), rs.ExpectedShortfall(alpha=0.25), kind="returns").metrics
    assert (metrics["objective"], metrics["cvar"]) == pytest.approx((0.038, 0.038))


def test_a_rolling_backtest_equals_the_full_program_in_each_window():
    result = rs.backtest(RETURNS, rs.ExpectedShortfall(alpha=0.1), window=100, rebalance=7)
    assert result.metrics["solves_fast"] == len(result.weights)
    for date, weights in result.weights.iterrows():
        np.testing.assert_allclose(weights, minimum_shortfall(RETURNS[:date].tail(100).to_numpy(), 0.1)[0], atol=1e-7)


@pytest.mark.parametrize("model", [rs.ExpectedShortfall(), rs.MeanVariance(), rs.EqualWeight()], ids=repr)
def test_euler_contributions_sum_to_the_shortfall(model):
    portfolio = rs.optimize(RETURNS, model)
    assert portfolio.table["cvar_contribution"].sum() == pytest.approx(portfolio.metrics["cvar"], rel=1e-10)
    np.testing.assert_allclose(portfolio.table["marginal_sharpe"], RETURNS.mean() / portfolio.table["marginal_cvar"])


def test_marginal_shortfall_is_the_mean_loss_in_the_tail():
    worst = RETURNS.mean(axis=1).nsmallest(15).index
    np.testing.assert_allclose(
        rs.optimize(RETURNS, rs.EqualWeight()).table["marginal_cvar"], -RETURNS.loc[worst].mean()
    )


def test_normal_marginal_shortfall_is_the_derivative():
    portfolio = only(run(*THESIS, "study=optimize", "model=normal_cvar"), "portfolio")
    data, x = Published().load(Limits()), portfolio["weight"].to_numpy()
    shortfall = lambda x: 2.665214 * np.sqrt(x @ data.covariance @ x) - data.mean @ x  # noqa: E731
    slopes = [(shortfall(x + step) - shortfall(x - step)) / 2e-6 for step in 1e-6 * np.eye(11)]
    np.testing.assert_allclose(portfolio["marginal_cvar"], slopes, rtol=1e-5)


def test_one_portfolio_for_the_worst_of_several_laws():
    returns = RETURNS.copy()
    returns.iloc[::40, 0] = -0.06  # a skew that only the resampled law sees
    laws, model = [rs.Normal(count=2000), rs.IidBootstrap(count=2000)], rs.ExpectedShortfall(alpha=0.1)
    joint = rs.optimize(returns, model, scenarios=rs.WorstOf(laws=laws))
    assert joint.metrics["objective"] == pytest.approx(
        max(joint.metrics["cvar_1_normal"], joint.metrics["cvar_2_bootstrap"])
    )

    fitted = Elliptical(returns.mean().to_numpy(), returns.cov().to_numpy()), Resampled(returns.to_numpy())
    drawn = [law.draw(2000, stream(0, Purpose.SCENARIOS)) for law in fitted]
    worst = lambda x: max(-np.sort(each @ x)[:200].mean() for each in drawn)  # noqa: E731
    assert worst(joint.weights.to_numpy()) == pytest.approx(joint.metrics["objective"])
    rivals = joint.weights.to_numpy() + 0.05 * (
        np.random.default_rng(0).dirichlet(np.ones(4), 200) - joint.weights.to_numpy()
    )
    assert min(map(worst, rivals)) >= joint.metrics["objective"] - 1e-10


def test_worst_case_box_uses_the_crisis_and_only_once_it_is_past():
    estimator = rs.WorstCaseBox(start="2015-02", end="2015-04")
    table = rs.optimize(RETURNS, rs.MeanVariance(), estimator=estimator).table
    np.testing.assert_allclose(table["mean"], RETURNS.mean() - 0.2 * RETURNS.mean().abs())
    np.testing.assert_allclose(table["volatility"], RETURNS["2015-02":"2015-04"].std())
    with pytest.raises(rs.InputError, match="cannot know"):
        rs.backtest(RETURNS, rs.MeanVariance(), estimator=estimator, window=60)


def test_worst_case_ellipsoid_gives_the_thesis_parameters():
    ours = only(run("data=published", "study=optimize", "estimator=worst_case_ellipsoid"), "portfolio")
    printed = only(run("data=published", "study=optimize", "data.table=isaksson_ellipsoidal"), "portfolio")
    pd.testing.assert_series_equal(ours["volatility"], printed["volatility"], rtol=1e-3)
    pd.testing.assert_series_equal(ours["mean"], printed["mean"], atol=2e-4)


def test_wishart_radius_is_in_standard_errors():
    sample = RETURNS[["A"]].to_numpy()
    _, covariance, _ = rs.WorstCaseEllipsoid(covariance_radius=norm.ppf(0.975)).fit(sample, ("A",))
    assert covariance.item() == pytest.approx(sample.var(ddof=1) * (1 + 1.959964 * np.sqrt(2 / 299)))


def test_a_set_with_nothing_to_act_on_is_pointed_out():
    with pytest.warns(rs.RobustsimWarning, match="changes nothing here"):
        rs.optimize(RETURNS, rs.ExpectedShortfall(), uncertainty=rs.Box())
    with pytest.raises(rs.InputError, match=r"takes uncertainty=.*box, budget"):
        rs.optimize(RETURNS, rs.ExpectedShortfall(), uncertainty=rs.Joint())
