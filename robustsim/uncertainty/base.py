"""What every uncertainty set provides."""

import math
from collections.abc import Iterator
from typing import ClassVar, Self

from robustsim.data.datasets import Dataset
from robustsim.errors import InputError
from robustsim.estimate.estimators import Estimator
from robustsim.estimate.moments import Moments
from robustsim.evidence import Evidence
from robustsim.problems import terms
from robustsim.problems.terms import Expression
from robustsim.settings import Settings


class Uncertainty(Settings):
    """Gives a portfolio's worst-case mean m and its worst-case variance, from the estimates mu and S."""

    group: ClassVar[str] = "uncertainty"
    solves_slowly: ClassVar[bool] = False
    """Whether it takes a model off the fast paths."""
    moves_scenarios: ClassVar[bool] = False
    """Whether it holds laws, and not only moments."""

    def check(self, data: Dataset, rows: int | None, allows_shorts: bool) -> None:
        """Refuse a set that cannot be built on this data."""

    def check_estimator(self, estimator: Estimator, data: Dataset, rows: int | None) -> None:
        """Refuse an estimator that it cannot be built round."""

    def warnings(self, data: Dataset) -> Iterator[str]:
        """What it cannot be trusted for, given this data."""
        yield from ()

    def fitted(self, evidence: Evidence, allows_shorts: bool) -> Self:
        """The set for these decisions, if it needs more of them than their estimates."""
        return self

    def worst_loss(self, moments: Moments) -> Expression:
        """-m"""
        return terms.linear(-moments.mean) + self.mean_error(moments)

    def mean_error(self, moments: Moments) -> Expression:
        """mu'x - m"""
        return Expression()

    @property
    def variance_factor(self) -> float:
        """Worst-case variance over x'Sx. Only for a set whose worst covariance is a multiple of S."""
        return 1.0

    def worst_variance(self, moments: Moments) -> Expression:
        """s^2"""
        return terms.variance(moments.risk).times(self.variance_factor)

    def worst_deviation(self, moments: Moments) -> Expression:
        """s"""
        return terms.deviation(moments.risk).times(math.sqrt(self.variance_factor))

    @property
    def reads_covariance(self) -> bool:
        """Whether its worst-case mean depends on the estimated covariance."""
        return False

    def idle_without_shorts(self) -> Iterator[str]:
        """A warning if it lowers the mean of every long-only portfolio alike."""
        yield from ()

    def _require_rows(self, rows: int | None, alternative: str) -> None:
        if rows is None:
            raise InputError(
                f"uncertainty={self.name} is sized by the length of the sample, which data=moments does not "
                f"give. Set data.rows, or {alternative}."
            )


class NoUncertainty(Uncertainty):
    """The estimates are taken as true."""

    name: ClassVar[str] = "none"
