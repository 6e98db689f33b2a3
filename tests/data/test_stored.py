"""A sweep of the first release resumes on its data as it read it, or says why it cannot."""

import json
import shutil
from pathlib import Path

from robustsim.results.folder import _digest
from tests.helpers import run, saved, stored_files, synthetic_prices


def as_first_release(*missing, **replaced):
    sweep, manifest = (json.loads(Path("out", name).read_text()) for name in ("sweep.json", "manifest.json"))
    for cell in sweep["cells"].values():
        cell["data"] = {key: value for key, value in cell["data"].items() if key not in missing} | replaced
    Path("out/sweep.json").write_text(json.dumps(sweep))
    Path("out/manifest.json").write_text(
        json.dumps({**manifest, "format_version": 1, "settings": _digest(sweep["cells"])})
    )
    shutil.rmtree(next(Path("out/runs").iterdir()))


def monthly_sweep():
    keys = "data.resample=monthly", "data.stubs=keep", "data.confirm=true", "model=equal_weight", "output=out"
    return stored_files(run(*saved(synthetic_prices(200, 2)), *keys).folder)


def test_it_keeps_the_part_periods_that_it_began_with(command):
    whole = monthly_sweep()
    as_first_release("stubs", "confirm")
    assert command("resume", "out").status == 0
    assert stored_files("out") == whole


def test_a_refusal_names_what_is_read_otherwise(command):
    monthly_sweep()
    as_first_release(stubs="drop")
    ended = command("resume", "out")
    assert ended.status == 2
    assert "corrects how it is read" in ended.err and "covers only part of its period" in ended.err
