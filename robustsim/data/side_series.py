"""The benchmark and the risk-free rate, lined up with the assets' rows."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from robustsim.arrays import Floats
from robustsim.data import side_tables
from robustsim.data.history_options import HistoryOptions
from robustsim.data.meaning import check_prices
from robustsim.data.names import require_known
from robustsim.data.plausibility import check_plausible
from robustsim.data.reader.table import Table, require_one_zone
from robustsim.data.reader.vocabulary import is_rate_title
from robustsim.data.timeline import Gathered, Measure, Pairing, Timeline
from robustsim.errors import DataError, listing


def per_row_rate(yearly: Floats, periods_per_year: float | None) -> Floats:
    if not yearly.any():
        return np.zeros_like(yearly)
    if periods_per_year is None:
        raise DataError("A yearly data.risk_free needs the number of rows in a year. Set data.periods_per_year.")
    return np.expm1(np.log1p(yearly) / periods_per_year)


@dataclass(eq=False)
class SideSeries:
    """Each series has a value per row of `table`, the assets' final rows; NaN before it begins and after it ends."""

    whole: Table
    """The main table as read, whose columns may be side series."""
    table: Table
    timelines: list[Timeline]
    """What the dates of `table` can mean, the likeliest first. A benchmark may settle it."""
    outside: Mapping[str, Table]
    options: HistoryOptions
    kind: str
    unit: str
    notes: list[str]
    warnings: list[str]

    def benchmark(self, returns: Floats) -> Floats | None:
        """`returns` are the assets', and are evidence of which rows belong together."""
        key, name, options = "data.benchmark", self.options.benchmark, self.options
        if name is None:
            return None
        self.notes.append(f"The benchmark is {name}.")
        series, own = self._series(name, key), "benchmark" not in self.outside
        kind: str = options.benchmark_options.get("kind", options.benchmark_kind)
        unit: str = options.benchmark_options.get("unit", "auto")
        if own and kind == "auto":
            kind, unit = self.kind, self.unit if unit == "auto" else unit
        notes: list[str] = []
        with side_tables.speaking_of(key):
            series, measure = side_tables.as_moves(series, kind, unit, notes)
            self.warnings += check_plausible(series, measure == "price", options.confirm)
        if not own:
            self.notes.append(side_tables.describe(series, key, f"{measure}s"))
        self.notes += side_tables.in_terms_of(key, notes)

        market = np.nan_to_num(returns[:, :: max(returns.shape[1] // 50, 1)]).mean(axis=1)
        market = np.append(np.full(len(self.table.labels) - len(market), np.nan), market)
        values = self._on_rows(series, key, measure, own, market)
        lagged = max(_correlation(values[1:], market[:-1]), _correlation(values[:-1], market[1:]))
        if len(values) >= 30 and lagged > max(0.6, _correlation(values, market) + 0.3):
            self.warnings.append(
                f"{key} moves with the assets a row earlier or later (correlation {lagged:.2f}), so the dates of one "
                "are probably off. See data.dated_by and data.time_zone."
            )
        return values

    def risk_free(self, pace: float | None) -> Floats:
        key, rate, unit = "data.risk_free", self.options.risk_free, self.options.risk_free_unit
        if not isinstance(rate, str):
            return per_row_rate(np.full(len(self.table.labels), rate or 0.0), pace)
        series, own = self._series(rate, key), "risk_free" not in self.outside
        if np.isnan(series.values).all():
            raise DataError(f"{key}={rate} has no values.")
        if unit == "auto" and (not own or self.kind == "prices"):
            raise DataError(
                f"{key}={rate} has values such as {np.nanmedian(series.values):g}. Say what they are with "
                "data.risk_free_unit: yearly, yearly_percent (as FRED's), per_row, per_row_percent or prices."
            )
        percent = unit.endswith("percent") or series.percent[0] or (unit == "auto" and self.unit == "percent")
        series = replace(series, values=series.values / (100 if percent else 1))
        if unit == "prices":
            check_prices(series)
        elif np.any(series.values <= -1):
            raise DataError(f"{key}={rate} falls to -100% or below, read as {unit}. Set data.risk_free_unit.")
        if unit.startswith("yearly"):
            known = self._on_rows(series, key, "level", own)
            rates = per_row_rate(np.append(known[0], known[:-1]), pace)  # the rate fixed when each row began
        else:
            rates = self._on_rows(series, key, "price" if unit == "prices" else "return", own)
        if pace and np.nanmedian(np.append(rates, 0)) * pace > 0.5 and not self.options.confirm:
            raise DataError(
                f"{key}={rate} comes to over 50% a year, read as {unit}. Set data.risk_free_unit, or "
                "data.confirm=true if that is right."
            )
        self.notes.append(f"The risk-free rate is {rate}, read as {'per_row' if unit == 'auto' else unit}.")
        if not own:
            self.notes.append(side_tables.describe(series, key, "rates"))
        return rates

    def _series(self, name: str, key: str) -> Table:
        series = self.outside.get(key.removeprefix("data."))
        if series is None:
            require_known([name], self.whole.names, key)
            return self.whole.columns((name,))
        self.notes += side_tables.in_terms_of(key, series.notes)
        self.warnings += side_tables.in_terms_of(key, series.warnings)
        rates = tuple(filter(is_rate_title, series.names)) if key == "data.risk_free" else ()
        if len(series.names) > 1 and len(rates) == 1:
            self.notes.append(f"{key}: column '{rates[0]}' was read; {key}_options.column picks another.")
            return series.columns(rates)
        if len(series.names) > 1:
            raise DataError(
                f"{key}={name} has {len(series.names)} series: {listing(series.names)}. "
                f"Pick one with {key}_options.column."
            )
        return series

    def _on_rows(self, series: Table, key: str, measure: Measure, own: bool, market: Floats | None = None) -> Floats:
        labels = self.table.labels
        if self.table.dates is None or series.dates is None:
            kept = set(labels)  # of its own table, the rows that were left out go too
            series = series.rows(np.array([label in kept for label in series.labels])) if own else series
            (gathered,) = side_tables.same_rows(series, labels, key, measure)
        elif own:  # the same dates mean the same, whatever that is
            rows = Timeline.of_instants(series.dates).merged(self.table.dates, self.options.resample)
            (gathered,) = side_tables.gather(series, Pairing(rows, Timeline.of_instants(series.dates), measure), key)
        else:
            gathered = self._paired(series, key, measure, market)
        if gathered.holes.any():
            raise side_tables.no_value(key, gathered.holes, labels)
        self.notes += side_tables.carried_note(key, gathered.carried, labels)
        return gathered.values

    def _paired(self, series: Table, key: str, measure: Measure, market: Floats | None) -> Gathered:
        """Under the likeliest meaning of both tables' dates, unless the returns clearly speak for another."""
        assert series.dates is not None
        require_one_zone([self.table.zones, series.zones], f"{key} and the data")
        pairs = list(product(self.timelines, side_tables.list_side_timelines(series, key)))
        rows, side = pairs[0]
        if market is not None and len(pairs) > 1:
            fits = [_correlation(Pairing(*pair, measure).gather(series.values[:, 0]).values, market) for pair in pairs]
            best = int(np.argmax(fits))
            if fits[best] > 0.5 and 1 - fits[best] ** 2 < 0.7 * (1 - max(fits[0], 0) ** 2) - 1e-9:
                rows, side = pairs[best]
                self.timelines = [replace(rows, doubtful=False)]
                self.notes.append(
                    f"The dates leave open which rows of {key} and the data belong together. They were paired so "
                    f"that the returns agree (correlation {fits[best]:.2f}, not {fits[0]:.2f}); data.dated_by and "
                    f"{key}_options.dated_by settle it."
                )
        is_decision_input = key != "data.benchmark"
        pairing = Pairing(rows, side, measure, delay=is_decision_input)
        if pairing.by_period and not np.isin(rows.dates[1:-1], side.dates).all():
            self.notes.append(f"{key} is dated differently from the data, and was matched by {rows.period} periods.")
        elif measure != "level" and any(np.any(each.closes != each.dates) for each in (rows, side)):
            self.notes.append(
                f"To line up {key}, a row dated at the start of a period stands for all of it; "
                "data.dated_by=instant takes the date as it is."
            )
        (gathered,) = side_tables.gather(series, pairing, key)
        if is_decision_input and gathered.is_premature.any():
            self.notes.append(side_tables.describe_delay(key, gathered.is_premature, self.table.labels))
        return gathered


def _correlation(one: Floats, other: Floats) -> float:
    """0 if there is too little to judge by."""
    both = np.isfinite(one) & np.isfinite(other)
    with np.errstate(all="ignore"):
        return float(np.nan_to_num(np.corrcoef(one[both], other[both])[0, 1])) if both.sum() >= 8 else 0.0
