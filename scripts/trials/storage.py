"""Data and output on S3: the whole cluster is lost for good, and the sweep ends on another."""

import os
from pathlib import Path

from scripts.trials.network import LAPTOP, Host, background, listens, until
from scripts.trials.workload import Workload, advance, allow, robustsim, worker

NEEDS = ("nsenter", "moto", "s3fs")
_OUTPUT = "s3://desk/results/first"


def trial(scratch: Path) -> str:
    import s3fs

    background(scratch / "logs/s3.log", "python", "-m", "moto.server", "--host", LAPTOP, "--port", 9000)
    head, other = Host(scratch, 2), Host(scratch, 4)
    head.start_head()
    node, sweep = worker(scratch, 3, head), Workload(scratch / "disk/work", runs=3)
    made_up = {  # the hosts have none of this, so it must travel with the job
        "AWS_ENDPOINT_URL": f"http://{LAPTOP}:9000",
        "AWS_ACCESS_KEY_ID": "MADEUPKEYID0123",
        "AWS_SECRET_ACCESS_KEY": "made/up+secret0123",
        "AWS_DEFAULT_REGION": "us-east-1",
    }
    os.environ.update(made_up)
    until(lambda: listens(LAPTOP, 9000), "the store")
    store = s3fs.S3FileSystem(use_listings_cache=False)
    store.mkdir("desk")
    store.put("returns.csv", "desk/data/returns.csv")
    keys = *sweep.keys, "data.path=s3://desk/data/returns.csv", f"output={_OUTPUT}"
    robustsim("submit", *keys, "--detach", f"--address={head.address}:8265")
    advance(260, node)
    until(lambda: store.glob(f"{_OUTPUT}/checkpoints/*") or store.glob(f"{_OUTPUT}/runs/*/result.json"), "stored work")
    assert not list(head.disk.glob("ray/session_2*/runtime_resources/**/returns.csv"))
    head.kill()
    node.kill()

    for name in made_up:
        del os.environ[name]
    other.start_head()
    allow(worker(scratch, 5, other), None)
    os.environ.update(made_up, RAY_ADDRESS=f"http://{other.address}:8265")
    said = robustsim("resume", _OUTPUT, f"--address={other.address}:8265")
    assert "done before" in said, said
    robustsim("fetch", said.split()[1], "--to=by_job")
    other.kill()
    robustsim("fetch", _OUTPUT, "--to=by_uri")
    for folder in ("by_job", "by_uri"):
        for config in Path(folder).glob("runs/*/config.yaml"):
            config.write_text(config.read_text().replace("s3://desk/data/", ""))
        sweep.require_same(folder)
    assert not [file for file in Path("by_uri").rglob("*.*") if b"secret0123" in file.read_bytes()]
    return "The serial run's bits, from a store, after the first cluster was lost."
