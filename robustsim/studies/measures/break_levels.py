"""Protection levels between two break counts: Mankaï and Guesmi's (2014) constraint 26 and appendix 1."""

from bisect import bisect_left

import numpy as np

from robustsim.arrays import Floats, Ints
from robustsim.errors import NumericalError

_MOST_VISITS = 2_000_000


class BreakLevels:
    """The returns that one portfolio has across the scenarios of a break set.

    Finding the lowest at or above a level is a knapsack problem. Branch and bound solves it to `tolerance`:
    where scenarios are sparse there are few to visit, and where they are dense one is soon close enough.
    """

    def __init__(self, sample: Floats, weights: Floats, tolerance: float) -> None:
        self._held, self._assets, self._tolerance = np.flatnonzero(np.abs(weights) > 1e-9), len(weights), tolerance
        parts = sample[:, self._held] * weights[self._held]
        self._floor, self._excess = float(parts.min(axis=0).sum()), parts - parts.min(axis=0)
        self._options = [
            tuple(each.tolist() for each in np.unique(column, return_index=True)) for column in self._excess.T
        ]
        self._totals = np.cumsum(np.column_stack([np.zeros(len(sample)), np.sort(self._excess, axis=1)]), axis=1)

    def worst(self, breaks: int) -> float:
        return self._floor + float(self._least(breaks).min())

    def lowest_from(self, level: float, breaks: int) -> tuple[float, Ints]:
        """The lowest return that is at least `level`, and each asset's row in it. Infinite if there is none."""
        self._goal, self._best, self._visits = level - self._floor - 1e-15, np.inf, 0
        rows, least = np.zeros(self._assets, dtype=np.int64), self._least(breaks)
        for shared in np.argsort(least, kind="stable").tolist():
            if least[shared] >= self._best or self._best <= self._goal + self._tolerance:
                break
            own = self._excess[shared].tolist()
            # By asset and breaks left: the least that the assets from there on can add.
            self._rest = [
                [sum(sorted(own[j:])[: max(len(own) - j - k, 0)]) for k in range(breaks + 1)]
                for j in range(len(own) + 1)
            ]
            self._seen: set[tuple[int, int, float]] = set()
            if (found := self._search(own, shared, 0, breaks, 0.0)) is not None:
                rows[:], rows[self._held] = shared, found
        return self._floor + self._best, rows

    def count_between(self, level: float, breaks: int, step: float) -> int:
        """How many levels, `step` or more apart, lie between `level` and the worst case with no breaks."""
        count = 0
        for fewer in reversed(range(breaks)):
            ceiling = self.worst(fewer)
            while level + step < ceiling and (level := self.lowest_from(level + step, fewer + 1)[0]) < ceiling - 1e-15:
                count += 1
            level = ceiling
        return count

    def _least(self, breaks: int) -> Floats:
        return self._totals[:, max(len(self._held) - breaks, 0)]

    def _search(self, own: list[float], shared: int, asset: int, breaks: int, total: float) -> list[int] | None:
        """The rows of the assets from this one on, if they can improve on the best so far."""
        state = (asset, breaks, round(total, 13))
        if (
            total + self._rest[asset][breaks] >= self._best
            or self._best <= self._goal + self._tolerance
            or state in self._seen
        ):
            return None
        if asset == len(own):
            if total < self._goal:
                return None
            self._best = total
            return []
        self._seen.add(state)
        self._visits += 1
        if self._visits > _MOST_VISITS:
            raise NumericalError("the search for an intermediate scenario did not end. Raise study.epsilon")
        choices = [(own[asset], shared, breaks)]
        if breaks:
            values, rows = self._options[asset]
            enough = min(bisect_left(values, self._goal - total - self._rest[asset + 1][breaks - 1]), len(values) - 1)
            # Larger ones only overshoot further, and for the last asset smaller ones fall short.
            options = range(enough, -1 if asset + 1 < len(own) else enough - 1, -1)
            choices += [(values[option], rows[option], breaks - 1) for option in options]
        found = None
        for value, row, left in choices:
            if (rest := self._search(own, shared, asset + 1, left, total + value)) is not None:
                found = [row, *rest]
        return found
