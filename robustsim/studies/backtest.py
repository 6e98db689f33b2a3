"""Out-of-sample backtests on a rolling or expanding window."""

from collections.abc import Iterator, Sequence
from itertools import compress, takewhile
from typing import Annotated, ClassVar, Literal

import numpy as np
import pandas as pd
from pydantic import Field

from robustsim.arrays import Dates, Flags, Floats
from robustsim.data.datasets import Dataset, History, require_history
from robustsim.data.names import require_known
from robustsim.data.reader.options import Limits
from robustsim.errors import InputError, SolveError, counted, listing
from robustsim.mandate.base import allowed_region
from robustsim.mandate.constraints import Leverage
from robustsim.mandate.cost_keys import CostKeys
from robustsim.metrics.block_bootstrap import FEWEST_ROWS, block_length
from robustsim.metrics.track_record import TrackRecord, ruin_row
from robustsim.settings import Proportion, TailProbability
from robustsim.simulate.resampling import stationary_indices
from robustsim.studies.base import Outcome, Piece, Plan, Study, all_errors, cut, decided_otherwise, located
from robustsim.studies.benchmark import has_cash_benchmark
from robustsim.studies.measures import accounts
from robustsim.studies.measures.own_metrics import Measured
from robustsim.studies.reviews.backtest import BacktestReview
from robustsim.studies.reviews.base import Review
from robustsim.trading.book import NET, TRADED
from robustsim.trading.compiled_walk import walks_compiled
from robustsim.trading.decider import Decider
from robustsim.trading.fill_constraints import FillConstraints
from robustsim.trading.halts import usual_max_halt
from robustsim.trading.ledger import Ledger, stopped_at_ruin
from robustsim.trading.market import COSTS_BY_DATE, market_of
from robustsim.trading.schedule import Schedule, window_rows
from robustsim.trading.strategy import Strategy
from robustsim.trading.timing import Occasion, holding_rows
from robustsim.trading.walk import depends_on_holdings, walk

_OWN_REPLICATES = 200
_VIOLATION_TOLERANCE = 1e-5
_MOST_LEVERAGE = 20  # beyond it, holdings are percentages or money


class Backtest(CostKeys, Study):
    """A decision at row t sees rows up to t, trades at the close of row t + `lag`, and earns from the next.

    `window` is in rows, and so is `rebalance` unless it names an occasion. `offset` puts all decisions but the first
    so many rows later. With a `band`, a decision is carried out only if it moves some weight by more than that.
    `holdings` are the weights before the first trade.
    An asset with no quote for more than `max_halt` rows is given up. `alpha` is the tail of VaR and CVaR.
    The costs are those of `CostKeys`. Without `data.benchmark`, the benchmark is equal weights, or cash if the
    portfolio is neutral.
    """

    name: ClassVar[str] = "backtest"
    review: ClassVar[type[Review]] = BacktestReview
    resamples: ClassVar[bool] = True
    window: Annotated[int, Field(ge=1)] | Literal["auto", "half"] = "auto"
    expanding: bool = False
    rebalance: Annotated[int, Field(ge=1)] | Occasion = 1
    offset: int = Field(default=0, ge=0)
    lag: int = Field(default=0, ge=0)
    band: float = Field(default=0.0, ge=0, lt=1)
    holdings: dict[str, Proportion] | None = None
    max_halt: int | None = Field(default=None, ge=0)
    alpha: TailProbability = 0.05
    on_failure: Literal["stop", "hold"] = "stop"

    def with_own_data(self, data: Dataset, limits: Limits) -> Dataset:
        self._check_market(data)
        return super().with_own_data(data, limits)

    def idle(self, data: Dataset, strategy: Strategy) -> Iterator[str]:
        yield from super().idle(data, strategy)
        region, start = allowed_region(strategy.constraints, data.assets), (self.holdings or {}).values()
        shorts = bool(region.lower.min() < 0) or min(start, default=0) < 0
        yield from self.idle_costs(shorts, borrows=region.budget.high > 1 or sum(start) > 1)
        if self.capital is not None and not self.impact:
            yield "study.capital changes nothing without study.impact."
        spread = any(self.cost.values()) if isinstance(self.cost, dict) else self.cost
        if any(each.sees_charges for each in strategy.constraints) and not (
            spread or self.impact or self.short_fee or self.loan_spread
        ):
            yield "constraints.cost_aversion changes nothing, since the study charges no costs. Give study.cost."

    def check(self, data: Dataset, strategy: Strategy) -> None:
        history = require_history(data, "study=backtest")
        if history.logarithmic:
            raise InputError("A backtest compounds simple returns, so it cannot use data.linear_log_returns=true.")
        if history.periods_per_year is None:
            raise InputError(
                "The number of rows in a year cannot be found, since the data has no dates or irregular ones. "
                "Set data.periods_per_year: 12 for monthly rows, 52 for weekly, 252 for trading days."
            )
        if isinstance(self.rebalance, str) and self.rebalance != "never" and history.dates is None:
            raise InputError(f"study.rebalance={self.rebalance} needs dates. Give a number of rows instead.")
        self._check_offset(history.periods_per_year)
        window = window_rows(self.window, history.rows, history.periods_per_year)
        if window < strategy.model.fewest_rows:
            raise InputError(f"study.window is {window} here, and an estimate needs at least 2 rows.")
        if window + self.lag >= history.rows:
            raise InputError(
                f"study.window={window}{f' with study.lag={self.lag}' if self.lag else ''} leaves nothing to test on: "
                f"the data has {history.rows} rows of returns. Use a shorter window or more data."
            )
        _require_side_series(history, window + self.lag)
        self._check_market(history)
        self._check_book(history)
        schedule = self._schedule(history)
        schedule.check(strategy)
        _require_listed(schedule)
        if (fixed := strategy.estimator.last_fixed_row(history)) >= window:
            raise InputError(
                f"estimator={strategy.estimator.name} uses rows up to {history.labels[fixed]}, which the "
                "first decision, "
                f"on {history.labels[window - 1]}, cannot know. Name an earlier period or a longer window."
            )
        if self.on_failure == "stop" and ("membership" in history.inputs or not history.quoted.all()):
            _check_smallest_universe(schedule, strategy)

    def get_sample_shape(self, data: Dataset) -> tuple[int, int] | None:
        history = require_history(data, "study=backtest")
        window = window_rows(self.window, history.rows, history.periods_per_year)
        if window > len(history.assets) or not 0 < window < history.rows:  # the eligible count cannot matter
            return window, len(history.assets)
        schedule = Backtest(window=window, max_halt=self.max_halt)._timetable(history)
        return window, int(schedule.eligible().sum(axis=1).max())

    def plan(self, data: Dataset, strategy: Strategy) -> Plan:
        schedule = self._timetable(data)
        quick = market_of(data).batches(strategy) and len(data.assets) <= 50
        parts = cut(len(schedule.rows), 512 if quick else 32 if strategy.fits_slowly or not schedule.batched else 128)
        if depends_on_holdings(schedule, strategy).any():  # slow ones gain more from a core each than from sharing
            return Plan(parts, shared=walks_compiled(strategy), sequential=True)
        return Plan(parts)

    def compute(self, data: Dataset, strategies: Sequence[Strategy], part: range, seed: int) -> list[Piece]:
        return self.carry_on(data, strategies, part, seed, [None] * len(strategies))

    def carry_on(
        self, data: Dataset, strategies: Sequence[Strategy], part: range, seed: int, states: Sequence[Floats | None]
    ) -> list[Piece]:
        schedule = self._schedule(data)
        if part.start and states[0] is None and depends_on_holdings(schedule, strategies[0]).any():
            for earlier in takewhile(lambda each: each.start < part.start, self.plan(data, strategies[0]).parts):
                before = earlier[: part.start - earlier.start]
                states = [piece.state for piece in self.carry_on(data, strategies, before, seed, states)]
        deciders = [Decider(strategy) for strategy in strategies]
        placed = walk(schedule, deciders, part, seed, self.on_failure == "stop", states)
        return [Piece(orders.targets, orders.tally, orders.errors, state=orders.state) for orders in placed]

    def reduce(self, data: Dataset, strategy: Strategy, pieces: Sequence[Piece]) -> Outcome:
        schedule = self._schedule(data)
        history, labels = schedule.data, pd.Index(schedule.data.labels, name="date")
        ledger = schedule.ledger(np.vstack([piece.values for piece in pieces]), strategy).advance(history.rows - 1)
        # Decisions on or after the day of ruin are never carried out, so they neither trade nor fail.
        ruin = ruin_row(ledger.returns)
        made = int(np.searchsorted(schedule.rows + self.lag, history.rows if ruin is None else ruin))
        errors = {decision: error for decision, error in all_errors(pieces).items() if decision < made}
        warnings = self._report_failures(errors, labels[schedule.rows])
        ledger.weights[made:] = 0

        equal, tested = schedule.equal_weights(), slice(schedule.rows[0] + self.lag + 1, None)
        lines = ledger.journal[tested]
        if is_cash_benchmark := has_cash_benchmark(history, strategy):
            rival = accounts.untraded(history.risk_free[tested])
        elif history.benchmark is None:
            rival = schedule.ledger(equal).advance(history.rows - 1).journal[tested]
        else:
            rival = accounts.untraded(history.benchmark[tested])
        returns, benchmark = stopped_at_ruin(lines[:, NET]), stopped_at_ruin(rival[:, NET])
        dates, risk_free = labels[tested], history.risk_free[tested]

        assert history.periods_per_year is not None
        record = TrackRecord(returns, benchmark, risk_free, history.periods_per_year, self.alpha)
        traded = ledger.traded
        after_first_purchase = 0 if schedule.start.any() else np.argmax(traded > 0) + 1
        rebalances = traded[after_first_purchase:made] / 2
        turnover = lines[:, TRADED] / 2
        turnover[: np.append(schedule.rows, history.rows)[after_first_purchase] - schedule.rows[0]] = 0
        rows_lived = len(returns) if ruin is None else ruin + 1 - tested.start
        metrics = record.metrics() | {
            "turnover": float(rebalances.mean()) if len(rebalances) else 0.0,
            "annual_turnover": float(rebalances.sum()) * history.periods_per_year / rows_lived,
            "tail": self.alpha,
            "window": schedule.window,
            "periods": len(returns),
            "periods_per_year": history.periods_per_year,
            **{name: float(mean) for name, mean in accounts.yearly(lines, risk_free, record.periods_per_year).items()},
            "break_even_cost": accounts.break_even_cost(lines, rival),
            **({"cash_benchmark": 1} if is_cash_benchmark else {}),
        }
        tables = {
            "weights": pd.DataFrame(ledger.weights, index=labels[schedule.rows], columns=list(history.assets)),
            "returns": pd.DataFrame({"return": returns}, index=dates),
            "benchmark": pd.DataFrame({"return": benchmark, "risk_free": risk_free}, index=dates),
            "turnover": pd.DataFrame({"turnover": turnover}, index=dates),
        }
        if not accounts.is_plain(lines):
            tables["accounts"] = pd.DataFrame(accounts.by_row(lines), index=dates).iloc[:rows_lived]
        universe = _universe_warnings(schedule, equal > 0, ledger, strategy)
        notes = (*_ruin_warnings(record, dates), *warnings, *universe, *record.warnings(metrics["sharpe"]))
        return Outcome(metrics, tables, notes, self._measure_own(returns, history.dates, tested))

    def tested_rows(self, history: History) -> int:
        return history.rows - window_rows(self.window, history.rows, history.periods_per_year) - self.lag

    def outdated(self, data: Dataset, strategy: Strategy, format_version: int) -> bool:
        if isinstance(data, History) and self._timetable(data).outdated(strategy, self._flat_cost, format_version):
            return True
        return decided_otherwise(data, strategy)

    @property
    def _flat_cost(self) -> float:
        """Format 1 knew no other kind."""
        return self.cost if isinstance(self.cost, float) else 0.0

    @property
    def _terms_given(self) -> list[str]:
        """The keys in use that not every market has a meaning for."""
        keys = [key for key in ("impact", "short_fee", "loan_spread", "band", "holdings") if getattr(self, key)]
        given = [f"study.{key}" for key in (*keys, *(() if self.max_halt is None else ("max_halt",)))]
        return [*given, COSTS_BY_DATE] if isinstance(self.cost, str) else given

    def _check_market(self, data: Dataset) -> None:
        market_of(data).check_terms(self._terms_given, simulated=False)

    def _check_offset(self, periods_per_year: float) -> None:
        between = 1 if self.rebalance == "never" else round(holding_rows(self.rebalance, periods_per_year))
        if self.offset >= between:
            advice = f"Give an offset below {between}" if between > 1 else "Leave it out, or set study.rebalance"
            raise InputError(
                f"study.offset={self.offset} does not fit within study.rebalance={self.rebalance}. {advice}."
            )

    def _check_book(self, data: Dataset) -> None:
        self.check_costs(data)
        require_known(self.holdings or (), data.assets, "study.holdings")
        if (gross := sum(map(abs, (self.holdings or {}).values()))) > _MOST_LEVERAGE:
            raise InputError(f"study.holdings add up to {gross:g} in size. Give them as fractions of wealth.")

    def _on_terms(self, schedule: Schedule) -> Schedule:
        data = schedule.data
        assert data.periods_per_year is not None
        start = np.array([(self.holdings or {}).get(asset, 0.0) for asset in data.assets])
        held_for = holding_rows(self.rebalance, data.periods_per_year)
        costs = self.costs(data, schedule.window, int(schedule.rows[0]), held_for)
        return schedule.on_terms(costs, start, self.band)

    def _measure_own(self, returns: Floats, dates: Dates | None, tested: slice) -> Measured:
        """The user's metrics on the track record, and on stationary resamples of it."""
        measured, rows = Measured(), len(returns)
        if self.metrics:
            index = None if dates is None else pd.DatetimeIndex(dates[tested], name="date")
            shape = (_OWN_REPLICATES if rows >= FEWEST_ROWS else 0, rows)
            resamples = stationary_indices(rows, shape, block_length(rows), np.random.default_rng(rows))
            for series in (returns, *returns[resamples]):
                measured.add(self.metrics, pd.Series(series, index))
        return measured

    def _schedule(self, data: Dataset) -> Schedule:
        return self._on_terms(self._timetable(data))

    def _timetable(self, data: Dataset) -> Schedule:
        """The schedule without its costs."""
        history = require_history(data, "study=backtest")
        window = window_rows(self.window, history.rows, history.periods_per_year)
        max_halt = usual_max_halt(history.periods_per_year) if self.max_halt is None else self.max_halt
        schedule = market_of(history).schedule(window, self.expanding, self.rebalance, self.lag)
        return schedule.delayed(self.rebalance, self.offset).waiting_out_halts(max_halt)

    def _report_failures(self, errors: dict[int, SolveError], dates: pd.Index) -> tuple[str, ...]:
        if not errors:
            return ()
        decision, error = next(iter(errors.items()))
        first = located(error, dates[decision])
        if self.on_failure == "stop" or len(errors) == len(dates):
            raise first
        return (f"{len(errors)} of {len(dates)} decisions failed, and the portfolio was held. The first: {first}",)


def _require_side_series(history: History, first_tested: int) -> None:
    for key, series in (("data.risk_free", history.risk_free), ("data.benchmark", history.benchmark)):
        if series is not None and len(unknown := np.flatnonzero(np.isnan(series[first_tested:]))):
            first, last = (history.labels[first_tested + row] for row in unknown[[0, -1]])
            raise InputError(
                f"{key} has no value for {len(unknown):,} of the tested rows, from {first} to {last}. "
                "Give a longer series, or set data.start and data.end."
            )


def _require_listed(schedule: Schedule) -> None:
    data, row = schedule.data, schedule.rows[0]
    absent = (schedule.start != 0) & (np.isnan(data.returns[row]) | schedule.tape.gone[row])
    if absent.any():
        raise InputError(
            f"study.holdings names {listing(compress(data.assets, absent))}, with no price at the first decision, on "
            f"{data.labels[row]}. Leave that out, or set data.start."
        )


def _check_smallest_universe(schedule: Schedule, strategy: Strategy) -> None:
    eligible = schedule.eligible()
    decision = int(eligible.sum(axis=1).argmin())
    date = schedule.data.labels[schedule.rows[decision]]
    if not eligible[decision].any():
        raise InputError(f"On {date} nothing can be held: {schedule.requirement}. Or set study.on_failure=hold.")
    assets = tuple(compress(schedule.data.assets, eligible[decision]))
    strategy.check_constraints(assets, f" on {date}, when only {len(assets)} assets can be held")


def _ruin_warnings(record: TrackRecord, dates: pd.Index) -> list[str]:
    return [
        f"On {dates[row]} the {owner} lost all its capital. Its return is -100%, and its wealth stays at zero."
        for owner, returns in (("portfolio", record.returns), ("benchmark", record.benchmark))
        if (row := ruin_row(returns)) is not None
    ]


def _universe_warnings(schedule: Schedule, eligible: Flags, ledger: Ledger, strategy: Strategy) -> list[str]:
    warnings = []
    if never := list(compress(schedule.data.assets, np.asarray(~eligible.any(axis=0)))):
        warnings.append(f"{listing(never)} could never be held: {schedule.requirement}.")
    if schedule.batched and schedule.expanding and (eligible[1:] & ~eligible[:-1]).any():
        warnings.append("When an asset joins, the expanding window restarts from that asset's first row.")
    if ledger.blocked.any() and strategy.constraints:
        warnings.append(
            f"In {ledger.blocked.sum()} trades an asset had no quote. It kept its weight until its next one, and the "
            "trades that depended on it waited too, so drift past a limit may have gone uncorrected meanwhile."
        )
    if schedule.lag and (violation_count := _count_violating_fills(schedule, ledger, strategy)):
        warnings.append(
            f"After {counted(violation_count, 'trade')} the weights violated a constraint: drift during "
            f"study.lag={schedule.lag} left more to correct than the order and constraints.max_turnover allowed."
        )
    return warnings


def _count_violating_fills(schedule: Schedule, ledger: Ledger, strategy: Strategy) -> int:
    """Count the fully quoted trades that end outside a bound, the budget, a group, an exposure or the leverage."""
    assets = schedule.data.assets
    if not strategy.constraints or allowed_region(strategy.constraints, assets).relaxes:  # `relax` has its own count
        return 0
    limits = FillConstraints.from_constraints(strategy.constraints, assets)
    is_filled = (ledger.traded > 0) | (ledger.has_order & (schedule.band == 0))  # a band can cancel an order
    weights = ledger.weights[is_filled & (ledger.blocked == 0) & ledger.weights.any(axis=1)]
    max_leverage = min((cap.limit for cap in strategy.constraints if isinstance(cap, Leverage)), default=np.inf)
    excesses = np.column_stack(
        [
            weights - limits.upper,
            np.where(weights != 0, limits.lower - weights, 0),  # an ineligible asset has no floor
            weights @ limits.coefficients.T - limits.bounds,
            np.abs(weights).sum(axis=1) - max_leverage,
        ]
    )
    return int((excesses > _VIOLATION_TOLERANCE).any(axis=1).sum())
