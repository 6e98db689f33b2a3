"""A ball of laws round the scenarios (Mohajerin Esfahani and Kuhn 2018)."""

from typing import ClassVar

import numpy as np
from pydantic import Field

from robustsim.estimate.moments import Moments
from robustsim.problems import terms
from robustsim.problems.terms import Expression
from robustsim.uncertainty.base import Uncertainty


class Wasserstein(Uncertainty):
    """Any law that moving the scenarios can give, if the moves' sum over the assets is `radius` on average.

    That is the type-1 distance in the 1-norm, in returns per row, which are taken as unbounded. The worst mean falls
    by `radius max |x|`, and the worst shortfall rises by 1 / alpha times as much. A large radius gives equal weights.
    """

    name: ClassVar[str] = "wasserstein"
    moves_scenarios: ClassVar[bool] = True
    radius: float = Field(default=0.001, ge=0)

    def mean_error(self, moments: Moments) -> Expression:
        return terms.largest_absolute(np.ones_like(moments.mean)).times(self.radius)
