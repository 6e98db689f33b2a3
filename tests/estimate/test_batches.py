"""A batch of windows gives what each window gives alone."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from robustsim.data.spans import Spans
from robustsim.estimate.estimators import Factor, Sample
from robustsim.estimate.moments import Moments
from robustsim.factored import Factored


def moments_of(estimator, table, starts, rows):
    assets = tuple(f"S{j}" for j in range(table.shape[1]))
    return estimator.moments(Spans(table, None, starts, starts + rows), assets, None, None)


@given(st.integers(0, 10**6), st.sampled_from([3, 9, 30]), st.integers(1, 5))
def test_factor_form_is_the_full_eigendecomposition_cut_short(seed, rows, factors):
    table = np.random.default_rng(seed).normal(0.001, 0.02, (rows + 2, 9))
    moments = moments_of(Factor(factors=factors), table, np.arange(3), rows)
    assert isinstance(moments.risk, Factored)
    for first in range(3):
        sample = np.cov(table[first : first + rows].T)
        values, vectors = np.linalg.eigh(sample)
        expected = (vectors * values)[:, -factors:] @ vectors[:, -factors:].T
        np.fill_diagonal(expected, np.diagonal(sample))
        np.testing.assert_allclose(moments.covariance[first], expected, atol=1e-14)
    assert (moments.warning is None) == (factors < rows - 1)


@pytest.mark.parametrize("twins_from", [None, 0, 5, 6])
def test_the_shared_rows_prove_regular_only_what_is(twins_from):
    table = np.random.default_rng(0).normal(0, 0.02, (45, 6))
    if twins_from is not None:
        table[twins_from:, 1] = table[twins_from:, 0]
    moments = moments_of(Sample(), table, np.arange(6), 40)
    assert moments.warning == Moments(moments.assets, moments.mean, moments.risk, moments.rows).warning
    assert (moments.warning is None) == (twins_from in (None, 6))
    assert moments.known_regular == (twins_from in (None, 6))
