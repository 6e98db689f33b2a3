"""What release 0.2.0 stored opens, is reused and resumes. Each test works on a copy."""

import contextlib
import json
import shutil
import sqlite3
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import robustsim as rs
from tests.helpers import PLAIN
from tests.release.pins import HERE, PLACE, read

RELEASE_DIRECTORY = HERE / "0.2.0"
PRESETS = sorted(file.stem for file in RELEASE_DIRECTORY.glob("inputs/presets/experiment/*.yaml"))
FINISHED_SWEEPS = sorted(directory.name for directory in RELEASE_DIRECTORY.glob("stored/finished/*"))
CHECKPOINT_MARKER = "Read from a checkpoint."
CORRECTED_RUNS = {"studies": {"lagged"}, "trees": set(), "user_code": set(), "weather": set()}
CORRECTED_RUNS["forecasts"] = {"backtest", "half_backtest"}
"""The runs whose stored work a later release found wrong, and computes again."""
REUSABLE_RUNS = {
    "studies": {"backtest", "portfolio"}
    | {f"half_{name}" for name in ("backtest", "sequential", "failures", "optimize", "frontier", "protection")},
    "forecasts": set(),
    "trees": {"half_tree"},
    "user_code": {"backtest"},
    "weather": {"half_backtest"},
}
VOLATILE_COLUMNS = ["warnings", "error", "worst_gap", "solves_fast", "solves_general"]


@pytest.fixture(autouse=True)
def _copy_fixtures(tmp_path):
    for name in ("inputs", "stored"):
        shutil.copytree(RELEASE_DIRECTORY / name, tmp_path, dirs_exist_ok=True)
    for file in (*tmp_path.rglob("*.json"), tmp_path / "mlflow.sql"):
        file.write_text(file.read_text(encoding="utf-8").replace(PLACE, str(tmp_path)), encoding="utf-8")
    with contextlib.closing(sqlite3.connect(tmp_path / "mlflow.db")) as store:
        store.executescript((tmp_path / "mlflow.sql").read_text(encoding="utf-8"))


def read_files(directory, pattern="**/*"):
    return {file.relative_to(directory): file.read_bytes() for file in Path(directory).glob(pattern) if file.is_file()}


def run_preset(command, preset, *arguments):
    result = command("run", "--config-dir", "presets", f"experiment={preset}", *PLAIN, *arguments)
    assert result.status == (preset == "studies"), result.err  # which has an infeasible run
    return result


def assert_same_results(actual_directory, expected_directory, is_resumed=False):
    """A resumed sweep keeps its stored work, so it may lack the metric and the tables that format 3 added."""
    actual, expected = rs.Results(actual_directory), rs.Results(expected_directory)
    columns = expected.summary.columns.drop(VOLATILE_COLUMNS)
    columns = columns[~columns.str.endswith("_at_max_rate")]  # new in format 3, and read only if no rate is set
    if is_resumed:
        columns = columns[~columns.str.contains("mean_annual_return")]
    summaries = (results.summary[columns] for results in (actual, expected))
    pd.testing.assert_frame_equal(*summaries, check_like=True, check_dtype=False, rtol=1e-6, atol=1e-8)
    for file in Path(actual_directory if is_resumed else expected_directory).glob("runs/*/*.csv"):
        table, expected_table = (results.table(file.parent.name, file.stem) for results in (actual, expected))
        if is_resumed:
            expected_table = expected_table[table.columns]
        pd.testing.assert_frame_equal(table, expected_table, rtol=1e-6, atol=1e-8, obj=str(file))


def mark_checkpoints(directory):
    """Add a warning to each checkpoint, which reaches the summary only if it is used. Return the runs' names."""
    marked_runs = set()
    for file in Path(directory, "checkpoints").iterdir():
        with np.load(file) as archive:
            members = dict(archive)
        header = json.loads(members["about"].tobytes())
        for run, entry in header["runs"].items():
            entry["warnings"][CHECKPOINT_MARKER] = None
            marked_runs.add(run)
        np.savez(file, **members | {"about": np.frombuffer(json.dumps(header).encode(), np.uint8)})
    return marked_runs


def search_tracked_runs(directory):
    from mlflow import MlflowClient

    client = MlflowClient(f"sqlite:///{Path('mlflow.db').resolve()}")
    query = f"tags.`robustsim.sweep` = '{read(Path(directory, 'manifest.json'))['id']}'"
    runs = client.search_runs([client.get_experiment_by_name("robustsim").experiment_id], query)
    return client, [run for run in runs if "mlflow.parentRunId" in run.data.tags]


@pytest.mark.parametrize("sweep", FINISHED_SWEEPS)
def test_finished_directory_opens_and_reports(sweep, command):
    directory = Path("finished", sweep)
    stored_files = {name: read_files(directory / name) for name in ("runs", "inputs", "markets")}
    stored_summary = (
        pd.read_csv(directory / "summary.csv", index_col=0).select_dtypes("number").dropna(axis=1, how="all")
    )
    results = rs.Results(directory)
    np.testing.assert_allclose(results.summary[stored_summary.columns].astype(float), stored_summary)
    assert results.verdicts

    assert command("report", directory).status == 0
    page = (directory / "report.html").read_text(encoding="utf-8")
    assert all(run in page for run in stored_summary.index)
    assert {name: read_files(directory / name) for name in stored_files} == stored_files


def test_mlflow_store_opens():
    client, runs = search_tracked_runs("finished/user_code")
    summary = rs.Results("finished/user_code").summary
    assert {run.info.run_name: run.data.metrics["sharpe"] for run in runs} == pytest.approx(dict(summary["sharpe"]))
    for run in runs:
        downloaded = client.download_artifacts(run.info.run_id, "", str(Path(run.info.run_name).resolve()))
        assert read_files(downloaded) == read_files(f"finished/user_code/runs/{run.info.run_name}")


@pytest.mark.parametrize("preset", PRESETS)
def test_interrupted_sweep_resumes_to_the_results_of_a_new_one(preset, command):
    directory = Path("interrupted", preset)
    finished_runs = {
        file.parent.name: read_files(file.parent, "*.csv") for file in directory.glob("runs/*/result.json")
    }
    marked_runs = mark_checkpoints(directory)
    assert finished_runs and marked_runs

    result = command("resume", directory, *["--trust"] * (preset == "user_code"))
    assert result.status == (preset == "studies"), result.err

    warnings = rs.Results(directory).summary["warnings"]
    recomputed_runs = {run for run in marked_runs if CHECKPOINT_MARKER not in str(warnings[run])}
    recomputed_runs |= {
        run for run in finished_runs if read_files(directory / "runs" / run, "*.csv") != finished_runs[run]
    }
    assert recomputed_runs <= CORRECTED_RUNS[preset]
    superseded = [read_files(file.parent, "*.csv") for file in directory.glob("superseded/**/result.json")]
    assert all(finished_runs[run] in superseded for run in recomputed_runs & finished_runs.keys())
    run_preset(command, preset, "output=new")
    assert_same_results(directory, "new", is_resumed=True)
    if preset == "user_code":
        assert {run.info.run_name for run in search_tracked_runs(directory)[1]} == set(warnings.index)


@pytest.mark.parametrize("preset", PRESETS)
def test_finished_sweep_is_reused_with_the_results_of_a_new_one(preset, command):
    directory = Path("finished", preset)
    stored_files = read_files(directory)
    run_preset(command, preset, "--reuse", directory, "output=reused")
    run_preset(command, preset, "output=new")
    assert_same_results("reused", "new")
    assert set(read(Path("reused/manifest.json"))["reused"]["runs"]) == REUSABLE_RUNS[preset]
    assert read_files(directory) == stored_files


def test_finished_sweep_is_compared_with_a_new_one(command):
    data = "data=file", "data.path=returns.csv", "data.kind=returns", "data.risk_free=0.02"
    study = "study=backtest", "study.window=100", "study.rebalance=3"
    assert command("run", *data, *study, "model=inverse_volatility", *PLAIN, "output=new").status == 0
    combined = rs.combine("finished/studies", "new", output="combined")
    assert set(combined.summary.index) == {*rs.Results("finished/studies").summary.index, "inverse_volatility"}
    ranked_runs = set(combined.sweep_table("comparison").index)
    assert {"backtest", "inverse_volatility"} <= ranked_runs


@pytest.mark.long
@pytest.mark.parametrize("preset", PRESETS)
def test_stored_config_runs_again(preset, command):
    for directory in Path("finished", preset, "runs").iterdir():
        result = command("run", "--config-path", directory, *PLAIN, f"output=again/{directory.name}")
        assert result.status == (directory.name == "infeasible"), result.err


def test_resume_computes_again_the_runs_whose_dated_inputs_are_aligned_differently(command):
    directory = Path("interrupted/forecasts")
    stored_weights = (directory / "runs/backtest/weights.csv").read_bytes()
    assert command("resume", directory).status == 0
    assert (directory / "superseded/format_2/backtest/weights.csv").read_bytes() == stored_weights
    assert (directory / "runs/backtest/weights.csv").read_bytes() != stored_weights


@pytest.mark.parametrize(("sweep", "has_corrected_run"), [("studies", True), ("user_code", False)])
def test_verdict_says_whether_stored_runs_have_been_corrected(sweep, has_corrected_run, command):
    assert command("report", f"finished/{sweep}").status == 0
    assert ("have been corrected" in " ".join(rs.Results(f"finished/{sweep}").verdicts)) == has_corrected_run


def test_backtests_of_two_releases_on_other_dates_of_one_file_are_ranked_together(command):
    data = "data=file", "data.path=returns.csv", "data.kind=returns", "data.risk_free=0.02", "data.start=2001"
    study = "study=backtest", "study.window=108", "study.rebalance=6"
    assert command("run", *data, *study, "model=inverse_volatility", *PLAIN, "output=new").status == 0
    combined = rs.combine("finished/user_code", "new", output="combined")
    assert sum("backtest" in verdict for verdict in combined.verdicts) == 1
