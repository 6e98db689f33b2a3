"""A sweep as a Ray job, from the submitter's side: sending it, sending it on, and bringing its results home."""

import datetime
import importlib.metadata
import json
import os
import re
import shutil
import tempfile
import uuid
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath
from typing import Any

import yaml

import robustsim
from robustsim.cluster.jobs import MOST_UPLOAD_BYTES, Jobs, default_address
from robustsim.config.composer import PACKAGED
from robustsim.config.expansion import Sweep
from robustsim.config.secret_settings import list_secret_variables
from robustsim.config.services import MlflowTracking, NoTracking, RemoteCluster
from robustsim.config.stored import get_secret_values, to_plain
from robustsim.errors import InputError, listing
from robustsim.paths import is_uri
from robustsim.privacy import is_loopback, redacted
from robustsim.redaction import MASK
from robustsim.results.download import download_sweep
from robustsim.results.folder import OutputFolder
from robustsim.results.store import is_server, tracking_uri
from robustsim.results.trust import add_trusted, compute_address_digest, compute_code_digest, list_trusted
from robustsim.storage.store import require_no_credentials
from robustsim.sweep.arrival import ORDER
from robustsim.sweep.bundle import named_paths, pack_inputs, strategy_needs
from robustsim.sweep.needs import files_in
from robustsim.sweep.stored_inputs import INPUTS, compute_inputs_digest
from robustsim.sweep.workload import prepare
from robustsim.versions import all_versions

_TRACKER = ("MLFLOW_TRACKING_URI", "MLFLOW_TRACKING_TOKEN", "MLFLOW_TRACKING_USERNAME", "MLFLOW_TRACKING_PASSWORD")
_S3 = re.compile(
    r"AWS_(ACCESS_KEY_ID|SECRET_ACCESS_KEY|SESSION_TOKEN|(DEFAULT_)?REGION|ENDPOINT_URL(_S3)?|EC2_METADATA_DISABLED)"
)
_S3_ARTIFACTS = "MLFLOW_S3_ENDPOINT_URL"
_SECONDS_TO_STOP = "30"


@dataclass(frozen=True)
class Destination:
    """The cluster, and what a job is given there."""

    address: str | None
    python: str | None = None
    runtime_env: str | None = None
    """Ray's, as JSON or as the path of a YAML file."""
    included: Sequence[str] = ()


@dataclass(frozen=True)
class Submitted:
    jobs: Jobs
    name: str
    notes: list[str] = field(default_factory=list)


def submit_sweep(sweep: Sweep, to: Destination, task: str = "run") -> Submitted:
    """Check the sweep here and send it, to be run or examined. Data at a URI is read on the cluster alone."""
    notes: list[str] = []
    if task == "doctor" and sweep.output is None and _server(sweep) is None:
        notes.append("No output or MLflow server is named, and `submit` needs one of them.")
        sweep = replace(sweep, tracking=NoTracking(), cluster=_remote(sweep))
    else:
        sweep = _for_the_cluster(sweep, to.address, notes.append)
    runtime_env = _runtime_env(to.runtime_env)
    uris = [typed for typed in named_paths(sweep) if is_uri(typed)]
    for location in filter(is_uri, locations := [*uris, *sweep.reuse, sweep.output or ""]):
        require_no_credentials(location)
    if not uris:
        prepare(sweep)
    jobs, identity, needs = Jobs(to.address), uuid.uuid4().hex, strategy_needs(sweep).values()
    tracker = sweep.tracking.uri if isinstance(sweep.tracking, MlflowTracking) else None
    order = {
        "task": task,
        "id": identity,
        "output": sweep.output,
        "sweep": to_plain(sweep),
        "reuse": sweep.reuse,
        "versions": all_versions(),
        "libraries": _libraries({module for each in needs for module in each.installed}),
    }
    secrets = _collect_credentials(tracker, locations) | {"settings": get_secret_values(sweep)}
    facts = {"title": sweep.title, "output": sweep.output or "", "mlflow": redacted(tracker or "")}
    if variables := list_secret_variables(secret for cell in sweep.cells.values() for secret in cell.secrets):
        facts["secret_variables"] = " ".join(variables)
    with _parcel(order, secrets, jobs) as folder:
        pack_inputs(sweep, folder / INPUTS, included=to.included)
        code_digest = compute_code_digest(to_plain(sweep)["cells"].values(), compute_inputs_digest(folder / INPUTS))
        add_trusted([code_digest, *map(compute_address_digest, filter(None, [tracker]))])
        if sent := [file.name for file in files_in(folder / INPUTS) if file.name != "robustsim.json"]:
            notes.append(f"Sent with it: {listing(dict.fromkeys(sent), 12)}.")
        if absolute := sorted({path for each in needs for path in each.absolute}):
            notes.append(f"Not sent, since your code names them by absolute paths: {listing(absolute)}.")
        facts |= {"robustsim.sweep": identity, "data": redacted(" ".join(uris))} if task == "run" else {}
        return Submitted(jobs, _send(jobs, folder, runtime_env, facts, to.python or "python"), notes)


def submit_resume(target: str, overrides: Sequence[str], to: Destination, trust: bool = False) -> Submitted:
    """Go on with one of the cluster's jobs, or with the sweep in a folder of its head node or at a URI."""
    if is_uri(target):
        require_no_credentials(target)
    runtime_env, jobs = _runtime_env(to.runtime_env), Jobs(to.address)
    known = jobs.all()
    if target in known:
        facts, earlier = dict(known[target].metadata), known[target].runtime_env or {}
        runtime_env = runtime_env or {key: value for key, value in earlier.items() if key != "working_dir"}
        runtime_env["py_modules"] = runtime_env.get("py_modules", [])[0 if to.runtime_env else 1 :]
    elif _lasts(target):
        facts = {"robustsim.sweep": "", "title": f"resume {redacted(target)}", "output": target, "mlflow": ""}
    else:
        raise InputError(
            f"The cluster has no job '{target}'. Name a job that `robustsim status` lists, or its output: a URI, or "
            "an absolute path on the head node."
        )
    for key, _, value in (override.partition("=") for override in overrides):
        facts |= {"mlflow": redacted(value)} if key == "tracking.uri" else {}
    is_tracked = "tracking=none" not in overrides and (facts["mlflow"] or target not in known)
    is_tracked = is_tracked or "tracking=mlflow" in overrides
    tracker = os.environ.get(_TRACKER[0], facts["mlflow"]) if is_tracked else None
    secrets = _collect_credentials(tracker, [facts["output"], *facts.get("data", "").split()])
    variables = (*facts.get("secret_variables", "").split(), *re.findall(r"\$\{oc\.env:(\w+)", " ".join(overrides)))
    secrets["variables"] |= {name: os.environ[name] for name in variables if name in os.environ}
    same = "output" if facts["output"] else "robustsim.sweep"
    for name, job in known.items():
        if job.metadata[same] == facts[same] and not job.status.is_terminal():
            raise InputError(f"{name} is still running that sweep. Wait for it, or end it with `robustsim stop`.")
    order = {
        "task": "resume",
        "id": facts["robustsim.sweep"],
        "output": facts["output"] or None,
        "trust": trust,
        "trusted": list_trusted(),
    }
    with _parcel(order, secrets | {"overrides": list(overrides)}, jobs) as folder:
        return Submitted(jobs, _send(jobs, folder, runtime_env, facts, to.python or facts.get("python", "python")))


def fetch_results(name: str, address: str | None, target: str | None, uri: str | None) -> Path:
    """From the job's lasting output if it has one, and otherwise from MLflow. A URI needs no cluster."""
    folder = Path(target or f"outputs/{PurePosixPath(name).name}")
    OutputFolder.require_unused(str(folder))
    facts = {"output": name} if is_uri(name) else (jobs := Jobs(address)).details(name).metadata
    if is_uri(facts["output"]):
        shutil.copytree(OutputFolder.open(facts["output"]).path, folder, dirs_exist_ok=True)
        return folder
    if facts["output"]:
        jobs.download(name, facts["python"], str(_on_head(facts["output"])), folder)
        return folder
    if "***" in (uri := uri or facts["mlflow"]):
        uri = os.environ.get("MLFLOW_TRACKING_URI", "")
        if redacted(uri) != facts["mlflow"]:
            raise InputError(f"The credentials of {facts['mlflow']} are not stored. Give them with --uri.")
    download_sweep(uri, facts["robustsim.sweep"], folder)
    return folder


def _for_the_cluster(sweep: Sweep, address: str | None, note: Callable[[str], None]) -> Sweep:
    """A job's own folder is deleted when it ends, so the results must go somewhere else."""
    tracking, output, uri = sweep.tracking, sweep.output, _server(sweep)
    if not (uri if output is None else _lasts(output)):
        raise InputError(
            "A job's files are lost when it ends. Set tracking.uri to an MLflow server that the cluster can reach, "
            "or output to a URI such as s3://bucket/first, or to an absolute path on a lasting disk of the head node."
        )
    cluster = address or default_address() or "auto"
    for earlier in (each for each in sweep.reuse if not _lasts(each)):
        raise InputError(f"--reuse {earlier} is not on the cluster. Give a URI, or an absolute path on the head node.")
    if uri is not None and is_loopback(uri) and cluster != "auto" and not is_loopback(cluster):
        raise InputError(
            f"The cluster cannot reach {redacted(uri)}, which is on this machine. Give an address that it can."
        )
    if isinstance(tracking, MlflowTracking):
        if uri or (uri := tracking.uri or os.environ.get(_TRACKER[0], "")).startswith("sqlite:////"):
            tracking = tracking.model_copy(update={"uri": uri})
        elif is_uri(output):
            note(f"No MLflow server is named. Afterwards, `robustsim resume {output} tracking=mlflow` logs it here.")
            tracking = NoTracking()
        else:
            beside = _on_head(str(output)).parent / "mlflow.db"
            tracking = tracking.model_copy(update={"uri": f"sqlite:///{beside}"})
    return replace(sweep, cluster=_remote(sweep), tracking=tracking)


def _remote(sweep: Sweep) -> RemoteCluster:
    given = sweep.cluster.model_dump(include=RemoteCluster.model_fields.keys() - {"address"}, exclude_none=True)
    return RemoteCluster(address="auto", **given)


def _server(sweep: Sweep) -> str | None:
    """The tracker's URI, unless it is a file."""
    if not isinstance(sweep.tracking, MlflowTracking):
        return None
    return None if (uri := tracking_uri(sweep.tracking.uri)).startswith("sqlite") else uri


def _lasts(output: str) -> bool:
    """The head node is taken to run Linux, whatever this machine does."""
    return is_uri(output) or _on_head(output).is_absolute()


def _on_head(output: str) -> PurePosixPath:
    return PurePosixPath(output.removeprefix("file://"))


@contextmanager
def _parcel(order: Mapping[str, Any], secrets: Mapping[str, Any], jobs: Jobs) -> Iterator[Path]:
    """The job's working directory. `secrets` are uploaded apart from it, so that no file holds them."""
    order = {**order, "secrets": jobs.upload_secrets(secrets) if any(secrets.values()) else None}
    with tempfile.TemporaryDirectory() as temporary:
        (folder := Path(temporary, "job")).mkdir()
        (folder / ORDER).write_text(json.dumps(order), encoding="utf-8")
        yield folder


def _send(jobs: Jobs, folder: Path, runtime_env: Mapping[str, Any], facts: Mapping[str, str], python: str) -> str:
    sizes = {file: file.stat().st_size for file in files_in(folder)}
    if sum(sizes.values()) > MOST_UPLOAD_BYTES:
        raise InputError(
            f"The job's files come to {sum(sizes.values()) / 2**20:.0f} MiB, and Ray sends at most 100; the largest "
            f"is {max(sizes, key=sizes.__getitem__).name}. Put the data in object storage, and name it by its URI."
        )
    package, skipped = folder.with_name("robustsim"), shutil.ignore_patterns("__pycache__")
    shutil.copytree(Path(robustsim.__file__).parent, package, ignore=skipped, copy_function=shutil.copyfile)
    shutil.copytree(PACKAGED, package / "conf", ignore=skipped, copy_function=shutil.copyfile, dirs_exist_ok=True)
    name = f"robustsim-{datetime.datetime.now():%Y%m%d-%H%M%S}-{uuid.uuid4().hex[:4]}"
    ours = {
        "working_dir": str(folder),
        "py_modules": [str(package), *runtime_env.get("py_modules", ())],
        "env_vars": {"RAY_JOB_STOP_WAIT_TIME_S": _SECONDS_TO_STOP, **runtime_env.get("env_vars", {})},
    }
    jobs.submit(name, [python, "-m", "robustsim", "job"], {**runtime_env, **ours}, {**facts, "python": python})
    return name


def _runtime_env(given: str | None) -> dict[str, Any]:
    if given is None:
        return {}
    try:
        settings = yaml.safe_load(given if given.lstrip().startswith("{") else Path(given).read_bytes())
    except (OSError, yaml.YAMLError) as error:
        raise InputError(f"--runtime-env cannot be read: {' '.join(str(error).split())}") from None
    example = """Give a YAML file, or JSON such as '{"pip": ["skfolio==0.15"]}'."""
    if not isinstance(settings, dict):
        raise InputError(f"--runtime-env must map Ray's keys to their values. {example}")
    if "working_dir" in settings:
        raise InputError("--runtime-env cannot set working_dir, which robustsim fills. Add files with --include.")
    from ray.runtime_env import RuntimeEnv

    if unknown := sorted(settings.keys() - RuntimeEnv.known_fields):
        raise InputError(f"--runtime-env has no key '{unknown[0]}'. {example}")
    try:
        RuntimeEnv(**settings)
    except (TypeError, ValueError) as error:
        raise InputError(f"--runtime-env is refused: {error}") from None
    return settings


def _collect_credentials(tracker: str | None, locations: Sequence[str]) -> dict[str, Any]:
    """The variables that a job needs for `tracker`, which is None if it is untracked, and for S3 `locations`.

    An empty `tracker` is one that only the stored sweep names.
    """
    variables = {_TRACKER[0]: tracker} if tracker and MASK not in tracker else {}
    if tracker is not None and (not tracker or is_server(tracker)):
        variables |= {name: os.environ[name] for name in _TRACKER[1:] if os.environ.get(name)}
    has_s3_artifacts = tracker is not None and not tracker.startswith("sqlite") and _S3_ARTIFACTS in os.environ
    uses_s3 = has_s3_artifacts or any(location.startswith("s3://") for location in locations)
    s3_names = [name for name in os.environ if uses_s3 and (_S3.fullmatch(name) or name == _S3_ARTIFACTS)]
    return {"variables": variables, "s3": {name: os.environ[name] for name in s3_names}}


def _libraries(modules: set[str]) -> dict[str, str]:
    """The version here of each distribution that brings one of these modules."""
    modules -= {"numpy", "pandas", "scipy"}  # finding the distributions takes a second
    names = importlib.metadata.packages_distributions() if modules else {}
    return {name: importlib.metadata.version(name) for module in sorted(modules) for name in names.get(module, ())}
