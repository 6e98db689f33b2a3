"""Whether a sweep's data, storage, tracker and cluster will work. Only what its settings name is contacted."""

import shutil
import tempfile
from collections.abc import Callable, Iterator, Sequence
from typing import Literal, NamedTuple

from robustsim.cluster.survey import Node, survey
from robustsim.config.expansion import Sweep
from robustsim.config.services import MlflowTracking, SerialCluster
from robustsim.errors import InputError, StorageError, counted, listing
from robustsim.kernel_cache import cache_folder
from robustsim.privacy import redacted
from robustsim.results.folder import OutputFolder
from robustsim.results.mirror import Mirror
from robustsim.results.store import tracking_uri
from robustsim.results.tracking import require_usable
from robustsim.sweep.runner import Observer, open_executor
from robustsim.sweep.workload import prepare
from robustsim.versions import all_versions, differences, numerical_versions

Level = Literal["ok", "note", "problem"]
Remarks = Iterator[tuple[Level, str]]


class Finding(NamedTuple):
    level: Level
    subject: str
    text: str


def examine(sweep: Sweep, observer: Observer, subjects: Sequence[str] | None = None) -> Iterator[Finding]:
    """A problem with one subject does not hide those of the next."""
    checks: dict[str, Callable[[], Remarks]] = {
        "versions": _versions,
        "data": lambda: _data(sweep),
        "output": lambda: _output(sweep.output),
        "tracker": lambda: _tracker(sweep),
        "cluster": lambda: _cluster(sweep, observer),
    }
    for subject in checks if subjects is None else subjects:
        try:
            yield from (Finding(level, subject, redacted(text)) for level, text in checks[subject]())
        except (InputError, StorageError) as error:
            yield Finding("problem", subject, redacted(str(error)))


def judge_nodes(nodes: Sequence[Node]) -> Remarks:
    faults: dict[str, list[str]] = {}
    for node in nodes:
        other = differences(numerical_versions(), node.versions)
        faults.setdefault(node.fault or (other and f"other versions: {other}"), []).append(node.address)
    if usable := [node for node in nodes if not node.fault and not differences(numerical_versions(), node.versions)]:
        cpus, memory = sum(node.cpus for node in usable), sum(node.memory for node in usable) / 1e9
        yield "ok", f"{counted(len(usable), 'node')} can run it, with {counted(cpus, 'CPU')} and {memory:.0f} GB."
    for fault in filter(None, faults):
        yield "problem", f"{listing(faults[fault])} cannot be used ({fault}). Install the same on every node."
    if len(processors := sorted({node.processor for node in usable})) > 1:
        yield "note", f"The processors differ ({listing(processors)}), and so may the last digits of results."
    if not nodes:
        yield "note", "No node has a CPU now, so none was checked. A sweep waits until an autoscaler adds one."


def _versions() -> Remarks:
    yield "ok", ", ".join(f"{name} {version}" for name, version in all_versions().items()) + "."
    if cache_folder() is None:
        yield "note", "No folder can keep compiled kernels, so each process compiles them. Set NUMBA_CACHE_DIR."


def _data(sweep: Sweep) -> Remarks:
    workload = prepare(sweep)
    read = listing(dict.fromkeys(data.summary() for data in workload.datasets.values()), 2)
    yield "ok", f"{read}. {counted(len(sweep.cells), 'run')}, {counted(workload.solves, 'solve')}."


def _output(output: str | None) -> Remarks:
    folder = OutputFolder.at(output or "outputs")
    if folder.is_remote:
        Mirror(folder.location).require_writable()
        yield "ok", f"{folder.location} can be written."
    else:
        nearest = next(path for path in (folder.path.absolute(), *folder.path.absolute().parents) if path.exists())
        try:
            tempfile.TemporaryFile(dir=nearest).close()
        except OSError as error:
            raise InputError(f"{nearest} cannot be written: {error.strerror}. Choose another output.") from None
        yield "ok", f"{folder.location} can be written, and has {shutil.disk_usage(nearest).free / 1e9:.1f} GB free."
    if output is not None and folder.holds_sweep():
        yield "note", "It holds a sweep already, which can be resumed but not run again."
    else:
        OutputFolder.require_unused(output)


def _tracker(sweep: Sweep) -> Remarks:
    if not isinstance(sweep.tracking, MlflowTracking):
        yield "ok", "None is used."
    elif reason := require_usable(uri := tracking_uri(sweep.tracking.uri), sweep.tracking.experiment):
        yield "problem", f"{uri} does not answer ({reason}). Check the address, and that the server is up."
    else:
        yield "ok", f"{uri} can take runs of the experiment '{sweep.tracking.experiment}'."


def _cluster(sweep: Sweep, observer: Observer) -> Remarks:
    if isinstance(sweep.cluster, SerialCluster):
        yield "ok", "None is used."
        return
    with open_executor(sweep, observer):
        nodes = survey(list(dict.fromkeys(source for cell in sweep.cells.values() for source in cell.code)))
    yield from judge_nodes(nodes)
