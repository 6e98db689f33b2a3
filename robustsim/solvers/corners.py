"""Linear programs over bounds and a budget, which need only a sort."""

import numpy as np

from robustsim.arrays import Floats


def cheapest_corner(costs: Floats, lower: Floats, upper: Floats) -> Floats:
    """The weights that cost least, along the last axis: fill the cheapest assets first."""
    order = np.argsort(costs, axis=-1, kind="stable")
    room, added = (upper - lower)[order], np.empty_like(costs)
    np.put_along_axis(
        added, order, np.minimum(np.maximum(1 - lower.sum() - (np.cumsum(room, axis=-1) - room), 0), room), axis=-1
    )
    return np.minimum(lower + added, upper)
