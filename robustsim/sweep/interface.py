"""Sweeps from Python: from the command's overrides, or from a DataFrame and objects."""

import inspect
import os
import tempfile
from collections.abc import Collection, Mapping, Sequence
from contextlib import ExitStack, closing
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import pandas as pd

from robustsim.cluster.by_value import sent_by_value
from robustsim.config.expansion import Sweep, configure
from robustsim.config.groups import Root, build
from robustsim.config.objects import Strategies, cells_of, overridden
from robustsim.config.services import SerialCluster
from robustsim.data.frames import DataKind, DataUnit, in_python, speaking_python
from robustsim.data.reader.options import Limits
from robustsim.errors import InputError, suggest
from robustsim.privacy import environment
from robustsim.redaction import register_secrets
from robustsim.registry import options
from robustsim.stages import listening
from robustsim.studies.backtest import Backtest
from robustsim.studies.base import Study
from robustsim.studies.reviews.selection_keys import Selection
from robustsim.sweep.bundle import pack_inputs
from robustsim.sweep.comparing import compare_sweeps
from robustsim.sweep.given_tables import GivenTables
from robustsim.sweep.results import Results
from robustsim.sweep.runner import run_sweep
from robustsim.sweep.watching import WarningsOnly, watcher

type File = str | os.PathLike[str]
type Option = str | Mapping[str, Any]
"""An option's name, or a dict of its `name` and keys."""
type Earlier = File | Results | Sequence[File | Results]
"""One sweep or several, by their results or their folders."""


def run(*overrides: str, config_dir: File | None = None, reuse: Earlier = (), progress: bool | None = None) -> Results:
    """Do what `robustsim run` does with the same overrides, and print nothing but `progress`.

    Raises `InputError` for bad input. A run that fails is a row of the summary, and a warning.
    """
    register_secrets(overrides)  # a refusal may quote part of one
    sweep = configure(overrides, None if config_dir is None else os.fspath(config_dir))
    return _complete(replace(sweep, reuse=_locations(reuse)), watcher(progress))


def compare(
    data: pd.DataFrame | File | Mapping[str, Any],
    strategies: Strategies,
    *,
    study: Study | Sequence[Study] | None = None,
    selection: Selection | Mapping[str, Any] | None = None,
    benchmark: "File | pd.Series[float] | None" = None,
    risk_free: "float | File | pd.Series[float] | None" = None,
    periods_per_year: float | None = None,
    volume: pd.DataFrame | File | None = None,
    forecasts: pd.DataFrame | File | None = None,
    factors: pd.DataFrame | File | None = None,
    membership: pd.DataFrame | File | None = None,
    benchmark_kind: DataKind = "auto",
    kind: DataKind = "auto",
    unit: DataUnit = "auto",
    confirm: bool = False,
    data_options: Mapping[str, Any] | None = None,
    seed: int = 0,
    cluster: Option = "serial",
    tracking: Option = "none",
    output: File | None = None,
    reuse: Earlier = (),
    limits: Mapping[str, Any] | None = None,
    progress: bool | None = None,
) -> Results:
    """Put each of the named `strategies` through the `study`, a backtest by default, and judge them together.

    `data` is a DataFrame of prices or returns with a column per asset, or a file of them, or a dict of the `name` and
    keys of another `data` option. A name in `strategies` may hold a list, which is a family of settings. With a list
    of studies, every strategy goes through each. `selection` says how a run is chosen along the way. The keywords
    from `benchmark` to `data_options` are those of `backtest`, and a table may also be a file.

    `cluster` is "serial" for this process, "local" for Ray on this machine, or the address of a cluster. `tracking` is
    "none", "mlflow", or the URI of a store. Either may be a dict, such as `{"name": "local", "workers": 4}`. `output`
    is a new or empty folder, by default a dated one under outputs/. It keeps a copy of the DataFrames until the sweep
    has finished. Runs that an earlier sweep in `reuse` has finished are taken from there. `progress` is shown by
    default in a notebook or a terminal. A run that fails is a row of the summary, and a warning.
    """
    keys = {"benchmark": benchmark, "risk_free": risk_free, "periods_per_year": periods_per_year, "volume": volume}
    keys |= {"forecasts": forecasts, "factors": factors, "membership": membership, "confirm": confirm or None}
    declared = {"kind": kind, "unit": unit, "benchmark_kind": benchmark_kind}
    keys |= {key: value for key, value in declared.items() if value != "auto"}
    keywords = inspect.signature(compare).parameters
    with tempfile.TemporaryDirectory(prefix="robustsim-") as scratch, speaking_python(keywords), ExitStack() as stack:
        tables = GivenTables(Path(scratch))
        source = tables.source(_data_keys(data, keys) | dict(data_options or {}))
        given: Any = Backtest() if study is None else study
        studies = [tables.study(each) for each in (given if isinstance(given, list | tuple) and given else [given])]
        stack.enter_context(environment(tables.variables))
        sizes = Limits(**(limits or {}))
        cells, swept = cells_of(source, strategies, studies, seed, sizes.cells)
        sweep = Sweep(
            title="+".join(dict.fromkeys(each.name for each in studies)),
            overrides=(),
            cells=cells,
            swept=swept,
            cluster=_service("cluster", cluster, "remote", "address"),
            tracking=_service("tracking", tracking, "mlflow", "uri"),
            limits=sizes,
            output=Root(output=None if output is None else os.fspath(output)).output,
            warnings=tuple(overridden(cells)),
            reuse=_locations(reuse),
            selection=_selection(selection, studies),
        )
        _send_objects(sweep, stack)
        if inputs := Path(scratch, "inputs") if tables.files else None:
            pack_inputs(sweep, inputs)
        return _complete(sweep, watcher(progress, partial(_reworded, sweep, keywords)), inputs)


def combine(
    *sweeps: File | Results,
    selection: Selection | Mapping[str, Any] | None = None,
    output: File | None = None,
    progress: bool | None = None,
) -> Results:
    """Judge several `sweeps` together, as `robustsim compare` does. Each is its `Results` or its output folder."""
    if not sweeps:
        raise InputError("Name the sweeps to combine, by their Results or their output folders.")
    keys = selection.describe() if isinstance(selection, Selection) else selection or {}
    place = Root(output=None if output is None else os.fspath(output)).output
    with closing(watcher(progress)) as observer, listening(observer.reach):
        folder = compare_sweeps(_locations(sweeps), place, keys, observer.warn)
    for caution in folder.manifest["compared"]["notes"]:
        observer.warn(caution)
    return Results(folder.path.resolve())


def _complete(sweep: Sweep, observer: WarningsOnly, inputs: Path | None = None) -> Results:
    with closing(observer), listening(observer.reach):
        folder, records = run_sweep(sweep, observer, inputs=inputs)
    for message in dict.fromkeys(warning for record in records for warning in record.warnings):
        observer.warn(message)
    if failed := [record for record in records if record.error]:
        observer.warn(f"{len(failed)} of {len(records)} runs failed. The first, {failed[0].run}: {failed[0].error}")
    return Results(folder.path.resolve())


def _reworded(sweep: Sweep, keywords: Collection[str], message: str) -> str:
    if "robustsim resume" in message and any(cell.scripted for cell in sweep.cells.values()):
        message += " But the folder lacks the code that this sweep was given from Python, so call rs.compare again."
    return in_python(message, keywords)


def _data_keys(data: object, keywords: Mapping[str, Any]) -> dict[str, Any]:
    """A DataFrame and a Series of rates are read as `backtest` reads them, and a file as the command does."""
    keys = {key: value for key, value in keywords.items() if value is not None}
    if isinstance(keys.get("risk_free"), pd.Series):
        keys["risk_free_unit"] = "yearly"
    if isinstance(data, pd.DataFrame) and "kind" in keys:
        keys.setdefault("unit", "fraction")
    if isinstance(data, pd.DataFrame | str | os.PathLike):
        return {"name": "file", "path": data, **keys}
    if not isinstance(data, Mapping) or not isinstance(name := data.get("name"), str):
        raise InputError(f"data must be a DataFrame with a column per asset, or a file, not {type(data).__name__}.")
    _require_option("data", name)
    return {**keys, **data}


def _locations(earlier: Any) -> tuple[str, ...]:
    several = earlier if isinstance(earlier, list | tuple) else [earlier] if earlier else []
    if not all(isinstance(each, Results | str | os.PathLike) for each in several):
        raise InputError(f"An earlier sweep is given by its Results or its folder, not {earlier!r:.100}.")
    return tuple(os.fspath(each.folder if isinstance(each, Results) else each) for each in several)


def _selection(given: object, studies: Sequence[Study]) -> Selection:
    if given is not None and not any(study.review.selects for study in studies):
        raise InputError("selection would have no effect: it chooses among the runs of rs.Backtest.")
    if not isinstance(given, Selection | Mapping | None):
        raise InputError(f"selection must be an object such as rs.Selection(every=12), not {given!r}.")
    return given if isinstance(given, Selection) else Selection(**(given or {}))


def _service(group: str, given: object, reached: str, address_key: str) -> Any:
    """An address stands for the option that is `reached` by one."""
    if isinstance(given, str):
        given = {"name": reached, address_key: given} if ":" in given else {"name": given}
    if not isinstance(given, Mapping) or "name" not in given:
        raise InputError(
            f"{group} must be a name, an address, or a dict of `name` and its keys, not {given!r}. "
            f"The names are {', '.join(options(group))}."
        )
    _require_option(group, given["name"])
    return build(group, given)


def _require_option(group: str, name: str) -> None:
    if name not in options(group):
        raise InputError(f"There is no {group}={name}. {suggest(str(name), options(group))}")


def _send_objects(sweep: Sweep, stack: ExitStack) -> None:
    held = {run: [each for own in cell.in_memory.values() for each in own] for run, cell in sweep.cells.items()}
    if any(held.values()) and not isinstance(sweep.cluster, SerialCluster):
        stack.enter_context(sent_by_value(held))
