"""What models may know at a batch of decisions: past rows, and estimates and scenarios from them."""

import math
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import pandas as pd

from robustsim.arrays import Floats, Ints
from robustsim.data.datasets import Autoregression, Dataset, GivenAutoregression, GivenMoments, GivenTree, History
from robustsim.data.inputs import InputTable
from robustsim.data.returns import last_known
from robustsim.data.spans import Spans
from robustsim.data.tree import ScenarioTree
from robustsim.data.window import Window
from robustsim.errors import SolveError
from robustsim.estimate.estimators import Estimator, Refinement, Sample
from robustsim.estimate.horizon import compounded
from robustsim.estimate.mixture import Mixture, fit_mixture
from robustsim.estimate.moments import Estimate, Moments
from robustsim.estimate.var import fit_autoregression
from robustsim.metrics.tail import ScenarioSet
from robustsim.simulate.generators import Scenarios
from robustsim.simulate.laws import Law, Resampled
from robustsim.simulate.streams import Purpose, stream
from robustsim.simulate.trees import grow_tree
from robustsim.user_random import derive_entropy, hash_returns


def derive_window_entropy(seed: int, group: str, window: Window | None) -> bytes:
    """Entropy for user code that is called on `window`, independent of how decisions are split into chunks.

    A window of the data is identified by its last date, and a resample also by its row indices. A simulated or undated
    window has no fixed position, so its returns identify it.
    """
    call_key = b""
    if window is not None:
        if window.dates is not None:
            call_key += window.dates[-1:].astype("<M8[us]").tobytes()
        if window.dates is None or window.simulated:
            call_key += hash_returns(window.returns)
        if window.picks is not None:
            call_key += window.picks.astype("<i8").tobytes()
    return derive_entropy(seed, group, call_key)


@dataclass(frozen=True, eq=False)
class Evidence:
    """Everything is worked out on first use, once for all the strategies that share this object.

    With no windows, the data's given moments stand in for them.
    """

    _data: Dataset
    estimator: Estimator
    scenarios: Scenarios
    seed: int
    assets: tuple[str, ...]
    _windows: Sequence[Window] = ()
    _source: tuple[Evidence, slice] | None = field(default=None, init=False)
    """The larger batch that it is a part of."""

    @property
    def windows(self) -> Sequence[Window]:
        return self._windows

    @property
    def periods_per_year(self) -> float | None:
        return self._data.periods_per_year

    def unshifted(self) -> tuple[Sequence[Window], Floats]:
        """The windows as the data has them, and the rate by which `windows` lie below each."""
        return self._windows, np.zeros(self.count)

    @property
    def inputs(self) -> Mapping[str, InputTable]:
        """The user's tables by date. They hold the future too, so read only a window's own rows."""
        return self._data.inputs if isinstance(self._data, History) else {}

    @property
    def benchmark_asset(self) -> str | None:
        """The asset that `data.benchmark` names, if it names one."""
        return self._data.benchmark_asset if isinstance(self._data, History) else None

    def derive_entropy(self, group: str, index: int = 0) -> bytes:
        """Entropy for the user code of a config `group`, at decision `index` of the batch."""
        windows = self._windows or self.windows
        return derive_window_entropy(self.seed, group, windows[index] if windows else None)

    @property
    def count(self) -> int:
        return len(self._windows) or 1

    @property
    def window(self) -> Window:
        """The only window, for models that decide one at a time."""
        (window,) = self.windows
        return window

    @property
    def sample(self) -> Floats:
        return self.window.returns

    @cached_property
    def moments(self) -> Moments:
        if self._source is not None:
            whole, chosen = self._source
            with suppress(SolveError):  # which may be another window's
                return whole.moments.part(chosen)
        if self.windows:
            return self.estimator.moments(self.windows, self.assets, self._data, self.known_rates)
        assert isinstance(self._data, GivenMoments) and isinstance(self.estimator, Refinement)
        given = Estimate(self._data.mean, self._data.covariance, self._data.rows or np.nan)
        return Moments.stack(
            self.assets, [self.estimator.refine_given_moments(given, self.assets, self._data.risk_free)]
        )

    @cached_property
    def horizon_moments(self) -> Moments:
        """The estimator's, over the rows that a scenario covers."""
        return compounded(self.moments, self.scenarios.span)

    @cached_property
    def sample_moments(self) -> Moments:
        """The plain ones, whatever the estimator, over the rows that a scenario covers."""
        if isinstance(self.estimator, Sample):
            return self.horizon_moments
        return replace(self, estimator=Sample()).horizon_moments

    @property
    def estimate(self) -> Estimate:
        return Estimate(self.moments.mean[0], self.moments.covariance[0], self.moments.rows[0])

    def true_law(self) -> Law | None:
        """The law that its rows are known to come from, if they are simulated."""
        return None

    def diagnose(self) -> dict[str, pd.DataFrame]:
        """Tables on how well any model of the market fits."""
        if len(self.windows) != 1 or len(self.laws) != 1:
            return {}
        dates, rows = self.window.dates, pd.RangeIndex(1, len(self.sample) + 1, name="row")
        index = rows if dates is None else pd.Index(np.datetime_as_string(dates, "auto"), name="date")
        return self.laws[0].diagnose(pd.DataFrame(self.sample, index, list(self.assets)))

    @cached_property
    def mixture(self) -> Mixture:
        return fit_mixture(self.sample)

    @cached_property
    def mixture_moments(self) -> tuple[Moments, ...]:
        return tuple(Moments.stack(self.assets, [component]) for component in self.mixture.components)

    @property
    def autoregression(self) -> Autoregression:
        if isinstance(self._data, GivenAutoregression) and not self.windows:
            return self._data.process
        return fit_autoregression(self.sample)

    @cached_property
    def laws(self) -> tuple[Law, ...]:
        return tuple(generator.fit(self) for generator in self.scenarios.generators)

    @cached_property
    def scenario_sets(self) -> tuple[ScenarioSet, ...]:
        """One per law. Every date uses the same random numbers, so that sampling noise does not cause trades."""
        if self.scenarios.generators and not self.scenarios.replaces_rows:
            return self.draw_scenarios()
        if isinstance(self._data, GivenTree) and not self.windows:
            first = self._data.tree.stages[0]
            return (ScenarioSet(first.returns - 1, first.probabilities),)
        return (ScenarioSet.equally_likely(self.sample),) if self.windows else ()

    def tree(self, branching: Sequence[int], paths_per_leaf: int, stage_rows: int, *replicate: int) -> ScenarioTree:
        """The data's own tree, or one grown from paths of the law, or of the rows drawn at random."""
        if isinstance(self._data, GivenTree) and not self.windows:
            return self._data.tree
        (law,) = self.laws or (Resampled(self.sample),)
        random, count = stream(self.seed, Purpose.TREE, *replicate), paths_per_leaf * math.prod(branching)
        paths = 1 + law.paths(count, len(branching) * stage_rows, random)
        return grow_tree(paths.reshape(count, len(branching), stage_rows, -1).prod(axis=2), branching, random)

    def draw_scenarios(self, *replicate: int) -> tuple[ScenarioSet, ...]:
        return tuple(
            ScenarioSet.equally_likely(generator.draw(law, stream(self.seed, Purpose.SCENARIOS, *replicate)))
            for generator, law in zip(self.scenarios.generators, self.laws, strict=True)
        )

    def part(self, start: int, stop: int) -> Evidence:
        """Some of its decisions, with the same estimates."""
        if stop - start == self.count:
            return self
        part = replace(self, _windows=self.windows[start:stop])
        vars(part)["_source"] = self, slice(start, stop)
        return part

    def with_scenarios(self, scenario_sets: tuple[ScenarioSet, ...]) -> Evidence:
        """The same estimates and laws, with other scenarios."""
        other = replace(self)
        vars(other).update(
            moments=self.moments, sample_moments=self.sample_moments, laws=self.laws, scenario_sets=scenario_sets
        )
        return other

    def with_samples(self, samples: Sequence[Floats]) -> Evidence:
        """Made-up histories in place of the real one."""
        dates = self.window.dates if self.windows and len(self.sample) == len(samples[0]) else None
        last_row = min((window.last_row for window in self.windows), default=-1)
        return self.with_windows([Window(sample, dates, last_row, simulated=True) for sample in samples])

    def with_rows(self, picks: Iterable[Ints]) -> Evidence:
        """Resamples of the only window, each by the numbers of its rows there."""
        return self.with_windows([self.window.take(rows) for rows in picks])

    def with_windows(self, windows: Sequence[Window]) -> Evidence:
        return replace(self, _windows=windows)

    def known_rates(self) -> Floats:
        """Per window, the riskless return of its last row."""
        data = self._data
        if not isinstance(data, History):
            return np.full(self.count, data.risk_free)
        if data.returns_are_excess:
            return np.zeros(self.count)
        windows = self.windows
        rows = windows.offset + windows.stops - 1 if isinstance(windows, Spans) else [each.last_row for each in windows]
        rates = last_known(data.risk_free[:, None])[rows, 0]
        if np.isnan(rates).any():
            raise SolveError("the decision needs data.risk_free, which starts later. Set data.start")
        return rates
