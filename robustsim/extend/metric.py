"""A user's own metric."""

import math
from abc import abstractmethod
from typing import Any, ClassVar

import numpy as np
import pandas as pd

from robustsim.errors import StrategyError
from robustsim.settings import Settings
from robustsim.user_random import derive_entropy, get_run_seed, hash_returns, seed_global_generators
from robustsim.usercode import Target, create_rng_keywords, require_callable, users_code


class BaseMetric(Settings):
    """Derive from this, give it a `name` and fields for its settings, and write `measure`.

    It is chosen by `study.metrics.NAME`, and becomes a column of the summary, with any error bar of the study's.
    """

    group: ClassVar[str] = "study.metrics"

    @abstractmethod
    def measure(self, returns: "pd.Series[float]") -> Any:
        """One number from a portfolio's returns per row. NaN if it is undefined.

        Add a parameter `rng` for a NumPy generator that depends on `seed` and `returns` alone.
        """

    def _create_rng_keywords(self, entropy: bytes) -> dict[str, Any]:
        return create_rng_keywords(self.measure, entropy)

    def check(self) -> None:
        """Refuse settings that cannot work."""

    def value(self, returns: "pd.Series[float]") -> float:
        entropy = derive_entropy(get_run_seed(), self.group, hash_returns(np.asarray(returns, dtype=np.float64)))
        with seed_global_generators(entropy), users_code(self.subject):
            answer = self.measure(returns.copy(), **self._create_rng_keywords(entropy))
        try:
            number = float(answer)
        except TypeError, ValueError:
            raise StrategyError(f"{self.subject} must give one number, not {answer!r:.100}") from None
        return number if math.isfinite(number) else math.nan


class CustomMetric(Target, BaseMetric):
    """Calls `target(returns, **params)`. It may also take `rng`."""

    name: ClassVar[str] = "custom"

    def check(self) -> None:
        keywords = self.params | self._create_rng_keywords(b"")
        require_callable(self.resolve(), self.subject, "the returns and its params", 1, keywords)

    def measure(self, returns: "pd.Series[float]", **inputs: Any) -> Any:
        return self.resolve()(returns, **inputs, **self.fresh_params())

    def _create_rng_keywords(self, entropy: bytes) -> dict[str, Any]:
        return create_rng_keywords(self.resolve(), entropy, self.params)
