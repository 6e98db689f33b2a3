"""One portfolio from a frame, under the keys of a mandate, on either path."""

from robustsim.api import _history
from robustsim.mandate.keys import LongOnly
from robustsim.solvers.solver import Auto, Conic
from robustsim.studies.optimize import Optimize
from robustsim.trading.strategy import Strategy
from robustsim.uncertainty.base import NoUncertainty


def solve(returns, model, uncertainty=None, conic=False, holdings=None, rate=0.0, **keys):
    """The weights, and the whole outcome."""
    constraints, solver = LongOnly(**keys).build(), Conic() if conic else Auto()
    strategy = Strategy(model, uncertainty or NoUncertainty(), constraints=constraints, solver=solver)
    history = _history(returns, "returns", "auto", None, risk_free=rate)
    outcome = Optimize(holdings=holdings).run(history, strategy, 0)
    return outcome.tables["portfolio"]["weight"].to_numpy(), outcome
