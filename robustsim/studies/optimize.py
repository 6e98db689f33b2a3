"""One portfolio from all the rows."""

from collections.abc import Callable, Iterator, Sequence
from itertools import compress
from typing import Annotated, ClassVar

import numpy as np
import pandas as pd
from pydantic import Field

from robustsim.arrays import Floats
from robustsim.data.calendar import Period
from robustsim.data.datasets import Dataset, History, require_history
from robustsim.data.names import require_known
from robustsim.errors import InfeasibleError, InputError, SolveError, listing
from robustsim.estimate.estimators import Sample
from robustsim.evidence import Evidence
from robustsim.mandate.cash import cash_income, cash_of
from robustsim.mandate.constraints import budget_of
from robustsim.mandate.cost_keys import CostKeys
from robustsim.mandate.costs import Tariff
from robustsim.models.base import BUDGET_TOLERANCE
from robustsim.models.protection import Protection
from robustsim.problems.problem import FULLY_INVESTED
from robustsim.settings import Proportion, TailProbability
from robustsim.studies.base import Outcome, Piece, Plan, Study, decided_otherwise
from robustsim.studies.measures.orders import order_list, trade_figures
from robustsim.studies.measures.portfolio import (
    MEASURES,
    against_mandate,
    by_asset,
    compute_mean_to_volatility,
    mean_and_volatility,
    measure,
    portfolio_table,
    riskless_mix,
    yardstick,
)
from robustsim.studies.reviews.base import Review
from robustsim.studies.reviews.optimize import OptimizeReview
from robustsim.studies.reviews.rates import convert_max_rate
from robustsim.trading.decider import Decider
from robustsim.trading.market import AssetMarket, market_of, whole_sample
from robustsim.trading.schedule import window_rows
from robustsim.trading.strategy import Strategy
from robustsim.trading.timing import holding_rows
from robustsim.trading.whole_sample import WholeSample

_MOST_DRIFT = 2.0  # holdings may have drifted past a budget, but not to this many times it
_NO_VARIATION = "the portfolio's return varies by rounding alone"


class Optimize(CostKeys, Study):
    """`holdings` are the weights held now, from which turnover, costs and the `orders` table are measured.

    If there are orders, an asset with no quote on the last row keeps its current weight.
    Orders are in money if `capital` is given. The costs are those of `CostKeys`, and `rebalance` says how long the
    portfolio will be held to earn them back. `alpha` is the tail of the reported VaR and CVaR: the model's own if left
    out, or else 0.05.
    """

    name: ClassVar[str] = "optimize"
    review: ClassVar[type[Review]] = OptimizeReview
    measures_fit: ClassVar[bool] = True
    """Whether the user's metrics are of the rows that the portfolio was fitted to."""
    holdings: dict[str, Proportion] | None = None
    rebalance: Annotated[int, Field(ge=1)] | Period = 1
    alpha: TailProbability | None = None

    @classmethod
    def dormant(cls, is_set: Callable[[str], bool]) -> tuple[str, ...]:
        """In a sweep with backtests these two are theirs, unless the portfolio is traded too."""
        trades = any(map(is_set, ("study.holdings", "study.capital", "constraints.cost_aversion")))
        return () if trades else ("cost", "rebalance")

    def check(self, data: Dataset, strategy: Strategy) -> None:
        if self.holdings is None and any(each.needs_holdings for each in strategy.constraints):
            raise InputError(
                f"In study={self.name}, constraints.max_turnover, trade_cost and cost_aversion are measured from "
                "study.holdings, the weights you hold now. Give them, or {} for all cash."
            )
        if self.holdings is None and strategy.needs_holdings and not strategy.model.base_model.starts_from_cash:
            raise InputError(f"{strategy.model.subject} reads study.holdings. Give them, or {{}} for all cash.")
        if self.holdings is not None:
            require_known(self.holdings, data.assets, "study.holdings")
            budget = budget_of(strategy.constraints)
            most = 1.0 if budget == FULLY_INVESTED else _MOST_DRIFT * max(budget.high, 1)
            if (total := sum(self.holdings.values())) > most + BUDGET_TOLERANCE:
                raise InputError(f"study.holdings add up to {total:g}. Give them as fractions of wealth.")
        if self.metrics and self.measures_fit:
            require_history(data, "study.metrics")
        sample = self._get_sample(data)
        sample.check(strategy, sample.rows)
        self.check_costs(data)
        if data.periods_per_year is None and (self.short_fee or self.loan_spread or isinstance(self.rebalance, str)):
            raise InputError(
                "study.short_fee, study.loan_spread and a named study.rebalance need a calendar, and this has none. "
                "Set data.periods_per_year."
            )
        self._tariff(data, data.assets)

    def idle(self, data: Dataset, strategy: Strategy) -> Iterator[str]:
        yield from super().idle(data, strategy)
        sees_costs = any(each.sees_charges for each in strategy.constraints)
        if sees_costs and not self._tariff(data, data.assets).charges(1, None).terms:
            yield "constraints.cost_aversion changes nothing here, since nothing is charged. Set study.cost."
        if self.rebalance != 1 and not sees_costs:
            yield f"In study={self.name}, study.rebalance changes nothing without constraints.cost_aversion."

    def plan(self, data: Dataset, strategy: Strategy) -> Plan:
        return Plan((range(1),))

    def compute(self, data: Dataset, strategies: Sequence[Strategy], part: range, seed: int) -> list[Piece]:
        sample = self._get_sample(data)
        evidence = sample.evidence(strategies[0], seed)
        return [self._solve(sample, evidence, strategy) for strategy in strategies]

    def reduce(self, data: Dataset, strategy: Strategy, pieces: Sequence[Piece]) -> Outcome:
        (piece,) = pieces
        if piece.errors:
            raise piece.errors[0]
        sample = self._get_sample(data)
        metrics, tables = piece.metrics, {"portfolio": portfolio_table(sample, piece.values), **piece.tables}
        if self._has_orders:
            tables["orders"] = order_list(self.holdings or {}, tables["portfolio"]["weight"], self.capital)
        weights, tariff = tables["portfolio"]["weight"].to_numpy(), self._tariff(data, data.assets)
        if "orders" in tables or tariff.charges(1, None).terms:
            held = self._held(data.assets)
            metrics = metrics | trade_figures(np.zeros_like(weights) if held is None else held, weights, tariff)
        return Outcome(metrics, tables, sample.warnings)

    def outdated(self, data: Dataset, strategy: Strategy, format_version: int) -> bool:
        """Format 1 measured a portfolio by its own estimator and before the riskless rate."""
        return (
            decided_otherwise(data, strategy)
            or strategy.estimator != Sample()
            or whole_sample(data).risk_free != 0
            or isinstance(strategy.model, Protection)  # whose Bertsimas-Sim bound took the ranges as known
        )

    @property
    def _has_orders(self) -> bool:
        return self.holdings is not None or self.capital is not None

    def _get_sample(self, data: Dataset) -> WholeSample:
        if self._has_orders and isinstance(market_of(data), AssetMarket):
            return WholeSample.of_assets(data, self.holdings or {})
        return whole_sample(data)

    def _held(self, assets: tuple[str, ...]) -> Floats | None:
        """None for all cash."""
        held = np.array([(self.holdings or {}).get(asset, 0.0) for asset in assets])
        return held if held.any() else None

    def _tariff(self, data: Dataset, assets: tuple[str, ...]) -> Tariff:
        """The costs of these assets, as they are known after the last row."""
        pace, columns = data.periods_per_year or 1.0, pd.Index(data.assets).get_indexer(pd.Index(assets))
        rows = data.rows or 0
        window = window_rows("auto", 2 * rows, pace)  # the usual one, or all the rows if they are fewer
        return self.costs(data, window, rows - 1, holding_rows(self.rebalance, pace)).at(-1, 1.0, columns)

    def _tail(self, strategy: Strategy) -> float:
        return self.alpha or float(getattr(strategy.model.base_model, "alpha", 0.05))

    def _solve(self, sample: WholeSample, evidence: Evidence, strategy: Strategy, detailed: bool = True) -> Piece:
        decider = Decider(strategy, sample.halted)
        try:
            return self._describe(sample, evidence, decider, detailed)
        except SolveError as error:
            if sample.halted is not None and isinstance(error, InfeasibleError):
                halted_assets = listing(compress(sample.assets, sample.halted))
                error = InfeasibleError(f"with no quote on the last row for {halted_assets}, {error}")
            return Piece(np.empty((0, 0)), decider.tally, {0: error})

    def _describe(self, sample: WholeSample, evidence: Evidence, decider: Decider, detailed: bool) -> Piece:
        strategy, held, rate = decider.strategy, self._held(evidence.assets), sample.risk_free
        decisions = decider.decide(evidence, held, tariff=self._tariff(sample.data, evidence.assets))
        weights, model, alpha = decisions.only(), strategy.model, self._tail(strategy)
        span, question = evidence.scenarios.span, decider.question(evidence, held)
        cash = float(np.expm1(span * np.log1p(rate)))
        estimated = mean_and_volatility(evidence.horizon_moments, 0, weights)
        metrics = dict(zip(MEASURES, measure(evidence, 0, weights, alpha, model.base_model), strict=True))
        metrics |= yardstick(evidence, weights, alpha, cash) | {
            "estimated_mean_return": estimated[0] + cash_income(evidence, weights),
            "estimated_volatility": estimated[1],
            "riskless_return": float(riskless_mix(evidence, cash_of(weights), cash, span)),
            "horizon": span,
            "tail": alpha,
            "assets_held": int(np.sum(np.abs(weights) > BUDGET_TOLERANCE)),
        }
        if evidence.periods_per_year:
            max_rate = (1 + convert_max_rate(evidence.periods_per_year)) ** span - 1
            metrics["mean_to_volatility_at_max_rate"] = compute_mean_to_volatility(evidence, weights, max_rate)
        metrics |= against_mandate(question, weights)
        if not (strategy.has_reference or strategy.tracks_benchmark):
            if question.region.is_neutral and "estimated_annual_volatility" in metrics:  # its benchmark is cash
                metrics["estimated_annual_tracking_error"] = metrics["estimated_annual_volatility"]
            metrics |= _measure_benchmark_tracking(sample, weights)
        if np.isnan(metrics["mean_to_volatility"]):
            cause = "data.risk_free has no value on these rows" if np.isnan(rate) else _NO_VARIATION
            decider.tally.warnings[f"Mean over volatility is undefined: {cause}."] = None
        own = model.explain(question, decisions, decider.solver, detailed)
        tables = own.tables | (evidence.diagnose() if detailed else {})
        values = by_asset(evidence, weights, alpha, cash, model.base_model)
        piece = Piece(values, decider.tally, metrics=metrics | own.metrics, tables=tables)
        if self.metrics and self.measures_fit:
            returns = evidence.sample @ weights + cash_income(evidence, weights, 1)
            piece.measured.add(self.metrics, pd.Series(returns, evidence.window.dates))
        return piece


def _measure_benchmark_tracking(sample: WholeSample, weights: Floats) -> dict[str, float]:
    """Return the sample's annual tracking error against `data.benchmark`, or nothing if no benchmark is named."""
    data = sample.data
    if not isinstance(data, History) or data.benchmark is None or sample.window is None or not data.periods_per_year:
        return {}
    returns = sample.window.returns
    active_returns = pd.Series(returns @ weights - data.benchmark[-len(returns) :])
    return {"estimated_annual_tracking_error": float(active_returns.std() * data.periods_per_year**0.5)}
