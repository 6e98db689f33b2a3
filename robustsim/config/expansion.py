"""From overrides and a preset to the cells of a sweep."""

import copy
import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import product
from typing import Any

from robustsim.config.cell import Cell, is_set, split_key
from robustsim.config.composer import Composer, Tree, resolve
from robustsim.config.groups import (
    CELL_GROUPS,
    DEFAULTS,
    OPTIONAL_GROUPS,
    SERVICE_GROUPS,
    Root,
    build,
    option_class,
    options_with,
    require_known_key,
)
from robustsim.config.naming import label_holds, name_runs
from robustsim.config.overrides import Axis, parse_overrides
from robustsim.config.plugins import named_plugins
from robustsim.config.search_path import is_default_name
from robustsim.config.services import LocalCluster, MlflowTracking, NoTracking, RemoteCluster, SerialCluster
from robustsim.data.reader.options import Limits
from robustsim.data.sources import Source
from robustsim.errors import InputError, listing
from robustsim.mandate.base import reads_estimates
from robustsim.models.base import Model
from robustsim.registry import load_plugins, options
from robustsim.studies.base import Study
from robustsim.studies.reviews.selection_keys import Selection

_ONE_PER_SWEEP = (*SERVICE_GROUPS, "output", "limits", "selection", "plugins")
_PRESET_KEYS = ("grid", "strategies", "limits", "selection")


@dataclass(eq=False)
class Sweep:
    """`workload.prepare` updates `cells`, `swept` and `warnings` when it resolves `estimator=auto` from the data."""

    title: str
    overrides: tuple[str, ...]
    cells: Mapping[str, Cell]
    """By run name."""
    swept: tuple[str, ...]
    cluster: LocalCluster | RemoteCluster | SerialCluster
    tracking: MlflowTracking | NoTracking
    limits: Limits
    output: str | None
    warnings: tuple[str, ...]
    selection: Selection = field(default_factory=Selection)
    reuse: tuple[str, ...] = ()
    """Earlier sweeps, whose finished runs are taken instead of being computed again."""


def configure(
    overrides: Sequence[str],
    config_dir: str | None = None,
    config_path: str | None = None,
    config_name: str = "config",
) -> Sweep:
    """Every cell, typed and checked. The command line wins over a preset's strategies, and they over its grid."""
    load_plugins(named_plugins(overrides, config_dir, config_path, config_name))
    asked = parse_overrides(overrides)
    composer = Composer(config_dir, config_path, config_name)
    expansion = _Expansion(composer, asked)
    unspecific = not asked.keys() & {"experiment", "study", "model", "uncertainty"}
    if unspecific and config_path is None and is_default_name(config_name):
        expansion.use_demonstration()
    return expansion.sweep(tuple(overrides))


class _Expansion:
    def __init__(self, composer: Composer, asked: dict[str, Axis]) -> None:
        self._composer, self._asked = composer, asked
        self._implied: dict[str, Axis] = {}
        self._cells: dict[str, Cell] = {}
        self._swept: dict[str, bool] = {}
        self._effective: set[str] = set()
        self._warnings: dict[str, None] = {}
        self._limits = Limits()

    def use_demonstration(self) -> None:
        data = self._values(self._asked["data"])[0] if "data" in self._asked else ""
        self._implied = parse_overrides(getattr(options("data").get(data), "demonstration", Source.demonstration))

    def sweep(self, overrides: tuple[str, ...]) -> Sweep:
        given = {**self._implied, **self._asked}
        experiments = self._values(given.pop("experiment")) if "experiment" in given else [None]
        launch = self._launch_settings(experiments[0])
        self._limits = Limits(**self._resolved(launch, ["limits"]).get("limits", {}))
        asked = self._listed(given)
        for experiment in experiments:
            preset = self._composer.compose({"experiment": experiment})
            grid = _preset_axes(preset.get("grid"), "grid")
            strategies = preset.get("strategies") or {None: []}
            if not isinstance(strategies, dict):
                raise InputError("In a preset, strategies must map each name to a list of overrides.")
            for label, overrides_of_own in strategies.items():
                own = _preset_axes(overrides_of_own, f"strategy '{label}'")
                axes = {**grid, **own}
                inherited = {group: [preset[group]["name"]] for group in ("model", "uncertainty") if group in preset}
                still_named = partial(label_holds, self._listed(own), inherited | self._listed(axes), asked)
                # Published figures belong to their own data, whatever data the other strategies are given.
                pinned = "data" in axes and self._values(axes["data"]) == ["published"] and "data.table" in axes
                axes |= {key: axis for key, axis in given.items() if not (pinned and key.split(".")[0] == "data")}
                axes = {key: axis for key, axis in axes.items() if key.split(".")[0] not in _ONE_PER_SWEEP}
                self._add_strategy(experiment, label and str(label), axes, still_named)
        self._warnings |= dict.fromkeys(self._composer.check_hidden_files())
        self._require_effect()
        launch = self._resolved(launch, _ONE_PER_SWEEP)

        cells = list(self._cells.values())
        if scripted := dict.fromkeys(subject for cell in cells for subject in cell.scripted):
            self._warnings[
                f"The code of {listing(scripted)} is in a script, so it is not hashed, and the sweep cannot be resumed "
                "or repeated from its folder. To allow that, move it to a file and add plugins=[that_file.py]."
            ] = None
        swept = [key for key, swept in self._swept.items() if swept or len({repr(c.setting(key)) for c in cells}) > 1]
        swept.sort(key=lambda key: ("." in key, [*CELL_GROUPS, "seed"].index(key.split(".")[0])))
        return Sweep(
            title="+".join(filter(None, experiments)) or "+".join(dict.fromkeys(cell.study.name for cell in cells)),
            overrides=overrides,
            cells=dict(zip(name_runs(cells, swept), cells, strict=True)),
            swept=tuple(swept),
            cluster=build("cluster", launch["cluster"]),
            tracking=build("tracking", launch["tracking"]),
            limits=self._limits,
            output=Root(output=launch.get("output")).output,
            warnings=tuple(self._warnings),
            selection=self._selection(launch.get("selection") or {}),
        )

    def _selection(self, given: Any) -> Selection:
        if not isinstance(given, dict):
            raise InputError("selection has keys of its own. Give selection.every or selection.lookback, in rows.")
        asked = [key for key in self._asked if key.split(".")[0] == "selection"]
        if asked and not any(cell.study.review.selects for cell in self._cells.values()):
            raise InputError(f"{asked[0]} would have no effect: it chooses among the runs of study=backtest.")
        return Selection(**{str(key): value for key, value in given.items()})

    def _values(self, axis: Axis, beside: Iterable[str] = ()) -> list[Any]:
        """`beside` are the keys that a preset sets with it."""
        if axis.glob is not None:
            matched = axis.glob.filter(self._composer.options(axis.key))
            if axis.key == "estimator" and len(matched) > 1:  # auto would repeat one of the others
                matched = [name for name in matched if name != "auto"]
            lacking = {name: _lacking(axis.key, name, {*self._asked, *beside}) for name in matched}
            values = [name for name in matched if not lacking[name]] or matched
            for name in (name for name in matched if name not in values):
                self._warnings[f"The glob leaves out {axis.key}={name}, which needs {listing(lacking[name])}."] = None
        else:
            values = axis.values(self._limits.cells + 1)
        if not values:
            raise InputError(f"The sweep over {axis.key} has no values.")
        if axis.key in (*DEFAULTS, "experiment") and not all(isinstance(value, str | None) for value in values):
            raise InputError(f"{axis.key} takes the name of an option. To sweep several, write {axis.key}=a,b.")
        return values

    def _listed(self, axes: Mapping[str, Axis]) -> dict[str, list[Any]]:
        return {key: self._values(axis, axes) for key, axis in axes.items()}

    def _launch_settings(self, experiment: str | None) -> Tree:
        single = {}
        for key, axis in self._asked.items():
            if key.split(".")[0] in _ONE_PER_SWEEP and key != "plugins":
                single[key], *more = self._values(axis)
                if more:
                    raise InputError(
                        f"{key} holds for the whole sweep, so it takes one value. Quote a value with commas."
                    )
        choices = {key: single.pop(key) for key in SERVICE_GROUPS if key in single}
        tree = self._composed({"experiment": experiment, **choices})
        for key, value in single.items():
            if not _applies(key, tree):
                raise InputError(_no_effect(key, [tree[key.split(".")[0]]["name"]]))
            _assign(tree, key, value)
        return tree

    def _resolved(self, launch: Tree, keys: Sequence[str]) -> Tree:
        """Those settings of the whole sweep, with each ${key} replaced by the value that the runs have."""
        wanted = {key: launch[key] for key in keys if key in launch}
        if "${" not in repr(wanted):
            return wanted
        tree = copy.deepcopy({key: value for key, value in launch.items() if key not in _ONE_PER_SWEEP} | wanted)
        for key in dict.fromkeys(re.findall(r"(?<!\\)\$\{((?:\w+\.)*\w+)\}", repr(wanted))):
            if key.split(".")[0] not in (*CELL_GROUPS, "seed"):
                continue
            values = {repr(value): value for cell in self._cells.values() if (value := cell.setting(key)) is not None}
            if len(values) > 1:
                raise InputError(
                    f"${{{key}}} cannot be used in a setting of the whole sweep, such as output, since the runs have "
                    f"{len(values)} values of {key}. Leave it out, or run a sweep for each."
                )
            typed = self._values(self._asked[key]) if key in self._asked else []
            if (values or typed) and key not in CELL_GROUPS:
                _assign(tree, key, typed[0] if len(typed) == 1 else next(iter(values.values() or typed)))
        return resolve(tree)

    def _composed(self, choices: dict[str, str | None]) -> Tree:
        tree = self._composer.compose(choices)
        for key in tree.keys() - {*_PRESET_KEYS}:
            if key == "experiment":
                raise InputError("A preset's first line must be '# @package _global_'.")
            require_known_key(str(key))
        for group in DEFAULTS:
            option = option_class(group, tree.setdefault(group, {"name": DEFAULTS[group]}))
            if choices.get(group) in options(group) and choices[group] != option.name:
                raise InputError(
                    f"The config fixes {group}={option.name}, so {group}={choices[group]} cannot replace it."
                )
            if group in choices:  # a preset's values for the option that it expected
                stale = [key for key in tree[group] if key not in option.model_fields and options_with(group, key)]
                tree[group] = {key: value for key, value in tree[group].items() if key not in stale}
        return tree

    def _add_strategy(
        self, experiment: str | None, label: str | None, axes: dict[str, Axis], still_named: Callable[[Tree], bool]
    ) -> None:
        values = self._listed(axes)
        for key in values:
            self._swept[key] = self._swept.get(key) or len(values[key]) > 1
        groups = {key: values.pop(key) for key in CELL_GROUPS if key in values}
        families = []
        for choices in _combinations(groups):
            tree = self._composed({"experiment": experiment, **choices})
            self._drop_unused_groups(tree, values)
            dormant = _dormant(tree, values)
            applicable = {key: swept for key, swept in values.items() if _applies(key, tree) and key not in dormant}
            self._effective |= applicable.keys()
            families.append((tree, applicable))
        count = len(self._cells) + sum(math.prod(map(len, applicable.values())) for _, applicable in families)
        if count > self._limits.cells:
            raise InputError(
                f"The sweep has more than limits.cells={self._limits.cells} runs. Thin it, or raise that limit."
            )
        for tree, applicable in families:
            for assignment in _combinations(applicable):
                chosen = {group: tree[group]["name"] for group in CELL_GROUPS}
                cell = _cell(tree, assignment, label if still_named(chosen | assignment) else None)
                twin = self._cells.setdefault(cell.identity(), cell)
                if cell.label and not twin.label:
                    self._cells[cell.identity()] = cell

    def _drop_unused_groups(self, tree: Tree, values: Mapping[str, list[Any]]) -> None:
        """In a grid, a model runs once however the groups that it ignores are swept."""
        model = option_class("model", tree["model"])
        for group in CELL_GROUPS:
            if group not in OPTIONAL_GROUPS or group in getattr(model, "uses", ()):
                self._effective.add(group)
            elif tree[group]["name"] == DEFAULTS[group]:
                continue
            elif group == "estimator" and _some_mandate_reads_estimates(tree, values):
                self._effective.add(group)
            else:
                if group in self._asked and not _is_neutral_option(group, tree[group]["name"]):
                    self._warnings[f"model={model.name} has no use for {group}, and runs without it."] = None
                tree[group] = {"name": DEFAULTS[group]}

    def _require_effect(self) -> None:
        """A key that changes no run is a mistake."""
        cells = self._cells.values()
        for key, axis in sorted(self._asked.items(), key=lambda item: "." in item[0]):  # a group explains its keys
            group = key.split(".")[0]
            if key in self._effective or group in (*_ONE_PER_SWEEP, "experiment"):
                continue
            if key != group:
                varied = any(
                    key == f"model.{each}" for cell in cells for each in cell.study.varies(type(cell.strategy.model))
                )
                if varied:
                    raise InputError(f"study=frontier sweeps {key} itself. Give its values as study.tradeoffs=[...].")
                raise InputError(_no_effect(key, [cell.setting(group) for cell in cells]))
            if not all(_is_neutral_option(group, name) for name in self._values(axis)):
                models = listing(dict.fromkeys(cell.setting("model") for cell in cells))
                raise InputError(f"model={models} has no use for {group}={self._values(axis)[-1]}. Leave it out.")


def _is_neutral_option(group: str, name: str) -> bool:
    """Return whether a model that does not use `group` accepts that option silently."""
    return name == DEFAULTS[group] or (group, name) == ("estimator", "sample")


def _lacking(group: str, name: str, given: set[str]) -> list[str]:
    """The keys that an option cannot do without, and that are not given."""
    if (option := options(group).get(name)) is None:
        return []
    required = (f"{group}.{key}" for key, info in option.model_fields.items() if info.is_required())
    return [key for key in (*required, *option.needs_keys) if key not in given]


def _preset_axes(overrides: Any, where: str) -> dict[str, Axis]:
    if isinstance(overrides, dict):  # {model.tau: [0, 1]} says the same as "model.tau=0,1"
        for key in overrides:
            require_known_key(str(key))
        written = parse_overrides(f"{key}={value}" for key, value in overrides.items() if isinstance(value, str))
        listed = {key: value if isinstance(value, list) else [value] for key, value in overrides.items()}
        axes = {key: written.get(key) or Axis.from_values(key, values) for key, values in listed.items()}
    elif isinstance(overrides, list | None):
        axes = parse_overrides(overrides or ())
    else:
        raise InputError(f"In a preset, {where} must be a list of overrides such as `- model.tau=0,1`.")
    if fixed := [key for key in axes if key.split(".")[0] in (*_ONE_PER_SWEEP, "experiment")]:
        raise InputError(f"{fixed[0]} holds for the whole sweep, so it cannot be in a preset's {where}.")
    return axes


def _combinations(values: Mapping[str, list[Any]]) -> Iterator[dict[str, Any]]:
    return (dict(zip(values, combination, strict=True)) for combination in product(*values.values()))


def _applies(key: str, tree: Tree) -> bool:
    group, *path = split_key(key)
    if group not in DEFAULTS:
        return True
    option = option_class(group, tree[group])
    study = option_class("study", tree["study"])
    varied = study.varies(option) if issubclass(study, Study) and issubclass(option, Model) else ()
    ignored = key in getattr(option_class("model", tree["model"]), "ignores", ())
    return path[0] in option.model_fields and path[0] not in varied and not ignored


def _dormant(tree: Tree, values: Mapping[str, list[Any]]) -> set[str]:
    study = option_class("study", tree["study"])
    assert issubclass(study, Study)
    given = {".".join(key.split(".")[:2]) for key in values}
    return {f"study.{key}" for key in study.dormant(lambda key: key in given or is_set(key, tree))}


def _no_effect(key: str, chosen: Sequence[str]) -> str:
    group, name = key.split(".")[:2]
    if group == "study" and set(chosen) & set(options_with(group, name)):
        return f"{key} would have no effect, since nothing is traded. Give study.holdings, or {{}} for all cash."
    if set(chosen) & set(options_with(group, name)):
        return f"{key} would have no effect, since the model does not read it."
    return (
        f"{key} would have no effect: {group}={','.join(dict.fromkeys(chosen))} has no such key. "
        f"It belongs to {group}={' or '.join(options_with(group, name))}."
    )


def _assign(tree: Tree, key: str, value: Any) -> None:
    *path, last = split_key(key)
    for step in path:
        if tree.get(step) is None:
            tree[step] = {}
        if not isinstance(tree[step], dict):
            raise InputError(f"Unknown key '{key}': {step} has no keys of its own.")
        tree = tree[step]
    tree[last] = copy.deepcopy(value)


def _some_mandate_reads_estimates(base: Tree, values: Mapping[str, list[Any]]) -> bool:
    own = {key: swept for key, swept in values.items() if key.startswith("constraints.") and _applies(key, base)}
    trees = (_assigned(base, assignment) for assignment in _combinations(own))
    return any(reads_estimates(build("constraints", tree["constraints"]).build()) for tree in trees)


def _assigned(base: Tree, assignment: Mapping[str, Any]) -> Tree:
    tree = copy.deepcopy({key: value for key, value in base.items() if key not in ("grid", "strategies", "selection")})
    for key, value in assignment.items():
        _assign(tree, key, value)
    return resolve(tree)


def _cell(base: Tree, assignment: Mapping[str, Any], label: str | None) -> Cell:
    tree = _assigned(base, assignment)
    groups = {group: build(group, tree[group]) for group in CELL_GROUPS}
    for_mandate = "estimator" not in groups["model"].uses and groups["estimator"].name != DEFAULTS["estimator"]
    if for_mandate and not reads_estimates(groups["constraints"].build()):
        groups["estimator"] = build("estimator", {"name": DEFAULTS["estimator"]})  # only other cells' mandates read it
    return Cell(groups, Root(seed=tree.get("seed", 0)).seed, label)
