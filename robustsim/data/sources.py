"""The options of the `data` config group."""

import importlib.util
from abc import abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, ClassVar, Literal

import numpy as np
import pandas as pd
from pydantic import Field, field_validator

from robustsim.data.calendar import ONE_DAY, ONE_MONTH
from robustsim.data.datasets import Dataset, GivenMoments, GivenTree, History
from robustsim.data.history_options import HistoryOptions, check_yearly_rate
from robustsim.data.input_tables import with_inputs
from robustsim.data.moments_file import read_moments
from robustsim.data.names import require_known
from robustsim.data.prepare import prepare_history
from robustsim.data.reader.options import Limits, ReadOptions, TextOptions
from robustsim.data.reader.table import Table, iso_labels, read_table
from robustsim.data.side_series import per_row_rate
from robustsim.data.side_tables import read_side
from robustsim.data.tree_file import read_tree
from robustsim.data.volume import with_volume
from robustsim.errors import DataError
from robustsim.paths import is_uri, locate
from robustsim.plots import Drawing
from robustsim.settings import Settings

ONE_PORTFOLIO = ("experiment=demo", "study=optimize")
_INDUSTRIES = (
    "NoDur",
    "Durbl",
    "Manuf",
    "Enrgy",
    "Chems",
    "BusEq",
    "Telcm",
    "Utils",
    "Shops",
    "Hlth",
    "Money",
    "Other",
)


class Source(Settings):
    group: ClassVar[str] = "data"
    demonstration: ClassVar[tuple[str, ...]] = ("experiment=demo",)
    """What runs on this data when no experiment, study, model or set is named."""
    figures: ClassVar[Mapping[str, Drawing]] = {}
    """By the name of a table that its market adds to a run."""
    own_law: ClassVar[str] = ""
    """How a verdict names the law of its simulated histories, if its market brings one."""
    positions_last: ClassVar[bool] = True
    """Whether what is bought is held until it is sold. If not, each row's positions are bought anew."""

    @classmethod
    def caveats(cls, config: Mapping[str, Any], notes: Sequence[str], format_version: Callable[[], int]) -> list[str]:
        """What any verdict must add for a stored run, given its settings, its data's notes and its format."""
        return []

    @abstractmethod
    def load(self, limits: Limits) -> Dataset: ...


class _Dated(Source, HistoryOptions):
    def prepare(self, table: Table, reading: ReadOptions, limits: Limits) -> History:
        """A side series is a column if there is one of that name, and otherwise a file."""
        outside = {}
        for side, name in (("benchmark", self.benchmark), ("risk_free", self.risk_free)):
            if isinstance(name, str) and name not in table.names:
                if not is_uri(name) and not locate(name).exists():
                    require_known([name], table.names, f"data.{side}, if not a file,")
                outside[side] = read_side(name, f"data.{side}", self.side_reading(side, reading), limits)
        history = with_inputs(prepare_history(table, reading, self, outside), self, reading, limits)
        return with_volume(history, self.volume, self.side_reading("volume", reading), limits)


class Industries(_Dated):
    """Kenneth French's 12 US industry portfolios, monthly, 1949 to 2017, as linearmodels ships them.

    `RF`, the Treasury bill's return, is the risk-free rate unless another is given. `Market` can be the benchmark,
    and `market` makes it a thirteenth asset.
    """

    name: ClassVar[str] = "industries"
    risk_free: float | str | None = Field(default="RF", union_mode="left_to_right")
    market: bool = False

    def load(self, limits: Limits) -> History:
        # Importing linearmodels for its loader would take seconds.
        package = importlib.util.find_spec("linearmodels")
        if package is None or package.origin is None:
            raise DataError("data=industries comes with the package linearmodels. Install it, or use data=file.")
        frame = pd.read_csv(Path(package.origin).parent / "datasets/french/french.csv.bz2")
        frame["Market"] = frame["MktRF"] + frame["RF"]
        months = frame["dates"].to_numpy(dtype=str).astype("datetime64[M]")
        dates = (months + ONE_MONTH).astype("datetime64[D]") - ONE_DAY  # a month's return is known at its end
        wanted = (self.benchmark, self.risk_free, *(self.assets or ()), "Market" if self.market else None)
        sides = [name for name in ("RF", "Market") if name in wanted]
        names = (*_INDUSTRIES, *sides)
        table = Table(
            "data=industries",
            names,
            iso_labels(dates),
            dates,
            frame[list(names)].to_numpy(),
            np.zeros(len(names), dtype=bool),
        )
        history = self.prepare(table, ReadOptions(kind="returns", unit="fraction"), limits)
        return replace(history, notes=history.notes[1:])


class File(_Dated, ReadOptions):
    """The user's own prices or returns: a file, a folder or a glob."""

    name: ClassVar[str] = "file"
    path: str

    def load(self, limits: Limits) -> History:
        return self.prepare(read_table(self.path, self, limits, self.uses), self, limits)


class UndatedSource(Source):
    """`periods_per_year` converts yearly settings to the data's period. `risk_free` is a fraction per year."""

    periods_per_year: float | None = Field(default=None, gt=0)
    risk_free: float | None = None

    _rate = field_validator("risk_free")(check_yearly_rate)

    def _paced[Given: GivenMoments](self, data: Given) -> Given:
        if self.risk_free and self.periods_per_year is None:
            raise DataError(
                f"data.risk_free={self.risk_free:g} is per year, and the period of data={self.name} is not known. "
                "Set data.periods_per_year: 1 for yearly figures, 12 for monthly, 252 for daily."
            )
        rate = float(per_row_rate(np.array(self.risk_free or 0.0), self.periods_per_year))
        return replace(data, periods_per_year=self.periods_per_year, risk_free=rate)


class MomentsFile(UndatedSource, TextOptions):
    """Means and covariances per period. `rows` is the length of the sample behind them, if known."""

    name: ClassVar[str] = "moments"
    demonstration = ONE_PORTFOLIO
    path: str
    rows: int | None = Field(default=None, ge=2)

    def load(self, limits: Limits) -> GivenMoments:
        return self._paced(read_moments(self.path, self.rows, self.reading(), limits))


class Published(UndatedSource):
    """Means and covariances as printed by Isaksson (2016, daily log-returns) and Arabacı (2020, months and weeks)."""

    name: ClassVar[str] = "published"
    demonstration = ONE_PORTFOLIO
    table: Literal[
        "isaksson_empirical", "isaksson_box", "isaksson_ellipsoidal", "arabaci_sp500_sectors", "arabaci_mibtel_sectors"
    ] = "isaksson_empirical"
    rows: int | None = Field(default=None, ge=2)

    def load(self, limits: Limits) -> GivenMoments:
        path = Path(__file__).parent / "published" / f"{self.table}.csv"
        return self._paced(read_moments(str(path), self.rows, ReadOptions(), limits))


class TreeFile(UndatedSource, TextOptions):
    """A scenario tree, as CSV."""

    name: ClassVar[str] = "tree"
    demonstration = ("study=optimize", "model=tree", "uncertainty=none,tree")
    path: str

    def load(self, limits: Limits) -> GivenTree:
        return self._paced(read_tree(self.path, self.reading(), limits))
