"""The same backtest on random subsets of the assets, over random periods."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np
import pandas as pd
from pydantic import Field

from robustsim.arrays import Flags, Floats, Ints
from robustsim.data.datasets import Dataset, History, require_history
from robustsim.data.names import UnknownAssetError
from robustsim.errors import InputError, SolveError, counted, listing
from robustsim.estimate.worst_case import WorstCaseBox
from robustsim.metrics.performance import annual_return, compute_mean_annual_return
from robustsim.models.equal_weight import EqualWeight
from robustsim.models.fixed import Fixed
from robustsim.simulate.streams import Purpose, stream
from robustsim.sizes import Size
from robustsim.solvers.solver import Tally
from robustsim.studies.backtest import Backtest
from robustsim.studies.base import Outcome, Piece, Plan, all_errors, cut, located, report_lost_replicates
from robustsim.studies.benchmark import has_cash_benchmark
from robustsim.studies.measures import accounts
from robustsim.studies.measures.pooled import pooled_sharpe
from robustsim.studies.reviews.subsets import SubsetsReview
from robustsim.trading.compiled_walk import walks_compiled
from robustsim.trading.market import AssetMarket, market_of
from robustsim.trading.schedule import window_rows
from robustsim.trading.strategy import Strategy

_SPREAD = ("sharpe", "sharpe_difference", "annual_return", "annual_volatility", "max_drawdown", "cvar")
_COLUMNS = (
    *_SPREAD,
    *("sortino", "calmar", "var", "information_ratio", "total_return", "tracking_error"),
    *("turnover", "annual_turnover", *accounts.METRICS, "ruined"),
)
_QUANTILES = {"q05": 0.05, "q25": 0.25, "q50": 0.5, "q75": 0.75, "q95": 0.95}
_SOLVER_NOISE = 1e-5
_MOST_IN_A_PART = 16


@dataclass(frozen=True, eq=False)
class _Draws:
    """The samples of a history. Each depends on the seed and its own number alone."""

    history: History
    assets: int
    rows: int
    starts: Ints
    """The rows on which a period may begin."""
    eligible: Flags
    """By first row and asset: whether it can be held at the period's first decision."""

    def pick(self, seed: int, number: int) -> tuple[int, Ints]:
        """Its first row and its columns."""
        random = stream(seed, Purpose.SUBSET, number)
        start = int(random.choice(self.starts))
        return start, np.sort(random.choice(np.flatnonzero(self.eligible[start]), self.assets, replace=False))

    def sample(self, start: int, columns: Ints) -> History:
        return self.history.part(slice(start, start + self.rows), columns)


class Subsets(Backtest):
    """`samples` backtests, each on `assets` random assets over `rows` consecutive rows, its first window included.

    The samples depend on the seed and the data alone, so strategies meet the same ones. Assets are drawn from those
    that can be held at a sample's first decision, whatever becomes of them later. The Sharpe ratio and the annual
    return are over all rows of all samples, and other metrics are means over the samples.
    """

    name: ClassVar[str] = "subsets"
    review = SubsetsReview
    resamples = False
    samples: int = Field(default=100, ge=1, le=10_000_000)
    assets: int | None = Field(default=None, ge=1)
    rows: int | None = Field(default=None, ge=2)

    def check(self, data: Dataset, strategy: Strategy) -> None:
        history = self._history(data)
        plain = self._plain(history).model_copy(update={"on_failure": "hold"})
        plain.check(history, Strategy(EqualWeight()))  # any asset and any row may be drawn
        draws = self._draws(history)
        _require_portable(strategy, draws)
        if history.inputs:
            everywhere = self._every_row(history)._timetable(history)
            strategy.check_decisions(everywhere.data, everywhere.rows, everywhere.window, everywhere.eligible())
        plain, (start, columns) = plain.model_copy(update={"cost": 0.0, "holdings": None}), draws.pick(0, 0)
        try:
            plain.check(draws.sample(start, columns), strategy)
        except UnknownAssetError:  # names are those of the whole data
            plain.check(draws.sample(start, np.arange(len(history.assets))), strategy)
        except InputError as error:
            size = f"{counted(draws.assets, 'asset')} and {counted(draws.rows, 'row')}"
            raise type(error)(f"In a sample of {size} (study.assets, study.rows): {error}") from None

    def sizes(self, data: Dataset, strategy: Strategy) -> list[Size]:
        history = self._history(data)
        per_sample = len(_COLUMNS) + 1 + self._assets(history) + 2 * self._tested_rows(history)
        return [Size("results", self.samples * per_sample, "study.samples and study.rows")]

    def get_sample_shape(self, data: Dataset) -> tuple[int, int] | None:
        history = self._history(data)
        return self._window(history), self._assets(history)

    def plan(self, data: Dataset, strategy: Strategy) -> Plan:
        history = self._history(data)
        decisions = len(self._plain(history)._timetable(history.first(self._rows(history))).rows)
        shared = walks_compiled(strategy) or not strategy.needs_holdings
        quick = strategy.batched and shared and self._assets(history) <= 50
        size = min(max((4096 if quick else 240) // decisions, 1), _MOST_IN_A_PART)
        return Plan(cut(self.samples, size), decisions, shared)

    def carry_on(
        self, data: Dataset, strategies: Sequence[Strategy], part: range, seed: int, states: Sequence[Floats | None]
    ) -> list[Piece]:
        return self.compute(data, strategies, part, seed)

    def compute(self, data: Dataset, strategies: Sequence[Strategy], part: range, seed: int) -> list[Piece]:
        """A row of values per sample: its first row, its columns, its metrics, its returns and its benchmark's."""
        history = self._history(data)
        plain, draws = self._plain(history), self._draws(history)
        width = 1 + draws.assets + len(_COLUMNS) + 2 * self._tested_rows(history)
        pieces = [Piece(np.full((len(part), width), np.nan), Tally(), metrics={"held": 0}) for _ in strategies]
        for position, number in enumerate(part):
            start, columns = draws.pick(seed, number)
            sample = draws.sample(start, columns)
            walked = plain.compute(sample, strategies, range(len(plain._timetable(sample).rows)), seed)
            for strategy, piece, orders in zip(strategies, pieces, walked, strict=True):
                piece.tally.add(orders.tally)
                piece.values[position, : 1 + draws.assets] = start, *columns
                try:
                    outcome = plain.reduce(sample, strategy, [orders])
                except SolveError as error:
                    piece.errors[number + 1] = located(error, f"with {listing(sample.assets, 8)}")
                    continue
                piece.metrics["held"] += len(orders.errors)
                returns, benchmark = (outcome.tables[name]["return"] for name in ("returns", "benchmark"))
                measures = [outcome.metrics[name] for name in _COLUMNS]
                piece.values[position, 1 + draws.assets :] = np.concatenate([measures, returns, benchmark])
                dates = None if sample.dates is None else pd.DatetimeIndex(sample.dates[-len(returns) :], name="date")
                piece.measured.add(self.metrics, pd.Series(returns.to_numpy(), dates))
        return pieces

    def reduce(self, data: Dataset, strategy: Strategy, pieces: Sequence[Piece]) -> Outcome:
        history, errors = self._history(data), all_errors(pieces)
        if self.on_failure == "stop" and 0 < len(errors) < self.samples:
            number, error = next(iter(errors.items()))
            advice = "study.on_failure=hold goes on, and leaves out any sample in which nothing can be decided"
            raise located(type(error)(f"{error}. {advice}"), f"sample {number}")
        warnings = report_lost_replicates(errors, self.samples, "sample")
        assert history.periods_per_year is not None
        rows, tested, assets = self._rows(history), self._tested_rows(history), self._assets(history)
        edges = np.cumsum([1, assets, len(_COLUMNS), tested])
        starts, columns, measures, returns, benchmark = np.hsplit(np.vstack([each.values for each in pieces]), edges)
        tested_rows, labels = starts.astype(int) + np.arange(rows - tested, rows), np.array(history.labels)
        covered, dates = np.unique(tested_rows, return_inverse=True)
        kept = ~np.isnan(returns[:, 0])
        series = returns[kept], benchmark[kept], history.risk_free[tested_rows][kept]
        index = pd.Index(labels[covered], name="date")
        sharpe, by_date = pooled_sharpe(*series, dates.reshape(-1, tested)[kept], index, history.periods_per_year)

        measured = pd.DataFrame(measures, pd.RangeIndex(1, self.samples + 1, name="sample"), list(_COLUMNS))
        measured["mean_annual_return"] = compute_mean_annual_return(returns, history.periods_per_year)
        drawn = {
            "start": labels[starts[:, 0].astype(int)],
            "first_tested": labels[tested_rows[:, 0]],
            "end": labels[tested_rows[:, -1]],
            "assets": [", ".join(history.assets[int(column)] for column in each) for each in columns],
        }
        metrics = _over_samples(measured[kept]) | sharpe
        metrics |= {
            "annual_return": float(annual_return(returns[kept].ravel(), history.periods_per_year)),
            "samples": int(kept.sum()),
            "sample_assets": assets,
            "dates": len(covered),
            "periods": tested,
            "window": self._window(history),
            "tail": self.alpha,
            "periods_per_year": history.periods_per_year,
            **({"cash_benchmark": 1} if has_cash_benchmark(history, strategy) else {}),
        }
        tables = {"samples": pd.DataFrame(drawn, measured.index).join(measured), "pooled": by_date}
        failed = int(sum(piece.metrics["held"] for piece in pieces))
        return Outcome(metrics, tables, (*warnings, *_doubts(metrics, failed)))

    def conclude(self, data: Dataset, strategy: Strategy, pieces: Sequence[Piece]) -> Outcome:
        """The user's own metrics get no intervals, which would take the samples as independent."""
        outcome = super().conclude(data, strategy, pieces)
        unfounded = {f"{label}_{part}" for label in self.metrics for part in ("se", "low", "high")}
        return replace(outcome, metrics={key: value for key, value in outcome.metrics.items() if key not in unfounded})

    def _history(self, data: Dataset) -> History:
        history = require_history(data, "study=subsets")
        if not isinstance(market_of(history), AssetMarket):
            raise InputError(
                "study=subsets draws from plain assets, and this data has a market of its own. Use study=backtest or "
                "study=monte_carlo."
            )
        for key, asked, most in (("assets", self.assets, len(history.assets)), ("rows", self.rows, history.rows)):
            if asked is not None and asked > most:
                raise InputError(f"study.{key}={asked}, but the data has {most:,} {key}. Ask for at most that many.")
        if self.rows is not None and self._tested_rows(history) < 1:
            raise InputError(
                f"study.rows={self.rows} leaves nothing to test on, since it includes the first window of "
                f"{self._window(history)} rows{' and the lag' * bool(self.lag)}. Raise it, or shorten study.window."
            )
        return history

    def _assets(self, history: History) -> int:
        return self.assets or min(max(len(history.assets) // 2, 2), len(history.assets))

    def _rows(self, history: History) -> int:
        """By default half of the history, or with a given window, that and half of the rest."""
        untested = self.lag + (self.window if isinstance(self.window, int) else 0)
        return self.rows or min(math.ceil((history.rows + untested) / 2), history.rows)

    def _window(self, history: History) -> int:
        return max(window_rows(self.window, self._rows(history), history.periods_per_year), 1)

    def _tested_rows(self, history: History) -> int:
        return self._rows(history) - self._window(history) - self.lag

    def _plain(self, history: History) -> Backtest:
        """The backtest that each sample gets."""
        keys = {key: getattr(self, key) for key in Backtest.model_fields}
        keys.update(window=self._window(history), metrics={})
        return Backtest.model_construct(**keys)

    def _every_row(self, history: History) -> Backtest:
        """One that decides wherever a sample might."""
        return Backtest(window=self._window(history), lag=self.lag, max_halt=self.max_halt)

    def _draws(self, history: History) -> _Draws:
        assets, rows = self._assets(history), self._rows(history)
        eligible = self._every_row(history)._timetable(history).eligible(range(history.rows - rows + 1))
        if not len(starts := np.flatnonzero(eligible.sum(axis=1) >= assets)):
            raise InputError(
                f"No period of {rows:,} rows begins with {assets} assets that can be held; the most is "
                f"{eligible.sum(axis=1).max()}. Lower study.assets or study.rows."
            )
        return _Draws(history, assets, rows, starts, eligible)


def _require_portable(strategy: Strategy, draws: _Draws) -> None:
    """Refuse what is tied to particular assets or dates, unless every sample has them."""
    history = draws.history
    if isinstance(strategy.model.base_model, Fixed) and draws.assets < len(history.assets):
        raise InputError(
            f"model=fixed needs its assets in every sample. Set study.assets={len(history.assets)} to vary the period "
            "alone."
        )
    if draws.assets < len(history.assets):
        strategy.check_benchmark(history, ())  # a sample may lack the benchmark's asset
    estimators = strategy.estimator, *strategy.uncertainty.parts()
    if draws.rows < history.rows and any(isinstance(each, WorstCaseBox) for each in estimators):
        raise InputError(
            f"estimator=worst_case_box needs its crisis in every sample. Set study.rows={history.rows} to vary the "
            "assets alone."
        )


def _over_samples(measured: pd.DataFrame) -> dict[str, float]:
    """Means, and how the samples spread. Neither is an error bar."""
    metrics = {str(name): float(mean) for name, mean in measured.drop(columns="ruined").mean().items()}
    for name in (*_SPREAD, "mean_annual_return"):
        metrics |= {f"{name}_{label}": float(measured[name].quantile(level)) for label, level in _QUANTILES.items()}
    with np.errstate(divide="ignore"):  # compounded, as the net return is
        gross = float(np.expm1(np.log1p(measured["gross_annual_return"].to_numpy()).mean()))
    return metrics | {
        "gross_annual_return": gross,
        "samples_ahead": float((measured["sharpe_difference"] > _SOLVER_NOISE).mean()),
        "ruined_samples": int(measured["ruined"].sum()),
    }


def _doubts(metrics: dict[str, float], failed: int) -> list[str]:
    doubts = [f"{counted(failed, 'decision')} failed, and the portfolio was held."] if failed else []
    if ruined := int(metrics["ruined_samples"]):
        doubts.append(
            f"In {counted(ruined, 'sample')} the portfolio lost all its capital. So annual_return is -100%, and the "
            "run has no Sharpe ratio."
        )
    elif math.isnan(metrics["sharpe"]):
        doubts.append("The excess return varies by rounding at most, so the run has no Sharpe ratio.")
    return doubts
