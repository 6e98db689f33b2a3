import sys
from pathlib import Path

import pytest

from tests.extend.manual import MINE
from tests.helpers import saved, synthetic_returns


@pytest.fixture(autouse=True)
def _own_imports(monkeypatch, tmp_path):
    """Tests give their modules the same names."""
    monkeypatch.setattr(sys, "path", list(sys.path))
    yield
    for name, module in list(sys.modules.items()):
        if str(getattr(module, "__dict__", {}).get("__file__")).startswith(str(tmp_path)):
            del sys.modules[name]


@pytest.fixture
def mine():
    """The manual's examples, in the working folder."""
    Path("mine.py").write_text(MINE)
    return Path("mine.py")


@pytest.fixture
def data():
    return saved(synthetic_returns(64, 3), "returns.csv")
