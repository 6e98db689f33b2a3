"""One backtest and one portfolio show their own numbers, and draw them."""

import numpy as np
import pytest

import robustsim as rs
from tests.helpers import synthetic_returns

pytestmark = pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")
RETURNS = synthetic_returns(70, 3).rename(columns={"A": "<b>"})


@pytest.mark.parametrize("returns", [RETURNS, RETURNS.reset_index(drop=True)], ids=["dated", "undated"])
def test_a_backtest(returns):
    tested = rs.backtest(returns, rs.Fixed(weights={"<b>": 1}), window=30, periods_per_year=252)
    held, equal = returns["<b>"][30:], returns[30:].mean(axis=1)
    assert tested.benchmark.to_numpy() == pytest.approx(equal.to_numpy())
    own, rival = tested.figures()["Wealth"].data
    assert (own.y[-1], rival.y[-1]) == pytest.approx((np.prod(1 + held), np.prod(1 + equal)), rel=1e-5)
    assert all(figure.data for figure in tested.figures().values())
    assert f"{held.mean() / held.std() * 252**0.5:.3f}" in tested._repr_html_()
    with pytest.raises(KeyError, match="Did you mean 'Wealth'"):
        tested.figures()["wealth"]


def test_a_portfolio():
    portfolio = rs.optimize(RETURNS, rs.Fixed(weights={"<b>": 0.25, "C": 0.75}))
    shown = portfolio._repr_html_()
    assert "holds 2 of 3 assets" in shown and "75.00%" in shown and "&lt;b&gt;" in shown and "<b>" not in shown
    assert sorted(portfolio.figures()["Weights"].data[0].y) == [0.25, 0.75]
