"""How a caller in Python is told of a sweep: by warnings, and by a line of progress."""

import datetime
import sys
import time
import warnings
from collections.abc import Callable

from robustsim.config.expansion import Sweep
from robustsim.errors import RobustsimWarning, counted
from robustsim.stages import NO_STEPS
from robustsim.sweep.workload import Workload

_BAR = 24
_SECONDS_BETWEEN_UPDATES = 0.2
_SECONDS_BEFORE_A_STAGE = 2.0
_PACKAGE = "robustsim."


class WarningsOnly:
    def __init__(self, reword: Callable[[str], str] = str) -> None:
        self.reword = reword

    def begin(self, sweep: Sweep, workload: Workload, solves_left: int) -> None:
        pass

    def advance(self, solves: int) -> None:
        pass

    def reach(self, stage: str, done: int, total: int) -> None:
        pass

    def warn(self, message: str) -> None:
        warnings.warn(self.reword(message), RobustsimWarning, stacklevel=_callers_level())

    def close(self) -> None:
        pass


class ProgressLine(WarningsOnly):
    """One line that is written over, which terminals and notebooks both show without a widget."""

    def __init__(self, reword: Callable[[str], str] = str) -> None:
        super().__init__(reword)
        self._stream = sys.stdout if in_notebook() else sys.stderr  # a notebook paints stderr red
        self._done = self._total = self._width = 0
        self._runs, self._started, self._shown = "", time.monotonic(), 0.0

    def begin(self, sweep: Sweep, workload: Workload, solves_left: int) -> None:
        self._total, self._runs = solves_left, counted(len(sweep.cells), "run")
        self._show(0, solves_left, f"solves in {self._runs}")

    def advance(self, solves: int) -> None:
        self._done += solves
        if self._done >= self._total or time.monotonic() - self._shown >= _SECONDS_BETWEEN_UPDATES:
            self._show(self._done, self._total, f"solves in {self._runs}")

    def reach(self, stage: str, done: int, total: int) -> None:
        if total == NO_STEPS:
            self._end_line()
            print(stage, file=self._stream, flush=True)
        elif time.monotonic() - self._shown >= _SECONDS_BEFORE_A_STAGE:
            self._show(done, total, f"steps of: {stage}")

    def warn(self, message: str) -> None:
        self._end_line()
        super().warn(message)

    def close(self) -> None:
        if self._width:
            self._show(self._done, self._total, f"solves in {self._runs}")
        self._end_line()

    def _end_line(self) -> None:
        if self._width:
            print(file=self._stream, flush=True)
        self._width = 0

    def _show(self, done: int, total: int, unit: str) -> None:
        self._shown, filled = time.monotonic(), _BAR * done // total if total else _BAR
        taken = datetime.timedelta(seconds=round(self._shown - self._started))
        text = f"[{'#' * filled:<{_BAR}}] {done:,}/{total:,} {unit}, {taken}"
        print(f"\r{text:<{self._width}}", end="", file=self._stream, flush=True)
        self._width = len(text)


def watcher(progress: bool | None, reword: Callable[[str], str] = str) -> WarningsOnly:
    """With None, progress is shown where someone is likely to be looking."""
    watched = in_notebook() or bool(sys.stderr and sys.stderr.isatty())
    return ProgressLine(reword) if (watched if progress is None else progress) else WarningsOnly(reword)


def in_notebook() -> bool:
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    return hasattr(shell, "kernel")


def _callers_level() -> int:
    """The `stacklevel` of the first frame outside this package."""
    level, frame = 1, sys._getframe(1)
    while frame.f_back is not None and frame.f_globals.get("__name__", "").startswith(_PACKAGE):
        level, frame = level + 1, frame.f_back
    return level
