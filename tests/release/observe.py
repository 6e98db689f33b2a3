"""What today's code gives for a case, through the public interface, as `{run: {key: value}}`.

A key is a metric or a setting, or `table:column`. A column is pinned by evenly spread rows and its mean.
"""

import contextlib
import json
import math
import shutil
import tempfile
import warnings
from pathlib import Path

import numpy as np
import pandas as pd

import robustsim as rs
from tests.release import program

PLAIN = ("cluster=serial", "tracking=none")
SWEEP = "(sweep)"
PRESENT = "(present)"
# Wording is free, and so is the path that a solve takes: these columns need only be there.
UNPINNED = ("warnings", "error", "worst_gap", "solves_fast", "solves_general", "solves_direct", "solves_retried")
ROWS = 12


def observe(case, inputs, command):
    """`case` has either `sweep` or `program`."""
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch), warnings.catch_warnings():
        warnings.simplefilter("ignore", rs.RobustsimWarning)
        shutil.copytree(inputs, scratch, dirs_exist_ok=True)
        if "program" in case:
            return {name: _of_result(result) for name, result in getattr(program, case["program"])().items()}
        ended = command("run", *case["sweep"], *PLAIN, "output=out")
        assert ended.status in (0, 1), ended.err
        observed = of_folder(Path("out"))
        observed[SWEEP]["exit_status"] = ended.status
        return observed


def of_folder(folder):
    results, observed = rs.Results(folder), {}
    for run, row in results.summary.to_dict("index").items():
        observed[run] = _of_metrics(row)
        for file in sorted((folder / "runs" / run).glob("*.csv")):
            observed[run] |= _of_table(file.stem, results.table(run, file.stem))
    observed[SWEEP] = {}
    for statistics in json.loads((folder / "manifest.json").read_text(encoding="utf-8"))["statistics"]:
        for name, value in statistics.items():
            observed[SWEEP].setdefault(name, []).append(_plain(value))
    if (folder / "comparison.csv").exists():
        compared = pd.read_csv(folder / "comparison.csv", index_col=0)
        for run, row in compared.to_dict("index").items():
            observed[SWEEP] |= {f"comparison:{name}:{list(observed).index(run)}": _plain(row[name]) for name in row}
    return observed


def _of_result(result):
    tables = {"weights": pd.DataFrame(result.weights)}
    if isinstance(result, rs.Portfolio):
        tables |= {"table": result.table, **result.details}
    else:
        assert isinstance(result, rs.BacktestResult)
        tables["returns"] = result.returns.to_frame()
    observed = _of_metrics(result.metrics)
    for name, table in tables.items():
        observed |= _of_table(name, table)
    return observed


def _of_metrics(metrics):
    return {name: PRESENT if name in UNPINNED else _plain(value) for name, value in metrics.items()}


def _of_table(name, table):
    rows = np.unique(np.linspace(0, len(table) - 1, min(len(table), ROWS)).round().astype(int))
    observed = {f"{name}:(index)": [table.index.name, len(table), *table.index[rows].astype(str)]}
    for column, values in table.items():
        mean = [values.mean()] if len(table) > ROWS and pd.api.types.is_numeric_dtype(values) else []
        observed[f"{name}:{column}"] = [_plain(value) for value in (*values.iloc[rows], *mean)]
    return observed


def _plain(value):
    value = value.item() if isinstance(value, np.generic) else value
    if pd.isna(value):
        return None
    if isinstance(value, float):
        return float(f"{value:.10g}") if math.isfinite(value) else str(value)
    return value if isinstance(value, int) else str(value)
