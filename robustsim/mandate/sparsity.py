"""Holding fewer assets, or spreading the weights over more."""

from typing import ClassVar

import numpy as np
from pydantic import Field

from robustsim.factored import Factored
from robustsim.mandate.base import Constraint, Region
from robustsim.problems import terms
from robustsim.problems.holdings import AssetsHeld
from robustsim.problems.problem import Limit
from robustsim.problems.terms import Expression

SEARCH_NODES = 2000


class MaxAssets(Constraint):
    """At most `limit` weights are not 0.

    The search solves up to `search_nodes` convex problems for a decision. If those do not prove its best portfolio
    optimal, a warning says so, and `worst_gap` bounds how much better the optimum can be.
    """

    batched: ClassVar[bool] = False
    limit: int = Field(ge=1)
    search_nodes: int = Field(default=SEARCH_NODES, ge=2)

    def apply(self, region: Region) -> None:
        if self.limit < len(region.assets):
            held = Expression((AssetsHeld(np.ones(region.count), self.search_nodes),))
            region.limits.append(Limit(held, self.limit, "constraints.max_assets"))


class L2Penalty(Constraint):
    """Adds `strength * sum x^2` to the objective, which draws the weights toward equal (DeMiguel et al. 2009).

    `strength` is in the objective's units: on a variance, it acts like that much more variance in each asset.
    """

    strength: float = Field(ge=0)

    def apply(self, region: Region) -> None:
        identity = Factored.of_diagonals(region.members())
        region.penalty += terms.variance(identity).times(self.strength)
