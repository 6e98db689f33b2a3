"""A sweep as plain JSON values, resolved, so that it outlives changes to presets and config files."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from typing import Any

from robustsim.config.cell import Cell
from robustsim.config.expansion import Sweep
from robustsim.config.groups import CELL_GROUPS, build
from robustsim.config.secret_settings import index_secrets, mask_stored_config, replace_values, restore_secrets
from robustsim.data.reader.options import Limits
from robustsim.errors import InputError
from robustsim.privacy import redacted
from robustsim.registry import load_plugins, options
from robustsim.settings import IN_MEMORY, in_memory_refusal
from robustsim.studies.reviews.selection_keys import Selection
from robustsim.usercode import home_of


@dataclass(frozen=True, eq=False)
class StoredCell(Cell):
    """A cell that has its stored `config` but no typed settings, so that using it imports no user code."""

    stored_config: Mapping[str, Any] = field(default_factory=dict)

    @classmethod
    def from_config(cls, config: Mapping[str, Any]) -> StoredCell:
        settings = {key: value for key, value in config.items() if key != "label"}
        return cls({}, config["seed"], config["label"], (), settings)

    @cached_property
    def config(self) -> dict[str, Any]:
        return mask_stored_config(self.stored_config)

    @cached_property
    def code(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(map(home_of, (*_find_targets(self.config), *self.config.get("plugins", ())))))


def to_plain(sweep: Sweep) -> dict[str, Any]:
    """Without any secret. `secrets` says where the placeholders are."""

    def service(settings: Mapping[str, Any]) -> dict[str, Any]:
        return {key: redacted(value) if isinstance(value, str) else value for key, value in settings.items()}

    secrets, _ = index_secrets({run: cell.secrets for run, cell in sweep.cells.items()})
    return {
        "title": sweep.title,
        "overrides": [redacted(override) for override in sweep.overrides],
        "swept": sweep.swept,
        "cluster": service(sweep.cluster.describe()),
        "tracking": service(sweep.tracking.describe()),
        "limits": sweep.limits.describe(),
        "selection": sweep.selection.describe(),
        "cells": {run: {"label": cell.label, **cell.config} for run, cell in sweep.cells.items()},
        "secrets": secrets,
    }


def get_secret_values(sweep: Sweep) -> dict[str, list[Any]]:
    """By key, the distinct values of its secrets, as `from_plain` takes them."""
    return index_secrets({run: cell.secrets for run, cell in sweep.cells.items()})[1]


def from_plain(
    plain: Mapping[str, Any],
    output: str | None,
    secret_values: Mapping[str, Sequence[Any]] | None = None,
    requested: Sweep | None = None,
) -> Sweep:
    """A secret that is not in `secret_values` is read from the environment.

    With `requested`, its plugins and its equal settings are used, and the stored plugins are not loaded.
    """
    if requested is None:
        load_plugins(dict.fromkeys(source for each in plain["cells"].values() for source in each.get("plugins", ())))
    for config, group in product(plain["cells"].values(), CELL_GROUPS):
        if IN_MEMORY in config[group]:
            raise InputError(in_memory_refusal(f"{group}={config[group]['name']}"))
        if config[group]["name"] not in options(group):
            raise InputError(
                f"The sweep has {group}={config[group]['name']}, which no plugin brings. If a script defined it, move "
                "it to a file of its own and start anew with plugins=[that_file.py]."
            )
    requested_cells = requested.cells.values() if requested else ()
    built = {cell.identity(group): cell.groups[group] for cell in requested_cells for group in CELL_GROUPS}
    cells = {}
    for run, stored_config in plain["cells"].items():
        secrets = tuple(restore_secrets(plain, run, secret_values or {}))
        config = replace_values(stored_config, {secret.path: secret.value for secret in secrets})
        groups = {
            group: built.get(json.dumps({group: config[group]}, sort_keys=True)) or _as_stored(group, config[group])
            for group in CELL_GROUPS
        }
        cells[run] = Cell(groups, config["seed"], config["label"], secrets if "secrets" in plain else None)
    services = build("cluster", plain["cluster"]), build("tracking", plain["tracking"])
    return Sweep(
        plain["title"],
        tuple(plain["overrides"]),
        cells,
        tuple(plain["swept"]),
        *services,
        Limits(**plain["limits"]),
        output,
        (),
        Selection(**plain.get("selection", {})),
    )


def _as_stored(group: str, settings: Mapping[str, Any]) -> Any:
    return build(group, {**options(group)[settings["name"]].former_values, **settings})


def _find_targets(settings: Any) -> Iterator[str]:
    if isinstance(settings, Mapping) and "params" in settings and isinstance(target := settings.get("target"), str):
        yield from [target] if not target.startswith("<") else []  # an object from Python is not imported
    elif isinstance(settings, Mapping | list):
        for item in settings.values() if isinstance(settings, Mapping) else settings:
            yield from _find_targets(item)
