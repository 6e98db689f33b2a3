"""Resolves `estimator=auto` and `estimator.covariance=auto` from the shape of a study's samples."""

from dataclasses import replace
from typing import NamedTuple

from robustsim.data.datasets import Dataset
from robustsim.errors import InputError
from robustsim.estimate.estimators import Estimator
from robustsim.models.risk_sharing import HierarchicalRiskParity, InverseVolatility
from robustsim.studies.base import Study
from robustsim.trading.market import market_of
from robustsim.trading.strategy import Strategy


class Shrinkage(NamedTuple):
    """The estimator that replaces `auto`, and a message that states the reason."""

    estimator: Estimator
    message: str


def select_shrinkage(study: Study, data: Dataset, strategy: Strategy, requested: Estimator) -> Shrinkage | None:
    """Return the shrinkage estimator that `requested` resolves to, or None if it has no `auto` or needs no shrinkage.

    The covariance is shrunk where the sample's is singular by construction, unless the strategy's weights do not
    depend on its rank or the strategy rejects that estimator.
    """
    estimator = requested.resolve_auto(shrink=True)
    if estimator is requested or not _needs_full_rank(strategy) or market_of(data).simulates_rows:
        return None
    try:
        if (shape := study.get_sample_shape(data)) is None or shape[0] > shape[1]:
            return None
        study.check(data, replace(strategy, estimator=estimator))
    except InputError:  # the caller's own check reports any error that the sample covariance has too
        return None
    row_count, asset_count = shape
    key = "estimator" if estimator.name != requested.name else "estimator.covariance"
    return Shrinkage(
        estimator,
        f"The covariance of {asset_count:,} assets is estimated from {row_count:,} rows, so {key}=ledoit_wolf is used. "
        f"{key}=sample turns the shrinkage off.",
    )


def _needs_full_rank(strategy: Strategy) -> bool:
    model = strategy.model
    if any("covariance" in constraint.reads for constraint in strategy.constraints):
        return True
    if any(isinstance(part, InverseVolatility | HierarchicalRiskParity) for part in model.parts()):
        return False
    return "estimator" in model.uses and "covariance" in model.reads(strategy.uncertainty, strategy.scenarios)
