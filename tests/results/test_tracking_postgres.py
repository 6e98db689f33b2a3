"""MLflow on a real PostgreSQL, with its files on an S3 server, both on loopback. Only with --full."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest
from mlflow import MlflowClient

from jobs.try_locally import free_port
from tests.cluster.faults import wait_for
from tests.results.tracked import Computed, tracked

pytestmark = pytest.mark.long
PASSWORD = "made-up-password"


class Postgres:
    def __init__(self, programs, folder):
        self.programs, self.folder, self.port = programs, folder, free_port()
        self.uri = f"postgresql+psycopg2://robustsim:{PASSWORD}@127.0.0.1:{self.port}/postgres"
        self.user = "nobody" if os.geteuid() == 0 else None  # it does not run as root
        if self.user:
            shutil.chown(folder, self.user)
        (folder / "password").write_text(PASSWORD)
        self.call("initdb", "-U", "robustsim", "-A", "scram-sha-256", "--pwfile", "password", "-E", "UTF8", "--no-sync")

    def call(self, program, *arguments, check=True):
        command = [self.programs / program, "-D", "data", *arguments]
        subprocess.run(command, cwd=self.folder, user=self.user, check=check, stdout=subprocess.DEVNULL)

    def start(self):
        self.call("pg_ctl", "-l", "log", "-o", f"-h 127.0.0.1 -p {self.port} -k {self.folder}", "start")

    def crash(self):
        self.call("pg_ctl", "-m", "immediate", "stop", check=False)


@pytest.fixture(scope="module")
def postgres(request):
    if not request.config.getoption("--full"):
        pytest.skip("runs with --full")
    for module in ("psycopg2", "boto3", "moto"):
        pytest.importorskip(module)
    found = [*filter(None, [shutil.which("initdb")]), *Path("/usr/lib/postgresql").glob("*/bin/initdb")]
    if not found:
        pytest.skip("needs PostgreSQL's initdb and pg_ctl")
    with tempfile.TemporaryDirectory() as folder:
        (server := Postgres(Path(found[0]).resolve().parent, Path(folder))).start()
        try:
            yield server
        finally:
            server.crash()


@pytest.fixture(scope="module")
def sweep(postgres, tmp_path_factory):
    keys = "study.window=700", "model=mean_variance", "model.tau=range(1,41)"
    return Computed.of(tmp_path_factory.mktemp("sweep") / "out", *keys)


def test_a_crash_of_the_database_mid_batch_loses_and_doubles_nothing(postgres, bucket, s3, sweep):
    MlflowClient(postgres.uri).create_experiment("crash", f"{bucket}/runs")
    tracker = sweep.tracker(postgres.uri, said := [], "crash")
    for record in sweep.records:
        tracker.log(record)
    wait_for(lambda: s3.glob(f"{bucket}/runs/*/artifacts/result.json"))
    postgres.crash()
    wait_for(lambda: said)
    assert len(tracker._logged) < 40
    postgres.start()
    entry = tracker.close("FINISHED")
    assert entry["complete"] and PASSWORD not in str([entry, said])
    sweep.assert_logged_once(postgres.uri, "crash")
    assert len(s3.glob(f"{bucket}/runs/*/artifacts/result.json")) == 40 and not s3.glob(f"{bucket}/runs/*check*")


def test_the_command_logs_counts_and_refuses(postgres, bucket, command):
    client = MlflowClient(postgres.uri)
    client.create_experiment("works", f"{bucket}/runs")
    client.create_experiment("no_bucket", "s3://absent/runs")
    client.delete_experiment(client.create_experiment("deleted", f"{bucket}/deleted"))
    keys = "run", "cluster=serial", "study=optimize"

    refusals = {
        (postgres.uri, "no_bucket"): "Create the bucket",
        (postgres.uri, "deleted"): "was deleted",
        (postgres.uri.replace(PASSWORD, "mistyped"), "works"): "authentication failed",
        (f"{postgres.uri}_absent", "works"): "does not exist",
    }
    for (uri, experiment), message in refusals.items():
        ended = command(*keys, f"tracking.uri={uri}", f"tracking.experiment={experiment}")
        assert ended.status == 2 and message in ended.err and PASSWORD not in ended.err
    assert not Path("outputs").exists()

    assert command(*keys, f"tracking.uri={postgres.uri}", "tracking.experiment=works", "model.tau=1,2").status == 0
    _, parent, children = tracked(postgres.uri, "works")
    assert len(children) == 2 and parent.info.artifact_uri.startswith(bucket)
    again = command(*keys, f"tracking.uri={postgres.uri}", "tracking.experiment=works", "model.tau=2,3")
    assert "MLflow has 1 other configuration" in " ".join(again.out.split())
