"""The average of any model's portfolios over resampled rows (Michaud 1998; Breiman 1996)."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, ClassVar

import numpy as np
from pydantic import Field, SerializeAsAny, field_serializer, field_validator

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset, require_history
from robustsim.errors import InputError, SolveError
from robustsim.estimate.estimators import Estimator, Sample
from robustsim.evidence import Evidence
from robustsim.mandate.base import Constraint, reads_estimates
from robustsim.mandate.sparsity import MaxAssets
from robustsim.models.base import MOMENT_SETS, Decisions, Model, Optimiser, Question, build_projection_problem
from robustsim.models.repeated import tallied_once
from robustsim.problems.terms import Expression
from robustsim.registry import from_description
from robustsim.simulate.generators import Historical, Scenarios
from robustsim.simulate.laws import Law
from robustsim.simulate.streams import Purpose, stream
from robustsim.sizes import Size
from robustsim.solvers.solver import FastPath, Solver
from robustsim.uncertainty.base import NoUncertainty, Uncertainty

_BATCH_NUMBERS = 2_000_000
_SOME_FAILED = "Some resamples of model=bagged had no portfolio, and the average is of the others."


class Bagged(Model):
    """The mean of the `base` model's weights on `samples` resamples of the window.

    Rows are drawn with replacement and kept in their order, by the same random numbers on every date. The mandate is
    that of the real rows, so the average keeps it. An average that misses the base's `min_return` on the real rows is
    projected onto it. A decision fails if half the resamples have no portfolio.
    """

    name: ClassVar[str] = "bagged"
    uses = frozenset({"uncertainty", "estimator", "scenarios"})
    sets = MOMENT_SETS | {"wasserstein", "bertsimas_sim", "breaks"}
    batched = False
    isolated = True
    fits_slowly = True
    base: SerializeAsAny[Model] = Field(default={"name": "mean_variance"}, validate_default=True)
    samples: int = Field(default=100, ge=2)

    @field_validator("base", mode="before")
    @classmethod
    def _build(cls, description: Any) -> Any:
        return from_description("model", description, "model.base", Model, "model")

    @field_serializer("base")
    def _describe(self, base: Model) -> dict[str, Any]:
        return base.describe()

    @property
    def base_model(self) -> Model:
        return self.base

    @property
    def needs_holdings(self) -> bool:
        return self.base.needs_holdings

    @property
    def reads_scenarios(self) -> bool:
        return self.base.reads_scenarios

    def reads(self, uncertainty: Uncertainty, scenarios: Scenarios) -> frozenset[str]:
        return self.base.reads(uncertainty, scenarios)

    def idle(self, uncertainty: Uncertainty) -> Iterator[str]:
        return self.base.idle(uncertainty)

    def idle_constraints(self, constraints: Sequence[Constraint]) -> Iterator[str]:
        return self.base.idle_constraints(constraints)

    def own_law(self, truth: Evidence) -> Law | None:
        return self.base.own_law(truth)

    def fast_paths(self) -> Sequence[FastPath]:
        return self.base.fast_paths()

    def sizes(self, data: Dataset) -> list[Size]:
        return [Size("results", self.samples * len(data.assets), "model.samples"), *self.base.sizes(data)]

    def check_parts(
        self, data: Dataset, estimator: Estimator, scenarios: Scenarios, constraints: Sequence[Constraint]
    ) -> None:
        require_history(data, self.subject)
        if isinstance(self.base, Bagged) or self.base.has_later_stages or not self.base.reads_sample:
            raise InputError(f"{self.subject} cannot resample model.base={self.base.name}. Choose another base.")
        if any(isinstance(each, MaxAssets) for each in constraints):
            raise InputError(f"{self.subject} cannot keep constraints.max_assets: an average holds what any part does.")
        if dated_inputs := sorted(self.base.dated_inputs(data) - {"factors"}):
            raise InputError(
                f"model.base={self.base.name} reads data.{dated_inputs[0]} by date, and the resamples of "
                f"{self.subject} have no dates. Use the base model alone."
            )
        if not reads_estimates(constraints):
            self._require_use(estimator, Sample())
        self._require_use(scenarios, Historical())
        self.base.check_parts(data, estimator, scenarios, constraints)

    def check(self, data: Dataset, rows: int | None) -> None:
        self.base.check(data, rows)

    def check_uncertainty(self, uncertainty: Uncertainty, data: Dataset, rows: int | None, allows_shorts: bool) -> None:
        self._require_use(uncertainty, NoUncertainty())
        if uncertainty.name not in self.base.sets:
            raise InputError(
                f"model.base={self.base.name} cannot use {uncertainty.subject}. "
                f"It takes uncertainty={', '.join(sorted(self.base.sets))}."
            )
        self.base.check_uncertainty(uncertainty, data, rows, allows_shorts)

    def decide(self, question: Question, solver: Solver) -> Decisions:
        return tallied_once(solver, lambda: self._average(question, solver))

    def _require_use(self, part: Estimator | Scenarios | Uncertainty, default: object) -> None:
        if part.group not in self.base.uses and part != default:
            raise InputError(f"model.base={self.base.name} has no use for {part.subject}. Leave it out.")

    def _average(self, question: Question, solver: Solver) -> Decisions:
        portfolios: list[Floats] = []
        errors: list[SolveError] = []
        for resampled in self._questions(question):
            try:
                decisions = self.base.decide(resampled, solver)
                portfolios += [x for index, x in enumerate(decisions.weights) if index not in decisions.errors]
                errors += decisions.errors.values()
            except SolveError as error:
                errors.append(error)
        if 2 * len(portfolios) <= self.samples:
            lost = self.samples - len(portfolios)
            raise type(errors[0])(f"on {lost} of {self.samples} resamples there is no portfolio: {errors[0]}")
        if errors:
            solver.tally.warnings[_SOME_FAILED] = None
        return self._enforce_return_target(question, np.mean(portfolios, axis=0, keepdims=True), solver)

    def _enforce_return_target(self, question: Question, average: Floats, solver: Solver) -> Decisions:
        """Each portfolio meets `min_return` on its own resample, which does not imply that `average` meets it."""
        if not isinstance(self.base, Optimiser) or self.base.floor(question.evidence) is None:
            return Decisions(average)
        target = self.base.problem(question, self.base.goal_for(question)).target
        if target is None or target.expression.value(0, average[0]) <= target.bound:
            return Decisions(average)
        region = replace(question.region, penalty=Expression())
        return Decisions(*solver.solve(build_projection_problem(region, average, target)))

    def _questions(self, question: Question) -> Iterator[Question]:
        """In batches where the mandate is only bounds, which hold nothing per decision."""
        evidence, region = question.evidence, question.region
        rows, random = len(evidence.sample), stream(evidence.seed, Purpose.BAG)
        is_plain = not (region.limits or region.penalty.terms or region.costs.terms)
        size = 1
        if is_plain and self.base.batched and evidence.estimator.batched:
            size = max(_BATCH_NUMBERS // evidence.sample.size, 1)
        for start in range(0, self.samples, size):
            picks = np.sort(random.random((min(size, self.samples - start), rows)) * rows).astype(np.int64)
            yield replace(question, evidence=evidence.with_rows(picks), region=replace(region, count=len(picks)))
