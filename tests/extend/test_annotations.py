"""User code whose annotations cannot be evaluated, because their names are imported under `TYPE_CHECKING`."""

import importlib
import pickle
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import robustsim as rs
from robustsim.cluster.pickling import serialize_value
from tests.helpers import run, synthetic_returns

CODE = """
import functools
from dataclasses import dataclass
from typing import TYPE_CHECKING

import robustsim as rs

if TYPE_CHECKING:
    import cvxpy as cp
    import pandas as pd
    from numpy.typing import NDArray

def decorate(function):
    @functools.wraps(function)
    def wrapper(*args, **keywords):
        return function(*args, **keywords)
    return wrapper

def normalize(scores: pd.Series) -> pd.Series:
    return scores / scores.sum()

@decorate
def strategy(returns: pd.DataFrame, holdings: pd.Series | None) -> pd.Series:
    return normalize(1 / returns.std())

@dataclass
class Fitted:
    weights_: pd.Series | None = None

    def fit(self, returns: pd.DataFrame) -> None:
        self.weights_ = normalize(1 / returns.std())

def estimator(returns: pd.DataFrame) -> tuple[pd.Series, pd.DataFrame]:
    return returns.mean(), returns.cov()

def scenarios(returns: pd.DataFrame, count: int, rng) -> NDArray:
    return rng.choice(returns.to_numpy(), count)

def metric(returns: pd.Series) -> float:
    return returns.mean()

class Objective(rs.BaseObjective):
    def objective(self, weights: cp.Variable, scenarios: NDArray, mean: NDArray) -> cp.Expression:
        return ((scenarios @ weights) ** 2).sum()

def constraint(weights: cp.Variable, mean: NDArray) -> cp.Constraint:
    return weights[0] == 0.3

STRATEGIES = {
    "function": rs.Custom(target=strategy),
    "class": rs.Custom(target=Fitted),
    "object": rs.Custom(target=Fitted()),
    "parts": rs.Strategy(
        Objective(),
        estimator=rs.CustomEstimator(target=estimator),
        scenarios=rs.CustomScenarios(target=scenarios, count=20),
        constraints=[rs.CustomConstraint(target=constraint)],
    ),
}
"""
COMPARISON = """
import pandas
for cluster in ("serial", "local"):
    rs.compare(
        pandas.read_csv("returns.csv", index_col=0, parse_dates=True), STRATEGIES, kind="returns", cluster=cluster,
        study=rs.Backtest(window=60, metrics={"own": metric}), tracking="none", output=cluster,
    )
"""
pytestmark = pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")


def test_code_from_a_file_or_a_module(data):
    Path("typed.py").write_text(CODE)
    targets = "model.target=typed.py:strategy,typed.py:Fitted,typed:strategy"
    summary = run(*data, "study=optimize", "model=custom", targets, "study.metrics.own=typed.py:metric").summary
    returns = synthetic_returns(64, 3)
    np.testing.assert_allclose(summary["own"], [np.average(returns.mean(), weights=1 / returns.std())] * 3)


def test_code_from_a_notebook_is_pickled_by_value_and_left_unchanged():
    namespace = {"__name__": "__main__"}
    exec(CODE, namespace)
    strategies = pickle.loads(serialize_value(namespace["STRATEGIES"]))
    returns = synthetic_returns(64, 3)
    results = rs.compare(returns, strategies, study=rs.Optimize(), kind="returns", cluster="serial", tracking="none")
    assert results.table("parts", "portfolio")["weight"]["A"] == pytest.approx(0.3)
    for name in ("function", "class", "object"):
        weights = results.table(name, "portfolio")["weight"]
        assert np.ptp(weights * returns.std()) < 1e-12
    namespace["pd"] = importlib.import_module("pandas")
    assert namespace["normalize"].__annotations__["scores"] is pd.Series


@pytest.mark.long
@pytest.mark.parametrize("source", ["script", "module"])
def test_code_is_sent_to_ray(source, data):
    Path("typed.py").write_text(CODE)
    Path("script.py").write_text((CODE if source == "script" else "from typed import *\n") + COMPARISON)
    subprocess.run([sys.executable, "script.py"], check=True, timeout=170)
    assert Path("local/summary.csv").read_text() == Path("serial/summary.csv").read_text()
    assert list(pd.read_csv("local/summary.csv")["status"]) == ["ok"] * 4
