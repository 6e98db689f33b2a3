"""What a finished directory holds, and what happens when its files are damaged."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import robustsim as rs
from robustsim.results.backends.schema import create_tables
from tests.helpers import stored_files, synthetic_returns

RETURNS = synthetic_returns(90)


@pytest.fixture
def directory(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    strategies = {"equal": rs.EqualWeight(), "fixed": rs.Fixed(weights={"A": 0.5, "B": 0.5})}
    return rs.compare(
        RETURNS,
        strategies,
        study=rs.Backtest(window=20, cost=0.002, rebalance=5),
        selection={"every": 5, "lookback": 10},
        forecasts=synthetic_returns(90, seed=1),
        kind="returns",
        data_options={"exclude": ["E"], "end": "2015-04-20"},
        output="out",
    ).folder


def test_a_finished_directory_holds_no_source_data(directory):
    assert {file.suffix for file in directory.rglob("[!.]*") if file.is_file()} == {".csv", ".json", ".yaml", ".html"}
    assert not (directory / "inputs").exists()
    assert not list(rs.combine(directory).folder.rglob("*.npz"))


def test_without_the_private_cache_a_report_repeats_and_a_comparison_omits_the_selection(directory, command):
    names = "selection.csv", "tuning.csv", "switches.csv"
    expected, verdicts = [(directory / name).read_bytes() for name in names], rs.Results(directory).verdicts
    assert len(rs.Results(directory).sweep_table("switches")) > 1
    assert (rs.combine(directory).folder / "selection.csv").read_bytes() == expected[0]
    shutil.rmtree("cache")
    assert command("report", directory).status == 0
    assert [(directory / name).read_bytes() for name in names] == expected and rs.Results(
        directory
    ).verdicts == verdicts
    compared = rs.combine(directory)
    assert compared.sweep_table("selection").empty and "needs the assets' returns" in compared.verdicts[0]


@pytest.mark.parametrize(
    "name",
    [
        "runs/equal/returns.csv",
        *(pytest.param(name, marks=pytest.mark.long) for name in ("runs/fixed/result.json", "summary.csv")),
    ],
)
def test_a_truncated_file_is_named_and_repaired(directory, command, name):
    expected = stored_files(directory)
    content = (directory / name).read_bytes()
    (directory / name).write_bytes(content[: content.rfind(b"\n", 0, -1) + 1])  # at the end of a line
    refused = command("report", directory)
    assert refused.status == 2 and name in refused.err
    with pytest.raises(rs.InputError, match=name):
        str(rs.Results(directory))
    resumed = command("resume", directory)
    assert resumed.status == 0 and name in resumed.err
    assert stored_files(directory) == expected and not (directory / "inputs").exists()


@pytest.mark.parametrize("is_older", [True, False])
def test_ui_announces_a_migration_and_keeps_a_backup_first(command, monkeypatch, is_older):
    create_tables(Path("mlflow.db"))
    with closing(sqlite3.connect("mlflow.db")) as store, store:
        store.execute("UPDATE alembic_version SET version_num = 'f4a9b2c7d1e6' WHERE ?", [is_older])
        expected = list(store.iterdump())
    backups_at_start = []
    monkeypatch.setattr("robustsim.cli.ui._serve", lambda *_: backups_at_start.extend(Path().glob("*.backup")) or 0)
    ended = command("ui", "--no-browser", "--port", "0")
    assert ended.status == 0 and ("mlflow.db.backup" in ended.out) == is_older == len(backups_at_start)
    for backup in backups_at_start:
        with closing(sqlite3.connect(backup)) as store:
            assert list(store.iterdump()) == expected
