import html
import json
import re

import numpy as np
import pandas as pd
import plotly.graph_objects as go
import pytest
from selenium.webdriver.support.ui import Select, WebDriverWait

from robustsim.errors import InputError
from robustsim.report import sections
from robustsim.report.figures import figures
from tests.browser import chromium, programs
from tests.helpers import PLAIN, run, saved, synthetic_returns

HOSTILE = "</script><img src=x onerror=alert(1)><b>A&B"
STUDIES = {
    "study=frontier study.samples=4": "Frontiers",
    "study=bootstrap study.replicates=5": "Weights, with bootstrap intervals",
    "study=optimize": "Risk contributions",
    "study=monte_carlo study.paths=8": "Wealth across simulated paths",
    "study=protection model=protection uncertainty=breaks uncertainty.breaks=0,2": "Guarantee against violations",
    "study=optimize data=var scenarios=var model=tree model.branching=[3,3]": "Scenario tree",
    "study=stress data=synthetic_climate model=weather study.paths=200": "Stressed CVaR, with 95% intervals",
}


@pytest.fixture(scope="module")
def browser():
    if not all(programs()):
        pytest.skip("needs chromium and chromedriver on PATH")
    with chromium() as opened:
        yield opened


def texts(browser, selector):
    return browser.execute_script(
        "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector
    )


def show(browser, results):
    browser.get((results.folder / "report.html").resolve().as_uri())
    assert [entry for entry in browser.get_log("browser") if entry["level"] == "SEVERE"] == []
    assert browser.execute_script("return performance.getEntriesByType('resource').length") == 0
    captions = texts(browser, "figcaption")
    assert len(texts(browser, "figure .xtitle")) == len(captions) > 0
    return captions


def plotted(browser, title, within="section"):
    """The last value of each trace of that figure, by name."""
    script = """const caption = [...document.querySelectorAll(arguments[1] + ' figcaption')]
        .find(each => each.textContent == arguments[0]);
    return caption.closest('figure').querySelector('.js-plotly-plot').data.map(each => [each.name, each.y.at(-1)])"""
    return dict(browser.execute_script(script, title, within))


def choose(browser, selector, text):
    Select(browser.find_element("css selector", selector)).select_by_visible_text(text)


def test_a_backtest_report_draws_sorts_opens_and_overlays_any_run_and_keeps_text_as_text(browser):
    data = saved(synthetic_returns(200, 3).rename(columns={"A": HOSTILE}))
    results = run(*data, "model.tau=0.1,1", "uncertainty=ellipsoid", "uncertainty.radius=range(0.1,0.85,0.1)")
    summary, grid = results.summary, "Sharpe ratio over the grid of mean_variance, ellipsoid"
    assert {"Drawdown", grid, "Weights over time"} <= set(show(browser, results))
    assert texts(browser, ".verdict") == results.verdicts
    assert HOSTILE in texts(browser, ".legendtext") and texts(browser, "img, b") == []

    browser.find_element("xpath", "//th/button[.='turnover']").click()
    by_turnover = summary.sort_values("turnover", ascending=False).index
    assert texts(browser, "tbody:not(.further) td:first-child") == list(by_turnover)

    late = summary["sharpe"].sort_values().index[1]  # packed, and not drawn at first
    assert late not in plotted(browser, "Wealth")
    browser.find_element("xpath", f"//td[.='{late}']").click()
    WebDriverWait(browser, 20).until(lambda _: late in plotted(browser, "Wealth", ".run"))
    held = results.table(late, "weights").iloc[-1]
    drawn = {html.unescape(asset): weight for asset, weight in plotted(browser, "Weights over time").items()}
    assert {asset: drawn.get(asset, 0) for asset in held.index} == pytest.approx(held.to_dict(), abs=1e-5)
    choose(browser, ".overlay select", late)
    assert plotted(browser, "Wealth")[late] == pytest.approx(1 + summary.loc[late, "total_return"], rel=1e-5)
    browser.find_element("xpath", f"//button[.='{late}']").click()
    assert late not in plotted(browser, "Wealth")

    choose(browser, "select[name=metric]", "volatility")
    choose(browser, "select[name=key]", "model.tau")
    at_the_end = summary.round(9).set_index(["model.tau", "uncertainty.radius"])["annual_volatility"][1]
    curves = plotted(browser, "Volatility against model.tau")
    assert curves == pytest.approx({name: at_the_end[float(name.split("=")[1])] for name in curves}, rel=1e-5)
    assert len(curves) == 8 and browser.get_log("browser") == []

    browser.set_window_size(900, 1000)
    misfits = """return [...document.querySelectorAll('.js-plotly-plot')].filter(area => {
        const { width, height } = area.querySelector('svg').getBoundingClientRect();
        return height < 150 || Math.abs(width - area.clientWidth) + Math.abs(height - area.clientHeight) > 2
    }).length"""
    WebDriverWait(browser, 30).until(lambda _: browser.execute_script(misfits) == 0)


def test_its_links_work_in_a_sandboxed_frame_as_mlflow_shows_it(browser):
    page = (
        run(*saved(synthetic_returns(80, 3)), "study.window=40", "model.tau=0,1").folder / "report.html"
    ).read_text()
    browser.get("about:blank")
    embed = """const frame = document.createElement("iframe");
        frame.sandbox = "allow-scripts";
        frame.style = "width: 1000px; height: 600px";
        frame.src = URL.createObjectURL(new Blob([arguments[0]], { type: "text/html" }));
        document.body.append(frame);"""
    browser.execute_script(embed, page)
    browser.switch_to.frame(0)
    WebDriverWait(browser, 30).until(lambda _: browser.find_elements("css selector", ".run .js-plotly-plot"))
    browser.find_element("link text", "One run").click()
    top = "return document.querySelector('.run').getBoundingClientRect().top"
    WebDriverWait(browser, 10).until(lambda _: abs(browser.execute_script(top)) < 50)
    browser.switch_to.default_content()
    browser.get_log("browser")  # the refused navigation is no other test's fault


def test_a_warning_is_listed_once_whatever_others_a_run_has():
    keys = "model.tau=0,1", "uncertainty=box", "uncertainty.width=one", "study.window=40"
    page = (run(*saved(synthetic_returns(80, 3)), *keys).folder / "report.html").read_text()
    listed = re.findall(r'<span class="message">(.*?)</span><br><span class="note">(.*?)</span>', page)
    assert [len(runs.split(", ")) for message, runs in listed if "uncertainty.width=one" in message] == [2]
    assert [len(runs.split(", ")) for message, runs in listed if "with model.tau=0" in message] == [1]


def test_periods_are_counted_for_the_best_run_that_is_not_the_benchmark():
    returns = synthetic_returns(200, 2).assign(B=lambda frame: frame["A"] + 0.002)
    results = run(*saved(returns), "model=equal_weight,fixed", "model.weights={A:1}", "study.window=40")
    assert results.summary["sharpe"].idxmax() == "equal_weight"
    page = (results.folder / "report.html").read_text()
    assert re.search(r"<p>fixed\S* has a higher Sharpe ratio than its benchmark in 0 of the 5 periods", page)


def test_a_page_says_what_it_leaves_out(monkeypatch):
    monkeypatch.setattr(sections, "_MOST_RUNS", 13)
    monkeypatch.setattr(sections, "_MOST_GROUPS", 1)
    results = run(*saved(synthetic_returns(60, 3)), "study=optimize", "model.tau=range(1,16)", "data.risk_free=0,0.01")
    page = (results.folder / "report.html").read_text(encoding="utf-8")
    assert "lists the best 13 of these 15 runs, and can open the best 13" in page and "1 more group" in page
    assert page.split("<tbody>")[1].split("</tbody>")[0].count("<tr>") == 13
    assert "Weights" in figures(results.folder, results.summary["mean_to_volatility"].idxmin())


@pytest.mark.parametrize(("overrides", "caption"), STUDIES.items())
@pytest.mark.long
def test_each_study_has_its_figures(browser, overrides, caption):
    assert caption in show(browser, results := run(*overrides.split()))
    assert ("Prices are simulated" in results.verdicts[0]) == ("weather" in overrides)


def test_a_folder_gives_its_figures_by_title_as_plotly_takes_them():
    results = run(*saved(synthetic_returns(200, 3)), "model=mean_variance,equal_weight")
    wealth = {each.name: each.y[-1] for each in go.Figure(figures(results.folder)["Wealth"]).data}
    assert wealth["equal_weight"] == pytest.approx(
        (1 + results.table("equal_weight", "returns")["return"]).prod(), 1e-4
    )
    weights = go.Figure(figures(results.folder, "equal_weight")["Weights over time"])
    assert [each.y[-1] for each in weights.data] == pytest.approx([1 / 3] * 3, abs=1e-4)
    with pytest.raises(InputError, match="no run 'equal'"):
        figures(results.folder, "equal")


def test_runs_on_different_dates_are_compared_on_those_they_share(command):
    frame = synthetic_returns(200, 3)
    ended = command("run", *PLAIN, *saved(frame), "study.window=50,80", "data.risk_free=0.02", "output=out")
    assert "On the 120 dates that the runs share" in " ".join(ended.out.split())
    for name, row in pd.read_csv("out/comparison.csv", index_col=0).iterrows():
        own, benchmark = (pd.read_csv(f"out/runs/{name}/{each}.csv").tail(120) for each in ("returns", "benchmark"))
        np.testing.assert_allclose(benchmark["return"], frame.tail(120).mean(axis=1), atol=1e-14)
        excess = own["return"] - benchmark["risk_free"]
        assert row["sharpe"] == pytest.approx(excess.mean() / excess.std() * 252**0.5)


def test_a_real_edge_is_named_and_a_short_sample_gets_no_verdict():
    frame = synthetic_returns(400, 4)
    frame["A"] += 0.006
    results = run(*saved(frame), "model=mean_variance,equal_weight")
    assert "mean_variance beats equal weights" in results.verdicts[0]
    assert json.loads((results.folder / "manifest.json").read_text())["statistics"][0]["spa_pvalue"] < 0.01
    assert run(*saved(frame), "model=mean_variance", "study.window=390").verdicts[0].startswith("No verdict")
