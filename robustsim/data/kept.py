"""What the private cache keeps of a history: enough to drift a portfolio and to price a trade."""

import hashlib
import json
import os
import zipfile
from pathlib import Path
from typing import IO

import numpy as np

from robustsim.data.datasets import History
from robustsim.storage.private_cache import get_cache_directory

_ARRAYS = ("returns", "quoted", "risk_free", "volume", "cost_table")


def kept_path(folder: Path, fingerprint: str) -> Path:
    """The readable copy of that history for the output directory `folder`, or else a path that does not exist.

    Format 2 kept it in the directory itself. A comparison may have added a suffix to `fingerprint`.
    """
    cache_path = get_cache_path(fingerprint.partition("-")[0])
    paths = folder / "markets" / f"{fingerprint}.npz", cache_path, get_comparison_path(folder, fingerprint)
    return next(filter(zipfile.is_zipfile, paths), cache_path.with_suffix(".missing"))


def get_cache_path(fingerprint: str) -> Path:
    """Only data that this user has loaded is written here, so its content matches `fingerprint`."""
    return get_cache_directory("markets") / f"{fingerprint}.npz"


def get_comparison_path(folder: Path, fingerprint: str) -> Path:
    """For a history that was taken unverified from a format-2 directory, and serves the comparison in `folder` only."""
    scope = hashlib.sha256(os.fsencode(folder.resolve())).hexdigest()[:16]
    return get_cache_directory("markets") / scope / f"{fingerprint}.npz"


def write_kept(stream: IO[bytes], history: History) -> None:
    about = json.dumps([history.assets, history.labels, history.periods_per_year])
    arrays = {name: array for name in _ARRAYS if (array := getattr(history, name)) is not None}
    np.savez(stream, about=np.frombuffer(about.encode(), np.uint8), **arrays)


def read_kept(path: Path) -> History:
    with np.load(path, allow_pickle=False) as archive:
        arrays = dict(archive)
    assets, labels, periods_per_year = json.loads(arrays.pop("about").tobytes())
    return History(tuple(assets), tuple(labels), None, periods_per_year=periods_per_year, **arrays)
