"""What docs/architecture.md promises a newcomer."""

import ast
import re

from tests.helpers import ROOT

PACKAGE = ROOT / "robustsim"
SOURCES = {str(file.relative_to(PACKAGE)): file.read_text(encoding="utf-8") for file in PACKAGE.rglob("*.py")}
TABLE = (ROOT / "docs/architecture.md").read_text().partition("| In `robustsim/`")[2].partition("\n\n")[0]


def test_the_map_has_every_package_and_nothing_else():
    rows = [[re.findall(r"`(.+?)`", cell) for cell in line.split("|")] for line in TABLE.splitlines()[2:]]
    packages = {name.rpartition("/")[0] + "/" if "/" in name else name for name in SOURCES}
    assert {name for row in rows for name in row[1]} == packages - {"__init__.py", "__main__.py"}
    assert {row[1][0] + start for row in rows for start in row[3]} <= SOURCES.keys()


def test_every_file_says_what_it_is_for():
    assert [name for name, text in SOURCES.items() if not ast.get_docstring(ast.parse(text))] == ["__main__.py"]


def test_the_core_never_names_weather():
    """The reader must tell temperatures from prices, and `inspect` says so. Random streams are numbered in one list."""
    core = {name: text for name, text in SOURCES.items() if not name.startswith("weather/")}
    assert [name for name, text in core.items() if re.search("weather|degree.day", text, re.IGNORECASE)] == []
    naming = [name for name, text in core.items() if re.search("temperature|climate", text, re.IGNORECASE)]
    assert {name for name in naming if not name.startswith("data/")} <= {"cli/inspect.py", "simulate/streams.py"}
