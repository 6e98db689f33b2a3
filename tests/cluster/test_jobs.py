import json
import subprocess
import sys
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from importlib.metadata import version
from pathlib import Path

import psutil
import pytest
from hypothesis import given
from hypothesis import strategies as st

from jobs.try_locally import free_port
from robustsim.cluster import courier
from tests.cluster.faults import all_text, ended, start
from tests.extend.manual import MINE, all_five
from tests.helpers import PLAIN, ROOT, run, saved, stored_files, synthetic_returns

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="starts Ray nodes on loopback")


@pytest.fixture
def head(tmp_path):
    """jobs/try_locally.py, and a way to call a command against it."""
    ports = {name: free_port() for name in ("jobs", "head", "mlflow")}
    script = [sys.executable, ROOT / "jobs/try_locally.py", "--folder=cluster"]

    def call(*words, token=tmp_path / "cluster/token"):
        variables = {"RAY_AUTH_TOKEN_PATH": str(token), "RAY_ADDRESS": f"http://127.0.0.1:{ports['jobs']}"}
        return ended(start(*words, variables=variables))

    call.tracker = f"http://me:hunter2-secret@127.0.0.1:{ports['mlflow']}"
    arguments = [*script, *(f"--{name}-port={port}" for name, port in ports.items())]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, text=True) as cluster:
        try:
            assert cluster.stdout.readline().startswith("export")
            call.family = psutil.Process(cluster.pid).children(recursive=True)
            yield call
        finally:
            cluster.terminate()
    assert not [each for each in psutil.wait_procs(call.family, timeout=20)[1] if each.status() != psutil.STATUS_ZOMBIE]


@pytest.mark.long
def test_jobs_on_a_real_head(head, sweep, tmp_path):
    sockets = [each for process in head.family for each in process.net_connections("inet")]
    assert {each.laddr.ip for each in sockets if each.status == "LISTEN"} <= {"127.0.0.1", "::1", "::ffff:127.0.0.1"}
    Path("wrong").write_text("0" * 64)
    status, output = head("status", token=tmp_path / "wrong")
    assert status == 2 and "refused the token" in output

    plugin = sweep.strategy.with_name("plugin.py")
    plugin.write_text("import all_five")
    plugin.with_name("all_five.py").write_text(MINE)
    own = *sweep.keys[:2], *all_five(plugin), "study.window=198", f"study.metrics.total={sweep.strategy}:total"
    serial = stored_files(run(*own).folder)
    status, output = head("submit", *own, "tracking=none", f"output={tmp_path}/own")
    assert status == 0, output
    assert head("fetch", output.split()[1], "--to=fetched")[0] == 0
    plugin.unlink()
    assert stored_files("fetched") == serial and ended(start("resume", "fetched", "cluster=serial"))[0] == 0

    job = head("submit", *sweep.keys, "--detach", f"tracking.uri={head.tracker}")[1].split()[1]
    sweep.wait_until_held()
    assert "STOPPED" in head("stop", job)[1]
    sweep.release()
    sweep.data.unlink()
    sweep.strategy.unlink()
    status, output = head("resume", job, f"tracking.uri={head.tracker}")
    assert status == 0 and "done before" in output and "ranked by sharpe" in output, output
    assert head("fetch", job, "--to=tracked", f"--uri={head.tracker}")[0] == 0
    assert stored_files("tracked") == sweep.serial
    status, shown = head("status", output.split()[1])
    assert status == 0 and "SUCCEEDED" in shown
    assert "hunter2" not in output + shown + all_text("tracked") + all_text("cluster")


@pytest.mark.long
@pytest.mark.skipif("not config.getoption('--full')", reason="starts a head, and builds an environment")
def test_a_pip_package_comes_through_the_runtime_env(head, tmp_path, monkeypatch):
    with zipfile.ZipFile(wheel := tmp_path / "tilt-1.0-py3-none-any.whl", "w") as archive:
        archive.writestr("tilt.py", "POWER = 3")
        archive.writestr("tilt-1.0.dist-info/METADATA", "Metadata-Version: 2.1\nName: tilt\nVersion: 1.0\n")
        archive.writestr("tilt-1.0.dist-info/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        archive.writestr("tilt-1.0.dist-info/RECORD", "tilt.py,,\n")
    zipfile.ZipFile(wheel).extractall("site-packages")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path / "site-packages"))  # for the submitter alone
    Path("mine.py").write_text(
        "import tilt\ndef f(returns):\n    w = returns.std() ** tilt.POWER\n    return w / w.sum()"
    )
    keys = *saved(synthetic_returns(20)), "model=custom", "model.target=mine.py:f", "study.window=10", "tracking=none"
    status, output = head("submit", *keys, f"output={tmp_path}/without")
    assert status == 2 and """--runtime-env '{"pip": ["tilt==1.0"]}'""" in output
    runtime = json.dumps({"pip": {"packages": [str(wheel)], "pip_install_options": ["--no-index"]}})
    status, output = head("submit", *keys, f"output={tmp_path}/with", "--runtime-env", runtime)
    assert status == 0, output


@pytest.fixture
def flaky_api():
    """Answers as the Jobs API does for a job that succeeds, but drops the first poll and fails the second."""
    polls = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.rfile.read(int(self.headers.get("Content-Length", 0)))
            if "/robustsim-" in self.path and not self.path.endswith("logs"):
                polls.append(self.path)
                if len(polls) < 3:
                    return self.send_error(502) if len(polls) == 2 else None
            job = {"type": "SUBMISSION", "entrypoint": "", "status": "SUCCEEDED", "submission_id": "", "job_id": ""}
            answers = {"version": {"ray_version": version("ray")}, "logs": {"logs": "all done\n"}}
            answers[""] = {"submission_id": "", "job_id": ""} if self.command == "POST" else []
            self.send_response(200)
            self.end_headers()
            return self.wfile.write(json.dumps(answers.get(self.path.split("/")[-1], job)).encode())

        do_POST = do_PUT = do_GET  # noqa: N815

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


@pytest.mark.long
def test_a_failed_poll_is_made_again_and_the_flag_beats_rays_variables(flaky_api):
    elsewhere = dict.fromkeys(("RAY_ADDRESS", "RAY_API_SERVER_ADDRESS"), f"http://127.0.0.1:{free_port()}")
    words = "submit", *saved(synthetic_returns()), "model=equal_weight", "study.window=10", "output=/lasting"
    status, output = ended(start(*words, "--address", flaky_api, variables=elsewhere | {"RAY_AUTH_TOKEN": "0" * 64}))
    assert status == 0 and "all done" in output, output


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("submit --address {at} output=/lasting", "Nothing answers at"),
        ("submit --address {at}", "lost when it ends"),
        ("submit --address {at} output=relative tracking=none", "lost when it ends"),
        (r"submit --address {at} output=C:\results", "lost when it ends"),
        ("submit --address {at} output=/lasting --runtime-env absent.yaml", "--runtime-env cannot be read"),
        ("submit --address {at} output=/lasting --runtime-env {{'working_dir':'.'}}", "Add files with --include"),
        ("resume /lasting --address {at}", "Nothing answers at"),
        ("resume robustsim-20250101-120000-abcd", "with --address"),
        ("run --resume", "needs output"),
        ("status", "with --address"),
    ],
)
def test_refusals(command, monkeypatch, words, message):
    monkeypatch.delenv("RAY_ADDRESS", raising=False)
    refused = command(*words.format(at=f"http://127.0.0.1:{free_port()}").split())
    assert refused.status == 2 and message in refused.err and not list(Path().iterdir())


@given(st.dictionaries(st.sampled_from(["a", "é b.csv", "runs/x=1/@end"]), st.binary(max_size=9), min_size=1))
def test_a_folder_travels_in_short_lines_and_a_cut_is_noticed(tmp_path_factory, contents):
    source, target = tmp_path_factory.mktemp("source"), tmp_path_factory.mktemp("target")
    for name, content in contents.items():
        (source / name).parent.mkdir(parents=True, exist_ok=True)
        (source / name).write_bytes(content * 50_000)
    courier.unpack(lines := list(courier.pack(source)), target)
    assert {name: (target / name).read_bytes() for name in contents} == {n: c * 50_000 for n, c in contents.items()}
    assert all(len(line) < 400_000 and b"\n" not in line for line in lines)
    with pytest.raises(ValueError, match="cut short"):
        courier.unpack(lines[:-1], tmp_path_factory.mktemp("cut"))


def test_run_with_resume_starts_goes_on_and_refuses_another_sweep(command):
    words = "run", "--resume", *PLAIN, *saved(synthetic_returns()), "model=equal_weight", "output=out"
    Path("out/runs").mkdir(parents=True)  # as a kill in the first moment leaves it
    Path("out/sweep.json").write_text("{")
    assert command(*words, "study.window=10,20").status == 0
    whole = stored_files("out")
    next(Path("out").glob("runs/*/result.json")).unlink()
    again = command(*words, "study.window=10,20")
    assert again.status == 0 and "done before" in again.out and stored_files("out") == whole
    other = command(*words, "study.window=10,30")
    assert other.status == 2 and "other settings" in other.err
