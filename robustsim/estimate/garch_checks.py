"""Tables on how well GARCH and its Pareto tails fit (Isaksson 2016, appendix D). All are in sample."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
from scipy.special import chdtrc

from robustsim.arrays import Floats, Ints
from robustsim.estimate.garch import Garch
from robustsim.estimate.tails import HybridMarginal

_LAGS = 20
_MOST_SERIES = 30  # assets whose every residual is kept


def garch_checks(
    returns: pd.DataFrame, fits: Sequence[Garch], marginals: Sequence[HybridMarginal]
) -> dict[str, pd.DataFrame]:
    """Parameters by asset; the first assets' standardised residuals; and the autocorrelation of their squares."""
    sample, residuals = returns.to_numpy(), np.column_stack([fit.residuals for fit in fits])
    rows, lags = len(sample), np.arange(1, min(_LAGS, len(sample) // 4) + 1)
    memory = {
        "returns": _autocorrelation((sample - sample.mean(axis=0)) ** 2, lags),
        "residuals": _autocorrelation(residuals**2, lags),
    }
    parameters = pd.DataFrame(
        map(_parameters, sample.T, fits, marginals, strict=True), pd.Index(returns.columns, name="asset")
    )
    for name, correlations in memory.items():  # Ljung and Box's test; alpha and beta were fitted to the residuals
        statistic = rows * (rows + 2) * np.sum(correlations**2 / (rows - lags)[:, None], axis=0)
        parameters[f"{name}_clustering_pvalue"] = chdtrc(max(len(lags) - 2 * (name == "residuals"), 1), statistic)

    assets = list(returns.columns[:_MOST_SERIES])
    by_lag = pd.Index(np.repeat(assets, len(lags)), name="asset")
    squares = {name: correlations.T[:_MOST_SERIES].ravel() for name, correlations in memory.items()}
    return {
        "garch": parameters,
        "garch_residuals": pd.DataFrame(residuals[:, :_MOST_SERIES], returns.index, assets),
        "garch_squares": pd.DataFrame({"lag": np.tile(lags, len(assets)).astype(float), **squares}, by_lag),
    }


def _parameters(returns: Floats, fit: Garch, marginal: HybridMarginal) -> dict[str, float]:
    row = {"omega": fit.omega, "alpha": fit.alpha, "beta": fit.beta, "tail_share": marginal.share}
    row |= dict(zip(("omega_se", "alpha_se", "beta_se"), fit.standard_errors(returns).tolist(), strict=True))
    for side, tail, end in ("lower", marginal.lower, 0), ("upper", marginal.upper, -1):
        row |= {f"{side}_threshold": marginal.centre[end], f"{side}_shape": tail.shape, f"{side}_scale": tail.scale}
    return row


def _autocorrelation(values: Floats, lags: Ints) -> Floats:
    """By lag and column."""
    centred = values - values.mean(axis=0)
    products = np.array([np.sum(centred[lag:] * centred[:-lag], axis=0) for lag in lags])
    return np.asarray(products / np.sum(centred**2, axis=0))
