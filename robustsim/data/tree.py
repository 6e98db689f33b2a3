"""Scenario trees."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from robustsim.arrays import Floats, Ints


@dataclass(frozen=True, eq=False)
class Stage:
    """The nodes at one depth, with siblings side by side."""

    parents: Ints
    """Each node's place in the stage before; 0 for the root's children."""
    probabilities: Floats
    """Given the parent."""
    returns: Floats
    """Gross, from the parent to the node."""
    names: tuple[str, ...]

    @cached_property
    def families(self) -> tuple[tuple[Ints, Ints], ...]:
        """Per number of children: the parents that have so many, and a row of children for each."""
        counts = np.bincount(self.parents)
        firsts = np.cumsum(counts) - counts
        groups = ((np.flatnonzero(counts == count), count) for count in np.unique(counts))
        return tuple((parents, firsts[parents][:, None] + np.arange(count)) for parents, count in groups)


@dataclass(frozen=True, eq=False)
class ScenarioTree:
    """Every leaf is in the last stage."""

    stages: tuple[Stage, ...]

    @property
    def nodes(self) -> int:
        return sum(len(stage.parents) for stage in self.stages)

    def below(self, depth: int, node: int) -> ScenarioTree:
        """The tree whose root is that node of `stages[depth]`."""
        stages, first, last = [], node, node + 1
        for stage in self.stages[depth + 1 :]:
            rows = slice(*np.searchsorted(stage.parents, [first, last]))
            stages.append(
                Stage(stage.parents[rows] - first, stage.probabilities[rows], stage.returns[rows], stage.names[rows])
            )
            first, last = rows.start, rows.stop
        return ScenarioTree(tuple(stages))

    def moments(self, depth: int) -> tuple[Floats, Floats]:
        """Mean and covariance of the net returns of one stage."""
        chances = np.ones(1)
        for stage in self.stages[: depth + 1]:
            chances = chances[stage.parents] * stage.probabilities
        mean = chances @ self.stages[depth].returns
        scaled = (self.stages[depth].returns - mean) * np.sqrt(chances)[:, None]
        return mean - 1, scaled.T @ scaled
