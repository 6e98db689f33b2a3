"""The programs, commands and names that a release's manual shows still work."""

import contextlib
import runpy
import shlex
import shutil
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import robustsim as rs
from robustsim.cli.main import _parser
from robustsim.config.expansion import configure
from robustsim.weather.synthetic import synthetic_temperatures
from tests.helpers import PLAIN, ROOT, synthetic_prices
from tests.release.pins import HERE, read
from tests.release.write import parse_reference_page

MANUAL = read(HERE / "0.2.0/manual.json")
PAGES_THAT_NEED_SERVERS = ("clusters", "storage")
FULL_SIZE_PAGES = ("reproduced", "weather")
"""Their presets take minutes, so `--estimate` computes a sample of each."""


def list_pages(language):
    return [page for page, blocks in MANUAL["pages"].items() if language in dict(blocks)]


def join_blocks(page, language):
    return "\n".join(text for block_language, text in MANUAL["pages"][page] if block_language == language)


def list_commands(page):
    lines = (shlex.split(line, comments=True) for line in join_blocks(page, "sh").replace("\\\n", "").splitlines())
    return [words[1:] for words in lines if words[:1] == ["robustsim"]]


def needs_server_or_earlier_sweep(page, arguments):
    return page in PAGES_THAT_NEED_SERVERS or arguments[0] in ("ui", "resume")


@pytest.fixture(scope="module")
def input_directory(tmp_path_factory):
    """The files that the manual names, filled with the gallery's data or with synthetic data."""
    with contextlib.chdir(directory := tmp_path_factory.mktemp("manual")):
        exec(MANUAL["examples"]["make_prices.py"], {})
        prices = pd.read_csv("prices.csv", index_col=0)
        prices.tail(360).to_csv("sectors.csv")
        prices.pct_change().dropna().to_csv("excess.csv")
        (prices * 1e6).to_csv("volume.csv")
        weekdays = pd.bdate_range("1997-12-01", "2011-01-31", name="date")
        synthetic_prices(len(weekdays), 8).set_axis(weekdays).to_csv("indices.csv.gz")
        days = np.arange(np.datetime64("1995-01-01"), np.datetime64("2014-01-01"))
        stations, temperatures = synthetic_temperatures(3, days, 0)
        pd.DataFrame(temperatures, pd.DatetimeIndex(days, name="date"), list(stations)).to_csv("cities.csv.gz")
        Path("presets/experiment").mkdir(parents=True)
        Path("presets/experiment/mine.yaml").write_text(join_blocks("configuration", "yaml"))
    return directory


@pytest.fixture
def inputs(input_directory):
    shutil.copytree(input_directory, ".", dirs_exist_ok=True)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", rs.RobustsimWarning)
        yield


@pytest.mark.long
@pytest.mark.parametrize("page", list_pages("python"))
def test_python_blocks_run(page, inputs, capsys):
    program = join_blocks(page, "python")
    exec(program, {"__name__": "example"})
    assert capsys.readouterr().out or "print(" not in program


@pytest.mark.long
@pytest.mark.parametrize("name", [name for name in MANUAL["examples"] if name != "make_prices.py"])
def test_gallery_program_runs(name, inputs):
    Path(name).write_text(MANUAL["examples"][name], encoding="utf-8")
    results = runpy.run_path(name, run_name="__main__")["results"]
    assert set(results.summary["status"]) == {"ok"}
    assert results.verdicts


@pytest.mark.long
@pytest.mark.parametrize("page", [page for page in list_pages("sh") if list_commands(page)])
def test_commands_run(page, inputs, command, monkeypatch):
    monkeypatch.setattr("robustsim.sweep.estimate._SECONDS", 0.2)
    Path("mine.py").write_text(join_blocks(page, "python"), encoding="utf-8")
    for arguments in list_commands(page):
        if needs_server_or_earlier_sweep(page, arguments):
            options = _parser().parse_args(arguments)
            assert options.command == arguments[0]
            if options.command in ("run", "submit", "doctor"):
                assert configure(options.overrides).cells
            continue
        if arguments[0] == "run" and "cluster=serial" not in arguments:
            arguments += [*PLAIN, *["--estimate"] * (page in FULL_SIZE_PAGES)]
        result = command(*arguments)
        assert result.status == 0, (arguments, result.err)


def test_no_export_is_removed():
    assert [name for name in MANUAL["exports"] if name not in rs.__all__ or not hasattr(rs, name)] == []


@pytest.mark.parametrize("page", MANUAL["reference"])
def test_no_name_in_the_reference_is_removed(page):
    """The reference is generated from the code, and tests/test_manual.py checks that it is current."""
    current = parse_reference_page(ROOT / f"docs/reference/{page}.md")
    for heading, names in MANUAL["reference"][page].items():
        assert set(names.split()) <= set(current[heading].split()), heading
