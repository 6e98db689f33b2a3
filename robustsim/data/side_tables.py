"""Side tables, such as volumes, forecasts or factors: read, and lined up with a history's rows and assets."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from robustsim.arrays import Flags, Floats
from robustsim.data.calendar import find_periods_per_year, is_intraday
from robustsim.data.datasets import History
from robustsim.data.meaning import as_fractions, check_prices, find_kind
from robustsim.data.reader.dates import looks_like_date
from robustsim.data.reader.options import Limits, ReadOptions
from robustsim.data.reader.table import Table, read_table, require_one_zone, table_from_frame
from robustsim.data.timeline import Gathered, Measure, Pairing, Timeline, readings
from robustsim.errors import DataError, counted, listing

type SideSource = str | pd.DataFrame | pd.Series[float] | Table

_READING_KEY = re.compile(rf"\bdata\.({'|'.join(key for key in ReadOptions.model_fields if key != 'time_zone')})\b")


@dataclass(frozen=True, eq=False)
class SideTable:
    names: tuple[str, ...]
    values: Floats
    """A row per row of the history and a column per name. NaN is unknown."""
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


def line_up(
    source: SideSource,
    history: History,
    key: str,
    measure: Measure,
    *,
    by_asset: bool = True,
    needed_from: int | None = 0,
    options: ReadOptions | None = None,
    limits: Limits | None = None,
) -> SideTable:
    """A file, DataFrame or Series on the rows of `history`. No row gets a value that closes after it.

    `measure` says what the values are:

    - "flow", such as volume, is summed over each row;
    - "return", such as a factor's, is compounded over each row. Prices and percentages are converted;
    - "level", such as a forecast, is the latest value at each row's close, and unknown once the next is overdue;
    - "state", such as a cost or a membership, is the latest value however old.

    With `by_asset` the columns are the history's assets, matched by name; otherwise they are the table's own.
    An unknown value from row `needed_from` on is refused, naming `key` and the dates, except where the asset has no
    quote. With None, unknown values are left to the caller as NaN.
    """
    table = read_side(source, key, options or ReadOptions(), limits or Limits())
    if by_asset:
        if absent := [asset for asset in history.assets if asset not in table.names]:
            raise DataError(f"{key} has no column for {listing(absent)}. It has {listing(table.names)}.")
        table = table.columns(history.assets)
    notes, held = list[str](), "values"
    if measure in ("price", "return"):
        options = options or ReadOptions()
        with speaking_of(key):
            table, measure = as_moves(table, "prices" if measure == "price" else options.kind, options.unit, notes)
        held = f"{measure}s"
    elif table.percent.any():
        table = replace(table, values=table.values / np.where(table.percent, 100, 1))

    rows, chosen, pairing_notes = history.timeline, np.arange(history.rows), []
    if history.dates is None:
        columns = same_rows(table, history.labels, key, measure)
    else:
        rows = rows or readings(history.dates)[0]
        chosen = np.searchsorted(rows.dates, history.dates)
        require_one_zone([history.zones, table.zones], f"{key} and the data")
        if table.dates is None:
            raise DataError(f"{key} has no dates, so it cannot be lined up with the data.")
        pairing = Pairing(rows, list_side_timelines(table, key)[0], measure, delay=measure == "flow")
        columns = gather(table, pairing, key)
        if (is_premature := np.any([column.is_premature[chosen] for column in columns], axis=0)).any():
            if measure == "flow":
                pairing_notes = [describe_delay(key, is_premature, history.labels)]
            else:
                columns = _drop_premature_values(columns, key, is_premature, history.labels)
    values = np.column_stack([column.values[chosen] for column in columns])
    if needed_from is not None:
        unknown = np.isnan(values) & (history.quoted if by_asset else True)
        unknown[:needed_from] = False
        for column in np.flatnonzero(unknown.any(axis=0))[:1]:
            raise no_value(f"{key} ({table.names[column]})", unknown[:, column], history.labels)
    notes = [describe(table, key, held), *in_terms_of(key, (*table.notes, *notes)), *pairing_notes]
    notes += carried_note(key, np.any([column.carried[chosen] for column in columns], axis=0), history.labels)
    return SideTable(table.names, values, tuple(notes), tuple(in_terms_of(key, table.warnings)))


def list_side_timelines(table: Table, key: str) -> list[Timeline]:
    """Return `readings` of a side table's dates. Reject `dated_by=period` if it is unclear when each period closes."""
    assert table.dates is not None
    timelines = readings(table.dates, table.dated_by)
    is_daily = is_intraday(table.dates) or (find_periods_per_year(table.dates) or 0) >= 252
    if table.dated_by == "period" and timelines[0].period is None and not is_daily:
        raise DataError(
            f"{key}_options.dated_by=period needs one row per week, month, quarter or year, and the dates of {key} "
            f"({listing(table.labels, 4)}) have no such frequency. Date each row by the day on which it was known, "
            f"and set {key}_options.dated_by=instant."
        )
    return timelines


def describe_delay(key: str, is_premature: Flags, labels: Sequence[str]) -> str:
    return (
        f"{key} closes its period after the data's row on {counted(int(is_premature.sum()), 'row')} (first: "
        f"{labels[int(is_premature.argmax())]}), where its latest closed period is used. If the data's rows stand "
        "for whole periods, set data.dated_by=period."
    )


def _drop_premature_values(
    columns: Sequence[Gathered], key: str, is_premature: Flags, labels: Sequence[str]
) -> list[Gathered]:
    """Mark the last row's returns as unknown if its period is still running. Reject premature returns on other rows."""
    if is_premature[:-1].any():
        raise DataError(
            f"{key} closes its period after the data's row on {counted(int(is_premature.sum()), 'row')} (first: "
            f"{labels[int(is_premature.argmax())]}), so a decision would see later returns. Give {key} daily or on "
            "the data's dates, or set data.dated_by=period if the data's rows stand for whole periods."
        )
    return [replace(column, values=np.where(column.is_premature, np.nan, column.values)) for column in columns]


def read_side(source: SideSource, key: str, options: ReadOptions, limits: Limits) -> Table:
    if isinstance(source, Table):
        return source
    with speaking_of(key):
        if isinstance(source, str):
            return read_table(source, options, limits)
        return table_from_frame(as_side_frame(source, key), limits, options, f"the {type(source).__name__}")


def as_side_frame(source: "pd.DataFrame | pd.Series[float]", key: str) -> pd.DataFrame:
    """With True and False as numbers, and an index such as 202001 as dates."""
    frame = source if isinstance(source, pd.DataFrame) else source.to_frame(source.name or key)
    if frame.index.name is None and frame.index.nlevels == 1 and len(frame) and looks_like_date(str(frame.index[0])):
        frame = frame.rename_axis("date")
    return frame.astype(dict.fromkeys(frame.select_dtypes(["bool", "boolean"]), float))


def as_moves(table: Table, kind: str, unit: str, notes: list[str]) -> tuple[Table, Measure]:
    """Checked prices, or simple returns as fractions, and which of the two."""
    kind = find_kind(table, kind, wary=True)
    if kind == "prices":
        check_prices(table)
        return table, "price"
    return replace(table, values=as_fractions(table, unit, kind == "log_returns", notes)), "return"


def gather(table: Table, pairing: Pairing, key: str) -> list[Gathered]:
    columns = [pairing.gather(series) for series in table.values.T]
    for name, series, column in zip(table.names, table.values.T, columns, strict=True):
        if column.too_coarse:
            first, second = (table.labels[row] for row in np.flatnonzero(~np.isnan(series))[[0, -1]])
            raise DataError(
                f"{key} ({name}) has far fewer dates than the data: {np.sum(~np.isnan(series)):,} from {first} to "
                f"{second}, and nothing for the rows between them. Give a finer series, or set data.resample to "
                "its frequency."
            )
    return columns


def same_rows(table: Table, labels: Sequence[str], key: str, measure: Measure) -> list[Gathered]:
    """With no dates, rows are matched by their labels. A table of prices has one more at the top."""
    extra = len(table.labels) - len(labels)
    if extra not in (0, 1) or table.labels[extra:] != tuple(labels):
        raise DataError(f"{key} cannot be lined up with the data: both need dates, or the same rows.")
    rows = Timeline.of_instants(np.arange(len(table.labels)).astype("datetime64[D]"))
    columns = gather(table, Pairing(rows, rows, measure), key)
    return [
        Gathered(column.values[extra:], column.holes[extra:], column.carried[extra:], column.is_premature[extra:])
        for column in columns
    ]


def no_value(what: str, unknown: Flags, labels: Sequence[str]) -> DataError:
    rows = np.flatnonzero(unknown)
    return DataError(
        f"{what} has no value for {counted(len(rows), 'row')} of the data, from {labels[rows[0]]} to "
        f"{labels[rows[-1]]}. Fill those dates in, or leave them out with data.start and data.end."
    )


def carried_note(key: str, carried: Flags, labels: Sequence[str]) -> list[str]:
    if not carried.any():
        return []
    dates = listing((labels[row] for row in np.flatnonzero(carried).tolist()), 3)
    return [f"{key} has no quote on {counted(int(carried.sum()), 'row')} ({dates}), and stands still there."]


def describe(table: Table, key: str, held: str) -> str:
    return f"{key}: {len(table.labels):,} rows of {held}, {table.labels[0]} to {table.labels[-1]}, in {table.source}."


def in_terms_of(key: str, messages: Sequence[str]) -> list[str]:
    """The reader names the keys of the main file. A side file's are under `<key>_options`."""

    def own_key(match: re.Match[str]) -> str:
        return f"{key}_kind" if (key, match[1]) == ("data.benchmark", "kind") else f"{key}_options.{match[1]}"

    return [f"{key}: {_READING_KEY.sub(own_key, message)}" for message in messages]


@contextmanager
def speaking_of(key: str) -> Iterator[None]:
    try:
        yield
    except DataError as error:
        raise DataError(in_terms_of(key, [str(error)])[0]) from None
