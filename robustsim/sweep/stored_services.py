"""The cluster and the tracker of a resumed sweep: the stored ones, if this user has named them, with overrides."""

import os
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from robustsim.config.groups import build
from robustsim.config.services import MlflowTracking, NoTracking
from robustsim.privacy import redacted
from robustsim.redaction import MASK
from robustsim.registry import options
from robustsim.results.folder import OutputFolder
from robustsim.results.store import sqlite_file, tracking_uri
from robustsim.results.trust import compute_address_digest, is_trusted, is_trusted_tracker


def build_services(
    output_directory: OutputFolder, overrides: Mapping[str, Sequence[Any]], trust: bool, warn: Callable[[str], None]
) -> dict[str, Any]:
    """By group. A relative SQLite path is in the working directory. `trust` allows any stored address."""
    settings = output_directory.read_services()
    names_tracker = "tracking.uri" in overrides or "tracking" in overrides
    database = sqlite_file(settings["tracking"].get("uri") or "")
    if output_directory.is_remote and database is not None and not database.exists():
        settings["tracking"]["uri"] = None  # the database was lost with the first machine
        if not names_tracker:
            warn(f"This machine has no {database}, so the runs are logged to {redacted(tracking_uri(None))}.")
    elif (
        not trust
        and settings["tracking"]["name"] == MlflowTracking.name
        and not _allows_tracker(output_directory, settings)
    ):
        uri, settings["tracking"]["uri"] = settings["tracking"].get("uri"), None
        if not names_tracker:
            overrides = {key: values for key, values in overrides.items() if not key.startswith("tracking.")}
            settings["tracking"] = {"name": NoTracking.name}
            warn(f"You have not used the stored tracker {uri}, so nothing is tracked. Give tracking.uri, or --trust.")
    address = settings["cluster"].get("address", "auto")
    if not (
        trust or address == "auto" or "cluster.address" in overrides or is_trusted(compute_address_digest(address))
    ):
        settings["cluster"] = _switch_option("cluster", settings["cluster"], "local")
        if "cluster" not in overrides:
            warn(f"You have not used the stored cluster {address}, so it runs here. Give cluster.address, or --trust.")
    for key, (value,) in sorted(overrides.items()):
        group, _, field = key.partition(".")
        settings[group] = settings[group] | {field: value} if field else _switch_option(group, settings[group], value)
    return {"cluster": build("cluster", settings["cluster"]), "tracking": _build_tracking(settings["tracking"], warn)}


def _allows_tracker(output_directory: OutputFolder, settings: Mapping[str, Any]) -> bool:
    """A database inside the directory came with it, and its artifact location may be any path."""
    uri = settings["tracking"].get("uri") or tracking_uri(None)
    if (database := sqlite_file(uri)) is not None and database.is_relative_to(output_directory.path.resolve()):
        return is_trusted(compute_address_digest(uri))
    return is_trusted_tracker(uri)


def _build_tracking(settings: Mapping[str, Any], warn: Callable[[str], None]) -> MlflowTracking | NoTracking:
    if not isinstance(tracking := build("tracking", settings), MlflowTracking):
        return NoTracking()
    if (uri := tracking.uri) and MASK in uri:
        if redacted(os.environ.get("MLFLOW_TRACKING_URI", "")) != uri:
            warn(f"The credentials of {uri} are not stored, so nothing is tracked. Resume with tracking.uri to log it.")
            return NoTracking()
        uri = None
    return MlflowTracking(uri=tracking_uri(uri), experiment=tracking.experiment)


def _switch_option(group: str, stored: Mapping[str, Any], name: str) -> dict[str, Any]:
    """The option `name`, with the stored values of the keys that it has."""
    fields = getattr(options(group).get(name), "model_fields", ())
    values = {key: value for key, value in stored.items() if key in fields and value is not None}
    if name == "local" != stored["name"] and values.get("workers", 0) > (os.cpu_count() or 1):
        del values["workers"]  # a cluster's count would swamp one machine
    return {"name": name, **values}
