"""A secret planted wherever one can enter is found in no file, artifact, MLflow store, log or message."""

import json
import sqlite3
import threading
import traceback
import warnings
from contextlib import closing
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from importlib.metadata import version
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import robustsim as rs
from jobs.try_locally import free_port
from robustsim import redaction
from robustsim.config.secret_settings import find_secrets
from tests.helpers import PLAIN, saved, stored_files, synthetic_returns

SECRET = "Zq7xK2mVw9Tb4"
OTHER_SECRET = "Hn3pR8cLy5Ud6"
DSN = f"postgresql://me:{SECRET}@db/x"
STRATEGY = """
from pathlib import Path
import robustsim as rs

def compute_weights(returns, fails=False, **params):
    print("connecting with", *params.values())
    if fails:
        passwords = (str(value).split("@")[0].split(":")[-1] for value in params.values())
        raise ValueError("login failed: " + " ".join(passwords))
    scores = returns.std() ** (sum(repr(sorted(params.items())).encode()) % 97 / 50)
    return scores / scores.sum()

@rs.register
class VendorEstimator(rs.BaseEstimator):
    name = "vendor"
    api_key: str = ""

    def estimate(self, returns):
        print("connecting with", self.api_key)
        return returns.mean(), returns.cov()
"""


@pytest.fixture(autouse=True)
def _isolate(tmp_path, tmp_path_factory, monkeypatch):
    """The private cache is searched too, and no earlier test has registered the secret."""
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.setattr(redaction, "_registered_secrets", set())


@pytest.fixture
def base_overrides():
    Path("mine.py").write_text(STRATEGY)
    return *saved(synthetic_returns(30), "returns.csv"), "study.window=25", "output=out"


@pytest.fixture
def overrides(base_overrides):
    return *base_overrides, "model=custom", "model.target=mine.py:compute_weights"


def assert_no_leak(*messages):
    files = [file for file in Path().rglob("*") if file.is_file() and file.parts[0] != "presets"]
    for secret in (SECRET, OTHER_SECRET):
        assert not [file for file in files if secret.encode() in file.read_bytes() or secret in str(file)]
        assert not [message for message in map(str, messages) if secret in message]


def remove_results(directory="out"):
    for file in Path(directory).glob("runs/*/result.json"):
        file.unlink()


@pytest.mark.parametrize(
    "planted",
    [
        f"model.params.dsn='{DSN}' model.params.api_token=${{oc.env:VENDOR_LOGIN}}",
        pytest.param(
            f"model.params.password={SECRET},{OTHER_SECRET} model.params.fails=true,false", marks=pytest.mark.long
        ),
        pytest.param(
            f"model.params={{headers:{{Authorization:{SECRET}}},url:'https://host/prices?apikey={OTHER_SECRET}'}}",
            marks=pytest.mark.long,
        ),
        pytest.param(
            f"model.params.login=${{oc.env:VENDOR_LOGIN}} model.params.key=${{oc.env:UNSET_NAME,{SECRET}}}",
            marks=pytest.mark.long,
        ),
        pytest.param(
            f"model.params.odbc='DRIVER=x;PWD={SECRET};UID=me' model.params.dsn='mysql://me:a/{OTHER_SECRET}@db'",
            marks=pytest.mark.long,
        ),
        pytest.param("experiment=private --config-dir presets", marks=pytest.mark.long),
    ],
)
def test_a_secret_in_a_setting_is_not_stored_logged_or_shown(command, overrides, monkeypatch, planted):
    monkeypatch.setenv("VENDOR_LOGIN", OTHER_SECRET)
    Path("presets/experiment").mkdir(parents=True)
    Path("presets/experiment/private.yaml").write_text(f"strategies:\n  mine: [model.params.secret={SECRET}]")
    shown = command("run", *overrides, *planted.split(), "--cfg", "job")
    ended = command("run", *overrides, *planted.split(), "cluster=serial")
    assert ended.status == ("fails" in planted) and list(Path("mlartifacts").rglob("config.yaml")), ended.err
    assert len(rs.Results("out").summary) == (4 if "fails" in planted else 1)
    later = command("resume", "out"), command("report", "out"), command("compare", "out", "output=compared")
    assert [each.status for each in later] == [ended.status, 0, 0]
    assert_no_leak(shown, ended, *later)


@pytest.mark.long
def test_a_secret_in_a_plugin_field_is_not_stored(command, base_overrides):
    keys = "plugins=[mine.py]", "estimator=vendor", f"estimator.api_key={SECRET}"
    ended = command("run", *PLAIN, *base_overrides, *keys)
    assert ended.status == 0, ended.err
    assert_no_leak(ended)


@pytest.mark.long
def test_workers_redact_what_user_code_raises_and_prints(command, overrides):
    keys = f"model.params.password={SECRET}", "model.params.fails=true", "cluster.workers=1", "tracking=none"
    ended = command("run", *overrides, *keys)
    assert "login failed: ***" in ended.err and "***" in Path("out/printed.txt").read_text()
    assert_no_leak(ended)


def test_resume_reads_secrets_from_the_environment_or_an_override(command, overrides, monkeypatch):
    monkeypatch.setenv("TOKEN", OTHER_SECRET)
    keys = f"model.params.dsn='{DSN}'", "model.params.api_token=${oc.env:TOKEN}"
    assert command("run", *PLAIN, *overrides, *keys).status == 0
    expected = stored_files("out")
    assert "api_token: ${oc.env:TOKEN}" in Path("out/runs/custom/config.yaml").read_text()
    repeated = command("run", "--config-path", "out/runs/custom", *PLAIN, "output=again")
    assert repeated.status == 2 and "model.params.dsn holds ***" in repeated.err

    remove_results()
    refused = command("resume", "out")
    assert refused.status == 2 and "ROBUSTSIM_SECRET_MODEL_PARAMS_DSN" in refused.err
    assert command("resume", "out", keys[0]).status == 0 and stored_files("out") == expected
    remove_results()
    assert command("run", "--resume", *PLAIN, *overrides, *keys).status == 0 and stored_files("out") == expected
    remove_results()
    monkeypatch.setenv("ROBUSTSIM_SECRET_MODEL_PARAMS_DSN", DSN)
    monkeypatch.delenv("TOKEN")
    assert "Set the environment variable TOKEN" in command("resume", "out").err
    monkeypatch.setenv("TOKEN", OTHER_SECRET)
    assert command("resume", "out").status == 0 and stored_files("out") == expected
    assert_no_leak(refused, repeated)


@pytest.mark.long
def test_runs_that_differ_in_a_secret_resume_with_their_own(command, overrides):
    swept = f"model.params.password={SECRET},{OTHER_SECRET}"
    assert command("run", *PLAIN, *overrides, swept).status == 0
    expected = stored_files("out")
    assert rs.Results("out").summary["sharpe"].nunique() == 2
    remove_results()
    assert "Give its 2 values" in command("resume", "out", f"model.params.password={SECRET}").err
    assert command("resume", "out", swept).status == 0 and stored_files("out") == expected


def test_ordinary_settings_keep_their_record_and_resume(command, overrides, monkeypatch):
    monkeypatch.setenv("SORT_KEY", "trailing_12m_return")
    params = {"key": "sharpe_ratio", "max_tokens": 100000, "token": "BTC", "dsn": "postgresql://db/x"}
    keys = *(f"model.params.{key}={value}" for key, value in params.items()), "model.params.sort_key=${oc.env:SORT_KEY}"
    assert command("run", "cluster=serial", *overrides, *keys).status == 0
    params["sort_key"] = "trailing_12m_return"
    assert json.loads(Path("out/sweep.json").read_text())["cells"]["custom"]["model"]["params"] == params
    with closing(sqlite3.connect("mlflow.db")) as store:
        logged = dict(store.execute("SELECT key, value FROM params"))
    assert all(logged[f"model.params.{key}"] == str(value) for key, value in params.items())
    monkeypatch.delenv("SORT_KEY")
    remove_results()
    assert command("resume", "out").status == 0


def test_a_secret_in_python_keywords_is_not_stored_or_raised(base_overrides):
    params = {"dsn": DSN, "api_key": OTHER_SECRET}
    working, failing = (rs.Custom(target="mine.py:compute_weights", params=params | {"fails": f}) for f in (0, 1))
    returns, study = synthetic_returns(30), rs.Backtest(window=25)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        results = rs.compare(returns, {"a": working, "b": failing}, study=study, kind="returns", tracking="mlflow")
    with pytest.raises(rs.RobustsimError, match="login failed") as raised:
        rs.optimize(returns, failing, kind="returns")
    with pytest.raises(rs.InputError) as refused:
        rs.compare(returns, {"a": working}, study=study, kind="returns", output=f"s3://id:{SECRET}@bucket/x")
    errors = ("".join(traceback.format_exception(each.value)) for each in (raised, refused))
    assert_no_leak(results, *errors, *(each.message for each in caught))


@pytest.mark.parametrize(
    "planted",
    [
        "data.path=s3://id:{secret}@bucket/x.csv",
        "data.path=https://me:{secret}@127.0.0.1:{port}/x.csv",
        "output=s3://id:a/{secret}@bucket/x",
        "cluster=remote cluster.address=ray://me:{secret}@127.0.0.1:{port}",
        "tracking=mlflow tracking.uri=ftp://me:a/{secret}@127.0.0.1:{port}",
        "model.params.password=[{secret}",
        "model.password={secret}",
        "--password={secret}",
    ],
)
def test_a_refusal_does_not_quote_a_secret(command, overrides, planted, capsys):
    try:
        ended = command("run", *PLAIN, *overrides, *planted.format(secret=SECRET, port=free_port()).split())
        assert ended.status == 2
    except SystemExit:
        ended = capsys.readouterr()
    assert_no_leak(ended)


@pytest.mark.long
@pytest.mark.parametrize(
    "uri",
    [
        "postgresql+psycopg2://me:a/{secret}@127.0.0.1:{port}/runs",
        "mssql+pyodbc:///?odbc_connect=SERVER%3D127.0.0.1%2C{port}%3BPWD%3D{secret}",
        "http://me:{secret}@127.0.0.1:{port}",
    ],
)
def test_a_tracker_password_is_not_stored(command, base_overrides, uri):
    uri = uri.format(secret=SECRET, port=free_port())
    ended = command("run", "cluster=serial", *base_overrides, "model=equal_weight", f"tracking.uri='{uri}'")
    assert ended.status in (0, 2)
    assert_no_leak(ended)


@given(st.text("aB3/@:#?&=%+;", max_size=6), st.sampled_from(["postgresql://me:{}@db/x", "http://me:{}@host:80/a?b=c"]))
def test_any_password_in_a_uri_is_masked(punctuation, template):
    uri = template.format(f"{SECRET}{punctuation}{OTHER_SECRET}")
    redacted_uri = redaction.redact_secrets(uri)
    (secret,) = find_secrets({"model": {"params": {"url": uri}}})
    redaction._registered_secrets.clear()
    assert not any(each in redacted_uri + secret.placeholder for each in (SECRET, OTHER_SECRET))


@pytest.fixture
def jobs_api():
    """A mock of the Jobs API on loopback. Yields its address, and the body of each request by path."""
    bodies = {}

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            if body := self.rfile.read(int(self.headers.get("Content-Length", 0))):
                bodies[self.path] = body
            self.send_response(404 if self.command == "GET" and "/packages/" in self.path else 200)
            self.end_headers()
            submitted = {"submission_id": "", "job_id": ""}
            self.wfile.write(
                json.dumps(submitted if self.command == "POST" else {"ray_version": version("ray")}).encode()
            )

        do_POST = do_PUT = do_GET  # noqa: N815

        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}", bodies
        server.shutdown()


@pytest.mark.parametrize("is_needed", [pytest.param(False, marks=pytest.mark.long), True])
def test_submit_sends_only_needed_secrets_and_none_in_a_file(command, overrides, jobs_api, monkeypatch, is_needed):
    address, bodies = jobs_api
    for name in ("MLFLOW_TRACKING_PASSWORD", "AWS_SECRET_ACCESS_KEY"):
        monkeypatch.setenv(name, OTHER_SECRET)
    monkeypatch.setenv("RAY_AUTH_TOKEN", "0" * 64)
    needed = f"tracking.uri={address}", "output=s3://bucket/x", f"model.params.dsn='{DSN}'"
    keys = needed if is_needed else ("tracking=none", "output=/lasting")
    ended = command("submit", *overrides, *keys, "--detach", "--address", address)
    assert ended.status == 0, ended.err
    assert any(b"job.json" in body for body in bodies.values())  # Ray's archives are not compressed
    with_secrets = {
        path: body for path, body in bodies.items() if SECRET.encode() in body or OTHER_SECRET.encode() in body
    }
    assert len(with_secrets) == is_needed
    for path, body in with_secrets.items():
        assert json.loads(body)["settings"] == {"model.params.dsn": [DSN]}
        assert path.rpartition("/")[2].encode() not in bodies["/api/jobs/"]  # so no node unpacks it
    assert_no_leak(ended)
