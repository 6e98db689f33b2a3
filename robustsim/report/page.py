"""Puts a sweep's verdicts, tables and figures on one page."""

from functools import cache
from pathlib import Path

import jinja2
import pandas as pd

from robustsim.report.sections import contents
from robustsim.report.verdicts import joined_files, reviews, verdict_of
from robustsim.results.files import write_table, write_text
from robustsim.results.folder import OutputFolder
from robustsim.results.reading import Results


def write_report(folder: OutputFolder) -> Path:
    """Also stores the verdicts in the manifest, the tests per run in comparison.csv, and the reviews' files."""
    summary = Results(folder.path).summary
    judged = {review: verdict_of(review) for review in reviews(folder, summary)}
    if tables := [verdict.table for verdict in judged.values() if verdict.table is not None]:
        write_table(folder.path / "comparison.csv", pd.concat(tables))
    for name, table in joined_files(judged).items():
        write_table(folder.path / f"{name}.csv", table)
    statistics = [verdict.statistics for verdict in judged.values() if verdict.statistics]
    folder.write_manifest(verdicts=[verdict.sentence for verdict in judged.values()], statistics=statistics)

    manifest = folder.manifest
    swept = [key for key in ("strategy", *manifest["swept"]) if key in summary]
    text = _template().render(manifest=manifest, **contents(judged, folder, summary, swept))
    write_text(folder.path / "report.html", text)
    return folder.path / "report.html"


@cache
def _template() -> jinja2.Template:
    from plotly.offline import get_plotlyjs

    environment = jinja2.Environment(loader=jinja2.FileSystemLoader(Path(__file__).parent), autoescape=True)
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    return environment.get_template("page.html", globals={"plotly": get_plotlyjs()})
