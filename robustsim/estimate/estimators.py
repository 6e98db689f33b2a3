"""Estimators of the mean and covariance of returns."""

from abc import abstractmethod
from collections.abc import Callable, Sequence
from typing import ClassVar

import numpy as np
from pydantic import Field

from robustsim.arrays import Flags, Floats, Ints
from robustsim.data.datasets import Dataset, History, require_history
from robustsim.data.spans import Spans
from robustsim.data.window import Window
from robustsim.errors import InputError
from robustsim.estimate.components import leading_loadings, sample_components
from robustsim.estimate.moments import Estimate, Moments, sample_estimate
from robustsim.estimate.rolling import rolling_moments
from robustsim.factored import Factored
from robustsim.settings import Settings

MEAN, COVARIANCE = frozenset({"mean"}), frozenset({"covariance"})
BOTH_MOMENTS = MEAN | COVARIANCE
_ROWS_PER_UPDATE = 8  # a matrix product sums about so many rows in the time that one update takes
_NARROW = 24  # assets, up to which calling that product costs more than any updating
Rates = Callable[[], Floats]
"""Gives the riskless rate per row that was known at the end of each sample."""


class Estimator(Settings):
    group: ClassVar[str] = "estimator"
    changes: ClassVar[frozenset[str]] = BOTH_MOMENTS
    """Which of its moments differ from the sample's."""
    batched: ClassVar[bool] = True
    """Whether it estimates many windows in one call. If not, a failure is that of one date."""
    dated_inputs: ClassVar[frozenset[str]] = frozenset()
    """Which of the history's `inputs` it reads, up to a window's last row."""

    @abstractmethod
    def fit(self, sample: Floats, assets: tuple[str, ...]) -> Estimate:
        """Estimate from rows of returns, oldest first."""

    def fit_all(
        self, windows: Sequence[Window], assets: tuple[str, ...], data: Dataset, rates: Rates
    ) -> list[Estimate]:
        """Of `data`, an estimator may read the rows up to its `last_fixed_row`."""
        return [self.fit(window.returns, assets) for window in windows]

    def moments(self, windows: Sequence[Window], assets: tuple[str, ...], data: Dataset, rates: Rates) -> Moments:
        """Those estimates as one batch. An estimator may have a quicker way to it, or give it in factor form."""
        return Moments.stack(assets, self.fit_all(windows, assets, data, rates))

    def last_fixed_row(self, data: History) -> int:
        """The last row of a named period that every estimate uses, or -1."""
        return -1

    def check(self, data: Dataset, rows: int | None) -> None:
        """Refuse data that cannot be estimated from. `rows` is the length of the shortest sample."""
        require_history(data, f"estimator={self.name}")

    def check_decisions(self, data: History, last_rows: Ints, window: int, eligible: Flags) -> None:
        """Refuse if its `dated_inputs` lack what the decisions on those rows need, for the assets they may hold."""

    def resolve_auto(self, shrink: bool) -> Estimator:
        """Replace `auto` by `ledoit_wolf` if `shrink`, and otherwise by `sample`. Return `self` if there is none."""
        return self

    def warnings(self, data: Dataset) -> tuple[str, ...]:
        """What looks mistaken in its settings, given this data."""
        return ()


class Refinement(Estimator):
    """An estimator that needs only the sample moments, and so also works on `data=moments`."""

    @abstractmethod
    def refine(self, estimate: Estimate, assets: tuple[str, ...]) -> Estimate: ...

    def refine_given_moments(self, estimate: Estimate, assets: tuple[str, ...], rate: float) -> Estimate:
        """Refine moments that the user gave, where `rate` is the risk-free return per period."""
        return self.refine(estimate, assets)

    def fit(self, sample: Floats, assets: tuple[str, ...]) -> Estimate:
        return self.refine(sample_estimate(sample), assets)

    def check(self, data: Dataset, rows: int | None) -> None:
        pass


class Sample(Refinement):
    """Sample mean, and sample covariance divided by rows - 1.

    Like every estimator's, they are per row, of simple returns as fractions.
    """

    name: ClassVar[str] = "sample"
    changes = frozenset()

    def refine(self, estimate: Estimate, assets: tuple[str, ...]) -> Estimate:
        return estimate

    def moments(self, windows: Sequence[Window], assets: tuple[str, ...], data: Dataset, rates: Rates) -> Moments:
        if type(self) not in (Sample, AutoEstimator) or not (
            isinstance(windows, Spans) and _gains_by_updating(windows)
        ):
            return super().moments(windows, assets, data, rates)
        means, covariances, regular = rolling_moments(windows.table, windows.starts, windows.stops)
        return Moments(assets, means, covariances, (windows.stops - windows.starts).astype(float), regular)


class AutoEstimator(Sample):
    """`ledoit_wolf` if an estimate has no more rows than assets, and otherwise `sample`.

    One choice is made per run, from its shortest window and its largest number of eligible assets, and the stored
    config records it. Given moments, and models whose weights need no full-rank covariance, get `sample`.
    """

    name: ClassVar[str] = "auto"

    def resolve_auto(self, shrink: bool) -> Estimator:
        return LedoitWolf() if shrink else Sample()

    def __eq__(self, other: object) -> bool:
        """Until it is resolved it computes the sample's moments, so it is accepted wherever `Sample` is."""
        return type(other) in (Sample, AutoEstimator)

    def __hash__(self) -> int:
        return hash(Sample())


def _gains_by_updating(windows: Spans) -> bool:
    lengths = windows.stops - windows.starts
    if len(windows) < 2 or lengths.min() < 2:
        return False
    step = windows.stops[1] - windows.stops[0]
    return bool(windows.table.shape[1] <= _NARROW or _ROWS_PER_UPDATE * step < lengths[0])


class Exponential(Estimator):
    """Mean and unbiased covariance with weights that halve every `half_life` rows into the past.

    With weights w that sum to 1, S = sum_t w_t (r_t - mu)(r_t - mu)' / (1 - w'w). The sample counts as 1 / w'w rows.
    """

    name: ClassVar[str] = "exponential"
    half_life: float = Field(default=60.0, ge=0.5)

    def fit(self, sample: Floats, assets: tuple[str, ...]) -> Estimate:
        weights = 0.5 ** (np.arange(len(sample))[::-1] / self.half_life)
        weights /= weights.sum()
        mean = weights @ sample
        scaled = (sample - mean) * np.sqrt(weights)[:, None]
        concentration = float(weights @ weights)
        return Estimate(mean, scaled.T @ scaled / (1 - concentration), 1 / concentration)


class LedoitWolf(Estimator):
    """Sample mean, and covariance shrunk toward a multiple of the identity (Ledoit and Wolf 2004).

    (1 - d) S + d (tr S / n) I, where S divides by the rows, and d estimates the share with the least squared error.
    """

    name: ClassVar[str] = "ledoit_wolf"
    changes = COVARIANCE

    def fit(self, sample: Floats, assets: tuple[str, ...]) -> Estimate:
        from sklearn.covariance import ledoit_wolf

        return Estimate(sample.mean(axis=0), ledoit_wolf(sample)[0], len(sample))


class BayesStein(Refinement):
    """Means shrunk toward that of the minimum-variance portfolio (Jorion 1986), and sample covariance.

    With g the gaps from that mean, each closes by the share (n + 2) / (n + 2 + rows g'Pg), for n assets. P is the
    unbiased estimate of the inverse covariance.
    """

    name: ClassVar[str] = "bayes_stein"
    changes = MEAN

    def check(self, data: Dataset, rows: int | None) -> None:
        if rows is None:
            raise InputError("estimator=bayes_stein needs the length of the sample: set data.rows.")
        if rows <= len(data.assets) + 2:
            raise InputError(
                f"estimator=bayes_stein needs more than {len(data.assets) + 2} rows for {len(data.assets)} "
                f"assets, and has {rows}. Use more rows, fewer assets, or estimator=ledoit_wolf."
            )

    def refine(self, estimate: Estimate, assets: tuple[str, ...]) -> Estimate:
        mean, covariance, rows = estimate
        count = len(mean)
        precision = np.linalg.pinv(covariance, hermitian=True) * (rows - count - 2) / (rows - 1)
        if precision.sum() <= 0:
            return estimate  # nothing varies, so there is no error to shrink
        common = precision.sum(axis=0) @ mean / precision.sum()
        spread = mean - common
        shrinkage = (count + 2) / (count + 2 + rows * spread @ precision @ spread)
        return Estimate(mean - shrinkage * spread, covariance, rows)


class Factor(Refinement):
    """Sample mean, and the covariance of the leading principal components plus each asset's own remainder.

    LL' + diag(S - LL'), where L holds the first `factors` eigenvectors of S, each times the root of its eigenvalue.
    """

    name: ClassVar[str] = "factor"
    changes = COVARIANCE
    factors: int = Field(default=3, ge=1)

    def check(self, data: Dataset, rows: int | None) -> None:
        if self.factors >= len(data.assets):
            raise InputError(f"estimator.factors={self.factors} must be below the {len(data.assets)} assets.")

    def refine(self, estimate: Estimate, assets: tuple[str, ...]) -> Estimate:
        loadings = leading_loadings(estimate.covariance, self.factors)
        covariance = loadings @ loadings.T
        np.fill_diagonal(covariance, np.diagonal(estimate.covariance))
        return estimate._replace(covariance=covariance)

    def moments(self, windows: Sequence[Window], assets: tuple[str, ...], data: Dataset, rates: Rates) -> Moments:
        fitted = [(*sample_components(window.returns, self.factors), len(window.returns)) for window in windows]
        means, loadings, specific, rows = (np.array(each, dtype=float) for each in zip(*fitted, strict=True))
        return Moments(assets, means, Factored(loadings, specific), rows)
