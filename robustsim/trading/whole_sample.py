"""All of the data as one sample, for studies that do not move through time."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from robustsim.arrays import Flags
from robustsim.data.datasets import Dataset, GivenMoments, History
from robustsim.data.window import Window
from robustsim.errors import InputError, listing
from robustsim.evidence import Evidence
from robustsim.models.base import Model
from robustsim.simulate.laws import Elliptical, Law
from robustsim.trading.halts import as_seen, usual_max_halt
from robustsim.trading.schedule import MIN_COVERAGE
from robustsim.trading.strategy import Strategy


@dataclass(frozen=True, eq=False)
class WholeSample:
    """The assets that can be held on the last row, over the rows since the youngest of them was listed."""

    data: Dataset
    assets: tuple[str, ...]
    window: Window | None = None
    warnings: tuple[str, ...] = ()
    halted: Flags | None = None
    """Per asset, whether it has no quote on the last row and so keeps its current weight. None if there is none."""

    @classmethod
    def of_assets(cls, data: Dataset, holdings: Mapping[str, float] | None = None) -> WholeSample:
        """With `holdings`, the portfolio is traded on the last row, and includes each halted asset that is held."""
        if isinstance(data, GivenMoments):
            return cls(data, data.assets)
        listed = ~np.isnan(data.returns)
        lost = (data.returns[-1] == -1) & ~data.quoted[-1]  # its last price is 0
        usable = listed[-1] & ~lost & (data.quoted.sum(axis=0) >= MIN_COVERAGE * listed.sum(axis=0))
        if not usable.any():
            raise InputError("No asset is both quoted regularly and still listed on the last row. Set data.end.")
        names, warnings = np.array(data.assets), []
        (members,) = data.members(np.array([-1]))
        if not (usable & members).any():
            raise InputError("No member of data.membership can be held on the last row. Set data.end.")
        all_returns, is_halted = data.returns, np.zeros_like(usable)
        if holdings is not None and not data.quoted[-1].all():
            observed, is_closed = as_seen(data, usual_max_halt(data.periods_per_year))
            all_returns, is_halted = observed.returns, ~data.quoted[-1] & (usable | ~is_closed[-1])
            is_locked = is_halted & np.array([bool(holdings.get(asset)) for asset in data.assets])
            usable, members = usable | is_locked, members | is_locked
        if not usable.all():
            warnings.append(
                f"{listing(names[~usable])} cannot be held, having ended early or lacking over "
                f"{1 - MIN_COVERAGE:.0%} of their quotes, and get weight 0."
            )
        if (outside := usable & ~members).any():
            warnings.append(f"{listing(names[outside])} are not in data.membership on the last row, and get weight 0.")
        usable &= members
        births = np.where(usable, listed.argmax(axis=0), 0)
        first = int(births.max())
        if first:
            warnings.append(
                f"Only the {data.rows - first:,} of {data.rows:,} rows from {data.labels[first]} are used, since "
                f"{names[births.argmax()]} has none earlier. To use more, name it in data.exclude."
            )
        if (is_halted := is_halted & usable).any():
            warnings.append(
                f"No quote on the last row, and so not traded: {listing(names[is_halted])}. The other weights are "
                "fitted around the current ones."
            )
        returns = np.ascontiguousarray(all_returns[first:, usable])
        window = Window(returns, None if data.dates is None else data.dates[first:])
        halted = is_halted[usable] if is_halted.any() else None
        return cls(data, tuple(names[usable].tolist()), window, tuple(warnings), halted)

    @property
    def rows(self) -> int | None:
        return self.data.rows if self.window is None else len(self.window.returns)

    @property
    def risk_free(self) -> float:
        """The mean return of cash per row. It is 0 for futures, whose profits are in excess of it already."""
        if isinstance(self.data, GivenMoments):
            return self.data.risk_free
        if self.window is None:
            return 0.0
        rates = self.data.risk_free[-len(self.window.returns) :]
        return float(np.nanmean(rates)) if not np.isnan(rates).all() else np.nan

    def check(self, strategy: Strategy, rows: int | None) -> None:
        """`rows` is the length of the samples that the strategy will be given."""
        if rows is not None and rows < 2:
            raise InputError(f"An estimate needs at least 2 rows of returns, and there is {rows}.")
        self._check_strategy(strategy, rows)
        if isinstance(self.data, History) and self.data.inputs:
            held = np.isin(self.data.assets, self.assets)[None]
            strategy.check_decisions(self.data, np.array([self.data.rows - 1]), self.rows or 0, held)
        if self.assets != self.data.assets:
            strategy.check_benchmark(self.data, self.assets)
            strategy.check_constraints(self.assets, " by the assets that can be held")

    def evidence(self, strategy: Strategy, seed: int) -> Evidence:
        return strategy.evidence(self.data, seed, self.assets, [] if self.window is None else [self.window])

    def _check_strategy(self, strategy: Strategy, rows: int | None) -> None:
        strategy.check(self.data, rows)


def true_law(truth: Evidence, model: Model) -> Law:
    """The law that a model's synthetic histories are drawn from: the known one, or else its own kind, fitted."""
    return truth.true_law() or model.own_law(truth) or Elliptical(truth.estimate.mean, truth.estimate.covariance)
