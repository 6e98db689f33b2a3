"""A submitted job, from the head node's side."""

import importlib.metadata
import json
import os
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from robustsim.cluster.job_secrets import take_secrets
from robustsim.config.expansion import Sweep
from robustsim.config.services import MlflowTracking
from robustsim.config.stored import from_plain
from robustsim.redaction import MASK
from robustsim.results.folder import OutputFolder
from robustsim.results.record import Record
from robustsim.results.trust import add_trusted
from robustsim.sweep.bundle import moved_files
from robustsim.sweep.resume import resume_sweep
from robustsim.sweep.runner import Observer, run_sweep
from robustsim.sweep.stored_inputs import INPUTS
from robustsim.versions import differences, numerical_versions

ORDER = "job.json"


class Order:
    """What the job in the working folder is to do. Reading it gives this process the job's credentials."""

    def __init__(self) -> None:
        self._order, self._inputs = json.loads(Path(ORDER).read_text(encoding="utf-8")), Path(INPUTS).resolve()
        self.task: str = self._order["task"]
        self.lasts = self._order["output"] is not None
        self._secrets = take_secrets(self._order["secrets"]) if self._order["secrets"] else {}
        os.environ.update(self._secrets.get("variables", {}))
        # A head with keys of its own keeps them, and those go with its own endpoint.
        for name, value in self._secrets.get("s3", {}).items() if "AWS_ACCESS_KEY_ID" not in os.environ else ():
            os.environ.setdefault(name, value)

    def carry_out(self, observer: Observer) -> tuple[OutputFolder, list[Record]]:
        if self.task == "resume":
            overrides = ["cluster=remote", "cluster.address=auto", *self._secrets.get("overrides", ())]
            add_trusted(self._order["trusted"])  # a new head has no record of what the submitter made
            return resume_sweep(self._output(), overrides, observer, self._order["trust"])
        for difference in self.differences():
            observer.warn(difference)
        return run_sweep(self.sweep(), observer, self._order["id"], self._inputs)

    def sweep(self) -> Sweep:
        """From here on, the files that were sent stand in for the submitter's working folder."""
        os.environ.update(moved_files(self._inputs))
        os.chdir(self._inputs)
        sweep = from_plain(self._order["sweep"], self._output(), self._secrets.get("settings"))
        sweep = replace(sweep, reuse=tuple(self._order["reuse"]))
        if isinstance(sweep.tracking, MlflowTracking) and MASK in (sweep.tracking.uri or ""):  # see the environment
            return replace(sweep, tracking=sweep.tracking.model_copy(update={"uri": None}))
        return sweep

    def differences(self) -> Iterator[str]:
        """Between the libraries on this head node and the submitter's."""
        ours, theirs = numerical_versions(), self._order["versions"] | self._order["libraries"]
        missing = []
        for name, version in self._order["libraries"].items():
            try:
                ours[name] = importlib.metadata.version(name)
            except importlib.metadata.PackageNotFoundError:
                missing.append(f"{name}=={version}")
        if missing:
            yield (
                f"Your code imports {', '.join(missing)}, which the cluster lacks. Install that on its nodes, or "
                f"submit with --runtime-env '{json.dumps({'pip': missing})}'."
            )
        if changed := differences(ours, theirs):
            yield f"The submitter has {changed}. Results may differ from its own in their last digits."

    def _output(self) -> str:
        """A sweep that lasts only in MLflow works in a temporary folder, which a later job can find again."""
        if self.lasts:
            return str(self._order["output"])
        (private := Path(tempfile.gettempdir(), f"robustsim-{self._order['id']}")).mkdir(0o700, exist_ok=True)
        return str(private / self._order["id"][:8])
