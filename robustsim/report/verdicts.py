"""A sweep's finished runs, ranked and judged by the reviews of their studies."""

import json
import re
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

import pandas as pd

from robustsim.data.sources import Source
from robustsim.errors import counted, listing
from robustsim.registry import options
from robustsim.report.earlier_trials import count_earlier_trials
from robustsim.report.other_trials import tried_elsewhere
from robustsim.results import format_2
from robustsim.results.folder import OutputFolder
from robustsim.results.reading import Results
from robustsim.studies.base import Study
from robustsim.studies.reviews import labels, seeds
from robustsim.studies.reviews.base import Review, Verdict
from robustsim.studies.reviews.runs import Runs
from robustsim.studies.reviews.selection_keys import Selection

_CORRECTED = "Results with these settings have been corrected since they were stored, so run the sweep again."


def reviews(folder: OutputFolder, summary: pd.DataFrame, pools_seeds: bool = True) -> Iterator[Review]:
    """One per group of runs that can be compared. An undefined value ranks last."""
    manifest, configs = folder.manifest, folder.configs
    described = {data["fingerprint"]: data | {"other_trials": {}} for data in manifest["data"]}
    for tried in manifest.get("other_trials", ()):
        described[tried["data"]]["other_trials"][tried["study"]] = tried | {"beside": folder.location}
    data = {run: described[about["data"]] for run, about in manifest["runs"].items()}
    swept = [key for key in (*manifest["swept"], "strategy") if key in summary]
    selection = Selection(**manifest.get("selection", {}))
    for name, rows in summary.groupby(lambda run: manifest["runs"][run]["study"], sort=False):
        study, finished = options("study")[str(name)], rows["status"] == "ok"
        assert issubclass(study, Study)
        if not finished.any():
            continue
        ranked = study.review.rank_runs(Runs(rows[finished], Results(folder.path), configs, data, selection=selection))
        pooled_names = seeds.name_pooled_strategies(list(rows.index), configs, data) if pools_seeds else {}
        groups = [
            part for group in study.review.alike(ranked) for part in _pool_group(study.review, group, pooled_names)
        ]
        for runs in _with_failures(groups, {str(run): status for run, status in rows["status"][~finished].items()}):
            fingerprints = {runs.data[run]["fingerprint"] for run in runs.names}
            earlier_count = count_earlier_trials(manifest, study.name, fingerprints, rows) * study.review.counts_trials
            review = study.review(study.name, replace(runs, earlier_trial_count=earlier_count))
            if len(run_names := runs.run_names) < len(summary):
                review.scope = _scope(study.name, run_names, rows[swept])
            yield review


def _pool_group(review: type[Review], runs: Runs, pooled_names: Mapping[str, str]) -> list[Runs]:
    """Pool the seeds of `runs`, and split them where strategies met different paths or samples."""
    parts = [runs]
    if review.seed_selects_data:
        seed_sets: dict[str, set[int]] = {}
        for run in runs.names:
            seed_sets.setdefault(pooled_names.get(run, run), set()).add(runs.configs[run]["seed"])
        parts = runs.split(lambda run: frozenset(seed_sets[pooled_names.get(run, run)]))
    if not pooled_names:
        return parts
    pooled_parts = (
        seeds.pool_seeds(part, pooled_names, review.headline[0], review.seed_errors_are_independent) for part in parts
    )
    return [review.rank_runs(part) if part.replicates else part for part in pooled_parts]


def verdict_of(review: Review) -> Verdict:
    verdict, runs = review.judge(), review.runs
    sentences = [f"For {review.scope}: {verdict.sentence}" if review.scope else verdict.sentence]
    if pooled := next((name for name in runs.names if name in runs.replicates), None):
        sentences.append(
            f"Seeds are pooled: over its {counted(len(runs.replicates[pooled]), 'seed')}, {pooled} ranges from "
            f"{review.describe_seed_range(pooled)} in {labels.of_metric(review.headline[0]).words}."
        )
    if runs.failed:
        reasons = ", ".join(f"{count} {status}" for status, count in Counter(runs.failed.values()).items())
        sentences.append(f"{len(runs.failed)} of the {len(runs.run_names)} runs tried gave no result ({reasons}).")
    sentences += dict.fromkeys(sentence for run in runs.names for sentence in _caveats(runs, run))
    return replace(verdict, sentence=" ".join([*sentences, *tried_elsewhere(review)]))


def statements(verdict: str) -> list[str]:
    """Its sentences, the answer first. One that begins with "It" stays with the one before."""
    return re.split(r"(?<=[\w)%]\.) (?=[A-Z0-9])(?!It )", verdict)


def joined_files(found: Iterable[Review]) -> dict[str, pd.DataFrame]:
    """The reviews' files, by name. Where several groups of runs write one, a last column says whose each row is."""
    parts: dict[str, list[tuple[str, pd.DataFrame]]] = {}
    for review in found:
        on_seeds = {"seeds": seeds.tabulate_seeds(review.runs, review.headline[0])} if review.runs.replicates else {}
        for name, table in (review.files() | on_seeds).items():
            parts.setdefault(name, []).append((review.scope, table))
    return {
        name: pd.concat([table.assign(group=scope) for scope, table in own if len(table)] or [own[0][1]])
        if len(own) > 1
        else own[0][1]
        for name, own in parts.items()
    }


def _caveats(runs: Runs, run: str) -> list[str]:
    source = options("data").get(runs.configs[run]["data"]["name"], Source)
    assert issubclass(source, Source)
    own = source.caveats(runs.configs[run], runs.data[run]["notes"], partial(runs.format_version, run))
    if caveat := runs.data[run].get("caveat"):
        return [*own, caveat]
    is_corrected = format_2.is_corrected(runs.configs[run], runs.data[run]["notes"]) and runs.format_version(run) < 3
    return [*own, *[_CORRECTED] * is_corrected]


def _with_failures(groups: Sequence[Runs], failures: Mapping[str, str]) -> list[Runs]:
    """Each run with no result goes to the group that it is most like, if any ran on its data."""
    if not failures:
        return list(groups)

    def likenesses(runs: Runs, run: str) -> tuple[Hashable, ...]:
        fingerprint, config = runs.data[run]["fingerprint"], runs.configs[run]
        return (fingerprint, json.dumps(config["study"], sort_keys=True)), fingerprint, runs.source(run)

    failed: list[dict[str, str]] = [{} for _ in groups]
    homes = {
        key: own
        for runs, own in zip(groups, failed, strict=True)
        for run in runs.names
        for key in likenesses(runs, run)
    }
    for run, status in failures.items():
        if keys := [key for key in likenesses(groups[0], run) if key in homes]:
            homes[keys[0]][run] = status
    return [replace(runs, failed=own) for runs, own in zip(groups, failed, strict=True)]


def _scope(study: str, members: list[str], settings: pd.DataFrame) -> str:
    """Those runs in words: by the swept settings that set them apart from the study's others, or else by name."""
    if len(members) == 1:
        return f"the {study} run {members[0]}"
    matching, conditions = settings, []
    for key in sorted(settings, key=lambda key: not str(key).startswith(("data", "study"))):
        values = settings[key].loc[members].unique()
        if len(values) == 1 and not (same := matching[key].isin(values)).all():
            matching = matching[same]
            conditions.append(_condition(str(key), values[0]))
    runs = f"the {counted(len(members), f'{study} run')}"
    if len(matching) > len(members):
        return f"{runs} {listing(members, 3)}"
    return f"{runs} with {', '.join(conditions)}" if conditions else runs


def _condition(key: str, value: float | str) -> str:
    if pd.isna(value):
        return f"no {key}"
    return f"{key}={value:.12g}" if isinstance(value, float) else f"{key}={value}"
