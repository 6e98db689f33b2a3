"""Confidence intervals of a binomial proportion."""

from scipy.special import betaincinv

from robustsim.metrics.intervals import LEVEL


def compute_proportion_interval(success_count: int, trial_count: int) -> tuple[float, float]:
    """Return Clopper and Pearson's (1934) interval, which lies in [0, 1] and covers at least `LEVEL` at any size."""
    failure_count, tail_probability = trial_count - success_count, (1 - LEVEL) / 2
    low = betaincinv(success_count, failure_count + 1, tail_probability) if success_count else 0.0
    high = betaincinv(success_count + 1, failure_count, 1 - tail_probability) if failure_count else 1.0
    return float(low), float(high)
