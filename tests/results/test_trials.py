"""The verdict counts what other sweeps tried on the same data."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

import robustsim as rs
from tests.helpers import run, saved, synthetic_prices
from tests.release.test_stored import pin  # noqa: F401


def tracked_verdict(output, data, *keys):
    keys = "study.window=60", "model=mean_variance", *keys, "tracking=mlflow"
    (verdict,) = run(*data, *keys, f"output={output}").verdicts
    return verdict


def others(verdict):
    found = re.search(r"MLflow has (\d+) other configuration", verdict)
    return int(found[1]) if found else 0


def test_distinct_settings_on_the_same_data_are_counted_and_can_be_counted_in(command):
    data, copy, other = (saved(synthetic_prices(140, 3, seed)) for seed in (0, 0, 1))
    assert others(tracked_verdict("first one", data, "model.tau=1,2,3")) == 0
    assert others(tracked_verdict("repeat", copy, "model.tau=3,2,1", "solver=conic")) == 0
    assert others(tracked_verdict("other_data", other, "model.tau=7,8")) == 0
    run(*data, "study=optimize", "model.tau=9", "tracking=mlflow")
    shutil.rmtree("repeat")

    verdict = tracked_verdict("last", data, "model.tau=3,4", "tracking.experiment=another")
    assert others(verdict) == 2
    advice = shlex.split(re.search(r"`robustsim (compare .*?)` counts them in", verdict)[1])
    assert [Path(folder).resolve() for folder in advice[1:]] == [Path("last").resolve(), Path("first one").resolve()]

    Path("mlflow.db").rename("away.db")
    assert command("report", "last").status == 0 and others(rs.Results(Path("last")).verdicts[0]) == 2
    assert "MLflow has 2 other configurations" in Path("last/report.html").read_text(encoding="utf-8")

    Path("away.db").rename("mlflow.db")
    shutil.rmtree("first one")
    assert "counts in the 2 whose folders are still here" in tracked_verdict("after", data, "model.tau=5")


@pytest.mark.long
def test_the_releases_runs_count_unless_they_are_repeated(pin, command):  # noqa: F811
    """Its store has two backtests on this data, `equal` and `own_rule`, each from two sweeps."""
    keys = "run", "--config-path", "finished/runs/equal", "cluster=serial"
    assert command(*keys, "output=repeat").status == command(*keys, "study.cost=0.0042", "output=new").status == 0
    assert [others(rs.Results(Path(folder)).verdicts[0]) for folder in ("repeat", "new")] == [1, 2]
