"""Where MLflow keeps its runs, and the tags by which they are found again."""

import logging
import os
import re
from pathlib import Path
from typing import Any

from robustsim.errors import InputError
from robustsim.privacy import MLFLOW_SWITCHES, redacted
from robustsim.redaction import register_secrets

SWEEP_TAG = "robustsim.sweep"
HOST_TAG = "robustsim.host"
OUTPUT_TAG = "robustsim.output"
SUPERSEDED_TAG = "robustsim.superseded"
"""On a run whose results a later release corrected."""
WHOLE_TAG = "robustsim.whole"
"""`false` on a run that ended without some of its values or files."""
PARENT_TAG = "mlflow.parentRunId"
USER_TAG = "mlflow.user"
NOTE_TAG = "mlflow.note.content"
DATA_PARAM = "data.fingerprint"

_SQLITE = "sqlite:///"
_DEFAULTS = {
    "MLFLOW_HTTP_REQUEST_MAX_RETRIES": "2",
    "MLFLOW_HTTP_REQUEST_BACKOFF_FACTOR": "1",
    "MLFLOW_HTTP_REQUEST_TIMEOUT": "20",
    "MLFLOW_SUPPRESS_PRINTING_URL_TO_STDOUT": "true",
    "MLFLOW_ENABLE_ARTIFACTS_PROGRESS_BAR": "false",
    "MLFLOW_LOGGING_LEVEL": "ERROR",
}


def tracking_uri(configured: str | None) -> str:
    """The configured store, or else the environment's, or else SQLite in the working folder."""
    uri = configured or os.environ.get("MLFLOW_TRACKING_URI") or f"{_SQLITE}mlflow.db"
    register_secrets(uri)
    if not re.match(r"sqlite:///.|https?://|databricks|(postgresql|mysql|mssql)(\+\w+)?://", uri):
        raise InputError(
            f"MLflow cannot keep runs at '{redacted(uri)}'. Set tracking.uri to a database such as "
            "sqlite:///runs.db or a server such as http://127.0.0.1:5000, or use tracking=none."
        )
    file = sqlite_file(uri)
    return uri if file is None else f"{_SQLITE}{file}"


def sqlite_file(uri: str) -> Path | None:
    return Path(uri.removeprefix(_SQLITE)).expanduser().resolve() if uri.startswith(_SQLITE) else None


def artifacts_beside(database: Path) -> Path:
    return database.parent / "mlartifacts"


def is_server(uri: str) -> bool:
    return uri.startswith(("http", "databricks"))


def mlflow_client(uri: str) -> Any:
    return client_class()(uri)


def client_class() -> Any:
    """Quiet, with no telemetry, and quick to give up on a server that is down."""
    os.environ.update(MLFLOW_SWITCHES)
    for name, value in _DEFAULTS.items():
        os.environ.setdefault(name, value)
    from mlflow import MlflowClient

    for library in ("alembic", "urllib3"):  # the latter's retries would print the URI
        logging.getLogger(library).setLevel(logging.ERROR)
    return MlflowClient


def runs_tagged(client: Any, experiments: list[str], tag: str, value: str) -> list[Any]:
    runs, token = [], None
    while True:
        page = client.search_runs(experiments, f"tags.`{tag}` = '{value}'", page_token=token)
        runs += page
        if not (token := page.token):
            return runs
