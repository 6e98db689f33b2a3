"""What a user's objective or constraint may ask for, by naming a parameter after it."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any

import numpy as np

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset, History
from robustsim.data.window import Window
from robustsim.errors import InputError, SolveError
from robustsim.estimate.estimators import Sample
from robustsim.evidence import Evidence
from robustsim.extend.convex import NotConvexError
from robustsim.simulate.generators import Historical, Normal

_TRIAL_ROWS = 250
_SOURCES: dict[str, Callable[[Evidence, int], Floats]] = {
    "returns": lambda evidence, index: evidence.windows[index].returns,
    "mean": lambda evidence, index: evidence.moments.mean[index],
    "covariance": lambda evidence, index: evidence.moments.risk[index],
}
INPUTS = ("assets", "holdings", *_SOURCES)


def gather(names: Iterable[str], evidence: Evidence, index: int, held: Floats | None) -> dict[str, Any]:
    """Copies, as NumPy arrays in the order of `assets`, since cvxpy cannot be multiplied by a DataFrame."""
    plain = {"assets": evidence.assets, "holdings": np.zeros(len(evidence.assets)) if held is None else held.copy()}
    return {name: plain[name] if name in plain else _SOURCES[name](evidence, index).copy() for name in names}


def require_convex(build: Callable[[Evidence, Any], object], data: Dataset) -> None:
    """Try the user's code on the last rows. Other faults are left to the run, which dates them."""
    import cvxpy as cp

    windows = [Window(np.nan_to_num(data.returns[-_TRIAL_ROWS:]))] if isinstance(data, History) else []
    trial = Evidence(data, Sample(), Historical() if windows else Normal(count=_TRIAL_ROWS), 0, data.assets, windows)
    with suppress(SolveError):
        try:
            build(trial, cp.Variable(len(data.assets), name="weights"))
        except NotConvexError as error:
            raise InputError(f"{str(error).rstrip('.')}. Restate it with cvxpy's convex functions.") from None
