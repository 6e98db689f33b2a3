"""The convex terms from which every objective and limit is built.

Models say what to minimise in these terms, and solvers know nothing else. Each term holds a batch of
problems along the first axis of its arrays, so that a run of windows costs one call.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, ClassVar

import numpy as np
from scipy.optimize import linprog

from robustsim.arrays import Floats
from robustsim.data.window import Window
from robustsim.errors import NumericalError
from robustsim.factored import Matrices, quadratic
from robustsim.metrics.tail import ScenarioSet

Form = Callable[..., Any]
"""Takes cvxpy's weights, a list to add side constraints to, and a term's numbers. Gives the term's expression."""

_DEGENERATE_RATIO = 1e-2


def build_probe_weights(asset_count: int) -> Floats:
    """Weights near 1 / `asset_count` with no linear pattern, at which a term is unlikely to vanish by coincidence."""
    return (0.5 + np.sqrt(np.arange(asset_count) + 1.3) * np.pi % 1) / asset_count


@dataclass(frozen=True, eq=False)
class Term(ABC):
    """`scale[i]` times a convex function of the weights x, for each problem i."""

    scale: Floats

    @abstractmethod
    def unscaled(self, index: int, x: Floats) -> float: ...

    def size(self, index: int, x: Floats) -> float:
        """How large the unscaled term is near x, without the luck of cancellation."""
        return abs(self.unscaled(index, x))

    def estimate_magnitude(self, index: int, asset_count: int) -> float:
        """The unscaled term's size at a typical portfolio: equal weights, unless it almost vanishes there."""
        probe = build_probe_weights(asset_count)
        equal_size, probe_size = self.size(index, np.full(asset_count, 1 / asset_count)), self.size(index, probe)
        magnitude = equal_size if equal_size >= _DEGENERATE_RATIO * probe_size else probe_size
        return magnitude or self.size(index, -probe)  # a downside risk is 0 where no scenario loses

    def estimate_slope(self, index: int, asset_count: int) -> float:
        """The order of magnitude of the unscaled term's change per unit of weight."""
        return self.estimate_magnitude(index, asset_count)


@dataclass(frozen=True, eq=False)
class OwnForm(Term):
    """A term that the solvers do not know, and that tells the general path how to state it."""

    reusable: ClassVar[bool] = True
    """Whether its form is the same function for every problem, so that one compiled program can serve them all."""

    @abstractmethod
    def conic_form(self, index: int, scale: float) -> tuple[Form, tuple[Floats, ...]]:
        """The form of `scale` times the unscaled term, and its numbers."""


@dataclass(frozen=True, eq=False)
class Linear(Term):
    """c'x"""

    coefficients: Floats

    def unscaled(self, index: int, x: Floats) -> float:
        return float(self.coefficients[index] @ x)

    def size(self, index: int, x: Floats) -> float:
        return float(np.abs(self.coefficients[index]) @ np.abs(x))

    def estimate_slope(self, index: int, asset_count: int) -> float:
        return float(np.abs(self.coefficients[index]).max())


@dataclass(frozen=True, eq=False)
class Variance(Term):
    """(x - r)'M(x - r), where the `reference` r is the same for the whole batch, and 0 if None."""

    matrix: Matrices
    reference: Floats | None = None

    def unscaled(self, index: int, x: Floats) -> float:
        return _square(self.matrix, index, x, self.reference)


@dataclass(frozen=True, eq=False)
class Deviation(Term):
    """The root of a `Variance`."""

    matrix: Matrices
    reference: Floats | None = None

    def unscaled(self, index: int, x: Floats) -> float:
        return float(np.sqrt(_square(self.matrix, index, x, self.reference)))


def _square(matrix: Matrices, index: int, x: Floats, reference: Floats | None) -> float:
    return quadratic(matrix, index, x if reference is None else x - reference)


@dataclass(frozen=True, eq=False)
class AbsoluteSum(Term):
    """sum_j w_j |x_j - centre_j|"""

    weights: Floats
    centre: Floats

    def unscaled(self, index: int, x: Floats) -> float:
        return float(self.weights[index] @ np.abs(x - self.centre))

    def estimate_slope(self, index: int, asset_count: int) -> float:
        return float(self.weights[index].max())


@dataclass(frozen=True, eq=False)
class Traded(AbsoluteSum):
    """An absolute sum whose centre is the holdings, and so moves with them."""


@dataclass(frozen=True, eq=False)
class Impact(Term):
    """sum_j w_j |x_j - centre_j|^1.5, where the centre is the holdings (Boyd et al. 2017)."""

    weights: Floats
    centre: Floats

    def unscaled(self, index: int, x: Floats) -> float:
        return float(self.weights[index] @ np.abs(x - self.centre) ** 1.5)


@dataclass(frozen=True, eq=False)
class Borrowing(Term):
    """max(sum x - 1, 0)"""

    def unscaled(self, index: int, x: Floats) -> float:
        return max(float(x.sum()) - 1, 0.0)


@dataclass(frozen=True, eq=False)
class LargestAbsolute(Term):
    """max_j w_j |x_j|"""

    weights: Floats

    def unscaled(self, index: int, x: Floats) -> float:
        return float(np.max(self.weights[index] * np.abs(x)))


@dataclass(frozen=True, eq=False)
class PolytopeLoss(Term):
    """max -(units * x)'u over `normals @ u <= bounds`.

    The first columns of `normals` belong to the assets of x; any others to assets that cannot be held now.
    """

    normals: Floats
    bounds: Floats
    units: Floats

    def unscaled(self, index: int, x: Floats) -> float:
        exposure = np.zeros(self.normals.shape[1])
        exposure[: len(x)] = self.units[index] * x
        # HiGHS has absolute tolerances, so it gets numbers near 1.
        largest, reach = np.abs(exposure).max() or 1.0, self.reach
        exposure[np.abs(exposure) < 1e-9 * largest] = 0  # a solver's -1e-12 is no short position
        result = linprog(exposure / largest, self.normals, self.bounds / reach, bounds=(None, None))
        if result.status or result.fun is None:
            raise NumericalError(f"the worst mean in the polytope was not found: {result.message}")
        return float(-result.fun * largest * reach)

    def size(self, index: int, x: Floats) -> float:
        return self.reach * float(self.units[index] @ np.abs(x))

    @property
    def reach(self) -> float:
        """Roughly how far the polytope extends from the origin."""
        return float(np.abs(self.bounds).mean()) or 1.0


@dataclass(frozen=True, eq=False)
class Shortfall(Term):
    """The largest expected shortfall at tail `alpha` over some sets of scenarios. Its batch is one problem."""

    laws: tuple[ScenarioSet, ...]
    alpha: float

    def unscaled(self, index: int, x: Floats) -> float:
        return max(law.tail(x, self.alpha).cvar for law in self.laws)

    def size(self, index: int, x: Floats) -> float:
        return max(float(np.abs(law.returns @ x).mean()) for law in self.laws)


@dataclass(frozen=True, eq=False)
class RollingShortfall(Term):
    """The expected shortfall on each problem's own window. Only a compiled walk takes it; no solver does."""

    windows: Sequence[Window]
    alpha: float

    def unscaled(self, index: int, x: Floats) -> float:
        return ScenarioSet.equally_likely(self.windows[index].returns).tail(x, self.alpha).cvar


@dataclass(frozen=True, eq=False)
class Expression:
    """A sum of terms."""

    terms: tuple[Term, ...] = ()

    def __add__(self, other: Expression) -> Expression:
        return Expression(self.terms + other.terms)

    def times(self, factor: float | Floats) -> Expression:
        """Multiply by a non-negative number, or by one per problem."""
        if not np.any(factor):
            return Expression()
        return Expression(tuple(replace(term, scale=term.scale * factor) for term in self.terms))

    def value(self, index: int, x: Floats) -> float:
        return float(sum(term.scale[index] * term.unscaled(index, x) for term in self.terms))

    def size(self, index: int, x: Floats) -> float:
        return float(sum(term.scale[index] * term.size(index, x) for term in self.terms))

    def estimate_magnitude(self, index: int, asset_count: int) -> float:
        return float(sum(term.scale[index] * term.estimate_magnitude(index, asset_count) for term in self.terms))

    def estimate_slope(self, index: int, asset_count: int) -> float:
        return float(
            max((term.scale[index] * term.estimate_slope(index, asset_count) for term in self.terms), default=0)
        )


def linear(coefficients: Floats) -> Expression:
    return Expression((Linear(np.ones(len(coefficients)), coefficients),))


def variance(matrix: Matrices, reference: Floats | None = None) -> Expression:
    return Expression((Variance(np.ones(len(matrix)), matrix, reference),))


def deviation(matrix: Matrices, reference: Floats | None = None) -> Expression:
    return Expression((Deviation(np.ones(len(matrix)), matrix, reference),))


def absolute_sum(weights: Floats, centre: Floats | None = None) -> Expression:
    centre = np.zeros(weights.shape[1]) if centre is None else centre
    return Expression((AbsoluteSum(np.ones(len(weights)), weights, centre),))


def traded(weights: Floats, held: Floats | None) -> Expression:
    """`held` is None for all cash."""
    return Expression((Traded(np.ones(len(weights)), weights, np.zeros(weights.shape[1]) if held is None else held),))


def impact(weights: Floats, held: Floats | None) -> Expression:
    return Expression((Impact(np.ones(len(weights)), weights, np.zeros(weights.shape[1]) if held is None else held),))


def shorts(weights: Floats) -> Expression:
    """sum_j w_j max(-x_j, 0)"""
    return absolute_sum(weights / 2) + linear(-weights / 2)


def borrowing(rates: Floats) -> Expression:
    """A rate per problem."""
    return Expression((Borrowing(rates),))


def largest_absolute(weights: Floats) -> Expression:
    return Expression((LargestAbsolute(np.ones(len(weights)), weights),))
