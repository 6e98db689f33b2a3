"""The keys that settle what a file leaves open."""

import zoneinfo
from typing import Any, ClassVar, Literal

from pydantic import Field, NonNegativeInt, field_validator

from robustsim.settings import Settings

Kind = Literal["prices", "returns", "log_returns", "temperatures"]


class TextOptions(Settings):
    """Those that any file may need."""

    group: ClassVar[str] = "data"
    table: str | None = None
    decimal: Literal["auto", "point", "comma"] = "auto"
    encoding: str | None = None

    def reading(self, **others: Any) -> ReadOptions:
        """The reader's keys among those of a source."""
        return ReadOptions(**self.model_dump(include=set(ReadOptions.model_fields) - {"unit"}), **others)


class TableOptions(TextOptions):
    """Those for any table with a row per date."""

    column: str | None = None
    layout: Literal["auto", "wide", "quotes", "across"] = "auto"
    header_rows: tuple[NonNegativeInt, ...] | None = Field(default=None, min_length=1, max_length=2)
    names: tuple[str, ...] | None = Field(default=None, min_length=1)
    date_column: tuple[str, ...] | None = Field(default=None, min_length=1, max_length=4)
    name_column: str | None = None
    date_order: Literal["auto", "dmy", "mdy", "ymd"] = "auto"
    language: str | None = None
    time_zone: str | None = None
    missing: tuple[str, ...] | None = None
    scale: float | None = Field(default=None, gt=0)

    @field_validator("header_rows", "names", "date_column", "missing", mode="before")
    @classmethod
    def _one_value_is_a_list(cls, value: Any) -> Any:
        return [value] if isinstance(value, str | int | float) else value

    @field_validator("time_zone")
    @classmethod
    def _known_zone(cls, value: str | None) -> str | None:
        try:
            return value if value is None else zoneinfo.ZoneInfo(value).key
        except zoneinfo.ZoneInfoNotFoundError, ValueError, OSError:
            raise ValueError("name a zone such as Europe/Paris, America/New_York or UTC") from None


class ReadOptions(TableOptions):
    kind: Literal["auto", "prices", "returns", "log_returns", "temperatures"] = "auto"
    unit: Literal["auto", "fraction", "percent"] = "auto"
    dated_by: Literal["auto", "period", "instant"] = "auto"
    dividends: Literal["auto", "add", "included"] = "auto"


class Limits(Settings):
    """Sizes past which a run is refused rather than left to exhaust the machine."""

    group: ClassVar[str] = "limits"
    file_mb: float = Field(default=1024.0, gt=0)
    assets: int = Field(default=5000, ge=1)
    cells: int = Field(default=20_000, ge=1)
    nodes: int = Field(default=200_000, ge=1)
    scenarios: int = Field(default=10_000_000, ge=1)
    results: int = Field(default=500_000_000, ge=1)
