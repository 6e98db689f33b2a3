"""Independent draws, pseudo-random or from a scrambled Sobol sequence."""

import warnings
from collections.abc import Iterator

import numpy as np
from scipy.special import ndtri

from robustsim.arrays import Floats

_BLOCK = 1 << 14  # rows at a time, so that a million scenarios need little more memory than they fill
_EDGE = 2.0**-54


def noise_blocks(
    count: int, dimension: int, sobol: bool, random: np.random.Generator
) -> Iterator[tuple[slice, Floats, Floats]]:
    """Which rows, a uniform for each to mix laws with, and `dimension` standard normals for each."""
    if sobol:
        from scipy.stats import qmc

        sequence = qmc.Sobol(dimension + 1, bits=53, rng=random)
    for start in range(0, count, _BLOCK):
        rows = min(_BLOCK, count - start)
        if sobol:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", "The balance properties")  # any count is unbiased
                points = inside_unit_interval(sequence.random(rows))
            yield slice(start, start + rows), points[:, 0], ndtri(points[:, 1:])
        else:
            uniforms = inside_unit_interval(random.random(rows))
            yield slice(start, start + rows), uniforms, random.standard_normal((rows, dimension))


def inside_unit_interval(levels: Floats) -> Floats:
    """Rounding can give a probability of exactly 0 or 1, whose quantile is infinite."""
    return np.clip(levels, _EDGE, 1 - 2 * _EDGE)
