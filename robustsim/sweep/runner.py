"""A sweep from its checked settings to its stored and tracked results."""

import datetime
import uuid
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from itertools import chain
from pathlib import Path
from typing import Protocol

from robustsim.cluster.executor import Executor, SerialExecutor
from robustsim.cluster.local import local_ray
from robustsim.cluster.remote import remote_ray
from robustsim.cluster.threads import single_threaded
from robustsim.config.expansion import Sweep
from robustsim.config.services import LocalCluster, MlflowTracking, NoTracking, RemoteCluster, SerialCluster
from robustsim.errors import StorageError, counted, listing
from robustsim.report.attempt import report_or_warn
from robustsim.results.folder import OutputFolder
from robustsim.results.record import Record
from robustsim.results.store import tracking_uri
from robustsim.results.tracking import Tracker, require_usable, warm_up
from robustsim.results.trust import add_trusted, compute_address_digest, compute_code_digest
from robustsim.sweep.bundle import edited_code, pack_inputs, setting_digests, strategy_digests, strategy_environment
from robustsim.sweep.makers import made_by
from robustsim.sweep.progress import Progress
from robustsim.sweep.reuse import find_reusable
from robustsim.sweep.selecting import keep_markets
from robustsim.sweep.stored_inputs import INPUTS, archive_inputs, compute_inputs_digest
from robustsim.sweep.workload import Workload, prepare
from robustsim.versions import all_versions


class Observer(Protocol):
    """Is told how a sweep goes."""

    def begin(self, sweep: Sweep, workload: Workload, solves_left: int) -> None: ...

    def advance(self, solves: int) -> None: ...

    def warn(self, message: str) -> None: ...


def run_sweep(
    sweep: Sweep, observer: Observer, identity: str | None = None, inputs: Path | None = None
) -> tuple[OutputFolder, list[Record]]:
    """`inputs` is a folder of the sweep's files, to be kept with its results."""
    with single_threaded(), ExitStack() as stack:
        if isinstance(sweep.tracking, MlflowTracking):
            warm_up(tracking_uri(sweep.tracking.uri))
        workload = prepare(sweep)
        OutputFolder.require_unused(sweep.output)
        if not isinstance(sweep.cluster, SerialCluster):
            workload.require_portable()
        check_tracker(sweep.tracking)
        if (reuse := find_reusable(sweep, workload)).is_surprising:
            observer.warn(reuse.describe())
        executor: Executor = SerialExecutor()
        if len(reuse.taken) < len(sweep.cells):
            executor = stack.enter_context(open_executor(sweep, observer))  # a bad address leaves no folder behind
        folder = stack.enter_context(OutputFolder.create(sweep.output).locked(observer.warn))
        start_folder(folder, sweep, workload, identity, inputs)
        with _keeping_work(folder):
            reuse.copy_into(folder, sweep)
        return folder, complete(sweep, workload, folder, Progress(sweep, workload, folder), executor, observer)


def check_tracker(tracking: MlflowTracking | NoTracking) -> None:
    """Refuse a tracker that cannot work, and remember that this user has named it. One that is down may come back."""
    if isinstance(tracking, MlflowTracking):
        require_usable(uri := tracking_uri(tracking.uri), tracking.experiment)
        add_trusted([compute_address_digest(uri)])


def start_folder(
    folder: OutputFolder, sweep: Sweep, workload: Workload, identity: str | None = None, inputs: Path | None = None
) -> None:
    with _keeping_work(folder):
        if inputs is not None:
            folder.keep_inputs(inputs)
        elif folder.is_remote:  # it may be resumed where none of this machine's files are
            pack_inputs(sweep, folder.path / "inputs")
        inputs_digest = compute_inputs_digest(folder.path / INPUTS) if (folder.path / INPUTS).is_dir() else None
        configs = ({"label": cell.label, **cell.config} for cell in sweep.cells.values())
        add_trusted([compute_code_digest(configs, inputs_digest or str(Path.cwd()))])
        folder.write_manifest(
            **({INPUTS: inputs_digest} if inputs_digest else {}),
            id=identity or uuid.uuid4().hex,
            title=sweep.title,
            state="running",
            started=datetime.datetime.now().astimezone().isoformat(timespec="seconds"),
            working_folder=str(Path.cwd()),
            **folder.write_sweep(sweep),
            strategies=strategy_digests(sweep),
            files=setting_digests(sweep),
            versions=all_versions(),
            made_by=made_by(sweep),
            data=workload.describe_data(),
            runs={run: {"study": cell.study.name, "data": workload.data_of[run]} for run, cell in sweep.cells.items()},
        )


def complete(
    sweep: Sweep, workload: Workload, folder: OutputFolder, progress: Progress, executor: Executor, observer: Observer
) -> list[Record]:
    """Do what is missing. However that ends, the folder and MLflow are told."""
    for warning in dict.fromkeys(
        (*sweep.warnings, *(each for data in workload.datasets.values() for each in data.warnings))
    ):
        observer.warn(warning)
    observer.begin(sweep, workload, progress.solves_left)
    tracker, status = None, "KILLED"
    if isinstance(sweep.tracking, MlflowTracking):
        tracker = Tracker(tracking_uri(sweep.tracking.uri), sweep.tracking.experiment, folder, observer.warn)
    try:
        with _keeping_work(folder), closing(progress.compute(executor, observer.advance)) as computed:
            keep_markets(sweep, workload.datasets, workload.data_of)
            for record in chain(list(progress.records.values()), computed):
                folder.require_own()
                if tracker is not None:
                    tracker.log(record)
            records = [progress.records[run] for run in sweep.cells]
            folder.write_summary(sweep, records)
            unfinished = sum(record.status == "unfinished" for record in records)
            folder.write_manifest(state="interrupted" if unfinished else "finished")
            if tracker is not None:
                tracker.count_trials()
        _note_edits(sweep, folder, observer)
        if not unfinished:
            archive_inputs(folder)
        report_or_warn(folder, observer.warn)
        if unfinished:
            observer.warn(
                f"A fault left {counted(unfinished, 'run')} unfinished, and what is done is kept. Once its cause is "
                f"mended, `robustsim resume {folder.location}` does the rest."
            )
        status = "FINISHED" if all(record.status == "ok" for record in records) else "FAILED"
        return records
    finally:
        with suppress(OSError):  # on a full disk, the first error is the one to report
            if status == "KILLED":
                observer.warn(
                    f"The sweep is unfinished, and what is done is kept. `robustsim resume {folder.location}` "
                    "does the rest."
                )
            if tracker is not None:
                folder.write_manifest(mlflow=tracker.close(status))
            if status == "KILLED":
                folder.write_manifest(state="interrupted")


def _note_edits(sweep: Sweep, folder: OutputFolder, observer: Observer) -> None:
    """A remote cluster is sent a copy of the user's code. On this machine, workers read the files themselves."""
    if isinstance(sweep.cluster, RemoteCluster):
        return
    try:
        edited = edited_code(sweep, folder.manifest["strategies"])
    except OSError as error:
        edited = [str(error.filename)]
    if edited:
        folder.write_manifest(edited_while_running=edited)
        observer.warn(
            f"The code of {listing(edited)} changed while the sweep ran, so its results may mix two versions. Run it "
            "again."
        )


@contextmanager
def open_executor(sweep: Sweep, observer: Observer) -> Iterator[Executor]:
    cluster = sweep.cluster
    if isinstance(cluster, LocalCluster):
        with local_ray(cluster.workers, cluster.timeout, cluster.memory, observer.warn) as executor:
            yield executor
    elif isinstance(cluster, RemoteCluster):
        add_trusted([compute_address_digest(cluster.address)])
        with (
            strategy_environment(sweep) as runtime_env,
            remote_ray(
                cluster.address, cluster.workers, cluster.timeout, runtime_env, observer.warn, cluster.memory
            ) as executor,
        ):
            yield executor
    else:
        yield SerialExecutor()


@contextmanager
def _keeping_work(folder: OutputFolder) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if isinstance(error, BrokenPipeError):
            raise
        raise StorageError(
            f"{folder.location} cannot be written: {error.strerror or error}. Make room, then resume."
        ) from None
