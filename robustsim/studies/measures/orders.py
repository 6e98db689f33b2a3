"""The trades that lead from the holdings to a portfolio, and what they cost."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from robustsim.arrays import Floats
from robustsim.mandate.costs import Tariff

_DUST = 1e-7
"""A trade that is no larger is the solver's rounding."""


def order_list(holdings: Mapping[str, float], weights: "pd.Series[float]", capital: float | None) -> pd.DataFrame:
    """A row per asset that trades, sales first. `from` and `to` are weights; `amount` is in money, given `capital`."""
    before = pd.Series(holdings, dtype=float).reindex(weights.index, fill_value=0.0)
    trades = weights - before
    orders = pd.DataFrame({"from": before, "to": weights, "amount": trades * (capital or 1.0)})
    return orders[trades.abs() > _DUST].sort_values("amount", kind="stable")


def trade_figures(held: Floats, weights: Floats, tariff: Tariff) -> dict[str, float]:
    """As fractions of wealth: what is traded, what that costs once, and the fees of holding the weights for a row."""
    trading = tariff._replace(short_fee=0.0, loan_spread=0.0, holding_rows=1.0)
    holding = tariff._replace(spread=0 * tariff.spread, impact=0 * tariff.impact)
    return {
        "turnover": float(np.abs(weights - held).sum()) / 2,
        "cost_of_orders": trading.charges(1, held).value(0, weights),
        "cost_of_holding": holding.charges(1, held).value(0, weights),
    }
