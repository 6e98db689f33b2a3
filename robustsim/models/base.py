"""What every model provides, and its two usual kinds: those that minimise an objective, and rules."""

from abc import abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar, NamedTuple

import numpy as np
import pandas as pd

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset
from robustsim.errors import InputError, SolveError, StrategyError
from robustsim.estimate.estimators import BOTH_MOMENTS, Estimator
from robustsim.evidence import Evidence
from robustsim.mandate.base import Constraint, Region
from robustsim.mandate.cash import BUDGET_TOLERANCE as BUDGET_TOLERANCE
from robustsim.mandate.cash import in_excess, rate_on_cash
from robustsim.mandate.constraints import CostAversion, TradingCost, budget_of
from robustsim.mandate.risk_caps import Reference
from robustsim.mandate.sparsity import L2Penalty
from robustsim.plots import Drawing
from robustsim.problems import terms
from robustsim.problems.problem import FULLY_INVESTED, Limit, Problem
from robustsim.problems.terms import Expression
from robustsim.settings import Settings
from robustsim.simulate.generators import Scenarios
from robustsim.simulate.laws import Law
from robustsim.sizes import Size
from robustsim.solvers.solver import FastPath, Solver
from robustsim.uncertainty.base import NoUncertainty, Uncertainty

_ALL_CASH = (
    "At some decisions the optimum holds nothing but cash, since the budget allows that and no risk pays by this "
    "model's measure. To make it invest, raise the weight of the mean or set model.min_return."
)
MEAN_SETS = frozenset({"none", "box", "polytope", "budget", "ellipsoid", "bootstrap"})
MOMENT_SETS = MEAN_SETS | {"covariance", "joint", "intervals", "worst_of"}
"""For a model whose risk is a set's `worst_variance` or `worst_deviation`."""


@dataclass(frozen=True, eq=False)
class Goal:
    objective: Expression
    worst_loss: Expression | None
    """Minus the worst-case mean, which the return target limits. May be left out if there is no target."""
    warning: str | None = None
    remark: Callable[[Floats], str | None] | None = None
    """Given the optimum, something that the user should know of it."""


@dataclass(frozen=True, eq=False)
class Question:
    """What a model is asked at a batch of decisions."""

    evidence: Evidence
    uncertainty: Uncertainty
    constraints: tuple[Constraint, ...]
    region: Region
    """What those constraints allow now."""

    @cached_property
    def judged(self) -> Evidence:
        """The evidence that an objective is built from: in excess of the riskless rate, if there may be cash."""
        return self.evidence if self.region.budget == FULLY_INVESTED else in_excess(self.evidence)

    def __post_init__(self) -> None:
        fitted = self.uncertainty.fitted(self.evidence, allows_shorts=bool(self.region.lower.min() < 0))
        object.__setattr__(self, "uncertainty", fitted)


@dataclass(frozen=True, eq=False)
class Decisions:
    """A row of weights per decision, NaN where `errors` says why there is none."""

    weights: Floats
    errors: dict[int, SolveError] = field(default_factory=dict)
    problem: Problem | None = None

    def only(self) -> Floats:
        """The weights of a batch of one, or its error."""
        if self.errors:
            raise self.errors[0]
        return np.asarray(self.weights[0])


class Report(NamedTuple):
    metrics: dict[str, float]
    tables: dict[str, pd.DataFrame]


class Model(Settings):
    """Turns evidence into weights. Its class attributes tell the engine what it needs."""

    group: ClassVar[str] = "model"
    uses: ClassVar[frozenset[str]] = frozenset()
    """Which of the optional config groups change this model's result."""
    sets: ClassVar[frozenset[str]] = MEAN_SETS | {"covariance", "joint"}
    """The uncertainty sets that it takes, if it uses any."""
    ignores: ClassVar[frozenset[str]] = frozenset()
    """Keys of those groups that mean nothing to it."""
    minimises_over_scenarios: ClassVar[bool] = False
    batched: ClassVar[bool] = True
    """Whether it decides many windows in one call. Slow fits take one at a time, in smaller chunks."""
    rolls: ClassVar[bool] = False
    """Whether it is one solve of a shortfall, which can be stated once for many windows or resamples."""
    isolated: ClassVar[bool] = False
    """Whether it gets chunks of its own, so that a crash in it takes no other run along."""
    fits_slowly: ClassVar[bool] = False
    """Whether a decision takes milliseconds before any solving, which calls for short chunks."""
    solves_slowly: ClassVar[bool] = False
    """Whether it takes the general path."""
    has_later_stages: ClassVar[bool] = False
    """Whether it plans decisions after the one that is traded."""
    fewest_rows: ClassVar[int] = 2
    """In a window."""
    reads_sample: ClassVar[bool] = True
    """Whether other rows would give other weights, as the studies that resample them assume."""
    starts_from_cash: ClassVar[bool] = False
    """Whether, if it reads holdings and none are given, it takes them to be zeros."""
    reads_reference: ClassVar[bool] = False
    """Whether its objective is measured against the mandate's reference weights."""
    figures: ClassVar[Mapping[str, Drawing]] = {}
    """By the name of a table that it reports."""

    @property
    def needs_holdings(self) -> bool:
        """Whether it reads the weights before trading."""
        return False

    @property
    def reads_scenarios(self) -> bool:
        return "scenarios" in self.uses

    @property
    def base_model(self) -> Model:
        """The model that it wraps, or itself if it is not a wrapper."""
        return self

    @abstractmethod
    def decide(self, question: Question, solver: Solver) -> Decisions:
        """Raises a `SolveError` if the whole batch fails."""

    def dated_inputs(self, data: Dataset) -> frozenset[str]:
        """Which of a history's `inputs` it reads itself."""
        return frozenset()

    def objective_value(self, decisions: Decisions, index: int) -> float:
        """Signed as the model states it; NaN if it has none."""
        return np.nan

    def explain(self, question: Question, decisions: Decisions, solver: Solver, detailed: bool) -> Report:
        """What only this model can say of a single decision. Unless `detailed`, what is costly is left out."""
        return Report({}, {})

    def fast_paths(self) -> Sequence[FastPath]:
        """New ones, for terms of its own."""
        return ()

    def own_law(self, truth: Evidence) -> Law | None:
        """The law of its synthetic histories, fitted to the truth, if that is not the normal one."""
        return None

    def check_parts(
        self, data: Dataset, estimator: Estimator, scenarios: Scenarios, constraints: Sequence[Constraint]
    ) -> None:
        """Refuse what it cannot be combined with."""

    def check(self, data: Dataset, rows: int | None) -> None:
        """Refuse data that the model cannot work from. `rows` is the length of the shortest sample."""

    def check_uncertainty(self, uncertainty: Uncertainty, data: Dataset, rows: int | None, allows_shorts: bool) -> None:
        """Refuse one of its `sets` whose settings do not suit it or the data."""
        uncertainty.check(data, rows, allows_shorts)

    def reads(self, uncertainty: Uncertainty, scenarios: Scenarios) -> frozenset[str]:
        """Which of the estimator's moments its weights depend on."""
        return BOTH_MOMENTS

    def idle(self, uncertainty: Uncertainty) -> Iterator[str]:
        """A warning for each setting, of its own or of the set, that cannot move its weights."""
        yield from ()

    def idle_constraints(self, constraints: Sequence[Constraint]) -> Iterator[str]:
        """A warning for each constraint that cannot move this model's weights."""
        is_read = self.reads_reference or any(each.reads_reference for each in constraints)
        if not is_read and any(isinstance(each, Reference) and each.weights != "equal" for each in constraints):
            yield "constraints.reference changes nothing in the weights without constraints.max_tracking_error."

    def sizes(self, data: Dataset) -> list[Size]:
        """What it builds."""
        return []


class Optimiser(Model):
    """`min_return` is a floor on the worst-case mean return per row, before costs.

    With a budget other than 1, it is on the return in excess of the riskless rate.
    """

    min_return: float | None = None

    sign: ClassVar[float] = 1.0
    """-1 if the objective is reported as one to maximise."""
    tradeoff: ClassVar[str] = "tau"
    """The setting that moves the portfolio along its frontier."""
    default_tradeoffs: ClassVar[tuple[float, ...]]

    @abstractmethod
    def goal(self, evidence: Evidence, uncertainty: Uncertainty) -> Goal: ...

    def goal_for(self, question: Question) -> Goal:
        """For a model that reads more of the question than its evidence and its set."""
        return self.goal(question.judged, question.uncertainty)

    @property
    def weighs_mean(self) -> bool:
        return True

    def mean_weight(self, evidence: Evidence) -> float:
        """How much the objective rises per unit of return that is lost for certain on every row. Costs weigh so."""
        return 1.0

    def idle(self, uncertainty: Uncertainty) -> Iterator[str]:
        if not self.weighs_mean and not isinstance(uncertainty, NoUncertainty):
            yield (
                f"uncertainty={uncertainty.name} changes nothing here: with model.tau=0 only risk is minimised, and "
                "the set moves no risk against another. Set model.tau or model.min_return."
            )

    def floor(self, evidence: Evidence) -> float | None:
        """The return target."""
        return self.min_return

    def report(self, evidence: Evidence, uncertainty: Uncertainty, weights: Floats) -> Report:
        """Metrics and tables of one portfolio, beyond its objective."""
        return Report({}, {})

    def problem(self, question: Question, goal: Goal) -> Problem:
        """The goal, with the mandate's limits and costs and the return target."""
        floor, region = self.floor(question.evidence), question.region
        target = None if floor is None or goal.worst_loss is None else Limit(goal.worst_loss, -floor)
        return region.problem(goal.objective + region.costs.times(self.mean_weight(question.evidence)), target)

    def decide(self, question: Question, solver: Solver) -> Decisions:
        goal = self.goal_for(question)
        problem = self.problem(question, goal)
        weights, errors = solver.solve(problem)
        solver.tally.warnings |= dict.fromkeys(self.cautions(goal, problem, weights))
        if goal.remark and not errors and (remark := goal.remark(weights[0])):
            solver.tally.warnings[remark] = None
        return Decisions(weights, errors, problem)

    def cautions(self, goal: Goal, problem: Problem, weights: Floats) -> Iterator[str]:
        """The warnings that go with these optima."""
        if goal.warning:
            yield goal.warning
        if not problem.is_fully_invested and np.any(np.abs(weights).max(axis=1) <= BUDGET_TOLERANCE):
            yield _ALL_CASH

    def objective_value(self, decisions: Decisions, index: int) -> float:
        assert decisions.problem is not None
        return self.sign * decisions.problem.objective.value(index, decisions.weights[index])

    def explain(self, question: Question, decisions: Decisions, solver: Solver, detailed: bool) -> Report:
        evidence, uncertainty, weights = question.evidence, question.uncertainty, decisions.only()
        judged = question.judged
        loss = self.goal_for(question).worst_loss or uncertainty.worst_loss(judged.moments)
        metrics, tables = self.report(evidence, uncertainty, weights)
        worst_mean = -over_horizon(loss, judged).value(0, weights)
        if judged is not evidence:
            worst_mean += rate_on_cash(evidence)  # from the excess return to the whole
        return Report(
            {"objective": self.objective_value(decisions, 0), "worst_mean_return": worst_mean, **metrics}, tables
        )


class Rule(Model):
    """A rule's weights are used as they are if the constraints allow, or else the nearest allowed ones."""

    fewest_rows = 1
    scales_to_budget: ClassVar[bool] = True
    """Whether it proposes shares that sum to 1, of the budget nearest 1. If not, its own sum must keep the budget."""

    @abstractmethod
    def propose(self, evidence: Evidence) -> Floats:
        """A row of weights per decision."""

    def idle_constraints(self, constraints: Sequence[Constraint]) -> Iterator[str]:
        yield from super().idle_constraints(constraints)
        if any(isinstance(each, CostAversion) for each in constraints):
            yield (
                f"constraints.cost_aversion changes nothing for model={self.name}, which has no objective for it to "
                "enter. Use constraints.max_turnover to slow its trading."
            )

    def check_parts(
        self, data: Dataset, estimator: Estimator, scenarios: Scenarios, constraints: Sequence[Constraint]
    ) -> None:
        if any(isinstance(each, TradingCost) for each in constraints):
            raise InputError(
                f"model={self.name} has no objective to add constraints.trade_cost to. "
                "Use constraints.max_turnover to slow its trading."
            )
        if any(isinstance(each, L2Penalty) for each in constraints):
            raise InputError(f"model={self.name} has no objective to add constraints.l2_penalty to. Leave it out.")
        if self.scales_to_budget and (budget := budget_of(constraints)).high <= 0:
            raise InputError(f"model={self.name} shares out a positive sum, and constraints.budget={budget} has none.")

    def decide(self, question: Question, solver: Solver) -> Decisions:
        return self.project(question, self.propose(question.evidence), solver)

    def project(self, question: Question, proposed: Floats, solver: Solver) -> Decisions:
        """The proposed rows within the budget, and moved the least that the constraints require."""
        evidence, budget = question.evidence, question.region.budget
        if self.scales_to_budget:
            proposed = proposed * budget.nearest(1.0)
        for total in proposed.sum(axis=1).tolist():
            if abs(total - budget.nearest(total)) > BUDGET_TOLERANCE:
                raise StrategyError(
                    f"the strategy's weights sum to {total:.8g}. They must sum to {budget}, which is "
                    "constraints.budget; what they leave of 1 is cash"
                )
        if (is_short := question.region.find_default_short_violations(proposed)).any():
            index = int(np.where(is_short, proposed.min(axis=0), 0).argmin())
            raise StrategyError(
                f"the strategy is short {evidence.assets[index]} ({proposed[:, index].min():.4g}), but portfolios are "
                "long-only by default. Allow shorts with a negative constraints.min_weight"
            )
        if question.constraints or np.isfinite(question.region.upper).any():  # a halted asset has an upper bound
            nearest = build_projection_problem(question.region, proposed)
            if not all(nearest.allows(index, x, BUDGET_TOLERANCE) for index, x in enumerate(proposed)):
                solver.tally.warnings[
                    f"Where the weights of model={self.name} broke a constraint, the nearest allowed ones were used."
                ] = None
                return Decisions(*solver.solve(nearest))
        solver.tally.counts["direct"] += evidence.count
        return Decisions(proposed)


def build_projection_problem(region: Region, weights: Floats, target: Limit | None = None) -> Problem:
    """Minimize the Euclidean distance to each row of `weights`, within `region` and the return `target`."""
    identity = np.broadcast_to(np.eye(weights.shape[1]), (*weights.shape, weights.shape[1]))
    return region.problem(terms.variance(identity) + terms.linear(-2 * weights), target)


def over_horizon(loss: Expression, evidence: Evidence) -> Expression:
    """From minus the worst-case mean of a row to that of a scenario: the mean compounds, and its error adds up."""
    rows = evidence.scenarios.span
    if rows == 1:
        return loss
    return loss.times(rows) + terms.linear(rows * evidence.moments.mean - evidence.horizon_moments.mean)
