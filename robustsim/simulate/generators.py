"""The options of the `scenarios` config group: which law to fit, and how many scenarios to draw from it."""

from abc import abstractmethod
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any, ClassVar, Literal, Protocol

import numpy as np
from pydantic import Field, SerializeAsAny, field_serializer, field_validator

from robustsim.arrays import Floats
from robustsim.data.datasets import Autoregression, Dataset, GivenAutoregression, GivenTree, require_history
from robustsim.data.window import Window
from robustsim.errors import InputError
from robustsim.estimate.garch import fit_garch
from robustsim.estimate.mixture import Mixture, fewest_rows
from robustsim.estimate.moments import Estimate, correlation_of, sample_estimate
from robustsim.estimate.tails import FEWEST_EXCESSES, fit_marginal
from robustsim.registry import from_description
from robustsim.settings import Settings
from robustsim.simulate.laws import Autoregressive, Elliptical, GarchCopula, Law, Mixed, Resampled
from robustsim.simulate.resampling import check_block_length, get_max_block
from robustsim.simulate.stationary_garch import fit_stationary_garch
from robustsim.simulate.stationary_var import fit_stationary_var

PathSampler = Callable[[int, int, np.random.Generator], Floats]
"""Takes a path count, a row count and a generator. Returns histories with the axes path, row and asset."""

_DEFAULT_BLOCK = 10.0
_MIN_FITTED_DOF = 3.0  # with fewer, most of a matched variance lies in draws too rare to appear among the scenarios


class Basis(Protocol):
    """What a law may be fitted to."""

    @property
    def assets(self) -> tuple[str, ...]: ...
    @property
    def window(self) -> Window: ...
    @property
    def sample(self) -> Floats: ...
    @property
    def estimate(self) -> Estimate: ...
    @property
    def mixture(self) -> Mixture: ...
    @property
    def autoregression(self) -> Autoregression: ...


class Scenarios(Settings):
    """Where a model's scenarios come from. A scenario is a row of simple returns, as fractions."""

    group: ClassVar[str] = "scenarios"
    replaces_rows: ClassVar[bool] = False
    """Whether its draws stand in for the past rows, for any model."""

    @property
    def generators(self) -> tuple[Generator, ...]:
        """Empty if the scenarios are the rows themselves."""
        return ()

    @property
    def span(self) -> int:
        """The rows that one scenario covers."""
        return max((getattr(each, "horizon", 1) for each in self.generators), default=1)

    def check(self, data: Dataset, rows: int | None) -> None:
        """Refuse data that the law cannot be fitted to. `rows` is the length of the shortest sample."""
        require_history(data, f"scenarios={self.name}")


class Historical(Scenarios):
    """Each past row is one scenario, and all are equally likely."""

    name: ClassVar[str] = "historical"

    def check(self, data: Dataset, rows: int | None) -> None:
        if not isinstance(data, GivenTree):
            super().check(data, rows)


class Generator(Scenarios):
    """Fits a law at each decision, and draws `count` equally likely scenarios from it."""

    uses_estimate: ClassVar[bool] = False
    """Whether its law takes the estimator's moments."""
    knows_mean: ClassVar[bool] = True
    """Whether its paths have the mean of the sample or of the given moments."""
    keeps_sample_losses: ClassVar[bool] = True
    """Whether its paths need the sample's worst returns to be possible."""
    count: int = Field(default=10_000, ge=1)

    @property
    def generators(self) -> tuple[Generator, ...]:
        return (self,)

    @abstractmethod
    def fit(self, basis: Basis) -> Law: ...

    def fit_path_sampler(self, basis: Basis, floor: Floats | float) -> PathSampler:
        """Return a sampler of stationary paths with the moments of `basis`, and returns above `floor`."""
        return self.fit(basis).paths

    def check_paths(self, data: Dataset, rows: int | None) -> None:
        """As `check`, for use as `study.law`."""
        self.check(data, rows)

    def draw(self, law: Law, random: np.random.Generator) -> Floats:
        return law.draw(self.count, random)

    def idle(self) -> Iterator[str]:
        """A warning for each setting that does not change its scenarios."""
        yield from ()

    def _require_rows(self, data: Dataset, rows: int | None, needed: int) -> None:
        require_history(data, f"scenarios={self.name}")
        if rows is not None and rows < needed:
            raise InputError(f"scenarios={self.name} needs at least {needed} rows to fit, and has {rows}.")


class IidBootstrap(Generator):
    """Past rows drawn with replacement. A scenario compounds `horizon` of them: prod(1 + r) - 1 (Efron 1979)."""

    name: ClassVar[str] = "bootstrap"
    horizon: int = Field(default=1, ge=1, le=1000)

    def fit(self, basis: Basis) -> Law:
        return Resampled(basis.sample, 1, self.horizon)


class BlockBootstrap(IidBootstrap):
    """The stationary bootstrap: a scenario's `horizon` rows come in runs of mean length `block`.

    Each row is followed by the next with probability 1 - 1 / block, or else by any (Politis and Romano 1994).
    If left out, `block` is 10, or a tenth of the rows where a longer one would be refused.
    """

    name: ClassVar[str] = "block_bootstrap"
    block: float | None = Field(default=None, ge=1)

    def check(self, data: Dataset, rows: int | None) -> None:
        super().check(data, rows)
        if self.block is not None and rows is not None and self.horizon > get_max_block(rows):
            check_block_length(self.block, rows, "scenarios.block")

    def check_paths(self, data: Dataset, rows: int | None) -> None:
        super().check(data, rows)
        if self.block is not None and rows is not None:
            check_block_length(self.block, rows, "study.law.block")

    def idle(self) -> Iterator[str]:
        if self.horizon == 1:
            yield "scenarios.block changes nothing while a scenario is one row. Set scenarios.horizon."

    def fit(self, basis: Basis) -> Law:
        return Resampled(basis.sample, self._get_block(len(basis.sample), self.horizon), self.horizon)

    def fit_path_sampler(self, basis: Basis, floor: Floats | float) -> PathSampler:
        return Resampled(basis.sample, self._get_block(len(basis.sample), np.inf)).paths

    def _get_block(self, row_count: int, horizon: float) -> float:
        """No run is longer than `horizon`, so a short horizon needs no limit on the block."""
        max_block = get_max_block(row_count)
        return self.block or (_DEFAULT_BLOCK if horizon <= max_block else min(_DEFAULT_BLOCK, max_block))


class _Parametric(Generator):
    sampling: Literal["random", "sobol"] = "random"

    def draw(self, law: Law, random: np.random.Generator) -> Floats:
        return law.draw(self.count, random, self.sampling == "sobol")


class _EllipticalGenerator(_Parametric):
    uses_estimate = True
    keeps_sample_losses = False

    @abstractmethod
    def fit(self, basis: Basis) -> Elliptical: ...

    def fit_path_sampler(self, basis: Basis, floor: Floats | float) -> PathSampler:
        return replace(self.fit(basis), floor=floor).paths


class Normal(_EllipticalGenerator):
    """r ~ N(mu, S), with the estimator's mean and covariance per row. `sampling` may be a scrambled Sobol sequence."""

    name: ClassVar[str] = "normal"

    def check(self, data: Dataset, rows: int | None) -> None:
        pass

    def fit(self, basis: Basis) -> Elliptical:
        return Elliptical(basis.estimate.mean, basis.estimate.covariance)


class StudentT(_EllipticalGenerator):
    """Student's t with the estimator's mean and covariance; `dof` is fitted if left out, and is then 3 or more.

    r = mu + sqrt(dof / chi2) z, with z ~ N(0, D), and the dispersion D = S (dof - 2) / dof.

    Without `match_covariance` that covariance is the dispersion matrix, as in Isaksson (2016), which makes the
    variance dof / (dof - 2) times larger.
    """

    name: ClassVar[str] = "student_t"
    dof: float | None = Field(default=None, gt=2)
    match_covariance: bool = True

    def check(self, data: Dataset, rows: int | None) -> None:
        if self.dof is None:
            require_history(data, "Without scenarios.dof, scenarios=student_t")
            self._require_rows(data, rows, fewest_rows(len(data.assets)))

    def fit(self, basis: Basis) -> Elliptical:
        from robustsim.estimate.student import fit_freedom  # scipy.stats is slow to import

        freedom = self.dof or max(fit_freedom(basis.sample), _MIN_FITTED_DOF)
        shrink = (freedom - 2) / freedom if self.match_covariance else 1.0
        return Elliptical(basis.estimate.mean, shrink * basis.estimate.covariance, freedom)


class NormalMixture(_Parametric):
    """r ~ N(mu_i, S_i) with probability rho_i, for two components. They are fitted by EM, as for `MixtureCVaR`."""

    name: ClassVar[str] = "mixture"

    def check(self, data: Dataset, rows: int | None) -> None:
        self._require_rows(data, rows, fewest_rows(len(data.assets)))

    def fit(self, basis: Basis) -> Law:
        return Mixed(basis.mixture)

    def fit_path_sampler(self, basis: Basis, floor: Floats | float) -> PathSampler:
        return Mixed(basis.mixture, floor).paths


class NormalCopula(_Parametric):
    """GARCH(1,1) residuals with Pareto tails of probability `tail`, tied by a normal copula (Isaksson 2016).

    The mean is the estimator's. Where its covariance differs from the sample's, volatilities are scaled by the
    ratio, and its correlation replaces the one from Kendall's tau. Scenarios have the volatility that GARCH forecasts
    for the next row. As `study.law`, paths are stationary, with the sample's mean and covariance.
    """

    name: ClassVar[str] = "normal_copula"
    uses_estimate = True
    tail: float = Field(default=0.1, ge=0.001, le=0.3)

    def check(self, data: Dataset, rows: int | None) -> None:
        self._require_rows(data, rows, round(FEWEST_EXCESSES / self.tail))

    def fit(self, basis: Basis) -> GarchCopula:
        from robustsim.estimate.student import find_filled_rows, rank_correlation

        garch = tuple(fit_garch(column, asset) for column, asset in zip(basis.sample.T, basis.assets, strict=True))
        marginals = tuple(
            fit_marginal(fit.residuals, self.tail, asset) for fit, asset in zip(garch, basis.assets, strict=True)
        )
        residuals = np.column_stack([fit.residuals for fit in garch])
        correlation = rank_correlation(residuals)
        freedom = self._freedom(residuals[~find_filled_rows(basis.sample)], correlation)

        mean, covariance, _ = basis.estimate
        plain = sample_estimate(basis.sample).covariance
        if not np.allclose(correlation_of(covariance), correlation_of(plain), rtol=0, atol=1e-10):
            correlation = correlation_of(covariance)
        scales = np.sqrt(np.diagonal(covariance) / np.diagonal(plain))
        copula = Elliptical(np.zeros(len(mean)), correlation, freedom)
        return GarchCopula(mean, scales, garch, marginals, copula, basis.sample.min(axis=0))

    def fit_path_sampler(self, basis: Basis, floor: Floats | float) -> PathSampler:
        law = self.fit(basis)
        return fit_stationary_garch(basis.sample, law.garch, law.draw_residuals, floor).draw_paths

    def _freedom(self, residuals: Floats, correlation: Floats) -> float | None:
        return None


class TCopula(NormalCopula):
    """As `NormalCopula`, with joint extremes; `dof` is fitted if left out."""

    name: ClassVar[str] = "t_copula"
    dof: float | None = Field(default=None, gt=2)

    def _freedom(self, residuals: Floats, correlation: Floats) -> float | None:
        from robustsim.estimate.student import fit_copula_freedom

        return self.dof or fit_copula_freedom(residuals, correlation)


class Var(_Parametric):
    """A VAR(1) of log-returns that goes on from the last row: fitted, or the one that `data=var` gives.

    h[t] = c + A h[t-1] + normal noise, and the return is exp(h) - 1 (Shen and Zhang 2006, section 5.2).
    As `study.law`, a fitted one is stationary, with the sample's mean and covariance.
    """

    name: ClassVar[str] = "var"
    keeps_sample_losses = False

    def check(self, data: Dataset, rows: int | None) -> None:
        if not isinstance(data, GivenAutoregression):
            self._require_rows(data, rows, fewest_rows(len(data.assets)))

    def fit(self, basis: Basis) -> Law:
        return Autoregressive(basis.autoregression)

    def fit_path_sampler(self, basis: Basis, floor: Floats | float) -> PathSampler:
        return fit_stationary_var(basis.sample, floor).draw_paths


def as_generator(law: Any, key: str) -> Generator:
    """From an object, an option's name, or a dict of its keys with `name`."""
    generator: Generator = from_description("scenarios", law, key, Generator, "law")
    return generator


class WorstOf(Scenarios):
    """Several laws at once: a portfolio's risk is max_k risk_k(x), each on its own law's scenarios."""

    name: ClassVar[str] = "worst_of"
    laws: tuple[SerializeAsAny[Generator], ...] = Field(
        default=("normal", "student_t", "bootstrap"), min_length=1, validate_default=True
    )

    @field_validator("laws", mode="before")
    @classmethod
    def _build(cls, laws: Any) -> Any:
        return [as_generator(law, "scenarios.laws") for law in laws] if isinstance(laws, list | tuple) else laws

    @field_serializer("laws")
    def _describe(self, laws: tuple[Generator, ...]) -> list[dict[str, Any]]:
        return [law.describe() for law in laws]

    @property
    def generators(self) -> tuple[Generator, ...]:
        return self.laws

    def check(self, data: Dataset, rows: int | None) -> None:
        if len({law.span for law in self.laws}) > 1:
            raise InputError("scenarios.laws must all have the same horizon, or their risks cannot be compared.")
        for law in self.laws:
            law.check(data, rows)
