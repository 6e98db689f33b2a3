"""Sets for the means whose radius the bootstrap finds, at each decision, from a confidence level."""

from collections.abc import Callable
from dataclasses import replace
from typing import ClassVar, Literal
from weakref import WeakKeyDictionary

import numpy as np
from pydantic import Field

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset, require_history
from robustsim.errors import InputError
from robustsim.estimate.estimators import Estimator, Sample
from robustsim.estimate.moments import Moments
from robustsim.evidence import Evidence
from robustsim.problems import terms
from robustsim.problems.terms import Expression
from robustsim.uncertainty.fitted import FittedSet
from robustsim.uncertainty.radii import Radii

_FEWEST_BEYOND = 5  # replicates beyond the quantile
_FEWEST_BLOCKS = 20
_found: WeakKeyDictionary[Evidence, dict[object, Floats]] = WeakKeyDictionary()
"""Radii by their evidence, which the strategies of a sweep and the points of a frontier share."""


class Bootstrapped(FittedSet):
    """`block` is the number of neighbouring rows that stay together. Raise it if returns are autocorrelated."""

    replicates: int = Field(default=500, ge=20, le=10_000)
    block: int = Field(default=1, ge=1)

    def _radii(self, kind: Callable[[Radii, Floats], float], confidence: float) -> Floats:
        """One per window."""
        evidence, key = self.evidence, (kind, confidence, self.replicates, self.block)
        found = _found.setdefault(evidence, {})
        if key not in found:
            radii = Radii(confidence, self.replicates, self.block, evidence.seed)
            found[key] = np.array([kind(radii, window.returns) for window in evidence.windows])
        return found[key]

    def _require_sample(self, data: Dataset, rows: int | None, confidence: float) -> None:
        require_history(data, f"The bootstrap of uncertainty={self.name}")
        if (needed := round(_FEWEST_BEYOND / (1 - confidence))) > self.replicates:
            raise InputError(
                f"uncertainty.replicates={self.replicates} is too few for this uncertainty.confidence. "
                f"Use {needed:,} or more, or a lower confidence."
            )
        if rows is not None and rows < _FEWEST_BLOCKS * self.block:
            raise InputError(
                f"The bootstrap of uncertainty={self.name} needs {_FEWEST_BLOCKS} blocks of uncertainty.block="
                f"{self.block} rows, and an estimate sees {rows} rows. Use more rows or shorter blocks."
            )


class BootstrapSet(Bootstrapped):
    """The ellipsoid or box round the sample means that holds all the true ones with probability `confidence`.

    m = mu'x - U sqrt(x'Sx), or mu'x - U se'|x|. S and the standard errors se are the sample's, whatever the estimator.
    """

    name: ClassVar[str] = "bootstrap"
    confidence: float = Field(default=0.9, gt=0, lt=1)
    shape: Literal["ellipsoid", "box"] = "ellipsoid"

    @property
    def reads_covariance(self) -> bool:
        return False

    def check(self, data: Dataset, rows: int | None, allows_shorts: bool) -> None:
        self._require_sample(data, rows, self.confidence)
        needed = 2 * len(data.assets) * self.block
        if self.shape == "ellipsoid" and rows is not None and rows < needed:
            raise InputError(
                f"uncertainty=bootstrap needs {needed} rows for an ellipsoid round {len(data.assets)} means, and has "
                f"{rows}. Use more rows, or uncertainty.shape=box."
            )

    def check_estimator(self, estimator: Estimator, data: Dataset, rows: int | None) -> None:
        if "mean" in estimator.changes:
            raise InputError(
                f"uncertainty=bootstrap measures the error of the sample means, which estimator={estimator.name} "
                "replaces. Use uncertainty=ellipsoid or box with a radius."
            )

    def mean_error(self, moments: Moments) -> Expression:
        if self.evidence.estimator.changes:
            moments = replace(self.evidence, estimator=Sample()).moments
        if self.shape == "box":
            return terms.absolute_sum(moments.standard_errors).times(self._radii(Radii.box, self.confidence))
        return terms.deviation(moments.risk).times(self._radii(Radii.ellipsoid, self.confidence))
