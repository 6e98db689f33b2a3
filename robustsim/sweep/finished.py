"""`resume` of a finished sweep. It reads the stored results only, so it needs no data and runs no user code."""

from collections.abc import Callable
from dataclasses import replace

from robustsim.config.services import MlflowTracking, NoTracking
from robustsim.config.stored import StoredCell
from robustsim.report.attempt import report_or_warn
from robustsim.results.faults import is_final
from robustsim.results.folder import OutputFolder
from robustsim.results.integrity import find_damaged_files
from robustsim.results.record import Record, Timing
from robustsim.results.store import tracking_uri
from robustsim.results.tracking import Tracker
from robustsim.sweep.runner import check_tracker
from robustsim.sweep.stored_inputs import archive_inputs


def read_finished_records(output_directory: OutputFolder) -> list[Record] | None:
    """The record of every run, or None if any run is unfinished or any result is damaged."""
    manifest = output_directory.manifest
    if manifest["state"] != "finished" or find_damaged_files(output_directory.path, manifest):
        return None
    records, timings = [], manifest.get("timings", {})
    for run, config in output_directory.checked_configs().items():
        record = output_directory.read_run(run, StoredCell.from_config(config))
        if record is None or not is_final(record):
            return None
        records.append(replace(record, timing=Timing(*timings[run]) if run in timings else None))
    return records


def publish_finished_sweep(
    output_directory: OutputFolder,
    records: list[Record],
    tracking: MlflowTracking | NoTracking,
    warn: Callable[[str], None],
) -> None:
    """Log what MLflow lacks, and rebuild the report."""
    archive_inputs(output_directory)
    if not isinstance(tracking, MlflowTracking):
        report_or_warn(output_directory, warn)
        return
    check_tracker(tracking)
    tracker = Tracker(tracking_uri(tracking.uri), tracking.experiment, output_directory, warn)
    try:
        for record in records:
            tracker.log(record)
        tracker.count_trials()
        report_or_warn(output_directory, warn)
    finally:
        status = "FINISHED" if all(record.status == "ok" for record in records) else "FAILED"
        output_directory.write_manifest(mlflow=tracker.close(status))
