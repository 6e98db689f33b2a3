"""Progress on the terminal: a bar, or plain lines when the output is a file or a pipe."""

import datetime
import time

from rich.console import Console
from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

from robustsim.config.expansion import Sweep
from robustsim.errors import counted
from robustsim.stages import NO_STEPS
from robustsim.sweep.workload import Workload

_SECONDS_BETWEEN_LINES = 5


def plain_console(stderr: bool = False) -> Console:
    """Names and paths are users' text: no markup, highlighting or hard wrapping."""
    console = Console(stderr=stderr, markup=False, highlight=False, emoji=False, soft_wrap=True)
    if not console.is_terminal:
        console.width = 200
    return console


class TerminalObserver:
    def __init__(self) -> None:
        self.console, self._warnings = plain_console(), plain_console(stderr=True)
        columns = BarColumn(), TaskProgressColumn(), TextColumn("{task.description}", markup=False)
        self._bar = Progress(*columns, console=self.console, transient=True, disable=not self.console.is_terminal)
        self._task = self._bar.add_task("starting workers")
        self._done = self._total = 0
        self._first: tuple[float, int] | None = None
        self._started = self._last_line = self._next_stage = 0.0

    def begin(self, sweep: Sweep, workload: Workload, solves_left: int) -> None:
        for summary, notes in dict.fromkeys((data.summary(), data.notes) for data in workload.datasets.values()):
            self.console.print(f"Data: {summary}")
            for note in notes:
                self.console.print(f"  {note}", style="dim")
        self._total, runs = solves_left, len(sweep.cells)
        done = f", after {workload.solves - solves_left:,} done before" if solves_left < workload.solves else ""
        self.console.print(f"Running {sweep.title}: {counted(runs, 'run')}, {counted(self._total, 'solve')}{done}")
        self._bar.update(self._task, total=self._total)
        self._started = time.monotonic()
        if self.console.is_terminal:
            self._bar.start()

    def advance(self, solves: int) -> None:
        now = time.monotonic()
        self._done += solves
        # The first chunk pays for start-up and compilation, so the rate is measured from its end.
        since, before = self._first or (self._started, 0)
        self._first = self._first or (now, self._done)
        rate = max(self._done - before, 1) / max(now - since, 1e-6)
        left = datetime.timedelta(seconds=round((self._total - self._done) / rate))
        status = f"{self._done:,}/{self._total:,} solves, {rate:,.{0 if rate >= 10 else 1}f} solves/s, {left} left"
        self._bar.update(self._task, completed=self._done, description=status)
        self._last_line = self._last_line or now
        if not self.console.is_terminal and (
            now - self._last_line >= _SECONDS_BETWEEN_LINES or self._done == self._total
        ):
            self._last_line = now
            self.console.print(status)

    def stage(self, name: str, done: int, total: int) -> None:
        """Of the verdict and the report. They are shown only once they have taken a while."""
        if total == NO_STEPS:
            self.console.print(name, style="dim")
            return
        now = time.monotonic()
        self._next_stage = self._next_stage or now + (1 if self.console.is_terminal else _SECONDS_BETWEEN_LINES)
        if now < self._next_stage:
            return
        status = f"{name}: {done:,}/{total:,}"
        if self.console.is_terminal:
            self._bar.update(self._task, total=total, completed=done, description=status)
            self._bar.start()
        else:
            self.console.print(status)
        self._next_stage = now + (0.1 if self.console.is_terminal else _SECONDS_BETWEEN_LINES)

    def warn(self, message: str) -> None:
        self._warnings.print(f"warning: {message}", style="yellow")

    def close(self) -> None:
        if self.console.is_terminal:
            self._bar.stop()
