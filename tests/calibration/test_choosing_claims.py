"""How often the claims about choosing, twins and power err, on synthetic data whose truth is known."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import robustsim as rs
from robustsim.data.datasets import History
from robustsim.metrics.power import compute_detectable_means
from robustsim.metrics.superiority import run_superiority_test
from robustsim.studies.backtest import Backtest
from robustsim.studies.reviews.comparison import sharpe_gains
from robustsim.studies.reviews.pairs import MEASURES, Pairing
from robustsim.studies.reviews.runs import Runs
from robustsim.studies.reviews.series import Backtests
from robustsim.studies.reviews.switching import Books
from robustsim.studies.reviews.walk_forward import WalkForward
from robustsim.trading.strategy import Strategy
from tests.calibration.synthetic_rows import Rows
from tests.calibration.test_backtest_verdict import at_most

LAWS = [Rows(60, 5), Rows(240), Rows(240, 4), Rows(750, 8, (0.08, 0.9))]
RUNS = 12
RADII = (0.05, 0.1, 0.2, 0.4)


def histories(rows, count, edges=0.0, sharpe=0.0):
    """Runs at three leverages, correlated 0.5 to 0.99 with their benchmark."""
    correlations, leverages = np.linspace(0.5, 0.99, RUNS), np.resize([0.5, 1, 2], RUNS)
    for shocks in rows.draw(np.random.default_rng(rows.count), count, RUNS + 1):
        noise = correlations * shocks[:, :1] + np.sqrt(1 - correlations**2) * shocks[:, 1:]
        yield 0.01 * leverages * (sharpe + edges + noise), np.tile(0.01 * (sharpe + shocks[:, :1]), RUNS)


def walked(returns, benchmarks):
    names = tuple(f"run{number:02}" for number in range(RUNS))
    summary = pd.DataFrame({"periods_per_year": 12, "ruined": 0}, names)
    configs = {name: {"data": {"name": "file"}, "study": {"lag": 0}} for name in names}
    runs = Runs(summary, rs.Results(Path()), configs, {name: {"fingerprint": ""} for name in names})
    tested = Backtests(names, pd.RangeIndex(len(returns)), returns, benchmarks, 0 * returns, False)
    return WalkForward(runs, tested, Books(runs, tested))


def run_sharpe_test(returns, benchmarks):
    return run_superiority_test(sharpe_gains(returns, benchmarks, 0 * returns), 0, (returns, benchmarks))


def signs(pairs, comparisons):
    """Of the intervals for the differences in Sharpe ratio: 1 if wholly above zero, -1 if wholly below."""
    returns, rivals = np.array(pairs).transpose(1, 2, 0)
    found = Pairing(np.zeros(len(returns)), 12, 1, 0.05, comparisons).sharpe(returns, rivals)
    return (found["sharpe_gap_low"] > 0).astype(int) - (found["sharpe_gap_high"] < 0)


@pytest.mark.long
@pytest.mark.parametrize("rows", LAWS, ids=str)
def test_on_noise_choosing_shows_no_edge(rows, trials):
    count, claims, gaps = trials(100, 1000), [], []
    for returns, benchmarks in histories(rows, count):
        walk = walked(returns, benchmarks)
        whole, *families = (walk.tune(columns) for columns in (np.arange(RUNS), *np.arange(RUNS).reshape(3, -1)))
        own = [(record.returns, record.benchmark) for record in (whole.selection, whole.blend, whole.hindsight)]
        tuned = [family.selection for family in families]
        claims.append(
            [
                *(signs(own, 1) != 0),
                signs([(each.returns, each.benchmark) for each in tuned], 3).any(),
                signs([(tuned[one - 1].returns, tuned[one].returns) for one in range(3)], 3).any(),
            ]
        )
        gaps.append([one.mean() / one.std() - other.mean() / other.std() for one, other in own])
    rates = pd.DataFrame(claims, columns=["selection", "blend", "hindsight", "a strategy", "a pair"]).mean()
    print(f"\n{rows}:", ", ".join(f"{name} {rate:.1%}" for name, rate in rates.items()))
    assert rates.drop("hindsight").max() <= at_most(0.05, count)
    selection, _, hindsight = np.mean(gaps, axis=0) / np.std(gaps, axis=0) * np.sqrt(count)
    assert abs(selection) < 3 < hindsight


def test_choosing_finds_a_planted_edge(trials):
    count, found, picked = trials(20, 200), [], []
    for returns, benchmarks in histories(Rows(480, 8, (0.08, 0.9)), count, edges=np.eye(RUNS)[3] * 0.25, sharpe=0.15):
        tuned = walked(returns, benchmarks).tune(np.arange(RUNS))
        found.append(signs([(tuned.selection.returns, tuned.selection.benchmark)], 1).item() > 0)
        picked.append(tuned.today == "run03")
    print(f"\nthe edge is shown in {np.mean(found):.1%}, and its run is picked in {np.mean(picked):.1%}")
    assert np.mean(found) >= 0.75 and np.mean(picked) >= 0.9


@pytest.mark.long
@pytest.mark.parametrize("rows", [Rows(240), Rows(750, 8, (0.08, 0.9))], ids=str)
def test_an_edge_of_the_stated_size_is_found_four_times_in_five(rows, trials):
    """The size is stated on one history with no edge, and planted in the next."""
    count, found, edges = trials(60, 300), [], np.zeros(RUNS)
    for returns, benchmarks in histories(rows, count + 1, sharpe=0.15):
        if edges.any():
            planted = returns + edges * 0.01 * np.resize([0.5, 1, 2], RUNS)
            found.append(run_sharpe_test(planted, benchmarks).pvalues.min() < 0.05)
        test = run_sharpe_test(returns, benchmarks)
        edges = np.eye(RUNS)[test.means.argmax()] * compute_detectable_means(test)
    print(f"\n{rows}: found {np.mean(found):.1%}")
    assert np.mean(found) == pytest.approx(0.8, abs=0.05 + 2.5 * np.sqrt(0.16 / count))


def backtests(shocks, window):
    """Returns and turnover, by row, of mean-variance with no set and with each radius."""
    (rows, assets), scales = shocks[:, 1:].shape, np.linspace(0.02, 0.06, shocks.shape[1] - 1)
    returns = 0.2 * scales + scales * (0.6 * shocks[:, :1] + 0.8 * shocks[:, 1:])
    names, labels = tuple("ABCDE"[:assets]), tuple(map(str, range(rows)))
    history = History(names, labels, None, returns, np.ones(returns.shape, bool), 12, np.zeros(rows))
    study, sets = Backtest(window=window), [{}, *({"uncertainty": rs.Ellipsoid(radius=radius)} for radius in RADII)]
    tables = [study.run(history, Strategy(model=rs.MeanVariance(tau=0.5), **each)).tables for each in sets]
    return np.array([[each["returns"]["return"], each["turnover"]["turnover"]] for each in tables]).transpose(1, 2, 0)


def against_twin(returns, turnover, window):
    pairing, twin = Pairing(np.zeros(len(returns)), 12, window, 0.05, len(RADII)), [0] * len(RADII)
    return pairing.all_measures(returns[:, 1:], returns[:, twin], turnover[:, 1:] - turnover[:, twin])


@pytest.mark.long
@pytest.mark.parametrize(
    ("rows", "window"),
    [(Rows(120, 5), 60), (Rows(360), 120), (Rows(660, 4), 60), (Rows(660, 8, (0.08, 0.9)), 60)],
    ids=str,
)
def test_the_twins_intervals_hold_for_all_radii_at_once(rows, window, trials):
    """The truth is what all the histories give together."""
    count, random = trials(100, 200), np.random.default_rng(window)
    records = [backtests(shocks, window) for _ in range(count // 25) for shocks in rows.draw(random, 25, 6)]
    truth = against_twin(*np.concatenate(records, axis=1), window)
    found, missed = [against_twin(*record, window) for record in records], {}
    for measure in MEASURES:
        low, high = (np.array([each[f"{measure}_{side}"] for each in found]) for side in ("low", "high"))
        missed[measure] = ((truth[measure] < low) | (truth[measure] > high)).any(axis=1).mean()
    print(f"\n{rows}, window {window}:", ", ".join(f"{MEASURES[name]} {rate:.1%}" for name, rate in missed.items()))
    assert max(missed.values()) <= at_most(0.05, count)
