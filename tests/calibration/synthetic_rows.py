"""Synthetic series with mean 0 and variance 1, whose other properties are chosen."""

from dataclasses import dataclass

import numpy as np
from scipy.signal import lfilter

_BURN_IN = 500


@dataclass(frozen=True)
class Rows:
    """Student t or normal shocks, with an autocorrelation and a GARCH(1,1) variance that all columns share."""

    count: int
    freedom: float | None = None
    garch: tuple[float, float] | None = None
    memory: float = 0.0

    def __str__(self):
        parts = [f"{self.count} rows", f"t({self.freedom})" if self.freedom else "normal"]
        parts += [f"GARCH{self.garch}"] * bool(self.garch) + [f"AR({self.memory})"] * bool(self.memory)
        return ", ".join(parts)

    def draw(self, random, histories, columns):
        """By history, row and column. Any mix of the columns with unit norm has the law of the first."""
        burn_in = _BURN_IN if self.garch else 20
        shocks = random.standard_normal((burn_in + self.count, histories, columns))
        if self.freedom:
            shocks *= np.sqrt((self.freedom - 2) / random.chisquare(self.freedom, (*shocks.shape[:2], 1)))
        if self.garch:
            (news, decay), variance = self.garch, np.ones(histories)
            for row in shocks:
                row *= np.sqrt(variance)[:, None]
                variance = 1 - news - decay + news * row[:, 0] ** 2 + decay * variance
        if self.memory:
            shocks = lfilter([np.sqrt(1 - self.memory**2)], [1, -self.memory], shocks, axis=0)
        return shocks[burn_in:].transpose(1, 0, 2)
