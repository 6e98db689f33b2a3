"""The one term that is not convex."""

from dataclasses import dataclass

import numpy as np

from robustsim.arrays import Floats
from robustsim.problems.terms import Term

DUST = 1e-9
"""A weight that is no larger is a solver's rounding."""


@dataclass(frozen=True, eq=False)
class AssetsHeld(Term):
    """How many weights are not 0. It may only stand alone in a limit, of a batch of one."""

    most_nodes: int
    """How many convex problems the search may solve."""

    def unscaled(self, index: int, x: Floats) -> float:
        return float(np.sum(np.abs(x) > DUST))

    def estimate_slope(self, index: int, asset_count: int) -> float:
        return 1.0
