"""VAR(1) paths that start from the stationary distribution, and have a given mean and covariance on every row."""

from dataclasses import dataclass

import numpy as np

from robustsim.arrays import Floats
from robustsim.estimate.moments import sample_estimate
from robustsim.estimate.var import compute_log_returns
from robustsim.metrics.performance import NO_VARIATION
from robustsim.simulate.lognormal import LognormalMixture, compute_matrix_power, fit_lognormal_mixture


@dataclass(frozen=True, eq=False)
class StationaryVar:
    """Lognormal returns, driven by u[t] = u[t-1] @ `transition` + noise, whose covariance is the identity."""

    marginal: LognormalMixture
    transition: Floats
    noise_root: Floats

    def draw_paths(self, path_count: int, row_count: int, random: np.random.Generator) -> Floats:
        """Axes: path, row, asset."""
        states = random.standard_normal((path_count, row_count, len(self.transition)))
        states[:, 1:] = states[:, 1:] @ self.noise_root
        for row in range(1, row_count):
            states[:, row] += states[:, row - 1] @ self.transition
        rows = states.reshape(path_count * row_count, -1)
        return self.marginal.transform_noise(np.ones(len(rows)), rows).reshape(states.shape)


def fit_stationary_var(sample: Floats, floor: Floats | float) -> StationaryVar:
    """Fit by the Yule-Walker equations, whose solution, unlike that of least squares, is always stationary."""
    logs = compute_log_returns(sample)
    deviations = logs.std(axis=0)
    scores = (logs - logs.mean(axis=0)) / np.where(deviations > NO_VARIATION, deviations, np.inf)
    states = scores @ compute_matrix_power(scores.T @ scores / len(scores), -0.5)
    transition = states[:-1].T @ states[1:] / len(states)
    noise_root = compute_matrix_power(np.eye(len(transition)) - transition.T @ transition, 0.5)
    mean, covariance, _ = sample_estimate(sample)
    return StationaryVar(fit_lognormal_mixture(mean, covariance, floor), transition, noise_root)
