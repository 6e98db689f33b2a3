import numpy as np
import pytest
from scipy import stats

from robustsim.report.verdicts import reviews
from robustsim.results.folder import OutputFolder
from robustsim.simulate.noise_laws import chi_square
from robustsim.weather.shocks import TiedNoise
from tests.helpers import only, run, saved, synthetic_returns

KEYS = "study=stress", "model=equal_weight", "study.means=[-0.5]", "study.deviations=[1.5]", "study.skews=[-1.5]"


@pytest.mark.parametrize("assets", [3, 30])
def test_shifts_mean_the_same_for_any_number_of_assets(assets):
    returns = synthetic_returns(200, assets)
    table = only(run(*saved(returns), *KEYS, "study.kurtoses=[6]", "study.paths=40000"), "stress")
    held, fall = returns.mean(axis=1), 0.5 * returns.std().mean()
    assert table.loc["base", "mean"] - table.loc["mean", "mean"] == pytest.approx(fall)
    assert table.loc["mean", "realised_shift"] == pytest.approx(-fall / held.std(), rel=0.02)
    assert table.loc["deviation", "realised_deviation"] == pytest.approx(1.5)
    assert table.loc["skew", "skewness"] == pytest.approx(-1.5, abs=0.1)
    assert table.loc["kurtosis", "kurtosis"] == pytest.approx(6, rel=0.05)
    np.testing.assert_allclose(table.loc[["skew", "kurtosis"], "volatility"], held.std(), rtol=0.02)


def test_the_order_of_the_columns_changes_nothing():
    returns, keys = synthetic_returns(200, 6), (*KEYS, "study.paths=500", "study.horizon=3", "study.noises=[empirical]")
    one, other = (only(run(*saved(frame), *keys), "stress") for frame in (returns, returns.iloc[:, ::-1]))
    np.testing.assert_allclose(one[["mean", "volatility", "cvar"]], other[["mean", "volatility", "cvar"]], rtol=1e-8)


def test_each_station_has_the_stated_shock_in_any_order():
    root, order = np.array([[0.8, 0.6, 0], [0.6, 0.8, 0], [0, 0, 1]]), [2, 0, 1]

    def draw(root, names):
        noise = TiedNoise([chi_square(1.5)] * 3, -0.5, 2.0, root=root, names=names, is_normal=False)
        return noise.draw((40_000,), np.random.default_rng(0))

    shocks = draw(root, ("a", "b", "c"))
    moments = [shocks.mean(axis=1), shocks.std(axis=1), stats.skew(shocks, axis=1)]
    np.testing.assert_allclose(moments, np.repeat([[-0.5], [2], [1.5]], 3, axis=1), atol=0.08)
    np.testing.assert_allclose(np.corrcoef(shocks), root @ root, atol=0.02)
    np.testing.assert_allclose(draw(root[np.ix_(order, order)], ("c", "a", "b")), shocks[order])


def run_two_asset_stress(*overrides):
    """A has the higher mean, and B the higher mean once each asset's falls by half its standard deviation."""
    shocks = stats.zscore(np.random.default_rng(0).normal(size=(200, 2)), ddof=1)
    returns = synthetic_returns(200, 2) * 0 + [0.02, 0.01] + [0.08, 0.01] * shocks
    return run(*saved(returns), "study=stress", "model=fixed", "model.weights={A:1},{B:1}", *overrides)


def test_runs_are_ranked_by_their_worst_case():
    results = run_two_asset_stress()
    high_volatility_run, low_volatility_run = results.summary.index
    errors = 4 * results.summary["lowest_mean_se"]
    assert np.all(np.abs(results.summary["lowest_mean"] - [0.02 - 0.04, 0.01 - 0.005]) < errors)
    np.testing.assert_allclose(results.summary["highest_volatility"], [0.12, 0.015], rtol=0.03)
    assert f"{low_volatility_run} has the highest mean return in its worst of 16 cases" in results.verdicts[0]
    assert "ranked by lowest_mean" in str(results) and str(results).index(low_volatility_run) < str(results).index(
        high_volatility_run
    )


def test_verdict_names_base_case_without_shifts():
    results = run_two_asset_stress(*(f"study.{key}=[]" for key in ("means", "deviations", "skews", "kurtoses")))
    assert f"{results.summary.index[0]} has the highest mean return in the base case" in results.verdicts[0]


def test_runs_stored_without_worst_case_metrics_get_the_same_verdict():
    results = run_two_asset_stress("study.paths=200")
    former_summary = results.summary.drop(columns=["lowest_mean_se", "highest_volatility"])
    (review,) = reviews(OutputFolder.open(results.folder), former_summary)
    assert review.judge().sentence == results.verdicts[0]
    np.testing.assert_allclose(review.ranking, results.summary.loc[review.ranking.index, review.ranking.columns])
