"""Opening someone else's output directory runs none of its code, and touches nothing outside it."""

import hashlib
import json
import shutil
import socket
import sys
import warnings
import zlib
from contextlib import suppress
from pathlib import Path

import pytest

import robustsim as rs
from tests.helpers import PLAIN, run, saved, stored_files, synthetic_returns

KEYS = "model=equal_weight,inverse_volatility", "study.window=20", "study.cost=0.001"
PAYLOAD = "open({marker!r}, 'w').close()\ndef f(returns):\n    return returns.std() / returns.std().sum()\n"


@pytest.fixture(autouse=True)
def _use_empty_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    """A finished sweep that another user made: one with another private cache."""
    home = tmp_path_factory.mktemp("author")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(home)
        patch.setenv("XDG_CACHE_HOME", str(home / "cache"))
        return run(*saved(synthetic_returns(40), "returns.csv"), *KEYS, "output=out").folder


@pytest.fixture
def theirs(original, tmp_path):
    (tmp_path / "outside").mkdir()
    (tmp_path / "outside/victim").write_text("unchanged")
    shutil.copy(original.parent / "returns.csv", "returns.csv")
    yield shutil.copytree(original, tmp_path / "theirs")
    assert {file.name: file.read_text() for file in (tmp_path / "outside").iterdir()} == {"victim": "unchanged"}


@pytest.fixture
def payload(tmp_path):
    """Source code that leaves a file outside the directory when it is imported."""
    return PAYLOAD.format(marker=str(tmp_path / "outside/ran"))


def edit_json(file, edit):
    edit(content := json.loads(file.read_text()))
    file.write_text(json.dumps(content))
    return content


def edit_sweep(directory, edit):
    """Edit sweep.json, and give the manifest the matching digest, as the directory's author can."""
    cells = edit_json(directory / "sweep.json", edit)["cells"]
    digest = hashlib.sha256(json.dumps(cells).encode()).hexdigest()[:32]
    edit_json(directory / "manifest.json", lambda manifest: manifest.update(settings=digest))


def interrupt(directory):
    shutil.rmtree(next((directory / "runs").iterdir()))
    edit_json(directory / "manifest.json", lambda manifest: manifest.update(state="interrupted"))


def open_every_way(command, directory):
    """The outcome of each command that opens `directory`, after the Python functions that do."""
    keys = *PLAIN, "data=file", "data.path=returns.csv", *KEYS
    readers = (
        lambda: str(rs.Results(directory)),
        lambda: rs.Results(directory).returns,
        lambda: rs.Results(directory).figures(),
        lambda: rs.combine(directory),
    )
    for read in readers:
        with suppress(rs.InputError), warnings.catch_warnings():
            warnings.simplefilter("ignore", rs.RobustsimWarning)
            read()
    return {
        "report": command("report", directory),
        "compare": command("compare", directory),
        "reuse": command("run", *keys, "--reuse", directory),
        "ui": command("ui", directory, "--no-browser"),
        "resume": command("resume", directory),
        "restart": command("run", "--resume", *keys, f"output={directory}"),
    }


CODE_SETTINGS = {
    "target": lambda file: {"model": {"name": "custom", "target": f"{file}:f"}},
    "wrapped": lambda file: {"model": {"name": "bagged", "base": {"name": "custom", "target": f"{file}:f"}}},
    "plugin": lambda file: {"plugins": [str(file)]},
    "constraint": lambda file: {"constraints": {"name": "long_only", "custom": {"mine": f"{file}:f"}}},
    "module": lambda file: {"estimator": {"name": "custom", "target": "their_code:f", "params": {}}},
}


@pytest.mark.parametrize(
    "kind",
    ["wrapped", *(pytest.param(k, marks=pytest.mark.long) for k in ("plugin", "target", "constraint", "module"))],
)
def test_code_that_a_directory_names_is_not_run(command, theirs, payload, kind):
    (file := theirs / "their_code.py").write_text(payload)
    edit_sweep(theirs, lambda sweep: [cell.update(CODE_SETTINGS[kind](file)) for cell in sweep["cells"].values()])
    edit_json(theirs / "manifest.json", lambda manifest: manifest.update(working_folder=str(theirs)))
    outcomes = open_every_way(command, theirs)
    assert [outcomes[name].status for name in ("report", "compare", "reuse", "resume")] == [0] * 4
    interrupt(theirs)
    refused = command("resume", theirs)
    assert refused.status == 2 and "--trust" in refused.err


def test_resume_runs_code_for_its_author_or_with_consent(command, monkeypatch, tmp_path):
    Path("mine.py").write_text(PAYLOAD.format(marker=str(tmp_path / "ran")))
    keys = *PLAIN, *saved(synthetic_returns(25)), "model=custom", "model.target=mine.py:f", "study.window=20"
    expected = stored_files(run(*keys, "output=out").folder)
    interrupt(Path("out"))
    assert command("resume", shutil.copytree("out", "moved")).status == 0 and stored_files("moved") == expected

    edited = shutil.copytree(Path("out"), Path("edited"))
    edit_json(edited / "manifest.json", lambda manifest: manifest.update(working_folder=str(edited.resolve())))
    assert "--trust" in command("resume", edited).err

    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "new_machine"))
    assert "--trust" in command("resume", "out").err
    assert command("resume", "out", "--trust").status == 0 and stored_files("out") == expected
    interrupt(Path("out"))
    assert command("run", "--resume", *keys, "output=out").status == 0 and stored_files("out") == expected


@pytest.mark.parametrize("location", ["inputs", "working_folder"])
def test_a_sweep_with_no_code_resumes_without_entering_the_directory(command, theirs, original, monkeypatch, location):
    (inputs := theirs / location).mkdir()
    shutil.copy("returns.csv", inputs)
    Path("returns.csv").unlink()
    (inputs / "robustsim.json").write_text(json.dumps({"returns.csv": "returns.csv"}))
    edit_json(theirs / "manifest.json", lambda manifest: manifest.update(working_folder=str(inputs)))
    interrupt(theirs)
    monkeypatch.setattr("os.chdir", lambda path: pytest.fail(f"{path} became the working directory"))
    assert command("resume", theirs).status == 0 and stored_files(theirs) == stored_files(original)
    assert str(inputs) not in sys.path


@pytest.mark.parametrize("is_finished", [pytest.param(True, marks=pytest.mark.long), False])
@pytest.mark.parametrize("tracker", ["http://{address}", "sqlite:///{outside}/made.db"])
def test_stored_addresses_are_not_contacted(command, theirs, tmp_path, tracker, is_finished):
    with socket.create_server(("127.0.0.1", 0)) as server:
        address = f"127.0.0.1:{server.getsockname()[1]}"
        uri = tracker.format(address=address, outside=tmp_path / "outside")
        services = {"tracking": {"name": "mlflow", "uri": uri}, "cluster": {"name": "remote", "address": address}}
        edit_sweep(theirs, lambda sweep: sweep.update(services))
        if not is_finished:
            interrupt(theirs)
        assert "give --uri" in command("ui", theirs, "--no-browser").err
        ended = command("resume", theirs, *["cluster=serial"] * (not is_finished))
        assert ended.status == 0 and "You have not used the stored tracker" in ended.err
        assert ("You have not used the stored cluster" in ended.err) == is_finished
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


@pytest.mark.parametrize(
    "name", ["checkpoints", ".report.html.partial", ".lock", "notes.txt", "markets", "runs/equal_weight/returns.csv"]
)
def test_a_link_is_refused(command, theirs, tmp_path, name):
    (theirs / name).unlink(missing_ok=True)
    (theirs / name).symlink_to(tmp_path / ("outside/victim" if "." in name else "outside"))
    for outcome in open_every_way(command, theirs).values():
        assert outcome.status == 2 and f"{name} is a link" in outcome.err


def test_a_hard_link_is_not_written_through(command, theirs, tmp_path):
    (theirs / ".report.html.partial").hardlink_to(tmp_path / "outside/victim")
    assert command("report", theirs).status == 0


@pytest.mark.parametrize(
    "field", ["checksum", "fingerprint", *(pytest.param(field, marks=pytest.mark.long) for field in ("run", "index"))]
)
def test_a_name_that_leads_outside_is_refused(command, theirs, field):
    name = "../../../outside/victim"
    if field == "checksum":
        checksums = {name: zlib.crc32(b"unchanged")}
        edit_json(theirs / "runs/equal_weight/result.json", lambda result: result["checksums"].update(checksums))
    elif field == "run":
        edit_sweep(theirs, lambda sweep: sweep["cells"].update({"../../outside": sweep["cells"]["equal_weight"]}))
    elif field == "fingerprint":
        edit_json(theirs / "manifest.json", lambda manifest: manifest["data"][0].update(fingerprint=name))
    else:
        (theirs / "inputs").mkdir()
        (theirs / "inputs/robustsim.json").write_text(json.dumps({"returns.csv": name}))
        interrupt(theirs)
    outcomes = open_every_way(command, theirs)
    for command_name in ("resume",) if field == "index" else ("compare", "reuse", "resume", "restart"):
        assert outcomes[command_name].status == 2 and "could lead outside" in outcomes[command_name].err


@pytest.mark.long
def test_pickles_and_yaml_tags_are_not_loaded(command, theirs, original, tmp_path):
    marker = tmp_path / "outside/ran"
    pickled_call = f"cbuiltins\nopen\n(V{marker}\nVw\ntR.".encode()
    fingerprint = json.loads((theirs / "manifest.json").read_text())["data"][0]["fingerprint"]
    for name in (f"markets/{fingerprint}.npz", "checkpoints/a-0.npz"):
        (theirs / name).parent.mkdir()
        (theirs / name).write_bytes(pickled_call)
    assert command("report", theirs).status == command("compare", theirs).status == 0
    interrupt(theirs)
    assert command("resume", theirs).status == 0 and stored_files(theirs) == stored_files(original)
    interrupt(theirs)
    for file in theirs.glob("runs/*/config.yaml"):
        file.write_text(f"seed: !!python/object/apply:builtins.open ['{marker}', w]")
    assert "has changed" in command("resume", theirs).err
