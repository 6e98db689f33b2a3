"""One configuration of a sweep."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import yaml

from robustsim.config.groups import CELL_GROUPS, DEFAULTS, SERVICE_GROUPS
from robustsim.config.in_memory import fingerprint, objects_of
from robustsim.config.secret_settings import Secret, find_secrets, replace_values
from robustsim.data.sources import Source
from robustsim.redaction import KeyPath
from robustsim.registry import is_built_in, source_of
from robustsim.settings import IN_MEMORY, Settings
from robustsim.studies.base import Study
from robustsim.trading.strategy import Strategy
from robustsim.usercode import Target, home_of

_DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)  # the same text, several times faster


@dataclass(frozen=True, eq=False)
class Cell:
    groups: Mapping[str, Any]
    """The typed settings of each group."""
    seed: int
    label: str | None = None
    """The name of its strategy in a preset."""
    restored_secrets: tuple[Secret, ...] | None = None
    """For a cell of a stored sweep, the secrets with the placeholders that were stored for them."""

    def __setstate__(self, state: dict[str, Any]) -> None:
        """A worker must know the secrets too, to redact what the user's code raises or prints."""
        vars(self).update(state)
        for secret in self.secrets:
            secret.register()

    @property
    def data(self) -> Source:
        source: Source = self.groups["data"]
        return source

    @property
    def study(self) -> Study:
        study: Study = self.groups["study"]
        return study

    @cached_property
    def strategy(self) -> Strategy:
        parts = {group: settings for group, settings in self.groups.items() if group not in ("data", "study")}
        return Strategy(**{**parts, "constraints": parts["constraints"].build()})

    @cached_property
    def config(self) -> dict[str, Any]:
        """Everything that decides the result, as plain values, with a placeholder for each secret."""
        return replace_values(self.unmasked_config, {secret.path: secret.placeholder for secret in self.secrets})

    @cached_property
    def secrets(self) -> tuple[Secret, ...]:
        """Only the settings of a user's code can hold any."""
        if self.restored_secrets is not None:
            return self.restored_secrets
        user_groups = (
            group
            for group, settings in self.groups.items()
            if any(isinstance(part, Target) or not is_built_in(type(part)) for part in settings.parts())
        )
        return tuple(find_secrets({group: self.unmasked_config[group] for group in user_groups}))

    @cached_property
    def unmasked_config(self) -> dict[str, Any]:
        """`config` with its secrets. It must never be stored or shown."""
        settings: Mapping[str, Settings] = self.groups
        config: dict[str, Any] = {**{group: settings[group].describe() for group in CELL_GROUPS}, "seed": self.seed}
        for group, objects in self.in_memory.items():
            config[group] |= {IN_MEMORY: fingerprint(objects)}
        return config | ({"plugins": list(self.plugins)} if self.plugins else {})

    @cached_property
    def plugins(self) -> tuple[str, ...]:
        """The files and modules that bring the user's own options in this cell."""
        return tuple(dict.fromkeys(filter(None, (source_of(type(part)) for part in self.parts))))

    @cached_property
    def in_memory(self) -> dict[str, list[object]]:
        """By group, the objects that were given from Python and that its settings do not describe."""
        found = {
            group: [each for part in settings.parts() for each in objects_of(part)]
            for group, settings in self.groups.items()
        }
        return {group: objects for group, objects in found.items() if objects}

    @property
    def scripted(self) -> list[str]:
        """The user's code in this cell that no import would bring, since a script or a notebook gave it."""

        def is_scripted(part: Settings) -> bool:
            is_own = not is_built_in(type(part)) and bool(part.group)
            return (is_own and source_of(type(part)) is None) or bool(list(objects_of(part)))

        return [part.subject for part in self.parts if is_scripted(part)]

    @cached_property
    def code(self) -> tuple[str, ...]:
        """The files and top-level packages of all the user's code that this cell runs."""
        targets = (part.target for part in self.parts if isinstance(part, Target) and isinstance(part.target, str))
        return tuple(dict.fromkeys(map(home_of, (*targets, *self.plugins))))

    @cached_property
    def parts(self) -> list[Settings]:
        return [part for settings in self.groups.values() for part in settings.parts()]

    def identity(self, *groups: str) -> str:
        """Equal for cells that agree on these groups, or on everything if none is named. It includes secrets."""
        config = self.unmasked_config
        return json.dumps({group: config[group] for group in groups or config}, sort_keys=True)

    def setting(self, key: str) -> Any:
        """The value of a dotted key, or a group's option; None if this cell has no such key."""
        group, *path = split_key(key)
        value = self.config.get(group)
        if path and group == "model" and path[0] in self.study.varies(type(self.strategy.model)):
            return None
        if path and group == "study" and path[0] in self._dormant:
            return None
        for step in path or (["name"] if group in CELL_GROUPS else []):
            value = value.get(step) if isinstance(value, dict) else None
        return value

    @cached_property
    def _dormant(self) -> tuple[str, ...]:
        """The study's keys that have no use here, and stand at their defaults."""
        study, fields = self.study, type(self.study).model_fields
        dormant = study.dormant(lambda key: is_set(key, self.config))
        return tuple(key for key in dormant if getattr(study, key) == fields[key].default)

    def as_yaml(self) -> str:
        """A Hydra config that repeats this run."""
        options = [{group: self.config[group]["name"]} for group in CELL_GROUPS]
        services = [{group: DEFAULTS[group]} for group in SERVICE_GROUPS]
        config = {**self.config, "defaults": [*options, *services, {"experiment": None}, "_self_"]}
        references: dict[KeyPath, str] = {secret.path: secret.placeholder for secret in self.secrets}
        return yaml.dump(
            replace_values(_escaped(config), references), Dumper=_DUMPER, sort_keys=False, allow_unicode=True
        )


def is_set(key: str, config: Mapping[str, Any]) -> bool:
    """Whether `group.field` is there, and is neither null nor 0."""
    group, field = key.split(".")
    return config[group].get(field) not in (None, 0)


def split_key(key: str) -> list[str]:
    """In constraints.bounds.BRK.B the last dot belongs to the ticker."""
    by_asset = key.split(".")[1:2] in (["bounds"], ["market"], ["holdings"], ["reference"])
    return key.split(".", 2 if by_asset else -1)


def _escaped(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _escaped(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_escaped(item) for item in value]
    return value.replace("${", "\\${") if isinstance(value, str) else value
