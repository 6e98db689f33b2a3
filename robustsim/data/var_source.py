"""A VAR(1) of log-returns with given parameters, as a source of data."""

from typing import ClassVar

import numpy as np

from robustsim.data.datasets import Autoregression, GivenAutoregression
from robustsim.data.moments_file import checked_covariance
from robustsim.data.reader.options import Limits
from robustsim.data.sources import ONE_PORTFOLIO, UndatedSource
from robustsim.errors import DataError

Vector = tuple[float, ...]


class GivenVar(UndatedSource):
    """h[t] = intercept + coefficients @ h[t-1] + noise. The defaults are Shen and Zhang's (2006), monthly.

    `state` is the last log-return, and the long-run mean if left out.
    """

    name: ClassVar[str] = "var"
    demonstration = ONE_PORTFOLIO
    assets: tuple[str, ...] = ("Hang Seng", "Dow Jones", "London", "Nikkei")
    intercept: Vector = (0.0026, 0.0029, -0.0036, 0.0004)
    coefficients: tuple[Vector, ...] = (
        (0.1548, -0.2725, 0.3374, 0.2171),
        (-0.0156, -0.2432, 0.2633, 0.1672),
        (0.0036, -0.0703, 0.0178, 0.1549),
        (0.0769, -0.1888, 0.3729, 0.0852),
    )
    covariance: tuple[Vector, ...] = (
        (0.0029, 0.0019, 0.0015, 0.0013),
        (0.0019, 0.0022, 0.0018, 0.0011),
        (0.0015, 0.0018, 0.0019, 0.0010),
        (0.0013, 0.0011, 0.0010, 0.0025),
    )
    state: Vector | None = None

    def load(self, limits: Limits) -> GivenAutoregression:
        count = len(self.assets)
        rows = (set(self.assets), self.intercept, self.state or self.intercept, self.coefficients, self.covariance)
        if not count or any(len(row) != count for row in (*rows, *self.coefficients, *self.covariance)):
            raise DataError(
                f"data=var has {count} assets, so it needs distinct names, vectors of {count} and matrices of "
                f"{count} x {count}."
            )
        intercept, coefficients = np.array(self.intercept), np.array(self.coefficients)
        if self.state is None and np.abs(np.linalg.eigvals(coefficients)).max() >= 1:
            raise DataError("data.coefficients give the VAR no long-run mean to start from. Set data.state.")
        state = np.array(self.state) if self.state else np.linalg.solve(np.eye(count) - coefficients, intercept)
        covariance = checked_covariance(np.array(self.covariance), self.assets, "data.covariance")
        growth = np.exp(intercept + coefficients @ state + np.diagonal(covariance) / 2)  # next period is lognormal
        process = Autoregression(intercept, coefficients, covariance, state)
        moments = growth - 1, np.outer(growth, growth) * np.expm1(covariance)
        return self._paced(GivenAutoregression(self.assets, *moments, process=process))
