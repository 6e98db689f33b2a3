"""`run --resume`: one command for a scheduler to repeat, however the attempt before it ended."""

import shutil
from pathlib import Path

from robustsim.config.expansion import Sweep
from robustsim.errors import InputError
from robustsim.results.folder import OutputFolder
from robustsim.results.record import Record
from robustsim.sweep.resume import resume_sweep
from robustsim.sweep.runner import Observer, run_sweep


def run_or_resume(sweep: Sweep, observer: Observer) -> tuple[OutputFolder, list[Record]]:
    if sweep.output is None:
        raise InputError("--resume needs output=..., the place in which it looks for the sweep.")
    if not (folder := OutputFolder.at(sweep.output)).holds_sweep():
        if not folder.is_remote:
            _clear_false_start(folder.path)
        return run_sweep(sweep, observer)
    return resume_sweep(sweep.output, (), observer, requested=sweep)


def _clear_false_start(path: Path) -> None:
    """An attempt that was killed before it wrote its manifest has computed nothing."""
    if (path / "runs").is_dir() and not any((path / "runs").iterdir()) and not OutputFolder(path).is_locked():
        ours = [each for each in path.iterdir() if each.name.endswith((".lock", ".partial", "sweep.json"))]
        if len(ours) + 1 == len(list(path.iterdir())):
            shutil.rmtree(path)
