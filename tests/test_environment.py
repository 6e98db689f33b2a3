"""scripts/environment, with only bash and mock programs on PATH. The mocks record their arguments."""

import os
import shutil
import subprocess
import time
from pathlib import Path

import pytest

from tests.helpers import ROOT

pytestmark = pytest.mark.skipif(not shutil.which("bash"), reason="the scripts need bash")
VERSION = (ROOT / ".python-version").read_text().strip()
MOCK_UV = """
shift
echo "uv $*" >> {log}
if [ "$1" = venv ]; then
    [ {venv_status} = 0 ] || exit {venv_status}
    {mkdir} -p "$6/bin" "$6/lib/python$5"
    {cp} {mocks}/python "$6/bin/python"
fi
"""
MOCK_PYTHON = """
echo "python $*" >> {log}
case "$2" in
    venv) {mkdir} -p "$3/bin"; {cp} {mocks}/python "$3/bin/python" ;;
    pip) {cp} {mocks}/uv "${{0%/*}}/uv" ;;
esac
"""


def create_checkout(directory, programs, venv_status=0):
    """`programs` maps a name on PATH to its mock."""
    for name in ("scripts/environment", "scripts/quickstart", ".python-version", "pyproject.toml"):
        (directory / "my checkout" / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy2(ROOT / name, directory / "my checkout" / name)
    values = {"log": directory / "log", "mocks": directory / "mocks", "venv_status": venv_status}
    values |= {name: shutil.which(name) for name in ("mkdir", "cp")}
    for name in ("mocks", "bin"):
        (directory / name).mkdir()
    for name, script in {"uv": MOCK_UV, "python": MOCK_PYTHON}.items():
        (directory / "mocks" / name).write_text("#!/bin/sh" + script.format(**values))
        (directory / "mocks" / name).chmod(0o755)
    (directory / "bin/bash").symlink_to(shutil.which("bash"))
    for name, mock in programs.items():
        (directory / "bin" / name).symlink_to(directory / "mocks" / mock)


def run_quickstart(directory):
    """Return the finished process, and the calls that the mocks received."""
    (directory / "log").write_text("")
    command = [directory / "my checkout/scripts/quickstart", "seed=1"]
    process = subprocess.run(command, env={"PATH": str(directory / "bin")}, capture_output=True, text=True, check=False)
    return process, (directory / "log").read_text().replace(str(directory / "my checkout"), ".").splitlines()


CREATE = f"uv venv --clear --seed --python {VERSION} ./.venv"
INSTALL_AND_RUN = ["uv pip install --python ./.venv/bin/python --editable .", "python -m robustsim run seed=1"]
INSTALL_UV = ["python -m venv ./.venv-uv", "python -m pip install --quiet uv"]


@pytest.mark.parametrize(
    ("programs", "expected_setup"),
    [({"uv": "uv"}, []), ({"python3": "python"}, INSTALL_UV), ({"python": "python"}, INSTALL_UV)],
)
def test_quickstart_creates_the_environment_once(tmp_path, programs, expected_setup):
    create_checkout(tmp_path, programs)
    assert run_quickstart(tmp_path)[1] == [*expected_setup, CREATE, *INSTALL_AND_RUN]
    assert run_quickstart(tmp_path)[1] == INSTALL_AND_RUN[1:]
    os.utime("my checkout/pyproject.toml", (time.time() + 5,) * 2)
    assert run_quickstart(tmp_path)[1] == INSTALL_AND_RUN


def test_quickstart_replaces_an_environment_of_another_python_version(tmp_path):
    create_checkout(tmp_path, {"uv": "uv"})
    run_quickstart(tmp_path)
    libraries = Path("my checkout/.venv/lib")
    (libraries / f"python{VERSION}").rename(libraries / "python3.11")
    os.utime("my checkout/pyproject.toml", (time.time() + 5,) * 2)
    assert run_quickstart(tmp_path)[1] == [CREATE, *INSTALL_AND_RUN]


@pytest.mark.parametrize(
    ("programs", "expected_advice"),
    [({"uv": "uv"}, f"Install Python {VERSION} from"), ({}, "uv could not be installed")],
)
def test_quickstart_says_how_to_get_a_missing_prerequisite(tmp_path, programs, expected_advice):
    create_checkout(tmp_path, programs, venv_status=1)
    process, calls = run_quickstart(tmp_path)
    assert process.returncode == 2
    assert expected_advice in process.stderr
    assert not set(calls) & set(INSTALL_AND_RUN)


def test_every_file_names_the_same_python_version():
    project = (ROOT / "pyproject.toml").read_text()
    assert f'requires-python = ">={VERSION},' in project
    assert f'python_version = "{VERSION}"' in project
    assert f'target-version = "py{VERSION.replace(".", "")}"' in project
    assert f"python:{VERSION}." in (ROOT / "jobs/Dockerfile").read_text()
