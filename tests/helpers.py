"""Synthetic data, and short ways to run."""

import itertools
import warnings
from pathlib import Path

import numpy as np
import pandas as pd

import robustsim
from robustsim.data.reader.options import Limits
from robustsim.data.sources import File

ROOT = Path(__file__).parent.parent
PLAIN = ("cluster=serial", "tracking=none")
_numbers = itertools.count()


def synthetic_returns(rows=120, assets=5, seed=0, freq="B"):
    random = np.random.default_rng(seed)
    market = random.normal(0, 0.01, (rows, 1)) * random.uniform(0.3, 1.3, assets)
    own = random.standard_t(6, (rows, assets)) * random.uniform(0.004, 0.015, assets)
    names = [chr(65 + j) if assets <= 26 else f"S{j}" for j in range(assets)]
    dates = pd.date_range("2015-01-01", periods=rows, freq=freq, name="date")
    return pd.DataFrame(market + own + random.uniform(0, 0.002, assets), index=dates, columns=names)


def synthetic_prices(rows=120, assets=5, seed=0, freq="B"):
    return 100 * (1 + synthetic_returns(rows, assets, seed, freq)).cumprod()


def dated(**columns):
    frame = pd.DataFrame(columns, dtype=float)
    return frame.set_index(pd.bdate_range("2020-01-01", periods=len(frame), name="date"))


def saved(frame, name=None):
    """The overrides that read this frame from a file."""
    name = name or f"data{next(_numbers)}.csv"
    frame.to_csv(name)
    return "data=file", f"data.path={name}"


def load(path, **keys):
    return File(path=str(path), **keys).load(Limits())


def run(*overrides, **keywords):
    """A serial, untracked sweep. Its warnings are in the summary."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", robustsim.RobustsimWarning)
        return robustsim.run(*PLAIN, *overrides, **keywords)


def only(results, table):
    (name,) = results.summary.index
    return results.table(name, table)


def stored_files(folder):
    folder = Path(folder)
    files = [folder / "summary.csv", *sorted(folder.glob("runs/*/*"))]
    return {str(file.relative_to(folder)): file.read_bytes() for file in files}
