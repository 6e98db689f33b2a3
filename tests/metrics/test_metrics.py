import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from robustsim.metrics.performance import max_drawdown, performance
from robustsim.metrics.risk import tail_risk


def test_drawdown_counts_starting_capital_as_a_peak():
    assert max_drawdown(np.array([-0.1, 0.75 / 0.9 - 1])) == pytest.approx(0.25)


def test_cvar_weights_the_boundary_loss_fractionally():
    assert tail_risk(-np.arange(5) / 100, 0.25) == pytest.approx((0.03, 0.038))


@given(st.lists(st.integers(-20, 20), min_size=1, max_size=40), st.floats(0.01, 0.99))
def test_cvar_is_the_minimum_of_rockafellar_and_uryasev(points, alpha):
    losses = np.array(points) / 100
    var, cvar = tail_risk(-losses, alpha)
    assert cvar == pytest.approx(min(level + np.maximum(losses - level, 0).mean() / alpha for level in losses))
    assert np.mean(losses > var) <= alpha + 1e-9 and np.mean(losses >= var) >= alpha


def test_mean_annual_return_excludes_rows_after_ruin():
    returns = np.array([[0.4, -1.0, 0.0, 0.0], [0.1, 0.2, 0.3, -0.2]])
    metrics = performance(returns, np.zeros(4), np.zeros(4), 12, 0.25)
    assert metrics["mean_annual_return"] == pytest.approx([-3.6, 1.2])


def test_metrics_by_hand():
    metrics = performance(np.array([0.1, -0.2, 0.3, 0.0]), np.array([0.0, -0.1, 0.1, 0.0]), np.full(4, 0.01), 2, 0.25)
    growth = np.sqrt(1.1 * 0.8 * 1.3) - 1
    assert metrics == pytest.approx(
        {
            "annual_return": growth,
            "mean_annual_return": 0.1,
            "annual_volatility": np.sqrt(2 * 0.13 / 3),
            "sharpe": 0.04 / np.sqrt(0.13 / 3) * np.sqrt(2),
            "sortino": 0.04 / np.sqrt((0.21**2 + 0.01**2) / 4) * np.sqrt(2),
            "max_drawdown": 0.2,
            "calmar": growth / 0.2,
            "var": 0.0,
            "cvar": 0.2,
            "information_ratio": 0.05 / np.sqrt(0.05 / 3) * np.sqrt(2),
            "mean_return": 0.05,
            "total_return": 0.144,
        }
    )


@pytest.mark.parametrize("returns", [np.full(250, 0.001), np.diff(1.001 ** np.arange(251)) / 1.001 ** np.arange(250)])
def test_ratios_are_undefined_without_variation(returns):
    metrics = performance(returns, np.zeros(250), np.zeros(250), 252, 0.05)
    assert np.isnan([metrics[name] for name in ("sharpe", "sortino", "calmar", "information_ratio")]).all()
