"""Standard errors and intervals of a portfolio's weights and risk (Isaksson 2016, section 3.2)."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import ClassVar, Literal

import numpy as np
import pandas as pd
from pydantic import Field

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset, GivenMoments, GivenTree, History, require_history
from robustsim.errors import InputError, SolveError
from robustsim.estimate.estimators import Sample
from robustsim.evidence import Evidence
from robustsim.mandate.cash import cash_income
from robustsim.metrics.tail import ScenarioSet
from robustsim.simulate.generators import IidBootstrap
from robustsim.simulate.resampling import check_block_length, stationary_indices
from robustsim.simulate.streams import Purpose, stream
from robustsim.sizes import Size
from robustsim.studies.base import (
    Outcome,
    Piece,
    Plan,
    all_errors,
    cut,
    located,
    report_lost_replicates,
    require_sample,
)
from robustsim.studies.measures.bootstrap_intervals import ReplicateSummary, widen_for_history
from robustsim.studies.measures.own_metrics import fitted_returns
from robustsim.studies.measures.portfolio import MEASURES, get_tail_factors, mean_and_volatility, measure, normal_tail
from robustsim.studies.measures.reweighted import reweighted_optima
from robustsim.studies.optimize import Optimize
from robustsim.studies.reviews.bootstrap import BootstrapReview
from robustsim.trading.decider import Decider
from robustsim.trading.market import market_of
from robustsim.trading.strategy import Strategy
from robustsim.trading.whole_sample import WholeSample, true_law

_STATISTICS = ("objective", *MEASURES)
_BATCH_NUMBERS = 2_000_000


class Bootstrap(Optimize):
    """The optimum, and then the optimum of each of many replicates.

    A replicate resamples the `scenarios`, or the `history` in runs of mean length `block`; or it `draws` afresh:
    scenarios if the model has a law for them, and otherwise a history from the fitted one. Replicates of the
    history measure estimation error. Those of simulated scenarios measure simulation error alone. `auto` resamples
    the history whenever the data has one.
    """

    name: ClassVar[str] = "bootstrap"
    review = BootstrapReview
    resamples = True
    replicates: int = Field(default=1000, ge=2, le=10_000_000)
    resample: Literal["auto", "scenarios", "history", "draws"] = "auto"
    block: float = Field(default=1.0, ge=1)
    level: float = Field(default=0.95, gt=0, lt=1)

    def check(self, data: Dataset, strategy: Strategy) -> None:
        super().check(data, strategy)
        require_sample(strategy.model, self.name)
        method = self._method(data, strategy)
        if method == "history" or not strategy.drawn_scenarios:
            strategy.require_dates(data, f"study=bootstrap with study.resample={method}", method != "draws")
        if isinstance(data, GivenTree):
            raise InputError("A given tree has no sample to resample. Use study=tree to see how its errors matter.")
        if method == "history":
            require_history(data, "study.resample=history")
            check_block_length(self.block, self._get_sample(data).rows or 0, "study.block")
        elif self.block != 1:
            raise InputError("study.block applies to study.resample=history only.")
        if method == "scenarios" and not (strategy.model.minimises_over_scenarios and strategy.model.reads_scenarios):
            raise InputError(f"model={strategy.model.name} has no scenarios. Use study.resample=history or draws.")
        if method == "draws" and not strategy.drawn_scenarios and self._get_sample(data).rows is None:
            raise InputError("study=bootstrap must know how long a sample the moments came from. Set data.rows.")

    def sizes(self, data: Dataset, strategy: Strategy) -> list[Size]:
        drawn_rows = data.rows if isinstance(data, GivenMoments) and not strategy.drawn_scenarios else 0
        return [
            Size("scenarios", drawn_rows or 0, "data.rows"),
            Size("results", self.replicates * (len(data.assets) + len(_STATISTICS)), "study.replicates"),
        ]

    def plan(self, data: Dataset, strategy: Strategy) -> Plan:
        """Item 0 is the data itself, and the others are the replicates."""
        if self._method(data, strategy) == "scenarios":
            size = int(np.clip(5_000_000 // (strategy.drawn_scenarios or self._get_sample(data).rows or 1), 10, 250))
        else:
            size = 250 if strategy.model.batched and len(data.assets) <= 100 else 50
        return Plan((range(1), *(range(part.start + 1, part.stop + 1) for part in cut(self.replicates, size))))

    def compute(self, data: Dataset, strategies: Sequence[Strategy], part: range, seed: int) -> list[Piece]:
        if part.start == 0:
            return super().compute(data, strategies, part, seed)
        whole = self._get_sample(data)
        deciders, held = [Decider(strategy, whole.halted) for strategy in strategies], self._held(whole.assets)
        tariff = self._tariff(data, whole.assets)
        columns = len(whole.assets) + len(_STATISTICS) + len(MEASURES)
        pieces = [Piece(np.full((len(part), columns), np.nan), each.tally) for each in deciders]
        base = whole.evidence(strategies[0], seed)
        if self._method(data, strategies[0]) == "scenarios" and not self.metrics:
            for decider, piece in zip(deciders, pieces, strict=True):
                alpha = self._tail(decider.strategy)
                for item, x, fitted in reweighted_optima(decider, base, held, tariff, part, seed, alpha):
                    piece.values[item - part.start, : -len(MEASURES)] = (*x, *fitted)
            if not any(np.isnan(piece.values[:, 0]).any() for piece in pieces):
                return pieces
        for batch, evidence in self._replicates(whole, base, strategies[0], part, seed, pieces):
            for decider, piece in zip(deciders, pieces, strict=True):
                if not np.isnan(piece.values[batch.start - part.start, 0]):
                    continue
                decisions, alpha = decider.decide(evidence, held, tariff=tariff), self._tail(decider.strategy)
                for index, (item, x) in enumerate(zip(batch, decisions.weights, strict=True)):
                    if index in decisions.errors:
                        piece.errors[item] = decisions.errors[index]
                    else:
                        fitted = (
                            decider.strategy.model.objective_value(decisions, index),
                            *measure(evidence, index, x, alpha, decider.strategy.model.base_model),
                        )
                        piece.values[item - part.start] = (*x, *fitted, *self._actual(data, base, decider.strategy, x))
                        if self.metrics:
                            piece.measured.add(self.metrics, fitted_returns(evidence, index, x))
        return pieces

    def reduce(self, data: Dataset, strategy: Strategy, pieces: Sequence[Piece]) -> Outcome:
        outcome, errors = super().reduce(data, strategy, pieces[:1]), all_errors(pieces)
        summary = ReplicateSummary(self.level, self.replicates, len(errors))
        warnings = self._explain_failures(errors, summary)
        whole = self._get_sample(data)
        assets, numbers = list(whole.assets), pd.RangeIndex(1, self.replicates + 1, name="replicate")
        values = np.split(np.vstack([piece.values for piece in pieces[1:]]), [len(assets), -len(MEASURES)], axis=1)
        weights, statistics, actual = (
            pd.DataFrame(each, numbers, list(names)).drop(list(errors)).dropna(axis=1)
            for each, names in zip(values, (assets, _STATISTICS, MEASURES), strict=True)
        )

        portfolio = outcome.tables["portfolio"]
        for position, (suffix, column) in enumerate(summary.summarize_columns(weights.to_numpy()).items(), 1):
            portfolio.insert(
                position, f"weight_{suffix}", pd.Series(column, assets).reindex(portfolio.index, fill_value=0.0)
            )
        left_out = self._left_out(data, strategy)
        metrics = outcome.metrics | {
            "replicates": len(weights),
            "largest_weight_se": portfolio["weight_se"].max(skipna=False),
            "estimation_error_included": int(left_out is None),
            "simulation_error_included": int(self._is_simulation_only(data, strategy)),
        }
        for suffix, row in summary.summarize_columns(statistics.to_numpy()).items():
            metrics |= {f"{name}_{suffix}": float(value) for name, value in zip(statistics, row, strict=True)}
        for name in actual:
            metrics |= summary.correct_for_optimism(str(name), metrics, statistics, actual)
        if whole.window is not None and not self._is_simulation_only(data, strategy) and summary.has_error_bars:
            returns = whole.window.returns @ portfolio["weight"][assets].to_numpy()
            optimism = {str(name): float((actual[name] - statistics[name]).mean()) for name in actual}
            has_empirical_tail = _has_empirical_tail(strategy, self._tail(strategy))
            intervals, causes = widen_for_history(metrics, returns, optimism, self.level, has_empirical_tail)
            metrics, warnings = metrics | intervals, [*warnings, *causes]
        tables = outcome.tables | {"replicates": statistics, "replicate_weights": weights}
        return Outcome(metrics, tables, (*outcome.warnings, *warnings, *([left_out] if left_out else [])))

    def conclude(self, data: Dataset, strategy: Strategy, pieces: Sequence[Piece]) -> Outcome:
        """The user's own metrics have no standard errors where the built-in ones have none."""
        outcome = super().conclude(data, strategy, pieces)
        if ReplicateSummary(self.level, self.replicates, len(all_errors(pieces))).has_error_bars:
            return outcome
        return replace(outcome, metrics=outcome.metrics | {f"{label}_se": np.nan for label in self.metrics})

    def outdated(self, data: Dataset, strategy: Strategy, format_version: int) -> bool:
        """Format 1 did not measure a replicate's weights on the data, which the intervals need."""
        return True

    def _explain_failures(self, errors: dict[int, SolveError], summary: ReplicateSummary) -> list[str]:
        """A warning if some replicates have no solution. Raises the first error if fewer than two have one."""
        if not report_lost_replicates(errors, self.replicates, "replicate", fewest=2):
            return []
        if summary.has_error_bars:
            consequence = "The intervals count them as beyond both ends"
        else:
            consequence = (
                f"That is more than the {50 * (1 - self.level):g}% in a tail of study.level={self.level:g}, so there "
                "are no intervals or standard errors. Relax the constraint that fails, or lower study.level"
            )
        index, error = next(iter(errors.items()))
        first_error = located(error, f"replicate {index}")
        return [
            f"{len(errors)} of {self.replicates} replicates had no solution. {consequence}. The first: {first_error}"
        ]

    def _is_simulation_only(self, data: Dataset, strategy: Strategy) -> bool:
        if market_of(data).simulates_rows:
            return True
        return bool(strategy.drawn_scenarios) and self._method(data, strategy) != "history"

    def _left_out(self, data: Dataset, strategy: Strategy) -> str | None:
        """A warning, if the replicates miss some or all of the error in the estimates."""
        if self._is_simulation_only(data, strategy):
            return (
                "The standard errors measure simulation error only: the fitted law is taken as true, so estimation "
                "error is left out, and it is usually far larger."
                + (" Set study.resample=history to measure it." if _has_observed_history(data) else "")
            )
        if isinstance(data, History) and strategy.estimator.last_fixed_row(data) >= 0:
            return (
                f"Part of the estimation error is left out: estimator={strategy.estimator.name} takes its covariance "
                "from the same crisis rows in every replicate, so the standard errors are too small."
            )
        if self._method(data, strategy) == "scenarios":
            return (
                "Part of the estimation error is left out: study.resample=scenarios varies the rows in the tail, and "
                "holds the means and covariances fixed. Set study.resample=history to vary them too."
            )
        return None

    def _actual(self, data: Dataset, base: Evidence, strategy: Strategy, weights: Floats) -> tuple[float, ...]:
        """A replicate's weights, measured on the law that its history came from. NaN if there is no such measure."""
        method, alpha = self._method(data, strategy), self._tail(strategy)
        if method == "history":
            return measure(base, 0, weights, alpha, strategy.model.base_model)
        if method == "scenarios" or self._is_simulation_only(data, strategy) or strategy.model.own_law(base):
            return (np.nan,) * len(MEASURES)
        if get_tail_factors(strategy.model.base_model, alpha) is not None:
            return measure(base, 0, weights, alpha, strategy.model.base_model)
        mean, volatility = mean_and_volatility(base.sample_moments, 0, weights)
        (var, cvar), income = normal_tail(base.sample_moments, weights, alpha), cash_income(base, weights)
        return mean + income, volatility, var - income, cvar - income

    def _method(self, data: Dataset, strategy: Strategy) -> str:
        if self.resample != "auto":
            return self.resample
        if strategy.drawn_scenarios and not _has_observed_history(data):
            return "scenarios"
        return "draws" if isinstance(data, GivenMoments) else "history"

    def _replicates(
        self, whole: WholeSample, base: Evidence, strategy: Strategy, part: range, seed: int, pieces: Sequence[Piece]
    ) -> Iterator[tuple[range, Evidence]]:
        """Batches of replicates, each with its evidence. Those that cannot be drawn are errors of the pieces."""
        method = self._method(whole.data, strategy)
        rows = len(base.sample) if base.windows else whole.rows or 0
        size = (
            max(_BATCH_NUMBERS // (max(rows, len(whole.assets)) * len(whole.assets)), 1)
            if market_of(whole.data).batches(strategy)
            else 1
        )
        done = 0
        try:
            draws_history = method == "draws" and not strategy.drawn_scenarios
            law = true_law(replace(base, estimator=Sample()), strategy.model) if draws_history else None
            for done in range(0, len(part), size):
                batch = part[done : done + size]
                streams = [stream(seed, Purpose.RESAMPLE, item) for item in batch]
                if law is not None:
                    yield batch, base.with_samples([law.draw(rows, random) for random in streams])
                elif method == "history":
                    chosen = (stationary_indices(rows, (rows,), self.block, random) for random in streams)
                    yield batch, base.with_rows(chosen)
                elif method == "draws":
                    yield batch, base.with_scenarios(base.draw_scenarios(batch.start))
                else:
                    yield (
                        batch,
                        base.with_scenarios(tuple(_reweighted(each, streams[0]) for each in base.scenario_sets)),
                    )
        except SolveError as error:
            for piece in pieces:
                piece.errors |= dict.fromkeys(part[done:], error)


def _has_observed_history(data: Dataset) -> bool:
    return isinstance(data, History) and not market_of(data).simulates_rows


def _has_empirical_tail(strategy: Strategy, alpha: float) -> bool:
    """Whether VaR and CVaR come from the rows in the tail, and not from a parametric distribution."""
    if get_tail_factors(strategy.model.base_model, alpha) is not None:
        return False
    generators = strategy.scenarios.generators
    return not generators or any(isinstance(generator, IidBootstrap) for generator in generators)


def _reweighted(scenarios: ScenarioSet, random: np.random.Generator) -> ScenarioSet:
    """A resample is the same scenarios, each as likely as the number of times it was drawn."""
    count = len(scenarios.returns)
    return ScenarioSet(scenarios.returns, np.bincount(random.integers(count, size=count), minlength=count) / count)
