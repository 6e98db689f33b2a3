"""The edge that the test of superior ability could have found, and the history that an observed edge would need."""

import math

import numpy as np
from scipy.optimize import brentq
from scipy.special import ndtri

from robustsim.arrays import Floats
from robustsim.metrics.selection import SIGNIFICANCE
from robustsim.metrics.superiority import SuperiorityTest, count_degrees_of_freedom

POWER = 0.8
_EXCESS_DECAY = 2 / 3  # the degrees of freedom grow with the number of blocks, which is rows to this power


def compute_detectable_means(test: SuperiorityTest) -> Floats:
    """Return, by column, the true mean that the test finds with probability `POWER`. NaN if the column is constant."""
    return test.standard_errors * _compute_detectable_statistic(test)


def estimate_required_rows(test: SuperiorityTest, column: int) -> float:
    """Return the number of rows on which the observed mean of `column`, if true, is found with probability `POWER`.

    A short history raises the critical value. That excess over its limit shrinks as the history grows.
    """
    observed = float(test.statistics[column])
    if observed <= 0:
        return math.inf
    current = _compute_detectable_statistic(test)
    limit = min(_find_critical_value(test, asymptotic=True) + float(ndtri(POWER)), current)

    def compute_shortfall(row_multiple: float) -> float:
        return float(limit + (current - limit) / row_multiple**_EXCESS_DECAY - observed * math.sqrt(row_multiple))

    if observed >= current:
        return float(test.row_count)
    return test.row_count * float(brentq(compute_shortfall, 1.0, 2 * (current / observed) ** 2))


def _compute_detectable_statistic(test: SuperiorityTest) -> float:
    """Return the noncentrality at which Student's statistic passes the critical value with probability `POWER`."""
    critical_value = _find_critical_value(test, asymptotic=False)
    deviation = np.sqrt(1 + critical_value**2 / (2 * count_degrees_of_freedom(test.row_count)))
    return float(critical_value + ndtri(POWER) * deviation)


def _find_critical_value(test: SuperiorityTest, asymptotic: bool) -> float:
    """Return at least the critical value of one normal trial, since a column with an edge is not a poor one."""
    distribution = test.asymptotic_distribution if asymptotic else test.null_distribution
    return max(distribution.find_critical_value(SIGNIFICANCE), float(ndtri(1 - SIGNIFICANCE)))
