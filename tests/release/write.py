"""Write the fixtures of the installed release: `python tests/release/write.py CHECKOUT`.

CHECKOUT is that release's source tree, whose docs are recorded. The release's directory must already hold `inputs/`.
Each preset there is run twice: to completion, and until it is interrupted at its first run named `half_*`.
"""

import contextlib
import json
import re
import shutil
import socket
import sqlite3
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd

import robustsim as rs
from robustsim.cli.main import main as run_command
from robustsim.versions import VERSION

RELEASE_DIRECTORY = Path(__file__).resolve().parent / VERSION
PATH_PLACEHOLDER = "@FOLDER@"
TRACKED_PRESET = "user_code"


def write_stored_fixtures():
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
        shutil.copytree(RELEASE_DIRECTORY / "inputs", ".", dirs_exist_ok=True)
        for preset in sorted(Path("presets/experiment").iterdir()):
            write_sweep_pair(preset.stem)
        write_derived_directories()
        with contextlib.closing(sqlite3.connect("mlflow.db")) as store:
            store.execute("update tags set value = 'host' where value = ?", [socket.gethostname()])
            dump = "\n".join(store.iterdump()) + "\n"
        target = RELEASE_DIRECTORY / "stored"
        for name in ("finished", "interrupted", "mlartifacts"):
            shutil.copytree(name, target / name, ignore=shutil.ignore_patterns("report.html", ".*", "__pycache__"))
        (target / "mlflow.sql").write_text(dump, encoding="utf-8")
        for file in (*target.rglob("*.json"), target / "mlflow.sql"):
            file.write_text(file.read_text(encoding="utf-8").replace(scratch, PATH_PLACEHOLDER), encoding="utf-8")


def write_sweep_pair(preset):
    """One process leaves one partial run and many workers leave many, so the other runs' checkpoints are copied in."""
    tracking = "tracking.uri=sqlite:///mlflow.db" if preset == TRACKED_PRESET else "tracking=none"
    arguments = ["run", "--config-dir", "presets", f"experiment={preset}", "cluster=serial", tracking]
    checkpoints = {}

    def record_checkpoint(file, name):
        if is_partial_run(file):
            checkpoints.setdefault(name.partition("-")[0], []).append((name, file.read_bytes()))

    def interrupt_sweep(file, _):
        if is_partial_run(file):
            time.sleep(3)  # for MLflow to log the finished runs
            raise KeyboardInterrupt

    with watch_checkpoints(record_checkpoint):
        assert run_command([*arguments, f"output=finished/{preset}"]) in (0, 1)
    with watch_checkpoints(interrupt_sweep):
        assert run_command([*arguments, f"output=interrupted/{preset}"]) == 130
    for chunks in checkpoints.values():
        for name, content in chunks[:-1] or chunks:
            Path("interrupted", preset, "checkpoints", name).write_bytes(content)


def is_partial_run(checkpoint):
    with np.load(checkpoint) as archive:
        return any(run.startswith("half_") for run in json.loads(archive["about"].tobytes())["runs"])


@contextlib.contextmanager
def watch_checkpoints(callback):
    """Call `callback(temporary_file, checkpoint_name)` just before each checkpoint is committed."""

    def handle_event(event, arguments):
        if is_active and event == "os.rename" and Path(arguments[1]).match("checkpoints/*.npz"):
            callback(Path(arguments[0]), Path(arguments[1]).name)

    is_active = True
    sys.addaudithook(handle_event)
    yield
    is_active = False


def write_derived_directories():
    """The directories of `rs.compare`, which keeps its DataFrames, and of `rs.combine`."""
    returns = pd.read_csv("returns.csv", index_col=0, parse_dates=True).iloc[:60]
    strategies = {"forecast": rs.Strategy(rs.MeanVariance(), estimator=rs.Forecast()), "equal": rs.EqualWeight()}
    keywords = {"kind": "returns", "forecasts": returns.expanding().mean(), "risk_free": 0.02}
    rs.compare(returns, strategies, study=rs.Backtest(window=24), output="finished/dataframes", **keywords)
    rs.combine("finished/dataframes", f"finished/{TRACKED_PRESET}", output="finished/combined")


def write_manual_fixture(checkout):
    """Record each page's code blocks, the gallery, and every name in the reference."""
    pages = [checkout / "README.md", *sorted(checkout.glob("docs/*.md"))]
    blocks = {
        page.stem: re.findall(r"```(python|sh|yaml)\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
        for page in pages
    }
    manual = {
        "pages": {page: [list(block) for block in page_blocks] for page, page_blocks in blocks.items() if page_blocks},
        "examples": {file.name: file.read_text(encoding="utf-8") for file in sorted(checkout.glob("examples/*.py"))},
        "exports": sorted(rs.__all__),
        "reference": {page.stem: parse_reference_page(page) for page in sorted(checkout.glob("docs/reference/*.md"))},
    }
    (RELEASE_DIRECTORY / "manual.json").write_text(json.dumps(manual, indent=1, ensure_ascii=False) + "\n", "utf-8")


def parse_reference_page(page):
    """Map each heading to the names under it: keys, flags and members in tables, and parameters in signatures."""
    parts = re.split(r"^#{2,3} (.*)\n", page.read_text(encoding="utf-8"), flags=re.MULTILINE)
    names_by_heading = {}
    for heading, section in zip(parts[1::2], parts[2::2], strict=True):
        first_cells = re.findall(r"^\| (`.*?) \|", section, re.MULTILINE)
        names = [name for cell in first_cells for name in re.findall(r"`([\w.-]+)", cell)]
        for signature in re.findall(r"```text\n(.*?)```", section, re.DOTALL):
            names += re.findall(r"[(,]\s*\**([a-z_]\w*)(?=[=,)])", signature)
        names_by_heading[heading] = " ".join(names)
    return names_by_heading


if __name__ == "__main__":
    if (RELEASE_DIRECTORY / "stored").exists():
        sys.exit(f"The fixtures of {VERSION} exist, and never change.")
    write_manual_fixture(Path(sys.argv[1]).resolve())
    write_stored_fixtures()
