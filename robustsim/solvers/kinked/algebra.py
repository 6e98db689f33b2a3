"""Vectors and Cholesky factors, on the leading part of preallocated arrays. A factor R is upper: R'R is the matrix.

Unsigned indices spare the test for negative ones, which would keep a loop from being vectorised.
"""

import numpy as np

from robustsim.arrays import Floats
from robustsim.jit import part, small_part


@small_part
def dot(left: Floats, right: Floats, count: int) -> float:
    """Four running sums, so that each addition need not wait for the last."""
    a = b = c = d = 0.0
    for block in range(count >> 2):
        j = 4 * block
        a += left[j] * right[j]
        b += left[j + 1] * right[j + 1]
        c += left[j + 2] * right[j + 2]
        d += left[j + 3] * right[j + 3]
    for rest in range(count & 3):
        last = np.uint64(count - 1 - rest)
        a += left[last] * right[last]
    return (a + b) + (c + d)


@small_part
def add(target: Floats, multiple: float, source: Floats, count: int) -> None:
    for j in range(count):
        target[j] += multiple * source[j]


@small_part
def close_up(vector: Floats, place: int, count: int) -> None:
    """Remove one of the first `count` entries."""
    for j in range(np.uint64(place), np.uint64(count - 1)):
        vector[j] = vector[np.uint64(j + 1)]


@part
def forward(triangle: Floats, vector: Floats, order: int) -> None:
    """Replace the vector by `R'^-1 vector`."""
    for i in range(order):
        if vector[i] != 0.0:
            vector[i] = solved = vector[i] / triangle[i, i]
            for j in range(np.uint64(i + 1), np.uint64(order)):
                vector[j] -= solved * triangle[i, j]


@part
def divide(triangle: Floats, vector: Floats, order: int) -> None:
    """Replace the vector by `(R'R)^-1 vector`."""
    forward(triangle, vector, order)
    for done in range(order):
        i = order - 1 - done
        vector[i] = (vector[i] - dot(triangle[i, i + 1 :], vector[i + 1 :], done)) / triangle[i, i]


@part
def factorise(matrix: Floats, order: int, least: float) -> int:
    """Cholesky in place, on the upper half. Returns how many pivots exceeded `least` times their diagonal entry."""
    for i in range(order):
        entry = matrix[i, i]
        for above in range(i):
            multiple = matrix[above, i]
            for j in range(np.uint64(i), np.uint64(order)):
                matrix[i, j] -= multiple * matrix[above, j]
        if not matrix[i, i] > least * abs(entry):
            return i
        inverse = 1.0 / np.sqrt(matrix[i, i])
        for j in range(np.uint64(i), np.uint64(order)):
            matrix[i, j] *= inverse
    return order


@part
def delete(triangle: Floats, place: int, order: int) -> None:
    """Drop a row and column of the factored matrix. Givens rotations make the factor triangular again."""
    for i in range(order):
        close_up(triangle[i], max(place, i - 1), order)
    for i in range(place, order - 1):
        top, bottom = triangle[i], triangle[i + 1]
        length = np.sqrt(top[i] * top[i] + bottom[i] * bottom[i])
        cosine, sine = top[i] / length, bottom[i] / length
        for j in range(np.uint64(i), np.uint64(order - 1)):
            top[j], bottom[j] = cosine * top[j] + sine * bottom[j], cosine * bottom[j] - sine * top[j]
