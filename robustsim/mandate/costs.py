"""What a book pays, defined once for the ledger that charges it and the optimiser that weighs it.

With z a trade and x the weights after it, as fractions of wealth V (Boyd et al. 2017):

    spread    sum_j cost_j |z_j|
    impact    impact * sum_j sigma_j |z_j|^1.5 / sqrt(volume_j / V)
    each row  short_fee * sum_j max(-x_j, 0) + loan_spread * max(sum_j x_j - 1, 0)
"""

import math
from typing import NamedTuple

import numpy as np

from robustsim.arrays import Floats, Ints, read_only
from robustsim.jit import part
from robustsim.problems import terms
from robustsim.problems.terms import Expression


class Tariff(NamedTuple):
    """The costs as one decision knows them, in fractions of its wealth."""

    spread: Floats
    """By asset, times |z|."""
    impact: Floats
    """By asset, times |z|^1.5."""
    short_fee: float
    loan_spread: float
    holding_rows: float
    """The rows over which a trade must earn back its cost."""

    def paid(self, trade: Floats) -> float:
        """The spread and the impact of one trade."""
        size = np.abs(trade)
        return float(self.spread @ size + self.impact @ size**1.5)

    def charges(self, count: int, held: Floats | None) -> Expression:
        """Per row, for so many decisions. `spread` and `impact` may have a row for each."""
        shape = count, self.spread.shape[-1]
        spread, impact = (np.broadcast_to(rates / self.holding_rows, shape) for rates in (self.spread, self.impact))
        trading = terms.traded(spread, held).times(float(spread.any())) + terms.impact(impact, held).times(
            float(impact.any())
        )
        fees = terms.shorts(np.ones(shape)).times(self.short_fee)
        return trading + fees + terms.borrowing(np.ones(count)).times(self.loan_spread)


class Costs(NamedTuple):
    """The costs of every row. A table has a column per asset, and a line per row or one line for all.

    Line t holds only what is known at the close of row t. It prices a trade at that close, and is all that a
    decision at that close may read.
    """

    spread: Floats
    impact: Floats
    """impact * sigma / sqrt(volume / capital): times the root of wealth, which starts at 1, and |z|^1.5."""
    short_fee: float = 0.0
    """Per row."""
    loan_spread: float = 0.0
    """Per row, above the riskless rate."""
    holding_rows: float = 1.0

    @classmethod
    def flat(cls, cost: float, assets: int) -> Costs:
        return cls(read_only(np.full((1, assets), cost)), read_only(np.zeros((1, assets))))

    @property
    def free(self) -> bool:
        return not (self.spread.any() or self.impact.any() or self.short_fee or self.loan_spread)

    def at(self, row: int | Ints, wealth: float = 1.0, columns: np.ndarray | slice = slice(None)) -> Tariff:
        """Several rows give a tariff with a row for each."""
        spread, impact = (table[np.minimum(row, len(table) - 1)][..., columns] for table in (self.spread, self.impact))
        return Tariff(spread, impact * math.sqrt(wealth), self.short_fee, self.loan_spread, self.holding_rows)


def per_row(yearly: float, periods_per_year: float) -> float:
    """The rate that compounds to this yearly one."""
    return math.expm1(math.log1p(yearly) / periods_per_year)


@part
def spread_rate(costs: Costs, row: int, asset: int) -> float:
    """What a unit traded costs, as a fraction. A table of one row holds for every date."""
    return float(costs.spread[min(row, len(costs.spread) - 1), asset])


@part
def impact_rate(costs: Costs, row: int, asset: int, wealth: float) -> float:
    """The factor of |z|^1.5: impact * sigma / sqrt(volume / V), at this wealth."""
    rate = float(costs.impact[min(row, len(costs.impact) - 1), asset])
    return rate * math.sqrt(wealth) if rate else 0.0
