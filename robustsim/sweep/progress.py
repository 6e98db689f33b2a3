"""Takes the workers' answers, and keeps the output folder and the agenda in step with them."""

import time
import uuid
from collections import Counter, deque
from collections.abc import Callable, Generator, Iterator, Mapping
from contextlib import closing, suppress
from dataclasses import replace

from robustsim.cluster.executor import Crash, Executor
from robustsim.config.expansion import Sweep
from robustsim.results import format_2
from robustsim.results.checkpoints import Entry, stored_entries
from robustsim.results.faults import is_final
from robustsim.results.folder import OutputFolder
from robustsim.results.integrity import find_damaged_tables, read_result
from robustsim.results.record import Record, Timing
from robustsim.results.run_files import run_files
from robustsim.results.shelf import SCRATCH, Shelf
from robustsim.solvers.solver import Tally
from robustsim.sweep.agenda import Agenda
from robustsim.sweep.demand import worker_memory
from robustsim.sweep.tasks import Compute, Computed, Conclude, Concluded, Enclosed, Site, Unread
from robustsim.sweep.transcript import Transcript
from robustsim.sweep.workload import Workload
from robustsim.versions import FORMAT_VERSION

_SECONDS_BETWEEN_NOTES = 30
_MOST_LOSSES = 3


class Progress:
    """Starts from whatever the folder holds, so running and resuming are one thing."""

    def __init__(self, sweep: Sweep, workload: Workload, folder: OutputFolder) -> None:
        self._sweep, self._workload, self._folder = sweep, workload, folder
        self._realigned_runs = set(folder.manifest.get("realigned_runs", ()))
        self._shelf = Shelf(str(folder.path.resolve()))
        self._timings = {run: Timing(*timing) for run, timing in folder.manifest.get("timings", {}).items()}
        stored = [record for run, cell in sweep.cells.items() if (record := folder.read_run(run, cell))]
        run_directories = (folder.run_path(each.run) for each in stored)
        self.damaged_files = [file for path in run_directories for file in find_damaged_tables(path, read_result(path))]
        damaged_runs = {file.parent.name for file in self.damaged_files}
        self.records = {
            each.run: replace(each, timing=self._timings.get(each.run))
            for each in stored
            if is_final(each) and each.run not in damaged_runs
        }
        self._retried = [each.run for each in stored if each.run not in self.records]
        self.redone: set[str] = set()
        """Runs whose stored work is outdated."""
        if len(self.records) < len(sweep.cells):
            self._upgrade()
        open_runs = sweep.cells.keys() - self.records.keys()
        entries = (self._still_valid(entry, open_runs) for entry in stored_entries(self._shelf))
        self._agenda = Agenda(workload.cohorts, open_runs, entries)
        self._transcript = Transcript(self._shelf)
        self._losses = Counter[tuple[str, str]]()

    @property
    def waiting(self) -> deque[Compute | Conclude]:
        return self._agenda.waiting

    @property
    def solves_left(self) -> int:
        return self._agenda.solves_left()

    def compute(self, executor: Executor, advance: Callable[[int], None]) -> Generator[Record]:
        """The records of the runs that were not yet whole, each after its files are written."""
        for run in self._retried:
            self._shelf.remove(f"runs/{run}/result.json")
            self._shelf.remove(f"runs/{run}/error.txt")
        if self.waiting:
            site = Site(self._workload.datasets, self._workload.parcels, self._shelf, f"{SCRATCH}/.{uuid.uuid4().hex}")
            self._shelf.put(site.marker, b"")
            try:
                yield from self._work(executor, site, advance)
            finally:
                with suppress(OSError):  # on a full disk, the first error is the one to report
                    self._shelf.remove(site.marker)
                    self._save_notes()
        for name in self._shelf.names(SCRATCH):
            if not self._agenda.is_needed(name):
                self._shelf.remove(name)
        self._shelf.remove_if_empty(SCRATCH)

    def _work(self, executor: Executor, site: Site, advance: Callable[[int], None]) -> Iterator[Record]:
        cohorts = (self._workload.cohorts[number] for number in {task.cohort for task in self.waiting})
        noted = time.monotonic()
        with closing(executor.run(self.waiting, site, worker_memory(self._workload, cohorts))) as answers:
            for task, (result, _, printed) in answers:
                if printed:
                    self._transcript.add(task.runs, printed)
                match task, result:
                    case Compute(), Computed():
                        self._write(result.files)
                        if result.files:
                            self._agenda.sent_from = self._shelf
                        advance(self._agenda.computed(task, result.checkpoint, result.states))
                    case Conclude(), Concluded():
                        yield from self._conclude(task, result)
                    case Conclude(), Unread():
                        yield from self._read_again(task, result.checkpoint, advance)
                    case _:
                        yield from self._suffer(task, result, advance)
                if time.monotonic() - noted > _SECONDS_BETWEEN_NOTES:
                    self._save_notes()
                    noted = time.monotonic()

    def _conclude(self, task: Conclude, result: Concluded) -> Iterator[Record]:
        self._write(result.files)
        for name in set(self._agenda.close(task.runs)).difference(task.spent if result.has_tidied else ()):
            self._shelf.remove(name)
        for run, (status, metrics, warnings, error, timing) in zip(task.runs, result.endings, strict=True):
            self._timings[run] = timing
            self.records[run] = Record(run, self._sweep.cells[run], status, metrics, warnings, error, timing=timing)
            yield self.records[run]

    def _read_again(self, task: Conclude, checkpoint: str, advance: Callable[[int], None]) -> Iterator[Record]:
        """First the worker is sent the checkpoints. If that does not help, the one that it cannot read is lost."""
        if task.enclosed is None:
            self.waiting.appendleft(replace(task, enclosed=Enclosed(self._shelf, task.checkpoints)))
            return
        self._losses[checkpoint, task.runs[0]] += 1
        if self._losses[checkpoint, task.runs[0]] < _MOST_LOSSES:
            advance(-self._agenda.forget(task, checkpoint))
        else:
            yield from self._suffer(task, Crash(f"{checkpoint} is lost or damaged each time it is written"), advance)

    def _suffer(self, task: Compute | Conclude, crash: Crash, advance: Callable[[int], None]) -> Iterator[Record]:
        if len(task.runs) > 1:
            self._agenda.split(task)
        elif self._agenda.is_open(run := task.runs[0]):
            self.records[run] = Record(run, self._sweep.cells[run], "unfinished", Tally().metrics(), (), crash.reason)
            self._write(run_files(self.records[run], {}))
            advance(self._agenda.give_up(task.cohort, run))
            yield self.records[run]

    def _write(self, files: Mapping[str, bytes]) -> None:
        for name, content in files.items():
            self._shelf.put(name, content)

    def _save_notes(self) -> None:
        self._transcript.save()
        self._folder.write_manifest(timings=self._timings)

    def _outdated(self, run: str, version: int) -> bool:
        if version == FORMAT_VERSION:
            return False
        cell, data = self._sweep.cells[run], self._workload.data_for(run)
        is_corrected = run in self._realigned_runs or format_2.is_corrected(cell.config, data.notes, data)
        return is_corrected or (version == 1 and cell.study.outdated(data, cell.strategy, version))

    def _still_valid(self, entry: Entry, open_runs: set[str]) -> Entry:
        outdated = {run for run in entry.states if run in open_runs and self._outdated(run, entry.format_version)}
        self.redone |= outdated
        return entry._replace(states={run: state for run, state in entry.states.items() if run not in outdated})

    def _upgrade(self) -> None:
        """What is still to come will be stored in today's format."""
        self._folder.write_manifest(format_version=FORMAT_VERSION)
        for run, record in list(self.records.items()):
            needs_migration = record.format_version == 2 and record.status == "ok"
            needs_replicates = needs_migration and record.cell.study.name == "bootstrap"  # for its corrected intervals
            if needs_replicates or self._outdated(run, record.format_version):
                self._folder.set_aside(self.records.pop(run))
                self.redone.add(run)
            elif needs_migration:
                self.records[run] = self._folder.migrate_run(record)
