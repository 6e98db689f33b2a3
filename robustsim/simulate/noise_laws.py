"""Laws of noise with mean 0 and variance 1, fitted to residuals or set to a skew or kurtosis."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Literal

import numpy as np
from scipy.optimize import brentq, minimize, minimize_scalar
from scipy.special import boxcox, gamma, gammaln, kve, logsumexp

from robustsim.arrays import Floats

NoiseName = Literal[
    "normal",
    "empirical",
    "student_t",
    "hyperbolic",
    "generalized_hyperbolic",
    "extreme_value",
    "chi_square",
    "contaminated_normal",
    "two_point",
]
Sampler = Callable[[tuple[int, ...], np.random.Generator], Floats]

_CONTAMINATION = 16  # variance of the wide normal: its standard deviation is 4
_BINS = 400
MOST_KURTOSIS = 3 * (1 + _CONTAMINATION) ** 2 / (4 * _CONTAMINATION)


@dataclass(frozen=True, eq=False)
class Noise:
    """Independent factors, each with a law of its own, then scaled by `deviation` and moved by `mean`."""

    samplers: Sequence[Sampler]
    mean: float = 0.0
    deviation: float = 1.0

    def draw(self, shape: tuple[int, ...], random: np.random.Generator) -> Floats:
        """With the factors along a new first axis."""
        return self.mean + self.deviation * np.array([sampler(shape, random) for sampler in self.samplers])


def fit_noise(
    name: NoiseName,
    residuals: Callable[[], Floats],
    factors: int,
    skew: float | None = None,
    kurtosis: float | None = None,
) -> Noise:
    """`residuals` gives standardised factors by column, and is asked only for what is not given."""
    if name == "normal":
        return Noise([normal] * factors)
    if name in BY_SKEW:
        skews = np.mean(residuals() ** 3, axis=0) if skew is None else [skew] * factors
        return Noise([BY_SKEW[name](float(each)) for each in skews])
    if name == "contaminated_normal" or (name == "student_t" and kurtosis is not None):
        kurtoses = np.mean(residuals() ** 4, axis=0) if kurtosis is None else [kurtosis] * factors
        return Noise([BY_KURTOSIS[name](float(each)) for each in kurtoses])
    return Noise([_BY_SAMPLE[name](column) for column in residuals().T])


def normal(shape: tuple[int, ...], random: np.random.Generator) -> Floats:
    return random.standard_normal(shape)


def student(freedom: float) -> Sampler:
    """Student's t, divided by its standard deviation sqrt(freedom / (freedom - 2))."""
    return lambda shape, random: random.standard_t(freedom, shape) * np.sqrt(1 - 2 / freedom)


def chi_square(skew: float) -> Sampler:
    """A chi-square with k degrees has the skew sqrt(8 / k). It is mirrored for a negative one."""
    if abs(skew) < 1e-4:
        return normal
    freedom = 8 / skew**2
    return lambda shape, random: np.sign(skew) * (random.chisquare(freedom, shape) - freedom) / np.sqrt(2 * freedom)


def two_point(skew: float) -> Sampler:
    """A coin that is high with the chance p has the skew (1 - 2p) / sqrt(p (1 - p))."""
    chance = (1 - skew / np.sqrt(4 + skew**2)) / 2
    return lambda shape, random: ((random.random(shape) < chance) - chance) / np.sqrt(chance * (1 - chance))


def extreme_value(skew: float) -> Sampler:
    """The generalised extreme value law with that skew."""
    transform = build_extreme_value_transform(skew)
    return lambda shape, random: transform(random.standard_exponential(shape))


def build_extreme_value_transform(skew: float) -> Callable[[Floats], Floats]:
    """Maps -ln(p) to the quantile at p of the standardised generalised extreme value distribution with `skew`."""

    def moments(shape: float) -> tuple[float, float, float]:
        first, second, third = gamma(1 - shape * np.arange(1, 4))
        variance = second - first**2
        central_third = third - 3 * first * second + 2 * first**3
        mean, deviation = (first - 1) / shape, np.sqrt(variance) / abs(shape)
        return mean, deviation, np.sign(shape) * central_third / variance**1.5

    tail = float(brentq(lambda shape: moments(shape if abs(shape) > 1e-3 else 1e-3)[2] - skew, -5, 0.3333))
    tail = tail if abs(tail) > 1e-3 else 1e-3  # the formulas cancel at Gumbel's law itself
    mean, deviation, _ = moments(tail)
    return lambda exponentials: (boxcox(1 / exponentials, tail) - mean) / deviation


def contaminated_normal(kurtosis: float) -> Sampler:
    """N(0, 1) or N(0, 4^2), as in the paper. A fitted kurtosis beyond its reach gets the nearest one."""

    def kurtosis_at(wide: float) -> float:
        return 3 * (1 + wide * (_CONTAMINATION**2 - 1)) / (1 + wide * (_CONTAMINATION - 1)) ** 2

    peak = 1 / (1 + _CONTAMINATION)
    wide = brentq(lambda each: kurtosis_at(each) - np.clip(kurtosis, 3, kurtosis_at(peak)), peak, 1)
    deviations = np.sqrt(np.array([1, _CONTAMINATION]) / (1 + wide * (_CONTAMINATION - 1)))
    return lambda shape, random: random.standard_normal(shape) * deviations[(random.random(shape) < wide).astype(int)]


@dataclass(frozen=True)
class Hyperbolic:
    """The generalised hyperbolic law: `tilt * W + sqrt(W) Z`, with W generalised inverse Gaussian, standardised."""

    index: float
    concentration: float
    tilt: float

    def __call__(self, shape: tuple[int, ...], random: np.random.Generator) -> Floats:
        from scipy.stats import geninvgauss  # slow to import

        mixing = geninvgauss.rvs(self.index, self.concentration, size=shape, random_state=random)
        mean, deviation = self._moments()
        return np.asarray((self.tilt * mixing + np.sqrt(mixing) * random.standard_normal(shape) - mean) / deviation)

    def log_density(self, values: Floats) -> Floats:
        (mean, deviation), index, concentration = self._moments(), self.index, self.concentration
        x, steepness = mean + deviation * values, concentration + self.tilt**2
        distance = np.sqrt((concentration + x**2) * steepness)
        bessel = np.log(kve(index - 0.5, distance) / kve(index, concentration)) - distance + concentration
        return np.asarray(
            bessel
            + self.tilt * x
            + (index - 0.5) * np.log(distance / steepness)
            + np.log(deviation / np.sqrt(2 * np.pi))
        )

    def compute_quantiles(self, probabilities: Floats) -> Floats:
        """By the midpoint rule over 30 standard deviations on either side of the mean."""
        edges = np.linspace(-30, 30, 6001)
        cumulative = np.cumsum(np.exp(self.log_density((edges[:-1] + edges[1:]) / 2)))
        return np.asarray(np.interp(probabilities, cumulative / cumulative[-1], edges[1:]))

    def _moments(self) -> tuple[float, float]:
        first, second = kve(self.index + np.array([1, 2]), self.concentration) / kve(self.index, self.concentration)
        return self.tilt * first, np.sqrt(first + self.tilt**2 * (second - first**2))


def fit_hyperbolic(values: Floats, index: float | None = None) -> Hyperbolic:
    """Maximum likelihood on a fine histogram. An `index` of 1 gives the hyperbolic law."""
    centres, shares = _histogram(values)

    def law(point: Floats) -> Hyperbolic:
        return Hyperbolic(point[2] if index is None else index, np.exp(point[0]), point[1])

    def misfit(point: Floats) -> float:
        return float(-shares @ law(point).log_density(centres))

    bounds = [(-3.0, 4.0), (-5.0, 5.0), (-8.0, 8.0)][: 2 + (index is None)]
    return law(minimize(misfit, np.array([0.5, 0, 1])[: len(bounds)], bounds=bounds).x)


def fit_student(values: Floats) -> Sampler:
    return student(fit_student_dof(values))


def fit_student_dof(values: Floats) -> float:
    """The maximum likelihood degrees of freedom of a Student's t with mean 0 and variance 1."""

    def misfit(freedom: float) -> float:
        constant = gammaln((freedom + 1) / 2) - gammaln(freedom / 2) - np.log(freedom - 2) / 2
        return float((freedom + 1) / 2 * np.mean(np.log1p(values**2 / (freedom - 2))) - constant)

    return float(minimize_scalar(misfit, bounds=(2.1, 200), method="bounded").x)


def forward_deviation(values: Floats) -> float:
    """sup over q > 0 of sqrt(2 ln E exp(q z)) / q (Chen, Sim and Sun 2007). The backward one is that of -z."""
    centred = values - values.mean()

    def at(rate: float) -> float:
        return float(np.sqrt(2 * (logsumexp(rate * centred) - np.log(len(centred)))) / rate)

    rates = np.geomspace(0.05, 20, 12) / centred.std()
    best = int(np.argmax([at(rate) for rate in rates]))
    bounds = rates[max(best - 1, 0)], rates[min(best + 1, len(rates) - 1)]
    peak = minimize_scalar(lambda rate: -at(rate), bounds=bounds, method="bounded", options={"xatol": 1e-3})
    limit_at_zero = float(centred.std())
    return max(-float(peak.fun), limit_at_zero)


def _histogram(values: Floats) -> tuple[Floats, Floats]:
    """The mean of each bin that is not empty, and its share of the values."""
    counts, edges = np.histogram(values, _BINS)
    totals, filled = np.histogram(values, edges, weights=values)[0], counts > 0
    return totals[filled] / counts[filled], counts[filled] / len(values)


BY_SKEW: dict[str, Callable[[float], Sampler]] = {
    "chi_square": chi_square,
    "two_point": two_point,
    "extreme_value": extreme_value,
}
BY_KURTOSIS: dict[str, Callable[[float], Sampler]] = {
    "contaminated_normal": contaminated_normal,
    "student_t": lambda kurtosis: student(4 + 6 / (kurtosis - 3)) if kurtosis > 3 else normal,
}
_BY_SAMPLE: dict[str, Callable[[Floats], Sampler]] = {
    "empirical": lambda values: lambda shape, random: random.choice(values, shape),
    "student_t": fit_student,
    "hyperbolic": partial(fit_hyperbolic, index=1.0),
    "generalized_hyperbolic": fit_hyperbolic,
}
