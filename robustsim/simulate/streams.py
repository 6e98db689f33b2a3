"""Random streams that depend on the seed, their purpose and the replicate alone, never on who draws them."""

from enum import IntEnum

import numpy as np


class Purpose(IntEnum):
    """The numbers are part of every stored result: add to them, and never change them."""

    SAMPLE = 0
    SCENARIOS = 1
    RESAMPLE = 2
    TREE = 3
    PRICES = 4
    CLIMATE = 5
    PATH = 6
    RADIUS = 7
    BAG = 12
    SUBSET = 13


def stream(seed: int, purpose: Purpose, *replicate: int) -> np.random.Generator:
    return np.random.default_rng(np.random.SeedSequence(seed, spawn_key=(int(purpose), *replicate)))
