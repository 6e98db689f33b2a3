"""What a verdict says of the configurations that other sweeps tried on its data."""

import shlex
from collections.abc import Iterator

from robustsim.errors import counted
from robustsim.studies.reviews.base import Review

_MOST_FOLDERS = 4


def tried_elsewhere(review: Review) -> Iterator[str]:
    """Nothing, if the sweep was not tracked or there are none."""
    datasets = {data["fingerprint"]: data for data in map(review.runs.data.__getitem__, review.runs.names)}
    found = [tried for data in datasets.values() if (tried := data.get("other_trials", {}).get(review.study))]
    if not found:
        return
    count, lost = (sum(tried[key] for tried in found) for key in ("configurations", "without_folder"))
    yield (
        f"MLflow has {counted(count, 'other configuration')} tried on the same data, which this verdict does not "
        "allow for."
    )
    folders = list(dict.fromkeys(folder for tried in found for folder in tried["folders"]))
    them = "it" if count == 1 else "them"
    if not folders:
        yield f"To count {them} in, run {them} again or fetch the folders, and use `robustsim compare`."
        return
    counts = f"counts in the {count - lost:,} whose folders are still here" if lost else f"counts {them} in"
    if len(folders) > _MOST_FOLDERS:
        yield f"`robustsim compare` with the {len(folders)} folders under other_trials in manifest.json {counts}."
    else:
        yield f"`robustsim compare {shlex.join([found[0]['beside'], *folders])}` {counts}."
