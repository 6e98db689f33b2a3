"""The default benchmark of a backtest: equal weights, or cash for a neutral portfolio."""

from robustsim.data.datasets import Dataset, History
from robustsim.mandate.base import allowed_region
from robustsim.trading.strategy import Strategy


def has_cash_benchmark(data: Dataset, strategy: Strategy) -> bool:
    """Return whether the benchmark is the risk-free rate: the strategy is neutral, and `data.benchmark` is not set."""
    if not strategy.constraints or (isinstance(data, History) and data.benchmark is not None):
        return False
    return allowed_region(strategy.constraints, data.assets).is_neutral
