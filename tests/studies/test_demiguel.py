import numpy as np
import pandas as pd
import pytest

from robustsim.data.reader.options import Limits
from robustsim.data.sources import Industries
from tests.helpers import run, saved, synthetic_returns

NAMES = ["equal_weight", "min_variance_unconstrained", "min_variance_long_only", "min_variance_half_equal_floor"]


def test_the_preset_adds_the_market_to_the_default_data():
    results = run("experiment=demiguel", "data.start=2006")
    floored = results.table(NAMES[3], "weights")
    assert list(results.summary.index) == NAMES and "Market" in floored
    assert floored.min(axis=None) == pytest.approx(1 / 26)


def test_its_names_hold_on_other_data():
    returns = synthetic_returns(130, 4)
    returns["levered"] = 1.05 * returns["A"] + 0.002 * synthetic_returns(130, 1, seed=1)["A"]
    results = run("experiment=demiguel", *saved(returns))
    unscaled = np.linalg.solve(returns[:120].cov(), np.ones(5))
    assert (unscaled / unscaled.sum()).min() < -10
    np.testing.assert_allclose(results.table(NAMES[1], "weights").iloc[0], unscaled / unscaled.sum(), atol=1e-4)
    assert results.table(NAMES[2], "weights").min(axis=None) == pytest.approx(0, abs=1e-9)
    assert results.table(NAMES[3], "weights").min(axis=None) == pytest.approx(1 / 10)


@pytest.mark.long
def test_ten_industries_and_the_market_come_near_table_3(real_data):
    path = real_data / "returns" / "10_Industry_Portfolios.CSV"
    industries = pd.read_csv(path, skiprows=11, nrows=1000, index_col=0).loc[196307:200411] / 100
    french = Industries(market=True, start="1963-07", end="2004-11").load(Limits())
    returns = industries.set_index(pd.DatetimeIndex(french.dates, name="date")).assign(Market=french.returns[:, -1])
    summary = run("experiment=demiguel", *saved(returns.sub(french.risk_free, axis=0))).summary
    monthly = summary.loc[NAMES, "sharpe"].to_numpy() / 12**0.5
    np.testing.assert_allclose(monthly, [0.1361, 0.1590, 0.1466, 0.1470], atol=5e-5)
    np.testing.assert_allclose(monthly, [0.1353, 0.1554, 0.1425, 0.1451], atol=0.005)  # the paper's, on older data
