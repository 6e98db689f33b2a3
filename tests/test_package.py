import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from tests.helpers import ROOT, synthetic_returns

PAGES = [page for page in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))) if "```python" in page.read_text()]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_python_examples_in_the_manual_run(page, capsys):
    exec("\n".join(re.findall(r"```python\n(.*?)```", page.read_text(), re.S)), {"__name__": "example"})
    assert capsys.readouterr().out or "print(" not in page.read_text()


def test_backtest_loads_no_hydra_ray_or_mlflow():
    synthetic_returns().to_csv("r.csv")
    program = (
        "import sys, pandas, robustsim\n"
        "robustsim.backtest(pandas.read_csv('r.csv', index_col=0), robustsim.MeanVariance())\n"
        "print({'hydra', 'ray', 'mlflow'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "set()\n"


@pytest.mark.long
def test_the_wheel_holds_everything_and_runs_outside_the_checkout(tmp_path):
    skipped = shutil.ignore_patterns("__pycache__")
    for name in ("robustsim", "conf"):
        shutil.copytree(ROOT / name, tmp_path / "source" / name, ignore=skipped)
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, "source")
    expected = {
        str(file.relative_to("source")).replace("conf/", "robustsim/conf/")
        for file in Path("source").glob("*/**/*")
        if file.is_file()
    }
    build = "from setuptools.build_meta import build_wheel; build_wheel('../dist')"
    subprocess.run([sys.executable, "-c", build], cwd="source", check=True, capture_output=True)
    with zipfile.ZipFile(next(Path("dist").glob("*.whl"))) as wheel:
        assert expected <= set(wheel.namelist())
        wheel.extractall("installed")

    program = (
        "import robustsim, robustsim.conf\n"
        "assert 'installed' in robustsim.conf.__file__\n"
        "print(robustsim.run('model=equal_weight', 'cluster=serial', 'tracking=none').summary['status'].item())"
    )
    variables = os.environ | {"PYTHONPATH": str(tmp_path / "installed")}
    assert subprocess.check_output([sys.executable, "-c", program], env=variables, text=True) == "ok\n"
