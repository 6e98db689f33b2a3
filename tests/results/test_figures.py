"""The numbers in the report's figures, against the stored tables."""

import numpy as np
import pandas as pd
import plotly.graph_objects as go
import pytest
from hypothesis import given
from hypothesis import strategies as st

from robustsim import plots
from robustsim.report.families import families
from robustsim.report.figures import figures
from robustsim.studies.reviews.history import Timeline, weights_over_time
from robustsim.studies.reviews.runs import Runs
from tests.helpers import run, saved, synthetic_returns


def by_name(figure):
    return {each["name"]: dict(zip(each["x"], each["y"], strict=True)) for each in figure["data"]}


def test_each_family_has_its_own_grid_over_its_own_keys_and_no_runs_are_averaged():
    sweep = "model=mean_variance,equal_weight", "model.tau=0.1,1", "uncertainty=none,ellipsoid,box"
    data = saved(synthetic_returns(80, 3))
    results = run(*data, *sweep, "uncertainty.radius=0.05,0.2", "study.window=40", "constraints.max_weight=null,0.5")
    summary, drawn = results.summary, figures(results.folder)
    grids = {title.split(" of ")[1] for title in drawn if title.startswith("Sharpe ratio over the grid")}
    pairs = "uncertainty.radius by model.tau", "uncertainty.radius by constraints.max_weight"
    pairs += ("model.tau by constraints.max_weight",)
    assert grids == {"mean_variance", *(f"mean_variance, {s}: {p}" for s in ("ellipsoid", "box") for p in pairs)}

    box = summary[summary["uncertainty"] == "box"].fillna({"constraints.max_weight": np.inf})
    best = box[box["constraints.max_weight"] == box.loc[box["sharpe"].idxmax(), "constraints.max_weight"]]
    (cells,) = drawn[f"Volatility over the grid of mean_variance, box: {pairs[0]}"]["data"]
    assert (cells["x"], cells["y"]) == (["0.05", "0.2"], ["0.1", "1"])
    expected = best.pivot(index="model.tau", columns="uncertainty.radius", values="annual_volatility")
    np.testing.assert_allclose(cells["z"], expected, rtol=1e-5)

    bars = by_name(drawn["Weights against uncertainty.radius: mean_variance, box"])
    tau = box.loc[box["sharpe"].idxmax(), "model.tau"]
    for name, radius in best.loc[best["model.tau"] == tau, "uncertainty.radius"].items():
        for asset, weight in results.table(name, "weights").mean().items():
            assert bars.get(asset, {}).get(f"{radius:g}", 0) == pytest.approx(weight, abs=1e-4)

    assert {"Sharpe ratio against uncertainty.radius of " + each for each in ("box", "ellipsoid")} <= drawn.keys()
    points = {
        name: (x, y)
        for each in drawn["Return against CVaR"]["data"][:-1]
        for name, x, y in zip(each["hovertext"], each["x"], each["y"], strict=True)
        if name
    }
    np.testing.assert_allclose([points[name] for name in summary.index], summary[["cvar", "annual_return"]], rtol=1e-5)
    for title in {title[:4]: title for title in drawn}.values():
        go.Figure(drawn[title])  # it refuses what Plotly does not know


def test_many_curves_are_also_drawn_a_family_at_a_time_beside_the_nominal_one():
    keys = "model.tau=0.1,1,3", "uncertainty=none,ellipsoid,box", "uncertainty.radius=0.05,0.1,0.2,0.4"
    results = run(*saved(synthetic_returns(80, 3)), "study.window=40", *keys)
    *curves, benchmark = figures(results.folder)["Return against volatility: mean_variance, box"]["data"]
    named = [f"mean_variance, box, radius={radius}" for radius in (0.05, 0.1, 0.2, 0.4)]
    assert [each["name"] for each in (*curves, benchmark)] == [*named, "mean_variance", "equal weights"]
    runs = results.summary.query("uncertainty == 'box' and `uncertainty.radius` == 0.1").sort_values("model.tau")
    np.testing.assert_allclose([curves[1]["x"], curves[1]["y"]], runs[["annual_volatility", "annual_return"]].T, 1e-5)


def test_what_is_the_same_in_every_run_gets_no_figure():
    keys = "model=fixed", "model.weights={A:0.5}", "constraints.budget=[0,1]", "study.cost=0,0.01", "study.window=40"
    drawn = figures(run(*saved(synthetic_returns(80, 3)), *keys).folder)
    assert "Return against study.cost" in drawn
    assert not [title for title in drawn if title.startswith(("Weights against", "Mean exposure"))]


def test_a_failed_run_leaves_a_blank_and_tails_that_differ_share_no_axis():
    limits = "constraints.max_weight=0.6,1", "model.min_return=-1,0.003", "study.alpha=0.05,0.1"
    frame = synthetic_returns(80, 2) * 0.1 + np.array([0.004, 0])
    drawn = figures(run(*saved(frame), "model=mean_variance", *limits).folder)
    (cells,) = drawn["Return over the grid of mean_variance: model.min_return by constraints.max_weight"]["data"]
    assert [[value is None for value in row] for row in cells["z"]] == [[False, True], [False, False]]
    assert "Return against volatility" in drawn and "Return against CVaR" not in drawn


@pytest.mark.parametrize(("rows", "window", "years"), [(20, 5, 1), (50, 12, 1), (130, 36, 3)])
def test_yearly_and_rolling_returns_are_those_of_pandas(rows, window, years):
    frame = synthetic_returns(rows, 2, freq="ME")
    own, rival = np.hsplit(frame.to_numpy(), 2)
    drawn = {each["title"]: by_name(each) for each in Timeline(frame.index, 12).figures(["A"], own, rival, "B")}
    for name, yearly in ((1 + frame).groupby(frame.index.year).prod() - 1).items():
        assert drawn["Yearly returns"][name] == pytest.approx(yearly.to_dict(), abs=5e-5)
    growth = (1 + frame).rolling(window).apply(np.prod).dropna() ** (1 / years)
    gap = (growth["A"] - growth["B"]).rename(index=lambda date: f"{date:%F}")
    assert drawn["Rolling return less the benchmark's"]["A"] == pytest.approx(gap.to_dict(), abs=1e-6)


def test_a_thinned_drawdown_keeps_its_trough_and_says_that_it_is_thinned():
    returns = np.full((1000, 1), 0.001)
    returns[501:503, 0] = -0.4, 1
    _, drawdown, _ = Timeline(pd.RangeIndex(1000), 252).figures(["A"], returns, 0 * returns, "B", points=80)
    assert min(drawdown["data"][0]["y"]) == -0.4 and "of the 1,000 rows" in drawdown["note"]


@pytest.mark.parametrize("decisions", [1, 200])
def test_long_and_short_weights_are_stacked_apart_and_add_up(decisions):
    weights = pd.DataFrame(np.random.default_rng(0).normal(size=(decisions, 30)))
    (drawn,) = weights_over_time(weights)
    for side, expected in ((1, weights.clip(lower=0)), (-1, weights.clip(upper=0))):
        total = np.sum([each["y"] for each in drawn["data"] if side * sum(each["y"]) > 0], axis=0)
        np.testing.assert_allclose(total, expected.sum(axis=1), atol=1e-4)


@given(st.lists(st.floats(-1e30, 1e30).filter(lambda x: x == 0 or abs(x) > 1e-200) | st.just(np.nan)))
def test_arrays_are_rounded_as_single_numbers_are(values):
    together, singly = plots.plain(np.array(values, float)), plots.plain(values)
    assert [each is None for each in together] == list(np.isnan(values))
    np.testing.assert_allclose(np.array(together, float), np.array(singly, float), rtol=1.1e-5)


def test_a_swept_word_stays_as_it_was_typed():
    configs = {
        name: {"model": {"name": "custom", "params": {"lead": ticker}}, "uncertainty": {"name": "none"}}
        for name, ticker in (("a", "0700"), ("b", "0005"))
    }
    summary = pd.DataFrame({"model.params.lead": [700, 5]}, list(configs))  # as a CSV file gives them back
    (family,) = families(Runs(summary, None, configs, {}), list(summary))
    assert family.levels == {"model.params.lead": ["0005", "0700"]}


def test_simulated_paths_are_boxed_by_their_quantiles_and_portfolios_shown_by_their_weights():
    data = saved(synthetic_returns(60, 3))
    results = run(*data, "study=monte_carlo,optimize", "model.tau=0,1", "study.paths=9", "study.horizon=12")
    drawn = {title.split(", for ")[0]: each["data"] for title, each in figures(results.folder).items()}
    (boxes,) = drawn["Spread over the paths: quartiles, 5% and 95%"]
    for name, *box in zip(*(boxes[key] for key in ("y", "lowerfence", "median", "q3")), strict=True):
        leads = results.table(name, "paths")["sharpe_difference"]
        assert box == pytest.approx(np.quantile(leads, [0.05, 0.5, 0.75]), rel=1e-5)
    for bar in drawn["Weights of each run"]:
        held = [results.table(name, "portfolio").loc[bar["name"], "weight"] for name in bar["y"]]
        assert bar["x"] == pytest.approx(held, abs=1e-6)
