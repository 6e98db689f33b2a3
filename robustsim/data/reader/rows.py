"""Whose each row of a long table is, and that no asset has two values for one date."""

import unicodedata
from collections import Counter

import numpy as np

from robustsim.arrays import Dates, Floats, Ints
from robustsim.data.reader.layout import unescaped
from robustsim.data.reader.raw import RawTable, column_texts
from robustsim.errors import DataError, listing


def find_owners(raw: RawTable, column: int) -> tuple[tuple[str, ...], Ints]:
    """The names in a long table in order of appearance, and each row's number among them."""
    texts = column_texts(raw.columns[column])
    if "" in texts:
        raise DataError(
            f"{raw.place(texts.index(''), column)}: the row names no asset. Fill it in, or set data.name_column."
        )
    counts = Counter(texts)
    spellings: dict[str, list[str]] = {}
    for text in counts:
        spellings.setdefault(unicodedata.normalize("NFKC", text).casefold(), []).append(text)
    if varied := ["/".join(each) for each in spellings.values() if len(each) > 1]:
        raw.notes.append(f"Names that differ only in letter case or form count as one: {listing(varied)}.")
    numbers = {text: number for number, each in enumerate(spellings.values()) for text in each}
    names = tuple(unescaped(max(each, key=counts.__getitem__)) for each in spellings.values())
    return names, np.array([numbers[text] for text in texts])


def renamed(names: tuple[str, ...], owner: Ints, dates: Dates, prices: Floats, notes: list[str]) -> tuple[str] | None:
    """The latest name, if the names follow one another in time and the price runs on across each change."""
    order = np.argsort(dates)
    changes = np.flatnonzero(np.diff(owner[order]))
    if not 0 < len(changes) == len(names) - 1 or len(np.unique(dates)) < len(dates):
        return None
    before, after = order[changes], order[changes + 1]
    if not np.all(np.abs(prices[after] - prices[before]) < 0.25 * prices[before]):
        return None
    steps = (
        f"{names[owner[old]]} to {names[owner[new]]} on {dates[new]}" for old, new in zip(before, after, strict=True)
    )
    notes.append(f"This is one asset that was renamed: {listing(steps)}. data.name_column keeps the names apart.")
    return (names[owner[after[-1]]],)


def require_one_value_per_date(raw: RawTable, dates: Dates, keys: Ints, values: Floats) -> None:
    _, first_rows, inverse = np.unique(keys, return_index=True, return_inverse=True)
    repeats = np.flatnonzero(first_rows[inverse] != np.arange(len(keys)))
    for row in repeats:
        first = first_rows[inverse[row]]
        if not np.array_equal(values[row], values[first], equal_nan=True):
            raise DataError(
                f"{raw.source}, rows {raw.row_numbers[first]} and {raw.row_numbers[row]} give different values for "
                f"{dates[row]}. Keep one row per date, or say what tells the rows apart: data.name_column for a "
                "column of assets, data.date_column=[Year,Month,Day] for a date in parts, or data.time_zone."
            )
    if len(repeats):
        raw.notes.append(f"{len(repeats):,} exact repeats count once, such as row {raw.row_numbers[repeats[0]]}.")
