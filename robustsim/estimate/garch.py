"""GARCH(1,1) with a constant mean, by Gaussian quasi-maximum likelihood."""

import warnings
from dataclasses import dataclass

import numpy as np

from robustsim.arrays import Floats
from robustsim.errors import NumericalError
from robustsim.metrics.performance import NO_VARIATION

# arch's own starting point first, then others, as (mean, omega, alpha, beta) for returns of unit variance.
_STARTS = (None, (0.0, 0.5, 0.1, 0.4), (0.0, 0.05, 0.05, 0.9))
_ON_EDGE = 1e-4


@dataclass(frozen=True, eq=False)
class Garch:
    """variance[t] = omega + alpha * (return[t-1] - mean)^2 + beta * variance[t-1] (Bollerslev 1986)

    Variances are per row, of returns as fractions.
    """

    mean: float
    omega: float
    alpha: float
    beta: float
    next_variance: float
    residuals: Floats
    """Standardised."""

    def standard_errors(self, returns: Floats) -> Floats:
        """Of omega, alpha and beta, for shocks of any law with a fourth moment (Bollerslev and Wooldridge 1992).

        NaN for a fit on the edge of what is allowed, where the estimates are far from normal.
        """
        from arch import arch_model

        if min(self.alpha, self.beta, 1 - self.alpha - self.beta) < _ON_EDGE:
            return np.full(3, np.nan)
        units = float(returns.std()) ** np.array([1, 2, 0, 0])
        model = arch_model(returns / units[0], rescale=False)
        fitted = np.array([self.mean, self.omega, self.alpha, self.beta]) / units
        model.fix(fitted)  # which readies its sample
        variances = np.diagonal(model.compute_param_cov(fitted))
        return np.asarray(np.sqrt(np.where(variances > 0, variances, np.nan)) * units)[1:]


def fit_garch(returns: Floats, asset: str) -> Garch:
    from arch import arch_model  # takes over a second

    scale = float(returns.std())
    if scale <= NO_VARIATION:
        raise NumericalError(f"GARCH cannot be fitted to {asset}, whose returns are constant. Name it in data.exclude")
    model = arch_model(returns / scale, rescale=False)  # its optimiser needs numbers near 1
    for start in _STARTS:
        with warnings.catch_warnings():  # arch edits the filters; its convergence flag is read instead
            fit = model.fit(disp="off", show_warning=False, starting_values=None if start is None else np.array(start))
        residuals = np.asarray(fit.std_resid)
        if fit.convergence_flag == 0 and np.isfinite(residuals).all():
            mean, omega, alpha, beta = fit.params
            last = np.asarray(fit.conditional_volatility)[-1] ** 2
            following = omega + (alpha * residuals[-1] ** 2 + beta) * last
            return Garch(mean * scale, omega * scale**2, alpha, beta, following * scale**2, residuals)
    raise NumericalError(f"the GARCH fit of {asset} did not converge. Use more rows, or name it in data.exclude")
