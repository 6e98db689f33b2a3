"""Taking finished runs from earlier sweeps, where computing them again would give the same bits."""

import json
import shutil
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from robustsim.config.cell import Cell
from robustsim.config.expansion import Sweep
from robustsim.data.datasets import Dataset
from robustsim.errors import counted, listing
from robustsim.redaction import MASK
from robustsim.registry import options
from robustsim.report.earlier_trials import collect_earlier_trials
from robustsim.results import format_2
from robustsim.results.earlier import (
    Config,
    EarlierRun,
    EarlierSweep,
    code_digests,
    file_digests,
    open_sweeps,
    require_outside,
    strategy_key,
)
from robustsim.results.files import write_text
from robustsim.results.folder import OutputFolder
from robustsim.stages import counting
from robustsim.sweep.bundle import setting_digests, strategy_digests
from robustsim.sweep.makers import made_by
from robustsim.sweep.workload import Workload
from robustsim.versions import differences, numerical_versions

_NEW = "new settings"
_ORDERED = ("constraints", "estimator", "study")  # the order of their entries can move a last digit, or a column


@dataclass(frozen=True, eq=False)
class Reuse:
    """What a sweep can take, and why it must compute the rest."""

    sources: tuple[str, ...] = ()
    taken: Mapping[str, EarlierRun] = field(default_factory=dict)
    reasons: Mapping[str, str] = field(default_factory=dict)
    sweeps: Sequence[EarlierSweep] = ()

    @property
    def is_surprising(self) -> bool:
        """Whether a run that an earlier sweep has is computed again."""
        return bool(set(self.reasons.values()) - {_NEW})

    def describe(self) -> str:
        total = len(self.taken) + len(self.reasons)
        sentence = f"Reused {len(self.taken):,} of {counted(total, 'run')} from {listing(self.sources, 3)}."
        if self.reasons:
            counts = Counter(self.reasons.values()).most_common()
            sentence += f" Not reused: {'; '.join(f'{count:,} with {reason}' for reason, count in counts)}."
        return sentence

    def copy_into(self, folder: OutputFolder, sweep: Sweep) -> None:
        if not self.sources:
            return
        for name, earlier in counting(self.taken.items(), "Reusing runs"):
            (target := folder.run_path(name)).mkdir()
            for table in earlier.ended["checksums"]:
                shutil.copyfile(earlier.path / table, target / table)
            write_text(target / "config.yaml", sweep.cells[name].as_yaml())  # its data may have moved
            result = earlier.ended
            if result["format_version"] == 2:
                result = format_2.migrate_result(result, earlier.config, target)
            write_text(target / "result.json", json.dumps(result))
        origins = {name: each.location for name, each in self.taken.items()}
        folder.write_manifest(reused={"sentence": self.describe(), "runs": origins, "computed": self.reasons})
        if earlier_trials := collect_earlier_trials(self.sweeps, EarlierSweep(folder).runs):
            folder.write_manifest(earlier_trials=earlier_trials)


def find_reusable(sweep: Sweep, workload: Workload) -> Reuse:
    """In the folders that `sweep.reuse` names. Where several have a run, the first is taken."""
    if not sweep.reuse:
        return Reuse()
    sources = open_sweeps(sweep.reuse)
    require_outside(sweep.output, sources)
    earlier: dict[str, list[EarlierRun]] = {}
    for run in (run for source in sources for run in source.runs):
        earlier.setdefault(strategy_key(run.config), []).append(run)
    today = {"strategies": strategy_digests(sweep), "files": setting_digests(sweep), "made_by": made_by(sweep)}
    releases = {each.manifest["versions"]["robustsim"] for each in sources if each.manifest["format_version"] == 1}
    unmatched = f"{_NEW}, or results only from robustsim {listing(sorted(releases))}" if releases else _NEW

    taken, reasons = {}, {}
    for name, cell in counting(sweep.cells.items(), "Looking for finished runs"):
        kin = [run for run in earlier.get(strategy_key(cell.config), ()) if _reads_alike(run.config, cell.config)]
        kin.sort(key=lambda run: run.fingerprint != workload.data_of[name])
        obstacles = []
        for run in kin:
            if (obstacle := _obstacle(run, cell, workload.data_for(name), workload.data_of[name], today)) is None:
                taken[name] = run
                break
            obstacles.append(obstacle)
        else:
            reasons[name] = obstacles[0] if obstacles else unmatched
    return Reuse(tuple(each.folder.location for each in sources), taken, reasons, sources)


def _obstacle(run: EarlierRun, cell: Cell, data: Dataset, fingerprint: str, today: Mapping[str, Any]) -> str | None:
    """What stands against taking it, in words that follow "with"."""
    then = run.sweep.manifest

    def own_code(config: Config, manifest: Mapping[str, Any]) -> tuple[list[str], ...]:
        return code_digests(config, manifest["strategies"]), code_digests(config, manifest["made_by"]["installed"])

    if run.fingerprint != fingerprint:
        return "other data"
    if any(json.dumps(run.config[group]) != json.dumps(cell.config[group]) for group in _ORDERED):
        return "limits, views or metrics in another order"
    if obstacle := _find_version_obstacle(run, data, today["made_by"]["robustsim"]):
        return obstacle
    if cell.scripted:
        return "code in a script or notebook, which cannot be checked"
    if any(MASK in secret.placeholder for secret in cell.secrets):
        return "a secret that is not stored, and cannot be compared"
    was_edited = any(name in cell.code for name in then.get("edited_while_running", ()))
    if was_edited or own_code(run.config, then) != own_code(cell.config, today):
        return f"changed code ({listing(cell.code)}, or what it imports or reads)"
    if file_digests(run.config, then["files"]) != file_digests(cell.config, today["files"]):
        return "a changed file of limits or costs"
    if run.ended.get("status") in ("failed", "infeasible"):
        return "an earlier run that failed"
    if not run.is_ok:
        return "an unfinished earlier run"
    if "checksums" not in run.ended or not run.is_intact():
        return "earlier files that are missing or changed"
    return None


def _find_version_obstacle(run: EarlierRun, data: Dataset, source_digest: str) -> str | None:
    """A format 2 run is taken unless it is corrected. Any other needs today's source and numerical libraries."""
    manifest = run.sweep.manifest
    is_format_2 = manifest["format_version"] == 2
    if not is_format_2 and (changed := differences(numerical_versions(), manifest["versions"])):
        return f"results from {changed}"
    if not manifest.get("made_by"):
        return "results from a sweep that was resumed with other code or libraries"
    if not is_format_2:
        return None if manifest["made_by"]["robustsim"] == source_digest else "results from another build of robustsim"
    if format_2.is_corrected(run.config, data.notes, data) or not format_2.has_current_outputs(run.config):
        return f"results from robustsim {manifest['versions']['robustsim']} that this release corrects or extends"
    return None


def _reads_alike(earlier: Config, config: Config) -> bool:
    """The data's settings but for where its files lie, since the fingerprint answers for what they hold."""
    places = {"path", "benchmark", "risk_free", *options("data")[config["data"]["name"]].file_keys}

    def placeless(data: Config) -> dict[str, Any]:
        settings = {**data, "risk_free": data.get("risk_free") or 0.0}  # format 2 stored an unset rate as 0
        return {key: "" if key in places and isinstance(value, str) else value for key, value in settings.items()}

    return placeless(earlier["data"]) == placeless(config["data"])
