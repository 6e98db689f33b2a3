"""One sweep in a store: a parent run, and a child per configuration.

Every step may fail half way and be tried again, by this process or a later one. What the store already has decides what
is left to do, so nothing is logged twice.
"""

import datetime
import math
import socket
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from robustsim.paths import is_uri
from robustsim.results.backends.base import Backend, Logged, Values
from robustsim.results.backends.choice import for_writing
from robustsim.results.entries import Entries, note_of, span_of, status_of, user_name
from robustsim.results.folder import OutputFolder
from robustsim.results.record import Record
from robustsim.results.store import (
    HOST_TAG,
    NOTE_TAG,
    OUTPUT_TAG,
    PARENT_TAG,
    SUPERSEDED_TAG,
    SWEEP_TAG,
    USER_TAG,
    WHOLE_TAG,
)
from robustsim.results.views import save_view

_PARENT = ""  # its key among the runs' names
_ENDED = ("FINISHED", "FAILED")


class Logbook:
    def __init__(self, uri: str, experiment: str, entries: Entries, on_upload: Callable[[], None]) -> None:
        self._uri, self._experiment, self._entries, self._on_upload = uri, experiment, entries, on_upload
        self._sweep: str = entries.manifest["id"]
        self._known: dict[str, Logged] = {}
        self._backend: Backend
        self._opened = _now()
        self.experiment_id = self.parent_id = ""
        self.has_answered = False

    @property
    def batch(self) -> int:
        return self._backend.batch

    def connect(self) -> bool:
        """Prove that the store works, and learn what a failure left there. True if it was all read anew."""
        self._backend = for_writing(self._uri, self._experiment)
        experiment = self._backend.open(self._experiment)
        self.has_answered = True
        if experiment == self.experiment_id:
            running = self._backend.runs(experiment, SWEEP_TAG, self._sweep, running=True)
            if any(run.id == self.parent_id for run in running):
                self._adopt(running)
                return False
        self._begin(experiment)
        return True

    def write(self, records: Sequence[Record]) -> dict[str, Exception]:
        """Log what is missing of these runs. Gives the errors of those that are still not whole."""
        errors: dict[str, Exception] = {}

        def stage[Result](step: Callable[[Record], Result], chosen: Sequence[Record]) -> dict[str, Result]:
            chosen = [record for record in chosen if record.run not in errors]
            results = dict(zip((record.run for record in chosen), self._backend.each(step, chosen), strict=True))
            errors.update({run: result for run, result in results.items() if isinstance(result, Exception)})
            return {run: result for run, result in results.items() if not isinstance(result, Exception)}

        for run in stage(self._retire, list(filter(self._is_outdated, records))):
            del self._known[run]
        self._known |= stage(self._create, [record for record in records if record.run not in self._known])
        incomplete = [each for each in records if each.run not in errors and not _is_whole(self._known[each.run])]
        stage(self._fill, incomplete)
        stage(lambda record: self._upload(record.run, self._entries.folder.run_path(record.run)), incomplete)
        self._known |= stage(self._end, incomplete)
        return errors

    def attach(self, files: Sequence[Path]) -> dict[Path, Exception]:
        """The sweep's own files, to its parent run. Gives the errors."""
        results = self._backend.each(lambda file: self._upload(_PARENT, file), files)
        return {file: result for file, result in zip(files, results, strict=True) if isinstance(result, Exception)}

    def finish(self, status: str, given_up: Sequence[Record], lacking: str) -> None:
        """No run is left as running. Those that are not whole say so, and resuming completes them."""
        begun = {each.run: each for each in given_up if each.run in self._known and not self._is_outdated(each)}
        self._backend.each(self._give_up, [each for run, each in begun.items() if not _is_whole(self._known[run])])
        others = (run for name, run in self._known.items() if name != _PARENT and name not in begun)
        self._kill([run for run in others if run.status == "RUNNING"])
        parent, was_over = self._known[_PARENT], self._entries.manifest["state"] == "finished"
        values, end = self._entries.parent_outcome(lacking), parent.end if was_over and parent.end else _now()
        self._backend.add(parent, _unlogged(values, parent), self._opened)
        self._backend.set_status(parent, status, end)

    def _begin(self, experiment: str) -> None:
        entries, self._known, self.experiment_id = self._entries, {}, ""
        self._adopt(self._backend.runs(experiment, SWEEP_TAG, self._sweep))
        if (parent := self._known.get(_PARENT)) is None:
            started = datetime.datetime.fromisoformat(entries.manifest["started"]).timestamp()
            start = min(self._opened, int(started * 1000) + 999)  # the manifest has whole seconds
            parent = self._backend.create(experiment, entries.parent_name, entries.common_tags, start)
        else:
            self._backend.set_status(parent, "RUNNING", None)
        self._known[_PARENT] = parent
        place = {tag: entries.common_tags[tag] for tag in (HOST_TAG, OUTPUT_TAG)}  # a resumed sweep may have moved
        self._backend.add(parent, Values(place, entries.parent_params), parent.start)
        with suppress(Exception):  # courtesies, which a store may deny
            save_view(self._backend, parent, entries.folder)
        with suppress(Exception):
            self._close_abandoned(experiment)
        self.experiment_id, self.parent_id = experiment, parent.id

    def _adopt(self, runs: Sequence[Logged]) -> None:
        """A request whose answer was lost may have made a run all the same, and its repeat a second one."""
        for run in sorted(runs, key=lambda run: (run.status not in _ENDED, -run.start)):
            if SUPERSEDED_TAG not in run.tags:
                kept = self._known.setdefault(run.name if run.is_child else _PARENT, run)
                if kept.id != run.id and run.status not in _ENDED:
                    with suppress(Exception):  # whoever may not delete it can still end it
                        self._backend.set_status(run, "KILLED", run.start)
                        self._backend.delete(run)

    def _close_abandoned(self, experiment: str) -> None:
        """A sweep that was killed outright could not say so. Its folder's lock shows that it is gone."""
        running = self._backend.runs(experiment, HOST_TAG, socket.gethostname(), running=True)
        parents = (run for run in running if not run.is_child and run.tags[SWEEP_TAG] != self._sweep)
        gone = {run.tags[SWEEP_TAG] for run in parents if _is_gone(run)}
        self._kill([run for run in running if run.tags[SWEEP_TAG] in gone])

    def _kill(self, runs: Sequence[Logged]) -> None:
        self._backend.each(lambda run: self._backend.set_status(run, "KILLED", _now()), runs)

    def _is_outdated(self, record: Record) -> bool:
        """Whether the store has another outcome of this run: a fault since mended, or numbers since corrected."""
        if (run := self._known.get(record.run)) is None:
            return False
        shared = (key for key, value in record.metrics.items() if key in run.metrics and math.isfinite(value))
        if not all(math.isclose(run.metrics[key], record.metrics[key], rel_tol=1e-9) for key in shared):
            return True
        if run.status not in ("RUNNING", status_of(record)):
            return True
        return run.status != "FINISHED" and run.tags.get(NOTE_TAG, "") != note_of(record)

    def _retire(self, record: Record) -> None:
        if (run := self._known[record.run]).status == "FINISHED":
            self._backend.add(run, Values({SUPERSEDED_TAG: "true"}), _now())
        else:
            self._backend.delete(run)

    def _create(self, record: Record) -> Logged:
        start, _ = span_of(record) or (_now(), None)
        return self._backend.create(self.experiment_id, record.run, self._entries.tags(record, self.parent_id), start)

    def _fill(self, record: Record) -> None:
        run = self._known[record.run]
        # MLflow drops a point that it already has with the same time.
        self._backend.add(run, _unlogged(self._entries.values(record), run), run.start)

    def _upload(self, name: str, path: Path) -> None:
        self._backend.upload(self._known[name], path)
        self._on_upload()

    def _end(self, record: Record) -> Logged:
        if WHOLE_TAG in (run := self._known[record.run]).tags:
            self._backend.add(run, Values({WHOLE_TAG: "true"}), run.start)
        self._backend.set_status(run, status_of(record), end := _end_of(record, run))
        tags = {PARENT_TAG: self.parent_id, NOTE_TAG: note_of(record)}  # all that need be remembered
        return replace(run, status=status_of(record), end=end, tags=tags, metrics={})

    def _give_up(self, record: Record) -> None:
        run = self._known[record.run]
        self._backend.add(run, Values({WHOLE_TAG: "false"}), run.start)
        self._backend.set_status(run, status_of(record), _end_of(record, run))


def _is_whole(run: Logged) -> bool:
    return run.status != "RUNNING" and run.tags.get(WHOLE_TAG) != "false"


def _end_of(record: Record, run: Logged) -> int:
    return max(run.start, span[1]) if (span := span_of(record)) else run.end or run.start


def _unlogged(values: Values, run: Logged) -> Values:
    """Without the metrics that already stand at their last values."""
    last = {point.key: point.value for point in values.points}
    there = {key for key, value in last.items() if math.isclose(run.metrics.get(key, math.nan), value, rel_tol=1e-9)}
    return replace(values, points=[point for point in values.points if point.key not in there])


def _is_gone(parent: Logged) -> bool:
    """Nothing can be known of another user's sweep if its folder is closed to this one, or is their own mirror."""
    if is_uri(output := parent.tags[OUTPUT_TAG]) and parent.tags.get(USER_TAG) != user_name():
        return False
    try:
        return not OutputFolder.at(output).is_locked()
    except OSError:
        return False


def _now() -> int:
    return int(time.time() * 1000)
