"""How work and CPUs are divided. All but the first tests use a real head and real nodes."""

import os
import sys
from collections import deque
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from jobs.try_locally import free_port, ray_node, service
from robustsim.cluster.grouping import Grouping
from robustsim.cluster.local import forget_token, short_temporary_folder
from robustsim.privacy import private_ray_home, ray_switches
from tests.cluster.faults import ended, start, wait_for
from tests.helpers import ROOT, run, saved, stored_files, synthetic_returns

STRATEGY = """
import os, pathlib, time

def paced(returns, desk, pause):
    if os.path.isdir(desk):
        pathlib.Path(desk, "begun").touch()
        print("pacing")
        time.sleep(pause)
    return returns.std() / returns.std().sum()
"""
SLOW_AGENT = """
import sys, time

if any(argument.endswith("dashboard/agent.py") for argument in sys.orig_argv):
    time.sleep(20)  # longer than a raylet waits for a port, as on a busy machine
"""


@given(st.lists(st.integers(0, 30), min_size=1, max_size=6), st.integers(0, 60))
def test_shares_are_those_of_dealing_cpus_out_one_by_one(wanted, cpus):
    from robustsim.cluster.shares import Claim, fair_shares

    dealt = [0] * len(wanted)
    for _ in range(min(cpus, sum(wanted))):
        dealt[min((k for k in range(len(wanted)) if dealt[k] < wanted[k]), key=lambda k: (dealt[k], k))] += 1
    claims = {str(k): Claim(each, 0, -k, 0) for k, each in enumerate(wanted)}
    assert list(fair_shares(claims, cpus).values()) == dealt


@dataclass(eq=False)
class Task:
    kind: str


def test_only_tasks_known_to_be_short_are_grouped():
    waiting, grouping = deque(Task(kind) for kind in ["short"] * 130 + ["long"] * 1000), Grouping()
    assert len(grouping.take(waiting, 2)) == 1
    grouping.note(Task("short"), 2**-9)
    grouping.note(Task("long"), 1)
    grouping.suspects.add(waiting[0])
    assert [len(grouping.take(waiting, 2)) for _ in range(3)] == [1, 128, 1]


@pytest.fixture
def cluster(tmp_path, monkeypatch):
    """A head with one CPU, and a node with another and, so it seems, another NumPy. Its agent starts late."""
    if sys.platform != "linux":
        pytest.skip("starts Ray nodes on loopback")
    (other := tmp_path / "other/numpy-0.1.dist-info").mkdir(parents=True)
    (other / "METADATA").write_text("Name: numpy\nVersion: 0.1\n")
    (other.parent / "sitecustomize.py").write_text(SLOW_AGENT)
    with ExitStack() as stack:
        private, temporary = stack.enter_context(private_ray_home()), stack.enter_context(short_temporary_folder())
        private["RAY_AUTH_TOKEN"], port, log = "c" * 64, free_port(), tmp_path / "ray.log"
        head = ["--head", f"--port={port}", "--num-cpus=1", "--include-dashboard=false", f"--temp-dir={temporary}"]
        stack.enter_context(ray_node([*head, f"--ray-client-server-port={free_port()}"], private, log, port))
        variables = {**ray_switches(loopback=True), **private, "PYTHONPATH": f"{ROOT}{os.pathsep}{other.parent}"}
        for name, value in {**ray_switches(loopback=True), "RAY_AUTH_TOKEN": private["RAY_AUTH_TOKEN"]}.items():
            monkeypatch.setenv(name, value)
        joining = ["tests.cluster.node", f"127.0.0.1:{port}", temporary]
        yield f"127.0.0.1:{port}", lambda: stack.enter_context(service(joining, variables, log, None))


@pytest.fixture
def paced(tmp_path):
    Path("paced.py").write_text(STRATEGY)
    keys = *saved(synthetic_returns(42, 3)), "study.window=10", "model=custom", "model.target=paced.py:paced"
    return *keys, f"model.params.desk='{tmp_path}/desk'"


@pytest.mark.long
def test_a_callers_connection_a_slow_chunk_and_a_node_with_other_versions(cluster, paced, command):
    import ray

    (address, add_odd_node), keys = cluster, (*paced, "model.params.pause=0.15,0.01")
    serial = stored_files(run(*keys).folder)
    Path("desk").mkdir()
    run("cluster=local", "cluster.workers=1", "study=optimize", "model=equal_weight")  # which has a token of its own
    node = add_odd_node()
    ray.init(address, log_to_driver=False)
    try:
        wait_for(lambda: node.poll() is not None or ray.cluster_resources().get("CPU") == 2)
        assert node.poll() is None, Path("ray.log").read_text()
        done = command("run", *keys, "tracking=none", "cluster=remote", "cluster.timeout=3", "output=out")
        assert ray.is_initialized()
    finally:
        ray.shutdown()
        forget_token()
    assert done.status == 0 and stored_files("out") == serial
    assert "numpy 0.1" in done.err and "left out" in done.err
    assert done.out.count("pacing") == Path("out/printed.txt").read_text().count("pacing") == 64


@pytest.mark.long
def test_a_short_sweep_does_not_wait_for_a_long_one_whose_demand_dies_with_it(cluster, paced):
    from ray._private.state import GlobalState
    from ray._raylet import GcsClientOptions

    remote = "tracking=none", "cluster=remote", f"cluster.address={cluster[0]}"
    Path("desk").mkdir()
    long = start("run", *paced, *remote, "model.params.pause=0.05", "seed=range(200)", "cluster.workers=20")
    try:
        wait_for(Path("desk/begun").exists)
        assert run(*remote, "study=optimize", "model=equal_weight").summary["status"].tolist() == ["ok"]
        assert long.poll() is None

        (state := GlobalState())._initialize_global_state(GcsClientOptions.create(cluster[0], None, True, True))
        asking = lambda: sum(actor["State"] != "DEAD" for actor in state.actor_table(None).values())  # noqa: E731
        wait_for(lambda: asking() == 20)
    finally:
        long.kill()
        ended(long)
    wait_for(lambda: asking() == 0)
    state.disconnect()
    forget_token()
