"""Which columns hold the values, and whose they are: wide, long, or one asset's quotes."""

import re
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import cast

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from robustsim.data.reader.bars import find_close
from robustsim.data.reader.locate import column_number
from robustsim.data.reader.numbers import count_values, is_text
from robustsim.data.reader.options import Kind, ReadOptions
from robustsim.data.reader.raw import Column, RawTable
from robustsim.data.reader.vocabulary import (
    ACTION_FIELDS,
    ADJUSTED_FIELDS,
    DAILY_EXTREMES,
    NAME_TITLES,
    OTHER_NAME_TITLES,
    RANKED_FIELDS,
    SIDE_FIELDS,
    USUAL_FIELDS,
    VALUE_FIELDS,
    field_name,
    field_of,
    plain,
    split_title,
)
from robustsim.errors import DataError, listing, suggest

_COUNTER_TITLES = re.compile(r"|unnamed \d+|index|row|no|nr|obs|t|time|period|day|week|month|level 0")
_KINDS = {name: cast("Kind", kind) for kind, names in VALUE_FIELDS.items() for name in names}


@dataclass(frozen=True)
class Layout:
    columns: list[int]
    names: list[str] = field(default_factory=list)
    """The asset of each column. Empty if the columns are one series, or the two extremes to average into one."""
    title: str = ""
    """Of the field that is read, if the columns are fields."""
    actions: dict[str, dict[int, int]] = field(default_factory=dict)
    """The columns of dividends and of splits, by the position in `columns` of the close that they go with."""
    name_column: int | None = None
    """Where a long table says whose each row is."""
    label_column: int | None = None
    """Row labels of a table with no dates."""

    @property
    def kind(self) -> Kind | None:
        return _KINDS.get(field_of(self.title) or "")


def find_layout(table: RawTable, options: ReadOptions, uses: Callable[[str], bool]) -> Layout:
    """`uses` says whether an asset is wanted. One that is not may share its title."""
    titles = table.titles
    others = [at for at in range(len(titles)) if at != table.date_column and (titles[at] or not table.is_empty(at))]
    texts = [column for column in others if is_text(table.columns[column])]
    label_column = None
    if others and others[0] == 0 and len(others) > 1:
        counts_rows = _COUNTER_TITLES.fullmatch(plain(titles[0])) and _is_counter(table.columns[0])
        if counts_rows or (table.date_column is None and 0 in texts):
            label_column = others.pop(0)
    name_column = _name_column(table, options, others, texts)
    if name_column is None:  # a column that is partly numbers is data with mistakes, and they are named
        texts = [column for column in texts if not _has_a_number(table.columns[column]) or column == label_column]
    numbers = [column for column in others if column not in texts and column != name_column]
    if not numbers:
        raise DataError(f"{table.source} has no column of numbers. Check its separator, or set data.header_rows.")

    layout = None
    if options.layout != "wide" or options.column:
        layout = _by_asset_and_field(table, numbers, options) or _by_field(table, numbers, name_column, options)
    layout = layout or _wide(table, numbers, uses)
    if layout.names and (skipped := [column for column in texts if column != label_column]):
        first = skipped[0]
        table.notes.append(
            f"Columns of text were left out: {listing(map(table.title, skipped))} "
            f"(such as '{table.columns[first].drop_null()[0].as_py()[:30]}')."
        )
    unadjusted = layout.kind == "prices" and field_of(layout.title) not in (*ADJUSTED_FIELDS, "total return index")
    adjusts = unadjusted and options.dividends != "included" and (options.dividends == "add" or not options.column)
    return replace(
        layout,
        actions=layout.actions if adjusts else {},
        name_column=None if layout.names else name_column,
        label_column=label_column,
    )


def _has_a_number(column: Column) -> bool:
    return bool(pc.any(pc.match_substring_regex(column, r"^\s*-?\d*[.,]?\d+\s*$")).as_py())


def _is_counter(column: Column) -> bool:
    try:
        values = pc.cast(pc.utf8_trim_whitespace(column.cast(pa.string())), pa.int64()).to_numpy(zero_copy_only=False)
    except pa.ArrowInvalid:
        return False
    return bool(np.all(np.abs(np.diff(values)) == 1))


def _name_column(table: RawTable, options: ReadOptions, others: list[int], texts: list[int]) -> int | None:
    if table.date_column is None or options.layout == "wide" or options.name_column == "none":
        return None
    if options.name_column is not None and not table.turned:
        return column_number(options.name_column, [*table.header, table.titles], "data.name_column", table.source)
    repeats = pc.count_distinct(table.columns[table.date_column]).as_py() < 0.75 * len(table.row_numbers)
    by_title = {plain(table.titles[column]): column for column in reversed(others)}
    titled = [by_title[title] for title in (*NAME_TITLES, *OTHER_NAME_TITLES * repeats) if title in by_title]
    for column in sorted(titled, key=lambda column: table.columns[column].null_count > 0):
        distinct = pc.count_distinct(table.columns[column]).as_py()
        if repeats or (distinct <= max(len(table.row_numbers) // 4, 1) and len(others) <= 25):
            return column
    varying = [column for column in texts if pc.count_distinct(table.columns[column]).as_py() > 1]
    return varying[0] if varying and repeats else None


def _preferred(titles: Iterable[str], kind: str) -> str | None:
    """The title of the best field to read. A usual title comes before another spelling of it."""
    fields = {title: name for title in titles if (name := field_of(title)) in _KINDS and name}
    return min(
        fields,
        key=lambda title: (
            _KINDS[fields[title]] != kind.removeprefix("log_"),
            RANKED_FIELDS.index(fields[title]),
            title not in USUAL_FIELDS,
        ),
        default=None,
    )


def _key(title: str) -> str:
    return field_name(title) if field_of(title) else plain(title)


def _actions(fields: dict[int, tuple[str, str]], assets: list[str]) -> dict[str, dict[int, int]]:
    actions: dict[str, dict[int, int]] = {}
    for column, (asset, title) in fields.items():
        if (action := ACTION_FIELDS.get(field_of(title) or "")) and asset in assets:
            actions.setdefault(action, {})[assets.index(asset)] = column
    return actions


def _by_asset_and_field(table: RawTable, numbers: list[int], options: ReadOptions) -> Layout | None:
    """Several assets' quotes side by side, under two rows of titles or titles such as AAPL.Close."""
    wanted, kind = options.column, options.kind
    if len(table.header) == 2:
        upper, lower = list(table.header[0]), table.header[1]
        for column in range(1, len(upper)):
            upper[column] = upper[column] or upper[column - 1]  # a merged cell is written once
        known = [sum(field_of(row[column]) is not None for column in numbers) for row in (upper, lower)]
        fields, assets = (upper, lower) if known[0] > known[1] else (lower, upper)
        pairs = {column: (assets[column], _key(fields[column])) for column in numbers}
    else:
        splits = {column: split_title(table.title(column)) for column in numbers if not field_of(table.title(column))}
        pairs = {column: split for column, split in splits.items() if split}
        # 'Low Vol' and 'High Yield' are assets. Quotes come with a close or a return.
        if 2 * len(pairs) <= len(numbers) or not _preferred((name for _, name in pairs.values()), kind):
            return None
        one_each = len({asset for asset, _ in pairs.values()}) == len(pairs)
        if one_each and not any(field_of(name) in SIDE_FIELDS for _, name in pairs.values()):
            return None
    filled = [pair for column, pair in pairs.items() if not table.is_empty(column)]  # a failed download leaves these
    present = dict.fromkeys(name for _, name in filled)
    chosen = _key(wanted) if wanted else _preferred(present, kind) or (next(iter(present)) if len(present) == 1 else "")
    if chosen not in present:
        raise DataError(
            f"{table.source}: set data.column to the field to read. {suggest(wanted or '', sorted(present))}"
        )
    picked = {column: asset for column, (asset, name) in pairs.items() if name == chosen}
    if lacking := sorted({asset for asset, _ in filled} - set(picked.values())):
        raise DataError(
            f"{table.source}: {listing(lacking)} has no '{chosen}' column. Set data.column to one that all have."
        )
    table.notes.append(f"Each asset's '{chosen}' column was read.")
    return Layout(list(picked), checked_names(table, picked), chosen, _actions(pairs, list(picked.values())))


def _by_field(table: RawTable, numbers: list[int], name_column: int | None, options: ReadOptions) -> Layout | None:
    """Columns are fields of one asset, or of whichever asset each row names."""
    titles, wanted = table.titles, options.column
    fields = {_key(titles[column]): column for column in reversed(numbers) if field_of(titles[column])}
    if wanted is not None:
        column = {plain(titles[column]): column for column in numbers}.get(plain(wanted))
        if column is None and wanted.isdecimal() and int(wanted) - 1 in numbers:
            column = int(wanted) - 1
        if column is None:
            raise DataError(f"{table.source} has no column '{wanted}'. {suggest(wanted, map(table.title, numbers))}")
        return _one_field(table, numbers, column, titles[column])
    if len(numbers) == 1 and name_column is None and not set(fields) & USUAL_FIELDS:
        return None  # a lone series keeps its title, unless that is a usual word such as Close

    known = {field_of(name): column for name, column in fields.items()}
    extremes = next(([known[name] for name in pair] for pair in DAILY_EXTREMES if set(pair) <= set(known)), None)
    chosen = _preferred(fields, options.kind)
    in_degrees = _KINDS.get(field_of(chosen or "") or "") == "temperatures"
    # LOW, OPEN and NAV are tickers too, so a few such titles among many do not make a table of quotes.
    is_quotes = 2 * len(fields) > len(numbers) or (
        chosen and (len(fields) >= 4 or len(numbers) <= 2 * len(fields) - 1 + ("close" in str(field_of(chosen))) * 4)
    )
    if options.kind == "temperatures" or (in_degrees and extremes):
        is_quotes = is_quotes or bool(extremes) or (in_degrees and (len(fields) > 1 or len(str(chosen)) > 2))
    of_one = name_column is not None or options.layout == "quotes"
    of_one = of_one or bool(is_quotes and (chosen or extremes or len(fields) >= 3))
    if not (of_one and (chosen or extremes)):
        sure = of_one or not table.header
        if options.kind != "temperatures" and (close := find_close(table, numbers, sure)) is not None:
            table.notes.append(
                "The columns behave like one asset's open, high, low and close (data.layout=wide if not)."
            )
            return _one_field(table, numbers, close, "close")
        if not of_one:
            return None

    counts = {name: count_values(table.columns[column]) for name, column in fields.items()}
    enough = min(count_values(table.columns[column]) for column in extremes) / 2 if extremes else 0
    usable = _preferred((name for name in fields if counts[name] > enough), options.kind)
    if chosen and usable != chosen and (usable or extremes):
        table.notes.append(f"Column '{titles[fields[chosen]]}' has too few values to be read.")
        chosen = usable
    if chosen:
        return _one_field(table, numbers, fields[chosen], chosen)
    if extremes:
        table.notes.append(f"The daily mean is the average of {' and '.join(titles[column] for column in extremes)}.")
        return Layout(extremes, title="tavg")
    if len(numbers) == 1 and not fields:
        return Layout(numbers)
    wanted = "mean temperatures" if options.kind == "temperatures" else "closing prices or returns"
    raise DataError(
        f"{table.source} has no column of {wanted}. Set data.column to one of: "
        f"{listing(map(table.title, numbers), 12)}; or data.layout=wide if each column is an asset."
    )


def _one_field(table: RawTable, numbers: list[int], column: int, title: str) -> Layout:
    if len(numbers) > 1:
        rest = listing((table.title(other) for other in numbers if other != column), 8)
        table.notes.append(f"Column '{table.title(column)}' was read, and not {rest}; data.column picks another.")
    return Layout([column], [], title, _actions({other: ("", table.titles[other]) for other in numbers}, [""]))


def _wide(table: RawTable, numbers: list[int], uses: Callable[[str], bool]) -> Layout:
    if not table.header:
        if len(numbers) == 1:
            return Layout(numbers)
        table.notes.append("The columns have no titles, and are named by their numbers; data.names gives titles.")
        return Layout(numbers, [f"column_{column + 1}" for column in numbers])
    names: dict[int, str] = {}
    first_of: dict[str, int] = {}
    for column in numbers:
        title = table.titles[column] if len(table.header) == 1 else table.title(column)
        first = first_of.setdefault(title, column)
        repeat = first != column and (not uses(title) or table.columns[first].equals(table.columns[column]))
        if repeat and title:
            table.notes.append(f"Column {column + 1} repeats the title '{title}', and was left out.")
        elif title or uses(title):
            names[column] = title
    if not names:
        raise DataError(f"{table.source} has no titles above its numbers. Set data.header_rows or data.names.")
    return Layout(list(names), checked_names(table, names))


def checked_names(table: RawTable, names: dict[int, str]) -> list[str]:
    counts = Counter(names.values())
    for column, name in names.items():
        if not name or counts[name] > 1:
            fault = f"is headed '{name}', like another one" if name else "has values but no title"
            advice = "." if table.date_column is None else ", in the file or in data.names, or set data.header_rows."
            raise DataError(f"{table.source}, column {column + 1} {fault}. Give each asset a name of its own{advice}")
    return [unescaped(name) for name in names.values()]


def unescaped(name: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from running a name as a formula."""
    return name[1:] if re.match(r"'[=+\-@]", name) else name
