"""The same backtest on many simulated histories."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, ClassVar

import numpy as np
import pandas as pd
from pydantic import Field, SerializeAsAny, field_serializer, field_validator

from robustsim.arrays import Floats, Ints
from robustsim.data.datasets import Dataset
from robustsim.errors import InputError, SolveError, listing
from robustsim.metrics.intervals import growth_with_interval, mean_with_interval
from robustsim.metrics.performance import performance, sharpe_ratio
from robustsim.metrics.proportions import compute_proportion_interval
from robustsim.metrics.track_record import tracking_error
from robustsim.simulate.generators import Generator, as_generator
from robustsim.sizes import Size
from robustsim.studies.backtest import Backtest
from robustsim.studies.base import Outcome, Piece, Plan, all_errors, cut, decided_otherwise, located
from robustsim.studies.benchmark import has_cash_benchmark
from robustsim.studies.measures import accounts
from robustsim.studies.reviews.monte_carlo import MonteCarloReview
from robustsim.trading.book import NET, TRADED
from robustsim.trading.compiled_walk import walks_compiled
from robustsim.trading.decider import Decider
from robustsim.trading.ledger import Ledger, stopped_at_ruin
from robustsim.trading.market import market_of
from robustsim.trading.schedule import Schedule
from robustsim.trading.strategy import Strategy
from robustsim.trading.walk import walk
from robustsim.trading.worlds import AssetMeans, WorldKeys, Worlds

METRICS = ("annual_return", "annual_volatility", "sharpe", "max_drawdown", "cvar", "information_ratio", "total_return")
_COLUMNS = (*METRICS, "turnover", "beats_benchmark", "sharpe_difference")
_BOOK_COLUMNS = ("tracking_error", *accounts.METRICS, "free_edge", "extra_loss")
"""They follow the wealth, and pieces of format 1 lack them. The last two serve the break-even cost alone."""
_QUANTILES = {"q05": 0.05, "q25": 0.25, "q50": 0.5, "q75": 0.75, "q95": 0.95}
_ROWS_IF_NEVER = 120
_WEALTH_POINTS = 24  # per path, so that memory hardly grows with the paths


class MonteCarlo(Backtest):
    """`paths` histories from `law`, fitted to the data, each tested for `horizon` rows after a first window.

    Histories of assets are simulated whole; another market may go on from its real one.
    `asset_means` keeps the law's means, shrinks the gaps between them by the share that noise explains, or closes
    those gaps; the paths are otherwise the same. Standard errors and intervals are simulation error alone.
    """

    name: ClassVar[str] = "monte_carlo"
    review = MonteCarloReview
    resamples = False
    paths: int = Field(default=1000, ge=2, le=10_000_000)
    horizon: int | None = Field(default=None, ge=2)
    law: SerializeAsAny[Generator] | None = None
    periods_per_year: float | None = Field(default=None, gt=0)
    asset_means: AssetMeans = "fitted"

    @field_validator("law", mode="before")
    @classmethod
    def _build(cls, law: Any) -> Any:
        return None if law is None else as_generator(law, "study.law")

    @field_serializer("law")
    def _describe(self, law: Generator | None) -> dict[str, Any] | None:
        return None if law is None else law.describe()

    def check(self, data: Dataset, strategy: Strategy) -> None:
        if self.law and (
            unread := {"count", "sampling", "horizon"} & self.law.model_dump(exclude_defaults=True).keys()
        ):
            raise InputError(
                f"study.law has no use for {unread.pop()}: study.paths and study.horizon size the simulation."
            )
        if self.offset:
            raise InputError("Simulated histories have no days to tell apart, so leave study.offset out.")
        self._check_market(data)
        worlds = self._worlds(data)
        self._check_book(data)
        if absent := [asset for asset, held in (self.holdings or {}).items() if held and asset not in worlds.assets]:
            raise InputError(f"study.holdings names {listing(absent)}, which has ended and is not simulated.")
        worlds.check(strategy)
        self.named_costs(worlds.assets)
        if self.impact and (idle := [name for name, volume in worlds.volume.items() if not volume > 0]):
            raise InputError(f"data.volume is 0 on the last rows of {listing(idle)}, so a trade would have no price.")

    def outdated(self, data: Dataset, strategy: Strategy, format_version: int) -> bool:
        return decided_otherwise(data, strategy) or self._worlds(data).outdated(
            strategy, self._flat_cost, format_version
        )

    def sizes(self, data: Dataset, strategy: Strategy) -> list[Size]:
        worlds = self._worlds(data)
        per_path = len(_COLUMNS) + _WEALTH_POINTS + len(_BOOK_COLUMNS) + 1
        return [worlds.size, Size("results", self.paths * per_path, "study.paths")]

    def get_sample_shape(self, data: Dataset) -> tuple[int, int] | None:
        worlds = self._worlds(data)
        return worlds.window, len(worlds.assets)

    def plan(self, data: Dataset, strategy: Strategy) -> Plan:
        decisions = self._worlds(data).decisions
        shared = walks_compiled(strategy) or not strategy.needs_holdings
        quick = market_of(data).batches(strategy) and shared and len(data.assets) <= 50
        size = max((4096 if quick else 240) // decisions, 1)
        return Plan(cut(self.paths, size), decisions, shared)

    def carry_on(
        self, data: Dataset, strategies: Sequence[Strategy], part: range, seed: int, states: Sequence[Floats | None]
    ) -> list[Piece]:
        return self.compute(data, strategies, part, seed)

    def compute(self, data: Dataset, strategies: Sequence[Strategy], part: range, seed: int) -> list[Piece]:
        worlds, deciders = self._worlds(data), [Decider(strategy) for strategy in strategies]
        pieces = [Piece(np.empty((0, 0)), decider.tally) for decider in deciders]
        results: list[list[Floats]] = [[] for _ in strategies]
        try:
            for paths, schedule in self._simulate(worlds, strategies[0], part, seed):
                benchmark = self._benchmark(schedule, len(paths), worlds)
                every, stops = range(len(schedule.rows)), self.on_failure == "stop"
                walked = walk(schedule, deciders, every, seed, stops, per_path=worlds.decisions)
                for strategy, piece, decided, rows in zip(strategies, pieces, walked, results, strict=True):
                    for decision, error in decided.errors.items():
                        path, number = divmod(decision, worlds.decisions)
                        piece.errors.setdefault(
                            paths[path], located(error, f"path {paths[path] + 1}, decision {number + 1}")
                        )
                    lines = self._settle(schedule, schedule.ledger(decided.targets, strategy), len(paths), worlds)
                    if has_cash_benchmark(data, strategy):
                        cash = accounts.untraded(np.full(lines.shape[:-1], worlds.risk_free))
                        rows.append(self._measure(lines, cash, worlds))
                    else:
                        rows.append(self._measure(lines, benchmark, worlds))
                    for series in stopped_at_ruin(lines[..., NET]) if self.metrics else ():
                        piece.measured.add(self.metrics, series)
                    piece.tally.warnings |= dict.fromkeys(schedule.data.warnings)
        except SolveError as error:
            return [Piece(piece.values, piece.tally, {-1: located(error, "fitting study.law")}) for piece in pieces]
        return [replace(piece, values=np.vstack(rows)) for piece, rows in zip(pieces, results, strict=True)]

    def reduce(self, data: Dataset, strategy: Strategy, pieces: Sequence[Piece]) -> Outcome:
        worlds, errors = self._worlds(data), all_errors(pieces)
        warnings = list(worlds.warnings)
        if errors:
            first = next(iter(errors.values()))
            if self.on_failure == "stop" or -1 in errors:
                raise first
            warnings.append(f"On {len(errors)} paths a decision failed, and the portfolio was held. The first: {first}")
        width = len(_COLUMNS) + len(_checkpoints(worlds.horizon))
        values = np.vstack([piece.values[:, :width] for piece in pieces])
        paths = pd.DataFrame(values[:, : len(_COLUMNS)], pd.RangeIndex(1, self.paths + 1, name="path"), list(_COLUMNS))
        with np.errstate(divide="ignore"):  # ruin is a log growth of minus infinity
            log_growth = np.log(values[:, -1]) * worlds.periods_per_year / worlds.horizon
        warnings += [*_ruin_warnings(log_growth), *_undefined_warnings(paths)]

        break_even = {}
        column_count = min(piece.values.shape[1] for piece in pieces)  # earlier formats stored fewer columns
        extra_columns = np.vstack([piece.values[:, width:column_count] for piece in pieces]).T
        if len(extra_columns):
            *columns, edge, extra_loss = extra_columns[: len(_BOOK_COLUMNS)]
            paths = paths.assign(**dict(zip(_BOOK_COLUMNS, columns, strict=False)))
            break_even["break_even_cost"] = accounts.first_order_break_even(edge, extra_loss)
        if len(extra_columns) > len(_BOOK_COLUMNS):
            paths["mean_annual_return"] = extra_columns[len(_BOOK_COLUMNS)]

        metrics: dict[str, float] = {
            "paths": self.paths,
            "periods": worlds.horizon,
            "window": worlds.window,
            "tail": self.alpha,
            **break_even,
            **({"cash_benchmark": 1} if has_cash_benchmark(data, strategy) else {}),
        }
        for name, column in paths.items():
            if len(defined := column.dropna().to_numpy()):
                metrics |= mean_with_interval(str(name), defined)
                if name in (*METRICS, "mean_annual_return"):
                    metrics |= {
                        f"{name}_{label}": float(np.quantile(defined, level)) for label, level in _QUANTILES.items()
                    }
        metrics |= growth_with_interval("annual_return", log_growth)
        metrics["beats_benchmark_low"], metrics["beats_benchmark_high"] = compute_proportion_interval(
            int(paths["beats_benchmark"].sum()), self.paths
        )
        if break_even and not paths["gross_annual_return"].isna().any():  # compounded, as the net return is
            with np.errstate(divide="ignore"):
                metrics |= growth_with_interval(
                    "gross_annual_return", np.log1p(paths["gross_annual_return"].to_numpy())
                )
        metrics |= {"ruined_paths": int(np.isneginf(log_growth).sum()), **worlds.metrics()}
        wealth = np.column_stack([np.ones(self.paths), values[:, len(_COLUMNS) :]])
        bands = {
            "mean": wealth.mean(axis=0),
            **{label: np.quantile(wealth, level, axis=0) for label, level in _QUANTILES.items()},
        }
        rows = pd.Index(np.append(0, _checkpoints(worlds.horizon) + 1), name="row")
        return Outcome(metrics, {"paths": paths, "wealth": pd.DataFrame(bands, rows)}, tuple(warnings))

    def _check_market(self, data: Dataset) -> None:
        market_of(data).check_terms(self._terms_given, simulated=True)

    def _worlds(self, data: Dataset) -> Worlds:
        keys = WorldKeys(*(getattr(self, key) for key in WorldKeys._fields))
        if self.rebalance == "never":
            horizon = self.horizon or _ROWS_IF_NEVER
            keys = keys._replace(horizon=horizon, rebalance=horizon)
        elif isinstance(self.rebalance, str):
            raise InputError("Simulated histories have no calendar. Give study.rebalance as a number of rows.")
        return market_of(data).worlds(keys)

    def _simulate(self, worlds: Worlds, strategy: Strategy, part: range, seed: int) -> Iterator[tuple[range, Schedule]]:
        for paths, schedule in worlds.simulate(strategy, part, seed):
            yield paths, self._on_terms(schedule)

    def _benchmark(self, schedule: Schedule, paths: int, worlds: Worlds) -> Floats:
        if (named := schedule.data.benchmark) is not None:
            return accounts.untraded(named[_tested_rows(schedule, worlds)])
        return self._settle(schedule, schedule.ledger(schedule.equal_weights()), paths, worlds)

    def _settle(self, schedule: Schedule, ledger: Ledger, paths: int, worlds: Worlds) -> Floats:
        """The journal's lines, by path and tested row."""
        return np.asarray(ledger.run_paths(paths, worlds.horizon).journal[_tested_rows(schedule, worlds)])

    def _measure(self, lines: Floats, rival: Floats, worlds: Worlds) -> Floats:
        returns, benchmark, pace = (
            stopped_at_ruin(lines[..., NET]),
            stopped_at_ruin(rival[..., NET]),
            worlds.periods_per_year,
        )
        metrics = performance(returns, benchmark, np.array(worlds.risk_free), pace, self.alpha)
        wealth = np.cumprod(1 + returns, axis=1)
        first_purchases = int(not any((self.holdings or {}).values()))
        turnover = lines[:, first_purchases:, TRADED].sum(axis=1) / (2 * max(worlds.decisions - first_purchases, 1))
        beats = wealth[:, -1] > np.prod(1 + benchmark, axis=1) * (1 + 1e-12)
        is_cash = np.all(benchmark == worlds.risk_free)  # whose Sharpe ratio counts as 0
        gain = metrics["sharpe"] - (0.0 if is_cash else sharpe_ratio(benchmark, worlds.risk_free) * pace**0.5)
        book = [
            tracking_error(returns, benchmark, pace),
            *accounts.yearly(lines, worlds.risk_free, pace).values(),
            accounts.log_wealth(lines, 0.0) - accounts.log_wealth(rival, 0.0),
            accounts.wealth_lost_per_cost(lines) - accounts.wealth_lost_per_cost(rival),
        ]
        return np.column_stack(
            [
                *(metrics[name] for name in METRICS),
                turnover,
                beats,
                gain,
                wealth[:, _checkpoints(worlds.horizon)],
                *book,
                metrics["mean_annual_return"],
            ]
        )


def _tested_rows(schedule: Schedule, worlds: Worlds) -> Ints:
    """By path."""
    return schedule.rows[:: worlds.decisions, None] + schedule.lag + 1 + np.arange(worlds.horizon)


def _ruin_warnings(log_growth: Floats) -> list[str]:
    survivors = log_growth[~np.isneginf(log_growth)]
    if not (ruined := len(log_growth) - len(survivors)):
        return []
    others = f" The other paths grew by {np.expm1(survivors.mean()):.2%} a year." if len(survivors) else ""
    return [
        f"On {ruined} paths the portfolio lost all its capital, and stayed at zero. So annual_return is -100%, and "
        f"the rows after ruin flatter volatility, CVaR and turnover.{others}"
    ]


def _undefined_warnings(paths: pd.DataFrame) -> list[str]:
    if 0 < (undefined := int(paths["sharpe"].isna().sum())) < len(paths):
        return [f"On {undefined} paths the returns do not vary. The mean Sharpe ratio leaves those paths out."]
    return []


def _checkpoints(horizon: int) -> np.ndarray:
    return np.unique(np.ceil(np.arange(1, _WEALTH_POINTS + 1) * horizon / _WEALTH_POINTS).astype(int) - 1)
