import shutil
from pathlib import Path

import pytest

from robustsim.config.expansion import configure

EXPORTS = Path(__file__).parent / "exports"


@pytest.mark.parametrize("name", ["bom", "comment_first", "utf16", "legacy", "undeclared"])
def test_presets(name):
    folder = shutil.copytree(EXPORTS / "presets", Path("presets")) / "experiment"
    text = (folder / "comment_first.yaml").read_text()
    (folder / "utf16.yaml").write_text(text, encoding="utf-16", newline="\r\n")
    (folder / "legacy.yaml").write_text(text.replace("study\n", "étude\n"), encoding="cp1252")
    (folder / "undeclared.yaml").write_text(text.replace("# @package _global_", ""))
    cells = configure([f"experiment={name}"], "presets").cells.values()
    assert [cell.setting("uncertainty.radius") for cell in cells] == [None, 0.1, 0.3]
