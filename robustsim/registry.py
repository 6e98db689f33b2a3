"""Every option of every group, by name. The built-in ones and a user's own come in by the same door.

A package of robustsim that has options registers them in its `options` module, where they are found without being
named. A user's come from the modules in the `plugins` key, or from an installed package's entry point.
"""

import copyreg
import importlib
import importlib.metadata
import inspect
import re
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from pydantic import PydanticUserError, TypeAdapter

from robustsim.errors import InputError, RobustsimWarning, suggest
from robustsim.paths import ENTRY_POINTS
from robustsim.settings import Settings
from robustsim.usercode import import_module, module_of

_options: dict[str, dict[str, type[Settings]]] = {}
_sources: dict[type[Settings], str | None] = {}
"""For each user's option, what another process must import to have it. None if no import would do."""
_discovered = False


def register[Option: type[Settings]](option: Option) -> Option:
    """Make a class an option of its group, under its `name`. Use it as a decorator.

    Its fields become keys, which are checked, swept, stored and tracked like those of any other option.
    """
    if not (inspect.isclass(option) and issubclass(option, Settings) and option.group):
        raise InputError(f"{option!r} cannot be registered. Derive it from a base class such as rs.BaseEstimator")
    if not (isinstance(name := vars(option).get("name"), str) and re.fullmatch(r"[A-Za-z_]\w*", name)):
        raise InputError(f'{option.__name__} needs a name of letters, digits and underscores: name = "my_idea"')
    if inspect.isabstract(option):
        raise InputError(f"{option.__name__} must define {', '.join(sorted(option.__abstractmethods__))}")
    if not is_built_in(option):
        if (taken := options(option.group).get(name)) and is_built_in(taken):
            raise InputError(f"{option.group}={name} is built in. Give {option.__name__} another name")
        _require_storable(option)
        _remember(option, module_of(option))
    _options.setdefault(option.group, {})[name] = option
    return option


def register_all(*built_in: type[Settings]) -> None:
    for option in built_in:
        register(option)


def options(group: str) -> Mapping[str, type[Settings]]:
    _discover()
    return _options.setdefault(group, {})


def from_description(group: str, description: Any, key: str, kind: type[Settings], noun: str) -> Any:
    """An option that is the value of another's `key`: an object, an option's name, or its keys with `name`."""
    if isinstance(description, kind):
        return description
    keys = dict(description) if isinstance(description, Mapping) else {"name": description}
    fitting = {name: option for name, option in options(group).items() if issubclass(option, kind)}
    if (name := str(keys.pop("name", None))) not in fitting:
        raise InputError(f"{key}: there is no {noun} '{name}'. {suggest(name, fitting)}")
    return fitting[name](**keys)


def by_label(group: str, entries: Any, kind: type[Settings], noun: str) -> Any:
    """The options in a dict key. An entry is a function, or has a `target` or a `name`, or its label is the name."""
    if not isinstance(entries, Mapping):
        return entries

    def described(label: str, entry: Any) -> Any:
        if isinstance(entry, kind):
            return entry
        if entry is None and label not in options(group):
            raise InputError(f"{group}.{label} needs a function, such as {group}.{label}=my_file.py:my_function.")
        if entry is None or isinstance(entry, Mapping):
            return {"name": "custom" if "target" in (entry or {}) else label, **(entry or {})}
        return {"name": "custom", "target": entry}

    def built(label: str, entry: Any) -> Any:
        try:
            return from_description(group, described(label, entry), f"{group}.{label}", kind, noun)
        except InputError as error:  # an option does not know the label in its keys
            unlabelled = rf"{re.escape(group)}\.(?!{re.escape(label)}\b)"
            raise InputError(re.sub(unlabelled, lambda _: f"{group}.{label}.", str(error))) from None

    return {label: built(str(label), entry) for label, entry in entries.items()}


def load_plugins(sources: Iterable[str]) -> None:
    """Import these files or modules. Their options replace any of the same name from an earlier sweep's."""
    loaded: dict[tuple[str, str], type[Settings]] = {}
    _discover()
    for source in sources:
        known = set(_sources)
        members = vars(import_module(source, "plugins")).values()
        named = [each for each in members if inspect.isclass(each) and each in _sources]
        # It may also bring options by importing a module beside it, which a worker finds only through the plugin.
        for option in (*(each for each in list(_sources) if each not in known), *named):
            if (rival := loaded.setdefault((option.group, option.name), option)) is not option:
                raise InputError(f"{_sources[rival]} and {source} both have {option.group}={option.name}. Rename one.")
            _options[option.group][option.name] = option
            _remember(option, source)


def is_built_in(option: type[Settings]) -> bool:
    return option.__module__.startswith("robustsim.")


def source_of(option: type[Settings]) -> str | None:
    """The file or module that brings a user's option."""
    return _sources.get(option)


def _remember(option: type[Settings], source: str | None) -> None:
    _sources[option] = source
    if source is not None:  # a worker has not imported it, so the pickle says where it is
        copyreg.pickle(option, lambda each: (_blank, (source, each.group, each.name), each.__getstate__()))


def _blank(source: str, group: str, name: str) -> Settings:
    """Pickle fills it in afterwards, when the classes of its values can be found too."""
    load_plugins([source])
    return object.__new__(options(group)[name])


def _require_storable(option: type[Settings]) -> None:
    """Settings are kept in config.yaml and MLflow, and read back from there."""
    for key, field in option.model_fields.items():
        try:
            adapter: TypeAdapter[Any] = TypeAdapter(field.annotation or Any)
            if not field.is_required():
                adapter.validate_json(adapter.dump_json(field.get_default(call_default_factory=True), warnings=False))
        except PydanticUserError, ValueError:
            raise InputError(
                f"{option.__name__}.{key} cannot be stored as a setting. Give it a type and a default made of numbers, "
                "text, lists and dicts, or annotate it as a ClassVar if it is no setting"
            ) from None


def _discover() -> None:
    global _discovered
    if _discovered:
        return
    _discovered = True
    for file in sorted(Path(__file__).parent.glob("*/options.py")):
        importlib.import_module(f"robustsim.{file.parent.name}.options")
    for entry in importlib.metadata.entry_points(group=ENTRY_POINTS):
        try:
            import_module(entry.module, f"The entry point {entry.name}")
        except InputError as error:  # one broken package must not stop the sweeps that do not use it
            warnings.warn(f"{error} Its options are missing.", RobustsimWarning, stacklevel=1)
