import os
import re
import signal
import sys
from contextlib import ExitStack
from pathlib import Path

import psutil
import pytest

from jobs.try_locally import free_port, ray_node, service
from robustsim.cluster.local import short_temporary_folder
from robustsim.privacy import private_ray_home, ray_switches
from tests.cluster.faults import ended, start
from tests.helpers import ROOT, stored_files

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="starts Ray nodes on loopback")


@pytest.mark.long
def test_a_cluster_that_loses_a_node_and_gains_one(sweep, tmp_path):
    with ExitStack() as stack:
        private, temporary = stack.enter_context(private_ray_home()), stack.enter_context(short_temporary_folder())
        port, log, token = free_port(), tmp_path / "ray.log", {"RAY_AUTH_TOKEN": private["RAY_AUTH_TOKEN"]}
        head = ["--head", f"--port={port}", "--num-cpus=0", "--include-dashboard=false", f"--temp-dir={temporary}"]
        stack.enter_context(ray_node([*head, f"--ray-client-server-port={free_port()}"], private, log, port))
        keys = "tracking=none", "cluster=remote", f"cluster.address=127.0.0.1:{port}"
        joining = (
            ["tests.cluster.node", f"127.0.0.1:{port}", temporary],
            {**ray_switches(loopback=True), **private, "PYTHONPATH": str(ROOT)},
        )
        stack.enter_context(service(*joining, log, None))
        refused = start("run", *keys, variables={"RAY_AUTH_TOKEN": "0" * 64})
        driver = start("run", *sweep.keys, *keys, "output=out", variables=token)

        ((lost, actor),) = sweep.wait_until_held()
        files = Path(psutil.Process(actor).cwd())
        assert (files / "code0/mine.py").exists() and files.relative_to(temporary).parts[0].startswith("tmp")
        os.kill(lost, signal.SIGKILL)  # the node's raylet, which this test started
        stack.enter_context(service(*joining, log, None))
        sweep.wait_until_held(actors=2)
        sweep.release()
        assert ended(driver)[0] == 0 and stored_files("out") == sweep.serial
        status, output = ended(refused)
        assert status == 2 and "refused the token" in output

        other = tmp_path / "other/numpy-0.1.dist-info"  # as if the driver had another NumPy than the nodes
        other.mkdir(parents=True)
        (other / "METADATA").write_text("Name: numpy\nVersion: 0.1\n")
        status, output = ended(start("run", *keys, variables={**token, "PYTHONPATH": str(other.parent)}))
        assert status == 2 and re.search(r"other versions.*numpy \S+ \(here 0\.1\)", output)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("run cluster=remote cluster.address=127.0.0.1:{port}", "Nothing answers at"),
    ],
)
def test_refusals(command, words, message):
    refused = command(*words.format(port=free_port()).split())
    assert refused.status == 2 and message in refused.err and not list(Path().iterdir())
