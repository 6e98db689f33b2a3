"""Faults of the machinery are never final, and what workers cannot store goes through the driver."""

import json
import pickle
import time
from collections import deque
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import pytest

from robustsim.cluster.executor import attempt
from robustsim.results.folder import OutputFolder
from robustsim.results.shelf import Shelf
from robustsim.sweep import runner
from robustsim.sweep.resume import _parse_resume_overrides
from robustsim.sweep.stored_services import build_services
from robustsim.sweep.tasks import Conclude
from tests.helpers import PLAIN, run, saved, stored_files, synthetic_returns

STRATEGY = """
import pathlib

def weights(returns, error="ImportError"):
    with open("calls", "a") as calls:
        print(f"{returns.index[-1]:%F}", file=calls)
    if returns.index[-1].month >= 4 and pathlib.Path("broken").exists():
        raise __builtins__[error]("not today")
    return returns.std() / returns.std().sum()

def chatty(returns):
    print(f"deciding on {returns.index[-1]:%F}")
    return {"A": 1}

def editor(returns):
    pathlib.Path(__file__).write_text(pathlib.Path(__file__).read_text() + "# edited\\n")
    return {"A": 1}
"""


@pytest.fixture
def keys():
    Path("fickle.py").write_text(STRATEGY)
    return *saved(synthetic_returns(80, 3)), "study.window=10", "model=custom", "model.target=fickle.py:weights"


@pytest.mark.parametrize("error", ["ModuleNotFoundError", "MemoryError", "ConnectionResetError"])
def test_a_fault_is_tried_again_from_the_checkpoints(keys, error, command):
    keys = *keys, f"model.params.error={error}"
    expected = stored_files(run(*keys).folder)
    Path("broken").touch()
    ended = command("run", *PLAIN, *keys, "output=out")
    assert ended.status == 1 and error in ended.err and "robustsim resume out" in ended.err
    assert json.loads(Path("out/runs/custom/result.json").read_text())["status"] == "unfinished"
    assert command("resume", "out").status == 1

    Path("broken").unlink()
    Path("calls").unlink()
    assert command("resume", "out").status == 0 and stored_files("out") == expected
    assert min(Path("calls").read_text().split()) > "2015-02-15" and not Path("out/checkpoints").exists()


def test_a_missing_module_is_not_a_reason_to_hold(keys):
    Path("broken").touch()
    summary = run(*keys, "study.on_failure=hold", "model.params.error=ImportError,FileNotFoundError").summary
    assert summary["status"].tolist() == ["unfinished", "ok"]


@pytest.mark.parametrize(
    ("reason", "is_retried"),
    [
        ("a chunk hung: it ran past cluster.timeout=4 seconds", True),
        ("its worker died 3 times, from a crash or lack of memory (ActorDiedError)", True),
        ("unexpected error:\nTraceback\nrobustsim.errors.InputError: model.target=a:b cannot be imported", True),
        ("2015-04-01: the strategy raised:\n  File\nModuleNotFoundError: No module named 'x'", True),
        ("2015-04-01: the strategy raised:\n  File\n    except ImportError:\nValueError: not today", False),
    ],
)
def test_faults_that_the_first_release_stored_as_failures(keys, reason, is_retried, command):
    expected = stored_files(run(*keys, "output=out").folder)
    stored = {"format_version": 1, "status": "failed", "metrics": {"solves": 0}, "warnings": [], "error": reason}
    Path("out/runs/custom/result.json").write_text(json.dumps(stored))
    Path("out/runs/custom/error.txt").write_text(reason)
    assert command("resume", "out").status == (not is_retried)
    assert (stored_files("out") == expected) == is_retried


def test_what_a_strategy_prints_is_shown_and_kept(keys, command):
    ended = command("run", *PLAIN, *keys[:-1], "model.target=fickle.py:chatty", "output=out")
    assert ended.out.count("deciding on") == Path("out/printed.txt").read_text().count("deciding on") == 70


def test_code_that_is_edited_while_it_runs_is_reported(keys, command):
    ended = command("run", *PLAIN, *keys[:2], "model=custom", "model.target=fickle.py:editor", "study=optimize")
    assert "may mix two versions" in ended.err


def test_each_run_has_its_real_times(keys):
    before, folder = time.time(), run(*keys, "seed=1,2").folder
    after, timings = time.time(), OutputFolder(folder).manifest["timings"].values()
    assert len(timings) == 2
    assert all(
        before < started < ended < after and 0 < seconds <= ended - started for started, ended, seconds in timings
    )


@pytest.mark.parametrize(
    ("overrides", "expected"),
    [
        (["cluster=remote"], {"name": "remote", "address": "head:1", "workers": 5000, "timeout": 9}),
        (["cluster=remote", "cluster.timeout=3"], {"workers": 5000, "timeout": 3}),
        (["cluster=local"], {"name": "local", "workers": None, "timeout": 9}),
    ],
)
def test_resuming_keeps_the_stored_services(overrides, expected):
    stored = {"name": "remote", "address": "head:1", "workers": 5000, "timeout": 9.0}
    directory = SimpleNamespace(
        is_remote=False, read_services=lambda: {"cluster": stored, "tracking": {"name": "none"}}
    )
    service_values, _ = _parse_resume_overrides(overrides, ())
    cluster = build_services(directory, service_values, trust=True, warn=pytest.fail)["cluster"]
    assert expected.items() <= cluster.describe().items()


class Strangers:
    """Takes turns between a worker that sees the output folder and one that does not. Tasks arrive pickled."""

    def __init__(self, turns, before=lambda task: None):
        self.turns, self.before = deque(turns), before

    def run(self, waiting, shared, memory):
        sites = {"near": shared, "far": pickle.loads(pickle.dumps(replace(shared, shelf=Shelf("/nowhere"))))}
        while waiting:
            self.before(task := waiting.popleft())
            self.turns.rotate()
            yield task, attempt(pickle.loads(pickle.dumps(task)), sites[self.turns[0]])


GRID = "model=mean_variance,equal_weight", "study=backtest,optimize", "study.rebalance=12", "model.tau=0.1,1"


@pytest.mark.parametrize("turns", ["far", "near near far"])
def test_workers_that_cannot_reach_the_folder_give_the_same_bits(turns, monkeypatch):
    expected = stored_files(run(*GRID).folder)
    monkeypatch.setattr(runner, "SerialExecutor", lambda: Strangers(turns.split()))
    assert stored_files(run(*GRID, "output=out").folder) == expected and not Path("out/checkpoints").exists()


def test_a_checkpoint_that_is_damaged_meanwhile_is_computed_again(monkeypatch):
    expected, damaged = stored_files(run(*GRID).folder), []

    def damage(task):
        if isinstance(task, Conclude) and not damaged:
            damaged.append(Path("out", task.checkpoints[0]))
            damaged[0].write_bytes(damaged[0].read_bytes()[:300])

    monkeypatch.setattr(runner, "SerialExecutor", lambda: Strangers(["near"], damage))
    assert stored_files(run(*GRID, "output=out").folder) == expected
    assert damaged and not Path("out/checkpoints").exists()
