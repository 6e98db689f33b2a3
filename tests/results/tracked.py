"""Sweeps to log, and what MLflow's own client reads back."""

from dataclasses import dataclass
from pathlib import Path

from mlflow import MlflowClient

from robustsim.results.folder import OutputFolder
from robustsim.results.tracking import Tracker
from tests.helpers import run

THREE_RUNS = "study.window=700", "model=mean_variance", "model.tau=1,2,3"


@dataclass
class Computed:
    """An untracked sweep, whose runs a test hands to a tracker when it chooses."""

    folder: OutputFolder
    records: list

    @classmethod
    def of(cls, output, *keys):
        folder = OutputFolder(run(*keys, f"output={output}").folder)
        return cls(folder, [folder.read_run(name, cell) for name, cell in folder.read_sweep().cells.items()])

    def tracker(self, uri, said, experiment="robustsim"):
        return Tracker(uri, experiment, self.folder, said.append)

    def log(self, uri, records=None, experiment="robustsim"):
        """The manifest's entry, and the warnings."""
        tracker = self.tracker(uri, said := [], experiment)
        for record in self.records if records is None else records:
            tracker.log(record)
        return tracker.close("FINISHED"), said

    def assert_logged_once(self, uri, experiment="robustsim"):
        client, parent, children = tracked(uri, experiment)
        assert parent.info.status == "FINISHED"
        assert {"summary.csv", "report.html"} <= {file.path for file in client.list_artifacts(parent.info.run_id)}
        assert sorted(children) == sorted(record.run for record in self.records)
        for record in self.records:
            child = children[record.run]
            assert child.info.status == "FINISHED" and child.data.tags.get("robustsim.whole") != "false"
            history = client.get_metric_history(child.info.run_id, "solves")
            assert [point.value for point in history] == [record.metrics["solves"]]
            assert len(child.inputs.dataset_inputs) == 1
            files = {file.path: file.file_size for file in client.list_artifacts(child.info.run_id)}
            assert files == {file.name: file.stat().st_size for file in self.folder.run_path(record.run).iterdir()}


def here(name="mlflow.db"):
    return f"sqlite:///{Path(name).resolve()}"


def tracked(uri, experiment="robustsim"):
    """The client, the one parent, and its children by name. No name may come twice."""
    client = MlflowClient(uri)
    runs = client.search_runs([client.get_experiment_by_name(experiment).experiment_id])
    (parent,) = [run for run in runs if "mlflow.parentRunId" not in run.data.tags]
    children = {run.info.run_name: run for run in runs if run is not parent}
    assert len(children) == len(runs) - 1
    return client, parent, children
