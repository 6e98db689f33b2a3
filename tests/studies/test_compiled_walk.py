"""Runs that depend on their holdings: compiled or in Python, whole or in parts."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import robustsim as rs
from robustsim.mandate.constraints import CostAversion, RelaxOnConflict
from robustsim.mandate.costs import Costs
from robustsim.results.checkpoints import checkpoint_name, encode
from robustsim.results.files import read_table
from robustsim.results.folder import OutputFolder
from robustsim.solvers.solver import Conic
from robustsim.studies.backtest import Backtest
from robustsim.studies.base import Piece, total_tally
from robustsim.sweep.chunks import Chunk
from robustsim.trading import walk as walking
from robustsim.trading.decider import Decider
from robustsim.trading.schedule import Schedule
from robustsim.trading.strategy import Strategy
from robustsim.uncertainty.base import NoUncertainty
from tests.helpers import PLAIN, load, only, run, saved, stored_files, synthetic_prices, synthetic_returns

LIMITS = {
    "turnover": [rs.Turnover(limit=0.03)],
    "cost": [rs.TradingCost(rate=1e-4)],
    "aversion": [CostAversion(multiple=2)],
    "shorts": [rs.Bounds(min_weight=-0.3), rs.Leverage(limit=1.4)],
    "group": [rs.Group(assets=("A", "B"), min_weight=0.3, max_weight=0.5)],
    "redundant": [rs.Group(assets=("A", "B"), max_weight=0.5), rs.Group(assets=tuple("CDEF"), min_weight=0.5)],
    "cash": [rs.NetExposure(budget=(0.0, 1.3))],
    "risk": [rs.MaxVolatility(limit=0.16), rs.MaxTrackingError(limit=0.1)],
    "relax": [RelaxOnConflict()],
    "tight": [rs.Turnover(limit=0.001), rs.Group(assets=("C",), min_weight=0.2, max_weight=0.201)],
}
EVENTS = "lag", "halt", "listing", "delisting", "holdings", "band"
SETS = NoUncertainty(), rs.Ellipsoid(), rs.Ellipsoid(shape="diagonal"), rs.Box(radius=0.5), rs.Budget()


def eventful_schedule(seed, events):
    prices, random = synthetic_prices(50, 6, seed), np.random.default_rng(seed)
    if "halt" in events:
        prices.iloc[33:35, 1] = np.nan
    if "listing" in events:
        prices.iloc[:12, 4] = np.nan
    if "delisting" in events:
        prices.iloc[38:, 5] = np.nan
    prices.to_csv("prices.csv")
    schedule = Schedule.of(load("prices.csv"), 24, False, 1, 2 * ("lag" in events)).waiting_out_halts(3)
    costs = Costs(random.uniform(0, 2e-4, (49, 6)), random.uniform(0, 3e-3, (49, 6)), 1e-4, 1e-4, 1.0)
    start = np.array([0.2, 0.2, 0.2, 0.2, 0.0, 0.2]) if "holdings" in events else None
    return schedule.on_terms(costs, start, 0.01 * ("band" in events))


def orders_of(schedule, strategy):
    return walking.walk(schedule, [Decider(strategy)], range(len(schedule.rows)), 0, stop_on_failure=False)[0]


@settings(max_examples=25)
@example(78, "turnover", {"shorts", "aversion"}, set(EVENTS), rs.Ellipsoid(), rs.Factor(factors=2))
@given(
    st.integers(0, 99),
    st.sampled_from(["turnover", "cost", "aversion"]),
    st.sets(st.sampled_from(sorted(LIMITS)), max_size=4),
    st.sets(st.sampled_from(EVENTS)),
    st.sampled_from(SETS),
    st.sampled_from([rs.Sample(), rs.Factor(factors=2)]),
)
def test_the_compiled_walk_equals_the_one_in_python(seed, friction, limits, events, uncertainty, estimator):
    constraints = tuple(each for name in sorted({friction, *limits}) for each in LIMITS[name])
    strategy = Strategy(rs.MeanVariance(tau=0.1), uncertainty, estimator, constraints=constraints)
    schedule = eventful_schedule(seed, events)
    compiled = orders_of(schedule, strategy)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(walking, "walks_compiled", lambda strategy: False)
        plain = orders_of(schedule, strategy)
    np.testing.assert_allclose(compiled.targets, plain.targets, atol=1e-7)
    assert (compiled.errors.keys(), compiled.tally.warnings) == (plain.errors.keys(), plain.tally.warnings)
    assert compiled.tally.metrics()["solves"] == len(schedule.rows)


def test_no_date_goes_through_python_and_the_general_path_agrees(monkeypatch):
    constraints = tuple(each for name in ("turnover", "aversion", "shorts", "group") for each in LIMITS[name])
    parts = {"model": rs.MeanVariance(tau=0.1), "uncertainty": rs.Ellipsoid(), "constraints": constraints}
    schedule = eventful_schedule(0, {"halt", "listing"})
    general = orders_of(schedule, Strategy(**parts, solver=Conic()))
    monkeypatch.delattr(Decider, "decide")
    np.testing.assert_allclose(orders_of(schedule, Strategy(**parts)).targets, general.targets, atol=2e-4)


def test_a_date_with_no_solution_is_held_and_the_walk_goes_on():
    orders = orders_of(eventful_schedule(0, ()), Strategy(rs.MeanVariance(), constraints=tuple(LIMITS["tight"])))
    first = min(orders.errors)
    assert np.isnan(orders.targets[first]).all() and not np.isnan(orders.targets[first:]).all()
    assert orders.tally.counts["fast"] + len(orders.errors) == len(orders.targets)


def test_stacked_paths_each_start_afresh(monkeypatch):
    keys = *saved(synthetic_returns(80, 4)), "study=monte_carlo", "study.paths=3", "study.horizon=9", "study.window=20"
    keys += "model=mean_variance", "constraints.max_turnover=0.02", "study.lag=1", "study.cost=0.001"
    stacked = only(run(*keys), "paths")
    monkeypatch.setattr("robustsim.trading.worlds._STACKED_DECISIONS", 1)
    pd.testing.assert_frame_equal(only(run(*keys), "paths"), stacked, atol=1e-7)


@pytest.fixture
def long_sweep():
    keys = "study.window=20", "study.lag=1", "constraints.max_turnover=0.02", "model.tau=0.05,0.1"
    return *saved(synthetic_returns(1100, 3)), "model=mean_variance", "uncertainty=none", *keys


def stop_before(start, keys, monkeypatch):
    """Interrupts the sweep in `out` at that part. Gives the list to which the starts of later parts are added."""
    real, started, stops = Chunk.run, [], {start}

    def watched(chunk, shared):
        if chunk.part.start in stops:
            stops.clear()
            raise KeyboardInterrupt
        started.append(chunk.part.start)
        return real(chunk, shared)

    monkeypatch.setattr(Chunk, "run", watched)
    with pytest.raises(KeyboardInterrupt):
        rs.run(*PLAIN, *keys, "output=out")
    started.clear()
    return started


def test_a_stopped_backtest_goes_on_from_its_last_part_with_the_same_bits(long_sweep, monkeypatch, command):
    run(*long_sweep, "output=whole")
    started = stop_before(1024, long_sweep, monkeypatch)
    assert command("resume", "out").status == 0
    assert started == [1024] and stored_files("out") == stored_files("whole")


@pytest.mark.long
def test_parts_pass_from_worker_to_worker_with_the_same_bits(long_sweep):
    keys = *long_sweep, "seed=0,1"  # so that two sequences run side by side
    run(*keys, "output=serial")
    rs.run(*keys, "tracking=none", "cluster.workers=2", "output=ray")
    assert stored_files("ray") == stored_files("serial")


def test_a_checkpoint_of_a_whole_run_as_format_1_wrote_them_is_used(long_sweep, monkeypatch, command):
    started = stop_before(0, long_sweep, monkeypatch)
    for name in OutputFolder.open(Path("out")).manifest["runs"]:
        weights = np.full((1079, 3), 1 / 3)
        content = encode(range(1079), {name: Piece(weights, total_tally([]))})
        Path("out", checkpoint_name(range(1079), [name])).write_bytes(content)
    assert command("resume", "out").status == 0
    stored = [read_table(file) for file in Path("out/runs").glob("*/weights.csv")]
    assert not started and len(stored) == 2
    np.testing.assert_allclose(stored[0].iloc[0], 1 / 3)


def test_parts_equal_one_walk_and_a_part_can_be_computed_alone():
    synthetic_returns(600, 3).to_csv("returns.csv")
    data, study = load("returns.csv"), Backtest(window=20, lag=2, cost=0.001)
    strategy = Strategy(rs.MeanVariance(tau=0.1), constraints=tuple(LIMITS["turnover"]))
    parts = study.plan(data, strategy).parts
    cut = np.vstack([study.compute(data, [strategy], part, 0)[0].values for part in parts])
    assert len(parts) == 2
    for part in (range(len(cut)), range(100, 110)):
        np.testing.assert_allclose(cut[part], study.compute(data, [strategy], part, 0)[0].values, atol=1e-8)
