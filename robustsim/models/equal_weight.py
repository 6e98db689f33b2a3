"""The benchmark that estimates nothing."""

from typing import ClassVar

import numpy as np

from robustsim.arrays import Floats
from robustsim.evidence import Evidence
from robustsim.models.base import Rule


class EqualWeight(Rule):
    """1/n in each of the n assets that can be held: the benchmark of DeMiguel, Garlappi and Uppal (2009)."""

    name: ClassVar[str] = "equal_weight"

    def propose(self, evidence: Evidence) -> Floats:
        return np.full((evidence.count, len(evidence.assets)), 1 / len(evidence.assets))
