"""The options of the `data` group that give a weather market."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, ClassVar, Literal

import numpy as np
from pydantic import Field, field_validator

from robustsim.data.history_options import DateRange
from robustsim.data.names import require_known
from robustsim.data.reader.options import Limits, TableOptions
from robustsim.data.reader.table import Table, iso_labels, read_table
from robustsim.data.side_series import per_row_rate
from robustsim.data.sources import Source
from robustsim.errors import DataError, SolveError
from robustsim.plots import Drawing
from robustsim.weather.caveats import DEGREE_DAYS, SIMULATED_PRICES, SYNTHETIC, caveats
from robustsim.weather.contracts import Kind, Terms
from robustsim.weather.figures import (
    autocorrelation,
    draw_correlograms,
    draw_fitted_quantiles,
    draw_histograms,
    quantiles,
)
from robustsim.weather.history import WeatherHistory, build_market, simulated_quotes
from robustsim.weather.prices import read_prices
from robustsim.weather.record import Record
from robustsim.weather.synthetic import synthetic_temperatures

_BASES = {"F": 65.0, "C": 18.0}
_PLAUSIBLE = {"F": (-95, 125), "C": (-70, 50)}


class _WeatherSource(Source, DateRange):
    own_law = "the fitted temperature model"
    positions_last = False
    demonstration = ("experiment=demo_weather",)
    figures: ClassVar[Mapping[str, Drawing]] = {
        "residual_autocorrelation": autocorrelation,
        "residual_quantiles": quantiles,
        "temperature_histograms": draw_histograms,
        "temperature_autocorrelation": draw_correlograms,
        "noise_quantiles": draw_fitted_quantiles,
    }
    name_keys = ("stations",)
    file_keys = ("prices",)
    stations: tuple[str, ...] | None = Field(default=None, min_length=1)
    exclude: tuple[str, ...] = ()
    contracts: tuple[Kind, ...] = Field(default=("hdd", "cdd"), min_length=1)
    base: float | None = None
    tick: float = Field(default=20.0, gt=0)
    capital: float = Field(default=100_000.0, gt=0)
    prices: str | None = None
    price_noise: float = Field(default=0.05, ge=0, lt=1)
    min_price: float = Field(default=10.0, ge=0)
    strike: float = Field(default=1.0, gt=0)
    risk_free: float = Field(default=0.0, gt=-0.5, lt=1)
    seed: int = Field(default=0, ge=0)

    @field_validator("stations", "exclude", "contracts", mode="before")
    @classmethod
    def _one_name_is_a_list(cls, value: object) -> object:
        return [value] if isinstance(value, str) else value

    @classmethod
    def caveats(cls, config: Mapping[str, Any], notes: Sequence[str], format_version: Callable[[], int]) -> list[str]:
        return caveats(config, notes, format_version)

    def _market(self, table: Table, unit: str, limits: Limits) -> WeatherHistory:
        notes, record = list(table.notes), self._record(table)
        base = _BASES[unit] if self.base is None else self.base
        terms = Terms(
            tuple(dict.fromkeys(self.contracts)),
            base,
            self.tick,
            self.capital,
            self.min_price,
            self.strike,
            self.price_noise,
        )
        months = next(
            month for month in range(len(record.temperatures)) if record.day(month) == len(record.temperatures)
        )
        try:
            quotes = [simulated_quotes(record, terms, month, self.seed) for month in range(months + 1)]
        except SolveError as error:
            raise DataError(f"{table.source}: {error}.") from None
        prices, strikes = (np.array(each) for each in zip(*quotes, strict=True))
        if np.isnan(strikes).all():
            raise DataError(f"{table.source}: no station has the two years of days that the temperature model needs.")
        warnings: tuple[str, ...] = ()
        if self.prices is None:
            notes.append(
                f"{SIMULATED_PRICES}: each month's expected index, times a random factor within "
                f"{self.price_noise:.0%} of 1."
            )
        else:
            prices, price_notes, warnings = read_prices(self.prices, record, terms, ~np.isnan(strikes), limits)
            notes += price_notes
        if gaps := int(np.isnan(record.temperatures).sum()):
            notes.append(
                f"{gaps:,} station-days are missing. The fit leaves them out; settlement interpolates within the month."
            )
        market = build_market(record, terms, prices, strikes, float(per_row_rate(np.array(self.risk_free), 12)))
        notes.append(f"{DEGREE_DAYS} {base:g} °{unit}, over whole months only.")
        return replace(
            market, notes=tuple(notes), warnings=(*warnings, *market.warnings), prices_given=self.prices is not None
        )

    def _record(self, table: Table) -> Record:
        require_known((*(self.stations or ()), *self.exclude), table.names, "data.stations or data.exclude")
        table = self.cut(
            table.columns(
                tuple(name for name in dict.fromkeys(self.stations or table.names) if name not in self.exclude)
            )
        )
        if (
            table.dates is None
            or not table.names
            or len(table.dates) < 2
            or np.median(np.diff(table.dates).astype(int)) != 1
        ):
            raise DataError(f"{table.source} must have a date and a temperature for each day, at one station or more.")
        first_month = (table.dates[0] - np.timedelta64(1, "D")).astype("datetime64[M]") + np.timedelta64(1, "M")
        start, stop = (
            first_month.astype("datetime64[D]"),
            (table.dates[-1] + np.timedelta64(1, "D")).astype("datetime64[M]").astype("datetime64[D]"),
        )
        temperatures = np.full((max(int((stop - start).astype(int)), 0), len(table.names)), np.nan)
        if not len(temperatures):
            raise DataError(f"{table.source} has no whole month, and the temperature model needs two years.")
        inside = (table.dates >= start) & (table.dates < stop)
        temperatures[(table.dates[inside] - start).astype(int)] = table.values[inside]
        return Record(table.names, first_month, temperatures)


class Temperatures(_WeatherSource, TableOptions):
    """The user's daily mean temperatures: a column or a file per station."""

    name: ClassVar[str] = "temperatures"
    path: str
    unit: Literal["F", "C"]

    def load(self, limits: Limits) -> WeatherHistory:
        table = read_table(self.path, self.reading(kind="temperatures"), limits)
        coldest, hottest = _PLAUSIBLE[self.unit]
        for row, column in np.argwhere((table.values < coldest) | (table.values > hottest))[:1]:
            raise DataError(
                f"{table.place(row, column)}: {table.values[row, column]:g} °{self.unit} is no daily mean on Earth. "
                "Check data.unit and data.column. For tenths of a degree set data.scale=0.1, and list a code for "
                "missing days in data.missing."
            )
        market = self._market(table, self.unit, limits)
        market = replace(market, warnings=(*table.warnings, *market.warnings))
        if self.unit == "F" and np.nanmax(table.values) < 45:
            return replace(
                market, warnings=(*market.warnings, "No day is above 45 °F. If these are °C, set data.unit=C.")
            )
        return market


class SyntheticClimate(_WeatherSource):
    """Made-up cities with made-up weather, in °F, ending on the last day of 2019."""

    name: ClassVar[str] = "synthetic_climate"
    cities: int = Field(default=24, ge=1, le=200)
    years: int = Field(default=15, ge=3, le=100)

    def load(self, limits: Limits) -> WeatherHistory:
        dates = np.arange(np.datetime64(f"{2020 - self.years}-01-01"), np.datetime64("2020-01-01"))
        names, values = synthetic_temperatures(self.cities, dates, self.seed)
        table = Table(
            "data=synthetic_climate",
            names,
            iso_labels(dates),
            dates,
            values,
            np.zeros(len(names), dtype=bool),
            notes=(SYNTHETIC,),
        )
        return self._market(table, "F", limits)
