"""`robustsim inspect`"""

import argparse
import re
import shlex
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from rich import box
from rich.table import Table as Grid
from rich.text import Text

from robustsim.arrays import Floats
from robustsim.cli.progress import plain_console
from robustsim.config.overrides import parse_overrides
from robustsim.data.meaning import find_kind
from robustsim.data.prepare import choose_assets
from robustsim.data.reader.options import Limits
from robustsim.data.reader.table import Table, read_table
from robustsim.data.sources import File
from robustsim.errors import InputError

_MOST_ASSETS = 30
_FIRST_ROWS, _FIRST_ASSETS = 3, 5


def inspect_command(options: argparse.Namespace) -> int:
    path = options.file
    settings: dict[str, dict[str, Any]] = {"data": {"path": path}, "limits": {}}
    for key, axis in parse_overrides(options.overrides).items():
        group, _, field = key.partition(".")
        if group not in settings or not field or len(values := axis.values(2)) != 1:
            raise InputError(f"inspect takes single values of data.* and limits.* keys, not {key}.")
        field, _, inner = field.partition(".")
        settings[group][field] = {**settings[group].get(field, {}), inner: values[0]} if inner else values[0]
    source, limits = File(**settings["data"]), Limits(**settings["limits"])

    console, whole = plain_console(), read_table(path, source, limits, source.uses)
    table = source.cut(choose_assets(whole, source))
    console.print(
        f"{path}: {len(table.labels):,} rows, {len(table.names):,} series, {table.labels[0]} to {table.labels[-1]}"
    )
    console.print(_columns(table), soft_wrap=False)
    if len(table.names) > _MOST_ASSETS:
        console.print(f"and {len(table.names) - _MOST_ASSETS} more")
    console.print(_first_rows("as read", table.names, table.labels, table.values, ".7g"), soft_wrap=False)
    if find_kind(table, source.kind) == "temperatures":
        console.print("Understood as temperatures.", *(f"  {note}" for note in table.notes), sep="\n")
        unit = "F" if np.nanmax(table.values) >= 45 else "C"
        kept = [each for each in options.overrides if not each.startswith("data.kind=")]
        kept = [each.replace("data.assets=", "data.stations=") for each in kept]
        console.print(
            f"To run it, if these are °{unit}:\n  {_command('temperatures', path, *kept, f'data.unit={unit}')}"
        )
        return 0
    history = source.prepare(whole, source, limits)
    console.print(_first_rows("returns", history.assets, history.labels, history.returns, "+.6f"), soft_wrap=False)
    console.print(f"Understood as {history.summary()}.", *(f"  {note}" for note in history.notes), sep="\n")
    if history.periods_per_year is None:
        console.print("  A backtest needs data.periods_per_year, since it cannot be found from dates.")
    for warning in history.warnings:
        console.print(f"warning: {warning}", style="yellow")
    if not history.warnings:
        console.print("Nothing looks wrong.")
    study = ["study=optimize"] if history.periods_per_year is None or history.logarithmic else []
    console.print(f"To run it:\n  {_command('file', path, *options.overrides, *study)}")
    return 0


def _command(source: str, path: str, *overrides: str) -> str:
    needs_quotes = re.search(r"[,\[{]", path) and not Path(path).exists()  # a glob, which would be read as a sweep
    typed = f'"{path}"' if needs_quotes else path
    return shlex.join(["robustsim", "run", f"data={source}", f"data.path={typed}", *overrides])


def _first_rows(title: str, names: Sequence[str], labels: Sequence[str], values: Floats, style: str) -> Grid:
    grid = Grid(title, box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
    for name in names[:_FIRST_ASSETS]:
        grid.add_column(Text(name), justify="right", overflow="fold")
    for label, row in zip(labels[:_FIRST_ROWS], values[:, :_FIRST_ASSETS], strict=False):
        grid.add_row(Text(label), *("" if np.isnan(value) else format(value, style) for value in row))
    return grid


def _columns(table: Table) -> Grid:
    grid = Grid("series", box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
    for title in ("from", "to", "gaps", "first", "last", "min", "max"):
        grid.add_column(title, justify="right", no_wrap=True)
    for name, values in zip(table.names[:_MOST_ASSETS], table.values.T, strict=False):
        grid.add_row(name, *_describe(values, table.labels))
    return grid


def _describe(values: Floats, labels: Sequence[str]) -> list[str]:
    rows = np.flatnonzero(~np.isnan(values))
    if not len(rows):
        return ["no values"]
    shown = (values[rows[0]], values[rows[-1]], values[rows].min(), values[rows].max())
    return [
        labels[rows[0]],
        labels[rows[-1]],
        str(rows[-1] - rows[0] + 1 - len(rows)),
        *(f"{value:.7g}" for value in shown),
    ]
