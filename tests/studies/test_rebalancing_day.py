"""On which day a backtest rebalances, and the record of what it traded."""

import numpy as np
import pandas as pd
import pytest

import robustsim as rs
from tests.helpers import only, run, saved, synthetic_returns

RETURNS = synthetic_returns(130, 3)


def test_an_offset_moves_every_decision_but_the_first():
    result = rs.backtest(RETURNS, rs.EqualWeight(), window=20, rebalance=10, offset=3)
    assert list(result.weights.index) == list(RETURNS.index[[19, *range(22, 129, 10)]])
    assert list(result.returns.index) == list(RETURNS.index[20:])


def test_an_offset_counts_rows_from_an_occasion_even_if_that_lies_in_the_first_window():
    month_ends = pd.Series(range(130), RETURNS.index).resample("ME").last().to_numpy()
    result = rs.backtest(RETURNS, rs.EqualWeight(), window=24, rebalance="monthly", offset=4)
    assert month_ends[0] == 21
    assert list(result.weights.index) == list(RETURNS.index[[23, *month_ends[month_ends < 125] + 4]])


@pytest.mark.parametrize(("rebalance", "offset"), [(1, 1), (5, 5), ("weekly", 5), ("never", 1)])
def test_an_offset_that_reaches_the_next_decision_is_refused(rebalance, offset):
    with pytest.raises(rs.InputError, match=f"offset={offset} does not fit"):
        rs.backtest(RETURNS, rs.EqualWeight(), window=20, rebalance=rebalance, offset=offset)


def test_turnover_stands_on_the_row_that_pays_for_it():
    results = run(*saved(RETURNS), "model=equal_weight", "study.window=20", "study.rebalance=10", "study.lag=1")
    turnover, expected = only(results, "turnover")["turnover"], pd.Series(0.0, RETURNS.index[21:])
    for row in range(31, 130, 10):
        grown = (1 + RETURNS.iloc[row - 10 : row]).prod()
        expected[RETURNS.index[row]] = (grown / grown.sum() - 1 / 3).abs().sum() / 2
    np.testing.assert_allclose(turnover, expected, atol=1e-14)
    assert turnover.mean() * 252 == pytest.approx(results.summary["annual_turnover"].item())
