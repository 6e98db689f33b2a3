"""A law with an empirical centre and generalised Pareto tails (Isaksson 2016, equation 3.7)."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.optimize import brentq, minimize_scalar
from scipy.special import boxcox, expit, logit

from robustsim.arrays import Floats
from robustsim.errors import NumericalError

# Below this range maximum likelihood is irregular, and above it the variance is infinite.
_SHAPES = (-0.5, 0.5)
FEWEST_EXCESSES = 10
_EXTREME_LEVEL = 1e-5  # at a shape near 0.5, nearly all the variance would lie beyond any draw


@dataclass(frozen=True)
class ParetoTail:
    """P(excess > y) = (1 + shape * y / scale) ** (-1 / shape)"""

    shape: float
    scale: float

    def excess(self, survival: Floats) -> Floats:
        """The excess that is passed with this probability."""
        return np.asarray(self.scale * boxcox(1 / survival, self.shape))


@dataclass(frozen=True, eq=False)
class HybridMarginal:
    """The sample's own quantiles between two thresholds, and a Pareto tail beyond each."""

    share: float
    """The probability of each tail."""
    centre: Floats
    """The sorted values from the lower threshold to the upper one."""
    lower: ParetoTail
    upper: ParetoTail

    def quantile(self, levels: Floats) -> Floats:
        values = np.interp(levels, np.linspace(self.share, 1 - self.share, len(self.centre)), self.centre)
        low, high = levels < self.share, levels > 1 - self.share
        values[low] -= self.lower.excess(levels[low] / self.share)
        values[high] += self.upper.excess((1 - levels[high]) / self.share)
        return values

    def compute_standardized_quantiles(self, levels: Floats) -> Floats:
        """Return quantiles that are capped at probabilities of 1e-5, and then scaled to mean 0 and variance 1."""
        mean, deviation = self._capped_moments
        return (self._compute_capped_quantiles(levels) - mean) / deviation

    def _compute_capped_quantiles(self, levels: Floats) -> Floats:
        return self.quantile(np.clip(levels, _EXTREME_LEVEL, 1 - _EXTREME_LEVEL))

    @cached_property
    def _capped_moments(self) -> tuple[float, float]:
        levels, probabilities = create_probability_grid(_EXTREME_LEVEL / 2, 4001)
        values = self._compute_capped_quantiles(levels)
        mean = float(probabilities @ values)
        return mean, float(np.sqrt(probabilities @ (values - mean) ** 2))


def create_probability_grid(edge: float, node_count: int) -> tuple[Floats, Floats]:
    """Return quadrature nodes from `edge` to 1 - `edge`, evenly spaced in log-odds, and weights that sum to 1."""
    log_odds = np.linspace(logit(edge), -logit(edge), node_count)
    boundaries = expit((log_odds[1:] + log_odds[:-1]) / 2)
    return expit(log_odds), np.diff(boundaries, prepend=0.0, append=1.0)


def fit_marginal(values: Floats, tail: float, asset: str) -> HybridMarginal:
    ordered, count = np.sort(values), round(tail * len(values))
    centre = ordered[count:-count]
    lower, upper = fit_pareto(centre[0] - ordered[:count], asset), fit_pareto(ordered[-count:] - centre[-1], asset)
    return HybridMarginal(count / len(values), centre, lower, upper)


def fit_pareto(excesses: Floats, asset: str) -> ParetoTail:
    """Maximum likelihood, with the scale profiled out."""
    largest = excesses.max()
    if np.mean(excesses > 0) < 0.7:
        raise NumericalError(f"the Pareto tail of {asset} did not converge: its extreme values are mostly equal")
    relative = excesses / largest

    def best_scale(shape: float) -> float:
        def score(scale: float) -> float:
            return float((1 + shape) * np.mean(relative / (scale + shape * relative)) - 1)

        smallest = max(-shape, 0) + 1e-12  # below this, the largest excess would be impossible
        return float(brentq(score, smallest, 2))

    def misfit(shape: float) -> float:
        scale = best_scale(shape)
        minus_log_survival = np.log1p(shape * relative / scale) / shape if shape else relative / scale
        return float(np.log(scale) + (1 + shape) * np.mean(minus_log_survival))

    shape = float(minimize_scalar(misfit, bounds=_SHAPES, method="bounded").x)
    return ParetoTail(shape, best_scale(shape) * largest)
