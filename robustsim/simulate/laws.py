"""Fitted laws of returns, to draw from."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from scipy.special import chdtri, ndtr, stdtr

from robustsim.arrays import Floats
from robustsim.data.datasets import Autoregression
from robustsim.estimate.garch import Garch
from robustsim.estimate.garch_checks import garch_checks
from robustsim.estimate.mixture import Mixture
from robustsim.estimate.tails import HybridMarginal
from robustsim.metrics.risk import mixture_cvar, normal_cvar_factor, student_cvar_factor
from robustsim.simulate.lognormal import LognormalMixture, fit_lognormal_mixture
from robustsim.simulate.noise import noise_blocks
from robustsim.simulate.resampling import stationary_indices
from robustsim.simulate.stationary_garch import compress_losses, compute_variances

_UNREACHABLE_DEVIATIONS = 9.0  # a normal variate is this far below its mean with probability 1e-19


class Law(ABC):
    """A law of the assets' simple returns, as fractions per row."""

    @abstractmethod
    def draw(self, count: int, random: np.random.Generator, sobol: bool = False) -> Floats:
        """Independent scenarios of the next period, a row each."""

    def paths(self, count: int, rows: int, random: np.random.Generator) -> Floats:
        """Histories that go on from the data, on which no price reaches zero. Axes: path, row, asset."""
        return self.draw(count * rows, random).reshape(count, rows, -1)

    def measures(self, weights: Floats, alpha: float) -> dict[str, float]:
        """What is known of the law, and of a portfolio under it, without sampling."""
        return {}

    def diagnose(self, returns: pd.DataFrame) -> dict[str, pd.DataFrame]:
        """Tables on how well it fits the returns that it was fitted to."""
        return {}


@dataclass(frozen=True, eq=False)
class Resampled(Law):
    """A scenario compounds `horizon` rows of the sample, in runs of mean length `block`."""

    sample: Floats
    block: float = 1
    horizon: int = 1

    def draw(self, count: int, random: np.random.Generator, sobol: bool = False) -> Floats:
        first, *later = stationary_indices(len(self.sample), (count, self.horizon), self.block, random).T
        returns: Floats = self.sample[first]
        for rows in later:
            returns += (1 + returns) * self.sample[rows]
        return returns

    def paths(self, count: int, rows: int, random: np.random.Generator) -> Floats:
        return self.sample[stationary_indices(len(self.sample), (count, rows), self.block, random)]


@dataclass(frozen=True, eq=False)
class Elliptical(Law):
    """Normal, or Student's t if it has degrees of `freedom`."""

    mean: Floats
    dispersion: Floats
    freedom: float | None = None
    floor: Floats | float = -1.0
    """The returns of `paths` stay above this."""

    @cached_property
    def factor(self) -> Floats:
        """Principal components, largest first, where a Sobol sequence is most even."""
        values, vectors = np.linalg.eigh(self.dispersion)
        vectors = vectors * np.where(vectors.sum(axis=0) < 0, -1, 1)  # so that nearby estimates give nearby draws
        return np.ascontiguousarray((vectors * np.sqrt(np.maximum(values, 0))).T[::-1])

    def shape(self, uniforms: Floats, normals: Floats) -> Floats:
        """Scenarios from standard normals. For Student's t, each uniform becomes the chi-square that scales a row."""
        centred = normals @ self.factor
        if self.freedom is not None:
            centred *= np.sqrt(self.freedom / chdtri(self.freedom, uniforms))[:, None]
        return centred + self.mean

    def draw(self, count: int, random: np.random.Generator, sobol: bool = False) -> Floats:
        scenarios = np.empty((count, len(self.mean)))
        for rows, uniforms, normals in noise_blocks(count, len(self.mean), sobol, random):
            scenarios[rows] = self.shape(uniforms, normals)
        return scenarios

    def paths(self, count: int, rows: int, random: np.random.Generator) -> Floats:
        if self.lognormal_form is None:
            return super().paths(count, rows, random)
        return self.lognormal_form.draw_rows(count * rows, random).reshape(count, rows, -1)

    @cached_property
    def lognormal_form(self) -> LognormalMixture | None:
        """The distribution above `floor` with the same mean and covariance. None if this one never gets that low."""
        if self.freedom is not None:
            covariance = self.dispersion * self.freedom / (self.freedom - 2)
            return fit_lognormal_mixture(self.mean, covariance, self.floor, self.freedom)
        if np.all(self.mean - _UNREACHABLE_DEVIATIONS * np.linalg.norm(self.factor, axis=0) > self.floor):
            return None
        return fit_lognormal_mixture(self.mean, self.dispersion, self.floor)

    def transform_path_noise(self, uniforms: Floats, normals: Floats) -> Floats:
        """As `shape`, for the rows of `paths`."""
        form = self.lognormal_form
        return self.shape(uniforms, normals) if form is None else form.transform_noise(uniforms, normals)

    def measures(self, weights: Floats, alpha: float) -> dict[str, float]:
        factor = normal_cvar_factor(alpha) if self.freedom is None else student_cvar_factor(alpha, self.freedom)
        exact = float(factor * np.linalg.norm(self.factor @ weights) - self.mean @ weights)
        return {"exact_cvar": exact} | ({} if self.freedom is None else {"dof": self.freedom})


@dataclass(frozen=True, eq=False)
class Mixed(Law):
    """One of two normal laws, picked afresh for each row."""

    mixture: Mixture
    floor: Floats | float = -1.0
    """The returns of `paths` stay above this."""

    @cached_property
    def _components(self) -> list[Elliptical]:
        return [Elliptical(part.mean, part.covariance, floor=self.floor) for part in self.mixture.components]

    def draw(self, count: int, random: np.random.Generator, sobol: bool = False) -> Floats:
        return self._mix_components(Elliptical.shape, count, random, sobol)

    def paths(self, count: int, rows: int, random: np.random.Generator) -> Floats:
        returns = self._mix_components(Elliptical.transform_path_noise, count * rows, random, False)
        return returns.reshape(count, rows, -1)

    def _mix_components(
        self,
        transform: Callable[[Elliptical, Floats, Floats], Floats],
        count: int,
        random: np.random.Generator,
        sobol: bool,
    ) -> Floats:
        common, rare = self._components
        scenarios = np.empty((count, len(common.mean)))
        for rows, uniforms, normals in noise_blocks(count, len(common.mean), sobol, random):
            is_common = (uniforms < self.mixture.shares[0])[:, None]
            scenarios[rows] = np.where(
                is_common, transform(common, uniforms, normals), transform(rare, uniforms, normals)
            )
        return scenarios

    def measures(self, weights: Floats, alpha: float) -> dict[str, float]:
        means = np.array([part.mean @ weights for part in self._components])
        deviations = np.array([np.linalg.norm(part.factor @ weights) for part in self._components])
        # A riskless portfolio is the limit of a narrow law.
        return {"exact_cvar": mixture_cvar(self.mixture.shares, means, np.maximum(deviations, 1e-15), alpha)}


@dataclass(frozen=True, eq=False)
class GarchCopula(Law):
    """mean + scale * GARCH volatility * residual, with the residuals tied by an elliptical copula."""

    mean: Floats
    scales: Floats
    garch: tuple[Garch, ...]
    marginals: tuple[HybridMarginal, ...]
    copula: Elliptical
    min_returns: Floats
    """The sample's. `paths` compresses larger losses, so that they stay under 100%."""

    def draw(self, count: int, random: np.random.Generator, sobol: bool = False) -> Floats:
        scenarios = self.draw_residuals(count, random, sobol)
        scenarios *= self.scales * np.sqrt([each.next_variance for each in self.garch])
        scenarios += self.mean
        return scenarios

    def paths(self, count: int, rows: int, random: np.random.Generator) -> Floats:
        residuals = self.draw_residuals(count * rows, random, False).reshape(count, rows, -1)
        parameters = np.array([(fit.omega, fit.alpha, fit.beta, fit.next_variance) for fit in self.garch]).T
        returns = self.mean + self.scales * residuals * np.sqrt(compute_variances(residuals, *parameters))
        return compress_losses(returns, -1.0, np.maximum(self.min_returns, -0.99))

    def measures(self, weights: Floats, alpha: float) -> dict[str, float]:
        return {} if self.copula.freedom is None else {"dof": self.copula.freedom}

    def diagnose(self, returns: pd.DataFrame) -> dict[str, pd.DataFrame]:
        return garch_checks(returns, self.garch, self.marginals)

    def draw_residuals(self, count: int, random: np.random.Generator, sobol: bool) -> Floats:
        points, freedom = self.copula.draw(count, random, sobol), self.copula.freedom
        for column, marginal in zip(points.T, self.marginals, strict=True):
            column[:] = marginal.compute_standardized_quantiles(
                ndtr(column) if freedom is None else stdtr(freedom, column)
            )
        return points


@dataclass(frozen=True, eq=False)
class Autoregressive(Law):
    """exp(h) - 1, where the log-returns h follow a VAR(1) from its last state."""

    process: Autoregression

    def draw(self, count: int, random: np.random.Generator, sobol: bool = False) -> Floats:
        intercept, coefficients, covariance, state = self.process
        return np.expm1(Elliptical(intercept + coefficients @ state, covariance).draw(count, random, sobol))

    def paths(self, count: int, rows: int, random: np.random.Generator) -> Floats:
        intercept, coefficients, covariance, state = self.process
        logs = Elliptical(intercept, covariance).draw(count * rows, random).reshape(count, rows, -1)
        for row in range(rows):
            logs[:, row] += state @ coefficients.T
            state = logs[:, row]
        return np.expm1(logs)

    def expected(self, rows: int) -> Floats:
        """Each row is lognormal, with the mean exp(m + v / 2) - 1. Its variance v gathers the shocks so far."""
        intercept, coefficients, shock, state = self.process
        logs, variance = np.empty((rows, len(state))), np.zeros(len(state))
        for row in range(rows):
            state, variance = intercept + coefficients @ state, variance + np.diagonal(shock)
            logs[row] = state + variance / 2
            has_faded = np.trace(shock) <= 1e-16 * variance.sum()
            shock = np.zeros_like(shock) if has_faded else coefficients @ shock @ coefficients.T
        return np.expm1(logs)
