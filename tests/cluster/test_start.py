"""Ray starts before the input is checked, and kernels are compiled on first use."""

import subprocess
import sys
from pathlib import Path

import psutil
import pytest

from tests.cluster.faults import ended, start, wait_for
from tests.helpers import ROOT

COMPILER = """
import pathlib, sys, time
from numba.core import event
import robustsim as rs
from robustsim.cluster.compiling import take_turns, telling_of_compiling
from robustsim.stages import listening
from tests.helpers import synthetic_returns

take_turns()
pathlib.Path(sys.argv[1]).touch()
while len(list(pathlib.Path().glob("ready*"))) < 2:
    time.sleep(0.01)
with listening(lambda sentence, *_: print(sentence)), telling_of_compiling():
    with event.install_recorder("numba:compile") as events:
        rs.backtest(synthetic_returns(80, 3), rs.MeanVariance(), window=40)
kernels = [each.data["dispatcher"] for _, each in events.buffer if each.is_end]
print(*(each.__name__ for each in kernels if each.stats.cache_path))
"""


def test_no_packaged_preset_chooses_a_cluster():
    presets = list((ROOT / "conf/experiment").glob("*.yaml"))
    assert presets and not [file for file in presets if "cluster:" in file.read_text(encoding="utf-8")]


@pytest.mark.skipif(sys.platform != "linux", reason="finds Ray's processes by name")
def test_bad_input_leaves_nothing_behind_though_ray_has_started():
    driver = start("run", "study.window=100000", "cluster.workers=1")
    family = lambda: psutil.Process(driver.pid).children(recursive=True)  # noqa: E731
    raylet = wait_for(lambda: next((each for each in family() if each.name() == "raylet" and each.children()), None))
    processes, home = family(), Path(raylet.environ()["HOME"])
    (temporary,) = (Path(word.partition("=")[2]) for word in raylet.cmdline() if word.startswith("--temp_dir"))
    status, output = ended(driver)
    assert status == 2 and len(output.splitlines()) == 1 and "leaves nothing to test on" in output
    assert not list(Path().iterdir()) and not home.exists() and not temporary.exists()
    assert not [each for each in psutil.wait_procs(processes, timeout=5)[1] if each.status() != psutil.STATUS_ZOMBIE]


@pytest.mark.long
def test_two_workers_share_the_compiling_of_a_first_backtest_and_say_so(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "kernels"))
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    commands = ([sys.executable, "-c", COMPILER, f"ready{number}"] for number in range(2))
    workers = [subprocess.Popen(command, stdout=subprocess.PIPE, text=True) for command in commands]
    statuses, outputs = zip(*map(ended, workers), strict=True)
    assert statuses == (0, 0) and all(output.startswith("Compiling") for output in outputs)
    shares = [output.splitlines()[-1].split() for output in outputs]
    # A rehearsal with other types than the real call would compile its kernel twice.
    error_bar_kernels = ["_compute_log_drawdowns", "_compute_log_likelihoods", "_solve_mixture_quantile"]
    assert sorted(shares[0] + shares[1]) == sorted([*error_bar_kernels, "_fill", "_replay", "open_book", "solve_batch"])
    assert not any({"_replay", "solve_batch"} <= set(share) for share in shares)
