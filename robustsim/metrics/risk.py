"""Tail risk, as positive losses. `alpha` is the tail probability."""

import numpy as np
from scipy.optimize import brentq
from scipy.special import beta, ndtr, ndtri, stdtrit

from robustsim.arrays import Floats

# alpha * rows is often a whole number but for rounding.
_ROUNDING = 1e-12


def tail_risk(returns: Floats, alpha: float) -> tuple[Floats, Floats]:
    """VaR and CVaR of equally likely returns, along the last axis.

    VaR is the smallest loss that is exceeded with probability at most alpha. CVaR weights that boundary
    observation fractionally (Rockafellar and Uryasev 2002).
    """
    rows = returns.shape[-1]
    boundary = min(int(alpha * rows * (1 + _ROUNDING)), rows - 1)
    ordered = np.partition(returns, boundary, axis=-1)
    var = -ordered[..., boundary]
    beyond = -ordered[..., :boundary].sum(axis=-1) - boundary * var
    return var, var + beyond / (alpha * rows)


def normal_density(z: float | Floats) -> Floats:
    return np.asarray(np.exp(-0.5 * np.square(z)) / np.sqrt(2 * np.pi))


def normal_cvar_factor(alpha: float | Floats) -> Floats:
    """CVaR of a standard normal: pdf(ppf(alpha)) / alpha."""
    return normal_density(ndtri(alpha)) / alpha


def student_cvar_factor(alpha: float, freedom: float) -> float:
    """CVaR of Student's t with unit dispersion."""
    squared = stdtrit(freedom, alpha) ** 2
    density = (1 + squared / freedom) ** (-(freedom + 1) / 2) / (np.sqrt(freedom) * beta(0.5, freedom / 2))
    return float(density * (freedom + squared) / ((freedom - 1) * alpha))


def normal_tail_risk(mean: Floats, deviation: Floats, alpha: float) -> tuple[Floats, Floats]:
    """VaR and CVaR of normal returns."""
    return -ndtri(alpha) * deviation - mean, normal_cvar_factor(alpha) * deviation - mean


def mixture_cvar(shares: Floats, means: Floats, deviations: Floats, alpha: float) -> float:
    """Exact CVaR of a mixture of univariate normals."""
    quantiles = means + deviations * ndtri(alpha)
    margin = deviations.max()
    quantile = brentq(
        lambda level: float(shares @ ndtr((level - means) / deviations)) - alpha,
        quantiles.min() - margin,
        quantiles.max() + margin,
        xtol=1e-14 * margin,
    )
    z = (quantile - means) / deviations
    return float(shares @ (deviations * (z * ndtr(z) + normal_density(z))) / alpha - quantile)
