"""A stored sweep, as a Python caller reads it."""

import os
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from robustsim.errors import InputError, suggest
from robustsim.paths import is_uri, on_disk
from robustsim.results.confinement import require_plain_names
from robustsim.results.files import read_table
from robustsim.results.folder import OutputFolder
from robustsim.results.integrity import compute_checksum, read_result


@dataclass(frozen=True, init=False)
class Results:
    """A sweep's stored results, read from its output `folder` when they are asked for.

    A sweep at a URI is fetched at once, and `folder` is then its copy on this machine.
    """

    folder: Path

    def __init__(self, folder: str | os.PathLike[str]) -> None:
        object.__setattr__(self, "folder", OutputFolder.open(folder).path if is_uri(folder) else on_disk(folder))

    @property
    def summary(self) -> pd.DataFrame:
        """A row per run, by name: its status, swept settings and metrics."""
        return read_table(self.folder / "summary.csv")

    @property
    def verdicts(self) -> list[str]:
        """The verdict on each group of runs that can be compared."""
        return list(OutputFolder(self.folder).manifest.get("verdicts", ()))

    @property
    def reused(self) -> dict[str, str]:
        """The runs that were taken from earlier sweeps, each with its folder there."""
        return dict(OutputFolder(self.folder).manifest.get("reused", {}).get("runs", {}))

    def table(self, run: str, name: str) -> pd.DataFrame:
        """One of a run's tables, such as `weights`, `returns` or `portfolio`."""
        require_plain_names([run, name], "The request for a table")
        folder = self.folder / "runs" / run
        if not folder.is_dir():
            raise InputError(f"There is no run '{run}'. {suggest(run, self.summary.index)}")
        if not (folder / f"{name}.csv").exists():
            raise InputError(
                f"Run '{run}' has no table '{name}'. {suggest(name, (file.stem for file in folder.glob('*.csv')))}"
            )
        file = folder / f"{name}.csv"
        if read_result(folder).get("checksums", {}).get(file.name) not in (None, compute_checksum(file)):
            raise InputError(OutputFolder(self.folder).describe_damage([file]))
        table = read_table(file)
        table = table.astype(dict.fromkeys(table.select_dtypes("integer"), float))  # a column of zeros is weights too
        if table.index.name == "date" and table.index.str.fullmatch(r"\d{4}-\d\d-\d\d").all():
            table.index = pd.DatetimeIndex(table.index)
        return table
