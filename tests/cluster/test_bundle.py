import json
import shutil
import sys
from pathlib import Path, PureWindowsPath

import pytest

from robustsim.config.expansion import configure
from robustsim.errors import InputError
from robustsim.sweep.bundle import moved_files, pack_inputs, strategy_digests
from tests.cluster.faults import ended, start
from tests.helpers import PLAIN, run, saved, stored_files, synthetic_returns

STRATEGY = """
import importlib, json, secrets, sys
from pathlib import Path
sys.path.insert(0, str(Path(__file__).parents[2] / "library"))
import far, at_work
from kit.scale import scaled
from loose import one

HERE = Path(__file__).parent
LOG = HERE / "calls.csv"

def weigh(returns, style, tilts):
    with LOG.open("a") as log:
        log.write("*" * 3)
    power = json.loads((HERE / "tables" / "power.json").read_text()) + json.loads((HERE.parent / "up.json").read_text())
    power += json.load(open(tilts)) + importlib.import_module(f"style_{style}").POWER
    return scaled(returns.std() ** (power + far.POWER + at_work.POWER + one.POWER))
"""
NEEDED = {
    "work/code/mine.py": STRATEGY,
    "work/code/kit/__init__.py": "",
    "work/code/kit/scale.py": "import sibling\ndef scaled(x): return x / x.sum()",
    "work/code/sibling.py": "",
    "work/code/loose/one.py": "POWER = 0.1",
    "work/code/style_a.py": "POWER = 0.2",
    "work/code/tables/power.json": "0.3",
    "work/up.json": "0.4",
    "work/tilts.json": "0.5",
    "work/at_work.py": "POWER = 0.6",
    "library/far.py": "POWER = 0.7",
}
UNRELATED = ("work/code/secrets.py", "work/code/loose/two.py", "work/code/tables/old.json", "work/code/clients.csv")


@pytest.fixture
def keys(monkeypatch):
    for name, text in (NEEDED | dict.fromkeys((*UNRELATED, "work/code/calls.csv"), "")).items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text)
    monkeypatch.chdir("work")
    monkeypatch.setattr(sys, "path", [*sys.path, str(Path.cwd())])
    own = "model=custom", "model.target=code/mine.py:weigh", "model.params.style=a", "model.params.tilts=tilts.json"
    yield *saved(synthetic_returns(14), "returns.csv"), "study.window=10", *own
    for name in ("far", "at_work", "kit", "kit.scale", "sibling", "loose", "loose.one", "style_a"):
        sys.modules.pop(name, None)


@pytest.mark.long
def test_what_a_strategy_needs_is_sent_and_nothing_else(keys, tmp_path):
    serial = stored_files(run(*keys).folder)
    pack_inputs(configure(keys), sent := tmp_path / "sent")
    names = {file.name for file in sent.rglob("*.*")}
    assert names == {Path(name).name for name in NEEDED} | {"returns.csv", "calls.csv", "robustsim.json"}
    for folder in ("work", "library"):
        shutil.rmtree(tmp_path / folder)
    status, output = ended(start("run", *keys, *PLAIN, "output=../out", variables=moved_files(sent), cwd=sent))
    assert status == 0 and stored_files(tmp_path / "out") == serial, output


def test_an_edit_to_what_it_needs_changes_its_digest_and_no_other_does(keys, tmp_path):
    run(*keys)
    sweep = configure(keys)
    for name in (*NEEDED, *UNRELATED, "work/code/calls.csv"):
        before = strategy_digests(sweep)
        (tmp_path / name).write_text((tmp_path / name).read_text() + "\n\n")
        assert (strategy_digests(sweep) != before) == (name in NEEDED), name


@pytest.mark.parametrize("target", ["top:weigh", "pack.inner:weigh", "plain.inner:weigh"])
def test_resume_refuses_an_edit_to_what_a_module_or_package_imports(target, command, monkeypatch):
    monkeypatch.setattr(sys, "path", list(sys.path))
    name = f"helper_of_{target[:3]}"
    for file in ("top.py", "pack/inner.py", "plain/inner.py"):
        Path(file).parent.mkdir(exist_ok=True)
        Path(file).write_text(f"import {name}\ndef weigh(returns): return returns.std() / returns.std().sum()")
    for file in (f"{name}.py", "pack/__init__.py"):
        Path(file).touch()
    run(*saved(synthetic_returns(14)), "study.window=10", "model=custom", f"model.target={target}", "output=out")
    Path(f"{name}.py").write_text("edited = True")
    Path("out/runs/custom/result.json").unlink()
    refused = command("resume", "out")
    assert refused.status == 2 and "has changed" in refused.err


def test_included_files_keep_their_places(keys, tmp_path):
    pack_inputs(configure(keys), sent := tmp_path / "sent", included=["code/tables", "code/cl*.csv"])
    home = Path(json.loads(*moved_files(sent).values())["code/mine.py"]).parent
    assert all(
        (place / name).exists() for place in (sent / "code", home) for name in ("tables/old.json", "clients.csv")
    )
    for path, message in {"../library": "outside the working folder", "absent": "matches no file"}.items():
        with pytest.raises(InputError, match=message):
            pack_inputs(configure(keys), tmp_path / message, included=[path])


def test_paths_from_windows_lead_into_the_folder_on_linux():
    keys = *saved(synthetic_returns(14), r"data\returns.csv"), "model=equal_weight"
    pack_inputs(configure(keys), sent := Path("sent"))
    Path("first").mkdir()
    Path("first/index.json").write_text(json.dumps({r"C:\code\mine.py": r"code0\mine.py"}))
    places = [json.loads(*moved_files(each, PureWindowsPath("inputs")).values()) for each in (sent, Path("first"))]
    assert places[0].keys() == {r"data\returns.csv"} and places[0][r"data\returns.csv"].startswith("inputs/data0/0")
    assert places[1] == {r"C:\code\mine.py": "inputs/code0/mine.py"}
