"""`estimator=auto` shrinks the covariance where the sample's is singular by construction."""

import numpy as np
import pandas as pd
import pytest
import yaml
from sklearn.covariance import ledoit_wolf

import robustsim as rs
from robustsim.config.auto_estimator import has_same_settings
from robustsim.config.expansion import configure
from robustsim.config.stored import from_plain, to_plain
from robustsim.sweep.workload import prepare
from tests.helpers import PLAIN, run, saved, synthetic_returns

WIDE_RETURNS = synthetic_returns(24, 60, freq="ME")
LONG_RETURNS = synthetic_returns(60, 12, freq="ME")
MIN_VARIANCE = rs.MeanVariance(tau=0)


def resolve_sweep(*overrides, returns=LONG_RETURNS):
    sweep = configure([*saved(returns, "returns.csv"), *overrides])
    prepare(sweep)
    return sweep


def list_estimators(sweep):
    return [cell.config["estimator"]["name"] for cell in sweep.cells.values()]


def test_optimize_uses_ledoit_wolf_when_assets_outnumber_rows():
    portfolio = rs.optimize(WIDE_RETURNS, MIN_VARIANCE, constraints=[rs.Bounds(min_weight=-1)])
    covariance = ledoit_wolf(WIDE_RETURNS.to_numpy())[0]
    direction = np.linalg.solve(covariance, np.ones(60))
    np.testing.assert_allclose(portfolio.weights, direction / direction.sum(), atol=1e-6)
    assert portfolio.metrics["estimated_volatility"] == pytest.approx(direction.sum() ** -0.5)
    assert any("ledoit_wolf" in note for note in portfolio.notes) and not portfolio.warnings


def test_optimize_keeps_an_explicit_sample_estimator():
    with pytest.warns(rs.RobustsimWarning) as caught:
        portfolio = rs.optimize(
            WIDE_RETURNS, MIN_VARIANCE, estimator=rs.Sample(), constraints=[rs.Bounds(min_weight=-1)]
        )
    assert any("singular" in str(warning.message) for warning in caught)
    assert portfolio.metrics["estimated_volatility"] < 1e-5


@pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")
@pytest.mark.parametrize(("window", "estimator"), [(12, rs.LedoitWolf()), (13, rs.Sample())])
def test_backtest_counts_its_window_as_its_rows(window, estimator):
    expected = rs.backtest(LONG_RETURNS, MIN_VARIANCE, window=window, estimator=estimator)
    pd.testing.assert_frame_equal(rs.backtest(LONG_RETURNS, MIN_VARIANCE, window=window).weights, expected.weights)


@pytest.mark.parametrize(
    ("overrides", "expected"),
    [
        ("study=backtest study.window=10,20", ["ledoit_wolf", "sample"]),
        ("study=backtest study.window=10 estimator=sample", ["sample"]),
        ("study=subsets study.window=10 study.assets=6,11", ["sample", "ledoit_wolf"]),
        ("study=monte_carlo study.window=10,20", ["ledoit_wolf", "sample"]),
        ("study=frontier study.rows=10,20", ["ledoit_wolf", "sample"]),
        ("study=optimize,bootstrap,stress data.end=2015-10", ["ledoit_wolf"] * 3),
        ("study=optimize,bootstrap,stress", ["sample"] * 3),
        ("study.window=10 model=equal_weight,inverse_volatility,hrp,expected_shortfall", ["sample"] * 4),
        ("study.window=10 model=equal_weight estimator=sample", ["sample"]),
        ("study.window=10 model=max_return constraints.max_volatility=null,0.2", ["sample", "ledoit_wolf"]),
    ],
)
def test_prepare_resolves_auto_from_the_sample_shape_of_each_study(overrides, expected):
    assert list_estimators(resolve_sweep(*overrides.split())) == expected


def test_prepare_counts_only_members_as_assets():
    pd.DataFrame(np.tile(np.arange(12) < 4, (60, 1)), LONG_RETURNS.index, LONG_RETURNS.columns, int).to_csv("m.csv")
    assert list_estimators(resolve_sweep("study=backtest", "study.window=10", "data.membership=m.csv")) == ["sample"]


def test_prepare_resolves_the_covariance_of_a_signal_estimator():
    sweep = resolve_sweep("study=backtest", "study.window=12,20", "estimator=momentum")
    assert [cell.setting("estimator.covariance") for cell in sweep.cells.values()] == ["ledoit_wolf", "sample"]


def test_prepare_names_runs_after_the_resolved_estimator():
    sweep = resolve_sweep("study=backtest", "study.window=10", "estimator=auto,sample")
    assert list(sweep.cells) == ["mean_variance_ledoit_wolf", "mean_variance_sample"]


@pytest.mark.long
def test_stored_config_records_the_resolved_estimator():
    strategies = {"default": MIN_VARIANCE, "explicit": rs.Strategy(MIN_VARIANCE, estimator=rs.Sample())}
    with pytest.warns(rs.RobustsimWarning):
        from_python = rs.compare(WIDE_RETURNS, strategies, study=rs.Optimize(), output="python")
    from_keys = run(*saved(WIDE_RETURNS), "study=optimize", "model.tau=0", "output=keys")
    directories = [from_python.folder / "runs" / name for name in strategies] + list(from_keys.folder.glob("runs/*"))
    configs = [yaml.safe_load((directory / "config.yaml").read_text()) for directory in directories]
    assert [config["estimator"]["name"] for config in configs] == ["ledoit_wolf", "sample", "ledoit_wolf"]
    repeated = configure([], config_path=str(directories[1]))
    assert list_estimators(repeated) == ["sample"]


@pytest.mark.long
def test_resume_accepts_the_overrides_of_a_sweep_with_resolved_defaults(command):
    arguments = ("run", "--resume", *saved(WIDE_RETURNS), "study=optimize", *PLAIN, "output=out")
    assert [command(*arguments).status, command(*arguments).status] == [0, 0]
    assert command(*arguments, "estimator=sample").status == 2


def test_has_same_settings_accepts_the_defaults_of_format_2():
    stored = from_plain(to_plain(resolve_sweep("study=optimize", "estimator=sample", "data.risk_free=0")), None)
    overrides = ["data=file", "data.path=returns.csv", "study=optimize"]
    assert has_same_settings(stored, configure(overrides))
    assert not has_same_settings(stored, configure([*overrides, "data.risk_free=0.01"]))
