"""SQLite's tables written in bulk, against the same sweep through MLflow's client."""

import os
import shutil
import socket
import sqlite3
import sys
import tempfile
from collections import Counter
from contextlib import closing, contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path

import pytest
from mlflow import MlflowClient

from robustsim.errors import InputError
from robustsim.results import tracking
from robustsim.results.backends import sqlite
from robustsim.results.backends.choice import for_reading, for_writing
from robustsim.results.backends.client import ClientBackend
from robustsim.results.backends.schema import create_tables
from robustsim.results.folder import OutputFolder
from robustsim.results.tracking import require_usable
from tests.cluster.faults import wait_for
from tests.results.tracked import THREE_RUNS, Computed, here, tracked

NOBODY = 65534


@pytest.fixture(scope="module")
def sweep(tmp_path_factory):
    return Computed.of(tmp_path_factory.mktemp("sweep") / "out", *THREE_RUNS)


@pytest.fixture(params=["tables", pytest.param("client", marks=pytest.mark.long)])
def store(request, monkeypatch):
    """A new SQLite store, reached each way."""
    if request.param == "client":
        monkeypatch.setattr(sqlite, "TESTED_REVISIONS", ())
    monkeypatch.setattr(tracking, "_FOR_STRAGGLERS", 0.0)
    return here()


def read_back(uri):
    """All that the client tells of the sweep, but for ids and times."""
    client, parent, children = tracked(uri)
    told = {"tags": client.get_experiment(parent.info.experiment_id).tags | {"version.robustsim": ""}}
    for name, run in {"": parent, **children}.items():
        identity, whole = run.info.run_id, run.to_dictionary()
        assert whole["data"]["tags"].pop("mlflow.parentRunId", None) == (parent.info.run_id if name else None)
        assert run.info.start_time <= run.info.end_time
        assert (
            run.info.artifact_uri
            == f"{Path(uri.removeprefix('sqlite:///')).parent.as_uri()}/mlartifacts/{identity}/artifacts"
        )
        for key in ("run_id", "start_time", "end_time", "artifact_uri"):
            del whole["info"][key]
        histories = {
            key: sorted((point.step, point.value) for point in client.get_metric_history(identity, key))
            for key in run.data.metrics
        }
        files = Path(client.download_artifacts(identity, "", f"{Path.cwd()}/{identity}")).iterdir()
        told[name] = whole, histories, {file.name: file.read_bytes() for file in files}
    return told


def test_mlflow_reads_back_the_same_from_both_ways(sweep, monkeypatch):
    direct, through_client = here("direct/mlflow.db"), here("client/mlflow.db")
    records = [*sweep.records[:2], replace(sweep.records[2], status="infeasible", error="It can't be “met”.")]
    assert sweep.log(direct, records)[0]["complete"]
    if isinstance(for_reading(direct), ClientBackend):
        pytest.skip("the installed MLflow's schema is not among TESTED_REVISIONS")
    monkeypatch.setattr(sqlite, "TESTED_REVISIONS", ())
    assert sweep.log(through_client, records)[0]["complete"]
    assert isinstance(for_reading(through_client), ClientBackend)

    told = read_back(direct)
    assert told == read_back(through_client)
    whole, histories, _ = told[records[0].run]
    assert whole["data"]["metrics"]["sharpe"] == records[0].metrics["sharpe"] and len(histories["wealth"]) > 30


def test_another_revision_of_the_schema_is_left_to_mlflow(tmp_path):
    create_tables(tmp_path / "mlflow.db")
    with closing(sqlite3.connect("mlflow.db")) as connection, connection:
        connection.execute("UPDATE alembic_version SET version_num = 'another'")
    with pytest.raises(InputError, match="mlflow db upgrade"):
        require_usable(here(), "robustsim")


def test_logging_again_adds_only_what_is_missing(sweep, store):
    sweep.log(store, sweep.records[:1])
    first = tracked(store)[2][sweep.records[0].run].info
    assert sweep.log(store) == (sweep.log(store)[0], [])
    sweep.assert_logged_once(store)
    assert tracked(store)[2][sweep.records[0].run].info == first


def test_a_run_with_another_outcome_replaces_a_fault_and_supersedes_a_result(sweep, store):
    fault = replace(sweep.records[0], status="unfinished", metrics={}, error="Its worker died.")
    sweep.log(store, [fault])
    assert tracked(store)[2][fault.run].info.status == "KILLED"
    sweep.log(store)
    sweep.assert_logged_once(store)

    corrected = replace(sweep.records[0], metrics=sweep.records[0].metrics | {"sharpe": 9.0})
    sweep.log(store, [corrected])
    sweep.log(store, [corrected])
    both = MlflowClient(store).search_runs(["1"], f"attributes.run_name = '{fault.run}'", order_by=["metrics.sharpe"])
    assert [(run.data.metrics["sharpe"], "robustsim.superseded" in run.data.tags) for run in both] == [
        (sweep.records[0].metrics["sharpe"], True),
        (9.0, False),
    ]


def test_one_file_that_fails_costs_no_other_run_and_is_made_good(sweep, store):
    (broken := sweep.folder.run_path(sweep.records[0].run) / "broken.csv").symlink_to("nowhere")
    try:
        entry, (warning,) = sweep.log(store)
    finally:
        broken.unlink()
    assert (entry["complete"], entry["missing"]) == (False, 1)
    assert "MLflow lacks 1 of the 3 runs" in warning and sweep.records[0].run in warning
    _, parent, children = tracked(store)
    assert "MLflow lacks 1 of the 3 runs" in parent.data.tags["mlflow.note.content"]
    assert [children[each.run].data.tags.get("robustsim.whole") for each in sweep.records] == ["false", None, None]

    assert sweep.log(store)[0]["complete"]
    sweep.assert_logged_once(store)
    assert "lacks" not in tracked(store)[1].data.tags["mlflow.note.content"]


def test_logging_catches_up_when_a_locked_store_is_freed(sweep, monkeypatch):
    monkeypatch.setattr(sqlite, "_SECONDS_FOR_THE_LOCK", 0.05)
    tracker = sweep.tracker(here(), said := [])
    tracker.log(sweep.records[0])
    wait_for(lambda: list(Path("mlartifacts").rglob("result.json")))
    with closing(sqlite3.connect("mlflow.db")) as other:
        other.execute("BEGIN EXCLUSIVE")
        for record in sweep.records[1:]:
            tracker.log(record)
        wait_for(lambda: said)
    assert tracker.close("FINISHED")["complete"] and "locked" in said[0]
    sweep.assert_logged_once(here())


def test_a_store_that_is_replaced_mid_sweep_gets_every_run(sweep):
    tracker = sweep.tracker(here(), [])
    for record in sweep.records:
        tracker.log(record)
    wait_for(lambda: len(tracker._logged) == 3)
    Path("mlflow.db").unlink()
    assert tracker.close("FINISHED")["complete"]
    sweep.assert_logged_once(here())


@contextmanager
def as_nobody():
    os.setresgid(NOBODY, NOBODY, 0)
    os.setresuid(NOBODY, NOBODY, 0)
    try:
        yield
    finally:
        os.setresuid(0, 0, 0)
        os.setresgid(0, 0, 0)


@pytest.mark.skipif(sys.platform != "linux" or os.geteuid() != 0, reason="only root can be two users")
@pytest.mark.parametrize("umask", [0o002, 0o022])
def test_two_users_share_an_experiment_if_the_umask_lets_them(sweep, umask, request):
    """The first has a sweep under way in a folder that is closed to the second, and one that was killed."""
    request.addfinalizer(partial(os.umask, os.umask(umask)))
    with tempfile.TemporaryDirectory() as shared:
        os.chown(shared, 0, NOBODY)
        Path(shared).chmod(0o2775)
        uri, second = here(f"{shared}/mlflow.db"), replace(sweep, folder=OutputFolder(Path(shared, "second")))
        shutil.copytree(sweep.folder.path, second.folder.path)
        second.folder.write_manifest(id="second")
        assert sweep.log(uri)[0]["complete"]
        experiment = (backend := for_writing(uri, "robustsim")).open("robustsim")
        Path(shared, "live").mkdir(0o755)
        for name in ("live", "killed"):
            tags = {"robustsim.sweep": name, "robustsim.host": socket.gethostname(), "mlflow.user": "first"}
            backend.create(experiment, name, tags | {"robustsim.output": f"{shared}/{name}"}, 0)

        with OutputFolder(Path(shared, "live")).locked(), as_nobody():
            if umask == 0o022:
                with pytest.raises(InputError, match=r"mlflow\.db cannot be written"):
                    require_usable(uri, "robustsim")
                return
            entry, said = second.log(uri)
        assert entry["complete"] and not said
        runs = MlflowClient(uri).search_runs([experiment])
        assert Counter(run.info.status for run in runs) == {"FINISHED": 8, "RUNNING": 1, "KILLED": 1}
        assert [run.info.run_name for run in runs if run.info.status == "RUNNING"] == ["live"]


def test_a_deleted_experiment_is_refused(store):
    experiment = for_writing(store, "old").open("old")
    MlflowClient(store).delete_experiment(experiment)
    with pytest.raises(InputError, match=r"'old' was deleted.*experiments restore -x 1"):
        require_usable(store, "old")
    assert require_usable(store, "new") is None


@pytest.mark.parametrize(
    ("location", "message"),
    [
        ("s3://bucket/runs", "s3://bucket/runs: that needs boto3"),
        ("mlflow-artifacts:/1", "made through a server"),
        ("{folder}/mlflow.db/files", "cannot be written"),
    ],
)
def test_an_experiment_whose_files_cannot_be_stored_is_refused(location, message, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "boto3", None)
    create_tables(tmp_path / "mlflow.db")
    MlflowClient(here()).create_experiment("robustsim", location.format(folder=tmp_path))
    with pytest.raises(InputError, match=message):
        require_usable(here(), "robustsim")


@pytest.mark.parametrize(
    ("uri", "message"),
    [
        ("sqlite:///{folder}/text", "not a database"),
        ("sqlite:///{folder}/text/mlflow.db", "cannot be written"),
        ("sqlite:///{folder}", "unable to open"),
        ("mysql+pymysql://me:hunter2@127.0.0.1:9/runs", "needs pymysql"),
    ],
)
def test_a_store_that_cannot_work_is_refused(uri, message, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pymysql", None)
    Path("text").write_text("not a database" * 100)
    with pytest.raises(InputError, match=message) as refusal:
        require_usable(uri.format(folder=tmp_path), "robustsim")
    assert "hunter2" not in str(refusal.value) and "tracking=none" in str(refusal.value)


def test_checking_a_store_that_is_yet_to_be_made_leaves_nothing(tmp_path):
    assert require_usable(here("deep/mlflow.db"), "robustsim") is None and not list(tmp_path.iterdir())
