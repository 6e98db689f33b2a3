"""The keys that choose and shape a history, whatever it is read from."""

import datetime
import re
from types import MappingProxyType
from typing import Any, Literal, Self

import numpy as np
from pydantic import Field, ValidationInfo, field_validator, model_validator

from robustsim.arrays import Dates, Flags
from robustsim.data.calendar import Period
from robustsim.data.inputs import INPUTS
from robustsim.data.reader.options import ReadOptions
from robustsim.data.reader.table import Table
from robustsim.errors import DataError, InputError
from robustsim.settings import Settings

_INPUT_OPTIONS = tuple(f"{name}_options" for name in INPUTS)


def iso_date(value: Any) -> str | None:
    if value is None:
        return None
    text = value.isoformat()[:10] if isinstance(value, datetime.date) else str(value)
    if not re.fullmatch(r"\d{4}(-\d\d){0,2}", text):
        raise ValueError("write a date as 2020, 2020-03 or 2020-03-31")
    np.datetime64(text)
    return text


def check_yearly_rate(value: float | str | None) -> float | str | None:
    """Reject a constant `risk_free` that can only be a percentage."""
    if isinstance(value, float) and not -0.5 < value < 1:
        raise ValueError("it is a fraction per year, so 2% is 0.02")
    return value


def _get_exclusive_end(text: str) -> np.datetime64:
    """Return the start of the year, month or day that follows the one in `text`."""
    date = np.datetime64(text)
    exclusive_end: np.datetime64 = date + np.array(1, dtype=f"timedelta64[{np.datetime_data(date.dtype)[0]}]")
    return exclusive_end


class DateRange(Settings):
    """Both ends are included, and may be a year or a month."""

    start: str | None = None
    end: str | None = None

    _dates = field_validator("start", "end", mode="before")(iso_date)

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.start and self.end and np.datetime64(self.start) >= _get_exclusive_end(self.end):
            raise InputError(f"A period cannot start in {self.start} and end in {self.end}. Swap the two.")
        return self

    def cut(self, table: Table) -> Table:
        if self.start is None and self.end is None:
            return table
        if table.dates is None:
            raise DataError(f"{table.source} has no dates, so data.start and data.end cannot apply.")
        kept = self.covers(table.dates)
        if not kept.any():
            raise DataError(
                f"data.start and data.end leave no rows: the data runs from {table.labels[0]} to {table.labels[-1]}."
            )
        return table.rows(kept)

    def covers(self, dates: Dates) -> Flags:
        return (dates >= np.datetime64(self.start or "0001")) & (dates < _get_exclusive_end(self.end or "9999"))


class HistoryOptions(DateRange):
    group = "data"
    file_keys = ("volume", *INPUTS)
    name_keys = _INPUT_OPTIONS
    former_values = MappingProxyType({"stubs": "keep", "confirm": True})
    assets: tuple[str, ...] | None = Field(default=None, min_length=1)
    exclude: tuple[str, ...] = ()
    resample: Period | None = None
    stubs: Literal["drop", "keep"] = "drop"
    gaps: Literal["carry", "drop", "refuse"] = "carry"
    linear_log_returns: bool = False
    periods_per_year: float | None = Field(default=None, gt=0)
    benchmark: str | None = None
    benchmark_kind: Literal["auto", "prices", "returns", "log_returns"] = "auto"
    benchmark_options: dict[str, Any] = Field(default_factory=dict)
    risk_free: float | str | None = Field(default=None, union_mode="left_to_right")
    risk_free_unit: Literal["auto", "yearly", "yearly_percent", "per_row", "per_row_percent", "prices"] = "auto"
    risk_free_options: dict[str, Any] = Field(default_factory=dict)
    volume: str | None = None
    volume_options: dict[str, Any] = Field(default_factory=dict)
    forecasts: str | None = None
    forecasts_options: dict[str, Any] = Field(default_factory=dict)
    factors: str | None = None
    factors_options: dict[str, Any] = Field(default_factory=dict)
    membership: str | None = None
    membership_options: dict[str, Any] = Field(default_factory=dict)
    confirm: bool = False

    @field_validator("assets", "exclude", mode="before")
    @classmethod
    def _one_name_is_a_list(cls, value: Any) -> Any:
        return [value] if isinstance(value, str) else value

    @field_validator("benchmark_options", "risk_free_options", "volume_options", *_INPUT_OPTIONS)
    @classmethod
    def _keys_of_the_reader(cls, value: dict[str, Any], info: ValidationInfo) -> dict[str, Any]:
        try:
            return ReadOptions(**value).model_dump(mode="json", include=set(value))
        except InputError as error:
            raise InputError(str(error).replace("data.", f"data.{info.field_name}.")) from None

    _rate = field_validator("risk_free")(check_yearly_rate)

    def side_reading(self, side: str, main: ReadOptions) -> ReadOptions:
        """How to read the file of a side key, such as `benchmark`."""
        own = getattr(self, f"{side}_options")
        kind = self.benchmark_kind if side == "benchmark" else "auto"
        return ReadOptions(**{"date_order": main.date_order, "time_zone": main.time_zone, "kind": kind, **own})

    def uses(self, name: str) -> bool:
        """Whether a column of this name is an asset or a side series."""
        held = name not in self.exclude and (self.assets is None or name in self.assets)
        return held or name in (self.benchmark, self.risk_free)
