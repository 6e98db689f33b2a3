"""Data that is worked out has other last bits on another processor, and is still the same data."""

import numpy as np
import pytest

from tests.conformance.examples import write_files
from tests.helpers import run

WEATHER = "data=temperatures", "data.path=temperatures.csv", "data.unit=F", "model=weather"


@pytest.mark.parametrize("keys", [("data=var", "model=mean_variance"), WEATHER], ids=lambda keys: keys[0])
def test_a_sweep_resumes_where_rounding_differs(keys, tmp_path, command, monkeypatch):
    write_files(tmp_path)
    run(*keys, "study=optimize", "output=out")
    solve = np.linalg.solve
    monkeypatch.setattr(np.linalg, "solve", lambda *system: solve(*system) * (1 + 2**-50))
    (result_file,) = tmp_path.glob("out/runs/*/result.json")
    result_file.unlink()  # a finished sweep resumes without its data
    assert command("resume", "out").status == 0
    if keys is WEATHER:
        write_files(tmp_path, other_future=True)
        result_file.unlink()
        assert "has changed since the sweep began" in command("resume", "out").err
