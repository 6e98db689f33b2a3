"""The tail of a set of scenarios that need not be equally likely."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from robustsim.arrays import Floats, Ints, read_only
from robustsim.jit import ZERO, allocating_part, compiled
from robustsim.metrics.heap import pop, push

_ROUNDING = 1e-12
_TIED = 1e-6  # of a typical loss: well above what a solver leaves between the scenarios that its optimum ties


@dataclass(frozen=True, eq=False)
class ScenarioSet:
    returns: Floats
    probabilities: Floats

    @classmethod
    def equally_likely(cls, returns: Floats) -> ScenarioSet:
        return cls(returns, np.full(len(returns), 1 / len(returns)))

    def worst(self, losses: Floats, probability: float, extra: int = 0) -> Ints:
        """Possible scenarios with the largest losses: enough to pass that probability, and about `extra` more."""
        count = int(1.25 * probability * len(losses)) + extra + 2
        while count < len(losses):
            rows = np.flatnonzero(losses >= np.partition(losses, -count)[-count])
            chances = self.probabilities[rows]
            if chances.sum() > probability * (1 + _ROUNDING):
                return rows[chances > 0]
            count *= 2
        return np.flatnonzero(self.probabilities)

    def for_kernels(self) -> tuple[Floats, Floats]:
        """The returns and the probabilities, as the kinds of array that kernels are compiled for."""
        chances = np.ascontiguousarray(self.probabilities, dtype=np.float64)
        return read_only(self.returns), chances if chances.flags.writeable else chances.copy()

    def tail(self, weights: Floats, alpha: float) -> Tail:
        return Tail(*_tail(*self.for_kernels(), np.array(weights, float), alpha))

    def marginal_cvar(self, weights: Floats, alpha: float) -> Floats:
        """Each asset's expected loss in the portfolio's tail. Times the weights, these add up to CVaR (Euler).

        An optimum ties several scenarios at the boundary; all of them share what is left of the tail by
        their probabilities, so the split does not depend on how rounding orders them.
        """
        tail, losses, chances = self.tail(weights, alpha), self.returns @ -weights, self.probabilities
        typical = (np.abs(self.returns[tail.rows]) @ np.abs(weights)).mean()
        tied = np.abs(losses - tail.var) <= _TIED * typical
        shares = np.where((losses > tail.var) & ~tied, chances / alpha, 0.0)
        shares[tied] = (1 - shares.sum()) * chances[tied] / chances[tied].sum()
        return -shares @ self.returns


class Tail(NamedTuple):
    var: float
    cvar: float
    rows: Ints
    """Scenarios that cover the tail, and their losses."""
    losses: Floats


@allocating_part
def losses_of(returns: Floats, weights: Floats) -> Floats:
    """-returns @ weights: each scenario's loss, as a fraction of wealth."""
    losses = np.empty(len(returns))
    opposite = np.empty(len(weights))
    for j in range(len(weights)):
        opposite[j] = -weights[j]
    np.dot(returns, opposite, losses)
    return losses


@allocating_part
def worst_rows(losses: Floats, chances: Floats, probability: float) -> Ints:
    """The fewest possible scenarios with the largest losses that pass that probability. The mildest comes first."""
    keys, rows = np.empty(len(losses)), np.empty(len(losses), np.int64)
    count, covered, enough, edge = ZERO, 0.0, probability * (1 + _ROUNDING), np.nan
    for row in range(len(losses)):
        if not losses[row] <= edge and chances[row] > 0:
            count, covered = push(keys, rows, count, losses[row], row), covered + chances[row]
            while covered - chances[rows[0]] > enough:
                covered -= chances[rows[0]]
                count = pop(keys, rows, count)
            if covered > enough:
                edge = keys[0]
    return rows[:count]


@compiled
def _tail(returns: Floats, chances: Floats, weights: Floats, alpha: float) -> tuple[float, float, Ints, Floats]:
    """VaR, CVaR = VaR + E max(loss - VaR, 0) / alpha, and the tail's rows and losses."""
    losses = losses_of(returns, weights)
    rows = worst_rows(losses, chances, alpha)
    var, beyond, tail_losses = losses[rows[0]], 0.0, np.empty(len(rows))
    for k in range(len(rows)):
        tail_losses[k] = losses[rows[k]]
        beyond += chances[rows[k]] * (tail_losses[k] - var)
    return var, var + beyond / alpha, rows, tail_losses
