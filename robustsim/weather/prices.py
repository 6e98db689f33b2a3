"""The user's own file of contract prices."""

from typing import NamedTuple

import numpy as np

from robustsim.arrays import Flags, Floats
from robustsim.data.reader.options import Limits, ReadOptions
from robustsim.data.reader.table import read_table
from robustsim.errors import DataError, counted, listing
from robustsim.weather.contracts import CAT, Contracts, Terms, contract_names
from robustsim.weather.record import Record


class GivenPrices(NamedTuple):
    prices: Floats
    """By month and contract; NaN where the contract is not listed."""
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


def read_prices(path: str, record: Record, terms: Terms, modelled: Flags, limits: Limits) -> GivenPrices:
    """Every price in the file is used, or accounted for in a note or a warning.

    `modelled` says, by month and contract, whether the station can be fitted from the months before.
    """
    table, names = read_table(path, ReadOptions(), limits), contract_names(record.stations, terms.kinds)
    if table.dates is None or not set(table.names) & set(names):
        raise DataError(f"{path} needs a row per contract month, and columns such as {listing(names, 2)}.")
    rows = (table.dates.astype("datetime64[M]") - record.first_month).astype(int)
    if len(set(rows)) < len(rows):
        raise DataError(
            f"{path} has several rows for one month. Give each contract month one price, known before it starts."
        )
    prices, inside, given = np.full(modelled.shape, np.nan), (rows >= 0) & (rows < len(modelled)), 0
    for name in set(table.names) & set(names):
        column = table.values[:, table.names.index(name)]
        prices[rows[inside], names.index(name)] = column[inside]
        given += int(np.count_nonzero(~np.isnan(column)))

    contracts, in_time = Contracts.on(len(record.stations), terms.kinds), modelled & ~np.isnan(prices)
    listed = in_time & ((prices >= terms.min_price) | (contracts.index == CAT) | (contracts.right != 0))
    months = record.first_month + np.flatnonzero(modelled.any(axis=1)).astype("timedelta64[M]")
    reasons = {
        f"outside the months that their station can be traded in ({months[0]} to {months[-1]} at most)": (
            given - in_time.sum()
        ),
        f"below data.min_price={terms.min_price:g}": in_time.sum() - listed.sum(),
    }
    unused = ", and ".join(f"{count:,} {reason}" for reason, count in reasons.items() if count)
    if not listed.any():
        raise DataError(
            f"No price in {path} can be used: it has {unused or 'none'}. Check its dates, data.start, data.end "
            "and data.min_price."
        )

    notes = [f"Prices are from data.prices: {listed.sum():,} used." + (f" Not used: {unused}." if unused else "")]
    warnings = []
    if unknown := [name for name in table.names if name not in names]:
        warnings.append(
            f"data.prices has {counted(len(unknown), 'column')} that data.stations and data.contracts do not name, "
            f"and so not used: {listing(unknown)}. Contracts are named like {listing(names, 1)}."
        )
    if (listed & (contracts.right != 0)).any():
        warnings.append(
            f"data.prices gives no strikes. Each option is taken to be struck at data.strike={terms.strike:g} times "
            "the index that the temperature model expects, and its price must be for that strike."
        )
    return GivenPrices(np.where(listed, prices, np.nan), tuple(notes), tuple(warnings))
