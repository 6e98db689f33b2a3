"""The contracts' returns when each station's daily shocks are not as estimated."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from robustsim.arrays import Floats
from robustsim.errors import SolveError
from robustsim.simulate.noise_laws import Noise, fit_noise
from robustsim.simulate.streams import Purpose, stream
from robustsim.trading.shocks import Shocks, standardised, symmetric_root
from robustsim.weather.outlook import Outlook


def contract_returns(outlook: Outlook, shocks: Shocks, paths: int, seed: int) -> Floats:
    """By path and contract. The law is that of each station's daily shock."""
    climate, stations = outlook.climate, outlook.climate.stations

    def residuals() -> Floats:
        complete = climate.standardised[~np.isnan(climate.standardised).any(axis=1)]
        if len(complete) < 100:
            raise SolveError("the stations share under 100 days, too few to learn their noise from. Use data.exclude")
        return standardised(complete)

    laws = fit_noise(shocks.noise, residuals, len(stations), shocks.skew, shocks.kurtosis).samplers
    root = symmetric_root(climate.factor @ climate.factor.T)
    noise = TiedNoise(
        laws, shocks.mean, shocks.deviation, root=root, names=stations, is_normal=shocks.noise == "normal"
    )
    untied = replace(outlook.forecast, factor=np.eye(len(stations)))  # the noise brings the correlation
    return replace(outlook, forecast=untied, noise=noise).draw(paths, stream(seed, Purpose.PATH))


@dataclass(frozen=True, eq=False, kw_only=True)
class TiedNoise(Noise):
    """Each series has its own law, and they are tied by the normal copula whose correlation has this `root`."""

    root: Floats
    names: Sequence[str]
    is_normal: bool

    def draw(self, shape: tuple[int, ...], random: np.random.Generator) -> Floats:
        by_name = np.argsort(self.names)
        values = self.root[:, by_name] @ random.standard_normal((len(by_name), int(np.prod(shape))))
        for series in () if self.is_normal else by_name:
            values[series, np.argsort(values[series])] = np.sort(self.samplers[series](values.shape[1:], random))
        return np.asarray(self.mean + self.deviation * values.reshape(-1, *shape))
