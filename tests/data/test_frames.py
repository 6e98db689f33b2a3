"""From Python, the notes of a sweep come with the result, and messages name what the caller can write."""

import numpy as np
import pytest

import robustsim as rs
from tests.helpers import synthetic_prices, synthetic_returns

PRICES, RETURNS = synthetic_prices(200, 3), synthetic_returns(200, 3)


@pytest.mark.parametrize("study", [rs.backtest, rs.optimize])
def test_sorting_and_conversion_are_noted(study):
    notes = " ".join(study(100 * RETURNS[::-1], rs.EqualWeight()).notes)
    assert "newest first" in notes and "in percent" in notes


@pytest.mark.parametrize(
    ("data", "advice", "keywords"),
    [
        (100 * RETURNS.clip(-0.009), 'unit="percent"', {"unit": "percent"}),
        (PRICES.assign(V=np.random.default_rng(0).integers(1e6, 3e6, 200)), "confirm=True", {"confirm": True}),
        (
            PRICES.mask(PRICES.iloc[5, 0] == PRICES, 0),
            'data_options={"missing": [0]}',
            {"data_options": {"missing": [0]}},
        ),
        (RETURNS.reset_index(drop=True), "Set periods_per_year", {"periods_per_year": 252}),
    ],
)
@pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")
def test_the_advice_of_a_refusal_can_be_followed(data, advice, keywords):
    with pytest.raises(rs.InputError) as refusal:
        rs.backtest(data, rs.EqualWeight(), window=20)
    assert advice in str(refusal.value)
    assert len(rs.backtest(data, rs.EqualWeight(), window=20, **keywords).returns) >= 179


@pytest.mark.filterwarnings("ignore::robustsim.RobustsimWarning")
def test_a_series_indexed_by_month_numbers_is_a_benchmark():
    months = PRICES["A"].resample("ME").last()
    months.index = months.index.strftime("%Y%m").astype(int).rename(None)
    result = rs.backtest(
        PRICES[["A"]], rs.EqualWeight(), window=2, benchmark=months, data_options={"resample": "monthly"}
    )
    assert result.metrics["annual_return_difference"] == pytest.approx(0, abs=1e-12)
