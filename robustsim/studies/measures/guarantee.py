"""How surely a protection level holds, when it was optimised on the very rows that vouch for it."""

import math

import numpy as np

from robustsim.arrays import Floats
from robustsim.evidence import Evidence
from robustsim.metrics.guarantees import held_out_share, optimised_bound
from robustsim.models.protection import LEVEL_ROUNDING, Protection
from robustsim.trading.decider import Decider
from robustsim.trading.strategy import Strategy
from robustsim.uncertainty.base import NoUncertainty
from robustsim.uncertainty.returns import Breaks

_MOST_FOLDS = 10


class Guarantee:
    """Lower bounds on the chance that coming rows reach the level, if all rows are independent and alike.

    `optimised_bound` is proved only where a few rows fix the optimum. A mean, a range, a break or a cap on risk
    depends on the others too. The strategy is then fitted again without each of several folds of the rows, and the
    bound is cut to the share of horizons within those folds that kept their fit's level. On average, that share is the
    very chance that a fit on so many rows keeps it.
    """

    def __init__(self, evidence: Evidence, strategy: Strategy, weights: Floats, level: float, is_set: bool) -> None:
        """If the level `is_set` by the user, every fit is held to it. Otherwise each has its own."""
        self._evidence, self._strategy, self._weights = evidence, strategy, weights
        self._level, self._is_set = level, is_set
        self._folds: dict[int, list[tuple[int, int]]] = {}

    @property
    def is_proved(self) -> bool:
        model, uncertainty = self._strategy.model, self._strategy.uncertainty
        assert isinstance(model, Protection)
        is_history = isinstance(uncertainty, NoUncertainty) or uncertainty == Breaks(breaks=0)
        has_estimated_limits = any(
            each.reads & {"mean", "covariance", "returns"} for each in self._strategy.constraints
        )
        return is_history and not has_estimated_limits and math.isinf(model.aversion) and model.min_return is None

    def lower(self, horizon: int, at_least: int) -> float:
        """NaN if there is no proof, and too few rows to hold out."""
        past = self._evidence.sample @ self._weights
        bound = optimised_bound(horizon, at_least, past, self._level - LEVEL_ROUNDING, self._weights)
        if self.is_proved or at_least <= 0:
            return bound
        folds = min(len(past) // max(horizon, 2), _MOST_FOLDS)
        if folds < 2:
            return np.nan
        if folds not in self._folds:
            self._folds[folds] = self._hold_out(folds)
        return min(bound, float(np.mean([held_out_share(horizon, at_least, *fold) for fold in self._folds[folds]])))

    def _hold_out(self, folds: int) -> list[tuple[int, int]]:
        """Per fold, its rows and how many fell short. All did if the fit without them has no solution."""
        sample, strategy, decider, counts = self._evidence.sample, self._strategy, Decider(self._strategy), []
        assert isinstance(strategy.model, Protection)
        for rows in np.array_split(np.arange(len(sample)), folds):
            rest = self._evidence.with_rows([np.delete(np.arange(len(sample)), rows)])
            decisions, short = decider.decide(rest), len(rows)
            if not decisions.errors:
                weights = decisions.only()
                own = strategy.model.report(rest, strategy.uncertainty, weights).metrics["protection_level"]
                short = int(np.sum(sample[rows] @ weights < (self._level if self._is_set else own) - LEVEL_ROUNDING))
            counts.append((len(rows), short))
        return counts
