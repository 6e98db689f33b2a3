"""What a table's numbers are: prices or returns, percent or fractions. What is open is refused, not guessed."""

from collections.abc import Iterable

import numpy as np

from robustsim.arrays import Floats
from robustsim.data.calendar import find_periods_per_year
from robustsim.data.reader.numbers import LARGEST
from robustsim.data.reader.options import Kind
from robustsim.data.reader.table import Table
from robustsim.data.reader.vocabulary import is_rate_title
from robustsim.errors import DataError

_JUDGED_COLUMNS = 50
_FEWEST_MOVES = 10


def find_kind(table: Table, declared: str, wary: bool = False) -> Kind:
    """`wary` is for a side series, which is more often a rate than a penny stock."""
    named = _series(table)
    series = list(named.values())
    if not series:
        raise DataError(f"{table.source} has no values in the chosen rows and columns.")
    for kind in ("prices", "returns", "log_returns", "temperatures"):
        if declared == kind:
            return kind
    if table.kind:
        return table.kind
    if 2 * table.percent.sum() > len(table.names):
        return "returns"
    if (
        _most(_is_seasonal(values) for values in series)
        and table.dates is not None
        and find_periods_per_year(table.dates) == 365
    ):
        return "temperatures"
    pace = (None if table.dates is None else find_periods_per_year(table.dates)) or 12
    swings = [np.mean(values < 0) > 0.02 and not wanders(values) for values in series]
    alone = len(series) - sum(swings) == 1  # many cheap series are coins or penny stocks
    rates = [_is_named_rate(*each) or (alone and _is_like_interest(each[1], pace, wary)) for each in named.items()]
    if any(swings) and all(rate or swing for rate, swing in zip(rates, swings, strict=True)):
        return "returns"
    if not all(rates) and _most(values.min() > 0 and (np.median(values) > 2 or wanders(values)) for values in series):
        return "prices"
    if _most(swings):
        return "returns"
    raise DataError(
        f"{table.source}: the values could be prices or returns, such as {series[0][0]:g}. "
        "Set data.kind=prices or data.kind=returns."
    )


def _is_named_rate(name: str, values: Floats) -> bool:
    typical = np.median(values)
    low = typical < (2 if name.upper() == "RF" else 20)  # RF is a bank's ticker too
    return bool(is_rate_title(name) and low and (np.any(np.diff(values) < 0) or typical < 0.9))  # an index only rises


def _is_like_interest(values: Floats, pace: int, wary: bool) -> bool:
    """Interest is positive and changes slowly, so that it passes for a cheap asset's price."""
    typical = np.median(values)
    if wary and 0 <= typical < 0.7:
        return True
    trades = pace > 300 or (pace > 100 and len(values) > 1 and np.median(np.abs(np.diff(values))) > 0.02 * typical)
    return bool(0.002 < typical * pace < 0.15 and values.max() * pace < 0.25 and not trades)


def check_prices(table: Table) -> None:
    if table.percent.any():
        name = table.names[int(table.percent.argmax())]
        raise DataError(
            f"{table.source}, column {name}: prices cannot be in percent. Set data.kind=returns or data.exclude."
        )
    if np.any(table.values < 1 / LARGEST):
        row, column = np.argwhere(table.values < 1 / LARGEST)[0]
        raise DataError(
            f"{table.place(row, column)}: {table.values[row, column]:g} is not a price. If these are returns, set "
            f"data.kind=returns; if it marks a missing price, set data.missing=[{table.values[row, column]:g}]."
        )


def as_fractions(table: Table, unit: str, logarithmic: bool, notes: list[str]) -> Floats:
    """Simple returns as fractions, from returns as written."""
    _refuse_levels(table)
    if unit == "fraction" and table.percent.any():
        raise DataError(f"{table.source} has percent signs, which data.unit=fraction contradicts. Leave that key out.")
    in_percent = table.percent | (unit == "percent")
    if table.percent.any():
        notes.append("Values with a percent sign were divided by 100.")
    if unit == "auto" and not table.percent.all():
        unsigned = table.columns(
            tuple(name for name, signed in zip(table.names, table.percent, strict=True) if not signed)
        )
        in_percent = in_percent | _must_be_percent(unsigned, notes)
    values = table.values / np.where(in_percent, 100, 1)
    for row, column in np.argwhere(values > np.log(LARGEST))[:1] if logarithmic else ():
        raise DataError(f"{table.place(row, column)}: {values[row, column]:g} is no log-return. Check data.kind.")
    values = np.expm1(values) if logarithmic else values
    if np.any(values < -1):
        row, column = np.argwhere(values < -1)[0]
        raise DataError(
            f"{table.place(row, column)}: {table.values[row, column]:g} would be a loss of more than 100%. "
            "Correct it, or set data.unit=percent if all the returns are in percent."
        )
    return values


def _refuse_levels(table: Table) -> None:
    for column, values in enumerate(table.values.T):
        if not np.any(values <= 0):
            present = values[~np.isnan(values)]
            gross = len(present) >= 10 and 0.9 < np.median(present) < 1.1 and not table.percent[column]
            if len(present) and (np.median(present) > 20 or gross):
                row = int(np.argmin(np.isnan(values)))
                raise DataError(
                    f"{table.place(row, column)}: values such as {values[row]:g}, never negative, are not returns. "
                    "Set data.kind=prices if they are prices; subtract 1 from gross returns."
                )


def _must_be_percent(table: Table, notes: list[str]) -> bool:
    pace = None if table.dates is None else find_periods_per_year(table.dates)
    # Typical moves that hardly any asset makes in a day, a week or a month, were they fractions.
    implausible = 0.1 if (pace or 0) > 100 else 0.15 if (pace or 12) > 12 else 0.25 if (pace or 12) == 12 else 0.6
    sizes = np.array([_typical_move(values) for values in table.values.T])
    large = sizes > implausible
    if not large.any():
        return False
    column = int(np.argmax(large))
    fractional = (sizes < implausible / 3) & (table.values < 0).any(axis=0)
    impossible = table.values < -1
    if impossible.sum() >= 3 and not fractional.any():
        row, column = np.argwhere(impossible)[0]
        notes.append(
            f"Returns are in percent, since {table.values[row, column]:g} ({table.names[column]}, "
            f"{table.labels[row]}) cannot be a fraction; they were divided by 100."
        )
        return True
    row = int(np.nanargmax(np.abs(table.values[:, column])))
    contrast = f", though {table.names[int(fractional.argmax())]} looks like fractions" if fractional.any() else ""
    raise DataError(
        f"{table.place(row, column)}: {table.values[row, column]:g} may be in percent{contrast}. "
        "Set data.unit=percent or data.unit=fraction, which holds for all columns."
    )


def _typical_move(values: Floats) -> float:
    """0 if there are too few moves to judge by."""
    moves = values[:: max(len(values) // 500, 1)]
    moves = moves[np.abs(moves) > 0]
    if len(moves) < _FEWEST_MOVES and not np.any(moves < -1):
        return 0.0
    return float(np.median(np.abs(moves - np.median(moves))))


def _series(table: Table) -> dict[str, Floats]:
    """The values of some columns from all over the table."""
    some = slice(None, None, max(len(table.names) // _JUDGED_COLUMNS, 1))
    columns = zip(table.names[some], table.values.T[some], strict=True)
    return {name: present for name, values in columns if len(present := values[~np.isnan(values)])}


def _most(verdicts: Iterable[object]) -> bool:
    return bool(np.mean([bool(verdict) for verdict in verdicts]) >= 0.5)


def wanders(values: Floats) -> bool:
    """Levels stay near their last value, and returns do not."""
    return len(values) >= 20 and bool(np.diff(values).std() < 0.7 * values.std() and values.std() > 1e-12)


def _is_seasonal(values: Floats) -> bool:
    if len(values) < 3 * 365 or not values.std():
        return False
    return bool(
        np.corrcoef(values[182:], values[:-182])[0, 1] < -0.3 < 0.3 < np.corrcoef(values[365:], values[:-365])[0, 1]
    )
