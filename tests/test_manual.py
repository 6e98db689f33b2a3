"""The gallery and the tutorial run as written, the reference is current, and links lead somewhere."""

import re
import runpy
import shutil
import warnings
from pathlib import Path

import pytest

import robustsim as rs
from tests.helpers import ROOT

EXAMPLES = ROOT / "examples"
PROGRAMS = sorted(file.name for file in EXAMPLES.glob("*.py") if file.stem != "make_prices")
PAGES = [*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md"), EXAMPLES / "README.md"]


@pytest.fixture
def prices():
    runpy.run_path(str(EXAMPLES / "make_prices.py"))


@pytest.mark.long
@pytest.mark.parametrize("program", PROGRAMS)
def test_an_example_runs(program, prices):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", rs.RobustsimWarning)
        results = runpy.run_path(str(EXAMPLES / program), run_name="__main__")["results"]
    assert set(results.summary["status"]) == {"ok"} and results.verdicts
    if program == "on_ray.py":
        from mlflow import MlflowClient

        client = MlflowClient(f"sqlite:///{Path('mlflow.db').resolve()}")
        runs = client.search_runs([client.get_experiment_by_name("robustsim").experiment_id])
        tracked = {run.info.run_name: run.data for run in runs}
        for name, sharpe in results.summary["sharpe"].items():
            assert tracked[name].params["estimator.target"] == "<lambda>"
            assert tracked[name].metrics["sharpe"] == pytest.approx(sharpe)


@pytest.mark.long
def test_the_notebook_runs_and_shows_progress_tables_and_a_figure():
    import nbformat
    from nbclient import NotebookClient

    shutil.copy(EXAMPLES / "make_prices.py", ".")
    executed = NotebookClient(nbformat.read(EXAMPLES / "notebook.ipynb", 4), timeout=200).execute()
    outputs = [output for cell in executed.cells for output in cell.get("outputs", ())]
    assert any("solves in 4 runs" in output.get("text", "") for output in outputs)
    shown = [output.data for output in outputs if "data" in output]
    assert any("application/vnd.plotly.v1+json" in each for each in shown)
    tables = " ".join(each.get("text/html", "") for each in shown if "application/vnd.plotly.v1+json" not in each)
    assert "calmest" in tables and "Riskless rate: 3% a year" in tables and "A portfolio that holds" in tables


@pytest.mark.long
def test_the_tutorial_prints_what_it_quotes(capsys):
    script = runpy.run_path(str(ROOT / "scripts/manual/pictures.py"))
    script["follow_tutorial"]()
    printed, page = " ".join(capsys.readouterr().out.split()), script["PAGE"].read_text(encoding="utf-8")
    quotes = [" ".join(block.split()) for block in re.findall(r"```text\n(.*?)```", page, re.DOTALL)]
    assert quotes and [quote for quote in quotes if quote not in printed] == []

    results = rs.Results("outputs/tutorial")
    assert set(script["TITLES"].values()) <= set(results.figures())
    pair = results.sweep_table("tuned_pairs").query("rival == 'equal_weight' and rule == 'selection'")
    less, least, most = (-pair.loc["min_variance", f"volatility_change{end}"] for end in ("", "_high", "_low"))
    assert f"had {less:.0%} less volatility" in page and f"{least:.0%} to {most:.0%}" in page


def test_the_gallery_lists_every_example():
    listed = re.findall(r"^\| \[(.+?)\]", (EXAMPLES / "README.md").read_text(encoding="utf-8"), re.MULTILINE)
    assert sorted(listed) == sorted([*PROGRAMS, "notebook.ipynb"])


def test_the_reference_is_current_and_has_every_public_name():
    pages = runpy.run_path(str(ROOT / "scripts/manual/reference.py"))["pages"]()
    stored = {file.name: file.read_text(encoding="utf-8") for file in ROOT.glob("docs/reference/*.md")}
    stale = sorted(name for name in pages.keys() | stored.keys() if pages.get(name) != stored.get(name))
    assert not stale, "Run scripts/reference."
    assert [name for name in rs.__all__ if not re.search(rf"^(### |\| `){name}\b", pages["python.md"], re.M)] == []


def test_links_between_pages_lead_somewhere():
    def anchors(page):
        titles = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
        return {re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-") for title in titles}

    broken = []
    for page in PAGES:
        prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"))
        for file, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)", prose):
            target = page.parent / file if file else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.name}: {file}#{anchor}")
    assert broken == []
