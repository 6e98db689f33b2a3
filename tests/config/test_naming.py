import pytest

from robustsim.config.expansion import configure

MEANINGS = {
    "equal_weight": lambda get: get("model") == "equal_weight",
    "min_variance": lambda get: (get("model"), get("model.tau"), get("uncertainty")) == ("mean_variance", 0, "none"),
    "nominal": lambda get: get("uncertainty") == "none",
    "robust_budget": lambda get: get("uncertainty") == "budget",
    "robust_cvar": lambda get: get("model") == "normal_cvar",
    "robust": lambda get: get("uncertainty") != "none" and get("uncertainty.radius") != 0,
    "size_0.01": lambda get: get("uncertainty.radius") == get("uncertainty.theta") == 0.01,
    "size_0.1": lambda get: get("uncertainty.radius") == get("uncertainty.theta") == 0.1,
}


@pytest.mark.parametrize(
    "overrides",
    [
        "model.tau=1",
        "model.tau=0,2",
        "uncertainty.radius=0",
        "experiment=demo uncertainty=box",
        "experiment=demo uncertainty=none",
        "experiment=demo model=worst_case_var",
        "experiment=shen_zhang uncertainty.radius=0.1",
    ],
)
def test_a_name_is_true_of_its_run(overrides):
    for run, cell in configure(overrides.split()).cells.items():
        for name, is_true in MEANINGS.items():
            assert is_true(cell.setting) or not (cell.label == name or run.startswith(name)), run


def test_names_that_are_still_true_are_kept():
    assert {"equal_weight", "nominal", "robust_radius=0.1", "robust_budget"} <= set(configure(["model.tau=1"]).cells)
    assert {"min_variance", "nominal", "robust_budget_tau=2"} <= set(configure(["model.tau=0,2"]).cells)


def test_a_long_name_loses_whole_settings():
    keys = "study.cost", "study.alpha", "model.tau", "model.min_return", "constraints.max_weight"
    for run in configure(["study=backtest", *(f"{key}=0.111111111111,0.222222222222" for key in keys)]).cells:
        assert len(run) < 105
        assert {value.split("_")[0] for value in run.split("=")[1:]} <= {"0.111111111111", "0.222222222222"}
