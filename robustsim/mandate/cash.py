"""What is not invested is cash, which earns the riskless rate known at the decision.

A portfolio then returns `rate + (r - rate)'x`, so models judge the assets' returns in excess of that rate.
"""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

import numpy as np

from robustsim.arrays import Floats
from robustsim.data.window import Window
from robustsim.estimate.excess import ExcessMoments
from robustsim.estimate.mixture import Mixture
from robustsim.estimate.moments import Moments
from robustsim.evidence import Evidence
from robustsim.metrics.tail import ScenarioSet

BUDGET_TOLERANCE = 1e-6


def cash_of(weights: Floats) -> float:
    """Exactly 0 where the weights miss 1 by a solver's rounding only."""
    cash = 1 - float(weights.sum())
    return cash if abs(cash) > BUDGET_TOLERANCE else 0.0


def cash_income(evidence: Evidence, weights: Floats, rows: int | None = None, index: int = 0) -> float:
    """What a portfolio's cash adds to its return over so many rows, by default those that a scenario covers."""
    cash = cash_of(weights)
    return cash * rate_on_cash(evidence, rows, index) if cash else 0.0


def rate_on_cash(evidence: Evidence, rows: int | None = None, index: int = 0) -> float:
    return float(_rates_over(evidence, rows or evidence.scenarios.span)[index])


def in_excess(evidence: Evidence) -> Evidence:
    """The same rows, estimates and scenarios, less the rate."""
    if not evidence.known_rates().any():
        return evidence
    excess = _ExcessEvidence(**_fields_of(evidence))
    vars(excess)["_total"] = evidence  # with what it has worked out already
    return excess


def _rates_over(evidence: Evidence, rows: int) -> Floats:
    rates = evidence.known_rates()
    return rates if rows == 1 else np.expm1(rows * np.log1p(rates))


def _fields_of(evidence: Evidence) -> dict[str, Any]:
    return {field.name: getattr(evidence, field.name) for field in fields(Evidence) if field.init}


@dataclass(frozen=True, eq=False)
class _ExcessEvidence(Evidence):
    """Everything is fitted to the total returns, as for any other budget, and shifted afterwards."""

    @cached_property
    def _total(self) -> Evidence:
        return Evidence(**_fields_of(self))

    @cached_property
    def windows(self) -> Sequence[Window]:
        if not self._total.windows:
            return ()
        pairs = zip(self._total.windows, self._total.known_rates(), strict=True)
        return [replace(window, returns=window.returns - rate) for window, rate in pairs]

    def unshifted(self) -> tuple[Sequence[Window], Floats]:
        return self._total.windows, self._total.known_rates()

    @cached_property
    def moments(self) -> Moments:
        return self._less_rate(self._total.moments, 1)

    @cached_property
    def horizon_moments(self) -> Moments:
        span = self.scenarios.span
        return self.moments if span == 1 else self._less_rate(self._total.horizon_moments, span)

    @cached_property
    def sample_moments(self) -> Moments:
        return self._less_rate(self._total.sample_moments, self.scenarios.span)

    @cached_property
    def mixture(self) -> Mixture:
        total, (rate,) = self._total.mixture, self._total.known_rates()
        return replace(total, components=tuple(each._replace(mean=each.mean - rate) for each in total.components))

    @cached_property
    def mixture_moments(self) -> tuple[Moments, ...]:
        return tuple(self._less_rate(each, 1) for each in self._total.mixture_moments)

    @cached_property
    def scenario_sets(self) -> tuple[ScenarioSet, ...]:
        (rate,) = _rates_over(self._total, self.scenarios.span)
        return tuple(ScenarioSet(each.returns - rate, each.probabilities) for each in self._total.scenario_sets)

    def known_rates(self) -> Floats:
        """In excess of itself, cash earns nothing."""
        return np.zeros(self.count)

    def _less_rate(self, moments: Moments, rows: int) -> Moments:
        return ExcessMoments.of(moments, _rates_over(self._total, rows))
