import pytest

import robustsim as rs
from robustsim.config.expansion import configure
from robustsim.sweep.workload import prepare
from tests.helpers import synthetic_returns

TREE = "study=tree data=var scenarios=var model=tree uncertainty=tree"
SIZES = {
    "study=frontier": "study.samples study.rows",
    "study=frontier data=published": "data.rows",
    "study=bootstrap data=published": "study.replicates data.rows",
    "study=monte_carlo": "study.paths study.horizon study.window study.lag study.rebalance",
    "study=monte_carlo data=synthetic_climate data.cities=1 data.years=3 model=weather": "study.horizon",
    "study=stress": "study.paths study.horizon",
    "study=optimize model=expected_shortfall scenarios=bootstrap": "scenarios.count scenarios.horizon",
    TREE: "study.trees study.perturbations model.paths_per_leaf model.stage_rows",
}


@pytest.mark.parametrize(
    ("setting", "key"), [(setting, key) for setting, keys in SIZES.items() for key in keys.split()]
)
def test_an_absurd_size_is_refused_by_key(setting, key):
    with pytest.raises(rs.InputError, match=key):
        prepare(configure([*setting.split(), f"{key}=1000000000"]))


def test_a_limit_is_stated_and_can_be_raised():
    with pytest.raises(rs.InputError, match=r"needs 16,000 numbers .* limits\.results=15999"):
        prepare(configure(["study=frontier", "limits.results=15999"]))
    assert prepare(configure(["study=frontier", "limits.results=16000"])).solves == 2010


def test_python_refuses_what_memory_cannot_hold():
    with pytest.raises(rs.InputError, match=r"scenarios\.count.*memory"):
        rs.optimize(synthetic_returns(), rs.ExpectedShortfall(), scenarios=rs.Normal(count=10**14))
