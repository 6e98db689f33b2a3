"""Rebuilding a sweep's output folder from its MLflow runs."""

from pathlib import Path

from robustsim.errors import InputError
from robustsim.privacy import redacted
from robustsim.results.store import PARENT_TAG, SUPERSEDED_TAG, SWEEP_TAG, mlflow_client, runs_tagged


def download_sweep(uri: str, identity: str, folder: Path) -> None:
    try:
        client = mlflow_client(uri)
        runs = runs_tagged(client, [each.experiment_id for each in client.search_experiments()], SWEEP_TAG, identity)
        for run in (run for run in runs if SUPERSEDED_TAG not in run.data.tags):
            is_child = PARENT_TAG in run.data.tags
            target = folder / "runs" / Path(run.info.run_name).name if is_child else folder
            target.mkdir(parents=True, exist_ok=True)
            client.download_artifacts(run.info.run_id, "", str(target))
    except Exception as error:  # MLflow passes on the errors of every database and HTTP library
        raise InputError(f"The runs cannot be fetched from {redacted(uri)}: {redacted(str(error))[:300]}") from None
    if not runs:
        raise InputError(f"{redacted(uri)} has no runs of this job yet. See `robustsim status`.")
