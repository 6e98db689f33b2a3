import json
import os
import resource
import signal
from pathlib import Path

import pandas as pd
import psutil
import pytest
from mlflow import MlflowClient

from robustsim.results.shelf import Shelf
from tests.cluster.faults import ended, start, wait_for
from tests.helpers import PLAIN, run, stored_files


def statuses(uri="sqlite:///mlflow.db"):
    client = MlflowClient(uri.replace("mlflow.db", str(Path("mlflow.db").resolve())))
    return sorted(
        run.info.status for run in client.search_runs([client.get_experiment_by_name("robustsim").experiment_id])
    )


def test_a_killed_driver_leaves_no_process_and_resumes_with_the_same_bits(sweep, command):
    driver = start("run", *sweep.keys, "output=out", "cluster.workers=2")
    sweep.wait_until_held(actors=2)
    wait_for(
        lambda: Path("out/runs/custom_power=1/result.json").exists() and list(Path("out/checkpoints").glob("*.npz"))
    )
    wait_for(lambda: list(Path("mlartifacts").rglob("result.json")))
    assert "Another process is writing" in command("resume", "out").err

    family = psutil.Process(driver.pid).children(recursive=True)
    driver.kill()
    ended(driver)
    assert not [each for each in psutil.wait_procs(family, timeout=30)[1] if each.status() != psutil.STATUS_ZOMBIE]

    sweep.release()
    assert command("resume", "out", "cluster=serial").status == 0
    assert stored_files("out") == sweep.serial and not Path("out/checkpoints").exists()
    again = {(date, power) for _, pid, date, power in sweep.signatures() if pid == str(os.getpid())}
    assert {power for _, power in again} == {"2"} and min(again)[0] > "2015-02-15"
    assert statuses() == ["FINISHED"] * 3
    assert command("resume", "out").status == 0 and statuses() == ["FINISHED"] * 3


@pytest.mark.parametrize(("interrupt", "cluster"), [(signal.SIGINT, "serial"), (signal.SIGTERM, "local")])
@pytest.mark.long
def test_an_interrupted_sweep_says_so_and_refuses_changes(sweep, command, interrupt, cluster):
    driver = start(
        "run",
        *sweep.keys,
        "output=out",
        f"cluster={cluster}",
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    )
    sweep.wait_until_held()
    driver.send_signal(interrupt)
    status, output = ended(driver)
    assert status == 130 and "robustsim resume out" in output and "Traceback" not in output
    assert "RUNNING" not in statuses() and "KILLED" in statuses()
    sweep.release()

    edits = [
        (sweep.data, "0.00", "0.01"),
        (sweep.strategy, "-power", "power"),
        (Path("out/sweep.json"), '"window": 10', '"window": 11'),
    ]
    for file, old, new in edits:
        text = file.read_text()
        file.write_text(text.replace(old, new, 1))
        refused = command("resume", "out")
        assert refused.status == 2 and "changed" in refused.err
        file.write_text(text)
    assert "study.window cannot change" in command("resume", "out", "study.window=11").err
    assert "never overwritten" in command("run", *sweep.keys, "output=out").err

    for damaged in list(Path("out/checkpoints").glob("*.npz"))[:1]:
        damaged.write_bytes(damaged.read_bytes()[:200])
    assert command("resume", "out", "cluster=serial").status == 0 and stored_files("out") == sweep.serial


def test_a_signal_that_lands_in_a_finaliser_still_stops_the_sweep(command):
    Path("unlucky.py").write_text(
        "import signal, time\n"
        "class Garbage:\n"
        "    def __del__(self):\n"
        "        signal.raise_signal(signal.SIGTERM)\n"
        "def weights(returns):\n"
        "    Garbage()\n"
        "    for _ in range(500):\n"
        "        time.sleep(0.01)\n"
        "    return returns.std() / returns.std().sum()\n"
    )
    stopped = command("run", *PLAIN, "study=optimize", "model=custom", "model.target=unlucky.py:weights")
    assert stopped.status == 130 and "Traceback" not in stopped.err


def test_a_full_disk_gives_one_message_and_loses_nothing(command):
    keys = "model=mean_variance,equal_weight", "study=optimize,backtest"
    small_files = lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (60_000, 60_000))  # noqa: E731
    expected = stored_files(run(*keys).folder)
    status, output = ended(start("run", *PLAIN, *keys, "output=out", preexec_fn=small_files))
    assert status == 1 and "out cannot be written" in output and "Traceback" not in output
    assert not list(Path("out").rglob("*.partial"))
    assert command("resume", "out").status == 0 and stored_files("out") == expected


@pytest.mark.parametrize(
    "keys",
    [
        "study=optimize model=tree,protection model.branching=[3,2] model.aversion=1",
        "study=protection model=protection uncertainty=breaks study.epsilon=0.01",
        "study=stress,bootstrap,frontier,monte_carlo study.paths=20 study.replicates=5 study.samples=3 "
        "model.min_return=0.012",
        "study=backtest model.min_return=0.012 study.rebalance=12 study.on_failure=hold,stop",
    ],
)
@pytest.mark.long
def test_every_kind_of_piece_survives_its_checkpoint(keys, command, monkeypatch):
    expected = stored_files(run(*keys.split()).folder)

    def full(shelf, name, content, put=Shelf.put):
        if name.startswith("runs/"):
            raise OSError(28, "No space left on device")
        put(shelf, name, content)

    with monkeypatch.context() as patch:
        patch.setattr(Shelf, "put", full)
        assert command("run", *PLAIN, *keys.split(), "output=out").status == 1
        assert command("resume", "out").status == 1
    assert list(Path("out/checkpoints").glob("*.npz"))
    assert "done before" in command("resume", "out").out and stored_files("out") == expected


@pytest.mark.long
def test_a_killed_actor_costs_only_its_chunk(sweep):
    driver = start("run", *sweep.keys, "output=out", "tracking=none", "cluster.workers=1")
    ((_, actor),) = sweep.wait_until_held()
    os.kill(actor, signal.SIGKILL)
    sweep.release()
    assert ended(driver)[0] == 0 and stored_files("out") == sweep.serial
    assert min(date for _, pid, date, _ in sweep.signatures() if int(pid) != actor) > "2015-02-15"


def test_a_chunk_that_hangs_holds_up_its_own_run_only_and_is_tried_again(sweep, command):
    assert command("run", *sweep.keys, "output=out", "tracking=none", "cluster.timeout=4").status == 1
    summary = pd.read_csv("out/summary.csv")
    assert summary["status"].tolist() == ["ok", "unfinished"] and "hung" in summary["error"][1]
    sweep.release()
    assert command("resume", "out", "cluster=serial").status == 0 and stored_files("out") == sweep.serial
    assert min(date for _, pid, date, _ in sweep.signatures() if pid == str(os.getpid())) > "2015-02-15"


@pytest.mark.long
def test_two_sweeps_share_a_new_store_and_close_an_abandoned_one(sweep):
    others = [start("run", "cluster=serial", "study=optimize", "model.tau=1,2,3") for _ in range(2)]
    killed = start("run", *sweep.keys, "cluster=serial", "output=killed")
    assert [(status, "warning" in output) for status, output in map(ended, others)] == [(0, False)] * 2
    wait_for(lambda: statuses() == ["FINISHED"] * 9 + ["RUNNING"])
    killed.kill()
    ended(killed)
    run("study=optimize", "tracking=mlflow")
    assert statuses() == ["FINISHED"] * 11 + ["KILLED"]
    assert json.loads(Path("killed/manifest.json").read_text())["state"] == "running"
