"""What every study provides.

A study cuts its work into parts that the configuration alone fixes. Computing a part is a pure function of
the configuration, the data and the part, so the result has the same bits wherever and however often it runs.
"""

from abc import abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar

import pandas as pd
from pydantic import Field, SerializeAsAny, field_serializer, field_validator

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset, History
from robustsim.data.reader.options import Limits
from robustsim.errors import InputError, SolveError, StrategyError
from robustsim.estimate.black_litterman import BlackLitterman
from robustsim.extend.metric import BaseMetric
from robustsim.models.base import Model
from robustsim.models.custom import Custom
from robustsim.registry import by_label
from robustsim.settings import Settings
from robustsim.sizes import Size, require_within_memory
from robustsim.solvers.solver import Tally
from robustsim.studies.measures.own_metrics import Measured, summarise
from robustsim.studies.reviews.base import Review
from robustsim.trading.market import whole_sample
from robustsim.trading.strategy import Strategy
from robustsim.user_random import use_run_seed

_COLUMNS = ("run", "status", "strategy", "seed", "solves", "warnings", "error")
"""Of every summary."""


@dataclass(frozen=True)
class Plan:
    parts: tuple[range, ...]
    solves_per_item: int = 1
    shared: bool = True
    """Whether strategies gain from computing a part together."""
    sequential: bool = False
    """Whether each part goes on from the state that the one before it left."""


@dataclass(eq=False)
class Piece:
    """One strategy's result for one part."""

    values: Floats
    tally: Tally
    errors: dict[int, SolveError] = field(default_factory=dict)
    """By the item of the part that failed."""
    metrics: dict[str, float] = field(default_factory=dict)
    tables: dict[str, pd.DataFrame] = field(default_factory=dict)
    measured: Measured = field(default_factory=Measured)
    """By the user's own metrics."""
    state: Floats | None = None
    """What the next part of a sequential plan goes on from."""


@dataclass(eq=False)
class Outcome:
    metrics: dict[str, float]
    tables: dict[str, pd.DataFrame]
    warnings: tuple[str, ...] = ()
    measured: Measured = field(default_factory=Measured)


class Study(Settings):
    """`metrics` are the user's own, by the names to report them under."""

    group: ClassVar[str] = "study"
    review: ClassVar[type[Review]]
    """What a sweep says and draws of this study's runs."""
    resamples: ClassVar[bool] = False
    """Whether it measures the data first and then resamples of it, rather than independent draws."""
    metrics: dict[str, SerializeAsAny[BaseMetric]] = Field(default_factory=dict)

    @field_validator("metrics", mode="before")
    @classmethod
    def _build_metrics(cls, entries: Any) -> Any:
        return by_label(BaseMetric.group, entries, BaseMetric, "metric")

    @field_validator("metrics")
    @classmethod
    def _check_metrics(cls, metrics: dict[str, BaseMetric]) -> dict[str, BaseMetric]:
        for label, metric in metrics.items():
            if not (label.isascii() and label.isidentifier()) or label in (*_COLUMNS, *cls.review.headline):
                raise InputError(f"study.metrics.{label} needs a new name, of letters, digits and underscores.")
            metric.check()
        return metrics

    @field_serializer("metrics")
    def _describe_metrics(self, metrics: dict[str, BaseMetric]) -> dict[str, Any]:
        return {label: metric.describe() for label, metric in metrics.items()}

    @abstractmethod
    def check(self, data: Dataset, strategy: Strategy) -> None:
        """Refuse a run that cannot work."""

    @abstractmethod
    def plan(self, data: Dataset, strategy: Strategy) -> Plan: ...

    @abstractmethod
    def compute(self, data: Dataset, strategies: Sequence[Strategy], part: range, seed: int) -> list[Piece]:
        """A piece per strategy. They have the same plan and estimator, and so share their estimates."""

    def carry_on(
        self, data: Dataset, strategies: Sequence[Strategy], part: range, seed: int, states: Sequence[Floats | None]
    ) -> list[Piece]:
        """The pieces that `compute` gives, from the states that the part before left, with no need to redo it."""
        return self.compute(data, strategies, part, seed)

    @abstractmethod
    def reduce(self, data: Dataset, strategy: Strategy, pieces: Sequence[Piece]) -> Outcome:
        """Join the pieces of all parts, or raise the `SolveError` that ends the run."""

    @property
    def own_data(self) -> str:
        """Equal for studies that `with_own_data` treats alike. Empty if it reads nothing."""
        return ""

    def with_own_data(self, data: Dataset, limits: Limits) -> Dataset:
        """The data with the study's own files read into it. They then reach every worker, and its fingerprint."""
        return data

    def idle(self, data: Dataset, strategy: Strategy) -> Iterator[str]:
        """A warning for each setting that is accepted, and changes nothing."""
        return strategy.idle(data)

    def sizes(self, data: Dataset, strategy: Strategy) -> list[Size]:
        """What a run builds and keeps, beyond what its strategy does."""
        return []

    def get_sample_shape(self, data: Dataset) -> tuple[int, int] | None:
        """Return the fewest rows and the most assets that an estimate is made from, or None for given moments."""
        sample = whole_sample(data)
        return None if sample.window is None else (len(sample.window.returns), len(sample.assets))

    def outdated(self, data: Dataset, strategy: Strategy, format_version: int) -> bool:
        """Whether what this run stored in that format has since been found wrong, or has changed meaning.

        An unfinished sweep computes such a run again when it is resumed, so that no verdict mixes the two.
        """
        return False

    @classmethod
    def dormant(cls, is_set: Callable[[str], bool]) -> tuple[str, ...]:
        """Its own keys that have no use until others are set. A sweep over them then passes this study by."""
        return ()

    @classmethod
    def varies(cls, model: type[Model]) -> tuple[str, ...]:
        """The model's settings that this study sweeps itself."""
        return ()

    def run(self, data: Dataset, strategy: Strategy, seed: int = 0) -> Outcome:
        """The whole study, in this process."""
        data = self.with_own_data(data, Limits(assets=max(len(data.assets), Limits().assets)))
        require_within_memory([*strategy.sizes(data), *self.sizes(data, strategy)], len(data.assets))
        self.check(data, strategy)
        pieces: list[Piece] = []
        with use_run_seed(seed):
            for part in self.plan(data, strategy).parts:
                pieces += self.carry_on(data, [strategy], part, seed, [pieces[-1].state if pieces else None])
            return self.conclude(data, strategy, pieces)

    def conclude(self, data: Dataset, strategy: Strategy, pieces: Sequence[Piece]) -> Outcome:
        """`reduce`, with the account of the solves added."""
        outcome, tally = self.reduce(data, strategy, pieces), total_tally(pieces)
        warnings = (
            *self.idle(data, strategy),
            *strategy.estimator.warnings(data),
            *strategy.uncertainty.warnings(data),
            *tally.warnings,
            *outcome.warnings,
        )
        metrics, measured = outcome.metrics | tally.metrics(), [*(piece.measured for piece in pieces), outcome.measured]
        own, doubts = summarise(list(self.metrics), measured, self.resamples)
        if taken := sorted(own.keys() & metrics.keys()):
            raise StrategyError(
                f"study={self.name} reports {taken[0]} itself. Give yours in study.metrics another name"
            )
        return Outcome(metrics | own, outcome.tables, (*warnings, *doubts))


def decided_otherwise(data: Dataset, strategy: Strategy) -> bool:
    """Whether format 1 holds other weights: it left the rate out of the equilibrium, and the horizon out of a mean."""
    has_rate = isinstance(data, History) and not data.returns_are_excess and bool(data.risk_free.any())
    if isinstance(strategy.model, Custom) and strategy.model.needs_holdings:  # which it was not given
        return True
    return (has_rate and isinstance(strategy.estimator, BlackLitterman)) or strategy.scenarios.span > 1


def total_tally(pieces: Sequence[Piece]) -> Tally:
    tally = Tally()
    for piece in pieces:
        tally.add(piece.tally)
    return tally


def all_errors(pieces: Sequence[Piece]) -> dict[int, SolveError]:
    """In order of item."""
    return dict(sorted((pair for piece in pieces for pair in piece.errors.items()), key=lambda pair: pair[0]))


def require_sample(model: Model, study: str) -> None:
    if not model.reads_sample:
        raise InputError(
            f"model={model.name} reads no sample, so study={study} has none to vary. Use a model of scenarios, or "
            "study=monte_carlo."
        )


def located(error: SolveError, place: str) -> SolveError:
    """The same error, saying where it happened."""
    placed = type(error)(f"{place}: {error}")
    placed.__cause__ = error.__cause__
    return placed


def report_lost_replicates(errors: dict[int, SolveError], total: int, noun: str, fewest: int = 1) -> tuple[str, ...]:
    """A warning if some replicates have no solution; their first error if too few are left."""
    if not errors:
        return ()
    item, error = next(iter(errors.items()))
    if total - len(errors) < fewest:
        raise located(error, f"{noun} {item}")
    first = located(error, f"{noun} {item}")
    return (f"{len(errors)} of {total} {noun}s had no solution; the rest may be a biased pick. The first: {first}",)


def cut(items: int, size: int) -> tuple[range, ...]:
    return tuple(range(start, min(start + size, items)) for start in range(0, items, size))
