"""What every review provides."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import ClassVar

import numpy as np
import pandas as pd

from robustsim.errors import counted
from robustsim.plots import Figure
from robustsim.studies.reviews import labels
from robustsim.studies.reviews.runs import Runs

_TIE_TOLERANCE = 1e-9
_COPY_TOLERANCE = 1e-5  # relative, between the metrics of two runs


@dataclass(frozen=True)
class Formats:
    """Metrics by how people read them."""

    percent: tuple[str, ...] = ()
    fine_percent: tuple[str, ...] = ()
    ratios: tuple[str, ...] = ()

    def of(self, metric: str) -> str:
        kinds = (".2%", self.percent), (".3%", self.fine_percent), (".3f", self.ratios)
        return next((pattern for pattern, metrics in kinds if metric in metrics), ".5g")


@dataclass(frozen=True)
class Verdict:
    sentence: str
    details: tuple[str, ...] = ()
    statistics: dict[str, float] = field(default_factory=dict)
    table: pd.DataFrame | None = None
    """A row per run."""
    winner: str | None = None
    """The run that beats its benchmark by more than luck, if one does."""


@dataclass(frozen=True, eq=False)
class Table:
    """A table of the report. Its cells are numbers or text, and its index's name heads the first column."""

    title: str
    note: str
    rows: pd.DataFrame
    formats: Formats = field(default_factory=Formats)


@dataclass(frozen=True, eq=False)
class Question:
    """A part of the report: something that a reader asks, and what answers it."""

    title: str
    answer: str = ""
    figures: Sequence[Figure] = ()
    tables: Sequence[Table] = ()


class Review(ABC):
    """Of runs that can be compared. It reads only what they stored, which may come from an earlier release."""

    headline: ClassVar[tuple[str, ...]]
    """The metrics to show. Runs are ranked by the first, highest first."""
    formats: ClassVar[Formats]
    question: ClassVar[str] = "How do the runs compare?"
    """What the verdict, the ranking and `overview` answer."""
    edge: ClassVar[str | None] = None
    """The metric that sets a run against its benchmark, if it has one."""
    reward: ClassVar[str | None] = None
    risks: ClassVar[tuple[str, ...]] = ()
    """The metrics to draw return against risk with."""
    selects: ClassVar[bool] = False
    """Whether it chooses among its runs, by the keys of `selection`."""
    seed_selects_data: ClassVar[bool] = False
    """Whether the seed draws the paths or samples, so that only runs under the same seeds can be ranked together."""
    seed_errors_are_independent: ClassVar[bool] = False
    """Whether its standard errors are simulation error alone, which pooling seeds reduces."""
    counts_trials: ClassVar[bool] = False
    """Whether its verdict allows for the trials of reused sweeps."""
    weights_name: ClassVar[str] = "weight"
    interval_name: ClassVar[str] = "95% intervals"
    interval_note: ClassVar[str] = "Small figures are 95% intervals."

    scope: str = ""
    """Which runs these are, in words, if the sweep has others. `results.verdicts` sets it."""

    def __init__(self, study: str, runs: Runs) -> None:
        self.study, self.runs = study, runs

    @classmethod
    def alike(cls, runs: Runs) -> list[Runs]:
        """The groups within which runs can be ranked."""
        return runs.split(lambda run: runs.data[run]["fingerprint"])

    @classmethod
    def rank_runs(cls, runs: Runs) -> Runs:
        """Return `runs` with the best first. Values that differ by rounding tie, and ties are ordered by name."""
        summary = runs.summary.sort_values(cls.headline[0], ascending=False, kind="stable")
        values = summary[cls.headline[0]].to_numpy(float)
        is_tied = np.isclose(values, np.roll(values, 1), rtol=_TIE_TOLERANCE, atol=0) | np.isnan(np.roll(values, 1))
        names = np.where(np.isnan(values), "", summary.index.to_numpy(str))
        return replace(runs, summary=summary.iloc[np.lexsort((names, np.cumsum(~is_tied)))])

    @property
    def caption(self) -> str:
        """What a reader of the ranking must know: on what, and by what measure, the runs are compared."""
        return f"Data: {self.runs.data[self.runs.names[0]]['summary']}. Riskless rate: {self.runs.riskless_rate}."

    @property
    def period(self) -> str:
        """What a figure per row covers, in words, for its label."""
        paces = self.runs.summary.get("periods_per_year")
        return "" if paces is None or paces.isna().any() else labels.period(float(paces.iloc[0]))

    @property
    def remarks(self) -> dict[str, str]:
        """By run: what its row of the ranking does not show."""
        pooled = self.runs.replicates
        return {run: f"mean of {counted(len(pooled[run]), 'seed')}: {self.describe_seed_range(run)}" for run in pooled}

    def describe_seed_range(self, run: str) -> str:
        """Return the range of the ranking's metric over the seeds of a pooled strategy."""
        ends = (float(self.runs.summary[column][run]) for column in ("seed_min", "seed_max"))
        return " to ".join(self.readable(self.headline[0], end) for end in ends)

    @cached_property
    def distinct_summary(self) -> pd.DataFrame:
        """The summary without the runs whose headline metrics all repeat those of the run above, but for rounding."""
        values = self.runs.summary.reindex(columns=list(self.headline)).to_numpy(float)
        is_copy = np.isclose(values[1:], values[:-1], rtol=_COPY_TOLERANCE, atol=1e-12, equal_nan=True).all(axis=1)
        return self.runs.summary[np.append(True, ~is_copy)]

    @abstractmethod
    def judge(self) -> Verdict: ...

    def overview(self) -> Iterator[Figure]:
        """Figures that compare the runs."""
        yield from ()

    def questions(self) -> Iterator[Question]:
        """The report's further parts, in order."""
        yield from ()

    def files(self) -> dict[str, pd.DataFrame]:
        """Tables for the top of the output folder, by their names without `.csv`."""
        return {}

    def details(self, run: str) -> Iterator[Figure]:
        """Figures of one run."""
        yield from ()

    def sketch(self, run: str) -> Iterator[Figure]:
        """The same, with less detail if that lets many more fit on a page."""
        return self.details(run)

    def weights(self, run: str) -> "pd.Series[float] | None":
        """By asset, to draw against the swept keys."""
        return None

    @cached_property
    def ranking(self) -> pd.DataFrame:
        own = (label for run in self.runs.names for label in self.runs.configs[run]["study"].get("metrics", ()))
        return self.runs.summary[[each for each in dict.fromkeys((*self.headline, *own)) if each in self.runs.summary]]

    def is_percent(self, metric: str) -> bool:
        return self.formats.of(metric).endswith("%")

    def readable(self, metric: str, value: float) -> str:
        return "n/a" if math.isnan(value) else format(value, self.formats.of(metric))

    def leading(self, metric: str) -> str:
        """That metric of the first run, readably."""
        return self.readable(metric, float(self.runs.summary.iloc[0].get(metric, math.nan)))

    def leader(self, claim: str) -> Verdict:
        return Verdict(f"Of {counted(len(self.runs), f'{self.study} run')}, {self.runs.names[0]} {claim}.")
