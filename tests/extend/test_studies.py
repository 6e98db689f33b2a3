"""Each kind, as a function and as a class, in each study."""

import numpy as np
import pytest

import robustsim as rs
from robustsim.config.expansion import configure
from robustsim.data.reader.options import Limits
from robustsim.registry import options
from robustsim.sweep.workload import prepare
from tests.extend.manual import CLASSES, FUNCTIONS
from tests.helpers import only, run

STUDIES = {
    "optimize": "",
    "backtest": "study.window=62",
    "bootstrap": "study.replicates=2 study.resample=history",
    "frontier": "study.samples=2 study.tradeoffs=[0.5]",
    "monte_carlo": "study.paths=2 study.horizon=2 study.window=40",
    "stress": "study.paths=200 study.means=[0.5] study.deviations=[] study.skews=[] study.kurtoses=[]",
    "protection": "model=protection study.horizons=[10]",
    "tree": "model=tree uncertainty=tree model.branching=[2,2] study.trees=2 study.perturbations=2 study.paths=20",
    "subsets": "study.samples=2 study.assets=3 study.rows=42 study.window=40",
}
REFUSED = {
    ("protection", "objective"): "model=protection",
    ("protection", "scenarios"): "has no use for scenarios",
    ("tree", "objective"): "model=tree",
}
WEATHER = "data=synthetic_climate", "data.cities=2", "data.years=4", "scenarios=temperatures", "scenarios.count=100"


def outcome(*overrides):
    (cell,) = configure(overrides).cells.values()
    return cell.study.run(cell.data.load(Limits()), cell.strategy)


@pytest.mark.parametrize("form", [FUNCTIONS, CLASSES], ids=["function", "class"])
@pytest.mark.parametrize("kind", FUNCTIONS)
@pytest.mark.parametrize(
    "study", [pytest.param(name, marks=() if name == "backtest" else pytest.mark.long) for name in options("study")]
)
def test_it_is_called_or_refused_by_name(study, kind, form, mine, data):
    partners = {"scenarios": ["model=expected_shortfall"] + ([] if study == "tree" else ["scenarios.count=60"])}
    if (study, kind) == ("tree", "estimator"):
        partners["estimator"] = ["scenarios=normal"]
    overrides = *data, "plugins=[mine.py]", f"study={study}", *partners.get(kind, ()), *STUDIES[study].split()
    if (study, kind) in REFUSED:
        with pytest.raises(rs.InputError, match=REFUSED[study, kind]):
            outcome(*(each for each in overrides if not each.startswith(("uncertainty", "model."))), *form[kind])
        return
    found = outcome(*overrides, *form[kind])
    assert found.metrics["solves_failed"] == 0
    if kind == "metric":
        assert "own" in found.metrics
    elif kind == "objective":
        assert found.metrics["solves_general"] > 0
    else:
        mine.write_text(mine.read_text().replace("    return ", "    return 1 / 0, "))
        with pytest.raises(rs.StrategyError, match=rf"{kind}\S+ raised:\n.*mine\.py"):
            outcome(*overrides, *form[kind])


@pytest.mark.long
def test_weather_takes_all_but_a_law(mine):
    own = *FUNCTIONS["estimator"], *FUNCTIONS["objective"], *CLASSES["constraint"], *FUNCTIONS["metric"], "model.tau=1"
    found = outcome("plugins=[mine.py]", "study=optimize", *WEATHER, *own, "constraints.custom.effective.least=1.8")
    assert (found.tables["portfolio"]["weight"] ** 2).sum() <= 1 / 1.8 + 1e-7 and np.isfinite(found.metrics["own"])
    for keys in (["study=optimize", "scenarios=recent"], ["study=monte_carlo", "study.law=recent"]):
        with pytest.raises(rs.InputError, match="temperature"):
            outcome("plugins=[mine.py]", "model=expected_shortfall", *WEATHER, *keys)


@pytest.mark.parametrize("law", ["study.law=steady", "study.law.name=custom study.law.target=mon\u00e9.py:steady"])
def test_a_law_makes_the_histories_of_a_monte_carlo_study(law, data, tmp_path):
    (tmp_path / "mon\u00e9.py").write_text(
        "import numpy as np, robustsim as rs\n"
        "def steady(returns, count, rng): return np.outer(0.001 * np.arange(count), np.ones(returns.shape[1]))\n"
        "def total(returns): return returns.sum()\n"
        "@rs.register\nclass Steady(rs.BaseScenarios):\n    name = 'steady'\n"
        "    def generate(self, returns, count, rng): return steady(returns, count, rng)"
    )
    keys = "study=monte_carlo", "study.paths=2", "study.window=5", "study.horizon=3", *law.split()
    found = outcome(*data, "plugins=[mon\u00e9.py]", "model=equal_weight", *keys, "study.metrics.x=mon\u00e9.py:total")
    assert found.metrics["x"] == pytest.approx(0.005 + 0.006 + 0.007)


def test_a_glob_takes_an_option_only_with_the_keys_that_it_needs(mine):
    keys = "model=mean_variance", "estimator=glob([cus*,sam*])"
    without, given = configure(keys), configure([*keys, "estimator.target=mine.py:medians"])
    assert [cell.setting("estimator") for cell in without.cells.values()] == ["sample"]
    assert without.warnings == ("The glob leaves out estimator=custom, which needs estimator.target.",)
    assert [cell.setting("estimator") for cell in given.cells.values()] == ["custom", "sample"] and not given.warnings


def test_a_rule_keeps_its_estimator_only_where_a_constraint_reads_it(mine, data):
    capped = "constraints.custom={},{calm:{target:mine.py:calm,params:{volatility:0.0095}}}"
    sweep = configure([*data, "model=equal_weight", "estimator=sample,ledoit_wolf", capped])
    prepare(sweep)  # resolves estimator=auto
    chosen = [(cell.setting("estimator"), bool(cell.strategy.constraints)) for cell in sweep.cells.values()]
    assert sorted(chosen) == [("ledoit_wolf", True), ("sample", False), ("sample", True)] and not sweep.warnings


@pytest.mark.long
def test_a_law_of_ones_own_among_several(mine, data):
    laws = "scenarios.laws=[{name:recent,count:50},{name:custom,target:mine.py:mirrored,count:50}]"
    keys = *data, "plugins=[mine.py]", "study=optimize", "scenarios=worst_of", laws
    own, built_in = run(*keys, "model=tail_loss"), run(*keys, "model=expected_shortfall")
    np.testing.assert_allclose(only(own, "portfolio")["weight"], only(built_in, "portfolio")["weight"], atol=1e-6)
