"""A run as the bytes of its files, which any process can make."""

import json
import zlib
from collections.abc import Mapping

import numpy as np
import pandas as pd

from robustsim.results.files import table_bytes
from robustsim.results.record import Record
from robustsim.versions import FORMAT_VERSION


def run_files(record: Record, tables: Mapping[str, pd.DataFrame]) -> dict[str, bytes]:
    """By their names in the output folder. To be written in order: the last one says that the run is whole."""
    ended = {key: getattr(record, key) for key in ("status", "metrics", "warnings", "error")}
    written = {f"{name}.csv": table_bytes(table) for name, table in tables.items()}
    ended["checksums"] = {name: zlib.crc32(content) for name, content in written.items()}  # for those who take it later
    files = {
        "config.yaml": _encoded(record.cell.as_yaml()),
        **written,
        **({"error.txt": _encoded(record.error + "\n")} if record.error else {}),
        "result.json": _encoded(json.dumps({"format_version": FORMAT_VERSION, **ended}, default=np.generic.item)),
    }
    return {f"runs/{record.run}/{name}": content for name, content in files.items()}


def _encoded(text: str) -> bytes:
    return text.encode(errors="backslashreplace")
