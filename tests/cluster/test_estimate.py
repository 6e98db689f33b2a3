import time
from pathlib import Path

import pytest

from robustsim.config.expansion import configure
from robustsim.sweep import estimate as estimating
from tests.helpers import PLAIN, run, saved, synthetic_returns

COSTLY = """
import time

def weights(returns, seconds):
    end = time.process_time() + seconds
    while time.process_time() < end:
        pass
    return {"A": 1}

def broken(returns):
    raise ValueError("no")
"""


@pytest.fixture(autouse=True)
def _small_sample(monkeypatch):
    monkeypatch.setattr(estimating, "_SECONDS", 0.05)


def test_the_time_of_a_strategy_of_known_cost_is_found_from_a_small_part_of_it():
    Path("costly.py").write_text(COSTLY)
    keys = "model=custom", "model.target=costly.py:weights", "model.params.seconds=0.02", "seed=1,2"
    sweep, before = configure([*saved(synthetic_returns(2010, 3)), "study.window=10", *keys]), time.process_time()
    found = estimating.estimate(sweep)
    assert found.solves == 4000 and 0.9 < found.seconds / 80 < 2
    assert time.process_time() - before < found.seconds / 4


@pytest.mark.parametrize(
    "keys",
    [
        "study=backtest model=mean_variance model.tau=0.1,1",
        "study=bootstrap study.replicates=600",
        pytest.param("study=backtest constraints.max_turnover=0.05", marks=pytest.mark.long),
        pytest.param("study=monte_carlo study.paths=100", marks=pytest.mark.long),
        pytest.param("study=stress,optimize,frontier study.paths=500 study.samples=70", marks=pytest.mark.long),
    ],
)
def test_solves_and_disk_are_those_of_the_real_sweep(keys):
    found = estimating.estimate(configure(keys.split()))
    assert not list(Path().iterdir()) and not found.failures
    results = run(*keys.split())
    assert found.runs == len(results.summary)
    cases_without_a_solve = 12 * ("stress" in keys)  # its 16 cases are planned as solves, and share one in fours
    assert found.solves == results.summary["solves"].sum() + cases_without_a_solve
    assert found.disk == pytest.approx(sum(file.stat().st_size for file in results.folder.glob("runs/*/*")), rel=0.35)


def test_the_command_writes_nothing_and_says_when_the_sample_fails(command):
    Path("costly.py").write_text(COSTLY)
    keys = "model=custom", "model.target=costly.py:broken", "study=optimize", "output=out"
    ended = command("run", "--estimate", *keys)
    assert ended.status == 0 and "1 run, 1 solve" in ended.out and "ValueError: no" in ended.err
    assert {file.name for file in Path().iterdir()} <= {"costly.py", "__pycache__"}
    assert command("run", "--estimate", *PLAIN, "study.window=100000").status == 2
