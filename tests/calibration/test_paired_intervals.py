"""Coverage of the intervals of robust runs against their nominal twins, and their width."""

import numpy as np
import pytest

import robustsim as rs
from robustsim.metrics.persistent_error import compute_persistent_margins
from robustsim.studies.backtest import Backtest
from robustsim.studies.reviews.pairs import MEASURES, Pairing, restrict_turnover_gap
from robustsim.trading.strategy import Strategy
from tests.calibration.known_returns import as_history, margin
from tests.calibration.synthetic_rows import Rows

RADII = (0.1, 0.4)


def run_backtests(shocks, study):
    """Returns and turnover, by row, of mean-variance with no uncertainty set and with each radius."""
    volatilities = np.linspace(0.02, 0.06, 5)
    history = as_history(0.2 * volatilities + volatilities * (0.6 * shocks[:, :1] + 0.8 * shocks[:, 1:]))
    options = [{}, *({"uncertainty": rs.Ellipsoid(radius=radius)} for radius in RADII)]
    tables = [study.run(history, Strategy(rs.MeanVariance(tau=0.5), **option)).tables for option in options]
    return np.array([[table["returns"]["return"], table["turnover"]["turnover"]] for table in tables]).transpose(
        1, 2, 0
    )


def compare_with_nominal(returns, turnover, study):
    pairing = Pairing(np.zeros(len(returns)), 12, study.window, 0.05, len(RADII), study.expanding)
    measures = pairing.all_measures(returns[:, 1:], returns[:, [0] * len(RADII)], turnover[:, 1:] - turnover[:, :1])
    annual_turnover = 12 * turnover.mean(axis=0)
    return restrict_turnover_gap(measures, annual_turnover[1:], annual_turnover[:1])


@pytest.mark.long
@pytest.mark.parametrize(("rows", "window"), [(Rows(360), 120), (Rows(660, 5), 60)], ids=str)
def test_intervals_cover_under_expanding_windows(rows, window, trials):
    count, study = trials(40, 400), Backtest(window=window, expanding=True)
    records = [run_backtests(shocks, study) for shocks in rows.draw(np.random.default_rng(0), count, 6)]
    truth = compare_with_nominal(*np.concatenate(records, axis=1), study)
    comparisons, miss_rates = [compare_with_nominal(*record, study) for record in records], {}
    for name in MEASURES:
        low, high = (np.array([comparison[f"{name}_{end}"] for comparison in comparisons]) for end in ("low", "high"))
        miss_rates[name] = float(((truth[name] < low) | (truth[name] > high)).any(axis=1).mean())
    print(f"\n{rows}, expanding from {window}: {miss_rates}")
    assert max(miss_rates.values()) <= 0.05 + margin(0.05, count)


@pytest.mark.parametrize("expanding", [False, True])
def test_margins_cover_the_mean_of_a_moving_average_plus_noise(expanding):
    random, window, row_count, count = np.random.default_rng(0), 60, 480, 1000
    sums = random.standard_normal((window + row_count, count)).cumsum(axis=0)
    if expanding:
        averages = sums[window:] / np.arange(window + 1, window + row_count + 1)[:, None]
    else:
        averages = (sums[window:] - sums[:-window]) / window
    values = (4 if expanding else 2) * averages + random.standard_normal((row_count, count))
    margins = compute_persistent_margins(values, window, expanding, 1)
    assert 0.93 <= np.mean(np.abs(values.mean(axis=0)) <= margins) <= 0.99


def test_copies_of_a_comparison_do_not_widen_its_interval_and_independent_ones_do():
    values = np.random.default_rng(0).standard_normal((480, 30))
    (single,) = compute_persistent_margins(values[:, :1], 60, False, 1)
    assert compute_persistent_margins(values[:, [0] * 30], 60, False, 30) == pytest.approx(single, rel=1e-5)
    assert 1.5 * single < compute_persistent_margins(values, 60, False, 30)[0] < 2.1 * single


def test_no_end_of_the_turnover_gap_implies_a_negative_turnover():
    gap, margins = np.full(3, -0.6), np.array([0.3, 0.5, 1.2])
    measures = {"turnover_gap": gap, "turnover_gap_low": gap - margins, "turnover_gap_high": gap + margins}
    restricted = restrict_turnover_gap(measures, np.full(3, 0.4), np.ones(3))
    np.testing.assert_allclose(restricted["turnover_gap_low"], [-0.9, -1.0, np.nan])
    np.testing.assert_allclose(restricted["turnover_gap_high"], [-0.3, -0.1, 0.4])
