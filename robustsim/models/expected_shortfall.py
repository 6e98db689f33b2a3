"""Minimum expected shortfall on scenarios (Rockafellar and Uryasev 2000; Isaksson 2016)."""

from collections.abc import Iterator
from typing import ClassVar

import numpy as np
from pydantic import Field

from robustsim.arrays import Floats
from robustsim.estimate.estimators import BOTH_MOMENTS, MEAN
from robustsim.evidence import Evidence
from robustsim.mandate.cash import cash_income
from robustsim.models.base import MEAN_SETS, Goal, Optimiser, Report, over_horizon
from robustsim.models.moment_models import CVAR_TRADEOFFS
from robustsim.problems.terms import Expression, RollingShortfall, Shortfall, linear
from robustsim.settings import TailProbability
from robustsim.simulate.generators import Scenarios
from robustsim.uncertainty.base import Uncertainty


class ExpectedShortfall(Optimiser):
    """Minimise the mean loss in the worst `alpha` of the scenarios, less tau times the worst-case mean.

    That loss is the least over v of v + mean(max(-r'x - v, 0)) / alpha (Rockafellar and Uryasev 2000).

    Both are over the rows that a scenario covers. `min_return` is per row whatever that horizon.
    """

    name: ClassVar[str] = "expected_shortfall"
    uses = frozenset({"uncertainty", "estimator", "scenarios"})
    sets = MEAN_SETS | {"wasserstein"}
    minimises_over_scenarios = True
    batched = False
    rolls = True
    default_tradeoffs = CVAR_TRADEOFFS
    alpha: TailProbability = 0.05
    tau: float = Field(default=0.0, ge=0)

    @property
    def weighs_mean(self) -> bool:
        return bool(self.tau) or self.min_return is not None

    def mean_weight(self, evidence: Evidence) -> float:
        return (1 + self.tau) * evidence.scenarios.span  # a sure loss is in the tail too

    def idle(self, uncertainty: Uncertainty) -> Iterator[str]:
        if not uncertainty.moves_scenarios:
            yield from super().idle(uncertainty)

    def reads(self, uncertainty: Uncertainty, scenarios: Scenarios) -> frozenset[str]:
        if any(generator.uses_estimate for generator in scenarios.generators):
            return BOTH_MOMENTS
        if not self.weighs_mean:
            return frozenset()
        return BOTH_MOMENTS if uncertainty.reads_covariance else MEAN

    def goal(self, evidence: Evidence, uncertainty: Uncertainty) -> Goal:
        if evidence.count > 1:
            windows, rates = evidence.unshifted()  # a rate taken from every scenario is a sure loss
            count, assets = windows[0].returns.shape
            risk = Expression((RollingShortfall(np.ones(evidence.count), windows, self.alpha),))
            risk += linear(np.outer(rates, np.ones(assets)))
        else:
            risk = Expression((Shortfall(np.ones(1), evidence.scenario_sets, self.alpha),))
            count, assets = min(each.returns.shape for each in evidence.scenario_sets)
        if uncertainty.moves_scenarios:  # all that it takes from the mean can be taken from the tail
            risk += uncertainty.mean_error(evidence.moments).times(evidence.scenarios.span / self.alpha)
        warning = None
        if count <= assets or count * self.alpha < 1:
            warning = (
                f"{count} scenarios are too few for {assets} assets and model.alpha={self.alpha:g}: the optimum fits "
                "them by chance and understates risk. Use more rows, or scenarios=normal with shrinkage."
            )
        if self.weighs_mean:
            loss = uncertainty.worst_loss(evidence.moments)
            return Goal(risk + over_horizon(loss, evidence).times(self.tau), loss, warning)
        return Goal(risk, None, warning)

    def report(self, evidence: Evidence, uncertainty: Uncertainty, weights: Floats) -> Report:
        each = [law.measures(weights, self.alpha) for law in evidence.laws]
        income = cash_income(evidence, weights)
        if len(each) == 1:
            return Report(
                {name: value - income if name == "exact_cvar" else value for name, value in each[0].items()}, {}
            )
        risks = zip(evidence.scenarios.generators, evidence.scenario_sets, strict=False)
        metrics = {
            f"cvar_{number}_{law.name}": drawn.tail(weights, self.alpha).cvar - income
            for number, (law, drawn) in enumerate(risks, 1)
        }
        return Report(metrics, {})
