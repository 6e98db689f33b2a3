"""The leading principal components of a sample, without a full eigendecomposition."""

import numpy as np
from scipy.linalg import eigh

from robustsim.arrays import Floats


def leading_loadings(covariance: Floats, factors: int) -> Floats:
    """The eigenvectors of the largest eigenvalues, each times the root of its eigenvalue."""
    values, vectors = _leading(covariance, factors)
    return np.asarray(vectors * np.sqrt(np.maximum(values, 0)))


def sample_components(sample: Floats, factors: int) -> tuple[Floats, Floats, Floats]:
    """The mean, those loadings of the sample covariance, and the variance that they leave to each asset.

    With C the centred rows, C'C and CC' have the same eigenvalues, and C' takes the eigenvectors of the second to the
    loadings. So the smaller of the two will do.
    """
    rows, assets = sample.shape
    mean = np.ones(rows) @ sample / rows
    centred = sample - mean
    if rows >= assets:
        loadings = leading_loadings(centred.T @ centred, factors)
    else:
        loadings = centred.T @ _leading(centred @ centred.T, factors)[1]
    unexplained = np.einsum("tn,tn->n", centred, centred) - np.einsum("nf,nf->n", loadings, loadings)
    return mean, loadings / np.sqrt(rows - 1), np.maximum(unexplained, 0) / (rows - 1)


def _leading(matrix: Floats, count: int) -> tuple[Floats, Floats]:
    """Exactly so many pairs: any beyond the matrix's order are zero."""
    order = len(matrix)
    found, directions = eigh(matrix, subset_by_index=(max(order - count, 0), order - 1), check_finite=False)
    if len(found) < min(count, order):  # among equal eigenvalues, the search by index can lose some
        found, directions = (each[..., -count:] for each in np.linalg.eigh(matrix))
    values, vectors = np.zeros(count), np.zeros((order, count))
    values[: len(found)], vectors[:, : len(found)] = found, directions
    return values, vectors
