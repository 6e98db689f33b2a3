"""`--config-path`, `--config-dir` and `--config-name` select the user's files, or the command exits with status 2."""

from pathlib import Path

import pytest

from robustsim.config.expansion import configure

MAIN_CONFIG = "defaults:\n  - model: kelly\n  - experiment: null\n  - _self_\nseed: 7\n"
PRESET = "# @package _global_\ngrid:\n  - seed=5\n"
FILES = {
    "main/config.yaml": MAIN_CONFIG,
    "named/other.yaml": MAIN_CONFIG,
    "blank/config.yaml": "# nothing\n",
    "presets/experiment/mine.yaml": PRESET,
    "presets/experiment/demo.yaml": PRESET,
    "options/model/mean_variance.yaml": "name: mean_variance\ntau: 9\n",
    "both/config.yaml": MAIN_CONFIG,
    "both/experiment/mine.yaml": PRESET,
    "out/runs/first/config.yaml": MAIN_CONFIG,
    "empty/notes.txt": "",
}


@pytest.fixture(autouse=True)
def _write_files(_in_scratch_folder):
    for name, text in FILES.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text)


@pytest.mark.parametrize(
    ("arguments", "expected_message"),
    [
        ("--config-path empty", "no main config empty/config.yaml"),
        ("--config-path=", "(empty) is not a folder"),
        ("--config-path main/config.yaml", "is not a folder"),
        ("--config-path out", "--config-path out/runs/first"),
        ("--config-path named", "--config-name to one of: other"),
        ("--config-path blank", "is empty"),
        ("--config-path empty --config-dir main", "no main config"),
        ("--config-path main --config-name other", "no main config main/other.yaml"),
        ("--config-name other", "needs --config-path"),
        ("--config-name experiment/demo", "needs --config-path"),
        ("--config-dir empty", "has no presets or options"),
        ("--config-dir presets/experiment", "has no presets or options"),
        ("--config-dir main", "--config-path main"),
        ("--config-dir both", "--config-path both"),
        ("--config-dir presets experiment=demo", "hidden by the packaged experiment=demo"),
        ("--config-dir options study=optimize", "hidden by the packaged model=mean_variance"),
    ],
)
def test_run_exits_with_status_2_if_the_named_config_is_not_used(command, arguments, expected_message):
    result = command("run", *arguments.split(), "--cfg", "job")
    assert result.status == 2
    assert expected_message in " ".join(result.err.split())


@pytest.mark.parametrize(
    ("overrides", "keywords", "expected_seed"),
    [
        ([], {"config_path": "main"}, 7),
        ([], {"config_path": "named", "config_name": "other.yaml"}, 7),
        ([], {"config_dir": "named", "config_name": "other"}, 7),
        (["experiment=mine"], {"config_dir": "presets"}, 5),
        (["experiment=mine"], {"config_dir": "both"}, 5),
    ],
)
def test_configure_reads_the_named_config(overrides, keywords, expected_seed):
    (cell,) = configure(overrides, **keywords).cells.values()
    assert cell.seed == expected_seed
