"""The verdict on many runs: its memory, its progress, and what is left when it fails."""

import tracemalloc
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import robustsim as rs
from robustsim.cli import progress
from robustsim.results.folder import OutputFolder
from robustsim.studies.reviews.comparison import Entrants, compare
from robustsim.studies.reviews.remeasured import remeasured
from robustsim.studies.reviews.series import Backtests
from tests.helpers import run, saved, synthetic_returns

SWEEP = "study.window=60", "study.rebalance=20", "model=equal_weight,inverse_volatility"


def peak_bytes(runs, rows=30):
    returns = np.random.default_rng(0).normal(0.001, 0.01, (rows, runs + 1))
    shared = (np.broadcast_to(each, (rows, runs)) for each in (returns[:, :1], 0.0))
    tested = Backtests(tuple(map(str, range(runs))), pd.RangeIndex(rows), returns[:, 1:], *shared, False)
    tracemalloc.start()
    try:
        assert compare(tested, 12, "equal weights", Entrants(runs)).statistics["confidence_set_size"] > runs / 2
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def test_memory_does_not_grow_with_the_square_of_the_runs():
    assert peak_bytes(1500) < 40_000 * 1500  # a comparison of all pairs took 64 bytes a pair


def test_runs_are_read_side_by_side_on_the_dates_that_they_share():
    data = saved(synthetic_returns())
    results = run(*data, "model=inverse_volatility", "study.window=50,60", "study.cost=0,0.01", "data.risk_free=0.02")
    names = list(results.summary.index)
    tested = Backtests.read(results.folder, names)
    assert tested.cut and len(tested.dates) == 60 and len(set(tested.spans)) == 2
    for column, name in enumerate(names):
        own, rival = (results.table(name, table).tail(60) for table in ("returns", "benchmark"))
        found = np.column_stack([each[:, column] for each in (tested.returns, tested.benchmarks, tested.risk_free)])
        np.testing.assert_allclose(found, np.column_stack([own, rival]), rtol=1e-10)
    assert tested.risk_free.strides[1] == 0 and tested.benchmarks.strides[1] > 0
    reordered, read = tested.in_order(names[::-1]), Backtests.read(results.folder, names[::-1])
    for name in ("runs", "spans", "returns", "benchmarks", "risk_free"):
        np.testing.assert_array_equal(getattr(reordered, name), getattr(read, name))


def test_beyond_the_best_runs_shared_dates_give_the_same_estimates_and_no_intervals():
    keys = "model=inverse_volatility", "study.window=20,50,60", "study.alpha=0.05,0.2", "study.cost=0.001"
    results = run(*saved(synthetic_returns()), *keys)
    tested = Backtests.read(results.folder, list(results.summary.index))
    whole, quick = remeasured(results.summary, tested), remeasured(results.summary, tested, most_intervals=2)
    intervals = [name for name in whole if name.endswith(("_se", "_low", "_high"))]
    pd.testing.assert_frame_equal(quick.drop(columns=intervals), whole.drop(columns=intervals), check_dtype=False)
    best = quick.index[quick[intervals].notna().any(axis=1)]
    assert len(best) == 2 and whole["sharpe"][best].min() >= whole["sharpe"].drop(best).max() - 1e-12
    assert quick.loc[best, intervals].equals(whole.loc[best, intervals])


def test_a_slow_verdict_shows_its_progress_and_a_quick_one_does_not(command, monkeypatch):
    folder = run(*saved(synthetic_returns()), *SWEEP).folder
    monkeypatch.setattr(progress, "_SECONDS_BETWEEN_LINES", 1e6)
    assert command("report", folder).out == f"{folder / 'report.html'}\n"
    monkeypatch.setattr(progress, "_SECONDS_BETWEEN_LINES", 0)
    assert "Reading the returns: 1/2\n" in command("report", folder).out


@pytest.mark.parametrize("tracking", ["none", pytest.param("mlflow", marks=pytest.mark.long)])
def test_a_failed_verdict_is_one_warning_and_can_be_tried_again(tracking, command, monkeypatch):
    def exhausted(*arguments):
        raise MemoryError

    with monkeypatch.context() as patch:
        patch.setattr("robustsim.metrics.selection.confidence_set_pvalues", exhausted)
        ended = command(
            "run", *saved(synthetic_returns()), *SWEEP, "cluster=serial", f"tracking={tracking}", "output=out"
        )
    (warning,) = ended.err.splitlines()
    assert ended.status == 0 and "out of memory" in warning and "`robustsim report out` tries again" in warning
    folder = OutputFolder.open("out")
    assert folder.manifest["state"] == "finished" and (rs.Results(folder.path).summary["status"] == "ok").all()
    assert tracking == "none" or folder.manifest["mlflow"]["complete"]
    assert "report.html" not in ended.out and not Path("out/report.html").exists()

    assert command("report", "out").status == 0
    assert Path("out/report.html").exists() and folder.manifest["verdicts"] and not folder.manifest["report_error"]
