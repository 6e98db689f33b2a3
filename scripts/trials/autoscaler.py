"""Ray's own autoscaler with its fake nodes: up from zero, down after a killed driver and after the sweep."""

import json
import shutil
from pathlib import Path

from scripts.trials.network import Host, until
from scripts.trials.workload import Workload, allow, taken

NEEDS = ("nsenter",)
_HEAD_ID = "f" * 51 + "00000"
_MOST = 2
# By its path, since type: fake_multinode reads a file of defaults that Ray's wheel lacks.
_PROVIDER = "ray.autoscaler._private.fake_multi_node.node_provider.FakeMultiNodeProvider"


def trial(scratch: Path) -> str:
    # Fake nodes share one folder for what is sent, and unpack over each other. So this strategy counts as installed.
    host, sweep = Host(scratch, 2, "results"), Workload(scratch / "disk/work", runs=4, code="site-packages")
    shutil.copytree(scratch / "disk/work", host.disk / "work", dirs_exist_ok=True)
    provider = {
        "type": "external",
        "module": _PROVIDER,
        "gcs_address": f"{host.address}:6379",
        "head_node_id": _HEAD_ID,
    }
    provider |= dict.fromkeys(("use_node_id_as_ip", "disable_node_updaters", "disable_launch_config_check"), True)
    small = {"CPU": 1, "object_store_memory": 10**8}
    config = {
        "cluster_name": "trial",
        "max_workers": _MOST,
        "idle_timeout_minutes": 0.1,
        "provider": provider | {"launch_multiple": True},
        "head_node_type": "ray.head.default",
        "available_node_types": {
            "ray.head.default": {"resources": {"CPU": 0}, "node_config": {}, "max_workers": 0},
            "small": {"resources": small, "node_config": {}, "min_workers": 0, "max_workers": _MOST},
        },
        "cluster_synced_files": [],
        "file_mounts_sync_continuously": False,
        "auth": {},
        "docker": {},
        "file_mounts": {},
        "upscaling_speed": 1.0,
        **{f"{kind}_commands": [] for kind in ("initialization", "setup", "head_setup", "worker_setup")},
        **{f"{kind}_start_ray_commands": [] for kind in ("head", "worker")},
    }
    (host.disk / "work/cluster.yaml").write_text(json.dumps(config))
    host.start_head(
        "--include-dashboard=false",
        f"--autoscaling-config={scratch}/disk/work/cluster.yaml",
        RAY_FAKE_CLUSTER="1",
        RAY_enable_autoscaler_v2="1",
        RAY_CLOUD_INSTANCE_ID=_HEAD_ID,
        RAY_OVERRIDE_NODE_ID_FOR_TESTING=_HEAD_ID,
        AUTOSCALER_UPDATE_INTERVAL_S="1",
    )

    def nodes() -> int:
        return len(host.processes("raylet/raylet")) - 1

    cluster = "cluster=remote", f"cluster.address={host.address}:6379", "tracking=none"
    command = "robustsim", "run", "--resume", *sweep.keys, *cluster, f"output={scratch}/disk/lasting/out"
    allow(host, 100)
    assert nodes() == 0
    host.start(*command)
    until(lambda: nodes() == _MOST and taken(host) >= 100, "nodes to be added, and to work")
    for driver in host.processes(r"python\S* \S*robustsim run"):
        driver.kill()
    after_kill = until(lambda: nodes() == 0, "the nodes to go after the kill")

    driver = host.start(*command)
    until(lambda: nodes() == _MOST, "nodes to be added again")
    allow(host, None)
    assert driver.wait(600) == 0
    after_end = until(lambda: nodes() == 0, "the nodes to go after the sweep")
    sweep.require_same(scratch / "volumes/results/out")
    host.require_no_look_outside()
    return f"From 0 nodes to {_MOST}, and back {after_kill:.0f} s after a kill and {after_end:.0f} s after the end."
