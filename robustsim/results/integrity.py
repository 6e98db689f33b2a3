"""Detects stored results that were truncated, edited or lost."""

import json
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from robustsim.errors import InputError
from robustsim.results.confinement import require_plain_names
from robustsim.results.files import read_table

_RESULT_KEYS = {"format_version", "status", "metrics", "warnings", "error"}


def read_result(run_directory: Path) -> dict[str, Any]:
    """The run's result.json, or an empty dict if it is missing or damaged."""
    try:
        result = dict(json.loads((file := run_directory / "result.json").read_text(encoding="utf-8")))
    except FileNotFoundError, TypeError, ValueError:
        return {}
    if not result.keys() >= _RESULT_KEYS or not isinstance(result["format_version"], int):
        return {}
    require_plain_names(result.get("checksums", ()), file)
    return result


def find_damaged_tables(run_directory: Path, result: Mapping[str, Any]) -> list[Path]:
    """The tables that no longer match the run's `result`. Format 1 has no checksums, and shows only a cut line."""
    if "checksums" not in result:
        return [file for file in sorted(run_directory.glob("*.csv")) if not file.read_bytes().endswith(b"\n")]
    checksums = {run_directory / name: checksum for name, checksum in result["checksums"].items()}
    return [file for file, checksum in checksums.items() if compute_checksum(file) != checksum]


def find_damaged_files(directory: Path, manifest: Mapping[str, Any]) -> list[Path]:
    """The damaged or missing result files of a sweep that has written its summary."""
    damaged_files = [] if is_summary_intact(directory / "summary.csv", manifest) else [directory / "summary.csv"]
    for run_directory in (directory / "runs" / run for run in manifest["runs"]):
        result = read_result(run_directory)
        damaged_files += find_damaged_tables(run_directory, result) if result else [run_directory / "result.json"]
    return damaged_files


def compute_checksum(file: Path) -> int | None:
    return zlib.crc32(file.read_bytes()) if file.is_file() else None


def is_summary_intact(file: Path, manifest: Mapping[str, Any]) -> bool:
    try:
        runs = read_table(file).index
    except InputError, OSError, ValueError, IndexError, StopIteration:
        return False
    return file.read_bytes().endswith(b"\n") and sorted(map(str, runs)) == sorted(manifest["runs"])
