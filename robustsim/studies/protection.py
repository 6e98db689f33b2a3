"""A protection level and its guarantees, against what followed (Mankaï and Guesmi 2014, section 6)."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import Annotated, Any, ClassVar

import numpy as np
import pandas as pd
from pydantic import Field, field_validator
from scipy.special import bdtrc

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset, History, require_history
from robustsim.data.history_options import DateRange, iso_date
from robustsim.errors import InputError, SolveError, listing
from robustsim.estimate.estimators import BayesStein, Sample
from robustsim.evidence import Evidence
from robustsim.mandate.constraints import budget_of
from robustsim.metrics.description import lower_tail_dependence, summary_statistics, volatility_clusters
from robustsim.metrics.guarantees import predictive_bounds
from robustsim.models.base import Report
from robustsim.models.protection import LEVEL_ROUNDING, Protection, describe_scenario
from robustsim.problems.problem import FULLY_INVESTED
from robustsim.studies.base import Outcome, Piece, Plan, Study
from robustsim.studies.measures.break_levels import BreakLevels
from robustsim.studies.measures.guarantee import Guarantee
from robustsim.studies.optimize import Optimize
from robustsim.studies.reviews.protection import ProtectionReview
from robustsim.trading.decider import Decider
from robustsim.trading.market import market_of, whole_sample
from robustsim.trading.strategy import Strategy
from robustsim.uncertainty.returns import Breaks

_TAIL_QUANTILES = (0.01, 0.05)
_CLUSTERED = (
    "This portfolio's volatility clusters, and the guarantees assume independent rows. Violations then come "
    "together, so a guarantee that allows some may overstate, and so may any that starts in a turbulent period."
)


class ProtectionStudy(Study):
    """Fit on the rows up to `split`, and hold those weights over each of `horizons` rows that follow.

    Guarantees are for at most each of `violations`. With a crisis named, everything is measured again with
    its rows left out. `level` is the second control: it moves the level to the lowest scenario at or above it.
    `epsilon` is the spacing at which the paper's heuristic counts intermediate scenarios.
    """

    name: ClassVar[str] = "protection"
    review = ProtectionReview
    split: str | None = None
    horizons: tuple[Annotated[int, Field(ge=1)], ...] = Field(default=(25, 50, 75), min_length=1)
    violations: tuple[Annotated[int, Field(ge=0)], ...] = Field(default=(0, 1, 2), min_length=1)
    crisis_start: str | None = None
    crisis_end: str | None = None
    level: float | None = None
    epsilon: float = Field(default=1e-4, ge=1e-6)

    _dates = field_validator("split", "crisis_start", "crisis_end", mode="before")(iso_date)

    def check(self, data: Dataset, strategy: Strategy) -> None:
        history = require_history(data, "study=protection")
        market_of(history).require_lasting("study=protection", "Use study=backtest.")
        if not isinstance(strategy.model, Protection):
            raise InputError("study=protection tests a protection level. Add model=protection.")
        if strategy.needs_holdings:
            raise InputError("study=protection buys once, so limits and costs of trading have no meaning in it.")
        if (budget := budget_of(strategy.constraints)) != FULLY_INVESTED:
            raise InputError(
                f"study=protection cannot take constraints.budget={budget}: its guarantees need later rows to be like "
                "past ones, and the rate on cash is not. Give cash a column of its own, or use study=backtest."
            )
        if self.level is not None and not (isinstance(strategy.uncertainty, Breaks) and strategy.uncertainty.breaks):
            raise InputError("study.level lies between two break counts. Add uncertainty=breaks with 1 or more breaks.")
        if history.dates is None and (self.split or self.crisis_start or self.crisis_end):
            raise InputError("The data has no dates, so study.split and the crisis cannot be named. Leave them out.")
        if (self.crisis_start is None) != (self.crisis_end is None):
            raise InputError("Give both study.crisis_start and study.crisis_end, or neither.")
        fitted = self._fitted_rows(history)
        if fitted < 2:
            raise InputError(
                f"The split leaves {max(fitted, 0)} rows to fit on. Set a later study.split or shorter study.horizons."
            )
        sample = whole_sample(history.first(fitted))
        sample.check(strategy, sample.rows)
        if strategy.estimator.last_fixed_row(history) >= fitted:
            raise InputError(
                f"estimator={strategy.estimator.name} uses rows after study.split. Name an earlier period."
            )
        for period, following in self._periods(history, sample.assets).items():
            if len(following) < max(self.horizons):
                raise InputError(
                    f"Only {len(following)} rows follow the split ({period}). Set an earlier study.split or "
                    "shorter study.horizons."
                )
            if ended := [
                asset
                for asset, gone in zip(sample.assets, np.isnan(following[max(self.horizons) - 1]), strict=True)
                if gone
            ]:
                raise InputError(
                    f"{listing(ended)} end within the horizon. Name them in data.exclude, or shorten study.horizons."
                )

    def idle(self, data: Dataset, strategy: Strategy) -> Iterator[str]:
        yield from strategy.idle(data)
        if self.epsilon != ProtectionStudy().epsilon and not isinstance(strategy.uncertainty, Breaks):
            yield "study.epsilon changes nothing here: it spaces the scenarios of uncertainty=breaks."

    def get_sample_shape(self, data: Dataset) -> tuple[int, int] | None:
        history = require_history(data, "study=protection")
        return super().get_sample_shape(history.first(self._fitted_rows(history)))

    def plan(self, data: Dataset, strategy: Strategy) -> Plan:
        return Plan((range(1),), 2 + len(self.horizons) * (2 if self.crisis_start else 1), shared=False)

    def compute(self, data: Dataset, strategies: Sequence[Strategy], part: range, seed: int) -> list[Piece]:
        history, (strategy,) = require_history(data, "study=protection"), strategies
        past = history.first(self._fitted_rows(history))
        (piece,) = Optimize().compute(past, strategies, part, seed)
        if not piece.errors:
            try:
                self._follow_up(history, whole_sample(past).evidence(strategy, seed), strategy, piece)
            except SolveError as error:
                piece.errors[0] = error
        return [piece]

    def reduce(self, data: Dataset, strategy: Strategy, pieces: Sequence[Piece]) -> Outcome:
        history = require_history(data, "study=protection")
        return Optimize().reduce(history.first(self._fitted_rows(history)), strategy, pieces)

    def outdated(self, data: Dataset, strategy: Strategy, format_version: int) -> bool:
        """Format 1 took the level as fixed before the data, which overstates its guarantee."""
        return True

    def _fitted_rows(self, history: History) -> int:
        if self.split is None or history.dates is None:
            return history.rows - max(self.horizons)
        return int(DateRange(end=self.split).covers(history.dates).sum())

    def _periods(self, history: History, assets: tuple[str, ...]) -> dict[str, Floats]:
        fitted = self._fitted_rows(history)
        following = history.returns[fitted:, [history.assets.index(asset) for asset in assets]]
        if self.crisis_start is None or history.dates is None:
            return {"all rows": following}
        crisis = DateRange(start=self.crisis_start, end=self.crisis_end).covers(history.dates[fitted:])
        return {"all rows": following, "without crisis": following[~crisis]}

    def _follow_up(self, history: History, evidence: Evidence, strategy: Strategy, piece: Piece) -> None:
        weights, periods, intermediate = piece.values[:, 0], self._periods(history, evidence.assets), 0
        if isinstance(strategy.uncertainty, Breaks):
            levels, breaks = BreakLevels(evidence.sample, weights, self.epsilon / 10), strategy.uncertainty.breaks
            if self.level is not None:
                metrics, tables = self._explicit_level(self.level, levels, breaks, evidence, strategy, weights)
                piece.metrics, piece.tables = piece.metrics | metrics, piece.tables | tables
            intermediate = levels.count_between(piece.metrics["protection_level"], breaks, self.epsilon)

        guarantee = Guarantee(evidence, strategy, weights, piece.metrics["protection_level"], self.level is not None)
        guarantees = pd.DataFrame(
            self._guarantees(guarantee, evidence.sample @ weights, periods, weights, piece.metrics, intermediate)
        )
        if lacking := guarantees.loc[guarantees["lower"].isna(), "horizon"].unique().tolist():
            piece.tally.warnings[
                f"There is no guarantee for {listing(map(str, lacking))} rows ahead: this strategy's rests on held-out "
                f"rows, and {len(evidence.sample)} are too few to hold out twice that many. Shorten study.horizons."
            ] = None
        if volatility_clusters(evidence.sample @ weights):
            piece.tally.warnings[_CLUSTERED] = None
        piece.measured.add(self.metrics, periods["all rows"][: max(self.horizons)] @ weights)
        costs = pd.DataFrame(self._costs(evidence, strategy, periods, weights, piece))
        headline = guarantees.iloc[0]
        piece.metrics |= {
            "intermediate_scenarios": intermediate,
            "guarantee": headline["lower"],
            "guarantee_proved": int(guarantee.is_proved),
            "paper_guarantee": headline["paper_lower"],
            "heuristic_guarantee": headline["heuristic_lower"],
            "bertsimas_sim_bound": float(np.minimum(piece.metrics["bertsimas_sim_bound"], guarantee.lower(1, 1))),
            "violations": int(headline["violations"]),
            "cost_of_robustness": costs["maximum_return_mean"][0] - costs["protected_mean"][0],
            "cost_against_foresight": costs["perfect_foresight_mean"][0] - costs["protected_mean"][0],
        }
        piece.tables |= {"guarantees": guarantees.set_index("period"), "cost": costs.set_index("period")}
        piece.tables |= _describe(evidence, periods["all rows"])

    @staticmethod
    def _explicit_level(
        level: float, levels: BreakLevels, breaks: int, evidence: Evidence, strategy: Strategy, weights: Floats
    ) -> Report:
        lowest, highest = levels.worst(breaks), levels.worst(breaks - 1)
        if not lowest - LEVEL_ROUNDING <= level <= highest + LEVEL_ROUNDING:
            raise SolveError(
                f"study.level={level:g} must lie between {lowest:.6g} and {highest:.6g}, this portfolio's "
                f"worst returns with {breaks} and {breaks - 1} breaks"
            )
        _, rows = levels.lowest_from(min(level, highest), breaks)
        return describe_scenario(
            evidence, strategy.uncertainty, weights, evidence.sample[rows, np.arange(len(rows))], rows
        )

    def _guarantees(
        self,
        guarantee: Guarantee,
        past: Floats,
        periods: dict[str, Floats],
        weights: Floats,
        metrics: dict[str, float],
        intermediate: int,
    ) -> Iterator[dict[str, Any]]:
        level = metrics["protection_level"] - LEVEL_ROUNDING
        seen, held = len(past), int(np.sum(past >= level))
        for (period, following), horizon, allowed in product(periods.items(), self.horizons, self.violations):
            at_least, violations = max(horizon - allowed, 0), int(np.sum(following[:horizon] @ weights < level))
            lower, paper = guarantee.lower(horizon, at_least), predictive_bounds(horizon, at_least, seen, held)
            paper_budget = float(bdtrc(at_least - 1, horizon, metrics["paper_bertsimas_sim"]))
            heuristic = predictive_bounds(horizon, at_least, seen + intermediate, held + intermediate)
            yield {
                "period": period,
                "horizon": horizon,
                "at_least": at_least,
                "lower": lower,
                "upper": 1.0,  # nothing lower is proved for an optimised level
                "heuristic_lower": heuristic[0],
                "heuristic_upper": heuristic[1],
                "bertsimas_sim": float(np.minimum(paper_budget, lower)),
                "violations": violations,
                "violation_rate": violations / horizon,
                "kept": violations <= allowed,
                "paper_lower": paper[0],
                "paper_upper": paper[1],
                "paper_bertsimas_sim": paper_budget,
            }

    def _costs(
        self, evidence: Evidence, strategy: Strategy, periods: dict[str, Floats], weights: Floats, piece: Piece
    ) -> Iterator[dict[str, Any]]:
        """Both rivals maximise a mean under the same constraints: the estimated one, or the one that came."""
        greedy = Decider(Strategy(Protection(aversion=0), constraints=strategy.constraints, solver=strategy.solver))
        hopeful, question = greedy.decide(evidence).only(), greedy.question(evidence)
        for (period, following), horizon in product(periods.items(), self.horizons):
            came = following[:horizon]
            foreseen = replace(evidence, estimator=Sample()).with_samples([np.tile(came.mean(axis=0), (2, 1))])
            informed = replace(question, evidence=foreseen)  # caps on risk stay on the past's estimates
            rivals = {
                "protected": weights,
                "maximum_return": hopeful,
                "perfect_foresight": greedy.strategy.model.decide(informed, greedy.solver).only(),
            }
            row: dict[str, Any] = {"period": period, "horizon": horizon}
            row |= {f"{name}_mean": float(np.mean(came @ x)) for name, x in rivals.items()}
            yield row | {f"{name}_total": float(np.prod(1 + came @ x) - 1) for name, x in rivals.items()}
        piece.tally.add(greedy.tally)


def _describe(evidence: Evidence, following: Floats) -> dict[str, pd.DataFrame]:
    assets, statistics = pd.Index(evidence.assets, name="asset"), []
    for period, sample in (("fitted", evidence.sample), ("following", following[~np.isnan(following).any(axis=1)])):
        if len(sample) > 1:
            shrunk = BayesStein().fit(sample, evidence.assets).mean if len(sample) > len(assets) + 2 else np.nan
            statistics.append(
                pd.DataFrame({"period": period, "bayes_stein_mean": shrunk, **summary_statistics(sample)}, assets)
            )
    tables = {
        f"tail_dependence_{quantile:.0%}".replace("%", "pc"): pd.DataFrame(
            lower_tail_dependence(evidence.sample, quantile), assets, list(assets)
        )
        for quantile in _TAIL_QUANTILES
    }
    return {"statistics": pd.concat(statistics), **tables}
