"""Checking what a user's code returns. Labelled values are matched by name, and others by position."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from robustsim.arrays import Floats
from robustsim.errors import StrategyError, listing


def as_numbers(
    answer: Any, shape: tuple[int, ...], assets: tuple[str, ...], subject: str, square: bool = False
) -> Floats:
    """The last axis runs over the assets, and so does the first of a `square` table."""
    if isinstance(answer, Mapping) and len(shape) == 1:
        answer = pd.Series(answer)
    if isinstance(answer, pd.DataFrame):
        answer = answer.iloc[:, _order(answer.columns, assets, subject)]
    if isinstance(answer, pd.Series) or (square and isinstance(answer, pd.DataFrame)):
        answer = answer.iloc[_order(answer.index, assets, subject)]
    try:
        numbers = np.array(answer, dtype=float, order="C")
    except TypeError, ValueError:
        raise StrategyError(f"{subject} must be numbers, not {answer!r:.100}") from None
    if numbers.shape != shape:
        raise StrategyError(f"{subject} must have the shape {shape}, not {numbers.shape}")
    if not np.isfinite(numbers).all():
        broken = np.unique(np.nonzero(~np.isfinite(numbers))[-1])
        raise StrategyError(f"{subject} must be finite, which fails for {listing(assets[each] for each in broken)}")
    return numbers


def _order(labels: pd.Index, assets: tuple[str, ...], subject: str) -> list[int]:
    names = [str(label) for label in labels]
    if sorted(names) == sorted(assets):
        return [names.index(asset) for asset in assets]
    if isinstance(labels, pd.RangeIndex):
        return list(range(len(labels)))
    odd = sorted(set(names) ^ set(assets)) or sorted({name for name in names if names.count(name) > 1})
    raise StrategyError(f"{subject} must name each asset once, which fails for {listing(odd)}")
