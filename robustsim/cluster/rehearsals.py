"""The smallest calls that compile the kernels of a plain backtest, which nearly every user will need."""

import numpy as np

from robustsim.estimate.rolling import rolling_moments
from robustsim.mandate.costs import Costs
from robustsim.metrics.block_bootstrap import resample_drawdowns
from robustsim.metrics.risk_error import fit_risk_error_model
from robustsim.problems import terms
from robustsim.problems.problem import Problem
from robustsim.solvers.smooth import SmoothSolver
from robustsim.trading.book import Rules, Tape
from robustsim.trading.ledger import Ledger

_RETURNS = np.array([0.01, -0.01, 0.02])


def _solve() -> None:
    SmoothSolver().solve(Problem(1, ("a",), terms.variance(np.ones((1, 1, 1))), np.zeros(1), np.ones(1)))


def _estimate() -> None:
    rolling_moments(_RETURNS[:, None], np.array([0]), np.array([3]))


def _keep_accounts() -> None:
    tape = Tape.of(_RETURNS[:, None], np.ones((3, 1), dtype=bool), np.zeros((3, 1), dtype=bool), np.zeros(3))
    Ledger(tape, Costs.flat(0.0, 1), Rules(), np.zeros(1), np.array([0]), np.ones((1, 1))).advance(2)


def _resample() -> None:
    resample_drawdowns(_RETURNS, np.zeros((2, 3), dtype=np.int64))


def _fit_risk_model() -> None:
    fit_risk_error_model(_RETURNS).compute_margins("volatility", 0.05, 0.95)


REHEARSALS = (_solve, _estimate, _keep_accounts, _fit_risk_model, _resample)
"""The longest comes first, so that the others can be compiled meanwhile."""
