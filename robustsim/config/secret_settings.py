"""Secrets in the settings of a user's code: the placeholders that are stored for them, and how they are restored."""

import copy
import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from robustsim.errors import InputError
from robustsim.redaction import (
    MASK,
    KeyPath,
    Span,
    find_secret_settings,
    get_secret_variables,
    mask_spans,
    register_secret,
    register_secrets,
)

_REFERENCE = re.compile(r"\$\{oc\.env:(\w+)\}")
_VARIABLE_PREFIX = "ROBUSTSIM_SECRET_"
_PUBLIC_VARIABLES = ("USER", "USERNAME", "LOGNAME", "HOSTNAME", "_")
_IDENTIFYING_KEYS = ("name", "target")


class Secret(NamedTuple):
    """A setting that is, or contains, a secret."""

    path: KeyPath
    value: Any
    placeholder: str
    """The stored form of `value`: with `${oc.env:NAME}` or `***` for each secret part."""

    def register(self) -> None:
        """Make `redact_secrets` remove the secret parts of `value` from any text in this process."""
        text = str(self.value)
        pattern = "(.*)".join(map(re.escape, re.split(r"\$\{oc\.env:\w+\}|\*\*\*", self.placeholder)))
        for part in match.groups() if (match := re.fullmatch(pattern, text, re.DOTALL)) else (text,):
            register_secret(part)
        register_secrets(text)


def find_secrets(config: Mapping[str, Any]) -> Iterator[Secret]:
    """Find and register the secrets in `config`, which maps groups to their settings."""
    for path, value, spans in find_secret_settings(config):
        if path[-1] in _IDENTIFYING_KEYS and "params" not in path:
            continue
        if any(str(value)[start:stop] == MASK for start, stop in spans):
            raise InputError(f"{format_key(path)} holds {MASK} in place of a secret. Give its value as an override.")
        (secret := Secret(path, value, _build_placeholder(str(value), spans))).register()
        yield secret


def mask_stored_config(config: Mapping[str, Any]) -> dict[str, Any]:
    """A run's stored `config`, without the secrets that formats 1 and 2 kept in `params`."""
    masked_values = {
        path: mask_spans(str(value), spans)
        for path, value, spans in find_secret_settings(config)
        if "params" in path and not _REFERENCE.search(str(value))
    }
    return replace_values(config, masked_values)


def replace_values(config: Mapping[str, Any], values: Mapping[KeyPath, Any]) -> dict[str, Any]:
    """`config` with the leaves at these paths replaced. `config` itself is not changed."""
    result = copy.deepcopy(dict(config)) if values else dict(config)
    for path, value in values.items():
        get_value(result, path[:-1])[path[-1]] = value
    return result


def get_value(config: Any, path: KeyPath) -> Any:
    for step in path:
        config = config[step]
    return config


def format_key(path: KeyPath) -> str:
    return ".".join(map(str, path))


def index_secrets(secrets_by_run: Mapping[str, Iterable[Secret]]) -> tuple[dict[str, Any], dict[str, list[Any]]]:
    """By run, each secret's path and its index among the distinct values of its key; and by key, those values."""
    values_by_key: dict[str, list[Any]] = {}
    index: dict[str, Any] = {}
    for run, secrets in secrets_by_run.items():
        for secret in secrets:
            if secret.value not in (values := values_by_key.setdefault(format_key(secret.path), [])):
                values.append(secret.value)
            index.setdefault(run, []).append([list(secret.path), values.index(secret.value)])
    return index, values_by_key


def restore_secrets(plain: Mapping[str, Any], run: str, overrides: Mapping[str, Sequence[Any]]) -> Iterator[Secret]:
    """The secrets of `run` in the stored sweep `plain`, from `overrides` or else from the environment."""
    for steps, value_index in plain.get("secrets", {}).get(run, ()):
        key, placeholder = format_key(path := tuple(steps)), get_value(plain["cells"][run], path)
        references = _REFERENCE.findall(placeholder)
        if key in overrides:
            value = overrides[key][value_index] if value_index < len(overrides[key]) else None
        elif MASK not in placeholder and all(name in os.environ for name in references):
            value = _REFERENCE.sub(lambda match: os.environ[match[1]], placeholder)
        else:
            value = None if value_index else os.environ.get(get_variable_name(key))
        if value is None:
            raise InputError(_describe_missing_secret(plain, key, placeholder))
        (secret := Secret(path, value, placeholder)).register()
        yield secret


def list_secret_keys(plain: Mapping[str, Any]) -> list[str]:
    """The keys of the secrets in the stored sweep `plain`."""
    return list(dict.fromkeys(format_key(path) for secrets in plain.get("secrets", {}).values() for path, _ in secrets))


def list_secret_variables(secrets: Iterable[Secret]) -> list[str]:
    """The environment variables from which `restore_secrets` would read `secrets`."""
    names = ((*_REFERENCE.findall(each.placeholder), get_variable_name(format_key(each.path))) for each in secrets)
    return sorted({name for secret_names in names for name in secret_names})


def get_variable_name(key: str) -> str:
    """The environment variable that gives `resume` the value of `key`."""
    return _VARIABLE_PREFIX + re.sub(r"\W", "_", key).upper()


def _describe_missing_secret(plain: Mapping[str, Any], key: str, placeholder: str) -> str:
    value_count = 1 + max(i for secrets in plain["secrets"].values() for path, i in secrets if format_key(path) == key)
    variables = [name for name in _REFERENCE.findall(placeholder) if name not in os.environ]
    message = f"{key} holds a secret, which is not stored."
    if MASK not in placeholder and variables:
        return f"{message} Set the environment variable {' and '.join(variables)}, or give {key} as an override."
    if value_count > 1:
        return f"{message} Give its {value_count} values as an override, separated by commas, in their original order."
    return f"{message} Give {key} as an override, or set the environment variable {get_variable_name(key)}."


def _build_placeholder(text: str, spans: Sequence[Span]) -> str:
    """A reference for the whole of `text`, or for each span, if a variable has that value; otherwise a mask."""
    if reference := _find_reference(text):
        return reference
    parts, position = [], 0
    for start, stop in sorted(spans, key=lambda span: (span[0], -span[1])):
        if stop <= position:
            continue
        user, _, password = (secret := text[start:stop]).partition(":")
        if start >= position and not (reference := _find_reference(secret)) and _find_reference(password):
            reference = f"{_find_reference(user) or user}:{_find_reference(password)}"
        if start < position or not reference:
            return mask_spans(text, spans)
        parts += [text[position:start], reference]
        position = stop
    return "".join(parts) + text[position:]


def _find_reference(value: str) -> str | None:
    """Variables whose names mark them as secrets come first."""
    for name in (*sorted(get_secret_variables()), *sorted(os.environ)) if value else ():
        if os.environ.get(name) == value and name not in _PUBLIC_VARIABLES and re.fullmatch(r"\w+", name):
            return f"${{oc.env:{name}}}"
    return None
