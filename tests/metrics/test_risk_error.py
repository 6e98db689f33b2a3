"""The model of the error in a sample's risk, against closed forms and simulated series."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from robustsim.metrics.risk_error import fit_risk_error_model
from robustsim.metrics.track_record import TrackRecord
from tests.calibration.synthetic_rows import Rows


@pytest.mark.parametrize(
    ("measure", "relative_error"), [("volatility", 0.5**0.5), ("var", 2.113 / 1.645), ("cvar", 2.466 / 2.063)]
)
def test_margins_of_long_normal_series_are_the_asymptotic_ones(measure, relative_error):
    error_model = fit_risk_error_model(np.random.default_rng(0).standard_normal(20_000))
    margins = error_model.compute_margins(measure, 0.05, 0.9)
    assert margins.upper == pytest.approx(1.645 * relative_error / 20_000**0.5, rel=0.04)


@pytest.mark.parametrize(("rows", "expected"), [(Rows(1000), 0), (Rows(1000, 4), 0), (Rows(1000, 8, (0.08, 0.9)), 1)])
def test_clustering_is_detected_and_not_confused_with_heavy_tails(rows, expected):
    histories = rows.draw(np.random.default_rng(0), 100, 1)[..., 0]
    rate = np.mean([fit_risk_error_model(returns).has_clustering for returns in histories])
    assert rate == pytest.approx(expected, abs=0.05)


def test_returns_with_infinite_variance_get_no_risk_intervals():
    returns, benchmark = np.random.default_rng(0).standard_t([[1.5], [30]], (2, 1000)) / 1e4
    record = TrackRecord(returns, benchmark, np.zeros(1000), 252, 0.05)
    metrics = record.metrics()
    assert np.isnan([metrics["annual_volatility_high"], metrics["cvar_high"], metrics["cvar_difference_low"]]).all()
    assert "too heavy for a finite variance" in record.warnings(metrics["sharpe"])[0]


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.integers(60, 400), st.integers(0, 1000), st.floats(0.01, 3))
def test_risk_intervals_contain_the_estimate_and_scale_with_the_returns(row_count, seed, factor):
    series = Rows(row_count, 6, (0.1, 0.85)).draw(np.random.default_rng(seed), 1, 2)[0].T / 100
    metrics, scaled = (
        TrackRecord(*pair, np.zeros(row_count), 12, 0.05).metrics() for pair in (series, series * factor)
    )
    for name in ("annual_volatility", "cvar", "annual_volatility_difference", "cvar_difference"):
        assert metrics[f"{name}_low"] < metrics[name] < metrics[f"{name}_high"]
        for end in ("low", "high"):
            assert scaled[f"{name}_{end}"] == pytest.approx(factor * metrics[f"{name}_{end}"], rel=1e-5, abs=1e-9)
