"""Simulated histories of a market, each with its schedule of decisions. A path depends on its number alone."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from robustsim.arrays import Floats
from robustsim.data.datasets import Dataset, GivenAutoregression, GivenMoments, History
from robustsim.data.window import Window
from robustsim.errors import InputError
from robustsim.estimate.estimators import Sample
from robustsim.estimate.moments import sample_estimate
from robustsim.evidence import Evidence
from robustsim.metrics.equal_means import equal_means_pvalue, share_beyond_noise
from robustsim.simulate.generators import BlockBootstrap, Generator, Historical, Normal, PathSampler, Var
from robustsim.simulate.laws import Autoregressive
from robustsim.simulate.streams import Purpose, stream
from robustsim.sizes import Size
from robustsim.trading.schedule import Schedule, WindowKey
from robustsim.trading.strategy import Strategy
from robustsim.trading.whole_sample import WholeSample

AssetMeans = Literal["fitted", "shrunk", "equal"]
_STACKED_DECISIONS = 1000
_STACKED_NUMBERS = 20_000_000
_SHIFT_MARGIN = 0.02
"""Paths stay this far above -100%, so every `asset_means` that shifts a row by less can share the same paths."""
_fitted_samplers: dict[tuple[object, ...], PathSampler] = {}
"""The last sampler that this process fitted. Every chunk of a run needs it, and a fit can take seconds."""
_LENGTH_KEYS = "study.window, study.lag and study.horizon (by default 120 times study.rebalance)"


class WorldKeys(NamedTuple):
    """The settings of `study=monte_carlo` that shape its histories. A market fills in those that are left out."""

    law: Generator | None
    periods_per_year: float | None
    window: WindowKey
    horizon: int | None
    expanding: bool
    rebalance: int
    lag: int
    asset_means: AssetMeans


@dataclass(frozen=True, eq=False)
class Worlds(ABC):
    data: Dataset
    law: Generator | None
    periods_per_year: float
    window: int
    horizon: int
    expanding: bool
    rebalance: int
    lag: int

    @property
    def size(self) -> Size:
        """Of one path."""
        return Size("scenarios", self.window + self.lag + self.horizon, _LENGTH_KEYS)

    @property
    def decisions(self) -> int:
        """Per path."""
        return -(-self.horizon // self.rebalance)

    @property
    def risk_free(self) -> float:
        """The data's mean rate per row."""
        return float(np.nanmean(self.data.risk_free)) if isinstance(self.data, History) else self.data.risk_free

    @property
    def warnings(self) -> tuple[str, ...]:
        return ()

    @property
    def assets(self) -> tuple[str, ...]:
        """Those that are simulated."""
        return self.data.assets

    @cached_property
    def volume(self) -> dict[str, float]:
        """The money traded per row in each asset: its mean over the data's last window, if the data has volume."""
        if not isinstance(self.data, History) or self.data.volume is None:
            return {}
        recent = np.where(self.data.quoted, self.data.volume, np.nan)[-self.window :]
        means = np.nansum(recent, axis=0) / np.maximum(np.sum(~np.isnan(recent), axis=0), 1)
        by_name = dict(zip(self.data.assets, means.tolist(), strict=True))
        return {asset: by_name[asset] for asset in self.assets}

    def metrics(self) -> dict[str, float]:
        """What a reader should know of the law, whatever the strategy."""
        return {}

    @abstractmethod
    def outdated(self, strategy: Strategy, cost: float, format_version: int) -> bool:
        """Whether paths that were stored in that format were accounted wrongly."""

    @abstractmethod
    def check(self, strategy: Strategy) -> None: ...

    @abstractmethod
    def simulate(self, strategy: Strategy, paths: range, seed: int) -> Iterator[tuple[range, Schedule]]:
        """Groups of paths, laid end to end in one history if that is quicker."""


@dataclass(frozen=True, eq=False)
class AssetWorlds(Worlds):
    asset_means: AssetMeans = "fitted"

    @cached_property
    def risk_free(self) -> float:
        """The mean rate per row, over the rows that the law is fitted to."""
        if not isinstance(self.data, History):
            return self.data.risk_free
        rates = self.data.risk_free[self.data.rows - (self._whole.rows or 0) :]
        return float(np.nanmean(self.data.risk_free if np.isnan(rates).all() else rates))

    @cached_property
    def _whole(self) -> WholeSample:
        return WholeSample.of_assets(self.data)

    @property
    def assets(self) -> tuple[str, ...]:
        return self._whole.assets

    @property
    def generator(self) -> Generator:
        if isinstance(self.data, History):
            return self.law or BlockBootstrap()
        return self.law or (Var() if isinstance(self.data, GivenAutoregression) else Normal())

    @property
    def warnings(self) -> tuple[str, ...]:
        return self._whole.warnings

    def metrics(self) -> dict[str, float]:
        metrics = {"mean_spread_kept": self._spread_kept()}
        if self._whole.window is not None and len(self._whole.assets) > 1:
            metrics["equal_means_pvalue"] = equal_means_pvalue(self._whole.window.returns)
        return metrics

    def outdated(self, strategy: Strategy, cost: float, format_version: int) -> bool:
        """Format 1 traded the drift of a lag, and averaged the riskless rate over rows that the law never saw."""
        if format_version < 2 and self.lag and strategy.needs_holdings:
            return True
        if format_version > 1 or not isinstance(self.data, History):
            return False
        return not np.isclose(self.risk_free, np.nanmean(self.data.risk_free), rtol=1e-12, atol=0)

    def check(self, strategy: Strategy) -> None:
        whole = self._whole
        strategy.require_dates(self.data, "study=monte_carlo")
        self.generator.check_paths(self.data, whole.rows)
        if self.asset_means != "fitted" and len(whole.assets) < 2:
            raise InputError(f"study.asset_means={self.asset_means} needs two or more assets. Leave it out.")
        if self.asset_means != "fitted" and not self.generator.knows_mean:
            raise InputError(
                f"study.asset_means={self.asset_means} moves the means of study.law, and those of "
                f"{self.generator.subject} are not known. Leave it out."
            )
        if self.asset_means == "shrunk" and (whole.rows or 0) < 2:
            raise InputError(
                "study.asset_means=shrunk needs the length of the sample behind the means. Set data.rows if this "
                "data has that key, or use study.asset_means=equal."
            )
        if isinstance(self.data, History):
            if self.data.logarithmic or strategy.estimator.last_fixed_row(self.data) >= 0:
                raise InputError(
                    "Simulated histories have no dates and compound simple returns, so a crisis period and "
                    "data.linear_log_returns cannot apply."
                )
            named = self.data.benchmark
            if (
                whole.window is not None
                and named is not None
                and np.isnan(named[-len(whole.window.returns) :][1:]).any()
            ):
                raise InputError(
                    "data.benchmark is simulated with the assets, so it needs a value on each of their rows."
                )
            self._check_shifted_losses()
        if self.window < 2:
            raise InputError(f"study.window is {self.window} here, and an estimate needs at least 2 rows.")
        strategy.check_benchmark(self.data, whole.assets)
        strategy.check(self._history(whole.assets, np.zeros((2, len(whole.assets)))), self.window)

    def simulate(self, strategy: Strategy, paths: range, seed: int) -> Iterator[tuple[range, Schedule]]:
        whole, length = self._whole, self.window + self.lag + self.horizon
        draw_paths, shift = self._fit_path_sampler(length)
        column_count = len(self._fit_basis.assets)
        stacked = min(_STACKED_DECISIONS // self.decisions, _STACKED_NUMBERS // (length * column_count))
        together = 1 if self.expanding else max(stacked, 1)
        for group in (paths[start : start + together] for start in range(0, len(paths), together)):
            returns = np.vstack([draw_paths(1, length, stream(seed, Purpose.PATH, path))[0] + shift for path in group])
            rows = (
                length * np.arange(len(group))[:, None] + self.window - 1 + np.arange(0, self.horizon, self.rebalance)
            )
            yield (
                group,
                Schedule(self._history(whole.assets, returns), self.window, self.expanding, self.lag, rows.ravel()),
            )

    def _spread_kept(self) -> float:
        """The share of each gap from the assets' average mean that these worlds keep."""
        if self.asset_means != "shrunk":
            return float(self.asset_means == "fitted")
        if self._whole.window is not None:
            mean, covariance, _ = sample_estimate(self._whole.window.returns)
        else:
            assert isinstance(self.data, GivenMoments)
            mean, covariance = self.data.mean, self.data.covariance
        assert self._whole.rows is not None
        return share_beyond_noise(mean, covariance, self._whole.rows)

    @property
    def _benchmark_asset(self) -> str | None:
        """The simulated asset that is also the benchmark, if any."""
        name = self.data.benchmark_asset if isinstance(self.data, History) else None
        return name if name in self.assets else None

    @cached_property
    def _fit_basis(self) -> Evidence:
        """What the distribution is fitted to: the assets, and then a named benchmark that is not one of them."""
        assets, windows = self.assets, [] if self._whole.window is None else [self._whole.window]
        if isinstance(self.data, History) and self.data.benchmark is not None and self._benchmark_asset is None:
            joint = np.column_stack([windows[0].returns, self.data.benchmark[-len(windows[0].returns) :]])
            assets, windows = (*assets, "the benchmark"), [Window(joint[~np.isnan(joint[:, -1])])]
        return Evidence(self.data, Sample(), Historical(), 0, assets, windows)

    def _fit_path_sampler(self, row_count: int) -> tuple[PathSampler, Floats | float]:
        """Return the sampler, and the shift to add to its paths. Their sum stays above -100%."""
        basis, generator = self._fit_basis, self.generator
        if isinstance(self.data, GivenAutoregression) and isinstance(generator, Var):
            law = Autoregressive(self.data.process)
            return law.paths, self._compute_shift(law.expected(row_count))
        shift = self._compute_shift(basis.estimate.mean)
        margin = np.minimum(_SHIFT_MARGIN, (1 + basis.sample.min(axis=0)) / 2) if basis.windows else _SHIFT_MARGIN
        floor = np.maximum(margin, np.negative(shift)) - 1
        if not basis.windows or not generator.knows_mean:  # a user's code may change between runs
            return generator.fit_path_sampler(basis, floor), shift
        key = repr(generator), type(generator), len(basis.assets), basis.sample.tobytes(), np.asarray(floor).tobytes()
        if (sampler := _fitted_samplers.get(key)) is None:
            _fitted_samplers.clear()
            sampler = _fitted_samplers[key] = generator.fit_path_sampler(basis, floor)
        return sampler, shift

    def _compute_shift(self, means: Floats) -> Floats | float:
        """Return what `asset_means` adds to every path. A named benchmark moves toward the assets' average too."""
        if self.asset_means == "fitted":
            return 0.0
        average = means[..., : len(self.assets)].mean(axis=-1, keepdims=True)
        return np.asarray((1 - self._spread_kept()) * (average - means))

    def _check_shifted_losses(self) -> None:
        if self.asset_means == "fitted" or not self.generator.keeps_sample_losses:
            return
        basis = self._fit_basis
        min_returns = basis.sample.min(axis=0)
        shifted = min_returns + self._compute_shift(basis.estimate.mean)
        if shifted[index := int(shifted.argmin())] <= -1:
            raise InputError(
                f"study.asset_means={self.asset_means} would turn the worst return of {basis.assets[index]}, "
                f"{min_returns[index]:.1%}, into {shifted[index]:.1%}, which leaves no price. "
                "Use study.law=normal or student_t, or study.asset_means=fitted."
            )

    def _history(self, assets: tuple[str, ...], returns: Floats) -> History:
        """A column after the assets' is the benchmark's. Only a user's distribution can draw a loss of over 100%."""
        warnings = ("study.law drew losses of over 100%, which count as 100%.",) if returns.min() < -1 else ()
        returns, rows = np.maximum(returns, -1), len(returns)
        own = np.ascontiguousarray(returns[:, : len(assets)])
        history = History(
            assets,
            ("",) * rows,
            None,
            own,
            np.ones(own.shape, dtype=bool),
            self.periods_per_year,
            np.full(rows, self.risk_free),
            warnings=warnings,
            volume=np.broadcast_to(list(self.volume.values()), own.shape) if self.volume else None,
        )
        if (benchmark_asset := self._benchmark_asset) is not None:
            return replace(history, benchmark=own[:, assets.index(benchmark_asset)], benchmark_asset=benchmark_asset)
        return replace(history, benchmark=returns[:, -1]) if returns.shape[1] > len(assets) else history
