"""Daily temperatures, real or continued by simulation, and the model's fits to windows of them."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from functools import cached_property
from itertools import compress
from typing import Any, cast

import numpy as np

from robustsim.arrays import Flags, Floats
from robustsim.simulate.noise_laws import Noise, NoiseName, fit_noise
from robustsim.weather.climate import FEWEST_DAYS, Climate, fit_climate
from robustsim.weather.refit import Refit, RunningFit

COVERAGE = 0.8
_REMEMBERED = 100  # results: enough for prices and decisions to share a simulated year's fits
_REMEMBERED_DIRECT = 24  # a direct fit holds an error for every day


@dataclass(frozen=True, eq=False)
class Record:
    """Daily temperatures over whole months, a column per station, NaN at gaps."""

    stations: tuple[str, ...]
    first_month: np.datetime64
    temperatures: Floats
    _memory: dict[Hashable, Any] = field(default_factory=dict, repr=False)

    def __reduce__(self) -> tuple[type[Record], tuple[object, ...]]:
        return Record, (self.stations, self.first_month, self.temperatures)

    @cached_property
    def first_day(self) -> int:
        """Counted from 1970-01-01."""
        return int(self.first_month.astype("datetime64[D]").astype(int))

    def get_month(self, month_index: int) -> np.datetime64:
        """The calendar month that is `month_index` months after `first_month`."""
        return self.first_month + np.timedelta64(month_index, "M")

    def day(self, month: int) -> int:
        """The row on which a month starts."""
        return int(self.get_month(month).astype("datetime64[D]").astype(int)) - self.first_day

    def active(self, first: int, stop: int) -> Flags:
        """The stations that have enough days in these months, and still reported in the last."""
        end = self.day(stop)
        if end - self.day(first) < FEWEST_DAYS:
            return np.zeros(len(self.stations), dtype=bool)
        reporting = np.count_nonzero(~np.isnan(self.temperatures[end - 31 : end]), axis=0) >= COVERAGE * 31
        return np.asarray(reporting & (self._days_present(first, stop) >= FEWEST_DAYS))

    def climate(self, first: int, stop: int, correlated: bool = True) -> Climate:
        """Fitted to the active stations over these months, and to nothing later.

        A caller that looks at each station alone may say that it need not be `correlated`.
        """
        return self._remembered(("direct", first, stop), lambda: self._fit(first, stop), _REMEMBERED_DIRECT)

    def noise(self, name: NoiseName, months: int) -> Noise:
        """That law, fitted to the residuals of the first months."""
        climate = self.climate(0, months)
        return self._remembered((name, months), lambda: fit_noise(name, lambda: climate.noise, len(climate.stations)))

    def settlement(self, month: int) -> Floats:
        """The month's days with gaps interpolated, by station and day. NaN for a station that lacks too many."""
        days = self.temperatures[self.day(month) : self.day(month + 1)].T.copy()
        for station in np.flatnonzero(np.isnan(days).any(axis=1)):
            values, gaps = days[station], np.isnan(days[station])
            if 1 - gaps.mean() >= COVERAGE:
                values[:] = np.interp(np.arange(len(values)), np.flatnonzero(~gaps), values[~gaps])
            else:
                values[:] = np.nan
        return days

    def continued(self, temperatures: Floats, months: int, more: int) -> Record:
        """After its own `months`, `more` of these temperatures."""
        ends = [self.day(month + 1) for month in range(months, months + more)]
        running = self._remembered("sums", lambda: self._running_fit(months)).extended(temperatures, ends)
        return _Continued(self.stations, self.first_month, np.vstack([self.temperatures, temperatures]), sums=running)

    def _running_fit(self, months: int) -> RunningFit:
        ends = [self.day(month + 1) for month in range(months)]
        return RunningFit.empty(self.first_day, len(self.stations)).extended(self.temperatures, ends)

    def _days_present(self, first: int, stop: int) -> Floats:
        return np.asarray(np.count_nonzero(~np.isnan(self.temperatures[self.day(first) : self.day(stop)]), axis=0))

    def _fit(self, first: int, stop: int) -> Climate:
        active, days = self.active(first, stop), self.temperatures[self.day(first) : self.day(stop)]
        return fit_climate(
            days if active.all() else np.ascontiguousarray(days[:, active]),
            self.first_day + self.day(stop) - 1,
            tuple(compress(self.stations, active)),
        )

    def _remembered[Result](self, key: Hashable, work: Callable[[], Result], most: int = _REMEMBERED) -> Result:
        if key not in self._memory:
            if len(self._memory) > most:
                self._memory.clear()
            self._memory[key] = work()
        return cast("Result", self._memory[key])


@dataclass(frozen=True, eq=False, kw_only=True)
class _Continued(Record):
    """Refits from running sums, which agree with the direct fit to rounding.

    Real months keep the direct fit: their simulated prices are in the data's fingerprint, to the last bit.
    """

    sums: RunningFit

    def day(self, month: int) -> int:
        return self.sums.starts[month]

    def active(self, first: int, stop: int) -> Flags:
        return self._remembered(("active", first, stop), lambda: Record.active(self, first, stop))

    def climate(self, first: int, stop: int, correlated: bool = True) -> Climate:
        refit = self._remembered(("refit", first, stop), lambda: self._refit(first, stop))
        if refit is None:
            return super().climate(first, stop)
        return refit.climate(correlated, lambda: self._fit(first, stop).errors)

    def _refit(self, first: int, stop: int) -> Refit | None:
        active = self.active(first, stop)
        return self.sums.fit(first, stop, np.flatnonzero(active), tuple(compress(self.stations, active)))

    def _days_present(self, first: int, stop: int) -> Floats:
        return self.sums.days_present(first, stop)
