"""Models that minimise something over scenarios, other than the shortfall."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import ClassVar, Literal

import numpy as np
from pydantic import Field

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset
from robustsim.errors import InputError
from robustsim.estimate.estimators import BOTH_MOMENTS, MEAN, Estimator
from robustsim.evidence import Evidence
from robustsim.mandate.base import Constraint
from robustsim.mandate.cash import cash_income
from robustsim.models.base import MEAN_SETS, Goal, Optimiser, Question, Report, over_horizon
from robustsim.models.scenario_risks import (
    DRAWDOWNS,
    TAIL,
    Threshold,
    check_scenarios,
    get_deducted_rate,
    idle_keys,
    scenario_paths,
    scenario_risk,
    too_few_scenarios,
)
from robustsim.problems.problem import Problem
from robustsim.problems.scenario_terms import LogLoss
from robustsim.problems.terms import Expression
from robustsim.settings import TailProbability
from robustsim.simulate.generators import Scenarios
from robustsim.solvers.solver import FastPath
from robustsim.uncertainty.base import Uncertainty


class _OverScenarios(Optimiser):
    sets = MEAN_SETS
    minimises_over_scenarios = True
    batched = False

    def fast_paths(self) -> Sequence[FastPath]:
        return scenario_paths()

    def reads(self, uncertainty: Uncertainty, scenarios: Scenarios) -> frozenset[str]:
        if any(generator.uses_estimate for generator in scenarios.generators):
            return BOTH_MOMENTS
        if not self.weighs_mean:
            return frozenset()
        return BOTH_MOMENTS if uncertainty.reads_covariance else MEAN


class MeanRisk(_OverScenarios):
    """Minimise a `risk` of the portfolio's return p over T scenarios, less tau times the worst-case mean.

    - `semivariance`: sum min(p - threshold, 0)^2 / (T - 1), below the mean of p or zero (Markowitz 1959)
    - `mad`: the mean of |p - mean p| (Konno and Yamazaki 1991)
    - `evar`: the least over z > 0 of z ln(mean exp(-p / z) / alpha) (Ahmadi-Javid 2012)
    - `cdar`, `max_drawdown`: the mean of the worst `alpha` of the drawdowns, and the largest, of the running sum of
      p over the past rows, not compounded (Chekhlov et al. 2005)

    p includes what cash earns at the risk-free rate.
    """

    name: ClassVar[str] = "mean_risk"
    uses = frozenset({"uncertainty", "estimator", "scenarios"})
    default_tradeoffs = (0.0, 0.01, 0.03, 0.1, 0.3, 1.0, 3.0, 10.0, 30.0, 300.0)
    risk: Literal["semivariance", "mad", "evar", "cdar", "max_drawdown"] = "semivariance"
    tau: float = Field(default=0.0, ge=0)
    alpha: TailProbability = TAIL
    threshold: Threshold = "mean"

    @property
    def weighs_mean(self) -> bool:
        return bool(self.tau) or self.min_return is not None

    @property
    def reads_scenarios(self) -> bool:
        return self.risk not in DRAWDOWNS

    def mean_weight(self, evidence: Evidence) -> float:
        return (self.tau + (self.risk == "evar")) * evidence.scenarios.span  # a sure loss is in the tail too

    def check_parts(
        self, data: Dataset, estimator: Estimator, scenarios: Scenarios, constraints: Sequence[Constraint]
    ) -> None:
        super().check_parts(data, estimator, scenarios, constraints)
        check_scenarios(self.risk, data, scenarios)

    def idle(self, uncertainty: Uncertainty) -> Iterator[str]:
        yield from super().idle(uncertainty)
        yield from idle_keys(self.risk, self.alpha, self.threshold)

    def goal(self, evidence: Evidence, uncertainty: Uncertainty, deducted_rate: float = 0.0) -> Goal:
        risk, warning = self._risk(evidence, deducted_rate), too_few_scenarios(self.risk, evidence, self.alpha)
        if not self.weighs_mean:
            return Goal(risk, None, warning)
        loss = uncertainty.worst_loss(evidence.moments)
        return Goal(risk + over_horizon(loss, evidence).times(self.tau), loss, warning)

    def goal_for(self, question: Question) -> Goal:
        return self.goal(question.judged, question.uncertainty, get_deducted_rate(question))

    def report(self, evidence: Evidence, uncertainty: Uncertainty, weights: Floats) -> Report:
        income = cash_income(evidence, weights)
        risk = self._risk(evidence, income).value(0, weights)
        return Report({"risk": risk - income if self.risk == "evar" else risk}, {})

    def _risk(self, evidence: Evidence, offset: float) -> Expression:
        return scenario_risk(self.risk, evidence, self.alpha, self.threshold, offset=offset)


class Kelly(_OverScenarios):
    """Maximise the mean of ln(1 + p) over the scenarios, exactly: the rate at which wealth grows (Kelly 1956).

    With a budget other than 1, p = rate + (r - rate)'x, and the objective is reported less ln(1 + rate).
    """

    name: ClassVar[str] = "kelly"
    uses = frozenset({"estimator", "scenarios"})
    sign = -1.0
    tradeoff = ""

    @property
    def weighs_mean(self) -> bool:
        return self.min_return is not None

    def mean_weight(self, evidence: Evidence) -> float:
        return evidence.scenarios.span

    def check_parts(
        self, data: Dataset, estimator: Estimator, scenarios: Scenarios, constraints: Sequence[Constraint]
    ) -> None:
        super().check_parts(data, estimator, scenarios, constraints)
        if len(scenarios.generators) > 1:
            raise InputError(f"model=kelly takes one law, so scenarios={scenarios.name} cannot apply.")

    def goal(self, evidence: Evidence, uncertainty: Uncertainty, deducted_rate: float = 0.0) -> Goal:
        (law,) = evidence.scenario_sets
        if deducted_rate:  # ln(1 + rate + e'x) = ln(1 + rate) + ln(1 + e'x / (1 + rate)), for excess returns e
            law = replace(law, returns=law.returns / (1 + deducted_rate))
        loss = uncertainty.worst_loss(evidence.moments) if self.weighs_mean else None
        return Goal(Expression((LogLoss(np.ones(1), law),)), loss, too_few_scenarios("", evidence, TAIL))

    def goal_for(self, question: Question) -> Goal:
        return self.goal(question.judged, question.uncertainty, get_deducted_rate(question))

    def problem(self, question: Question, goal: Goal) -> Problem:
        """Costs are discounted by 1 + rate, like the excess returns that they reduce."""
        problem = super().problem(question, goal)
        if not (rate := get_deducted_rate(question)):
            return problem
        costs = question.region.costs.times(self.mean_weight(question.evidence) / (1 + rate))
        return question.region.problem(goal.objective + costs, problem.target)
