"""Weights that are given, such as 60/40."""

from collections.abc import Sequence
from itertools import compress
from typing import ClassVar

import numpy as np
from pydantic import Field

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset
from robustsim.data.names import require_known
from robustsim.errors import InputError, SolveError, listing
from robustsim.estimate.estimators import Estimator
from robustsim.evidence import Evidence
from robustsim.mandate.base import Constraint, allowed_region
from robustsim.mandate.constraints import budget_of
from robustsim.models.base import BUDGET_TOLERANCE, Rule
from robustsim.settings import Proportion
from robustsim.simulate.generators import Scenarios


class Fixed(Rule):
    """Returns to the same `weights` at each rebalance. They are fractions of wealth, and 0 for an asset left out."""

    name: ClassVar[str] = "fixed"
    scales_to_budget = False
    weights: dict[str, Proportion] = Field(min_length=1)

    def check_parts(
        self, data: Dataset, estimator: Estimator, scenarios: Scenarios, constraints: Sequence[Constraint]
    ) -> None:
        super().check_parts(data, estimator, scenarios, constraints)
        require_known(self.weights, data.assets, "model.weights")
        total, budget = sum(self.weights.values()), budget_of(constraints)
        if abs(total - budget.nearest(total)) > BUDGET_TOLERANCE:
            raise InputError(
                f"model.weights add up to {total:.8g}, but constraints.budget={budget}. Give them as fractions of "
                "wealth, or set the budget to their sum to keep the rest in cash."
            )
        weights = np.array([self.weights.get(asset, 0.0) for asset in data.assets])
        is_short = allowed_region(constraints, data.assets).find_default_short_violations(weights)
        if shorts := list(compress(data.assets, is_short)):
            raise InputError(f"model.weights is short {listing(shorts)}. Allow that with constraints.min_weight.")

    def propose(self, evidence: Evidence) -> Floats:
        if absent := [asset for asset, weight in self.weights.items() if weight and asset not in evidence.assets]:
            raise SolveError(
                f"model.weights names {listing(absent)}, which cannot be held on this date. Keep to the dates that "
                "have them with data.start and data.end"
            )
        return np.tile([self.weights.get(asset, 0.0) for asset in evidence.assets], (evidence.count, 1))
