"""The validated data that studies work on."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import ClassVar, NamedTuple

import numpy as np

from robustsim.arrays import Dates, Flags, Floats, Ints
from robustsim.data.inputs import InputTable
from robustsim.data.timeline import Timeline
from robustsim.data.tree import ScenarioTree
from robustsim.errors import InputError, counted


@dataclass(frozen=True, eq=False)
class History:
    """Simple returns as fractions, a row per period, oldest first.

    `returns` is NaN before an asset's listing and after its end. On a row in between that has no quote, the
    asset is valued at its last price: the return is 0, `quoted` is false, and the next quote brings the move.
    """

    returns_are_excess: ClassVar[bool] = False
    """Whether the riskless rate is earned on top of them, as on futures."""
    assets: tuple[str, ...]
    labels: tuple[str, ...]
    dates: Dates | None
    returns: Floats
    quoted: Flags
    periods_per_year: float | None
    risk_free: Floats
    """Return of cash, per row."""
    benchmark: Floats | None = None
    logarithmic: bool = False
    """Whether `returns` holds log-returns that are to be treated as if they added up across assets."""
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    timeline: Timeline | None = None
    """What the dates mean, for lining up side tables."""
    zones: frozenset[int] = frozenset()
    """Of rows within the day, as in `Table`."""
    inputs: Mapping[str, InputTable] = field(default_factory=dict)
    """The user's forecasts, factors and membership, by those names, where given."""
    volume: Floats | None = None
    """Money traded, per row and asset. NaN is unknown."""
    cost_table: Floats | None = None
    """A study's costs by date, per row and asset. NaN is unknown."""
    benchmark_asset: str | None = None
    """The asset whose returns are those of `benchmark`, if there is one."""

    @property
    def rows(self) -> int:
        return len(self.returns)

    def members(self, rows: Ints) -> Flags:
        """On each of those rows, the assets that are in the universe."""
        if (table := self.inputs.get("membership")) is None:
            return np.ones((len(rows), len(self.assets)), dtype=bool)
        return np.asarray(table.values[rows][:, table.columns(self.assets)] == 1)

    def first(self, rows: int) -> History:
        """What was known after so many rows."""
        return self._on_rows(slice(rows))

    def part(self, rows: slice, columns: Ints) -> History:
        """Those assets on those rows. The user's tables keep their columns, which are found by name."""
        part = self._on_rows(rows)
        tables = {name: getattr(part, name) for name in ("returns", "quoted", "volume", "cost_table")}
        kept = {name: table.take(columns, axis=1) for name, table in tables.items() if table is not None}
        return replace(part, assets=tuple(self.assets[column] for column in columns), **kept)

    def _on_rows(self, rows: slice) -> History:
        names = ("labels", "dates", "returns", "quoted", "risk_free", "benchmark", "volume", "cost_table")
        series = {name: getattr(self, name) for name in names}
        known = {name: values[rows] for name, values in series.items() if values is not None}
        return replace(self, **known, inputs={name: table.rows(rows) for name, table in self.inputs.items()})

    def summary(self) -> str:
        pace = f", {self.periods_per_year:g} periods a year" if self.periods_per_year else ""
        return (
            f"{counted(len(self.assets), 'asset')}, {self.rows:,} returns, {self.labels[0]} to {self.labels[-1]}{pace}"
        )

    def fingerprint(self) -> str:
        benchmark = np.empty(0) if self.benchmark is None else self.benchmark
        arrays = (np.nan_to_num(self.returns, nan=np.inf), self.quoted, self.risk_free, benchmark)
        tables = {name: table for name in ("volume", "cost_table") if (table := getattr(self, name)) is not None}
        known = (np.nan_to_num(table, nan=np.inf) for table in tables.values())
        inputs = (
            digest((name, table.names), np.nan_to_num(table.values, nan=np.inf)) for name, table in self.inputs.items()
        )
        return digest((self.assets, self.labels, self.periods_per_year, *tables, *inputs), *arrays, *known)


@dataclass(frozen=True, eq=False)
class GivenMoments:
    """A mean and a covariance per period, with the length of the sample behind them if known."""

    assets: tuple[str, ...]
    mean: Floats
    covariance: Floats
    rows: int | None = None
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    periods_per_year: float | None = None
    risk_free: float = 0.0
    """Return of cash, per period."""

    @property
    def _fingerprint_values(self) -> tuple[float, ...]:
        """`periods_per_year` and `risk_free`, where set. A rate other than 0 implies `periods_per_year`."""
        return tuple(value for value in (self.periods_per_year, self.risk_free) if value)

    def summary(self) -> str:
        return f"means and covariances of {len(self.assets)} assets"

    def fingerprint(self) -> str:
        return digest((self.assets, self.rows, *self._fingerprint_values), self.mean, self.covariance)


@dataclass(frozen=True, eq=False, kw_only=True)
class GivenTree(GivenMoments):
    """Its moments are those of the first stage."""

    tree: ScenarioTree

    def summary(self) -> str:
        return (
            f"a tree of {counted(len(self.tree.stages), 'stage')}, {self.tree.nodes:,} nodes and "
            f"{len(self.assets)} assets"
        )

    def fingerprint(self) -> str:
        stages = self.tree.stages
        labels = self.assets, [(stage.names, stage.parents.tolist()) for stage in stages], *self._fingerprint_values
        return digest(labels, *(array for stage in stages for array in (stage.probabilities, stage.returns)))


class Autoregression(NamedTuple):
    """Log-returns h[t] = intercept + coefficients @ h[t-1] + normal noise, with `state` as the last h."""

    intercept: Floats
    coefficients: Floats
    covariance: Floats
    state: Floats


@dataclass(frozen=True, eq=False, kw_only=True)
class GivenAutoregression(GivenMoments):
    """Its moments are those of the next period."""

    process: Autoregression

    def summary(self) -> str:
        return f"a VAR(1) of {len(self.assets)} assets"

    def fingerprint(self) -> str:
        return digest((*self.assets, *self._fingerprint_values), *self.process)


Dataset = History | GivenMoments


def require_history(data: Dataset, needed_by: str) -> History:
    if isinstance(data, History):
        return data
    raise InputError(
        f"{needed_by} needs a history of returns, but this data is only {data.summary()}. "
        "Use data=file, or what works from moments: study=optimize, a moment model, scenarios=normal."
    )


def require_input(data: Dataset, name: str, needed_by: str) -> InputTable:
    if (table := require_history(data, needed_by).inputs.get(name)) is None:
        raise InputError(f"{needed_by} needs data.{name}: a table with a row per date.")
    return table


def digest(labels: object, *arrays: Floats | Flags) -> str:
    state = hashlib.sha256(repr(labels).encode())
    for array in arrays:
        state.update(np.ascontiguousarray(array).data)
    return state.hexdigest()[:32]
