"""What a sweep does so that its backtests can be chosen among afterwards."""

import tempfile
import zipfile
from collections.abc import Iterator, Mapping
from pathlib import Path

from robustsim.config.expansion import Sweep
from robustsim.data.datasets import Dataset, History
from robustsim.data.kept import get_cache_path, write_kept
from robustsim.errors import InputError, counted
from robustsim.studies.backtest import Backtest
from robustsim.studies.reviews.selection_keys import Selection


def check_selection(sweep: Sweep, datasets: Mapping[str, Dataset], data_of: Mapping[str, str]) -> None:
    """Refuse keys that leave no backtest a row to hold a choice on."""
    if sweep.selection == Selection():
        return
    longest = 0
    for _, study, history in _backtests(sweep, datasets, data_of):
        assert history.periods_per_year is not None
        longest = max(longest, rows := study.tested_rows(history))
        if sweep.selection.warm_up(history.periods_per_year) + study.lag < rows:
            return
    keys = " with ".join(f"selection.{key}={value}" for key, value in sweep.selection if isinstance(value, int))
    raise InputError(
        f"{keys} leaves no row to hold a choice on: the longest backtest has {counted(longest, 'row')}. "
        "Give fewer rows, or use more data."
    )


def keep_markets(sweep: Sweep, datasets: Mapping[str, Dataset], data_of: Mapping[str, str]) -> None:
    """Put the assets' returns, with which a switch between runs is priced, in the private cache."""
    backtests = _backtests(sweep, datasets, data_of)
    markets = {data_of[run]: history for run, _, history in backtests if sweep.cells[run].data.positions_last}
    for fingerprint, history in markets.items():
        if not zipfile.is_zipfile(path := get_cache_path(fingerprint)):
            with tempfile.TemporaryDirectory(dir=path.parent) as temporary:  # other sweeps may write it at once
                with (partial := Path(temporary, path.name)).open("wb") as stream:
                    write_kept(stream, history)
                partial.replace(path)


def _backtests(
    sweep: Sweep, datasets: Mapping[str, Dataset], data_of: Mapping[str, str]
) -> Iterator[tuple[str, Backtest, History]]:
    for run, cell in sweep.cells.items():
        study, data = cell.study, datasets[data_of[run]]
        if study.review.selects and isinstance(study, Backtest) and isinstance(data, History):
            yield run, study, data
