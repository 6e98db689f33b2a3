"""Shortfall backtests: the compiled loop against one decision at a time."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import robustsim as rs
from robustsim.solvers.solver import Conic
from robustsim.trading.decider import Decider
from robustsim.trading.strategy import Strategy
from tests.studies.test_compiled_walk import EVENTS, LIMITS, SETS, eventful_schedule, orders_of

MANDATES = LIMITS | {"cash": [rs.NetExposure(budget=(0.5, 1.3))], "tracking": [rs.MaxTrackingError(limit=0.05)]}


@settings(max_examples=30)
@given(
    st.integers(0, 99),
    st.sets(st.sampled_from(sorted(MANDATES)), max_size=4),
    st.sets(st.sampled_from([*EVENTS, "rates", "expanding"])),
    st.sampled_from([*SETS, rs.Wasserstein()]),
    st.sampled_from([0, 3]),
)
def test_the_loop_equals_one_decision_at_a_time(seed, limits, events, uncertainty, tau):
    constraints = tuple(each for name in sorted(limits) for each in MANDATES[name])
    strategy = Strategy(rs.ExpectedShortfall(alpha=0.3, tau=tau), uncertainty, constraints=constraints)
    schedule = replace(eventful_schedule(seed, events), expanding="expanding" in events)
    if "rates" in events:
        schedule = replace(schedule, data=replace(schedule.data, risk_free=np.linspace(0, 0.01, schedule.data.rows)))
    compiled = orders_of(schedule, strategy)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(rs.ExpectedShortfall, "rolls", False)
        plain = orders_of(schedule, strategy)
    np.testing.assert_allclose(compiled.targets, plain.targets, atol=2e-4)  # a curved optimum is flat
    assert (compiled.errors.keys(), compiled.tally.warnings) == (plain.errors.keys(), plain.tally.warnings)
    assert compiled.tally.metrics()["solves"] == len(schedule.rows)


@pytest.mark.parametrize("limits", [(), ("turnover", "aversion", "shorts", "group")])
def test_no_date_goes_through_python_and_the_general_path_agrees(monkeypatch, limits):
    constraints = tuple(each for name in limits for each in LIMITS[name])
    parts = {"model": rs.ExpectedShortfall(alpha=0.3), "constraints": constraints}
    schedule = eventful_schedule(0, {"listing"})
    general = orders_of(schedule, Strategy(**parts, solver=Conic()))
    monkeypatch.delattr(Decider, "decide")
    np.testing.assert_allclose(orders_of(schedule, Strategy(**parts)).targets, general.targets, atol=2e-4)
