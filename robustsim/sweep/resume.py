"""Going on with a sweep that was cut short."""

from collections.abc import Mapping, Sequence
from contextlib import ExitStack, chdir
from dataclasses import replace
from pathlib import Path
from typing import Any

import yaml

from robustsim.cluster.executor import Executor, SerialExecutor
from robustsim.cluster.threads import single_threaded
from robustsim.config.auto_estimator import has_same_settings
from robustsim.config.composer import resolve
from robustsim.config.expansion import Sweep
from robustsim.config.groups import SERVICE_GROUPS
from robustsim.config.overrides import parse_overrides
from robustsim.config.stored import StoredCell, get_secret_values
from robustsim.data.datasets import Dataset, GivenAutoregression
from robustsim.errors import InputError, listing
from robustsim.privacy import environment
from robustsim.registry import options
from robustsim.results import format_2
from robustsim.results.folder import OutputFolder
from robustsim.results.integrity import find_damaged_files
from robustsim.results.record import Record
from robustsim.results.trust import compute_code_digest, is_trusted
from robustsim.sweep.bundle import edited_code, named_paths, setting_digests
from robustsim.sweep.finished import publish_finished_sweep, read_finished_records
from robustsim.sweep.makers import note_other_makers
from robustsim.sweep.progress import Progress
from robustsim.sweep.runner import Observer, check_tracker, complete, open_executor
from robustsim.sweep.stored_inputs import compute_inputs_digest, find_inputs, map_paths, use_inputs
from robustsim.sweep.stored_services import build_services
from robustsim.sweep.workload import Workload, prepare
from robustsim.usercode import refuse_user_code
from robustsim.versions import differences, numerical_versions

_MAX_SECRET_VALUES = 10_000


def resume_sweep(
    path: str, overrides: Sequence[str], observer: Observer, trust: bool = False, requested: Sweep | None = None
) -> tuple[OutputFolder, list[Record]]:
    """Only the cluster, the tracker and secrets may be overridden.

    `trust` allows the code and the addresses that the directory names, whoever made it. With `requested`, which the
    caller has configured anew, the code, data, secrets and services are those of `requested`.
    """
    with single_threaded(), ExitStack() as stack:
        folder = stack.enter_context(OutputFolder.open(path, resolved=True).locked(observer.warn))
        manifest, sweep = folder.manifest, None
        service_values, secret_values = _parse_resume_overrides(overrides, folder.read_secret_keys())
        if requested is None:
            services = build_services(folder, service_values, trust, observer.warn)
        else:
            services = {"cluster": requested.cluster, "tracking": requested.tracking}
            sweep = _read_requested_sweep(folder, requested)
        if (records := read_finished_records(folder)) is not None:
            publish_finished_sweep(folder, records, services["tracking"], observer.warn)
            return folder, records
        sweep = replace(sweep or _load_stored_sweep(folder, secret_values, trust, stack), **services)
        workload = prepare(sweep)
        realigned_runs = _find_realigned_runs(sweep, workload, manifest)
        _require_unchanged(sweep, workload, folder, realigned_runs)
        if realigned_runs:
            runs = {run: entry | {"data": workload.data_of[run]} for run, entry in manifest["runs"].items()}
            folder.write_manifest(realigned_runs=sorted(realigned_runs), data=workload.describe_data(), runs=runs)
        check_tracker(sweep.tracking)

        progress = Progress(sweep, workload, folder)
        is_finished = manifest["state"] == "finished"
        if damaged_files := find_damaged_files(folder.path, manifest) if is_finished else progress.damaged_files:
            names = listing(file.relative_to(folder.path).as_posix() for file in damaged_files)
            observer.warn(f"These files are damaged or missing, and are computed again: {names}.")
        if progress.redone:
            observer.warn(
                f"This release corrects what an earlier one stored for {listing(sorted(progress.redone))}, which is "
                "computed again. Finished runs among them are kept under superseded/."
            )
        if len(progress.records) < len(sweep.cells):
            note_other_makers(sweep, folder)
        executor: Executor = SerialExecutor()
        if progress.waiting:
            if changed := differences(numerical_versions(), manifest["versions"]):
                observer.warn(f"The sweep began with {changed}. The rest may differ in its last digits.")
            executor = stack.enter_context(open_executor(sweep, observer))
        return folder, complete(sweep, workload, folder, progress, executor, observer)


def _parse_resume_overrides(
    overrides: Sequence[str], secret_keys: Sequence[str]
) -> tuple[dict[str, list[Any]], dict[str, list[Any]]]:
    """The values of the overrides of services, and those of secrets, by key."""
    service_values, secret_values = {}, {}
    for key, axis in parse_overrides(overrides).items():
        if key in secret_keys:
            secret_values[key] = resolve({"values": axis.values(_MAX_SECRET_VALUES)})["values"]
        elif key.partition(".")[0] in SERVICE_GROUPS and len(values := axis.values(2)) == 1:
            service_values[key] = resolve({"values": values})["values"]
        else:
            raise InputError(
                f"A resumed sweep keeps its settings, so {key} cannot change. Only cluster and tracking may."
            )
    return service_values, secret_values


def _read_requested_sweep(folder: OutputFolder, requested: Sweep) -> Sweep:
    """The stored sweep, which must have the settings of `requested`. Nothing that it alone names is imported."""
    refusal = f"{requested.output} holds a sweep with other settings. Give those again, or another output."
    with refuse_user_code(refusal):
        if not has_same_settings(sweep := folder.read_sweep(get_secret_values(requested), requested), requested):
            raise InputError(refusal)
    return sweep


def _load_stored_sweep(
    folder: OutputFolder, secret_values: Mapping[str, Sequence[Any]], trust: bool, stack: ExitStack
) -> Sweep:
    """The stored sweep, whose files are found until `stack` closes. One that is not trusted may have no user code."""
    inputs, working_directory = find_inputs(folder), Path(folder.manifest["working_folder"])
    source = str(working_directory) if inputs is None else compute_inputs_digest(inputs)
    configs = folder.checked_configs().values()
    trust = trust or is_trusted(compute_code_digest(configs, source))
    if inputs is not None:
        stack.enter_context(use_inputs(inputs, trust))
    if trust:
        if inputs is None and working_directory.is_dir():
            stack.enter_context(chdir(working_directory))  # paths are kept as they were typed
        return folder.read_sweep(secret_values)

    code = listing(dict.fromkeys(name for config in configs for name in StoredCell.from_config(config).code))
    refusal = (
        f"Resuming {folder.location} would run the code that it names{f' ({code})' * bool(code)}, and there is no "
        "record that you made it. If you trust its author, resume it with --trust."
    )
    if code or folder.read_secret_keys():
        raise InputError(refusal)
    options("model")  # installed plugins are imported on first use, and are not the directory's code
    stack.enter_context(refuse_user_code(refusal))
    sweep = folder.read_sweep()
    if any(cell.code for cell in sweep.cells.values()):
        raise InputError(refusal)
    if inputs is None and working_directory.is_dir():
        stack.enter_context(environment(map_paths(list(named_paths(sweep)), working_directory)))
    return sweep


def _find_realigned_runs(sweep: Sweep, workload: Workload, manifest: Mapping[str, Any]) -> set[str]:
    """Return the format 2 runs with dated inputs whose data keeps its assets and dates, but not its fingerprint."""
    if manifest["format_version"] != 2:
        return set()
    summaries = {entry["fingerprint"]: entry["summary"] for entry in manifest["data"]}
    realigned_runs = set()
    for run, cell in sweep.cells.items():
        data, stored_fingerprint = workload.data_for(run), manifest["runs"][run]["data"]
        is_same_data = _is_same_data(data, workload.data_of[run], stored_fingerprint, manifest)
        if (
            not is_same_data
            and format_2.has_dated_inputs(cell.config)
            and summaries[stored_fingerprint] == data.summary()
        ):
            realigned_runs.add(run)
    return realigned_runs


def _require_unchanged(sweep: Sweep, workload: Workload, folder: OutputFolder, realigned_runs: set[str]) -> None:
    manifest, advice = folder.manifest, "Restore it, or start anew with `robustsim run`."
    for run, cell in sweep.cells.items():
        is_same_data = _is_same_data(
            workload.data_for(run), workload.data_of[run], manifest["runs"][run]["data"], manifest
        )
        if not is_same_data and run not in realigned_runs:
            raise InputError(
                f"The data ({cell.setting('data.path') or cell.data.name}) has changed since the sweep began. {advice}"
                + _read_otherwise(workload.data_for(run), manifest["runs"][run]["data"], folder)
            )
        config = folder.run_path(run) / "config.yaml"
        if config.exists() and not _agrees(config, cell.as_yaml(), cell.unmasked_config):
            raise InputError(f"{config} has changed since it was written. {advice}")
    for target in edited_code(sweep, manifest["strategies"]):
        raise InputError(f"The code of {target} has changed since the sweep began, or a module beside it. {advice}")
    for path, digest in setting_digests(sweep).items():
        if manifest.get("files", {}).get(path) != digest:
            raise InputError(f"The file {path} has changed since the sweep began. {advice}")


def _is_same_data(data: Dataset, fingerprint: str, stored: str, manifest: Mapping[str, Any]) -> bool:
    """A fingerprint holds the last bits of any numbers that were worked out, and another processor changes those."""
    if fingerprint == stored or isinstance(data, GivenAutoregression):  # which its settings alone decide
        return True
    coarse = [each.get("coarse_fingerprint") for each in manifest["data"] if each["fingerprint"] == stored]
    return hasattr(data, "coarse_fingerprint") and data.coarse_fingerprint() in coarse


def _read_otherwise(data: Dataset, fingerprint: str, folder: OutputFolder) -> str:
    """The first release misread some files. Each correction comes with a note or a warning, which it lacked."""
    stored = next((each for each in folder.manifest["data"] if each["fingerprint"] == fingerprint), None)
    if stored is None or folder.manifest["format_version"] > 1:
        return ""
    said = [*stored["notes"], *stored["warnings"]]
    news = [remark for remark in (*data.notes, *data.warnings) if remark not in said]
    if stored["summary"] != data.summary():
        news.insert(0, f"It was {stored['summary']}, and is now {data.summary()}.")
    return " If the file is the same, this release corrects how it is read. " + " ".join(news) if news else ""


def _agrees(file: Path, expected: str, unmasked_config: Mapping[str, Any]) -> bool:
    """A later release may add keys, so only those that were stored are compared. Formats 1 and 2 stored secrets."""
    try:
        stored, current = yaml.safe_load(file.read_text(encoding="utf-8")), yaml.safe_load(expected)
        return all(
            all(value in (current[group][key], unmasked_config[group][key]) for key, value in settings.items())
            if isinstance(settings, dict)
            else current[group] == settings
            for group, settings in stored.items()
            if group != "defaults"
        )
    except yaml.YAMLError, AttributeError, KeyError, TypeError:
        return False
