"""Uncertain returns and probabilities on a scenario tree (Shen and Zhang 2006)."""

from typing import Annotated, ClassVar, Literal

import numpy as np
from pydantic import Field

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset
from robustsim.data.names import require_known
from robustsim.data.tree import ScenarioTree
from robustsim.errors import InputError
from robustsim.estimate.moments import square_root
from robustsim.problems.tree import StageSets
from robustsim.uncertainty.base import Uncertainty

Radius = Annotated[float, Field(ge=0)]


class TreeUncertainty(Uncertainty):
    """A node's returns are r + radius C u with |u| <= 1, and its children's probabilities within `theta` of theirs.

    Returns are gross, over one stage (Shen and Zhang 2006).

    Either size may be a list with one per stage. `shape` makes C the identity, the stage's standard deviations
    or a root of its covariance; or `matrix` gives each asset's row of C. A `riskless` asset's row is zero.
    """

    name: ClassVar[str] = "tree"
    radius: Radius | tuple[Radius, ...] = 0.01
    theta: Radius | tuple[Radius, ...] = 0.01
    shape: Literal["identity", "diagonal", "covariance"] = "identity"
    matrix: dict[str, tuple[float, ...]] | None = None
    riskless: tuple[str, ...] = ()

    def check(self, data: Dataset, rows: int | None, allows_shorts: bool) -> None:
        require_known(self.riskless, data.assets, "uncertainty.riskless")
        if self.matrix is not None:
            require_known(self.matrix, data.assets, "uncertainty.matrix")
            lengths = {len(self.matrix.get(asset, ())) for asset in data.assets}
            if len(lengths) > 1 or lengths == {0} or self.shape != "identity":
                raise InputError(
                    "uncertainty.matrix needs a row of the same length for every asset, and replaces uncertainty.shape."
                )

    def require_depth(self, depth: int) -> None:
        for key, size in (("radius", self.radius), ("theta", self.theta)):
            if isinstance(size, tuple) and len(size) != depth:
                raise InputError(f"uncertainty.{key} has {len(size)} sizes, and the tree has {depth} stages.")

    def sets(self, tree: ScenarioTree, assets: tuple[str, ...]) -> tuple[StageSets, ...]:
        radii, thetas = (np.broadcast_to(size, len(tree.stages)) for size in (self.radius, self.theta))
        risky = np.array([[asset not in self.riskless] for asset in assets])
        return tuple(
            StageSets(radii[depth] * risky * self._shape(tree, depth, assets), float(thetas[depth]))
            for depth in range(len(tree.stages))
        )

    def _shape(self, tree: ScenarioTree, depth: int, assets: tuple[str, ...]) -> Floats:
        if self.matrix is not None:
            return np.array([self.matrix[asset] for asset in assets])
        if self.shape == "identity":
            return np.eye(len(assets))
        _, covariance = tree.moments(depth)
        return square_root(covariance).T if self.shape == "covariance" else np.diag(np.sqrt(np.diagonal(covariance)))
