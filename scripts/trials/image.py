"""jobs/Dockerfile, built by Buildah on a base bootstrapped from Debian. No image registry is asked."""

import shutil
import subprocess
import sys
from pathlib import Path

from scripts.trials.network import ROOT, shell

NEEDS = ("buildah", "mmdebstrap")
_IN_THE_BASE = "libbz2-1.0,libffi8,libsqlite3-0,libssl3,openssh-client,rsync,wget"
_SWEEP = "robustsim run cluster=serial tracking=none model=mean_variance output=/results/first"


def fetch(scratch: Path) -> None:
    """The build has no network, so its Debian packages go into the base, and its wheels into a folder."""
    sources = *Path("/etc/apt").glob("*.list"), *Path("/etc/apt").glob("*/debian.sources")
    bootstrap = "mmdebstrap", "--quiet", "--variant=apt", f"--include={_IN_THE_BASE}", "bookworm"
    subprocess.run([*bootstrap, scratch / "base", *sources], check=True)
    # Debian has no Python 3.14, so this interpreter goes where the official image has its own.
    shutil.copytree(sys.base_prefix, scratch / "base/usr/local", symlinks=True, dirs_exist_ok=True)
    wheels = (
        "--quiet",
        "--no-deps",
        "--wheel-dir",
        scratch / "wheels",
        "-r",
        ROOT / "jobs/constraints.txt",
        "setuptools",
    )
    subprocess.run([sys.executable, "-m", "pip", "wheel", *wheels], check=True)


def trial(scratch: Path) -> str:
    buildah = f"BUILDAH_ISOLATION=chroot buildah --root {scratch}/images --runroot {scratch}/run"
    shell(
        "rm -f base/usr/local/lib/python3*/EXTERNALLY-MANAGED base/etc/apt/sources.list base/etc/apt/sources.list.d/*"
    )
    empty = shell(f"{buildah} from scratch").strip()
    shell(f"{buildah} add --quiet {empty} base /")
    shell(f"{buildah} config --env PIP_NO_INDEX=1 --env PIP_FIND_LINKS=/wheels --env PIP_COMPILE=0 {empty}")
    shell(f"{buildah} commit --quiet {empty} localhost/base")
    options = f"--pull-never --build-arg BASE=localhost/base --volume {scratch}/wheels:/wheels:ro"
    shell(f"{buildah} bud {options} --tag localhost/robustsim --file {ROOT}/jobs/Dockerfile {ROOT} > logs/build.log")
    container = shell(f"{buildah} from --pull-never localhost/robustsim").strip()

    def inside(command: str) -> str:
        return shell(f"{buildah} run {container} -- bash --login -ec '{command}'")  # as Ray's launcher runs commands

    assert inside("id -u; for each in ray ssh rsync wget; do command -v $each; done").split()[0] == "1000"
    assert inside('python -c "import boto3, s3fs"; pip check').startswith("No broken")
    for home in ("$HOME", "/absent"):
        said = inside(f"rm -rf /results/first; HOME={home} NUMBA_DEBUG_CACHE=1 {_SWEEP}")
        assert "data loaded" in said and "data saved" not in said, said
    return "Built, and ran a sweep as user 1000 with the image's kernels, with a home and without."
