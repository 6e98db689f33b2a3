"""MLflow's SQLite tables, written many runs to a transaction, with no import of MLflow.

Its client has no call for more than one run, and spends ten times as long on each. Statements here are few and large,
because each waits its turn for the interpreter while the sweep computes.
"""

import json
import os
import shutil
import sqlite3
import tempfile
import time
import uuid
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from itertools import chain
from pathlib import Path
from typing import Any
from urllib.parse import urlparse
from urllib.request import url2pathname

from robustsim.results.backends.base import (
    DATASET_TAGS,
    EXPERIMENT_TAGS,
    Backend,
    Logged,
    Values,
    attempted,
    deleted,
    unusable,
)
from robustsim.results.store import DATA_PARAM, OUTPUT_TAG, PARENT_TAG, SWEEP_TAG, USER_TAG, artifacts_beside

TESTED_REVISIONS = ("f4a9b2c7d1e6", "a8f7c2d654e9")  # MLflow 3.18 and 3.19
"""Of MLflow's schema. Any other is left to its client. Add one when tests/results/test_backends.py passes with it."""

_COLUMNS = {
    "experiments": "experiment_id name artifact_location lifecycle_stage creation_time last_update_time workspace",
    "experiment_tags": "experiment_id key value",
    "runs": "run_uuid experiment_id name user_id start_time artifact_uri status end_time lifecycle_stage deleted_time "
    "source_type source_name source_version entry_point_name",
    "tags": "run_uuid key value",
    "params": "run_uuid key value",
    "metrics": "run_uuid key value step timestamp is_nan",
    "latest_metrics": "run_uuid key value step timestamp is_nan",
    "datasets": "dataset_uuid experiment_id name digest dataset_source_type dataset_source dataset_profile "
    "dataset_schema",
    "input_tags": "input_uuid name value",
}


def _insert(table: str, on_conflict: str) -> str:
    return f"INSERT OR {on_conflict} INTO {table} ({', '.join(_COLUMNS[table].split())}) VALUES {{rows}}"


_WRITES = {
    "experiment_tags": _insert("experiment_tags", "REPLACE"),
    "runs": _insert("runs", "ABORT"),
    "tags": _insert("tags", "REPLACE"),
    "params": _insert("params", "IGNORE"),
    "metrics": _insert("metrics", "IGNORE"),
    "latest_metrics": _insert("latest_metrics", "REPLACE"),
    "datasets": _insert("datasets", "IGNORE"),
    "inputs": "INSERT OR IGNORE INTO inputs (input_uuid, source_type, source_id, destination_type, destination_id) "
    "SELECT column1, 'DATASET', dataset_uuid, 'RUN', column2 FROM (VALUES {rows}) "
    "JOIN datasets ON (experiment_id, name, digest) = (column3, column4, column5)",
    "input_tags": _insert("input_tags", "IGNORE"),
    "statuses": "UPDATE runs SET status = column2, end_time = column3 FROM (VALUES {rows}) WHERE run_uuid = column1",
    "deletions": "UPDATE runs SET lifecycle_stage = 'deleted', deleted_time = column2 FROM (VALUES {rows}) "
    "WHERE run_uuid = column1",
}
"""In the order that their foreign keys need."""

_MOST_ROWS = 1000  # a statement's, which keeps it under SQLite's limit on variables
_WORKSPACE = "default"
_SECONDS_FOR_THE_LOCK = 20
_ACTIVE = "r.lifecycle_stage = 'active'"
_TAGGED = "r.run_uuid IN (SELECT run_uuid FROM tags WHERE key = ? AND value = ?)"


class SqliteBackend(Backend):
    batch = 250

    def __init__(self, database: Path) -> None:
        self._database, self._location = database, ""
        self._rows: defaultdict[str, list[tuple[Any, ...]]] = defaultdict(list)
        self._gathering = False

    def suits(self, experiment: str | None) -> bool:
        """Whether the schema is one that was tested, and the experiment a plain one with its files on this disk."""
        if sqlite3.sqlite_version_info < (3, 38) or os.environ.get("MLFLOW_WORKSPACE"):
            return False
        with self._connection() as connection:
            if not connection.execute("SELECT 1 FROM sqlite_master WHERE name = 'alembic_version'").fetchall():
                return False
            if connection.execute("SELECT max(version_num) FROM alembic_version").fetchone()[0] not in TESTED_REVISIONS:
                return False
            if experiment is None:
                return True
            stored = _experiment(connection, experiment)
        return _local(stored[1]) is not None if stored else 0 < len(experiment.strip()) <= len(experiment) <= 256

    def open(self, experiment: str) -> str:
        with self._connection() as connection, connection:
            connection.execute("BEGIN IMMEDIATE")
            if (stored := _experiment(connection, experiment)) is None:
                now = int(time.time() * 1000)
                row = None, experiment, artifacts_beside(self._database).as_uri(), "active", now, now, _WORKSPACE
                identity = connection.execute(_insert("experiments", "ABORT").format(rows=_marks([row])), row).lastrowid
                tags = [(identity, *tag) for tag in EXPERIMENT_TAGS.items()]
                connection.executemany(_WRITES["experiment_tags"].format(rows="(?, ?, ?)"), tags)
                stored = identity, *row[2:4]
        identity, self._location, stage = stored
        if stage != "active":
            raise deleted(f"sqlite:///{self._database}", experiment, identity)
        require_writable(self._database, _folder(self._location))
        return str(identity)

    def each[Item, Result](self, step: Callable[[Item], Result], items: Sequence[Item]) -> list[Result | Exception]:
        self._gathering = True
        try:
            results = [attempted(step, item) for item in items]
        finally:
            self._gathering = False
        self._commit()
        return results

    def runs(self, experiment: str, tag: str, value: str, running: bool = False) -> list[Logged]:
        status = "AND r.status = 'RUNNING'" if running else ""
        return self._select(f"r.experiment_id = ? AND {_TAGGED} {status}", int(experiment), tag, value)

    def parent(self, sweep: str | None) -> Logged | None:
        top = "r.run_uuid NOT IN (SELECT run_uuid FROM tags WHERE key = ?)"
        own = "r.run_uuid IN (SELECT run_uuid FROM tags WHERE key = ? AND value = coalesce(?, value))"
        found = self._select(f"{top} AND {own} ORDER BY r.start_time DESC LIMIT 1", PARENT_TAG, SWEEP_TAG, sweep)
        return found[0] if found else None

    def tried_on(self, fingerprint: str) -> Iterator[tuple[Mapping[str, str], Mapping[str, str]]]:
        params, tags = _gathered("params"), _gathered("tags", f"AND key IN ('{SWEEP_TAG}', '{OUTPUT_TAG}')")
        chosen = "r.run_uuid IN (SELECT run_uuid FROM params WHERE key = ? AND value = ?)"
        with self._connection() as connection:
            (text,) = connection.execute(
                f"SELECT group_concat(json_array({params}, {tags}), char(10)) FROM "
                f"(SELECT run_uuid FROM runs r WHERE {_ACTIVE} AND {chosen} ORDER BY start_time DESC) r",
                (DATA_PARAM, fingerprint),
            ).fetchone()
        return map(json.loads, text.split("\n") if text else ())

    def create(self, experiment: str, name: str, tags: Mapping[str, str], start: int) -> Logged:
        identity, tags = uuid.uuid4().hex, {**tags, "mlflow.runName": name}
        artifacts = f"{self._location.rstrip('/')}/{identity}/artifacts"
        begun = identity, int(experiment), name, tags[USER_TAG], start, artifacts, "RUNNING", None, "active", None
        self._write(runs=[(*begun, "UNKNOWN", "", "", "")], tags=[(identity, *tag) for tag in tags.items()])
        return Logged(identity, experiment, name, "RUNNING", start, None, artifacts, tags)

    def add(self, run: Logged, values: Values, time: int) -> None:
        points = [(run.id, *point, time, False) for point in sorted(values.points, key=lambda point: point.step)]
        links = {uuid.uuid5(uuid.UUID(run.id), data.name + data.digest).hex: data for data in values.datasets}
        self._write(
            tags=[(run.id, *tag) for tag in values.tags.items()],
            params=[(run.id, *param) for param in values.params.items()],
            metrics=points,
            latest_metrics=list({point[1]: point for point in points}.values()),
            datasets=[(uuid.uuid4().hex, int(run.experiment), *data, None) for data in values.datasets],
            inputs=[(link, run.id, int(run.experiment), data.name, data.digest) for link, data in links.items()],
            input_tags=[(link, *tag) for link in links for tag in DATASET_TAGS.items()],
        )

    def upload(self, run: Logged, path: Path) -> None:
        (target := _folder(run.artifacts)).mkdir(parents=True, exist_ok=True)
        if path.is_dir():
            shutil.copytree(path, target, copy_function=shutil.copyfile, dirs_exist_ok=True)
        else:
            shutil.copyfile(path, target / path.name)

    def set_status(self, run: Logged, status: str, end: int | None) -> None:
        self._write(statuses=[(run.id, status, end)])

    def delete(self, run: Logged) -> None:
        self._write(deletions=[(run.id, int(time.time() * 1000))])

    def experiment_has(self, experiment: str, key: str) -> bool:
        with self._connection() as connection:
            query = "SELECT 1 FROM experiment_tags WHERE experiment_id = ? AND key = ?"
            return bool(connection.execute(query, (int(experiment), key)).fetchall())

    def tag_experiment(self, experiment: str, key: str, value: str) -> None:
        self._write(experiment_tags=[(int(experiment), key, value)])

    def _write(self, **rows: Sequence[tuple[Any, ...]]) -> None:
        for kind, own in rows.items():
            self._rows[kind] += own
        if not self._gathering:
            self._commit()

    def _commit(self) -> None:
        gathered, self._rows = self._rows, defaultdict(list)
        if not gathered:
            return
        with self._connection() as connection, connection:
            connection.executescript("PRAGMA foreign_keys = ON; PRAGMA cache_size = -65536; BEGIN IMMEDIATE")
            for kind, statement in _WRITES.items():
                for first in range(0, len(gathered[kind]), _MOST_ROWS):
                    rows = gathered[kind][first : first + _MOST_ROWS]
                    connection.execute(statement.format(rows=_marks(rows)), list(chain.from_iterable(rows)))

    def _select(self, condition: str, *arguments: Any) -> list[Logged]:
        tags, metrics = _gathered("tags", "AND key NOT GLOB 'version.*'"), _gathered("latest_metrics")
        fields = f"run_uuid, experiment_id || '', name, status, start_time, end_time, artifact_uri, {tags}, {metrics}"
        chosen = f"SELECT * FROM runs r WHERE {_ACTIVE} AND {condition}"
        with self._connection() as connection:
            query = f"SELECT json_group_array(json_array({fields})) FROM ({chosen}) r"
            return [Logged(*run) for run in json.loads(connection.execute(query, arguments).fetchone()[0])]

    @contextmanager
    def _connection(self) -> Iterator[sqlite3.Connection]:
        uri = f"{self._database.as_uri()}?mode=rw"
        try:
            with closing(sqlite3.connect(uri, timeout=_SECONDS_FOR_THE_LOCK, uri=True)) as connection:
                yield connection
        except sqlite3.DatabaseError as error:
            if not error.sqlite_errorname.startswith(("SQLITE_NOTADB", "SQLITE_CORRUPT", "SQLITE_CANTOPEN")):
                raise
            fix = "Move it away, set tracking.uri to another store"
            raise unusable(f"sqlite:///{self._database}", str(error), fix) from None


def require_writable(database: Path, place: Path) -> None:
    """A file that the store needs, or a folder that it needs or would make."""
    try:
        nearest = next(each for each in (place, *place.parents) if each.exists())
        if place != database or nearest != database:
            tempfile.TemporaryFile(dir=nearest).close()
        elif not os.access(database, os.W_OK):  # to open and close it would drop the locks of this process
            raise PermissionError(13, "Permission denied")
    except OSError as error:
        cause = f"{place} cannot be written ({error.strerror})"
        fix = "Make it writable, set tracking.uri to another store"
        raise unusable(f"sqlite:///{database}", cause, fix) from None


def _experiment(connection: sqlite3.Connection, name: str) -> Any:
    fields = "experiment_id, artifact_location, lifecycle_stage"
    query = f"SELECT {fields} FROM experiments WHERE name = ? AND workspace = ?"
    return connection.execute(query, (name, _WORKSPACE)).fetchone()


def _gathered(table: str, condition: str = "") -> str:
    """The run's keys and values in that table, as one JSON object."""
    return f"json((SELECT json_group_object(key, value) FROM {table} t WHERE t.run_uuid = r.run_uuid {condition}))"


def _marks(rows: Sequence[tuple[Any, ...]]) -> str:
    return ",".join([f"({','.join('?' * len(rows[0]))})"] * len(rows))


def _local(location: str) -> Path | None:
    if location.startswith("file:///"):
        return Path(url2pathname(urlparse(location).path))
    return Path(location) if Path(location).is_absolute() else None


def _folder(location: str) -> Path:
    if (folder := _local(location)) is None:
        raise OSError(f"{location} is not on this machine")
    return folder
