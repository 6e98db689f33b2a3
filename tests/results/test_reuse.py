"""Sweeps that take finished runs from earlier ones."""

import shutil
import sys
from dataclasses import replace
from pathlib import Path

import pytest

import robustsim
from robustsim.config.expansion import configure
from robustsim.sweep import makers, reuse
from robustsim.sweep.workload import prepare
from tests.helpers import PLAIN, ROOT, run, saved, stored_files, synthetic_prices

BACKTEST = ("study=backtest", "study.window=24", "study.rebalance=12")
MINE = ("model=custom", "model.target=mine.py:rule")
COUNTED = """
import os, pathlib
from reuse_helper import POWER

def rule(returns, tilt=0):
    with pathlib.Path("calls.log").open("a") as log:
        log.write(f"{tilt}\\n")
    if tilt == 9 and not os.environ.get("MENDED"):
        raise ValueError("broken")
    weights = returns.std() ** -(POWER + tilt)
    return weights / weights.sum()
"""


@pytest.fixture
def data(monkeypatch):
    Path("mine.py").write_text(COUNTED)
    Path("reuse_helper.py").write_text("POWER = 1\n")
    monkeypatch.syspath_prepend(Path.cwd())
    monkeypatch.delitem(sys.modules, "reuse_helper", raising=False)
    return saved(synthetic_prices(rows=80, assets=4, freq="ME"), "prices.csv")


def reasons(*overrides, sources=("first",)):
    sweep = configure([*PLAIN, *overrides])
    sweep = replace(sweep, reuse=tuple(map(str, sources)))
    return list(reuse.find_reusable(sweep, prepare(sweep)).reasons.values())


def test_only_new_and_failed_cells_are_computed_whatever_the_runs_were_called(data, command, monkeypatch):
    run(*data, *BACKTEST, *MINE, "+model.params.tilt=0", "output=one")
    run(*data, *BACKTEST, *MINE, "+model.params.tilt=1,5,9", "output=two")
    monkeypatch.setenv("MENDED", "1")
    shutil.move("prices.csv", "moved.csv")
    grown = (*data, "data.path=moved.csv", *BACKTEST, *MINE, "+model.params.tilt=0,1,2,9")
    fresh = run(*grown)
    Path("calls.log").unlink()

    ended = command("run", *PLAIN, *grown, "--reuse", "one", "--reuse", "two", "output=grown")
    assert ended.status == 0 and set(Path("calls.log").read_text().split()) == {"2", "9"}
    assert stored_files("grown") == stored_files(fresh.folder)
    assert "The test counts 1 more trial" in robustsim.Results("grown").verdicts[0]
    assert (
        "Reused 2 of 4 runs from one, two. Not reused: 1 with new settings; 1 with an earlier run that failed."
    ) in ended.out
    assert "\n10 solves" in ended.out


@pytest.mark.long
def test_a_change_in_anything_that_decides_a_run_is_named(data, monkeypatch):
    Path("limits.csv").write_text("asset,max\nA,0.9\n")
    settings = (
        *data,
        *BACKTEST,
        "model=custom,mean_variance",
        "model.target=mine.py:rule",
        "constraints.file=limits.csv",
    )
    mine = "first/runs/" + run(*settings, "output=first").summary.index[0]
    assert reasons(*settings) == reasons(*settings, "selection.every=3", "limits.assets=50") == []
    assert reasons(*settings, "seed=1") == ["new settings"] * 2

    def after(path, change):
        kept = Path(path).read_text()
        Path(path).write_text(change(kept))
        found = reasons(*settings)
        Path(path).write_text(kept)
        return found

    assert after("reuse_helper.py", lambda _: "POWER = 2\n") == ["changed code (mine.py, or what it imports or reads)"]
    assert after("prices.csv", lambda text: text.rsplit("\n", 2)[0]) == ["other data"] * 2
    assert after("limits.csv", lambda text: text.replace("9", "8")) == ["a changed file of limits or costs"] * 2
    assert after(f"{mine}/returns.csv", lambda text: text[:-9]) == ["earlier files that are missing or changed"]
    assert after(f"{mine}/result.json", lambda _: "") == ["an unfinished earlier run"]
    older = after("first/manifest.json", lambda text: text.replace('"numpy": "', '"numpy": "0.'))
    assert len(older) == 2 and older[0].startswith("results from numpy 0.")
    assert reasons(*settings, sources=[ROOT / "tests/release/0.1.0/stored/finished"])[0].endswith("robustsim 0.1.0")
    monkeypatch.setattr(makers, "_own_digest", lambda: "edited")
    assert reasons(*settings) == ["results from another build of robustsim"] * 2


@pytest.mark.long
def test_a_sweep_that_went_on_with_other_code_gives_nothing(data, command, monkeypatch):
    run(*data, *BACKTEST, "model.tau=0,1", "output=first")
    shutil.rmtree("first/runs/mean_variance_tau=1")
    with monkeypatch.context() as patch:
        patch.setattr(makers, "_own_digest", lambda: "edited")
        assert command("resume", "first").status == 0
    assert "resumed with other code" in reasons(*data, *BACKTEST, "model.tau=0")[0]


@pytest.mark.long
@pytest.mark.parametrize(
    "study",
    [
        "study=monte_carlo study.paths=6 study.window=24 study.horizon=12 constraints.max_turnover=0.2",
        "study=bootstrap study.replicates=20 model=expected_shortfall scenarios=normal scenarios.count=60",
        "study=backtest study.window=24 study.cost=0.001 constraints.cost_aversion=1 uncertainty=ellipsoid",
    ],
)
def test_a_grown_sweep_has_the_bits_of_a_fresh_one(data, study):
    first = run(*data, *study.split(), "model.tau=0.5")
    grown = run(*data, *study.split(), "model.tau=0.1,0.5,2", reuse=first.folder)
    assert list(grown.reused) == [grown.summary.index[1]]
    assert stored_files(grown.folder) == stored_files(run(*data, *study.split(), "model.tau=0.1,0.5,2").folder)


@pytest.mark.long
def test_a_run_made_with_a_module_that_python_had_not_read_again_is_never_taken(data, monkeypatch):
    run(*data, *BACKTEST, *MINE)
    Path("reuse_helper.py").write_text("POWER = 2.0\n")
    run(*data, *BACKTEST, *MINE, "output=first")  # with POWER = 1 still
    monkeypatch.setattr(makers, "_first_seen", {})  # as in a new process
    assert reasons(*data, *BACKTEST, *MINE) == ["changed code (mine.py, or what it imports or reads)"]


def test_bad_sources_are_refused_before_a_folder_is_made(data, command):
    ended = command("run", *PLAIN, *data, *BACKTEST, "--reuse", "nowhere", "output=new")
    assert ended.status == 2 and "nowhere is not an output folder" in ended.err and not Path("new").exists()
