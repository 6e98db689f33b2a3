"""The page of MLflow that shows one sweep: its runs, ranked, with the columns that matter."""

import json
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from robustsim.errors import InputError
from robustsim.privacy import redacted
from robustsim.registry import options
from robustsim.results.backends.base import Backend, Logged
from robustsim.results.backends.choice import for_reading
from robustsim.results.entries import flattened
from robustsim.results.folder import OutputFolder
from robustsim.results.store import OUTPUT_TAG, SUPERSEDED_TAG, SWEEP_TAG
from robustsim.studies.base import Study

_OF_A_TRACK_RECORD = ("sharpe", "max_drawdown", "cvar", "information_ratio")
_VIEW = "mlflow.sharedViewState."
_MOST_METRICS = 5
_NAME, _NAME_WIDTH = "attributes.`Run Name`", 260


def link(server: str, experiment: str, sweep: str | None) -> str:
    """Without the server's credentials."""
    address = redacted(server).replace("://***@", "://").partition("?")[0].rstrip("/")
    view = f"&viewStateShareKey={sweep}" if sweep else ""
    return f"{address}/#/experiments/{experiment}/runs?workflowType=machine_learning{view}"


def page_of(server: str, uri: str, folder: OutputFolder | None) -> str | None:
    """The link to that folder's sweep, or to the latest. None if the store has no such sweep."""
    backend = for_reading(uri)
    if backend is None or (parent := backend.parent(None if folder is None else folder.manifest["id"])) is None:
        return None
    if not backend.experiment_has(parent.experiment, _VIEW + parent.tags[SWEEP_TAG]):  # the first release saved none
        try:
            save_view(backend, parent, folder or _folder_of(parent))
        except Exception:  # a store that may only be read
            return link(server, parent.experiment, None)
    return link(server, parent.experiment, parent.tags[SWEEP_TAG])


def save_view(backend: Backend, parent: Logged, folder: OutputFolder | None) -> None:
    """As MLflow's Share button would. Without the folder, the sweep is taken for one of backtests."""
    sweep, metrics, settings = parent.tags[SWEEP_TAG], list(_OF_A_TRACK_RECORD), []
    condition = f"tags.`{SWEEP_TAG}` = '{sweep}'"
    if folder is not None:
        manifest = folder.manifest
        studies = dict.fromkeys(run["study"] for run in manifest["runs"].values())
        metrics = list(dict.fromkeys(metric for study in studies for metric in _headline(study)))
        settings = list(dict.fromkeys(_settings(manifest["swept"], folder.configs)))
        if (folder.path / "superseded").is_dir():
            condition += f" and tags.`{SUPERSEDED_TAG}` IS NULL"
    ranked = [f"metrics.`{metric}`" for metric in metrics]
    columns = [*ranked, *settings]
    view = {
        "searchFilter": condition,
        "orderByKey": ranked[0],
        "orderByAsc": False,
        "selectedColumns": [*columns, "attributes.`Dataset`", "attributes.`User`"],
        "columnOrder": [_NAME, *columns],
        "columnWidths": {_NAME: _NAME_WIDTH} | {column: _width(column) for column in columns},
    }
    backend.tag_experiment(parent.experiment, _VIEW + sweep, json.dumps(view))


def _width(column: str) -> int:
    """In pixels: room for its title, and for a number's first digits."""
    return max(95, 24 + 8 * len(column.split("`")[1]))


def _folder_of(parent: Logged) -> OutputFolder | None:
    with suppress(InputError):
        if (folder := OutputFolder.open(parent.tags[OUTPUT_TAG])).manifest["id"] == parent.tags[SWEEP_TAG]:
            return folder
    return None


def _headline(name: str) -> tuple[str, ...]:
    study = options("study").get(name)  # a user's own need not be loaded
    if study is None or not issubclass(study, Study) or study.review.headline[0] == "sharpe":
        return _OF_A_TRACK_RECORD
    return tuple(metric for metric in study.review.headline if not metric.endswith("_se"))[:_MOST_METRICS]


def _settings(swept: list[str], configs: Mapping[str, Any]) -> Iterator[str]:
    """A key within a mapping, such as one asset's bounds, is shown by the param that holds it."""
    if any(config["label"] for config in configs.values()):
        yield "tags.`strategy`"
    for key in swept:
        names = (name for config in configs.values() for name, _ in flattened(config))
        yield f"params.`{next((name for name in names if _shows(name, key)), key)}`"


def _shows(param: str, key: str) -> bool:
    shorter, longer = sorted((param, key), key=len)
    return param == key or ("." in shorter and longer.startswith(f"{shorter}."))
