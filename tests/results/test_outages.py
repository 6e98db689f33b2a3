"""A real MLflow server, behind a proxy on loopback that fails as networks and servers do."""

import http.client
import threading
from collections import Counter
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest
from mlflow import MlflowClient
from mlflow.entities import ViewType

from jobs.try_locally import free_port, mlflow_server
from robustsim.results import tracking
from tests.cluster.faults import wait_for
from tests.results.tracked import THREE_RUNS, Computed, tracked

pytestmark = pytest.mark.long
LOST, TWICE = "done, but the answer is lost", "delivered twice"


@pytest.fixture(scope="module")
def sweep(tmp_path_factory):
    return Computed.of(tmp_path_factory.mktemp("sweep") / "out", *THREE_RUNS)


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with mlflow_server(tmp_path_factory.mktemp("server"), port := free_port()):
        yield port


@pytest.fixture(autouse=True)
def _without_pauses_between_requests(monkeypatch):
    monkeypatch.setenv("MLFLOW_HTTP_REQUEST_BACKOFF_FACTOR", "0")
    monkeypatch.setenv("MLFLOW_HTTP_REQUEST_BACKOFF_JITTER", "0")
    monkeypatch.setenv("MLFLOW_HTTP_REQUEST_MAX_RETRIES", "2")


@contextmanager
def proxy(port, fault):
    """`fault(path)` gives a status to answer with, LOST, TWICE, or None to pass the request on."""

    class Handler(BaseHTTPRequestHandler):
        def relay(self):
            body, status, answer = self.rfile.read(int(self.headers.get("Content-Length", 0))), fault(self.path), b""
            for _ in range({None: 1, LOST: 1, TWICE: 2}.get(what := status, 0)):
                upstream = http.client.HTTPConnection("127.0.0.1", port)
                upstream.request(self.command, self.path, body, dict(self.headers))
                with upstream.getresponse() as reply:
                    status, answer = (reply.status, reply.read()) if what != LOST else (502, b"")
                upstream.close()
            self.send_response(status)
            self.end_headers()
            self.wfile.write(answer)

        do_GET = do_POST = do_PUT = do_DELETE = relay  # noqa: N815

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as listener:
        threading.Thread(target=listener.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{listener.server_port}"
        finally:
            listener.shutdown()


def test_logging_catches_up_after_an_outage_that_outlasts_the_sweep(sweep, server):
    is_down, said = threading.Event(), []
    with proxy(server, lambda path: 503 if is_down.is_set() else None) as uri:
        tracker = sweep.tracker(uri, said, "outage")
        tracker.log(sweep.records[0])
        wait_for(lambda: tracker._logged)
        is_down.set()
        for record in sweep.records[1:]:
            tracker.log(record)
        wait_for(lambda: said)
        threading.Thread(target=lambda: wait_for(lambda: len(said) == 2) and is_down.clear(), daemon=True).start()
        entry = tracker.close("FINISHED")
        assert entry["complete"] and "will catch up" in said[0] and "60 s to come back" in said[1]
        assert entry["link"].startswith(f"{uri}/#/experiments/{entry['experiment_id']}/runs?")
        sweep.assert_logged_once(uri, "outage")


@pytest.mark.parametrize(("kind", "copies"), [(LOST, 0), (TWICE, 4)], ids=["lost", "twice"])
def test_lost_answers_and_repeated_requests_log_nothing_twice(sweep, server, kind, copies):
    seen = Counter()

    def fault(path):
        seen[path] += 1
        return kind if path.endswith(("runs/create", "log-batch", "log-inputs", "update")) and seen[path] < 5 else None

    with proxy(server, fault) as uri:
        entry, said = sweep.log(uri, experiment=kind)
        assert entry["complete"], said
        sweep.assert_logged_once(uri, kind)
        deleted = MlflowClient(uri).search_runs([entry["experiment_id"]], run_view_type=ViewType.DELETED_ONLY)
        assert len(deleted) >= copies


def test_a_server_that_stays_down_is_reported_and_resuming_logs_the_rest(sweep, server, monkeypatch):
    monkeypatch.setattr(tracking, "_TO_COME_BACK", 1.0)
    is_down, said = threading.Event(), []
    with proxy(server, lambda path: 503 if is_down.is_set() else None) as uri:
        tracker = sweep.tracker(uri, said, "gone")
        tracker.log(sweep.records[0])
        wait_for(lambda: tracker._logged)
        is_down.set()
        for record in sweep.records[1:]:
            tracker.log(record)
        entry = tracker.close("FINISHED")
        assert (entry["complete"], entry["missing"]) == (False, 2)
        assert "MLflow lacks 2 of the 3 runs" in said[-1] and "robustsim resume" in said[-1]
        tracker._thread.join()
        is_down.clear()
        assert sweep.log(uri, experiment="gone")[0]["complete"]
        sweep.assert_logged_once(uri, "gone")


@pytest.mark.parametrize(
    ("status", "where", "message"),
    [(401, "", "credentials"), (403, "set-experiment-tag", "credentials"), (403, "artifacts", "their files go to")],
)
def test_a_server_that_will_not_take_runs_is_refused_before_computing(server, command, status, where, message):
    with proxy(server, lambda path: status if where in path else None) as uri:
        ended = command("run", "cluster=serial", *THREE_RUNS, f"tracking.uri={uri.replace('//', '//me:hunter2@')}")
    assert ended.status == 2 and message in ended.err and "hunter2" not in ended.err and not Path("outputs").exists()


def test_a_server_is_linked_counted_from_and_asked_about_deletion(server, command):
    uri = f"http://127.0.0.1:{server}"
    keys = "run", "cluster=serial", "study=optimize", f"tracking.uri={uri}"
    first = command(*keys, "tracking.experiment=first", "model.tau=1,2", "output=first")
    second = command(*keys, "tracking.experiment=second", "model.tau=2,3", "output=second")
    assert "MLflow has 1 other configuration" in " ".join(second.out.split())
    for ended, which in ((first, ["first"]), (second, ["--uri", uri])):
        link = command("ui", *which, "--no-browser").out.split()[-1]
        assert "viewStateShareKey" in link and link in ended.out

    MlflowClient(uri).delete_experiment(tracked(uri, "first")[1].info.experiment_id)
    refused = command(*keys, "tracking.experiment=first")
    assert refused.status == 2 and "was deleted" in refused.err


def test_a_server_that_is_down_or_hangs_stops_neither_computing_nor_the_verdict(server, command, monkeypatch):
    for name in ("_TO_ANSWER", "_TO_COUNT", "_TO_TURN_UP", "_WITHOUT_PROGRESS"):
        monkeypatch.setattr(tracking, name, 0.5)
    released = threading.Event()
    with proxy(server, lambda path: released.wait() and 503) as hanging:
        for uri in (f"http://127.0.0.1:{free_port()}", hanging):
            ended = command("run", "cluster=serial", "study=optimize", "model.tau=1,2", f"tracking.uri={uri}")
            assert ended.status == 0 and "MLflow lacks 2 of the 2 runs" in ended.err
            assert "has not said what else was tried" in ended.err and "MLflow:  lacks 2" in ended.out
        released.set()
