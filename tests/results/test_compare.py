"""One verdict over several sweeps."""

import json
import shutil
from pathlib import Path

import pandas as pd
import pytest

import robustsim
from robustsim.versions import VERSION
from tests.helpers import ROOT, run, saved, synthetic_prices

RELEASE = ROOT / "tests/release/0.1.0"
BACKTEST = ("study=backtest", "study.window=24", "study.rebalance=6")
OLD_DATA = ("data=file", "data.path=returns.csv", "data.kind=returns", "data.risk_free=0.02")


@pytest.fixture
def data():
    return saved(synthetic_prices(rows=150, assets=4, freq="ME"), "prices.csv")


def contents(folder):
    return {file: (file.read_bytes(), file.stat().st_mtime_ns) for file in Path(folder).rglob("*") if file.is_file()}


def test_two_sweeps_that_overlap_get_the_verdict_of_one_with_all_their_runs(data, command):
    whole = run(*data, *BACKTEST, "model.tau=0,0.1,1")
    run(*data, *BACKTEST, "model.tau=0,0.1", "output=a")
    shutil.copy("prices.csv", "moved.csv")
    run(*data, "data.path=moved.csv", *BACKTEST, "model.tau=0.1,1", "output=b")
    before = contents("a") | contents("b")

    ended = command("compare", "a", "b", "./a/", "output=both")
    both = robustsim.Results("both")
    assert ended.status == 0 and "3 runs from 2 sweeps. 1 run repeated a configuration" in ended.out
    assert both.verdicts == whole.verdicts and both.verdicts[0] in ended.out
    pd.testing.assert_frame_equal(both.summary[whole.summary.columns], whole.summary)
    for table in {"selection.csv", *(file.name for file in whole.folder.glob("*.csv"))} - {"summary.csv"}:
        assert Path("both", table).read_bytes() == (whole.folder / table).read_bytes()
    assert contents("a") | contents("b") == before

    Path("both/report.html").unlink()
    assert command("report", "both").status == 0 and "repeated a configuration" in Path("both/report.html").read_text()
    for arguments, message in [
        (("compare", "a", "nowhere"), "nowhere is not an output folder"),
        (("compare", "a", "both"), "both is a comparison"),
        (("resume", "both"), "both is a comparison"),
        (("compare", "a", "b", "output=a/inner"), "within a, which is only read"),
        (("compare", "a", "b", "output=both"), "never overwritten"),
        (("compare", "a", "model.tau=3"), "not model.tau"),
    ]:
        refused = command(*arguments)
        assert refused.status == 2 and message in refused.err
    next(Path("b/runs").glob("*tau=1/returns.csv")).write_text("date,return\n")
    assert "missing or have changed" in command("compare", "a", "b").err


@pytest.mark.long
def test_runs_of_one_name_stay_apart_and_so_does_a_file_that_changed(data, command):
    run(*data, *BACKTEST, "model.tau=0.1", "output=a")
    run(*data, *BACKTEST, "model.tau=1", "data.start=2016", "output=later/a")
    saved(synthetic_prices(rows=150, assets=4, seed=1, freq="ME"), "prices.csv")
    run(*data, *BACKTEST, "model.tau=0.1", "data.start=2017", "output=c")

    assert "differ in what they read from prices.csv" in command("compare", "a", "later/a", "c", "output=all").out
    compared = robustsim.Results("all")
    assert list(compared.summary.index) == ["a.mean_variance", "a_2.mean_variance", "c.mean_variance"]
    assert list(compared.summary["model.tau"]) == [0.1, 1, 0.1]
    assert compared.table("a_2.mean_variance", "returns").equals(
        robustsim.Results("later/a").table("mean_variance", "returns")
    )
    together, alone = sorted(compared.verdicts, key=lambda verdict: "run c.mean_variance" in verdict)
    assert "the 2 backtest runs" in together and "the backtest run c.mean_variance" in alone


@pytest.mark.long
def test_two_versions_of_a_strategy_and_a_failure_are_three_trials(data):
    bodies = ["1 / returns.std() / (1 / returns.std()).sum()", "1 / returns.var() / (1 / returns.var()).sum()", "1 / 0"]
    for number, body in enumerate(bodies):
        Path("mine.py").write_text(f"def rule(returns):\n    return {body}\n")
        run(*data, *BACKTEST, "model=custom", "model.target=mine.py:rule", f"output=v{number}")
    compared = robustsim.combine("v0", "v1", "v2")
    assert list(compared.summary["status"]) == ["ok", "ok", "failed"]
    assert "1 of the 3 runs tried gave no result" in compared.verdicts[0]


@pytest.mark.long
def test_the_releases_folders_are_counted_in_and_what_was_corrected_is_judged_apart(command):
    shutil.copy(RELEASE / "inputs/returns.csv", "returns.csv")
    stored = json.loads((RELEASE / "stored/finished/sweep.json").read_text())["cells"]["equal"]["study"]
    same = ("study=backtest", f"study.window={stored['window']}", f"study.rebalance={stored['rebalance']}")
    run(*OLD_DATA, *same, "model=equal_weight,inverse_volatility", "output=backtests")
    run(*OLD_DATA, "study=frontier", "study.samples=3", "study.tradeoffs=[0,0.5]", "output=frontier")
    before = contents(RELEASE / "stored")

    folders = (RELEASE / "stored/finished", RELEASE / "stored/interrupted", "backtests", "frontier")
    ended = command("compare", *folders, "output=all")
    assert ended.status == 0 and contents(RELEASE / "stored") == before
    assert "3 runs never ended" in ended.out and "9 runs repeated a configuration" in ended.out
    compared = robustsim.Results("all")
    assert "equal" not in compared.summary.index  # today's run of the same settings stands for it
    assert compared.summary["release"][["own_rule", "equal_weight"]].tolist() == ["0.1.0", VERSION]
    (joint,) = (verdict for verdict in compared.verdicts if "the 3 backtest runs" in verdict)
    assert "judged apart" not in joint
    choices = compared.sweep_table("selection")
    held = set(choices["run"][choices["group"].str.startswith("the 3 backtest runs")])
    assert held and held <= {"own_rule", "equal_weight", "inverse_volatility"}
    (old,) = (verdict for verdict in compared.verdicts if "judged apart" in verdict)
    assert "the frontier run frontier:" in old
