"""The worst of several estimates (Rustem, Becker and Marty 2000)."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, ClassVar, Self

import numpy as np
from pydantic import Field, SerializeAsAny, field_serializer, field_validator, model_validator

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset, History, require_history
from robustsim.errors import InputError
from robustsim.estimate.estimators import Estimator
from robustsim.estimate.moments import Moments, thin_root
from robustsim.evidence import Evidence
from robustsim.problems.terms import Expression, Form, OwnForm
from robustsim.registry import from_description
from robustsim.uncertainty.fitted import FittedSet


class WorstEstimate(FittedSet):
    """m is the lowest of the portfolio's means, and s the highest of its deviations, over rival estimates.

    They come from the strategy's estimator and from `estimators`. Each is fitted to the whole window and, if
    `periods` is above 1, also to that many consecutive parts of it. m and s may come from different estimates, so the
    set is any blend of their means with any blend of their covariances.
    """

    name: ClassVar[str] = "worst_of"
    solves_slowly = True
    estimators: tuple[SerializeAsAny[Estimator], ...] = Field(default=("exponential",), validate_default=True)
    periods: int = Field(default=1, ge=1, le=100)

    @field_validator("estimators", mode="before")
    @classmethod
    def _build(cls, entries: Any) -> Any:
        with _naming_the_list():
            return [
                from_description("estimator", entry, "uncertainty.estimators", Estimator, "estimator")
                for entry in (entries if isinstance(entries, list | tuple) else [entries])
            ]

    @field_serializer("estimators")
    def _describe(self, estimators: tuple[Estimator, ...]) -> list[dict[str, Any]]:
        return [estimator.describe() for estimator in estimators]

    @model_validator(mode="after")
    def _has_rivals(self) -> Self:
        if not self.estimators and self.periods == 1:
            raise InputError("uncertainty=worst_of has no rival estimate. Set uncertainty.estimators or .periods.")
        return self

    def check_estimator(self, estimator: Estimator, data: Dataset, rows: int | None) -> None:
        if self.periods > 1:
            require_history(data, "uncertainty.periods")
            if (rows := (rows or 0) // self.periods) < 2:
                raise InputError(f"uncertainty.periods={self.periods} leaves under 2 rows in a part. Use fewer.")
        with _naming_the_list():
            for each in (estimator, *self.estimators):
                each.check(data, rows)
        for each in self.estimators:
            if isinstance(data, History) and each.last_fixed_row(data) >= 0:
                raise InputError(
                    f"uncertainty.estimators cannot hold {each.name}, which reads fixed dates. "
                    f"Set estimator={each.name}, and list the others."
                )

    def warnings(self, data: Dataset) -> Iterator[str]:
        return (warning for estimator in self.estimators for warning in estimator.warnings(data))

    def worst_loss(self, moments: Moments) -> Expression:
        offset = moments.mean - self.evidence.moments.mean  # the riskless rate, if the model judges returns above it
        losses = np.stack([-(rival.mean + offset) for rival in self._rivals], axis=1)
        return Expression((LargestLinear(np.ones(len(losses)), losses),))

    def worst_variance(self, moments: Moments) -> Expression:
        return self._worst_risk(squared=True)

    def worst_deviation(self, moments: Moments) -> Expression:
        return self._worst_risk(squared=False)

    def fitted(self, evidence: Evidence, allows_shorts: bool) -> Self:
        fitted = super().fitted(evidence, allows_shorts)
        vars(fitted).pop("_rivals", None)  # those of other evidence
        return fitted

    def _worst_risk(self, squared: bool) -> Expression:
        matrices = np.stack([rival.covariance for rival in self._rivals], axis=1)
        return Expression((LargestRisk(np.ones(len(matrices)), matrices, squared),))

    @cached_property
    def _rivals(self) -> list[Moments]:
        whole = self.evidence
        samples = [whole]
        for part in range(self.periods if self.periods > 1 else 0):
            rows = (np.array_split(np.arange(len(each.returns)), self.periods)[part] for each in whole.windows)
            samples.append(whole.with_windows([each.take(own) for each, own in zip(whole.windows, rows, strict=True)]))
        others = [each for each in self.estimators if each != whole.estimator]
        return [
            evidence.moments
            for sample in samples
            for evidence in (sample, *(replace(sample, estimator=each) for each in others))
        ]


@contextmanager
def _naming_the_list() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"In uncertainty=worst_of: {error}") from None


@dataclass(frozen=True, eq=False)
class LargestLinear(OwnForm):
    """max_k c_k'x"""

    coefficients: Floats

    def unscaled(self, index: int, x: Floats) -> float:
        return float(np.max(self.coefficients[index] @ x))

    def size(self, index: int, x: Floats) -> float:
        return float(np.max(np.abs(self.coefficients[index]) @ np.abs(x)))

    def conic_form(self, index: int, scale: float) -> tuple[Form, tuple[Floats, ...]]:
        return _largest_linear, (scale * self.coefficients[index],)


@dataclass(frozen=True, eq=False)
class LargestRisk(OwnForm):
    """max_k x'M_k x, or its root."""

    matrices: Floats
    squared: bool

    def unscaled(self, index: int, x: Floats) -> float:
        variance = float(np.max(self.matrices[index] @ x @ x, initial=0.0))
        return variance if self.squared else float(np.sqrt(variance))

    def conic_form(self, index: int, scale: float) -> tuple[Form, tuple[Floats, ...]]:
        form, size = (_largest_variance, np.sqrt(scale)) if self.squared else (_largest_deviation, scale)
        return form, tuple(size * thin_root(matrix) for matrix in self.matrices[index])


def _largest_linear(x: Any, sides: list[Any], coefficients: Any) -> Any:
    return (coefficients @ x).max()


def _largest_deviation(x: Any, sides: list[Any], *factors: Any) -> Any:
    import cvxpy as cp

    largest = cp.Variable()
    sides += [cp.norm(factor @ x) <= largest for factor in factors]
    return largest


def _largest_variance(x: Any, sides: list[Any], *factors: Any) -> Any:
    return _largest_deviation(x, sides, *factors) ** 2
