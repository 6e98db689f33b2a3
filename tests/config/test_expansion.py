import json
from pathlib import Path

import pytest
import yaml

from robustsim.config.composer import PACKAGED
from robustsim.config.expansion import configure
from robustsim.config.groups import DEFAULTS, Root
from robustsim.config.literals import parse_literals
from robustsim.data.reader.options import Limits
from robustsim.registry import is_built_in, options
from robustsim.studies.reviews.selection_keys import Selection


def settings(key, *overrides, **folders):
    return [cell.setting(key) for cell in configure(overrides, **folders).cells.values()]


@pytest.mark.parametrize("group", DEFAULTS)
def test_config_files_and_classes_agree(group):
    files = {file.stem: yaml.safe_load(file.read_text()) for file in (PACKAGED / group).glob("*.yaml")}
    built_in = {name: option for name, option in options(group).items() if is_built_in(option)}
    assert files.keys() == built_in.keys()
    for name, option in built_in.items():
        defaults = {
            key: "???" if field.is_required() else field.get_default(call_default_factory=True)
            for key, field in option.model_fields.items()
        }
        assert files[name] == {"name": name} | json.loads(json.dumps(defaults))


def test_root_keys_agree():
    main = yaml.safe_load((PACKAGED / "config.yaml").read_text())
    nested = {"limits": Limits().describe(), "selection": Selection().describe()}
    assert {key: main[key] for key in main.keys() - {"defaults"}} == Root().describe() | nested
    assert main["defaults"][1:-1] == [{group: option} for group, option in DEFAULTS.items()]


def test_the_demonstration_runs_only_when_nothing_is_named():
    assert configure(["study.window=60"]).title == "demo"
    assert list(configure(["study=backtest"]).cells) == ["mean_variance"]
    assert set(settings("study", "data=moments", "data.path=m.csv")) == {"optimize"}


def test_commas_ranges_and_globs_make_a_product():
    sweep = configure(
        ["model=glob(*_cvar,exclude=[mix*,stu*,wea*])", "model.tau=range(0,1,0.5)", "uncertainty=box,budget"]
    )
    assert sweep.swept == ("uncertainty", "model.tau")
    assert list(sweep.cells) == [f"normal_cvar_{name}_tau={tau}" for name in ("box", "budget") for tau in (0, 0.5)]


def test_identical_cells_run_once():
    overrides = "model=equal_weight,mean_variance", "uncertainty=none,box", "uncertainty.radius=1,1.0,2"
    assert list(configure(overrides).cells) == [
        "equal_weight",
        "mean_variance",
        "mean_variance_box_radius=1",
        "mean_variance_box_radius=2",
    ]


def test_a_users_preset_with_strategies_and_a_grid():
    Path("mine/experiment").mkdir(parents=True)
    Path("mine/model").mkdir()
    Path("mine/model/bold.yaml").write_text("defaults: [mean_variance, _self_]\ntau: 9")
    Path("mine/experiment/idea.yaml").write_text(
        "# @package _global_\n"
        "study: {window: 60}\n"
        "grid: {study.cost: [0, 0.001]}\n"
        "strategies:\n"
        "  plain: [model=equal_weight]\n"
        "  twin: [model=equal_weight]\n"
        "  bold: {model: bold, uncertainty: box}\n"
    )
    sweep = configure(["experiment=idea"], "mine")
    assert list(sweep.cells) == ["plain_cost=0", "plain_cost=0.001", "bold_cost=0", "bold_cost=0.001"]
    assert settings("model.tau", "experiment=idea", "study.cost=0", config_dir="mine") == [None, 9]
    assert settings("study.window", "experiment=idea", "study.cost=0", config_dir="mine") == [60, 60]
    assert settings("study", "experiment=idea", "study=optimize", config_dir="mine") == ["optimize"] * 2


def test_interpolation_sees_swept_values():
    assert settings("study.alpha", "model=normal_cvar", "model.alpha=0.1,0.2", "study.alpha=${model.alpha}") == [
        0.1,
        0.2,
    ]


@pytest.mark.long
def test_the_arabaci_preset_covers_every_model_and_set_in_both_studies():
    cells = configure(["experiment=arabaci"]).cells.values()
    assert len({tuple(cell.setting(key) for key in ("study", "model", "uncertainty")) for cell in cells}) == 2 * (
        4 * 7 + 1
    )


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("[^GSPC,NA,ON,0700,1E5,S&P 500,=A1]", [["^GSPC", "NA", "ON", "0700", "1E5", "S&P 500", "=A1"]]),
        ("[A],[ B , 'C,D' ],[]", [["A"], ["B", "C,D"], []]),
        ("{BRK.B:[null,0.1],x:{y:z}}", [{"BRK.B": [None, "0.1"], "x": {"y": "z"}}]),
        (r"données (1).csv,C:\data\x.csv,a\,b", ["données (1).csv", r"C:\data\x.csv", "a,b"]),
    ],
)
def test_names_and_paths_are_read_as_typed(text, values):
    assert parse_literals(text) == values


def test_a_sweep_of_costs_passes_by_a_portfolio_that_is_not_traded():
    keys = "study=backtest,optimize", "study.cost=sort(0.002,0.001)"
    assert settings("study.cost", *keys) == [0.001, 0.002, None]
    assert settings("study.cost", *keys, "study.holdings={Utils:1}") == [0.001, 0.002] * 2
