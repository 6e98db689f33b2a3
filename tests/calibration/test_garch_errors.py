"""The standard errors of GARCH's parameters, where the parameters are known."""

import numpy as np

from robustsim.estimate.garch import fit_garch
from tests.calibration.synthetic_rows import Rows


def test_two_standard_errors_cover_alpha_and_beta_under_heavy_tails(trials):
    truth, covered = (0.08, 0.90), []
    for returns in 0.01 * Rows(2520, 8, truth).draw(np.random.default_rng(0), trials(60, 600), 1)[..., 0]:
        fit = fit_garch(returns, "A")
        errors = fit.standard_errors(returns)[1:]
        if np.isfinite(errors).all():
            covered.append(np.abs(np.array([fit.alpha, fit.beta]) - truth) < 1.96 * errors)
    assert len(covered) > 0.9 * trials(60, 600)
    assert np.all(np.abs(np.mean(covered, axis=0) - 0.95) < trials(0.1, 0.04))


def test_a_fit_on_the_edge_has_none():
    samples = np.random.default_rng(0).normal(0, 0.01, (8, 500))
    fits = [(fit_garch(returns, "A"), returns) for returns in samples]
    at_zero = [fit.standard_errors(returns) for fit, returns in fits if fit.alpha < 1e-6]
    assert at_zero and np.isnan(at_zero).all()
