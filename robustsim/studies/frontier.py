"""True, estimated and actual frontiers (Broadie 1993; Arabacı 2020, algorithm 2), over many samples."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import ClassVar

import numpy as np
import pandas as pd
from pydantic import Field

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset, require_history
from robustsim.errors import InputError, SolveError
from robustsim.estimate.estimators import Sample
from robustsim.evidence import Evidence
from robustsim.mandate.cash import cash_income
from robustsim.mandate.constraints import budget_of
from robustsim.metrics.intervals import mean_with_interval
from robustsim.metrics.performance import ratio
from robustsim.metrics.risk import normal_tail_risk, tail_risk
from robustsim.metrics.rounding import only_rounding
from robustsim.models.base import Model, Optimiser
from robustsim.models.moment_models import WorstCaseVaR, WorstCaseVaRFrontierPoint
from robustsim.problems.problem import FULLY_INVESTED
from robustsim.settings import TailProbability
from robustsim.simulate.streams import Purpose, stream
from robustsim.sizes import Size
from robustsim.studies.base import (
    Outcome,
    Piece,
    Plan,
    Study,
    all_errors,
    cut,
    decided_otherwise,
    located,
    report_lost_replicates,
    require_sample,
)
from robustsim.studies.measures.portfolio import get_tail_factors, riskless_mix
from robustsim.studies.reviews.frontier import FrontierReview
from robustsim.studies.reviews.rates import convert_max_rate
from robustsim.trading.decider import Decider
from robustsim.trading.market import market_of, whole_sample
from robustsim.trading.strategy import Strategy
from robustsim.trading.whole_sample import WholeSample, true_law

_MEASURES = ("mean", "volatility", "var", "cvar")
_ROWS_IF_UNKNOWN = 120
_BATCH_NUMBERS = 20_000_000
_BAND = (0.05, 0.95)


class Frontier(Study):
    """The data's own estimates are taken as true, and `samples` synthetic histories are drawn from them.

    At each of the model's `tradeoffs`, the true frontier optimises and is measured on the truth; the estimated
    one does both on a sample; the actual one optimises on a sample and is measured on the truth. All figures are
    per row, and by plain sample moments whatever the estimator.
    """

    name: ClassVar[str] = "frontier"
    review = FrontierReview
    samples: int = Field(default=200, ge=1)
    rows: int | None = Field(default=None, ge=2)
    tradeoffs: tuple[float, ...] | None = Field(default=None, min_length=1)
    alpha: TailProbability = 0.05

    @classmethod
    def varies(cls, model: type[Model]) -> tuple[str, ...]:
        return (model.tradeoff,) if issubclass(model, Optimiser) and model.tradeoff else ()

    def check(self, data: Dataset, strategy: Strategy) -> None:
        if strategy.needs_holdings:
            raise InputError(
                "study=frontier does not trade, so holdings, and limits and costs of trading, have no meaning."
            )
        require_sample(strategy.model, self.name)
        strategy.require_dates(data, "study=frontier")
        if self.metrics:
            require_history(data, "study.metrics")
        self._points(strategy)
        truth = whole_sample(data)
        truth.check(strategy, truth.rows)
        truth.check(strategy, self._rows(truth))

    def idle(self, data: Dataset, strategy: Strategy) -> Iterator[str]:
        """What changes nothing at any point of the frontier."""
        first, *others = (list(replace(strategy, model=model).idle(data)) for model in self._points(strategy))
        return (warning for warning in first if all(warning in each for each in others))

    def get_sample_shape(self, data: Dataset) -> tuple[int, int] | None:
        sample = whole_sample(data)
        return None if sample.window is None else (self._rows(sample), len(sample.assets))

    def sizes(self, data: Dataset, strategy: Strategy) -> list[Size]:
        kept = (
            self.samples
            * len(self.tradeoffs or getattr(strategy.model, "default_tradeoffs", (0,)))
            * 2
            * len(_MEASURES)
        )
        return [
            Size("scenarios", self._rows(whole_sample(data)), "study.rows" if self.rows else "data.rows"),
            Size("results", kept, "study.samples"),
        ]

    def plan(self, data: Dataset, strategy: Strategy) -> Plan:
        """Item 0 is the truth, and the others are the samples."""
        size = 64 if strategy.model.batched and len(data.assets) <= 100 else 8
        return Plan(cut(self.samples + 1, size), len(self._points(strategy)))

    def compute(self, data: Dataset, strategies: Sequence[Strategy], part: range, seed: int) -> list[Piece]:
        whole, leader = whole_sample(data), strategies[0]
        base = whole.evidence(leader, seed)
        truth = replace(base, estimator=Sample())
        deciders = [Decider(strategy) for strategy in strategies]
        shape = (len(part), len(self._points(leader)), 2)
        # Where there may be cash, its share follows the measures.
        widths = [len(_MEASURES) + (budget_of(each.constraints) != FULLY_INVESTED) for each in strategies]
        pieces = [
            Piece(np.full((*shape, width), np.nan), decider.tally)
            for decider, width in zip(deciders, widths, strict=True)
        ]
        samples = range(max(part.start, 1), part.stop)
        size = (
            max(_BATCH_NUMBERS // (self._rows(whole) * len(whole.assets)), 1) if market_of(data).batches(leader) else 1
        )
        batches = [samples[start : start + size] for start in range(0, len(samples), size)]
        for batch in [range(1), *batches] if part.start == 0 else batches:
            try:
                evidence = truth
                if batch.start:
                    law, rows = true_law(truth, leader.model), self._rows(whole)
                    evidence = base.with_samples([law.draw(rows, stream(seed, Purpose.SAMPLE, item)) for item in batch])
            except SolveError as error:
                for piece in pieces:
                    piece.errors[0] = error
                break
            for strategy, decider, piece in zip(strategies, deciders, pieces, strict=True):
                values = piece.values[batch.start - part.start : batch.stop - part.start]
                chosen = []
                for point, model in enumerate(self._points(strategy)):
                    decider.switch_model(model)
                    decisions = decider.decide(evidence)
                    piece.errors |= {batch[index]: error for index, error in decisions.errors.items()}
                    for slot, basis in enumerate((evidence, truth)):
                        measures = self._measure(basis, decisions.weights)
                        if (tail_factors := get_tail_factors(model, self.alpha)) is not None:
                            measures[:, 2:] = np.outer(measures[:, 1], tail_factors) - measures[:, :1]
                        has_cash = values.shape[-1] > len(_MEASURES)
                        values[:, point, slot] = (
                            _with_cash(measures, decisions.weights, truth) if has_cash else measures
                        )
                    chosen.append(decisions.weights)
                for item, weights in zip(batch, np.swapaxes(chosen, 0, 1), strict=True) if self.metrics else ():
                    if item and item not in piece.errors:
                        piece.measured.add(
                            self.metrics, *(weights @ truth.sample.T + _incomes(truth, weights)[:, None])
                        )
        return pieces

    def reduce(self, data: Dataset, strategy: Strategy, pieces: Sequence[Piece]) -> Outcome:
        errors, whole = all_errors(pieces), whole_sample(data)
        if 0 in errors:
            raise located(errors[0], "on the data itself")
        warnings = (*whole.warnings, *report_lost_replicates(errors, self.samples, "sample"))
        values = np.delete(np.concatenate([piece.values for piece in pieces]), list(errors), axis=0)
        frontiers = {"true": values[:1, :, 1], "estimated": values[1:, :, 0], "actual": values[1:, :, 1]}
        tradeoffs = [getattr(model, key) for model in self._points(strategy) for key in self.varies(type(model))]
        table = pd.concat(
            [self._band(name, draws, tradeoffs or [np.nan]) for name, draws in frontiers.items()]
        ).set_index("frontier")

        mean, volatility = frontiers["actual"][..., 0], frontiers["actual"][..., 1]

        def compute_scores(rate: float) -> Floats:
            if values.shape[-1] == len(_MEASURES):
                return ratio(mean - rate, volatility)
            cash = frontiers["actual"][..., -1]
            riskless = riskless_mix(whole.evidence(strategy, 0), cash, whole.risk_free, 1)
            # A point that is all cash has no ratio, and takes that of the others on its frontier.
            defined = np.ma.masked_invalid(ratio(mean - riskless - (rate - whole.risk_free) * (1 - cash), volatility))
            return np.asarray(defined.mean(axis=1, keepdims=True).filled(np.nan))

        per_sample = {
            "actual_mean_to_volatility": compute_scores(whole.risk_free),
            "actual_mean": mean,
            "actual_volatility": volatility,
            "optimism": frontiers["estimated"][..., 0] - mean,
        }
        metrics: dict[str, float] = {
            "samples": len(mean),
            "sample_rows": self._rows(whole),
            "tail": self.alpha,
            "riskless_return": whole.risk_free,
        }
        for name, along_frontier in per_sample.items():
            metrics |= mean_with_interval(name, along_frontier.mean(axis=1))
        if data.periods_per_year:
            scores = compute_scores(convert_max_rate(data.periods_per_year))
            metrics["actual_mean_to_volatility_at_max_rate"] = float(scores.mean())
        return Outcome(metrics, {"frontier": table}, warnings)

    def outdated(self, data: Dataset, strategy: Strategy, format_version: int) -> bool:
        """Format 1 left the riskless rate in the ratio."""
        return decided_otherwise(data, strategy) or whole_sample(data).risk_free != 0

    def _rows(self, whole: WholeSample) -> int:
        return self.rows or whole.rows or _ROWS_IF_UNKNOWN

    def _points(self, strategy: Strategy) -> list[Model]:
        """The model at each point of its frontier. One with nothing to trade off has just one."""
        model = strategy.model
        if not (isinstance(model, Optimiser) and model.tradeoff):
            return [model]
        try:
            tradeoffs = self.tradeoffs or model.default_tradeoffs
            point_class = WorstCaseVaRFrontierPoint if type(model) is WorstCaseVaR else type(model)
            return [point_class(**{**dict(model), model.tradeoff: value}) for value in tradeoffs]
        except InputError as error:
            raise InputError(f"study.tradeoffs are values of model.{model.tradeoff}, and {error}") from None

    def _measure(self, evidence: Evidence, weights: Floats) -> Floats:
        """The measures of each row of weights: on its own window, on the only window, or under a normal law."""
        if not evidence.windows:
            mean = weights @ evidence.estimate.mean
            volatility = np.sqrt(np.maximum(np.sum(weights @ evidence.estimate.covariance * weights, axis=1), 0))
            return np.column_stack([mean, volatility, *normal_tail_risk(mean, volatility, self.alpha)])
        if evidence.count == 1:
            returns = weights @ evidence.window.returns.T
        else:
            returns = np.array([window.returns @ x for window, x in zip(evidence.windows, weights, strict=True)])
        volatility = np.where(only_rounding(returns), 0.0, returns.std(axis=1, ddof=1))
        return np.column_stack([returns.mean(axis=1), volatility, *tail_risk(returns, self.alpha)])

    @staticmethod
    def _band(name: str, draws: Floats, tradeoffs: Sequence[float]) -> pd.DataFrame:
        table = pd.DataFrame({"frontier": name, "tradeoff": tradeoffs})
        for index, measure in enumerate(_MEASURES):
            table[measure] = draws[..., index].mean(axis=0)
            table[f"{measure}_low"], table[f"{measure}_high"] = np.quantile(draws[..., index], _BAND, axis=0)
        return table


def _incomes(truth: Evidence, weights: Floats) -> Floats:
    return np.array([cash_income(truth, x, 1) for x in weights])


def _with_cash(measures: Floats, weights: Floats, truth: Evidence) -> Floats:
    """What cash earns raises the mean and lowers the losses. Its share is a further column."""
    return np.column_stack([measures + np.outer(_incomes(truth, weights), [1, 0, -1, -1]), 1 - weights.sum(axis=1)])
