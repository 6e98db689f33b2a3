"""Draws the tutorial's pictures from the tutorial's own commands. It needs Chromium."""

import contextlib
import io
import re
import runpy
import shlex
import sys
import tempfile
from pathlib import Path

from PIL import Image

import robustsim as rs
from robustsim.cli.main import main

ROOT = Path(__file__).resolve().parents[2]
PAGE = ROOT / "docs/tutorial.md"
TITLES = {
    "edges": "Sharpe ratio less the benchmark's, with 95% intervals",
    "volatility": "What the radius does to volatility",
    "choosing": "Wealth from choosing",
}
_COLOURS = 64


def follow_tutorial() -> None:
    """Run its commands in the working folder."""
    blocks = re.findall(r"```sh\n(.*?)```", PAGE.read_text(encoding="utf-8"), re.DOTALL)
    for program, *arguments in map(shlex.split, "".join(blocks).replace("\\\n", "").splitlines()):
        if program == "python":
            runpy.run_path(str(ROOT / arguments[0]))
        elif status := main(arguments):
            raise SystemExit(status)


def draw(results: rs.Results) -> None:
    sys.path.append(str(ROOT))
    from tests.browser import chromium

    figures = results.figures()
    with chromium() as browser:
        for name, title in TITLES.items():
            figure = figures[title].update_layout(width=860, height=400, margin={"t": 70, "r": 20, "b": 50, "l": 60})
            figure.write_html(page := Path(f"{name}.html").resolve(), config={"staticPlot": True})
            browser.get(page.as_uri())
            shot = browser.find_element("css selector", ".svg-container").screenshot_as_png
            picture = Image.open(io.BytesIO(shot)).convert("RGB").quantize(_COLOURS, Image.Quantize.FASTOCTREE)
            picture.save(PAGE.with_suffix("") / f"{name}.png", optimize=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
        follow_tutorial()
        draw(rs.Results("outputs/tutorial"))
