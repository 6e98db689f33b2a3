"""Hosts on a bridge with no route out. They share the installed software, and no other file."""

import os
import re
import secrets
import socket
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import psutil

from robustsim.privacy import MLFLOW_SWITCHES, ray_switches

ROOT = Path(__file__).parents[2]
SUBNET = "10.77.0"
LAPTOP = f"{SUBNET}.1"
"""The trial's own process, which plays the user's machine."""
_MOST_HOSTS = 60
_PATIENCE = 600


def isolate(scratch: Path) -> None:
    """Set up the trial's new namespaces, and an environment that asks nothing of any cloud."""
    assert os.getpid() == 1 and not shell("ip route").strip(), "a trial must have namespaces of its own"
    shell(f"ip link set lo up; ip link add lan type bridge; ip addr add {LAPTOP}/24 dev lan; ip link set lan up")
    names = "".join(f"{SUBNET}.{number} host{number}\n" for number in range(1, _MOST_HOSTS))
    for name, text in {"hosts": f"127.0.0.1 localhost\n{names}", "resolv.conf": "nameserver 127.0.0.1\n"}.items():
        (scratch / name).write_text(text)
        shell(f"mount --bind {scratch / name} /etc/{name}")
    socket.sethostname("host1")
    for folder in ("disk/home", "disk/tmp", "disk/work", "volumes", "logs"):
        (scratch / folder).mkdir(parents=True)
    (scratch / "disk/home/ray_bootstrap_config.yaml").write_text("{}")  # or Ray asks cloud metadata addresses
    for name in [name for name in os.environ if re.match(r"(?i)AWS_|RAY_|MLFLOW_|XDG_|\w+_proxy$", name)]:
        del os.environ[name]
    os.environ.update(
        ray_switches(loopback=False) | MLFLOW_SWITCHES,
        PATH=f"{Path(sys.executable).parent}:{os.environ['PATH']}",
        PYTHONPATH=f"{Path(__file__).with_name('site')}:{ROOT}",
        HOME=str(scratch / "disk/home"),
        TMPDIR=str(scratch / "disk/tmp"),
        RAY_TMPDIR=str(scratch / "disk"),
        RAY_AUTH_TOKEN=secrets.token_hex(32),
        RAY_agent_register_timeout_ms="300000",  # several nodes start at once on a few cores
        AWS_EC2_METADATA_DISABLED="true",
    )


class Host:
    """Its processes, address and disk all go when it is killed. A `volume` outlasts it, at /lasting on its disk."""

    def __init__(self, scratch: Path, number: int, volume: str | None = None) -> None:
        self.name, self.address, self._scratch = f"host{number}", f"{SUBNET}.{number}", scratch
        disk = scratch / "disk"
        (scratch / "volumes" / (volume or self.name)).mkdir(exist_ok=True)
        boot = f"""set -e; hostname {self.name}; ip link set lo up
            mount -t tmpfs disk {disk}; mount -t tmpfs memory /dev/shm; mkdir {disk}/{{home,tmp,work,lasting}}
            mount --bind {scratch}/volumes/{volume or self.name} {disk}/lasting; mount -t tmpfs none {scratch}/volumes
            echo {{}} > $HOME/ray_bootstrap_config.yaml; echo up; sleep infinity & wait"""
        namespaces = "--net", "--mount", "--pid", "--uts", "--fork", "--kill-child", "--mount-proc"
        with (scratch / f"logs/{self.name}.log").open("ab") as log:
            command = ["unshare", *namespaces, "bash", "-c", boot]
            self._box = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=log, cwd="/")
        assert self._box.stdout and self._box.stdout.readline() == b"up\n"
        (self._init,) = psutil.Process(self._box.pid).children()
        self.disk = Path(f"/proc/{self._init.pid}/root{disk}")
        """As the trial sees it."""
        self._link = f"to{self._init.pid}"
        mac = f"02:00:00:00:00:{number:02x}"  # the same for its successor, since neighbours remember it
        shell(f"ip link add {self._link} type veth peer name eth0 address {mac} netns {self._init.pid}")
        shell(f"ip link set {self._link} master lan up")
        self.start("sh", "-c", f"ip addr add {self.address}/24 dev eth0; ip link set eth0 up").wait()

    def start(self, *command: object, **variables: str) -> subprocess.Popen[bytes]:
        inside = "nsenter", f"--target={self._init.pid}", "--net", "--mount", "--pid", "--uts"
        inside += "env", f"--chdir={self._scratch}/disk/work"
        return background(self._scratch / f"logs/{self.name}.log", *inside, *command, **variables)

    def start_head(self, *options: str, **variables: str) -> None:
        jobs = f"--dashboard-host={self.address}", "--port=6379", "--num-cpus=0"
        log = self._scratch / f"logs/{self.name}.log"
        before = log.stat().st_size
        self._start_ray("--head", *jobs, *options, PYTHONUNBUFFERED="1", **variables)
        until(lambda: b"Ray runtime started" in log.read_bytes()[before:], "the head")

    def join(self, head: Host) -> None:
        self._start_ray(f"--address={head.address}:6379", "--num-cpus=1")

    def processes(self, pattern: str) -> list[psutil.Process]:
        """Those of this host whose command begins with a match."""
        found, own = [], Path(f"/proc/{self._init.pid}/ns/pid").readlink()
        for process in psutil.process_iter():
            with suppress(psutil.Error, OSError):
                is_here = Path(f"/proc/{process.pid}/ns/pid").readlink() == own
                if is_here and re.match(rf"\S*{pattern}", " ".join(process.cmdline())):
                    found.append(process)
        return found

    def cut_off(self, is_cut: bool = True) -> None:
        """Its packets vanish, with no word to either side."""
        shell(f"ip link set {self._link} {'nomaster' if is_cut else 'master lan'}")

    def require_no_look_outside(self) -> None:
        logs = *self.disk.glob("ray/session_2*/logs/*.*"), self._scratch / f"logs/{self.name}.log"
        assert not [log.name for log in logs if b"via external connectivity" in log.read_bytes()]

    def kill(self) -> None:
        self.cut_off()  # as in a power cut, its sockets say no goodbye
        self._init.kill()
        self._box.wait()

    def _start_ray(self, *options: str, **variables: str) -> None:
        own = f"--node-ip-address={self.address}", "--object-store-memory=100000000", "--disable-usage-stats"
        self.start("ray", "start", "--block", *own, *options, **variables)


def background(log: Path, *command: object, **variables: str) -> subprocess.Popen[bytes]:
    with log.open("ab") as output:
        return subprocess.Popen(list(map(str, command)), env=os.environ | variables, stdout=output, stderr=output)


def shell(command: str) -> str:
    return subprocess.run(["bash", "-ec", command], check=True, stdout=subprocess.PIPE, text=True).stdout


def listens(address: str, port: int) -> bool:
    with suppress(OSError), socket.create_connection((address, port), timeout=2):
        return True
    return False


def until(condition: Callable[[], object], awaited: str) -> float:
    """The seconds that it took."""
    started = time.monotonic()
    while not condition():
        assert time.monotonic() - started < _PATIENCE, f"waited too long for {awaited}"
        time.sleep(0.25)
    print(f"  {time.strftime('%T')} {awaited}", flush=True)
    return time.monotonic() - started
