"""Terms for a portfolio's worst single period (Mankaï and Guesmi 2014). Each one's batch is one problem."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import linprog

from robustsim.arrays import Floats, Ints
from robustsim.errors import NumericalError
from robustsim.problems.terms import Term


@dataclass(frozen=True, eq=False)
class WorstWithBreaks(Term):
    """The largest loss on one of `returns`' rows, when `breaks` assets may leave it for their own worst return.

    That is `lows` for a long position and `highs` for a short one.
    """

    returns: Floats
    lows: Floats
    highs: Floats
    breaks: int

    def unscaled(self, index: int, x: Floats) -> float:
        return float(self.losses(x).max())

    def size(self, index: int, x: Floats) -> float:
        return float(np.maximum(-self.lows, self.highs) @ np.abs(x))

    def losses(self, x: Floats) -> Floats:
        """Per row: the breaks go to the assets that they hurt most."""
        held = np.flatnonzero(x)
        if not self.breaks:
            return self.returns @ -x
        harm = (self.returns[:, held] - self.extremes(x)[held]) * x[held]
        spared = max(len(held) - self.breaks, 0)
        return np.asarray(-(self.extremes(x) @ x) - np.partition(harm, spared, axis=1)[:, :spared].sum(axis=1))

    def extremes(self, x: Floats) -> Floats:
        return np.where(x < 0, self.highs, self.lows)

    def scenarios(self, x: Floats, rows: Ints) -> Floats:
        """The returns that give those rows' losses. Breaks to spare go to the assets that are not held."""
        shared, extremes = self.returns[rows], self.extremes(x)
        harm = (shared - extremes) * np.where(x == 0, 1e-300, x)
        broken = np.argsort(np.argsort(-harm, axis=1, kind="stable"), axis=1) < self.breaks
        return np.where(broken, extremes, shared)


@dataclass(frozen=True, eq=False)
class AdverseMoves(Term):
    """max sum_j z_j widths_j |x_j| over 0 <= z <= 1 and `normals @ z <= bounds`.

    The first columns of `normals` belong to the assets of x; any others to assets that cannot be held now.
    """

    widths: Floats
    normals: Floats
    bounds: Floats

    def unscaled(self, index: int, x: Floats) -> float:
        return float(self.factors(x) @ (self.widths * np.abs(x)))

    def size(self, index: int, x: Floats) -> float:
        return float(self.widths @ np.abs(x))

    def factors(self, x: Floats) -> Floats:
        """The worst z."""
        exposure = np.zeros(self.normals.shape[1])
        exposure[: len(x)] = self.widths * np.abs(x)
        if len(self.normals) == 1 and np.all(self.normals == 1):  # a budget goes to the largest exposures
            return np.asarray(np.clip(self.bounds[0] - np.argsort(np.argsort(-exposure)), 0, 1)[: len(x)])
        result = linprog(-exposure / (exposure.max() or 1), self.normals, self.bounds, bounds=(0, 1))
        if result.status or result.x is None:
            raise NumericalError(f"the worst returns in the polytope were not found: {result.message}")
        return result.x[: len(x)]
