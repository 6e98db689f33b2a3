"""Objects with `fit` and `weights_`, such as skfolio's, also within scikit-learn's pipelines and searches.

They are known by their attributes, so neither library is imported.
"""

from collections.abc import Iterator, Mapping
from typing import Any

import pandas as pd


def trades_from_holdings(estimator: Any) -> bool:
    """Whether the optimiser at its heart reads `previous_weights`. A search may yet give it a reason to."""
    return any(
        hasattr(optimiser, "previous_weights") and (is_searched or getattr(optimiser, "needs_previous_weights", True))
        for optimiser, is_searched, _ in _optimisers(estimator)
    )


def give_holdings(estimator: Any, holdings: "pd.Series[float]") -> None:
    """By name where earlier steps may drop assets, and otherwise in the order of the columns."""
    for optimiser, _, is_piped in _optimisers(estimator):
        if hasattr(optimiser, "previous_weights"):
            optimiser.previous_weights = holdings.to_dict() if is_piped else holdings.to_numpy(copy=True)


def fitted_weights(estimator: Any, returns: pd.DataFrame, inputs: Mapping[str, Any]) -> Any:
    """Fit it, and find its weights. Those at the end of a pipeline are named, since it may have chosen assets."""
    _keep_names(estimator)
    estimator.fit(returns, **inputs)
    names = None
    while not hasattr(estimator, "weights_") and (_is_search(estimator) or _is_pipeline(estimator)):
        if _is_search(estimator):
            estimator = estimator.best_estimator_
            continue
        earlier, estimator = estimator[:-1], estimator.steps[-1][1]
        names = getattr(estimator, "feature_names_in_", None)
        if names is None and len(earlier) and all(_names_its_output(step) for _, step in earlier.steps):
            names = earlier.get_feature_names_out()
    weights = estimator.weights_
    return weights if names is None or isinstance(weights, Mapping | pd.Series) else pd.Series(weights, names)


def _is_pipeline(estimator: Any) -> bool:
    return hasattr(estimator, "named_steps")


def _is_search(estimator: Any) -> bool:
    return hasattr(estimator, "refit") and hasattr(estimator, "estimator")


def _names_its_output(step: Any) -> bool:
    return step in (None, "passthrough") or hasattr(step, "get_feature_names_out")


def _rivals(search: Any) -> Iterator[Any]:
    """The estimators that a search starts from, or may put in their place."""
    yield search.estimator
    grids = getattr(search, "param_grid", None) or getattr(search, "param_distributions", ())
    for grid in [grids] if isinstance(grids, Mapping) else grids:
        listed = (values for values in grid.values() if isinstance(values, list | tuple))
        yield from (value for values in listed for value in values if hasattr(value, "fit"))


def _optimisers(estimator: Any, is_searched: bool = False, is_piped: bool = False) -> Iterator[tuple[Any, bool, bool]]:
    """Each that may give the weights, with whether it is within a search, and within a pipeline."""
    if _is_search(estimator):
        for rival in _rivals(estimator):
            yield from _optimisers(rival, True, is_piped or _is_pipeline(estimator.estimator))
    elif _is_pipeline(estimator):
        yield from _optimisers(estimator.steps[-1][1], is_searched, True)
    else:
        yield estimator, is_searched, is_piped


def _keep_names(estimator: Any) -> None:
    """Have each step of a pipeline hand on a DataFrame, as the first is given."""
    if _is_search(estimator):
        for rival in _rivals(estimator):
            _keep_names(rival)
    elif _is_pipeline(estimator):
        for _, step in estimator.steps:
            _keep_names(step)
    elif hasattr(estimator, "set_output") and hasattr(estimator, "transform"):
        estimator.set_output(transform="pandas")
