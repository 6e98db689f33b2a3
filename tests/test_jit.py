import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.helpers import ROOT

CALLEE = "from robustsim.jit import part\n@part\ndef answer():\n    return {}\n"
CALLER = """from robustsim.jit import compiled
from robustsim.callee import answer
@compiled
def ask():
    return answer()
"""
ASK = "import robustsim; robustsim.__path__.append('.'); from robustsim.caller import ask; print(ask())"


def test_a_cached_kernel_does_not_outlive_a_change_in_the_file_of_its_callee():
    Path("caller.py").write_text(CALLER)
    for number in (1, 22):
        Path("callee.py").write_text(CALLEE.format(number))
        ended = subprocess.run([sys.executable, "-c", ASK], capture_output=True, text=True, check=True)
        assert int(ended.stdout) == number


def test_kernels_run_as_python_for_a_debugger():
    Path("caller.py").write_text(CALLER)
    Path("callee.py").write_text(CALLEE.format(3))
    variables = os.environ | {"NUMBA_DISABLE_JIT": "1"}
    assert subprocess.check_output([sys.executable, "-c", ASK], env=variables, text=True) == "3\n"


def hits(package, **variables):
    """Whether a kernel of a copy of the package was found in a cache."""
    ask = "from robustsim.tiny import ask; assert ask() == 7; print(sum(ask.stats.cache_hits.values()))"
    variables = {"PYTHONPATH": os.pathsep.join(str(each.parent) for each in package), **variables}
    ended = subprocess.run([sys.executable, "-c", ask], env=variables, capture_output=True, text=True)
    assert ended.returncode == 0, ended.stderr
    return int(ended.stdout)


def copy_at(place, writable=True):
    (package := Path(place, "robustsim").resolve()).mkdir(parents=True)
    for name in ("jit.py", "kernel_cache.py", "linking.py"):
        shutil.copyfile(ROOT / "robustsim" / name, package / name)
    (package / "__init__.py").touch()
    (package / "tiny.py").write_text("from robustsim.jit import compiled\n@compiled\ndef ask():\n    return 7\n")
    if not writable:
        (package / "__pycache__").touch()  # which stops root too
    return package


@pytest.mark.long
def test_a_job_finds_the_kernels_of_the_job_before_it_and_of_the_installed_package(tmp_path):
    first, second = (copy_at(f"runtime_resources/{name}") for name in ("first", "second"))
    assert (hits([first], HOME=str(tmp_path / "one")), hits([second], HOME=str(tmp_path / "one"))) == (0, 1)
    assert hits([installed := copy_at("installed")]) == 0
    assert hits([first, installed], HOME=str(tmp_path / "two")) == 1


@pytest.mark.long
def test_a_read_only_install_with_no_home_runs_and_keeps_its_kernels(tmp_path):
    package, variables = copy_at("installed", writable=False), {"HOME": os.devnull, "TMPDIR": str(tmp_path)}
    assert (hits([package], **variables), hits([package], **variables)) == (0, 1)
    next(tmp_path.glob("robustsim-kernels-*")).chmod(0o777)  # anyone could have put code there
    assert hits([package], **variables) == 0
