"""One portfolio or one backtest from a DataFrame, in this process, with no Hydra, Ray or MLflow."""

import inspect
import math
import warnings
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

import numpy as np
import pandas as pd

from robustsim import display
from robustsim.data.calendar import Period
from robustsim.data.datasets import History
from robustsim.data.frames import DataKind, DataUnit, history_from_frame, in_python, speaking_python
from robustsim.data.reader.options import Limits
from robustsim.errors import RobustsimWarning, counted
from robustsim.estimate.estimators import Estimator
from robustsim.mandate.base import Constraint
from robustsim.models.base import Model
from robustsim.simulate.generators import Scenarios
from robustsim.studies.auto_estimator import select_shrinkage
from robustsim.studies.backtest import Backtest
from robustsim.studies.base import Outcome
from robustsim.studies.optimize import Optimize
from robustsim.studies.reviews import labels
from robustsim.studies.reviews.backtest import BacktestReview
from robustsim.studies.reviews.base import Review
from robustsim.studies.reviews.history import Timeline, weights_over_time
from robustsim.studies.reviews.optimize import OptimizeReview, portfolio_figures
from robustsim.trading.strategy import Strategy
from robustsim.trading.timing import Occasion
from robustsim.uncertainty.base import Uncertainty

type Cost = float | Mapping[str, float] | pd.Series[float] | pd.DataFrame
"""Per unit traded: one number, one for each asset, or a table by date."""
Metrics = Mapping[str, Any]
"""By the name to report each under: a function of a Series of returns, or a `BaseMetric`."""
_DUST = 5e-5
_ALONE = (
    "The intervals do not allow for other strategies that you tried; the verdict of rs.compare does. The drawdown's is "
    "its range over reshuffled histories, which is no bound on the next one."
)


@dataclass(frozen=True, eq=False)
class Portfolio:
    """What `optimize` returns. Weights are fractions of wealth, and the metrics' returns and risks are per row."""

    weights: "pd.Series[float]"
    """By asset."""
    metrics: dict[str, float]
    """The columns of a sweep's summary, such as `mean_return`, `volatility` and `cvar`."""
    table: pd.DataFrame
    """What portfolio.csv holds."""
    details: dict[str, pd.DataFrame]
    """The other tables: `orders` if holdings or capital are given, and the model's, such as a tree's `decisions`."""
    notes: tuple[str, ...] = ()
    """How the data was understood, as a sweep reports it."""
    warnings: tuple[str, ...] = ()
    """Those that were issued."""

    def figures(self) -> display.Figures:
        """Its weights and their contributions to risk, as Plotly objects by title."""
        return display.Figures.of(portfolio_figures(self.table))

    def _repr_html_(self) -> str:
        held = self.weights[self.weights.abs() >= _DUST].sort_values(ascending=False, key=abs)
        return (
            display.paragraph(f"A portfolio that holds {len(held)} of {counted(len(self.weights), 'asset')}.")
            + display.table(held.map("{:.2%}".format).to_frame("weight"))
            + display.table(_readable(self.metrics, OptimizeReview, "per row"))
            + display.paragraph("These figures are estimates from the rows that it was fitted to.", "small")
            + display.cautions(self.warnings)
        )


@dataclass(frozen=True, eq=False)
class BacktestResult:
    """What `backtest` returns. Weights and returns are fractions; metrics named `annual_` are per year."""

    weights: pd.DataFrame
    """After each trade, by the last date that its decision saw."""
    returns: "pd.Series[float]"
    """By date, net of any costs that were set."""
    metrics: dict[str, float]
    """The columns of a sweep's summary, such as `sharpe` and its interval, `sharpe_low` to `sharpe_high`."""
    notes: tuple[str, ...] = ()
    """How the data was understood, as a sweep reports it."""
    warnings: tuple[str, ...] = ()
    """Those that were issued."""
    benchmark: "pd.Series[float]" = field(default_factory=lambda: pd.Series(dtype=float))
    """The benchmark's returns on the same dates. By default it is equal weights, or cash for a neutral portfolio."""

    def figures(self) -> display.Figures:
        """Its wealth, drawdown, yearly returns and weights, as Plotly objects by title."""
        timeline = Timeline(self.returns.index.astype(str), self.metrics["periods_per_year"])
        own, rival = (np.asarray(each, np.float64)[:, None] for each in (self.returns, self.benchmark))
        weights = self.weights.set_axis(self.weights.index.astype(str))
        benchmark_name = "cash" if self.metrics.get("cash_benchmark") else "benchmark"
        return display.Figures.of(
            (*timeline.figures(["strategy"], own, rival, benchmark_name), *weights_over_time(weights))
        )

    def _repr_html_(self) -> str:
        dates, rate = self.returns.index.astype(str), self.metrics["risk_free_rate"]
        cost_text = "net of costs" if self.metrics["annual_cost"] else "before costs"
        heading = f"A backtest on {counted(len(dates), 'row')}, {dates[0]} to {dates[-1]}, {cost_text}."
        heading += " The benchmark is cash." if self.metrics.get("cash_benchmark") else ""
        return (
            display.paragraph(f"{heading} Riskless rate: {rate:.2%} a year.")
            + display.table(_readable(self.metrics, BacktestReview, labels.period(self.metrics["periods_per_year"])))
            + display.paragraph(_ALONE, "small")
            + display.cautions(self.warnings)
        )


def optimize(
    data: pd.DataFrame,
    model: Model,
    *,
    uncertainty: Uncertainty | None = None,
    estimator: Estimator | None = None,
    scenarios: Scenarios | None = None,
    constraints: Sequence[Constraint] = (),
    holdings: Mapping[str, float] | None = None,
    capital: float | None = None,
    cost: Cost = 0.0,
    impact: float = 0.0,
    volume: pd.DataFrame | None = None,
    short_fee: float = 0.0,
    loan_spread: float = 0.0,
    rebalance: int | Period = 1,
    risk_free: "float | pd.Series[float] | None" = None,
    periods_per_year: float | None = None,
    kind: DataKind = "auto",
    unit: DataUnit = "auto",
    forecasts: pd.DataFrame | None = None,
    factors: pd.DataFrame | None = None,
    membership: pd.DataFrame | None = None,
    confirm: bool = False,
    data_options: Mapping[str, Any] | None = None,
    seed: int = 0,
    metrics: Metrics | None = None,
) -> Portfolio:
    """One portfolio from all rows of `data`: prices or returns (as fractions), a column per asset.

    `risk_free` is a rate per year, or a Series of them. `periods_per_year` is found from the dates if left out.
    The keywords from `holdings` to `rebalance` are those of `study=optimize`.
    `forecasts`, `factors` and `membership` are tables by date, as the keys of `data=file` describe them.
    `confirm` runs data that no market seems to produce. `data_options` takes any other key of `data=file`.
    """
    strategy = Strategy(model, uncertainty, estimator, scenarios, constraints)  # type: ignore[arg-type]
    with speaking_python(keywords := _keywords(optimize)):
        study = Optimize(
            holdings=None if holdings is None else dict(holdings),
            capital=capital,
            cost=cost,  # type: ignore[arg-type]
            impact=impact,
            short_fee=short_fee,
            loan_spread=loan_spread,
            rebalance=rebalance,
            metrics=dict(metrics or {}),
        )
        history = _history(
            data,
            kind,
            unit,
            data_options,
            risk_free=risk_free,
            periods_per_year=periods_per_year,
            forecasts=forecasts,
            factors=factors,
            membership=membership,
            confirm=confirm,
            volume=volume,
        )
        history, outcome = _run_study(study, history, strategy, seed)
    table = outcome.tables.pop("portfolio")
    return Portfolio(table["weight"], outcome.metrics, table, outcome.tables, *_remarks(history, outcome, keywords))


def backtest(
    data: pd.DataFrame,
    model: Model,
    *,
    uncertainty: Uncertainty | None = None,
    estimator: Estimator | None = None,
    scenarios: Scenarios | None = None,
    constraints: Sequence[Constraint] = (),
    window: int | Literal["auto", "half"] = "auto",
    expanding: bool = False,
    rebalance: int | Occasion = 1,
    offset: int = 0,
    lag: int = 0,
    band: float = 0.0,
    holdings: Mapping[str, float] | None = None,
    max_halt: int | None = None,
    cost: Cost = 0.0,
    impact: float = 0.0,
    capital: float | None = None,
    volume: pd.DataFrame | None = None,
    short_fee: float = 0.0,
    loan_spread: float = 0.0,
    alpha: float | str = 0.05,
    on_failure: Literal["stop", "hold"] = "stop",
    benchmark: "str | pd.Series[float] | None" = None,
    risk_free: "float | pd.Series[float] | None" = None,
    periods_per_year: float | None = None,
    benchmark_kind: DataKind = "auto",
    kind: DataKind = "auto",
    unit: DataUnit = "auto",
    forecasts: pd.DataFrame | None = None,
    factors: pd.DataFrame | None = None,
    membership: pd.DataFrame | None = None,
    confirm: bool = False,
    data_options: Mapping[str, Any] | None = None,
    seed: int = 0,
    metrics: Metrics | None = None,
) -> BacktestResult:
    """An out-of-sample backtest. The keywords are those of `study=backtest` and `data=file`.

    `benchmark` is a column's name, or a Series of prices or returns. `risk_free` is a rate per year, or a
    Series of them. `cost` is a number, one for each asset, or a table by date. `volume` is the money traded, by date
    and asset. `data_options` takes any other key of `data=file`, such as `resample`.
    """
    strategy = Strategy(model, uncertainty, estimator, scenarios, constraints)  # type: ignore[arg-type]
    with speaking_python(keywords := _keywords(backtest)):
        study = Backtest(
            window=window,
            expanding=expanding,
            rebalance=rebalance,
            offset=offset,
            lag=lag,
            band=band,
            holdings=None if holdings is None else dict(holdings),
            max_halt=max_halt,
            cost=cost,  # type: ignore[arg-type]
            impact=impact,
            capital=capital,
            short_fee=short_fee,
            loan_spread=loan_spread,
            alpha=alpha,  # type: ignore[arg-type]
            on_failure=on_failure,
            metrics=dict(metrics or {}),
        )
        history = _history(
            data,
            kind,
            unit,
            data_options,
            benchmark=benchmark,
            benchmark_kind=benchmark_kind,
            volume=volume,
            risk_free=risk_free,
            periods_per_year=periods_per_year,
            forecasts=forecasts,
            factors=factors,
            membership=membership,
            confirm=confirm,
        )
        history, outcome = _run_study(study, history, strategy, seed)
    weights, returns, rival = tables = [outcome.tables[name] for name in ("weights", "returns", "benchmark")]
    for table in tables if history.dates is not None else ():
        table.index = pd.DatetimeIndex(table.index)
    remarks = _remarks(history, outcome, keywords)
    return BacktestResult(weights, returns["return"], outcome.metrics, *remarks, rival["return"].rename("benchmark"))


def _run_study(study: Backtest | Optimize, history: History, strategy: Strategy, seed: int) -> tuple[History, Outcome]:
    """Resolve `estimator=auto` and run `study`. The returned history has a note on any shrinkage."""
    history = study.with_cost_table(history, Limits(assets=10**6))
    if shrinkage := select_shrinkage(study, history, strategy, strategy.estimator):
        strategy = replace(strategy, estimator=shrinkage.estimator)
        history = replace(history, notes=(*history.notes, shrinkage.message))
    return history, study.run(history, strategy, seed)


def _readable(metrics: Mapping[str, float], review: type[Review], period: str) -> pd.DataFrame:
    """A row for each metric that a sweep would show, with its interval if it has one."""
    rows = {}
    for name in (name for name in (*review.headline, review.edge or "") if name in metrics):
        numbers = (metrics.get(name + suffix, math.nan) for suffix in ("", "_low", "_high"))
        value, low, high = ("n/a" if math.isnan(each) else format(each, review.formats.of(name)) for each in numbers)
        interval = "" if low == "n/a" else f"{low} to {high}"
        rows[str(labels.of_metric(name, period))] = {"value": value, "95% interval": interval}
    table = pd.DataFrame.from_dict(rows, orient="index")
    return table.loc[:, (table != "").any()]


def _history(
    data: pd.DataFrame, kind: DataKind, unit: DataUnit, others: Mapping[str, Any] | None, **keys: Any
) -> History:
    unit = "fraction" if unit == "auto" and kind != "auto" else unit
    return history_from_frame(data, {"kind": kind, "unit": unit, "risk_free_unit": "yearly", **keys, **(others or {})})


def _keywords(function: Callable[..., object]) -> Collection[str]:
    return inspect.signature(function).parameters


def _remarks(history: History, outcome: Outcome, keywords: Collection[str]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The notes and the warnings. The latter are issued too."""
    notes = tuple(in_python(note, keywords) for note in history.notes)
    cautions = tuple(in_python(warning, keywords) for warning in (*history.warnings, *outcome.warnings))
    for message in cautions:
        warnings.warn(message, RobustsimWarning, stacklevel=3)
    return notes, cautions
