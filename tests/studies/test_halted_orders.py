"""Orders when an asset has no quote on the last row."""

import numpy as np
import pandas as pd
import pytest

import robustsim as rs
from tests.helpers import only, run, saved, synthetic_prices

pytestmark = pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")
HOLDINGS = {"A": 0.3, "B": 0.7}


def remove_last_quotes(row_count, frequency="B"):
    prices = synthetic_prices(120, 4, freq=frequency)
    prices.loc[prices.index[-row_count:], "B"] = np.nan
    return prices


@pytest.mark.parametrize(("row_count", "frequency"), [(1, "B"), (10, "B"), (1, "ME")])
def test_minimum_variance_is_fitted_around_a_halted_position(row_count, frequency):
    prices = remove_last_quotes(row_count, frequency)
    portfolio = rs.optimize(prices, rs.MeanVariance(tau=0), constraints=[rs.Bounds(min_weight=-1)], holdings=HOLDINGS)
    covariance, equalities = prices.ffill().pct_change().cov().to_numpy(), np.array([[1, 1, 1, 1], [0, 1, 0, 0]])
    system = np.block([[covariance, equalities.T], [equalities, np.zeros((2, 2))]])
    assert portfolio.weights.tolist() == pytest.approx(np.linalg.solve(system, [0, 0, 0, 0, 1, 0.7])[:4], abs=1e-7)
    assert "B" not in portfolio.details["orders"].index


@pytest.mark.parametrize(
    "model",
    [rs.EqualWeight(), rs.RiskParity(), rs.ExpectedShortfall(), rs.Bagged(samples=3), rs.MaxDiversification()],
    ids=lambda model: model.name,
)
@pytest.mark.parametrize("holdings", [HOLDINGS, {"A": 1}], ids=["held", "not held"])
def test_orders_omit_halted_asset(model, holdings):
    portfolio = rs.optimize(remove_last_quotes(1), model, holdings=holdings)
    assert portfolio.weights["B"] == pytest.approx(holdings.get("B", 0), abs=1e-8)
    assert portfolio.weights.sum() == pytest.approx(1)
    assert "B" not in portfolio.details["orders"].index


@pytest.mark.parametrize("study", ["bootstrap study.replicates=5", "stress study.paths=100"])
def test_derived_studies_keep_the_halted_position(study):
    results = run(*saved(remove_last_quotes(1, "ME")), *f"study={study}".split(), "study.holdings={A:0.3,B:0.7}")
    row = only(results, "portfolio").loc["B"]
    assert row["weight"] == pytest.approx(0.7)
    assert row.get("weight_se", 0) < 1e-9


def test_position_without_quotes_for_over_a_month_is_closed():
    weights = rs.optimize(remove_last_quotes(23), rs.EqualWeight(), holdings=HOLDINGS).weights
    pd.testing.assert_series_equal(weights, pd.Series([1 / 3, 0, 1 / 3, 1 / 3], weights.index, name="weight"))


def test_infeasible_halt_is_named():
    with pytest.raises(rs.InfeasibleError, match="no quote on the last row for B"):
        rs.optimize(
            remove_last_quotes(1), rs.MeanVariance(), constraints=[rs.Bounds(min_weight=0.2)], holdings=HOLDINGS
        )
