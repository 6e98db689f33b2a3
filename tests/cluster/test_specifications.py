"""The files in jobs/. scripts/trial runs those that one machine can."""

import importlib.util
import json
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import jsonschema
import pytest
import yaml
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from robustsim.cli.main import _parser
from robustsim.config.expansion import configure
from robustsim.versions import VERSION
from scripts.trials.__main__ import why_not
from tests.helpers import ROOT

FILES = {file.name: file.read_text() for file in (ROOT / "jobs").glob("*") if file.is_file()}
PINS = dict(line.split("==") for line in FILES["constraints.txt"].splitlines() if not line.startswith("#"))


def test_the_pins_meet_the_packages_requirements():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    for needed in map(Requirement, (*project["dependencies"], *project["optional-dependencies"]["s3"])):
        assert PINS[canonicalize_name(needed.name)] in needed.specifier


def test_the_rayjob():
    job = yaml.safe_load(FILES["kuberay-job.yaml"])["spec"]
    options = _parser().parse_args(job["entrypoint"].split()[1:])
    assert options.resume and configure([*options.overrides, "model=mean_variance"]).cluster.name == "remote"
    assert (
        job["rayClusterSpec"]["rayVersion"] == PINS["ray"] and job["rayClusterSpec"]["authOptions"]["mode"] == "token"
    )


def test_the_vm_cluster():
    (ray,) = importlib.util.find_spec("ray").submodule_search_locations
    schema = json.loads(Path(ray, "autoscaler/ray-schema.json").read_text())
    jsonschema.validate(yaml.safe_load(FILES["ray-vm-cluster.yaml"]), schema)


def test_every_image_is_this_version():
    assert set(re.findall(r"robustsim:(\S+)", "".join(FILES.values()))) == {VERSION}


@pytest.mark.parametrize("script", ["slurm.sbatch", "mlflow-server.sh"])
def test_the_scripts_parse(script):
    subprocess.run(["bash", "-n", ROOT / "jobs" / script], check=True)


@pytest.mark.long
def test_three_hosts_with_no_shared_disk_lose_one():
    if reason := why_not("short"):
        pytest.skip(reason)
    ended = subprocess.run([sys.executable, "-m", "scripts.trials", "short"], cwd=ROOT, capture_output=True, text=True)
    assert ended.stdout.endswith("1 passed, 0 failed, 0 skipped\n"), ended.stdout + ended.stderr
