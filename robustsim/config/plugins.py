"""A user's own options on Hydra's side: which modules bring them, and the config files that they lack."""

import inspect
import json
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml
from pydantic_core import to_jsonable_python

from robustsim.config.groups import DEFAULTS
from robustsim.config.literals import parse_paths
from robustsim.config.search_path import find_main_config
from robustsim.errors import InputError
from robustsim.extend.metric import BaseMetric
from robustsim.mandate.base import NamedConstraint
from robustsim.registry import is_built_in, options
from robustsim.settings import Settings


def named_plugins(
    overrides: Sequence[str], config_dir: str | None, config_path: str | None, config_name: str
) -> list[str]:
    """Those of the main config, the presets and the command line.

    They are read before anything is composed, since the options that they bring may be among those composed.
    """
    given = {key.strip().lstrip("+"): text for key, _, text in (str(each).partition("=") for each in overrides)}
    presets = parse_paths(given["experiment"]) if given.get("experiment") else []
    files = [] if (main_config := find_main_config(config_dir, config_path, config_name)) is None else [main_config]
    files += [
        Path(folder, "experiment", f"{each}.yaml") for folder in (config_path, config_dir) if folder for each in presets
    ]
    named = [*map(_plugins_in, files), *(parse_paths(given["plugins"]) if given.get("plugins") else ())]
    sources = [source for each in named for source in (each if isinstance(each, list) else [each]) if source]
    if not all(isinstance(source, str) for source in sources):
        raise InputError("plugins is a list of files or modules, such as plugins=[mine.py,my_package.ideas].")
    return list(dict.fromkeys(sources))


def users_options(with_labelled: bool = False) -> Iterator[type[Settings]]:
    """Those of the config groups. Constraints and metrics have no group of their own, and go by labels."""
    groups = (*DEFAULTS, *((NamedConstraint.group, BaseMetric.group) if with_labelled else ()))
    return (option for group in groups for option in options(group).values() if not is_built_in(option))


def config_text(option: type[Settings]) -> str:
    """What a file of a built-in option holds: a line on what it is, its name, and its keys with their defaults."""
    lines = [f"# {inspect.cleandoc(option.__doc__ or option.__name__).splitlines()[0]}", f"name: '{option.name}'"]
    for key, field in option.model_fields.items():
        plain = to_jsonable_python(field.get_default(call_default_factory=True), fallback=str)
        default = "???" if field.is_required() else json.dumps(plain)
        lines.append(f"{key}: {default}" + (f"  # {field.description}" if field.description else ""))
    return "\n".join(lines) + "\n"


def _plugins_in(file: Path) -> Any:
    with suppress(OSError, ValueError, yaml.YAMLError, AttributeError):  # composing the file will say what is wrong
        return yaml.safe_load(file.read_bytes()).get("plugins")
    return None
