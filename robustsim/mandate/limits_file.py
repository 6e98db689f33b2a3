"""Bounds, groups and exposures from one table.

    asset   min   max   sector  beta
    A       0     20%   tech    1.2
    B             10%   banks   0.8
    tech    10%   40%
    beta    0.9   1.1

A row gives the limits of an asset, of a group that a column of names forms, or of a column of numbers.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pyarrow.compute as pc

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset
from robustsim.data.names import require_known
from robustsim.data.reader.layout import unescaped
from robustsim.data.reader.numbers import is_text, parse_numbers
from robustsim.data.reader.options import ReadOptions
from robustsim.data.reader.raw import RawTable, column_texts
from robustsim.data.reader.undated import read_undated
from robustsim.data.reader.vocabulary import NAME_TITLES, plain
from robustsim.errors import DataError, listing
from robustsim.mandate.base import Constraint, Reach, Region, Stage
from robustsim.mandate.constraints import Exposure, Group
from robustsim.mandate.units import check_capital_multiple, check_within_gross_exposure, check_within_long_exposure

_FLOOR_TITLES = frozenset({"min", "min weight", "minimum", "minimum weight", "lower", "lower bound", "floor"})
_CAP_TITLES = frozenset({"max", "max weight", "maximum", "maximum weight", "upper", "upper bound", "cap"})


@dataclass(frozen=True)
class _Contents:
    assets: tuple[str, ...]
    floors: dict[str, float]
    caps: dict[str, float]
    linear: tuple[Group | Exposure, ...]
    unused: tuple[str, ...]
    """Titles of the columns that no row limits."""


class LimitsFile(Constraint):
    """The limits in a CSV, Excel or Parquet table, with a row per asset, group or exposure.

    Its bounds replace the general ones, and `Bounds` on named assets replace its own. An empty cell sets no limit.
    """

    file_keys = ("path",)
    path: str

    @cached_property
    def _contents(self) -> _Contents:
        """Read when the settings are checked. Workers are sent it with the strategy."""
        return _understand(read_undated(self.path))

    @property
    def stage(self) -> Stage:
        return Stage.FILE

    def check(self, data: Dataset) -> None:
        require_known(self._contents.assets, data.assets, self.path)
        for exposure in self._contents.linear:
            if isinstance(exposure, Exposure) and (lacking := [a for a in data.assets if a not in exposure.loadings]):
                raise DataError(
                    f"{self.path} has no {exposure.label} for {listing(lacking)}. Fill it in; 0 is allowed."
                )

    def check_units(self, reach: Reach, data: Dataset) -> None:
        contents = self._contents
        for asset, cap in contents.caps.items():
            if -contents.floors.get(asset, 0) < cap:
                check_capital_multiple(f"{self.path}, row {asset}: max", cap)
        for column_name, bounds in (("max", contents.caps), ("min", contents.floors)):
            for asset, bound in bounds.items():
                check_within_gross_exposure(f"{self.path}, row {asset}: {column_name}", bound, reach.gross)
        for asset, cap in contents.caps.items():
            check_within_long_exposure(f"{self.path}, row {asset}: max", cap, reach.longs)
        for constraint in contents.linear:
            constraint.check_units(reach, data)

    def idle(self, reach: Reach) -> Iterator[str]:
        contents = self._contents
        if contents.unused:
            yield f"In {self.path}, no row limits the column {listing(contents.unused)}, which changes nothing."
        if loose := [asset for asset, cap in contents.caps.items() if cap > max(reach.longs, 1)]:
            yield (
                f"In {self.path}, the max of {listing(loose)} changes nothing, since no portfolio gets past "
                f"{reach.longs:g}. Write weights as fractions, or with a percent sign."
            )
        for constraint in contents.linear:
            yield from constraint.idle(reach)

    def apply(self, region: Region) -> None:
        contents = self._contents
        for bounds, given in ((region.lower, contents.floors), (region.upper, contents.caps)):
            bounds[:] = [given.get(asset, bound) for asset, bound in zip(region.assets, bounds, strict=True)]
        region.has_explicit_floor[region.columns(contents.floors)] = True
        for constraint in contents.linear:
            constraint.apply(region)


def _understand(table: RawTable) -> _Contents:
    titles = [plain(title) for title in table.header[0]]
    first = next((titles.index(title) for title in NAME_TITLES if title in titles), 0)
    names = [unescaped(name) for name in column_texts(table.columns[first])]
    if "" in names:
        raise DataError(f"{table.place(names.index(''), first)}: the name is missing.")
    if twice := [name for name, count in Counter(names).items() if count > 1]:
        raise DataError(f"{table.source} has more than one row for {listing(twice)}. Keep one.")
    ends = [_only_column(table, titles, wanted) for wanted in (_FLOOR_TITLES, _CAP_TITLES)]
    if ends == [None, None]:
        raise DataError(f"{table.source} needs a first row of titles, with a column min or max after the names.")

    others = [column for column in range(len(titles)) if column not in (first, *ends)]
    weighted = [column for column in others if table.title(column) in names and not is_text(table.columns[column])]
    numbers = _numbers(table, [*(end for end in ends if end is not None), *weighted])
    floors, caps = ({} if end is None else _filled(names, numbers[end]) for end in ends)
    if crossed := [name for name in floors if floors[name] > caps.get(name, np.inf)]:
        raise DataError(f"{table.source}: the min of {listing(crossed)} is above the max.")

    linear: dict[str, Group | Exposure] = {}
    unused, labels = [], {table.title(column) for column in weighted}
    for column in others:
        title, found = table.title(column), dict[str, Group | Exposure]()
        if column in weighted:
            if title in floors or title in caps:
                loadings = _filled(names, numbers[column])
                found[title] = Exposure(loadings=loadings, min=floors.get(title), max=caps.get(title), label=title)
        else:
            for label, members in _groups(table, column, names).items():
                labels.add(label)
                if label in floors or label in caps:
                    low, high = floors.get(label), caps.get(label)
                    found[label] = Group(assets=members, min_weight=low, max_weight=high, label=label)
        if shared := sorted(found.keys() & linear.keys()):
            raise DataError(f"{table.source}: {listing(shared)} is a group in two columns. Give them other names.")
        linear |= found
        unused += [] if found else [title]
    assets = tuple(name for name in names if name not in labels)
    floors, caps = ({name: value for name, value in each.items() if name not in labels} for each in (floors, caps))
    return _Contents(assets, floors, caps, tuple(linear.values()), tuple(unused))


def _only_column(table: RawTable, titles: list[str], wanted: frozenset[str]) -> int | None:
    columns = [column for column, title in enumerate(titles) if title in wanted]
    if len(columns) > 1:
        raise DataError(f"{table.source}: the columns {listing(map(table.title, columns))} say the same. Keep one.")
    return columns[0] if columns else None


def _numbers(table: RawTable, columns: list[int]) -> dict[int, Floats]:
    """By column, NaN where empty. A percent sign counts for its own cell, since a column holds betas beside weights."""
    signed = np.array([["%" in text for text in column_texts(table.columns[column])] for column in columns]).T
    bare = replace(table, columns=[pc.replace_substring(each, "%", "") for each in table.columns])
    values = parse_numbers(bare, columns, ReadOptions())[0]
    in_percent = signed | np.array(["%" in table.title(column) for column in columns])
    return dict(zip(columns, (values / np.where(in_percent, 100, 1)).T, strict=True))


def _filled(names: list[str], values: Floats) -> dict[str, float]:
    return {name: float(value) for name, value in zip(names, values, strict=True) if not np.isnan(value)}


def _groups(table: RawTable, column: int, names: list[str]) -> dict[str, tuple[str, ...]]:
    """The members by label. A label has a row, whose own cell in this column is empty. Its case does not matter."""
    cells = dict(zip(names, column_texts(table.columns[column]), strict=True))
    members: dict[str, list[str]] = {}
    labels = {name.casefold(): name for name, cell in cells.items() if not cell}
    for name, cell in cells.items():
        if label := labels.get(cell.casefold()):
            members.setdefault(label, []).append(name)
    return {label: tuple(assets) for label, assets in members.items()}
