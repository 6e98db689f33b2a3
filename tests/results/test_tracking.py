import getpass
import json
import signal
import socket
import subprocess
import sys
import urllib.request
from contextlib import contextmanager
from pathlib import Path

import pandas as pd
import pytest
from mlflow import MlflowClient

from jobs.try_locally import free_port
from robustsim.results.folder import OutputFolder
from robustsim.results.views import page_of
from tests.browser import chromium, programs
from tests.cluster.faults import wait_for
from tests.helpers import run, saved, synthetic_prices
from tests.release.test_stored import pin  # noqa: F401
from tests.results.tracked import here, tracked


@pytest.fixture(scope="module")
def default_job(tmp_path_factory):
    folder = tmp_path_factory.mktemp("default")
    ended = subprocess.run([sys.executable, "-m", "robustsim", "run"], cwd=folder, capture_output=True, text=True)
    assert ended.returncode == 0 and ended.stderr.splitlines() == []
    return folder


def tracked_runs(folder):
    return tracked(here(folder / "mlflow.db"))


def test_the_default_job_is_tracked_whole(default_job):
    summary = pd.read_csv(next(default_job.glob("outputs/*/summary.csv")), index_col=0)
    assert {"equal_weight", "nominal", "robust"} <= set(summary["strategy"])
    client, parent, children = tracked_runs(default_job)
    assert parent.info.status == "FINISHED" and set(children) == set(summary.index)
    assert {"summary.csv", "report.html"} <= {file.path for file in client.list_artifacts(parent.info.run_id)}
    for name, child in children.items():
        assert child.info.status == "FINISHED" and child.data.tags["mlflow.parentRunId"] == parent.info.run_id
        assert child.data.metrics["sharpe"] == summary.loc[name, "sharpe"]
        assert child.data.params["model"] == summary.loc[name, "model"]
        assert {
            "seed",
            "study.window",
            "data.fingerprint",
        } <= child.data.params.keys() and "version.numpy" in child.data.tags
        assert {file.path for file in client.list_artifacts(child.info.run_id)} == {
            "benchmark.csv",
            "config.yaml",
            "result.json",
            "returns.csv",
            "turnover.csv",
            "weights.csv",
        }
    assert "information_ratio" not in children["equal_weight"].data.metrics


def test_runs_have_their_data_set_user_and_real_duration(default_job):
    _, parent, children = tracked_runs(default_job)
    for child in children.values():
        (data,) = (each.dataset for each in child.inputs.dataset_inputs)
        assert (data.name, data.digest) == ("industries", child.data.params["data.fingerprint"])
        assert child.info.user_id == child.data.tags["mlflow.user"] == getpass.getuser()
        assert parent.info.start_time <= child.info.start_time < child.info.end_time <= parent.info.end_time
        assert child.data.metrics["compute_seconds"] > 0


def test_a_slow_strategy_has_a_long_duration():
    Path("slow.py").write_text(
        "import time\ndef weights(returns):\n    time.sleep(0.5)\n    return returns.std() / returns.std().sum()\n"
    )
    run("study=optimize", "model=custom", "model.target=slow.py:weights", "tracking=mlflow")
    (child,) = tracked(here())[2].values()
    assert child.info.end_time - child.info.start_time >= 500 and child.data.metrics["compute_seconds"] >= 0.5


@contextmanager
def ui(folder, *arguments):
    """The address that `robustsim ui` prints, while it serves."""
    port = free_port()
    words = [sys.executable, "-m", "robustsim", "ui", *arguments, "--no-browser", "--port", str(port)]
    with subprocess.Popen(words, cwd=folder, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield next(line for line in process.stdout if "http" in line).split()[-1]
        finally:
            process.send_signal(signal.SIGTERM)
    assert process.returncode == 0
    socket.create_server(("127.0.0.1", port)).close()


@pytest.mark.long
def test_ui_serves_those_runs_and_stops(default_job):
    with ui(default_job) as address:
        _, parent, _ = tracked_runs(default_job)
        server, _, page = address.partition("/#")
        assert page.startswith(f"/experiments/{parent.info.experiment_id}/runs")
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(f"{server}/api/2.0/mlflow/runs/get?run_id={parent.info.run_id}") as reply:
            assert json.load(reply)["run"]["info"]["run_name"] == parent.info.run_name


def table_at(browser, address, rows):
    """The grid's columns from left to right, each with its cells from top to bottom."""
    browser.get("about:blank")
    browser.get(address)
    cells = """return [...document.querySelectorAll('.ag-row .ag-cell')].map(cell => [
        cell.getBoundingClientRect().left, +cell.parentElement.getAttribute('row-index'),
        cell.getAttribute('col-id'), cell.innerText])"""

    def read():
        table = {}
        for _, _, column, text in sorted(browser.execute_script(cells)):
            table.setdefault(column.replace("`", ""), []).append(text.split("\n")[-1])
        return len(table.get("attributes.Run Name", ())) == rows and any("metrics" in key for key in table) and table

    return wait_for(read, 60)


@pytest.mark.long
@pytest.mark.skipif(not all(programs()), reason="needs chromium and chromedriver")
def test_a_browser_shows_a_sweep_ranked_with_its_metrics_and_keys_as_columns(tmp_path):
    grid = "study.window=700", "uncertainty=ellipsoid", "uncertainty.radius=0,0.3", "model.tau=0.1,1"
    older = run("study=optimize", "model.tau=0.01,1", "tracking=mlflow", "output=older")
    latest = run(*grid, "tracking=mlflow")
    sweeps = {
        ("sharpe", "max_drawdown", "cvar", "information_ratio"): (latest, {"model.tau", "uncertainty.radius"}),
        ("mean_to_volatility", "mean_return", "volatility", "sample_cvar"): (older, {"model.tau"}),
    }
    with ui(tmp_path) as address, chromium() as browser:
        browser.set_window_size(2400, 1000)  # the grid draws only the columns in sight
        pages = address, page_of(address.partition("/#")[0], here(), OutputFolder.open("older"))
        for page, (metrics, (results, keys)) in zip(pages, sweeps.items(), strict=True):
            ranked = results.summary.sort_values(metrics[0], ascending=False)
            table = table_at(browser, page, len(ranked) + 1)  # the parent comes last
            browser.save_screenshot(f"{metrics[0]}.png")
            assert table["attributes.Run Name"][:-1] == list(ranked.index)
            assert [key for key in table if key.startswith("metrics")][:4] == [f"metrics.{each}" for each in metrics]
            assert {key.removeprefix("params.") for key in table if key.startswith("params")} == keys
            for kind, key in [*(("metrics", each) for each in metrics), *(("params", each) for each in keys)]:
                assert list(map(float, table[f"{kind}.{key}"][:-1])) == pytest.approx(list(ranked[key]))


def test_ui_finds_an_older_sweep_in_its_own_store_or_says_why_not(command, monkeypatch):
    monkeypatch.setattr("robustsim.cli.ui._serve", lambda uri, port, page, _: print(uri, page) or 0)
    port = "--port", free_port()
    for output in ("older", "latest"):
        ended = command("run", "cluster=serial", "study=optimize", "tracking.uri=sqlite:///a.db", f"output={output}")
        assert f"`robustsim ui {output}`" in " ".join(ended.out.split())
    for output, words in (("older", ["older"]), ("latest", ["--uri", "sqlite:///a.db"])):
        uri, page = command("ui", *words, *port).out.split()
        assert uri == here("a.db") and page.endswith(OutputFolder.open(output).manifest["id"])

    run("study=optimize", "output=untracked")
    assert "was not tracked" in command("ui", "untracked", *port).err
    assert "no runs of that sweep" in command("ui", "untracked", "--uri", "sqlite:///a.db", *port).err
    assert "not an output folder" in command("ui", "nowhere", *port).err


def test_a_sweep_of_the_first_release_is_given_its_view(pin):  # noqa: F811
    folder = OutputFolder.open("finished")
    assert page_of("http://host", here(), folder).endswith(folder.manifest["id"])
    view = MlflowClient(here()).get_experiment("1").tags[f"mlflow.sharedViewState.{folder.manifest['id']}"]
    assert {"metrics.`sharpe`", "metrics.`protection_level`"} <= set(json.loads(view)["selectedColumns"])


def test_odd_names_and_failed_runs_reach_mlflow(command, tmp_path):
    data = saved(synthetic_prices(60, 3).set_axis(["^GSPC", "S&P 500", "=A1"], axis=1), "données (1).csv")
    command(
        "run", "cluster=serial", *data, "study=optimize", "constraints.bounds={^GSPC:[0,0.5]}", "model.min_return=0,1"
    )
    _, parent, children = tracked_runs(tmp_path)
    failed = children["mean_variance_min_return=1"]
    assert (parent.info.status, failed.info.status) == ("FAILED", "FAILED")
    assert "out of reach" in failed.data.tags["mlflow.note.content"]
    assert failed.data.params["data.path"] == "données (1).csv"
    assert json.loads(failed.data.params["constraints.bounds"]) == {"^GSPC": [0, 0.5]}


def test_a_broken_store_is_refused_before_any_work(command):
    run("study=optimize", "output=earlier")
    Path("mlflow.db").write_text("not a database" * 100)
    for words in (("run", "cluster=serial", "study=optimize", "output=out"), ("resume", "earlier", "tracking=mlflow")):
        ended = command(*words)
        assert ended.status == 2 and "not a database" in ended.err and "tracking=none" in ended.err
    assert not Path("out").exists()


def test_bad_input_leaves_no_store_behind(command, tmp_path):
    assert command("run", "data=file", "data.path=absent.csv").status == 2 and not list(tmp_path.iterdir())
