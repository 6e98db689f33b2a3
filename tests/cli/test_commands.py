import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest
import yaml

import robustsim
from tests.helpers import PLAIN, saved, stored_files, synthetic_prices

MOMENTS = "data=moments data.path=m.csv"


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ("model.tua=1", "Did you mean 'model.tau'?"),
        ("+typo=1", "Unknown key 'typo'"),
        ("window=60", "Did you mean 'study.window'?"),
        ("model=meanvariance", "Did you mean 'mean_variance'?"),
        ("experiment=arabaki", "Did you mean 'arabaci'?"),
        ("model.tau=-1", "model.tau: -1 is refused"),
        ("model.tau=nan", "finite"),
        ("model.tau=true", "true or false"),
        ("model.tau=(", "cannot be read"),
        ("model.tau", "is not key=value"),
        ("model.tau=range(0,1,0)", "range"),
        ("model.tau=range(0,1e9,1)", "limits.cells"),
        ("study.window=2.5", "study.window"),
        ("study.window=900", "leaves nothing to test on"),
        ("seed=-1", "seed"),
        ("data.start=2020-13", "data.start"),
        ("data=file", "data.path is required"),
        ("data=file data.path=m.cvs", "Did you mean 'm.csv'?"),
        ("data.path=m.csv", "It belongs to data=file"),
        ("model=equal_weight uncertainty=box", "has no use for uncertainty=box"),
        ("model=mean_variance uncertainty.radius=1", "uncertainty=none has no such key"),
        ("model=mixture_cvar study.window=20", "at least 28 rows"),
        ("study=frontier model.tau=1", "study.tradeoffs"),
        ("uncertainty=ellipsoid uncertainty.radius=1 uncertainty.confidence=0.9", "only one"),
        ("uncertainty=polytope uncertainty.faces=[{weights:{Utils:1},min:0}]", "NoDur unbounded"),
        ("constraints.min_weight=0.15", "adds up to 1.8"),
        ("constraints.max_weight=20", "write 0.2"),
        (f"{MOMENTS} study=backtest", "needs a history"),
        (f"{MOMENTS} study=optimize uncertainty=box", "data.rows"),
        ("cluster.workers=1,2", "takes one value"),
        ("tracking.uri=./runs", "MLflow cannot keep runs"),
        ("output=.", "never overwritten"),
    ],
)
def test_bad_input_gets_one_message_before_any_work(command, overrides, message):
    Path("m.csv").write_text("asset,mean,A,B\nA,0,1,0\nB,0,0,1")
    ended = command("run", *overrides.split())
    assert ended.status == 2
    assert message in ended.err and len(ended.err.splitlines()) == 1
    assert [path.name for path in Path().iterdir()] == ["m.csv"]


@pytest.mark.parametrize("arguments", [["--help"], ["run", "--help"], ["list"], ["list", "model"]])
def test_help_teaches_without_loading_the_numerical_stack(arguments):
    ended = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "robustsim", *arguments], capture_output=True, text=True
    )
    assert ended.returncode == 0 and "tau" in ended.stdout
    assert "numpy" not in ended.stderr and "hydra" not in ended.stderr


def test_cfg_shows_the_config_and_runs_nothing(command):
    ended = command("run", "model=normal_cvar", "--cfg", "job", "-m", "model.tau=3")
    assert yaml.safe_load(ended.out)["model"] == {"name": "normal_cvar", "min_return": None, "alpha": 0.05, "tau": 3}
    assert not list(Path().iterdir())


def test_the_output_folder_keeps_the_contract_and_a_run_repeats_from_it(command):
    ended = command(
        "run", *PLAIN, "uncertainty=ellipsoid", "uncertainty.radius=0.1,0.2", "study.rebalance=12", "output=out"
    )
    assert ended.status == 0 and "solves/s" in ended.out and "Results: out" in ended.out
    assert ended.err == ""
    summary = pd.read_csv("out/summary.csv")
    assert list(summary.columns[:4]) == ["run", "status", "uncertainty.radius", "solves"]
    assert summary["solves"].tolist() == [59, 59]
    run = Path("out/runs", summary["run"][1])
    assert (run / "weights.csv").read_text().startswith("date,NoDur,") and (run / "returns.csv").read_text().startswith(
        "date,return\n1959-01-31,"
    )
    assert yaml.safe_load(Path("out/manifest.json").read_text())["format_version"] == 3

    assert command("run", "--config-path", run, *PLAIN, "output=again").status == 0
    (repeated,) = Path("again/runs").iterdir()
    assert all(file.read_bytes() == (run / file.name).read_bytes() for file in repeated.iterdir())

    before, page = stored_files("out"), Path("out/report.html").read_text()
    Path("out/report.html").unlink()
    assert command("report", "out").status == 0
    assert Path("out/report.html").read_text() == page and stored_files("out") == before


def test_odd_tickers_and_paths_are_kept_as_typed_and_inert(command):
    names = ["^GSPC", "BRK.B", "NA", "ON", "0700", "S&P 500", "=A1", "<b>"]
    data = saved(synthetic_prices(60, 9).set_axis([*names, "X"], axis=1), "données (1).csv")
    keys = (
        f"data.assets=[{','.join(names)}]",
        "constraints.bounds={0700:[0.3,0.3],=A1:[0.1,0.1]}",
        "study=optimize,backtest",
    )
    assert command("run", *PLAIN, *data, *keys, "output=out").status == 0

    results = robustsim.Results(Path("out"))
    portfolio = results.table("mean_variance_optimize", "portfolio")
    assert list(portfolio.index) == list(results.table("mean_variance_backtest", "weights").columns) == names
    assert portfolio["weight"][["0700", "=A1"]].tolist() == pytest.approx([0.3, 0.1])
    config = yaml.safe_load(Path("out/runs/mean_variance_optimize/config.yaml").read_text())
    assert (config["data"]["assets"], config["data"]["path"]) == (names, "données (1).csv")
    assert "\n'=A1," in Path("out/runs/mean_variance_optimize/portfolio.csv").read_text()
    assert "&lt;b&gt;" in Path("out/report.html").read_text() and "<b>" not in Path("out/report.html").read_text()


def test_inspect_shows_what_was_understood_and_what_looks_wrong(command):
    prices = synthetic_prices(60, 2)
    prices.iloc[30, 1] *= 4
    prices.iloc[::-1].to_csv("p.csv", sep=";", decimal=",")
    ended = command("inspect", "p.csv")
    assert ended.status == 0
    for phrase in (
        "2 assets, 59 returns",
        "252 periods",
        "decimal comma",
        "newest first",
        "are prices",
        "warning: B moves",
    ):
        assert phrase in ended.out
    assert command("inspect", "p.csv", "data.kind=returns").status == 2
