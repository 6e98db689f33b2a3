"""A verdict or report that fails never costs a sweep its results."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from robustsim.report.page import write_report
from robustsim.results.folder import OutputFolder


def report_or_warn(folder: OutputFolder, warn: Callable[[str], None]) -> None:
    """After a failure the manifest has a `report_error`, until a report succeeds."""
    try:
        rebuild_report(folder)
    except BrokenPipeError:
        raise
    except Exception as error:
        reason = _reason(error)
        with suppress(OSError):  # the disk may be full
            folder.write_manifest(report_error=reason)
        warn(
            f"The verdict or its report failed ({reason}). The results are whole, in summary.csv and runs/. "
            f"`robustsim report {folder.location}` tries again."
        )


def rebuild_report(folder: OutputFolder) -> Path:
    path = write_report(folder)
    if folder.manifest.get("report_error"):
        folder.write_manifest(report_error=None)
    return path


def _reason(error: Exception) -> str:
    if isinstance(error, MemoryError):
        return "out of memory"
    return ": ".join(filter(None, (type(error).__name__, " ".join(str(error).split()))))
