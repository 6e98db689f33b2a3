import numpy as np
import pytest

import robustsim as rs
from tests.helpers import only, run, saved, synthetic_returns

RETURNS = synthetic_returns(100, 6)


def test_true_frontier_is_the_optimum_and_no_actual_one_beats_it():
    results = run(*saved(RETURNS), "study=frontier", "study.samples=1", "study.tradeoffs=[0,0.1,1]")
    table = only(results, "frontier")
    for (_, true), (_, actual) in zip(table.loc["true"].iterrows(), table.loc["actual"].iterrows(), strict=True):
        metrics = rs.optimize(RETURNS, rs.MeanVariance(tau=true["tradeoff"])).metrics
        assert true[["mean", "volatility", "cvar"]].tolist() == pytest.approx(
            [metrics[key] for key in ("mean_return", "volatility", "cvar")]
        )
        assert actual["volatility"] ** 2 - true["tradeoff"] * actual["mean"] > metrics["objective"] - 1e-15


def test_estimation_error_of_minimum_variance_meets_its_closed_form(tmp_path):
    moments = RETURNS.cov().rename_axis("asset")
    moments.insert(0, "mean", RETURNS.mean())
    moments.to_csv("m.csv")
    keys = "study.samples=3000", "study.rows=30", "study.tradeoffs=[0]", "constraints.min_weight=-20"
    volatility = only(run("data=moments", "data.path=m.csv", "study=frontier", *keys), "frontier")["volatility"]
    # With n assets and T rows, variances are (T - n) / (T - 1) and (T - 2) / (T - n - 1) of the true one on average.
    assert volatility["estimated"] / volatility["true"] == pytest.approx(np.sqrt(24 / 29), rel=0.02)
    assert volatility["actual"] / volatility["true"] == pytest.approx(np.sqrt(28 / 23), rel=0.02)


def test_robustness_lowers_optimism_on_the_same_samples():
    summary = run(
        *saved(RETURNS), "study=frontier", "study.samples=100", "uncertainty=ellipsoid", "uncertainty.radius=0,1"
    ).summary
    nominal, robust = summary["optimism"]
    assert nominal > 5 * summary["optimism_se"].max() and robust < nominal / 2
    assert summary["solves"].tolist() == [1010, 1010]


def test_every_model_has_a_frontier_with_bands_that_follow_the_seed():
    keys = (
        *saved(RETURNS),
        "study=frontier",
        "study.samples=10",
        "model=equal_weight,worst_case_var,normal_cvar,mixture_cvar",
    )
    first, again, other = run(*keys), run(*keys), run(*keys, "seed=1")
    for name in first.summary.index:
        table = first.table(name, "frontier")
        assert table.equals(again.table(name, "frontier")) and not table.equals(other.table(name, "frontier"))
        assert np.all(table.loc[["estimated"], "mean_low"] < table.loc[["estimated"], "mean_high"])
