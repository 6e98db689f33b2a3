"""What a release wrote must open, report, resume and repeat. Each test works on a copy."""

import contextlib
import json
import shutil
import sqlite3
from collections import Counter
from pathlib import Path

import numpy as np
import pytest
import yaml

import robustsim as rs
from tests.release.observe import PLAIN, SWEEP, of_folder
from tests.release.pins import PLACE, RELEASES, Pin, read

MARK = "Kept from a checkpoint."
LONG_RUN_MEAN = [0.0007150137257759438, 0.0012949944682097852, -0.003974528451287359, -0.0013900437905234953]


@pytest.fixture(params=RELEASES, ids=lambda release: release.name)
def pin(request, tmp_path):
    for part in ("inputs", "stored"):
        shutil.copytree(request.param / part, tmp_path, dirs_exist_ok=True)
    for file in (*tmp_path.rglob("*.json"), tmp_path / "mlflow.sql"):
        file.write_text(file.read_text(encoding="utf-8").replace(PLACE, str(tmp_path)), encoding="utf-8")
    with contextlib.closing(sqlite3.connect("mlflow.db")) as store:
        store.executescript(Path("mlflow.sql").read_text(encoding="utf-8"))
    return Pin(request.param, "stored")


def runs_only(values):
    return {run: each for run, each in values.items() if run != SWEEP}


def files_of(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def mlflow_runs(folder):
    """The client, the sweep's parent run, and its children."""
    from mlflow import MlflowClient

    client = MlflowClient(f"sqlite:///{Path('mlflow.db').resolve()}")
    tagged = f"tags.`robustsim.sweep` = '{read(Path(folder, 'manifest.json'))['id']}'"
    runs = client.search_runs([client.get_experiment_by_name("robustsim").experiment_id], tagged)
    (parent,) = (run for run in runs if "mlflow.parentRunId" not in run.data.tags)
    return client, parent, [run for run in runs if run is not parent]


def mark_checkpoints():
    """Adds a warning to each stored chunk. It reaches the summary only if the chunk is used. Gives their runs."""
    runs = set()
    for file in Path("interrupted/checkpoints").glob("*.npz"):
        with np.load(file) as archive:
            members = dict(archive)
        about = json.loads(members["about"].tobytes())
        for run, kept in about["runs"].items():
            kept["warnings"][MARK] = None
            runs.add(run)
        np.savez(file, **members | {"about": np.frombuffer(json.dumps(about).encode(), np.uint8)})
    return runs


def allow_for_processor(folder, command):
    """The fingerprint of data=var has the bits of its long-run mean. Where those round otherwise, take today's."""
    stored = Path("finished/runs/tree")
    data = yaml.safe_load((stored / "config.yaml").read_text())["data"]
    if np.linalg.solve(np.eye(4) - data["coefficients"], data["intercept"]).tolist() != LONG_RUN_MEAN:
        assert command("run", "--config-path", stored, *PLAIN, "output=here").status == 0
        (here,) = read(Path("here/manifest.json"))["runs"].values()
        manifest = Path(folder, "manifest.json")
        there = read(manifest)["runs"]["tree"]
        manifest.write_text(manifest.read_text().replace(there["data"], here["data"]))
        with contextlib.closing(sqlite3.connect("mlflow.db")) as store, store:
            store.execute("update params set value = ? where value = ?", [here["data"], there["data"]])


def test_a_finished_folder_opens_and_reports(pin, command):
    released = runs_only(pin.case["values"])
    before = {run: files_of(Path("finished/runs", run)) for run in released}
    assert list(rs.Results(Path("finished")).summary.index) == list(released)
    assert rs.Results(Path("finished")).verdicts
    pin.check(runs_only(of_folder(Path("finished"))), released)

    assert command("report", "finished").status == 0
    page = Path("finished/report.html").read_text(encoding="utf-8")
    assert all(run in page for run in released)
    assert rs.Results(Path("finished")).verdicts
    assert {run: files_of(Path("finished/runs", run)) for run in released} == before


def test_the_mlflow_store_opens(pin):
    client, parent, children = mlflow_runs("finished")
    summary = rs.Results(Path("finished")).summary
    assert parent.info.status == "FINISHED"
    assert sorted(run.info.run_name for run in children) == sorted(summary.index)
    backtest = next(run for run in children if run.info.run_name == "half_backtest")
    assert backtest.data.metrics["sharpe"] == pytest.approx(summary.loc["half_backtest", "sharpe"])
    assert backtest.data.params["study.cost"] == "0.001"
    fetched = Path(client.download_artifacts(backtest.info.run_id, "", str(Path("fetched").resolve())))
    assert files_of(fetched) == files_of(Path("finished/runs/half_backtest"))


def test_an_interrupted_sweep_resumes_and_keeps_its_work(pin, command):
    done = {file.parent.name: files_of(file.parent) for file in Path("interrupted/runs").glob("*/result.json")}
    half_done = mark_checkpoints()
    assert done and half_done == {"half_backtest", "half_monte_carlo", "half_bootstrap"}
    logged = {run.info.run_id for run in mlflow_runs("interrupted")[2]}

    allow_for_processor("interrupted", command)
    ended = command("resume", "interrupted", "--trust")
    assert ended.status == 0, ended.err

    summary = rs.Results(Path("interrupted")).summary
    redone = {run for run in done if files_of(Path("interrupted/runs", run)) != done[run]}
    set_aside = [files_of(file.parent) for file in Path("interrupted/superseded").rglob("result.json")]
    assert all(done[run] in set_aside for run in redone)
    redone |= {run for run in half_done if MARK not in str(summary.loc[run, "warnings"])}
    corrected = {run for changes in pin.corrections for run in changes}
    assert redone <= corrected, "Stored work was done again, and no correction names it. See README.md, --recomputed."
    kept = {run: pin.case["values"][run] for run in done.keys() - redone}
    pin.check(runs_only(of_folder(Path("interrupted"))), runs_only(pin.expected) | kept)
    assert Path("interrupted/report.html").exists() and not list(Path("interrupted").glob("checkpoints/*"))

    _, parent, children = mlflow_runs("interrupted")
    assert parent.info.status == "FINISHED"
    assert logged < {run.info.run_id for run in children}
    times = Counter(run.info.run_name for run in children)
    assert all(times[run] == 1 or (run in redone and times[run] == 2) for run in summary.index)
    for run in summary.index:
        newest = max((each for each in children if each.info.run_name == run), key=lambda each: each.info.start_time)
        metrics = summary.loc[run].dropna()
        shared = [name for name in newest.data.metrics if name in metrics]
        assert newest.info.status == "FINISHED" and "solves" in shared
        if run not in done.keys() & redone or times[run] == 2:
            assert [newest.data.metrics[name] for name in shared] == pytest.approx(list(metrics[shared]))


@pytest.mark.long
def test_resuming_a_finished_sweep_logs_nothing_twice(pin, command):
    before = {run.info.run_id: run.data.metrics for run in mlflow_runs("finished")[2]}
    allow_for_processor("finished", command)
    assert command("resume", "finished", "cluster=serial").status == 0
    assert {run.info.run_id: run.data.metrics for run in mlflow_runs("finished")[2]} == before
    pin.check(runs_only(of_folder(Path("finished"))), runs_only(pin.case["values"]))


@pytest.mark.parametrize("which", ["half_backtest", pytest.param("*", marks=pytest.mark.long)])
def test_a_run_repeats_from_its_config(pin, command, which):
    swept = {"strategy", *read(Path("finished/manifest.json"))["swept"]}
    folders = sorted(Path("finished/runs").glob(which))
    assert folders
    for folder in folders:
        output = Path("again", folder.name)
        ended = command("run", "--config-path", folder, "--config-name", "config", *PLAIN, f"output={output}")
        assert ended.status == 0, ended.err
        own = {key: value for key, value in pin.expected[folder.name].items() if key not in swept}
        repeated = next(iter(of_folder(output).values()))
        # The sweep's summary also has the columns of other studies, left empty or unpinned.
        stored = read(folder / "result.json")["metrics"]
        pin.check({folder.name: repeated}, {folder.name: {key: own[key] for key in own if ":" in key or key in stored}})
