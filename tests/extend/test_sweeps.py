"""A user's options are swept, stored, tracked, hashed and sent to workers like the built-in ones."""

import json
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

import robustsim as rs
from robustsim.config.expansion import configure
from robustsim.sweep.bundle import pack_inputs
from tests.cluster.faults import ended, start
from tests.extend.manual import COMMANDS, MINE, PAGE, all_five
from tests.helpers import PLAIN, run, saved, stored_files, synthetic_returns

BESIDE = {
    "plugin.py": "import ideas\n",
    "ideas.py": """
import datetime, enum, pathlib
import robustsim as rs
from tools.shrink import shrunk

class Centre(enum.Enum):
    MEAN = "mean"
    MEDIAN = "median"

@rs.register
class Shrunk(rs.BaseEstimator):
    name = "shrunk"
    centre: Centre = Centre.MEDIAN
    broken_on: datetime.date = datetime.date(1999, 1, 1)
    notes: pathlib.Path = pathlib.Path("notes.txt")

    def estimate(self, returns):
        assert returns.index[-1].date() != self.broken_on, "a bad day"
        return shrunk(returns.agg(self.centre.value)), returns.cov()
""",
    "tools/__init__.py": "",
    "tools/shrink.py": "def shrunk(means): return means / 2\n",
    "unused.py": "",
}


@pytest.fixture
def beside():
    """A plugin in another folder, whose option comes from the modules beside it."""
    Path("code/tools").mkdir(parents=True)
    for name, text in BESIDE.items():
        Path("code", name).write_text(text)
    return "plugins=[code/plugin.py]", "model=mean_variance", "estimator=shrunk", "study.window=60"


@pytest.mark.long
def test_all_five_are_swept_tracked_and_repeated(mine, data, command):
    from mlflow import MlflowClient

    keys = *data, *all_five(), "study.window=62", "estimator.share=0,0.2", "constraints.custom.effective.least=1,2.9"
    results = run(*keys, "tracking=mlflow", "output=out")
    assert list(results.summary["status"]) == ["ok"] * 4 and results.summary["annual_return"].nunique() == 4
    assert list(results.summary["constraints.custom.effective.least"]) == [1, 2.9] * 2

    client = MlflowClient(f"sqlite:///{Path('mlflow.db').resolve()}")
    runs = client.search_runs([client.get_experiment_by_name("robustsim").experiment_id])
    name = results.summary.index[-1]
    (tracked,) = (each.data for each in runs if each.info.run_name == name)
    assert tracked.params["estimator.share"] == "0.2" and tracked.params["constraints.custom.effective.least"] == "2.9"
    assert (
        tracked.params["code.fingerprint"] == json.loads(Path("out/manifest.json").read_text())["strategies"]["mine.py"]
    )
    assert tracked.metrics["own"] == pytest.approx(results.summary["own"][name], nan_ok=True)

    assert command("run", "--config-path", f"out/runs/{name}", *PLAIN, "output=again").status == 0
    assert (
        next(Path("again").glob("runs/*/weights.csv")).read_text() == Path(f"out/runs/{name}/weights.csv").read_text()
    )


def test_a_preset_names_its_plugins(mine):
    Path("presets/experiment").mkdir(parents=True)
    Path("presets/experiment/idea.yaml").write_text(
        "# @package _global_\ndefaults:\n  - override /estimator: clipped\nplugins: [mine.py]\n"
        "grid: ['estimator.share=0.1,0.2']"
    )
    cells = configure(["experiment=idea"], "presets").cells.values()
    assert [cell.strategy.estimator.share for cell in cells] == [0.1, 0.2]


def test_list_shows_a_plugins_options(beside, command):
    shown = command("list", "estimator", "--plugin", "code/plugin.py").out
    assert "estimator=shrunk" in shown and 'centre: "median"' in shown and 'broken_on: "1999-01-01"' in shown


def test_list_shows_constraints_and_metrics(mine, command):
    assert "constraints.custom.effective\n" in command("list", "constraints", "--plugin", "mine.py").out
    assert "study.metrics.omega" in command("list", "--plugin", "mine.py").out


@pytest.mark.parametrize("edited", ["plugin.py", "ideas.py", "tools/shrink.py", "unused.py"])
def test_resume_refuses_edited_code(edited, beside, data, command):
    run(*data, *beside, "output=out")
    Path("code", edited).write_text(BESIDE[edited] + "\n# edited")
    next(Path("out").glob("runs/*/result.json")).unlink()
    resumed = command("resume", "out")
    assert (resumed.status, "code of code/plugin.py has changed" in resumed.err) == (
        (0, False) if edited == "unused.py" else (2, True)
    )


def test_the_modules_beside_a_plugin_travel_with_it(beside, data):
    pack_inputs(configure([*data, *beside]), Path("sent"))
    assert {str(file.relative_to("sent/code0")) for file in Path("sent/code0").rglob("*.py")} == BESIDE.keys() - {
        "unused.py"
    }


def test_the_manuals_python_example():
    exec(MINE, script := {"__name__": "__main__"})
    tested = script["example"](synthetic_returns(6, 3))
    assert tested.metrics["ulcer"] >= 0 and ((tested.weights**2).sum(axis=1) <= 0.5 + 1e-7).all()


@pytest.mark.long
def test_a_sweep_with_a_scripts_class_says_that_it_cannot_be_resumed(data, command):
    exec(MINE, {"__name__": "__main__"})
    with pytest.warns(rs.RobustsimWarning, match="estimator=clipped is in a script"):
        rs.run(*PLAIN, *data, "model=mean_variance", "estimator=clipped", "study.window=62", "output=out")
    next(Path("out").glob("runs/*/result.json")).unlink()  # a finished sweep resumes without its code
    assert "which no plugin brings" in ended(start("resume", "out"))[1]


@pytest.mark.long
def test_an_installed_package_needs_no_plugins_key(data, tmp_path):
    (tmp_path / "site-packages/mine-1.dist-info").mkdir(parents=True)
    (tmp_path / "site-packages/mine.py").write_text(MINE)
    (tmp_path / "site-packages/mine-1.dist-info/METADATA").write_text("Name: mine\nVersion: 1\n")
    (tmp_path / "site-packages/mine-1.dist-info/entry_points.txt").write_text(
        "[robustsim.plugins]\nmine = mine\nbroken = absent\n"
    )
    assert '[project.entry-points."robustsim.plugins"]\nmine = "mine"' in PAGE
    keys = *PLAIN, *data, "model=mean_variance", "estimator=clipped", "study=optimize", "output=out"
    status, output = ended(start("run", *keys, variables={"PYTHONPATH": str(tmp_path / "site-packages")}))
    assert status == 0 and "The entry point broken" in output
    assert list(json.loads(Path("out/manifest.json").read_text())["strategies"]) == ["mine"]


@pytest.mark.long
def test_on_ray_from_outside_the_checkout(mine, beside):
    """One sweep has every command of the manual, a plugin's siblings, a script's class and a failure."""
    strategies = {
        f"example{number}": [key for key in words[1:] if not key.startswith(("plugins", "study.rebalance"))]
        for number, words in enumerate(COMMANDS)
        if words[0] == "run"
    }
    strategies["beside"] = ["estimator=shrunk", "estimator.centre=mean"]
    strategies["broken"] = ["estimator=shrunk", "estimator.broken_on=2015-03-26"]
    strategies["script"] = ["estimator=scripted"]
    Path("presets/experiment").mkdir(parents=True)
    preset = {"plugins": ["mine.py", "code/plugin.py"], "strategies": strategies}
    Path("presets/experiment/all.yaml").write_text("# @package _global_\n" + json.dumps(preset))
    Path("script.py").write_text(
        "import sys, robustsim as rs\n"
        "@rs.register\nclass Scripted(rs.BaseEstimator):\n    name = 'scripted'\n    times: float = 2\n"
        "    def estimate(self, returns): return returns.mean(), self.times * returns.cov()\n"
        "for cluster in ('serial', 'local'):\n"
        "    rs.run(*sys.argv[1:], f'cluster={cluster}', f'output={cluster}', config_dir='presets')"
    )
    arguments = "experiment=all", *saved(synthetic_returns(64, 8)), "study.window=60", "tracking=none"
    subprocess.run([sys.executable, "script.py", *arguments], check=True, timeout=170)
    assert stored_files("local") == stored_files("serial")
    summary = pd.read_csv("local/summary.csv", index_col=0)
    (error,) = summary["error"].dropna()
    assert list(summary["status"]).count("ok") == len(summary) - 1 >= 17
    assert (
        error.startswith("2015-03-26: estimator=shrunk raised") and 'ideas.py", line' in error and "a bad day" in error
    )


@pytest.mark.long
@pytest.mark.parametrize("words", COMMANDS, ids=" ".join)
def test_the_manuals_commands(words, mine, command):
    shorter = (*PLAIN, "data.start=2005", "study.rebalance=yearly") if words[0] == "run" else ()
    assert command(*words, *shorter).status == 0
