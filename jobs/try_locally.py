#!/usr/bin/env python3
"""Start a Ray head with token auth, and an MLflow server, both on loopback only. Ctrl-C ends them."""

import argparse
import os
import signal
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from pathlib import Path

from robustsim.cluster.local import short_temporary_folder
from robustsim.privacy import MLFLOW_SWITCHES, private_ray_home, ray_switches

HOST = "127.0.0.1"


def free_port() -> int:
    with socket.create_server((HOST, 0)) as server:
        return int(server.getsockname()[1])


@contextmanager
def service(
    arguments: list[str], variables: Mapping[str, str], log: Path, port: int | None
) -> Iterator[subprocess.Popen[bytes]]:
    """A Python module that runs for the length of the block, and listens on `port` before it begins."""
    path = {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}  # jobs run `python`
    with log.open("ab") as output:
        command = [sys.executable, "-m", *arguments]
        process = subprocess.Popen(
            command, env={**os.environ, **path, **variables}, stdout=output, stderr=output, start_new_session=True
        )
    try:
        while port is not None and not _listens(port):
            if process.poll() is not None:
                raise RuntimeError(f"{arguments[0]} did not start:\n{log.read_text()[-2000:]}")
            time.sleep(0.2)
        yield process
    finally:
        process.terminate()
        with suppress(subprocess.TimeoutExpired):
            process.wait(30)
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)  # the group was made for this service alone
        process.wait()


def ray_node(
    options: list[str], variables: Mapping[str, str], log: Path, port: int | None = None
) -> AbstractContextManager[subprocess.Popen[bytes]]:
    common = ["--block", f"--node-ip-address={HOST}", "--disable-usage-stats", "--object-store-memory=300000000"]
    ports = [f"--dashboard-agent-listen-port={free_port()}", "--min-worker-port=0", "--max-worker-port=0"]
    return service(
        ["ray.scripts.scripts", "start", *common, *ports, *options],
        {**ray_switches(loopback=True), **variables},
        log,
        port,
    )


def mlflow_server(folder: Path, port: int) -> AbstractContextManager[subprocess.Popen[bytes]]:
    store = [f"--backend-store-uri=sqlite:///{folder}/mlflow.db", f"--artifacts-destination={folder}/mlartifacts"]
    variables = {**MLFLOW_SWITCHES, "MLFLOW_SERVER_ENABLE_JOB_EXECUTION": "false"}
    return service(
        ["mlflow", "server", f"--host={HOST}", f"--port={port}", "--workers=1", *store],
        variables,
        folder / "mlflow.log",
        port,
    )


def _listens(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex((HOST, port)) == 0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--folder", type=Path, default=Path("outputs/cluster"), help="for the token, the logs and MLflow's store"
    )
    parser.add_argument("--jobs-port", type=int, default=8265)
    parser.add_argument("--head-port", type=int, default=6379)
    parser.add_argument("--mlflow-port", type=int, default=5000)
    options = parser.parse_args()
    folder = options.folder.resolve()
    folder.mkdir(parents=True, exist_ok=True)
    if taken := list(filter(_listens, (options.jobs_port, options.head_port, options.mlflow_port))):
        parser.error(f"port {taken[0]} is in use; choose another")
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt), ExitStack() as stack:
        private, temporary = stack.enter_context(private_ray_home()), stack.enter_context(short_temporary_folder())
        (folder / "token").touch(0o600)
        (folder / "token").write_text(private["RAY_AUTH_TOKEN"])
        head = [
            "--head",
            f"--port={options.head_port}",
            f"--temp-dir={temporary}",
            f"--ray-client-server-port={free_port()}",
        ]
        stack.enter_context(
            ray_node([*head, f"--dashboard-port={options.jobs_port}"], private, folder / "ray.log", options.jobs_port)
        )
        server = stack.enter_context(mlflow_server(folder, options.mlflow_port))
        print(f"export RAY_AUTH_TOKEN_PATH={folder / 'token'} MLFLOW_TRACKING_URI=http://{HOST}:{options.mlflow_port}")
        print(f"robustsim submit --address http://{HOST}:{options.jobs_port}", flush=True)
        server.wait()


if __name__ == "__main__":
    main()
