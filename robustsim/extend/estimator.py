"""A user's own estimator."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import Any, ClassVar

import numpy as np
import pandas as pd

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset
from robustsim.data.window import Window
from robustsim.errors import StrategyError
from robustsim.estimate.estimators import Estimator, Rates
from robustsim.estimate.moments import Estimate
from robustsim.evidence import derive_window_entropy
from robustsim.extend.answers import as_numbers
from robustsim.user_random import get_run_seed, seed_global_generators
from robustsim.usercode import Target, create_rng_keywords, require_callable, users_code

_ROUNDING = 1e-10


class BaseEstimator(Estimator):
    """Derive from this, give it a `name` and fields for its settings, and write `estimate`.

    Uncertainty sets that are sized by standard errors take the window's rows as the length of the sample.
    """

    batched: ClassVar[bool] = False

    @abstractmethod
    def estimate(self, returns: pd.DataFrame) -> tuple[Any, Any]:
        """The mean and the covariance per row, from past rows of returns as fractions, oldest first.

        Add a parameter `rng` for a NumPy generator that depends on `seed` and the decision alone.
        """

    def _create_rng_keywords(self, entropy: bytes) -> dict[str, Any]:
        return create_rng_keywords(self.estimate, entropy)

    def fit(self, sample: Floats, assets: tuple[str, ...]) -> Estimate:
        return self._fit(Window(sample), assets)

    def fit_all(
        self, windows: Sequence[Window], assets: tuple[str, ...], data: Dataset, rates: Rates
    ) -> list[Estimate]:
        return [self._fit(window, assets) for window in windows]

    def _fit(self, window: Window, assets: tuple[str, ...]) -> Estimate:
        entropy = derive_window_entropy(get_run_seed(), self.group, window)
        with seed_global_generators(entropy), users_code(self.subject):
            answer = self.estimate(window.frame(assets), **self._create_rng_keywords(entropy))
        if not (isinstance(answer, tuple | list) and len(answer) == 2):
            raise StrategyError(f"{self.subject} must return (mean, covariance), not {answer!r:.100}")
        count, subject = len(assets), f"the covariance of {self.subject}"
        mean = as_numbers(answer[0], (count,), assets, f"the mean of {self.subject}")
        covariance = as_numbers(answer[1], (count, count), assets, subject, square=True)
        rounding = _ROUNDING * np.abs(covariance).max()
        if np.abs(covariance - covariance.T).max() > rounding:
            raise StrategyError(f"{subject} is not symmetric")
        if (lowest := np.linalg.eigvalsh(covariance)[0]) < -count * rounding:
            raise StrategyError(f"{subject} is not positive semidefinite: it has the eigenvalue {lowest:.3g}")
        return Estimate(mean, (covariance + covariance.T) / 2, len(window.returns))


class CustomEstimator(Target, BaseEstimator):
    """Calls `target(returns, **params)` for the mean and the covariance per row. It may also take `rng`."""

    name: ClassVar[str] = "custom"

    def check(self, data: Dataset, rows: int | None) -> None:
        super().check(data, rows)
        keywords = self.params | self._create_rng_keywords(b"")
        require_callable(self.resolve(), self.subject, "the past returns and estimator.params", 1, keywords)

    def estimate(self, returns: pd.DataFrame, **inputs: Any) -> Any:
        return self.resolve()(returns, **inputs, **self.fresh_params())

    def _create_rng_keywords(self, entropy: bytes) -> dict[str, Any]:
        return create_rng_keywords(self.resolve(), entropy, self.params)
