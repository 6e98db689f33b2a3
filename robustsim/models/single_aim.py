"""Models that have one aim, and leave the rest to the mandate."""

from collections.abc import Iterator
from typing import ClassVar

from robustsim.arrays import Floats
from robustsim.estimate.estimators import BOTH_MOMENTS, COVARIANCE, MEAN
from robustsim.evidence import Evidence
from robustsim.models.base import MEAN_SETS, Decisions, Goal, Optimiser, Question
from robustsim.problems import terms
from robustsim.simulate.generators import Scenarios
from robustsim.uncertainty.base import NoUncertainty, Uncertainty

_NO_CAP = (
    "model=max_return has no cap on its risk, so it holds the assets of the highest means and no others. "
    "Set constraints.max_volatility or constraints.max_tracking_error."
)


class MaxReturn(Optimiser):
    """Maximise the worst-case mean per row. The mandate caps the risk, as `constraints.max_volatility` does."""

    name: ClassVar[str] = "max_return"
    uses = frozenset({"uncertainty", "estimator"})
    sets = MEAN_SETS
    sign = -1.0
    tradeoff = ""

    def reads(self, uncertainty: Uncertainty, scenarios: Scenarios) -> frozenset[str]:
        return BOTH_MOMENTS if uncertainty.reads_covariance else MEAN

    def goal(self, evidence: Evidence, uncertainty: Uncertainty) -> Goal:
        loss = uncertainty.worst_loss(evidence.moments)
        return Goal(loss, loss)

    def goal_for(self, question: Question) -> Goal:
        goal = self.goal(question.judged, question.uncertainty)
        if any("covariance" in each.reads for each in question.constraints):
            return Goal(goal.objective, goal.worst_loss, question.evidence.moments.warning)
        is_bare = isinstance(question.uncertainty, NoUncertainty) and not question.constraints
        return Goal(goal.objective, goal.worst_loss, _NO_CAP if is_bare else None)


class MinTrackingError(Optimiser):
    """Minimise the variance of the return less that of the mandate's `reference`: by default, the benchmark.

    The objective is reported as its root, per row. It is 0 unless a constraint or `min_return` bars the reference.
    """

    name: ClassVar[str] = "min_tracking_error"
    uses = frozenset({"uncertainty", "estimator"})
    sets = MEAN_SETS
    tradeoff = ""
    reads_reference = True

    @property
    def weighs_mean(self) -> bool:
        return self.min_return is not None

    def mean_weight(self, evidence: Evidence) -> float:
        return 0.0

    def reads(self, uncertainty: Uncertainty, scenarios: Scenarios) -> frozenset[str]:
        return BOTH_MOMENTS if self.weighs_mean else COVARIANCE

    def idle(self, uncertainty: Uncertainty) -> Iterator[str]:
        if not self.weighs_mean and not isinstance(uncertainty, NoUncertainty):
            yield f"{uncertainty.subject} changes nothing here: it acts on the mean. Set model.min_return."

    def goal(self, evidence: Evidence, uncertainty: Uncertainty, reference: Floats | None = None) -> Goal:
        moments = evidence.moments
        return Goal(terms.variance(moments.risk, reference), uncertainty.worst_loss(moments), moments.warning)

    def goal_for(self, question: Question) -> Goal:
        return self.goal(question.judged, question.uncertainty, question.region.reference)

    def objective_value(self, decisions: Decisions, index: int) -> float:
        return float(super().objective_value(decisions, index) ** 0.5)
