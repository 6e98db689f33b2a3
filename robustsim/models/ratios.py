"""Models that maximise a ratio."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import ClassVar, Literal

import numpy as np

from robustsim.data.datasets import Dataset
from robustsim.errors import InputError, SolveError
from robustsim.estimate.estimators import BOTH_MOMENTS, COVARIANCE, MEAN, Estimator
from robustsim.mandate.base import Constraint
from robustsim.mandate.constraints import TradingCost, budget_of
from robustsim.mandate.sparsity import L2Penalty
from robustsim.models.base import MEAN_SETS, MOMENT_SETS, Decisions, Model, Question, Report, over_horizon
from robustsim.models.repeated import tallied_once
from robustsim.models.risk_sharing import constant_assets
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
from robustsim.problems import terms
from robustsim.problems.problem import Problem
from robustsim.problems.terms import Expression
from robustsim.settings import TailProbability
from robustsim.simulate.generators import Scenarios
from robustsim.solvers.ratio import NoRewardError, maximise_ratio
from robustsim.solvers.solver import FastPath, Solver
from robustsim.uncertainty.base import Uncertainty


@dataclass(frozen=True, eq=False)
class _Ratios(Decisions):
    """The objective of its `problem` is minus the reward."""

    risk: Expression = field(default_factory=Expression)


class _Ratio(Model):
    @abstractmethod
    def _parts(self, question: Question) -> tuple[Problem, Expression, str | None]:
        """The problem of the highest reward, the risk, and any warning."""

    @abstractmethod
    def _unrewarded(self, best: float) -> str:
        """Why there is no answer when the highest reward is not positive."""

    def check_parts(
        self, data: Dataset, estimator: Estimator, scenarios: Scenarios, constraints: Sequence[Constraint]
    ) -> None:
        budget = budget_of(constraints)
        if budget.low != budget.high or budget.high <= 0:
            raise InputError(
                f"{self.subject} cannot use constraints.budget={budget}: a ratio is the same at any scale, so it "
                "cannot say how much to hold. Give one budget above 0, or use model=max_return under a risk cap."
            )

    def decide(self, question: Question, solver: Solver) -> Decisions:
        return tallied_once(solver, lambda: self._maximise(question, solver))

    def _maximise(self, question: Question, solver: Solver) -> Decisions:
        problem, risk, warning = self._parts(question)
        if warning:
            solver.tally.warnings[warning] = None
        weights, errors = maximise_ratio(problem, risk, solver)
        for index, error in errors.items():
            if isinstance(error, NoRewardError):
                errors[index] = SolveError(self._unrewarded(error.best))
        return _Ratios(weights, errors, problem, risk)

    def objective_value(self, decisions: Decisions, index: int) -> float:
        assert isinstance(decisions, _Ratios) and decisions.problem is not None
        x = decisions.weights[index]
        return -decisions.problem.objective.value(index, x) / decisions.risk.value(index, x)

    def explain(self, question: Question, decisions: Decisions, solver: Solver, detailed: bool) -> Report:
        return Report({"objective": self.objective_value(decisions, 0)}, {})


class MaxSharpe(_Ratio):
    """Maximise the worst-case mean, less the riskless rate and any costs or penalties, over a `risk`.

    That is the worst-case volatility, the CVaR at tail `alpha`, the root of the semivariance, or another risk of
    `MeanRisk`. The ratio is per row, and the rate is the one known at the decision.
    """

    name: ClassVar[str] = "max_sharpe"
    uses = frozenset({"uncertainty", "estimator", "scenarios"})
    sets = MOMENT_SETS
    risk: Literal["volatility", "cvar", "semivariance", "mad", "evar", "cdar", "max_drawdown"] = "volatility"
    alpha: TailProbability = TAIL
    threshold: Threshold = "mean"

    @property
    def batched(self) -> bool:  # type: ignore[override]
        return self.risk == "volatility"

    @property
    def minimises_over_scenarios(self) -> bool:  # type: ignore[override]
        return self.risk != "volatility"

    @property
    def reads_scenarios(self) -> bool:
        return self.risk not in {"volatility", *DRAWDOWNS}

    def reads(self, uncertainty: Uncertainty, scenarios: Scenarios) -> frozenset[str]:
        drawn = any(generator.uses_estimate for generator in scenarios.generators)
        return BOTH_MOMENTS if self.risk == "volatility" or drawn or uncertainty.reads_covariance else MEAN

    def fast_paths(self) -> Sequence[FastPath]:
        return scenario_paths()

    def check_parts(
        self, data: Dataset, estimator: Estimator, scenarios: Scenarios, constraints: Sequence[Constraint]
    ) -> None:
        super().check_parts(data, estimator, scenarios, constraints)
        if self.risk == "volatility" and scenarios.generators:
            raise InputError(f"model.risk=volatility has no use for scenarios={scenarios.name}. Choose another risk.")
        check_scenarios(self.risk, data, scenarios)

    def check_uncertainty(self, uncertainty: Uncertainty, data: Dataset, rows: int | None, allows_shorts: bool) -> None:
        if self.risk != "volatility" and uncertainty.name not in MEAN_SETS:
            raise InputError(
                f"model.risk={self.risk} reads no covariance, so it cannot use {uncertainty.subject}. "
                f"It takes uncertainty={', '.join(sorted(MEAN_SETS))}."
            )
        super().check_uncertainty(uncertainty, data, rows, allows_shorts)

    def idle(self, uncertainty: Uncertainty) -> Iterator[str]:
        yield from idle_keys(self.risk, self.alpha, self.threshold)
        is_round = uncertainty.name in {"covariance", "joint"} or getattr(uncertainty, "shape", "") == "covariance"
        if self.risk == "volatility" and is_round:
            yield (
                f"{uncertainty.subject} changes nothing here but the objective: it lowers all Sharpe ratios and "
                "keeps their order. Use uncertainty=box, or uncertainty=ellipsoid with uncertainty.shape=diagonal."
            )

    def _parts(self, question: Question) -> tuple[Problem, Expression, str | None]:
        evidence, uncertainty, region = question.judged, question.uncertainty, question.region
        moments, rows = evidence.moments, evidence.scenarios.span
        loss = over_horizon(uncertainty.worst_loss(moments), evidence) + region.costs.times(rows)
        riskless = np.expm1(rows * np.log1p(evidence.known_rates()))
        loss += terms.linear(np.broadcast_to(riskless[:, None], moments.mean.shape))
        if self.risk == "volatility":
            return region.problem(loss), uncertainty.worst_deviation(moments), moments.warning
        # The risk is of the total return, rate + (r - rate)'x, and the weights sum to a fixed, positive budget.
        risk_name, shift = self.risk.replace("variance", "deviation"), get_deducted_rate(question) / region.budget.high
        risk = scenario_risk(risk_name, evidence, self.alpha, self.threshold, shift=shift)
        return region.problem(loss), risk, too_few_scenarios(self.risk, evidence, self.alpha)

    def _unrewarded(self, best: float) -> str:
        return (
            "no allowed portfolio has a mean above the riskless rate, once the set and any costs are counted (the best "
            f"is {best:.3g} from it), so no ratio is positive. In a backtest, study.on_failure=hold keeps the holdings"
        )


class MaxDiversification(_Ratio):
    """Maximise the weighted sum of the assets' volatilities over the portfolio's (Choueifaty and Coignard 2008)."""

    name: ClassVar[str] = "max_diversification"
    uses = frozenset({"estimator"})

    def reads(self, uncertainty: Uncertainty, scenarios: Scenarios) -> frozenset[str]:
        return COVARIANCE

    def check_parts(
        self, data: Dataset, estimator: Estimator, scenarios: Scenarios, constraints: Sequence[Constraint]
    ) -> None:
        super().check_parts(data, estimator, scenarios, constraints)
        if any(isinstance(each, TradingCost | L2Penalty) or each.sees_charges for each in constraints):
            raise InputError(
                f"{self.subject} has no mean to take constraints.trade_cost, cost_aversion or l2_penalty from. "
                "Use constraints.max_turnover or constraints.max_weight."
            )

    def _maximise(self, question: Question, solver: Solver) -> Decisions:
        """Any share of a riskless asset leaves the ratio as it is."""
        decisions, undetermined = super()._maximise(question, solver), constant_assets(self, question.evidence)
        decisions.weights[list(undetermined)] = np.nan
        decisions.errors.update(undetermined)
        return decisions

    def _parts(self, question: Question) -> tuple[Problem, Expression, str | None]:
        moments = question.evidence.moments
        problem = question.region.problem(terms.linear(-np.sqrt(moments.variances)))
        return problem, terms.deviation(moments.risk), moments.warning

    def _unrewarded(self, best: float) -> str:
        return "in no allowed portfolio does the weighted sum of the assets' volatilities exceed 0"
