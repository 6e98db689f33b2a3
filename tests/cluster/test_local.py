import json
import sys
from pathlib import Path

import pandas as pd
import psutil
import pytest

from tests.helpers import run, stored_files

STRATEGIES = """
import json, os, pathlib, psutil

def picky(returns):
    if returns.index[-1].year >= 2000:
        raise ValueError("too modern")
    return {"Utils": 1}

def fatal(returns):
    os._exit(1)

def dies_once(returns):
    if not os.path.exists("died"):
        pathlib.Path("died").touch()
        os._exit(1)
    return {"Utils": 1}

def spy(returns, driver):
    family = [psutil.Process(driver), *psutil.Process(driver).children(recursive=True)]
    seen = {"pid": os.getpid(), "family": [], "addresses": [], "homes": [], "home": str(pathlib.Path.home())}
    for process in family:
        try:
            for each in process.net_connections("inet"):
                seen["addresses"] += [end.ip for end in (each.laddr, each.raddr) if end]
            seen["family"].append(process.pid)
            if process.name() in ("raylet", "gcs_server"):
                seen["homes"].append(os.path.exists(process.environ()["HOME"] + "/ray_bootstrap_config.yaml"))
        except psutil.Error:
            pass
    pathlib.Path("seen.json").write_text(json.dumps(seen))
    return {"Utils": 1}
"""


@pytest.mark.long
def test_results_have_the_same_bits_on_any_number_of_workers():
    sweep = (
        "study=backtest,frontier",
        "study.samples=9",
        "study.tradeoffs=[0,1]",
        "study.rebalance=1",
        "data.assets=[NoDur,Enrgy,Utils,Money]",
        "data.end=2002",
        "model=mean_variance,normal_cvar",
        "uncertainty=joint,polytope",
    )
    serial = stored_files(run(*sweep).folder)
    for workers in (1, 3):
        assert stored_files(run(*sweep, "cluster=local", f"cluster.workers={workers}").folder) == serial


@pytest.fixture
def strategies():
    Path("mine.py").write_text(STRATEGIES)


def test_users_errors_and_crashes_fail_only_their_own_runs(strategies, command):
    targets = "model.target=mine.py:picky,mine:fatal,mine.dies_once"
    ended = command("run", "tracking=none", "model=custom,equal_weight", targets, "study.rebalance=24", "output=out")
    summary = pd.read_csv("out/summary.csv")
    assert ended.status == 1 and summary["status"].tolist() == ["failed", "unfinished", "ok", "ok"]
    assert "2000-12-31: the strategy raised" in ended.err
    assert 'mine.py", line 6, in picky' in ended.err and "ValueError: too modern" in ended.err
    assert "worker died" in summary["error"][1]


@pytest.mark.skipif(sys.platform != "linux", reason="reads other processes' sockets")
def test_ray_stays_on_loopback_and_leaves_nothing_behind(strategies):
    driver = psutil.Process().pid
    run("cluster=local", "study=optimize", "model=custom", "model.target=mine.py:spy", f"model.params.driver={driver}")
    seen = json.loads(Path("seen.json").read_text())
    assert seen["pid"] != driver and seen["home"] == str(Path.home())
    assert seen["addresses"] and set(seen["addresses"]) <= {"127.0.0.1", "::1", "::ffff:127.0.0.1"}
    assert seen["homes"] == [True, True]
    others = [psutil.Process(pid) for pid in seen["family"] if pid != driver and psutil.pid_exists(pid)]
    _, alive = psutil.wait_procs(others, timeout=10)
    assert not [process for process in alive if process.status() != psutil.STATUS_ZOMBIE]
