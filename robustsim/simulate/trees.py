"""Growing a tree by clustering parallel simulations, and perturbing one (Shen and Zhang 2006, section 5)."""

import math
from collections.abc import Sequence

import numpy as np
from scipy.spatial.distance import cdist

from robustsim.arrays import Floats, Ints
from robustsim.data.tree import ScenarioTree, Stage

_TRIES = 50


def grow_tree(paths: Floats, branching: Sequence[int], random: np.random.Generator) -> ScenarioTree:
    """`paths` holds gross returns by path, stage and asset. A node is the member nearest its cluster's centre."""
    stages, clusters, names = [], [np.arange(len(paths))], [""]
    for depth, branches in enumerate(branching):
        fewest, parts, chances, returns = math.prod(branching[depth + 1 :]), [], [], []
        for members in clusters:
            points = paths[members, depth]
            labels = _cluster(points, branches, fewest, random)
            for label in range(branches):
                own = points[labels == label]
                returns.append(own[np.argmin(np.sum((own - own.mean(axis=0)) ** 2, axis=1))])
                parts.append(members[labels == label])
                chances.append(len(own) / len(points))
        names = [f"{name}.{branch + 1}".lstrip(".") for name in names for branch in range(branches)]
        stages.append(
            Stage(np.repeat(np.arange(len(clusters)), branches), np.array(chances), np.array(returns), tuple(names))
        )
        clusters = parts
    return ScenarioTree(tuple(stages))


def _cluster(points: Floats, count: int, fewest: int, random: np.random.Generator) -> Ints:
    """Each point's nearest of `count` random seeds, with at least `fewest` points to each.

    If no choice of seeds gives that, the small clusters of the last one take the nearest points to spare.
    """
    for _ in range(_TRIES):
        seeds = random.choice(len(points), count, replace=False)
        distances = cdist(points, points[seeds], "sqeuclidean")
        labels: Ints = distances.argmin(axis=1)
        labels[seeds] = np.arange(count)
        sizes = np.bincount(labels, minlength=count)
        if sizes.min() >= fewest:
            return labels
    for label in np.flatnonzero(sizes < fewest):
        for point in np.argsort(distances[:, label], kind="stable"):
            if sizes[label] < fewest < sizes[labels[point]]:
                sizes[labels[point]] -= 1
                sizes[label] += 1
                labels[point] = label
    return labels


def perturbed_returns(stage: Stage, shape: Floats, count: int, random: np.random.Generator) -> Floats:
    """`count` sets of returns, each node's moved by `shape @ u`, with u drawn in the unit ball as in the paper."""
    size = (count, len(stage.parents))
    angles = random.uniform(0, 2 * np.pi, (*size, shape.shape[1] - 1))
    ones = np.ones((*size, 1))
    sines = np.concatenate([np.sin(angles), ones], axis=2)
    earlier_cosines = np.cumprod(np.concatenate([ones, np.cos(angles)], axis=2), axis=2)
    directions = sines * earlier_cosines  # spherical coordinates
    directions *= random.choice([-1, 1], (*size, 1))  # one dimension has no angle to give it a sign
    lengths = random.random((*size, 1))
    in_ball = lengths * random.permuted(directions, axis=2)
    return np.asarray(stage.returns + in_ball @ shape.T)


def perturbed_probabilities(stage: Stage, theta: float, count: int, random: np.random.Generator) -> Floats:
    """`count` sets of probabilities within `theta` of the stage's. Projecting on the simplex keeps them within it."""
    drawn = np.empty((count, len(stage.parents)))
    for _, children in stage.families:
        moves = random.standard_normal((count, *children.shape))
        moves -= moves.mean(axis=2, keepdims=True)
        lengths = np.linalg.norm(moves, axis=2, keepdims=True)
        radii = theta * random.random(lengths.shape)
        moved = stage.probabilities[children] + radii * moves / np.where(lengths > 0, lengths, 1)
        drawn[:, children] = _onto_simplex(moved)
    return drawn


def _onto_simplex(points: Floats) -> Floats:
    """The nearest probabilities along the last axis: max(p - shift, 0), with the shift that makes them sum to 1."""
    largest_first = -np.sort(-points, axis=-1)
    shift_if_kept = (np.cumsum(largest_first, axis=-1) - 1) / np.arange(1, points.shape[-1] + 1)
    return np.asarray(np.maximum(points - shift_if_kept.max(axis=-1, keepdims=True), 0))
