"""The claims of docs/reproduced.md, against the settings and the output of the papers' presets."""

import functools
import html
import re

import numpy as np
import pytest

from robustsim.config.expansion import configure
from robustsim.report.figures import figures
from tests.helpers import ROOT, run, saved, synthetic_returns

PAGE = (ROOT / "docs/reproduced.md").read_text(encoding="utf-8")
SMALL_CLIMATE = "data.cities=2 data.years=4 data.min_price=50"
SMALL_OVERRIDES = {
    "arabaci": "model=mean_variance model.tau=0.5 study.samples=2",
    "arabaci_curves": "model.tau=0,1 model.alpha=0.01,0.5",
    "arabaci_mixture": "model.tau=0,8 study.rebalance=60",
    "arabaci_mibtel": "model.tau=0,1 model.alpha=0.01,0.5 study.samples=2 study.paths=2 study.horizon=12",
    "isaksson": "study.replicates=3 estimator.start=2015-02 estimator.end=2015-06",
    "shen_zhang": "study.trees=2 model.branching=[3,3]",
    "mankai_guesmi": "constraints.max_weight=0.34 model.aversion=10 uncertainty.breaks=0,7 study.epsilon=1e-3",
    "gulpinar_canakoglu": f"{SMALL_CLIMATE} uncertainty.radius=0,0.5 model.tau=0,32 study.paths=20",
    "gulpinar_canakoglu_cooling": f"{SMALL_CLIMATE} uncertainty.radius=0,0.5 model.tau=0,32",
    "gulpinar_canakoglu_sensitivity": f"{SMALL_CLIMATE} study.paths=20",
    "gulpinar_canakoglu_backtest": f"{SMALL_CLIMATE} uncertainty.radius=0,0.5 study.window=36",
}
FILE_ROW_COUNTS = {"arabaci": 40, "arabaci_curves": 40, "arabaci_mixture": 240, "isaksson": 300}


def parse_table_rows(*header):
    """The cells of each row in the page's tables whose header starts with these cells."""
    for table in re.findall(r"(?:^\|.*\n)+", PAGE, re.MULTILINE):
        rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines()]
        if tuple(rows[0][: len(header)]) == header:
            yield from rows[2:]


@functools.cache
def load_run_configs(preset):
    return list(configure([f"experiment={preset}"]).cells.values())


def get_settings(preset, *keys):
    """The distinct values of `keys` among the preset's runs. A key that a run lacks is None."""
    cells = load_run_configs(preset)
    return {tuple(convert_list_to_tuple(cell.setting(key)) for key in keys) for cell in cells}


def convert_list_to_tuple(value):
    return tuple(value) if isinstance(value, list) else value


def test_exhibit_rows_name_tested_preset_and_output():
    rows = list(parse_table_rows("Exhibit", "Preset", "Output"))
    assert {preset.strip("`") for _, preset, _ in rows} == set(SMALL_OVERRIDES)
    assert all(re.search(r'"[^"]+"|`\w+\.csv`', output) for *_, output in rows)


@pytest.mark.long
@pytest.mark.parametrize("preset", SMALL_OVERRIDES)
def test_preset_produces_documented_outputs(preset):
    data = saved(synthetic_returns(FILE_ROW_COUNTS[preset], 3)) if preset in FILE_ROW_COUNTS else ()
    results = run(f"experiment={preset}", *data, *SMALL_OVERRIDES[preset].split())
    summary = results.summary
    assert (summary["status"] == "ok").all()
    report = html.unescape((results.folder / "report.html").read_text(encoding="utf-8"))
    titles = [*re.findall(r"<h\d[^>]*>([^<]+)", report), *figures(results.folder)]
    for name in summary.index[~summary.reindex(columns=["study", "scenarios"]).duplicated()]:
        titles += figures(results.folder, name)
    outputs = " ".join(output for _, name, output in parse_table_rows("Exhibit", "Preset") if name == f"`{preset}`")
    for prefix in re.findall(r'"([^"]+)"', outputs):
        assert any(title.startswith(prefix) for title in titles), prefix
    for file_name in re.findall(r"`(\w+\.csv)`", outputs):
        assert any(results.folder.rglob(file_name)), file_name
    for name in re.findall(r"`(\w+)`", outputs):
        assert name in summary or name in set(summary["strategy"]), name


@pytest.mark.long
@pytest.mark.parametrize("preset", ["arabaci_curves", "arabaci_mibtel", "arabaci_mixture"])
def test_polyhedral_set_is_unit_box(preset):
    settings = get_settings(preset, "model", "uncertainty", "uncertainty.width")
    assert "polytope" not in {uncertainty for _, uncertainty, _ in settings}
    assert all((model, "box", "one") in settings for model, *_ in settings)


@pytest.mark.long
@pytest.mark.parametrize(("preset", "study"), [("arabaci_curves", "backtest"), ("arabaci_mibtel", "monte_carlo")])
def test_worst_case_var_has_a_curve_along_alpha_for_every_set(preset, study):
    settings = get_settings(preset, "study", "model", "uncertainty", "model.alpha")
    for uncertainty in ("none", "box", "budget", "ellipsoid", "covariance", "joint"):
        assert sum(values[:3] == (study, "worst_case_var", uncertainty) for values in settings) >= 4


def test_weather_sensitivity_uses_published_noise_and_shifts():
    settings = get_settings("gulpinar_canakoglu_sensitivity", "study.noise", "study.means", "study.deviations")
    assert ("generalized_hyperbolic", (0.05, 0.1), (0.5, 1.5)) in settings
    assert all(noise == "generalized_hyperbolic" and means[:2] == (0.05, 0.1) for noise, means, _ in settings)


def test_isaksson_exact_rows_match_preset():
    cells = load_run_configs("isaksson")
    rows = {(row[0], row[1]): row[2:] for row in parse_table_rows("Parameters", "Source")}
    sources = {"markowitz": "ours, mean-variance", "exact": "ours, exact normal"}
    selected_cells = [cell for cell in cells if cell.label in sources]
    assert len(selected_cells) == 4
    for cell in selected_cells:
        names = "model", "model.alpha", "model.tau", "model.min_return", "data.table"
        keys = [f"{name}={cell.setting(name)}" for name in names if cell.setting(name) is not None]
        results = run("data=published", "study=optimize", "study.alpha=0.01", *keys)
        (name,) = results.summary.index
        weights = results.table(name, "portfolio")["weight"][["H&M B", "ICA Gruppen", "Swedish Match", "Bond index"]]
        parameters = cell.setting("data.table").removeprefix("isaksson_").capitalize()
        *documented_weights, documented_cvar = map(float, rows[parameters, sources[cell.label]])
        np.testing.assert_allclose(weights, documented_weights, atol=5e-5)
        assert results.summary["cvar"][name] == pytest.approx(documented_cvar, abs=5e-7)
