"""Overrides in Hydra's grammar, each as a key and the values that it sweeps."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from itertools import islice
from typing import Any

from hydra.core.override_parser.types import Glob, Override, QuotedString
from hydra.errors import HydraException

from robustsim.config.groups import DEFAULTS, require_known_key
from robustsim.config.literals import parse_literals, parse_paths
from robustsim.config.sweep_functions import create_parser
from robustsim.errors import InputError
from robustsim.registry import options

_CODE_KEYS = re.compile(r"study\.law\.target|(constraints\.custom|study\.metrics)\.[^.]+(\.target)?")
_PATH_FIELDS = {"path", "output", "uri", "benchmark", "risk_free", "target", "address", "plugins"}
_NAME_FIELDS = {
    "assets",
    "exclude",
    "column",
    "table",
    "names",
    "date_column",
    "name_column",
    "missing",
    "language",
    "time_zone",
    "benchmark_options",
    "risk_free_options",
    "bounds",
    "groups",
    "views",
    "market",
    "faces",
    "holdings",
    "riskless",
    "matrix",
}


@dataclass(frozen=True)
class Axis:
    key: str
    source: Callable[[int], Iterable[Any]]
    """Takes the maximum number of values needed, since a range may be too long to list."""
    glob: Glob | None = None

    @classmethod
    def from_values(cls, key: str, values: Iterable[Any]) -> Axis:
        return cls(key, lambda _: values)

    def values(self, most: int) -> list[Any]:
        return list(islice(self.source(most), most))


def parse_overrides(overrides: Iterable[str]) -> dict[str, Axis]:
    """By key; as in Hydra, the last mention of a key wins."""
    return {axis.key: axis for axis in map(_parse, overrides)}


def _parse(override: str) -> Axis:
    key, equals, text = str(override).partition("=")
    if key.startswith("~"):
        raise InputError(f"'{override}': a key cannot be removed. Give it a value, or null where that is allowed.")
    if not equals:
        raise InputError(f"'{override}' is not key=value. If a value has spaces, quote it for the shell.")
    key = key.strip().lstrip("+")
    require_known_key(key)
    if not text:
        raise InputError(f"'{override}' has no value.")
    group, field = key.split(".")[0], key.split(".")[:2][-1]
    owners = options(group).values() if group in DEFAULTS else ()
    is_path = field in _PATH_FIELDS or _names_code(key, text) or any(field in option.file_keys for option in owners)
    is_name = field in _NAME_FIELDS or any(field in option.name_keys for option in owners)
    by_hydra = text.startswith(("range(", "choice(", "sort(", "shuffle(", "float(", "int(", "str(", "${"))
    if not by_hydra and (is_path or is_name or key == "tracking.experiment"):
        literals = parse_paths(text) if is_path else parse_literals(text)
        return Axis.from_values(key, literals)

    @cache
    def parse_value(max_count: int) -> Override:
        try:
            return create_parser(max_count).parse_override(f"value={text}")
        except HydraException as error:
            reason = str(error).splitlines()[0]
            raise InputError(f"'{override}' cannot be read ({reason}). Quote text: \"{key}='...'\".") from None

    parsed = parse_value(1)
    if parsed.is_interval_sweep():
        raise InputError(f"'{override}': an interval has no list of values. Use range(start,stop,step).")
    if isinstance(glob := parsed.value(), Glob):
        return Axis(key, lambda _: (), glob)
    return Axis(key, lambda max_count: map(_plain, _elements(parse_value(max_count if "range" in text else 1))))


def _names_code(key: str, text: str) -> bool:
    """Whether it is the function of a user's law, constraint or metric."""
    return bool(_CODE_KEYS.fullmatch(key)) and not text.startswith("{")


def _elements(parsed: Override) -> Iterable[Any]:
    try:
        yield from parsed.sweep_iterator() if parsed.is_sweep_override() else [parsed.value()]
    except (ValueError, HydraException) as error:
        raise InputError(f"'{str(parsed.input_line).removeprefix('value=')}' cannot be swept: {error}") from None


def _plain(value: Any) -> Any:
    if isinstance(value, list):
        return [_plain(item) for item in value]
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    return value.text if isinstance(value, QuotedString) else value
