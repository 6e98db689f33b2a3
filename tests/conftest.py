import importlib
import os
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from robustsim import registry
from robustsim.cli.main import main
from robustsim.cluster.threads import single_threaded
from robustsim.privacy import MLFLOW_SWITCHES, environment, ray_switches
from tests.helpers import ROOT
from tests.s3 import bucket, s3, s3_environment  # noqa: F401 (fixtures)

os.environ.update(MLFLOW_SWITCHES)  # tests read runs back with MLflow's own client
os.environ.pop("MLFLOW_TRACKING_URI", None)
with environment(ray_switches(loopback=True)):  # Ray reads them once, whichever test is the first to import it
    importlib.import_module("ray")
single_threaded()
settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--long", action="store_true", help="also run the tests marked long")
    parser.addoption("--full", action="store_true", help="run calibrations at the size that the manual quotes")


def pytest_collection_modifyitems(config, items):
    if not (config.getoption("--long") or config.getoption("--full")):
        config.hook.pytest_deselected(items=[item for item in items if item.get_closest_marker("long")])
        items[:] = [item for item in items if not item.get_closest_marker("long")]


@pytest.fixture(scope="session")
def trials(request):
    """How many repetitions a calibration makes: `trials(quick, full)`."""
    return lambda quick, full: full if request.config.getoption("--full") else quick


@pytest.fixture(scope="session", autouse=True)
def _use_temporary_cache(tmp_path_factory):
    with environment({"XDG_CACHE_HOME": str(tmp_path_factory.mktemp("cache"))}):
        yield


@pytest.fixture(autouse=True)
def _in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(autouse=True)
def _without_earlier_plugins():
    yield
    for by_name in registry._options.values():
        for name in [name for name, option in by_name.items() if not registry.is_built_in(option)]:
            del by_name[name]


@pytest.fixture(scope="session")
def real_data():
    folder = Path(os.environ.get("ROBUSTSIM_DATA", ROOT.parent / "shared" / "data"))
    if not folder.is_dir():
        pytest.skip("needs third-party data that cannot be shipped; set ROBUSTSIM_DATA to its folder")
    return folder


@dataclass
class Ended:
    status: int
    out: str
    err: str


@pytest.fixture
def command(capsys):
    def call(*arguments):
        status = main([str(argument) for argument in arguments])
        return Ended(status, *capsys.readouterr())

    return call
