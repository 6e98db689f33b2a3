"""The compiled part of hierarchical risk parity."""

import numpy as np

from robustsim.arrays import Floats
from robustsim.jit import compiled


@compiled
def share_by_halves(covariance: Floats, merges: Floats) -> Floats:
    """Order the assets as the leaves of SciPy's linkage `merges`, then halve that list again and again.

    Two halves share their weight in inverse proportion to the variances of their inverse-variance portfolios. If
    neither has any, the weights are NaN.
    """
    n = len(covariance)
    place = np.zeros(2 * n - 1, dtype=np.int64)  # where each cluster starts in the list
    for merge in range(n - 2, -1, -1):
        left, right = int(merges[merge, 0]), int(merges[merge, 1])
        place[left] = place[n + merge]
        place[right] = place[left] + (1 if left < n else int(merges[left - n, 3]))
    order, precision, weights = np.empty(n, dtype=np.int64), np.empty(n), np.ones(n)
    for asset in range(n):
        order[place[asset]], precision[asset] = asset, 1.0 / covariance[asset, asset]

    variances, spans = np.empty(2), [(0, n)]
    while spans:
        start, stop = spans.pop()
        if stop - start < 2:
            continue
        edges = start, (start + stop) // 2, stop
        for half in range(2):
            variance = total = 0.0
            for a in order[edges[half] : edges[half + 1]]:
                total += precision[a]
                for b in order[edges[half] : edges[half + 1]]:
                    variance += precision[a] * covariance[a, b] * precision[b]
            variances[half] = max(variance, 0.0) / total**2
        for half in range(2):
            for a in order[edges[half] : edges[half + 1]]:
                weights[a] *= variances[1 - half] / (variances[0] + variances[1])
            spans.append((edges[half], edges[half + 1]))
    return weights
