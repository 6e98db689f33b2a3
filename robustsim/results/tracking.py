"""Logging to MLflow, from a thread of its own so that computing never waits for it."""

import queue
import random
import shlex
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from itertools import islice
from pathlib import Path
from typing import Any

from robustsim.config.cell import Cell
from robustsim.errors import InputError, counted, listing
from robustsim.privacy import redacted
from robustsim.results.backends.base import in_brief
from robustsim.results.backends.choice import for_writing, is_yet_to_make
from robustsim.results.backends.schema import empty_store, is_new
from robustsim.results.entries import Entries
from robustsim.results.folder import OutputFolder
from robustsim.results.logbook import Logbook
from robustsim.results.record import Record
from robustsim.results.store import client_class, sqlite_file
from robustsim.results.trials import other_trials, tried_elsewhere
from robustsim.results.views import link

# All in seconds.
_TO_ANSWER = 10.0  # before computing starts without it
_TO_COUNT = 5.0  # before the verdict goes without the other trials
_TO_GATHER = 0.25  # between batches
_LONGEST_PAUSE = 20.0  # between tries, while the sweep computes
_LONGEST_LAST_PAUSE = 2.0  # and once it has ended
_TO_COME_BACK = 60.0  # after the sweep, for a store that was there
_TO_TURN_UP = 5.0  # and for one that never was
_FOR_STRAGGLERS = 10.0  # for runs that fail although the store works
_WITHOUT_PROGRESS = 120.0  # for a store that is slow, and has not failed
_TO_LEAVE = 15.0  # to mark an interrupted sweep
_FOR_LAST_RUNS = 3.0  # of that, for the runs that it finished
_LONG_BACKLOG = 200


def warm_up(uri: str) -> None:
    """Begin the slow part of reaching this store, and return at once. It leaves nothing behind."""
    database = sqlite_file(uri)
    _Errand(lambda: client_class() if database is None else is_new(database) and empty_store())


def require_usable(uri: str, experiment: str) -> str | None:
    """Raises `InputError` for a store that cannot work. If it is only down, gives the reason."""
    if (database := sqlite_file(uri)) is None:
        client_class()  # the import is not the store's delay
    elif is_yet_to_make(database):
        return None
    try:
        _Errand(lambda: for_writing(uri, experiment).open(experiment)).result(_TO_ANSWER)
    except InputError:
        raise
    except Exception as error:  # MLflow passes on the errors of every database and HTTP library
        return in_brief(error)
    return None


class Tracker:
    """Logs runs in batches as they end. After a failure it waits, longer each time, and then catches up."""

    def __init__(self, uri: str, experiment: str, folder: OutputFolder, warn: Callable[[str], None]) -> None:
        self._uri, self._folder, self._warn, self._entries = uri, folder, warn, Entries(folder)
        self._logbook = Logbook(uri, experiment, self._entries, self._note_progress)
        self._arrivals: queue.SimpleQueue[Record] = queue.SimpleQueue()
        self._cells: dict[str, Cell] = {}
        self._status: str | None = None
        self._wake, self._over = threading.Event(), threading.Event()
        self._closed_at = self._progress_at = self._settled_at = time.monotonic()

        # Only the thread changes these.
        self._records: dict[str, Record] = {}
        self._waiting: dict[str, Record] = {}
        self._files: list[Path] | None = None
        self._logged: set[str] = set()
        self._tried_since_closing: set[str] = set()
        self._in_doubt = True
        self._is_down = self._has_warned = self._has_looked_again = self._has_finished = False
        self._reason = "it does not answer"

        self._tried = _Errand(lambda: tried_elsewhere(uri, self._entries))
        self._thread = threading.Thread(target=self._work, name="mlflow", daemon=True)
        self._thread.start()

    def log(self, record: Record) -> None:
        self._cells[record.run] = record.cell
        self._arrivals.put(record)

    def count_trials(self) -> None:
        """Put in the manifest what other sweeps tried on the same data, for the verdict. After the last `log`."""
        if self._tried.has_failed and not self._is_down:
            self._tried = _Errand(lambda: tried_elsewhere(self._uri, self._entries))
        try:
            tried = self._tried.result(0 if self._is_down else _TO_COUNT)
        except Exception:
            self._warn(
                "MLflow has not said what else was tried on this data, so the verdict does not tell. "
                f"{self._resume} asks again."
            )
        else:
            self._folder.write_manifest(other_trials=other_trials(tried, self._entries, self._cells))

    def close(self, status: str) -> dict[str, Any]:
        """Wait while the logging gets on or may yet, and say where the runs are and how many are missing."""
        self._closed_at = self._progress_at = self._settled_at = time.monotonic()
        self._status = status
        self._wake.set()
        try:
            self._wait()
        finally:
            self._over.set()
        complete = self._has_finished and not self._lacking
        if not complete and status != "KILLED":
            self._warn(
                f"MLflow lacks {self._lacking or 'the end of the sweep'}: {self._reason}. The output folder is not "
                f"affected, and {self._resume} logs what is missing."
            )
        experiment, is_seen = self._logbook.experiment_id, self._uri.startswith("http") and self._logbook.experiment_id
        return {
            "uri": redacted(self._uri),
            "experiment_id": experiment,
            "run_id": self._logbook.parent_id,
            "link": link(self._uri, experiment, self._entries.manifest["id"]) if is_seen else None,
            "missing": self._missing,
            "complete": complete and status != "KILLED",
        }

    def _wait(self) -> None:
        is_told = False
        try:
            while self._thread.is_alive() and time.monotonic() - self._progress_at < self._patience:
                self._thread.join(0.1)
                if not is_told and time.monotonic() - self._closed_at > 3 and (cause := self._cause_of_delay()):
                    self._warn(f"The results are stored. {cause} Ctrl-C stops the waiting.")
                    is_told = True
        except KeyboardInterrupt:
            if not is_told:
                raise
            self._reason = "the waiting was stopped"

    def _cause_of_delay(self) -> str | None:
        if self._status == "KILLED" or not self._logbook.has_answered:
            return None
        if self._is_down:
            return f"MLflow has {_TO_COME_BACK:.0f} s to come back."
        is_slow = self._missing > _LONG_BACKLOG and time.monotonic() - self._closed_at > _TO_ANSWER
        return f"MLflow has {self._missing:,} runs still to take." if is_slow else None

    @property
    def _patience(self) -> float:
        if self._status == "KILLED":
            return _TO_TURN_UP if self._is_down else _TO_LEAVE
        if self._is_down:
            return _TO_COME_BACK if self._logbook.has_answered else _TO_TURN_UP
        return _WITHOUT_PROGRESS

    @property
    def _missing(self) -> int:
        return len(self._cells) - len(self._logged)

    @property
    def _lacking(self) -> str:
        if self._missing:
            return f"{self._missing:,} of the {counted(len(self._cells), 'run')}, in whole or in part"
        return listing(file.name for file in self._files or ())

    @property
    def _resume(self) -> str:
        return f"`robustsim resume {shlex.quote(self._folder.location)}`"

    def _work(self) -> None:
        pause = _TO_GATHER
        while not (self._over.is_set() or self._has_finished):
            status = self._status  # read first, so that every run has arrived if it is set
            try:
                if self._advance(status):
                    pause = _TO_GATHER
                    if self._waiting or status is not None:
                        continue
            except Exception as error:  # MLflow passes on the errors of every database and HTTP library
                self._note_outage(error)
                if status is not None and isinstance(error, InputError):
                    return
            if self._wake.wait(pause * random.uniform(0.75, 1)):  # sweeps that share a store do not return in step
                self._wake.clear()
            longest = _LONGEST_PAUSE if self._status is None else _LONGEST_LAST_PAUSE
            pause = min(2 * pause, longest) if self._in_doubt else _TO_GATHER

    def _advance(self, status: str | None) -> bool:
        """One batch, or the sweep's end. False if nothing was gained."""
        while not self._arrivals.empty():
            record = self._arrivals.get()
            self._records[record.run] = self._waiting[record.run] = record
        if self._in_doubt:
            self._connect()
        if status is None:
            return self._write_runs()
        if self._files is None:
            self._files = sorted(file for file in self._folder.path.glob("[!.]*.*") if file.is_file())
        is_late = status == "KILLED" and time.monotonic() - self._closed_at > _FOR_LAST_RUNS
        self._tried_since_closing.update(islice(self._waiting, self._logbook.batch))
        if (not is_late and self._write_runs()) or self._write_files():
            self._settled_at = time.monotonic()
            return True
        is_hopeless = (
            self._waiting.keys() <= self._tried_since_closing and time.monotonic() - self._settled_at > _FOR_STRAGGLERS
        )
        if not is_late and not is_hopeless and (self._waiting or self._files):
            return False
        if self._has_looked_again or not self._connect():
            lacking = self._lacking and f"MLflow lacks {self._lacking}. {self._resume} logs what is missing."
            self._logbook.finish(status, list(self._waiting.values()), lacking)
            self._has_finished = True
        self._has_looked_again = True  # for twins, and for a store that was replaced without a failure
        return True

    def _connect(self) -> bool:
        """True if the store is new to us, and so may lack anything."""
        if is_anew := self._logbook.connect():
            self._waiting, self._logged, self._files = dict(self._records), set(), None
        if self._is_down:
            self._settled_at = time.monotonic()
        self._in_doubt = self._is_down = False
        return is_anew

    def _write_runs(self) -> bool:
        batch = list(islice(self._waiting.values(), self._logbook.batch))
        errors = self._logbook.write(batch) if batch else {}
        for record in batch:
            del self._waiting[record.run]
            if record.run in errors:
                self._waiting[record.run] = record  # to the back, so that it holds up no other
                self._in_doubt, self._reason = True, f"{record.run}: {in_brief(errors[record.run])}"
            else:
                self._logged.add(record.run)
                self._note_progress()
        return len(errors) < len(batch)

    def _write_files(self) -> bool:
        files = self._files or []
        errors = self._logbook.attach(files)
        for error in errors.values():
            self._in_doubt, self._reason = True, in_brief(error)
        self._files = list(errors)
        return len(errors) < len(files)

    def _note_progress(self) -> None:
        self._progress_at = time.monotonic()

    def _note_outage(self, error: Exception) -> None:
        self._in_doubt, self._is_down, self._reason = True, True, in_brief(error)
        if not self._has_warned and self._status is None:
            self._has_warned = True
            self._warn(f"MLflow is not taking runs: {self._reason}. The sweep goes on, and logging will catch up.")


class _Errand[Result]:
    """Work on a daemon thread, which may hang for ever without keeping the program from ending."""

    def __init__(self, work: Callable[[], Result]) -> None:
        self._outcome: Future[Result] = Future()
        threading.Thread(target=self._run, args=(work,), name="mlflow", daemon=True).start()

    @property
    def has_failed(self) -> bool:
        return self._outcome.done() and self._outcome.exception() is not None

    def result(self, seconds: float) -> Result:
        if not wait([self._outcome], seconds).done:
            raise TimeoutError(f"it did not answer in {seconds:.0f} s")
        return self._outcome.result()

    def _run(self, work: Callable[[], Result]) -> None:
        try:
            self._outcome.set_result(work())
        except Exception as error:
            self._outcome.set_exception(error)
