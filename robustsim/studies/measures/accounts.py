"""What a ledger's journal says of costs and exposure. `lines` are its tested lines, by row or by path and row."""

import math

import numpy as np
from scipy.optimize import brentq

from robustsim.arrays import Flags, Floats
from robustsim.mandate.cost_keys import HIGHEST_COST
from robustsim.metrics.performance import annual_return, sharpe_ratio
from robustsim.trading import book
from robustsim.trading.ledger import stopped_at_ruin

COSTS = ("spread_cost", "impact_cost", "short_cost", "loan_cost")
EXPOSURES = ("gross_exposure", "net_exposure", "cash")
METRICS = ("gross_annual_return", "gross_sharpe", "annual_cost", *COSTS, *EXPOSURES)
_PAID = [book.SPREAD, book.IMPACT, book.SHORT_FEE, book.LOAN]
_NO_EDGE = 1e-10  # in log wealth


def by_row(lines: Floats) -> dict[str, Floats]:
    """As fractions of the wealth before each row. The gross return less the four costs is the net return."""
    paid = (lines[..., column] for column in _PAID)
    held = lines[..., book.GROSS_EXPOSURE], lines[..., book.NET_EXPOSURE], 1 - lines[..., book.NET_EXPOSURE]
    return {
        "gross_return": lines[..., book.GROSS],
        **dict(zip(COSTS, paid, strict=True)),
        "traded": lines[..., book.TRADED],
        **dict(zip(EXPOSURES, held, strict=True)),
    }


def yearly(lines: Floats, risk_free: Floats | float, periods_per_year: float) -> dict[str, Floats]:
    """`METRICS`. Costs and exposures are means over the rows up to any ruin."""
    rows, net = by_row(lines), lines[..., book.NET]
    lived: Flags = np.asarray(np.cumsum(net <= -1, axis=-1) - (net <= -1) == 0)
    mean = {name: np.sum(rows[name], axis=-1, where=lived) / lived.sum(axis=-1) for name in (*COSTS, *EXPOSURES)}
    costs = {name: mean[name] * periods_per_year for name in COSTS}
    gross, ruined = stopped_at_ruin(rows["gross_return"]), (net <= -1).any(axis=-1)
    cut_short = ruined & (gross > -1).all(axis=-1)  # by its costs, so the rest of its gross record is not known
    return {
        "gross_annual_return": np.where(cut_short, np.nan, annual_return(gross, periods_per_year)),
        "gross_sharpe": np.where(ruined, np.nan, sharpe_ratio(gross, risk_free) * math.sqrt(periods_per_year)),
        "annual_cost": np.sum(list(costs.values()), axis=0),
        **costs,
        **{name: mean[name] for name in EXPOSURES},
    }


def is_plain(lines: Floats) -> bool:
    """Whether the book paid nothing, and was always long and fully invested."""
    paid = lines[..., _PAID]
    return not paid.any() and np.allclose(lines[..., [book.GROSS_EXPOSURE, book.NET_EXPOSURE]], 1, rtol=0, atol=1e-6)


def untraded(returns: Floats) -> Floats:
    """The lines of a named benchmark, which pays nothing."""
    lines = np.zeros((*returns.shape, book.JOURNAL_COLUMNS))
    lines[..., book.NET] = lines[..., book.GROSS] = returns
    return lines


def log_wealth(lines: Floats, cost: float) -> Floats:
    """At the end, had the same trades paid this one cost in place of their spreads, and all other costs as they did."""
    with np.errstate(divide="ignore", invalid="ignore"):
        logs = np.log(_growth_without_spread(lines) - cost * lines[..., book.CHARGED]).sum(axis=-1)
    return np.where((lines[..., book.NET] <= -1).any(axis=-1), np.nan, logs)


def wealth_lost_per_cost(lines: Floats) -> Floats:
    """The fall of `log_wealth` per unit of cost, at a cost of 0."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.asarray((lines[..., book.CHARGED] / _growth_without_spread(lines)).sum(axis=-1))


def break_even_cost(lines: Floats, benchmark: Floats) -> float:
    """The cost per unit traded at which both end with the same wealth, by `log_wealth`.

    0 if there is no edge even at no cost. NaN if no cost removes the edge, or after a ruin.
    """

    def edge(cost: float) -> float:
        return float(log_wealth(lines, cost) - log_wealth(benchmark, cost))

    if not (free := edge(0.0)) > _NO_EDGE:
        return math.nan if math.isnan(free) else 0.0
    heaviest = max(float(np.max(each[:, book.CHARGED] / _growth_without_spread(each))) for each in (lines, benchmark))
    highest = HIGHEST_COST / max(heaviest, 1.0)
    return float(brentq(edge, 0.0, highest, xtol=1e-14)) if edge(highest) < 0 else math.nan


def first_order_break_even(edge: Floats, extra_loss: Floats) -> float:
    """The same over many paths, from each one's edge in `log_wealth` at no cost and in `wealth_lost_per_cost`."""
    mean_edge, slope = float(edge.mean()), float(extra_loss.mean())
    if mean_edge <= _NO_EDGE:
        return 0.0
    return mean_edge / slope if mean_edge < HIGHEST_COST * slope else math.nan


def _growth_without_spread(lines: Floats) -> Floats:
    return 1 + lines[..., book.NET] + lines[..., book.SPREAD]
