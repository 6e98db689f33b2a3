"""Risks of a portfolio's return over scenarios, other than its shortfall. Each one's batch is one problem.

The cvxpy forms import it when they are called, since that takes a second.
"""

from abc import abstractmethod
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from robustsim.arrays import Floats
from robustsim.metrics.downside import drawdowns, entropic_var
from robustsim.metrics.risk import tail_risk
from robustsim.metrics.tail import ScenarioSet
from robustsim.problems.terms import Form, OwnForm, Shortfall


class Slope(NamedTuple):
    value: float
    gradient: Floats
    """Not finite where there is none."""


@dataclass(frozen=True, eq=False)
class SmoothRisk(OwnForm):
    """A term that Newton's method can minimise."""

    law: ScenarioSet

    @abstractmethod
    def slope(self, x: Floats) -> Slope:
        """The unscaled term and its gradient."""

    @abstractmethod
    def curvature_root(self, x: Floats) -> Floats:
        """F, such that F'F is the Hessian or near it."""

    def unscaled(self, index: int, x: Floats) -> float:
        return self.slope(x).value


@dataclass(frozen=True, eq=False)
class Semivariance(SmoothRisk):
    """sum_s probability_s min(r_s'x + offset, 0)^2"""

    offset: float = 0.0

    def slope(self, x: Floats) -> Slope:
        below = np.minimum(self.law.returns @ x + self.offset, 0)
        weighted = self.law.probabilities * below
        return Slope(float(weighted @ below), 2 * weighted @ self.law.returns)

    def curvature_root(self, x: Floats) -> Floats:
        losing = np.flatnonzero(self.law.returns @ x + self.offset < 0)
        return np.sqrt(2 * self.law.probabilities[losing])[:, None] * self.law.returns[losing]

    def conic_form(self, index: int, scale: float) -> tuple[Form, tuple[Floats, ...]]:
        row_scales = np.sqrt(scale * self.law.probabilities)
        return _semivariance, (row_scales[:, None] * self.law.returns, row_scales * self.offset)


@dataclass(frozen=True, eq=False)
class Semideviation(Semivariance):
    """The root of the semivariance. Its `offset` must be 0."""

    def slope(self, x: Floats) -> Slope:
        square, gradient = super().slope(x)
        return Slope(square**0.5, gradient / (2 * square**0.5 or np.nan))

    def curvature_root(self, x: Floats) -> Floats:
        rows = super().curvature_root(x)
        along = rows @ x
        length = np.linalg.norm(along)
        return np.asarray((rows - np.outer(along, along @ rows) / length**2) / np.sqrt(np.sqrt(2) * length))

    def conic_form(self, index: int, scale: float) -> tuple[Form, tuple[Floats, ...]]:
        return _semideviation, (scale * np.sqrt(self.law.probabilities)[:, None] * self.law.returns,)


@dataclass(frozen=True, eq=False)
class EntropicVaR(SmoothRisk):
    """The least over z > 0 of z ln(E exp(-r'x / z) / alpha)"""

    alpha: float

    def slope(self, x: Floats) -> Slope:
        value, tilt, tilted = entropic_var(self.law.returns @ -x, self.law.probabilities, self.alpha)
        return Slope(value, -(tilted @ self.law.returns) if tilt < np.inf else np.full(len(x), np.nan))

    def curvature_root(self, x: Floats) -> Floats:
        """The tilted law's covariance over z, less what only rescales the portfolio."""
        _, tilt, tilted = entropic_var(self.law.returns @ -x, self.law.probabilities, self.alpha)
        likely = np.flatnonzero(tilted > 1e-9)
        rows = np.sqrt(tilt * tilted[likely])[:, None] * (self.law.returns[likely] - tilted @ self.law.returns)
        along = rows @ x
        return np.asarray(rows - np.outer(along, along @ rows) / (along @ along))

    def size(self, index: int, x: Floats) -> float:
        return abs(self.unscaled(index, x)) + float(np.abs(self.law.returns @ x).mean())

    def conic_form(self, index: int, scale: float) -> tuple[Form, tuple[Floats, ...]]:
        possible = self.law.probabilities > 0
        return _entropic_var, (scale * self.law.returns[possible], self.law.probabilities[possible] / self.alpha)


@dataclass(frozen=True, eq=False)
class LogLoss(SmoothRisk):
    """-E ln(1 + r'x), which is infinite if some scenario takes all the wealth."""

    def slope(self, x: Floats) -> Slope:
        gains = self.law.returns @ x
        if gains.min() <= -1:
            return Slope(np.inf, np.full(len(x), np.nan))
        chances = self.law.probabilities
        return Slope(-float(chances @ np.log1p(gains)), -(chances / (1 + gains)) @ self.law.returns)

    def curvature_root(self, x: Floats) -> Floats:
        return (np.sqrt(self.law.probabilities) / (1 + self.law.returns @ x))[:, None] * self.law.returns

    def size(self, index: int, x: Floats) -> float:
        return float(self.law.probabilities @ np.abs(self.law.returns @ x))

    def conic_form(self, index: int, scale: float) -> tuple[Form, tuple[Floats, ...]]:
        return _log_loss, (self.law.returns, scale * self.law.probabilities)


@dataclass(frozen=True, eq=False)
class DrawdownAtRisk(OwnForm):
    """The mean of the worst `alpha` of the drawdowns of the running sum of `returns @ x + offset`.

    A tail of one row is the maximum drawdown (Chekhlov et al. 2005).
    """

    returns: Floats
    alpha: float
    offset: float = 0.0

    def unscaled(self, index: int, x: Floats) -> float:
        return float(tail_risk(-drawdowns(self.returns @ x + self.offset), self.alpha)[1])

    def size(self, index: int, x: Floats) -> float:
        return self.unscaled(index, x) + float(np.abs(self.returns @ x).mean())

    def conic_form(self, index: int, scale: float) -> tuple[Form, tuple[Floats, ...]]:
        row_share = min(1 / (self.alpha * len(self.returns)), 1.0)
        return _drawdown_at_risk, (scale * self.returns, np.array(scale * self.offset), np.array(row_share))


def mean_absolute_return(law: ScenarioSet) -> Shortfall:
    """E |r'x| for returns of mean zero, as a shortfall.

    That is twice the mean of the losses above 0. A scenario of no loss and probability 1/2 holds the median at 0,
    which makes the worse half's mean loss just that mean.
    """
    returns = np.vstack([np.zeros(law.returns.shape[1]), law.returns])
    return Shortfall(np.full(1, 2.0), (ScenarioSet(returns, np.append(1.0, law.probabilities) / 2),), 0.5)


def _losses(x: Any, sides: list[Any], returns: Any, offsets: Any = 0.0) -> Any:
    import cvxpy as cp

    losses = cp.Variable(returns.shape[0])
    sides.append(losses >= -(returns @ x + offsets))
    return losses


def _semivariance(x: Any, sides: list[Any], returns: Any, offsets: Any) -> Any:
    import cvxpy as cp

    return cp.sum_squares(_losses(x, sides, returns, offsets))


def _semideviation(x: Any, sides: list[Any], returns: Any) -> Any:
    import cvxpy as cp

    return cp.norm(_losses(x, sides, returns))


def _entropic_var(x: Any, sides: list[Any], returns: Any, shares: Any) -> Any:
    import cvxpy as cp

    value, z, moments = cp.Variable(), cp.Variable(nonneg=True), cp.Variable(shares.size)
    sides += [cp.ExpCone(-(returns @ x) - value, z * np.ones(shares.size), moments), shares @ moments <= z]
    return value


def _log_loss(x: Any, sides: list[Any], returns: Any, shares: Any) -> Any:
    import cvxpy as cp

    growth = cp.Variable(shares.size)
    sides.append(growth <= cp.log1p(returns @ x))
    return -(shares @ growth)


def _drawdown_at_risk(x: Any, sides: list[Any], returns: Any, offset: Any, share: Any) -> Any:
    import cvxpy as cp

    rows = returns.shape[0]
    depth, threshold, excess = cp.Variable(rows + 1, nonneg=True), cp.Variable(), cp.Variable(rows, nonneg=True)
    sides += [depth[0] == 0, depth[1:] >= depth[:-1] - returns @ x - offset, excess >= depth[1:] - threshold]
    return threshold + share * cp.sum(excess)
