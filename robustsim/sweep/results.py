"""A sweep's results as a caller in Python gets them: tables, figures, and a view of their own in a notebook."""

import os
from collections.abc import Iterator

import pandas as pd

from robustsim import display
from robustsim.errors import InputError, counted, listing, suggest
from robustsim.report.figures import figures
from robustsim.report.verdicts import reviews, statements
from robustsim.results import reading
from robustsim.results.confinement import require_no_links
from robustsim.results.files import read_table
from robustsim.results.folder import OutputFolder
from robustsim.results.integrity import is_summary_intact
from robustsim.studies.reviews.base import Review

_DATE = r"\d{4}-\d\d-\d\d(?: [\d:.]+)?"
_MOST_GROUPS = 6
_MOST_FAILURES = 5


class Results(reading.Results):
    """A sweep's results, read from its output `folder` when they are asked for.

    In a notebook it shows the ranking and the verdict, and `print` shows them as text. Wherever a run is named, the
    name of a strategy that has only one run will do too.
    """

    def __init__(self, folder: str | os.PathLike[str]) -> None:
        super().__init__(folder)
        if (self.folder / "manifest.json").exists(follow_symlinks=False):
            require_no_links(self.folder)

    @property
    def summary(self) -> pd.DataFrame:
        """A row per run, by name: its status, swept settings and metrics."""
        directory, file = OutputFolder(self.folder), self.folder / "summary.csv"
        if file.exists() and not is_summary_intact(file, directory.manifest):
            raise InputError(directory.describe_damage([file]))
        return super().summary

    def table(self, run: str, name: str) -> pd.DataFrame:
        """One of a run's tables, such as `weights`, `returns` or `portfolio`."""
        return _dated(super().table(self._run(run), name))

    def sweep_table(self, name: str) -> pd.DataFrame:
        """A table of the whole sweep, such as `comparison`, `selection`, `choice` or `twins`."""
        names = sorted(file.stem for file in self.folder.glob("*.csv"))
        if name not in names:
            raise InputError(f"The sweep has no table '{name}'. {suggest(name, names)}")
        return _dated(read_table(self.folder / f"{name}.csv"))

    @property
    def returns(self) -> pd.DataFrame:
        """Net returns by date, with a column per finished backtest. A run is NaN on dates that it did not test."""
        summary, about = self.summary, OutputFolder.open(self.folder).manifest["runs"]
        runs = [run for run in summary.index[summary["status"] == "ok"] if about[run]["study"] == "backtest"]
        if not runs:
            raise InputError("The sweep has no finished backtest, and so no returns by date. See its summary.")
        columns = {run: _numbered(self.table(run, "returns")["return"]) for run in runs}
        is_sortable = all(each.index.dtype != "str" for each in columns.values())
        return pd.DataFrame(pd.concat(columns, axis=1, sort=is_sortable))

    def figures(self, run: str | None = None) -> display.Figures:
        """The report's figures as Plotly objects, by title: those that compare the runs, or those of one `run`."""
        OutputFolder.open(self.folder).require_intact()
        return display.Figures(figures(self.folder, None if run is None else self._run(run)))

    def __str__(self) -> str:
        shown = (
            part if isinstance(part, str) else part.head(display.MOST_ROWS).to_string(index_names=False)
            for part, _ in self._parts()
        )
        return "\n\n".join(shown)

    def _repr_html_(self) -> str:
        return "".join(_as_html(part, tag) for part, tag in self._parts())

    def _parts(self) -> Iterator[tuple[str | pd.DataFrame, str]]:
        """Sentences and tables, each with the HTML tag that gives a sentence its weight."""
        folder = OutputFolder.open(self.folder)
        if folder.manifest.get("state") != "finished":
            yield f"The sweep in {self.folder} is unfinished. See `robustsim resume {self.folder}`.", "b"
            return
        folder.require_intact()
        summary = self.summary
        groups = list(reviews(folder, summary))
        for review in groups[:_MOST_GROUPS]:
            scope = f": {review.scope}" if review.scope else ""
            best = f", best {display.MOST_ROWS} of {len(review.ranking)}" * (len(review.ranking) > display.MOST_ROWS)
            yield f"{review.study}, ranked by {review.ranking.columns[0]}{best}{scope}. {review.caption}", "small"
            yield _readable(review), ""
        yield from ((verdict, "b") for verdict in self.verdicts[:_MOST_GROUPS])
        if len(groups) > _MOST_GROUPS:
            yield f"report.html ranks and judges {counted(len(groups) - _MOST_GROUPS, 'more group')} of runs.", "span"
        errors = summary["error"].dropna()
        yield from ((f"Run {run} failed: {error}", "span") for run, error in errors.head(_MOST_FAILURES).items())
        if len(errors) > _MOST_FAILURES:
            yield f"{len(errors)} of {len(summary)} runs failed; the summary has each reason.", "span"
        if warned := int(summary["warnings"].notna().sum()):
            yield f'{warned} of {counted(len(summary), "run")} drew warnings: see summary["warnings"].', "small"
        yield f"Results: {self.folder}", "small"

    def _run(self, name: str) -> str:
        if (self.folder / "runs" / name).is_dir():
            return name
        family = [run for run, config in OutputFolder.open(self.folder).configs.items() if config["label"] == name]
        if len(family) > 1:
            raise InputError(f"The strategy '{name}' has {len(family)} runs. Name one: {listing(family)}.")
        return family[0] if family else name


def _as_html(part: str | pd.DataFrame, tag: str) -> str:
    """Of a verdict, only the answer is bold."""
    if not isinstance(part, str):
        return display.table(part)
    first, *rest = statements(part) if tag == "b" else [part]
    return display.paragraph(first, tag) + "".join(map(display.paragraph, rest))


def _readable(review: Review) -> pd.DataFrame:
    ranked, remarks = review.ranking.head(display.MOST_ROWS), review.remarks
    texts = {metric: [review.readable(metric, value) for value in ranked[metric]] for metric in ranked.columns}
    return pd.DataFrame(texts, [f"{run} ({remarks[run]})" if run in remarks else run for run in ranked.index])


def _dated(table: pd.DataFrame) -> pd.DataFrame:
    """With dates, or times of day, for its index if it holds them as text."""
    labels = table.index
    if labels.name == "date" and labels.dtype == "str" and labels.str.fullmatch(_DATE).all():
        return table.set_axis(pd.DatetimeIndex(labels))
    return table


def _numbered(returns: "pd.Series[float]") -> "pd.Series[float]":
    """Rows with no dates get their numbers, so that they sort."""
    labels = returns.index
    return returns.set_axis(labels.astype(int)) if labels.dtype == "str" and labels.str.isdecimal().all() else returns
