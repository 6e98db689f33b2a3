"""From Python objects to the cells of a sweep, as `expansion` goes from overrides."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from robustsim.config.cell import Cell
from robustsim.config.groups import CELL_GROUPS, Root
from robustsim.config.naming import name_runs
from robustsim.data.sources import Source
from robustsim.errors import InputError
from robustsim.mandate.as_keys import as_keys
from robustsim.models.base import Model
from robustsim.settings import IN_MEMORY
from robustsim.studies.base import Study
from robustsim.trading.strategy import Strategy

type Strategies = Mapping[str, Strategy | Model | Sequence[Strategy | Model]]
"""By name. A list is a family of settings, and a bare model has the default estimator and no constraints."""


def cells_of(
    source: Source, strategies: Strategies, studies: Sequence[Study], seed: int, most: int
) -> tuple[dict[str, Cell], tuple[str, ...]]:
    """Each strategy under each study, by run name, and the keys in which they differ."""
    seed = Root(seed=seed).seed
    cells = [
        Cell({"data": source, "study": study, **_groups(strategy)}, seed, label)
        for label, strategy in _members(strategies)
        for study in studies
    ]
    if len(cells) > most:
        raise InputError(f'The sweep has more than {most} runs. Thin it, or give limits={{"cells": {len(cells)}}}.')
    swept = _differing_keys(cells)
    return dict(zip(name_runs(cells, swept), cells, strict=True)), swept


def overridden(cells: Mapping[str, Cell]) -> Iterator[str]:
    """A warning for each setting of a model that its study sweeps itself."""
    for cell in cells.values():
        model = cell.strategy.model
        for key in sorted(model.model_fields_set.intersection(cell.study.varies(type(model)))):
            yield f"study={cell.study.name} sweeps model.{key} itself, over its tradeoffs. The given one is not used."


def _members(strategies: Strategies) -> Iterator[tuple[str, Strategy]]:
    if not isinstance(strategies, Mapping) or not strategies:
        raise InputError('strategies must be a dict by name, such as {"robust": rs.Strategy(rs.MeanVariance())}.')
    for label, given in strategies.items():
        if not (isinstance(label, str) and label.strip()):
            raise InputError(f"A strategy's name must be text, not {label!r}.")
        family = given if isinstance(given, list | tuple) else [given]
        if not family:
            raise InputError(f"The list of strategies under '{label}' is empty.")
        for member in family:
            if not isinstance(member, Strategy | Model):
                raise InputError(
                    f"The strategy '{label}' must be an rs.Strategy or a list of them, not {member!r:.100}. "
                    "For a function, write rs.Strategy(rs.Custom(target=function))."
                )
            yield label, member if isinstance(member, Strategy) else Strategy(member)


def _groups(strategy: Strategy) -> dict[str, Any]:
    parts = {group: getattr(strategy, group) for group in CELL_GROUPS if hasattr(strategy, group)}
    return parts | {"constraints": as_keys(strategy.constraints)}


def _differing_keys(cells: Sequence[Cell]) -> tuple[str, ...]:
    """As on the command line: the groups, and then those keys that some cell sets and not all share."""
    keys = dict.fromkeys(key for group in CELL_GROUPS for cell in cells for key in _keys_set(cell, group))
    return tuple(key for key in (*CELL_GROUPS, *keys) if len({repr(cell.setting(key)) for cell in cells}) > 1)


def _keys_set(cell: Cell, group: str) -> Iterator[str]:
    settings = cell.groups[group]
    for key, value in cell.config[group].items():
        if key == "params" and isinstance(value, dict):
            yield from (f"{group}.params.{name}" for name in value)
        elif key not in ("name", IN_MEMORY) and key in settings.model_fields_set:
            yield f"{group}.{key}"
