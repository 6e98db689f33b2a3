"""Polyhedral uncertainty for the mean (Arabacı 2020, equation 4.4)."""

import math
from collections.abc import Sequence
from typing import ClassVar, Literal, Self

import numpy as np
from pydantic import Field, model_validator
from scipy.optimize import linprog

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset
from robustsim.data.names import require_known
from robustsim.errors import InputError
from robustsim.estimate.excess import ExcessMoments
from robustsim.estimate.moments import Moments
from robustsim.problems import terms
from robustsim.problems.terms import Expression, PolytopeLoss
from robustsim.settings import Settings
from robustsim.uncertainty.base import Uncertainty

_INFEASIBLE = 2


class Face(Settings):
    """`min <= sum of weights[asset] * u[asset] <= max`, with u in the units that `Polytope.over` names."""

    group: ClassVar[str] = "uncertainty.faces"
    weights: dict[str, float] = Field(min_length=1)
    min: float | None = None
    max: float | None = None

    @model_validator(mode="after")
    def _limits_something(self) -> Self:
        if (self.min is None and self.max is None) or not any(self.weights.values()):
            raise InputError("Each of uncertainty.faces needs a weight that is not 0, and a min or a max.")
        return self


class Polytope(Uncertainty):
    """The means lie in a polytope, given by its `faces`.

    m = min u'x over it, which is a linear program (Arabacı 2020, equation 4.4).

    `over` says what the faces bound: the `means` themselves, their `errors` from the estimate, or those
    errors in `standard_errors`. Without faces, each error is within `radius` standard errors and their sum
    within `radius * sqrt(assets)`: the means cannot all be at their worst at once.
    """

    name: ClassVar[str] = "polytope"
    solves_slowly = True
    radius: float = Field(default=1.0, ge=0)
    faces: tuple[Face, ...] = ()
    over: Literal["means", "errors", "standard_errors"] = "means"

    def check(self, data: Dataset, rows: int | None, allows_shorts: bool) -> None:
        if self.reads_covariance:
            self._require_rows(rows, "give uncertainty.faces over the means")
        if not self.faces:
            if self.over == "errors":
                raise InputError("uncertainty.over=errors describes uncertainty.faces, but none are given.")
            return
        if self.over == "means" and self.radius != 1:
            raise InputError("uncertainty.radius cannot scale faces over the means. Set uncertainty.over=errors.")
        for face in self.faces:
            require_known(face.weights, data.assets, "uncertainty.faces")
        self._require_bounded(data.assets, allows_shorts)

    def worst_loss(self, moments: Moments) -> Expression:
        if not (self.faces and self.over == "means"):
            return super().worst_loss(moments)
        if isinstance(moments, ExcessMoments):  # the faces bound total returns
            return self._loss(moments) + terms.linear(moments.rates[:, None] * np.ones_like(moments.mean))
        return self._loss(moments)

    def mean_error(self, moments: Moments) -> Expression:
        return self._loss(moments).times(self.radius)

    @property
    def reads_covariance(self) -> bool:
        return not self.faces or self.over == "standard_errors"

    def _loss(self, moments: Moments) -> Expression:
        units = moments.standard_errors if self.reads_covariance else np.ones_like(moments.mean)
        return Expression((PolytopeLoss(np.ones(len(units)), *self._inequalities(moments.assets), units),))

    def _inequalities(self, assets: tuple[str, ...]) -> tuple[Floats, Floats]:
        count = len(assets)
        if not self.faces:
            normals = np.vstack([np.eye(count), np.full(count, 1 / math.sqrt(count))])
            return np.vstack([normals, -normals]), np.ones(2 * count + 2)
        return face_inequalities(self.faces, assets)

    def _require_bounded(self, assets: tuple[str, ...], allows_shorts: bool) -> None:
        normals, bounds = self._inequalities(assets)
        bounds = bounds / (np.abs(bounds).mean() or 1.0)
        if linprog(np.zeros(len(assets)), normals, bounds, bounds=(None, None)).status == _INFEASIBLE:
            raise InputError("uncertainty.faces contradict each other: no means satisfy them all.")
        for direction, asset in zip(np.eye(len(assets)), assets, strict=True):
            for sign, side in ((1, "min"), (-1, "max"))[: 1 + allows_shorts]:
                if linprog(sign * direction, normals, bounds, bounds=(None, None)).status:
                    raise InputError(
                        f"uncertainty.faces leave the mean of {asset} unbounded, so its worst case is "
                        f"infinite. Add a face that gives it a {side}."
                    )


def face_inequalities(faces: Sequence[Face], assets: tuple[str, ...]) -> tuple[Floats, Floats]:
    """A and b of `A u <= b`, with rows of unit length. Columns are `assets`, then any others that faces name."""
    columns = dict.fromkeys([*assets, *(asset for face in faces for asset in face.weights)])
    sides = np.array(
        [
            [sign * face.weights.get(asset, 0.0) for asset in columns] + [sign * bound]
            for face in faces
            for sign, bound in ((1, face.max), (-1, face.min))
            if bound is not None
        ]
    )
    sides /= np.linalg.norm(sides[:, :-1], axis=1, keepdims=True)
    return sides[:, :-1], sides[:, -1]
