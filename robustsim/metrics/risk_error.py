"""How far a sample's volatility, VaR and CVaR can lie from their long-run values.

A sample that contains no extreme return and no volatile period understates both its risk and its own standard error,
so an interval from the sample's variance alone misses upwards. Here the error is that of a model. Each GARCH(1,1) model
with Student's t innovations on a fixed grid implies an error for the logarithm of each risk measure, and the models
are weighted by their posterior probability.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np
from scipy.special import betaln, stdtrit

from robustsim.arrays import Floats
from robustsim.jit import compiled
from robustsim.metrics.performance import NO_VARIATION

type RiskMeasure = Literal["volatility", "var", "cvar"]

# Columns: alpha, beta, long-run variance over sample variance, prior probability. The first has constant variance.
# A persistent model also appears with a ratio above 1, since most of its samples are calmer than its long run.
_GARCH_GRID = np.array(
    [
        (0.00, 0.000, 1.0, 0.30),
        (0.20, 0.400, 1.0, 0.05),
        (0.10, 0.800, 1.0, 0.10),
        (0.20, 0.720, 1.0, 0.05),
        (0.06, 0.900, 1.0, 0.10),
        (0.14, 0.830, 1.2, 0.05),
        (0.08, 0.900, 1.0, 0.10),
        (0.08, 0.900, 1.8, 0.10),
        (0.04, 0.950, 1.0, 0.05),
        (0.04, 0.950, 1.8, 0.05),
        (0.08, 0.915, 1.0, 0.02),
        (0.08, 0.915, 2.5, 0.03),
    ]
)
# The first is normal for all practical purposes. The last has infinite variance, and implies no finite error.
_DEGREES_OF_FREEDOM = np.array([200.0, 10.0, 6.0, 4.0, 3.0, 2.0])
_TAIL_PRIOR = np.array([0.25, 0.2, 0.25, 0.2, 0.09, 0.01])
_LOG_BETA = betaln(0.5, _DEGREES_OF_FREEDOM / 2)
_MEAN_ABSOLUTE = 2 * np.sqrt(_DEGREES_OF_FREEDOM) / (_DEGREES_OF_FREEDOM - 1) / np.exp(_LOG_BETA)
_LOG_DENSITY_AT_ZERO = -_LOG_BETA - np.log(_DEGREES_OF_FREEDOM) / 2
# The variance of (squared return - conditional variance) / 2, at unit variance. It is 0.7 for GARCH(0.08, 0.9) with
# normal innovations and 2 with t(8). This value gives both about nominal coverage.
_INNOVATION_VARIANCE = 1.1
_CLUSTERING_THRESHOLD = 0.05
_QUADRATURE_POINTS = 200
_BACKCAST_ROWS = 100
_MIN_DISPERSION = math.pi / 2 - 1  # that of normal returns
_MIN_PROBABILITY = 1e-6
_MAX_LOG_MARGIN = 4.0
_BISECTION_STEPS = 28
_ROWS_PER_LOGARITHM = 16  # a product of that many factors cannot overflow


class LogMargins(NamedTuple):
    """The true risk lies between exp(-lower) and exp(upper) times its estimate."""

    lower: float
    upper: float


@dataclass(frozen=True, eq=False)
class RiskErrorModel:
    """Posterior probabilities of the models, for one series of returns."""

    row_count: int
    garch_probabilities: Floats
    tail_probabilities: Floats

    @property
    def has_finite_variance(self) -> bool:
        return bool(self.tail_probabilities[-1] < 0.5)

    @property
    def has_clustering(self) -> bool:
        """Whether the data rules out a constant variance."""
        return bool(self.garch_probabilities[0] < _CLUSTERING_THRESHOLD)

    def compute_margins(self, measure: RiskMeasure, alpha: float, level: float) -> LogMargins:
        """At confidence `level`, for `measure` taken about the mean. `alpha` is the tail of VaR and CVaR.

        The lower margin is 0 unless volatility clusters. A sample that overstates its risk contains large returns,
        so its own standard error is adequate on that side.
        """
        bias, errors = _tabulate_errors(self.row_count, alpha)[measure]
        probabilities = np.outer(self.garch_probabilities, self.tail_probabilities[:-1]).ravel()
        tail = probabilities.sum() * (1 - level) / 2
        lower = _solve_mixture_quantile(probabilities, -bias, errors, tail) if self.has_clustering else 0.0
        return LogMargins(lower, _solve_mixture_quantile(probabilities, bias, errors, tail))


def fit_risk_error_model(returns: Floats) -> RiskErrorModel:
    """A constant series gets the prior probabilities."""
    deviations = returns - returns.mean()
    volatility = math.sqrt(deviations @ deviations / len(returns))
    if not volatility > NO_VARIATION:
        return RiskErrorModel(len(returns), _GARCH_GRID[:, 3], _TAIL_PRIOR)
    garch_scores, tail_scores = _compute_log_likelihoods(np.abs(deviations) / volatility)
    return RiskErrorModel(
        len(returns), _apply_bayes_rule(_GARCH_GRID[:, 3], garch_scores), _apply_bayes_rule(_TAIL_PRIOR, tail_scores)
    )


@lru_cache(maxsize=16)
def _tabulate_errors(row_count: int, alpha: float) -> dict[RiskMeasure, tuple[Floats, Floats]]:
    """The bias and the standard deviation of log(truth / estimate), by GARCH model and degrees of freedom, flattened.

    A typical sample has no return beyond the quantile at 1 / `row_count`, so the excess over it is a bias of the
    volatility. The fourth moment, which may be infinite, is truncated at the quantile that one sample in four passes.
    """
    degrees = _DEGREES_OF_FREEDOM[:-1, None]
    edges = np.geomspace(1e-6 / row_count, 0.5, _QUADRATURE_POINTS + 1)
    masses, losses = np.diff(edges), -stdtrit(degrees, np.sqrt(edges[1:] * edges[:-1]))
    observed_losses = np.minimum(losses, -stdtrit(degrees, 0.5 / row_count))

    variance = degrees[:, 0] / (degrees[:, 0] - 2)
    observed_variance = observed_losses**2 @ (2 * masses)
    capped_losses = np.minimum(losses, -stdtrit(degrees, 0.125 / row_count))
    volatility_variance = (capped_losses**4 @ (2 * masses) / observed_variance**2 - 1) / 4

    tail = min(alpha, 0.25)  # a risk taken about the mean vanishes as alpha grows, and has no relative error
    var = -stdtrit(degrees, tail)
    excess = np.maximum(losses - var, 0)
    cvar = var[:, 0] + excess @ masses / tail
    cvar_variance = (excess**2 @ masses - (excess @ masses) ** 2) / (tail * cvar) ** 2
    density = np.exp(_LOG_DENSITY_AT_ZERO[:-1, None]) * (1 + var**2 / degrees) ** (-(degrees + 1) / 2)
    var_variance = tail * (1 - tail) / (density * var)[:, 0] ** 2

    # An innovation in one squared return moves the sum of all later ones, and the initial variance is random too.
    reaction, persistence = _GARCH_GRID[:, :1], _GARCH_GRID[:, :1] + _GARCH_GRID[:, 1:2]
    responses = reaction * (1 - persistence ** np.arange(row_count + 1)) / (1 - persistence)
    inflation = ((1 + responses[:, :-1]) ** 2 - 1).sum(axis=1) + responses[:, -1] ** 2 / (1 - persistence[:, 0] ** 2)
    clustering_variance = _INNOVATION_VARIANCE * inflation[:, None] / row_count**2

    no_bias = np.zeros_like(variance)
    by_measure: dict[RiskMeasure, tuple[Floats, Floats]] = {
        "volatility": (np.log(variance / observed_variance) / 2, volatility_variance),
        "var": (no_bias, var_variance),
        "cvar": (no_bias, cvar_variance),
    }
    # The sample variance is unbiased, so the bias of half its logarithm equals the variance of that half.
    return {
        measure: ((bias + clustering_variance).ravel(), np.sqrt(row_variance / row_count + clustering_variance).ravel())
        for measure, (bias, row_variance) in by_measure.items()
    }


def _apply_bayes_rule(prior: Floats, log_likelihoods: Floats) -> Floats:
    weights = prior * np.exp(log_likelihoods - log_likelihoods.max())
    return np.asarray(weights / weights.sum())


@compiled
def _compute_log_likelihoods(magnitudes: Floats) -> tuple[Floats, Floats]:
    """Of the GARCH models and of the degrees of freedom, from absolute returns of unit variance.

    GARCH models get a Laplace quasi-likelihood with the scale profiled out, divided by its dispersion, so that no
    single outlier decides. Degrees of freedom are scored on the residuals of the best GARCH model.
    """
    row_count, model_count = len(magnitudes), len(_GARCH_GRID)
    residuals, garch_scores = np.zeros((model_count, row_count)), np.zeros(model_count)
    best_model, mean_residual, dispersion = 0, 1.0, _MIN_DISPERSION
    for model in range(model_count):
        reaction, decay = _GARCH_GRID[model, 0], _GARCH_GRID[model, 1]
        intercept, variance = (1 - reaction - decay) * _GARCH_GRID[model, 2], 1.0
        for row in range(min(row_count, _BACKCAST_ROWS) - 1, -1, -1):
            variance = intercept + reaction * magnitudes[row] ** 2 + decay * variance
        variance = (1 + variance) / 2  # shrunk, since the backcast has seen the rows that it is scored on
        total, square_total, log_total, product = 0.0, 0.0, 0.0, 1.0
        for row in range(row_count):
            residual = residuals[model, row] = magnitudes[row] / math.sqrt(variance)
            total, square_total, product = total + residual, square_total + residual**2, product * variance
            if row % _ROWS_PER_LOGARITHM == 0:
                log_total, product = log_total + math.log(product), 1.0
            variance = intercept + reaction * magnitudes[row] ** 2 + decay * variance
        garch_scores[model] = -row_count * math.log(total) - (log_total + math.log(product)) / 2
        if garch_scores[model] >= garch_scores[best_model]:
            best_model, mean_residual = model, total / row_count
            dispersion = max(square_total * row_count / total**2 - 1, _MIN_DISPERSION)
    for model in range(model_count):
        garch_scores[model] /= dispersion

    tail_scores = np.zeros(len(_DEGREES_OF_FREEDOM))
    for index in range(len(tail_scores)):
        degrees, scale = _DEGREES_OF_FREEDOM[index], mean_residual / _MEAN_ABSOLUTE[index]
        precision, log_total, product = 1 / (degrees * scale**2), 0.0, 1.0
        for row in range(row_count):
            product *= 1 + precision * residuals[best_model, row] ** 2
            if row % _ROWS_PER_LOGARITHM == 0:
                log_total, product = log_total + math.log(product), 1.0
        log_kernel = -(degrees + 1) / 2 * (log_total + math.log(product))
        tail_scores[index] = row_count * (_LOG_DENSITY_AT_ZERO[index] - math.log(scale)) + log_kernel
    return garch_scores, tail_scores


@compiled
def _solve_mixture_quantile(probabilities: Floats, means: Floats, errors: Floats, tail: float) -> float:
    """The non-negative value above which a mixture of normals has the probability `tail`, by bisection."""
    low, high = 0.0, _MAX_LOG_MARGIN
    for _ in range(_BISECTION_STEPS):
        middle, mass = (low + high) / 2, 0.0
        for index in range(len(probabilities)):
            if probabilities[index] > _MIN_PROBABILITY:
                mass += probabilities[index] * math.erfc((middle - means[index]) / errors[index] / math.sqrt(2)) / 2
        low, high = (middle, high) if mass > tail else (low, middle)
    return high
