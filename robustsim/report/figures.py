"""The figures of an output folder, for the page and for Python callers."""

import itertools
from collections.abc import Iterator, Sequence
from pathlib import Path

from robustsim import plots
from robustsim.errors import InputError, suggest
from robustsim.plots import Figure
from robustsim.registry import options
from robustsim.report.across_runs import holdings, standings
from robustsim.report.families import families
from robustsim.report.grids import Grids
from robustsim.report.return_and_risk import return_against_risk
from robustsim.report.verdicts import reviews
from robustsim.results.folder import OutputFolder
from robustsim.results.reading import Results
from robustsim.studies.reviews.base import Question, Review


def figures(path: Path, run: str | None = None) -> dict[str, Figure]:
    """By title: the figures that compare a sweep's runs, or those of one run. Each is Plotly's `data` and `layout`."""
    folder, summary = OutputFolder.open(path), Results(path).summary
    if run is not None and run not in summary.index:
        raise InputError(f"There is no run '{run}'. {suggest(run, summary.index)}")
    if run is not None and (status := summary.loc[run, "status"]) != "ok":
        raise InputError(f"Run '{run}' has no figures, since it gave no result ({status!s}).")
    swept = [key for key in ("strategy", *folder.manifest["swept"]) if key in summary]
    found: dict[str, Figure] = {}
    for review in reviews(folder, summary, pools_seeds=run not in summary.index):
        if run is None:
            drawn = [each for part in questions(review, swept) for each in part.figures]
        else:
            drawn = details(review, run) if run in review.runs.summary.index else []
        for each in drawn:
            title = f"{each['title']}, for {review.scope}" if review.scope and run is None else each["title"]
            title = next(name for name in _numbered(title) if name not in found)
            found[title] = plots.for_plotly(each | {"title": title})
    return found


def _numbered(title: str) -> Iterator[str]:
    yield title
    yield from (f"{title} ({copy})" for copy in itertools.count(2))


def questions(review: Review, swept: Sequence[str]) -> list[Question]:
    """The study's main question, its others, and what any sweep can say of its settings."""
    kinds = families(review.runs, swept)
    main = Question(review.question, figures=[*standings(review), *review.overview()] or list(holdings(review)))
    grids = Grids(review, kinds)
    drawn = [*return_against_risk(review, kinds), *grids.curves(), *grids.heat_maps(), *grids.weights()]
    answer = "Each point is one run, and no runs are averaged. A setting that looks best here is picked in hindsight."
    if grids.left_out:
        answer += f" {grids.left_out:,} more views of the weaker families are left out; summary.csv has their runs."
    settings = Question("What do the settings change?", answer, drawn)
    if not any(family.keys for family in kinds):
        settings = Question("How do return and risk compare?", figures=drawn)
    return [main, *review.questions(), *([settings] if drawn else [])]


def details(review: Review, run: str, is_sketch: bool = False) -> list[Figure]:
    """Its study's figures, and those of the tables that its model and its data added."""
    runs, figures = review.runs, list(review.sketch(run) if is_sketch else review.details(run))
    for group in ("model", "data"):
        option = options(group).get(runs.configs[run][group]["name"])  # a user's own need not be loaded
        for name, draw in getattr(option, "figures", {}).items():
            if (runs.get_directory(run) / f"{name}.csv").exists():
                figures += draw(runs.table(run, name))
    return figures
