import numpy as np
import pandas as pd
import pytest
from scipy.stats import norm

import robustsim as rs
from robustsim.simulate.laws import Resampled
from robustsim.simulate.streams import Purpose, stream
from tests.helpers import only, run, saved, synthetic_returns

RETURNS = synthetic_returns(150, 3)
SHORT = "study=monte_carlo", "study.window=30", "study.horizon=20"
WEATHER = "data=synthetic_climate", "data.cities=3", "data.years=4"


def test_means_and_quantiles_agree_with_closed_forms():
    results = run(*saved(RETURNS), *SHORT, "model=equal_weight", "study.law=normal", "study.paths=4000")
    summary, mix = results.summary.iloc[0], RETURNS.mean(axis=1)
    assert abs(summary["total_return"] - ((1 + mix.mean()) ** 20 - 1)) < 3 * summary["total_return_se"]
    assert summary["total_return_se"] == pytest.approx(mix.std() * np.sqrt(20 / 4000), rel=0.05)
    assert (
        abs(summary["annual_volatility"] - 0.98693 * mix.std() * 252**0.5) < 3 * summary["annual_volatility_se"]
    )  # c4(20)
    assert only(results, "wealth").loc["1", "q05"] == pytest.approx(1 + norm.ppf(0.05, mix.mean(), mix.std()), abs=1e-3)
    assert summary["beats_benchmark"] == 0


@pytest.mark.parametrize("extra", [{}, {"expanding": True}, {"lag": 2}], ids=str)
def test_each_path_is_a_backtest_of_its_own_history(extra):
    keys = "study.paths=5", "study.rebalance=3", "study.cost=0.002", "constraints.max_turnover=null,0.1"
    results = run(*saved(RETURNS), *SHORT, *keys, *(f"study.{key}={value}" for key, value in extra.items()))
    history = Resampled(RETURNS.to_numpy(), 10).paths(1, 50 + extra.get("lag", 0), stream(0, Purpose.PATH, 3))[0]
    settings = {"window": 30, "rebalance": 3, "cost": 0.002, "periods_per_year": 252, **extra}
    for name, constraints in zip(results.summary.index, ([], [rs.Turnover(limit=0.1)]), strict=True):
        expected = rs.backtest(pd.DataFrame(history), rs.MeanVariance(), constraints=constraints, **settings).metrics
        path = results.table(name, "paths").loc["4"].drop("beats_benchmark")
        assert path.to_dict() == pytest.approx({key: expected[key] for key in path.index}, rel=1e-6)


def test_the_benchmark_is_beaten_on_paired_paths():
    results = run(*saved(RETURNS), *SHORT, "study.paths=200", "model=mean_variance,equal_weight")
    ours, equal = (results.table(name, "paths")["total_return"] for name in results.summary.index)
    assert results.summary["beats_benchmark"].iloc[0] == (ours > equal).mean()
    data = saved(RETURNS.assign(index=RETURNS.mean(axis=1) - 1e-4))
    assert (
        run(*data, *SHORT, "study.paths=20", "model=equal_weight", "data.benchmark=index")
        .summary["beats_benchmark"]
        .item()
        == 1
    )


def test_every_law_and_kind_of_model_runs():
    laws = "study.law=bootstrap,normal,student_t,mixture,normal_copula,t_copula,var"
    assert run(*saved(RETURNS), *SHORT, "study.paths=3", laws).summary["sharpe"].nunique() == 7
    models = "model=mixture_cvar,expected_shortfall,protection,tree", "model.branching=[3,2]"
    assert (
        run(*saved(RETURNS), *SHORT, "study.window=80", "study.paths=2", "study.rebalance=10", *models)
        .summary["sharpe"]
        .notna()
        .all()
    )


def test_fairly_priced_weather_earns_nothing_and_mispricing_is_found():
    keys = (
        "study=monte_carlo",
        "study.paths=60",
        "study.horizon=4",
        "study.expanding=true",
        "study.law={name:temperatures,noise:normal}",
    )
    summary = run(*WEATHER, *keys, "data.price_noise=0,0.5", "model=weather").summary
    fair, loose = summary["total_return"] / summary["total_return_se"]
    assert abs(fair) < 3 < loose and summary["solves"].tolist() == [240, 240]


def test_stress_shifts_move_equity_returns_as_the_closed_form_says():
    results = run(
        *saved(RETURNS[["A"]]), "study=stress", "model=equal_weight", "study.paths=100000", "study.noises=[student_t]"
    )
    table, mean, deviation = only(results, "stress"), RETURNS["A"].mean(), RETURNS["A"].std()
    assert np.all(np.abs(table["mean"] - mean - deviation * table["noise_mean"]) < 4 * table["mean_se"])
    np.testing.assert_allclose(table["volatility"], deviation * table["noise_deviation"], rtol=0.02)
    np.testing.assert_allclose(table.loc["skew", "skewness"], table.loc["skew", "noise_skew"], atol=0.07)
    np.testing.assert_allclose(table.loc["kurtosis", "kurtosis"], table.loc["kurtosis", "noise_kurtosis"], rtol=0.05)
    assert abs(table.loc["base", "cvar"] - (2.062713 * deviation - mean)) < 3 * table.loc["base", "cvar_se"]


def test_a_warmer_month_hurts_heating_contracts_and_the_robust_portfolio_less():
    keys = (
        "study=stress",
        "study.paths=2000",
        "data.contracts=[hdd]",
        "model=weather",
        "uncertainty=ellipsoid",
        "uncertainty.radius=0,1.29",
    )
    results = run(*WEATHER, *keys)
    nominal, robust = (results.table(name, "stress").loc["mean", "mean"] for name in results.summary.index)
    assert nominal.is_monotonic_decreasing and robust.iloc[-1] > nominal.iloc[-1]


@pytest.mark.parametrize(
    "preset", ["gulpinar_canakoglu", "gulpinar_canakoglu_sensitivity", "gulpinar_canakoglu_backtest", "demo_weather"]
)
@pytest.mark.long
def test_weather_presets_run_small(preset):
    paths = ["study.paths=20"] if preset.endswith(("glu", "ity")) else ["study.window=36"]
    summary = run(f"experiment={preset}", "data.cities=3", "data.years=4", "uncertainty.radius=0.05", *paths).summary
    assert (summary["status"] == "ok").all()
