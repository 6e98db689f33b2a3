"""From a table as read to a history of returns."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from robustsim.arrays import Flags, Floats
from robustsim.data.calendar import PERIODS_PER_YEAR, count_periods_per_year, find_periods_per_year
from robustsim.data.datasets import History
from robustsim.data.diagnostics import describe_universe, find_oddities, rates_held
from robustsim.data.history_options import HistoryOptions
from robustsim.data.meaning import as_fractions, check_prices, find_kind
from robustsim.data.names import require_known
from robustsim.data.plausibility import check_plausible
from robustsim.data.reader.options import ReadOptions
from robustsim.data.reader.table import Table
from robustsim.data.resampling import merge_rows, resample
from robustsim.data.returns import listed_span, returns_from_prices
from robustsim.data.side_series import SideSeries
from robustsim.data.timeline import readings
from robustsim.errors import DataError, listing

_LONGEST_BREAK = 6  # rows


def prepare_history(
    whole: Table, reading: ReadOptions, options: HistoryOptions, outside: Mapping[str, Table]
) -> History:
    """`outside` holds the benchmark and the risk-free series, as `benchmark` and `risk_free`, unless columns."""
    notes, warnings = list(whole.notes), list(whole.warnings)
    table = choose_assets(whole, options)
    kind = find_kind(table, reading.kind)
    if kind == "temperatures":
        raise DataError(
            f"{table.source} holds temperatures. If that is wrong, set data.kind=prices or data.kind=returns."
        )
    from_prices = kind == "prices"
    notes.append(f"The values are {kind.replace('_', ' ')}.")
    unit = reading.unit
    if from_prices:
        table = _ended_at_zero(_without_empty(options.cut(table), options, notes), warnings)
    else:
        fractions = as_fractions(table, unit, kind == "log_returns", notes)  # judged on all dates: more evidence
        if kind == "returns" and not table.percent.any():
            unit = "fraction" if np.array_equal(fractions, table.values, equal_nan=True) else "percent"
        table = _without_empty(options.cut(replace(table, values=fractions)), options, notes)
    warnings += check_plausible(table, from_prices, options.confirm)
    warnings += rates_held(table, from_prices, options.risk_free)

    timelines = [] if table.dates is None else readings(table.dates, table.dated_by)
    if options.resample is not None:
        table = resample(table, options.resample, options.stubs == "keep", from_prices, notes)
    table, listed = _settle_gaps(table, options, from_prices, notes)
    first = int(from_prices)  # the first row of prices has no return
    returns = returns_from_prices(table.values) if from_prices else table.values
    listed = listed[1:] & listed[:-1] if from_prices else listed
    if not len(returns) or not listed.any(axis=0).all():
        name = table.names[int(listed.any(axis=0).argmin())]
        raise DataError(
            f"{table.source}: {name} has only one price, and a return needs two. Add rows, or name it in data.exclude."
        )
    if options.linear_log_returns and np.any(returns == -1):
        raise DataError(f"{table.source} has a loss of 100%, which has no log-return. Unset data.linear_log_returns.")
    pace = options.periods_per_year or _pace(table, options, from_prices, notes)

    quoted = ~np.isnan(returns)
    returns = returns if quoted.all() else np.where(listed & ~quoted, 0.0, returns)
    if from_prices and not table.values.all():
        quoted &= table.values[1:] != 0  # nothing can be bought at a price of 0
    if table.dates is not None:
        timelines = [timeline.merged(table.dates, options.resample) for timeline in timelines]
    sides = SideSeries(whole, table, timelines, outside, options, kind, unit, notes, warnings)
    benchmark = sides.benchmark(returns)
    history = History(
        assets=table.names,
        labels=table.labels[first:],
        dates=None if table.dates is None else table.dates[first:],
        returns=np.ascontiguousarray(np.log1p(returns) if options.linear_log_returns else returns),
        quoted=np.ascontiguousarray(quoted),
        logarithmic=options.linear_log_returns,
        periods_per_year=pace and float(pace),
        risk_free=sides.risk_free(pace)[first:],
        benchmark=None if benchmark is None else benchmark[first:],
        timeline=next(iter(sides.timelines), None),
        zones=table.zones,
        benchmark_asset=None if benchmark is None else _find_benchmark_asset(table.names, returns, benchmark[first:]),
    )
    return replace(
        history,
        notes=(*dict.fromkeys(notes), *describe_universe(history)),
        warnings=(*warnings, *find_oddities(history, from_prices)),
    )


def _find_benchmark_asset(assets: tuple[str, ...], returns: Floats, benchmark: Floats) -> str | None:
    """Return the first asset whose returns equal the benchmark's on every row where the benchmark has a value."""
    if not len(known_rows := np.flatnonzero(~np.isnan(benchmark))):
        return None
    is_equal = (np.abs(returns[known_rows] - benchmark[known_rows, None]) <= 1e-9).all(axis=0)
    return assets[int(is_equal.argmax())] if is_equal.any() else None


def choose_assets(table: Table, options: HistoryOptions) -> Table:
    """A benchmark or risk-free column is not an asset, unless `assets` names it."""
    require_known(options.assets or (), table.names, "data.assets")
    require_known(options.exclude, table.names, "data.exclude")
    default = (name for name in table.names if name not in (options.benchmark, options.risk_free))
    names = tuple(name for name in dict.fromkeys(options.assets or default) if name not in options.exclude)
    if not names:
        raise DataError(f"No asset of {table.source} is left to hold. Check data.exclude and data.benchmark.")
    return table.columns(names)


def _without_empty(table: Table, options: HistoryOptions, notes: list[str]) -> Table:
    present = ~np.isnan(table.values)
    filled = np.asarray(present.any(axis=0))
    if not filled.all():
        empty = listing(name for name, has_values in zip(table.names, filled, strict=True) if not has_values)
        if options.assets or not filled.any():
            raise DataError(f"{table.source} has no values for {empty} on the chosen dates.")
        notes.append(f"Columns with no values were left out: {empty}.")
        table = table.columns(tuple(name for name, has_values in zip(table.names, filled, strict=True) if has_values))
    used = np.asarray(present.any(axis=1))
    if not used.all():
        notes.append(
            f"{np.sum(~used):,} rows with no values were left out (first: {table.labels[int(used.argmin())]})."
        )
    return table.rows(used)


def _ended_at_zero(table: Table, warnings: list[str]) -> Table:
    """Checked prices. One that falls to 0 and stays is a total loss, and the asset's last."""
    if not np.any(table.values <= 0):
        check_prices(table)
        return table
    values, losses = table.values.copy(), []
    for column in np.flatnonzero((values == 0).any(axis=0)):
        row = int(np.argmax(values[:, column] == 0))
        if np.any(values[:row, column] > 0) and not np.nan_to_num(values[row:, column]).any():
            values[row:, column] = np.nan
            losses.append((row, column))
    check_prices(replace(table, values=values))
    for row, column in losses:
        values[row, column] = 0
        warnings.append(
            f"{table.names[column]} falls to 0 on {table.labels[row]} and stays there, which counts as a total loss. "
            "If 0 only marks a missing price, set data.missing=[0]."
        )
    return replace(table, values=values)


def _settle_gaps(table: Table, options: HistoryOptions, from_prices: bool, notes: list[str]) -> tuple[Table, Flags]:
    """The table, and where each asset is listed."""
    listed = listed_span(table.values)
    if options.gaps == "refuse" and len(holes := np.argwhere(listed & np.isnan(table.values))):
        raise DataError(f"{table.place(*holes[0])}: the value is missing. Fill it in, or set data.gaps=carry or drop.")
    listed = _through_last_holiday(table, listed, from_prices, notes)
    if options.gaps != "drop":
        return table, listed
    complete = np.asarray(~(listed & np.isnan(table.values)).any(axis=1))
    if complete.all():
        return table, listed
    notes.append(f"{np.sum(~complete):,} rows on which a listed asset has no quote were merged into the next.")
    table = merge_rows(table, complete, from_prices)
    return table, listed_span(table.values)


def _through_last_holiday(table: Table, listed: Flags, from_prices: bool, notes: list[str]) -> Flags:
    """An asset that lacks only the last day, or no more last rows than in an earlier break, has not ended."""
    if listed[-1].all() or table.dates is None:
        return listed
    daily, listed, resting = (find_periods_per_year(table.dates) or 0) > 100, listed.copy(), []
    for column in np.flatnonzero(~listed[-1] & listed[-_LONGEST_BREAK - 1 :].any(axis=0)):
        rows = np.flatnonzero(~np.isnan(table.values[:, column]))
        lost = table.values[rows[-1], column] == (0 if from_prices else -1)
        longest = max(np.diff(rows).max(initial=1) - 1, 1) if daily else int(np.any(np.diff(rows) > 1))
        if len(listed) - 1 - rows[-1] <= longest and len(rows) > 1 and not lost:
            listed[rows[-1] :, column] = True
            resting.append(table.names[column])
    if resting:
        notes.append(f"No quote on the last row, as on a holiday, and taken to be still listed: {listing(resting)}.")
    return listed


def _pace(table: Table, options: HistoryOptions, from_prices: bool, notes: list[str]) -> int | None:
    if table.dates is None:
        return None
    resampled = options.resample and options.resample != "daily" and PERIODS_PER_YEAR[options.resample]
    convention = resampled or find_periods_per_year(table.dates)
    # A month's return stays a month's if others are absent, whereas a price's move spans them.
    if convention and (convention > 100 or from_prices or options.gaps == "drop"):
        return count_periods_per_year(table.dates, convention, notes)
    return convention
