"""The reader's result, and the way from a path to it."""

import re
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from itertools import compress
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa

from robustsim.arrays import Dates, Flags, Floats, Ints
from robustsim.data.calendar import is_intraday
from robustsim.data.reader.actions import with_actions
from robustsim.data.reader.dates import parse_dates
from robustsim.data.reader.files import SizeAllowance, find_files
from robustsim.data.reader.formats import raw_from_frame, read_raw
from robustsim.data.reader.layout import Layout, find_layout
from robustsim.data.reader.numbers import parse_numbers, without_marks
from robustsim.data.reader.options import Kind, Limits, ReadOptions
from robustsim.data.reader.raw import RawTable, column_texts
from robustsim.data.reader.rows import find_owners, renamed, require_one_value_per_date
from robustsim.data.reader.shapes import with_whole_dates
from robustsim.data.reader.vocabulary import field_name
from robustsim.errors import DataError


@dataclass(frozen=True, eq=False)
class Table:
    """Values as written, a column per asset and a row per date, oldest first. NaN is missing."""

    source: str
    names: tuple[str, ...]
    labels: tuple[str, ...]
    dates: Dates | None
    values: Floats
    percent: Flags
    """Per column: whether it carries percent signs."""
    kind: Kind | None = None
    """What the titles say that the values are."""
    row_numbers: Ints | None = None
    """Where each row stands in the file, if in just one place."""
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    dated_by: str = "auto"
    zones: frozenset[int] = frozenset()
    """Of rows within the day: the seconds by which their clock is ahead of UTC, if the file says."""

    def place(self, row: int | np.integer, column: int | np.integer) -> str:
        line = self.labels[row] if self.row_numbers is None else f"row {self.row_numbers[row]} ({self.labels[row]})"
        return f"{self.source}, {line}, column {self.names[column]}"

    def rows(self, kept: Flags) -> Table:
        if kept.all():
            return self
        return replace(
            self,
            labels=tuple(compress(self.labels, kept)),
            dates=None if self.dates is None else self.dates[kept],
            values=self.values[kept],
            row_numbers=None if self.row_numbers is None else self.row_numbers[kept],
        )

    def columns(self, names: tuple[str, ...]) -> Table:
        if names == self.names:
            return self
        position = {name: column for column, name in enumerate(self.names)}
        chosen = [position[name] for name in names]
        return replace(self, names=names, values=self.values[:, chosen], percent=self.percent[chosen])


def read_table(path: str, options: ReadOptions, limits: Limits, uses: Callable[[str], bool] = lambda _: True) -> Table:
    """Read a file, or join a folder, glob or archive of them on their dates. `uses` says which assets are wanted."""
    files, allowance = find_files(path), SizeAllowance(limits.file_mb)
    require_few_enough(len(files), path, limits)
    raws = (raw for file in files for raw in read_raw(file, options, allowance))
    tables, names = zip(*((understand(raw, options, limits, uses), raw.name) for raw in raws), strict=True)
    return tables[0] if len(tables) == 1 else _join(list(tables), list(names), path, limits)


def table_from_frame(
    frame: pd.DataFrame, limits: Limits, options: ReadOptions | None = None, source: str = "The DataFrame"
) -> Table:
    options = options or ReadOptions()
    raw = raw_from_frame(frame, source, options)
    return understand(replace(raw, name=str(frame.columns[-1])), options, limits, lambda _: True)


def understand(raw: RawTable, options: ReadOptions, limits: Limits, uses: Callable[[str], bool]) -> Table:
    raw = with_whole_dates(without_marks(raw, options.missing) if options.missing else raw, options)
    layout = find_layout(raw, options, uses)
    require_few_enough(len(layout.names), raw.source, limits)
    values, percent = _values(raw, layout, options)
    names, warnings = tuple(layout.names) or (raw.name,), list[str]()
    if raw.date_column is None:
        numbers = pa.array(range(1, len(values) + 1))
        labels = column_texts(numbers if layout.label_column is None else raw.columns[layout.label_column])
        raw.notes.append("The rows have no dates, and are taken to run from oldest to newest.")
        table = Table(raw.source, names, tuple(labels), None, values, percent, layout.kind, raw.row_numbers)
        arrange: Callable[[Floats], Floats] = np.asarray
    else:
        table, arrange = _by_date(raw, layout, names, values, options, limits, warnings)
        table = replace(table, percent=percent if layout.names else percent.repeat(len(table.names)))
    if layout.actions:
        actions = {action: np.full(values.shape, np.nan) for action in layout.actions}
        for action, columns in layout.actions.items():
            actions[action][:, list(columns)] = parse_numbers(raw, list(columns.values()), options)[0]
        actions = {action: arrange(amounts) for action, amounts in actions.items()}
        prices = with_actions(table.names, table.values, actions, options.dividends, raw.notes, warnings)
        table = replace(table, values=prices)
    values = table.values if options.scale is None else table.values * options.scale
    return replace(table, values=values, notes=tuple(raw.notes), warnings=tuple(warnings), dated_by=options.dated_by)


def _values(raw: RawTable, layout: Layout, options: ReadOptions) -> tuple[Floats, Flags]:
    """A row per row of the file."""
    midpoints = field_name(layout.title).endswith("prc")
    if midpoints and options.missing is None:
        options = options.model_copy(update={"missing": ("0",)})
    if layout.kind == "temperatures":
        options = options.model_copy(update={"kind": "temperatures"})
    values, percent = parse_numbers(raw, layout.columns, options)
    if midpoints and np.any(values < 0):
        raw.notes.append("A negative PRC is the midpoint of bid and ask, as in CRSP, and its size was read.")
        values = np.abs(values)
    tenths = options.kind == "temperatures" and options.scale is None and _in_tenths(raw, layout, values)
    if not layout.names:
        values, percent = values.mean(axis=1, keepdims=True), percent[:1]
    return values / 10 if tenths else values, percent


def _in_tenths(raw: RawTable, layout: Layout, values: Floats) -> bool:
    """Some archives keep tenths of a degree. Some say so above the table."""
    title, present = re.escape(raw.title(layout.columns[0])), values[~np.isnan(values)]
    if any(re.search(rf"\b{title}\b.*(?:\bin 0[.,]1\b|tenths)", line[:300]) for line in raw.preamble):
        reason = "The file says that its values are"
    elif len(present) and not np.any(present % 1) and np.quantile(np.abs(present), 0.9) > 125 and present.std() > 15:
        reason = "The values are whole numbers too large for degrees, and so are"
    else:
        return False
    raw.notes.append(f"{reason} tenths of a degree; they were divided by 10. data.scale sets another factor.")
    return True


def _by_date(
    raw: RawTable,
    layout: Layout,
    names: tuple[str, ...],
    values: Floats,
    options: ReadOptions,
    limits: Limits,
    warnings: list[str],
) -> tuple[Table, Callable[[Floats], Floats]]:
    """The table with its rows sorted and a long one spread out, and the way to do the same to other columns."""
    date_column, owner = raw.date_column or 0, np.zeros(len(values), dtype=np.int64)
    stamps = parse_dates(
        column_texts(raw.columns[date_column]), options, lambda row: raw.place(row, date_column), raw.notes
    )
    if layout.name_column is not None:
        names, owner = find_owners(raw, layout.name_column)
        require_few_enough(len(names), raw.source, limits)
    written, zones = stamps.settle(owner, options.time_zone, raw.notes, warnings)
    may_be_renamed = layout.name_column is not None and layout.kind == "prices" and not options.name_column
    if may_be_renamed and (latest := renamed(names, owner, written, values[:, 0], raw.notes)):
        names, owner = latest, np.zeros_like(owner)
    dates, first_rows, date_of_row = np.unique(written, return_index=True, return_inverse=True)
    require_one_value_per_date(raw, written, date_of_row * len(names) + owner, values)
    if layout.name_column is not None:
        SizeAllowance(limits.file_mb).require(8 * len(dates) * len(names), Path(raw.source))
        raw.notes.append(f"Column '{raw.title(layout.name_column)}' says whose each row is; rows were sorted by date.")
    elif np.any(np.diff(first_rows) < 0):
        order = "newest first" if np.all(np.diff(first_rows) < 0) else "out of order"
        raw.notes.append(f"The rows were {order}, and were sorted by date.")

    def arrange(cells: Floats) -> Floats:
        if layout.name_column is None:
            return cells if np.array_equal(written, dates) else cells[first_rows]
        wide = np.full((len(dates), len(names)), np.nan)
        wide[date_of_row, owner] = cells[:, 0]
        return wide

    row_numbers = None if owner.any() else raw.row_numbers[first_rows]
    unsigned = np.zeros(len(names), dtype=bool)
    table = Table(raw.source, names, iso_labels(dates), dates, arrange(values), unsigned, layout.kind, row_numbers)
    return replace(table, zones=zones), arrange


def iso_labels(dates: Dates) -> tuple[str, ...]:
    labels = np.datetime_as_string(dates).tolist()
    return tuple(label.replace("T", " ") for label in labels) if is_intraday(dates) else tuple(labels)


def require_one_zone(zones: Iterable[frozenset[int]], whose: str) -> frozenset[int]:
    """Rows within the day can be compared only on one clock."""
    *others, widest = sorted(zones, key=len)
    if not all(each <= widest for each in others):
        raise DataError(f"{whose} give times in different zones. Set data.time_zone to bring them onto one clock.")
    return widest


def require_few_enough(assets: int, source: str, limits: Limits) -> None:
    if assets > limits.assets:
        raise DataError(
            f"{source} has {assets:,} assets, above limits.assets={limits.assets}. Raise that limit to go on."
        )


def _join(tables: list[Table], stems: list[str], path: str, limits: Limits) -> Table:
    """Tables may hold different assets, or different dates of the same ones."""
    if undated := next((table for table in tables if table.dates is None), None):
        raise DataError(f"{undated.source} has no dates, so it cannot be lined up with the other files in {path}.")
    each_dates = [table.dates for table in tables if table.dates is not None]
    if len({table.kind for table in tables} - {None}) > 1 or len(set(map(is_intraday, each_dates))) > 1:
        raise DataError(f"The files in {path} mix prices, returns or temperatures, or days and hours. Keep one kind.")
    held = [name for table in tables for name in table.names]
    if len(set(held)) < len(held) == len(tables) == len(set(stems)):  # each file has the same title, such as 'Value'
        tables = [replace(table, names=(stem,)) for table, stem in zip(tables, stems, strict=True)]
    signs = {name: signed for table in tables for name, signed in zip(table.names, table.percent, strict=True)}
    require_few_enough(len(signs), path, limits)

    dates, position = np.unique(np.concatenate(each_dates)), {name: column for column, name in enumerate(signs)}
    SizeAllowance(limits.file_mb).require(8 * len(dates) * len(signs), Path(path))
    values = np.full((len(dates), len(signs)), np.nan)
    for table, own_dates in zip(tables, each_dates, strict=True):
        cells = np.searchsorted(dates, own_dates)[:, None], np.array([position[name] for name in table.names])
        earlier = values[cells]
        clash = (np.abs(earlier - table.values) > 0) | (table.percent != [signs[name] for name in table.names])
        for row, column in np.argwhere(clash)[:1]:
            raise DataError(
                f"More than one file in {path} holds '{table.names[column]}', and they differ on {table.labels[row]}. "
                "Keep one file per asset, or pick one from an archive with data.table."
            )
        values[cells] = np.where(np.isnan(table.values), earlier, table.values)

    def told(each: list[tuple[str, ...]]) -> dict[str, None]:
        shared = Counter(message for messages in each for message in messages)
        return {
            message if shared[message] == len(tables) else f"{Path(table.source).name}: {message}": None
            for table, messages in zip(tables, each, strict=True)
            for message in messages
        }

    return replace(
        Table(path, tuple(signs), iso_labels(dates), dates, values, np.array(list(signs.values()))),
        kind=next((table.kind for table in tables if table.kind), None),
        notes=(f"{len(tables)} tables were joined on their dates.", *told([table.notes for table in tables])),
        warnings=tuple(told([table.warnings for table in tables])),
        dated_by=tables[0].dated_by,
        zones=require_one_zone((table.zones for table in tables), f"The files in {path}"),
    )
