"""The config groups, and the keys that their registered options have."""

from collections.abc import Mapping
from typing import Any

from pydantic import Field

from robustsim.data.reader.options import Limits
from robustsim.errors import InputError, suggest
from robustsim.registry import options
from robustsim.settings import Settings
from robustsim.studies.reviews.selection_keys import Selection

DEFAULTS = {
    "data": "industries",
    "study": "backtest",
    "model": "mean_variance",
    "uncertainty": "none",
    "estimator": "auto",
    "scenarios": "historical",
    "constraints": "long_only",
    "solver": "auto",
    "cluster": "local",
    "tracking": "mlflow",
}
"""Each group, with its default option."""
SERVICE_GROUPS = ("cluster", "tracking")
CELL_GROUPS = tuple(group for group in DEFAULTS if group not in SERVICE_GROUPS)
OPTIONAL_GROUPS = ("uncertainty", "estimator", "scenarios")
"""Those that only some models use."""


class Root(Settings):
    """The keys outside any group."""

    seed: int = Field(default=0, ge=0)
    output: str | None = Field(default=None, min_length=1)
    plugins: tuple[str, ...] = ()


def option_class(group: str, values: Any) -> type[Settings]:
    name = values.get("name") if isinstance(values, Mapping) else values
    if not isinstance(values, Mapping) or name not in options(group):
        raise InputError(
            f"The config has {group}: {name}, but must pick its option in the defaults list, such as "
            f"`- override /{group}: {DEFAULTS[group]}`. {suggest(str(name), options(group))}"
        )
    return options(group)[str(name)]


def build(group: str, values: Mapping[str, Any]) -> Any:
    """The typed settings of a group. Hydra's mark for a required value counts as leaving it out."""
    given = {str(key): value for key, value in values.items() if key != "name" and value != "???"}
    return option_class(group, values)(**given)


def options_with(group: str, field: str) -> list[str]:
    return [name for name, option in options(group).items() if field in option.model_fields]


def all_keys() -> list[str]:
    classes: list[type[Settings]] = [Limits, Selection]
    classes += (option for group in DEFAULTS for option in options(group).values())
    fields = (f"{option.group}.{field}" for option in classes for field in option.model_fields)
    return list(dict.fromkeys(("experiment", *DEFAULTS, *Root.model_fields, *fields)))


def require_known_key(key: str) -> None:
    keys = all_keys()
    if ".".join(key.split(".")[:2]) in keys:
        return
    if key.startswith("hydra."):
        raise InputError(f"'{key}' has no effect: robustsim runs the sweep itself. For the result folder, set output.")
    same_ending = [known for known in keys if known.rpartition(".")[2] == key.rpartition(".")[2] and "." in known]
    hint = f"Did you mean '{same_ending[0]}'?" if same_ending else suggest(key, keys)
    raise InputError(f"Unknown key '{key}'. {hint if hint.startswith('Did') else 'See `robustsim list`.'}")
