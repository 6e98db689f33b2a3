"""The figures that stand for the papers' own, against the tables that they are drawn from."""

import json

import numpy as np
import pandas as pd
import pytest
from arch import arch_model
from scipy import stats
from statsmodels.stats.diagnostic import acorr_ljungbox

from robustsim.data.reader.options import Limits
from robustsim.data.sources import Published
from robustsim.report.figures import figures
from tests.calibration.synthetic_rows import Rows
from tests.helpers import only, run, saved, synthetic_returns


def traces(drawn):
    return {each["name"]: each for each in drawn["data"]}


def test_the_mibtel_moments_are_in_the_order_of_the_printed_deviations():
    """Arabacı (2020), table 5.2, which divides by the number of rows."""
    data = Published(table="arabaci_mibtel_sectors").load(Limits())
    printed = [3.075, 1.904, 6.706, 2.772, 2.076, 1.678, 2.409, 2.295, 2.385, 2.362, 2.222]
    np.testing.assert_allclose(100 * np.sqrt(np.diag(data.covariance) * 263 / 264), printed, atol=6e-4)
    assert data.assets[2] == "Capital Goods" and data.mean[2] == 0.00297
    assert np.linalg.eigvalsh(data.covariance).min() > 0


def test_the_garch_checks_find_clustering_and_see_it_filtered_out():
    returns = synthetic_returns(1000, 2)
    returns["A"] = 0.01 * Rows(1000, 8, (0.15, 0.8)).draw(np.random.default_rng(0), 1, 1)[0, :, 0]
    keys = "model=expected_shortfall", "scenarios=normal_copula", "scenarios.count=300"
    results = run(*saved(returns), "study=bootstrap", "study.replicates=2", *keys)
    fit, residuals = only(results, "garch").loc["A"], only(results, "garch_residuals")["A"]
    assert residuals.index.equals(pd.DatetimeIndex(returns.index))
    assert fit["alpha"] == pytest.approx(0.15, abs=0.07) and fit["beta"] == pytest.approx(0.8, abs=0.1)
    theirs = arch_model(100 * returns["A"], rescale=False).fit(disp="off").std_err.to_numpy()[1:] / [1e4, 1, 1]
    assert fit[["omega_se", "alpha_se", "beta_se"]].tolist() == pytest.approx(theirs, rel=0.01)
    assert fit["returns_clustering_pvalue"] < 1e-6 and fit["residuals_clustering_pvalue"] > 0.05
    theirs = acorr_ljungbox(residuals**2, [20], model_df=2)["lb_pvalue"].item()
    assert fit["residuals_clustering_pvalue"] == pytest.approx(theirs)

    drawn = figures(results.folder)
    tails = traces(drawn["Tails and their Pareto fits: A"])
    excess = np.array(tails["lower fit"]["x"]) + fit["lower_threshold"]
    chances = 0.1 * stats.genpareto.sf(excess, fit["lower_shape"], scale=fit["lower_scale"])
    np.testing.assert_allclose(tails["lower fit"]["y"], chances, rtol=1e-3)
    assert tails["lower tail"]["x"][0] == pytest.approx(-residuals.min(), rel=1e-5)
    assert min(drawn["Standardised residuals: A"]["data"][0]["y"]) == pytest.approx(residuals.min(), rel=1e-2)

    (stored,) = results.folder.glob("runs/*/garch.csv")
    pd.read_csv(stored).drop(columns=["omega_se", "alpha_se", "beta_se"]).to_csv(stored, index=False)
    result = json.loads((result_file := stored.with_name("result.json")).read_text())
    del result["checksums"][stored.name]
    result_file.write_text(json.dumps(result))
    assert figures(results.folder).keys() == drawn.keys()


def test_a_robust_frontier_is_drawn_beside_its_nominal_twin():
    results = run(*saved(synthetic_returns()), "study=frontier", "study.samples=3", "uncertainty=none,budget")
    drawn = traces(figures(results.folder)["Robust and nominal frontiers, by CVaR"])
    for name, kind in zip(results.summary.index, ("nominal", "robust"), strict=True):
        actual = results.table(name, "frontier").loc["actual"]
        np.testing.assert_allclose([drawn[f"actual, {kind}"][axis] for axis in "xy"], actual[["cvar", "mean"]].T, 1e-5)


def test_protection_is_drawn_against_breaks_for_each_cap():
    keys = "model=protection", "model.aversion=inf", "uncertainty=breaks", "uncertainty.breaks=2,0"
    results = run(
        *saved(synthetic_returns()), "study=protection", "study.horizons=[10]", *keys, "constraints.max_weight=1,0.25"
    )
    drawn, summary = figures(results.folder), results.summary
    curve = traces(drawn["Protection level at an aversion of inf"])["max_weight=0.25"]
    capped = summary[summary["constraints.max_weight"] == 0.25].sort_values("uncertainty.breaks")
    assert curve["x"] == [0, 2] and curve["y"] == pytest.approx(list(capped["protection_level"]), rel=1e-5)
    promised = traces(drawn["The chance that 10 of 10 rows reach the level"])["guarantee"]
    assert sorted(promised["y"]) == pytest.approx(sorted(summary["guarantee"]), rel=1e-5)


def test_a_crossed_stress_is_the_plain_one_with_that_law_as_its_base():
    keys = *saved(synthetic_returns()), "study=stress", "study.paths=200", "model=equal_weight", "study.means=[0.5]"
    keys += "study.deviations=[2]", "study.skews=[]", "study.kurtoses=[]"
    results = run(*keys, "study.noises=[two_point]", "study.crossed=true")
    crossed, plain = only(results, "stress"), only(run(*keys, "study.noise=two_point"), "stress")
    for shift in ("mean", "deviation"):
        assert crossed["cvar"][f"law_and_{shift}"] == plain["cvar"][shift] != crossed["cvar"][shift]
    curve = traces(figures(results.folder)["Stressed CVaR under each law"])["two_point"]
    assert curve["x"] == [0, 0.5] and curve["y"] == pytest.approx(list(plain["cvar"][["base", "mean"]]), rel=1e-5)


def test_realised_returns_are_drawn_for_both_sets():
    returns = synthetic_returns()
    keys = "study=protection", "study.horizons=[10]", "model=protection", "model.aversion=10"
    keys += "uncertainty=breaks,bertsimas_sim", "uncertainty.breaks=0,2", "uncertainty.radius=1"
    results = run(*saved(returns), *keys)
    bars, summary = traces(figures(results.folder)["Realised returns by set: all rows"]), results.summary
    assert list(bars) == ["foresight", "highest estimated mean", "breaks=2", "Bertsimas-Sim, radius=1"]
    for label, key, value in (("breaks=2", "breaks", 2), ("Bertsimas-Sim, radius=1", "radius", 1)):
        (name,) = summary.index[summary[f"uncertainty.{key}"] == value]
        expected = (1 + returns[-10:] @ results.table(name, "portfolio")["weight"]).prod() - 1
        assert bars[label]["y"] == pytest.approx([expected], rel=1e-5)


def test_backtests_are_drawn_by_arithmetic_mean_return_too():
    results = run(*saved(synthetic_returns(freq="ME")), "study.window=60", "model=mean_variance", "model.tau=0,1,2")
    curve = figures(results.folder)["Arithmetic mean return against volatility"]["data"][0]
    expected = [12 * results.table(name, "returns")["return"].mean() for name in results.summary.index]
    assert curve["y"] == pytest.approx(expected, rel=1e-5)
