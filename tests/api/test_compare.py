"""`rs.compare` gives what the command gives, from DataFrames and objects."""

import json
import shutil
import subprocess
import sys
import threading
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import robustsim as rs
from robustsim.data.frames import history_from_frame
from robustsim.data.reader.options import Limits
from robustsim.mandate.as_keys import as_keys
from robustsim.mandate.base import allowed_region
from robustsim.privacy import environment
from robustsim.registry import options
from robustsim.sweep.given_tables import GivenTables
from tests.helpers import PLAIN, only, run, saved, stored_files, synthetic_prices, synthetic_returns

pytestmark = pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")
RETURNS = synthetic_returns(70, 3)
EQUAL = {"equal": rs.Strategy(rs.EqualWeight())}
SHORT = rs.Backtest(window=60)
ROBUST = (
    rs.Strategy(rs.MeanVariance(tau=0.5), rs.Ellipsoid(radius=0.1), constraints=[rs.Bounds(max_weight=0.6)]),
    "model.tau=0.5 uncertainty=ellipsoid uncertainty.radius=0.1 constraints.max_weight=0.6",
)
STUDIES = {
    "backtest": (rs.Backtest(window=60, cost=0.001), "study.window=60 study.cost=0.001", *ROBUST),
    "subsets": (rs.Subsets(samples=3, assets=2), "study.samples=3 study.assets=2", *ROBUST),
    "optimize": (rs.Optimize(), "", *ROBUST),
    "bootstrap": (rs.Bootstrap(replicates=20), "study.replicates=20", *ROBUST),
    "monte_carlo": (rs.MonteCarlo(paths=4, horizon=5), "study.paths=4 study.horizon=5", *ROBUST),
    "stress": (rs.Stress(paths=200), "study.paths=200", *ROBUST),
    "frontier": (rs.Frontier(samples=4), "study.samples=4", rs.Strategy(rs.MeanVariance()), "model=mean_variance"),
    "protection": (
        rs.ProtectionStudy(horizons=[10]),
        "study.horizons=[10]",
        rs.Strategy(rs.Protection()),
        "model=protection",
    ),
    "tree": (
        rs.TreeStudy(trees=2, perturbations=2, paths=10),
        "study.trees=2 study.perturbations=2 study.paths=10",
        rs.Strategy(rs.Tree(branching=[4, 4]), rs.TreeUncertainty(), scenarios=rs.Normal()),
        "model=tree model.branching=[4,4] uncertainty=tree scenarios=normal",
    ),
}


def tables(results):
    """Of its only run."""
    return {file.name: file.read_bytes() for file in results.folder.glob("runs/*/*.csv")}


def test_every_study_and_option_of_the_core_has_a_public_class():
    groups = "study", "model", "uncertainty", "estimator", "scenarios"
    core = [each for group in groups for each in options(group).values() if ".weather." not in each.__module__]
    public = [getattr(rs, name) for name in rs.__all__]
    assert [each.name for each in core if each not in public] == ["none", "auto"]  # both are None in Python
    assert STUDIES.keys() == options("study").keys()


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=[] if name == "backtest" else pytest.mark.long) for name in STUDIES]
)
def test_a_study_has_the_commands_bits(name):
    study, study_keys, strategy, strategy_keys = STUDIES[name]
    ours = rs.compare(RETURNS, {"one": strategy}, study=study, seed=3, risk_free=0.02)
    theirs = run(
        *saved(RETURNS), f"study={name}", *f"{study_keys} {strategy_keys}".split(), "seed=3", "data.risk_free=0.02"
    )
    assert ours.summary["status"].item() == "ok" and tables(ours) == tables(theirs) != {}
    assert all(figure.data for figure in (*ours.figures().values(), *ours.figures("one").values()))
    assert not Path("mlflow.db").exists()


def test_side_tables_are_read_as_backtest_reads_them_and_are_kept_for_resuming(command):
    prices = synthetic_prices(70, 3)
    flat = pd.DataFrame(1.0, prices.index, prices.columns)
    members = flat.astype(bool).assign(C=np.arange(70) < 64)
    sides = {
        "benchmark": prices.mean(axis=1),
        "risk_free": pd.Series(np.linspace(0.01, 0.03, 70), prices.index),
        "volume": 1e7 * flat,
        "forecasts": synthetic_returns(70, 3, seed=5) / 10,
        "membership": members,
    }
    terms = {"window": 60, "cost": flat * [0.001, 0.002, 0.003], "impact": 1, "capital": 1e6}
    model, estimator = rs.MeanVariance(tau=1), rs.Forecast()
    results = rs.compare(
        prices[::-1], {"one": rs.Strategy(model, estimator=estimator)}, study=rs.Backtest(**terms), **sides
    )
    alone = rs.backtest(prices, model, estimator=estimator, **terms, **sides)
    assert results.returns["one"].to_numpy() == pytest.approx(alone.returns.to_numpy(), abs=1e-14)
    assert results.returns.index.equals(alone.returns.index)
    assert results.summary["information_ratio"].item() == pytest.approx(alone.metrics["information_ratio"])
    assert ".parquet" not in str(
        [
            note
            for note in json.loads((results.folder / "manifest.json").read_text())["data"][0]["notes"]
            if "rows of" in note
        ]
    )

    before = stored_files(results.folder)
    moved = shutil.move(results.folder, "moved")
    shutil.rmtree("moved/runs/one")
    assert command("resume", moved).status == 0 and stored_files(moved) == before


@pytest.mark.parametrize(
    "frame",
    [
        RETURNS.set_axis([1, "b", 2.5], axis=1),
        synthetic_returns(70, 3, freq="ME").to_period("M"),
        RETURNS.tz_localize("Europe/Paris"),
        RETURNS.astype(object).rename(index=pd.Timestamp.date),
        RETURNS.reset_index(drop=True),
        pd.concat({"Close": synthetic_prices(70, 3), "Volume": 1e6 + 0 * RETURNS}, axis=1),
        RETURNS.stack().rename_axis(["date", "ticker"]).to_frame("return"),
    ],
    ids=["mixed titles", "periods", "zoned", "objects", "undated", "two levels", "long"],
)
def test_a_dataframe_of_any_shape_is_read_as_optimize_reads_it(frame, tmp_path):
    source = (given := GivenTables(tmp_path)).source({"name": "file", "path": frame})
    with environment(given.variables):
        assert source.load(Limits()).fingerprint() == history_from_frame(frame, {}).fingerprint()


def test_lambdas_and_classes_are_told_apart_and_refuse_to_resume(command):
    def favouring(asset):
        return lambda past: (1.0 * (past.columns == asset), past.cov())

    def class_favouring(asset):
        class Favours(rs.BaseEstimator):
            def estimate(self, returns):
                return favouring(asset)(returns)

        return Favours()

    estimators = {f"lambda {asset}": rs.CustomEstimator(target=favouring(asset)) for asset in "AB"}
    estimators |= {f"class {asset}": class_favouring(asset) for asset in "BC"}
    strategies = {name: rs.Strategy(rs.MeanVariance(tau=10), estimator=each) for name, each in estimators.items()}
    results = rs.compare(RETURNS, strategies, study=rs.Backtest(window=66, metrics={"best": lambda each: each.max()}))
    for name in strategies:
        assert results.table(name, "weights")[name[-1]].to_numpy() == pytest.approx(1)
    assert results.summary["best"].to_numpy() == pytest.approx(RETURNS[list("ABBC")][66:].max().to_numpy())

    assert command("report", results.folder).status == 0
    (results.folder / "runs/lambda-A/result.json").unlink()
    for words in (["resume", results.folder], ["run", "--config-path", results.folder / "runs/lambda-A", *PLAIN]):
        refused = command(*words)
        assert refused.status == 2 and "from Python, which the folder does not hold" in refused.err


def test_a_family_is_named_by_what_differs_within_it():
    family = [rs.Strategy(rs.MeanVariance(tau=1), rs.Ellipsoid(radius=radius)) for radius in (0.1, 0.3)]
    studies = [rs.Optimize(), rs.Optimize(alpha=0.1)]
    results = rs.compare(RETURNS, {"equal": rs.EqualWeight(), "robust": family}, study=studies[0])
    assert list(results.summary.index) == ["equal", "robust_radius=0.1", "robust_radius=0.3"]
    assert list(results.summary["strategy"]) == ["equal", "robust", "robust"]
    assert list(results.summary["uncertainty.radius"][1:]) == [0.1, 0.3]
    with pytest.raises(rs.InputError, match="'robust' has 2 runs"):
        results.table("robust", "portfolio")
    assert list(rs.compare(RETURNS, EQUAL, study=studies).summary["tail"]) == [0.05, 0.1]


@pytest.mark.long
def test_a_sweep_reuses_what_it_can_check_and_combines_with_another():
    strategies = {**EQUAL, "own": rs.Custom(target=lambda past: [1, 0, 0])}
    keys = {"study": rs.Backtest(window=30), "selection": rs.Selection(every=7, lookback=20)}
    first = rs.compare(RETURNS, strategies, **keys)
    again = rs.compare(RETURNS.copy(), {**strategies, "least": rs.MeanVariance(tau=0)}, reuse=first, **keys)
    assert list(json.loads((again.folder / "manifest.json").read_text())["reused"]["runs"]) == ["equal"]
    assert json.loads((again.folder / "sweep.json").read_text())["selection"] == {"every": 7, "lookback": 20}

    other = rs.compare(RETURNS, {"own": rs.Custom(target=lambda past: [0, 1, 0])}, **keys)
    both = rs.combine(first, other.folder)
    assert sorted(both.summary["sharpe"]) == pytest.approx(sorted([*first.summary["sharpe"], *other.summary["sharpe"]]))


def test_a_failure_is_a_row_and_a_warning_at_the_callers_line(capsys):
    with pytest.warns(rs.RobustsimWarning, match="1 of 2 runs failed") as caught:
        broken = rs.Custom(target=lambda past: 1 / 0)
        results = rs.compare(RETURNS, {**EQUAL, "<b>": broken}, study=SHORT, progress=True)
    assert caught[-1].filename == __file__ and "20/20 solves in 2 runs" in capsys.readouterr().err
    assert list(results.summary["status"]) == ["ok", "failed"] and list(results.returns) == ["equal"]
    shown = results._repr_html_()
    assert "<table" in shown and "ZeroDivisionError" in shown and "<lambda>" not in shown
    assert results.verdicts[0] in str(rs.Results(results.folder))


def test_an_interrupted_sweep_of_lambdas_does_not_promise_to_resume():
    def interrupted(past):
        raise KeyboardInterrupt

    with pytest.warns(rs.RobustsimWarning, match="call rs.compare again"), pytest.raises(KeyboardInterrupt):
        rs.compare(RETURNS, {"own": rs.Custom(target=interrupted)}, study=SHORT, output="out")
    assert "unfinished" in str(rs.Results("out"))


WEIGHT = st.sampled_from([None, 0.0, 0.1, 0.2])
BOUNDS = st.builds(
    rs.Bounds,
    assets=st.sampled_from([None, ("A",), ("A", "B")]),
    min_weight=WEIGHT,
    max_weight=st.sampled_from([None, 0.5, 0.9]),
) | st.builds(rs.Bounds, min_relative_weight=st.sampled_from([0.3, 0.9]))


@given(st.lists(BOUNDS | st.builds(rs.NetExposure, budget=st.sampled_from([0.5, 1.0])), max_size=5))
def test_bounds_as_keys_allow_the_same_weights(constraints):
    given, stored = (allowed_region(each, tuple("ABC")) for each in (constraints, as_keys(constraints).build()))
    assert (list(given.lower), list(given.upper), given.budget) == (
        list(stored.lower),
        list(stored.upper),
        stored.budget,
    )


def test_every_public_constraint_comes_back_from_its_keys():
    constraints = [
        rs.NetExposure(budget=(0, 1)),
        rs.Bounds(min_weight=-0.3, max_weight=0.8),
        rs.Group(assets=("A", "B"), max_weight=0.7, label="both"),
        rs.Exposure(loadings=pd.Series({"A": 1.2}), max=1, label="beta"),
        rs.CustomConstraint(target=sum),
        rs.LimitsFile(path="limits.csv"),
        rs.Leverage(limit=1.5),
        rs.MaxAssets(limit=2, search_nodes=9),
        rs.L2Penalty(strength=0.1),
        rs.Reference(weights={"A": 1}),
        rs.MaxVolatility(limit=0.2),
        rs.MaxTrackingError(limit=0.1),
        rs.Turnover(limit=0.3),
        rs.RelaxOnConflict(),
        rs.TradingCost(rate=0.001),
        rs.CostAversion(multiple=2),
    ]
    public = {each for name in rs.__all__ if getattr(each := getattr(rs, name), "group", "").startswith("constraints")}
    assert set(map(type, constraints)) == public - {rs.BaseConstraint}
    assert sorted(map(repr, as_keys(constraints).build())) == sorted(map(repr, constraints))
    twice = as_keys([rs.Turnover(limit=0.1), rs.Turnover(limit=0.2), *[rs.TradingCost(rate=0.25), constraints[2]] * 2])
    assert (twice.max_turnover, twice.trade_cost, len(twice.groups)) == (0.1, 0.5, 2)


@pytest.mark.parametrize(
    ("changed", "message"),
    [
        ({"data": RETURNS.to_numpy()}, "data must be a DataFrame"),
        ({"data": RETURNS.set_axis(list("AAB"), axis=1)}, "more than one column named A"),
        ({"data": RETURNS[:0]}, "The DataFrame has no rows"),
        ({"data": RETURNS, "kind": "prices"}, 'The DataFrame, row .* set kind="returns"'),
        ({"data": {"name": "industry"}}, "Did you mean 'industries'"),
        ({"strategies": [rs.EqualWeight()]}, "a dict by name"),
        ({"strategies": {"f": len}}, r"rs.Custom\(target=function\)"),
        ({"strategies": {"f": []}}, "is empty"),
        ({"strategies": {"f": rs.Strategy(rs.EqualWeight(), rs.Box())}}, "no use for uncertainty"),
        ({"study": rs.Backtest}, r"such as rs.Backtest\(\)"),
        ({"study": []}, r"such as rs.Backtest\(\)"),
        ({"study": rs.Optimize(), "selection": rs.Selection(every=5)}, "no effect"),
        ({"cluster": "locl"}, "Did you mean 'local'"),
        ({"tracking": True}, "The names are"),
        ({"data_options": {"resampel": "monthly"}}, "Did you mean"),
        ({"limits": {"cells": 1}, "strategies": {**EQUAL, "again": rs.EqualWeight()}}, "limits"),
        ({"seed": -1}, "seed"),
    ],
)
def test_bad_input_is_refused_before_anything_is_written(changed, message):
    with pytest.raises(rs.InputError, match=message):
        rs.compare(**{"data": RETURNS, "strategies": EQUAL, "study": SHORT} | changed)
    assert not Path("outputs").exists()


@pytest.mark.long
def test_options_with_no_class_are_dicts():
    results = rs.compare(
        {"name": "synthetic_climate", "cities": 2, "years": 4},
        {"w": rs.Strategy({"name": "weather"})},
        study=rs.Optimize(),
    )
    keys = "data=synthetic_climate", "data.cities=2", "data.years=4", "model=weather", "study=optimize"
    assert only(results, "portfolio").equals(only(run(*keys), "portfolio"))


SCRIPT = """
import sys, pandas as pd, robustsim as rs
sys.path.append("elsewhere")
import ideas, tools

class Halved(rs.BaseEstimator):
    share: float = 0.5
    def estimate(self, returns):
        return self.share * returns.mean(), returns.cov()

open("elsewhere/ideas.py", "w").write("def tilted(past): raise ValueError('edited since it was imported')")
power = 2
strategies = {
    "lambda": rs.Custom(target=lambda past: tools.normalised(past.std() ** -power)),
    "class": rs.Strategy(rs.MeanVariance(tau=1), estimator=Halved()),
    "module": rs.Custom(target=ideas.tilted),
}
data, study = pd.read_csv("r.csv", index_col=0), rs.Backtest(window=66, metrics={"best": lambda each: each.max()})
rs.compare(data, strategies, study=study, output="serial")
rs.compare(data, strategies, study=study, output="ray", cluster={"name": "local", "workers": 1})
"""


@pytest.mark.long
def test_a_scripts_objects_run_on_ray_as_they_are_in_memory():
    RETURNS.to_csv("r.csv")
    Path("elsewhere").mkdir()
    Path("elsewhere/tools.py").write_text("def normalised(weights): return weights / weights.sum()")
    Path("elsewhere/ideas.py").write_text("def tilted(past): return [0.5, 0.3, 0.2]")
    subprocess.run([sys.executable, "-c", SCRIPT], check=True, timeout=200)
    serial, on_ray = rs.Results("serial"), rs.Results("ray")
    assert list(on_ray.summary["status"]) == ["ok"] * 3 and on_ray.summary.equals(serial.summary)


@pytest.mark.long
def test_what_cannot_be_sent_to_ray_is_refused_and_runs_here():
    lock = threading.Lock()
    strategies = {"locked": rs.Custom(target=lambda past: [1, 0, lock.locked()])}
    with pytest.raises(rs.InputError, match="run locked cannot be sent"):
        rs.compare(RETURNS, strategies, study=SHORT, cluster="local")
    assert rs.compare(RETURNS, strategies, study=SHORT).summary["status"].item() == "ok"
