"""What MLflow is told of a sweep and its runs."""

import getpass
import json
import math
import os
import re
import socket
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cache
from pathlib import PurePath
from typing import Any

from robustsim.privacy import redacted
from robustsim.results.backends.base import Dataset, Point, Values
from robustsim.results.curves import step_metrics
from robustsim.results.folder import OutputFolder
from robustsim.results.record import Record
from robustsim.results.store import DATA_PARAM, HOST_TAG, NOTE_TAG, OUTPUT_TAG, PARENT_TAG, SWEEP_TAG, USER_TAG

_LONGEST_VALUE = 6000  # MLflow's limit; config.yaml always has the whole value
_BY_LABEL = ("constraints.custom", "study.metrics")
_STATUSES = {"ok": "FINISHED", "unfinished": "KILLED"}
_JSON = json.JSONEncoder(ensure_ascii=False)


class Entries:
    def __init__(self, folder: OutputFolder) -> None:
        self.folder, self.manifest = folder, folder.manifest
        self._data = {data["fingerprint"]: data for data in self.manifest["data"]}
        self._cleaned = cache(cleaned)  # a sweep's runs share most of their values
        self.common_tags = {
            "mlflow.source.name": "robustsim",
            USER_TAG: user_name(),
            SWEEP_TAG: self.manifest["id"],
            HOST_TAG: socket.gethostname(),
            OUTPUT_TAG: cleaned(folder.location if folder.is_remote else str(folder.path.resolve())),
            **{f"version.{library}": version for library, version in self.manifest["versions"].items()},
        }

    @property
    def parent_name(self) -> str:
        return cleaned(f"{self.manifest['title']} {PurePath(self.common_tags[OUTPUT_TAG]).name}")[:250]

    @property
    def parent_params(self) -> dict[str, str]:
        return {"overrides": cleaned(" ".join(self.manifest["overrides"])), "runs": str(len(self.manifest["runs"]))}

    def parent_outcome(self, lacking: str) -> Values:
        """The verdicts and their statistics, a step for each group of runs."""
        manifest = self.folder.manifest
        report = "The report is report.html, under Artifacts." if (self.folder.path / "report.html").exists() else ""
        note = "\n\n".join(filter(None, (lacking, *manifest.get("verdicts", ()), report)))
        groups = enumerate(manifest.get("statistics", ()))
        points = _points((key, value, step) for step, statistics in groups for key, value in statistics.items())
        return Values({NOTE_TAG: cleaned(note)}, points=points)

    def tags(self, record: Record, parent: str) -> dict[str, str]:
        own = {PARENT_TAG: parent, "strategy": record.cell.label, NOTE_TAG: note_of(record)}
        return self.common_tags | {key: value for key, value in own.items() if value}

    def params(self, run: str, config: Mapping[str, Any], code: Iterable[str]) -> dict[str, str]:
        params = {**dict(flattened(config)), DATA_PARAM: self.manifest["runs"][run]["data"]}
        if digests := [digest for name, digest in self.manifest["strategies"].items() if name in code]:
            params["code.fingerprint"] = ",".join(digests)
        return {key: self._cleaned(as_text(value)) for key, value in params.items()}

    def values(self, record: Record) -> Values:
        metrics = dict(record.metrics) | ({"compute_seconds": timing.seconds} if (timing := record.timing) else {})
        points = [*((key, value, 0) for key, value in metrics.items()), *step_metrics(self.folder.run_path(record.run))]
        params = self.params(record.run, record.cell.config, record.cell.code)
        return Values({}, params, _points(points), [self._dataset(params)])

    def _dataset(self, params: Mapping[str, str]) -> Dataset:
        data, path = self._data[params[DATA_PARAM]], params.get("data.path", "null")
        profile = json.dumps({"summary": data["summary"], "assets": len(data["assets"])})
        if path == "null":
            source = {"tags": {"mlflow.source.name": f"robustsim data={params['data']}"}}
            return Dataset(params["data"], data["fingerprint"], "code", json.dumps(source), profile)
        kind = next((scheme for scheme in ("s3", "http") if path.startswith(f"{scheme}://")), "local")
        where = json.dumps({"url" if kind == "http" else "uri": path})
        return Dataset((PurePath(path).name or path)[:500], data["fingerprint"], kind, where, profile)


def status_of(record: Record) -> str:
    return _STATUSES.get(record.status, "FAILED")


def note_of(record: Record) -> str:
    notes = "\n\n".join(filter(None, (record.error, *record.warnings)))
    return notes and f"```\n{cleaned(notes)[:4000]}\n```"


def span_of(record: Record) -> tuple[int, int] | None:
    """When its computing began and ended, in milliseconds. Unknown for a run that was stored or reused."""
    timing = record.timing
    return None if timing is None else (math.floor(timing.started * 1000), math.ceil(timing.ended * 1000))


def user_name() -> str:
    with suppress(KeyError, OSError):  # a container's user may have no name
        return os.environ.get("MLFLOW_TRACKING_USERNAME") or getpass.getuser()
    return "unknown"


def flattened(config: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    """Keys as on the command line. Tickers stay inside values, since MLflow refuses many characters in keys."""
    for group, settings in config.items():
        for key, value in settings.items() if isinstance(settings, dict) else [("name", settings)]:
            if key == "params" and all(re.fullmatch(r"\w+", each) for each in value):
                yield from ((f"{group}.params.{each}", item) for each, item in value.items())
            elif f"{group}.{key}" in _BY_LABEL and value and all(re.fullmatch(r"\w+", each) for each in value):
                yield from flattened({f"{group}.{key}.{label}": own for label, own in value.items()})
            else:
                yield group if key == "name" else f"{group}.{key}", value


def as_text(value: Any) -> str:
    return value if isinstance(value, str) else "null" if value is None else _JSON.encode(value)


def cleaned(text: str) -> str:
    """With no secret, and nothing that a database would refuse."""
    return redacted(text).encode(errors="backslashreplace").decode()[:_LONGEST_VALUE]


def _points(points: Iterable[tuple[str, float, int]]) -> list[Point]:
    """An undefined metric is left out, so that it cannot sort first."""
    return [Point(_metric_key(key), float(value), step) for key, value, step in points if math.isfinite(value)]


@cache
def _metric_key(key: str) -> str:
    return re.sub(r"[^\w.\- ]", "_", key)[:250]
