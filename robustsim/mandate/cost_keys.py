"""The keys of a study that say what trading and holding cost."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated, Any

import numpy as np
import pandas as pd
from pydantic import Field, PrivateAttr, field_validator

from robustsim.arrays import Flags, Floats
from robustsim.data.datasets import Dataset, History, require_history
from robustsim.data.names import require_known
from robustsim.data.reader.options import Limits, ReadOptions
from robustsim.data.side_tables import line_up, no_value, read_side
from robustsim.errors import DataError, InputError, listing
from robustsim.mandate.costs import Costs, per_row
from robustsim.settings import Settings

HIGHEST_COST = 0.5
Rate = Annotated[float, Field(ge=0, lt=HIGHEST_COST)]
_DATES = (pd.DatetimeIndex, pd.PeriodIndex)
_AS_FRACTION = f"a cost is a fraction from 0 to below {HIGHEST_COST:g}, so 10 basis points are 0.001"


@dataclass(frozen=True, eq=False)
class _GivenTable:
    """Keeps settings comparable, which a DataFrame among their attributes would not."""

    table: "pd.DataFrame | pd.Series[float]"


class CostKeys(Settings):
    """`cost` is paid per unit traded: one number, one for each asset by name, or a file or table of them by date.

    `impact` scales market impact, which needs the starting `capital` and the data's volume, both in money.
    `short_fee` is a yearly rate on short positions, and `loan_spread` one on borrowed cash, above the riskless rate.
    """

    file_keys = ("cost",)
    cost: float | dict[str, Rate] | str = Field(default=0.0, union_mode="left_to_right")
    cost_options: dict[str, Any] = Field(default_factory=dict)
    impact: float = Field(default=0.0, ge=0)
    capital: float | None = Field(default=None, gt=0)
    short_fee: float = Field(default=0.0, ge=0, lt=1)
    loan_spread: float = Field(default=0.0, ge=0, lt=1)
    _given: _GivenTable | None = PrivateAttr(default=None)

    def __init__(self, **values: Any) -> None:
        cost = values.get("cost")
        if isinstance(cost, pd.DataFrame) or (isinstance(cost, pd.Series) and isinstance(cost.index, _DATES)):
            super().__init__(**values | {"cost": "the table"})
            self._given = _GivenTable(cost)
        else:
            super().__init__(**values | ({"cost": os.fspath(cost)} if isinstance(cost, os.PathLike) else {}))

    @property
    def given_cost_table(self) -> "pd.DataFrame | pd.Series[float] | None":
        """The costs by date, if they were given from Python in place of a file."""
        return None if self._given is None else self._given.table

    @field_validator("cost")
    @classmethod
    def _plausible_cost(cls, cost: Any) -> Any:
        infinite = isinstance(cost, str) and cost.lower().lstrip("+-") in ("nan", "inf", "infinity")
        if infinite or (isinstance(cost, float) and not 0 <= cost < HIGHEST_COST):
            raise ValueError(_AS_FRACTION)
        return cost

    @field_validator("cost_options")
    @classmethod
    def _keys_of_the_reader(cls, options: dict[str, Any]) -> dict[str, Any]:
        try:
            return ReadOptions(**options).model_dump(mode="json", include=set(options))
        except InputError as error:
            raise InputError(str(error).replace("data.", "study.cost_options.")) from None

    @property
    def own_data(self) -> str:
        return repr((self.cost, self.cost_options)) if isinstance(self.cost, str) else ""

    def with_own_data(self, data: Dataset, limits: Limits) -> Dataset:
        if not isinstance(self.cost, str):
            return data
        return self.with_cost_table(require_history(data, "A file in study.cost"), limits)

    def with_cost_table(self, history: History, limits: Limits) -> History:
        """The data with the file of `cost` on its rows. One column that is no asset's name serves every asset."""
        if not isinstance(self.cost, str) or history.cost_table is not None:
            return history
        source = self.cost if self._given is None else self._given.table
        table = read_side(source, "study.cost", ReadOptions(**self.cost_options), limits)
        for_all = len(table.names) == 1 and table.names[0] not in history.assets
        side = line_up(table, history, "study.cost", "state", by_asset=not for_all, needed_from=None)
        for row, column in np.argwhere((side.values < 0) | (side.values >= HIGHEST_COST))[:1]:
            raise DataError(
                f"study.cost ({side.names[column]}) is {side.values[row, column]:g} on {history.labels[row]}, and "
                f"{_AS_FRACTION}."
            )
        return replace(
            history,
            cost_table=np.ascontiguousarray(np.broadcast_to(side.values, history.returns.shape)),
            notes=(*history.notes, *side.notes),
            warnings=(*history.warnings, *side.warnings),
        )

    def check_costs(self, data: Dataset) -> None:
        if isinstance(self.cost, dict):
            require_known(self.cost, data.assets, "study.cost")
        if not self.impact:
            return
        if self.capital is None:
            raise InputError("study.impact needs study.capital: the starting wealth, in the money of data.volume.")
        if not isinstance(data, History) or data.volume is None:
            raise InputError("study.impact needs data.volume: the money traded in each asset, by date.")
        _require_known_values(np.isnan(data.volume) & data.quoted, data, "data.volume")

    def idle_costs(self, shorts: bool, borrows: bool) -> Iterator[str]:
        if self.short_fee and not shorts:
            yield "study.short_fee changes nothing without shorts. Give a negative constraints.min_weight."
        if self.loan_spread and not borrows:
            yield "study.loan_spread changes nothing unless cash is borrowed. Give a constraints.budget above 1."
        if self.cost_options and not isinstance(self.cost, str):
            yield "study.cost_options changes nothing, since study.cost is not a file."

    def costs(self, data: Dataset, window: int, first_trade: int, holding_rows: float) -> Costs:
        """For trades from row `first_trade` on. Impact is estimated from the `window` rows up to each."""
        short_fee, loan_spread = (
            per_row(yearly, data.periods_per_year or 1.0) for yearly in (self.short_fee, self.loan_spread)
        )
        spread, impact = self._spreads(data, first_trade), self._impact(data, window, first_trade)
        return Costs(spread, impact, short_fee, loan_spread, float(holding_rows))

    def named_costs(self, assets: tuple[str, ...]) -> Floats:
        """`cost` by asset, if it is no file."""
        if not isinstance(self.cost, dict):
            return np.full(len(assets), float(self.cost))
        if absent := [asset for asset in assets if asset not in self.cost]:
            raise InputError(f"study.cost has no value for {listing(absent)}. Name every asset; 0 is free.")
        return np.array([self.cost[asset] for asset in assets])

    def _spreads(self, data: Dataset, first_trade: int) -> Floats:
        if not isinstance(self.cost, str):
            return self.named_costs(data.assets)[None]
        assert isinstance(data, History) and data.cost_table is not None
        unknown = np.isnan(data.cost_table)
        traded = np.arange(data.rows)[:, None] >= first_trade
        _require_known_values(unknown & traded & ~np.isnan(data.returns), data, "study.cost")
        return np.where(unknown, 0.0, data.cost_table)  # where nothing can be traded

    def _impact(self, data: Dataset, window: int, first_trade: int) -> Floats:
        if not self.impact:
            return np.zeros((1, len(data.assets)))
        assert isinstance(data, History) and data.volume is not None and self.capital is not None
        if window < 2:
            raise InputError("study.impact needs each asset's deviation, so a study.window of at least 2 rows.")
        deviation = pd.DataFrame(data.returns).rolling(window, min_periods=2).std().to_numpy()
        volume = (
            pd.DataFrame(np.where(data.quoted, data.volume, np.nan)).rolling(window, min_periods=1).mean().to_numpy()
        )
        seasoned = np.cumsum(~np.isnan(data.returns), axis=0) >= window
        seasoned[:first_trade], seasoned[-1] = False, True  # a single portfolio may hold a young asset
        for row, column in np.argwhere(seasoned & data.quoted & ~(volume > 0))[:1]:
            raise DataError(
                f"data.volume ({data.assets[column]}) is 0 on all {window} rows up to {data.labels[row]}, so a trade "
                "would have no price. Correct it, or name the asset in data.exclude."
            )
        with np.errstate(divide="ignore", invalid="ignore"):
            rates = self.impact * deviation * np.sqrt(self.capital / volume)
        return np.where(np.isfinite(rates), rates, 0.0)  # where nothing can be traded


def _require_known_values(unknown: Flags, data: History, key: str) -> None:
    for column in np.flatnonzero(unknown.any(axis=0))[:1]:
        raise no_value(f"{key} ({data.assets[column]})", unknown[:, column], data.labels)
