import numpy as np
import pytest

import robustsim as rs
from tests.helpers import only, run, saved, synthetic_returns

RETURNS = synthetic_returns(400, 3)
NORMAL = "data=published", "study=bootstrap", "model=expected_shortfall", "scenarios=normal"


@pytest.mark.parametrize("resample", ["history", "draws"])
def test_standard_error_of_a_mean_is_the_textbook_one(resample):
    summary = run(*saved(RETURNS), "study=bootstrap", "model=equal_weight", f"study.resample={resample}").summary.iloc[
        0
    ]
    error = RETURNS.mean(axis=1).sem()
    assert summary["mean_return_se"] == pytest.approx(error, rel=0.07)
    assert summary["mean_return_high"] - summary["mean_return_low"] == pytest.approx(2 * 1.96 * error, rel=0.1)


def test_standard_errors_of_minimum_variance_weights_meet_their_closed_form():
    results = run(
        *saved(RETURNS), "study=bootstrap", "study.resample=draws", "model.tau=0", "constraints.min_weight=-5"
    )
    precision = np.linalg.inv(RETURNS.cov())
    weights = precision.sum(axis=0) / precision.sum()
    expected = np.sqrt((np.diag(precision) / precision.sum() - weights**2) / (400 - 3 - 1))  # Okhrin and Schmid (2006)
    portfolio = only(results, "portfolio")
    np.testing.assert_allclose(portfolio["weight_se"], expected, rtol=0.07)
    np.testing.assert_allclose(portfolio["weight_se"], only(results, "replicate_weights").std())


def test_reweighting_scenarios_is_resampling_rows():
    results = run(
        *saved(RETURNS),
        "study=bootstrap",
        "study.replicates=30",
        "model=expected_shortfall",
        "study.resample=scenarios,history",
    )
    weighted, copied = (results.table(name, "replicates")["objective"] for name in results.summary.index)
    np.testing.assert_allclose(weighted, copied, rtol=1e-9)
    assert weighted.nunique() == 30 and results.summary["solves_fast"].tolist() == [31, 31]


def test_fresh_draws_converge_at_the_root_of_the_count_and_sobol_is_tighter():
    keys = "study.resample=draws", "study.replicates=80", "scenarios.count=1024,4096", "scenarios.sampling=random,sobol"
    errors = run(*NORMAL, *keys).summary.set_index(["scenarios.sampling", "scenarios.count"])["cvar_se"]
    assert errors["random", 1024] / errors["random", 4096] == pytest.approx(2, rel=0.25)
    assert errors["sobol", 4096] < errors["random", 4096] / 1.2


def test_replicates_with_no_solution_are_counted_and_said():
    target = f"model.min_return={0.95 * RETURNS.mean().max()}"
    summary = run(*saved(RETURNS), "study=bootstrap", "study.replicates=40", target).summary.iloc[0]
    assert 0 < summary["solves_failed"] == 40 - summary["replicates"]
    assert "replicates had no solution" in summary["warnings"]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (["data=published", "study=bootstrap"], r"data\.rows"),
        (["study=bootstrap", "study.resample=scenarios"], "has no scenarios"),
        ([*NORMAL, "scenarios.count=100000000"], r"limits\.scenarios"),
        (["data=published", "study=optimize", "model=expected_shortfall"], "scenarios=normal"),
        (["study=backtest", "data.linear_log_returns=true"], "compounds simple returns"),
    ],
)
def test_senseless_combinations(keys, message):
    with pytest.raises(rs.InputError, match=message):
        run(*keys)


def test_the_isaksson_preset_keeps_its_printed_data_beside_the_users():
    data = saved(synthetic_returns(300, 3))
    keys = "study.replicates=3", "scenarios.count=2000", "estimator.start=2015-02", "estimator.end=2015-06"
    summary = run("experiment=isaksson", *data, *keys).summary
    assert (summary["status"] == "ok").all()
    assert summary.groupby("strategy")["data"].first().to_dict() == {"copula": "file"} | dict.fromkeys(
        ("markowitz", "exact", "exact_student", "normal", "student", "targets", "convergence"), "published"
    )


@pytest.mark.parametrize(
    ("keys", "error", "flags"),
    [
        ("scenarios=normal study.resample=scenarios", "simulation error only", (0, 1)),
        ("scenarios=normal study.resample=draws", "simulation error only", (0, 1)),
        ("scenarios=normal", "measure estimation error", (1, 0)),
        ("study.resample=scenarios", "only part of the estimation error", (0, 0)),
        (
            "model=mean_variance estimator=worst_case_box estimator.start=2015-02 estimator.end=2015-06",
            "only part of the estimation error",
            (0, 0),
        ),
    ],
)
def test_it_says_which_error_it_measures(keys, error, flags):
    model = () if keys.startswith("model") else ("model=expected_shortfall",)
    results = run(*saved(RETURNS), "study=bootstrap", "study.replicates=3", *model, *keys.split())
    summary = results.summary.iloc[0]
    assert error in results.verdicts[0]
    assert (summary["estimation_error_included"], summary["simulation_error_included"]) == flags
    assert ("estimation error is left out" in str(summary["warnings"])) == (not flags[0])


@pytest.mark.parametrize("resample", ["history", "draws"])
def test_intervals_allow_for_an_optimum_that_flatters_itself(resample):
    keys = "study=bootstrap", f"study.resample={resample}", "model.tau=0", "constraints.min_weight=-5"
    summary = run(*saved(synthetic_returns(100, 20)), *keys, "study.replicates=200").summary.iloc[0]
    # With n assets and T rows, the true variance is on average (T - 1)(T - 2) / ((T - n)(T - n - 1)) of the fitted.
    truth = summary["volatility"] * np.sqrt(99 * 98 / (80 * 79))
    assert summary["volatility_replicate_high"] < truth < summary["volatility_high"]
    assert summary["cvar_high"] > 1.2 * summary["cvar_replicate_high"]
