"""Any store, through MLflow's own client."""

import re
import tempfile
import threading
import uuid
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any

from robustsim.errors import InputError
from robustsim.privacy import redacted
from robustsim.results.backends.base import (
    DATASET_TAGS,
    EXPERIMENT_TAGS,
    Backend,
    Logged,
    Values,
    attempted,
    deleted,
    in_brief,
    unusable,
)
from robustsim.results.store import (
    DATA_PARAM,
    PARENT_TAG,
    SWEEP_TAG,
    artifacts_beside,
    is_server,
    mlflow_client,
    sqlite_file,
)
from robustsim.versions import VERSION

_THREADS = 4
_MOST_EXPERIMENTS = 100  # in one search
_MOST_RUNS = 250  # in one answer, which must come before the request times out

_DENIED = (
    "UNAUTHENTICATED|UNAUTHORIZED|PERMISSION_DENIED|40[13] Client Error|authentication failed|no password supplied|"
    "[Aa]ccess ?[Dd]enied|[Pp]ermission denied|InvalidAccessKeyId|SignatureDoesNotMatch|Unable to locate credentials"
)
_FIXES = {
    "Invalid Host header": "Add its name to MLFLOW_SERVER_ALLOWED_HOSTS on the server",
    _DENIED: "Give credentials that may write there",
    "NoSuchBucket": "Create the bucket, set tracking.experiment to another name",
    "out-of-date database schema": "Back it up and run `mlflow db upgrade`, set tracking.uri to another store",
    "INVALID_PARAMETER_VALUE": "Set tracking.experiment to another name",
    r'(database|role) "\S+" does not exist|Unknown database|[Rr]ead-?only (database|transaction|file system)|'
    "Not a directory|CERTIFICATE_VERIFY_FAILED": "Mend that, set tracking.uri to another store",
}
"""Failures that do not pass, by their words, since MLflow wraps the errors of many libraries in one type."""


class ClientBackend(Backend):
    batch = 4 * _THREADS

    def __init__(self, uri: str) -> None:
        self._uri, self._database = uri, sqlite_file(uri)
        with self._refusing():
            if not is_server(uri) and self._database is None:
                _knock(uri)
            self._client = mlflow_client(uri)

    def open(self, experiment: str) -> str:
        with self._refusing():
            if (found := self._client.get_experiment_by_name(experiment)) is None:
                artifacts = None if self._database is None else artifacts_beside(self._database).as_uri()
                try:
                    made = self._client.create_experiment(experiment, artifacts, EXPERIMENT_TAGS)
                    found = self._client.get_experiment(made)
                except Exception:  # another sweep may have made it first
                    if (found := self._client.get_experiment_by_name(experiment)) is None:
                        raise
            if found.lifecycle_stage != "active":
                raise deleted(self._uri, experiment, found.experiment_id)
            self.tag_experiment(found.experiment_id, "version.robustsim", VERSION)  # which a mere reader may not
        with self._refusing(f"their files go to {redacted(found.artifact_location)}: "):
            self._try_a_file(found.artifact_location)
        return str(found.experiment_id)

    def each[Item, Result](self, step: Callable[[Item], Result], items: Sequence[Item]) -> list[Result | Exception]:
        """On daemon threads: an executor's would keep the program from ending while a server hangs."""
        results: dict[int, Result | Exception] = {}
        waiting = iter(list(enumerate(items)))

        def work() -> None:
            for position, item in waiting:
                results[position] = attempted(step, item)

        count = min(len(items), _THREADS if self._database is None else 1)
        threads = [threading.Thread(target=work, name="mlflow", daemon=True) for _ in range(count)]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
        return [results[position] for position in range(len(items))]

    def runs(self, experiment: str, tag: str, value: str, running: bool = False) -> list[Logged]:
        status = " and attributes.status = 'RUNNING'" if running else ""
        return list(map(_logged, self._search([experiment], f"tags.`{tag}` = '{value}'{status}")))

    def parent(self, sweep: str | None) -> Logged | None:
        own = f"tags.`{SWEEP_TAG}` " + (f"= '{sweep}'" if sweep else "LIKE '%'")
        newest = (run for some in self._experiments() for run in self._client.search_runs(some, own, max_results=1))
        if (found := max(map(_logged, newest), key=lambda run: run.start, default=None)) and found.is_child:
            return _logged(self._client.get_run(found.tags[PARENT_TAG]))
        return found

    def tried_on(self, fingerprint: str) -> Iterator[tuple[Mapping[str, str], Mapping[str, str]]]:
        for some in self._experiments():
            for run in self._search(some, f"params.`{DATA_PARAM}` = '{fingerprint}'"):
                yield run.data.params, run.data.tags

    def create(self, experiment: str, name: str, tags: Mapping[str, str], start: int) -> Logged:
        return _logged(self._client.create_run(experiment, start, dict(tags), name))

    def add(self, run: Logged, values: Values, time: int) -> None:
        from mlflow.entities import Dataset, DatasetInput, InputTag, Metric, Param, RunTag

        self._client.log_batch(
            run.id,
            [Metric(key, value, time, step) for key, value, step in values.points],
            [Param(*param) for param in values.params.items()],
            [RunTag(*tag) for tag in values.tags.items()],
            synchronous=True,
        )
        if values.datasets:
            tags = [InputTag(*tag) for tag in DATASET_TAGS.items()]
            self._client.log_inputs(run.id, [DatasetInput(Dataset(**data._asdict()), tags) for data in values.datasets])

    def upload(self, run: Logged, path: Path) -> None:
        (self._client.log_artifacts if path.is_dir() else self._client.log_artifact)(run.id, str(path))

    def set_status(self, run: Logged, status: str, end: int | None) -> None:
        if end is None:
            self._client.update_run(run.id, status)
        else:
            self._client.set_terminated(run.id, status, end)

    def delete(self, run: Logged) -> None:
        self._client.delete_run(run.id)

    def experiment_has(self, experiment: str, key: str) -> bool:
        return key in self._client.get_experiment(experiment).tags

    def tag_experiment(self, experiment: str, key: str, value: str) -> None:
        self._client.set_experiment_tag(experiment, key, value)

    def _try_a_file(self, location: str) -> None:
        from mlflow.store.artifact.artifact_repository_registry import get_artifact_repository

        if location.startswith("dbfs:"):  # which takes files only within a run
            return
        if location.startswith("mlflow-artifacts:") and not is_server(self._uri):
            cause = "the experiment was made through a server, and only that can store its files"
            raise unusable(self._uri, cause, "Set tracking.uri to the server or tracking.experiment to another name")
        repository = get_artifact_repository(location, tracking_uri=self._uri)
        with tempfile.TemporaryDirectory(prefix="robustsim-") as folder:
            (file := Path(folder, f"robustsim-check-{uuid.uuid4().hex}")).write_text("This may be deleted.\n")
            repository.log_artifact(str(file))
        with suppress(Exception):  # some stores take files and never delete one
            repository.delete_artifacts(file.name)

    def _experiments(self) -> Iterator[list[str]]:
        for page in _pages(partial(self._client.search_experiments, max_results=_MOST_EXPERIMENTS)):
            if page:
                yield [experiment.experiment_id for experiment in page]

    def _search(self, experiments: list[str], condition: str) -> Iterator[Any]:
        for page in _pages(partial(self._client.search_runs, experiments, condition, max_results=_MOST_RUNS)):
            yield from page

    @contextmanager
    def _refusing(self, where: str = "") -> Iterator[None]:
        try:
            yield
        except InputError:
            raise
        except ModuleNotFoundError as error:
            package = str(error.name).partition(".")[0]
            raise unusable(self._uri, f"{where}that needs {package}, which is missing", "Install it") from None
        except Exception as error:
            words = f"{getattr(error, 'error_code', '')} {error}"
            if fix := next((fix for pattern, fix in _FIXES.items() if re.search(pattern, words)), None):
                raise unusable(self._uri, where + in_brief(error), fix) from None
            raise


def _knock(uri: str) -> None:
    """MLflow would try a database for minutes before it said why it cannot get in."""
    import sqlalchemy

    sqlalchemy.create_engine(uri, poolclass=sqlalchemy.NullPool).connect().close()


def _pages(ask: Callable[..., Any]) -> Iterator[Any]:
    yield (page := ask())
    while page.token:
        yield (page := ask(page_token=page.token))


def _logged(run: Any) -> Logged:
    info, data = run.info, run.data
    times = info.start_time, info.end_time
    return Logged(
        info.run_id, info.experiment_id, info.run_name, info.status, *times, info.artifact_uri, data.tags, data.metrics
    )
