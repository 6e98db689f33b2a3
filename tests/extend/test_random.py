"""User code that draws random numbers follows `seed`, whatever the chunking or the executor."""

import random
from pathlib import Path

import numpy as np
import pytest

import robustsim as rs
from robustsim.config.expansion import configure
from robustsim.data.reader.options import Limits
from tests.helpers import only, run, stored_files, synthetic_returns

CODE = """
import random
import cvxpy as cp
import numpy as np

TILT = np.random.random(3)

def draw(rng):
    return 0.1 * TILT + rng.random(3) + np.random.random(3) + [random.random() for _ in range(3)]

def strategy(returns, rng):
    weights = draw(rng)
    return weights / weights.sum()

class Fitted:
    def __init__(self, rng=None):
        self.initial = draw(rng)

    def fit(self, returns, rng):
        self.weights_ = (self.initial / self.initial.sum() + strategy(returns, rng)) / 2

def estimator(returns, rng):
    return returns.mean(), np.diag(draw(rng))

def scenarios(returns, count, rng):
    return np.random.normal(0, 0.01, (count, 3))

def objective(weights, rng):
    return cp.sum_squares(weights - draw(rng) / 5)

def constraint(weights, rng):
    return weights[0] == draw(rng)[0] / 5

def metric(returns, rng):
    return draw(rng).sum()
"""
KINDS = {
    "strategy": "model=custom model.target=noisy.py:strategy",
    "fitted": "model=custom model.target=noisy.py:Fitted",
    "estimator": "model=mean_variance estimator=custom estimator.target=noisy.py:estimator",
    "scenarios": "model=mean_risk scenarios=custom scenarios.target=noisy.py:scenarios scenarios.count=30",
    "objective": "model=convex model.target=noisy.py:objective",
    "constraint": "model=equal_weight constraints.custom.noisy=noisy.py:constraint",
    "metric": "model=equal_weight study.metrics.noisy=noisy.py:metric",
}


@pytest.fixture(autouse=True)
def _write_code():
    Path("noisy.py").write_text(CODE)


def load_case(data, kind):
    (cell,) = configure([*data, "study.window=60", *KINDS[kind].split()]).cells.values()
    return cell.study, cell.data.load(Limits()), cell.strategy


@pytest.mark.parametrize("kind", KINDS)
def test_results_depend_on_the_seed_and_not_on_the_callers_state(kind, data):
    study, history, strategy = load_case(data, kind)

    def compute_result(seed, caller_seed):
        np.random.seed(caller_seed)
        random.seed(caller_seed)
        outcome = study.run(history, strategy, seed)
        assert np.random.random() == np.random.RandomState(caller_seed).random()
        assert random.random() == random.Random(caller_seed).random()
        return outcome.metrics["noisy" if kind == "metric" else "total_return"]

    assert compute_result(0, caller_seed=1) == compute_result(0, caller_seed=2) != compute_result(1, caller_seed=1)


@pytest.mark.parametrize("kind", ["strategy", "fitted", "estimator", "objective", "constraint"])
def test_each_decision_has_its_own_draws_in_any_chunk(kind, data):
    study, history, strategy = load_case(data, kind)
    (whole,) = study.compute(history, [strategy], range(4), 0)
    late, early = (study.compute(history, [strategy], part, 0)[0].values for part in (range(3, 4), range(3)))
    np.testing.assert_allclose(np.vstack([early, late]), whole.values, atol=1e-9)
    assert np.abs(np.diff(whole.values[:, 0])).min() > 1e-4


def test_a_sweep_gives_its_seed_to_estimators_and_metrics(data):
    keys = *KINDS["estimator"].split(), "study.metrics.noisy=noisy.py:metric", "study=optimize"
    (cell,) = configure([*data, *keys]).cells.values()
    expected = cell.study.run(cell.data.load(Limits()), cell.strategy, seed=5).metrics
    summary = run(*data, *keys, "seed=5").summary.iloc[0]
    assert (summary["noisy"], summary["volatility"]) == pytest.approx((expected["noisy"], expected["volatility"]))


def test_bootstrap_replicates_draw_independently(data):
    results = run(*data, *KINDS["strategy"].split(), "study=bootstrap", "study.replicates=20")
    assert only(results, "replicate_weights")["A"].nunique() == 20


def test_simulated_paths_draw_independently():
    draws = []

    def record_draw(returns, rng):
        draws.append(rng.random())
        return [0.5, 0.5]

    synthetic_returns(64, 2).to_csv("returns.csv")
    (cell,) = configure(["data=file", "data.path=returns.csv", "model=equal_weight"]).cells.values()
    study = rs.MonteCarlo(paths=3, horizon=4, window=20, expanding=True, law="normal")
    study.run(cell.data.load(Limits()), rs.Strategy(rs.Custom(target=record_draw)))
    assert len(set(draws)) == len(draws) == 12


def test_an_rng_parameter_with_a_plain_value_stays_a_setting():
    def get_weights(returns, rng=0.25):
        return [rng, 1 - rng]

    for params, expected in (({}, 0.25), ({"rng": 0.5}, 0.5)):
        model = rs.Custom(target=get_weights, params=params)
        assert rs.optimize(synthetic_returns(30, 2), model, kind="returns").weights["A"] == expected


@pytest.mark.long
def test_ray_and_serial_runs_store_the_same_bytes(data):
    keys = *data, "study.window=20", "model=custom", "model.target=noisy.py:strategy,noisy.py:Fitted", "seed=3"
    for cluster in ("serial", "local"):
        run(*keys, "study.metrics.noisy=noisy.py:metric", f"cluster={cluster}", f"output={cluster}")
    assert stored_files("local") == stored_files("serial")
