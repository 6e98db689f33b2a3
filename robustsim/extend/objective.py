"""A user's own convex risk or objective."""

from abc import abstractmethod
from collections.abc import Callable, Iterator, Sequence
from typing import Any, ClassVar

import numpy as np
from pydantic import Field

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset, require_history
from robustsim.errors import InputError
from robustsim.estimate.estimators import BOTH_MOMENTS, MEAN, Estimator
from robustsim.evidence import Evidence
from robustsim.extend.calling import TakesInputs
from robustsim.extend.convex import UsersObjective, split_objective
from robustsim.extend.inputs import INPUTS, gather, require_convex
from robustsim.mandate.base import Constraint
from robustsim.metrics.tail import ScenarioSet
from robustsim.models.base import MEAN_SETS, Goal, Optimiser, Question, over_horizon
from robustsim.problems.terms import Expression
from robustsim.simulate.generators import Scenarios
from robustsim.uncertainty.base import Uncertainty
from robustsim.user_random import seed_global_generators
from robustsim.usercode import Target


class BaseObjective(Optimiser, TakesInputs):
    """Minimises `objective` less `tau` times the worst-case mean. Derive from this, and write `objective`.

    The mean is per row, or per scenario where those cover several rows. Under `scenarios=worst_of` the objective is
    the largest over the laws. Every solve takes the general path.
    """

    uses: ClassVar[frozenset[str]] = frozenset({"uncertainty", "estimator", "scenarios"})
    sets: ClassVar[frozenset[str]] = MEAN_SETS
    batched: ClassVar[bool] = False
    isolated: ClassVar[bool] = True
    fits_slowly: ClassVar[bool] = True
    solves_slowly: ClassVar[bool] = True
    minimises_over_scenarios: ClassVar[bool] = True
    default_tradeoffs: ClassVar[tuple[float, ...]] = (0.0, 0.03, 0.1, 0.3, 1.0, 3.0, 10.0, 30.0, 100.0, 300.0)
    _offered: ClassVar[tuple[str, ...]] = (*INPUTS, "scenarios")
    tau: float = Field(default=0.0, ge=0)

    @abstractmethod
    def objective(self, weights: Any, /, *inputs: Any, **named: Any) -> Any:
        """A convex cvxpy expression in `weights`, or a pair of one and the constraints on variables of its own.

        Add a parameter for each input that it needs: `assets`, `holdings`, `returns`, `mean`, `covariance`, `rng`, or
        `scenarios`, whose rows are equally likely.
        """

    @property
    def needs_holdings(self) -> bool:
        return "holdings" in self._wanted

    @property
    def reads_scenarios(self) -> bool:
        return "scenarios" in self._wanted

    @property
    def weighs_mean(self) -> bool:
        return bool(self.tau) or self.min_return is not None

    def mean_weight(self, evidence: Evidence) -> float:
        return self.tau * evidence.scenarios.span

    def reads(self, uncertainty: Uncertainty, scenarios: Scenarios) -> frozenset[str]:
        drawn_from_estimate = self.reads_scenarios and any(each.uses_estimate for each in scenarios.generators)
        if drawn_from_estimate or (self.weighs_mean and uncertainty.reads_covariance):
            return BOTH_MOMENTS
        return BOTH_MOMENTS.intersection(self._wanted) | (MEAN if self.weighs_mean else frozenset())

    def check(self, data: Dataset, rows: int | None) -> None:
        self._require_inputs(data)
        require_convex(lambda trial, weights: self._term(trial, None).build(0, weights), data)

    def check_parts(
        self, data: Dataset, estimator: Estimator, scenarios: Scenarios, constraints: Sequence[Constraint]
    ) -> None:
        if scenarios.generators and not (self.reads_scenarios or scenarios.replaces_rows):
            raise InputError(
                f"{self.subject} has no parameter `scenarios`, so scenarios={scenarios.name} cannot apply."
            )
        if self.reads_scenarios and not scenarios.generators:
            require_history(data, f"With a parameter `scenarios` and no law for them, {self.subject}")

    def goal(self, evidence: Evidence, uncertainty: Uncertainty, held: Floats | None = None) -> Goal:
        loss = uncertainty.worst_loss(evidence.moments)
        return Goal(Expression((self._term(evidence, held),)) + over_horizon(loss, evidence).times(self.tau), loss)

    def goal_for(self, question: Question) -> Goal:
        return self.goal(question.judged, question.uncertainty, question.region.held)

    def _function(self) -> tuple[Callable[..., Any], dict[str, Any]]:
        return self.objective, {}

    def _term(self, evidence: Evidence, held: Floats | None) -> UsersObjective:
        inputs = [name for name in self._wanted if name != "scenarios"]
        laws = list(_equally_likely(evidence.scenario_sets)) if self.reads_scenarios else []
        if inputs:
            gather(inputs, evidence, 0, held)  # so that an estimator's error is not taken for the objective's

        def call(index: int, weights: Any) -> Any:
            entropy = evidence.derive_entropy(self.group, index)  # every call for one decision draws the same numbers
            given = gather(inputs, evidence, index, held) | self._create_rng_keywords(entropy)
            with seed_global_generators(entropy):
                if len(laws) > 1:
                    return _worst([self.objective(weights, scenarios=rows.copy(), **given) for rows in laws])
                return self.objective(weights, **given, **({"scenarios": laws[0].copy()} if laws else {}))

        return UsersObjective(np.ones(1), call, self.subject)


class CustomObjective(Target, BaseObjective):
    """Minimises `target(weights, **inputs, **params)`, a cvxpy expression, less `tau` times the worst-case mean."""

    name: ClassVar[str] = "convex"

    def objective(self, weights: Any, /, *inputs: Any, **named: Any) -> Any:
        return self.resolve()(weights, **named, **self.fresh_params())

    def _function(self) -> tuple[Callable[..., Any], dict[str, Any]]:
        return self.resolve(), self.params


def _equally_likely(laws: tuple[ScenarioSet, ...]) -> Iterator[Floats]:
    """A bootstrap weights scenarios by how often each was drawn. Here they are repeated instead."""
    for law in laws:
        yield law.returns.repeat(np.rint(law.probabilities * len(law.returns)).astype(int), axis=0)


def _worst(answers: list[Any]) -> tuple[Any, list[Any]]:
    import cvxpy as cp

    pairs = [split_objective(answer) for answer in answers]
    return cp.maximum(*(expression for expression, _ in pairs)), [side for _, sides in pairs for side in sides]
