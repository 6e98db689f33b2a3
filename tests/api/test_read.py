"""`rs.read` gives a file as the reader understood it."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import robustsim as rs
from robustsim.data.frames import history_from_frame
from tests.helpers import load, synthetic_prices, synthetic_returns


def test_prices_come_back_as_written_and_oldest_first():
    prices = synthetic_prices(40, 3).round(2)
    prices.iloc[5, 1] = np.nan
    prices[::-1].to_csv("p.csv", sep=";", decimal=",", date_format="%d.%m.%Y")
    frame = rs.read(Path("p.csv"))
    assert frame.equals(prices.set_axis(frame.index)) and list(frame.index) == list(prices.index)
    assert frame.attrs["kind"] == "prices" and "newest first" in " ".join(frame.attrs["notes"])
    assert rs.read("p.csv", assets=["C", "A"], start="2015-02").equals(frame.loc["2015-02":, ["C", "A"]])


@pytest.mark.parametrize(
    ("written", "keys"),
    [
        (lambda returns: returns, {}),
        (lambda returns: (100 * returns).map("{}%".format), {}),
        (lambda returns: 100 * returns, {"unit": "percent"}),
        (np.log1p, {"kind": "log_returns"}),
    ],
)
def test_returns_become_simple_fractions_and_then_run_as_the_file_does(written, keys):
    returns = synthetic_returns(40, 3)
    written(returns).to_csv("r.csv")
    frame = rs.read("r.csv", **keys)
    assert frame.to_numpy() == pytest.approx(returns.to_numpy(), abs=1e-15) and frame.attrs["kind"] == "returns"
    assert history_from_frame(frame, {}).fingerprint() == load("r.csv", **keys).fingerprint()


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({}, 'Set kind="prices" or kind="returns"'),
        ({"resample": "monthly"}, "Give it to compare"),
        ({"knd": "prices"}, "Did you mean 'kind'"),
    ],
)
def test_a_refusal_speaks_python(keys, message):
    pd.DataFrame({"A": [0.5, 0.6, 0.4], "B": [0.3, 0.2, 0.3]}, pd.date_range("2020", periods=3)).to_csv("odd.csv")
    with pytest.raises(rs.InputError, match=message):
        rs.read("odd.csv", **keys)
