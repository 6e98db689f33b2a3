"""Batches of matrices in factor form, which take room in proportion to their width and not to its square."""

from dataclasses import dataclass

import numpy as np

from robustsim.arrays import Floats


@dataclass(frozen=True, eq=False)
class Factored:
    """`BB' + diag(d)` for each of a batch: B is `loadings`, (count, n, factors), and d is `specific`, (count, n)."""

    loadings: Floats
    specific: Floats

    @classmethod
    def of_diagonals(cls, diagonals: Floats) -> Factored:
        return cls(np.zeros((*diagonals.shape, 0)), diagonals)

    @property
    def factors(self) -> int:
        return int(self.loadings.shape[2])

    def __len__(self) -> int:
        return len(self.specific)

    def __getitem__(self, index: int) -> Floats:
        """One matrix, written out."""
        return np.asarray(self.loadings[index] @ self.loadings[index].T + np.diag(self.specific[index]))


Matrices = Floats | Factored


def dense(matrices: Matrices) -> Floats:
    if not isinstance(matrices, Factored):
        return matrices
    written = matrices.loadings @ matrices.loadings.transpose(0, 2, 1)
    diagonal = np.arange(written.shape[1])
    written[:, diagonal, diagonal] += matrices.specific
    return np.asarray(written)


def diagonals(matrices: Matrices) -> Floats:
    if isinstance(matrices, Factored):
        return np.asarray(np.einsum("inf,inf->in", matrices.loadings, matrices.loadings) + matrices.specific)
    return np.diagonal(matrices, axis1=1, axis2=2)


def some(matrices: Matrices, chosen: slice) -> Matrices:
    if isinstance(matrices, Factored):
        return Factored(matrices.loadings[chosen], matrices.specific[chosen])
    return matrices[chosen]


def quadratic(matrices: Matrices, index: int, x: Floats) -> float:
    """x'Mx, which rounding never takes below zero."""
    if isinstance(matrices, Factored):
        exposures = x @ matrices.loadings[index]
        return float(exposures @ exposures + matrices.specific[index] @ (x * x))
    return max(float(x @ matrices[index] @ x), 0.0)
