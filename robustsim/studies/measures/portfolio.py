"""The risk and return of one portfolio, on the evidence it was chosen from."""

import math

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from robustsim.arrays import Floats
from robustsim.estimate.moments import Moments
from robustsim.evidence import Evidence
from robustsim.mandate.cash import cash_income, cash_of, rate_on_cash
from robustsim.metrics.performance import NO_VARIATION, ratio
from robustsim.metrics.risk import normal_cvar_factor, normal_tail_risk, student_cvar_factor, tail_risk
from robustsim.metrics.rounding import only_rounding
from robustsim.metrics.tail import ScenarioSet
from robustsim.models.base import Model, Question
from robustsim.models.moment_models import StudentCVaR
from robustsim.trading.whole_sample import WholeSample

_COLUMNS = ("weight", "mean", "volatility", "variance_share", "marginal_cvar", "cvar_contribution", "marginal_sharpe")
MEASURES = ("mean_return", "volatility", "var", "cvar")
_HEDGED = 1e-12


def measure(
    evidence: Evidence, index: int, weights: Floats, alpha: float, model: Model | None = None
) -> tuple[float, float, float, float]:
    """The `MEASURES`, all over the rows that a scenario covers.

    Mean and volatility are the sample's, whatever the estimator. The tail is that of the distribution that `model`
    states, or else of the scenarios or the rows, and normal if there are none. They include what cash earns.
    """
    if (factors := get_tail_factors(model, alpha)) is not None:
        estimated_mean, estimated_volatility = mean_and_volatility(evidence.moments, index, weights)
        var, cvar = (factor * estimated_volatility - estimated_mean for factor in factors)
    elif laws := _laws(evidence, index):
        var, cvar, *_ = max((law.tail(weights, alpha) for law in laws), key=lambda tail: tail.cvar)
    else:
        var, cvar = normal_tail(evidence.moments, weights, alpha)
    (mean, volatility), income = (
        mean_and_volatility(evidence.sample_moments, index, weights),
        cash_income(evidence, weights, index=index),
    )
    return mean + income, volatility, var - income, cvar - income


def get_tail_factors(model: Model | None, alpha: float) -> tuple[float, float] | None:
    """Return the VaR and CVaR at mean 0, in estimated deviations, if `model` has a tail parameter of its own."""
    if not isinstance(model, StudentCVaR):
        return None
    scale = math.sqrt((model.dof - 2) / model.dof) if model.match_covariance else 1.0
    return -scale * float(stdtrit(model.dof, alpha)), scale * student_cvar_factor(alpha, model.dof)


def riskless_mix(evidence: Evidence, cash: float | Floats, average: float, rows: int) -> float | Floats:
    """The riskless return that a mean is set against, such that holding cash adds nothing to the excess.

    That is the sample's `average` for what is invested, and the rate known at the decision for the share in `cash`.
    """
    return average + cash * (rate_on_cash(evidence, rows) - average) if np.any(cash) else average


def mean_and_volatility(moments: Moments, index: int, weights: Floats) -> tuple[float, float]:
    """What a perfect hedge leaves of its assets' variance is rounding, and counts as none."""
    variance = weights @ moments.covariance[index] @ weights
    is_hedged = variance <= _HEDGED * (weights**2 @ np.abs(moments.variances[index]))
    return float(moments.mean[index] @ weights), 0.0 if is_hedged else math.sqrt(variance)


def normal_tail(moments: Moments, weights: Floats, alpha: float) -> tuple[float, float]:
    """VaR and CVaR."""
    mean, volatility = map(np.array, mean_and_volatility(moments, 0, weights))
    var, cvar = normal_tail_risk(mean, volatility, alpha)
    return float(var), float(cvar)


def yardstick(evidence: Evidence, weights: Floats, alpha: float, rate: float) -> dict[str, float]:
    """What the same weights score under any estimator and law of scenarios. `rate` is what cash earns meanwhile."""
    if not evidence.windows:
        cvar = normal_tail(evidence.sample_moments, weights, alpha)[1]
    else:
        held = _held_for(evidence.sample, evidence.scenarios.span) @ weights
        cvar = float(tail_risk(held, alpha)[1])
    return {
        "mean_to_volatility": compute_mean_to_volatility(evidence, weights, rate),
        "sample_cvar": cvar - cash_income(evidence, weights),
    }


def compute_mean_to_volatility(evidence: Evidence, weights: Floats, rate: float) -> float:
    """Return the sample's mean in excess of `rate` over its volatility, or NaN if it varies by rounding alone."""
    if evidence.windows and only_rounding(evidence.sample @ weights):
        return math.nan
    mean, volatility = mean_and_volatility(evidence.sample_moments, 0, weights)
    return float(ratio(mean - rate * (1 - cash_of(weights)), volatility))


def against_mandate(question: Question, weights: Floats) -> dict[str, float]:
    """The figures that a mandate limits. Risk is yearly and the estimator's, as its caps are."""
    evidence = question.evidence
    metrics = {"cash": cash_of(weights), "leverage": float(np.abs(weights).sum())}
    if evidence.periods_per_year is not None:
        for name, active in (("volatility", weights), ("tracking_error", weights - question.region.reference)):
            per_row = mean_and_volatility(evidence.moments, 0, active)[1]
            metrics[f"estimated_annual_{name}"] = per_row * math.sqrt(evidence.periods_per_year)
    return metrics


def by_asset(evidence: Evidence, weights: Floats, alpha: float, rate: float, model: Model | None = None) -> Floats:
    """The columns of portfolio.csv, by the estimator. The marginal Sharpe ratio is excess mean over marginal CVaR."""
    mean, covariance = evidence.horizon_moments.mean[0], evidence.horizon_moments.covariance[0]
    per_volatility = ratio(1.0, mean_and_volatility(evidence.horizon_moments, 0, weights)[1])
    marginal_volatility = covariance @ weights * per_volatility
    if (factors := get_tail_factors(model, alpha)) is not None:
        marginal = factors[1] * np.nan_to_num(marginal_volatility) - mean
    elif laws := _laws(evidence, 0):
        marginal = max(laws, key=lambda law: law.tail(weights, alpha).cvar).marginal_cvar(weights, alpha)
    else:
        marginal = normal_cvar_factor(alpha) * np.nan_to_num(marginal_volatility) - mean
    sharpe = (mean - rate) / np.where(np.abs(marginal) > NO_VARIATION, marginal, np.nan)
    shares = weights * marginal_volatility * per_volatility
    return np.column_stack(
        [weights, mean, np.sqrt(np.diagonal(covariance)), shares, marginal, weights * marginal, sharpe]
    )


def portfolio_table(sample: WholeSample, values: Floats) -> pd.DataFrame:
    """With a row for every asset of the data, also those that could not be held."""
    table = pd.DataFrame(values + 0.0, index=list(sample.assets), columns=list(_COLUMNS))  # + 0.0 turns -0 into 0
    table = table.reindex(pd.Index(sample.data.assets, name="asset"))
    return table.fillna({"weight": 0.0, "cvar_contribution": 0.0})


def _held_for(sample: Floats, rows: int) -> Floats:
    """Each asset's return over so many rows from each row on, wrapping round at the end."""
    returns = sample
    for later in range(1, rows):
        returns = returns + (1 + returns) * np.roll(sample, -later, axis=0)
    return returns


def _laws(evidence: Evidence, index: int) -> tuple[ScenarioSet, ...]:
    if evidence.count > 1:
        return (ScenarioSet.equally_likely(evidence.windows[index].returns),)
    return evidence.scenario_sets
